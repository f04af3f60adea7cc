package insurervar

import (
	"math"
	"slices"
)

// Cession is the test of equation 8: reinsurance lowers the value at risk of the new business only if its
// loading is less than the relief.
type Cession struct {
	Line    string `json:"line,omitempty"`
	Premium EUR    `json:"premium"`
	Loading EUR    `json:"loading"` // SZ_RV, the premium less the expected ceded claims
	// N_ε·(σ(S) − σ(S_SB)); in general, the fall of the quantile's distance from the mean
	Relief EUR  `json:"relief"`
	Lowers bool `json:"lowers_var"`
}

// Reinsurance is what the quota shares achieve.
type Reinsurance struct {
	Lines []Cession `json:"lines"` // each line taken alone
	// Together tests all treaties on the claims of all lines, which already diversify among themselves.
	Together Cession `json:"together"`
	// Gross is the company's total VaR without reinsurance.
	Gross EUR `json:"total_var_without"`
}

func (e *evaluation) reinsurance() *Reinsurance {
	cession := func(name string, gross, net loss, premium EUR) Cession {
		ceded := e.moments.mean(gross) - e.moments.mean(net)
		c := Cession{Line: name, Premium: premium, Loading: premium - ceded,
			Relief: e.valueAtRisk(gross) - e.valueAtRisk(net) - ceded}
		c.Lowers = c.Loading < c.Relief
		return c
	}
	r := &Reinsurance{}
	without := *e.Model
	without.Lines = slices.Clone(e.Lines)
	var premiums EUR
	for i := range e.Lines {
		if l := &e.Lines[i]; l.QuotaShare > 0 {
			r.Lines = append(r.Lines, cession(l.Name, e.claims(i), e.retained(i), l.ReinsurancePremium))
			premiums += l.ReinsurancePremium
			without.Lines[i].QuotaShare, without.Lines[i].ReinsurancePremium = 0, 0
		}
	}
	if len(r.Lines) == 0 {
		return nil
	}
	r.Together = cession("", e.overLines(e.claims), e.overLines(e.retained), premiums)
	r.Gross = e.valueAtRisk((&company{Model: &without, terms: e.terms}).total(*e.Capital, e.weights()))
	return r
}

// Pool shows the balance in the collective (Ausgleich im Kollektiv) of a line before reinsurance.
// It is equation 5, and so always takes the normal law.
type Pool struct {
	Line      string `json:"line"`
	Risks     int    `json:"risks"`
	MeanClaim EUR    `json:"mean_claim"` // E(X), below which no size of the collective brings the funds
	// The capital and risk premium needed for each risk: by a risk alone, by the line, and by a line ten times its
	// size.
	Alone   EUR `json:"funds_alone"`
	Funds   EUR `json:"funds_per_risk"`
	Tenfold EUR `json:"funds_tenfold"`
}

func (e *evaluation) pooling() []Pool {
	var pools []Pool
	for i := range e.Lines {
		l := &e.Lines[i]
		if l.Risks == 0 {
			continue
		}
		n := float64(l.Risks)
		mean, sd := float64(l.Claims.Mean)/n, float64(l.Claims.SD)/math.Sqrt(n)
		funds := func(risks float64) EUR { return EUR(mean + e.moments.z*sd/math.Sqrt(risks)) }
		pools = append(pools, Pool{l.Name, l.Risks, EUR(mean), funds(1), funds(n), funds(10 * n)})
	}
	return pools
}
