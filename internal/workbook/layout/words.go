package layout

import st "anlagerisiko/stresstest"

// Units gives the euros in one Einheit.
var Units = newVocabulary(
	means(1.0, "EUR", "Euro", "in EUR", "in Euro", "volle Euro"),
	means(1e3, "TEUR", "TEuro", "Tsd. EUR", "Tsd. Euro", "Tausend EUR", "Tausend Euro", "kEUR", "EUR k", "EUR thousand",
		"thousand EUR", "EUR '000", "1.000 EUR", "in TEUR", "in Tsd. EUR"),
	means(1e6, "Mio. EUR", "Mio. Euro", "Millionen EUR", "Millionen Euro", "MEUR", "EUR m", "EUR mn", "EUR Mio.",
		"EUR million",
		"million EUR", "Mio.", "in Mio. EUR"),
)

// CompanyKinds are the words for the Unternehmensart.
var CompanyKinds = newVocabulary(
	means(st.LifeInsurer, "Lebensversicherung", "Lebensversicherer", "Lebensversicherungsunternehmen", "Leben", "LV",
		"LVU",
		"life insurer", "life insurance", "life"),
	means(st.Pensionskasse, "Pensionskasse", "PK"),
	means(st.Pensionsfonds, "Pensionsfonds", "PF"),
)

// Classes are the words for the Anlageklasse, with the lines of the statutory balance sheet (RechVersV, Formblatt 1).
var Classes = newVocabulary(
	means(st.Shares, "Aktien", "Aktie", "Equity", "Equities", "Shares", "Share", "Stocks", "Stock", "Common Stock",
		"Stammaktien", "Stammaktie", "Vorzugsaktien", "Vorzugsaktie", "Ordinary shares", "Preferred shares",
		"Preferred share", "Preferred stock",
		"Preference shares", "Depository receipts", "Depository receipt", "Depositary receipts", "Depositary receipt",
		"ADR", "GDR"),
	means(st.EquityFund, "Aktienfonds", "Aktien-ETF", "Equity fund", "Equity funds"),
	means(st.Participations, "Beteiligungen", "Beteiligung", "Anteile an verbundenen Unternehmen", "Participations",
		"Participation"),
	means(st.Alternatives, "Alternative Anlagen", "Alternative Anlage", "Alternative", "Alternatives",
		"Alternative Investments",
		"Private Equity", "Hedgefonds", "Hedge fund", "Hedge funds", "Rohstoffe", "Commodities",
		"Andere Kapitalanlagen"),
	means(st.RealEstate, "Immobilien", "Immobilie", "Grundstücke", "Grundbesitz", "Real estate", "Property",
		"Grundstücke, grundstücksgleiche Rechte und Bauten",
		"Grundstücke, grundstücksgleiche Rechte und Bauten einschließlich der Bauten auf fremden Grundstücken"),
	means(st.PropertyFund, "Immobilienfonds", "Immobilienspezialfonds", "Real estate fund", "Real estate funds",
		"Property fund", "Property funds"),
	means(st.PropertyCompany, "Grundstücksgesellschaften", "Grundstücksgesellschaft", "Immobiliengesellschaft",
		"Immobiliengesellschaften", "Property company", "Property companies", "Real estate company",
		"Real estate companies"),
	means(st.REIT, "REIT", "REITs"),
	means(st.Bonds, "Festverzinsliche", "Festverzinsliche Wertpapiere", "Festverzinslich", "Anleihen", "Anleihe",
		"Renten", "Rentenpapiere",
		"Obligationen", "Inhaberschuldverschreibungen", "Inhaberschuldverschreibung", "IHS", "Unternehmensanleihen",
		"Unternehmensanleihe",
		"Inhaberschuldverschreibungen und andere festverzinsliche Wertpapiere",
		"Bonds", "Bond", "Fixed Income", "Bearer bonds", "Corporate bonds", "Corporate bond"),
	means(st.Convertibles, "Wandelanleihen", "Wandelanleihe", "Wandelschuldverschreibungen",
		"Wandelschuldverschreibung",
		"Convertibles", "Convertible", "Convertible bonds", "Convertible bond"),
	means(st.RegisteredBonds, "Namensschuldverschreibungen", "Namensschuldverschreibung", "NSV", "Namenspapiere",
		"Registered bonds", "Registered bond"),
	means(st.PromissoryNotes, "Schuldscheindarlehen", "Schuldscheine", "Schuldschein", "Schuldscheinforderungen",
		"Darlehen",
		"Schuldscheinforderungen und Darlehen", "Übrige Ausleihungen", "Sonstige Ausleihungen",
		"Ausleihungen an verbundene Unternehmen",
		"Ausleihungen an Unternehmen, mit denen ein Beteiligungsverhältnis besteht", "Promissory notes",
		"Promissory note", "Loans", "Loan"),
	means(st.Mortgages, "Hypotheken", "Hypothek", "Hypothekendarlehen",
		"Hypotheken-, Grundschuld- und Rentenschuldforderungen", "Mortgages", "Mortgage"),
	means(st.PolicyLoans, "Policendarlehen", "Darlehen und Vorauszahlungen auf Versicherungsscheine", "Policy loans",
		"Policy loan"),
	means(st.Deposits, "Einlagen", "Einlage", "Einlagen bei Kreditinstituten", "Festgeld", "Termingeld", "Deposits",
		"Deposit"),
	means(st.BondFund, "Rentenfonds", "Anleihefonds", "Anleihenfonds", "Renten-ETF", "Bond fund", "Bond funds",
		"Fixed income fund"),
	means(st.MixedFund, "Mischfonds", "Gemischter Fonds", "Gemischte Fonds", "Mixed fund", "Mixed funds",
		"Balanced fund", "Multi-asset fund"),
	means(st.Cash, "Kasse", "Barmittel", "Bankguthaben", "Liquidität", "Geldmarkt", "Geldmarktfonds", "Cash",
		"Money market", "Money market fund",
		"Laufende Guthaben bei Kreditinstituten, Schecks und Kassenbestand",
		"Collateral", "Cash Collateral", "Cash Collateral and Margins", "Barsicherheiten"),
	means(st.Derivatives, "Derivate", "Derivat", "Derivatives", "Derivative", "Futures", "Future", "Forwards",
		"Forward", "FX", "Swaps", "Swap",
		"Optionen", "Option", "Options", "Optionsscheine", "Optionsschein", "Warrants", "Warrant", "Termingeschäfte",
		"Termingeschäft",
		"Devisentermingeschäfte", "Devisentermingeschäft"),
	means(st.ForwardPurchases, "Vorkäufe", "Vorkauf", "Forward purchases", "Forward purchase"),
	means(st.UnitLinked, "Fondsgebundene Anlagen", "Fondsgebundene Kapitalanlagen", "Fondsgebunden", "Unit-linked",
		"Unit-linked assets", unitLinkedAssets),
	means(st.CedantDeposits, "Depotforderungen", "Depotforderung", "Deposits to cedants",
		"Depotforderungen aus dem in Rückdeckung übernommenen Versicherungsgeschäft"),
)

