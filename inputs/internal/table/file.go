// Package table is the one place through which every sheet and every CSV file passes. It finds the header and the
// records among titles, totals and footers, gives each column its meaning, and reads cells as that meaning demands.
package table

import (
	"errors"
	"fmt"
	"math"
	"time"

	"anlagerisiko/inputs/internal/grid"
	"anlagerisiko/inputs/internal/typed"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/workbook/layout"
	"anlagerisiko/stresstest"
)

// File is what the sheets of one file share. Find all of its lists and forms before reading any number,
// because a number such as "1.234" may be decided by a cell in another sheet.
type File struct {
	*Notes
	Name   string // empty for the workbook itself
	House  House
	Method stresstest.Method
	Strict bool       // it is a source, which method 1 never read; so only the newest names are lenient in it
	Unit   typed.Unit // the Einheit; empty while it is not known
	AsOf   time.Time  // the Stichtag; zero while it is not known

	exponent   int // an amount is this power of ten of euros
	marks      marks
	calculated bool // some formula of the file has a result other than 0
}

// Lenient is a copy of the file that logs warnings in place of errors. It is for what an earlier method left unread,
// since a workbook which that method accepted is never refused. Its Failures are its own. The copy does not learn of a
// later Einheit or Stichtag.
func (f *File) Lenient() *File {
	lenient := *f
	lenient.Notes = &Notes{backlog: f.backlog, lenient: true}
	return &lenient
}

// SetUnit sets the Einheit, given as the euros in one.
func (f *File) SetUnit(euros float64) {
	f.Unit, f.exponent = typed.Unit(layout.Units.Name(euros)), int(math.Round(math.Log10(euros)))
}

// InUnit is an amount in EUR as a value of a message: in the Einheit, as the user sees it in the sheet.
func (f *File) InUnit(name string, eur float64) diag.Arg {
	return diag.Cause(name, diag.New("table_in_unit", diag.Number("value", shift(eur, -f.exponent)),
		diag.Text("unit", string(f.Unit))))
}

// Sheet names a sheet, or the file if it has no sheets.
func (f *File) Sheet(sheet string) diag.Place {
	if f.Name != "" && sheet != "" {
		return diag.Place(f.Name + ": " + sheet)
	}
	return diag.Place(f.Name + sheet)
}

// Cell names a cell of a sheet, or a line of a CSV file.
func (f *File) Cell(sheet string, column, row int) diag.Place {
	if sheet == "" {
		return diag.Place(fmt.Sprintf("%s:%d", f.Name, row))
	}
	return diag.Place(fmt.Sprintf("%s!%s%d", f.Sheet(sheet), grid.ColumnName(column), row))
}

// Refuse records why a sheet could not be read.
func (f *File) Refuse(sheet string, err error) {
	at := f.Sheet(sheet)
	if fault := new(grid.Error); errors.As(err, &fault) && fault.Row > 0 {
		at = f.Cell(sheet, fault.Column, fault.Row)
	}
	f.Fail(at, err)
}

// checkTitles warns of a title such as "Beträge in TEUR" that contradicts the Einheit.
func (f *File) checkTitles(sheet string, titles []grid.Row) {
	for _, row := range titles {
		for _, cell := range row.Cells {
			_, unit := typed.CutUnit(cell.Text)
			if _, euros := layout.Units.Find(string(unit)); euros && f.Unit != "" && unit != f.Unit {
				f.Warn(f.Cell(sheet, int(cell.Column), row.Number), "title_other_unit",
					diag.Text("found", string(unit)), diag.Text("unit", string(f.Unit)))
				return
			}
		}
	}
}

// marks counts the text numbers that are valid under one decimal mark only.
type marks [2]int

func (m *marks) count(n typed.Number) {
	for mark, valid := range n.Valid {
		if valid && !n.Valid[1-mark] {
			m[mark]++
		}
	}
}

// only gives the usual mark, and tells whether no number speaks for the other.
func (m *marks) only() (typed.Mark, bool) {
	return m.usual(), (m[typed.Comma] == 0) != (m[typed.Point] == 0)
}

func (m *marks) usual() typed.Mark {
	if m[typed.Point] > m[typed.Comma] {
		return typed.Point
	}
	return typed.Comma
}
