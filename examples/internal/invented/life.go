package invented

import (
	"slices"

	"anlagerisiko/internal/workbook/layout"
)

// life is the life insurer on one day. It cuts its shares in June, after the fall, and invests its income each quarter.
type life struct {
	*workbook
	more         int       // how many more papers it holds than the example
	holdingsFile string    // the master fund's TPT. Without one, all methods read the same positions
	master       []holding // the lines of that fund
}

// Of so many more papers, one is a share.
const moreForEachShare = 20

func newLife(q quarter, more int, holdingsFile string) *life {
	l := &life{workbook: newWorkbook(q, 1, 1e6, 2), more: more, holdingsFile: holdingsFile}
	l.statesRatingAtPurchase = holdingsFile != "" // methods 1 and 2 would take it for an agency's rating
	l.realAssets()
	l.funds()
	l.fixedIncome()
	l.company()
	l.statements()
	return l
}

// kept is the part of its shares that the company still holds.
func (l *life) kept() float64 {
	if l.quarter >= june2025 {
		return 0.65
	}
	return 1
}

func (l *life) realAssets() {
	q := l.quarter
	for _, p := range []struct {
		name              string
		book, value, rent float64
	}{
		{"Bürohaus Musterstraße 12", 38.4, 56.8, 2.21}, {"Wohnanlage Beispielpark", 41.7, 68.5, 1.94},
		{"Geschäftshaus Am Mustermarkt", 27.9, 31.2, 1.38},
	} {
		l.add("IMM", p.name, "Immobilien", p.book, p.value*q.propertyGrowth(),
			inGermany(layout.Row{"Laufender Ertrag": l.amount(p.rent)}))
	}
	l.add("IMM", "Muster Immobilienfonds Europa", "Immobilienfonds", 92, 104.6*q.propertyGrowth(),
		layout.Row{"Laufende Verzinsung": 0.031, "Währung": "EUR"})
	l.add("BET", "Muster Vertriebsgesellschaft mbH", "Beteiligungen", 12.5, 17.8,
		inGermany(layout.Row{"Branche": "Finanzen", "Sicherungsvermögen": "nein"}))
	l.add("ALT", "Muster Infrastrukturfonds I", "Alternative Anlagen", 44, 49.5+q.years(),
		inGermany(layout.Row{"Branche": "Infrastruktur"}))
	l.add("ALT", "Muster Private Equity III", "Alternative Anlagen", 24, 15.6*(1+q.equityGrowth()),
		layout.Row{"Land": "US", "Branche": "Private Equity", "Währung": "USD"})
	l.addShares(l.companies(12+l.more/moreForEachShare, singleA, tripleB), 84, l.kept())
}

func inGermany(row layout.Row) layout.Row {
	return merged(row, layout.Row{"Land": "DE", "Währung": "EUR"})
}

func (l *life) funds() {
	q := l.quarter
	current := func(more layout.Row) layout.Row { return merged(more, layout.Row{"Bilanzierung": "Umlaufvermögen"}) }

	l.masterFund()
	equityFund := l.addFund("Muster Aktienfonds Europa Plus", "Aktienfonds", 96,
		slices.Concat(l.shareHoldings(l.companies(24, singleA, tripleB), 128), cashHolding(1.9)),
		current(layout.Row{"Laufende Verzinsung": 0.024}))

	if q == march2025 {
		l.put(layout.MeasureSheet, layout.Row{
			"Art": "Umschichtung", "Status": "geplant", "Beschreibung": "Teilverkauf des Aktienfonds",
			"Betrag": l.amount(45), "Position": equityFund, "Ziel": "Kasse",
		})
	}

	protected := 1 + 0.4*(q.equityGrowth()-1)
	guaranteed := l.add("FDS", "Muster Garantiefonds 2029", "Aktienfonds", 25, 27.5*protected, current(inGermany(nil)))
	managed := l.add("FDS", "Muster Wertsicherungsfonds", "Aktienfonds", 32, 36.4*protected, current(inGermany(nil)))
	l.add("FLV", "Anlagestock der fondsgebundenen Versicherung", "Fondsgebundene Anlagen", 246*q.equityGrowth(),
		246*q.equityGrowth(), nil)

	banks := l.banks(2, "Unternehmen", doubleA+1, singleA)
	against := func(bank issuer, row layout.Row) layout.Row {
		return merged(bank.standing(q), layout.Row{"Gegenpartei": bank.name, "Status": "umgesetzt"}, row)
	}
	// The put keeps its strike until it is renewed in December, so its level rises as shares fall.
	strike := 0.85 * markets[q.closed()].equity / markets[q].equity
	l.put(layout.HedgeSheet,
		against(banks[0], layout.Row{"Position": equityFund, "Art": "Put", "Anteil": 0.5,
			"Sicherungsniveau": round(strike, 3),
			"Laufzeitende":     markets[q.closed()].day.AddDate(1, 0, 15)}),
		against(banks[1], layout.Row{"Position": guaranteed, "Art": "Garantiefonds", "Anteil": 1.0,
			"Sicherungsniveau": round(0.88/protected, 3),
			"Laufzeitende":     date(2029, 6, 29)}),
		layout.Row{"Position": managed, "Art": "CPPI", "Anteil": 1.0, "Sicherungsniveau": round(0.86/protected, 3),
			"Status":       "umgesetzt",
			"Laufzeitende": date(2030, 12, 31),
			"Basiswert":    "Euro-Stoxx", "Handelsintervall": "Overnight", "Regeln nachgewiesen": "ja"},
	)
}

