package layout

import st "anlagerisiko/stresstest"

// statementSheets hold what the company and its actuary say of the future.
var statementSheets = []*Sheet{ScenarioSheet, LiquiditySheet, FindingSheet, ProjectionSheet}

// The labels of the sheet Liquidität.
var (
	PlannedPremiums = &Field{Name: "Beiträge", Also: []string{"Beitragseinnahmen", "Premiums"}, Kind: Amount,
		Range: notNegative,
		Hint: "Erwartete Beitragseinnahmen der zwölf Monate nach dem Stichtag. Kapitalerträge gehören nicht dazu; " +
			"der Test enthält sie schon.",
		Doc: "without investment income"}
	PlannedBenefits = &Field{Name: "Leistungen", Also: []string{"Leistungen und Kosten", "Versicherungsleistungen",
		"Benefits"}, Kind: Amount, Range: notNegative,
		Hint: "Erwartete Auszahlungen der zwölf Monate, mit den Kosten und dem erwarteten Storno, als positiver " +
			"Betrag.",
		Doc: "with costs and expected lapses"}
	PlannedRedemptions = &Field{Name: "Tilgungen", Also: []string{"Redemptions"}, Kind: Amount, Range: notNegative,
		Hint: "Rückflüsse nur aus Anlagen, die der Test nicht als veräußerbar zählt, etwa aus Hypotheken und " +
			"Policendarlehen. Fällige Anleihen, Namenstitel und Schuldscheine gehören nicht dazu.",
		Doc: "of what is not sellable"}
	PlannedCommitments = &Field{Name: "Zusagen", Also: []string{"Kapitalzusagen", "Commitments"}, Kind: Amount,
		Range: notNegative,
		Hint:  "Vorkäufe und Kapitalabrufe, die in den zwölf Monaten zu bezahlen sind, als positiver Betrag.",
		Doc:   "Vorkäufe and capital calls that fall due"}
	SurrenderValues = &Field{Name: "Rückkaufswerte", Also: []string{"Rückkaufswert", "Surrender values"}, Kind: Amount,
		Range: notNegative,
		Hint: "Summe über alle kündbaren Verträge am Stichtag, ohne die fondsgebundenen. Ohne Angabe rechnet der " +
			"Bericht kein zusätzliches Storno.",
		Doc: "of all contracts that can be surrendered"}
)

// LiquiditySheet is the company's plan for the twelve months after the Stichtag.
var LiquiditySheet = &Sheet{
	Name: "Liquidität", Also: []string{"Liquiditätsplanung", "Liquidity"}, Optional: true,
	Heads:    [2]string{"Posten", "Betrag"},
	Fields:   []*Field{PlannedPremiums, PlannedBenefits, PlannedRedemptions, PlannedCommitments, SurrenderValues},
	Required: [][]*Field{{PlannedPremiums}, {PlannedBenefits}},
	Hint: "Die Planung für die zwölf Monate nach dem Stichtag. Mit ihr zeigt der Bericht, welches Storno das " +
		"Unternehmen tragen kann.",
}

// Themes are the labels of the sheet Feststellungen, in its order.
var Themes = []struct {
	Field *Field
	Theme st.Theme
}{
	{&Field{Name: "Parameter", Also: []string{"Parameters"},
		Hint: "Warum die Schocks und Abschläge zur heutigen Marktlage und zum Bestand passen, und warum Sie Werte " +
			"geändert haben.",
		Doc: "why the shocks suit today's markets"}, st.ParameterTheme},
	{&Field{Name: "Vorsichtsprinzip", Also: []string{"Prudence"},
		Hint: "Ob die Anlagen, die die Deckungsrückstellung bedecken, vorsichtig bewertet sind: Ihr Urteil über die " +
			"Positionen, bei denen der Bericht eine Abschreibung für denkbar hält.",
		Doc: "whether the assets are valued prudently"}, st.PrudenceTheme},
	{&Field{Name: "Fonds", Also: []string{"Funds"},
		Hint: "Worauf sich bei Fonds im Anlagevermögen die Absicht und die Fähigkeit stützen, ihre Rentenpapiere bis " +
			"zur Fälligkeit zu halten.",
		Doc: "why held funds can be held"}, st.FundTheme},
	{&Field{Name: "Sicherheiten", Also: []string{"Collateral"},
		Hint: "Wie Sie sich überzeugt haben, dass die angesetzten Sicherheiten (Besicherungsquote) auch im Stress " +
			"werthaltig sind.",
		Doc: "why the collateral holds under stress"}, st.CollateralTheme},
	{&Field{Name: "Besondere Verhältnisse", Also: []string{"Special circumstances"},
		Hint: "Ihr Urteil über die Schwerpunkte in Branchen, Ländern und Währungen, die der Bericht nennt.",
		Doc:  "on concentrations in sectors, countries and currencies"}, st.SpecialTheme},
	{&Field{Name: "Liquiditätssteuerung", Also: []string{"Liquiditätsmanagement", "Liquidity management"},
		Hint: "Wie das Unternehmen seine Liquidität plant, überwacht und bei erhöhtem Storno sichert.",
		Doc:  "how liquidity is managed"}, st.LiquidityTheme},
	{&Field{Name: "Vorjahr", Also: []string{"Previous year"},
		Hint: "Die Gründe für die Veränderung gegenüber dem Vorjahr, und was aus damals angekündigten Maßnahmen wurde.",
		Doc:  "on the change since last year"}, st.PreviousTheme},
	{&Field{Name: "Einschätzung", Also: []string{"Assessment"},
		Hint: "Ihr abschließendes Urteil über die Anlagerisiken. Es steht über der Unterschrift.",
		Doc:  "the closing opinion"}, st.AssessmentTheme},
}

