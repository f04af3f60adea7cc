package section

import (
	"slices"

	"anlagerisiko/internal/document/doc"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/stresstest"
)

var tierKeys = [...]wording.Key{
	stresstest.AtOnce: "liquidity.tier_at_once", stresstest.WithinDays: "liquidity.tier_days",
	stresstest.WithinMonths: "liquidity.tier_months", stresstest.Illiquid: "liquidity.locked",
}

func (w *writer) liquidity() {
	l := &w.Analysis.Liquidity
	sale := args{"amount": w.Money(l.Sellable), "free": w.Money(l.WithoutLoss), "loss": w.Money(l.SaleLoss)}
	key := wording.Key("liquidity.sellable")
	switch {
	case !some(l.Sellable):
		key = "caveat.sale_nothing"
	case !some(l.SaleLoss):
		key = "liquidity.sellable_free"
	case !some(l.WithoutLoss):
		key = "liquidity.sellable_costly"
	}
	w.Paragraph(w.Rich("liquidity.premise"), w.Rich(key, sale),
		w.If(some(l.Unvalued), "liquidity.unvalued", w.amount(l.Unvalued)))
	w.tiers()
	if plan := w.Result.Book.Liquidity; plan != nil {
		w.liquidityPlan(plan)
	} else {
		w.Paragraph(w.Sales(w.record), w.If(!w.firstMethod(), "liquidity.no_plan"),
			w.If(w.firstMethod(), "liquidity.method_1"))
	}
	w.finding(stresstest.LiquidityTheme)
}

// tiers shows the sellable parts by their speed. What is not sellable, for whatever reason, is the last row.
func (w *writer) tiers() {
	var tiers [len(tierKeys) + 1]struct{ counted, proceeds float64 }
	const all = len(tierKeys)
	base := &w.Result.Base.Crisis
	for i := range w.Result.Parts {
		p, tier := &w.Result.Parts[i], stresstest.Illiquid
		if p.Risk == stresstest.LeftOut {
			continue
		}
		if p.Sellable() {
			tier = p.Tier()
		}
		tiers[tier].counted += p.Stressed(base)
		tiers[tier].proceeds += p.Proceeds(base)
	}
	t := w.Table("liquidity.tiers").Texts("column.tier").Numbers("report_column.after_test", "report_column.proceeds",
		"report_column.realised")
	for tier, v := range tiers[:stresstest.Illiquid] {
		if some(v.counted) || some(v.proceeds) {
			t.Line(doc.Normal, tierKeys[tier], w.Amount(v.counted), w.Amount(v.proceeds),
				w.Amount(v.counted-v.proceeds))
		}
		tiers[all].counted, tiers[all].proceeds = tiers[all].counted+v.counted, tiers[all].proceeds+v.proceeds
	}
	if locked := tiers[stresstest.Illiquid].counted; some(locked) {
		t.Line(doc.Normal, tierKeys[stresstest.Illiquid], w.Amount(locked))
	}
	l := &w.Analysis.Liquidity
	netted := some(l.SaleLoss-(tiers[all].counted-tiers[all].proceeds)) || some(l.Sellable-tiers[all].proceeds)
	t.DropEmptyColumns()
	t.Done(w.Rich("liquidity.tiers_note"), w.If(netted, "liquidity.netted"))
}

func (w *writer) liquidityPlan(plan *stresstest.LiquidityPlan) {
	l := &w.Analysis.Liquidity
	var flows []string
	for _, f := range []struct {
		key    wording.Key
		amount float64
	}{{"premiums", plan.Premiums}, {"redemptions", plan.Redemptions}, {"benefits", plan.Benefits},
		{"commitments", plan.Commitments}} {
		if some(f.amount) {
			flows = append(flows, w.Text("liquidity."+f.key, w.amount(f.amount)))
		}
	}
	inflow, planned := l.NetInflow.Value, l.ByLapse()[0]
	var effect doc.Text
	switch {
	case !planned.Surplus.Given:
		effect = w.Rich("alarm.unmet", args{"need": w.Money(planned.Need), "sellable": w.Money(l.Sellable)})
	case some(planned.RealisedLoss):
		effect = w.Rich("liquidity.planned_loss",
			args{"loss": w.Money(planned.RealisedLoss), "standing": w.Standing(planned.Surplus.Value)})
	case some(planned.Need):
		effect = w.Rich("liquidity.planned_free")
	}
	w.Paragraph(
		w.If(len(flows) > 0, "liquidity.plan", w.list(flows)),
		w.If(inflow >= 0, "liquidity.inflow", w.amount(inflow)),
		w.If(inflow < 0, "liquidity.outflow", w.amount(-inflow)), effect,
	)
	if !l.BearableLapse.Given {
		w.Paragraph(w.Sales(w.record), w.Rich("liquidity.no_surrender"))
		return
	}
	w.Paragraph(w.Rich("liquidity.surrender", w.amount(plan.SurrenderValues.Value)), w.Sales(w.record))
	w.byLapse()
}

func (w *writer) byLapse() {
	l := &w.Analysis.Liquidity
	t := w.Table("liquidity.by_lapse").Numbers("report_column.lapse", "report_column.need", "report_column.sales",
		"report_column.realised", "figure.surplus_short")
	line := doc.Series{Name: w.Text("figure.surplus_short"), Points: true}
	for _, sale := range l.ByLapse() {
		left := w.Text("liquidity.unmet")
		if sale.Surplus.Given {
			left = w.Surplus(sale.Surplus.Value)
			line.X, line.Y = append(line.X, sale.Lapse), append(line.Y, w.InUnit(sale.Surplus.Value))
		}
		t.Row(w.ShortPercent(sale.Lapse, 0), w.Amount(sale.Need), w.Amount(sale.Sales), w.Amount(sale.RealisedLoss),
			left)
	}
	t.Done(w.Rich("liquidity.by_lapse_note"))
	if len(line.Y) < 2 || slices.Min(line.Y) == slices.Max(line.Y) { // a flat line says nothing
		return
	}
	chart := doc.Lines{X: w.PercentAxis("report_column.lapse"), Y: w.AmountAxis(),
		YMarks: []doc.Mark{{Label: w.Text("trend.cover_line")}}}
	if bearable := l.BearableLapse.Value; bearable > 0 && bearable < slices.Max(line.X) {
		at, _ := slices.BinarySearch(line.X, bearable) // the line crosses zero here, which its chord would not
		line.X, line.Y = slices.Insert(line.X, at, bearable), slices.Insert(line.Y, at, 0)
		chart.XMarks = []doc.Mark{{Label: w.Text("liquidity.bearable", args{"lapse": w.Lapse(bearable)}),
			Value: bearable}}
	}
	chart.Series = []doc.Series{line}
	w.Figure("storno", "liquidity.chart", chart)
}
