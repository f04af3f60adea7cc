// Package frontier finds efficient long-only mixes. gonum's optimisers take no constraints and stop at
// a tolerance, so the mixes come from an active-set method on gonum's linear algebra, which ends at the
// exact solution. That lets a run on another computer arrive at the same figures.
package frontier

import (
	"math"

	"gonum.org/v1/gonum/mat"
)

// The range of the risk tolerance. Its ends give the mix of least variance and that of the highest mean.
const (
	Cautious = 1e-14
	Bold     = 1e6
)

// Frontier is the set of mixes w that, for some risk tolerance t, minimise
//
//	½·wᵀ·Covariance·w + Crossᵀ·w − t·Meanᵀ·w,  with Σw = 1 and Min ≤ w ≤ Max.
//
// The bounds must admit a mix.
type Frontier struct {
	Mean       []float64
	Covariance mat.Symmetric
	Cross      []float64 // the covariance of each asset with a return that does not depend on the mix
	Min, Max   []float64

	// Each share by which a weight falls below Held lowers the mix's mean by SaleLoss.
	Held     []float64
	SaleLoss float64
}

// Peak finds the risk tolerance whose mix has the highest score. The score must rise with the mean and fall
// with the variance. tradeOff gives, at a mix, by how much half the variance may rise for each unit of mean
// at an equal score; the score rises along the frontier while that exceeds t.
func (f *Frontier) Peak(score, tradeOff func(w []float64) float64) float64 {
	rising := func(t float64) bool { return tradeOff(f.At(t)) > t }
	best, highest := Cautious, score(f.At(Cautious))
	consider := func(t float64) {
		if s := score(f.At(t)); s > highest {
			best, highest = t, s
		}
	}
	// A lognormal quantile is not concave and can have several peaks, so the whole frontier is scanned.
	const step = 1.25
	wasRising := rising(Cautious)
	for t := Cautious; t < Bold; t *= step {
		isRising := rising(t * step)
		if wasRising && !isRising {
			consider(Last(t, t*step, rising))
		}
		wasRising = isRising
	}
	consider(Bold)
	return best
}

// Last finds by bisection the point between from and to up to which a condition holds, to the precision of
// a float. The condition holds at from and fails at to.
func Last(from, to float64, holds func(float64) bool) float64 {
	for range 200 {
		middle := from + (to-from)/2
		if middle == from || middle == to {
			break
		}
		if holds(middle) {
			from = middle
		} else {
			to = middle
		}
	}
	return from
}

// At is the efficient mix for a risk tolerance. Of equally good assets it prefers the first.
func (f *Frontier) At(t float64) []float64 {
	if f.SaleLoss > 0 {
		return f.withSales(t)
	}
	s := start(f, t)
	// The bound is far above the need; it keeps rounding errors from making the search go round.
	for range 100 * len(s.w) {
		j, direction := s.entering()
		if direction == 0 {
			break
		}
		s.move(j, direction)
	}
	const dust = 1e-11
	for i, w := range s.w {
		for _, bound := range []float64{f.Min[i], f.Max[i]} {
			if math.Abs(w-bound) < dust {
				s.w[i] = bound
			}
		}
	}
	return s.w
}
