// Package insurervar computes an insurer's value at risk over one year, after Peter Albrecht and
// Sven Koryciorz, "Value-at-Risk für Versicherungsunternehmen" (1999). The numbers of equations are that paper's.
//
// A loss is positive, and so is a value at risk that calls for capital.
package insurervar

import (
	"anlagerisiko/stresstest"
	"anlagerisiko/stresstest/portfolio"
)

// EUR is an amount that JSON gives in cents.
type EUR = portfolio.EUR

// Distribution is the law of claims, of a run-off, or of an asset's 1 + R. Each is fitted to mean and variance.
type Distribution string

// The distributions.
const (
	Normal    Distribution = "normal"
	Lognormal Distribution = "lognormal"
	Gamma     Distribution = "gamma"
)

// Claims is an uncertain amount to be paid.
type Claims struct {
	Mean         EUR          `json:"mean"`
	SD           EUR          `json:"sd"`
	Distribution Distribution `json:"distribution"`
}

// Line is a line of business (Sparte).
type Line struct {
	Name    string `json:"name"`
	Premium EUR    `json:"premium"` // BP, before reinsurance
	Claims  Claims `json:"claims"`  // S, of the new business and before reinsurance
	Reserve EUR    `json:"reserve"` // l₀, the claims reserve (Schadenrückstellung), net of reinsurance
	RunOff  Claims `json:"runoff"`  // L, the payments and the new reserve for earlier years' claims, net
	Risks   int    `json:"risks"`   // n, the number of independent and equal risks; 0 if not known

	QuotaShare         float64 `json:"quota_share"`         // the share of S that is ceded
	ReinsurancePremium EUR     `json:"reinsurance_premium"` // RP_RV, after commission
}

// RunOffName is the name of the line's run-off in a correlation.
func (l *Line) RunOffName() string { return l.Name + " run-off" }

// Asset is an asset class with the law of its return.
type Asset struct {
	portfolio.Asset
	Distribution Distribution `json:"distribution"`
}

// Model is an insurer with its assumptions.
type Model struct {
	Level        float64 `json:"level"`         // ε, the tail probability, above 0 and below one half
	Capital      *EUR    `json:"capital"`       // SK (Sicherheitskapital); nil only if a workbook gives it
	CapitalShare float64 `json:"capital_share"` // α of equation 22
	Costs        EUR     `json:"costs"`         // K, due at the start of the year

	Interest *float64 `json:"interest_rate"` // r, the safe rate on the technical funds
	Target   *float64 `json:"target_return"` // r_T
	Limit    *EUR     `json:"var_limit"`     // for the best mix; α·SK if nil

	Lines        []Line                 `json:"lines,omitempty"`
	Assets       []Asset                `json:"assets"`
	Correlations portfolio.Correlations `json:"correlations,omitempty"` // when simulating, those of the Gaussian copula

	Paths int    `json:"paths"` // 0 for the closed form, which takes every law to be normal
	Seed  uint64 `json:"seed"`

	// Book, if given, sets the weights and the safe asset's yield; the assets must cover all that it holds.
	// For a model without lines it also gives the invested amount, the interest owed and the target.
	Book *stresstest.Book `json:"-"`
	// SellHeld lets the best mix sell the workbook's fixed income at book value, at the loss that this realises.
	SellHeld bool `json:"sell_held,omitempty"`
}

// Quantities counts the random quantities. A simulation holds 8 bytes for each of them on each path.
func (m *Model) Quantities() int { return 2*len(m.Lines) + len(m.Assets) }

// quantity is a random variable of the model.
type quantity struct {
	name         string
	mean, sd     float64
	distribution Distribution
	floor        float64 // the lowest value under a skewed law: 0 for claims, −1 for a return
}

// quantities lists the claims and the run-off of each line, and then the assets' returns.
func (m *Model) quantities() []quantity {
	var all []quantity
	for i := range m.Lines {
		l := &m.Lines[i]
		all = append(all,
			quantity{l.Name, float64(l.Claims.Mean), float64(l.Claims.SD), l.Claims.Distribution, 0},
			quantity{l.RunOffName(), float64(l.RunOff.Mean), float64(l.RunOff.SD), l.RunOff.Distribution, 0})
	}
	for _, a := range m.Assets {
		all = append(all, quantity{a.Name, a.Mean, a.Volatility, a.Distribution, -1})
	}
	return all
}

func names(quantities []quantity) []string {
	all := make([]string, len(quantities))
	for i, q := range quantities {
		all[i] = q.name
	}
	return all
}

// Portfolio gives the assets without their laws.
func (m *Model) Portfolio() []portfolio.Asset {
	plain := make([]portfolio.Asset, len(m.Assets))
	for i, a := range m.Assets {
		plain[i] = a.Asset
	}
	return plain
}
