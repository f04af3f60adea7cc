package bookfile

import (
	"maps"

	"anlagerisiko/internal/workbook/layout"
)

// Sample is a small invented company that runs as it is. Its forms hold the examples of the blank workbook.
func Sample() Content {
	position := func(id, name, class string, book, market float64, more layout.Row) layout.Row {
		row := layout.Row{"ID": id, "Bezeichnung": name, "Anlageklasse": class, "Buchwert": book, "Zeitwert": market}
		maps.Copy(row, more)
		return row
	}
	hedge := maps.Clone(layout.Examples[layout.HedgeSheet])
	hedge["Position"] = "A1"
	return Content{
		layout.CompanySheet:   {layout.Examples[layout.CompanySheet]},
		layout.BalanceSheet:   {layout.Examples[layout.BalanceSheet]},
		layout.LiquiditySheet: {layout.Examples[layout.LiquiditySheet]},
		layout.PositionSheet: {
			position("A1", "Aktien Europa", "Aktien", 40_000, 52_000, layout.Row{"Land": "DE"}),
			position("I1", "Wohn- und Bürogebäude", "Immobilien", 60_000, 84_000,
				layout.Row{"Laufender Ertrag": 2_400, "Land": "DE"}),
			position("R1", "Bundesanleihen", "Festverzinsliche", 220_000, 205_000,
				layout.Row{"Bilanzierung": "Anlagevermögen",
					"Laufende Verzinsung": 0.021, "Duration": 11.5, "Emittententyp": "Staat", "Rating S&P": "AAA",
					"Land": "DE"}),
			position("R2", "Unternehmensanleihen", "Festverzinsliche", 90_000, 92_000,
				layout.Row{"Bilanzierung": "Umlaufvermögen",
					"Laufende Verzinsung": 0.032, "Duration": 5.8, "Rating S&P": "A-", "Rating Moody's": "A2",
					"Land": "FR"}),
			position("N1", "Namenspfandbriefe", "Namensschuldverschreibungen", 230_000, 221_000, layout.Row{
				"Laufende Verzinsung": 0.027, "Duration": 9.4, "Emittententyp": "Pfandbrief", "Rating Moody's": "Aaa",
				"Land": "DE"}),
			position("S1", "Schuldscheindarlehen", "Schuldscheindarlehen", 150_000, 146_000, layout.Row{
				"Laufende Verzinsung": 0.029, "Duration": 8.1, "Rating Fitch": "A+", "Land": "DE"}),
			position("H1", "Wohnungsbaudarlehen", "Hypotheken", 80_000, 78_000, layout.Row{
				"Laufende Verzinsung": 0.026, "Duration": 6.3, "Land": "DE"}),
			position("F1", "Gemischter Spezialfonds", "Mischfonds", 115_000, 124_000,
				layout.Row{"Laufende Verzinsung": 0.025}),
			position("K1", "Tagesgeld", "Kasse", 15_000, 15_000, layout.Row{"Laufende Verzinsung": 0.018}),
		},
		layout.HoldingSheet: {
			{"Fonds": "F1", "Bezeichnung": "Aktien Welt", "Anlageklasse": "Aktien", "Anteil": 0.2},
			{"Fonds": "F1", "Bezeichnung": "Staatsanleihen", "Anlageklasse": "Festverzinsliche", "Anteil": 0.4,
				"Duration":      7.5,
				"Emittententyp": "Staat", "Rating S&P": "AA+", "Land": "AT"},
			{"Fonds": "F1", "Bezeichnung": "Unternehmensanleihen", "Anlageklasse": "Festverzinsliche", "Anteil": 0.35,
				"Duration": 4.2, "Rating S&P": "BBB+"},
			{"Fonds": "F1", "Bezeichnung": "Bankguthaben", "Anlageklasse": "Kasse", "Anteil": 0.05},
		},
		layout.HedgeSheet: {hedge},
		layout.MarketSheet: {
			{"Risikofaktor": "Aktien", "Index": "Aktienindex Europa", "Stand Vorjahr": 5_000, "Stand Stichtag": 4_600},
			{"Risikofaktor": "Zins", "Index": "Bundesanleihe 10 Jahre", "Stand Vorjahr": 0.024,
				"Stand Stichtag": 0.028},
		},
		layout.RuleSheet: {{"Wenn": "Anlageklasse", "Ist": "Hypotheken", "Vergleichsrating": "BBB",
			"Besicherungsquote": 0.8}},
		layout.ScenarioSheet: {{"Name": "Zinsschock", "Zins": 0.03, "Immobilien": 0.15, "Spread": 1}},
		layout.MeasureSheet: {
			{"Art": "Umschichtung", "Beschreibung": "Verkauf eines Teils der Aktien", "Status": "geplant",
				"Betrag": 10_000, "Position": "A1", "Ziel": "Kasse"},
		},
	}
}
