// Package trend composes the quarterly risk report from the stored results of several runs.
package trend

import (
	"cmp"
	"slices"

	"anlagerisiko/internal/files/record"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/report/internal/compose"
	"anlagerisiko/report/internal/doc"
	"anlagerisiko/stresstest"
)

// The most dates that fit into the table and into the charts. The table for Excel has all.
const (
	tableDates = 6
	chartDates = 9
)

type args = wording.Args

type writer struct {
	*compose.Builder
	runs   []*record.Head
	latest *record.Head
}

// Compose writes the report on runs that are sorted by date.
func Compose(runs []*record.Head, words *wording.Wording) (doc.Document, error) {
	w := &writer{Builder: compose.New(words, ""), runs: runs, latest: runs[len(runs)-1]}
	assets := 0.0
	for _, class := range stresstest.Classes() {
		assets += float64(w.latest.Allocation[class])
	}
	w.Unit = compose.UnitFor(max(assets, float64(w.latest.Scenarios.Base.Required)))

	w.Section("trend.state", w.state)
	w.Section("trend.figures", w.figures)
	w.Section("trend.risks", w.risks)
	w.Section("limits.title", w.limits)

	period := wording.Key("trend.period")
	if len(runs) == 1 {
		period = "trend.single"
	}
	title := w.Text("trend.title")
	return w.Finish(doc.Document{
		Name: "trend", Kicker: w.Text("trend.kicker"), Title: title, Date: w.latest.AsOf.Time(),
		Subtitle: []string{w.latest.Company, w.Text(period, args{"from": w.date(runs[0]), "to": w.date(w.latest)})},
		Header:   [2]string{w.latest.Company, title},
	})
}

func (w *writer) date(h *record.Head) string { return w.Date(h.AsOf.Time()) }

// last gives the latest n runs, and a sentence if that leaves some out.
func (w *writer) last(n int) ([]*record.Head, doc.Text) {
	if len(w.runs) <= n {
		return w.runs, nil
	}
	return w.runs[len(w.runs)-n:], w.Rich("trend.latest_only", args{"count": w.Count(n)})
}

// when says a sentence about the dates of the runs that match, if there are any.
func (w *writer) when(key wording.Key, match func(*record.Head) bool) doc.Text {
	var dates []string
	for _, h := range w.runs {
		if match(h) {
			dates = append(dates, w.date(h))
		}
	}
	if len(dates) == 0 {
		return nil
	}
	return w.Rich(key, args{"list": w.Join(dates)})
}

func (w *writer) state() {
	base := w.latest.Scenarios.Base
	w.Add(doc.Callout{Tone: compose.Tone(w.latest.Verdict), Title: w.Verdict(w.latest), Text: w.Rich("trend.latest", args{
		"date": w.date(w.latest), "standing": w.Standing(float64(base.Surplus)), "cover": w.Cover(float64(base.Available), float64(base.Required)),
	})})
	if len(w.runs) > 1 {
		w.Paragraph(w.Movement(w.latest.BridgeFrom(w.runs[len(w.runs)-2])))
		w.history()
	}
	runs, cut := w.last(chartDates)
	w.Paragraph(cut)
	w.Figure("ueberdeckung", "trend.surplus_chart", w.surplusChart(runs))
	w.Figure("bedeckung", "trend.cover_chart", w.coverChart(runs))
}

func (w *writer) history() {
	failed := func(h *record.Head) bool { return h.Verdict != stresstest.VerdictPassed }
	count := args{"count": w.Count(len(w.runs))}
	passes := w.when("trend.some_failed", failed)
	if passes == nil {
		passes = w.Rich("trend.all_passed", count)
	} else if !slices.ContainsFunc(w.runs, func(h *record.Head) bool { return !failed(h) }) {
		passes = w.Rich("trend.none_passed", count)
	}
	low := slices.MinFunc(w.runs, func(a, b *record.Head) int { return cmp.Compare(a.Scenarios.Base.Surplus, b.Scenarios.Base.Surplus) })
	w.Paragraph(passes,
		w.when("trend.memory_failed", func(h *record.Head) bool { return h.Verdict == stresstest.VerdictFailed }),
		w.Rich("trend.lowest", args{"date": w.date(low), "standing": w.Standing(float64(low.Scenarios.Base.Surplus))}))
}

func (w *writer) figures() {
	w.Paragraph(w.Rich("trend.figures_text"), w.parameters(),
		w.when("trend.no_margin", func(h *record.Head) bool { return h.RollForward.SolvencyMargin == 0 }),
		w.when("trend.warnings", func(h *record.Head) bool { return len(h.Warnings) > 0 }))
	runs, cut := w.last(tableDates)
	t := w.Table("trend.table").Texts("")
	for _, h := range runs {
		t.NumbersTitled(w.date(h))
	}
	w.Comparison(t, runs, false)
	t.Done(w.Rich("figure.limits_note"), cut)
}

// parameters names what changed from one run to the next, since that breaks the series.
func (w *writer) parameters() doc.Text {
	const named = 5
	var sentences []doc.Text
	for i, h := range w.runs[1:] {
		var keys []string
		for _, c := range h.Parameters.Changes(&w.runs[i].Parameters) {
			keys = append(keys, c.Key)
		}
		if len(keys) > named+1 {
			keys = append(keys[:named], w.Text("trend.more_parameters", args{"count": w.Count(len(keys) - named)}))
		}
		if len(keys) > 0 {
			sentences = append(sentences, w.Rich("trend.changed_parameters", args{"date": w.date(h), "list": w.Join(keys)}))
		}
	}
	if len(sentences) == 0 && len(w.runs) > 1 {
		return w.Rich("trend.same_parameters")
	}
	return compose.Sentences(sentences...)
}

func (w *writer) risks() {
	runs, _ := w.last(chartDates)
	main := slices.MaxFunc(losses(w.latest), func(a, b loss) int { return cmp.Compare(a.amount, b.amount) })
	w.Say("trend.risks_text", args{"date": w.date(w.latest), "risk": w.Text("the_risk." + main.risk), "amount": w.Money(float64(main.amount))})
	w.Figure("verluste", "trend.loss_chart", w.lossChart(runs))
}

func (w *writer) limits() {
	runs, _ := w.last(chartDates)
	var gaps doc.Text
	if slices.ContainsFunc(runs, func(h *record.Head) bool {
		r := h.Reverse
		return r.Equity == nil || r.Rate == nil || r.WithoutEquity < 0 || r.WithoutRate < 0
	}) {
		gaps = w.Rich("trend.limit_gaps")
	}
	w.Paragraph(w.Rich("limits.intro"), gaps)
	w.Figure("aktiengrenze", "trend.equity_chart", w.limitChart(runs, w.PercentAxis("shock.equity"), equityLimit))
	points := doc.Axis{Title: w.Text("shock.rate"), Format: func(x float64) string { return w.Short(100*x, 2) }}
	w.Figure("zinsgrenze", "trend.rate_chart", w.limitChart(runs, points, rateLimit))
}
