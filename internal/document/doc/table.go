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

// Text is a cell in the weight of its row.
func (r Row) Text(column int) Text { return Text{{Text: r.Cells[column], Bold: r.Style.Bold()}} }

// StaysWithNext tells whether a page should not end after a row. No first or last row stands alone, no sum without
// a row above it, and no subhead without one below.
func (t Table) StaysWithNext(row int) bool {
	return row+1 < len(t.Rows) && (row == 0 || row+2 == len(t.Rows) || t.Rows[row].Style == Subhead ||
		t.Rows[row+1].Style == Total || t.Rows[row+1].Style == Subtotal)
}
