package table

import (
	"cmp"
	"regexp"

	"anlagerisiko/inputs/internal/grid"
	"anlagerisiko/inputs/internal/printed"
	"anlagerisiko/inputs/internal/typed"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/workbook/layout"
)

// Trial is the file with a log of its own, for a reading that may be thrown away.
func (f *File) Trial() (*File, *diag.Log) {
	trial, log := *f, &diag.Log{}
	trial.Notes = NewNotes(log)
	return &trial, log
}

// Observe learns from a form which decimal mark the file uses, and records nothing.
func (f *File) Observe(g *grid.Grid, sheet *layout.Sheet, known func(label string) bool) {
	trial, _ := f.Trial()
	trial.Form(g, sheet, known)
	f.marks, f.calculated = trial.marks, trial.calculated
}

// OwnUnit reads the entry in the unit that its label or its column names, or else in the given one, if there is one.
// It comes after As.
func (e *Entry) OwnUnit(otherwise typed.Unit) {
	c := e.Value.column
	if c.unit == "" {
		c.unit = otherwise
	}
	if euros, known := layout.Units.Find(string(c.unit)); known {
		file := *c.file
		file.SetUnit(euros)
		c.file = &file
	}
}

// PrintedForm is a form without entries, to which Add gives those of a printed balance sheet.
func (f *File) PrintedForm(g *grid.Grid) *Form {
	return &Form{file: f, grid: g, sheet: layout.BalanceSheet}
}

var oneGroup = regexp.MustCompile(`\d([.,])\d{3}\b`)

// Expect learns the decimal mark from the amounts of a printed balance sheet. Only in millions can "1.234" have three
// decimals.
func (f *Form) Expect(sheet printed.Sheet) {
	var hinted marks
	for _, row := range sheet.Rows {
		figures := row.Figures
		if row.Quoted != nil {
			figures = append([]printed.Figure{*row.Quoted}, figures...)
		}
		for _, figure := range figures {
			if n, ok := typed.ParseNumber(figure.Cell.Text); ok {
				f.marks.count(n)
			}
			euros, _ := layout.Units.Find(string(cmp.Or(figure.Unit, sheet.Unit, f.file.Unit)))
			if match := oneGroup.FindStringSubmatch(figure.Cell.Text); match != nil && euros < 1e6 {
				hinted[map[string]typed.Mark{".": typed.Comma, ",": typed.Point}[match[1]]]++
			}
		}
	}
	if f.marks == (marks{}) {
		f.marks = hinted
	}
}

// Add gives the entry of a row, with one of its amounts or with none.
func (f *Form) Add(g *grid.Grid, row printed.Row, figure *printed.Figure) *Entry {
	c := &column{file: f.file, grid: g, index: row.Column, header: row.Label, marks: &f.marks}
	e := &Entry{Label: row.Label, At: f.file.Cell(g.Sheet, row.Column, row.Number),
		Value: Value{column: c, row: row.Number}}
	if figure != nil {
		c.index, c.unit = int(figure.Cell.Column), figure.Unit
		e.Value = Value{column: c, cell: figure.Cell, row: figure.Row}
	}
	if row.Label == "" {
		e.At = e.Value.Place()
	}
	f.Entries = append(f.Entries, e)
	return e
}

// Ignores tells whether the company's own names say that a label is to be left out.
func (h House) Ignores(label string) bool { return ignored(h.Label(label)) }
