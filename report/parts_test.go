package report

import (
	"testing"
	"time"

	"anlagerisiko/internal/document/doc"
	"anlagerisiko/internal/messages/locale"
	"anlagerisiko/internal/messages/wording"
	st "anlagerisiko/stresstest"
)

func derivative(follows st.DerivativeRisk, exposure float64, currency string) change {
	return func(c *company) {
		security := st.Security{Class: st.Derivatives, Derivative: true, Follows: follows, HasExposure: true,
			Currency: currency, Duration: st.Some(8)}
		c.Positions = append(c.Positions, st.Position{ID: "D", Security: security, MarketValue: st.Some(0),
			Exposure: exposure * million})
	}
}

func guarantees(rate float64) change { return func(c *company) { c.Company.GuaranteedRate = rate } }

func writes(theme st.Theme, text string) change {
	return func(c *company) { c.Findings = map[st.Theme]string{theme: text} }
}

// The amounts follow from those of byHand. In the base scenario its write-downs are 28.5 + 23.2 + 0.3 = 52 million,
// and 3.8 million of reserves remain on the property.
func TestEachPartIsTrueOfTheCompany(t *testing.T) {
	balance := func(equity, rfb, hybrid float64) change {
		return func(c *company) {
			c.Balance.Equity, c.Balance.FreeRfB, c.Balance.SubordinatedDebt = equity*million, rfb*million,
				hybrid*million
		}
	}
	foreign := func(c *company) { c.Positions[shares].Currency, c.Positions[shares].Country = "USD", "US" }
	checkAll(t, map[string]situation{
		"interim": {[]change{on(2026, time.June, 30)}, []string{"Zwischenbericht", "!Erläuterungsbericht"},
			[]string{"!§ 141", "!AktuarV", "!Ort, Datum", "!Vorjahr lag", "!„Einschätzung“", "!„Vorsichtsprinzip“"}},

		// The Deckungsrückstellung is 910 million.
		"earns the interest": {anywhere: []string{"36,0 Mio. EUR im Jahr decken die Rechnungszinsen von 27,3",
			"keine Erträge angegeben"}},
		"a release earns nothing": {changes: []change{guarantees(0.04), func(c *company) {
			c.Company.InterestReserveChange = -20 * million
		}}, anywhere: []string{"bleiben hinter den Rechnungszinsen von 36,4", "| Auflösung der Zinszusatzreserve"}},
		"dividends earn it": {changes: []change{guarantees(0.04), func(c *company) {
			c.Positions[shares].Yield = st.Some(0.03)
		}}, anywhere: []string{"39,0 Mio. EUR im Jahr decken", "lässt der Test 3,0 Mio. EUR", "!bleiben hinter"}},
		"the Zinszusatzreserve earns none": {[]change{method3, guarantees(0.04), func(c *company) {
			c.Company.InterestReserve = 110 * million
		}}, []string{"die Zinszusatzreserve 110,0"},
			[]string{"decken die Rechnungszinsen von 32,0", "− Zinszusatzreserve"}},
		"older balance sheet": {changes: []change{on(2026, time.June, 30), func(c *company) {
			december := time.Date(2025, time.December, 31, 0, 0, 0, 0, time.UTC)
			c.Company.BalanceAsOf, c.Company.ReservesAsOf = december, december
			c.Company.ResultSinceBalance, c.Balance.Investments = 18*million, 1010*million
		}}, anywhere: []string{"um 10,0 Mio. EUR unter den Kapitalanlagen der Bilanz",
			"36,0 Mio. EUR im Jahr decken", "!Die Bilanz wird um"}},

		// Equity bears 8.4 − 52 − 1 = −44.6 million.
		"equity closes": {changes: []change{balance(80, 0, 0)},
			first: []string{"ohne Mittel der RfB"}, anywhere: []string{"reicht das Eigenkapital aus"}},
		"reserves close": {changes: []change{balance(43, 0, 0)},
			anywhere: []string{"Bewertungsreserven von 1,6 Mio. EUR realisiert werden.", "!aus der RfB"}},
		"the RfB closes": {anywhere: []string{"Bewertungsreserven (3,8 Mio. EUR) nicht aus"}},
		"debt closes not": {changes: []change{balance(36, 0, 9)}, anywhere: []string{"es würden 4,8 Mio. EUR fehlen",
			"(9,0 Mio. EUR) zählt hier als Verbindlichkeit", "!RfB schließen"}},

		"no rate reaches the bonds": {changes: []change{heldFund}, first: []string{"!Zinsanstieg um"},
			anywhere: []string{"trifft im Test keine Anlage", "ohne dass der Test es zeigt", "nach Aktienrückgang in",
				"!Zinsrisiko  ", "!Zinsverlust ="}},
		"no rise reaches the surplus": {changes: []change{ownFunds(400)},
			anywhere: []string{"(16,1 % der Anlagen); für diesen Teil erreicht er keine Grenze",
				"kosten diese Papiere 203,7 Mio. EUR"}},
		"far below book": {changes: []change{func(c *company) {
			c.Positions[held].MarketValue = st.Some(559 * million)
		}},
			anywhere: []string{"eine Position mit einem Buchwert von 700,0 Mio. EUR um mehr als 20 %"}},
		"many far below book": {changes: []change{func(c *company) {
			for range 7 {
				c.Positions = append(c.Positions, st.Position{ID: "Lot", Security: st.Security{Class: st.Shares},
					BookValue: million, MarketValue: st.Some(0.7 * million)})
			}
		}}, anywhere: []string{"7 Positionen mit einem Buchwert von 7,0 Mio. EUR",
			"Positionen weit unter Buchwert"}},
		"not quite": {changes: []change{func(c *company) { c.Positions[held].MarketValue = st.Some(560 * million) }},
			anywhere: []string{"keine Position mit bekanntem Zeitwert"}},

		// A short future of 200 would gain 70, against 38.5 of losses on shares.
		"over-hedged": {changes: []change{derivative(st.EquityDerivative, -200, "")},
			anywhere: []string{"Gewinne von 31,5 Mio. EUR bleiben", "von 31,5 Mio. EUR verrechnet",
				"Papiere 203,7 Mio. EUR", "per saldo Gewinne von 38,5", "−90,0",
				"davon Derivate"}},
		"credit swap": {changes: []change{derivative(st.CreditDerivative, 50, "")},
			anywhere: []string{"Ein Derivat ist nicht gestresst", "!mit ihrem Exposure gestresst"}},
		"open dollar": {[]change{foreign}, []string{"Fremdwährungspositionen betragen 110,0", "außerhalb Europas"},
			[]string{"fremder Währungen (41,7 %) liegen über"}},
		"hedged dollar": {[]change{foreign, derivative(st.CurrencyDerivative, -100, "USD")}, []string{"!Fremdwährung"},
			[]string{"Der Anteil außereuropäischer Länder (100,0 %) liegt über", "nur in eigenen Szenarien"}},
		"European shares": {changes: []change{func(c *company) { c.Positions[shares].Country = "LU" }},
			anywhere: []string{"Der Anteil der größten Branche an den Aktienanlagen lässt"}},
		"European fund": {changes: []change{func(c *company) {
			c.Positions[shares].Country, c.Positions[shares].Class = "LU", st.EquityFund
		}},
			anywhere: []string{"außereuropäischer Länder und fremder Währungen lassen sich mangels"}},

		"typed measure": {changes: []change{ownFunds(70), func(c *company) {
			c.Measures = []st.Measure{{Kind: st.ShareholderFunds, Amount: st.Some(10 * million)}}
		}},
			first:    []string{"Maßnahmen des Unternehmens ergäbe sich im Basisszenario eine Überdeckung von 2,1"},
			anywhere: []string{"Angaben des Unternehmens; ob", "!keine geplanten"}},
		"sources": {changes: []change{func(c *company) {
			c.Positions[held].Supplied = []st.Supply{{Column: "Duration", Derived: true}, {Column: "Rating"}}
			c.Sources = []st.Source{{Role: st.SupplementSource, File: "risiko.csv", Rows: 3, Unreached: []string{"U"},
				UnreachedValue: 150 * million, Unmatched: []string{"X", "Y"}}}
		}}, anywhere: []string{"Duration für Anlagen von 700,0", "!Rating für",
			"150,0 Mio. EUR hat risiko.csv keine Zeile: U", "2 Zeilen zu keiner Position: X und Y"}},
	})
}

