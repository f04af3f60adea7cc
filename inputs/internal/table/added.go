package table

import (
	"math"
	"slices"

	"anlagerisiko/internal/facts"
	"anlagerisiko/internal/workbook/layout"
	"anlagerisiko/stresstest"
)

// added describes the group, if the amounts of several rows were added for it.
func (g *keyGroup) added() (a facts.AddedRows, found bool) {
	if len(g.rows) == 1 || g.loose {
		return a, false
	}
	var nominal float64
	for _, c := range g.list.filling {
		if !c.isAmount() || g.countFilled(c) < 2 {
			continue
		}
		found = true
		if sum, _ := g.whole(c).Peek(); c.field == layout.Nominal {
			nominal = math.Abs(sum)
		} else {
			a.Amount = max(a.Amount, math.Abs(sum))
		}
	}
	if !found {
		return a, false
	}
	if a.Amount == 0 {
		a.Amount = nominal
	}
	a.Key, a.Place, a.Rows = g.name(), g.list.record(g.rows[1]).Place(), g.rowNumbers()
	a.Solvency, a.Differing = g.list.Coded(layout.MarketValue) || g.list.Coded(layout.ID), g.differences()
	a.Identical = g.hasTwins
	for _, lot := range g.lots {
		a.Lots = append(a.Lots, int(lot))
	}
	for _, row := range g.rows {
		x, given := g.list.record(row).Get(layout.Nominal).Peek()
		a.Nominal = append(a.Nominal, stresstest.Optional{Value: x, Given: given})
	}
	return a, true
}

func (g *keyGroup) countFilled(c *column) (count int) {
	for _, row := range g.rows {
		if !c.value(*row).Empty() {
			count++
		}
	}
	return count
}

func (g *keyGroup) differences() []facts.Difference {
	var words, numbers []facts.Difference
	for _, c := range g.list.all {
		if c.used && (c.isAmount() || c.field == layout.ID) {
			continue
		}
		var values []string
		for _, row := range g.rows {
			v := c.value(*row)
			if v.Empty() || len(values) > listed {
				continue
			}
			if text := v.Shown(); !slices.Contains(values, text) {
				values = append(values, text)
			}
		}
		switch {
		case len(values) < 2:
		case isAmountLike(c.value(*g.rows[0]).cell):
			numbers = append(numbers, facts.Difference{Header: c.header, Values: values})
		default:
			words = append(words, facts.Difference{Header: c.header, Values: values})
		}
	}
	return append(words, numbers...)
}
