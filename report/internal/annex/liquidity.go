package annex

import (
	"anlagerisiko/internal/document/doc"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/internal/released/rule"
	"anlagerisiko/report/internal/survey"
	"anlagerisiko/stresstest"
)

var tierKeys = [...]wording.Key{
	stresstest.AtOnce: "liquidity.tier_at_once", stresstest.WithinDays: "liquidity.tier_days",
	stresstest.WithinMonths: "liquidity.tier_months", stresstest.Illiquid: "liquidity.locked",
}

func liquidity(w *survey.Writer) {
	tiers(w)
	plan := w.Result.Book.Liquidity
	if plan == nil {
		return
	}
	var flows []string
	add := func(key wording.Key, amount float64) {
		if survey.Some(amount) {
			flows = append(flows, w.Text(key, w.AmountArg(amount)))
		}
	}
	add("liquidity.premiums", plan.Premiums)
	add("liquidity.redemptions", plan.Redemptions)
	add("liquidity.benefits", plan.Benefits)
	add("liquidity.commitments", plan.Commitments)
	w.Paragraph(w.If(len(flows) > 0, "liquidity.plan", w.List(flows)))
	if w.Analysis.Liquidity.BearableLapse.Given {
		byLapse(w)
	}
}

// tiers shows the sellable parts by their speed. What is not sellable, for whatever reason, is the last row.
func tiers(w *survey.Writer) {
	var byTier [len(tierKeys)]struct{ counted, proceeds float64 }
	base := &w.Result.Base.Crisis
	for i := range w.Result.Parts {
		p, tier := &w.Result.Parts[i], stresstest.Illiquid
		if p.Risk == stresstest.LeftOut {
			continue
		}
		if p.Sellable() {
			tier = p.Tier()
		}
		byTier[tier].counted += p.Stressed(base)
		byTier[tier].proceeds += p.Proceeds(base)
	}
	t := w.Table("liquidity.tiers").Texts("column.tier").
		Numbers("report_column.after_test", "report_column.proceeds", "report_column.realised")
	var proceeds, loss float64
	for tier, v := range byTier[:stresstest.Illiquid] {
		if survey.Some(v.counted) || survey.Some(v.proceeds) {
			t.Line(doc.Normal, tierKeys[tier], w.Amount(v.counted), w.Amount(v.proceeds),
				w.Amount(v.counted-v.proceeds))
		}
		proceeds, loss = proceeds+v.proceeds, loss+v.counted-v.proceeds
	}
	if locked := byTier[stresstest.Illiquid].counted; survey.Some(locked) {
		t.Line(doc.Normal, tierKeys[stresstest.Illiquid], w.Amount(locked))
	}
	l := &w.Analysis.Liquidity
	t.DropEmptyColumns()
	t.Done(
		w.Rich("liquidity.tiers_note"),
		w.If(survey.Some(l.SaleLoss-loss), "liquidity.netted"),
		w.If(survey.Some(l.Sellable-proceeds) && l.Income > 0, "liquidity.all_income"),
	)
}

func byLapse(w *survey.Writer) {
	t := w.Table("liquidity.by_lapse").Numbers("report_column.lapse", "report_column.need", "report_column.from_income",
		"report_column.from_maturing", "report_column.sales", "report_column.realised", "figure.surplus_short")
	for _, sale := range w.Analysis.Liquidity.ByLapse() {
		left := w.Text("liquidity.unmet")
		if sale.Surplus.Given {
			left = w.Surplus(sale.Surplus.Value)
		}
		t.Row(w.ShortPercent(sale.Lapse, 0), w.Amount(sale.Need), w.Amount(sale.FromIncome),
			w.Amount(sale.FromMaturing),
			w.Amount(sale.Sales-sale.FromIncome-sale.FromMaturing), w.Amount(sale.RealisedLoss), left)
	}
	t.DropEmptyColumns()
	t.Done(w.Rich("liquidity.by_lapse_note"), w.If(!w.Follows(rule.IncomeIsCash), "liquidity.income_in_sales"))
}
