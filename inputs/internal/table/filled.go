package table

import "anlagerisiko/internal/workbook/layout"

// Filled tells for each record whether it has anything in a field's column, readable or not. It comes before Records.
func (l *List) Filled(field *layout.Field) (filled []bool) {
	for v := range l.values(l.columns[field][0]) {
		filled = append(filled, !v.Empty())
	}
	return filled
}
