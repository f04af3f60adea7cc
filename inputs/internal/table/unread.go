package table

import (
	"slices"

	"anlagerisiko/inputs/internal/grid"
	"anlagerisiko/internal/workbook/layout"
)

// UnreadColumn is a column that no field has taken.
type UnreadColumn struct {
	Index  int
	Header string
	Texts  []string // the first few dozen that differ
}

// Unread lists the columns that are not read, apart from those that the company's own names ignore.
func (l *List) Unread() (unread []UnreadColumn) {
	const most = 50
	for _, c := range l.all {
		if !c.used && !c.ignored {
			unread = append(unread, UnreadColumn{c.index, c.header, l.distinct(c, most)})
		}
	}
	return unread
}

// distinct gives the different contents of a column, up to a number.
func (l *List) distinct(c *column, most int) (texts []string) {
	var last grid.Cell
	for v := range l.values(c) {
		if len(texts) == most {
			break
		}
		if v.cell == last || v.Empty() {
			continue
		}
		last = v.cell
		if text := v.Shown(); !slices.Contains(texts, text) {
			texts = append(texts, text)
		}
	}
	return texts
}

// Adopt reads an unread column as a field of words, in place of the field's own column. It comes before Records.
func (l *List) Adopt(index int, field *layout.Field) {
	l.Drop(field)
	c := l.all[slices.IndexFunc(l.all, func(c *column) bool { return c.index == index })]
	c.meaning, c.used = meaning{field: field, rank: 1}, true
	c.file, c.lenient = c.file.Lenient(), true // earlier methods left it unread
	l.columns[field] = []*column{c}
}