const unitLinkedAssets = "Kapitalanlagen für Rechnung und Risiko von Inhabern von Lebensversicherungspolicen"

// Issue is a class together with the kind of its issuer.
type Issue struct {
	Class  st.Class
	Issuer st.IssuerKind
}

// Issues are the words for an Anlageklasse that name the kind of issuer too.
var Issues = newVocabulary(
	means(Issue{st.Bonds, st.StateIssuer}, "Staatsanleihen", "Staatsanleihe", "Government bonds", "Government bond"),
	means(Issue{st.Bonds, st.CoveredIssuer}, "Pfandbriefe", "Pfandbrief", "Inhaberpfandbriefe", "Inhaberpfandbrief",
		"Covered bonds", "Covered bond"),
	means(Issue{st.RegisteredBonds, st.CoveredIssuer}, "Namenspfandbriefe", "Namenspfandbrief"),
)

// Futures are the words for Kasse that mean a derivative under method 1.
var Futures = newVocabulary(means(true, "Futures", "Future"))

// sharesAndFunds is the one statutory line that spans several classes, in its present and its earlier wording.
var sharesAndFunds = []string{
	"Aktien, Anteile oder Aktien an Investmentvermögen und andere nicht festverzinsliche Wertpapiere",
	"Aktien, Investmentanteile und andere nicht festverzinsliche Wertpapiere",
}

// VagueClasses are words that do not tell which class is meant.
var VagueClasses = newVocabulary(means(true, append([]string{
	"Fonds", "Investmentfonds", "Investmentanteile", "Investmentvermögen", "Spezialfonds", "Publikumsfonds", "ETF",
	"Fund", "Funds",
}, sharesAndFunds...)...))

// StateSectors are the sectors by which a provider's list marks the debt of a state.
var StateSectors = newVocabulary(means(true, "Treasury", "Treasuries", "Sovereign", "Sovereigns", "Government",
	"Governments",
	"Government bond", "Government bonds", "Staat", "Staaten", "Staatsanleihe", "Staatsanleihen", "Schatzanleihe",
	"Schatzanleihen",
	"Schatzpapier", "Schatzpapiere", "Schatzwechsel", "Staatspapiere", "Staatsanleihen und Schatzwechsel",
	"Schatzbriefe", "Govt"))

