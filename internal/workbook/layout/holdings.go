package layout

import (
	"slices"

	st "anlagerisiko/stresstest"
)

// The columns that only a fund's holdings have.
var (
	Fund = &Field{Name: "Fonds", Also: []string{"Fonds-ID", "Fund", "Fund ID"}, TPT: "1",
		Hint: "ID des Fonds im Blatt Kapitalanlagen. Für die Bestandteile eines Zielfonds dessen ID oder ISIN, wie " +
			"sie in der Durchschau des Dachfonds steht.",
		Doc: "an ID in Kapitalanlagen, or that of a fund within a fund"}
	HoldingID = &Field{Name: "ID", Else: []string{"Kennung", "WKN"},
		Listed: []string{"Identifier", "Security identifier"}, TPT: "14",
		Hint: "Nur für einen Zielfonds nötig: Er wird durchgeschaut, wenn weitere Zeilen diese ID in der Spalte " +
			"Fonds tragen.",
		Doc: "of a fund within the fund; rows with this ID as their Fonds look through it"}
	HoldingShare = &Field{Name: "Anteil", Also: []string{"Share"},
		Else: []string{"Gewichtung", "Gewicht", "Weight", "Weighting"}, Kind: Share,
		Listed: []string{"Percent of fund", "% of market value", "% of net assets", "% of fund", "% of funds",
			"% of portfolio", "% der Assets", "% des Fondsvolumens", "% des Fondsvermögens", "% des Marktwerts",
			"Anteil am Fondsvermögen", "Constituent weighting", "Constituent weight (base)", "Market weight",
			"Portfolio weight", "Fund weight", "Percentage of fund", "Portfolio weighting", "Holding weight",
			"Weightings", "Percent of net assets", "Percentage of net assets", "Percent of assets", "% of assets",
			"% of total net assets", "% of NAV", "% of holdings", "Anteil am Fonds", "Anteil am Fondsvolumen",
			"Anteil am Portfolio", "Portfoliogewicht", "% des Nettoinventarwerts"},
		Hint: "Anteil am Fonds, bei Krediten und Leerverkäufen negativ. Die Anteile eines Fonds müssen 100 % " +
			"ergeben, auf einen Prozentpunkt genau.",
		Doc: "signed; a fund's shares add up to 100 %, within one point; wins over Zeitwert"}
	HoldingValue = &Field{Name: "Zeitwert", Also: marketValues,
		Listed: []string{"Base market value", "Market value base"}, TPT: "24", Kind: Weight,
		Hint: "Anstelle des Anteils, dann in allen Zeilen des Fonds. Es zählen nur die Verhältnisse.",
		Doc:  "in place of Anteil, then in all rows of the fund; only the proportions count"}
	HoldingNominal = &Field{Name: "Nominal", Else: nominals, Listed: []string{"Par value local"}, TPT: "19",
		Kind: Weight,
		Hint: "Nennwert, in derselben Einheit wie der Zeitwert der Zeile; neben einem Anteil der Nennwert, der auf " +
			"das Unternehmen entfällt. Begrenzt in einem gehaltenen Fonds den Buchwert. In fremder Währung " +
			"stattdessen den Kurs angeben.",
		Doc: "in the unit of Zeitwert; beside Anteil, the company's own amount"}
	HoldingExposure = &Field{Name: "Exposure", Else: exposures, Kind: Weight,
		Hint: "Bei Derivaten: die gleichwertige Position im Basiswert, short negativ. In derselben Einheit wie der " +
			"Zeitwert der Zeile; neben einem Anteil der Betrag, der auf das Unternehmen entfällt.",
		Doc: "of a derivative, signed; in the same unit as Nominal"}
)

