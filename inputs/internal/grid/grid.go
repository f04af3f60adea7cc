// Package grid turns a workbook's sheet or a CSV file into rows of cells. It keeps what a silent misread would
// come from: whether a cell is text or a number, how it is formatted, and whether its formula has a result.
package grid

import (
	"slices"
	"strconv"
	"unicode/utf8"

	"anlagerisiko/internal/messages/diag"
)

// The limits beyond which a file is refused.
const (
	maxRows       = 500_000    // filled rows of a sheet, besides its header
	maxCells      = 20_000_000 // filled cells of a sheet
	maxColumns    = 16_384     // as in Excel
	maxCellLength = 32_767     // characters, as in Excel
	maxUnpacked   = 1 << 30    // bytes of a workbook
)

// Kind is what a cell holds.
type Kind uint8

// The kinds of cell.
const (
	Empty    Kind = iota
	Text          // also TRUE and FALSE
	Number        // with a format that says nothing about its meaning
	Fraction      // a number formatted as a percentage: 0.035 shown as 3.5 %
	Points        // a number whose format merely appends a per cent sign: 3.5 shown as 3.5 %
	Date          // a number formatted as a date or a time
	Failure       // #N/A and the like; Text has the error
	NoResult      // a formula that was never calculated
)

// Cell is one filled cell.
type Cell struct {
	Text     string // on one line, without surrounding spaces
	Number   float64
	Column   int32  // from 0
	Labelled uint16 // not 0 if the number's format adds a text; see Grid.Label
	Kind     Kind
	Formula  bool
}

// Numeric tells whether the cell stores a number.
func (c Cell) Numeric() bool { return c.Kind >= Number && c.Kind <= Date }

// String is the content as text; a number is written in full.
func (c Cell) String() string {
	if c.Numeric() {
		return strconv.FormatFloat(c.Number, 'f', -1, 64)
	}
	return c.Text
}

// Row is a row with at least one filled cell.
type Row struct {
	Cells  []Cell // in the order of their columns
	Number int    // from 1
	Fields int    // of a line that is cut at commas, the empty ones too; else 0
	Hidden bool
}

// search goes back from where the cell would be in a full row, which for most rows is only a step or two.
func (r Row) search(column int) (int, bool) {
	i := min(column, len(r.Cells)-1)
	for i >= 0 && int(r.Cells[i].Column) > column {
		i--
	}
	if i >= 0 && int(r.Cells[i].Column) == column {
		return i, true
	}
	return i + 1, false
}

// At is the cell in a column.
func (r Row) At(column int) Cell {
	if i, found := r.search(column); found {
		return r.Cells[i]
	}
	return Cell{Column: int32(column)}
}

// Put sets the cell of a column.
func (r *Row) Put(cell Cell) {
	if i, found := r.search(int(cell.Column)); found {
		r.Cells[i] = cell
	} else {
		r.Cells = slices.Insert(slices.Clip(r.Cells), i, cell)
	}
}

// Merge is the first column of a range that is merged over several rows.
type Merge struct{ Column, FirstRow, LastRow int }

// Grid is a sheet or a CSV file.
type Grid struct {
	Sheet      string // empty for a CSV file
	Rows       []Row
	Merges     []Merge
	Dates1904  bool // day 0 is 1 January 1904
	Formulas   bool // some cell has one
	Calculated bool // some formula has a result other than 0

	styles []style
	typed  verbatim
}

// Label is the text that a cell's format shows beside its number, such as "TEUR" or "$".
func (g *Grid) Label(c Cell) string {
	if c.Labelled == 0 {
		return ""
	}
	return g.styles[c.Labelled-1].label
}

// Error is a fault at a place in a grid. Row is 0 where the place is not known.
type Error struct {
	Column, Row int
	Cause       error
}

func (e *Error) Error() string { return e.Cause.Error() }
func (e *Error) Unwrap() error { return e.Cause }

// ColumnName is A for column 0.
func ColumnName(column int) string {
	name := ""
	for n := column + 1; n > 0; n = (n - 1) / 26 {
		name = string(rune('A'+(n-1)%26)) + name
	}
	return name
}

// builder collects rows within the limits.
type builder struct {
	rows          []Row
	row           []Cell
	block         []Cell // rows share blocks, which spares an allocation for each
	nRows, nCells int
	budget        int // beyond this many cells, it only counts
}

// collect runs a reading once, or twice for a very large sheet: that is only counted at first, so that
// refusing it takes little memory.
func collect(read func(*builder) error) ([]Row, error) {
	b := builder{budget: 2_000_000}
	err := read(&b)
	if err == nil && b.nCells > b.budget {
		b = builder{budget: maxCells, rows: make([]Row, 0, b.nRows)}
		err = read(&b)
	}
	return b.rows, err
}

func (b *builder) add(cell Cell, row int) error {
	if len(cell.Text) > maxCellLength && utf8.RuneCountInString(cell.Text) > maxCellLength {
		return &Error{int(cell.Column), row, errLongCell}
	}
	if cell.Kind != Empty {
		b.row = append(b.row, cell)
	}
	return nil
}

var (
	errLongCell = diag.New("grid_long_cell")
	errManyRows = &Error{Cause: diag.New("grid_many_rows")}
	errTooLarge = &Error{Cause: diag.New("grid_many_cells")}
)

// endRow keeps the cells added since the last one in the given row.
func (b *builder) endRow(row Row) error {
	cells := b.row
	b.row = b.row[:0]
	if len(cells) == 0 {
		return nil
	}
	b.nRows++
	b.nCells += len(cells)
	switch {
	case b.nRows > maxRows+1:
		return errManyRows
	case b.nCells > maxCells:
		return errTooLarge
	case b.nCells > b.budget:
		b.rows, b.block = nil, nil
		return nil
	}
	if cap(b.block)-len(b.block) < len(cells) {
		b.block = make([]Cell, 0, max(len(cells), min(b.nCells, 1<<14)))
	}
	start := len(b.block)
	b.block = append(b.block, cells...)
	row.Cells = slices.Clip(b.block[start:])
	b.rows = append(b.rows, row)
	return nil
}
