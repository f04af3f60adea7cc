package trend

import (
	"math"

	"anlagerisiko/internal/files/record"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/report/internal/compose"
	"anlagerisiko/report/internal/doc"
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
	for i, key := range compose.ScenarioKeys {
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

func (w *writer) coverChart(runs []*record.Head) doc.Lines {
	chart := w.overTime(runs, w.PercentAxis("figure.cover_base"))
	chart.Series = []doc.Series{w.series(runs, "scenario.base", cover)}
	chart.YMarks = []doc.Mark{{Label: w.Text("trend.cover_line"), Value: 1}}
	return chart
}

type loss struct {
	risk   wording.Key
	amount record.Euro
}

func losses(h *record.Head) []loss {
	l := h.Scenarios.Base.Loss
	return []loss{{"equity", l.Equity}, {"property", l.Property}, {"rate", l.Rate}, {"spread", l.Spread}, {"default", l.Default}}
}

func (w *writer) lossChart(runs []*record.Head) doc.Bars {
	chart := doc.Bars{Axis: w.AmountAxis()}
	for _, h := range runs {
		total := h.Scenarios.Base.Loss.Total + h.Scenarios.Base.Loss.Relief
		bar := doc.Bar{Label: w.date(h), Note: w.Amount(float64(total))}
		for _, l := range losses(h) {
			bar.Segments = append(bar.Segments, doc.Segment{Name: w.Text("step." + l.risk), Value: w.InUnit(float64(l.amount))})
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
