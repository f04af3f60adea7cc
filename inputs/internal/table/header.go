package table

import (
	"regexp"
	"slices"
	"strings"

	"anlagerisiko/inputs/internal/grid"
	"anlagerisiko/inputs/internal/typed"
	"anlagerisiko/internal/released/rule"
	"anlagerisiko/internal/workbook/layout"
	"anlagerisiko/stresstest"
)

// headerReach is the number of filled rows in which a header is looked for.
const headerReach = 100

// fieldsIn lists the fields that the cells of a row name.
func (f *File) fieldsIn(sheet *layout.Sheet, row grid.Row) (fields []*layout.Field) {
	for _, cell := range row.Cells {
		if cell.Kind != grid.Text {
			continue
		}
		if field := f.meaning(sheet, cell.Text).field; field != nil && !slices.Contains(fields, field) {
			fields = append(fields, field)
		}
	}
	return fields
}

// findHeader gives the index of the row that names the most fields, or -1. It is complete if it names all that are
// required.
func (f *File) findHeader(sheet *layout.Sheet, g *grid.Grid) (header int, complete bool) {
	if first := sheet.In(stresstest.Method1); first.Known() && !f.Method.First() {
		if header, complete = f.findHeaderWith(first.Required, sheet, g); complete {
			return header, true
		}
	}
	return f.findHeaderWith(sheet.In(f.Method).Required, sheet, g)
}

func (f *File) findHeaderWith(
	required [][]*layout.Field, sheet *layout.Sheet, g *grid.Grid,
) (header int, complete bool) {
	header = -1
	best, reach := min(1, len(required)-1), min(len(g.Rows), headerReach)
	for i := 0; i < reach; i++ {
		f.underscoreTemplate(sheet, g.Rows[i])
		fields := f.fieldsIn(sheet, g.Rows[i])
		whole := hasAll(required, fields)
		if len(fields) > best && (whole || !complete) || whole && !complete {
			header, best, complete = i, len(fields), whole
		}
		if whole {
			reach = min(reach, i+6) // a line of export details may look like a header; the real one is then close
		}
	}
	return header, complete
}

func hasAll(required [][]*layout.Field, fields []*layout.Field) bool {
	return !slices.ContainsFunc(required, func(group []*layout.Field) bool {
		return !slices.ContainsFunc(fields, func(field *layout.Field) bool {
			return slices.Contains(group, field) || group[0] == layout.ID && field == layout.ISIN
		})
	})
}

var (
	numberedHeader = regexp.MustCompile(`^(\d{1,4}[a-zA-Z]?)[ .:-]+(\pL)`)
	numberedCIC    = regexp.MustCompile(`(?i)^0*12[ ._:-]+CIC`)
)

// underscoreTemplate writes the header of a Tripartite Template with its usual underscores, if it has blanks after the
// fields' numbers. Field 12 tells it from a row with headers such as "12 Month Yield".
func (f *File) underscoreTemplate(sheet *layout.Sheet, row grid.Row) {
	isCIC := func(cell grid.Cell) bool { return numberedCIC.MatchString(cell.Text) }
	if sheet != layout.HoldingsFileSheet || !f.Method.Has(rule.FullTripartite) ||
		!slices.ContainsFunc(row.Cells, isCIC) {
		return
	}
	for i, cell := range row.Cells {
		row.Cells[i].Text = numberedHeader.ReplaceAllString(cell.Text, "${1}_$2")
	}
}

// HasList tells whether a grid has a header with all that the sheet requires.
func (f *File) HasList(g *grid.Grid, sheet *layout.Sheet) bool {
	_, complete := f.findHeader(sheet, g)
	return complete
}

// continuesHeader tells a second row of names or codes, or a row of units, from the first record.
func (l *List) continuesHeader(row grid.Row) bool {
	var units, names int
	for _, cell := range row.Cells {
		if _, unit := unitOf(cell.Text); unit || cell.Kind == grid.Text && typed.Blank(cell.Text) {
			units++
		} else if isNumber(cell) || l.isClass(cell.Text) || isMeasure(cell.Text) || isFactor(cell.Text) {
			return false
		} else if l.file.meaning(l.sheet, cell.Text).field != nil {
			names++
		}
	}
	return names >= 2 || units > 0 && 2*units >= len(row.Cells)
}

// readHeader makes a column of each header cell, and gives the index of the first row after the header.
// A header can span rows: groups above, units below, or the codes of S.06.02 beside their names.
func (l *List) readHeader(index int) (next int) {
	rows := l.grid.Rows
	header, next := rows[index], index+1
	l.headerRow = header.Number
	var above, below grid.Row
	if next < len(rows) && rows[next].Number == header.Number+1 && l.continuesHeader(rows[next]) {
		below, next = rows[next], next+1
	}
	if index > 0 && rows[index-1].Number == header.Number-1 && len(rows[index-1].Cells) > 1 {
		above = rows[index-1]
	}
	l.headers = []grid.Row{above, below, header}
	width := 0
	for _, cell := range slices.Concat(above.Cells, below.Cells, header.Cells) {
		width = max(width, int(cell.Column)+1)
	}
	for i := range width {
		c := l.newColumn(i, header.At(i).String())
		c.meaning = l.file.meaning(l.sheet, c.header)
		c.complete(below.At(i).Text, true)
		c.complete(above.At(i).Text, false)
		c.qualifyDuration(above.At(i).Text)
		if c.header != "" {
			l.all = append(l.all, c)
		}
	}
	return next
}

// qualifyDuration heeds a header in two rows, whose upper one says which duration it is.
func (c *column) qualifyDuration(above string) {
	if !isDuration(c.field) || c.file.Method.First() {
		return
	}
	if whole := above + " " + c.header; isMacaulay(whole) || modified.MatchString(layout.Fold(whole)) && c.rank >= 0 {
		fresh := c.fresh
		c.header, c.meaning = whole, c.file.meaning(c.list.sheet, whole)
		c.fresh = c.fresh && fresh
	}
}

func unitOf(text string) (typed.Unit, bool) { return typed.ParseUnit(strings.Trim(text, "()[]")) }

// complete adds what another row of the header says about a column. A row below can narrow it down, as "Vorjahr"
// does under "Buchwert"; a row above names groups, and only fills gaps.
func (c *column) complete(text string, below bool) {
	if typed.Blank(text) {
		return
	}
	sheet := c.list.sheet
	other := c.file.meaning(sheet, text)
	unit, isUnit := unitOf(text)
	switch {
	case c.ignored, c.coded && !isUnit:
	case other.field != nil && (c.header == "" || c.field == nil && (below || other.coded) ||
		other.coded && c.field == other.field):
		c.header, c.meaning = text, other
	case isUnit && c.field != nil && c.field.Kind.Numeric() && c.unit == "":
		c.header += " (" + string(unit) + ")"
		if fits(unit, c.field) {
			c.unit = unit
		} else {
			c.meaning = c.file.meaning(sheet, c.header)
		}
	case below && !isUnit && other.field != c.field && !solvencyCode.MatchString(text), below && c.header == "":
		c.header = strings.TrimSpace(c.header + " " + text)
		c.meaning = c.file.meaning(sheet, c.header)
	}
}
