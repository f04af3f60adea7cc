package stresstest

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

// Group is the kind of asset that a class stands for, however it is accounted for.
type Group string

// The groups.
const (
	EquityGroup      Group = "equity"
	PropertyGroup    Group = "property"
	FixedIncomeGroup Group = "fixed_income"
	CashGroup        Group = "cash"
	DerivativeGroup  Group = "derivatives" // derivatives and forward purchases
	LeftOutGroup     Group = "left_out"
)

// Tier says how fast an asset can be sold. The assignment by class is our choice.
type Tier int

// The tiers, from the fastest.
const (
	AtOnce       Tier = iota // cash
	WithinDays               // listed securities and securities funds
	WithinMonths             // registered bonds, promissory notes and deposits
	Illiquid                 // property, participations, alternatives, mortgages and policy loans
)

// Line is a line of the investments in the statutory balance sheet (Formblatt 1 RechVersV).
type Line string

// The lines, as far as the classes tell them apart.
const (
	LandLine            Line = "land"             // C.I Grundstücke
	AffiliatesLine      Line = "affiliates"       // C.II verbundene Unternehmen und Beteiligungen
	SharesAndFundsLine  Line = "shares_and_funds" // C.III.1 Aktien, Anteile an Investmentvermögen
	BearerBondsLine     Line = "bearer_bonds"     // C.III.2 Inhaberschuldverschreibungen
	MortgagesLine       Line = "mortgages"        // C.III.3 Hypotheken
	RegisteredBondsLine Line = "registered_bonds" // C.III.4a Namensschuldverschreibungen
	PromissoryNotesLine Line = "promissory_notes" // C.III.4b Schuldscheinforderungen und Darlehen
	PolicyLoansLine     Line = "policy_loans"     // C.III.4c Darlehen auf Versicherungsscheine
	DepositsLine        Line = "deposits"         // C.III.5 Einlagen bei Kreditinstituten
	// C.III.6 Andere Kapitalanlagen, and what has no line: cash, derivatives
	OtherLine      Line = "other"
	CedantLine     Line = "cedant_deposits" // C.IV Depotforderungen
	UnitLinkedLine Line = "unit_linked"     // D
)

// Lines lists the lines in the order of Formblatt 1.
func Lines() []Line {
	return []Line{
		LandLine, AffiliatesLine, SharesAndFundsLine, BearerBondsLine, MortgagesLine, RegisteredBondsLine,
		PromissoryNotesLine, PolicyLoansLine, DepositsLine, OtherLine, CedantLine, UnitLinkedLine,
	}
}

// Nature is what an asset class is.
type Nature struct {
	Class    Class
	Group    Group
	Risk     Risk // for fixed income, DefaultRisk says that it can be held; Book.RiskOf says whether it is
	Tier     Tier
	Line     Line
	Sellable bool // in a forced sale
	Fund     bool // a vehicle, whose own country, sector and currency say nothing of its contents
	Since    Method
}

// natures is the one table of the asset classes, in the order of the report.
var natures = func() []Nature {
	const sellable, locked, fund, direct = true, false, true, false
	return []Nature{
		{Shares, EquityGroup, EquityRisk, WithinDays, SharesAndFundsLine, sellable, direct, Method1},
		{EquityFund, EquityGroup, EquityRisk, WithinDays, SharesAndFundsLine, sellable, fund, Method1},
		{Participations, EquityGroup, EquityRisk, Illiquid, AffiliatesLine, locked, direct, Method1},
		{Alternatives, EquityGroup, EquityRisk, Illiquid, SharesAndFundsLine, locked, fund, Method1},
		{RealEstate, PropertyGroup, PropertyRisk, Illiquid, LandLine, locked, direct, Method1},
		{PropertyFund, PropertyGroup, PropertyRisk, Illiquid, SharesAndFundsLine, locked, fund, Method1},
		{PropertyCompany, PropertyGroup, PropertyRisk, Illiquid, AffiliatesLine, locked, direct, Method1},
		{REIT, PropertyGroup, PropertyRisk, WithinDays, SharesAndFundsLine, sellable, direct, Method1},
		{Bonds, FixedIncomeGroup, DefaultRisk, WithinDays, BearerBondsLine, sellable, direct, Method1},
		{Convertibles, FixedIncomeGroup, RateRisk, WithinDays, BearerBondsLine, sellable, direct, Method2},
		{RegisteredBonds, FixedIncomeGroup, DefaultRisk, WithinMonths, RegisteredBondsLine, sellable, direct, Method1},
		{PromissoryNotes, FixedIncomeGroup, DefaultRisk, WithinMonths, PromissoryNotesLine, sellable, direct, Method1},
		{Mortgages, FixedIncomeGroup, DefaultRisk, Illiquid, MortgagesLine, locked, direct, Method1},
		{PolicyLoans, FixedIncomeGroup, DefaultRisk, Illiquid, PolicyLoansLine, locked, direct, Method1},
		{Deposits, FixedIncomeGroup, DefaultRisk, WithinMonths, DepositsLine, sellable, direct, Method1},
		{BondFund, FixedIncomeGroup, DefaultRisk, WithinDays, SharesAndFundsLine, sellable, fund, Method1},
		{MixedFund, EquityGroup, EquityRisk, WithinDays, SharesAndFundsLine, sellable, fund, Method1},
		{Cash, CashGroup, NoRisk, AtOnce, OtherLine, sellable, direct, Method1},
		// sold only with its fund
		{Derivatives, DerivativeGroup, NoRisk, WithinDays, OtherLine, locked, direct, Method2},
		{ForwardPurchases, DerivativeGroup, DefaultRisk, Illiquid, OtherLine, locked, direct, Method2},
		{UnitLinked, LeftOutGroup, LeftOut, Illiquid, UnitLinkedLine, locked, direct, Method1},
		{CedantDeposits, LeftOutGroup, LeftOut, Illiquid, CedantLine, locked, direct, Method1},
	}
}()

var natureOf = func() map[Class]*Nature {
	byClass := map[Class]*Nature{"": {}} // a row that is still being read has no class, and so no risk
	for i := range natures {
		byClass[natures[i].Class] = &natures[i]
	}
	return byClass
}()

// Nature looks the class up. It panics for a class that the table lacks, since any default would be a wrong figure.
func (c Class) Nature() Nature {
	n := natureOf[c]
	if n == nil {
		panic("stresstest: the table of asset classes lacks " + string(c))
	}
	return *n
}

// Classes lists the asset classes in the order of the report.
func Classes() []Class { return LatestMethod.Classes() }

// Classes lists the asset classes that the method knows, in the order of the report.
func (m Method) Classes() []Class {
	classes := make([]Class, 0, len(natures))
	for _, n := range natures {
		if n.Since <= max(m, Method1) {
			classes = append(classes, n.Class)
		}
	}
	return classes
}
