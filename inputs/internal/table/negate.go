package table

import (
	"anlagerisiko/inputs/internal/grid"
	"anlagerisiko/internal/workbook/layout"
)

// Negate reverses the signs in a column of plain numbers, such as durations. A cell that holds none stays as it is,
// and so does one whose new value the caller does not accept for its record.
func (l *List) Negate(field *layout.Field, accepts func(Record, float64) bool) {
	for i := range l.records {
		record := l.record(&l.records[i])
		v := record.Get(field)
		if x, _, err := v.stated(); err == nil && !v.Empty() && accepts(record, -x) {
			l.records[i].Put(grid.Cell{Column: v.cell.Column, Kind: grid.Number, Number: -x})
		}
	}
}
