package section

import (
	"slices"
	"strings"

	"anlagerisiko/internal/document/compose"
	"anlagerisiko/internal/document/doc"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/stresstest"
)

func (w *writer) limits() {
	a, base, e := w.Analysis, w.Result.Parameters.Base, &w.Analysis.Exposures
	w.Say("limits.intro")
	w.Bullets(
		w.limit("limits.equity", a.EquityLimit, e.Equity, w.bearableFall(), w.ShortPercent(base.Equity, 2)),
		compose.Sentences(w.limit("limits.rate", a.RateLimit, e.Rate, w.bearableRise(), w.Points(base.Rate)),
			w.If(e.AtBook > 0, "limits.rate_held", args{"share": w.Percent(ratio(e.AtBook, e.Assets), 1)}),
			w.Rich("limits.falling_rates")),
	)
	w.heatMap()
	w.restsOn()
	w.ownScenarios()
}

func (w *writer) bearableFall() string {
	return w.ShortPercent(compose.Down(w.Analysis.EquityLimit.Shock.Value, compose.EquityStep), 2)
}

func (w *writer) bearableRise() string {
	return w.Points(compose.Down(w.Analysis.RateLimit.Shock.Value, compose.RateStep))
}

func (w *writer) restsOn() {
	t := w.Table("limits.rests_table").Texts("report_column.item").Numbers("report_column.contribution",
		"report_column.without")
	for _, s := range compose.Supports(w.record) {
		label := compose.Capital(w.Text("rests." + s.Key))
		if s.Unknown {
			t.Row(label, w.Text("hidden.unknown"))
		} else if some(s.Amount) {
			t.Row(label, w.Signed(s.Amount), w.Surplus(w.Result.Base.Surplus-s.Amount))
		}
	}
	if len(t.Rows) > 0 {
		t.Done(w.Rich("limits.rests"))
	}
}

// limit says what a shock reaches, and then where its limit lies.
func (w *writer) limit(key wording.Key, l stresstest.Limit, e stresstest.Exposure, shock, base string) doc.Text {
	derivatives := some(e.Long) || some(e.Short)
	if !some(e.Physical) && !derivatives {
		return w.Rich(key + "_reach_none")
	}
	reach, finding := key+"_reach", key+"_limit"
	if derivatives {
		reach += "_derivatives"
	}
	switch {
	case l.Without < 0:
		finding += "_short"
	case !l.Shock.Given:
		finding += "_none"
	}
	values := args{"share": w.Percent(ratio(e.Physical, w.Analysis.Exposures.Assets), 1), "shock": shock, "base": base,
		"amount": w.Money(-l.Without)}
	return compose.Sentences(w.Rich(reach, values), w.Rich(finding, values))
}

// heatMap leaves out an axis that moves nothing, and is itself left out if neither does.
func (w *writer) heatMap() {
	m, base := w.Analysis.Map, w.Result.Parameters.Base
	var equityMoves, rateMoves bool
	for _, row := range m.Surplus {
		for x, surplus := range row {
			equityMoves, rateMoves = equityMoves || surplus != row[0], rateMoves || surplus != m.Surplus[0][x]
		}
	}
	cell := func(x, y int) doc.Cell {
		surplus := m.Surplus[y][x]
		return doc.Cell{Value: w.InUnit(surplus), Text: w.Surplus(surplus), Flagged: surplus < 0,
			Marked: m.Equity[x] == base.Equity && m.Rate[y] == base.Rate}
	}
	equity, rate := doc.Axis{Title: w.Text("shock.equity")}, doc.Axis{Title: w.Text("limits.rate_axis")}
	if w.Analysis.Exposures.AtBook > 0 {
		rate.Title = w.Text("limits.rate_axis_partial")
	}
	for _, fall := range m.Equity {
		equity.Labels = append(equity.Labels, w.ShortPercent(fall, 1))
	}
	rows, column := make([][]doc.Cell, len(m.Rate)), make([]doc.Cell, len(m.Rate))
	for y, rise := range m.Rate {
		rate.Labels = append(rate.Labels, w.Number(100*rise, 2))
		for x := range m.Equity {
			rows[y] = append(rows[y], cell(x, y))
		}
		column[y] = cell(slices.Index(m.Equity, base.Equity), y)
	}
	chart := doc.HeatMap{X: equity, Y: rate, Cells: rows, Scale: w.AmountAxis(), MarkedLabel: w.Text("limits.marked")}
	caption := wording.Key("limits.chart")
	switch {
	case !equityMoves && !rateMoves:
		return
	case !rateMoves:
		caption, chart.Y, chart.Cells = "limits.equity_chart", doc.Axis{},
			[][]doc.Cell{rows[slices.Index(m.Rate, base.Rate)]}
	case !equityMoves:
		caption, chart.X, chart.Y, chart.Cells = "limits.rate_chart", rate, doc.Axis{}, [][]doc.Cell{column}
	}
	if slices.ContainsFunc(slices.Concat(chart.Cells...), func(c doc.Cell) bool { return c.Flagged }) {
		chart.FlaggedLabel = w.Text("limits.flagged")
	}
	w.Figure("belastung", caption, chart)
}

func (w *writer) ownScenarios() {
	own := w.Analysis.Own
	if len(own) == 0 {
		return
	}
	failed := 0
	t := w.Table("limits.own_table").Texts("column.scenario", "column.assumptions").Numbers("column.loss",
		"figure.surplus_short")
	row := func(style doc.RowStyle, name string, s *stresstest.ScenarioResult) {
		t.Styled(style, name, w.assumptions(s.Crisis.Scenario), w.Amount(s.Loss.Total()), w.Surplus(s.Surplus))
	}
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
