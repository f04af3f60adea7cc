package annex

import (
	"math"
	"slices"

	"anlagerisiko/internal/document/doc"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/report/internal/recap"
	"anlagerisiko/report/internal/survey"
)

func limits(w *survey.Writer) {
	w.Say("limits.intro")
	heatMap(w)
	restsOn(w)
}

func restsOn(w *survey.Writer) {
	t := w.Table("limits.rests_table").Texts("report_column.item").Numbers("report_column.contribution",
		"report_column.without")
	for _, s := range recap.Supports(w.Record) {
		label := recap.Capital(w.Text("rests." + s.Key))
		if s.Unknown {
			t.Row(label, w.Text("hidden.unknown"))
		} else if survey.Some(s.Amount) {
			t.Row(label, w.Signed(s.Amount), w.Surplus(w.Result.Base.Surplus-s.Amount))
		}
	}
	if len(t.Rows) > 0 {
		t.Done(w.Rich("limits.rests"))
	}
}

// heatMap leaves out an axis that moves next to nothing, and is itself left out if neither moves.
func heatMap(w *survey.Writer) {
	m, base := w.Analysis.Map, w.Result.Parameters.Base
	equityMoves, rateMoves := movingAxes(m.Surplus)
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

// movingAxes tells which axes of the map matter: those that move the surplus by more than a twentieth of what the
// other does.
func movingAxes(surplus [][]float64) (equity, rate bool) {
	var byEquity, byRate float64
	for _, row := range surplus {
		for x, value := range row {
			byEquity, byRate = max(byEquity, math.Abs(value-row[0])), max(byRate, math.Abs(value-surplus[0][x]))
		}
	}
	return byEquity > byRate/20, byRate > byEquity/20
}
