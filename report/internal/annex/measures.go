package annex

import (
	"anlagerisiko/internal/document/doc"
	"anlagerisiko/internal/files/record"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/report/internal/survey"
	"anlagerisiko/stresstest"
)

// MeasureTable shows the measures and their effect. It stands in the signed part if they are needed and there is room.
func MeasureTable(w *survey.Writer) {
	r, plan := w.Result, w.Analysis.Plan
	base, memory := r.Base.Surplus+plan.Together.Base, r.Memory.Surplus+plan.Together.Memory
	t := w.Table("measures.table").Texts("column.measure").Numbers("column.amount", "column.effect_base",
		"column.effect_memory")
	names := w.PositionNames()
	notes := map[wording.Key]bool{}
	group := func(head wording.Key, status record.MeasureStatus) {
		for i, m := range r.Book.Measures {
			if w.Record.Measures.Each[i].Status != status {
				continue
			}
			if head != "" {
				t.Line(doc.Subhead, head)
				head = ""
			}
			cells := []string{describe(w, m, names), w.Amount(m.Amount.Value)}
			if effect := plan.Alone[i]; effect.Quantified {
				cells = append(cells, w.Surplus(effect.Base), w.Surplus(effect.Memory))
			} else if !m.Done {
				cells = append(cells, w.Text("measures.open"), w.Text("measures.open"))
			}
			t.Row(cells...)
			notes[measureNote(m, plan.Alone[i])] = true
		}
	}
	group("measures.done", record.Done)
	group("measures.pledged", record.Pledged)
	group("measures.planned", record.Planned)
	if plan.Together.Quantified {
		t.Line(doc.Subtotal, "measures.all", "", w.Surplus(plan.Together.Base), w.Surplus(plan.Together.Memory))
		t.Line(doc.Total, "measures.after", "", w.Surplus(base), w.Surplus(memory))
	}
	var texts []doc.Text
	for _, key := range []wording.Key{"note_alone", "note_included", "note_hybrid", "note_hedge",
		"note_reclassification", "note_open"} {
		if notes[key] || key == "note_alone" && plan.Together.Quantified {
			texts = append(texts, w.Rich("measures."+key))
		}
	}
	t.DropEmptyColumns()
	t.Done(texts...)
}

// measureNote is the remark that a measure calls for under the table, if any.
func measureNote(m stresstest.Measure, effect stresstest.Effect) wording.Key {
	switch {
	case m.Done:
		return ""
	case !effect.Quantified:
		return "note_open"
	case m.Kind == stresstest.UseOfEquity || m.Kind == stresstest.UseOfRfB:
		return "note_included"
	case m.Kind == stresstest.HybridCapital:
		return "note_hybrid"
	case m.Kind == stresstest.Hedging:
		return "note_hedge"
	case m.Kind == stresstest.Reclassification:
		return "note_reclassification"
	}
	return ""
}

// describe is the kind of measure with the positions that it moves, and the user's description on a line of its own.
func describe(w *survey.Writer, m stresstest.Measure, names map[string]string) string {
	text := survey.Term(w, "measure", m.Kind)
	switch {
	case m.Done || m.Position == "":
	case m.Kind == stresstest.Reallocation:
		target := survey.Term(w, "class", stresstest.Cash)
		if m.Target != "" {
			target = names[m.Target]
		}
		text = w.Text("measures.from_to", args{"measure": text, "from": names[m.Position], "to": target})
	case m.Kind == stresstest.Reclassification:
		text += ", " + names[m.Position]
	}
	if m.Description == "" {
		return text
	}
	return text + ":\n" + m.Description // a Markdown table has no line break, so the colon parts the two
}
