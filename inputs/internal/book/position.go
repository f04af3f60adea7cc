package book

import (
	"slices"

	"anlagerisiko/inputs/internal/table"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/workbook/layout"
	"anlagerisiko/stresstest"
)

// readPosition also tells whether the row can go into the sum of the book values.
func (r *reader) readPosition(record table.Record, accrued bool) (p stresstest.Position, sound bool) {
	if id := record.Get(layout.ID); id.Require("advice_id") {
		p.ID = id.Text()
	}
	s := r.readClass(record, positionShape)
	r.readSecurity(record, positionShape, &s)
	p.Security, p.Exposure = s.Security, s.exposure
	if linked, _ := table.Choose(record.Get(layout.UnitLinkedFlag), layout.UnitLinkedFlags); linked {
		p.Class, p.Derivative, p.Exposure = stresstest.UnitLinked, false, 0
	}
	r.readCountry(record, &p.Security)
	p.Accounting, _ = table.Choose(record.Get(layout.Accounting), layout.Treatments)
	p.Hold, _ = table.Choose(record.Get(layout.Hold), layout.Answers)
	p.Income, p.Yield = record.Get(layout.Income).Number(), record.Get(layout.Yield).Number()

	bookCell, marketCell := record.Get(layout.BookValue), record.Get(layout.MarketValue)
	bookCell.Require("advice_book_value")
	book := bookCell.Number()
	p.BookValue, p.MarketValue = book.Value, marketCell.Number()
	if accrued && p.MarketValue.Given {
		p.MarketValue.Value -= record.Get(layout.AccruedInterest).Number().Value
	}
	if signed := s.Class == stresstest.Cash || s.Class == stresstest.Derivatives || s.Class == ""; !signed {
		if p.BookValue < 0 {
			bookCell.Fail(r.negative())
		}
		if p.MarketValue.Value < 0 && s.Class != stresstest.ForwardPurchases {
			marketCell.Fail(r.negative())
		}
	}
	r.readPositionTerms(record, &p)
	return p, book.Given && p.Class != ""
}

func (r *reader) negative() error {
	if r.Method.First() {
		return errOnlyCashNegative
	}
	return diag.New("negative_position")
}

// readPositionTerms fills from the terms what the row lacks.
func (r *reader) readPositionTerms(record table.Record, p *stresstest.Position) {
	t := readTerms(record, positionShape, &p.Security)
	switch {
	case p.Class == stresstest.Derivatives:
		rolling, _ := table.Choose(record.Get(layout.Rolling), layout.Answers)
		p.Rolling = rolling == stresstest.Yes
	case p.Class == stresstest.ForwardPurchases:
		r.readCommitment(record.Get(layout.Nominal), p)
		// its Zeitwert is a gain or a loss, and gives no price
		if t.check(record, positionShape, 0, p.ID); t.price > 0 {
			r.deriveDurations(record, &p.Security, &t, 0)
		}
	case t != terms{}:
		t.check(record, positionShape, p.MarketValue.Or(p.BookValue), p.ID)
		if t.nominal > 0 {
			p.Nominal = stresstest.Some(t.nominal)
		}
		if record.Get(layout.MarketValue).Empty() {
			p.MarketValue = t.marketValue(&p.Security)
		}
		if redemption := t.redemption(p.MarketValue); !p.Income.Given && !p.Yield.Given && t.coupon.Given &&
			redemption > 0 {
			p.Income = stresstest.Some(redemption * t.coupon.Value)
			derived(&p.Security, layout.Income)
		}
		r.deriveDurations(record, &p.Security, &t, p.MarketValue.Value)
	}
}

// readCommitment reads the Nominal of a forward purchase, on which its default loss rests.
func (r *reader) readCommitment(cell table.Value, p *stresstest.Position) {
	if p.Nominal = cell.Number(); !cell.Require("advice_commitment") {
		return
	}
	if p.Nominal.Value <= 0 {
		r.insist(cell, layout.Nominal, diag.New("commitment_not_positive"))
	} else if p.Currency != "" && p.Currency != "EUR" {
		cell.Doubt("commitment_currency", p.ID, p.Nominal.Value)
	}
}

