package stresstest

// Risk is the way in which a part is stressed.
type Risk string

// The risks.
const (
	EquityRisk   Risk = "equity"
	PropertyRisk Risk = "property"
	RateRisk     Risk = "rate_spread" // rate and spread, at market value
	DefaultRisk  Risk = "default"     // at book value
	NoRisk       Risk = "none"        // counted at market value, not stressed
	LeftOut      Risk = "left_out"    // no part of the test
)

// AtMarketValue tells whether a part under this risk is counted at its market value.
func (r Risk) AtMarketValue() bool { return r != DefaultRisk && r != LeftOut }

// BearsCredit tells whether a part under this risk takes a default or a spread haircut.
func (r Risk) BearsCredit() bool { return r == DefaultRisk || r == RateRisk }

// RiskOf assigns the risk to a part of a position by the book's method (DAV 2012, 3.1, "Zuordnung zu den
// Anlageklassen"). The security is a holding of the position, or its own. RiskOfHolding also knows borrowing.
func (b *Book) RiskOf(p *Position, s *Security) Risk {
	if b.Method.First() || p.Class.Nature().Risk == LeftOut {
		return p.RiskOf(s.Class)
	}
	switch nature := s.Class.Nature(); {
	case nature.Group != FixedIncomeGroup:
		return nature.Risk
	case !p.held():
		return RateRisk
	case b.CannotBeHeld(s) && b.durationOf(s).Given && p.MarketValue.Given: // without these, the rule lacks its data
		return RateRisk
	}
	return DefaultRisk
}

// RiskOfHolding is RiskOf for a holding. Negative fixed income is borrowing, and counts as cash.
func (b *Book) RiskOfHolding(p *Position, h *Holding) Risk {
	risk := b.RiskOf(p, &h.Security)
	if !b.Method.First() && h.Weight < 0 && risk.BearsCredit() {
		return NoRisk
	}
	return risk
}

// CannotBeHeld tells whether a paper has no fixed redemption to wait for: a convertible, or one that matures
// more than 100 calendar years after the Stichtag.
func (b *Book) CannotBeHeld(s *Security) bool {
	const longest = 100
	return s.Class == Convertibles || !s.Maturity.IsZero() && s.Maturity.Year()-b.Company.AsOf.Year() > longest
}

// held tells whether the company holds the position's fixed-income parts to maturity.
func (p *Position) held() bool {
	switch {
	case p.isFund():
		return p.Accounting == FixedAssets && p.Hold == Yes
	case p.Hold == No:
		return false
	case p.Class == Bonds || p.Class == Convertibles:
		return p.Accounting == FixedAssets || p.Accounting == NominalValue
	}
	return true
}

// isFund tells whether the position's fixed-income parts need a stated intent to be held.
func (p *Position) isFund() bool { return p.Class == BondFund || len(p.Holdings) > 0 }
