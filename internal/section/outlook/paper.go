package outlook

import (
	"math"

	"anlagerisiko/stresstest"
	"anlagerisiko/stresstest/credit"
)

// termBasis says where a paper's term comes from.
type termBasis uint8

const (
	noTerm termBasis = iota
	byDate
	byDuration
	onDemand // Einlagen with neither a date nor a duration
)

// paper is a part under default risk, or under rate and spread, with what its contract pays.
type paper struct {
	payments
	part         *stresstest.Part
	book, market float64 // B and Z at the Stichtag; those of a Vorkauf include its Nominal
	term         float64 // T, in years
	basis        termBasis

	hasYields              bool // it is held, melts, and outlives the first period
	bookYield, marketYield float64
}

// held tells whether the test counts the paper at book value, so that it has hidden losses.
func (p *paper) held() bool { return p.part.Risk == stresstest.DefaultRisk }

// distressed tells whether the paper is rated CCC or D. No payment is expected of it.
func (p *paper) distressed() bool { return p.part.Grade.Rating >= credit.CCC }

// melts tells whether book and market value move to the repayment. Otherwise both stay as they are.
func (p *paper) melts() bool {
	return p.basis != noTerm && !p.distressed() && p.book > 0 && p.market > 0
}

func (p *paper) isForwardPurchase() bool { return p.part.Security.Class == stresstest.ForwardPurchases }

// isPool tells whether the paper stands for many loans that are repaid bit by bit.
func (p *paper) isPool() bool {
	class := p.part.Security.Class
	return p.basis == byDuration && (class == stresstest.Mortgages || class == stresstest.PolicyLoans)
}

// paperReader derives papers from the parts of one company.
type paperReader struct {
	calendar
	averageDuration stresstest.Optional // Durchschnittsduration
}

func (r paperReader) paper(part *stresstest.Part) paper {
	p := paper{part: part, book: part.CountedToday(), market: part.MarketValue}
	rate, redemption := part.Security.Coupon, part.Face
	if p.isForwardPurchase() {
		nominal := part.Position.Nominal.Value
		p.book += nominal
		p.market += nominal
		p.payments = payments{coupon: max(0, nominal*rate.Value), repayment: nominal}
		p.term, p.basis = r.termOfForwardPurchase(part.Security)
		return p
	}

	p.term, p.basis = r.termOf(part.Security)
	income := part.Weight * part.Position.AnnualIncome()
	p.payments = payments{coupon: max(0, income), repayment: redemption.Or(p.book)}
	isPosition := len(part.Position.Holdings) == 0
	switch {
	case isZeroBond(part.Security):
		p.coupon = 0
		if !redemption.Given {
			p.repayment = accrued(p.book, income, p.term)
		}
	case rate.Given && redemption.Given:
		p.coupon = max(0, redemption.Value*rate.Value)
	case !rate.Given && isPosition:
		// Its income may hold the write-up to the redemption value, which must not count twice.
		p.repayment = min(p.repayment, p.book)
	}
	return p
}

func isZeroBond(s *stresstest.Security) bool { return s.Coupon.Given && s.Coupon.Value == 0 }

// accrued is the book value that a zero bond reaches if its income keeps its ratio to the book value.
func accrued(book, income, years float64) float64 {
	if book <= 0 {
		return book
	}
	const finite = 1e30 // a perpetual would overflow
	return min(finite, book*math.Pow(max(0, 1+income/book), years))
}

func (r paperReader) termOf(s *stresstest.Security) (float64, termBasis) {
	if !s.Maturity.IsZero() {
		return max(0, r.yearsTo(s.Maturity)), byDate
	}
	if s.Class == stresstest.Deposits && !s.Duration.Given && !s.SpreadDuration.Given {
		return 0, onDemand
	}
	if duration := r.durationOf(s); duration.Given {
		return termOfDuration(s, duration.Value), byDuration
	}
	return 0, noTerm
}

// termOfForwardPurchase takes the later of two ends, since the date of a Vorkauf may be the day on which it is paid.
func (r paperReader) termOfForwardPurchase(s *stresstest.Security) (float64, termBasis) {
	term, basis := r.first, noTerm
	if !s.Maturity.IsZero() && r.yearsTo(s.Maturity) > term {
		term, basis = r.yearsTo(s.Maturity), byDate
	}
	if years := termOfDuration(s, r.durationOf(s).Value); years > term {
		term, basis = years, byDuration
	}
	if basis == noTerm {
		return 0, noTerm
	}
	return term, basis
}

// periodOfPurchase is when a Vorkauf is paid. A date that is nearer than its duration cannot be its maturity.
func (r paperReader) periodOfPurchase(s *stresstest.Security) int {
	if !s.Maturity.IsZero() && r.yearsTo(s.Maturity) < r.durationOf(s).Value {
		return r.periodOf(r.yearsTo(s.Maturity))
	}
	return 0
}

// durationOf is d: the larger of Duration and Spreadduration, else the Durchschnittsduration, and at least 0.
func (r paperReader) durationOf(s *stresstest.Security) stresstest.Optional {
	if s.Duration.Given || s.SpreadDuration.Given {
		return stresstest.Some(max(0, s.Duration.Value, s.SpreadDuration.Value))
	}
	return stresstest.Optional{Value: max(0, r.averageDuration.Value), Given: r.averageDuration.Given}
}

// termOfDuration is the term of a bond at par with a coupon of 3 % that has the given modified duration.
func termOfDuration(s *stresstest.Security, duration float64) float64 {
	const coupon, longDuration, longTerm = 0.03, 30, 100
	switch {
	case isZeroBond(s):
		return duration
	case duration >= longDuration:
		return longTerm
	}
	return -math.Log1p(-coupon*duration) / math.Log1p(coupon)
}
