package book

import (
	"slices"

	"anlagerisiko/inputs/internal/grid"
	"anlagerisiko/inputs/internal/nearest"
	"anlagerisiko/inputs/internal/table"
	"anlagerisiko/internal/files/source"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/workbook/layout"
	"anlagerisiko/stresstest"
)

const mostSources = 50

// sourceRow is a row of the sheet Quellen.
type sourceRow struct {
	role        stresstest.SourceRole
	file, sheet table.Value
	euros       float64    // in its Einheit; 0 if it names none
	own         *grid.Grid // the sheet of this workbook that it names
}

// sourceReader finds the tables that positions are read from.
type sourceReader struct {
	*sheetFinder
	files *source.Set

	sourceRows  []sourceRow
	ownHalves   []*grid.Grid // tables of S.06.02 among the workbook's sheets
	sourcesLost bool         // a source could not be read, so nothing follows from what the positions lack
	budget      grid.Budget
}

// readSourceRows reads Quellen, and sets aside the sheets of this workbook that it names.
func (r *sourceReader) readSourceRows(grids map[*layout.Sheet]*grid.Grid) *table.List {
	g := grids[layout.SourceSheet]
	if g == nil {
		return nil
	}
	if !r.HasList(g, layout.SourceSheet) || grids[layout.PositionSheet] != nil && !namesRole(g) {
		r.leaveUnread(g)
		return nil
	}
	before := r.Failures()
	list := r.List(g, layout.SourceSheet)
	for record := range list.Records() {
		if len(r.sourceRows) == mostSources {
			r.Fail(record.Place(), diag.New("sources_many", diag.Count("count", mostSources)))
			break
		}
		row := sourceRow{file: record.Get(layout.SourceFile), sheet: record.Get(layout.SourceSheetName)}
		if role := record.Get(layout.SourceRole); role.Require("source_name_role") {
			row.role, _ = table.Choose(role, layout.Roles)
		}
		row.euros, _ = table.Choose(record.Get(layout.SourceUnit), layout.Units)
		if row.file.Empty() {
			row.own = r.takeOwnSource(row, grids)
			if row.own == nil {
				continue
			}
		}
		if row.role != "" {
			r.sourceRows = append(r.sourceRows, row)
		}
	}
	r.sourcesLost = r.Failures() > before
	return list
}

// namesRole tells our sheet Quellen, filled or still empty, from a user's own list of where the figures come from.
func namesRole(g *grid.Grid) bool {
	return len(g.Rows) == 1 || slices.ContainsFunc(g.Rows, func(row grid.Row) bool {
		return slices.ContainsFunc(row.Cells, func(cell grid.Cell) bool {
			_, known := layout.Roles.Find(cell.Text)
			role, near := nearest.Among(cell.Text, layout.Roles.Names)
			return known || near && len(cell.Text) <= len(role)+1
		})
	})
}

func (r *sourceReader) takeOwnSource(row sourceRow, grids map[*layout.Sheet]*grid.Grid) *grid.Grid {
	if !row.sheet.Require("source_name_table") {
		return nil
	}
	name := row.sheet.Text()
	if g := grids[layout.PositionSheet]; g != nil && sameSheet(g.Sheet, name) {
		delete(grids, layout.PositionSheet)
		return g
	}
	i := sheetIndex(r.unused, name)
	if i < 0 {
		row.sheet.Fail(noSuchSheet(name, r.unused))
		return nil
	}
	name = r.unused[i]
	return r.takeSheet(func(other string) bool { return other == name })
}

func sameSheet(a, b string) bool { return layout.Fold(a) == layout.Fold(b) }

func sheetIndex(sheets []string, name string) int {
	if i := slices.Index(sheets, name); i >= 0 {
		return i
	}
	return slices.IndexFunc(sheets, func(other string) bool { return sameSheet(other, name) })
}

func noSuchSheet(name string, sheets []string) error {
	advice := diag.New("source_sheets_are", diag.Text("names", table.Names(sheets, 12)))
	if len(sheets) == 0 {
		advice = diag.New("source_name_table")
	}
	return diag.New("source_no_sheet", diag.Cause("advice", table.Suggest(name, sheets, advice)))
}

func (r *sourceReader) hasPositionSource() bool {
	return slices.ContainsFunc(r.sourceRows, func(row sourceRow) bool { return row.role == stresstest.PositionSource })
}

// listsPositions tells whether the sheet Kapitalanlagen may be missing.
func (r *sourceReader) listsPositions() bool {
	return r.hasPositionSource() || r.sourcesLost || len(r.ownHalves) > 0
}

// takeOwnHalves sets aside the sheets that hold a table of S.06.02: one that completes a table that is read,
// or both if nothing else lists the positions.
func (r *sourceReader) takeOwnHalves(positions *grid.Grid) {
	var read, wanted []table.Half
	for _, row := range append([]sourceRow{{own: positions}}, r.sourceRows...) {
		if row.own != nil {
			for _, g := range table.Halves(row.own) {
				read = append(read, table.HalfOf(g))
			}
		}
	}
	for _, half := range []table.Half{table.PositionsHalf, table.AssetsHalf} {
		if !slices.Contains(read, half) && (slices.Contains(read, half.Other()) ||
			positions == nil && !r.hasPositionSource()) {
			wanted = append(wanted, half)
		}
	}
	r.unused = slices.DeleteFunc(r.unused, func(name string) bool {
		if len(wanted) == 0 || table.IsOtherTemplate(name) {
			return false
		}
		g, err := r.opened.Grid(slices.Index(r.opened.Sheets, name))
		if err != nil || !slices.Contains(wanted, table.HalfOf(g)) {
			return false
		}
		for _, half := range table.Halves(g) {
			r.ownHalves = append(r.ownHalves, half)
			wanted = slices.DeleteFunc(wanted, func(h table.Half) bool { return h == table.HalfOf(half) })
		}
		return true
	})
	sortHalves(r.ownHalves)
}

func sortHalves(grids []*grid.Grid) {
	slices.SortStableFunc(grids, func(a, b *grid.Grid) int { return int(table.HalfOf(a) - table.HalfOf(b)) })
}
