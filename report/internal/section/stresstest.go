package section

import (
	"math"

	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/report/internal/doc"
	"anlagerisiko/stresstest"
)

// cause is a line of the loss.
type cause struct {
	key  wording.Key
	risk stresstest.Risk
	of   func(stresstest.Loss) float64
}

var causes = []cause{
	{"equity", stresstest.EquityRisk, func(l stresstest.Loss) float64 { return l.Equity }},
	{"property", stresstest.PropertyRisk, func(l stresstest.Loss) float64 { return l.Property }},
	{"rate", stresstest.RateRisk, func(l stresstest.Loss) float64 { return l.Rate }},
	{"spread", stresstest.RateRisk, func(l stresstest.Loss) float64 { return l.Spread }},
	{"default", stresstest.DefaultRisk, func(l stresstest.Loss) float64 { return l.Default }},
}

func (w *writer) stressTest() {
	w.losses()
	w.Paragraph(w.Rich("test.comparison"), w.Rich("test.base", args{"standing": w.Standing(w.Result.Base.Surplus)}), w.balanceCloses())
	w.onMarketValues()
	w.Figure("wasserfall", "test.chart", w.waterfall())
	w.Say("test.book_values", args{"amount": w.Money(w.Result.Base.WriteDowns)})
	w.onBookValues()
}

func (w *writer) losses() {
	base := w.Result.Base.Loss
	main := causes[0]
	for _, c := range causes {
		if c.of(base) > main.of(base) {
			main = c
		}
	}
	var largestRisk, duration doc.Text
	if main.of(base) > 0 {
		largestRisk = w.Rich("test.largest", args{"risk": name(w, "the_risk", main.key), "amount": w.Money(main.of(base))})
	}
	if bonds := w.byRisk[stresstest.RateRisk]; bonds.counted > 0 {
		duration = w.Rich("test.duration", args{"duration": w.Number(bonds.duration/bonds.counted, 2)})
	}
	w.Paragraph(w.Rich("test.loss", args{
		"amount": w.Money(base.Total()), "share": w.Percent(ratio(base.Total(), w.tested.counted), 1),
	}), largestRisk, duration)

	t := w.Table("test.losses").Texts("").Numbers("column.counted", "scenario.base", "scenario.memory", "scenario.minimal")
	row := func(style doc.RowStyle, label wording.Key, exposed string, of func(stresstest.Loss) float64) {
		t.Line(style, label, append([]string{exposed}, w.amounts(func(s *stresstest.ScenarioResult) float64 { return of(s.Loss) })...)...)
	}
	for _, c := range causes {
		row(doc.Normal, "loss."+c.key, w.Amount(w.byRisk[c.risk].counted), c.of)
	}
	row(doc.Normal, "loss.relief", "", func(l stresstest.Loss) float64 { return -l.Relief })
	row(doc.Total, "figure.loss", "", stresstest.Loss.Total)
	t.Done(w.Rich("test.losses_note"))
}

// balanceCloses answers whether the next balance sheet closes in the base scenario, margin aside.
func (w *writer) balanceCloses() doc.Text {
	if w.roll.SolvencyMargin == 0 {
		return nil
	}
	left := stresstest.Cents(w.beforeMargin(&w.Result.Base))
	key := wording.Key("test.closes")
	if left < 0 {
		key = "test.does_not_close"
	}
	return w.Rich(key, args{"amount": w.Money(math.Abs(left))})
}

func (w *writer) beforeMargin(s *stresstest.ScenarioResult) float64 {
	return s.Available - s.Loss.Total()
}

func (w *writer) onMarketValues() {
	t := w.scenarioTable("test.market_table")
	t.Line(doc.Normal, "figure.own_funds", w.same(w.roll.OwnFunds)...)
	t.Line(doc.Normal, "figure.reserves", w.same(w.roll.ValuationReserves)...)
	t.Line(doc.Normal, "figure.payout", w.same(-w.roll.ReservePayout)...)
	t.Line(doc.Subtotal, "figure.available", w.same(w.roll.Available())...)
	t.Line(doc.Normal, "figure.loss", w.amounts(func(s *stresstest.ScenarioResult) float64 { return s.Loss.Total() })...)
	t.Line(doc.Normal, "figure.margin", w.same(w.roll.SolvencyMargin)...)
	t.Line(doc.Subtotal, "figure.required", w.amounts(func(s *stresstest.ScenarioResult) float64 { return s.Required })...)
	w.surplusRow(t)
	if w.roll.SolvencyMargin != 0 {
		t.Line(doc.Normal, "figure.before_margin", w.each(func(s *stresstest.ScenarioResult) string { return w.Surplus(w.beforeMargin(s)) })...)
	}
	t.Done()
}

func (w *writer) onBookValues() {
	means := func(s *stresstest.ScenarioResult) float64 {
		return w.roll.OwnFunds - s.WriteDowns + s.RemainingReserves - w.roll.ReservePayout
	}
	t := w.scenarioTable("test.book_table")
	t.Line(doc.Normal, "figure.own_funds", w.same(w.roll.OwnFunds)...)
	t.Line(doc.Normal, "figure.write_downs", w.amounts(func(s *stresstest.ScenarioResult) float64 { return -s.WriteDowns })...)
	t.Line(doc.Normal, "figure.remaining_reserves", w.amounts(func(s *stresstest.ScenarioResult) float64 { return s.RemainingReserves })...)
	t.Line(doc.Normal, "figure.payout", w.same(-w.roll.ReservePayout)...)
	t.Line(doc.Subtotal, "figure.available_book", w.amounts(means)...)
	t.Line(doc.Subtotal, "figure.required_book", w.same(w.roll.SolvencyMargin)...)
	w.surplusRow(t)
	t.Done()
}

func (w *writer) waterfall() doc.Waterfall {
	base := &w.Result.Base
	steps := []doc.Step{w.Level(w.Text("step.available"), base.Available)}
	change := func(label wording.Key, amount float64) {
		if stresstest.Cents(amount) != 0 {
			steps = append(steps, w.Change(w.Text(label), amount))
		}
	}
	for _, c := range causes {
		change("step."+c.key, -c.of(base.Loss))
	}
	change("step.hedge_relief", base.Loss.Relief)
	change("step.solvency_margin", -w.roll.SolvencyMargin)
	end := wording.Key("step.surplus")
	if base.Surplus < 0 {
		end = "step.shortfall"
	}
	return doc.Waterfall{Axis: w.AmountAxis(), Steps: append(steps, w.Level(w.Text(end), base.Surplus))}
}