// Treatments are the words for the Bilanzierung.
var Treatments = newVocabulary(
	means(st.CurrentAssets, "Umlaufvermögen", "UV", "Umlauf", "strenges Niederstwertprinzip", "Current assets",
		"Current"),
	means(st.FixedAssets, "Anlagevermögen", "AV", "gemildertes Niederstwertprinzip", "Fixed assets", "Fixed"),
	means(st.NominalValue, "Nennwert", "Nennbetrag", "Nominalwert", "Nominal", "Nominal value", "Par"),
)

// IssuerKinds are the words for the Emittententyp.
var IssuerKinds = newVocabulary(
	means(st.CorporateIssuer, "Unternehmen", "Bank", "Kreditinstitut", "Company", "Corporate", "Corporates",
		"Financial"),
	means(st.StateIssuer, "Staat", "Staaten", "Staatsanleihe", "Zentralstaat", "State", "Government", "Sovereign"),
	means(st.Supranational, "Supranational", "Supra", "Supranationals", "Supranationale"),
	means(st.CoveredIssuer, "Pfandbrief", "Pfandbriefe", "Covered", "Covered bond", "Covered bonds"),
)

// DerivativeRisks are the words for the Risiko of a derivative.
var DerivativeRisks = newVocabulary(
	means(st.EquityDerivative, "Aktien", "Aktie", "Aktienindex", "Aktienrisiko", "Equity", "Equities"),
	means(st.RateDerivative, "Zins", "Zinsen", "Zinsrisiko", "Rate", "Rates", "Interest rate", "Interest rates",
		"Interest"),
	means(st.CurrencyDerivative, "Währung", "Währungen", "Währungsrisiko", "Devisen", "Currency", "FX"),
	means(st.CreditDerivative, "Kredit", "Kreditrisiko", "Spread", "Credit"),
)

// Floating tells for each word for the Zinsart whether the coupon follows the market.
var Floating = newVocabulary(
	means(false, "fest", "fix", "festverzinslich", "Festzins", "Nullkupon", "fixed", "zero", "zero coupon"),
	means(true, "variabel", "variabel verzinslich", "Floater", "FRN", "floating", "variable"),
)

// Frequencies are the words for the Kuponfrequenz, the payments in a year.
var Frequencies = newVocabulary(
	means(1, "1", "0", "jährlich", "annual", "annually"),
	means(2, "2", "halbjährlich", "semi-annual", "semi-annually"),
	means(4, "4", "vierteljährlich", "quartalsweise", "quarterly"),
	means(12, "12", "monatlich", "monthly"),
	means(52, "52", "wöchentlich", "weekly"),
)

// Perpetual are the words for a Fälligkeit that never comes.
var Perpetual = newVocabulary(means(true, "unbefristet", "ewig", "endlos", "ohne Endfälligkeit", "perpetual", "perp",
	"open end", "undated"))

// Answers are the words for yes and no.
var Answers = newVocabulary(
	means(st.Yes, "ja", "j", "x", "wahr", "yes", "y", "true", "1"),
	means(st.No, "nein", "n", "falsch", "no", "false", "0"),
)

// UnitLinkedFlags are the values of C0090 in S.06.02.
var UnitLinkedFlags = newVocabulary(
	means(true, "1", "1 - Unit-linked or index-linked", "Unit-linked or index-linked", "1 - Fonds- oder indexgebunden",
		"ja", "yes"),
	means(false, "2", "2 - Neither unit-linked nor index-linked", "Neither unit-linked nor index-linked",
		"2 - Weder fonds- noch indexgebunden", "nein", "no"),
)

// AllShares are the words by which a hedge covers the shares and equity funds in every position.
var AllShares = newVocabulary(means(true, "Aktien", "alle Aktien", "Equity", "Equities", "Shares"))

// HedgeKinds are the words for the Art of a hedge.
var HedgeKinds = newVocabulary(
	means(st.Put, "Put", "Puts", "Put-Option", "Long Put", "Verkaufsoption"),
	means(st.GuaranteeFund, "Garantiefonds", "Guarantee fund", "Guaranteed fund"),
	means(st.CPPI, "CPPI"),
)

// Underlyings are the words for the Basiswert.
var Underlyings = newVocabulary(
	means(st.DAX, "DAX", "DAX 30", "DAX 40"),
	means(st.EuroStoxx, "Euro-Stoxx", "Euro Stoxx 50"),
	means(st.Pfandbrief, "Pfandbrief", "Pfandbriefe"),
)

// Intervals are the words for the Handelsintervall.
var Intervals = newVocabulary(
	means(st.Overnight, "Overnight", "täglich", "1 Tag", "daily", "1 day"),
	means(st.TwoDays, "2 Tage", "zwei Tage", "2 days"),
	means(st.ThirtyDays, "30 Tage", "monatlich", "30 days", "monthly"),
)

// Planned tells for each word for a Status whether it is "geplant".
var Planned = newVocabulary(
	means(true, "geplant", "in Planung", "planned"),
	means(false, "umgesetzt", "durchgeführt", "erledigt", "implemented", "done"),
)

