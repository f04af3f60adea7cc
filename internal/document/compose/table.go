package compose

import (
	"slices"
	"strconv"

	"anlagerisiko/internal/document/doc"
	"anlagerisiko/internal/messages/wording"
)

// Table is a table in the making.
type Table struct {
	doc.Table
	builder *Builder
}

// Table starts a table, whose caption can use {unit}. It appears in the document with Done.
func (b *Builder) Table(caption wording.Key, args ...wording.Args) *Table {
	return &Table{Table: doc.Table{Caption: b.caption(caption, args)}, builder: b}
}

// Texts adds columns of text.
func (t *Table) Texts(titles ...wording.Key) *Table { return t.columns(false, titles) }

// Numbers adds columns of figures.
func (t *Table) Numbers(titles ...wording.Key) *Table { return t.columns(true, titles) }

// NumbersTitled adds columns of figures whose titles are no phrases, such as dates.
func (t *Table) NumbersTitled(titles ...string) *Table {
	for _, title := range titles {
		t.Columns = append(t.Columns, doc.Column{Title: title, Numeric: true})
	}
	return t
}

// An empty key gives a column without a title.
func (t *Table) columns(numeric bool, titles []wording.Key) *Table {
	for _, key := range titles {
		column := doc.Column{Numeric: numeric}
		if key != "" {
			column.Title = t.builder.Text(key)
		}
		t.Columns = append(t.Columns, column)
	}
	return t
}

// Row adds a normal row.
func (t *Table) Row(cells ...string) { t.Styled(doc.Normal, cells...) }

// Styled adds a row in the given style.
func (t *Table) Styled(style doc.RowStyle, cells ...string) {
	t.Rows = append(t.Rows, doc.Row{Style: style, Cells: cells})
}

// Line adds a row that starts with a phrase.
func (t *Table) Line(style doc.RowStyle, label wording.Key, cells ...string) {
	t.Styled(style, append([]string{t.builder.Text(label)}, cells...)...)
}

// DropEmptyColumns removes the columns of figures in which no row has one.
func (t *Table) DropEmptyColumns() {
	t.Table = t.Rectangular()
	for x := len(t.Columns) - 1; x > 0; x-- {
		if !slices.ContainsFunc(t.Rows, func(r doc.Row) bool { return r.Cells[x] != "" && r.Cells[x] != "–" }) {
			t.Columns = slices.Delete(t.Columns, x, x+1)
			for y := range t.Rows {
				t.Rows[y].Cells = slices.Delete(t.Rows[y].Cells, x, x+1)
			}
		}
	}
}

// Done numbers the table and writes it, with the given sentences in small print under it.
func (t *Table) Done(notes ...doc.Text) {
	b := t.builder
	b.tables++
	t.Label = b.Text("common.table", wording.Args{"number": strconv.Itoa(b.tables)})
	t.Note = Sentences(notes...)
	b.Add(t.Table)
}
