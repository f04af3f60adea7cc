package shortfall

import (
	"math"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"

	"anlagerisiko/stresstest/internal/ownmix"
	"anlagerisiko/stresstest/portfolio"
)

// returns gives the return of any mix w as Σ (wᵢ + freedᵢ)·(1 + Rᵢ) − 1, with the overlay's return and less the
// cost of the mix.
type returns struct {
	gauge
	mean       []float64
	covariance *mat.SymDense
	freed      []float64 // released reserves that do not depend on the mix, as shares of the whole book value
	terms      *ownmix.Terms
}

func marketReturns(m *Model, terms *ownmix.Terms) *returns {
	return scaledReturns(m, terms, func(*Asset) float64 { return 1 })
}

// bookReturns applies equation 8: 1 + R_book = (1 + R_market)·(1 − (1 − α)·h₀)/(1 − h₀).
//
// The paper's reserve is a ratio, and so grows with an asset's weight. A company's reserve is an amount, and
// what it buys comes without one. So with a workbook the released amount α·(market value − book value) is
// the same for every mix. At the company's own mix both readings give the same return.
func bookReturns(m *Model, allocation *portfolio.Allocation, terms *ownmix.Terms) *returns {
	if allocation == nil {
		return scaledReturns(m, terms, func(a *Asset) float64 {
			return 1 + a.Release*a.ReserveRatio/(1-a.ReserveRatio)
		})
	}
	r := marketReturns(m, terms)
	for i, held := range allocation.Assets {
		r.freed[i] = m.Assets[i].Release * float64((held.Counted-held.Book)/allocation.Total.Book)
	}
	return r
}

// scaledReturns multiplies each asset's 1 + R by a factor.
func scaledReturns(m *Model, terms *ownmix.Terms, factor func(*Asset) float64) *returns {
	n := len(m.Assets)
	r := &returns{gauge: gauge{m.Distribution, m.Level, m.Target}, mean: make([]float64, n), freed: make([]float64, n),
		terms: terms}
	names, sd := make([]string, n), make([]float64, n)
	for i := range m.Assets {
		a := &m.Assets[i]
		f := factor(a)
		names[i], r.mean[i], sd[i] = a.Name, a.Mean*f+(f-1), a.Volatility*f
	}
	r.covariance = m.Correlations.Covariance(names, sd)
	return r
}

// fixed is the exposure that every mix has beside its weights.
func (r *returns) fixed() []float64 {
	return floats.AddTo(make([]float64, len(r.freed)), r.freed, r.terms.Overlay)
}

func (r *returns) moments(w []float64) (mean, volatility float64) {
	exposure := r.fixed()
	floats.Add(exposure, w)
	x := mat.NewVecDense(len(w), exposure)
	return floats.Dot(exposure, r.mean) + floats.Sum(r.freed) - r.terms.Cost(w),
		math.Sqrt(max(0, mat.Inner(x, r.covariance, x)))
}

func (r *returns) measure(w []float64) Measures { return r.gauge.measure(r.moments(w)) }
