package alm

import (
	"math"
	"slices"
	"sort"

	"gonum.org/v1/gonum/floats"

	"anlagerisiko/stresstest"
)

// longestTerm is that of any bond, in years.
const longestTerm = 100

// bond is a fixed-income part of the workbook. It pays its income at every year end, and its face value at the last.
type bond struct {
	held         bool
	book, market float64
	face, income float64
	defaultRate  float64 // the share of it that is expected to be lost in a year
	duration     stresstest.Optional
	term         int // 0 if the duration has to tell
}

// fitTerm is the whole term at which a bond with that coupon and price, both per face value, comes closest to a
// modified duration.
func fitTerm(duration, coupon, price float64) int {
	var room [longestTerm]float64
	durationAt := func(term int) float64 {
		flows := room[:term]
		for k := range flows {
			flows[k] = coupon
		}
		flows[term-1]++
		discount, macaulay := discountFactor(flows, price)
		return macaulay * discount
	}
	term := 1 + sort.Search(longestTerm-1, func(k int) bool { return durationAt(k+1) >= duration })
	if term > 1 && duration-durationAt(term-1) < durationAt(term)-duration {
		term--
	}
	return term
}

// discountFactor is the yearly factor at which payments after 1, 2, … years are worth the price, with their Macaulay
// duration. It is 0 where none can be. Newton's method runs on the logarithms, where the value is nearly a line.
func discountFactor(flows []float64, price float64) (discount, macaulay float64) {
	discount = 1
	for range 50 {
		value, timed, factor := 0.0, 0.0, 1.0
		for k, flow := range flows {
			factor *= discount
			value, timed = value+flow*factor, timed+float64(k+1)*flow*factor
		}
		if !(value > 0 && price > 0) {
			return 0, 0
		}
		macaulay = timed / value
		step := math.Log(price/value) / macaulay
		discount *= math.Exp(step)
		if math.Abs(step) < 1e-14 {
			break
		}
	}
	return discount, macaulay
}

// settle gives the bond its term.
func (b bond) settle(usualTerm int) bond {
	switch {
	case b.term > 0:
	case !b.duration.Given:
		b.term = usualTerm
	case b.face > 0 && b.market > 0:
		b.term = fitTerm(b.duration.Value, max(0, b.income)/b.face, b.market/b.face)
	default:
		b.term = fitTerm(b.duration.Value, 0, 1)
	}
	return b
}

// lotYear is what one unit of a lot does in a year. Only its market value depends on the path.
type lotYear struct {
	income, defaults, repaid float64
	bought                   float64 // paid for Vorkäufe
	writeOff                 float64 // of a held lot
	face, market             float64 // at the year end
	due                      bool    // nothing is left of a tradable lot
}

// schedule is the course of bonds that are bought, sold and valued as one lot.
type schedule struct {
	book  float64 // at the start
	years []lotYear
	// ahead[t][k] is the payment that is due k+1 years after the end of year t, less the spread over those years.
	ahead [][]float64
}

func newSchedule(years int) *schedule {
	return &schedule{years: make([]lotYear, years), ahead: make([][]float64, years)}
}

// expect enters a payment at the end of a year, counted from 0, into the values of all the years before.
func (s *schedule) expect(year int, payment, spreadFactor float64) {
	last := min(year, len(s.ahead)) - 1
	payment *= math.Pow(spreadFactor, float64(year-last))
	for t := last; t >= 0; t-- {
		for len(s.ahead[t]) < year-t {
			s.ahead[t] = append(s.ahead[t], 0)
		}
		s.ahead[t][year-t-1] += payment
		payment *= spreadFactor
	}
}

