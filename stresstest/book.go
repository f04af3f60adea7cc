// Package stresstest computes the stress test of the DAV note "Einschätzung der Anlagerisiken im
// Erläuterungsbericht des Verantwortlichen Aktuars" (2012). It reads no files and writes no text.
//
// Amounts are in EUR, rates and shares are fractions, durations are in years, and dates are midnight UTC.
package stresstest

import "time"

// Book is all that a company's workbook says, checked.
type Book struct {
	Method    Method // by which it was read, and is tested
	Company   Company
	Balance   BalanceSheet
	Positions []Position
	Hedges    []Hedge
	Market    map[RiskFactor]MarketMove // nil without the sheet Markt
	Measures  []Measure

	Liquidity  *LiquidityPlan   // nil without the sheet Liquidität
	Findings   map[Theme]string // the actuary's own words (Feststellungen), as plain text
	Projection []ProjectionYear // empty without the sheet Projektion
	Sources    []Source

	// Methods 1 and 2 know none of these.

	Scenarios    []Scenario          // of the sheet Szenarien; they follow those of the Parameters
	FindingDates map[Theme]time.Time // the Stand of each finding that has one
	PrintedItems []PrintedItem       // the lines under Kapitalanlagen, if the balance sheet is a printed one
}

// PrintedItem is a line of a printed balance sheet.
type PrintedItem struct {
	Label  string
	Amount float64
}

// Optional is a number that may be left out.
type Optional struct {
	Value float64
	Given bool
}

// Some is an Optional that is given.
func Some(value float64) Optional { return Optional{Value: value, Given: true} }

// Or is the value if it is given, and else the fallback.
func (o Optional) Or(fallback float64) float64 {
	if o.Given {
		return o.Value
	}
	return fallback
}

// Origin is the row that a record was read from.
type Origin struct {
	File  string // empty for the workbook itself
	Sheet string // empty in a CSV file
	Row   int    // from 1
}

// CompanyKind is the Unternehmensart.
type CompanyKind string

// The kinds of company.
const (
	LifeInsurer   CompanyKind = "life_insurer"
	Pensionskasse CompanyKind = "pensionskasse"
	Pensionsfonds CompanyKind = "pensionsfonds"
)

// Company is the master data (Stammdaten).
type Company struct {
	Name                   string      // Unternehmen
	Kind                   CompanyKind // Unternehmensart
	Actuary                string      // Verantwortlicher Aktuar
	AsOf                   time.Time   // Stichtag
	YearEndMonth           time.Month  // Geschäftsjahresende
	YearEndDay             int         // 28 or 29 in February means its last day
	ReservesAsOf           time.Time   // Stand der Rückstellungen; AsOf unless the workbook says otherwise
	GuaranteedRate         float64     // Rechnungszins
	DirectCredit           float64     // Direktgutschrift
	SolvencyMargin         float64     // Solvabilitätsspanne
	InterestReserveChange  float64     // Zuführung Zinszusatzreserve, signed
	OwnFunds               Optional    // Eigenmittel A, in place of the computed amount
	ParticipationDeduction float64     // Abzug Beteiligungen
	PlannedDividend        float64     // Geplante Dividende
	PerpetualHybrid        float64     // Unbefristetes Nachrangkapital, a part of the balance sheet's hybrid capital
	ReservePayout          Optional    // Auszahlung Bewertungsreserven
	ExitRate               Optional    // Abgangsquote

	// Method 1 knows none of these.

	BalanceAsOf        time.Time // Stand der Bilanz; zero or AsOf unless the workbook says otherwise
	ResultSinceBalance float64   // Ergebnis seit Stand der Bilanz, signed
	MinimumCapital     Optional  // Mindestkapitalanforderung
	AverageDuration    Optional  // Durchschnittsduration

	// Methods 1 and 2 know none of these.

	InterestReserve float64     // Zinszusatzreserve, a part of the Deckungsrückstellung
	Supervision     Supervision // Aufsicht; empty if it is not given
	SCRRatio        Optional    // SCR-Quote, as the company states it; 250 % is 2.5
}

// Supervision is the Aufsicht: the body of law that binds the company.
type Supervision string

// The kinds of supervision.
const (
	SolvencyII   Supervision = "solvency_2"  // Solvency II
	SmallInsurer Supervision = "small"       // klein (§ 211 VAG)
	Regulated    Supervision = "regulated"   // reguliert (§ 233 VAG)
	Unregulated  Supervision = "unregulated" // nicht reguliert
)

// BalanceSheet is the simplified HGB balance sheet (Bilanz).
type BalanceSheet struct {
	Investments      float64 // Kapitalanlagen
	UnitLinkedAssets float64 // Fondsgebundene Kapitalanlagen
	Intangibles      float64 // Immaterielle Vermögensgegenstände
	OtherAssets      float64 // Sonstige Aktiva

	Equity              float64 // Eigenkapital
	ParticipationRights float64 // Genussrechtskapital
	SubordinatedDebt    float64 // Nachrangige Verbindlichkeiten
	FreeRfB             float64 // Freie RfB
	TerminalBonusFund   float64 // Schlussüberschussanteilfonds
	TiedRfB             float64 // Gebundene RfB
	ActuarialReserve    float64 // Deckungsrückstellung
	AccumulatedBonus    float64 // Ansammlungsguthaben
	UnitLinkedReserve   float64 // Fondsgebundene Rückstellung
	OtherLiabilities    float64 // Sonstige Passiva
}

// Assets is the sum of the assets (Aktiva).
func (b BalanceSheet) Assets() float64 {
	return b.Investments + b.UnitLinkedAssets + b.Intangibles + b.OtherAssets
}

// Liabilities is the sum of equity and liabilities (Passiva).
func (b BalanceSheet) Liabilities() float64 {
	return b.Equity + b.ParticipationRights + b.SubordinatedDebt + b.FreeRfB + b.TerminalBonusFund + b.TiedRfB +
		b.ActuarialReserve + b.AccumulatedBonus + b.UnitLinkedReserve + b.OtherLiabilities
}

// RiskFactor names a row of the sheet Markt (Risikofaktor).
type RiskFactor string

// The risk factors.
const (
	EquityFactor   RiskFactor = "equity"   // Aktien: an index level
	PropertyFactor RiskFactor = "property" // Immobilien: an index level
	RateFactor     RiskFactor = "rate"     // Zins: a fraction
	SpreadFactor   RiskFactor = "spread"   // Spread: a fraction
)

// MarketMove is a level at the last financial year end and at the Stichtag. Index levels are above 0.
type MarketMove struct {
	Index    string
	Previous float64 // Stand Vorjahr
	Current  float64 // Stand Stichtag
}