// masterFund holds its bonds to maturity. It sells futures from June, and hedges most of its foreign currencies.
func (l *life) masterFund() {
	bonds, nominal := l.heldBonds(
		sleeve{title: "Anleihe", nominal: 720, lines: 20, issuers: euroStates, first: 2036, last: 2060},
		sleeve{title: "Anleihe", nominal: 110, lines: 4, issuers: supranationals, first: 2035, last: 2050},
		sleeve{title: "Pfandbrief", nominal: 210, lines: 7, issuers: l.banks(7, "Pfandbrief", tripleA, tripleA+1),
			first: 2030, last: 2044},
		sleeve{title: "Anleihe", nominal: 408, lines: 24, issuers: l.companies(24, doubleA+1, tripleB+1), first: 2029,
			last: 2043},
		sleeve{title: "Anleihe", nominal: 36, lines: 5, issuers: l.companies(5, doubleB-1, doubleB+1), first: 2028,
			last: 2031})
	shares := l.shareHoldings(l.companies(13, singleA, tripleB), 135)
	l.master = slices.Concat(bonds, shares, cashHolding(19))
	row := layout.Row{
		"Bilanzierung": "Anlagevermögen", "Halteabsicht": "ja", "Buchwertanteil Zinsträger": 0.9,
		"Laufende Verzinsung": 0.0235,
	}
	if l.holdingsFile != "" {
		sold := -12 - 110*(1-l.kept())
		l.master = slices.Concat(l.master, forwards(shares, 0.8), []holding{
			derivative("Future Musterindex Aktien Europa", "XLA1", "EUR", sold*l.quarter.equityGrowth(), 0),
			derivative("Bund-Future", "DEA2", "EUR", 30, 8.4),
		})
		row["Durchschaudatei"] = l.holdingsFile
	}
	l.addFund("Muster Masterfonds", "Mischfonds", nominal+130, l.master, row)
}

