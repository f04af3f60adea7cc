package table

import (
	"errors"
	"fmt"
	"strings"
	"time"
	"unicode/utf8"

	"anlagerisiko/inputs/internal/grid"
	"anlagerisiko/inputs/internal/typed"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/workbook/layout"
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
	reported bool // its absence

	marks   *marks
	percent bool       // its bare numbers are percentages
	money   typed.Unit // the first that one of its cells names
	parsed  map[string]parsed
	totals  map[string]bool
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
}

func (c *column) value(row grid.Row) Value {
	if c.index < 0 {
		return Value{column: c, row: row.Number}
	}
	return Value{c, row.At(c.index), row.Number}
}

// As gives the cell another meaning, for a sheet whose rows differ in kind. A unit, if given, replaces the header's.
func (v Value) As(field *layout.Field, unit typed.Unit) Value {
	c := *v.column
	if c.field, c.parsed = field, nil; unit != "" {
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

// IsLenient tells whether the cell's column is one that method 1 left unread, so that its faults are warnings.
func (v Value) IsLenient() bool { return v.column.lenient }

// file takes the cell's errors. That a needed value is missing is an error in a lenient column too.
func (v Value) file() *File {
	if v.column.lenient && v.Empty() {
		return v.column.list.file
	}
	return v.column.file
}

// Place names the cell.
func (v Value) Place() diag.Place {
	return v.column.file.Cell(v.column.grid.Sheet, max(0, v.column.index), v.row)
}

// Fail records an error at the cell. Its phrase may use {field}, the column's name, and {found}, the cell's content.
func (v Value) Fail(err error) {
	found := v.cell.String()
	if v.cell.Kind == grid.Fraction {
		found = FormatPercent(v.cell.Number)
	}
	v.file().Fail(v.Place(), diag.From(err).With(diag.Text("field", v.column.field.Name), diag.Text("found", Shorten(found))))
}

// Doubt counts the cell in a doubt about its column. The name says which record it belongs to.
func (v Value) Doubt(code diag.Code, name string, touches float64, args ...diag.Arg) {
	c := v.column
	c.file.CountDoubt(c.file.Name+"\n"+c.grid.Sheet+"\n"+c.field.Name, v.Place, code, name, touches, args...)
}

// Require records an error if the cell is empty, and tells whether it is filled. The advice is the code of a
// sentence that says what to do.
func (v Value) Require(advice diag.Code, args ...diag.Arg) bool {
	switch c := v.column; {
	case !v.Empty():
		return true
	case c.index >= 0:
		v.Fail(diag.New("empty", diag.Cause("advice", diag.New(advice, args...))))
	case !c.reported:
		c.reported = true
		v.Fail(diag.New("column_missing", diag.Cause("advice", diag.New(advice, args...)), diag.Text("hint", c.list.adviceOnColumn(c.field))))
	}
	return false
}

// FailText records an error that has no phrase yet.
func (v Value) FailText(message string) { v.file().FailText(v.Place(), message) }

// Reject records an error that names the field and the content; the reason completes that sentence.
func (v Value) Reject(reason error) {
	if phrased, ok := reason.(*diag.Error); ok { //nolint:errorlint // a wrapped one is part of an English sentence
		v.Fail(phrased)
		return
	}
	shown := " " + Quote(v.cell.String())
	switch v.cell.Kind {
	case grid.NoResult, grid.Empty:
		shown = ""
	case grid.Fraction:
		shown = " " + Quote(FormatPercent(v.cell.Number))
	default:
	}
	v.FailText(fmt.Sprintf("%s%s %v", v.column.field.Name, shown, reason))
}

// Note counts the cell in a warning about its column. The name says which record it belongs to.
func (v Value) Note(code diag.Code, name string, args ...diag.Arg) {
	c := v.column
	c.file.Count(c.file.Name+"\n"+c.grid.Sheet+"\n"+c.field.Name, v.Place, code, name, args...)
}

// RequireText records an error if the cell is empty, and tells whether it is filled. The advice says what to do.
func (v Value) RequireText(advice string) bool {
	switch c := v.column; {
	case !v.Empty():
		return true
	case c.index >= 0:
		v.FailText(fmt.Sprintf("%s is empty; %s", c.field.Name, advice))
	case !c.reported:
		c.reported = true
		v.FailText(fmt.Sprintf("this row needs the column %s, which is missing (%s)%s", Quote(c.field.Name), advice, c.list.adviceOnColumn(c.field)))
	}
	return false
}

var (
	errFailure  = errors.New("is an error value; mend the formula or the export that gave it")
	errNoResult = errors.New("is a formula without a stored result; open the file in Excel or LibreOffice, let it calculate and save it")
)

// fault is the error of a cell that holds no value of any kind.
func (v Value) fault() error {
	switch v.cell.Kind {
	case grid.Failure:
		return errFailure
	case grid.NoResult:
		return errNoResult
	default:
		return nil
	}
}

// maxText bounds the characters of a text that is read, since the report has to print it.
const maxText = 4000

// Text is the cell as text.
func (v Value) Text() string {
	err := v.fault()
	if len(v.cell.Text) > maxText && utf8.RuneCountInString(v.cell.Text) > maxText {
		err = errors.New("has more than 4,000 characters, which is the limit; shorten it")
	}
	if err != nil {
		v.Reject(err)
	}
	if err != nil || v.Empty() {
		return ""
	}
	return v.cell.String()
}

// Parse reads a cell's text with a function, which sees each text of a column once and must always be the same
// for that column. Its error completes a sentence about the text.
func Parse[T any](v Value, parse func(string) (T, error)) (value T, given bool) {
	text := v.Text()
	if text == "" {
		return value, false
	}
	result, known := v.column.parsed[text]
	if !known {
		if result.value, result.err = parse(text); v.column.parsed == nil {
			v.column.parsed = map[string]parsed{}
		}
		v.column.parsed[text] = result
	}
	if result.err != nil {
		v.Reject(result.err)
		return value, false
	}
	value, given = result.value.(T)
	return value, given
}

// Choose reads one of the words of a vocabulary.
func Choose[T comparable](v Value, words *layout.Vocabulary[T]) (value T, given bool) {
	return Parse(v, func(text string) (T, error) {
		value, known := words.In(v.column.file.Method).Find(text)
		if !known {
			return value, Unknown(text, words.In(v.column.file.Method).Names)
		}
		return value, nil
	})
}

// Unknown completes a sentence about a text that is none of the names.
func Unknown(text string, names []string) error {
	return errors.New("is not known" + Remedy(text, names, "use one of: "+strings.Join(names, ", ")))
}

// Date is the day in the cell, or the zero time.
func (v Value) Date() time.Time {
	dayOfYear := v.column.field.Kind == layout.DayOfYear
	day, _ := Parse(v, func(text string) (time.Time, error) {
		switch {
		case v.cell.Numeric() && dayOfYear && v.cell.Number < 32: // 31.12, which Excel took for a number
			return typed.ParseDayOfYear(fmt.Sprintf("%.2f", v.cell.Number))
		case v.cell.Numeric():
			return typed.DateOfNumber(v.cell.Number, v.column.grid.Dates1904)
		case dayOfYear:
			return typed.ParseDayOfYear(text)
		}
		return typed.ParseDate(text)
	})
	return day
}
