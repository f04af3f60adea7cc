package table

import (
	"slices"
	"time"

	"anlagerisiko/inputs/internal/grid"
	"anlagerisiko/inputs/internal/typed"
	"anlagerisiko/internal/workbook/layout"
)

// cutSecondTable ends a holdings file's rows where another table begins, such as that of a target fund. A header that
// merely repeats on the next page, or above the next group of rows, does not end them. Only method 2 reads so.
func (l *List) cutSecondTable(rows []grid.Row) []grid.Row {
	if l.sheet != layout.HoldingsFileSheet || l.file.Method.First() {
		return rows
	}
	finder := secondTableFinder{List: l, rows: rows}
	lastRecord := -1
	for i, row := range rows {
		if l.hasFigures(row) {
			lastRecord = i
		} else if lastRecord >= 0 && len(row.Cells) > 1 && finder.beginsTable(lastRecord+1, i) {
			l.file.Warn(l.file.Cell(l.grid.Sheet, int(row.Cells[0].Column), row.Number), "second_table")
			return rows[:lastRecord+1]
		}
	}
	return rows
}

type secondTableFinder struct {
	*List
	rows    []grid.Row
	weighed int  // the number of rows whose weights are added up
	weights sums // of those rows
}

// beginsTable tells whether a row is the header of another table, given where its titles would begin.
func (f *secondTableFinder) beginsTable(titles, header int) bool {
	if !f.repeatsHeader(f.rows[header]) {
		fields := f.file.fieldsIn(f.sheet, f.rows[header])
		return len(fields) > 1 && slices.ContainsFunc(fields, func(f *layout.Field) bool { return f.Kind.Numeric() })
	}
	if f.Has(layout.HoldingShare) {
		return f.isWhole(titles)
	}
	between := f.rows[titles:header]
	day, _ := f.file.TitleDate(f.grid, between, time.Time{})
	return !day.IsZero() && !slices.ContainsFunc(between, hasPageMark)
}

// isWhole tells whether the weights of the rows before an index make a whole fund. The index may only grow.
func (f *secondTableFinder) isWhole(end int) bool {
	c := f.columns[layout.HoldingShare][0]
	for ; f.weighed < end; f.weighed++ {
		if row := f.rows[f.weighed]; !f.isTotal(row) {
			cell := row.At(c.index)
			n, _ := typed.ParseNumber(cell.Text)
			f.weights = f.weights.plus(sums{cell.Number + n.Value[0], cell.Number + n.Value[1]})
		}
	}
	return makeWholeFund(f.weights, c, f.rows[0])
}
