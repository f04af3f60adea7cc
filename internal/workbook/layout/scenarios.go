package layout

// The columns of the sheet Szenarien.
var (
	ScenarioName = &Field{Name: "Name", Else: []string{"Szenario", "Bezeichnung", "Scenario"},
		Hint: "Name des Szenarios, wie er im Bericht erscheinen soll. Ein Schock ohne Angabe ist 0."}
	EquityShock = &Field{Name: "Aktien", Also: []string{"Equity"}, Kind: Share, Range: Range{0, 1},
		Hint: "Rückgang der Aktienkurse, als positiver Satz mit Prozentzeichen."}
	RateShock = &Field{Name: "Zins", Also: []string{"Rate"}, Kind: Rate, Range: Range{-0.15, 0.15},
		Hint: "Anstieg der Zinsen; 2 % sind zwei Prozentpunkte. Ein Rückgang negativ."}
	PropertyShock = &Field{Name: "Immobilien", Also: []string{"Property"}, Kind: Share, Range: Range{0, 1},
		Hint: "Rückgang der Immobilienwerte, als positiver Satz mit Prozentzeichen."}
	SpreadShock = &Field{Name: "Spread", Also: []string{"Spreadfaktor"}, Kind: Ratio, Range: Range{0, 10},
		Hint: "Vielfaches des Spreadabschlags; 1 ist der des Basisszenarios."}
	BondPriceShock = &Field{Name: "Anleihekurse", Kind: Share, Range: Range{0, 1},
		Also: []string{"Anleihekurs", "Anleihenkurse", "Rentenkurse", "Renten", "Anleihen", "Bond price"},
		Hint: "Kursrückgang der Zinsträger, die zum Zeitwert zählen, zusätzlich zum Zinsanstieg."}
	CurrencyShock = &Field{Name: "Währung", Also: []string{"Währungen", "Fremdwährungen", "Currency"}, Kind: Share,
		Range: Range{0, 1},
		Hint:  "Rückgang aller Fremdwährungen gegenüber dem Euro."}
	Downgrade = &Field{Name: "Herabstufung", Also: []string{"Downgrade"}, Kind: Number, Range: Range{0, 6},
		Hint: "Um wie viele ganze Ratingklassen alle Schuldner herabgestuft werden."}

	InvestmentGradeHaircut = flatHaircut("Abschlag BBB und besser", "Haircut BBB and better")
	SpeculativeHaircut     = flatHaircut("Abschlag BB und B", "Haircut BB and B")
	DistressedHaircut      = flatHaircut("Abschlag CCC bis D", "Haircut CCC to D")
	UnratedHaircut         = flatHaircut("Abschlag ohne Rating", "Haircut unrated")
)

func flatHaircut(name, english string) *Field {
	return &Field{Name: name, Also: []string{english}, Kind: Share, Range: Range{0, 1},
		Hint: "Pauschaler Abschlag auf alle Zinsträger dieser Bonität, abzüglich Sicherheiten. Ist einer der vier " +
			"Abschläge angegeben, ersetzen sie in diesem Szenario den Ausfallabschlag."}
}

// ScenarioSheet has a row for each of the company's own scenarios.
var ScenarioSheet = &Sheet{
	Name: "Szenarien", Also: []string{"Eigene Szenarien", "Scenarios"}, Optional: true,
	Fields: []*Field{
		ScenarioName, EquityShock, RateShock, PropertyShock, SpreadShock, BondPriceShock, CurrencyShock, Downgrade,
		InvestmentGradeHaircut, SpeculativeHaircut, DistressedHaircut, UnratedHaircut,
	},
	Required: [][]*Field{{ScenarioName}},
	Hint:     "Ihre eigenen Krisenszenarien, eine Zeile je Szenario. Sie ändern das Urteil nicht.",
}
