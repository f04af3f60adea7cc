package stresstest

import (
	"math"
	"slices"
)

// Limit is a reverse stress test (Belastungsgrenze): one shock varies, and the others stay as in the base scenario.
type Limit struct {
	Shock   Optional // at which the surplus is zero; not given if there is none from 0 to 1
	Without float64  // the surplus if this shock is 0
}

// SurplusMap is the base surplus over a grid of equity falls and rate rises.
type SurplusMap struct {
	Equity  []float64
	Rate    []float64
	Surplus [][]float64 // by rate, then by equity
}

// shocked is the base scenario with two of its shocks replaced.
func (t *test) shocked(equity, rate float64) Crisis {
	shocks := t.parameters.Base
	shocks.Equity, shocks.Rate = equity, rate
	return plain(shocks)
}

// equityLimit searches in steps, since puts beside short futures can turn the surplus up again at large falls.
func (t *test) equityLimit() Limit {
	surplus := func(x float64) float64 { return t.surplus(t.shocked(x, t.parameters.Base.Rate)) }
	stops := []float64{0, 1}
	if len(t.derivatives) > 0 {
		stops = axis(0.05, 21, 0)
	}
	return Limit{Shock: root(surplus, stops...), Without: Cents(surplus(0))}
}

// rateLimit searches in steps, since negative durations can turn the surplus up again at large rises.
// It uses the condensed test as far as that holds.
func (t *test) rateLimit(condensed *test) Limit {
	surplus := func(x float64) float64 {
		crisis := t.shocked(t.parameters.Base.Equity, x)
		if x <= t.highestRate() {
			return condensed.surplus(crisis)
		}
		return t.surplus(crisis)
	}
	shock := root(surplus, 0, 0.01, 0.02, 0.03, 0.05, 0.075, 0.1, 0.15, 0.2, 0.3, 0.4, 0.5, 0.75, 1)
	return Limit{Shock: shock, Without: Cents(surplus(0))}
}

func (t *test) rateAxis() []float64 { return axis(0.005, 9, t.parameters.Base.Rate) }

// highestRate is the largest rise in the map and in the note's scenarios.
func (t *test) highestRate() float64 { return slices.Max(t.rateAxis()) }

func (t *test) surplusMap() SurplusMap {
	m := SurplusMap{Equity: axis(0.1, 8, t.parameters.Base.Equity), Rate: t.rateAxis()}
	for _, rate := range m.Rate {
		row := make([]float64, len(m.Equity))
		for i, equity := range m.Equity {
			row[i] = Cents(t.surplus(t.shocked(equity, rate)))
		}
		m.Surplus = append(m.Surplus, row)
	}
	return m
}

// axis has count even steps from 0, and the base shock among them.
func axis(step float64, count int, base float64) []float64 {
	points := []float64{base}
	for i := range count {
		if x := float64(i) * step; math.Abs(x-base) > step/100 {
			points = append(points, x)
		}
	}
	slices.Sort(points)
	return points
}
