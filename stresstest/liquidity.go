package stresstest

// Tier says how fast an asset can be sold. The assignment by class is our choice.
type Tier int

// The tiers, from the fastest.
const (
	AtOnce       Tier = iota // cash
	WithinDays               // listed securities and securities funds
	WithinMonths             // registered bonds, promissory notes and deposits
	Illiquid                 // property, participations, alternatives, mortgages and policy loans
)

// Liquidity is what a sale would bring in the base scenario, before hedges. Unlike the test, it takes
// rate and spread off the papers that are counted at book value, since a sale would realise those losses.
type Liquidity struct {
	Tiers           [Illiquid + 1]TierValue
	WithoutDuration float64 // market value that takes only the default haircut, for want of a duration
}

// TierValue is the assets of one tier at the year end.
type TierValue struct{ Book, Market, Stressed float64 }

func (c Class) tier() Tier {
	switch c {
	case Cash:
		return AtOnce
	case Shares, EquityFund, REIT, Bonds, BondFund, MixedFund:
		return WithinDays
	case RegisteredBonds, PromissoryNotes, Deposits:
		return WithinMonths
	default:
		return Illiquid
	}
}

func (t *test) liquidity() Liquidity {
	var l Liquidity
	base, r := plain(t.parameters.Base), newRater(t.parameters, 0)
	for _, p := range t.parts {
		if p.Risk == LeftOut {
			continue
		}
		loss := p.Loss(&base).Total()
		if p.Risk == DefaultRisk && p.Security.Duration.Given {
			p.Risk = RateRisk
			r.rate(&p)
			p.SpreadHaircut *= 1 - p.Security.Secured()
			loss = max(loss, p.Loss(&base).Total())
		} else if p.Risk == DefaultRisk {
			l.WithoutDuration += p.RolledMarket()
		}
		// A fund's holding is no faster to sell than the fund.
		tier := &l.Tiers[max(p.Position.Class.tier(), p.Security.Class.tier())]
		tier.Book += p.RolledBook()
		tier.Market += p.RolledMarket()
		tier.Stressed += p.RolledMarket() - min(loss, max(0, p.RolledMarket()))
	}
	return l
}
