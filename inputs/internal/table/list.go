package table

import (
	"fmt"
	"iter"
	"slices"
	"strconv"
	"strings"

	"anlagerisiko/inputs/internal/grid"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/workbook/layout"
)

// List is a sheet or a CSV file with a header and a row for each record.
type List struct {
	Faulty bool // its header has a fault, so nothing should be concluded from its records

	file      *File
	sheet     *layout.Sheet
	edition   *layout.Edition
	grid      *grid.Grid
	headerRow int
	headers   []grid.Row
	all       []*column                   // that have a header
	columns   map[*layout.Field][]*column // for a field that is absent, one with the index -1
	records   []grid.Row
	breaks    []interruption
}

// List finds the header and the records of a grid. It is nil for an optional sheet that was left empty,
// and after the error that there is no header.
func (f *File) List(g *grid.Grid, sheet *layout.Sheet) *List {
	f.calculated = f.calculated || g.Calculated
	header, _ := f.findHeader(sheet, g)
	if header < 0 {
		if !sheet.Optional || len(g.Rows) > 3 || slices.ContainsFunc(g.Rows, func(r grid.Row) bool { return len(r.Cells) > 1 }) {
			var names []string
			for _, group := range sheet.In(f.Method).Required {
				names = append(names, group[0].Name)
			}
			f.FailText(f.Sheet(g.Sheet), fmt.Sprintf("there is no header with the columns %s; add it above the rows, "+
				"or give your names for them under [columns] in the config", strings.Join(names, ", ")))
		}
		return nil
	}
	l := &List{file: f, sheet: sheet, edition: sheet.In(f.Method), grid: g, columns: map[*layout.Field][]*column{}}
	first := l.readHeader(header)
	if slices.ContainsFunc(sheet.Fields, func(field *layout.Field) bool { return field.Kind == layout.Amount }) {
		f.checkTitles(g.Sheet, g.Rows[:header])
	}
	l.assign()
	l.requireColumns()
	l.noteUnused()
	l.sortRows(g.Rows[first:])
	for c := range l.numberColumns() {
		for _, row := range l.records {
			c.observe(row.At(c.index))
		}
	}
	return l
}

func (l *List) newColumn(index int, header string) *column {
	return &column{file: l.file, grid: l.grid, list: l, index: index, header: header, marks: new(marks)}
}

func (l *List) numberColumns() iter.Seq[*column] {
	return func(yield func(*column) bool) {
		for _, c := range l.all {
			if c.used && c.field.Kind.Numeric() && !yield(c) {
				return
			}
		}
	}
}

// Has tells whether a column holds the field.
func (l *List) Has(field *layout.Field) bool {
	columns := l.columns[field]
	return len(columns) > 0 && columns[0].index >= 0
}

// Header is the header of a field's column; it is empty if there is none.
func (l *List) Header(field *layout.Field) string { return l.columns[field][0].header }

// Coded tells whether a field's column goes by its code in S.06.02 or its number in a Tripartite Template.
func (l *List) Coded(field *layout.Field) bool { return l.columns[field][0].coded }

// Fallback tells whether a field's column goes by one of its lesser names.
func (l *List) Fallback(field *layout.Field) bool { return l.columns[field][0].rank > 0 }

// Sum adds up a column without recording anything. It fails if a cell holds no number.
func (l *List) Sum(field *layout.Field) (sum float64, ok bool) {
	values := l.values(l.columns[field][0])
	percent := barePercentages(values)
	for v := range values {
		x, err := v.number(percent)
		if err != nil {
			return 0, false
		}
		sum += x
	}
	return sum, true
}

func (l *List) values(c *column) iter.Seq[Value] {
	return func(yield func(Value) bool) {
		for _, row := range l.records {
			if !yield(c.value(row)) {
				return
			}
		}
	}
}

// Drop leaves a field's column unread.
func (l *List) Drop(field *layout.Field) {
	l.columns[field][0].used = false
	l.columns[field] = []*column{l.newColumn(-1, "")}
	l.columns[field][0].field = field
}

// Len is the number of records.
func (l *List) Len() int { return len(l.records) }

// Place names the sheet or the file.
func (l *List) Place() diag.Place { return l.file.Sheet(l.grid.Sheet) }

// Records checks what concerns whole columns, and then gives each record.
func (l *List) Records() iter.Seq[Record] {
	return func(yield func(Record) bool) {
		for c := range l.numberColumns() {
			values, before := l.values(c), c.file.Failures()
			c.checkUnit(l.headerRow)
			c.checkCalculated(values)
			if c.lenient && c.file.Failures() > before {
				l.Drop(c.field)
				continue
			}
			if c.percent = barePercentages(values); c.percent {
				l.file.Warn(l.file.Cell(l.grid.Sheet, c.index, l.headerRow), "bare_percentages", diag.Text("name", c.field.Name))
			}
			l.checkTotals(c)
			l.clearUnreadable(c)
		}
		for _, row := range l.records {
			record := Record{l, row}
			if row.Hidden {
				record.Note("hidden_rows", strconv.Itoa(row.Number))
			}
			if !yield(record) {
				break
			}
		}
	}
}

// clearUnreadable empties the cells of a lenient column that hold no number, each with a warning.
func (l *List) clearUnreadable(c *column) {
	if !c.lenient {
		return
	}
	for i := range l.records {
		if v := c.value(l.records[i]); !v.Empty() && !v.Number().Given {
			l.records[i].Put(grid.Cell{Column: v.cell.Column})
		}
	}
}

// Record is a row of a list.
type Record struct {
	list *List
	row  grid.Row
}

// Get is the record's cell for a field of its sheet.
func (r Record) Get(field *layout.Field) Value {
	columns := r.list.columns[field]
	first := columns[0].value(r.row)
	if field == layout.ID && first.Empty() {
		for _, c := range columns[1:] {
			if v := c.value(r.row); !v.Empty() {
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
			if !yield(c.value(r.row)) {
				return
			}
		}
	}
}

// Has tells whether the record's list has a column for the field.
func (r Record) Has(field *layout.Field) bool { return r.list.Has(field) }

// Origin is the file, the sheet and the row.
func (r Record) Origin() (file, sheet string, row int) {
	return r.list.file.Name, r.list.grid.Sheet, r.row.Number
}

// Note counts the record in a warning about its list.
func (r Record) Note(code diag.Code, name string) {
	at := func() diag.Place {
		return r.list.file.Cell(r.list.grid.Sheet, int(r.row.Cells[0].Column), r.row.Number)
	}
	r.list.file.Count(string(r.list.Place()), at, code, name)
}
