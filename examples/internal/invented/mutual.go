package invented

import (
	"slices"

	"anlagerisiko/internal/workbook/layout"
)

// mutual is a small life insurer whose positions come from its systems' exports. It has what a new user's company has.
type mutual struct {
	*workbook
	fund   []holding
	fundID string
}

const mutualName = "Muster Leben VVaG"

func newMutual(q quarter) *mutual {
	const bonds, fixed, current, nominal = "Festverzinsliche", "Anlagevermögen", "Umlaufvermögen", "Nennwert"
	m := &mutual{workbook: newWorkbook(q, 90, 1e6, 2)}
	m.add("IMM", "Bürohaus Musterallee 3", "Immobilien", 21.6, 33.4*q.propertyGrowth(),
		inGermany(layout.Row{"Laufender Ertrag": m.amount(1.29)}))
	m.addShares(m.companies(5, singleA, tripleB), 14, 1)

	held, par := m.heldBonds(
		sleeve{title: "Anleihe", nominal: 105, lines: 6, issuers: euroStates, first: 2033, last: 2046},
		sleeve{title: "Anleihe", nominal: 95, lines: 8, issuers: m.companies(8, singleA, tripleB+1), first: 2029,
			last: 2038})
	shares := m.shareHoldings(m.companies(8, singleA, tripleB), 26)
	m.fund = slices.Concat(held, shares, cashHolding(3.1), forwards(shares, 0.8),
		[]holding{derivative("Future Musterindex Aktien Europa", "XLA1", "EUR", -6*q.equityGrowth(), 0)})
	m.fundID = m.addFund("Muster Spezialfonds", "Mischfonds", par+24, m.fund, layout.Row{
		"Bilanzierung": fixed, "Laufender Ertrag": m.amount(5.6), "Währung": "EUR", "Halteabsicht": "ja",
		"Durchschaudatei": "tpt_*.csv", "Buchwertanteil Zinsträger": 0.87,
	})

	covered := m.banks(5, "Pfandbrief", tripleA, tripleA+1)
	for _, s := range []sleeve{
		{"IHS", "Anleihe", bonds, fixed, 88, 6, euroStates, 2031, 2045},
		{"IHS", "Anleihe", bonds, current, 18, 4, m.companies(4, singleA, tripleB), 2028, 2032},
		{"NSV", "Namenspfandbrief", "Namensschuldverschreibungen", nominal, 112, 7, covered, 2028, 2041},
		{"SSD", "Schuldschein", "Schuldscheindarlehen", fixed, 74, 5, germanStates, 2030, 2044},
	} {
		m.addSleeve(s)
	}
	m.addPurchase(march2026, sleeve{"NSV", "Namenspfandbrief", "Namensschuldverschreibungen", nominal, 3, 1, covered, 0,
		2038})
	m.add("HYP", "Wohnungsbaudarlehen", "Hypotheken", 42.7, 41.9*q.bondGrowth(6.8, 0), inGermany(layout.Row{
		"Bilanzierung": fixed, "Laufender Ertrag": m.amount(1.02), "Duration": 6.8,
	}))
	m.put(layout.RuleSheet,
		layout.Row{"Wenn": "Anlageklasse", "Ist": "Hypotheken", "Besicherungsquote": 0.9, "Vergleichsrating": "A"})

	m.put(layout.CompanySheet, layout.Row{
		"Unternehmen": mutualName, "Unternehmensart": "Lebensversicherung", "Stichtag": markets[q].day,
		"Einheit":       "EUR",
		"Rechnungszins": 0.022, "Solvabilitätsspanne": m.amount(22.4), "Abgangsquote": 0.05,
		"Aufsicht": "Solvency II", "Zinszusatzreserve": m.amount(36), "Zuführung Zinszusatzreserve": m.amount(-1.5),
		"Mindestumfang Sicherungsvermögen": m.amount(538),
	})
	m.plan(3.7, 2.2, 36, -1.5)
	m.put(layout.ScenarioSheet,
		layout.Row{"Name": "Zinsanstieg mit Immobilienkrise", "Aktien": 0.15, "Zins": 0.03, "Immobilien": 0.25})
	if q != q.closed() {
		m.since(13.8)
	}
	m.put(layout.LiquiditySheet, layout.Row{
		"Beiträge": m.amount(41.5), "Leistungen": m.amount(45.2), "Tilgungen": m.amount(3.8),
		"Rückkaufswerte": m.amount(405),
	})
	m.putFindings(layout.Row{"Einschätzung": sampleMark + mutualAssessment})
	return m
}

// bookValue adds up the positions of a class, in EUR.
func (m *mutual) bookValue(classes ...string) (sum float64) {
	for _, row := range m.sheets[layout.PositionSheet] {
		if value, _ := row["Buchwert"].(float64); slices.Contains(classes, cellText(row["Anlageklasse"])) {
			sum += value
		}
	}
	return round(sum, 2)
}

