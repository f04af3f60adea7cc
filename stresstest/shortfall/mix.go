package shortfall

import (
	"slices"

	"gonum.org/v1/gonum/mat"

	"anlagerisiko/stresstest/internal/frontier"
	"anlagerisiko/stresstest/portfolio"
)

// Optimum is the long-only mix with the highest PMR within the assets' bounds.
type Optimum struct {
	Weights map[string]float64 `json:"weights"`
	Measures
}

func (r *returns) optimum(assets []Asset) Optimum {
	var cross mat.VecDense
	cross.MulVec(r.covariance, mat.NewVecDense(len(assets), r.freed))
	f := frontier.Frontier{Mean: r.mean, Covariance: r.covariance, Cross: cross.RawVector().Data}
	for _, a := range assets {
		f.Min, f.Max = append(f.Min, a.MinWeight), append(f.Max, a.MaxWeight)
	}
	best := f.At(f.Peak(
		func(w []float64) float64 { return r.measure(w).PMR },
		func(w []float64) float64 { return r.tradeOff(r.moments(w)) },
	))
	o := Optimum{Weights: map[string]float64{}, Measures: r.measure(best)}
	for i, a := range assets {
		o.Weights[a.Name] = best[i]
	}
	return o
}

// EquityShare follows the measures as the equity share (Aktienquote) goes from 0 to 1. The equities keep
// their proportions among themselves, and so do the other assets; those that are not held at all share equally.
type EquityShare struct {
	Assets  []string `json:"assets"` // those that count as equities
	Current float64  `json:"current"`
	// Highest is the highest share whose PMR still reaches the target, or nil if none does.
	Highest *float64 `json:"highest"`
	// HighestByWCAR is the same for the WCAR.
	HighestByWCAR *float64 `json:"highest_by_wcar"`

	Curve []Measures `json:"-"` // at 0 %, 1 %, … 100 %
}

func (r *returns) equityShare(assets []Asset) *EquityShare {
	e := &EquityShare{}
	isEquity := func(a Asset) bool { return slices.Contains(a.Covers, portfolio.Equity) }
	for _, a := range assets {
		if isEquity(a) {
			e.Assets = append(e.Assets, a.Name)
			e.Current += a.Weight
		}
	}
	if len(e.Assets) == 0 || len(e.Assets) == len(assets) {
		return nil
	}
	equities := proportions(assets, isEquity)
	others := proportions(assets, func(a Asset) bool { return !isEquity(a) })
	at := func(share float64) Measures {
		w := make([]float64, len(assets))
		for i := range w {
			w[i] = share*equities[i] + (1-share)*others[i]
		}
		return r.measure(w)
	}
	for percent := range 101 {
		e.Curve = append(e.Curve, at(float64(percent)/100))
	}
	e.Highest = highest(func(share float64) bool { return reaches(at(share).PMR, r.target) })
	e.HighestByWCAR = highest(func(share float64) bool { return reaches(at(share).WCAR, r.target) })
	return e
}

// proportions scales the weights of the chosen assets to a sum of 1.
func proportions(assets []Asset, chosen func(Asset) bool) []float64 {
	count, total := 0.0, 0.0
	for _, a := range assets {
		if chosen(a) {
			count, total = count+1, total+a.Weight
		}
	}
	w := make([]float64, len(assets))
	for i, a := range assets {
		switch {
		case !chosen(a):
		case total > 0:
			w[i] = a.Weight / total
		default:
			w[i] = 1 / count
		}
	}
	return w
}

// highest finds the highest share that is bearable. Those shares need not start at 0, since the first
// equities diversify, so it searches from above in steps of 0.01 points.
func highest(bearable func(share float64) bool) *float64 {
	const steps = 10_000
	for step := steps; step >= 0; step-- {
		if share := float64(step) / steps; bearable(share) {
			return new(frontier.Last(share, min(1, share+1.0/steps), bearable))
		}
	}
	return nil
}
