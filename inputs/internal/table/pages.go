package table

import (
	"math"
	"regexp"
	"slices"
	"strings"
	"time"

	"anlagerisiko/inputs/internal/grid"
	"anlagerisiko/inputs/internal/typed"
	"anlagerisiko/internal/workbook/layout"
)

var pageMark = regexp.MustCompile(`(?i)\b(seite|page|blatt)\b`)

// repeatsTitle finds what a printed list has on each page: its title with another page number, and ruled lines.
func (l *List) repeatsTitle(row grid.Row) bool {
	if l.file.Method.First() {
		return false
	}
	sameWords := func(a, b grid.Cell) bool {
		const digits = "0123456789 "
		return a.Column == b.Column && a.Kind == b.Kind &&
			(a.Text == b.Text || strings.TrimRight(a.Text, digits) == strings.TrimRight(b.Text, digits))
	}
	isWords := func(c grid.Cell) bool { return c.Kind == grid.Text && !isNumber(c) }
	for _, title := range l.titles {
		if slices.EqualFunc(title.Cells, row.Cells, sameWords) && slices.ContainsFunc(title.Cells, isWords) &&
			(!l.hasFigures(row) || slices.ContainsFunc(row.Cells,
				func(c grid.Cell) bool { return pageMark.MatchString(c.Text) })) {
			return true
		}
	}
	return !slices.ContainsFunc(row.Cells, func(c grid.Cell) bool {
		return c.Kind != grid.Text || strings.Trim(c.Text, "-=_+| ") != ""
	})
}

// cutSecondTable ends a holdings file's rows where another table begins, such as that of a target fund.
// A header that merely repeats on the next page, or above the next group of rows, does not end them.
func (l *List) cutSecondTable(rows []grid.Row) []grid.Row {
	if l.sheet != layout.HoldingsFileSheet || l.file.Method.First() {
		return rows
	}
	lastRecord := -1
	for i, row := range rows {
		if l.hasFigures(row) {
			lastRecord = i
			continue
		}
		if lastRecord < 0 || len(row.Cells) < 2 || !l.beginsTable(rows, lastRecord+1, i) {
			continue
		}
		l.file.Warn(l.file.Cell(l.grid.Sheet, int(row.Cells[0].Column), row.Number), "second_table")
		return rows[:lastRecord+1]
	}
	return rows
}

// beginsTable tells whether a row is the header of another table, given where its titles would begin.
func (l *List) beginsTable(rows []grid.Row, titles, header int) bool {
	if !slices.ContainsFunc(l.headers, func(h grid.Row) bool {
		return slices.EqualFunc(h.Cells, rows[header].Cells,
			sameText)
	}) {
		fields := l.file.fieldsIn(l.sheet, rows[header])
		return len(fields) > 1 && slices.ContainsFunc(fields, func(f *layout.Field) bool { return f.Kind.Numeric() })
	}
	if l.Has(layout.HoldingShare) {
		return l.isWhole(rows[:titles])
	}
	between := rows[titles:header]
	day, _ := l.file.TitleDate(l.grid, between, time.Time{})
	return !day.IsZero() && !slices.ContainsFunc(between, func(r grid.Row) bool {
		return slices.ContainsFunc(r.Cells, func(c grid.Cell) bool { return pageMark.MatchString(c.Text) })
	})
}

// isWhole tells whether the weights of some rows make a whole fund. It keeps its sum, so the rows may only grow.
func (l *List) isWhole(rows []grid.Row) bool {
	c := l.columns[layout.HoldingShare][0]
	for ; l.weighed < len(rows); l.weighed++ {
		if row := rows[l.weighed]; !l.isTotal(row) {
			cell := row.At(c.index)
			n, _ := typed.ParseNumber(cell.Text)
			for mark := range l.weight {
				l.weight[mark] += cell.Number + n.Value[mark]
			}
		}
	}
	// Weights are fractions or percentages, under either decimal mark. A first page may well hold 1 % of the fund.
	return slices.ContainsFunc(l.weight[:], func(sum float64) bool {
		return math.Abs(sum-100) < 1 || math.Abs(sum-1) < 0.01 &&
			(c.unit == "" || rows[0].At(c.index).Kind == grid.Fraction)
	})
}
