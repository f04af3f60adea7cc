package almdoc

import (
	"math"
	"strconv"

	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/report/internal/doc"
	"anlagerisiko/stresstest/alm"
)

func (w *writer) assumptions() {
	w.Say("alm.source")
	var limits wording.Args
	if cppi, ok := w.model.AssetRule.(alm.CPPI); ok {
		limits = wording.Args{"min": w.rate(cppi.MinEquity), "max": w.rate(cppi.MaxEquity)}
	}
	d, o := w.model.Dividend, w.model.Objective
	w.Bullets(
		w.Rich(w.asset.key("_text"), limits),
		w.Rich(w.bonus.key("_text")),
		w.Rich("alm.surplus", wording.Args{"minimum": w.rate(d.Minimum), "target": w.rate(d.Target), "share": w.rate(1 - d.PolicyholderQuota)}),
		w.Rich("alm.goal", wording.Args{
			"dividend": w.Short(o.DividendWeight, 4), "rate": w.Short(o.TotalRateWeight, 4), "reserves": w.Short(o.ReserveWeight, 4),
			"dividend_penalty": w.Short(o.DividendPenalty, 4), "rate_penalty": w.Short(o.TotalRatePenalty, 4),
			"rate_target": w.rate(o.TotalRateTarget), "insolvency": w.Short(o.InsolvencyWeight, 4),
		}),
	)
	w.assumptionTable()
	if mapping := w.model.Sources.Mapping; mapping != nil {
		w.mapping(mapping)
	}
}

func (w *writer) assumptionTable() {
	m, t := w.model, w.Table("alm_input.caption").Texts("alm_input.name", "alm_input.value")
	row := func(key wording.Key, args wording.Args) {
		t.Line(doc.Normal, "alm_input."+key, w.Text("alm_input."+key+"_value", args))
	}
	market, c, o := m.Market, m.Contracts, m.Opening

	t.Line(doc.Subhead, "alm_input.market")
	if m.Scenarios != nil {
		row("scenarios", wording.Args{"paths": w.Count(m.PathCount()), "file": m.Sources.ScenarioFile})
	} else {
		row("simulation", wording.Args{"paths": w.Count(m.Paths), "seed": strconv.FormatUint(m.Seed, 10)})
		row("equities", wording.Args{"drift": w.rate(market.EquityDrift), "volatility": w.rate(market.EquityVolatility)})
	}
	row("rates", wording.Args{
		"start": w.rate(market.ShortRate), "mean": w.rate(market.RateMean),
		"reversion": w.rate(market.RateReversion), "volatility": w.rate(market.RateVolatility),
	})
	row("bonds", wording.Args{"count": w.Count(market.BondTerm), "coupon": w.Percent(w.result.OpeningCoupon, 2)})
	row("hidden", wording.Args{"equities": w.ShortPercent(o.EquityReserveRatio, 2), "bonds": w.ShortPercent(o.BondReserveRatio, 2)})

	t.Line(doc.Subhead, "alm_input.contracts")
	row("tariff", wording.Args{"age": w.Count(c.EntryAge), "term": w.Count(c.Term()), "insured": w.Number(w.result.SumInsured, 0)})
	row("count", wording.Args{"all": w.Number(c.Count, 0), "new": w.Number(c.NewBusiness, 0), "growth": w.rate(c.NewBusinessGrowth)})
	row("interest", wording.Args{"guaranteed": w.rate(c.GuaranteedRate), "total": w.rate(o.TotalRate), "terminal": w.rate(c.TerminalBonusShare)})
	if law := m.Sources.Makeham; len(law) == 3 {
		row("makeham", wording.Args{"a": w.Short(law[0], 10), "b": w.Short(law[1], 10), "c": w.Short(law[2], 10), "ratio": w.rate(c.MortalityRatio)})
	} else {
		row("table", wording.Args{"file": m.Sources.MortalityTable, "ratio": w.rate(c.MortalityRatio)})
	}
	row("lapse", wording.Args{"rate": w.rate(c.LapseRate), "fee": w.rate(c.LapseFee)})
	row("costs", wording.Args{"alpha": w.rate(c.AcquisitionCost), "beta": w.rate(c.CollectionCost), "gamma": w.rate(c.AdministrationCost)})
	t.Done()
}

// mapping leads from the workbook's balance sheet to the model's.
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
