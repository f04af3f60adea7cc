package table

import (
	"math"
	"slices"
	"time"

	"anlagerisiko/inputs/internal/grid"
	"anlagerisiko/internal/workbook/layout"
)

// mostTables bounds the tables that are told apart in one grid. The last of them takes all further rows.
const mostTables = 100

// stackedTable is one of several tables that stand below each other in a grid.
type stackedTable struct {
	*List            // its header alone, read without a log
	header int       // the index of its header among the grid's rows
	first  int       // the index of the first row below the header
	end    int       // the index after its last row
	day    time.Time // that its titles state, or else those of the table above it

	weights    sums // of the rows up to weighedTo
	weighedTo  int
	headedRuns []grid.Row // repeats of its header that follow a heading of their own
}

func (t *stackedTable) rows() []grid.Row { return t.grid.Rows[t.first:t.end] }

// stackedTables cuts a grid into its tables, given the header that names the most fields. It gives nil if the grid has
// no other header.
func (f *File) stackedTables(g *grid.Grid, sheet *layout.Sheet, partial bool, best int) (tables []*stackedTable) {
	headers := f.headerRows(g, sheet, partial, best)
	if len(headers) == 1 {
		return nil
	}
	quiet, _ := f.Trial()
	for _, header := range headers {
		titles := 0
		if len(tables) > 0 {
			last := tables[len(tables)-1]
			titles = last.afterLastRecord(max(header, last.first))
			switch empty := titles == last.first; {
			case header < last.first && header != best: // the second row of a header
				continue
			case empty && !last.repeatsHeader(g.Rows[header]): // an empty section, or a line of export details
				tables, titles = tables[:len(tables)-1], last.header-len(last.titles)
			case empty, len(tables) == mostTables, last.continuesAt(titles, header):
				continue
			default:
				last.end = titles
			}
		}
		t := quiet.tableAt(g, sheet, partial, titles, header)
		if t.day.IsZero() && len(tables) > 0 {
			t.day = tables[len(tables)-1].day
		}
		tables = append(tables, t)
	}
	// A header without records, such as one at the foot of the last page, begins no table.
	if last := tables[len(tables)-1]; len(tables) > 1 && last.header > best &&
		last.afterLastRecord(last.end) == last.first {
		tables = tables[:len(tables)-1]
		tables[len(tables)-1].end = last.end
	}
	return tables
}

// tableAt is listAt for a table that reaches to the grid's end, until another one is found.
func (f *File) tableAt(g *grid.Grid, sheet *layout.Sheet, partial bool, titles, header int) *stackedTable {
	t := &stackedTable{header: header, end: len(g.Rows)}
	t.List, t.first = f.listAt(g, sheet, partial, titles, header)
	t.assign(g.Rows[t.first:])
	t.weighedTo = t.first
	t.day, _ = f.TitleDate(g, t.titles, f.AsOf)
	return t
}

// headerRows gives the indexes of all rows that may head a table of the sheet.
func (f *File) headerRows(g *grid.Grid, sheet *layout.Sheet, partial bool, best int) (headers []int) {
	edition, known := sheet.In(f.Method), map[string]bool{}
	for _, cell := range g.Rows[best].Cells {
		known[cell.Text] = true
	}
	// This spares nearly all records the costly look at each cell's meaning.
	isName := func(cell grid.Cell) bool {
		field, _ := edition.Named(cell.Text)
		return field != nil || known[cell.Text]
	}
	for i, row := range g.Rows {
		switch {
		case i == best:
		case len(row.Cells) < 2 || hasNumber(row) || !slices.ContainsFunc(row.Cells, isName):
			continue
		case !slices.EqualFunc(row.Cells, g.Rows[best].Cells, sameText) && !f.headsTable(sheet, partial, row):
			continue
		}
		headers = append(headers, i)
	}
	return headers
}

// hasNumber looks at the cells that store a number first, since that costs the least.
func hasNumber(row grid.Row) bool {
	return slices.ContainsFunc(row.Cells, grid.Cell.Numeric) || slices.ContainsFunc(row.Cells, func(c grid.Cell) bool {
		return c.Text != "" && c.Text[0] <= '9' && isNumber(c)
	})
}