// The columns that only a holdings file has.
var (
	// ListedDuration prefers the modified duration where a provider lists several.
	ListedDuration = &Field{Name: modifiedDurations[0], Also: modifiedDurations[1:], TPT: "90", Kind: Number,
		Range: durations,
		Else:  []string{"Duration", "Effective duration", "Effektive Duration", "Effektivduration"}}
	// ListedExposure takes the name Nominalwert, which a provider's list gives to the notional value.
	ListedExposure = &Field{Name: "Exposure", Else: slices.Concat([]string{"Notional value", "Nominalwert"}, exposures),
		TPT: "28", Kind: Weight}
	// SecurityType stands in for a missing class, as far as its words are known.
	SecurityType = &Field{Name: "Wertpapierart",
		Else: []string{"Type of security", "Security type", "Asset type", "Instrument type", "Class of shares",
			"Wertpapiertyp", "Art des Wertpapiers"},
		Listed: []string{"Asset category", "Security class", "Instrument class", "Anlagekategorie", "Anlagetyp",
			"Instrumentenart", "Instrumententyp", "Wertpapiergattung", "Gattungsart", "Gattung"}}
	ValuationDate = &Field{Name: "Bewertungstag (TPT)", TPT: "6", Kind: Date}

	NetAssets      = &Field{Name: "Fondsvermögen (TPT)", TPT: "5"}
	Side           = &Field{Name: "Aktiv oder passiv (TPT)", TPT: "17b", Kind: Choice}
	QuotedValue    = &Field{Name: "Zeitwert in Währung (TPT)", TPT: "22", Kind: Weight}
	CleanValue     = &Field{Name: "Kurswert in Währung (TPT)", TPT: "23"}
	ValuationShare = &Field{Name: "Gewicht (TPT)", TPT: "26", Kind: Ratio}
	InterestType   = &Field{Name: "Zinsart (TPT)", TPT: "32"}
	CouponRate     = &Field{Name: "Kupon (TPT)", TPT: "33"}
	RedemptionType = &Field{Name: "Tilgungsart (TPT)", TPT: "40"}
	DurationToCall = &Field{Name: "Duration bis Kündigung (TPT)", TPT: "91"}

	FundCurrency    = &Field{Name: "Fondswährung (TPT)", TPT: "4"}
	Quantity        = &Field{Name: "Stückzahl (TPT)", TPT: "18"}
	ContractSize    = &Field{Name: "Kontraktgröße (TPT)", TPT: "20"}
	QuotedExposure  = &Field{Name: "Exposure in Währung (TPT)", TPT: "27"}
	RedemptionRate  = &Field{Name: "Rückzahlungskurs (TPT)", TPT: "41"}
	Covered         = &Field{Name: "Gedeckt (TPT)", TPT: "55"}
	StateGuarantee  = &Field{Name: "Staatsgarantie (TPT)", TPT: "57"}
	HedgeRolling    = &Field{Name: "Rollierende Absicherung (TPT)", TPT: "65"}
	UnderlyingPrice = &Field{Name: "Kurs des Basiswerts (TPT)", TPT: "72"}
)

// templateFields are the columns that only a Tripartite Template has.
var templateFields = []*Field{
	ValuationDate, NetAssets, Side, QuotedValue, CleanValue, ValuationShare, InterestType, CouponRate, RedemptionType,
	DurationToCall, FundCurrency, Quantity, ContractSize, QuotedExposure, RedemptionRate, Covered, StateGuarantee,
	HedgeRolling, UnderlyingPrice,
}

// RareNumbers say how to read the numbers in a template's columns that few rows need. Those columns count as text,
// which spares the checks of all their cells.
var RareNumbers = map[*Field]*Field{
	NetAssets:       {Name: NetAssets.Name, Kind: Weight},
	CleanValue:      {Name: CleanValue.Name, Kind: Weight},
	CouponRate:      {Name: CouponRate.Name, Kind: Percent},
	DurationToCall:  {Name: DurationToCall.Name, Kind: Number, Range: durations},
	Quantity:        {Name: Quantity.Name, Kind: Number},
	ContractSize:    {Name: ContractSize.Name, Kind: Number},
	QuotedExposure:  {Name: QuotedExposure.Name, Kind: Weight},
	RedemptionRate:  {Name: RedemptionRate.Name, Kind: Ratio},
	UnderlyingPrice: {Name: UnderlyingPrice.Name, Kind: Number},
}

// HoldingSheet splits funds into their parts.
var HoldingSheet = &Sheet{
	Name: "Fondsdurchschau", Also: []string{"Durchschau", "Look-through", "Fund look-through", "Fund holdings"},
	Optional: true,
	Fields: slices.Concat(
		[]*Field{Fund, Name, Class, HoldingShare, HoldingValue, Duration, SpreadDuration, IssuerKind},
		creditFields, []*Field{Collateral, Sellable}, issuerFields,
		[]*Field{HoldingID, HoldingsFile, ISIN, HoldingNominal}, termFields,
		[]*Field{DerivativeRisk, HoldingExposure, Option, Delta},
	),
	Required: [][]*Field{{Fund}, {Class, CIC, HoldingsFile}, {HoldingShare, HoldingValue, HoldingsFile}},
	Hint:     "Die Bestandteile der Fonds. Pflicht für Mischfonds, wenn keine Durchschaudatei genannt ist.",
}

// HoldingsFileSheet is the table in a Durchschaudatei.
var HoldingsFileSheet = &Sheet{
	Name: "Durchschaudatei",
	Fields: slices.Concat(
		[]*Field{Fund, Name, Class, HoldingShare, HoldingValue, ListedDuration, SpreadDuration, IssuerKind},
		creditFields, []*Field{Collateral, Sellable}, issuerFields,
		[]*Field{HoldingID, ISIN, HoldingNominal}, termFields,
		[]*Field{DerivativeRisk, ListedExposure, Option, Delta, SecurityType}, templateFields,
	),
	Required: [][]*Field{{Class, CIC, Name, ISIN, Issuer, SecurityType}, {HoldingValue, HoldingShare}},
}

