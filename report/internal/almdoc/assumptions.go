package almdoc

import (
	"strconv"

	"anlagerisiko/internal/document/doc"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/stresstest/alm"
)

func (w *writer) assumptions() {
	var limits wording.Args
	if cppi, ok := w.model.AssetRule.(alm.CPPI); ok {
		limits = wording.Args{"min": w.rate(cppi.MinEquity), "max": w.rate(cppi.MaxEquity)}
	}
	d, o := w.model.Dividend, w.model.Objective
	source, surplus := wording.Key("alm.source"), wording.Key("alm.surplus")
	var rules []doc.Text
	if w.own != nil {
		source, rules = "alm_own.source", w.ownRules()
	}
	if d.Target == 0 {
		surplus = "alm.surplus_undivided"
	} else if d.Minimum == 0 {
		surplus = "alm.surplus_no_minimum"
	}
	w.Say(source)
	w.Bullets(append(rules,
		w.Rich(w.asset.key("_text"), limits),
		w.Rich(w.bonus.key("_text")),
		w.Rich(surplus, wording.Args{
			"minimum": w.ShortPercent(d.Minimum, 2), "target": w.ShortPercent(d.Target, 2),
			"share": w.rate(1 - d.PolicyholderQuota),
		}),
		w.Rich("alm.goal", wording.Args{
			"dividend": w.Short(o.DividendWeight, 4), "rate": w.Short(o.TotalRateWeight, 4),
			"reserves":         w.Short(o.ReserveWeight, 4),
			"dividend_penalty": w.Short(o.DividendPenalty, 4), "rate_penalty": w.Short(o.TotalRatePenalty, 4),
			"rate_target": w.ShortPercent(o.TotalRateTarget, 2), "insolvency": w.Short(o.InsolvencyWeight, 4),
		}),
	)...)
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
		row("equities", wording.Args{"drift": w.rate(market.EquityDrift),
			"volatility": w.rate(market.EquityVolatility)})
	}
	row("rates", wording.Args{
		"start": w.rate(market.ShortRate), "mean": w.rate(market.RateMean),
		"reversion": w.rate(market.RateReversion), "volatility": w.rate(market.RateVolatility),
	})
	if w.own != nil {
		w.ownMarket(row)
	} else {
		row("bonds", wording.Args{"count": w.Count(market.BondTerm), "coupon": w.Percent(w.result.OpeningCoupon, 2)})
		row("hidden", wording.Args{"equities": w.ShortPercent(o.EquityReserveRatio, 2),
			"bonds": w.ShortPercent(o.BondReserveRatio, 2)})
	}

	t.Line(doc.Subhead, "alm_input.contracts")
	row("interest", wording.Args{
		"guaranteed": w.rate(c.GuaranteedRate), "total": w.ShortPercent(o.TotalRate, 2),
		"terminal": w.rate(c.TerminalBonusShare),
	})
	switch {
	case w.own == nil:
		row("tariff", wording.Args{"age": w.Count(c.EntryAge), "term": w.Count(c.Term()),
			"insured": w.Number(w.result.SumInsured, 0)})
		row("count", wording.Args{"all": w.Number(c.Count, 0), "new": w.Number(c.NewBusiness, 0),
			"growth": w.rate(c.NewBusinessGrowth)})
		w.endowment(row)
	case len(w.own.Plan) == 0:
		row("stand_in", wording.Args{
			"age": w.Count(c.EntryAge), "term": w.Count(c.Term()), "new": w.ShortPercent(c.NewBusiness/c.Count, 1),
			"growth": w.rate(c.NewBusinessGrowth),
		})
		w.endowment(row)
	case w.own.Roll.Horizon < 1:
		row("plan_blended", nil)
	default:
		row("plan", nil)
	}
	if own := w.own; own != nil && own.Lapses.Slope > 0 {
		row("rate_lapses", wording.Args{
			"threshold": w.Short(100*own.Lapses.Threshold, 2), "slope": w.rate(own.Lapses.Slope / 100),
			"share": w.ShortPercent(own.Surrenderable(), 0), "fee": w.rate(c.LapseFee),
		})
	}
	t.Done()
}

func (w *writer) endowment(row func(wording.Key, wording.Args)) {
	m, c := w.model, &w.model.Contracts
	if law := m.Sources.Makeham; len(law) == 3 {
		row("makeham", wording.Args{"a": w.Short(law[0], 10), "b": w.Short(law[1], 10), "c": w.Short(law[2], 10),
			"ratio": w.rate(c.MortalityRatio)})
	} else {
		row("table", wording.Args{"file": m.Sources.MortalityTable, "ratio": w.rate(c.MortalityRatio)})
	}
	row("lapse", wording.Args{"rate": w.rate(c.LapseRate), "fee": w.rate(c.LapseFee)})
	row("costs", wording.Args{"alpha": w.rate(c.AcquisitionCost), "beta": w.rate(c.CollectionCost),
		"gamma": w.rate(c.AdministrationCost)})
}
