package book

import (
	"time"

	"anlagerisiko/inputs/internal/nearest"
	"anlagerisiko/inputs/internal/table"
	"anlagerisiko/internal/facts"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/workbook/layout"
	"anlagerisiko/stresstest"
)

// entries are the rows of a form that have a value. It is nil if the sheet could not be read.
type entries map[*layout.Field]*entry

// entry is a row of a form, with its value once that is read.
type entry struct {
	*table.Entry
	read facts.Value
}

func isLabelOf(file *table.File, sheet *layout.Sheet) func(label string) bool {
	return func(label string) bool {
		field, _ := file.Field(sheet, label)
		return field != nil
	}
}

// sortEntries gives each field of a form its row. Faults go to the file.
func sortEntries(file *table.File, sheet *layout.Sheet, form *table.Form) entries {
	found, ranks, blank := entries{}, map[*layout.Field]int{}, entries{}
	var unknown []*table.Entry
	for _, e := range form.Entries {
		field, rank := file.Field(sheet, e.Label)
		faults := file
		if sheet == layout.CompanySheet && table.IsNew(sheet, e.Label) {
			faults = file.Lenient()
		}
		switch earlier := found[field]; {
		case e.Value.Empty():
			blank[field] = &entry{Entry: e}
		case field == nil:
			unknown = append(unknown, e)
		case earlier == nil || rank < ranks[field]:
			found[field], ranks[field] = &entry{Entry: e}, rank
		case rank == ranks[field]:
			faults.Fail(e.At, diag.New("label_twice", diag.Text("field", field.Name),
				diag.Text("other", string(earlier.At))))
		}
	}
	var missing, labels []string
	for _, field := range sheet.In(file.Method).Fields {
		if e := found[field]; e != nil {
			e.As(field)
		} else {
			missing = append(missing, field.Name)
		}
	}
	for _, e := range unknown {
		if name, near := nearest.Header(e.Label, missing); near {
			file.Warn(e.At, "label_near_miss", diag.Text("found", table.Shorten(e.Label)), diag.Text("name", name))
		} else if e.Label != "" {
			file.Count(sheet.Name, func() diag.Place { return e.At }, "labels_unused", e.Label)
		}
		labels = append(labels, e.Label)
	}
	for _, group := range sheet.Required {
		field := group[0]
		switch label, near := nearest.Among(field.Name, labels); {
		case found[field] != nil:
		case blank[field] != nil:
			blank[field].As(field).Require("enter_value")
		case near:
			file.Fail(form.Place(), diag.New("label_mistyped", diag.Text("field", field.Name),
				diag.Text("found", table.Shorten(label))))
		default:
			file.Fail(form.Place(), diag.New("label_missing", diag.Text("field", field.Name)))
		}
	}
	return found
}

// value reads an entry, which may be missing.
func (f entries) value(field *layout.Field) facts.Value {
	e := f[field]
	if e == nil {
		return facts.Value{}
	}
	if field.Kind.Numeric() {
		number := e.Number()
		e.read = facts.Value{Given: number.Given, Number: number.Value}
	} else {
		e.read = readValue(e.Value, field)
	}
	return e.read
}

func (f entries) number(field *layout.Field) stresstest.Optional { return f.value(field).Optional() }

// facts gives all entries with their cells, and with their values as far as they were read.
func (f entries) facts() facts.Row {
	row := facts.Row{}
	for field, e := range f {
		row[field.Name] = facts.Cell{Value: e.read, Place: e.Value.Place()}
	}
	return row
}

func (f entries) text(field *layout.Field) string {
	if e := f[field]; e != nil {
		return e.Value.Text()
	}
	return ""
}

func (f entries) date(field *layout.Field) time.Time {
	if e := f[field]; e != nil {
		return e.Value.Date()
	}
	return time.Time{}
}

// rates reads those of the fields that are given, and decides for all of them whether they are percentages.
func (f entries) rates(fields ...*layout.Field) map[*layout.Field]stresstest.Optional {
	var given []*layout.Field
	var values []table.Value
	for _, field := range fields {
		if e := f[field]; e != nil {
			given, values = append(given, field), append(values, e.Value)
		}
	}
	rates := map[*layout.Field]stresstest.Optional{}
	for i, rate := range table.Together(values...) {
		rates[given[i]] = rate
		f[given[i]].read = facts.Value{Given: rate.Given, Number: rate.Value}
	}
	return rates
}
