package signed

import (
	"anlagerisiko/internal/document/compose"
	"anlagerisiko/internal/document/doc"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/internal/released/rule"
	"anlagerisiko/report/internal/annex"
	"anlagerisiko/report/internal/survey"
	"anlagerisiko/stresstest"
)

// liquidity says what can be raised in the base scenario and at what loss, and what the next twelve months need.
func liquidity(w *survey.Writer) {
	l := &w.Analysis.Liquidity
	key := wording.Key("liquidity.sellable")
	switch {
	case !survey.Some(l.Sellable):
		key = "liquidity.sellable_nothing"
	case !survey.Some(l.SaleLoss):
		key = "liquidity.sellable_free"
	case !survey.Some(l.WithoutLoss):
		key = "liquidity.sellable_costly"
	}
	raised := compose.Sentences(
		w.Rich("lead.liquidity"),
		w.Rich(key, w.AmountArg(l.Sellable), w.See(annex.Liquidity),
			args{"free": w.Money(l.WithoutLoss), "loss": w.Money(l.SaleLoss)}),
		w.If(survey.Some(l.Unvalued), "liquidity.unvalued", w.AmountArg(l.Unvalued)),
	)
	plan := w.Result.Book.Liquidity
	switch {
	case w.FirstMethod():
		w.Paragraph(raised, w.Rich("liquidity.method_1"))
	case plan == nil:
		w.Paragraph(raised, w.Rich("liquidity.no_plan"))
	default:
		w.Paragraph(raised, plannedPayments(w), lapse(w, plan.SurrenderValues))
	}
}

// plannedPayments says what pays the plan's outflow: income, maturities or sales.
func plannedPayments(w *survey.Writer) doc.Text {
	l := &w.Analysis.Liquidity
	if inflow := l.NetInflow.Value; stresstest.Cents(inflow) >= 0 {
		return w.Rich("liquidity.inflow", w.AmountArg(inflow))
	}
	planned := l.ByLapse()[0]
	var sources []string
	add := func(key wording.Key, amount float64) {
		if survey.Some(amount) {
			sources = append(sources, w.Text(key, w.AmountArg(amount)))
		}
	}
	add("liquidity.from_income", planned.FromIncome)
	add("liquidity.from_maturing", planned.FromMaturing)
	sales := wording.Key("liquidity.from_sales")
	if !w.Follows(rule.IncomeIsCash) {
		sales = "liquidity.from_sales_and_income"
	}
	add(sales, planned.Sales-planned.FromIncome-planned.FromMaturing)

	effect := w.Rich("liquidity.planned_free")
	if !planned.Surplus.Given {
		effect = w.Rich("liquidity.planned_unmet", w.AmountArg(planned.Need-planned.Sales))
	} else if survey.Some(planned.RealisedLoss) {
		effect = w.Rich("liquidity.planned_loss",
			args{"loss": w.Money(planned.RealisedLoss), "standing": w.Standing(planned.Surplus.Value)})
	}
	return compose.Sentences(
		w.Rich("liquidity.outflow", w.AmountArg(planned.Need)),
		w.If(len(sources) > 0, "liquidity.sources", args{"list": w.Join(sources)}), effect)
}

// lapse gives the amounts behind the bearable lapse, which the first page has in per cent.
func lapse(w *survey.Writer, surrender stresstest.Optional) doc.Text {
	bearable := w.Analysis.Liquidity.BearableLapse.Value
	switch {
	case !surrender.Given:
		return w.Rich("liquidity.no_surrender")
	case surrender.Value <= 0:
		return w.Rich("liquidity.surrender_zero")
	case bearable <= 0:
		return w.Rich("liquidity.no_lapse_bearable", w.AmountArg(surrender.Value))
	case bearable >= 1:
		return w.Rich("liquidity.surrender", w.AmountArg(surrender.Value))
	}
	return w.Rich("liquidity.lapse_bearable", w.AmountArg(surrender.Value),
		args{"bearable": w.Money(bearable * surrender.Value), "lapse": w.Lapse(bearable)})
}
