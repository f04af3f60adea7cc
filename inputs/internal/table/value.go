package table

import (
	"slices"
	"strings"

	"anlagerisiko/inputs/internal/grid"
	"anlagerisiko/inputs/internal/typed"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/workbook/layout"
	"anlagerisiko/stresstest"
)

// column is a column of a list, or the cell beside one label of a form.
type column struct {
	meaning
	file     *File
	grid     *grid.Grid
	list     *List // nil in a form
	index    int   // -1 if the list has no such column
	header   string
	used     bool
	lenient  bool // a cell that cannot be read gives a warning, and counts as empty
	reported bool // an error has said that it is missing
	lookedAt bool // it is not read, but has been seen to give the rows' day or to split them

	counting  bool       // it holds a running number, which is no key
	agency    string     // of a rating, if its header names one
	offeredBy diag.Place // the first supplement that has the column too
	contested bool       // of a supplement: a position may have the value from elsewhere

	// These spare a column of numbers further passes over all rows.
	hasCells  bool
	mayBeBare bool // some cell is not formatted as a percentage

	marks   *marks            // of its text numbers
	percent bool              // its bare numbers are percentages
	money   typed.Unit        // the first that one of its cells names
	parsed  map[string]parsed // by the text of a cell
	isDay   *[2]bool          // the first or the second part of a date with slashes can only be its day
	totals  map[string]bool   // of a column of classes: whether a text is the label of a total
	name    string            // see key
}

type parsed struct {
	value any
	err   error
}

// Value is a cell with the meaning of its column. Each way to read it records an error if the cell does not
// hold what the column demands, and then gives what it gives for an empty cell.
type Value struct {
	column *column
	cell   grid.Cell
	row    int
	joined stresstest.Optional // in place of the cell's own amount: that of several rows, or a lot's share of it
}

func (c *column) value(row grid.Row) Value {
	if c.index < 0 {
		return Value{column: c, row: row.Number}
	}
	cell := row.At(c.index)
	const noDate = "00.00.0000" // in SAP
	if (cell.Text == noDate || cell.Kind == grid.Failure && saysNone(cell.Text, c.field)) && !c.file.Method.First() {
		cell = grid.Cell{Column: cell.Column}
	}
	return Value{column: c, cell: cell, row: row.Number}
}

// saysNone tells the words by which Bloomberg says that there is no such value from a lookup that failed.
func saysNone(failure string, field *layout.Field) bool {
	return strings.EqualFold(failure, "#N/A Field Not Applicable") ||
		strings.EqualFold(failure, "#N/A N/A") && field != nil && field.Kind == layout.Rating
}

// As gives the cell another meaning, for a sheet whose rows differ in kind. A unit, if given, replaces the header's.
func (v Value) As(field *layout.Field, unit typed.Unit) Value {
	c := *v.column
	c.field, c.parsed, c.name = field, nil, ""
	if unit != "" {
		c.unit = unit
	}
	v.column = &c
	return v
}

// Empty tells whether the cell is empty or says so, as with "-" or "n/a".
func (v Value) Empty() bool {
	return v.cell.Kind == grid.Empty || v.cell.Kind == grid.Text && typed.Blank(v.cell.Text)
}

// Lenient is the cell with warnings in place of errors, for a label that method 1 left unread.
func (v Value) Lenient() Value {
	c := *v.column
	c.file = c.file.Lenient()
	v.column = &c
	return v
}

// file is where the cell's errors go. A needed value that is missing is an error in a lenient column too.
func (v Value) file() *File {
	if v.column.lenient && v.Empty() {
		return v.column.list.file
	}
	return v.column.file
}

// Place names the cell.
func (v Value) Place() diag.Place {
	if list := v.column.list; list != nil {
		return list.cell(v.column.index, v.row)
	}
	return v.column.file.Cell(v.column.grid.Sheet, max(0, v.column.index), v.row)
}

// Fail records an error at the cell. Its phrase may use {field}, the column's name, and {found}, the cell's content.
func (v Value) Fail(err error) {
	c := v.column
	if c.list == nil {
		v.file().Fail(v.Place(), v.describe(err))
		return
	}
	found := ""
	if !v.Empty() {
		found = v.found()
	}
	key := faultKey{diag.From(err).Code, c.key() + adviceIn(diag.From(err))}
	v.file().failInList(key, v.row, found, func() *diag.Error { return v.describe(err).At(v.Place()) })
}

// adviceIn tells apart the reasons for which a cell may not be empty.
func adviceIn(err *diag.Error) string {
	if i := slices.IndexFunc(err.Args, func(a diag.Arg) bool { return a.Name == "advice" }); i >= 0 &&
		err.Code != "cell_unknown" && err.Args[i].Cause != nil {
		return string(diag.From(err.Args[i].Cause).Code)
	}
	return ""
}

// key is the same for the columns of one field in one sheet.
func (c *column) key() string {
	if c.name == "" || c.list == nil { // the cell of a form may get its field late
		c.name = c.file.Name + "\n" + c.grid.Sheet + "\n" + c.field.Name
	}
	return c.name
}

func (v Value) found() string {
	if v.cell.Kind == grid.Fraction {
		return formatPercent(v.cell.Number)
	}
	return Shorten(v.cell.String())
}

func (v Value) describe(err error) *diag.Error {
	return diag.From(err).With(v.column.fieldArg(), diag.Text("found", v.found()))
}

// Doubt counts the cell in a doubt about its column. The name says which record it belongs to.
func (v Value) Doubt(code diag.Code, name string, touches float64, args ...diag.Arg) {
	v.count(code, name, args).addDoubt(touches)
}

func (v Value) count(code diag.Code, name string, args []diag.Arg) *group {
	c := v.column
	g := c.file.groupOf(c.key(), code)
	if g.count == 0 {
		g.at, g.args = v.Place(), slices.Concat([]diag.Arg{c.fieldArg()}, args)
	}
	g.add(name)
	return g
}

// Require records an error if the cell is empty, and tells whether it is filled. The advice is the code of a
// sentence that says what to do.
func (v Value) Require(advice diag.Code, args ...diag.Arg) bool {
	switch c := v.column; {
	case !v.Empty():
		return true
	case c.index < 0 && c.offeredBy != "":
		v.Fail(diag.New("cell_unreached", diag.Text("source", string(c.offeredBy)),
			diag.Cause("advice", diag.New(advice, args...))))
	case c.index >= 0:
		v.Fail(diag.New("empty", diag.Cause("advice", diag.New(advice, args...))))
	case !c.reported:
		c.reported = true
		v.Fail(diag.New("column_missing", diag.Cause("advice", diag.New(advice, args...)),
			diag.Cause("hint", c.list.adviceOnColumn(c.field))))
	}
	return false
}

// Note counts the cell in a warning about its column, whose phrase may use {field}. The name says which record it
// belongs to.
func (v Value) Note(code diag.Code, name string, args ...diag.Arg) { v.count(code, name, args) }
