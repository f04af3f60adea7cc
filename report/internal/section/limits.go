package section

import (
	"strings"

	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/report/internal/compose"
	"anlagerisiko/report/internal/doc"
	"anlagerisiko/stresstest"
)

func (w *writer) limits() {
	a, base := w.Analysis, w.Result.Parameters.Base
	w.Paragraph(
		w.Rich("limits.intro"),
		w.limit("limits.equity", a.EquityLimit, base.Equity, compose.EquityStep, func(x float64) string { return w.ShortPercent(x, 2) }),
		w.limit("limits.rate", a.RateLimit, base.Rate, compose.RateStep, w.Points),
	)
	w.Figure("belastung", "limits.chart", w.heatMap())
	w.ownScenarios()
}

func (w *writer) limit(key wording.Key, l stresstest.Limit, base, step float64, format func(float64) string) doc.Text {
	values := args{"shock": format(compose.Down(l.Shock.Value, step)), "base": format(base), "amount": w.Money(-l.Without)}
	switch {
	case l.Without < 0:
		key += "_always"
	case !l.Shock.Given:
		key += "_never"
	case l.Shock.Value < base:
		key += "_below"
	}
	return w.Rich(key, values)
}

func (w *writer) heatMap() doc.HeatMap {
	m, base := w.Analysis.Map, w.Result.Parameters.Base
	chart := doc.HeatMap{
		X: doc.Axis{Title: w.Text("shock.equity")}, Y: doc.Axis{Title: w.Text("limits.rate_axis")}, Scale: w.AmountAxis(),
		FlaggedLabel: w.Text("limits.flagged"), MarkedLabel: w.Text("limits.marked"),
	}
	for _, equity := range m.Equity {
		chart.X.Labels = append(chart.X.Labels, w.ShortPercent(equity, 1))
	}
	for y, rate := range m.Rate {
		chart.Y.Labels = append(chart.Y.Labels, w.Number(100*rate, 2))
		var row []doc.Cell
		for x, surplus := range m.Surplus[y] {
			row = append(row, doc.Cell{
				Value: w.InUnit(surplus), Text: w.Surplus(surplus), Flagged: surplus < 0, Marked: m.Equity[x] == base.Equity && rate == base.Rate,
			})
		}
		chart.Cells = append(chart.Cells, row)
	}
	return chart
}

func (w *writer) ownScenarios() {
	own := w.Analysis.Own
	if len(own) == 0 {
		return
	}
	failed := 0
	t := w.Table("limits.own_table").Texts("column.scenario", "column.assumptions").Numbers("figure.loss", "figure.surplus_short")
	row := func(style doc.RowStyle, name string, s *stresstest.ScenarioResult) {
		t.Styled(style, name, w.assumptions(s.Crisis.Scenario), w.Amount(s.Loss.Total()), w.Surplus(s.Surplus))
	}
	row(doc.Normal, w.Text("limits.marked"), &w.Result.Base)
	for i := range own {
		row(doc.Normal, own[i].Crisis.Name, &own[i])
		if own[i].Surplus < 0 {
			failed++
		}
	}
	finding := w.Rich("limits.own_passed", args{"count": w.Count(len(own))})
	if failed > 0 {
		finding = w.Rich("limits.own_failed", args{"count": w.Count(failed)})
	}
	w.Paragraph(w.Rich("limits.own", args{"count": w.Count(len(own))}), finding)
	t.Done(w.Rich("limits.own_note"))
}

func (w *writer) assumptions(s stresstest.Scenario) string {
	var items []string
	add := func(key wording.Key, size float64, text string) {
		if size != 0 {
			items = append(items, w.Text(key, args{"count": text}))
		}
	}
	fall := func(key wording.Key, x float64) { add(key, x, signed(-x, w.ShortPercent(max(x, -x), 2))) }
	fall("assume.equity", s.Equity)
	fall("assume.property", s.Property)
	add("assume.rate", s.Rate, signed(s.Rate, w.Points(max(s.Rate, -s.Rate))))
	fall("assume.bond_price", s.BondPrice)
	add("assume.spread", s.Spread, w.Short(s.Spread, 2))
	fall("assume.currency", s.Currency)
	add("assume.downgrade", float64(s.Downgrade), w.Count(s.Downgrade))
	if len(items) == 0 {
		return w.Text("assume.nothing")
	}
	return strings.Join(items, ", ")
}

// signed puts the sign of x before the text of its size.
func signed(x float64, size string) string {
	if x < 0 {
		return "−" + size
	}
	return "+" + size
}
