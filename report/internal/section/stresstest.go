package section

import (
	"anlagerisiko/internal/document/compose"
	"anlagerisiko/internal/document/doc"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/stresstest"
)

func (w *writer) stressTest() {
	base := &w.Result.Base
	loss := base.Loss.Total()
	w.Paragraph(
		w.If(loss >= 0, "test.total_loss", w.amount(loss), args{"share": w.Percent(ratio(loss, w.tested.counted), 1)}),
		w.If(loss < 0, "test.total_gain", w.amount(-loss)),
		w.payout(),
	)
	w.onMarketValues()
	w.Figure("wasserfall", "test.chart", w.waterfall())
	w.Say("test.book_values", w.amount(base.WriteDowns))
	w.onBookValues()
	w.cover()
	w.closing()
}

func (w *writer) payout() doc.Text {
	values := args{"amount": w.Money(w.roll.ReservePayout), "rate": w.ShortPercent(w.company.ExitRate.Value, 2)}
	switch {
	case w.company.ReservePayout.Given && w.roll.ReservePayout == 0:
		return w.Rich("roll.payout_zero")
	case w.company.ReservePayout.Given:
		return w.Rich("roll.payout_given", values)
	case w.roll.ValuationReserves <= 0:
		return w.Rich("roll.payout_none")
	case !w.company.ExitRate.Given:
		return w.Rich("roll.payout_missing")
	}
	return w.Rich("roll.payout_estimated", values)
}

// largestLoss names the cause of the largest loss, if there is one.
func (w *writer) largestLoss() doc.Text {
	loss, main := w.Result.Base.Loss, stresstest.EquityLoss
	for _, cause := range stresstest.Causes() {
		if loss.Of(cause) > loss.Of(main) {
			main = cause
		}
	}
	key := wording.Key("test.largest")
	if some(loss.Relief) {
		key = "test.largest_before_hedges"
	}
	return w.If(loss.Of(main) > 0, key, args{"risk": name(w, "the_risk", main)}, w.amount(loss.Of(main)))
}

// figure adds a row with an amount for each scenario, unless all three are nothing.
func (w *writer) figure(
	t *compose.Table, style doc.RowStyle, label wording.Key, amount func(*stresstest.ScenarioResult) float64,
) {
	r := w.Result
	if style == doc.Subtotal || some(amount(&r.Base)) || some(amount(&r.Memory)) || some(amount(&r.Minimal)) {
		t.Line(style, label, w.amounts(amount)...)
	}
}

func always(amount float64) func(*stresstest.ScenarioResult) float64 {
	return func(*stresstest.ScenarioResult) float64 { return amount }
}

func (w *writer) surplusRow(t *compose.Table) {
	t.Line(doc.Total, "figure.surplus",
		w.each(func(s *stresstest.ScenarioResult) string { return w.Surplus(s.Surplus) })...)
}

func (w *writer) onMarketValues() {
	t := w.scenarioTable("test.market_table")
	w.figure(t, doc.Normal, "figure.own_funds", always(w.roll.OwnFunds))
	w.figure(t, doc.Normal, "test.counted_reserves", always(w.roll.ValuationReserves))
	w.figure(t, doc.Normal, "figure.payout", always(-w.roll.ReservePayout))
	w.figure(t, doc.Subtotal, "figure.available", always(w.roll.Available()))
	for _, cause := range stresstest.Causes() {
		derivatives := func(s *stresstest.ScenarioResult) float64 {
			return stresstest.Loss{Equity: s.Derivatives.Equity, Rate: s.Derivatives.Rate}.Of(cause)
		}
		// they offset all of it
		if loss := w.Result.Base.Loss.Of(cause); some(derivatives(&w.Result.Base)) && !some(loss) {
			t.Line(doc.Normal, "loss."+wording.Key(cause),
				w.amounts(func(s *stresstest.ScenarioResult) float64 { return s.Loss.Of(cause) })...)
		} else {
			w.figure(t, doc.Normal, "loss."+wording.Key(cause), func(s *stresstest.ScenarioResult) float64 {
				return s.Loss.Of(cause)
			})
		}
		w.figure(t, doc.Indented, "test.of_derivatives", derivatives)
	}
	w.figure(t, doc.Normal, "loss.relief", func(s *stresstest.ScenarioResult) float64 { return -s.Loss.Relief })
	w.figure(t, doc.Normal, "figure.margin", always(w.roll.SolvencyMargin))
	w.figure(t, doc.Subtotal, "figure.required", func(s *stresstest.ScenarioResult) float64 { return s.Required })
	w.surplusRow(t)
	t.Done()
}