// appendRisks lists the ways in which the parts of a position are stressed.
func (r *reader) appendRisks(all []stresstest.Risk, p *stresstest.Position) []stresstest.Risk {
	if len(p.Holdings) == 0 {
		return append(all, r.book.RiskOf(p, &p.Security))
	}
	for i := range p.Holdings {
		if risk := r.book.RiskOf(p, &p.Holdings[i].Security); p.Holdings[i].Class != "" && !slices.Contains(all, risk) {
			all = append(all, risk)
		}
	}
	return all
}

// requireForRisks asks for what the position's stress needs, once its holdings are known.
func (r *reader) requireForRisks(record table.Record, p *stresstest.Position, funds funds, direct *survey) {
	fund := funds.byID[p.ID]
	switch {
	case p.Class == "", fund != nil && fund.faulty, fund == nil && funds.lost:
		return
	case p.Class == stresstest.MixedFund && fund == nil:
		cell := record.Get(layout.Class)
		if cell.Empty() {
			cell = record.Get(layout.CIC)
		}
		cell.Fail(diag.New("no_look_through", named(p.ID)))
		return
	case p.Class == stresstest.Bonds && p.Accounting == "":
		record.Get(layout.Accounting).Require("advice_accounting")
		return
	}
	if fund == nil {
		r.checkPart(&part{record: record, in: positionShape, position: p, Security: &p.Security, name: p.ID, share: 1,
			exposure: p.Exposure}, direct)
	} else {
		r.checkLot(record, p, fund)
	}
	all := r.appendRisks(make([]stresstest.Risk, 0, 6), p)
	switch market := record.Get(layout.MarketValue); {
	case p.MarketValue.Given || !market.Empty():
	case fund != nil && fund.reshaped && p.Class == stresstest.BondFund && slices.Contains(all, stresstest.DefaultRisk):
		market.Doubt("market_value_missing", p.ID, p.BookValue) // method 1 may have held all of it, and needed none
	case slices.ContainsFunc(all, stresstest.Risk.AtMarketValue):
		market.Require("advice_market_value")
	case r.Method.First() || !slices.Contains(all, stresstest.DefaultRisk):
		market.Note("no_market_value", p.ID)
	default:
		market.Doubt("market_value_missing", p.ID, max(p.BookValue, commitment(p)))
	}
	if slices.ContainsFunc(all, func(risk stresstest.Risk) bool { return risk != stresstest.LeftOut }) {
		noteUnusual(record, p, slices.ContainsFunc(all,
			func(risk stresstest.Risk) bool { return risk != stresstest.EquityRisk }))
		if !r.Method.First() {
			r.doubtHolding(record, p, slices.Contains(all, stresstest.DefaultRisk))
		}
	}
}

// commitment is what a forward purchase binds the company to pay. It is 0 for other positions.
func commitment(p *stresstest.Position) float64 {
	if p.Class == stresstest.ForwardPurchases {
		return p.Nominal.Value
	}
	return 0
}

func noteUnusual(record table.Record, p *stresstest.Position, earns bool) {
	const factor, highYield = 10, 0.15
	if p.Class.Nature().Group == stresstest.DerivativeGroup {
		return
	}
	if market := p.MarketValue; market.Given && p.BookValue > 0 && p.Class != stresstest.Cash &&
		(market.Value >= factor*p.BookValue || market.Value*factor <= p.BookValue) {
		record.Get(layout.MarketValue).Note("market_value_unusual", p.ID)
	}
	switch {
	case !earns || p.Derivative:
	case !p.Income.Given && record.Get(layout.Income).Empty() && record.Get(layout.Yield).Empty():
		record.Note("no_income", p.ID)
	case p.BookValue > 0 && max(p.AnnualIncome(), -p.AnnualIncome()) > highYield*p.BookValue:
		incomeCell(record).Note("income_unusual", p.ID)
	}
}

func incomeCell(record table.Record) table.Value {
	if income := record.Get(layout.Income); !income.Empty() || !record.Has(layout.Yield) {
		return income
	}
	return record.Get(layout.Yield)
}
