package section

import (
	"math"

	"anlagerisiko/internal/files/record"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/report/internal/doc"
	"anlagerisiko/stresstest"
)

func (w *writer) previousTitle() wording.Key {
	if w.Previous != nil && w.Previous.AsOf.Time().Year()*12+int(w.Previous.AsOf.Time().Month())+12 !=
		w.company.AsOf.Year()*12+int(w.company.AsOf.Month()) {
		return "previous.title_other"
	}
	return "previous.title"
}

func (w *writer) previous() {
	before, now := w.Previous, w.Record
	if before == nil {
		w.Gap("previous.gap")
		return
	}
	verdict := w.Rich("previous.same_verdict")
	if before.Verdict != now.Verdict {
		verdict = w.Rich("previous.other_verdict", args{"verdict": w.Verdict(before)})
	}
	var horizon doc.Text
	if before.HorizonYears != now.HorizonYears {
		horizon = w.Rich("previous.horizon", args{"before": w.span(before.HorizonYears), "now": w.span(now.HorizonYears)})
	}
	w.Paragraph(w.Movement(now.Bridge), verdict, horizon)

	t := w.Table("previous.table").Texts("").NumbersTitled(w.Date(before.AsOf.Time()), w.Date(w.company.AsOf)).Numbers("column.change")
	w.Comparison(t, []*record.Head{before, now}, true)
	t.Done(w.Rich("figure.limits_note"))
	w.Figure("ueberleitung", "previous.chart", w.bridge())
	w.shifts()

	if before.Parameters.Set == "" { // a result file with the fixed keys only
		w.Say("previous.parameters_unknown")
	} else if changes := now.Parameters.Changes(&before.Parameters); len(changes) == 0 {
		w.Say("previous.same_parameters")
	} else {
		w.parameterChanges(before, changes)
	}
}

func (w *writer) bridge() doc.Waterfall {
	b := w.Record.Bridge
	steps := []doc.Step{w.Level(w.Date(b.FromDate.Time()), float64(b.From))}
	for _, s := range b.Steps {
		steps = append(steps, w.Change(name(w, "step", s.Name), float64(s.Amount)))
	}
	return doc.Waterfall{Axis: w.AmountAxis(), Steps: append(steps, w.Level(w.Date(w.company.AsOf), float64(b.To)))}
}

// shifts names the classes and ratings whose share moved by more than the threshold.
func (w *writer) shifts() {
	before, now := w.Previous, w.Record
	if len(before.Allocation) == 0 {
		return
	}
	items := append(
		shifted(w, "previous.class", stresstest.Classes(), before.Allocation, now.Allocation, func(c stresstest.Class) string { return name(w, "class", c) }),
		shifted(w, "previous.rating", ratings, before.Ratings, now.Ratings, w.rating)...)
	values := args{"points": w.Points(w.Result.Parameters.Thresholds.Shift)}
	if len(items) == 0 {
		w.Say("previous.no_shifts", values)
		return
	}
	w.Say("previous.shifts", values)
	w.Bullets(items...)
}

func shifted[K comparable](w *writer, key wording.Key, order []K, before, now map[K]record.Euro, label func(K) string) []doc.Text {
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
		items = append(items, w.Rich(key+direction, args{"name": label(k), "from": w.Percent(from, 1), "to": w.Percent(to, 1)}))
	}
	return items
}

func (w *writer) parameterChanges(before *record.Head, changes []stresstest.Change) {
	w.Say("previous.parameters", args{"count": w.Count(len(changes))})
	t := w.Table("previous.parameter_table").Texts("column.parameter")
	t.Columns = append(t.Columns, doc.Column{Title: w.Date(before.AsOf.Time())}, doc.Column{Title: w.Date(w.company.AsOf)})
	w.ParameterChanges(t, changes)
}
