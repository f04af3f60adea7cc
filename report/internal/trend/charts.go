package trend

import (
	"math"
	"slices"

	"anlagerisiko/internal/document/doc"
	"anlagerisiko/internal/files/record"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/report/internal/recap"
	"anlagerisiko/stresstest"
)

// overTime starts a line chart with a tick for each run.
func (w *writer) overTime(runs []*record.Head, y doc.Axis) doc.Lines {
	chart := doc.Lines{Y: y}
	for _, h := range runs {
		chart.X.Labels = append(chart.X.Labels, w.date(h))
	}
	return chart
}

func (w *writer) series(runs []*record.Head, name wording.Key, value func(*record.Head) float64) doc.Series {
	s := doc.Series{Name: w.Text(name), Points: true}
	for i, h := range runs {
		s.X, s.Y = append(s.X, float64(i)), append(s.Y, value(h))
	}
	return s
}

func (w *writer) surplusChart(runs []*record.Head) doc.Lines {
	chart := w.overTime(runs, w.AmountAxis())
	chart.YMarks = []doc.Mark{{Label: w.Text("trend.cover_line")}}
	for i, key := range recap.ScenarioKeys {
		chart.Series = append(chart.Series, w.series(runs, key, func(h *record.Head) float64 {
			return w.InUnit(float64(h.Scenarios.All()[i].Surplus))
		}))
	}
	return chart
}

// cover is Ist over Soll in the base scenario; NaN if nothing is required.
func cover(h *record.Head) float64 {
	if base := h.Scenarios.Base; base.Required > 0 {
		return float64(base.Available / base.Required)
	}
	return math.NaN()
}

// gaugeChart draws gauges of one unit, unless no run has the first.
func (w *writer) gaugeChart(
	name string, caption wording.Key, runs []*record.Head, y doc.Axis, gauges ...recap.Gauge,
) {
	if !slices.ContainsFunc(runs, func(h *record.Head) bool { return !math.IsNaN(gauges[0].Value(h)) }) {
		return
	}
	chart := w.overTime(runs, y)
	chart.YMarks = []doc.Mark{{}} // the scale starts at zero
	for _, g := range gauges {
		chart.Series = append(chart.Series, w.series(runs, g.Label, func(h *record.Head) float64 {
			if g.Ratio {
				return g.Value(h)
			}
			return w.InUnit(g.Value(h))
		}))
	}
	w.Figure(name, caption, chart)
}

func (w *writer) lossChart(runs []*record.Head) doc.Bars {
	chart := doc.Bars{Axis: w.AmountAxis()}
	for _, h := range runs {
		total := h.Scenarios.Base.Loss.Total + h.Scenarios.Base.Loss.Relief
		bar := doc.Bar{Label: w.date(h), Note: w.Amount(float64(total))}
		for _, cause := range stresstest.Causes() {
			amount := w.InUnit(float64(h.Scenarios.Base.Loss.Of(cause)))
			bar.Segments = append(bar.Segments, doc.Segment{Name: w.Text("step." + wording.Key(cause)), Value: amount})
		}
		chart.Bars = append(chart.Bars, bar)
	}
	return chart
}

// limit is the bearable shock of a run beside the base scenario's.
type limit struct{ bearable, base float64 }

// newLimit gives 0 where the run fails without the shock, and NaN where no shock makes it fail.
func newLimit(shock *float64, without record.Euro, base float64) limit {
	switch {
	case without < 0:
		return limit{0, base}
	case shock == nil:
		return limit{math.NaN(), base}
	}
	return limit{*shock, base}
}

func equityLimit(h *record.Head) limit {
	return newLimit(h.Reverse.Equity, h.Reverse.WithoutEquity, h.Scenarios.Base.Shocks.Equity)
}

func rateLimit(h *record.Head) limit {
	return newLimit(h.Reverse.Rate, h.Reverse.WithoutRate, h.Scenarios.Base.Shocks.Rate)
}

func (w *writer) limitChart(runs []*record.Head, y doc.Axis, of func(*record.Head) limit) doc.Lines {
	chart := w.overTime(runs, y)
	chart.Series = []doc.Series{
		w.series(runs, "trend.limit", func(h *record.Head) float64 { return of(h).bearable }),
		w.series(runs, "scenario.base", func(h *record.Head) float64 { return of(h).base }),
	}
	return chart
}