func (l *life) fixedIncome() {
	const bonds, fixed, current, nominal = "Festverzinsliche", "Anlagevermögen", "Umlaufvermögen", "Nennwert"
	const registered, notes = "Namensschuldverschreibungen", "Schuldscheindarlehen"
	q, issuers := l.quarter, 1+min(l.more/400, 40) // a larger book holds more papers of each
	covered, banks := l.banks(7*issuers, "Pfandbrief", tripleA, tripleA+1),
		l.banks(5*issuers, "Unternehmen", doubleA+1, singleA+2)
	companies := l.companies(10*issuers, doubleA+1, tripleB+1)
	sleeves := []sleeve{
		{"IHS", "Anleihe", bonds, fixed, 120, 6, euroStates, 2033, 2055},
		{"IHS", "Anleihe", bonds, current, 92, 10, companies, 2027, 2033},
		{"NSV", "Namenspfandbrief", registered, nominal, 310, 12, covered, 2028, 2046},
		{"NSV", "Namenspapier", registered, nominal, 130, 7, banks, 2027, 2039},
		{"SSD", "Schuldschein", notes, fixed, 250, 9, germanStates, 2032, 2052},
		{"SSD", "Schuldschein", notes, fixed, 72, 8, l.midsized(8 * issuers), 2027, 2033},
	}
	for k := range l.more - l.more/moreForEachShare {
		sleeves[k%len(sleeves)].lines++
	}
	for _, s := range sleeves {
		l.addSleeve(s)
	}
	l.addPurchase(march2025, sleeve{"IHS", "Anleihe", bonds, fixed, 20, 1, euroStates[2:], 0, 2044})
	l.addPurchase(june2025, sleeve{"IHS", "Anleihe", bonds, fixed, 45, 1, euroStates, 0, 2045})
	l.addPurchase(september2025, sleeve{"NSV", "Namenspfandbrief", registered, nominal, 20, 1, covered[6:], 0, 2040})
	l.addPurchase(december2025, sleeve{"SSD", "Schuldschein", notes, fixed, 20, 1, germanStates, 0, 2050})
	if l.holdingsFile != "" {
		l.addForwardPurchases(sleeve{"VOR", "Namenspfandbrief", "Vorkäufe", "", 45, 3, covered[2:], 2040, 2046})
	}

	loans := func(rate, duration float64, more layout.Row) layout.Row {
		return inGermany(merged(more, layout.Row{"Bilanzierung": fixed, "Laufende Verzinsung": rate,
			"Duration": duration}))
	}
	l.add("HYP", "Wohnungsbaudarlehen, Bestand", "Hypotheken", 182.6, 175*q.bondGrowth(7.4, 0),
		loans(0.0215, 7.4, layout.Row{"Besicherungsquote": 0.9, "Vergleichsrating": "A"}))
	l.add("HYP", "Gewerbliche Darlehen, Bestand", "Hypotheken", 36.2, 35.9*q.bondGrowth(4.1, 1),
		loans(0.031, 4.1, layout.Row{"Besicherungsquote": 0.7, "Vergleichsrating": "BBB"}))
	l.add("POL", "Policendarlehen, Bestand", "Policendarlehen", 11.8, 11.8, loans(0.048, 2, nil))
	l.add("EIN", "Termingeld "+banks[0].name, "Einlagen", 22, 22, loans(0.021, 0.25, banks[0].debtor(q)))
	l.add("KAS", "Laufende Guthaben", "Kasse", 18.4, 18.4, inGermany(layout.Row{"Laufende Verzinsung": 0.005}))
}

// company enters the balance sheet of the last year end, and during the year the result since then.
func (l *life) company() {
	q, grown := l.quarter, l.quarter.closed().years()
	const release = -9.5 // of the Zinszusatzreserve, each year
	reserves, interestReserve := 2971.7+68.9*grown, 238+release*grown
	l.put(layout.CompanySheet, layout.Row{
		"Unternehmen": "Muster Lebensversicherung AG", "Unternehmensart": "Lebensversicherung",
		"Stichtag":            markets[q].day,
		"Geschäftsjahresende": "31.12.", "Einheit": "EUR", "Rechnungszins": round(0.0232-0.0006*grown, 4),
		"Direktgutschrift":    0.0005,
		"Solvabilitätsspanne": l.amount(0.04*reserves + 14.3), "Zuführung Zinszusatzreserve": l.amount(release),
		"Geplante Dividende": l.amount(3), "Abgangsquote": 0.065,
		"Aufsicht": "Solvency II", "Zinszusatzreserve": l.amount(interestReserve),
		"Mindestumfang Sicherungsvermögen": l.amount(3172 + 67*q.years()),
	})
	l.plan(38+15*grown, 15, interestReserve, release)
	if q != q.closed() {
		l.since(80)
		l.sheets[layout.BalanceSheet] = newLife(q.closed(), l.more, l.holdingsFile).sheets[layout.BalanceSheet]
		return
	}
	l.put(layout.BalanceSheet, l.balance(
		map[string]float64{"Immaterielle Vermögensgegenstände": 4.6 - 0.7*grown, "Sonstige Aktiva": 88.3 + 2.4*grown},
		map[string]float64{
			"Eigenkapital": 72.5 + 4*grown, "Nachrangige Verbindlichkeiten": 25, "Freie RfB": 76.2 + 8.6*grown,
			"Schlussüberschussanteilfonds": 56.4 + 2.1*grown, "Gebundene RfB": 36.9 + 1.8*grown,
			"Deckungsrückstellung": reserves,
			"Ansammlungsguthaben":  121.5 - 3.2*grown,
		}))
}

func (l *life) statements() {
	grown := l.quarter.years()
	l.put(layout.LiquiditySheet, layout.Row{
		"Beiträge": l.amount(248 - 6*grown), "Leistungen": l.amount(281 + 9*grown), "Tilgungen": l.amount(19),
		"Zusagen":        l.amount(50),
		"Rückkaufswerte": l.amount(2380 + 40*grown),
	})
	l.putFindings(layout.Row{"Einschätzung": sampleMark + lifeAssessments[l.quarter]})
	if l.quarter == december2025 {
		l.put(layout.FindingSheet, layout.Row{"Vorjahr": lifeSinceLastYear})
	}
}
