package section

import (
	"math"

	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/report/internal/doc"
	"anlagerisiko/stresstest"
)

func (w *writer) rollForward() {
	c, r := w.company, w.roll
	values := args{
		"years": w.span(r.Horizon), "income": w.Money(r.Income), "growth": w.Money(r.LiabilityGrowth),
		"rate": w.Percent(c.GuaranteedRate, 2), "credit": w.Percent(c.DirectCredit, 2),
		"reserve_date": w.Date(c.ReservesAsOf), "reserve_years": w.span(r.ReserveHorizon),
		"amount": w.Money(math.Abs(c.InterestReserveChange)),
	}
	interest := wording.Key("roll.interest")
	if c.DirectCredit != 0 {
		interest = "roll.interest_and_credit"
	}
	var older, zzr doc.Text
	if !c.ReservesAsOf.Equal(c.AsOf) {
		older = w.Rich("roll.older_reserves", values)
	}
	if c.InterestReserveChange > 0 {
		zzr = w.Rich("roll.zzr_added", values)
	} else if c.InterestReserveChange < 0 {
		zzr = w.Rich("roll.zzr_released", values)
	}
	w.Paragraph(w.Rich("roll.assets", w.dates(), values), w.Rich(interest, values), older, zzr, w.Rich("roll.unchanged"))
	w.balanceSheet()

	margin := w.Rich("roll.margin", args{"from": w.Money(c.SolvencyMargin), "to": w.Money(r.SolvencyMargin)})
	if c.SolvencyMargin == 0 {
		margin = w.Rich("roll.no_margin")
	}
	w.Paragraph(w.Rich("roll.own_funds", w.dates(), args{"from": w.Money(r.Opening.Total), "to": w.Money(r.OwnFunds)}), w.payout(), margin)
	w.ownFunds()
}

// span writes a time in months where they are whole, and else in days of the 360-day year.
func (w *writer) span(years float64) string {
	days := int(math.Round(years * 360))
	if days%30 == 0 {
		return w.Text("roll.months", args{"count": w.Count(days / 30)})
	}
	return w.Text("roll.days", args{"count": w.Count(days)})
}

func (w *writer) payout() doc.Text {
	values := args{"amount": w.Money(w.roll.ReservePayout), "rate": w.ShortPercent(w.company.ExitRate.Value, 2)}
	switch {
	case w.company.ReservePayout.Given:
		return w.Rich("roll.payout_given", values)
	case !w.company.ExitRate.Given:
		return w.Rich("roll.payout_missing")
	case w.roll.ValuationReserves <= 0:
		return w.Rich("roll.payout_none")
	}
	return w.Rich("roll.payout_estimated", values)
}

func (w *writer) balanceSheet() {
	b, r := &w.Result.Book.Balance, w.roll
	t := w.Table("roll.balance").Texts("").NumbersTitled(w.Date(w.company.AsOf)).Numbers("column.change").NumbersTitled(w.Date(r.Target))
	row := func(style doc.RowStyle, label wording.Key, opening, change float64) {
		if opening != 0 || change != 0 {
			t.Line(style, label, w.Amount(opening), w.Signed(change), w.Amount(opening+change))
		}
	}
	t.Line(doc.Subhead, "balance.assets")
	row(doc.Normal, "balance.investments", b.Investments, r.Income)
	row(doc.Normal, "balance.unit_linked_assets", b.UnitLinkedAssets, 0)
	row(doc.Normal, "balance.intangibles", b.Intangibles, 0)
	row(doc.Normal, "balance.other_assets", b.OtherAssets, 0)
	row(doc.Total, "balance.total_assets", b.Assets(), r.Income)
	t.Line(doc.Subhead, "balance.liabilities")
	row(doc.Normal, "balance.equity", b.Equity, 0)
	row(doc.Normal, "balance.participation_rights", b.ParticipationRights, 0)
	row(doc.Normal, "balance.subordinated", b.SubordinatedDebt, 0)
	row(doc.Normal, "balance.free_rfb", b.FreeRfB, 0)
	row(doc.Normal, "balance.terminal_bonus", b.TerminalBonusFund, 0)
	row(doc.Normal, "balance.result", 0, r.Income-r.LiabilityGrowth)
	row(doc.Normal, "balance.tied_rfb", b.TiedRfB, r.RfBInterest)
	row(doc.Normal, "balance.reserve", b.ActuarialReserve, r.ReserveInterest+w.company.InterestReserveChange)
	row(doc.Normal, "balance.accumulated_bonus", b.AccumulatedBonus, r.BonusInterest)
	row(doc.Normal, "balance.unit_linked_reserve", b.UnitLinkedReserve, 0)
	row(doc.Normal, "balance.other_liabilities", b.OtherLiabilities, 0)
	row(doc.Total, "balance.total_liabilities", b.Liabilities(), r.Income)
	t.Done()
}

func (w *writer) ownFunds() {
	b, c, r := &w.Result.Book.Balance, w.company, w.roll
	t := w.Table("roll.funds_table").Texts("").Numbers("column.amount")
	item := func(label wording.Key, amount float64) {
		if stresstest.Cents(amount) != 0 {
			t.Line(doc.Normal, label, w.Amount(amount))
		}
	}
	hybrid := b.ParticipationRights + b.SubordinatedDebt
	item("balance.equity", b.Equity)
	item("balance.free_rfb", b.FreeRfB)
	item("balance.terminal_bonus", b.TerminalBonusFund)
	item("balance.intangibles", -b.Intangibles)
	item("funds.participations", -c.ParticipationDeduction)
	item("funds.dividend", -c.PlannedDividend)
	item("funds.hybrid", hybrid)
	item("funds.hybrid_excess", r.Opening.Hybrid-hybrid)
	item("funds.stated", r.Opening.Total-r.Opening.Core-r.Opening.Hybrid)
	t.Styled(doc.Subtotal, w.Text("funds.at", args{"date": w.Date(c.AsOf)}), w.Amount(r.Opening.Total))
	item("funds.income", r.Income)
	item("funds.growth", -r.LiabilityGrowth)
	t.Styled(doc.Subtotal, w.Text("funds.at", args{"date": w.Date(r.Target)}), w.Amount(r.OwnFunds))
	item("figure.reserves", r.ValuationReserves)
	item("figure.payout", -r.ReservePayout)
	t.Line(doc.Total, "figure.available", w.Amount(r.Available()))
	var note doc.Text
	if c.OwnFunds.Given {
		note = w.Rich("funds.stated_note")
	}
	t.Done(note)
}
