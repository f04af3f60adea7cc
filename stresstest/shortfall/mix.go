package shortfall

import (
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"

	"anlagerisiko/stresstest/internal/frontier"
	"anlagerisiko/stresstest/portfolio"
)

// Optimum is the long-only mix with the highest PMR within the assets' bounds.
type Optimum struct {
	Weights map[string]float64 `json:"weights"`
	Measures
	Sale *portfolio.Sale `json:"sale,omitempty"`
}

func (r *returns) optimum(assets []Asset, allocation *portfolio.Allocation) Optimum {
	var cross mat.VecDense
	cross.MulVec(r.covariance, mat.NewVecDense(len(assets), r.fixed()))
	f := frontier.Frontier{Mean: r.mean, Covariance: r.covariance, Cross: cross.RawVector().Data, Held: r.terms.Held,
		SaleLoss: r.terms.SaleLoss}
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
	if allocation != nil {
		o.Sale = r.terms.Sale(best, allocation.Total.Book)
	}
	return o
}

// EquityShare follows the measures as the equity share (Aktienquote) goes from 0 to 1. The equities keep
// their proportions among themselves, and so do the other assets; those that are not held at all share equally.
// What a workbook holds at book value goes last, and only if a sale is allowed.
type EquityShare struct {
	Assets  []string `json:"assets"` // those that count as equities
	Current float64  `json:"current"`
	// Highest is the highest share whose PMR still reaches the target, or nil if none does.
	Highest *float64 `json:"highest"`
	// HighestByWCAR is the same for the WCAR.
	HighestByWCAR *float64 `json:"highest_by_wcar"`

	// Reach is the highest share that is possible at all.
	Reach float64 `json:"reach"`

	Curve []Measures `json:"-"` // at 0 %, 1 %, … as far as Reach
}

func (r *returns) equityShare(assets []Asset, sell bool) *EquityShare {
	e := &EquityShare{Reach: 1}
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
	held := slices.Clone(r.terms.Held)
	for i, a := range assets {
		if isEquity(a) {
			held[i] = 0
		}
	}
	allHeld := floats.Sum(held)
	if !sell {
		e.Reach = max(0, 1-allHeld)
	}
	at := func(share float64) Measures {
		w := make([]float64, len(assets))
		for i := range w {
			w[i] = share * equities[i]
			switch rest := 1 - share; {
			case allHeld == 0 || share <= e.Current:
				w[i] += rest * others[i]
			case rest <= allHeld:
				w[i] += rest * held[i] / allHeld
			default:
				w[i] += held[i] + (rest-allHeld)*((1-e.Current)*others[i]-held[i])/(1-e.Current-allHeld)
			}
		}
		return r.measure(w)
	}
	for percent := range int(100*e.Reach+1e-9) + 1 {
		e.Curve = append(e.Curve, at(float64(percent)/100))
	}
	e.Highest = highest(e.Reach, func(share float64) bool { return reaches(at(share).PMR, r.target) })
	e.HighestByWCAR = highest(e.Reach, func(share float64) bool { return reaches(at(share).WCAR, r.target) })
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
func highest(reach float64, bearable func(share float64) bool) *float64 {
	const steps = 10_000
	for step := steps; step >= 0; step-- {
		if share := min(reach, float64(step)/steps); bearable(share) {
			return new(frontier.Last(share, min(reach, share+1.0/steps), bearable))
		}
	}
	return nil
}
