package section

import (
	"math"
	"time"

	"anlagerisiko/internal/document/doc"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/stresstest"
)

// balanceDate is the Stand der Bilanz.
func (s *Survey) balanceDate() time.Time {
	if s.company.BalanceAsOf.IsZero() {
		return s.company.AsOf
	}
	return s.company.BalanceAsOf
}

func (w *writer) rollForward() {
	c, r, b := w.company, w.roll, &w.Result.Book.Balance
	values := args{
		"years": w.span(r.Horizon), "income": w.Money(r.Income), "result": w.Money(r.ResultSince),
		"rate": w.Percent(c.GuaranteedRate, 2), "credit": w.Percent(c.DirectCredit, 2),
		"balance_date": w.Date(w.balanceDate()),
		"reserve_date": w.Date(c.ReservesAsOf), "reserve_years": w.span(r.ReserveHorizon),
	}
	assets := wording.Key("roll.assets")
	if !w.balanceDate().Equal(c.AsOf) {
		assets = "roll.assets_later"
		moved := w.sum(func(p *stresstest.Part) bool { return p.Position.Class != stresstest.UnitLinked }).book -
			b.Investments
		w.Paragraph(
			w.Rich("roll.older_balance", w.dates(), values),
			w.If(some(moved) && moved > 0, "roll.positions_above", w.amount(moved)),
			w.If(some(moved) && moved < 0, "roll.positions_below", w.amount(-moved)),
		)
	}
	interest := wording.Key("roll.interest")
	if c.DirectCredit != 0 {
		interest = "roll.interest_and_credit"
	} else if b.AccumulatedBonus == 0 && b.TiedRfB == 0 {
		interest = "roll.interest_reserve"
	}
	w.Paragraph(
		w.Rich(assets, w.dates(), values), w.Rich(interest, values),
		w.If(!c.ReservesAsOf.Equal(c.AsOf), "roll.older_reserves", values), w.Rich("roll.unchanged"),
	)
	w.balanceSheet()
	w.Paragraph(
		w.earnings(),
		w.If(c.InterestReserveChange > 0, "roll.zzr_stated_added", w.amount(c.InterestReserveChange)),
		w.If(c.InterestReserveChange < 0, "roll.zzr_stated_released", w.amount(-c.InterestReserveChange)),
		w.margin(),
	)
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

// earnings compares whole years, since income and interest may run for different times, and leaves out the
// Direktgutschrift and the Zinszusatzreserve, which are no Rechnungszins.
func (w *writer) earnings() doc.Text {
	b := &w.Result.Book.Balance
	interest := (b.ActuarialReserve + b.AccumulatedBonus + b.TiedRfB/2) * w.company.GuaranteedRate
	var income float64
	for i := range w.Result.Parts {
		income += w.Result.Parts[i].AnnualIncome
	}
	key := wording.Key("roll.earns")
	if stresstest.Cents(income-interest) < 0 {
		key = "roll.earns_not"
	}
	return w.If(interest > 0, key, args{"income": w.Money(income), "interest": w.Money(interest)})
}

func (w *writer) margin() doc.Text {
	from, to := w.company.SolvencyMargin, w.roll.SolvencyMargin
	key := wording.Key("roll.margin_grows")
	switch {
	case to == 0:
		key = "roll.no_margin"
	case to == w.company.MinimumCapital.Value && from < to:
		key = "roll.margin_floor"
	case !some(to - from):
		return nil
	}
	return w.Rich(key, args{"from": w.Money(from), "to": w.Money(to)})
}

func (w *writer) balanceSheet() {
	b, r := &w.Result.Book.Balance, w.roll
	t := w.Table("roll.balance").Texts("report_column.line").
		NumbersTitled(w.Date(w.balanceDate())).Numbers("column.change").NumbersTitled(w.Date(r.Target))
	row := func(style doc.RowStyle, label wording.Key, opening, change float64) {
		if opening != 0 || change != 0 {
			t.Line(style, label, w.Amount(opening), w.Signed(change), w.Amount(opening+change))
		}
	}
	earned, zzr := r.ResultSince+r.Income, w.company.InterestReserveChange
	row(doc.Normal, "balance.investments", b.Investments, earned)
	row(doc.Normal, "balance.unit_linked_assets", b.UnitLinkedAssets, 0)
	row(doc.Normal, "balance.intangibles", b.Intangibles, 0)
	row(doc.Normal, "balance.other_assets", b.OtherAssets, 0)
	row(doc.Total, "balance.total_assets", b.Assets(), earned)
	row(doc.Normal, "balance.equity", b.Equity, 0)
	row(doc.Normal, "funds.hybrid", b.ParticipationRights+b.SubordinatedDebt, 0)
	if b.TerminalBonusFund == 0 {
		row(doc.Normal, "balance.free_rfb", b.FreeRfB, 0)
	} else {
		row(doc.Normal, "funds.uncommitted", b.FreeRfB+b.TerminalBonusFund, 0)
	}
	row(doc.Normal, "balance.result", 0, earned-r.LiabilityGrowth)
	row(doc.Normal, "balance.tied_rfb", b.TiedRfB, r.RfBInterest)
	row(doc.Normal, "balance.reserve", b.ActuarialReserve, r.ReserveInterest+zzr)
	row(doc.Normal, "balance.accumulated_bonus", b.AccumulatedBonus, r.BonusInterest)
	row(doc.Normal, "balance.unit_linked_reserve", b.UnitLinkedReserve, 0)
	row(doc.Normal, "balance.other_liabilities", b.OtherLiabilities, 0)
	row(doc.Total, "balance.total_liabilities", b.Liabilities(), earned)
	t.Done()
}

func (w *writer) ownFunds() {
	b, c, r := &w.Result.Book.Balance, w.company, w.roll
	t := w.Table("roll.own_funds_table").Texts("report_column.item").Numbers("column.amount")
	balanceDate := args{"date": w.Date(w.balanceDate())}
	item := func(label wording.Key, amount float64) {
		if some(amount) {
			t.Row(w.Text(label, balanceDate), w.Amount(amount))
		}
	}
	hybrid, zzr := b.ParticipationRights+b.SubordinatedDebt, c.InterestReserveChange
	item("balance.equity", b.Equity)
	item("balance.free_rfb", b.FreeRfB)
	item("balance.terminal_bonus", b.TerminalBonusFund)
	item("balance.intangibles", -b.Intangibles)
	item("funds.participations", -c.ParticipationDeduction)
	item("funds.dividend", -c.PlannedDividend)
	item("funds.hybrid", hybrid)
	item("funds.hybrid_excess", r.Opening.Hybrid-hybrid)
	item("funds.stated", r.Opening.Total-r.Opening.Core-r.Opening.Hybrid)
	opening := wording.Key("funds.at")
	if !c.ReservesAsOf.Equal(w.balanceDate()) { // its lines are of two dates
		opening = "funds.opening"
	}
	t.Styled(doc.Subtotal, w.Text(opening, balanceDate), w.Amount(r.Opening.Total))
	item("funds.since", r.ResultSince)
	item("funds.income", r.Income)
	item("funds.interest", zzr-r.LiabilityGrowth)
	item("funds.zzr_added", min(0, -zzr))
	item("funds.zzr_released", max(0, -zzr))
	t.Styled(doc.Total, w.Text("funds.at", args{"date": w.Date(r.Target)}), w.Amount(r.OwnFunds))
	t.Done(w.If(c.OwnFunds.Given, "funds.stated_note"))
}
