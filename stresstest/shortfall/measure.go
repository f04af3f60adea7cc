package shortfall

import (
	"math"

	"gonum.org/v1/gonum/stat/distuv"
)

// Distribution is the law of the portfolio's return.
type Distribution string

// The distributions. Under Lognormal, 1 + R is lognormal with the portfolio's mean and variance.
const (
	Normal    Distribution = "normal"
	Lognormal Distribution = "lognormal"
)

// Measures describe the return R of one year. All are fractions, and a loss is negative.
type Measures struct {
	Mean       float64 `json:"mean"`
	Volatility float64 `json:"volatility"`
	// PMR is the probable minimum return (wahrscheinliche Mindestrendite): P(R < PMR) = level (equations 1 and 2).
	PMR float64 `json:"pmr"`
	// WCAR is the worst case average return (Worst-Case-Durchschnittsrendite): E(R | R < PMR) (equation 5).
	WCAR float64 `json:"wcar"`
	// Probability is P(R < target).
	Probability float64 `json:"shortfall_probability"`
}

// gauge turns a mean and a volatility into the measures.
type gauge struct {
	distribution  Distribution
	level, target float64
}

// z is the paper's N₁₋α.
func (g gauge) z() float64 { return -distuv.UnitNormal.Quantile(g.level) }

// lognormal tells whether that law applies. It has no variable whose mean is a loss of everything.
func (g gauge) lognormal(mean float64) bool { return g.distribution == Lognormal && mean > -1 }

func (g gauge) measure(mean, volatility float64) Measures {
	r := Measures{Mean: mean, Volatility: volatility, PMR: mean, WCAR: mean}
	z, unit := g.z(), distuv.UnitNormal
	switch {
	case volatility == 0:
		if !reaches(mean, g.target) {
			r.Probability = 1
		}
	case g.lognormal(mean):
		m, v := logMoments(mean, volatility)
		r.PMR = math.Expm1(m - z*v)                  // equation 4
		r.WCAR = (1+mean)*unit.CDF(-z-v)/g.level - 1 // equation 7
		r.Probability = unit.CDF((math.Log1p(g.target) - m) / v)
	default:
		r.PMR = mean - z*volatility                     // equation 3
		r.WCAR = mean - unit.Prob(z)/g.level*volatility // equation 6
		r.Probability = unit.CDF((g.target - mean) / volatility)
	}
	return r
}

// reaches compares a return with the target, so that a safe asset which yields just the target earns it.
func reaches(r, target float64) bool { return r >= target-1e-14 }

// logMoments are m and v of ln(1 + R) ~ N(m, v²).
func logMoments(mean, volatility float64) (m, v float64) {
	c := volatility / (1 + mean)
	variance := math.Log1p(c * c)
	return math.Log1p(mean) - variance/2, math.Sqrt(variance)
}

// tradeOff is σ·dσ/dμ along a curve of equal PMR, from the derivatives of equations 3 and 4.
func (g gauge) tradeOff(mean, volatility float64) float64 {
	if !g.lognormal(mean) || volatility == 0 {
		return volatility / g.z()
	}
	c := volatility / (1 + mean)
	_, v := logMoments(mean, volatility)
	k := (v + g.z()) * c / ((1 + c*c) * v) // −d ln(1 + PMR)/dc
	return volatility * (1 + k*c) / k
}
