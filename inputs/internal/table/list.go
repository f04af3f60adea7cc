package table

import (
	"iter"
	"slices"
	"strconv"
	"strings"

	"anlagerisiko/inputs/internal/grid"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/released/rule"
	"anlagerisiko/internal/workbook/layout"
	"anlagerisiko/stresstest"
)

// List is a sheet or a CSV file with a header and a row for each record.
type List struct {
	Faulty bool // its header has a fault, so nothing should be concluded from its records

	file      *File
	sheet     *layout.Sheet
	edition   *layout.Edition
	grid      *grid.Grid
	partial   bool // other lists may have the columns that it lacks
	titles    []grid.Row
	headerRow int
	headers   []grid.Row
	all       []*column                   // that have a header
	columns   map[*layout.Field][]*column // for a field that is absent, one with the index -1
	filling   []*column                   // of a supplement, those that can fill values
	labels    [][]*layout.Field           // see requiredLabels
	records   []grid.Row
	breaks    []interruption
	sections  []section // further tables whose rows were joined to it
	dayColumn *column   // that says for which day the rows hold
	pending   []pendingDoubt
	flaws     []Flaw

	checked     bool // the checks of its whole columns are done
	headerShown bool // an error has said what each header was taken for
}

// List finds the header and the records of a grid. It is nil for an optional sheet that was left empty,
// and after the error that there is no header.
func (f *File) List(g *grid.Grid, sheet *layout.Sheet) *List {
	l := f.findList(g, sheet, false)
	isAmount := func(field *layout.Field) bool { return field.Kind == layout.Amount }
	if l != nil && slices.ContainsFunc(sheet.Fields, isAmount) {
		f.checkTitles(g.Sheet, l.titles)
		l.applyHeaderUnitsBesideEinheit()
	}
	return l
}

func (f *File) findList(g *grid.Grid, sheet *layout.Sheet, partial bool) *List {
	f.calculated = f.calculated || g.Calculated
	header, _ := f.findHeader(sheet, g)
	if header < 0 {
		f.missHeader(g, sheet, partial)
		return nil
	}
	l, rows := f.readHeaders(g, sheet, partial, header)
	l.assign(rows)
	if !partial {
		l.RequireColumns()
	}
	if !f.Method.Has(rule.EveryRowAccountedFor) {
		rows = l.cutSecondTable(rows)
	}
	if l.sections == nil { // each of several tables has filled its own
		l.fillMerged(rows)
	}
	l.sortRows(rows)
	if f.Method.Has(rule.EveryRowAccountedFor) {
		l.setSubtotalsAside()
		l.doubtRowsAbove()
	}
	if f.Method.Has(rule.SplittingColumns) && l.holdsFigures() {
		l.keepRowsOfOneDay()
		l.doubtSplittingColumns()
	}
	l.noteUnused()
	return l
}

// readHeaders gives a list that has its columns, and the rows below its header.
func (f *File) readHeaders(g *grid.Grid, sheet *layout.Sheet, partial bool, header int) (*List, []grid.Row) {
	l, first := f.listAt(g, sheet, partial, 0, header)
	if f.Method.Has(rule.EveryRowAccountedFor) && l.holdsFigures() {
		if tables := f.stackedTables(g, sheet, partial, header); tables != nil {
			return f.listOfTables(tables, header)
		}
	}
	return l, g.Rows[first:]
}

// listAt reads the header in a row, whose titles begin in another. It also gives the first row below the header.
// All three are indexes among the grid's rows.
func (f *File) listAt(g *grid.Grid, sheet *layout.Sheet, partial bool, titles, header int) (l *List, first int) {
	l = &List{file: f, sheet: sheet, edition: sheet.In(f.Method), grid: g, partial: partial,
		titles: g.Rows[titles:header], columns: map[*layout.Field][]*column{}}
	return l, l.readHeader(header)
}

// holdsFigures tells a list of the company's figures from one that says how to read them, whose cells may well hold
// the names of columns.
func (l *List) holdsFigures() bool { return !l.holdsTextOnly() && l.sheet != layout.RuleSheet }

// missHeader refuses a grid without a header, unless it is an optional sheet with no more than a few remarks.
func (f *File) missHeader(g *grid.Grid, sheet *layout.Sheet, partial bool) {
	const mostRemarks = 3
	isWide := func(row grid.Row) bool { return len(row.Cells) > 1 }
	hasTable := len(g.Rows) > mostRemarks || slices.ContainsFunc(g.Rows, isWide)
	switch {
	case f.Strict:
		f.refuseHeaderless(g, sheet, partial, diag.New("source_no_header"))
	case hasTable || !sheet.Optional:
		var names []string
		for _, group := range sheet.In(f.Method).Required {
			names = append(names, group[0].Name)
		}
		f.refuseHeaderless(g, sheet, partial,
			diag.New("table_no_header", diag.Text("names", strings.Join(names, ", "))))
	}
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

// Peek gives a column's number for each record without recording anything. What is no number is not given.
func (l *List) Peek(field *layout.Field) []stresstest.Optional {
	values := l.values(l.columns[field][0])
	percent := barePercentages(values)
	numbers := make([]stresstest.Optional, 0, l.Len())
	for v := range values {
		x, err := v.number(percent)
		numbers = append(numbers, stresstest.Optional{Value: x, Given: err == nil && !v.Empty()})
	}
	return numbers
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
	l.filling = slices.DeleteFunc(l.filling, func(c *column) bool { return c.field == field })
	l.columns[field][0].used = false
	l.columns[field] = []*column{l.newColumn(-1, "")}
	l.columns[field][0].field = field
}

// Len is the number of records.
func (l *List) Len() int { return len(l.records) }

// SameRows tells whether two lists of one sheet are the same table.
func (l *List) SameRows(other *List) bool { return l.headerRow == other.headerRow }

// Place names the sheet or the file.
func (l *List) Place() diag.Place { return l.file.Sheet(l.grid.Sheet) }

// Records checks what concerns whole columns, and then gives each record.
func (l *List) Records() iter.Seq[Record] {
	return func(yield func(Record) bool) {
		l.check()
		for i := range l.records {
			if !yield(l.record(&l.records[i])) {
				break
			}
		}
	}
}

func (l *List) check() {
	if l.checked {
		return
	}
	l.checked = true
	for c := range l.numberColumns() {
		values, before := l.values(c), c.file.Failures()
		c.checkUnit(l.headerRow)
		c.checkCalculated(values)
		if c.lenient && c.file.Failures() > before {
			l.Drop(c.field)
			continue
		}
		c.percent = c.mayBeBare && barePercentages(values)
		if c.percent {
			l.file.Warn(l.cell(c.index, l.headerRow), "bare_percentages", diag.Text("name", c.field.Name))
		}
		l.checkTotals(c)
		l.clearUnreadable(c)
	}
	l.raiseDoubts()
	for i, row := range l.records {
		if row.Hidden {
			l.record(&l.records[i]).Note("hidden_rows", strconv.Itoa(row.Number))
		}
	}
}

// clearUnreadable empties the cells of a lenient column that hold no number, each with a warning.
func (l *List) clearUnreadable(c *column) {
	if !c.lenient || !c.hasCells {
		return
	}
	for i := range l.records {
		if v := c.value(l.records[i]); !v.Empty() && !v.Number().Given {
			l.records[i].Put(grid.Cell{Column: v.cell.Column})
		}
	}
}
