package book

import (
	"slices"

	"anlagerisiko/inputs/internal/holdings"
	"anlagerisiko/inputs/internal/security"
	"anlagerisiko/inputs/internal/table"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/released/rule"
	"anlagerisiko/internal/workbook/layout"
	"anlagerisiko/stresstest"
)

// checkNeeds asks for what each position's stress needs, once the funds have their parts.
func (r *positionReader) checkNeeds(funds *holdings.Funds) {
	var direct security.Survey
	for i, record := range r.records {
		r.requireForRisks(record, &r.Book.Positions[i], funds, &direct)
	}
	if !r.Method.First() {
		direct.DoubtDurations()
		direct.DoubtIssuers()
		r.doubtIncome(r.records)
	}
}

// appendRisks lists the ways in which the parts of a position are stressed.
func (r *positionReader) appendRisks(all []stresstest.Risk, p *stresstest.Position) []stresstest.Risk {
	if len(p.Holdings) == 0 {
		return append(all, r.Book.RiskOf(p, &p.Security))
	}
	for i := range p.Holdings {
		if risk := r.Book.RiskOf(p, &p.Holdings[i].Security); p.Holdings[i].Class != "" && !slices.Contains(all, risk) {
			all = append(all, risk)
		}
	}
	return all
}

// requireForRisks asks for what the position's stress needs, once its holdings are known.
func (r *positionReader) requireForRisks(
	record table.Record, p *stresstest.Position, funds *holdings.Funds, direct *security.Survey,
) {
	switch {
	case p.Class == "", funds.Unknown(p.ID):
		return
	case p.Class == stresstest.MixedFund && !funds.Has(p.ID):
		cell := record.Get(layout.Class)
		if cell.Empty() {
			cell = record.Get(layout.CIC)
		}
		cell.Fail(diag.New("no_look_through", table.NameArg(p.ID)))
		return
	case p.Class == stresstest.Bonds && p.Accounting == "":
		record.Get(layout.Accounting).Require("advice_accounting")
		return
	}
	if !funds.Has(p.ID) {
		whole := security.Part{
			Security: &p.Security, Position: p, Record: record, In: security.PositionShape,
			Name: p.ID, Share: 1, Exposure: p.Exposure,
		}
		r.CheckPart(&whole, direct)
	} else {
		funds.CheckLot(record, p)
	}
	all := r.appendRisks(make([]stresstest.Risk, 0, 6), p)
	r.requireMarketValue(record, p, all, funds.Reshaped(p.ID))
	if slices.ContainsFunc(all, func(risk stresstest.Risk) bool { return risk != stresstest.LeftOut }) {
		earns := slices.ContainsFunc(all, func(risk stresstest.Risk) bool { return risk != stresstest.EquityRisk })
		r.noteUnusual(record, p, earns)
		if !r.Method.First() {
			r.doubtHolding(record, p, slices.Contains(all, stresstest.DefaultRisk))
		}
	}
}

// requireMarketValue asks for it where one of the position's risks counts it. A reshaped fund has other parts than
// method 1 would give it.
func (r *positionReader) requireMarketValue(
	record table.Record, p *stresstest.Position, all []stresstest.Risk, reshaped bool,
) {
	switch market := record.Get(layout.MarketValue); {
	case p.MarketValue.Given || !market.Empty():
	case reshaped && p.Class == stresstest.BondFund && slices.Contains(all, stresstest.DefaultRisk):
		market.Doubt("market_value_missing", p.ID, p.BookValue) // method 1 may have held all of it, and needed none
	case slices.ContainsFunc(all, stresstest.Risk.AtMarketValue):
		market.Require("advice_market_value")
	case r.Method.First() || !slices.Contains(all, stresstest.DefaultRisk):
		market.Note("no_market_value", p.ID)
	default:
		market.Doubt("market_value_missing", p.ID, max(p.BookValue, security.Commitment(p)))
	}
}

// noteUnusual warns of a market value or an income that is far from the book value. Where the list of checks runs,
// the side that flatters is left to it.
func (r *positionReader) noteUnusual(record table.Record, p *stresstest.Position, earns bool) {
	const factor, highYield = 10, 0.15
	if p.Class.Nature().Group == stresstest.DerivativeGroup {
		return
	}
	bothSides := !r.Method.Has(rule.InputChecks)
	if market := p.MarketValue; market.Given && p.BookValue > 0 && p.Class != stresstest.Cash {
		// That list passes over property and participations, whose old book values can be a small part of their worth.
		unchecked := p.Class.Nature().Group == stresstest.PropertyGroup || p.Class == stresstest.Participations
		tooHigh := market.Value >= factor*p.BookValue && (bothSides || unchecked)
		if tooHigh || market.Value*factor <= p.BookValue {
			record.Get(layout.MarketValue).Note("market_value_unusual", p.ID)
		}
	}
	income, highest := p.AnnualIncome(), highYield*p.BookValue
	switch {
	case !earns || p.Derivative:
	case !p.Income.Given && record.Get(layout.Income).Empty() && record.Get(layout.Yield).Empty():
		record.Note("no_income", p.ID)
	case p.BookValue > 0 && (income < -highest || income > highest && bothSides):
		incomeCell(record).Note("income_unusual", p.ID)
	}
}

// doubtHolding is about a Halteabsicht that has no effect, and about a fund that it lifts above its market value
// with nothing to show that the papers will repay that.
func (r *positionReader) doubtHolding(record table.Record, p *stresstest.Position, held bool) {
	if p.Hold == stresstest.Yes && !held {
		record.Get(layout.Hold).Note("hold_without_effect", p.ID)
	}
	loss := p.BookValue - p.MarketValue.Or(p.BookValue)
	if !held || loss <= 0 || len(p.Holdings) == 0 && p.Class != stresstest.BondFund {
		return
	}
	for i := range p.Holdings {
		if h := &p.Holdings[i]; h.Redemption.Given && r.Book.RiskOf(p, &h.Security) == stresstest.DefaultRisk {
			return
		}
	}
	record.Get(layout.BookValue).Doubt("no_redemption", p.ID, loss)
}
