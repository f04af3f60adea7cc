package section

import (
	"slices"

	"anlagerisiko/internal/document/doc"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/stresstest"
)

func (w *writer) measures() {
	r := w.Result
	if w.passed() {
		w.measureTable(w.Rich("measures.not_needed"))
		return
	}
	var memory, memoryRemedy doc.Text
	if r.Verdict == stresstest.VerdictFailed && r.Memory.Surplus != r.Base.Surplus {
		memory = w.plan("measures.in_memory", &r.Memory)
		memoryRemedy = w.remedy("measures.in_memory", w.Analysis.MemoryRemedy)
	}
	named := w.roll.SolvencyMargin > 0
	lighter := r.Base.Outcome == stresstest.SolvencyPlan || r.Memory.Outcome == stresstest.SolvencyPlan
	w.Paragraph(w.plan("measures.in_base", &r.Base), memory,
		w.If(named && lighter && !w.company.MinimumCapital.Given, "measures.no_floor"),
		w.If(named && w.company.Kind == stresstest.LifeInsurer, "measures.solvency_ii"),
		w.If(r.Verdict == stresstest.VerdictWithMemory, "measures.memory_passed"))
	w.Paragraph(w.remedy("measures.in_base", w.Analysis.BaseRemedy), memoryRemedy, w.Rich("measures.no_automatism"))
	if w.lacksMeasures() {
		w.Gap("measures.gap")
	} else {
		w.measureTable(nil)
	}
}

// plan says which plan the gap would call for if the scenario came true.
func (w *writer) plan(where wording.Key, s *stresstest.ScenarioResult) doc.Text {
	key, margin := "measures."+wording.Key(s.Outcome), w.roll.SolvencyMargin
	switch {
	case margin == 0:
		key = "measures.no_plan"
	case s != &w.Result.Base && s.Outcome == w.Result.Base.Outcome:
		key = "measures.same_plan"
	case s.Outcome == stresstest.FinancePlan && w.roll.MinimumCapital > margin/3:
		key = "measures.below_floor"
	}
	return w.Rich(key, args{
		"where": w.Text(where), "gap": w.Money(-s.Surplus), "bound": w.Money(margin * 2 / 3),
		"left": w.Money(s.Surplus + margin), "floor": w.Money(w.roll.MinimumCapital),
	})
}

func (w *writer) remedy(where wording.Key, r stresstest.Remedy) doc.Text {
	key := wording.Key("measures.capital_or_sale")
	switch {
	case r.Shares <= 0:
		key = "measures.capital"
	case !r.SharesCut.Given:
		key = "measures.capital_only"
	}
	return w.Rich(key, args{
		"where": w.Text(where), "capital": w.Money(r.Capital), "shares": w.Money(r.Shares),
		"sale": w.Money(r.SharesCut.Value * r.Shares), "share": w.Percent(r.SharesCut.Value, 1),
	})
}

func (w *writer) measureTable(opening doc.Text) {
	r, plan := w.Result, w.Analysis.Plan
	base, memory := r.Base.Surplus+plan.Together.Base, r.Memory.Surplus+plan.Together.Memory
	w.Paragraph(opening, w.Rich("measures.intro", args{"count": w.Count(len(r.Book.Measures))}),
		w.If(slices.ContainsFunc(r.Book.Measures, func(m stresstest.Measure) bool { return m.Amount.Given }),
			"measures.stated"),
		w.If(plan.Together.Quantified, "measures.together",
			args{"base": w.Standing(stresstest.Cents(base)), "memory": w.Standing(stresstest.Cents(memory))}))

	t := w.Table("measures.table").Texts("column.measure").Numbers("column.amount", "column.effect_base",
		"column.effect_memory")
	names := w.positionNames()
	notes := map[wording.Key]bool{}
	group := func(head wording.Key, done bool) {
		for i, m := range r.Book.Measures {
			if m.Done != done {
				continue
			}
			if head != "" {
				t.Line(doc.Subhead, head)
				head = ""
			}
			cells := []string{w.describe(m, names), w.Amount(m.Amount.Value)}
			if effect := plan.Alone[i]; effect.Quantified {
				cells = append(cells, w.Surplus(effect.Base), w.Surplus(effect.Memory))
			} else if !done {
				cells = append(cells, w.Text("measures.open"), w.Text("measures.open"))
			}
			t.Row(cells...)
			notes[measureNote(m, plan.Alone[i])] = true
		}
	}
	group("measures.done", true)
	group("measures.planned", false)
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
func (w *writer) describe(m stresstest.Measure, names map[string]string) string {
	text := name(w, "measure", m.Kind)
	switch {
	case m.Done || m.Position == "":
	case m.Kind == stresstest.Reallocation:
		target := name(w, "class", stresstest.Cash)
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
