package almdoc

import (
	"math"
	"slices"

	"anlagerisiko/internal/document/doc"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/stresstest"
	"anlagerisiko/stresstest/alm"
)

// measure is a figure of each pair, for a chart of the grid.
type measure struct {
	axis  doc.Axis
	value func(*alm.Pair) float64 // NaN for none
	text  func(*alm.Pair) string
	limit stresstest.Optional
	steep bool // it falls so steeply beyond the admissible pairs that shading those too would drown all differences
}

func (w *writer) risk(title wording.Key, limit stresstest.Optional, of func(*alm.Pair) float64) measure {
	return measure{axis: w.PercentAxis(title), value: of, limit: limit, text: func(p *alm.Pair) string {
		if least := 0.001; of(p) > 0 && of(p) < least {
			return "<\u00a0" + w.Percent(least, 1)
		}
		return w.Percent(of(p), 1)
	}}
}

// grid draws a heat map, or a line if only one rule's parameter varies.
func (w *writer) grid(name string, mapCaption, lineCaption wording.Key, m measure) {
	switch {
	case len(w.asset.values) == 1:
		w.Figure(name, lineCaption, w.line(w.bonus, m), w.facts())
	case len(w.bonus.values) == 1:
		w.Figure(name, lineCaption, w.line(w.asset, m), w.facts())
	default:
		w.Figure(name, mapCaption, w.heatMap(m), w.facts())
	}
}

func (w *writer) axis(r rule) doc.Axis {
	return doc.Axis{Title: w.Text(r.key("_axis")), Format: func(x float64) string { return w.value(r, x) }}
}

// shownLabel names the pair that the document follows.
func (w *writer) shownLabel() string {
	if w.result.Best == nil {
		return w.Text("alm.shown")
	}
	return w.Text("alm.marked")
}

func (w *writer) heatMap(m measure) doc.HeatMap {
	chart := doc.HeatMap{
		X: w.axis(w.asset), Y: w.axis(w.bonus), Scale: m.axis, Cells: make([][]doc.Cell, len(w.bonus.values)),
		MarkedLabel: w.shownLabel(),
	}
	for _, x := range w.asset.values {
		chart.X.Labels = append(chart.X.Labels, chart.X.Format(x))
	}
	for _, y := range w.bonus.values {
		chart.Y.Labels = append(chart.Y.Labels, chart.Y.Format(y))
	}
	for i, p := range w.result.Grid {
		// Where all pairs fail, hatching would tell none apart.
		cell := doc.Cell{Value: m.value(&p), Text: m.text(&p), Flagged: !p.Admissible &&
			w.result.Best != nil, Marked: p == w.result.Projection.Pair}
		if cell.Flagged {
			chart.FlaggedLabel = w.Text(w.byLimits("flagged"), w.facts())
			if m.steep {
				cell.Value = math.NaN()
			}
		}
		row := i % len(w.bonus.values)
		chart.Cells[row] = append(chart.Cells[row], cell)
	}
	return chart
}

func (w *writer) line(varied rule, m measure) doc.Lines {
	chart := doc.Lines{X: w.axis(varied), Y: m.axis}
	for _, admissible := range []bool{true, false} {
		series := doc.Series{Name: w.Text(w.byLimits("flagged"), w.facts()), X: varied.values}
		if admissible {
			series.Name = w.Text("alm.unflagged")
		}
		for i, p := range w.result.Grid {
			series.Y = append(series.Y, math.NaN())
			if value := m.value(&p); p.Admissible == admissible && !math.IsNaN(value) {
				series.Y[i], series.Points = value, true
			}
		}
		if series.Points {
			chart.Series = append(chart.Series, series)
		}
	}
	chart.XMarks = []doc.Mark{{Label: w.shownLabel(),
		Value: varied.values[slices.Index(w.result.Grid, w.result.Projection.Pair)]}}
	if m.limit.Given {
		chart.YMarks = []doc.Mark{{Label: w.Text("alm.limit"), Value: m.limit.Value}}
	}
	return chart
}
