package table

import (
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/workbook/layout"
	"anlagerisiko/stresstest"
)

// Insist records an error even in a column whose faults are only warnings. It is for rows that method 1 refuses anyway.
func (f *File) Insist(cell Value, field *layout.Field, err error) {
	f.Fail(cell.Place(), diag.From(err).With(diag.Text("field", field.Name), diag.Text("found", Shorten(cell.Text()))))
}

// NameArg is a user's name for something as the placeholder {name}.
func NameArg(name string) diag.Arg { return diag.Text("name", Shorten(name)) }

// OriginOf says where a record stands, as the stress test keeps it.
func OriginOf(record Record) stresstest.Origin {
	file, sheet, row := record.Origin()
	return stresstest.Origin{File: file, Sheet: sheet, Row: row}
}
