package section

import (
	"math"
	"time"

	"anlagerisiko/internal/document/doc"
	"anlagerisiko/internal/files/record"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/stresstest"
)

// previousIsLastYear tells whether the earlier result lies twelve months back.
func (s *Survey) previousIsLastYear() bool {
	months := func(day time.Time) int { return 12*day.Year() + int(day.Month()) }
	return s.Previous != nil && months(s.company.AsOf)-months(s.Previous.AsOf.Time()) == 12
}

func (w *writer) previousTitle() wording.Key {
	if w.Previous != nil && !w.previousIsLastYear() {
		return "previous.title_other"
	}
	return "previous.title"
}

func (w *writer) previous() {
	defer w.finding(stresstest.PreviousTheme)
	before, now := w.Previous, w.record
	if before == nil {
		w.Say("previous.missing")
		return
	}
	w.Paragraph(w.Movement(before, now),
		w.If(before.HorizonYears != now.HorizonYears, "previous.horizon",
			args{"before": w.span(before.HorizonYears), "now": w.span(now.HorizonYears)}))
	w.bridge()

	t := w.Table("previous.table").Texts("report_column.item").
		NumbersTitled(w.Date(before.AsOf.Time()), w.Date(w.company.AsOf)).Numbers("column.change")
	t.Done(w.Comparison(t, []*record.Head{before, now}, true))

	// a file may have the fixed keys only
	known, changes := before.Parameters.Set != "", now.Parameters.Changes(&before.Parameters)
	w.shifts(w.If(!known, "previous.parameters_unknown"), w.If(known && len(changes) == 0, "previous.same_parameters"))
	if known && len(changes) > 0 {
		w.parameterChanges(before, changes)
	}
}

func (w *writer) bridge() {
	b := w.record.Bridge
	steps := []doc.Step{w.Level(w.Date(b.FromDate.Time()), float64(b.From))}
	for _, s := range b.Steps {
		if s.Amount != 0 {
			steps = append(steps, w.Change(name(w, "step", s.Name), float64(s.Amount)))
		}
	}
	if len(steps) > 1 {
		steps = append(steps, w.Level(w.Date(w.company.AsOf), float64(b.To)))
		w.Figure("ueberleitung", "previous.chart", doc.Waterfall{Axis: w.AmountAxis(), Steps: steps})
	}
}

// shifts names the classes and ratings whose share moved by more than the threshold, after the opening sentences.
func (w *writer) shifts(opening ...doc.Text) {
	before, now := w.Previous, w.record
	if len(before.Allocation) == 0 {
		w.Paragraph(opening...)
		return
	}
	items := append(
		shifted(w, "previous.class", stresstest.Classes(), before.Allocation, now.Allocation,
			func(c stresstest.Class) string { return name(w, "class", c) }),
		shifted(w, "previous.rating", ratings, before.Ratings, now.Ratings, w.rating)...)
	values := args{"points": w.Points(w.Result.Parameters.Thresholds.Shift)}
	w.Paragraph(append(opening, w.If(len(items) == 0, "previous.no_shifts", values),
		w.If(len(items) > 0, "previous.shifts", values))...)
	w.Bullets(items...)
}

func shifted[K comparable](
	w *writer, key wording.Key, order []K, before, now map[K]record.Euro, label func(K) string,
) []doc.Text {
	share := func(amounts map[K]record.Euro, k K) float64 {
		var whole record.Euro
		for _, other := range order {
			whole += amounts[other]
		}
		return ratio(float64(amounts[k]), float64(whole))
	}
	var items []doc.Text
	for _, k := range order {
		from, to := share(before, k), share(now, k)
		if math.Abs(to-from) <= w.Result.Parameters.Thresholds.Shift {
			continue
		}
		direction := wording.Key("_up")
		if to < from {
			direction = "_down"
		}
		items = append(items, w.Rich(key+direction,
			args{"name": label(k), "from": w.Percent(from, 1), "to": w.Percent(to, 1)}))
	}
	return items
}

func (w *writer) parameterChanges(before *record.Head, changes []stresstest.Change) {
	w.Say("previous.parameters", args{"count": w.Count(len(changes))})
	t := w.Table("previous.parameter_table").Texts("column.parameter")
	t.Columns = append(t.Columns, doc.Column{Title: w.Date(before.AsOf.Time())},
		doc.Column{Title: w.Date(w.company.AsOf)})
	w.ParameterChanges(t, changes)
}
