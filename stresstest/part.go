package stresstest

import "anlagerisiko/stresstest/credit"

// Part is what the test stresses: a position, or one holding of a position that is looked through.
type Part struct {
	Index    int // of its position in Book.Positions
	Position *Position
	Security *Security // the holding's, or the position's own
	Weight   float64   // of its position; 1 without a look-through
	Risk     Risk

	BookValue    float64 // at the Stichtag
	MarketValue  float64 // at the Stichtag; the book value where the workbook gives none
	AnnualIncome float64 // 0 under equity risk and for what is left out
	Exposure     float64 // of a derivative

	// Split leaves the rest empty; Run fills it in.

	Income         float64 // up to the year end
	Grade          credit.Grade
	DefaultHaircut float64 // Q, under default risk
	SpreadHaircut  float64 // h, under rate risk
	SpreadDuration float64 // d, after floor and cap
}

// Split gives the parts of all positions, in their order (DAV 2012, 3.1, "Zuordnung zu den Anlageklassen").
func Split(book *Book) []Part {
	count := 0
	for i := range book.Positions {
		count += max(1, len(book.Positions[i].Holdings))
	}
	parts := make([]Part, 0, count)
	for i := range book.Positions {
		p := &book.Positions[i]
		if len(p.Holdings) == 0 {
			parts = append(parts, newPart(i, p, &p.Security, 1, 1))
			continue
		}
		var total sum
		for j := range p.Holdings {
			total.add(p.Holdings[j].Weight)
		}
		for j := range p.Holdings {
			h := &p.Holdings[j]
			parts = append(parts, newPart(i, p, &h.Security, h.Weight/total.value(), h.Exposure/total.value()))
		}
	}
	return parts
}

func newPart(index int, p *Position, s *Security, weight, exposure float64) Part {
	market := p.MarketValue.Or(p.BookValue)
	part := Part{
		Index: index, Position: p, Security: s, Weight: weight, Risk: p.RiskOf(s.Class),
		BookValue: weight * p.BookValue, MarketValue: weight * market,
	}
	if part.Risk != EquityRisk && part.Risk != LeftOut {
		part.AnnualIncome = weight * p.AnnualIncome()
	}
	if s.Derivative {
		part.Exposure = exposure * market
	}
	return part
}

// RolledBook is B′, the book value with the income up to the year end.
func (p *Part) RolledBook() float64 { return p.BookValue + p.Income }

// RolledMarket is Z′, the market value with the income up to the year end.
func (p *Part) RolledMarket() float64 { return p.MarketValue + p.Income }

// Counted is the value that the test starts from: Z′, or B′ under default risk, or 0 if the part is left out.
func (p *Part) Counted() float64 {
	switch p.Risk {
	case DefaultRisk:
		return p.RolledBook()
	case LeftOut:
		return 0
	default:
		return p.RolledMarket()
	}
}

// Secured is the Besicherungsquote. Policy loans are secured by the policy unless the workbook says otherwise.
func (s *Security) Secured() float64 {
	if s.Class == PolicyLoans {
		return s.Collateral.Or(1)
	}
	return s.Collateral.Or(0)
}

// isShare tells whether a part of the given class is listed equity: what a hedge on "Aktien" covers.
func (p *Position) isShare(class Class) bool {
	return (class == Shares || class == EquityFund) && p.RiskOf(class) == EquityRisk
}

func (p *Part) isShare() bool { return p.Position.isShare(p.Security.Class) }
