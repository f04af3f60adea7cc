package annex

import (
	"slices"

	"anlagerisiko/internal/document/compose"
	"anlagerisiko/internal/document/doc"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/internal/released/rule"
	"anlagerisiko/report/internal/survey"
	"anlagerisiko/stresstest"
	"anlagerisiko/stresstest/credit"
)

// method gives our choices, the formulas, the parameters and today's law.
func method(w *survey.Writer) {
	choices(w)
	w.Section("appendix.model", func() { model(w) })
	w.Section("appendix.parameters", func() { parameters(w) })
	if !w.Interim() {
		w.Section("appendix.law", func() { law(w) })
	}
}

// choices lists those that bear on this company.
func choices(w *survey.Writer) {
	r, second := w.Result, !w.FirstMethod()
	w.Say("choice.method", args{"method": w.Count(int(w.Record.Method))})
	var lookThrough, unrated, derivatives, convertibles, forwards, foreignDebt bool
	for i := range r.Parts {
		p := &r.Parts[i]
		lookThrough = lookThrough || len(p.Position.Holdings) > 0
		unrated = unrated || p.Risk.BearsCredit() && p.Grade.Basis != credit.ByAgency
		derivatives = derivatives || p.Security.Class == stresstest.Derivatives
		convertibles = convertibles || p.Security.Class == stresstest.Convertibles
		forwards = forwards || p.Security.Class == stresstest.ForwardPurchases
		foreignDebt = foreignDebt || p.Security.ForeignDebt
	}
	values := args{"class": r.Parameters.Credit.Unrated.String(),
		"share": w.ShortPercent(r.Parameters.Thresholds.Material, 2)}
	var items []doc.Text
	add := func(applies bool, key wording.Key) {
		if applies {
			items = append(items, w.Rich("choice."+key, values))
		}
	}
	add(!second, "method_1")
	add(true, "time")
	add(w.Company.InterestReserveChange != 0, "zzr")
	add(!w.Company.ReservePayout.Given && w.Company.ExitRate.Given, "payout")
	add(unrated, "unrated")
	add(lookThrough, "look_through")
	add(second && len(w.Analysis.HeldFunds) > 0, "held")
	add(w.Follows(rule.StatedBookShare) && len(w.Analysis.HeldFunds) > 0, "book_share")
	add(derivatives && !w.Follows(rule.GainNeedsDate), "derivatives")
	add(derivatives && w.Follows(rule.GainNeedsDate), "dated_derivatives")
	add(convertibles, "convertibles")
	add(forwards, "forwards")
	add(foreignDebt, "foreign_debt")
	add(r.Memory.Crisis.Widening > 0, "spread_memory")
	add(len(r.Protections) > 0, "hedges")
	add(slices.ContainsFunc(r.Book.Measures, func(m stresstest.Measure) bool { return !m.Done }), "measures")
	add(true, "closing")
	add(true, "sales")
	add(w.Follows(rule.IncomeIsCash), "income")
	add(true, "own_thresholds")
	w.Add(doc.List{Items: items, Small: true})
}

func parameters(w *survey.Writer) {
	values := args{"set": w.Result.Parameters.Set, "count": w.Count(len(w.Record.ChangedParameters))}
	if len(w.Record.ChangedParameters) == 0 {
		w.Say("appendix.unchanged", values)
		return
	}
	w.Say("appendix.changed", values)
	t := w.Table("appendix.changes").Texts("column.parameter", "column.builtin", "column.in_force")
	parameterChanges(w, t, w.Record.ChangedParameters)
}

// parameterChanges fills a table with parameters that differ, by their keys in the config.
func parameterChanges(w *survey.Writer, t *compose.Table, changes []stresstest.Change) {
	for _, c := range changes {
		t.Row(c.Key, c.From, c.To)
	}
	t.Done(w.Rich("appendix.changes_note"))
}

// law leads from the note's terms to the rules that bind this company today.
func law(w *survey.Writer) {
	w.Say("law.intro")
	t := w.Table("law.table").Texts("law.then", "law.now")
	row := func(then, now wording.Key) { t.Line(doc.Normal, "law.then_"+then, w.Text("law.now_"+now)) }
	regime := w.Regime()
	row("1", "1")
	if regime == survey.Pensionsfonds {
		row("2", "prudence_pensionsfonds")
	} else if regime != survey.RegulatedKasse {
		row("2", "2")
	}
	capital := wording.Key(regime) // all Pensionskassen have the same rules on capital
	if w.Company.Kind == stresstest.Pensionskasse {
		capital = wording.Key(survey.AnyKasse)
	}
	row("3", "margin_"+capital)
	row("8", "funds_"+capital)
	if regime != survey.SolvencyII {
		row("4", "minimum_"+capital)
		row("5", "5")
		row("6", "6")
	}
	row("7", "7")
	t.Done()
}
