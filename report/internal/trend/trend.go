// Package trend composes the quarterly risk report from the stored results of several runs.
package trend

import (
	"cmp"
	"slices"

	"anlagerisiko/internal/document/compose"
	"anlagerisiko/internal/document/doc"
	"anlagerisiko/internal/document/part"
	"anlagerisiko/internal/files/record"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/report/internal/recap"
	"anlagerisiko/stresstest"
)

// The most dates that fit into the table and into the charts. The table for Excel has all.
const (
	tableDates = 6
	chartDates = 9
)

type args = wording.Args

// Series is the runs of one company, sorted by date. It has at least one.
type Series struct {
	Runs    []*record.Head
	Restore part.Restorer // may be nil
}

type writer struct {
	*compose.Builder
	runs   []*record.Head
	latest *record.Head
	parts  map[*record.Head][]part.Part // the further sections of each run
}

func (s Series) writer(words *wording.Wording) *writer {
	w := &writer{Builder: compose.New(words, ""), runs: s.Runs, latest: s.Runs[len(s.Runs)-1]}
	w.Unit, w.parts = unitOf(w.latest), map[*record.Head][]part.Part{}
	if s.Restore != nil {
		for _, h := range s.Runs {
			w.parts[h] = s.Restore(h)
		}
	}
	return w
}

func (w *writer) withParts(runs ...*record.Head) []recap.Run {
	all := make([]recap.Run, len(runs))
	for i, h := range runs {
		all[i] = recap.Run{Head: h, Parts: w.parts[h]}
	}
	return all
}

func (w *writer) points(h *record.Head) []compose.Point {
	return recap.Points(w.Builder, h, w.parts[h])
}

// Compose writes the report.
func (s Series) Compose(words *wording.Wording) (doc.Document, error) {
	w, runs := s.writer(words), s.Runs
	front := w.front()
	w.Section("trend.state", func() { w.state(front) })
	if len(runs) > 1 {
		w.Section("trend.course", w.course)
	}
	w.Section("trend.figures", w.figures)
	if len(runs) > 1 {
		w.Section("trend.risks", w.risks)
		w.caveats()
		w.limits()
	}
	return w.Finish(front)
}

// front has the company as its first subtitle, by which a later run tells whose trend lies in a folder.
func (w *writer) front() doc.Document {
	period := wording.Key("trend.period")
	if len(w.runs) == 1 {
		period = "trend.single"
	}
	title := w.Text("trend.title")
	return doc.Document{
		Name: "trend", Kicker: w.Text("trend.kicker"), Title: title, Date: w.latest.AsOf.Time(),
		Subtitle: []string{w.latest.Company, w.Text(period, args{"from": w.date(w.runs[0]), "to": w.date(w.latest)})},
		Header:   [2]string{w.latest.Company, title},
	}
}

