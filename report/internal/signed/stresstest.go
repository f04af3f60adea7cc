package signed

import (
	"math"
	"slices"
	"strings"

	"anlagerisiko/internal/document/compose"
	"anlagerisiko/internal/document/doc"
	"anlagerisiko/internal/files/record"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/report/internal/annex"
	"anlagerisiko/report/internal/findings"
	"anlagerisiko/report/internal/recap"
	"anlagerisiko/report/internal/survey"
	"anlagerisiko/stresstest"
)

func stressTest(w *survey.Writer, brief brevity) {
	shocks(w)
	findings.Write(w, stresstest.ParameterTheme)
	rollForward(w)
	if brief < withoutWaterfall {
		w.Paragraph(w.Rich("lead.losses"), recap.LargestLosses(w.Builder, w.Record), hedges(w))
		w.Figure("wasserfall", "test.chart", waterfall(w))
	} else {
		w.Paragraph(w.Rich("lead.losses"), lossesByRisk(w), recap.LargestLosses(w.Builder, w.Record), hedges(w))
	}
	creditRisk(w)
	findings.Write(w, stresstest.CollateralTheme)
	limits(w)
	ownScenarios(w, brief)
	specialCircumstances(w)
	findings.Write(w, stresstest.SpecialTheme)
}

func shocks(w *survey.Writer) {
	base := w.Result.Parameters.Base
	changed := slices.ContainsFunc(w.Record.ChangedParameters, func(c stresstest.Change) bool {
		return !strings.HasPrefix(c.Key, "thresholds.") && !strings.HasPrefix(c.Key, "concentration.")
	})
	origin := w.Rich("scenarios.preset")
	if changed {
		origin = w.Rich("scenarios.own_shocks", w.See(annex.Method))
	}
	w.Paragraph(
		w.Rich("result.scenario", args{
			"equity": w.ShortPercent(base.Equity, 2), "property": w.ShortPercent(base.Property, 2),
			"rate": w.Points(base.Rate),
		}),
		origin, w.Rich("scenarios.memory", w.See(annex.Scenarios)),
	)
}

// rollForward sets all current income beside the interest on the tariff reserve, for a whole year each, and says
// apart what the test leaves out of that income.
func rollForward(w *survey.Writer) {
	income, c := w.Record.CurrentIncome, w.Company
	earns := wording.Key("roll.earns")
	if income.All < income.TariffInterest {
		earns = "roll.earns_not"
	}
	reserve := wording.Key("roll.whole_reserve")
	if w.Roll.TariffReserve < w.Result.Book.Balance.ActuarialReserve {
		reserve = "roll.tariff_reserve"
	}
	equities := w.ByRisk[stresstest.EquityRisk].Count > 0
	w.Paragraph(
		w.Rich("lead.roll"), w.Rich("roll.rolled", w.Dates(), w.See(annex.RollForward)),
		w.If(!w.BalanceDate().Equal(c.AsOf), "roll.older_balance",
			args{"balance_date": w.Date(w.BalanceDate()), "result": w.Money(w.Roll.ResultSince)}),
		w.If(income.TariffInterest > 0, earns, args{
			"income": w.Money(float64(income.All)), "interest": w.Money(float64(income.TariffInterest)),
			"reserve": w.Text(reserve),
		}),
		w.If(income.LeftOut != 0, "roll.equity_income", w.AmountArg(float64(income.LeftOut))),
		w.If(income.LeftOut == 0 && equities, "roll.no_equity_income"),
		w.If(c.InterestReserveChange > 0, "roll.zzr_stated_added", w.AmountArg(c.InterestReserveChange)),
		w.If(c.InterestReserveChange < 0, "roll.zzr_stated_released", w.AmountArg(-c.InterestReserveChange)),
	)
}

func lossesByRisk(w *survey.Writer) doc.Text {
	var items []string
	for _, cause := range stresstest.Causes() {
		if loss := w.Result.Base.Loss.Of(cause); survey.Some(loss) {
			items = append(items, w.Text("caveat.item", args{"name": survey.Term(w, "the_risk", cause)},
				w.AmountArg(loss)))
		}
	}
	return w.If(len(items) > 0, "test.by_risk", args{"list": w.Join(items)})
}

// hedges says what hedges and derivatives do to the loss in the base scenario.
func hedges(w *survey.Writer) doc.Text {
	base, hedged := &w.Result.Base, len(w.Result.Protections) > 0
	derivatives := w.Sum(survey.IsDerivative).Count > 0
	if !hedged && !derivatives {
		return compose.Sentences(w.Rich("hedges.none"), w.If(w.Sum(record.Opaque).Count > 0, "derivatives.none_seen"))
	}
	var text doc.Text
	if hedged {
		key := wording.Key("hedges.no_relief")
		if survey.Some(base.Loss.Relief) {
			key = "hedges.lower"
		}
		text = w.Rich(key, w.AmountArg(base.Loss.Relief))
	}
	if derivatives {
		loss, key := stresstest.Cents(base.Derivatives.Total()), wording.Key("derivatives.no_effect")
		if loss > 0 {
			key = "derivatives.loss"
		} else if loss < 0 {
			key = "derivatives.gain"
		}
		text = compose.Sentences(text, w.Rich(key, w.AmountArg(math.Abs(loss))))
	}
	return compose.Sentences(text, w.Rich("hedges.details", w.See(annex.Hedges)))
}

func waterfall(w *survey.Writer) doc.Waterfall {
	base := &w.Result.Base
	steps := []doc.Step{w.Level(w.Text("step.available"), base.Available)}
	change := func(label wording.Key, amount float64) {
		if survey.Some(amount) {
			steps = append(steps, w.Change(w.Text(label), amount))
		}
	}
	for _, cause := range stresstest.Causes() {
		change("step."+wording.Key(cause), -base.Loss.Of(cause))
	}
	change("step.hedge_relief", base.Loss.Relief)
	change("step.solvency_margin", -w.Roll.SolvencyMargin)
	end := wording.Key("step.surplus")
	if base.Surplus < 0 {
		end = "step.shortfall"
	}
	return doc.Waterfall{Axis: w.AmountAxis(), Steps: append(steps, w.Level(w.Text(end), base.Surplus))}
}
