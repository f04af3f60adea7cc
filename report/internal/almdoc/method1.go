package almdoc

import (
	"math"

	"anlagerisiko/internal/document/doc"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/stresstest/alm"
)

// mapping leads from the workbook's balance sheet to that of the paper's company, which method 1 projects.
func (w *writer) mapping(m *alm.Mapping) {
	o, b := &w.model.Opening, &m.Book.Balance
	w.Say("alm_book.intro", wording.Args{"date": w.Date(m.Book.Company.AsOf)})
	t := w.Table("alm_book.caption").Texts("alm_book.from", "alm_book.to").Numbers("alm_book.book", "alm_book.market")
	invested := func(from, to wording.Key, i alm.Investment) {
		if i != (alm.Investment{}) {
			t.Line(doc.Normal, "alm_book."+from, w.Text("alm_item."+to), w.Amount(i.BookValue), w.Amount(i.MarketValue))
		}
	}
	carried := func(from, to wording.Key, amount float64) {
		if math.Abs(amount) >= 0.005 {
			t.Line(doc.Normal, from, w.Text("alm_item."+to), w.Amount(amount))
		}
	}
	invested("equity", "equities", m.Equity)
	invested("property", "equities", m.Property)
	invested("fixed_income", "bonds", m.FixedIncome)
	invested("cash", "bonds", m.Cash)
	hybrid, others := b.ParticipationRights+b.SubordinatedDebt, b.UnitLinkedReserve+b.OtherLiabilities
	carried("alm_book.other_assets", "other", o.Other+hybrid+others)
	carried("alm_book.hybrid", "other", -hybrid)
	carried("alm_book.other_liabilities", "other", -others)
	t.Line(doc.Subtotal, "alm_item.assets", "", w.Amount(o.Assets()))
	carried("alm_book.capital", "capital", o.Capital)
	carried("alm_book.profit", "profit", o.Profit)
	carried("alm_item.actuarial_reserve", "actuarial_reserve", o.ActuarialReserve)
	carried("alm_item.declared_bonus", "declared_bonus", o.DeclaredBonus)
	carried("alm_item.terminal_bonus_fund", "terminal_bonus_fund", o.TerminalBonusFund)
	carried("alm_item.free_rfb", "free_rfb", o.FreeRfB)
	carried("alm_item.accumulated_bonus", "accumulated_bonus", o.AccumulatedBonus)
	t.Line(doc.Subtotal, "alm_item.liabilities", "", w.Amount(o.Liabilities()))
	t.Done(w.Rich("alm_book.note"))
}
