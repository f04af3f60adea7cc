package audit

import (
	"strings"

	"anlagerisiko/internal/messages/wording"
	sheet "anlagerisiko/report/internal/spreadsheet"
)

// form fills a sheet from the top, with a label and its figures in each row.
type form struct {
	*builder
	page  page
	sheet *sheet.Sheet
	row   int
	width int // in columns
}

// form writes the title of a sheet and what it is about.
func (b *builder) form(p page, widths ...float64) *form {
	f := &form{builder: b, page: p, sheet: b.sheets[p], row: 3, width: len(widths)}
	f.sheet.FitWidth = len(widths) > 0
	for i, width := range widths {
		f.sheet.Widths[i+1] = width
	}
	b.heading(f.sheet, "audit_sheet."+wording.Key(p), "audit_about."+wording.Key(p))
	return f
}

// heading fills the first two rows of a sheet.
func (b *builder) heading(s *sheet.Sheet, title, about wording.Key) {
	s.Heights[1] = 22
	s.Cell(1, 1).Value(sheet.Style{Role: sheet.Title}, b.phrase(title))
	s.Cell(1, 2).Value(sheet.Style{Role: sheet.Remark}, b.phrase(about))
}

func (f *form) next() *sheet.Table {
	f.row++
	return f.sheet.Cell(1, f.row-1)
}

// label is a phrase of the sheet's own table, unless the key names another.
func (f *form) label(key wording.Key) sheet.Value {
	if strings.Contains(string(key), ".") {
		return f.phrase(key)
	}
	return f.phrase("audit_" + wording.Key(f.page) + "." + key)
}

// band opens a part of the sheet, with the titles of the columns after the first.
func (f *form) band(title wording.Key, columns ...wording.Key) {
	f.row++
	row := f.next()
	row.Value(sheet.Style{Role: sheet.Band}, f.label(title))
	for i := range f.width - 1 {
		value := sheet.Blank
		if i < len(columns) && columns[i] != "" {
			value = f.label(columns[i])
		}
		row.Value(sheet.Style{Role: sheet.Band, Right: true}, value)
	}
}

// line begins a row with its label.
func (f *form) line(role sheet.Role, label wording.Key) *sheet.Table {
	row := f.next()
	row.Value(sheet.Style{Role: role}, f.label(label))
	return row
}

// named shows the defined name of a row's figure behind it.
func (f *form) named(row *sheet.Table, name string) {
	row.Value(sheet.Style{Role: sheet.Remark, Right: true}, f.text(name))
}

// input is a row with one named value.
func (f *form) input(label wording.Key, name string, format sheet.Format, value sheet.Value) *sheet.Column {
	row := f.line(sheet.Plain, label)
	cell := row.Value(sheet.Style{Role: sheet.Input, Format: format, Right: true}, value).Name(name)
	f.named(row, name)
	return cell
}

// figure is a named formula. In a row of three, % in its name and formula stands for the scenario.
type figure struct {
	role    sheet.Role
	label   wording.Key
	name    string
	format  sheet.Format
	formula string
}

// figures writes a row for each.
func (f *form) figures(figures ...figure) {
	for _, g := range figures {
		row := f.line(g.role, g.label)
		for _, s := range scenarios {
			style := sheet.Style{Role: g.role, Format: g.format, Right: true}
			row.Formula("", style, f.formula(s.apply(g.formula))).Name(s.apply(g.name))
			if !strings.Contains(g.name, "%") {
				break
			}
		}
		for row.Next() < f.width {
			row.Value(sheet.Style{}, sheet.Blank)
		}
		f.named(row, strings.ReplaceAll(g.name, "%", "…"))
	}
}
