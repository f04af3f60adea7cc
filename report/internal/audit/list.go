package audit

import (
	"strings"

	"anlagerisiko/internal/messages/wording"
	sheet "anlagerisiko/report/internal/spreadsheet"
	"anlagerisiko/stresstest"
)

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
	sheet.General: 18, sheet.Words: 18, sheet.Euros: 18, sheet.Percent: 12, sheet.Decimal: 12, sheet.Whole: 12,
	sheet.Day: 12,
}

// title heads the next column.
func (l *list) title(title sheet.Value, format sheet.Format) {
	if l.bands != nil {
		l.form.sheet.Widths[l.Next()] = columnWidths[format]
		l.bands.Value(sheet.Style{Role: sheet.Band}, l.band)
		l.band = sheet.Blank
	}
	l.titles.Value(titleStyle(format), title)
}

func titleStyle(format sheet.Format) sheet.Style {
	return sheet.Style{Role: sheet.Header, Right: !textual(format), Indent: textual(format)}
}

func textual(format sheet.Format) bool { return format == sheet.General || format == sheet.Words }

func listStyle(role sheet.Role, format sheet.Format) sheet.Style {
	return sheet.Style{Role: role, Format: format, Indent: textual(format)}
}

// widen sets the width of the last column.
func (l *list) widen(width float64) { l.form.sheet.Widths[l.Next()-1] = width }

func (l *list) values(
	role sheet.Role, key wording.Key, format sheet.Format, value func(row int) sheet.Value,
) *sheet.Column {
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

// answers is an input of yes or no.
func (l *list) answers(key wording.Key, yes func(row int) bool) {
	l.input(key, sheet.Words, func(i int) sheet.Value { return l.form.answer(yes(i)) }).Choose("Antworten")
	l.widen(14)
}

// names are the first two columns of a ledger: the position's ID, and the security's name.
func (l *list) names(of func(row int) (id string, s *stresstest.Security)) {
	l.fixed("audit.id", sheet.Words, func(i int) sheet.Value { id, _ := of(i); return l.form.text(id) })
	l.fixed("audit.description", sheet.Words, func(i int) sheet.Value { _, s := of(i); return l.form.text(s.Name) })
	l.widen(34)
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
