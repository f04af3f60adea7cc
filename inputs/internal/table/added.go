package table

import (
	"math"
	"slices"

	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/workbook/layout"
	"anlagerisiko/stresstest"
)

// AddedRows are rows of a supplement that share a key, and whose amounts were added.
type AddedRows struct {
	Key       string                // as the first row writes it
	At        diag.Place            // the second row
	Lots      []int                 // the indexes of the records that got the sum
	Rows      []int                 // by their numbers
	Nominal   []stresstest.Optional // of each row
	Amount    float64               // the size of the largest sum, in EUR; Nominal counts only if it is the only amount
	Differing []Difference          // columns of words come first
	Solvency  bool                  // the supplement is S.06.02, which has a row for each custodian and portfolio
}

// Difference is a column, other than an amount that was added, in which the rows of one key differ.
type Difference struct {
	Header string
	Values []string // the first few that differ
}

// added describes the group, if the amounts of several rows were added for it.
func (g *keyGroup) added() (a AddedRows, found bool) {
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
	a.Key, a.At, a.Rows = g.name(), g.list.record(g.rows[1]).Place(), g.rowNumbers()
	a.Solvency, a.Differing = g.list.Coded(layout.MarketValue) || g.list.Coded(layout.ID), g.differences()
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

func (g *keyGroup) differences() []Difference {
	var words, numbers []Difference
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
			if text := v.shown(); !slices.Contains(values, text) {
				values = append(values, text)
			}
		}
		switch {
		case len(values) < 2:
		case isAmountLike(c.value(*g.rows[0]).cell):
			numbers = append(numbers, Difference{c.header, values})
		default:
			words = append(words, Difference{c.header, values})
		}
	}
	return append(words, numbers...)
}
