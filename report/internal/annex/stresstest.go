package annex

import (
	"anlagerisiko/internal/document/compose"
	"anlagerisiko/internal/document/doc"
	"anlagerisiko/internal/files/record"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/report/internal/survey"
	"anlagerisiko/stresstest"
)

func totalLoss(w *survey.Writer) doc.Text {
	loss := w.Result.Base.Loss.Total()
	if loss < 0 {
		return w.Rich("test.total_gain", w.AmountArg(-loss))
	}
	return w.Rich("test.total_loss", w.AmountArg(loss),
		args{"share": w.Percent(survey.Ratio(loss, w.Tested.Counted), 1)})
}

// payout cites § 153 VVG only where it binds: a regulated Pensionskasse may depart from it (§ 211 Abs. 2 VVG).
func payout(w *survey.Writer) doc.Text {
	values := args{"amount": w.Money(w.Roll.ReservePayout), "rate": w.ShortPercent(w.Company.ExitRate.Value, 2)}
	values["law"] = w.Cite(w.Regime() != survey.RegulatedKasse, "cite.payout")
	switch {
	case w.Company.ReservePayout.Given && w.Roll.ReservePayout == 0:
		return w.Rich("roll.payout_zero", values)
	case w.Company.ReservePayout.Given:
		return w.Rich("roll.payout_given", values)
	case w.Roll.ValuationReserves <= 0:
		return w.Rich("roll.payout_none", values)
	case !w.Company.ExitRate.Given:
		return w.Rich("roll.payout_missing", values)
	}
	return w.Rich("roll.payout_estimated", values)
}

// figure adds a row with an amount for each scenario, unless all three are nothing.
func figure(
	w *survey.Writer, t *compose.Table, style doc.RowStyle, label wording.Key,
	amount func(*stresstest.ScenarioResult) float64,
) {
	r := w.Result
	if style == doc.Subtotal || survey.Some(amount(&r.Base)) || survey.Some(amount(&r.Memory)) ||
		survey.Some(amount(&r.Minimal)) {
		t.Line(style, label, amounts(w, amount)...)
	}
}

func always(amount float64) func(*stresstest.ScenarioResult) float64 {
	return func(*stresstest.ScenarioResult) float64 { return amount }
}

func surplusRow(w *survey.Writer, t *compose.Table) {
	t.Line(doc.Total, "figure.surplus",
		each(w, func(s *stresstest.ScenarioResult) string { return w.Surplus(s.Surplus) })...)
}

func onMarketValues(w *survey.Writer) {
	t := scenarioTable(w, "test.market_table")
	figure(w, t, doc.Normal, "figure.own_funds", always(w.Roll.OwnFunds))
	figure(w, t, doc.Normal, "test.counted_reserves", always(w.Roll.ValuationReserves))
	figure(w, t, doc.Normal, "test.payout", always(-w.Roll.ReservePayout))
	figure(w, t, doc.Subtotal, "figure.available", always(w.Roll.Available()))
	for _, cause := range stresstest.Causes() {
		derivatives := func(s *stresstest.ScenarioResult) float64 {
			return stresstest.Loss{Equity: s.Derivatives.Equity, Rate: s.Derivatives.Rate}.Of(cause)
		}
		// they offset all of it
		if loss := w.Result.Base.Loss.Of(cause); survey.Some(derivatives(&w.Result.Base)) && !survey.Some(loss) {
			t.Line(doc.Normal, "loss."+wording.Key(cause),
				amounts(w, func(s *stresstest.ScenarioResult) float64 { return s.Loss.Of(cause) })...)
		} else {
			figure(w, t, doc.Normal, "loss."+wording.Key(cause), func(s *stresstest.ScenarioResult) float64 {
				return s.Loss.Of(cause)
			})
		}
		figure(w, t, doc.Indented, "test.of_derivatives", derivatives)
	}
	figure(w, t, doc.Normal, "loss.relief", func(s *stresstest.ScenarioResult) float64 { return -s.Loss.Relief })
	figure(w, t, doc.Normal, "figure.margin", always(w.Roll.SolvencyMargin))
	figure(w, t, doc.Subtotal, "figure.required", func(s *stresstest.ScenarioResult) float64 { return s.Required })
	surplusRow(w, t)
	t.Done()
}

func onBookValues(w *survey.Writer) {
	t := scenarioTable(w, "test.book_table")
	figure(w, t, doc.Normal, "figure.own_funds", always(w.Roll.OwnFunds))
	figure(w, t, doc.Normal, "figure.write_downs", func(s *stresstest.ScenarioResult) float64 { return -s.WriteDowns })
	figure(w, t, doc.Normal, "figure.remaining_reserves", func(s *stresstest.ScenarioResult) float64 {
		return s.RemainingReserves
	})
	figure(w, t, doc.Normal, "test.payout", always(-w.Roll.ReservePayout))
	figure(w, t, doc.Normal, "figure.required_book", always(-w.Roll.SolvencyMargin))
	surplusRow(w, t)
	t.Done()
}

// cover sets the own funds against the margin at three times, each with and without the valuation reserves.
func cover(w *survey.Writer) {
	if w.Roll.SolvencyMargin == 0 {
		return
	}
	t := w.Table("test.cover_table").Texts("report_column.time").Numbers("report_column.requirement",
		"figure.own_funds", "report_column.cover", "report_column.with_reserves", "report_column.cover_with_reserves")
	row := func(label wording.Key, c *record.Cover) {
		margin, without, with := float64(c.Margin), float64(c.WithoutReserves.OwnFunds),
			float64(c.WithReserves.OwnFunds)
		t.Row(w.Text(label, w.Dates()), w.Amount(margin),
			w.Amount(without), w.Cover(without, margin), w.Amount(with), w.Cover(with, margin))
	}
	row("test.cover_today", w.Record.CoverToday)
	row("test.cover_year_end", w.Record.CoverYearEnd)
	row("test.cover_stressed", w.Record.CoverStressed)
	c := w.Company
	t.Done(
		w.Rich("test.cover_note"),
		w.If(!c.ReservesAsOf.Equal(c.AsOf), "test.cover_accrued", args{"date": w.Date(c.ReservesAsOf)}),
		w.If(c.MinimumCapital.Value > c.SolvencyMargin, "test.cover_floor"),
	)
}

// closing shows what it takes to close the next balance sheet after the base scenario. The first page has the answer.
func closing(w *survey.Writer) {
	left, takes := w.Result.Base.Closing, w.Analysis.Closing
	hybrid := w.If(survey.Some(w.Roll.Borrowed), "test.closing_hybrid", w.AmountArg(w.Roll.Borrowed))
	if left < 0 {
		w.Paragraph(w.Rich("test.closing_exhausted"), hybrid)
		return
	}
	means := wording.Key("test.closing_equity")
	switch {
	case survey.Some(takes.Reserves) && survey.Some(takes.RfB):
		means = "test.closing_both"
	case survey.Some(takes.RfB):
		means = "test.closing_rfb"
	case survey.Some(takes.Reserves):
		means = "test.closing_reserves_only"
	}
	w.Paragraph(
		w.Rich(means, args{"reserves": w.Money(takes.Reserves), "rfb": w.Money(takes.RfB)}),
		w.Rich("test.can_close", w.AmountArg(left)), hybrid,
		w.If(survey.Some(takes.RfB) && w.Analysis.HiddenLosses.Stressed > 0, "test.closing_held"),
	)
}
