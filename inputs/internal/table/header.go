package table

import (
	"fmt"
	"slices"
	"strings"

	"anlagerisiko/inputs/internal/grid"
	"anlagerisiko/inputs/internal/nearest"
	"anlagerisiko/inputs/internal/typed"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/workbook/layout"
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

// findHeader gives the index of the row that names the most fields, or -1. It is complete if it names all that are required.
func (f *File) findHeader(sheet *layout.Sheet, g *grid.Grid) (header int, complete bool) {
	header = -1
	best, reach := min(1, len(sheet.Required)-1), min(len(g.Rows), headerReach)
	for i := 0; i < reach; i++ {
		fields := f.fieldsIn(sheet, g.Rows[i])
		whole := !slices.ContainsFunc(sheet.Required, func(group []*layout.Field) bool {
			return !slices.ContainsFunc(group, func(field *layout.Field) bool { return slices.Contains(fields, field) })
		})
		if len(fields) > best && (whole || !complete) || whole && !complete {
			header, best, complete = i, len(fields), whole
		}
		if whole {
			reach = min(reach, i+6) // a line of export details may look like a header; the real one is then close
		}
	}
	return header, complete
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
		if c.header != "" {
			l.all = append(l.all, c)
		}
	}
	return next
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
	case other.field != nil && (c.header == "" || c.field == nil && (below || other.coded) || other.coded && c.field == other.field):
		c.header, c.meaning = text, other
	case isUnit && c.field != nil && c.field.Kind.Numeric() && c.unit == "":
		if c.header += " (" + string(unit) + ")"; fits(unit, c.field) {
			c.unit = unit
		} else {
			c.meaning = c.file.meaning(sheet, c.header)
		}
	case below && !isUnit && other.field != c.field && !solvencyCode.MatchString(text), below && c.header == "":
		c.header = strings.TrimSpace(c.header + " " + text)
		c.meaning = c.file.meaning(sheet, c.header)
	}
}

// assign gives each field its column, and never guesses between two that fit equally well.
func (l *List) assign() {
	for _, field := range l.sheet.Fields {
		var best []*column
		for _, c := range l.all {
			switch {
			case c.field != field:
			case len(best) == 0 || c.rank < best[0].rank:
				best = []*column{c}
			case c.rank == best[0].rank:
				best = append(best, c)
			}
		}
		if len(best) > 1 && !field.Repeatable {
			l.file.FailText(l.file.Cell(l.grid.Sheet, best[1].index, l.headerRow), fmt.Sprintf(
				"the columns %s %s and %s %s could both be the %s; delete or rename one, or set it to %q under [columns] in the config",
				grid.ColumnName(best[0].index), Quote(best[0].header), grid.ColumnName(best[1].index), Quote(best[1].header), field.Name, ignore))
			best, l.Faulty = best[:1], true
		}
		for _, c := range best {
			c.used = true
		}
		if len(best) == 0 {
			best = []*column{l.newColumn(-1, "")}
			best[0].field = field
		}
		l.columns[field] = best
	}
}

func (l *List) unknownHeaders() (headers []string) {
	for _, c := range l.all {
		if c.field == nil && !c.ignored {
			headers = append(headers, c.header)
		}
	}
	return headers
}

func (l *List) requireColumns() {
	for _, group := range l.sheet.Required {
		if slices.ContainsFunc(group, l.Has) {
			continue
		}
		var names []string
		for _, field := range group {
			names = append(names, Quote(field.Name))
			l.columns[field][0].reported = true
		}
		l.Faulty = true
		l.file.FailText(l.file.Sheet(l.grid.Sheet), fmt.Sprintf("the header in row %d has no column %s%s",
			l.headerRow, strings.Join(names, " or "), l.adviceOnColumn(group[0])))
	}
}

func (l *List) adviceOnColumn(field *layout.Field) string {
	if header, near := nearest.Among(field.Name, l.unknownHeaders()); near {
		return fmt.Sprintf("; did you mean %s? Then rename it, or write %[1]s = %q under [columns] in the config", Quote(header), field.Name)
	}
	return "; add it, or give your name for it under [columns] in the config"
}

// noteUnused names the columns that are not read, once. A provider's file has dozens, so there only near misses are named.
func (l *List) noteUnused() {
	var missing, unused []string
	for _, field := range l.sheet.Fields {
		if !l.Has(field) && !l.columns[field][0].reported && field.Name != field.Code {
			missing = append(missing, field.Name)
		}
	}
	foreign := l.sheet == layout.HoldingsFileSheet
	for _, c := range l.all {
		if c.used || c.ignored || tptNumber.MatchString(c.header) && foreign {
			continue
		}
		if name, near := nearest.Among(c.header, missing); near && c.field == nil && (!foreign || isSlip(c.header, name)) {
			l.file.Warn(l.file.Cell(l.grid.Sheet, c.index, l.headerRow), "column_near_miss", diag.Text("found", Shorten(c.header)), diag.Text("name", name))
		} else if !foreign {
			unused = append(unused, c.header)
		}
	}
	l.file.warnUnused(l.grid.Sheet, unused)
}

// isSlip tells a mistyped name from a longer or a shorter one.
func isSlip(header, name string) bool {
	a, b := layout.Fold(header), layout.Fold(name)
	return max(len(a), len(b))-min(len(a), len(b)) <= 1
}

func (f *File) warnUnused(sheet string, headers []string) {
	if len(headers) > 0 {
		f.Warn(f.Sheet(sheet), "columns_unused", diag.Count("count", len(headers)), diag.Text("names", Names(headers, 30)))
	}
}
