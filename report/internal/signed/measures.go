package signed

import (
	"slices"

	"anlagerisiko/internal/document/compose"
	"anlagerisiko/internal/document/doc"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/report/internal/annex"
	"anlagerisiko/report/internal/findings"
	"anlagerisiko/report/internal/survey"
	"anlagerisiko/stresstest"
)

// measures gives, if the base scenario fails, the plan that the gap calls for and what would close it.
func measures(w *survey.Writer, brief brevity) {
	r := w.Result
	count := args{"count": w.Count(len(r.Book.Measures))}
	if w.Passed() {
		w.Paragraph(w.Rich("measures.not_needed"), w.Rich("measures.intro", count),
			w.Rich("measures.listed", w.See(annex.Measures)))
		return
	}
	var memory doc.Text
	if r.Verdict == stresstest.VerdictFailed && r.Memory.Surplus != r.Base.Surplus {
		memory = plan(w, "measures.in_memory", &r.Memory)
	}
	regime, named := w.Regime(), w.Roll.SolvencyMargin > 0
	lighter := r.Base.Outcome == stresstest.SolvencyPlan || r.Memory.Outcome == stresstest.SolvencyPlan
	floorUnknown := !w.Company.MinimumCapital.Given && regime != survey.SolvencyII
	w.Paragraph(
		plan(w, "measures.in_base", &r.Base), memory,
		w.If(named && lighter && floorUnknown, "measures.no_floor"),
		w.If(named && (regime == survey.SolvencyII || regime == survey.AnyLifeInsurer), "measures.solvency_ii"),
		w.If(r.Verdict == stresstest.VerdictWithMemory, "measures.memory_passed"),
		remedy(w, w.Analysis.BaseRemedy), w.Rich("measures.no_automatism"),
	)
	if findings.LacksMeasures(w.Survey) {
		w.Gap("measures.gap")
		return
	}
	stated := slices.ContainsFunc(r.Book.Measures, func(m stresstest.Measure) bool { return m.Amount.Given })
	opening := compose.Sentences(w.Rich("measures.intro", count), w.If(stated, "measures.stated"))
	if brief < withoutMeasures {
		w.Paragraph(opening)
		annex.MeasureTable(w)
	} else {
		w.Paragraph(opening, w.Rich("measures.listed", w.See(annex.Measures)))
	}
}

// plan says which plan the gap would call for if the scenario came true.
func plan(w *survey.Writer, where wording.Key, s *stresstest.ScenarioResult) doc.Text {
	key, margin := "measures."+wording.Key(s.Outcome), w.Roll.SolvencyMargin
	switch {
	case margin == 0:
		key = "measures.no_plan"
	case s != &w.Result.Base && s.Outcome == w.Result.Base.Outcome:
		key = "measures.same_plan"
	case s.Outcome == stresstest.FinancePlan && w.Roll.MinimumCapital > margin/3:
		key = "measures.below_floor"
	}
	law := wording.Key("cite.finance_plan")
	if s.Outcome == stresstest.SolvencyPlan {
		law = "cite.solvency_plan"
	}
	return w.Rich(key, args{
		"law": w.Cite(w.Regime() != survey.SolvencyII, law), "where": w.Text(where), "gap": w.Money(-s.Surplus),
		"bound": w.Money(margin * 2 / 3),
		"left":  w.Money(s.Surplus + margin), "floor": w.Money(w.Roll.MinimumCapital),
	})
}

func remedy(w *survey.Writer, r stresstest.Remedy) doc.Text {
	key := wording.Key("measures.capital_or_sale")
	switch {
	case r.Shares <= 0:
		key = "measures.capital"
	case !r.SharesCut.Given:
		key = "measures.capital_only"
	}
	return w.Rich(key, args{
		"where": w.Text("measures.in_base"), "capital": w.Money(r.Capital), "shares": w.Money(r.Shares),
		"sale": w.Money(r.SharesCut.Value * r.Shares), "share": w.Percent(r.SharesCut.Value, 1),
	})
}
