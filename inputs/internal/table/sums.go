package table

import (
	"math"

	"anlagerisiko/inputs/internal/grid"
	"anlagerisiko/inputs/internal/typed"
	"anlagerisiko/internal/workbook/layout"
)

// sums is a number under each decimal mark. Rows are sorted before the file's mark is known.
type sums [2]float64

// plainAmount is a cell's number as it is written, without regard to any unit.
func plainAmount(cell grid.Cell) (x sums, given bool) {
	if cell.Kind != grid.Text {
		return sums{cell.Number, cell.Number}, isAmountLike(cell)
	}
	n, given := typed.ParseNumber(cell.Text)
	for mark := range x {
		x[mark] = n.Value[mark]
		if !n.Valid[mark] {
			x[mark] = n.Value[1-mark]
		}
	}
	return x, given
}

func (s sums) plus(other sums) sums  { return sums{s[0] + other[0], s[1] + other[1]} }
func (s sums) minus(other sums) sums { return sums{s[0] - other[0], s[1] - other[1]} }

// near tells whether two sums agree under either mark: within 0.05 %, or within the slack.
func (s sums) near(other sums, slack float64) bool {
	for mark := range s {
		if _, agreement := Compare(s[mark], other[mark]); agreement != Apart || math.Abs(s[mark]-other[mark]) <= slack {
			return true
		}
	}
	return false
}

// mainColumn is the column that says best how large a record is. It is nil in a list without amounts.
func (l *List) mainColumn() *column {
	for _, field := range []*layout.Field{layout.BookValue, layout.MarketValue, layout.HoldingValue,
		layout.HoldingShare} {
		if l.Has(field) {
			return l.columns[field][0]
		}
	}
	for c := range l.numberColumns() {
		if c.isAmount() {
			return c
		}
	}
	return nil
}

// additive tells whether the sum of a column means something.
func (c *column) additive() bool {
	return c.isAmount() || c.field.Kind == layout.Weight || c.field == layout.HoldingShare
}
