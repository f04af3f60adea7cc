package report

import (
	"slices"
	"strings"
	"testing"

	"anlagerisiko/internal/document/compose"
	"anlagerisiko/internal/document/doc"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/messages/locale"
	"anlagerisiko/report/internal/pdf"
	st "anlagerisiko/stresstest"
)

func noMemory(c *company) { c.Market = nil }
func noMargin(c *company) { c.Company.SolvencyMargin = 0 }

func floor(millions float64) change {
	return func(c *company) { c.Company.MinimumCapital = st.Some(millions * million) }
}

// plan has a net outflow, and surrender values unless they are 0.
func plan(outflow, surrender float64) change {
	return func(c *company) {
		c.Liquidity = &st.LiquidityPlan{Premiums: 10 * million, Benefits: (10 + outflow) * million}
		c.Liquidity.SurrenderValues = st.Optional{Value: surrender * million, Given: surrender > 0}
	}
}

// heldFund turns the traded bonds into a fund that is held. By hand, it would lose 10 % and 7 % of 160 million at
// market value and add its reserve of 4; at book value it loses 0.219 % of 156. The difference is 22.9.
func heldFund(c *company) {
	u := &c.Positions[traded]
	u.Class, u.Accounting, u.Hold = st.BondFund, st.FixedAssets, st.Yes
}

func doubt(code diag.Code, millions float64) change {
	return func(c *company) {
		var log diag.Log
		log.Doubt("Kapitalanlagen!A1", code, millions*million, diag.Text("names", "N"), diag.Text("field", "Duration"))
		c.Warnings = append(c.Warnings, log.Warnings...)
	}
}

// The amounts follow from those of byHand. Two thirds of the margin are 24.72 million.
func TestEachVerdictHasItsSentences(t *testing.T) {
	checkAll(t, map[string]situation{
		"passed": {nil, []string{"Stresstest bestanden", "Überdeckung von 2,1 Mio. EUR", "!Schon am Stichtag",
			"DAV-Verfahren von 2012, Methode 2", "!Minimalszenario", "!Marktbewegungen",
			"nur mit 10,8 Mio. EUR aus der RfB"},
			[]string{"Rückgang um 36,9 % gleich", "!Maßnahmen", "!Herleitung", "!Bedeckungsquote"}},
		"with memory": {[]change{ownFunds(70)}, []string{"nur mit Gedächtnis bestanden",
			"Unterdeckung von 7,9 Mio. EUR", "Überdeckung von 8,6 Mio. EUR", "Aktien von 4.000 auf 3.000"},
			[]string{"Eigenmittel von 7,9 Mio. EUR", "einen Solvabilitätsplan", "!einen Finanzierungsplan",
				"keine geplanten oder umgesetzten Maßnahmen", "Herleitung", "absolute Untergrenze",
				"Unter Solvency II"}},
		"solvency plan": {[]change{ownFunds(50)},
			[]string{"nicht bestanden", "fehlen 11,4 Mio. EUR", "zwar ein Drittel", "!weder"},
			[]string{"einen Finanzierungsplan", "einen Solvabilitätsplan"}},
		"finance plan": {[]change{ownFunds(20)},
			[]string{"Dann wäre weder", "nicht schließen; es würden 20,8 Mio. EUR fehlen"},
			[]string{"die Folge wäre dieselbe", "!einen Solvabilitätsplan"}},
		"below the floor": {[]change{ownFunds(70), noMemory, floor(30)}, []string{"Damit wäre weder"},
			[]string{"Mittel (29,2 Mio. EUR) lägen unter der Mindestkapitalanforderung von 30,0 Mio. EUR",
				"!mehr als zwei Drittel"}},
		"above the floor": {[]change{ownFunds(70), noMemory, floor(29)}, []string{"zwar ein Drittel"},
			[]string{"einen Solvabilitätsplan", "!absolute Untergrenze"}},
		"a hair short": {[]change{ownFunds(77.879), noMemory},
			[]string{"Unterdeckung von 840 EUR", "−0,0", "!Unterdeckung von 0,0"}, []string{"99,9 %"}},

		"no margin, passed": {[]change{noMargin},
			[]string{"bestanden (ohne Solvabilitätsspanne)", "39,2 Mio. EUR"}, []string{"!Bedeckung der"}},
		"no margin, with memory": {[]change{noMargin, ownFunds(35)}, []string{"nur mit Gedächtnis bestanden (ohne"},
			[]string{"!plan (heute", "!einen Finanzierungsplan"}},
		"no margin, failed": {[]change{noMargin, ownFunds(5)}, []string{"nicht bestanden (ohne", "obwohl keine"},
			[]string{"!einen Finanzierungsplan"}},
		"no margin, no memory": {[]change{noMargin, ownFunds(5), noMemory},
			[]string{"wie im Szenario mit Gedächtnis", "obwohl keine"}, nil},
	})
}

