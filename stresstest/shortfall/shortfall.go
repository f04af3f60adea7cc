// Package shortfall tells whether a portfolio can earn the guaranteed rate in a single year, after
// Peter Albrecht, "Produktgarantien und Aktienkrise" (2003). The numbers of equations are that paper's.
package shortfall

import (
	"slices"

	"anlagerisiko/stresstest"
	"anlagerisiko/stresstest/internal/ownmix"
	"anlagerisiko/stresstest/portfolio"
)

// Asset is an asset class with its valuation reserve (Bewertungsreserve).
type Asset struct {
	portfolio.Asset
	ReserveRatio float64 `json:"reserve_ratio"` // h₀ = 1 − book value / market value; below 1
	Release      float64 `json:"release"`       // α, the share of the reserve that may be used up in the year
}

// Model is a portfolio with its assumptions. Weights are shares of the book value.
type Model struct {
	Distribution Distribution           `json:"distribution"`
	Level        float64                `json:"level"` // the tail probability, above 0 and below one half
	Target       float64                `json:"target_return"`
	Assets       []Asset                `json:"assets"`
	Correlations portfolio.Correlations `json:"correlations,omitempty"`

	// Book, if given, sets the weights, the reserve ratios, the safe asset's yield and the target.
	// The assets must cover all that it holds.
	Book *stresstest.Book `json:"-"`
	// SellHeld lets other mixes sell the workbook's fixed income at book value, at the loss that this realises.
	SellHeld bool `json:"sell_held,omitempty"`
}

// Result holds the measures of the portfolio's book return, and what other mixes would give.
type Result struct {
	Measures
	Market  Measures     `json:"without_reserves"` // the same mix if no valuation reserve is released
	Optimum Optimum      `json:"optimum"`
	Equity  *EquityShare `json:"equity_share"` // nil unless the model has equities and something else

	Model      Model                 `json:"model"` // with the workbook's values in place
	Allocation *portfolio.Allocation `json:"book,omitempty"`
}

// Earned tells whether the portfolio reaches its target with the probability 1 − level.
func (r *Result) Earned() bool { return reaches(r.PMR, r.Model.Target) }

// Run evaluates a checked model.
func Run(m Model) *Result {
	r := &Result{Model: m}
	terms := ownmix.None(len(m.Assets))
	if m.Book != nil {
		terms = r.takeBook()
	}
	weights := make([]float64, len(m.Assets))
	for i, a := range r.Model.Assets {
		weights[i] = a.Weight
	}
	returns := bookReturns(&r.Model, r.Allocation, terms)
	r.Measures = returns.measure(weights)
	r.Market = marketReturns(&r.Model, terms).measure(weights)
	r.Optimum = returns.optimum(r.Model.Assets, r.Allocation)
	r.Equity = returns.equityShare(r.Model.Assets, m.SellHeld)
	return r
}

func (r *Result) takeBook() *ownmix.Terms {
	m := &r.Model
	m.Assets = slices.Clone(m.Assets)
	r.Allocation = portfolio.Allocate(m.Book, m.Portfolio())
	m.Target = m.Book.Company.GuaranteedRate
	for i, held := range r.Allocation.Assets {
		a := &m.Assets[i]
		a.Weight = float64(held.Book / r.Allocation.Total.Book)
		a.Mean = r.Allocation.Yield(i, &a.Asset).Or(a.Mean)
		a.ReserveRatio = 0
		if held.Counted > 0 {
			a.ReserveRatio = float64(1 - held.Book/held.Counted)
		}
		if held.Counted < held.Book {
			a.Release = 1 // a hidden loss (stille Last) is written off in full
		}
	}
	plain := m.Portfolio()
	terms := ownmix.New(r.Allocation, plain, r.Allocation.Total.Book, m.SellHeld)
	for i := range plain {
		m.Assets[i].Asset = plain[i]
	}
	return terms
}

// Portfolio gives the assets without their reserves.
func (m *Model) Portfolio() []portfolio.Asset {
	plain := make([]portfolio.Asset, len(m.Assets))
	for i, a := range m.Assets {
		plain[i] = a.Asset
	}
	return plain
}
