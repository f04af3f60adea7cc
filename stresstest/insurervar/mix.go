package insurervar

import (
	"math"

	"gonum.org/v1/gonum/floats"

	"anlagerisiko/stresstest/internal/frontier"
	"anlagerisiko/stresstest/portfolio"
)

// Mix is a mix of the assets with what it means for the company.
type Mix struct {
	Weights map[string]float64 `json:"weights"`
	Mean    float64            `json:"mean"` // the expected return
	VaR     EUR                `json:"var"`  // of the whole company
	Sale    *portfolio.Sale    `json:"sale,omitempty"`
}

// Optimum is the long-only mix with the highest expected return whose total VaR keeps the limit (section 5 of
// the paper). If no mix keeps it, it is the one with the lowest VaR.
type Optimum struct {
	Limit EUR  `json:"limit"`
	Kept  bool `json:"keeps_limit"`
	Mix

	Frontier []Mix `json:"-"` // efficient mixes, from the lowest VaR upwards
}

// optimum searches the mixes that have the least variance of the company's result for their mean.
// Under the normal law the best mix is one of them; under another, the search is confined to them.
func (e *evaluation) optimum() *Optimum {
	invested := e.invested(*e.Capital)
	if len(e.Assets) < 2 || invested <= 0 {
		return nil
	}
	f := e.frontier(invested)
	total := func(w []float64) loss { return e.total(*e.Capital, w) }
	meanOf := func(w []float64) float64 {
		return floats.Dot(w, f.Mean) + floats.Dot(e.terms.Overlay, f.Mean) - e.terms.Cost(w)
	}
	mixAt := func(t float64) Mix {
		w := f.At(t)
		m := Mix{Weights: map[string]float64{}, Mean: meanOf(w), VaR: e.valueAtRisk(total(w)),
			Sale: e.terms.Sale(w, invested)}
		for j := range w {
			m.Weights[e.Assets[j].Name] = w[j]
		}
		return m
	}

	safest := f.Peak(
		func(w []float64) float64 { return -float64(e.moments.valueAtRisk(total(w))) },
		func(w []float64) float64 { return e.moments.sd(total(w)) / float64(invested) / e.moments.z },
	)
	lowest, closedForm := mixAt(safest), safest
	for step := -8.0; step <= 8 && e.Paths > 0; step++ { // skewed laws move the lowest VaR a little
		t := closedForm * math.Exp2(step/2)
		if m := mixAt(t); m.VaR < lowest.VaR-0.005 {
			safest, lowest = t, m
		}
	}

	o := &Optimum{Limit: *e.Capital * EUR(e.CapitalShare), Mix: lowest}
	if e.Limit != nil {
		o.Limit = *e.Limit
	}
	boldest := mixAt(frontier.Bold)
	switch keeps := func(m Mix) bool { return m.VaR <= o.Limit }; {
	case keeps(boldest):
		o.Kept, o.Mix = true, boldest
	case keeps(lowest):
		o.Kept, o.Mix = true, mixAt(frontier.Last(safest, frontier.Bold,
			func(t float64) bool { return keeps(mixAt(t)) }))
	}

	// The curve is drawn up to three times the risk of interest, so that it does not crowd into a corner.
	reach := lowest.VaR + 3*(max(o.VaR, e.valueAtRisk(total(e.weights())))-lowest.VaR)
	const points = 40
	for i := range points + 1 {
		mean := lowest.Mean + (boldest.Mean-lowest.Mean)*math.Pow(float64(i)/points, 2) // closer where it bends
		below := func(t float64) bool { return meanOf(f.At(t)) <= mean }
		m := mixAt(frontier.Last(safest, frontier.Bold, below))
		o.Frontier = append(o.Frontier, m)
		if m.VaR > reach && i >= points/4 {
			break
		}
	}
	return o
}

// frontier states the company's result as a return on the invested amount.
func (e *evaluation) frontier(invested EUR) *frontier.Frontier {
	first, end := 2*len(e.Lines), e.Quantities()
	f := &frontier.Frontier{Mean: e.moments.means[first:], Covariance: e.moments.covariance.SliceSym(first, end)}
	f.Held, f.SaleLoss = e.terms.Held, e.terms.SaleLoss
	fixed := e.underwriting().plus(e.overlay(invested))
	for j := range e.Assets {
		asset := e.certain(0)
		asset.factors[first+j] = 1
		f.Cross = append(f.Cross, -e.moments.cov(fixed, asset)/float64(invested))
		f.Min, f.Max = append(f.Min, e.Assets[j].MinWeight), append(f.Max, e.Assets[j].MaxWeight)
	}
	return f
}