// The amounts follow from those of byHand.
func TestTheFirstPageSaysWhatTheVerdictHides(t *testing.T) {
	unvalued := func(c *company) { c.Positions[held].MarketValue = st.Optional{} }
	undated := func(c *company) { c.Positions[held].Duration = st.Optional{} }
	checkAll(t, map[string]situation{
		"hidden losses": {nil, []string{"stille Lasten von 70,0 Mio. EUR, nach dem Basisszenario von 273,7 Mio. EUR",
			"am Stichtag 80,0 Mio. EUR.", "mehr als 207,8 Mio. EUR aus den Anlagen"}, nil},
		"hidden gains": {[]change{func(c *company) { c.Positions[held].MarketValue = st.Some(730 * million) }},
			[]string{"stille Reserven von 30,0 Mio. EUR, nach dem Basisszenario stille Lasten von 204,7 Mio. EUR"},
			nil},
		"no duration": {[]change{undated}, []string{"stille Lasten von 70,0", "von mindestens 70,0",
			"728,0 Mio. EUR gelten mangels Daten nicht"},
			[]string{"bei steigenden Zinsen nicht erfasst"}},
		"no market value": {[]change{unvalued, undated},
			[]string{"stille Lasten in unbekannter Höhe", "!keine stillen Lasten"}, nil},
		"nothing is held": {[]change{func(c *company) { c.Positions[held].Hold = st.No }, ownFunds(500)},
			[]string{"!Buchwert angesetzten", "im Basisszenario nicht aufzehren"},
			[]string{"Grenze bei einem Anstieg", "!ohne dass der Test es zeigt", "vollständig abgezogen"}},

		"lapse": {[]change{plan(100, 800)},
			[]string{"Storno von mehr als 13,4 %", "!Schon die geplanten"},
			[]string{"zusätzlich 107,8 Mio. EUR ausgezahlt"}},
		"lapse, sold out": {[]change{plan(100, 800), undated},
			[]string{"Storno von mehr als 13,0 %", "nicht mehr bezahlen", "!stille Lasten realisieren"},
			[]string{"nicht zahlbar"}},
		"any lapse": {[]change{plan(0, 200)}, []string{"aller kündbaren Verträge", "!Storno von mehr"}, nil},
		"no surrender": {[]change{plan(100, 0)}, []string{"!Storno"},
			[]string{"Storno ist daher nicht untersucht", "Weitere Verluste entstünden dabei nicht"}},
		"payments": {[]change{plan(250, 800)},
			[]string{"Schon die geplanten Zahlungen", "Verluste von 27,5 Mio. EUR", "!Storno von mehr"}, nil},
		"payments, unmet": {[]change{plan(700, 800)}, []string{"nicht aus den Anlagen decken", "658,3 Mio. EUR"}, nil},
		"payments, failing": {[]change{plan(250, 800), ownFunds(70)},
			[]string{"!die Überdeckung aufzehren", "Unterdeckung im Basisszenario vergrößern"}, nil},

		"short today": {[]change{ownFunds(18),
			func(c *company) { c.Positions[property].MarketValue = st.Some(160 * million) }},
			[]string{"Solvabilitätsspanne nur zu 50,0 %", "Bewertungsreserven von 123,0 Mio. EUR",
				"Stresstest bestanden"}, nil},
		"short of the floor": {[]change{floor(100)},
			[]string{"Mindestkapitalanforderung nur zu 80,0 %", "!als Eigenmittel zählen"},
			[]string{"An die Stelle der niedrigeren"}},
		"no own funds": {[]change{ownFunds(-1)}, []string{"Eigenmittel A aufgebraucht", "!nur zu"}, nil},

		"rests on": {[]change{heldFund, ownFunds(60)},
			[]string{"Buchwertansatz von Fonds (22,9 Mio. EUR) und Bewertungsreserven nach Auszahlung (19,0 Mio. EUR)"},
			nil},
		"rests on not": {[]change{heldFund}, []string{"!Buchwertansatz", "!Bewertungsreserven nach"},
			[]string{"um 22,9 Mio. EUR niedriger"}},
		"rests on the unknown": {[]change{heldFund, func(c *company) { c.Positions[traded].Duration = st.Optional{} }},
			[]string{"lässt sich nicht beziffern"}, []string{"Daten fehlen"}},

		// One per cent of the book value is 10 million.
		"small doubt": {[]change{ownFunds(100), doubt("duration_zero", 9)}, []string{"!Duration 0"},
			[]string{"Duration 0", "(Kapitalanlagen!A1)"}},
		"larger than the surplus": {[]change{doubt("duration_zero", 3)}, []string{"Duration 0"}, nil},
		"doubts add up": {[]change{ownFunds(100), doubt("duration_zero", 9), doubt("duration_zero", 2)},
			[]string{"von 11,0 Mio. EUR haben die Duration 0", "!prüfen Sie"}, nil},
		"large debtor": {[]change{func(c *company) { c.Positions[held].Issuer = "Bank" }},
			[]string{"bis zu 727,7 Mio. EUR kosten"},
			[]string{"Unterdeckung von 725,6 Mio. EUR", "!kann ein größerer"}},
		"nameless debtor": {nil, []string{"!Schuldner"}, []string{"888,0 Mio. EUR ist kein Emittent genannt"}},
		"missed target": {[]change{func(c *company) {
			c.Annexes = []Annex{{name: "alm", write: func(*compose.Builder) {},
				missed: func(*compose.Builder) doc.Text { return doc.Plain("Ziel verfehlt.") }}}
		}}, []string{"Ziel verfehlt.", "!ergänzende Untersuchung"}, nil},
		"changed shock": {[]change{func(c *company) { c.parameters.Base.Equity = 0.3 }},
			[]string{"Ein Parameter weicht"}, []string{"!sind die des DAV-Hinweises"}},
		"method 1": {[]change{func(c *company) { c.Method = st.Method1 }}, []string{"nach Methode 1"},
			[]string{"liest keine Liquiditätsplanung", "!Liquiditätsplanung für zwölf Monate"}},
	})
}

