package invented

import (
	"slices"

	"anlagerisiko/internal/workbook/layout"
)

// pensionskasse is a small fund with high guarantees and thin own funds, in TEUR.
func pensionskasse() *workbook {
	const bonds, fixed, current, nominal = "Festverzinsliche", "Anlagevermögen", "Umlaufvermögen", "Nennwert"
	const q, reserve, rate = december2025, 385.06, 0.0275
	w := newWorkbook(q, 170, 1e3, 0)
	w.statesRatingAtPurchase = true

	w.add("IMM", "Wohnanlage Werkssiedlung", "Immobilien", 17.62, 27.9,
		inGermany(layout.Row{"Laufender Ertrag": w.amount(0.96)}))
	w.add("IMM", "Muster Immobilienfonds Deutschland", "Immobilienfonds", 34.5, 37.14,
		inGermany(layout.Row{"Laufende Verzinsung": 0.034}))
	w.add("ALT", "Muster Infrastrukturfonds II", "Alternative Anlagen", 9.2, 9.87,
		inGermany(layout.Row{"Branche": "Infrastruktur"}))
	shares := w.addFund("Muster Aktienfonds Welt", "Aktienfonds", 21.4,
		w.shareHoldings(w.companies(13, singleA, tripleB), 25), layout.Row{"Bilanzierung": current})
	w.addFund("Muster Spezialfonds Ausgewogen", "Mischfonds", 58, slices.Concat(
		w.shareHoldings(w.companies(6, singleA, tripleB), 17), w.bondHoldings(euroStates[:3], 18, 6),
		w.bondHoldings(w.companies(5, singleA, tripleB+1), 24, 4.5), cashHolding(1.6),
	), layout.Row{"Bilanzierung": fixed, "Laufende Verzinsung": 0.032})

	covered, banks := w.banks(5, "Pfandbrief", tripleA, tripleA+1), w.banks(4, "Unternehmen", doubleA+1, singleA+2)
	for _, s := range []sleeve{
		{"IHS", "Anleihe", bonds, fixed, 62, 8, euroStates, 2032, 2048},
		{"IHS", "Anleihe", bonds, fixed, 48, 9, w.companies(9, singleA, tripleB+1), 2028, 2037},
		{"NSV", "Namenspfandbrief", "Namensschuldverschreibungen", nominal, 60, 7, covered, 2028, 2042},
		{"NSV", "Namenspapier", "Namensschuldverschreibungen", nominal, 34, 5, banks, 2027, 2036},
		{"SSD", "Schuldschein", "Schuldscheindarlehen", fixed, 38, 5, germanStates, 2030, 2045},
		{"SSD", "Schuldschein", "Schuldscheindarlehen", fixed, 12, 4, w.midsized(4), 2027, 2032},
	} {
		w.addSleeve(s)
	}
	w.addPurchase(q, sleeve{"IHS", "Anleihe", bonds, current, 8, 1, euroStates, 0, 2035})
	longBond := w.sheets[layout.PositionSheet][len(w.sheets[layout.PositionSheet])-1]["ID"]
	w.add("HYP", "Darlehen an Mitglieder", "Hypotheken", 8.35, 8.02,
		inGermany(layout.Row{"Bilanzierung": fixed, "Laufende Verzinsung": 0.026, "Duration": 6.2,
			"Besicherungsquote": 0.9, "Vergleichsrating": "A"}))
	w.add("KAS", "Laufende Guthaben", "Kasse", 4.71, 4.71, inGermany(layout.Row{"Laufende Verzinsung": 0.005}))

	w.put(layout.HedgeSheet, merged(banks[0].standing(q), layout.Row{
		"Position": "Aktien", "Art": "Put", "Anteil": 0.25, "Sicherungsniveau": 0.85, "Laufzeitende": date(2027, 3, 19),
		"Status": "geplant", "Gegenpartei": banks[0].name,
	}))
	measure := func(kind, status, description string, more layout.Row) {
		w.put(layout.MeasureSheet, merged(more, layout.Row{"Art": kind, "Status": status, "Beschreibung": description}))
	}
	measure("Senkung der Überschussbeteiligung", "umgesetzt", "Für 2026 wurde keine Überschussbeteiligung beschlossen.",
		nil)
	measure("Nachrangige Verbindlichkeiten", "umgesetzt", "Nachrangdarlehen des Trägerunternehmens vom Oktober 2025",
		layout.Row{"Betrag": w.amount(2.5)})
	measure("Einschuss des Arbeitgebers", "geplant", "Einzahlung des Trägerunternehmens in die Verlustrücklage",
		layout.Row{"Betrag": w.amount(2)})
	measure("Umschichtung", "geplant", "Teilverkauf des Aktienfonds",
		layout.Row{"Betrag": w.amount(5), "Position": shares, "Ziel": "Kasse"})
	measure("Absicherung", "geplant", "Put auf ein Viertel des Aktienbestands", nil)
	measure("Umgliederung", "geplant", "Die Bundesanleihe 2035 soll bis zur Fälligkeit gehalten werden.",
		layout.Row{"Position": longBond})

	w.put(layout.CompanySheet, layout.Row{
		"Unternehmen": "Pensionskasse der Musterwerke VVaG", "Unternehmensart": "Pensionskasse",
		"Stichtag":            markets[q].day,
		"Geschäftsjahresende": "31.12.", "Einheit": "TEUR", "Rechnungszins": rate,
		"Solvabilitätsspanne": w.amount(16.31), "Abgangsquote": 0.03,
		"Mindestkapitalanforderung": w.amount(2.25), "Aufsicht": "reguliert", "Zinszusatzreserve": w.amount(14),
		"Mindestumfang Sicherungsvermögen": w.amount(388.4),
	})
	w.plan(8.6, 1, 14, 0)
	w.put(layout.ScenarioSheet, layout.Row{
		"Name": "Pauschale Bonitätsabschläge", "Aktien": 0.2, "Abschlag BBB und besser": 0.005,
		"Abschlag BB und B": 0.1, "Abschlag CCC bis D": 0.3, "Abschlag ohne Rating": 0.1,
	})
	w.put(layout.BalanceSheet, w.balance(map[string]float64{"Immaterielle Vermögensgegenstände": 0.12,
		"Sonstige Aktiva": 6.94}, map[string]float64{
		"Eigenkapital": 22.85, "Nachrangige Verbindlichkeiten": 2.5, "Freie RfB": 7.84, "Gebundene RfB": 0.87,
		"Deckungsrückstellung": reserve,
	}))
	w.put(layout.LiquiditySheet, layout.Row{"Beiträge": w.amount(11.2), "Leistungen": w.amount(18.3),
		"Tilgungen": w.amount(0.7), "Zusagen": w.amount(1.5)})
	w.putFindings(pensionskasseFindings)
	w.project(reserve, rate)
	return w
}

// project enters ten years of a closed scheme whose pensions rise. Its reserve earns the guaranteed rate.
func (w *workbook) project(reserve, rate float64) {
	premiums, benefits, costs := 11.2, 17.6, 0.7
	for year := 2026; year <= 2035; year++ {
		reserve += rate*reserve + premiums - benefits - costs
		w.put(layout.ProjectionSheet, layout.Row{
			"Jahr": year, "Beiträge": w.amount(premiums), "Leistungen": w.amount(benefits), "Kosten": w.amount(costs),
			"Deckungsrückstellung": w.amount(reserve),
		})
		premiums, benefits, costs = 0.96*premiums, 1.03*benefits, 1.02*costs
	}
}
