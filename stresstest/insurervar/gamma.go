package insurervar

import (
	"math"

	"gonum.org/v1/gonum/mathext"
	"gonum.org/v1/gonum/stat/distuv"
)

// gammaQuantile turns a standard normal variable into a gamma one with a scale of 1.
type gammaQuantile func(shape, z float64) float64

// searchedGamma is gonum's. Below a shape of 1 it takes up to a hundred times as long as above.
func searchedGamma(shape, z float64) float64 {
	return mathext.GammaIncRegCompInv(shape, distuv.UnitNormal.CDF(-z)) // gonum's Survival is 0 beyond 8
}

// quickGamma solves a skewed law by Newton's method. The logarithm of either tail is concave in that of x, so the
// steps approach the root from one side: from below for small x, and from above for large.
func quickGamma(shape, z float64) float64 {
	if shape >= 1 {
		return searchedGamma(shape, z)
	}
	logGamma, _ := math.Lgamma(shape)
	tail, logTarget, sign := mathext.GammaIncReg, math.Log(distuv.UnitNormal.CDF(z)), 1.0
	x := math.Exp((logTarget + logGamma + math.Log(shape)) / shape) // near 0 the law is x^shape / Γ(shape + 1)
	if x < 1e-15 {
		return x
	}
	if x > 0.3 {
		tail, logTarget, sign = mathext.GammaIncRegComp, math.Log(distuv.UnitNormal.CDF(-z)), -1
		x = -logTarget // the exponential law lies above
	}
	for range 50 {
		p := tail(shape, x)
		step := sign * (logTarget - math.Log(p)) * p / math.Exp(shape*math.Log(x)-x-logGamma)
		x *= math.Exp(step)
		if math.Abs(step) < 1e-8 { // which leaves an error of about its square
			break
		}
	}
	return x
}
