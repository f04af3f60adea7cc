package table

import "anlagerisiko/internal/workbook/layout"

// Shown is the cell as the user sees it. It records nothing.
func (v Value) Shown() string { return v.shown() }

// StoresNumber tells a cell that Excel holds as a number from one that holds text.
func (v Value) StoresNumber() bool { return v.cell.Numeric() }

// Filled tells for each record whether it has anything in a field's column, readable or not. It comes before Records.
func (l *List) Filled(field *layout.Field) (filled []bool) {
	for v := range l.values(l.columns[field][0]) {
		filled = append(filled, !v.Empty())
	}
	return filled
}
