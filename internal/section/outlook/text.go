package outlook

import (
	"math"
	"strconv"

	"anlagerisiko/internal/document/compose"
	"anlagerisiko/internal/document/doc"
	"anlagerisiko/internal/files/record"
	"anlagerisiko/internal/messages/wording"
)

// Signed writes the figures behind the first page's two answers, and what they rest on.
func (f Figures) Signed(b *compose.Builder, run *record.Head) {
	if !f.hasHiddenLosses() && f.PlanEnds == nil {
		return
	}
	if f.hasHiddenLosses() {
		b.Paragraph(b.Rich("outlook.lead"), f.meltingText(b))
		f.chart(b, run)
	}
	b.Paragraph(b.If(!f.hasHiddenLosses(), "outlook.lead"), f.planText(b, run))
	b.Add(doc.Paragraph{Small: true, Text: compose.Sentences(
		b.Rich("outlook.assumptions"),
		b.If(f.PlanEnds != nil, "outlook.plan_assumptions"),
		b.If(f.PlanEnds != nil && *f.Years[0].ForwardPurchases > 0, "outlook.purchase_assumption"),
		f.dataText(b),
		b.Rich("outlook.see_annex", wording.Args{"annex": b.Ref("outlook.annex_title")}),
	)})
}

// meltingText says what is left of the hidden losses after five and after ten periods.
func (f Figures) meltingText(b *compose.Builder) doc.Text {
	left := func(year Year) string { return money(b, max(0, year.HiddenLosses)) }
	near, far := f.Years[4], f.Years[9]
	text := b.Rich("outlook.melting", wording.Args{
		"near": strconv.Itoa(near.Year), "left_near": left(near), "far": strconv.Itoa(far.Year), "left_far": left(far),
	})
	if near.InterestReserve == nil || near.HiddenLosses <= 0 {
		return text
	}
	return compose.Sentences(text, b.Rich("outlook.reserve",
		wording.Args{"year": strconv.Itoa(near.Year), "amount": money(b, *near.InterestReserve)}))
}

func (f Figures) planText(b *compose.Builder, run *record.Head) doc.Text {
	if f.PlanEnds == nil {
		return nil
	}
	if f.Gap == nil {
		last := f.year(*f.PlanEnds)
		return compose.Sentences(f.balanceText(b, last.Year), f.tightestText(b),
			b.If(last.HiddenLosses > 0, "outlook.after_plan"))
	}
	gap := f.Gap
	values := f.gapValues(b)
	values["funds"] = money(b, run.CoverToday.OwnFunds)
	sale := wording.Key("outlook.sale_suffices")
	if gap.SellableAtMarket <= 0 {
		sale = "outlook.sale_nothing"
	} else if !gap.SparesHeldPapers() {
		sale = "outlook.sale_falls_short"
	}
	return compose.Sentences(
		f.balanceText(b, gap.WorstYear),
		b.Rich("outlook.gap_and_funds", values),
		f.afterWorstText(b),
		b.Rich(sale, values),
		b.If(gap.SparesHeldPapers() && gap.RealisedLoss > 0, "outlook.sale_of_held", values),
	)
}

// afterWorstText says what becomes of the gap after its worst year.
func (f Figures) afterWorstText(b *compose.Builder) doc.Text {
	for year := f.Gap.WorstYear + 1; year <= *f.PlanEnds; year++ {
		if *f.year(year).Cash >= 0 {
			return b.Rich("outlook.gap_closes", wording.Args{"year": strconv.Itoa(year)})
		}
	}
	return b.If(f.Gap.WorstYear == *f.PlanEnds, "outlook.gap_may_grow")
}

func (f Figures) year(year int) Year { return f.Years[year-f.Years[0].Year] }

// planned gives the years of the plan, up to and including the given one.
func (f Figures) planned(until int) []Year { return f.Years[:until-f.Years[0].Year+1] }

// balanceText sets what the plan takes up to a year against what the positions bring.
func (f Figures) balanceText(b *compose.Builder, until int) doc.Text {
	var outflow, purchases, income, repayments record.Euro
	for _, year := range f.planned(until) {
		outflow += *year.Outflow
		purchases += *year.ForwardPurchases
		income += year.Income
		repayments += year.Repayments
	}
	key := wording.Key("outlook.outflow")
	if outflow < 0 {
		key = "outlook.inflow"
	} else if purchases > 0 {
		key = "outlook.outflow_with_purchases"
	}
	return b.Rich(key, wording.Args{
		"year": strconv.Itoa(until), "outflow": money(b, max(outflow, -outflow)), "purchases": money(b, purchases),
		"means": money(b, f.Today.Cash+income+repayments),
	})
}