// unitOf is the unit of the run's own report. A result of release 1.0.0 has no balance sheet to tell it by.
func unitOf(h *record.Head) compose.Unit {
	if b := h.BalanceSheet; b != nil {
		return compose.UnitFor(float64(b.Investments + b.UnitLinkedAssets + b.Intangibles + b.OtherAssets))
	}
	assets := 0.0
	for _, class := range stresstest.Classes() {
		assets += float64(h.Allocation[class])
	}
	return compose.UnitFor(max(assets, float64(h.Scenarios.Base.Required)))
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

// state is the first page: the latest verdict with all that its own first page said, and the last change.
func (w *writer) state(front doc.Document) {
	h, points := w.latest, w.points(w.latest)
	date := args{"date": w.date(h)}
	recap.Lead(w.Builder, h, points, compose.Sentences(
		w.Rich("trend.standing", date, args{"standing": w.Standing(float64(h.Scenarios.Base.Surplus))}),
		w.If(h.Verdict != stresstest.VerdictPassed, "trend.standing_memory",
			args{"standing": w.Standing(float64(h.Scenarios.Memory.Surplus))}),
	))
	w.Paragraph(w.If(!recap.Gauged(h), "trend.old_result", date))
	if len(w.runs) > 1 {
		lastTwo := w.withParts(w.runs[len(w.runs)-2:]...)
		w.Paragraph(recap.Movement(w.Builder, lastTwo[0], lastTwo[1]))
	}
	further := recap.FillPage(w.Builder, front, points, func() string { return w.Text("trend.next_page") })
	w.Add(doc.PageBreak{})
	w.Bullets(further...)
}

func (w *writer) course() {
	runs, cut := w.last(chartDates)
	w.history()
	w.Paragraph(w.Rich("trend.figures_text"), w.breaks(),
		w.when("trend.no_margin", func(h *record.Head) bool { return h.RollForward.SolvencyMargin == 0 }), cut)
	w.Figure("ueberdeckung", "trend.surplus_chart", w.surplusChart(runs))
	w.gaugeChart("stille-lasten", "trend.hidden_chart", runs, w.AmountAxis(), recap.HiddenToday,
		recap.HiddenStressed, recap.OwnFundsToday)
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
	low := slices.MinFunc(w.runs, func(a, b *record.Head) int {
		return cmp.Compare(a.Scenarios.Base.Surplus, b.Scenarios.Base.Surplus)
	})
	w.Paragraph(passes,
		w.when("trend.memory_failed", func(h *record.Head) bool { return h.Verdict == stresstest.VerdictFailed }),
		w.Rich("trend.lowest", args{"date": w.date(low), "standing": w.Standing(float64(low.Scenarios.Base.Surplus))}))
}

func (w *writer) dateColumns(t *compose.Table, runs []*record.Head) *compose.Table {
	for _, h := range runs {
		t.NumbersTitled(w.date(h))
	}
	return t
}

func (w *writer) figures() {
	runs, cut := w.last(tableDates)
	t := w.dateColumns(w.Table("trend.table").Texts("report_column.item"), runs)
	t.Done(recap.Comparison(w.Builder, t, w.withParts(runs...), false), cut)
}

// breaks names what changed in method, parameters and the funds' book shares from one run to the next, since that
// breaks the series.
func (w *writer) breaks() doc.Text {
	const named = 5
	var methods, shares, parameters doc.Text
	for i, h := range w.runs[1:] {
		before, date := w.runs[i], args{"date": w.date(h)}
		methods = compose.Sentences(methods,
			w.If(h.Method != before.Method, "trend.changed_method", date,
				args{"from": w.Count(int(before.Method)), "to": w.Count(int(h.Method))}))
		if h != w.latest { // the first page has the last change
			shares = compose.Sentences(shares, recap.ShareChanges(w.Builder, before, h))
		}
		if h.Parameters.Set == "" || before.Parameters.Set == "" {
			continue
		}
		var keys []string
		for _, c := range h.Parameters.Changes(&before.Parameters) {
			keys = append(keys, c.Key)
		}
		if len(keys) > named+1 {
			keys = append(keys[:named], w.Text("trend.more_parameters", args{"count": w.Count(len(keys) - named)}))
		}
		parameters = compose.Sentences(parameters,
			w.If(len(keys) > 0, "trend.changed_parameters", date, args{"list": w.Join(keys)}))
	}
	parameters = compose.Sentences(parameters,
		w.when("trend.parameters_unknown", func(h *record.Head) bool { return h.Parameters.Set == "" }))
	renamed := w.when("trend.other_company", func(h *record.Head) bool { return h.Company != w.latest.Company })
	return compose.Sentences(renamed, methods, shares, parameters, w.If(len(parameters) == 0, "trend.same_parameters"))
}

func (w *writer) risks() {
	runs, _ := w.last(chartDates)
	largest := recap.LargestLosses(w.Builder, w.latest)
	w.Paragraph(w.If(len(largest) > 0, "trend.risks_text", args{"date": w.date(w.latest)}), largest)
	w.Figure("verluste", "trend.loss_chart", w.lossChart(runs))
}

// limits has a chart for each limit that some run reaches.
func (w *writer) limits() {
	runs, _ := w.last(chartDates)
	some := func(match func(*record.Head) bool) bool { return slices.ContainsFunc(runs, match) }
	equity := some(func(h *record.Head) bool { return equityLimit(h).bearable > 0 })
	rate := some(func(h *record.Head) bool { return rateLimit(h).bearable > 0 })
	lapse := some(func(h *record.Head) bool { return recap.BearableLapse.Value(h) > 0 })
	if !equity && !rate && !lapse {
		return
	}
	gaps := some(func(h *record.Head) bool {
		return equity && !(equityLimit(h).bearable > 0) || rate && !(rateLimit(h).bearable > 0)
	})
	w.Section("limits.title", func() {
		w.Paragraph(w.Rich("limits.intro"), w.If(rate, "trend.rate_note"), w.If(gaps, "trend.limit_gaps"))
		if lapse {
			w.gaugeChart("storno", "trend.lapse_chart", runs, w.PercentAxis("report_column.lapse"),
				recap.BearableLapse)
		}
		if equity {
			w.Figure("aktiengrenze", "trend.equity_chart",
				w.limitChart(runs, w.PercentAxis("shock.equity"), equityLimit))
		}
		if rate {
			points := doc.Axis{Title: w.Text("shock.rate"), Format: func(x float64) string { return w.Short(100*x, 2) }}
			w.Figure("zinsgrenze", "trend.rate_chart", w.limitChart(runs, points, rateLimit))
		}
	})
}