// FindingSheet holds the actuary's own words.
var FindingSheet = &Sheet{
	Name: "Feststellungen", Also: []string{"Findings"}, Optional: true, Heads: [2]string{"Thema", "Text"},
	Fields: func() (fields []*Field) {
		for _, t := range Themes {
			fields = append(fields, t.Field)
		}
		return fields
	}(),
	Hint: "Ihre eigenen Feststellungen, die der Bericht an ihrer Stelle abdruckt. Ein Zeilenumbruch oder eine " +
		"weitere Zeile zum Thema beginnt einen Absatz. Fehlt ein Text, den das Unternehmen braucht, oder gilt sein " +
		"Stand nicht für den Stichtag, ist der Bericht ein Entwurf.",
}

// FindingDate is the column beside the texts that says for which Stichtag each was written.
var FindingDate = &Field{Name: "Stand", Also: []string{"Stichtag", "Datum", "As of", "Date"}, Kind: Date}

// The columns of the sheet Projektion.
var (
	ProjectedYear = &Field{Name: "Jahr", Also: []string{"Geschäftsjahr", "Year"}, Kind: Number,
		Hint: "Das Kalenderjahr, in dem das Geschäftsjahr endet. Beginnen Sie mit dem ersten, das nach dem Stichtag " +
			"endet, und lassen Sie keines aus.",
		Doc: "from the first that ends after the Stichtag, without gaps"}
	ProjectedPremiums = &Field{Name: "Beiträge", Also: []string{"Premiums"}, Kind: Amount, Range: notNegative,
		Hint: "Beitragseinnahmen des ganzen Geschäftsjahres."}
	ProjectedBenefits = &Field{Name: "Leistungen", Also: []string{"Benefits"}, Kind: Amount, Range: notNegative,
		Hint: "Garantierte Leistungen des Jahres, mit Rückkäufen und ohne künftige Überschussbeteiligung, als " +
			"positiver Betrag."}
	ProjectedCosts = &Field{Name: "Kosten", Also: []string{"Costs"}, Kind: Amount, Range: notNegative,
		Hint: "Abschluss- und Verwaltungskosten des Jahres. Ohne Angabe: 0."}
	ProjectedReserve = &Field{Name: "Deckungsrückstellung", Also: []string{"Actuarial reserve"}, Kind: Amount,
		Range: notNegative,
		Hint: "Stand am Jahresende, abgegrenzt wie in der Bilanz: mit Zinszusatzreserve, ohne künftige " +
			"Überschussbeteiligung.",
		Doc: "at the year end, with the Zinszusatzreserve"}
	ProjectedInterestReserve = &Field{Name: "Zuführung Zinszusatzreserve", Also: InterestReserveChange.Also,
		Kind: Amount,
		Hint: "Der Teil der Veränderung der Deckungsrückstellung, der auf die Zinszusatzreserve entfällt; eine " +
			"Auflösung negativ. Ohne Angabe: 0."}
)

// ProjectionSheet is the company's own projection of its guaranteed liabilities.
var ProjectionSheet = &Sheet{
	Name: "Projektion", Also: []string{"Projection"}, Optional: true,
	Fields: []*Field{ProjectedYear, ProjectedPremiums, ProjectedBenefits, ProjectedCosts, ProjectedReserve,
		ProjectedInterestReserve},
	Required: [][]*Field{{ProjectedYear}, {ProjectedPremiums}, {ProjectedBenefits}, {ProjectedReserve}},
	Hint: "Nur für die mehrjährige Projektion (alm): die garantierten Verpflichtungen aus Ihrer " +
		"Bestandshochrechnung, eine Zeile je Geschäftsjahr.",
}
