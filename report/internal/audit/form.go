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
	f := &form{builder: b, page: p, sheet: b.sheets[p], row: 1, width: len(widths)}
	f.sheet.FitWidth = len(widths) > 0
	for i, width := range widths {
		f.sheet.Widths[i+1] = width
	}
	f.sheet.Heights[1] = 22
	f.next().Value(sheet.Style{Role: sheet.Title}, term(b, "audit_sheet", p))
	f.next().Value(sheet.Style{Role: sheet.Remark}, term(b, "audit_about", p))
	return f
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
	return term(f.builder, "audit_"+wording.Key(f.page), key)
}

// band opens a part of the sheet, with the titles of the columns after the first.
func (f *form) band(title wording.Key, columns ...wording.Key) {
	f.row++
	row := f.next()
	row.Value(sheet.Style{Role: sheet.Band}, f.label(title))
	for i := range f.width - 1 {
		value := sheet.Blank
		if i < len(columns) {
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

// list is a table under a row of titles.
type list struct {
	*sheet.Table
	form   *form
	titles *sheet.Table
	bands  *sheet.Table // above the titles; only a list that fills its sheet has them
	band   sheet.Value  // for the next column
}

// list starts a table of so many rows in the given column of the current row, and moves below it.
func (f *form) list(column, rows int) *list {
	l := &list{Table: f.sheet.Table(column, f.row+1, rows), form: f, titles: f.sheet.Cell(column, f.row)}
	f.sheet.Heights[f.row] = 26
	f.row += rows + 1
	return l
}

// ledger is a list that fills its sheet, with its titles and its first two columns always in view.
func (b *builder) ledger(p page, rows int) *list {
	f := b.form(p)
	bands := f.next()
	f.sheet.FrozenRows, f.sheet.FrozenColumns = f.row, 2
	l := f.list(1, rows)
	f.sheet.Heights[f.sheet.FrozenRows] = 38
	l.bands, l.band = bands, sheet.Blank
	return l
}

// group opens a group of columns.
func (l *list) group(title wording.Key) { l.band = l.form.label(title) }

var columnWidths = map[sheet.Format]float64{
	sheet.General: 18, sheet.Words: 18, sheet.Euros: 18, sheet.Percent: 12, sheet.Decimal: 12, sheet.Whole: 12, sheet.Day: 12,
}

// title heads the next column.
func (l *list) title(title sheet.Value, format sheet.Format) {
	if l.bands != nil {
		l.form.sheet.Widths[l.Next()] = columnWidths[format]
		l.bands.Value(sheet.Style{Role: sheet.Band}, l.band)
		l.band = sheet.Blank
	}
	l.titles.Value(sheet.Style{Role: sheet.Header, Right: !textual(format), Indent: textual(format)}, title)
}

func textual(format sheet.Format) bool { return format == sheet.General || format == sheet.Words }

func listStyle(role sheet.Role, format sheet.Format) sheet.Style {
	return sheet.Style{Role: role, Format: format, Indent: textual(format)}
}

// widen sets the width of the last column.
func (l *list) widen(width float64) { l.form.sheet.Widths[l.Next()-1] = width }

func (l *list) values(role sheet.Role, key wording.Key, format sheet.Format, value func(row int) sheet.Value) *sheet.Column {
	l.title(l.form.label(key), format)
	return l.Values(shortKey(key), listStyle(role, format), value)
}

// fixed is a column that informs, or that belongs to the workbook's structure.
func (l *list) fixed(key wording.Key, format sheet.Format, value func(row int) sheet.Value) *sheet.Column {
	return l.values(sheet.Plain, key, format, value)
}

// input is a column that may be changed.
func (l *list) input(key wording.Key, format sheet.Format, value func(row int) sheet.Value) *sheet.Column {
	return l.values(sheet.Input, key, format, value)
}

// formula is a calculated column.
func (l *list) formula(key wording.Key, format sheet.Format, formula string) *sheet.Column {
	l.title(l.form.label(key), format)
	return l.Formula(shortKey(key), listStyle(sheet.Plain, format), l.form.formula(formula))
}

// formulaIn is a calculated column of one scenario. Formulas know it as [key_%].
func (l *list) formulaIn(s scenario, key wording.Key, format sheet.Format, formula string) *sheet.Column {
	l.title(l.form.label(key), format)
	return l.Formula(s.apply(shortKey(key)+"_%"), sheet.Style{Format: format}, l.form.formula(s.apply(formula)))
}

// shortKey is what formulas call a column: the key of its title without the table.
func shortKey(key wording.Key) string { return string(key[strings.Index(string(key), ".")+1:]) }
