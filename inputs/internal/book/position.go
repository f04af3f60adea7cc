package book

import (
	"anlagerisiko/inputs/internal/security"
	"anlagerisiko/inputs/internal/table"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/released/rule"
	"anlagerisiko/internal/workbook/layout"
	"anlagerisiko/stresstest"
)

// readPosition also tells whether the row can go into the sum of the book values.
func (r *positionReader) readPosition(record table.Record, index int) (p stresstest.Position, sound bool) {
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
	hasNoAccounting := p.Class == stresstest.ForwardPurchases || p.Class == stresstest.UnitLinked
	if !hasNoAccounting || !r.Method.Has(rule.AccountingWhereItCounts) {
		p.Accounting, _ = table.Choose(record.Get(layout.Accounting), layout.Treatments)
	}
	p.BookShare, p.BalanceItem = record.Get(layout.BookShare).Number(), record.Get(layout.BalanceItem).Text()
	p.Hold, _ = table.Choose(record.Get(layout.Hold), layout.Answers)
	p.Income, p.Yield = record.Get(layout.Income).Number(), record.Get(layout.Yield).Number()

	bookCell, marketCell := record.Get(layout.BookValue), record.Get(layout.MarketValue)
	bookCell.Require("advice_book_value")
	book := bookCell.Number()
	p.BookValue, p.MarketValue = book.Value, marketCell.Number()
	if record.Has(layout.AccruedInterest) && p.MarketValue.Given {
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
	r.readPositionTerms(record, &p, index)
	readStressValue(record.Get(layout.StressValue), &p)
	return p, book.Given && p.Class != ""
}

func (r *positionReader) negative() error {
	if r.Method.First() {
		return security.ErrOnlyCashNegative
	}
	return diag.New("negative_position")
}

// readPositionTerms fills from the terms what the row lacks.
func (r *positionReader) readPositionTerms(record table.Record, p *stresstest.Position, index int) {
	t := security.ReadTerms(record, security.PositionShape, &p.Security)
	switch {
	case p.Class == stresstest.Derivatives:
		rolling, _ := table.Choose(record.Get(layout.Rolling), layout.Answers)
		p.Rolling = rolling == stresstest.Yes
	case p.Class == stresstest.ForwardPurchases:
		r.readCommitment(record.Get(layout.Nominal), p)
		// its Zeitwert is a gain or a loss, and gives no price
		t.Check(record, security.PositionShape, 0, p.ID)
		if t.Price > 0 || p.Floating {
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
		r.keepPrice(index, t.Price)
		redemption := t.Redemption(p.MarketValue)
		if redemption > 0 && r.Method.Has(rule.IncomeIsCash) {
			p.Redemption = stresstest.Some(redemption)
		}
		if !p.Income.Given && !p.Yield.Given && t.Coupon.Given && redemption > 0 {
			p.Income = stresstest.Some(redemption * t.Coupon.Value)
			security.MarkDerived(&p.Security, layout.Income)
		}
		r.DeriveDurations(record, &p.Security, &t, p.MarketValue.Value)
	}
}

func (r *positionReader) keepPrice(index int, price float64) {
	if price == 0 {
		return
	}
	if r.prices == nil {
		r.prices = make([]float64, len(r.records))
	}
	r.prices[index] = price
}

// readStressValue takes a Stresswert only where it gives a duration, and doubts one that rises with the rates.
func readStressValue(cell table.Value, p *stresstest.Position) {
	stressed := cell.Number()
	if !stressed.Given || !security.BearsCredit(p.Class) {
		return
	}
	commitment := security.Commitment(p)
	before, after := p.MarketValue.Or(p.BookValue)+commitment, stressed.Value+commitment
	if before <= 0 || after <= 0 {
		cell.Note("stress_value_unusable", p.ID)
		return
	}
	p.StressValue = stressed
	if after > 1.01*before {
		cell.Doubt("stress_value_above", p.ID, before)
	}
}

// readCommitment reads the Nominal of a forward purchase, on which its default loss rests.
func (r *positionReader) readCommitment(cell table.Value, p *stresstest.Position) {
	p.Nominal = cell.Number()
	if !cell.Require("advice_commitment") {
		return
	}
	if p.Nominal.Value <= 0 {
		r.Insist(cell, layout.Nominal, diag.New("commitment_not_positive"))
	} else if p.Currency != "" && p.Currency != "EUR" {
		cell.Doubt("commitment_currency", p.ID, p.Nominal.Value)
	}
}
