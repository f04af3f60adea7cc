// Package ownmix ties the mixes of shortfall and insurervar to a company's workbook: what is held at book value stays
// or costs its hidden loss, and derivatives add their exposure to every mix.
package ownmix

import (
	"cmp"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"anlagerisiko/stresstest/portfolio"
)

// Terms are those of every mix, in shares of the invested amount. They have an entry for each asset.
type Terms struct {
	Held     []float64 // at book value today
	SaleLoss float64   // per share of it that is sold
	Overlay  []float64 // the exposure of derivatives and convertibles
	// SafeRate is what an exposure without capital gives up of the asset's return: the lowest mean in the model.
	SafeRate float64

	assets     []portfolio.Asset
	allocation *portfolio.Allocation
}

// None is the terms of a model that has no workbook, or one that is read by method 1.
func None(assets int) *Terms {
	return &Terms{Held: make([]float64, assets), Overlay: make([]float64, assets)}
}

// New takes assets whose weights are shares of the given total, and changes them. A volatility that is stated for a
// duration becomes that of the workbook's bonds. The bounds keep what cannot be sold, and what is held unless
// its sale is allowed.
func New(a *portfolio.Allocation, assets []portfolio.Asset, total portfolio.EUR, sell bool) *Terms {
	t := None(len(assets))
	if a.Book.Method.First() {
		return t
	}
	t.assets, t.allocation, t.SaleLoss, t.SafeRate = assets, a, a.Own.SaleLoss, math.Inf(1)
	for i, share := range portfolio.Shares(assets, portfolio.Held) {
		asset := &assets[i]
		t.Held[i] = max(0, min(share*float64(a.Own.Held/total), asset.Weight))
		t.SafeRate = min(t.SafeRate, asset.Mean)
		if asset.Duration > 0 && a.Own.BondDuration != 0 && slices.Contains(asset.Covers, portfolio.Bonds) {
			duration := max(1, a.Own.BondDuration)
			asset.Volatility, asset.Duration = asset.Volatility*duration/asset.Duration, duration
		}
	}
	floats.Scale(1/max(1, floats.Sum(t.Held)), t.Held) // with borrowing, more is held than is invested
	floats.ScaleTo(t.Overlay, 1/float64(total), t.Spread(a.Own.Overlay))
	if !sell || a.Total.Locked > 0 {
		t.keep(t.unsold(total, sell))
	}
	return t
}

// unsold is the weight of each asset that no mix may sell.
func (t *Terms) unsold(total portfolio.EUR, sellHeld bool) []float64 {
	kept := make([]float64, len(t.assets))
	if !sellHeld {
		copy(kept, t.Held)
	}
	for _, stock := range t.allocation.Stocks {
		if stock.Locked == 0 || stock.Group == portfolio.Held && !sellHeld {
			continue
		}
		for i, share := range stock.Shares {
			kept[i] = max(0, min(kept[i]+share*float64(stock.Locked/total), t.assets[i].Weight))
		}
	}
	if t.allocation.Total.Locked > 0 {
		floats.Scale(1/max(1, floats.Sum(kept)), kept) // as for Held
	}
	return kept
}

// keep raises the bounds to the given weights. Other lower bounds shrink until a mix can meet them all.
func (t *Terms) keep(weights []float64) {
	room, asked := 1-floats.Sum(weights), 0.0
	for i := range t.assets {
		asked += max(0, t.assets[i].MinWeight-weights[i])
	}
	granted := 1.0
	if asked > room+1e-12 {
		granted, t.allocation.Own.BoundsMoved = max(0, room)/asked, true
	}
	for i, kept := range weights {
		a := &t.assets[i]
		if a.MaxWeight < kept {
			a.MaxWeight, t.allocation.Own.BoundsMoved = kept, true
		}
		a.MinWeight = kept + granted*max(0, a.MinWeight-kept)
	}
}

// Spread divides an overlay between the assets, in EUR. A rate derivative counts as the amount of bonds that has its
// sensitivity. Where the model states no duration, the bonds have the workbook's, but at least that at which their
// volatility is a move of one point.
func (t *Terms) Spread(o portfolio.Overlay) []float64 {
	amounts := portfolio.Shares(t.assets, portfolio.Equity)
	floats.Scale(float64(o.Equities()), amounts)
	for i, share := range portfolio.Shares(t.assets, portfolio.Bonds) {
		if a := &t.assets[i]; share > 0 && a.Volatility > 0 {
			amounts[i] += share * float64(o.Rate) /
				cmp.Or(a.Duration, max(t.allocation.Own.BondDuration, a.Volatility/0.01))
		}
	}
	return amounts
}

// Sold is the share that a mix sells of what is held.
func (t *Terms) Sold(weights []float64) (share float64) {
	for i, held := range t.Held {
		if held > 0 {
			share += max(0, held-weights[i])
		}
	}
	return share
}

// Cost is the certain part of a mix's loss: what its sales realise, and the interest that the overlay gives up.
func (t *Terms) Cost(weights []float64) float64 { return t.SaleLoss*t.Sold(weights) + t.Financing() }

// Financing is the interest that the overlay gives up.
func (t *Terms) Financing() float64 { return t.SafeRate * floats.Sum(t.Overlay) }

// Sale is what a mix sells of an invested amount, or nil.
func (t *Terms) Sale(weights []float64, invested portfolio.EUR) *portfolio.Sale {
	sold := portfolio.EUR(t.Sold(weights))
	if sold < 1e-9 {
		return nil
	}
	return &portfolio.Sale{BookValue: sold * invested, RealisedLoss: sold * invested * portfolio.EUR(t.SaleLoss)}
}
