package annex

import (
	"anlagerisiko/internal/document/doc"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/report/internal/survey"
)

func rollForward(w *survey.Writer) {
	c, r, b := w.Company, w.Roll, &w.Result.Book.Balance
	values := args{
		"years": w.Span(r.Horizon), "income": w.Money(r.Income),
		"rate": w.Percent(c.GuaranteedRate, 2), "credit": w.Percent(c.DirectCredit, 2),
		"reserve_date": w.Date(c.ReservesAsOf), "reserve_years": w.Span(r.ReserveHorizon),
	}
	assets := wording.Key("roll.assets")
	if !w.BalanceDate().Equal(c.AsOf) {
		assets = "roll.assets_later"
	}
	interest := wording.Key("roll.interest")
	if c.DirectCredit != 0 {
		interest = "roll.interest_and_credit"
	} else if b.AccumulatedBonus == 0 && b.TiedRfB == 0 {
		interest = "roll.interest_reserve"
	}
	w.Paragraph(
		w.Rich(assets, w.Dates(), values), w.Rich(interest, values),
		w.If(r.TariffReserve < b.ActuarialReserve, "roll.zzr_earns_nothing", w.AmountArg(c.InterestReserve)),
		w.If(!c.ReservesAsOf.Equal(c.AsOf), "roll.older_reserves", values), w.Rich("roll.unchanged"), margin(w),
	)
	balanceSheet(w)
	ownFunds(w)
}

func margin(w *survey.Writer) doc.Text {
	from, to := w.Company.SolvencyMargin, w.Roll.SolvencyMargin
	key := wording.Key("roll.margin_grows")
	switch {
	case to == 0:
		key = "roll.no_margin"
	case to == w.Company.MinimumCapital.Value && from < to:
		key = "roll.margin_floor"
	case !survey.Some(to - from):
		return nil
	}
	return w.Rich(key, args{"from": w.Money(from), "to": w.Money(to)})
}

func balanceSheet(w *survey.Writer) {
	b, r := &w.Result.Book.Balance, w.Roll
	t := w.Table("roll.balance").Texts("report_column.line").
		NumbersTitled(w.Date(w.BalanceDate())).Numbers("column.change").NumbersTitled(w.Date(r.Target))
	row := func(style doc.RowStyle, label wording.Key, opening, change float64) {
		if opening != 0 || change != 0 {
			t.Line(style, label, w.Amount(opening), w.Signed(change), w.Amount(opening+change))
		}
	}
	earned, zzr := r.ResultSince+r.Income, w.Company.InterestReserveChange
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

func ownFunds(w *survey.Writer) {
	b, c, r := &w.Result.Book.Balance, w.Company, w.Roll
	t := w.Table("roll.own_funds_table").Texts("report_column.item").Numbers("column.amount")
	balanceDate := args{"date": w.Date(w.BalanceDate())}
	item := func(label wording.Key, amount float64) {
		if survey.Some(amount) {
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
	if !c.ReservesAsOf.Equal(w.BalanceDate()) { // its lines are of two dates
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
