package stresstest

import (
	"iter"

	"anlagerisiko/internal/released/rule"
	"anlagerisiko/stresstest/credit"
)

// Part is what the test stresses: a position, or one holding of a position that is looked through.
type Part struct {
	Index    int // of its position in Book.Positions
	Position *Position
	Security *Security // the holding's, or the position's own
	Weight   float64   // of its position; 1 without a look-through
	Risk     Risk

	BookValue    float64  // at the Stichtag; by weight, but in a held fund as divideBookValue says
	MarketValue  float64  // at the Stichtag; the book value where the workbook gives none
	AnnualIncome float64  // 0 under equity risk and for what is left out
	Exposure     float64  // of a derivative, signed
	Redemption   float64  // what a held part of a fund adds to ΣR; 0 if the fund states no redemption value
	Cut          float64  // by how much a held part of a fund counts below BookValue
	Face         Optional // R, what it pays at maturity, in EUR; for a position only from method 3 on
	Duration     Optional // its own; for fixed income, the Durchschnittsduration stands in
	GainCounts   bool     // of a derivative: it is rolled, or runs to the year end

	// Split leaves the rest empty; Run fills it in.

	Income         float64 // up to the year end
	Grade          credit.Grade
	DefaultHaircut float64 // Q, under default risk
	SpreadHaircut  float64 // h; under default risk it serves only Proceeds
	SpreadDuration float64 // d, after floor and cap

	method   Method
	unbacked float64 // the part of Cut that is not due to ΣR: book value of shares that the fund no longer has
}

// Split gives the parts of all positions, in their order (DAV 2012, 3.1, "Zuordnung zu den Anlageklassen").
func Split(book *Book) []Part {
	count := 0
	for i := range book.Positions {
		count += book.Positions[i].partCount()
	}
	parts := make([]Part, 0, count)
	for i := range book.Positions {
		parts = book.appendParts(parts, i, &book.Positions[i])
	}
	return parts
}

func (p *Position) partCount() int { return max(1, len(p.Holdings)) }

// value is the market value, or the book value where the workbook gives none.
func (p *Position) value() float64 { return p.MarketValue.Or(p.BookValue) }

func (b *Book) appendParts(parts []Part, index int, p *Position) []Part {
	if len(p.Holdings) == 0 {
		part := b.newPart(index, p, &p.Security, 1, b.RiskOf(p, &p.Security))
		part.Exposure, part.Face = b.exposureOf(p), p.Redemption
		parts = append(parts, part)
		divideBookValue(parts[len(parts)-1:])
		return parts
	}
	var weights sum
	for j := range p.Holdings {
		weights.add(p.Holdings[j].Weight)
	}
	first, total := len(parts), weights.value()
	for j := range p.Holdings {
		h := &p.Holdings[j]
		part := b.newPart(index, p, &h.Security, h.Weight/total, b.RiskOfHolding(p, h))
		if h.Derivative || h.Class == Derivatives {
			part.Exposure = h.Exposure / total * p.value()
		}
		if h.Redemption.Given {
			part.Face = Some(h.Redemption.Value * (p.value() / total))
		}
		parts = append(parts, part)
	}
	if !b.Method.First() {
		divideBookValue(parts[first:])
	}
	return parts
}

func (b *Book) newPart(index int, p *Position, s *Security, weight float64, risk Risk) Part {
	part := Part{
		Index: index, Position: p, Security: s, Weight: weight, Risk: risk, method: b.Method,
		BookValue: weight * p.BookValue, MarketValue: weight * p.value(), Duration: s.Duration,
	}
	if risk != EquityRisk && risk != LeftOut {
		part.AnnualIncome = weight * p.AnnualIncome()
	}
	if risk == RateRisk || risk == DefaultRisk && !part.dueDaily() {
		part.Duration = b.durationOf(s)
	}
	if s.Class == Derivatives {
		part.GainCounts = b.gainCounts(p, s)
	}
	return part
}

// gainCounts tells whether a derivative can be relied on to be there at the year end.
func (b *Book) gainCounts(p *Position, s *Security) bool {
	inFund, dated := len(p.Holdings) > 0, !s.Maturity.IsZero()
	endsEarly := dated && s.Maturity.Before(b.Company.nextYearEnd())
	switch {
	case !b.Method.Has(rule.GainNeedsDate):
		return inFund || s.Rolling || !endsEarly
	case inFund:
		return !s.NotRolled || !endsEarly
	case s.Rolling:
		return !dated || !s.Maturity.Before(b.Company.AsOf)
	}
	return dated && !endsEarly
}

// durationOf gives the duration of fixed income.
func (b *Book) durationOf(s *Security) Optional {
	if s.Duration.Given || b.Method.First() {
		return s.Duration
	}
	return b.Company.AverageDuration
}

// byPosition cuts parts into those of each position.
func byPosition(parts []Part) iter.Seq[[]Part] {
	return func(yield func([]Part) bool) {
		for start, end := 0, 0; start < len(parts); start = end {
			for end < len(parts) && parts[end].Index == parts[start].Index {
				end++
			}
			if !yield(parts[start:end]) {
				return
			}
		}
	}
}

// RolledBook is B′, the book value with the income up to the year end.
func (p *Part) RolledBook() float64 { return p.BookValue + p.Income }

// RolledMarket is Z′, the market value with the income up to the year end.
func (p *Part) RolledMarket() float64 { return p.MarketValue + p.Income }

// Counted is the value that the test starts from: Z′, or B′ less Cut under default risk, or 0 if the part is left out.
func (p *Part) Counted() float64 {
	if p.Risk == LeftOut {
		return 0
	}
	return p.CountedToday() + p.Income
}

// CountedToday is Counted at the Stichtag, without income.
func (p *Part) CountedToday() float64 {
	switch {
	case p.Risk.AtMarketValue():
		return p.MarketValue
	case p.Risk == LeftOut:
		return 0
	}
	return p.BookValue - p.Cut
}

// Claim is what the debtor's default puts at stake, before collateral: the counted value, or a Vorkauf's Nominal.
func (p *Part) Claim() float64 {
	if p.Security.Class == ForwardPurchases {
		return p.Position.Nominal.Value
	}
	return p.Counted()
}

// Secured is the Besicherungsquote. Policy loans are secured by the policy unless the workbook says otherwise.
func (s *Security) Secured() float64 {
	if s.Class == PolicyLoans {
		return s.Collateral.Or(1)
	}
	return s.Collateral.Or(0)
}

// listedEquity tells whether a hedge on "Aktien" covers the class.
func (c Class) listedEquity() bool { return c == Shares || c == EquityFund }

func (p *Part) isShare() bool { return p.Risk == EquityRisk && p.Security.Class.listedEquity() }
