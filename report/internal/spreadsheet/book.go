// Package spreadsheet builds a workbook of values and formulas, calculates it, and writes it as xlsx with each
// formula's result in its cell.
//
// A sheet is made of tables, and a table of columns that hold either values or one formula for all their rows.
// A formula is Excel's, without the equals sign. It refers to cells in these ways:
//
//	Name         a column that was given this defined name
//	[key]        the cell of that column in the same row; [first:last] is several columns
//	[link.key]   the cells of that column in the rows that Table.Link assigns to this row; 0 if there are none
//
// The XML is written here and not by excelize, whose StreamWriter, the only part of it that stores a numeric
// result with a formula, is several times slower, writes no shared formulas, and spills large sheets into
// temporary files. Its calculator gets SUMPRODUCT with a condition wrong.
package spreadsheet

// Book is a workbook in the making.
type Book struct {
	sheets  []*Sheet
	names   map[string]*Column
	texts   []string
	textAt  map[string]Value
	styles  []Style
	styleAt map[Style]int
}

// New is an empty workbook.
func New() *Book {
	return &Book{
		names: map[string]*Column{}, textAt: map[string]Value{},
		styles: []Style{{}}, styleAt: map[Style]int{{}: 0},
	}
}

// Sheet is a worksheet. Rows and columns count from 1.
type Sheet struct {
	Widths  map[int]float64 // of columns, in characters
	Heights map[int]float64 // of rows, in points; others follow their content
	// FrozenRows and FrozenColumns stay in view.
	FrozenRows, FrozenColumns int
	// FitWidth prints all columns on one page.
	FitWidth bool

	book    *Book
	name    string
	columns []*Column
	listing *listing // nil without one
}

// Sheet appends a sheet.
func (b *Book) Sheet(name string) *Sheet {
	s := &Sheet{book: b, name: name, Widths: map[int]float64{}, Heights: map[int]float64{}}
	b.sheets = append(b.sheets, s)
	return s
}

// Table is adjacent columns of one length.
type Table struct {
	sheet     *Sheet
	top, rows int
	next      int // the number of the column to be added
	columns   map[string]*Column
	links     map[string]link
}

// Rows is a range of a table's rows, counted from 0, without To.
type Rows struct{ From, To int }

func (r Rows) empty() bool { return r.From == r.To }

type link struct {
	to   *Table
	rows []Rows
}

// Table starts a table of so many rows, whose first cell is at the given place.
func (s *Sheet) Table(column, row, rows int) *Table {
	return &Table{sheet: s, top: row, rows: rows, next: column, columns: map[string]*Column{}, links: map[string]link{}}
}

// Cell is a table of one row.
func (s *Sheet) Cell(column, row int) *Table { return s.Table(column, row, 1) }

// Next is the number of the column that is added next.
func (t *Table) Next() int { return t.next }

// Link assigns rows of another table to each row of this one.
func (t *Table) Link(name string, to *Table, rows []Rows) { t.links[name] = link{to, rows} }

// Column is a vertical run of cells in one style.
type Column struct {
	table   *Table
	number  int
	style   int
	cells   *cells   // nil until its formula is calculated
	source  string   // of its formula, if it has one
	formula *formula // parsed when it is calculated
	choices string   // a defined name
	where   string   // a link; rows that it assigns nothing stay empty

	marked    func(row int) bool
	markStyle int
}

func (b *Book) style(style Style) int {
	if _, known := b.styleAt[style]; !known {
		b.styleAt[style], b.styles = len(b.styles), append(b.styles, style)
	}
	return b.styleAt[style]
}

func (t *Table) add(key string, style Style) *Column {
	c := &Column{table: t, number: t.next, style: t.sheet.book.style(style)}
	t.columns[key], t.sheet.columns = c, append(t.sheet.columns, c)
	t.next++
	return c
}

// Values appends a column of values.
func (t *Table) Values(key string, style Style, value func(row int) Value) *Column {
	c := t.add(key, style)
	c.cells = newCells(t.rows, value)
	return c
}

// Value appends a column with one value in all its rows.
func (t *Table) Value(style Style, value Value) *Column {
	return t.Values("", style, func(int) Value { return value })
}

// Formula appends a calculated column.
func (t *Table) Formula(key string, style Style, formula string) *Column {
	c := t.add(key, style)
	c.source = formula
	return c
}

// Name gives the column a defined name.
func (c *Column) Name(name string) *Column {
	c.table.sheet.book.names[name] = c
	return c
}

// Choose offers the values of a named column in a drop-down list, and admits no others.
func (c *Column) Choose(name string) { c.choices = name }

// Where keeps a formula to the rows that a link assigns something. The others stay empty.
func (c *Column) Where(link string) *Column {
	c.where = link
	return c
}

// Mark gives some of the column's cells another role.
func (c *Column) Mark(role Role, marked func(row int) bool) *Column {
	book := c.table.sheet.book
	style := book.styles[c.style]
	style.Role = role
	c.marked, c.markStyle = marked, book.style(style)
	return c
}
