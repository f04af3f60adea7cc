package printed

import (
	"slices"
	"strings"

	"anlagerisiko/inputs/internal/grid"
	"anlagerisiko/internal/workbook/layout"
)

// guidance is the columns Beispiel and Hinweis of a new workbook's sheet Bilanz, into which a balance sheet may be
// pasted. A column is -1 if the sheet does not have it.
type guidance struct{ examples, hints int }

func guidanceOf(g *grid.Grid) guidance {
	columns := guidance{-1, -1}
	for _, row := range g.Rows[:min(1, len(g.Rows))] {
		for _, cell := range row.Cells {
			switch cell.Text {
			case layout.ExampleColumn:
				columns.examples = int(cell.Column)
			case layout.HintColumn:
				columns.hints = int(cell.Column)
			}
		}
	}
	return columns
}

func (c guidance) holds(cell grid.Cell) bool {
	return int(cell.Column) == c.examples || int(cell.Column) == c.hints
}

// withoutGuidance drops the examples and hints. It drops their whole columns, unless the pasted sheet may reach into
// them and has several amounts there.
func withoutGuidance(g *grid.Grid, mayReachInto bool) []grid.Row {
	const fewest = 3
	columns := guidanceOf(g)
	rows := without(g.Rows, columns.isLeftOver)
	amounts := 0
	for _, row := range rows {
		if slices.ContainsFunc(row.Cells, func(cell grid.Cell) bool { return columns.holds(cell) && isFigure(cell) }) {
			amounts++
		}
	}
	if mayReachInto && amounts >= fewest {
		return rows
	}
	return without(g.Rows, func(_ grid.Row, cell grid.Cell) bool { return columns.holds(cell) })
}

// without gives the rows without some cells, and without the rows that have no others.
func without(rows []grid.Row, drop func(grid.Row, grid.Cell) bool) (rest []grid.Row) {
	for _, row := range rows {
		cells := slices.DeleteFunc(slices.Clone(row.Cells), func(cell grid.Cell) bool { return drop(row, cell) })
		if len(cells) > 0 {
			row.Cells = cells
			rest = append(rest, row)
		}
	}
	return rest
}

// fieldInRow is the line that a new workbook has in a row, or nil.
func fieldInRow(number int) *layout.Field {
	const firstRow = 2
	if fields := layout.BalanceSheet.Fields; number >= firstRow && number < firstRow+len(fields) {
		return fields[number-firstRow]
	}
	return nil
}

// isFormRow tells a row that still has the label that a new workbook gives it.
func isFormRow(row grid.Row) bool {
	field := fieldInRow(row.Number)
	return field != nil && row.At(0).Text == field.Name
}

// isLeftOver tells a cell of the guidance that no pasted cell has replaced.
func (c guidance) isLeftOver(row grid.Row, cell grid.Cell) bool {
	const shortestHint = 30
	field := fieldInRow(row.Number)
	switch {
	case !c.holds(cell):
		return false
	case cell.Text == layout.ExampleColumn || cell.Text == layout.HintColumn:
		return true
	case field == nil:
		return false
	case int(cell.Column) == c.hints:
		return len(cell.Text) >= shortestHint && strings.HasSuffix(cell.Text, ".")
	}
	example, given := layout.Examples[layout.BalanceSheet][field.Name].(int)
	return given && cell.Number == float64(example) || isFormRow(row) && row.At(c.hints).Kind == grid.Text
}

// cutForm takes the form of a new workbook off a balance sheet that is pasted below it. It also gives the rows of the
// form that have an amount, such as Freie RfB.
func cutForm(rows []grid.Row) (below, filled []grid.Row) {
	end := 1 + len(layout.BalanceSheet.Fields)
	if len(rows) <= end || slices.ContainsFunc(rows[1:end], func(row grid.Row) bool { return !isFormRow(row) }) {
		return rows, nil
	}
	for _, row := range rows[1:end] {
		if !isFigure(row.At(1)) {
			continue
		}
		if fieldInRow(row.Number) == layout.Investments {
			return rows, nil // the form is the balance sheet
		}
		filled = append(filled, grid.Row{Cells: row.Cells[:2], Number: row.Number})
	}
	return rows[end:], filled
}
