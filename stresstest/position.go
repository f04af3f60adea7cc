package stresstest

import (
	"time"

	"anlagerisiko/stresstest/credit"
)

// Class is the asset class (Anlageklasse).
type Class string

// The asset classes.
const (
	Shares          Class = "shares"           // Aktien
	EquityFund      Class = "equity_fund"      // Aktienfonds
	Participations  Class = "participations"   // Beteiligungen
	Alternatives    Class = "alternatives"     // Alternative Anlagen
	RealEstate      Class = "real_estate"      // Immobilien
	PropertyFund    Class = "property_fund"    // Immobilienfonds
	PropertyCompany Class = "property_company" // Grundstücksgesellschaften
	REIT            Class = "reit"             // REIT
	Bonds           Class = "bonds"            // Festverzinsliche
	RegisteredBonds Class = "registered_bonds" // Namensschuldverschreibungen
	PromissoryNotes Class = "promissory_notes" // Schuldscheindarlehen
	Mortgages       Class = "mortgages"        // Hypotheken
	PolicyLoans     Class = "policy_loans"     // Policendarlehen
	Deposits        Class = "deposits"         // Einlagen
	BondFund        Class = "bond_fund"        // Rentenfonds
	MixedFund       Class = "mixed_fund"       // Mischfonds; always has holdings, and is never a holding's class
	Cash            Class = "cash"             // Kasse
	UnitLinked      Class = "unit_linked"      // Fondsgebundene Anlagen
	CedantDeposits  Class = "cedant_deposits"  // Depotforderungen

	// Method 1 knows none of these.

	Convertibles     Class = "convertibles"      // Wandelanleihen
	Derivatives      Class = "derivatives"       // Derivate
	ForwardPurchases Class = "forward_purchases" // Vorkäufe; never a holding's class
)

// Classes lists the asset classes in the order of the report.
func Classes() []Class {
	return []Class{
		Shares, EquityFund, Participations, Alternatives, RealEstate, PropertyFund, PropertyCompany, REIT,
		Bonds, RegisteredBonds, PromissoryNotes, Mortgages, PolicyLoans, Deposits, BondFund, MixedFund,
		Cash, UnitLinked, CedantDeposits,
	}
}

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
	Duration       Optional // modified; given wherever the rate is stressed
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

	ISIN        string
	Maturity    time.Time      // Fälligkeit; zero where none is given
	Delta       Optional       // of a convertible, from 0 to 1; 1 stands in
	ForeignDebt bool           // a state's debt in a currency that is not its own
	Follows     DerivativeRisk // Risiko, of a derivative
	HasExposure bool           // a derivative's Exposure is given
	Option      bool           // Option
	Rolling     bool           // Rollierend
	Supplied    []Supply       // the values that do not stand in the row of Origin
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
}

// Risk is the way in which a part is stressed.
type Risk string

// The risks.
const (
	EquityRisk   Risk = "equity"
	PropertyRisk Risk = "property"
	RateRisk     Risk = "rate_spread" // rate and spread, at market value
	DefaultRisk  Risk = "default"     // at book value
	NoRisk       Risk = "none"        // counted at market value, not stressed
	LeftOut      Risk = "left_out"    // no part of the test
)

// AtMarketValue tells whether a part under this risk is counted at its market value.
func (r Risk) AtMarketValue() bool { return r != DefaultRisk && r != LeftOut }

// BearsCredit tells whether a part under this risk takes a default or a spread haircut.
func (r Risk) BearsCredit() bool { return r == DefaultRisk || r == RateRisk }

// RiskOf assigns the risk to a part of the position (DAV 2012, 3.1, "Zuordnung zu den Anlageklassen").
// The class is that of a holding, or the position's own if it has none.
func (p *Position) RiskOf(class Class) Risk {
	if p.Class == UnitLinked || p.Class == CedantDeposits {
		return LeftOut
	}
	switch class {
	case Shares, EquityFund, Participations, Alternatives, MixedFund:
		return EquityRisk
	case RealEstate, PropertyFund, PropertyCompany, REIT:
		return PropertyRisk
	case Cash:
		return NoRisk
	case UnitLinked, CedantDeposits:
		return LeftOut
	default:
		if p.heldToMaturity() {
			return DefaultRisk
		}
		return RateRisk
	}
}

// RiskOf assigns the risk to a part of a position by the book's method. The security is a holding of the
// position, or its own.
func (b *Book) RiskOf(p *Position, s *Security) Risk { return p.RiskOf(s.Class) }

// heldToMaturity tells whether the fixed-income parts of the position may be counted at book value.
func (p *Position) heldToMaturity() bool {
	switch {
	case p.Class == BondFund:
		return p.Accounting == FixedAssets && p.Hold == Yes
	case len(p.Holdings) > 0 || p.Hold == No:
		return false
	case p.Class == Bonds:
		return p.Accounting == FixedAssets || p.Accounting == NominalValue
	}
	return true
}

// AnnualIncome is the position's current income for a whole year (laufender Ertrag).
func (p *Position) AnnualIncome() float64 { return p.Income.Or(p.Yield.Value * p.BookValue) }