// add enters a bond that begins to run after so many years. Its spread is the one at which today's discount factors
// give its market value; it stays, so the value follows the curve and draws towards the face value.
func (s *schedule) add(b bond, start int, today []float64) {
	var flows, present [2 * longestTerm]float64
	end, face := start+b.term, b.face
	for t, alive := start, 1.0; t < end; t++ {
		y := lotYear{income: b.income * alive, defaults: face * b.defaultRate}
		alive, face = alive*(1-b.defaultRate), face-y.defaults
		if t == end-1 {
			y.repaid, face = face, 0
		}
		flows[t] = max(0, y.income+y.repaid)
		present[t] = flows[t] * today[t]
		if t < len(s.years) {
			sum := &s.years[t]
			sum.income, sum.defaults = sum.income+y.income, sum.defaults+y.defaults
			sum.repaid, sum.face = sum.repaid+y.repaid, sum.face+face
		}
	}
	spreadFactor, _ := discountFactor(present[:end], b.market)
	for t := start; t < end; t++ {
		s.expect(t, flows[t], spreadFactor)
	}
}

// addForward enters a share of a Vorkauf, which is paid for at the end of a year, counted from 0. Its coupon is the
// one that explains its market value.
func (s *schedule) addForward(b bond, share float64, year, usualTerm int, today []float64) {
	price, start := share*b.face, year+1
	premium := share * b.book
	b.market = share*b.market + price*today[year]
	b.face, b.term = price+premium, usualTerm
	coupon := func() float64 {
		return max(0, (b.market-b.face*today[year+b.term])/floats.Sum(today[start:start+b.term]))
	}
	if b.duration.Given && b.face > 0 {
		b.term = fitTerm(b.duration.Value, coupon()/b.face, b.market/today[year]/b.face)
	}
	b.income = coupon()
	s.add(b, start, today)
	s.expect(year, -price, 1)
	for t := range min(start, len(s.years)) {
		s.years[t].face += premium
	}
	if year < len(s.years) {
		s.years[year].bought += price
		s.years[year].face += price
	}
}

// schedules sorts the workbook's bonds into lots. The first is all that is held. The others are at market value: one
// for each year of maturity within the horizon, and one for the rest. Kasse falls due in the first year.
func (o *Own) schedules(m *Model) []*schedule {
	today := make([]float64, 2*longestTerm)
	for k := range today {
		today[k] = m.Market.zeroBond(float64(k + 1)).price(m.Market.ShortRate)
	}
	held, tradable := newSchedule(m.Years), make([]*schedule, m.Years+1)
	lotOf := func(term int) *schedule {
		k := min(term-1, m.Years)
		if tradable[k] == nil {
			tradable[k] = newSchedule(m.Years)
			if k < m.Years {
				tradable[k].years[k].due = true
			}
		}
		return tradable[k]
	}
	for _, b := range o.bonds {
		b, lot := b.settle(m.Market.BondTerm), held
		if !b.held {
			lot = lotOf(b.term)
		}
		lot.book += b.book
		lot.add(b, 0, today)
	}
	first, cash := lotOf(1), &o.Stock.Cash
	first.book += cash.BookValue
	first.years[0].income += cash.Income
	first.years[0].repaid += cash.MarketValue

	held.years[0].writeOff = o.Stock.AbovePar
	held.years[0].income += o.Stock.Forwards.Income
	years := o.SettlementYears()
	for _, b := range o.forwards {
		for year := range years {
			held.addForward(b, 1/float64(years), year, m.Market.BondTerm, today)
		}
	}
	return append([]*schedule{held}, slices.DeleteFunc(tradable, func(s *schedule) bool { return s == nil })...)
}

// SettlementYears is the number of years over which the Vorkäufe are paid for, in equal parts: one, unless the
// Zusagen on the sheet Liquidität show that they take longer, and at most five.
func (o *Own) SettlementYears() int {
	const most = 5
	if plan := o.Book.Liquidity; plan != nil && plan.Commitments > 0 {
		return int(min(max(1, math.Floor(o.Stock.Commitments/plan.Commitments+1e-9)), most))
	}
	return 1
}
