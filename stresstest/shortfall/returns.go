package shortfall

import (
	"math"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"

	"anlagerisiko/stresstest/portfolio"
)

// returns gives the return of any mix w as Σ (wᵢ + freedᵢ)·(1 + Rᵢ) − 1.
type returns struct {
	gauge
	mean       []float64
	covariance *mat.SymDense
	freed      []float64 // released reserves that do not depend on the mix, as shares of the whole book value
}

func marketReturns(m *Model) *returns { return scaledReturns(m, func(*Asset) float64 { return 1 }) }

// bookReturns applies equation 8: 1 + R_book = (1 + R_market)·(1 − (1 − α)·h₀)/(1 − h₀).
//
// The paper's reserve is a ratio, and so grows with an asset's weight. A company's reserve is an amount, and
// what it buys comes without one. So with a workbook the released amount α·(market value − book value) is
// the same for every mix. At the company's own mix both readings give the same return.
func bookReturns(m *Model, allocation *portfolio.Allocation) *returns {
	if allocation == nil {
		return scaledReturns(m, func(a *Asset) float64 { return 1 + a.Release*a.ReserveRatio/(1-a.ReserveRatio) })
	}
	r := marketReturns(m)
	for i, held := range allocation.Assets {
		r.freed[i] = m.Assets[i].Release * float64((held.Counted-held.Book)/allocation.Total.Book)
	}
	return r
}

// scaledReturns multiplies each asset's 1 + R by a factor.
func scaledReturns(m *Model, factor func(*Asset) float64) *returns {
	n := len(m.Assets)
	r := &returns{gauge: gauge{m.Distribution, m.Level, m.Target}, mean: make([]float64, n), freed: make([]float64, n)}
	names, sd := make([]string, n), make([]float64, n)
	for i := range m.Assets {
		a := &m.Assets[i]
		f := factor(a)
		names[i], r.mean[i], sd[i] = a.Name, a.Mean*f+(f-1), a.Volatility*f
	}
	r.covariance = m.Correlations.Covariance(names, sd)
	return r
}

func (r *returns) moments(w []float64) (mean, volatility float64) {
	exposure := floats.AddTo(make([]float64, len(w)), w, r.freed)
	x := mat.NewVecDense(len(w), exposure)
	return floats.Dot(exposure, r.mean) + floats.Sum(r.freed), math.Sqrt(max(0, mat.Inner(x, r.covariance, x)))
}

func (r *returns) measure(w []float64) Measures { return r.gauge.measure(r.moments(w)) }
