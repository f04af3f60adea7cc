package table

import (
	"math"

	"anlagerisiko/inputs/internal/grid"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/workbook/layout"
)

// Flaw is a doubt about a list of a fund's holdings. Only the caller knows what the fund is worth, so he raises it.
type Flaw struct {
	At    diag.Place
	Code  diag.Code
	Share float64 // of the fund, up to 1
	Args  []diag.Arg
}

// Flaws are complete once Records has been called. Other lists than those of holdings raise their doubts themselves.
func (l *List) Flaws() []Flaw { return l.flaws }

// pendingDoubt waits until the list's numbers can be read.
type pendingDoubt struct {
	at   diag.Place
	code diag.Code
	size func() float64 // as sizeOf gives it
	args []diag.Arg
}

func (l *List) doubt(at diag.Place, code diag.Code, size func() float64, args ...diag.Arg) {
	l.pending = append(l.pending, pendingDoubt{at, code, size, args})
}

func (l *List) raiseDoubts() {
	for _, d := range l.pending {
		if !l.holdsWeights() {
			l.file.Doubt(d.at, d.code, d.size(), d.args...)
			continue
		}
		share := 1.0
		if size, whole := d.size(), l.sizeOf(l.records); size > 0 && size < whole {
			share = size / whole
		}
		l.flaws = append(l.flaws, Flaw{d.at, d.code, share, d.args})
	}
	l.pending = nil
}

func (l *List) holdsWeights() bool {
	return l.sheet == layout.HoldingsFileSheet || l.sheet == layout.HoldingSheet
}

// sizeOf adds up the largest amount of each row, whatever its sign: in EUR, or for holdings in their own unit.
func (l *List) sizeOf(rows []grid.Row) (size float64) {
	var columns []*column
	for c := range l.numberColumns() {
		byShare := c.field == layout.HoldingShare
		if l.holdsWeights() && !l.Has(layout.HoldingValue) && !byShare {
			continue
		}
		// Other amounts may be in a paper's own currency.
		if c == l.mainColumn() || c.isAmount() && c.field != layout.Nominal || isExposure(c.field) {
			columns = append(columns, c)
		}
	}
	for _, row := range rows {
		largest := 0.0
		for _, c := range columns {
			x, _ := c.value(row).Peek()
			largest = max(largest, math.Abs(x))
		}
		size += largest
	}
	return size
}

func isExposure(field *layout.Field) bool {
	return field == layout.Exposure || field == layout.HoldingExposure || field == layout.ListedExposure
}