// The expectations are the layout's rules: one page, one size of type, alarms first, and no point lost.
func TestTheWorstCompanyHasOneFirstPage(t *testing.T) {
	changes := []change{heldFund, ownFunds(15), plan(900, 800), func(c *company) {
		c.Company.Name, c.Section = strings.Repeat("Sehr lange Firma ", 7), "12.3"
		c.Company.InterestReserveChange, c.Balance.TerminalBonusFund, c.Balance.SubordinatedDebt = -1*million,
			5*million, 30*million
		c.Positions[held].Standing.Agencies, c.Positions[shares].Currency, c.parameters.Base.Property = nil, "USD", 0.2
		c.Hedges = []st.Hedge{{AllShares: true, Kind: st.Put, Share: st.Some(0.1), Level: 1}}
	}}
	codes := []diag.Code{"duration_zero", "step_zero", "income_zero", "rows_twice", "delta_missing", "no_redemption",
		"held_without_maturity"}
	for i, code := range codes {
		changes = append(changes, doubt(code, float64(101+i)))
	}
	for _, language := range locale.Languages {
		_, document := byHand(changes...).compose(t, language)
		page := firstPage(document)
		if !pdf.Fits(page, 1) {
			t.Errorf("%s: the first page is too long:\n%s", language, textOf(page))
		}
		verdict := slices.IndexFunc(page.Blocks, func(b doc.Block) bool { _, is := b.(doc.Callout); return is })
		if verdict != 3 {
			t.Errorf("%s: the verdict is block %d, and should follow the heading and two alarms", language, verdict)
		}
		for _, block := range page.Blocks {
			list, _ := block.(doc.List)
			if table, is := block.(doc.Table); list.Small ||
				is && (!table.Lead || table.Caption != "" || len(table.Note) > 0) {
				t.Errorf("%s: the first page has small type in a %T", language, block)
			}
		}
		for i := range codes {
			says(t, textOf(document), language.Number(float64(101+i), 1))
		}
		if language == locale.German {
			says(t, textOf(page), "stille Lasten", "nicht schließen", "107,0 Mio. EUR",
				"weitere Punkte nennt Anhang A.1", "Zweifel an Eingaben von bis zu 10")
		}
	}
}