// The expected themes follow from what each company holds.
func TestOnlyThemesThatApplyAreAskedFor(t *testing.T) {
	secured := func(class st.Class) change {
		return func(c *company) { c.Positions[held].Class, c.Positions[held].Collateral = class, st.Some(0.5) }
	}
	noShares := func(c *company) { c.Positions[shares].Class = st.Cash }
	checkAll(t, map[string]situation{
		"none is written": {nil, []string{"Entwurf: 6 markierte"},
			[]string{"„Parameter“", "„Vorsichtsprinzip“", "„Besondere Verhältnisse“", "„Liquiditätssteuerung“",
				"„Vorjahr“", "„Einschätzung“", "!„Fonds“", "!„Sicherheiten“"}},
		"held fund":       {changes: []change{heldFund}, anywhere: []string{"„Fonds“"}},
		"collateral":      {changes: []change{secured(st.Mortgages)}, anywhere: []string{"„Sicherheiten“"}},
		"policy loans":    {changes: []change{secured(st.PolicyLoans)}, anywhere: []string{"!„Sicherheiten“"}},
		"nothing special": {changes: []change{noShares}, anywhere: []string{"!„Besondere Verhältnisse“"}},
		"written": {[]change{writes(st.ParameterTheme, "Eins.\n\nZwei.")}, []string{"Entwurf: 5"},
			[]string{"Aktuars: Eins.", "> Zwei.", "!„Parameter“"}},
		"not asked for": {changes: []change{writes(st.FundTheme, "Trotzdem.")}, anywhere: []string{"Trotzdem."}},
		"the config wins": {changes: []change{writes(st.AssessmentTheme, "Aus dem Blatt."),
			func(c *company) { c.Assessment = "Aus der Datei." }},
			anywhere: []string{"Aus der Datei.", "!Aus dem Blatt.", "!„Einschätzung“"}},
	})

	c := byHand(on(2026, time.June, 30), noShares, writes(st.ParameterTheme, "Passt."))
	c.compose(t, locale.German)
	if gaps := c.Gaps(wording.For(locale.English)); len(gaps) != 1 ||
		gaps[0] != "The report still lacks your finding on the theme Liquiditätssteuerung (sheet Feststellungen)." {
		t.Errorf("the gaps are %q", gaps)
	}
}

// The expectations are the rules of the report's form.
func TestEveryColumnHasATitleAndNoRowIsEmpty(t *testing.T) {
	_, document := byHand(heldFund, plan(100, 800), ownFunds(40), derivative(st.RateDerivative, 50, "")).compose(t,
		locale.German)
	for _, block := range document.Blocks {
		table, _ := block.(doc.Table)
		for _, column := range table.Columns {
			if column.Title == "" {
				t.Errorf("%s has a column without a title", table.Caption)
			}
		}
		for _, row := range table.Rows {
			filled := row.Style == doc.Subhead
			for _, cell := range row.Cells[1:] {
				filled = filled || cell != "" && cell != "–"
			}
			if !filled {
				t.Errorf("%s has the empty row %q", table.Caption, row.Cells[0])
			}
		}
	}
}