// printedBalance is the balance sheet of the annual report, with the three amounts from the notes below it.
func (m *mutual) printedBalance() [][]any {
	type row = []any
	var rows []row
	// line puts amounts into the columns from the given one on, and last year's beside the outermost.
	line := func(label string, column int, amounts ...float64) {
		cells := append(row{label}, make(row, 5)...)
		for i, amount := range amounts {
			cells[column+i] = round(amount, 2)
		}
		if outermost, given := cells[4].(float64); given {
			cells[5] = round(0.975*outermost, 2)
		}
		rows = append(rows, cells)
	}
	header := func(side string) { rows = append(rows, nil, row{side, "EUR", "EUR", "EUR", "EUR", "Vorjahr EUR"}) }
	registered, notes, property := m.bookValue("Namensschuldverschreibungen"), m.bookValue("Schuldscheindarlehen"),
		m.bookValue("Immobilien")
	const software, receivables, bank, accruals = 412_806.15, 3_118_442.90, 4_870_113.42, 5_206_931.77
	total := m.investments + software + receivables + bank + accruals

	rows = append(rows, row{mutualName}, row{"Jahresbilanz zum 31. Dezember 2025"})
	header("Aktivseite")
	line("A. Immaterielle Vermögensgegenstände", 4, software)
	line("B. Kapitalanlagen", 0)
	line("I. Grundstücke, grundstücksgleiche Rechte und Bauten", 0)
	line("einschließlich der Bauten auf fremden Grundstücken", 3, property)
	line("II. Sonstige Kapitalanlagen", 0)
	line("1. Aktien, Anteile oder Aktien an Investmentvermögen und", 0)
	line("andere nicht festverzinsliche Wertpapiere", 2, m.bookValue("Aktien", "Mischfonds"))
	line("2. Inhaberschuldverschreibungen und andere festverzinsliche Wertpapiere", 2, m.bookValue("Festverzinsliche"))
	line("3. Hypotheken-, Grundschuld- und Rentenschuldforderungen", 2, m.bookValue("Hypotheken"))
	line("4. Sonstige Ausleihungen", 0)
	line("a) Namensschuldverschreibungen", 1, registered)
	line("b) Schuldscheinforderungen und Darlehen", 1, notes, registered+notes, m.investments-property, m.investments)
	line("C. Forderungen", 4, receivables)
	line("D. Sonstige Vermögensgegenstände", 4, bank)
	line("E. Rechnungsabgrenzungsposten", 4, accruals)
	line("Summe der Aktiva", 4, total)

	const lossReserve, retained, unearned, ceded, claims, rfb = 12_500_000, 6_843_217.08, 1_904_551.30, 2_311_870.00,
		2_087_340.65, 41_376_902.44
	const provisions, deposits, owed, sundry = 4_655_018.00, ceded, 24_918_763.21, 1_237_409.56
	technical := total - lossReserve - retained - provisions - deposits - owed - sundry
	reserve := technical - unearned - claims - rfb
	header("Passivseite")
	line("A. Eigenkapital", 0)
	line("I. Gewinnrücklagen", 0)
	line("1. Verlustrücklage gemäß § 193 VAG", 2, lossReserve)
	line("2. andere Gewinnrücklagen", 2, retained, lossReserve+retained, lossReserve+retained)
	line("B. Versicherungstechnische Rückstellungen", 0)
	line("I. Beitragsüberträge", 3, unearned)
	line("II. Deckungsrückstellung", 0)
	line("1. Bruttobetrag", 2, reserve+ceded)
	line("2. davon ab: Anteil für das in Rückdeckung gegebene Versicherungsgeschäft", 2, ceded, reserve)
	line("III. Rückstellung für noch nicht abgewickelte Versicherungsfälle", 3, claims)
	line("IV. Rückstellung für erfolgsabhängige und erfolgsunabhängige Beitragsrückerstattung", 3, rfb, technical)
	line("C. Andere Rückstellungen", 4, provisions)
	line("D. Depotverbindlichkeiten aus dem in Rückdeckung gegebenen Versicherungsgeschäft", 4, deposits)
	line("E. Andere Verbindlichkeiten", 0)
	line("I. Verbindlichkeiten aus dem selbst abgeschlossenen Versicherungsgeschäft", 0)
	line("gegenüber Versicherungsnehmern", 3, owed)
	line("II. Sonstige Verbindlichkeiten", 3, sundry, owed+sundry)
	line("Summe der Passiva", 4, total)

	rows = append(rows, nil, row{"Aus dem Anhang:"})
	line("Freie RfB", 3, 23_104_388.17)
	line("Schlussüberschussanteilfonds", 3, 11_652_040.00)
	line("Ansammlungsguthaben", 3, 22_470_915.83)
	return rows
}
