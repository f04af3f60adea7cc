// Package portfolio holds what the one-year models shortfall and insurervar share: assets given by their
// moments, correlations, and the way from a workbook's positions to those assets.
package portfolio

import (
	"slices"
	"strconv"

	"anlagerisiko/stresstest"
)

// Asset is an asset class of a model, with its market return over one year.
type Asset struct {
	Name       string  `json:"name"`
	Weight     float64 `json:"weight"` // with a workbook, it only divides a group between the assets that cover it
	Mean       float64 `json:"mean"`
	Volatility float64 `json:"volatility"` // the standard deviation of the return
	MinWeight  float64 `json:"min_weight"` // the bounds of the best mix
	MaxWeight  float64 `json:"max_weight"`
	Covers     []Group `json:"covers,omitempty"`
	// Duration, if above 0, is that of the bonds for which the volatility holds.
	Duration float64 `json:"duration,omitempty"`
}

// Safe tells whether the asset is the "sichere Anlage": it has no volatility and stands for nothing but
// investments that keep their book value.
func (a *Asset) Safe() bool {
	return a.Volatility == 0 && len(a.Covers) > 0 && !slices.ContainsFunc(a.Covers, Group.Fluctuates)
}

// Bounded tells whether the best mix is restricted in this asset.
func (a *Asset) Bounded() bool { return a.MinWeight > 0 || a.MaxWeight < 1 }

// EUR is an amount that JSON gives in cents.
type EUR float64

// MarshalJSON rounds to cents.
func (e EUR) MarshalJSON() ([]byte, error) {
	return strconv.AppendFloat(nil, stresstest.Cents(float64(e)), 'f', -1, 64), nil
}
