package table

import (
	"anlagerisiko/inputs/internal/grid"
	"anlagerisiko/internal/workbook/layout"
)

// Negate reverses the signs in a column of plain numbers, such as durations. A cell that holds none stays as it is.
func (l *List) Negate(field *layout.Field) {
	column := int32(l.columns[field][0].index) //nolint:gosec // a grid has at most 16,384 columns
	for i := range l.records {
		cell := l.columns[field][0].value(l.records[i])
		if x, _, err := cell.stated(); err == nil && !cell.Empty() {
			l.records[i].Put(grid.Cell{Column: column, Kind: grid.Number, Number: -x})
		}
	}
}
