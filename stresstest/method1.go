package stresstest

// This file holds the rules that only method 1 has.

// RiskOf assigns the risk to a part of the position as method 1 does; Book.RiskOf follows the book's method.
// The class is that of a holding, or the position's own if it has none.
func (p *Position) RiskOf(class Class) Risk {
	switch nature := class.Nature(); {
	case p.Class.Nature().Risk == LeftOut:
		return LeftOut
	case nature.Group == FixedIncomeGroup && !p.heldByName():
		return RateRisk
	default:
		return nature.Risk
	}
}

// heldByName is held under method 1, where the only fund that can be held is one called Rentenfonds.
func (p *Position) heldByName() bool {
	return p.held() && (p.Class == BondFund || len(p.Holdings) == 0)
}

// exposureOf gives a position's exposure. Method 1 knows no such column, and reports the derivative's own value.
func (b *Book) exposureOf(p *Position) float64 {
	switch {
	case p.Class == Derivatives:
		return p.Exposure
	case p.Derivative:
		return p.value()
	}
	return 0
}
