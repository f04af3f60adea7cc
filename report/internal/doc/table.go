package doc

import "slices"

// Bold says whether a row of this style is set in bold.
func (s RowStyle) Bold() bool { return s == Subhead || s == Subtotal || s == Total }

// Rectangular is the table with at least one column, a column for each cell, and a cell for each column.
func (t Table) Rectangular() Table {
	n := max(len(t.Columns), 1)
	for _, row := range t.Rows {
		n = max(n, len(row.Cells))
	}
	t.Columns = slices.Concat(t.Columns, make([]Column, n-len(t.Columns)))
	t.Rows = slices.Clone(t.Rows)
	for i, row := range t.Rows {
		t.Rows[i].Cells = slices.Concat(row.Cells, make([]string, n-len(row.Cells)))
	}
	return t
}