// Progress says how far a measure has come.
type Progress int

// The stages of a measure.
const (
	IsPlanned Progress = iota
	IsPledged          // binding, but not called
	IsDone
)

// MeasureStates are the words for the Status of a measure.
var MeasureStates = newVocabulary(
	means(IsPlanned, "geplant", "in Planung", "planned"),
	means(IsPledged, "zugesagt", "verbindlich zugesagt", "pledged", "committed"),
	means(IsDone, "umgesetzt", "durchgeführt", "erledigt", "implemented", "done"),
)

// Supervisions are the words for the Aufsicht.
var Supervisions = newVocabulary(
	means(st.SolvencyII, "Solvency II", "Solvency 2", "Solvabilität II", "Solvabilität 2", "SII", "S II", "S2"),
	means(st.SmallInsurer, "klein", "kleines Versicherungsunternehmen", "kleines Unternehmen", "Solvency I", "small"),
	means(st.Regulated, "reguliert", "regulierte Pensionskasse", "regulated"),
	means(st.Unregulated, "nicht reguliert", "dereguliert", "unreguliert", "deregulierte Pensionskasse",
		"not regulated", "unregulated"),
)

// RiskFactors are the words for the Risikofaktor.
var RiskFactors = newVocabulary(
	means(st.EquityFactor, "Aktien", "Aktienindex", "Aktienmarkt", "Equity", "Equities"),
	means(st.RateFactor, "Zins", "Zinsen", "Zinssatz", "Zinsniveau", "Rate", "Rates", "Interest rate",
		"Interest rates"),
	means(st.PropertyFactor, "Immobilien", "Immobilienindex", "Property", "Real estate"),
	means(st.SpreadFactor, "Spread", "Spreads", "Credit Spread", "Credit Spreads"),
)

// MeasureKinds are the words for the Art of a measure.
var MeasureKinds = newVocabulary(
	means(st.Reallocation, "Umschichtung", "Umschichtung von Kapitalanlagen", "Verkauf",
		"Verkauf und Umschichtung von Kapitalanlagen",
		"Reallocation"),
	means(st.Hedging, "Absicherung", "Absicherungen", "Absicherungsstrategie", "Absicherungsstrategien",
		"Eingehen von Absicherungsstrategien an den Kapitalmärkten", "Hedge", "Hedging"),
	means(st.BonusCut, "Senkung der Überschussbeteiligung", "Senkung Überschussbeteiligung",
		"Absenkung der Überschussbeteiligung",
		"Senkung oder Aussetzen der Überschussbeteiligung", "Aussetzen der Überschussbeteiligung",
		"Überschussbeteiligung", "Bonus cut"),
	means(st.UseOfRfB, "Verwendung von RfB", "Verwendung der RfB", "Verwendung RfB", "Verwendung der freien RfB",
		"Verwendung von RfB-Mitteln", "Use of RfB"),
	means(st.Reinsurance, "Rückversicherung", "Abschluss geeigneter Rückversicherungsverträge", "Reinsurance"),
	means(st.UseOfEquity, "Verwendung von Eigenkapital", "Verwendung des Eigenkapitals", "Verwendung Eigenkapital",
		"Use of equity"),
	means(st.ShareholderFunds, "Einschuss der Aktionäre", "Einschuss Aktionäre", "Kapitalerhöhung", "Shareholder funds",
		"Capital injection"),
	means(st.HybridCapital, "Genussrechtskapital", "Genussrechte", "Genussrechtskapital, nachrangige Verbindlichkeiten",
		"Genussrechtskapital oder nachrangige Verbindlichkeiten",
		"Aufnahme von Genussrechtskapital oder nachrangigen Verbindlichkeiten",
		"Aufnahme von Genussrechtskapital", "Hybrid capital"),
	means(st.HybridCapital, "Nachrangige Verbindlichkeiten", "Nachrangdarlehen", "Nachrangkapital",
		"Subordinated debt"),
	means(st.Reclassification, "Umgliederung", "Umwidmung", "Umgliederung ins Anlagevermögen",
		"Umgliederung von Umlauf- in Anlagevermögen", "Bilanzielle Maßnahmen", "Reclassification"),
	means(st.OwnFundsB, "Eigenmittel B", "Inanspruchnahme von Eigenmitteln B", "Own funds B"),
	means(st.BenefitCut, "Sanierungsklausel", "Sanierungsklauseln", "Anwendung der Sanierungsklausel",
		"Leistungskürzung", "Benefit cut"),
	means(st.EmployerFunds, "Einschuss des Arbeitgebers", "Einschuss Arbeitgeber", "Einschuss der Arbeitgeber",
		"Einschuss des Trägerunternehmens", "Employer funds"),
)
