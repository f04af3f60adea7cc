package alm

import (
	"fmt"
	"math"
	"slices"
	"testing"

	"gonum.org/v1/gonum/stat"
)

func TestZeroBondMatchesFinancePy(t *testing.T) {
	// From the tests of domokane/FinancePy.
	market := Market{RateMean: 0.05, RateReversion: 0.2, RateVolatility: 0.2}
	for term, want := range map[float64]float64{1: 0.95150115, 5: 0.79351192, 10: 0.65226084} {
		near(t, fmt.Sprint("price for ", term, " years"), market.zeroBond(term).price(0.05), want, 5e-9)
	}
}

func TestZeroBondWithoutVolatility(t *testing.T) {
	// The rate follows M + (r − M)·exp(−κt), and the price discounts along it.
	want := math.Exp(-(0.03*10 + (0.05-0.03)*(1-math.Exp(-0.2*10))/0.2))
	for _, volatility := range []float64{0, 1e-200, 1e-9} {
		market := Market{RateMean: 0.03, RateReversion: 0.2, RateVolatility: volatility}
		near(t, fmt.Sprint("price at a volatility of ", volatility), market.zeroBond(10).price(0.05), want, 1e-14)
	}
	near(t, "price at a constant rate", Market{RateMean: 0.03}.zeroBond(10).price(0.05), math.Exp(-0.5), 1e-15)
}

// The Euler steps give E[r′] = (1−κ)·E[r] + κM and Var[r′] = (1−κ)²·Var[r] + σ²·E[r], while the floors do not bind.
// Each estimate must lie within four of its standard errors.
func TestSimulatedMomentsMatchTheirFormulas(t *testing.T) {
	const paths, years = 40000, 5
	m := Market{EquityDrift: 0.075, EquityVolatility: 0.2, ShortRate: 0.05, RateMean: 0.03, RateReversion: 0.2,
		RateVolatility: 0.02}
	scenarios := m.simulate(paths, years, 7)
	check := func(what string, sample []float64, mean, variance float64) {
		gotMean, gotVariance := stat.MeanVariance(sample, nil)
		near(t, "mean "+what, gotMean, mean, 4*math.Sqrt(variance/paths))
		near(t, "variance "+what, gotVariance, variance, 4*variance*math.Sqrt(2.0/paths))
	}
	mean, variance := m.ShortRate, 0.0
	for year := range years {
		var returns, rates []float64
		for path := range slices.Chunk(scenarios, years) {
			returns, rates = append(returns, path[year].EquityReturn), append(rates, path[year].ShortRate)
		}
		mean, variance = 0.8*mean+0.2*m.RateMean, 0.64*variance+0.02*0.02*mean
		check(fmt.Sprint("of the return in year ", year+1), returns, 0.075, 0.04)
		check(fmt.Sprint("of the rate in year ", year+1), rates, mean, variance)
		near(t, "correlation", stat.Correlation(returns, rates, nil), 0, 4/math.Sqrt(paths))
	}
}

func TestOpeningLadderHasTheGivenValue(t *testing.T) {
	c := paperModel().Market.curve()
	coupon, value := c.ladderCoupon(0.03, 1.059), 0.0
	for term := range c {
		value += c[term].price(0.03)
		for _, payment := range c[:term+1] {
			value += coupon * payment.price(0.03)
		}
	}
	near(t, "average price", value/10, 1.059, 1e-14)
}
