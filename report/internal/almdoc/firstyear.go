package almdoc

import (
	"math"
	"slices"

	"anlagerisiko/internal/document/doc"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/stresstest/alm"
)

// firstYearPart leads from the workbook to the first year, so that a reader can check the projection by hand.
func (w *writer) firstYearPart() {
	w.stockTable()
	first := w.result.Projection.FirstYear
	if first == nil {
		w.Say("alm_first.insolvent")
		return
	}
	w.Say("alm_first.intro", w.facts(), wording.Args{
		"return": w.ShortPercent(first.Market.EquityReturn, 2), "rate": w.Percent(first.Market.ShortRate, 2),
	})
	w.resultTable(first)
	w.cashTable(first)
	w.Paragraph(w.againstWorkbook(first)...)
}

func (w *writer) stockTable() {
	s := &w.own.Stock
	t := w.Table("alm_stock.caption", wording.Args{"date": w.Date(w.own.Book.Company.AsOf)}).Texts("alm_stock.class").
		Numbers("alm_book.book", "alm_book.market", "alm_stock.income", "alm_stock.duration")
	var total alm.Class
	for _, row := range []struct {
		label wording.Key
		*alm.Class
	}{
		{"alm_item.held_bonds", &s.Held}, {"alm_stock.forwards", &s.Forwards}, {"alm_stock.tradable", &s.Tradable},
		{"alm_stock.cash", &s.Cash}, {"alm_stock.equities", &s.Equities}, {"alm_item.property", &s.Property},
	} {
		if *row.Class == (alm.Class{}) {
			continue
		}
		duration := "–"
		if years := row.Duration(); years.Given {
			duration = w.Number(years.Value, 1)
		}
		t.Line(doc.Normal, row.label, w.Amount(row.BookValue), w.Amount(row.MarketValue), w.Amount(row.Income),
			duration)
		total.BookValue, total.MarketValue = total.BookValue+row.BookValue, total.MarketValue+row.MarketValue
		total.Income += row.Income
	}
	t.Line(doc.Total, "common.total", w.Amount(total.BookValue), w.Amount(total.MarketValue), w.Amount(total.Income),
		"")
	t.Done(w.Rich("alm_stock.note"), w.about("alm_stock.above_par", s.AbovePar))
}

// about is a sentence about an amount, or nothing if there is none.
func (w *writer) about(key wording.Key, amount float64) doc.Text {
	if math.Abs(amount) < 0.005 {
		return nil
	}
	return w.Rich(key, wording.Args{"amount": w.Money(amount)})
}

// resultTable goes from the own funds at the Stichtag to those a year later. The stress test's roll-forward stands
// beside it if that covers the same twelve months.
func (w *writer) resultTable(first *alm.FirstYear) {
	p, o, roll := &first.ProfitAndLoss, &w.model.Opening, &w.own.Roll
	t := w.Table("alm_first.caption").Texts("report_column.item").Numbers("alm_first.projection")
	beside := roll.Horizon == 1 && roll.ReserveHorizon == 1
	if beside {
		t.Numbers("alm_first.stress_test")
	}
	row := func(style doc.RowStyle, label wording.Key, projected, tested float64) {
		cells := []string{w.Amount(projected)}
		if beside {
			cells = append(cells, w.Amount(tested))
		}
		if style != doc.Normal || slices.ContainsFunc(cells, func(cell string) bool { return cell != w.Amount(0) }) {
			t.Line(style, "alm_first."+label, cells...)
		}
	}
	rate, reserves := w.model.Contracts.GuaranteedRate, o.ActuarialReserve+o.AccumulatedBonus
	reserves -= w.own.Book.Balance.ActuarialReserve - roll.TariffReserve // the Zinszusatzreserve earns no interest
	gross := p.Income() - p.Expenses() + p.RfBAllocation
	sheet, change := &first.BalanceSheet, first.OwnFunds-w.own.OwnFunds
	tested := roll.Income - rate*reserves - w.own.Book.Company.InterestReserveChange

	row(doc.Normal, "income", p.Coupons, roll.Income)
	row(doc.Normal, "defaults", -p.Defaults, 0)
	row(doc.Normal, "valuation", p.WriteUps-p.WriteDowns, 0)
	row(doc.Normal, "disposals", p.DisposalGains-p.DisposalLosses, 0)
	row(doc.Normal, "derivatives", p.Derivatives, 0)
	row(doc.Subtotal, "investment_result", p.InvestmentResult(), roll.Income)
	row(doc.Normal, "interest", -rate*reserves, -rate*reserves)
	row(doc.Normal, "interest_reserve", -p.InterestReserve, -w.own.Book.Company.InterestReserveChange)
	row(doc.Normal, "technical", gross-p.InvestmentResult()+rate*reserves+p.InterestReserve, 0)
	row(doc.Subtotal, "gross", gross, tested)
	row(doc.Normal, "dividend", -sheet.Profit, 0)
	row(doc.Normal, "declared", -sheet.DeclaredBonus, 0)
	row(doc.Normal, "other", change-gross+sheet.Profit+sheet.DeclaredBonus, roll.OwnFunds-w.own.OwnFunds-tested)
	row(doc.Normal, "opening", w.own.OwnFunds, w.own.OwnFunds)
	row(doc.Total, "closing", first.OwnFunds, roll.OwnFunds)
	t.Done(w.Rich("alm_first.note"))
}

func (w *writer) cashTable(first *alm.FirstYear) {
	p := &first.ProfitAndLoss
	t := w.Table("alm_cash.caption").Texts("report_column.item").Numbers("alm_first.projection")
	for _, it := range []item{
		{name: "premiums", amount: p.Premiums},
		{name: "benefits", amount: -p.Benefits},
		{name: "bonuses", amount: -first.Bonuses},
		{name: "costs", amount: -p.Acquisition - p.Administration},
		{name: "income", amount: p.Coupons + p.Derivatives},
		{name: "repayments", amount: first.Repayments},
		{name: "forwards", amount: -first.Forwards},
		{name: "dividend", amount: -w.model.Opening.Profit},
	} {
		if math.Abs(it.amount) >= 0.005 {
			t.Line(doc.Normal, "alm_cash."+wording.Key(it.name), w.Amount(it.amount))
		}
	}
	t.Line(doc.Total, "alm_cash.net", w.Amount(first.NetCash))
	t.Done(w.about("alm_cash.forced", first.ForcedSales))
}

// againstWorkbook sets the contracts' payments beside what the workbook says of them elsewhere.
func (w *writer) againstWorkbook(first *alm.FirstYear) []doc.Text {
	book, p, o := w.own.Book, &first.ProfitAndLoss, &w.model.Opening
	sentences := []doc.Text{w.Rich("alm_cash.from_plan")}
	if len(w.own.Plan) == 0 {
		args := wording.Args{"exits": w.Percent(p.Benefits/o.ActuarialReserve, 1),
			"stated": w.Percent(book.Company.ExitRate.Value, 1)}
		sentences = []doc.Text{w.Rich("alm_cash.from_tariff", args)}
		if book.Company.ExitRate.Given {
			sentences = append(sentences, w.Rich("alm_cash.exit_rate", args))
		}
	}
	if plan := book.Liquidity; plan != nil {
		sentences = append(sentences, w.Rich("alm_cash.liquidity", wording.Args{
			"planned": w.Money(plan.Premiums - plan.Benefits),
			"model":   w.Money(p.Premiums - p.Benefits - first.Bonuses - p.Acquisition - p.Administration),
		}))
	}
	return sentences
}
