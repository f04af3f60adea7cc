package book

import (
	"slices"

	"anlagerisiko/inputs/internal/holdings"
	"anlagerisiko/inputs/internal/security"
	"anlagerisiko/inputs/internal/table"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/workbook/layout"
	"anlagerisiko/stresstest"
)

// readPosition also tells whether the row can go into the sum of the book values.
func (r *positionReader) readPosition(record table.Record, accrued bool) (p stresstest.Position, sound bool) {
	if id := record.Get(layout.ID); id.Require("advice_id") {
		p.ID = id.Text()
	}
	s := r.ReadClass(record, security.PositionShape)
	r.ReadSecurity(record, security.PositionShape, &s)
	p.Security, p.Exposure = s.Security, s.Exposure
	if linked, _ := table.Choose(record.Get(layout.UnitLinkedFlag), layout.UnitLinkedFlags); linked {
		p.Class, p.Derivative, p.Exposure = stresstest.UnitLinked, false, 0
	}
	r.ReadCountry(record, &p.Security)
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

func (r *positionReader) negative() error {
	if r.Method.First() {
		return security.ErrOnlyCashNegative
	}
	return diag.New("negative_position")
}

// readPositionTerms fills from the terms what the row lacks.
func (r *positionReader) readPositionTerms(record table.Record, p *stresstest.Position) {
	t := security.ReadTerms(record, security.PositionShape, &p.Security)
	switch {
	case p.Class == stresstest.Derivatives:
		rolling, _ := table.Choose(record.Get(layout.Rolling), layout.Answers)
		p.Rolling = rolling == stresstest.Yes
	case p.Class == stresstest.ForwardPurchases:
		r.readCommitment(record.Get(layout.Nominal), p)
		// its Zeitwert is a gain or a loss, and gives no price
		if t.Check(record, security.PositionShape, 0, p.ID); t.Price > 0 {
			r.DeriveDurations(record, &p.Security, &t, 0)
		}
	case t != security.Terms{}:
		t.Check(record, security.PositionShape, p.MarketValue.Or(p.BookValue), p.ID)
		if t.Nominal > 0 {
			p.Nominal = stresstest.Some(t.Nominal)
		}
		if record.Get(layout.MarketValue).Empty() {
			p.MarketValue = t.MarketValue(&p.Security)
		}
		if redemption := t.Redemption(p.MarketValue); !p.Income.Given && !p.Yield.Given && t.Coupon.Given &&
			redemption > 0 {
			p.Income = stresstest.Some(redemption * t.Coupon.Value)
			security.MarkDerived(&p.Security, layout.Income)
		}
		r.DeriveDurations(record, &p.Security, &t, p.MarketValue.Value)
	}
}

// readCommitment reads the Nominal of a forward purchase, on which its default loss rests.
func (r *positionReader) readCommitment(cell table.Value, p *stresstest.Position) {
	if p.Nominal = cell.Number(); !cell.Require("advice_commitment") {
		return
	}
	if p.Nominal.Value <= 0 {
		r.Insist(cell, layout.Nominal, diag.New("commitment_not_positive"))
	} else if p.Currency != "" && p.Currency != "EUR" {
		cell.Doubt("commitment_currency", p.ID, p.Nominal.Value)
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
		r.CheckPart(&security.Part{Record: record, In: security.PositionShape, Position: p, Security: &p.Security,
			Name: p.ID, Share: 1,
			Exposure: p.Exposure}, direct)
	} else {
		funds.CheckLot(record, p)
	}
	all := r.appendRisks(make([]stresstest.Risk, 0, 6), p)
	switch market := record.Get(layout.MarketValue); {
	case p.MarketValue.Given || !market.Empty():
	case funds.Reshaped(p.ID) && p.Class == stresstest.BondFund && slices.Contains(all, stresstest.DefaultRisk):
		market.Doubt("market_value_missing", p.ID, p.BookValue) // method 1 may have held all of it, and needed none
	case slices.ContainsFunc(all, stresstest.Risk.AtMarketValue):
		market.Require("advice_market_value")
	case r.Method.First() || !slices.Contains(all, stresstest.DefaultRisk):
		market.Note("no_market_value", p.ID)
	default:
		market.Doubt("market_value_missing", p.ID, max(p.BookValue, security.Commitment(p)))
	}
	if slices.ContainsFunc(all, func(risk stresstest.Risk) bool { return risk != stresstest.LeftOut }) {
		noteUnusual(record, p, slices.ContainsFunc(all,
			func(risk stresstest.Risk) bool { return risk != stresstest.EquityRisk }))
		if !r.Method.First() {
			r.doubtHolding(record, p, slices.Contains(all, stresstest.DefaultRisk))
		}
	}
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
