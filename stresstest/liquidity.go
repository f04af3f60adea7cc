package stresstest

// Liquidity is what a sale would bring in the base scenario, before hedges. Unlike the test, it takes
// rate and spread off the papers that are counted at book value, since a sale would realise those losses.
type Liquidity struct {
	Tiers           [Illiquid + 1]TierValue
	WithoutDuration float64 // market value that takes only the default haircut, for want of a duration
}

// TierValue is the assets of one tier at the year end.
type TierValue struct{ Book, Market, Stressed float64 }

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
		tier := &l.Tiers[max(p.Position.Class.Nature().Tier, p.Security.Class.Nature().Tier)]
		tier.Book += p.RolledBook()
		tier.Market += p.RolledMarket()
		tier.Stressed += p.RolledMarket() - min(loss, max(0, p.RolledMarket()))
	}
	return l
}
