package stresstest

import (
	"time"

	"anlagerisiko/stresstest/credit"
)

// Accounting is the treatment under § 341b and § 341c HGB (Bilanzierung). It is empty where none is given.
type Accounting string

// The accounting treatments.
const (
	CurrentAssets Accounting = "current" // Umlaufvermögen
	FixedAssets   Accounting = "fixed"   // Anlagevermögen
	NominalValue  Accounting = "nominal" // Nennwert
)

// Answer is a yes or no that may be left open, and is then empty.
type Answer string

// The answers.
const (
	Yes Answer = "yes"
	No  Answer = "no"
)

// IssuerKind is the Emittententyp.
type IssuerKind string

// The kinds of issuer.
const (
	CorporateIssuer IssuerKind = "company"       // Unternehmen
	StateIssuer     IssuerKind = "state"         // Staat
	Supranational   IssuerKind = "supranational" // Supranational
	CoveredIssuer   IssuerKind = "covered"       // Pfandbrief
)

// Security describes what is held, be it directly or inside a fund.
type Security struct {
	Origin         Origin
	Name           string   // Bezeichnung
	Class          Class    // Anlageklasse
	Duration       Optional // modified; Part.Duration has the one that counts
	SpreadDuration Optional // Spreadduration; Duration stands in
	IssuerKind     IssuerKind
	Standing       credit.Standing
	Collateral     Optional // Besicherungsquote; 0 stands in, or 1 for policy loans
	Issuer         string   // Emittent
	Country        string   // Land: the ISO 3166 alpha-2 code, or the user's text if it names no known country
	Sector         string   // Branche
	Currency       string   // Währung: the ISO 4217 code; empty counts as EUR
	Structured     bool     // a structured note or collateralised security (CIC 5x, 6x)
	Derivative     bool     // a derivative (CIC A to F, futures); its class is Derivatives, or Cash under method 1

	// Method 1 knows none of these.

	ForeignDebt bool           // a state's debt in a currency that is not its own
	HasExposure bool           // a derivative's Exposure is given
	Option      bool           // Option
	Rolling     bool           // Rollierend
	Follows     DerivativeRisk // Risiko, of a derivative
	ISIN        string
	Maturity    time.Time // Fälligkeit; zero where none is given
	Delta       Optional  // of a convertible, from 0 to 1; 1 stands in
	Supplied    []Supply  // the values that do not stand in the row of Origin

	// Methods 1 and 2 know none of these.

	Coupon    Optional // Kupon, as a fraction
	Floating  bool     // Zinsart variabel
	Sellable  Answer   // Veräußerbar; empty leaves it to the class
	NotRolled bool     // a derivative inside a fund that its Tripartite Template does not call a hedge to be rolled
}

// Holding is one line of a fund's look-through (Fondsdurchschau).
type Holding struct {
	Security
	Weight   float64 // Anteil or Zeitwert; the weights of a fund are scaled to 100 %
	Exposure float64 // of a derivative, in the unit of Weight; under method 1 its Weight where the file states none

	Redemption Optional // R, what is paid at maturity, in the unit of Weight
	Within     string   // the ID of the fund within the fund that holds it; empty if the fund holds it itself
}

// Position is one row of the investments (Kapitalanlagen).
type Position struct {
	Security
	ID          string // may repeat; hedges and measures name it exactly
	Accounting  Accounting
	BookValue   float64   // Buchwert
	MarketValue Optional  // Zeitwert; given wherever a part is counted at market value
	Income      Optional  // Laufender Ertrag, a year's amount
	Yield       Optional  // Laufende Verzinsung, on the book value; Income wins
	Hold        Answer    // Halteabsicht
	Holdings    []Holding // the look-through; lots of one fund share it
	Exposure    float64   // of a derivative, signed
	Nominal     Optional  // in EUR; a Vorkauf always has it

	// Methods 1 and 2 know none of these.

	BookShare   Optional // Buchwertanteil Zinsträger: the share of a held fund's book value that its held parts have
	StressValue Optional // Stresswert: the market value after a rise in rates of two points; signed for a Vorkauf
	Redemption  Optional // what a position without look-through pays at maturity, in EUR
	BalanceItem string   // Bilanzposten, in the user's words
}

// AnnualIncome is the position's current income for a whole year (laufender Ertrag).
func (p *Position) AnnualIncome() float64 { return p.Income.Or(p.Yield.Value * p.BookValue) }
