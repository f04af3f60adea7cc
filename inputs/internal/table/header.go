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
	required := sheet.In(f.Method).Required
	best, reach := min(1, len(required)-1), min(len(g.Rows), headerReach)
	for i := 0; i < reach; i++ {
		fields := f.fieldsIn(sheet, g.Rows[i])
		whole := !slices.ContainsFunc(required, func(group []*layout.Field) bool {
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
		best := l.bestColumns(field)
		if len(best) > 1 && !field.Repeatable {
			file := l.file
			if best[0].lenient {
				file = file.Lenient()
			}
			file.Fail(file.Cell(l.grid.Sheet, best[1].index, l.headerRow), diag.New("two_columns", diag.Text("field", field.Name),
				diag.Text("first", grid.ColumnName(best[0].index)+" "+Quote(best[0].header)),
				diag.Text("second", grid.ColumnName(best[1].index)+" "+Quote(best[1].header))))
			if best = best[:1]; best[0].lenient {
				best = nil
			} else {
				l.Faulty = true
			}
		}
		for _, c := range best {
			if c.used = true; c.lenient {
				c.file = c.file.Lenient()
			}
		}
		if len(best) == 0 {
			best = []*column{l.newColumn(-1, "")}
			best[0].field = field
		}
		l.columns[field] = best
	}
	if !l.file.Method.First() && l.sheet == layout.PositionSheet {
		l.addSpareIDs()
	}
}

// bestColumns gives the columns with the best name for a field. A name that method 1 knew beats a younger one.
func (l *List) bestColumns(field *layout.Field) (best []*column) {
	needed := slices.ContainsFunc(l.edition.Required, func(group []*layout.Field) bool {
		return slices.Contains(group, field) && !slices.ContainsFunc(l.all, func(c *column) bool { return slices.Contains(group, c.field) && !c.fresh })
	})
	order := func(c *column) int {
		if c.fresh && !(field.Repeatable && c.rank == 0) {
			return c.rank + 1000
		}
		return c.rank
	}
	for _, c := range l.all {
		if c.field != field {
			continue
		}
		if c.lenient = c.fresh && !needed && !l.file.Strict; len(best) == 0 || order(c) < order(best[0]) {
			best = []*column{c}
		} else if order(c) == order(best[0]) {
			best = append(best, c)
		}
	}
	return best
}

// addSpareIDs lets an empty ID fall back on the ISIN, and then on another number.
func (l *List) addSpareIDs() {
	var ids []*column
	for _, c := range l.all {
		isin := c.field != nil && c.field.Name == "ISIN"
		if c.field == layout.ID || isin {
			id := *c
			if isin {
				id.file, id.lenient, id.field, id.rank = l.file, false, layout.ID, 1+slices.Index(layout.ID.Else, "ISIN")
			}
			ids = append(ids, &id)
		}
	}
	if len(ids) == 0 {
		return
	}
	slices.SortStableFunc(ids, func(a, b *column) int { return a.rank - b.rank })
	if i := slices.IndexFunc(ids, func(c *column) bool { return layout.Fold(c.header) == "isin" }); i > 1 {
		isin := ids[i]
		ids = slices.Insert(slices.Delete(ids, i, i+1), 1, isin)
	}
	l.columns[layout.ID] = ids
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
	for _, group := range l.edition.Required {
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
	for _, field := range l.edition.Fields {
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
