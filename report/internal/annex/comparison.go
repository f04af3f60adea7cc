package annex

import (
	"math"

	"anlagerisiko/internal/document/doc"
	"anlagerisiko/internal/files/record"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/report/internal/recap"
	"anlagerisiko/report/internal/survey"
	"anlagerisiko/stresstest"
)

func comparison(w *survey.Writer) {
	before, now := w.Previous, w.Record
	bridge(w)
	t := w.Table("previous.table").Texts("report_column.item").
		NumbersTitled(w.Date(before.AsOf.Time()), w.Date(w.Company.AsOf)).Numbers("column.change")
	runs := []recap.Run{{Head: before, Parts: w.PreviousParts}, {Head: now, Parts: w.Parts}}
	t.Done(recap.Comparison(w.Builder, t, runs, true))
	shifts(w)

	changes := now.Parameters.Changes(&before.Parameters)
	if before.Parameters.Set != "" && len(changes) > 0 {
		t := w.Table("previous.parameter_table").Texts("column.parameter")
		t.Columns = append(t.Columns,
			doc.Column{Title: w.Date(before.AsOf.Time())}, doc.Column{Title: w.Date(w.Company.AsOf)})
		parameterChanges(w, t, changes)
	}
}

func bridge(w *survey.Writer) {
	b := w.Record.Bridge
	steps := []doc.Step{w.Level(w.Date(b.FromDate.Time()), float64(b.From))}
	for _, s := range b.Steps {
		if s.Amount != 0 {
			steps = append(steps, w.Change(survey.Term(w, "step", s.Name), float64(s.Amount)))
		}
	}
	if len(steps) > 1 {
		steps = append(steps, w.Level(w.Date(w.Company.AsOf), float64(b.To)))
		w.Figure("ueberleitung", "previous.chart", doc.Waterfall{Axis: w.AmountAxis(), Steps: steps})
	}
}

// shifts names the classes and ratings whose share moved by more than the threshold.
func shifts(w *survey.Writer) {
	before, now := w.Previous, w.Record
	if len(before.Allocation) == 0 {
		return
	}
	items := append(
		shifted(w, "previous.class", stresstest.Classes(), before.Allocation, now.Allocation,
			func(c stresstest.Class) string { return survey.Term(w, "class", c) }),
		shifted(w, "previous.rating", survey.Ratings, before.Ratings, now.Ratings, w.Rating)...)
	values := args{"points": w.Points(w.Result.Parameters.Thresholds.Shift)}
	w.Paragraph(w.If(len(items) == 0, "previous.no_shifts", values), w.If(len(items) > 0, "previous.shifts", values))
	w.Bullets(items...)
}

func shifted[K comparable](
	w *survey.Writer, key wording.Key, order []K, before, now map[K]record.Euro, label func(K) string,
) []doc.Text {
	share := func(amounts map[K]record.Euro, k K) float64 {
		var whole record.Euro
		for _, other := range order {
			whole += amounts[other]
		}
		return survey.Ratio(float64(amounts[k]), float64(whole))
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