func (f Figures) tightestText(b *compose.Builder) doc.Text {
	years := f.planned(*f.PlanEnds)
	tightest := years[0]
	for _, year := range years {
		if *year.Cash < *tightest.Cash {
			tightest = year
		}
	}
	return b.If(len(years) > 1, "outlook.tightest",
		wording.Args{"year": strconv.Itoa(tightest.Year), "amount": money(b, *tightest.Cash)})
}

// dataText says how much of the papers lacks the data of its contract.
func (f Figures) dataText(b *compose.Builder) doc.Text {
	var items []string
	for _, lack := range []struct {
		key    wording.Key
		amount record.Euro
	}{
		{"outlook.by_duration", f.Papers.ByDuration},
		{"outlook.without_term", f.Papers.WithoutTerm},
		{"outlook.without_coupon", f.Papers.WithoutCoupon},
		{"outlook.distressed", f.Papers.Distressed},
	} {
		if lack.amount > 0 {
			items = append(items, b.Text(lack.key, wording.Args{"amount": money(b, lack.amount)}))
		}
	}
	return b.If(len(items) > 0, "outlook.data", wording.Args{"total": money(b, f.Papers.Total), "list": b.Join(items)})
}

// chart shows the hidden losses from the Stichtag on, beside the Zinszusatzreserve as far as it is planned.
func (f Figures) chart(b *compose.Builder, run *record.Head) {
	times := []float64{float64(f.Years[0].Year) - run.HorizonYears}
	hidden := []float64{b.InUnit(float64(f.Today.HiddenLosses))}
	reserve := []float64{math.NaN()}
	caption := wording.Key("outlook.chart")
	if f.Today.InterestReserve > 0 {
		reserve[0], caption = b.InUnit(float64(f.Today.InterestReserve)), "outlook.chart_with_reserve"
	}
	for _, year := range f.Years {
		planned := math.NaN()
		if year.InterestReserve != nil {
			planned, caption = b.InUnit(float64(*year.InterestReserve)), "outlook.chart_with_reserve"
		}
		times = append(times, float64(year.Year))
		hidden = append(hidden, b.InUnit(float64(year.HiddenLosses)))
		reserve = append(reserve, planned)
	}
	chart := doc.Lines{
		X:      doc.Axis{Format: func(year float64) string { return strconv.Itoa(int(math.Round(year))) }},
		Y:      doc.Axis{Format: b.AmountAxis().Format},
		Series: []doc.Series{{Name: b.Text("outlook.hidden_losses"), X: times, Y: hidden}},
	}
	if caption != "outlook.chart" {
		chart.Series = append(chart.Series, doc.Series{Name: b.Text("outlook.series_reserve"), X: times, Y: reserve})
	}
	b.Figure("outlook", caption, chart)
}

// Annex writes the method and the table by year.
func (f Figures) Annex(b *compose.Builder, _ *record.Head) {
	if !f.hasHiddenLosses() && f.PlanEnds == nil {
		return
	}
	amount := func(value record.Euro) string { return b.Amount(float64(value)) }
	planned := func(value *record.Euro) string {
		if value == nil {
			return ""
		}
		return amount(*value)
	}
	b.Section("outlook.annex_title", func() {
		b.Say("outlook.method_values")
		b.Paragraph(b.Rich("outlook.method_cash", wording.Args{"amount": money(b, f.Today.OtherIncome)}),
			b.If(f.Gap != nil, "outlook.method_gap"))
		table := b.Table("outlook.table").Texts("outlook.year").Numbers("outlook.market_value", "outlook.hidden_losses",
			"outlook.interest_reserve", "outlook.income", "outlook.repayments", "outlook.column_outflow",
			"outlook.cash")
		table.Row(b.Text("outlook.today"), amount(f.Today.MarketValue), amount(f.Today.HiddenLosses),
			amount(f.Today.InterestReserve), "", "", "", amount(f.Today.Cash))
		for _, year := range f.tabledYears() {
			table.Row(strconv.Itoa(year.Year), amount(year.MarketValue), amount(year.HiddenLosses),
				planned(year.InterestReserve), amount(year.Income), amount(year.Repayments),
				planned(year.Outflow), planned(year.Cash))
		}
		table.DropEmptyColumns()
		table.Done(b.Rich("outlook.table_note"))
	})
}

// tabledYears leaves out the years after the plan has ended and the last held paper has gone.
func (f Figures) tabledYears() []Year {
	years := f.Years
	for len(years) > 1 {
		last, before := years[len(years)-1], years[len(years)-2]
		if last.Outflow != nil || last.InterestReserve != nil || last.Repayments != 0 || before.MarketValue != 0 {
			break
		}
		years = years[:len(years)-1]
	}
	return years
}