// FundParts are further words for the class of a fund's part, as providers write them.
var FundParts = newVocabulary(
	means(Issue{Class: st.Shares}, "Equity ordinary", "Ordinary share", "Common shares", "Preference share",
		"Preferred", "Preferred equity", "Preferred securities", "American Depository Receipt",
		"American Depositary Receipt", "American Depository Receipt - NY", "Global Depository Receipt",
		"Global Depositary Receipt", "Hinterlegungsscheine", "Hinterlegungsschein", "NVDR",
		"Real Estate Investment Trust", "Equity REIT", "Rights", "Right", "Bezugsrechte", "Bezugsrecht",
		"Genussscheine", "Genussschein", "Common", "Common stocks", "Common equity", "Domestic common stock",
		"Foreign common stock", "Equity security", "Equity securities", "Aktienwerte"),
	means(Issue{Class: st.Bonds}, "Corporate", "Corporates", "Debt", "Notes", "Medium term note", "Floating rate note",
		"Commercial paper", "Certificate of deposit", "Agency", "Agency bond", "Municipal bond", "ABS", "MBS", "CMBS",
		"Asset-backed securities", "Mortgage-backed securities", "Schuldverschreibungen", "Schuldverschreibung",
		"Verzinsliche Wertpapiere", "Corp", "Corp bond", "Corporate debt", "Debt security", "Debt securities",
		"Fixed income security", "Fixed income securities", "Rente", "Rentenpapier", "Rentenwerte", "Schuldtitel"),
	means(Issue{st.Bonds, st.StateIssuer}, "Government", "Sovereign", "Sovereign bond", "Treasury", "Treasury bill",
		"Treasury bills", "T-Bill", "Treasury note", "Treasury bond", "Schatzwechsel", "Govt", "Govt bond",
		"Sovereign bonds", "Treasuries", "Treasury notes", "Treasury bonds", "Bundesanleihen", "Bundesanleihe"),
	means(Issue{st.Bonds, st.Supranational}, "Supranational", "Supranational bond", "Supranational bonds"),
	means(Issue{Class: st.Cash}, "Receivables", "Receivable", "Payables", "Payable", "Forderungen", "Forderung",
		"Verbindlichkeiten", "Dividend receivable", "Dividendenansprüche", "Zinsansprüche", "Accrued income",
		"Net other assets", "Other assets and liabilities", "Cash and/or Derivatives", "Cash und/oder Derivate",
		"Cash equivalent", "Cash equivalents", "Cash and cash equivalents", "Cash and other", "Uninvestible cash",
		"Currency", "Währung", "Liquide Mittel", "Bargeld", "Barvermögen", "Margin", "Margins", "Currency collateral",
		"Repo", "Repurchase agreement", "Money market fund, taxable", "Currencies", "Cash & Other",
		"Cash & cash equivalents", "Cash & equivalents", "Bankkonto", "Konto", "Kontokorrent", "Tagesgeld"),
	means(Issue{Class: st.Derivatives}, "Devisen", "FX forward", "FX forwards", "Currency forward", "Currency forwards",
		"Forward contract", "FX spot", "Spot", "Index future", "Index futures", "Equity future", "Bond future",
		"Interest rate future", "Terminkontrakte", "Interest rate swap", "Credit default swap", "Total return swap",
		"Equity swap", "Zinsswap", "Swaption", "CDS", "CFD", "TRS"),
	means(Issue{Class: st.MixedFund}, "Fonds", "Zielfonds", "Investmentfonds", "Investmentanteile", "Fund", "Funds",
		"Mutual fund", "Mutual funds", "ETF", "ETFs", "Exchange traded fund", "Closed-end fund", "Multi asset"),
	means(Issue{Class: st.Alternatives}, "Other", "Others", "Sonstige", "Sonstiges", "Andere", "Commodity", "Rohstoff",
		"Zertifikate", "ETC"),
)

// SupranationalSectors are the sectors and locations by which a provider's list marks a supranational issuer.
var SupranationalSectors = newVocabulary(means(true, "Supranational", "Supranationals", "Supranationale",
	"Supranationale Emittenten", "Supranationale Organisationen", "Supra", "Überstaatlich"))

// Liabilities tells for each value of field 17b of a Tripartite Template whether it marks a liability.
var Liabilities = newVocabulary(means(false, "A", "Asset", "Assets"), means(true, "L", "Liability", "Liabilities"))