// headsTable tells whether a row names enough fields to be a header.
func (f *File) headsTable(sheet *layout.Sheet, partial bool, row grid.Row) bool {
	f.underscoreTemplate(sheet, row)
	fields := f.fieldsIn(sheet, row)
	switch {
	case len(fields) < 2:
		return false
	case sheet == layout.HoldingsFileSheet:
		return slices.ContainsFunc(fields, func(field *layout.Field) bool { return field.Kind.Numeric() })
	case partial:
		return hasAll([][]*layout.Field{{layout.ID}}, fields)
	}
	return hasAll(sheet.In(f.Method).Required, fields)
}

// afterLastRecord is the index that follows the table's last record above a further header.
func (t *stackedTable) afterLastRecord(header int) int {
	for header > t.first && !t.isSurelyRecord(t.grid.Rows[header-1]) {
		header--
	}
	return header
}

func (t *stackedTable) isSurelyRecord(row grid.Row) bool {
	return (t.hasFigures(row) || len(row.Cells) > 1 && t.hasChoice(row) && !t.repeatsHeader(row)) &&
		!t.repeatsTitle(row)
}

// continuesAt tells whether a further header merely repeats the table's own, as on the next page or above the next
// group of rows. The rows from the index titles on stand between the last record and that header.
func (t *stackedTable) continuesAt(titles, header int) bool {
	if !t.repeatsHeader(t.grid.Rows[header]) {
		return false
	}
	between := t.grid.Rows[titles:header]
	day, _ := t.file.TitleDate(t.grid, between, t.file.AsOf)
	isHoldings := t.sheet == layout.HoldingsFileSheet
	switch {
	case !day.IsZero() && !t.day.IsZero() && !day.Equal(t.day):
		return false
	case isHoldings && t.Has(layout.HoldingShare):
		return !t.isWholeFund(t.weightsTo(titles))
	case slices.ContainsFunc(between, hasPageMark):
		return true
	case !day.IsZero() && (isHoldings || t.day.IsZero() && !day.Equal(t.file.AsOf)):
		return false
	}
	if slices.ContainsFunc(between, t.isOwnHeading) {
		t.headedRuns = append(t.headedRuns, t.grid.Rows[header])
	}
	return true
}

// isOwnHeading tells a row that may name another fund or company, and not just an asset class.
func (t *stackedTable) isOwnHeading(row grid.Row) bool {
	_, part := layout.FundParts.Find(row.Cells[0].Text)
	return !part && !t.isClass(row.Cells[0].Text) && !t.repeatsTitle(row) && !t.repeatsHeader(row)
}

// weightsTo adds up the table's weights above an index, which may only grow from call to call.
func (t *stackedTable) weightsTo(end int) sums {
	if !t.Has(layout.HoldingShare) {
		return sums{}
	}
	if end > t.weighedTo {
		t.weights = t.weights.plus(t.sumOf(t.columns[layout.HoldingShare][0], t.grid.Rows[t.weighedTo:end]))
		t.weighedTo = end
	}
	return t.weights
}

// sumOf adds up a column over some rows, without their totals.
func (t *stackedTable) sumOf(c *column, rows []grid.Row) (sum sums) {
	for _, row := range rows {
		if x, given := plainAmount(row.At(c.index)); given && !t.isTotal(row) && !hasTotalWord(row) {
			sum = sum.plus(x)
		}
	}
	return sum
}

func (t *stackedTable) isWholeFund(weights sums) bool {
	return t.Has(layout.HoldingShare) && t.first < t.end &&
		makeWholeFund(weights, t.columns[layout.HoldingShare][0], t.grid.Rows[t.first])
}

// makeWholeFund tells whether the weights of a column add up to 100 %, as fractions or as percentages. A first page may
// well hold 1 % of the fund, so a sum of 1 counts only where the header and the first row allow fractions.
func makeWholeFund(weights sums, c *column, first grid.Row) bool {
	mayBeFractions := c.unit == "" || first.At(c.index).Kind == grid.Fraction
	return slices.ContainsFunc(weights[:], func(sum float64) bool {
		return math.Abs(sum-100) < 1 || mayBeFractions && math.Abs(sum-1) < 0.01
	})
}

// summarises tells whether the table only sums up another one, as a table of asset classes does.
func (t *stackedTable) summarises(other *stackedTable) bool {
	c := t.mainColumn()
	if t == other || c == nil || !other.Has(c.field) || t.end-t.first > other.end-other.first {
		return false
	}
	namesPapers := t.end-t.first > 1 && (t.Has(layout.Name) || t.Has(layout.ISIN))
	return !namesPapers && t.sumOf(c, t.rows()).near(other.sumOf(other.columns[c.field][0], other.rows()), 0)
}
