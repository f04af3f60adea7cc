package table

import (
	"slices"
	"strings"

	"anlagerisiko/inputs/internal/grid"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/workbook/layout"
)

// Likeness tells how much a grid looks like a list of the sheet. Of several grids, that with the highest is likeliest.
// It records nothing.
func (f *File) Likeness(g *grid.Grid, sheet *layout.Sheet) int {
	_, fields := f.likeliestHeader(g, sheet)
	return fields
}

// likeliestHeader gives the index of the row that names the most fields, and their number. Where no row names one, it
// is the widest row of words, or else the first row. It is -1 for an empty grid.
func (f *File) likeliestHeader(g *grid.Grid, sheet *layout.Sheet) (header, fields int) {
	header = max(widestWords(g), min(0, len(g.Rows)-1))
	if header >= 0 {
		fields = len(f.fieldsIn(sheet, g.Rows[header]))
	}
	for i, row := range g.Rows[:min(len(g.Rows), headerReach)] {
		if n := len(f.fieldsIn(sheet, row)); n > fields && (n > 1 || len(row.Cells) >= len(g.Rows[header].Cells)) {
			header, fields = i, n
		}
	}
	return header, fields
}

// refuseHeaderless says that a grid has no header, and shows what its likeliest row was taken for.
func (f *File) refuseHeaderless(g *grid.Grid, sheet *layout.Sheet, partial bool, cause error) {
	if header, _ := f.likeliestHeader(g, sheet); header >= 0 {
		row, required := g.Rows[header], sheet.In(f.Method).Required
		if partial {
			required = [][]*layout.Field{{layout.ID, layout.ISIN}}
		}
		var missing []error
		for _, group := range required {
			if !hasAll([][]*layout.Field{group}, f.fieldsIn(sheet, row)) {
				missing = append(missing, eitherOf(group, false))
			}
		}
		var cells []error
		for _, cell := range row.Cells {
			cells = append(cells, takenFor(int(cell.Column), cell.String(), f.meaning(sheet, cell.Text)))
		}
		cause = withHeader(cause, row.Number, cells)
		if len(missing) > 0 {
			cause = diag.New("table_still_missing", diag.Cause("cause", cause), diag.Cause("names", Listing(missing)))
		}
	}
	f.Fail(f.Sheet(g.Sheet), cause)
}

// showingHeader adds what each header was taken for to the list's first error about a missing column.
func (l *List) showingHeader(cause error) error {
	if l.headerShown || l.isTripartite() {
		return cause
	}
	l.headerShown = true
	var cells []error
	for _, c := range l.all {
		cells = append(cells, takenFor(c.index, c.header, c.meaning))
	}
	return withHeader(cause, l.headerRow, cells)
}

func withHeader(cause error, row int, cells []error) error {
	const most = 40
	if len(cells) > most {
		cells = append(cells[:most], diag.New("table_more_cells", diag.Count("count", len(cells)-most)))
	}
	return diag.New("table_header_seen", diag.Cause("cause", cause), rowArg("row", row),
		diag.Cause("cells", Listing(cells)))
}

func takenFor(column int, header string, m meaning) error {
	args := []diag.Arg{diag.Text("column", grid.ColumnName(column)), diag.Text("header", Shorten(header))}
	switch {
	case m.field != nil:
		return diag.New("table_cell_taken", append(args, diag.Text("name", m.field.Name))...)
	case m.ignored:
		return diag.New("table_cell_ignored", args...)
	}
	return diag.New("table_cell_unknown", args...)
}

// Listing joins the sentences of some errors with semicolons. It is nil for none.
func Listing(items []error) (list error) {
	for _, item := range slices.Backward(items) {
		if list != nil {
			item = diag.New("table_and", diag.Cause("first", item), diag.Cause("rest", list))
		}
		list = item
	}
	return list
}

// eitherOf names the fields of which a list needs one. For a Tripartite Template it names those that it can have.
func eitherOf(group []*layout.Field, tripartite bool) (names error) {
	for _, field := range slices.Backward(group) {
		name := diag.Text("name", field.Name)
		switch {
		case tripartite && field.TPT == "":
			continue
		case tripartite:
			name = numberedName("name", field)
		}
		if names == nil {
			names = diag.New("table_name", name)
		} else {
			names = diag.New("table_name_or", name, diag.Cause("others", names))
		}
	}
	return names
}

func numberedName(placeholder string, field *layout.Field) diag.Arg {
	return diag.Cause(placeholder, diag.New("table_tpt_field", diag.Text("name", field.Name),
		diag.Text("number", strings.Fields(field.TPT)[0])))
}

func (l *List) isTripartite() bool {
	return l.sheet == layout.HoldingsFileSheet && slices.ContainsFunc(l.all, func(c *column) bool { return c.coded })
}

// fieldArg is the placeholder {field}. In a Tripartite Template it has the field's number.
func (c *column) fieldArg() diag.Arg {
	if c.list != nil && c.field.TPT != "" && c.list.isTripartite() {
		return numberedName("field", c.field)
	}
	return diag.Text("field", c.field.Name)
}

// UnitSlip adds to an error about two sums that they differ by a factor of 1,000 or 1,000,000, if they do. The place
// is that of the cell Einheit.
func UnitSlip(cause error, a, b float64, unit diag.Place) error {
	small, large := min(a, b), max(a, b)
	for _, factor := range []float64{1e3, 1e6} {
		if _, agreement := Compare(large, factor*small); agreement != Apart && small > 0 {
			return diag.New("table_unit_slip", diag.Cause("cause", cause), diag.Number("factor", factor),
				diag.Text("at", string(unit)))
		}
	}
	return cause
}
