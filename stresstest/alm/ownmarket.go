package alm

import (
	"math"
	"math/rand/v2"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/stat"
)

// leadingTerm is that of the rate which policyholders watch and rate derivatives follow.
const leadingTerm = 10

// ownStudy is a study of the company's own, with all that is the same on every path.
type ownStudy struct {
	*study
	lots          []*schedule
	longCurve     curve // as far as any bond runs
	surrenderable float64
	firstRate     float64   // for ten years
	swaps         []float64 // by year: exposure times duration

	scenarios       []MarketYear
	propertyReturns []float64 // for each of the scenarios
}

func newOwnStudy(s *study) *ownStudy {
	o := &ownStudy{study: s, lots: s.Own.schedules(&s.Model), surrenderable: s.Own.Surrenderable(),
		swaps: make([]float64, s.Years)}
	o.firstRate = s.Market.TenYearRate()
	long := s.Market
	long.BondTerm = max(long.BondTerm, leadingTerm)
	for _, lot := range o.lots {
		long.BondTerm = max(long.BondTerm, len(lot.ahead[0]))
	}
	o.longCurve = long.curve()
	for _, swap := range s.Own.swaps {
		for t := range min(swap.years, s.Years) {
			o.swaps[t] += swap.exposure
		}
	}
	return o
}

// draw adds property to the paths. Its own noise comes from a second stream, so that the equities and rates of a seed
// are those of the paper's company. Given equity returns are standardised by their own mean and deviation.
func (s *ownStudy) draw() {
	mean, deviation := s.Market.EquityDrift, s.Market.EquityVolatility
	s.scenarios = s.Scenarios
	if s.scenarios == nil {
		s.scenarios = s.Market.simulate(s.Paths, s.Years, s.Seed)
	}
	s.propertyReturns = make([]float64, len(s.scenarios))
	if s.Scenarios != nil {
		for k, year := range s.scenarios {
			s.propertyReturns[k] = year.EquityReturn
		}
		mean, deviation = stat.PopMeanStdDev(s.propertyReturns, nil)
	}
	p, random := s.Own.Property, rand.New(rand.NewPCG(s.Seed, 1))
	for k, year := range s.scenarios {
		shock := random.NormFloat64()
		if deviation > 1e-12 {
			shock = p.Correlation*(year.EquityReturn-mean)/deviation + math.Sqrt(1-p.Correlation*p.Correlation)*shock
		}
		s.propertyReturns[k] = max(-1, p.Drift+p.Volatility*shock)
	}
}

// expectedYear is the first year if nothing fluctuates: the model's expectation, or the mean of the given paths.
func (s *ownStudy) expectedYear() MarketYear {
	m := &s.Market
	if s.Scenarios == nil {
		return MarketYear{m.EquityDrift, m.ShortRate + m.RateReversion*(m.RateMean-m.ShortRate)}
	}
	var mean MarketYear
	for k := 0; k < len(s.Scenarios); k += s.Years {
		mean.EquityReturn += s.Scenarios[k].EquityReturn / float64(s.PathCount())
		mean.ShortRate += s.Scenarios[k].ShortRate / float64(s.PathCount())
	}
	return mean
}

// ownQuotes is the market at a year end of one path, as far as no rule changes it.
type ownQuotes struct {
	lockedHeld, lockedTradable float64 // what the workbook's bonds that cannot be sold are worth

	equityReturn, propertyReturn float64
	tenYearRate, newCoupon       float64 // at which a bond of ten years, and a new one, sell at par
	depositRate                  float64 // for one year, as it stood at the start of this one
	derivatives                  float64 // their gain over the year, in EUR
	// lots are the workbook's, and then 1 of nominal of the bond that was new at each earlier year end.
	lots []lotYear
}

// quoter prices one path after another in the same room.
type quoter struct {
	*ownStudy
	years                []ownQuotes
	discounts, annuities []float64 // by term
}

func (s *ownStudy) newQuoter() *quoter {
	q := &quoter{s, make([]ownQuotes, s.Years), make([]float64, len(s.longCurve)), make([]float64, len(s.longCurve))}
	for t := range q.years {
		q.years[t].lots = make([]lotYear, len(s.lots)+t)
	}
	return q
}

func (q *quoter) setRate(shortRate float64) {
	annuity := 0.0
	for k, zero := range q.longCurve {
		q.discounts[k] = zero.price(shortRate)
		annuity += q.discounts[k]
		q.annuities[k] = annuity
	}
}

func (q *quoter) parRate(term int) float64 { return (1 - q.discounts[term-1]) / q.annuities[term-1] }

// path prices the path of that number. The result is valid until the next call.
func (q *quoter) path(p int) []ownQuotes {
	return q.quote(q.scenarios[p*q.Years:][:q.Years], q.propertyReturns[p*q.Years:])
}

func (q *quoter) quote(path []MarketYear, propertyReturns []float64) []ownQuotes {
	term, lastRate := q.Market.BondTerm, q.firstRate
	for t, market := range path {
		now := &q.years[t]
		if t > 0 { // nothing is on deposit before
			now.depositRate = q.parRate(1)
		}
		q.setRate(market.ShortRate)
		now.equityReturn, now.propertyReturn = market.EquityReturn, propertyReturns[t]
		now.tenYearRate, now.newCoupon = q.parRate(leadingTerm), q.parRate(term)
		now.derivatives, lastRate = -q.swaps[t]*(now.tenYearRate-lastRate), now.tenYearRate
		if t == 0 { // from the first year end on, the asset rule's share is all the exposure to equities
			now.derivatives += float64(q.Own.Stock.Overlay.Equities()) * (market.EquityReturn - q.Market.ShortRate)
		}
		tradable := 0.0
		for k, lot := range q.lots {
			now.lots[k] = lot.years[t]
			now.lots[k].market = floats.Dot(lot.ahead[t], q.discounts[:len(lot.ahead[t])])
			if k > 0 {
				tradable += now.lots[k].market
			}
		}
		now.lockedHeld = q.Own.Stock.Held.lockedShare() * max(0, now.lots[0].market)
		now.lockedTradable = q.Own.Stock.Tradable.lockedShare() * tradable
		for bought := range t {
			coupon, lot := q.years[bought].newCoupon, lotYear{}
			if left := bought + term - t; left > 0 {
				lot = lotYear{income: coupon, face: 1, market: q.discounts[left-1] + coupon*q.annuities[left-1]}
			} else if left == 0 {
				lot = lotYear{income: coupon, repaid: 1, due: true}
			}
			now.lots[len(q.lots)+bought] = lot
		}
	}
	return q.years[:len(path)]
}

// TenYearRate is the coupon at which a bond of ten years sells at par at the start.
func (m Market) TenYearRate() float64 {
	var discount, annuity float64
	for k := range leadingTerm {
		discount = m.zeroBond(float64(k + 1)).price(m.ShortRate)
		annuity += discount
	}
	return (1 - discount) / annuity
}
