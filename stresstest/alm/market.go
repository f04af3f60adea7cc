package alm

import (
	"math"
	"math/rand/v2"
)

// Market is the capital market (the paper, 2.2 "Aktivmodell"). Equities and rates are independent.
type Market struct {
	EquityDrift      float64 // μ
	EquityVolatility float64 // σ
	ShortRate        float64 // at the start
	RateMean         float64 // M, the long-term mean of the short rate
	RateReversion    float64 // κ
	RateVolatility   float64 // σ of Cox, Ingersoll and Ross; it is multiplied by the root of the rate
	BondTerm         int     // of a new bond, in years
}

// MarketYear is one year of one path.
type MarketYear struct {
	EquityReturn float64 // over the year; −1 at worst
	ShortRate    float64 // at its end
}

// simulate takes one Euler step a year, floored so that neither the share price nor the rate falls below 0.
// More paths from one seed extend the earlier ones.
func (m Market) simulate(paths, years int, seed uint64) []MarketYear {
	random := rand.New(rand.NewPCG(seed, 0))
	scenarios := make([]MarketYear, 0, paths*years)
	for range paths {
		rate := m.ShortRate
		for range years {
			equityReturn := max(-1, m.EquityDrift+m.EquityVolatility*random.NormFloat64())
			shock := m.RateVolatility * math.Sqrt(rate) * random.NormFloat64()
			rate = max(0, rate+m.RateReversion*(m.RateMean-rate)+shock)
			scenarios = append(scenarios, MarketYear{equityReturn, rate})
		}
	}
	return scenarios
}

// zeroBond pays 1 at the end of its term. At the short rate r it costs exp(logA − b·r).
type zeroBond struct{ logA, b float64 }

func (z zeroBond) price(shortRate float64) float64 { return math.Exp(z.logA - z.b*shortRate) }

// zeroBond is the formula of Cox, Ingersoll and Ross (1985), rearranged so that nothing is divided by σ².
// It therefore holds for a volatility of 0, and loses no digits near it.
func (m Market) zeroBond(term float64) zeroBond {
	kappa, variance := m.RateReversion, m.RateVolatility*m.RateVolatility
	gamma := math.Sqrt(kappa*kappa + 2*variance)
	if gamma == 0 {
		return zeroBond{b: term}
	}
	faded := -math.Expm1(-gamma*term) / gamma
	x := variance * faded / (gamma + kappa)
	convexity := 1.0
	if x > 0 {
		convexity = -math.Log1p(-x) / x
	}
	return zeroBond{logA: 2 * kappa * m.RateMean / (gamma + kappa) * (convexity*faded - term), b: faded / (1 - x)}
}

// curve is the zero bonds of 1, 2, … BondTerm years (Zinsstrukturkurve).
type curve []zeroBond

func (m Market) curve() curve {
	c := make(curve, m.BondTerm)
	for k := range c {
		c[k] = m.zeroBond(float64(k + 1))
	}
	return c
}

// ladderCoupon is the one coupon rate at which equal holdings of every term have the given average price.
func (c curve) ladderCoupon(shortRate, price float64) float64 {
	var annuity, annuities float64
	for _, zero := range c {
		annuity += zero.price(shortRate)
		annuities += annuity
	}
	return (price*float64(len(c)) - annuity) / annuities
}

// quotes is the market at a year end of one path. No rule changes it, so it is worked out once for all pairs.
type quotes struct {
	equityReturn   float64
	maturingCoupon float64   // the rate of the bond that is repaid now
	newCoupon      float64   // the rate at which a new bond sells at par
	bondPrices     []float64 // per 1 of nominal, of the bonds held with 1 to BondTerm−1 years to run
}

// quote prices the bond ladder along a path. It writes the prices to the given room.
func (s *study) quote(path []MarketYear, into []quotes, room []float64) {
	term := len(s.curve)
	couponOf := func(maturity int) float64 { // the year counts from 0
		if maturity < term {
			return s.openingCoupon
		}
		return into[maturity-term].newCoupon
	}
	for t, year := range path {
		q := quotes{equityReturn: year.EquityReturn, maturingCoupon: couponOf(t),
			bondPrices: room[t*(term-1):][:term-1]}
		annuity := 0.0
		for k, zero := range s.curve {
			discount := zero.price(year.ShortRate)
			annuity += discount
			if k < term-1 {
				q.bondPrices[k] = discount + couponOf(t+1+k)*annuity
			} else {
				q.newCoupon = (1 - discount) / annuity
			}
		}
		into[t] = q
	}
}
