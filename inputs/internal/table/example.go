package table

import (
	"math"
	"slices"
	"time"

	"anlagerisiko/inputs/internal/grid"
	"anlagerisiko/inputs/internal/typed"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/workbook/layout"
)

// isExample finds the row that a new workbook comes with. Changed, it is neither an example nor surely meant.
func (l *List) isExample(row grid.Row) bool {
	mark := slices.IndexFunc(row.Cells, func(c grid.Cell) bool { return c.Text == layout.ExampleMark })
	example := layout.Examples[l.sheet]
	if mark < 0 || example == nil {
		return false
	}
	for _, c := range l.all {
		var changed bool
		cell := row.At(c.index)
		switch want := example[c.header].(type) {
		case float64:
			changed = math.Abs(cell.Number-want) > 1e-12
		case int:
			changed = cell.Number != float64(want)
		case string:
			changed = cell.Text != want
		case time.Time:
			day, _ := typed.DateOfNumber(cell.Number, l.grid.Dates1904)
			changed = !day.Equal(want)
		default:
			changed = c.used && cell.Kind != grid.Empty
		}
		if changed {
			l.file.Fail(l.file.Cell(l.grid.Sheet, int(row.Cells[mark].Column), row.Number),
				diag.New("table_example_changed", diag.Text("mark", layout.ExampleMark)))
			l.Faulty = true
			return true
		}
	}
	l.file.Count("", l.Place, "example_rows", l.grid.Sheet)
	return true
}
