package table

import (
	"iter"

	"anlagerisiko/inputs/internal/grid"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/workbook/layout"
	"anlagerisiko/stresstest"
)

// Record is a row of a list.
type Record struct {
	list *List
	row  *grid.Row
}

func (l *List) record(row *grid.Row) Record { return Record{list: l, row: row} }

// Get is the record's cell for a field of its sheet.
func (r Record) Get(field *layout.Field) Value {
	columns := r.list.columns[field]
	first := columns[0].value(*r.row)
	if field == layout.ID && first.Empty() {
		for _, c := range columns[1:] {
			if v := c.value(*r.row); !v.Empty() {
				return v
			}
		}
	}
	return first
}

// Each gives the record's cells for a field that several columns may hold.
func (r Record) Each(field *layout.Field) iter.Seq[Value] {
	return func(yield func(Value) bool) {
		for _, c := range r.list.columns[field] {
			if !yield(c.value(*r.row)) {
				return
			}
		}
	}
}

// Has tells whether the record's list has a column for the field.
func (r Record) Has(field *layout.Field) bool { return r.list.Has(field) }

// Supplied lists the values that stand in other lists.
func (r Record) Supplied() []stresstest.Supply { return nil }

// Origin is the file, the sheet and the row.
func (r Record) Origin() (file, sheet string, row int) {
	return r.list.file.Name, r.list.grid.Sheet, r.row.Number
}

// Place names the row's first cell.
func (r Record) Place() diag.Place {
	return r.list.file.Cell(r.list.grid.Sheet, int(r.row.Cells[0].Column), r.row.Number)
}

// Note counts the record in a warning about its list.
func (r Record) Note(code diag.Code, name string) {
	r.list.file.Count(string(r.list.Place()), r.Place, code, name)
}