func (w *writer) onBookValues() {
	t := w.scenarioTable("test.book_table")
	w.figure(t, doc.Normal, "figure.own_funds", always(w.roll.OwnFunds))
	w.figure(t, doc.Normal, "figure.write_downs", func(s *stresstest.ScenarioResult) float64 { return -s.WriteDowns })
	w.figure(t, doc.Normal, "figure.remaining_reserves", func(s *stresstest.ScenarioResult) float64 {
		return s.RemainingReserves
	})
	w.figure(t, doc.Normal, "figure.payout", always(-w.roll.ReservePayout))
	w.figure(t, doc.Normal, "figure.required_book", always(-w.roll.SolvencyMargin))
	w.surplusRow(t)
	t.Done()
}

func (w *writer) waterfall() doc.Waterfall {
	base := &w.Result.Base
	steps := []doc.Step{w.Level(w.Text("step.available"), base.Available)}
	change := func(label wording.Key, amount float64) {
		if some(amount) {
			steps = append(steps, w.Change(w.Text(label), amount))
		}
	}
	for _, cause := range stresstest.Causes() {
		change("step."+wording.Key(cause), -base.Loss.Of(cause))
	}
	change("step.hedge_relief", base.Loss.Relief)
	change("step.solvency_margin", -w.roll.SolvencyMargin)
	end := wording.Key("step.surplus")
	if base.Surplus < 0 {
		end = "step.shortfall"
	}
	return doc.Waterfall{Axis: w.AmountAxis(), Steps: append(steps, w.Level(w.Text(end), base.Surplus))}
}

// cover sets the own funds against the margin today, at the year end and after the scenario.
func (w *writer) cover() {
	if w.roll.SolvencyMargin == 0 {
		return
	}
	c, covers := w.company, w.Analysis.Cover
	t := w.Table("test.cover_table").Texts("report_column.item").Numbers("report_column.funds",
		"report_column.requirement", "report_column.cover")
	row := func(label wording.Key, s stresstest.Solvency) {
		t.Row(w.Text(label, w.dates()), w.Amount(s.OwnFunds), w.Amount(s.Margin), w.Cover(s.OwnFunds, s.Margin))
	}
	row("test.cover_today", covers.Today)
	row("test.cover_year_end", covers.YearEnd)
	row("test.cover_stressed", covers.Stressed)
	t.Done(
		w.If(!c.ReservesAsOf.Equal(c.AsOf), "test.cover_accrued", args{"date": w.Date(c.ReservesAsOf)}),
		w.If(c.MinimumCapital.Value > c.SolvencyMargin, "test.cover_floor"),
	)
}

// closing answers whether the next balance sheet can be closed after the base scenario, and what that takes.
func (w *writer) closing() {
	left, takes, b := w.Result.Base.Closing, w.Analysis.Closing, &w.Result.Book.Balance
	hybrid := w.If(some(w.roll.Borrowed), "test.closing_hybrid", w.amount(w.roll.Borrowed))
	if left < 0 {
		w.Paragraph(w.Rich("caveat.does_not_close", w.amount(-left)), w.Rich("test.closing_exhausted"), hybrid)
		return
	}
	means := wording.Key("test.closing_equity")
	switch {
	case some(takes.Reserves) && some(takes.RfB):
		means = "test.closing_both"
	case some(takes.RfB):
		means = "test.closing_rfb"
	case some(takes.Reserves) && b.FreeRfB+b.TerminalBonusFund >= takes.Reserves:
		means = "test.closing_reserves"
	case some(takes.Reserves):
		means = "test.closing_reserves_only"
	}
	w.Paragraph(
		w.Rich("test.can_close", w.amount(left)), hybrid,
		w.Rich(means, args{"reserves": w.Money(takes.Reserves), "rfb": w.Money(takes.RfB)}),
		w.If(w.Analysis.HiddenLosses.Stressed > 0 || w.Analysis.HiddenLosses.StressedAtLeast(), "test.closing_held"),
	)
}
