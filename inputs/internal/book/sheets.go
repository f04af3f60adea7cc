package book

import (
	"slices"
	"strings"

	"anlagerisiko/inputs/internal/grid"
	"anlagerisiko/inputs/internal/nearest"
	"anlagerisiko/inputs/internal/table"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/workbook/layout"
	"anlagerisiko/stresstest"
)

// isNew tells a sheet that method 1 left unread. A user's own sheet may have its name, so its faults are warnings.
func isNew(sheet *layout.Sheet) bool { return !sheet.In(stresstest.Method1).Known() }

func sheetNamed(method stresstest.Method, name string) *layout.Sheet {
	plain := layout.Unnumbered(strings.ReplaceAll(name, "_", " "))
	for _, sheet := range layout.Sheets {
		if edition := sheet.In(method); edition.Titled(plain) || edition.Titled(name) {
			return sheet
		}
	}
	return nil
}

// findSheets reads each sheet that has one of our names, and names the others.
func (r *reader) findSheets() (grids map[*layout.Sheet]*grid.Grid, missing []*layout.Sheet) {
	opened := r.opened
	found := map[*layout.Sheet][]int{}
	var unknown []string
	for i, name := range opened.Sheets {
		if sheet := sheetNamed(r.Method, name); sheet != nil {
			found[sheet] = append(found[sheet], i)
		} else if name != layout.GuideSheet && name != layout.ListsSheet {
			unknown = append(unknown, name)
		}
	}
	grids = map[*layout.Sheet]*grid.Grid{}
	for _, sheet := range layout.Sheets {
		indexes := found[sheet]
		if len(indexes) == 0 {
			missing = append(missing, sheet)
			continue
		}
		// Beside a sheet with our very name, one called "Anlagen" is something else.
		exact := func(i int) bool { return layout.Fold(opened.Sheets[i]) == layout.Fold(sheet.Name) }
		if slices.ContainsFunc(indexes, exact) {
			indexes = slices.DeleteFunc(indexes, func(i int) bool {
				if !exact(i) {
					unknown = append(unknown, opened.Sheets[i])
				}
				return !exact(i)
			})
		}
		name := opened.Sheets[indexes[0]]
		file := r.File
		if isNew(sheet) {
			file = r.Lenient()
		}
		if len(indexes) > 1 {
			file.Fail(diag.Place(r.workbook.Name), diag.New("book_two_sheets", diag.Text("first", table.Shorten(name)),
				diag.Text("second", table.Shorten(opened.Sheets[indexes[1]])), diag.Text("name", sheet.Name)))
		} else if g, err := opened.Grid(indexes[0]); err != nil {
			file.Refuse(name, err)
		} else {
			grids[sheet] = g
		}
	}
	r.unused = unknown
	return grids, missing
}

// takeSheet reads the first sheet so far unused whose name is wanted. It gives nil if there is none, and after an
// error.
func (r *reader) takeSheet(wanted func(name string) bool) *grid.Grid {
	i := slices.IndexFunc(r.unused, wanted)
	if i < 0 {
		return nil
	}
	name := r.unused[i]
	r.unused = slices.Delete(r.unused, i, i+1)
	g, err := r.opened.Grid(slices.Index(r.opened.Sheets, name))
	if err != nil {
		r.Refuse(name, err)
		return nil
	}
	return g
}

func (r *reader) noteUnusedSheets() {
	if len(r.unused) > 0 {
		r.Warn("", "sheets_unused", diag.Count("count", len(r.unused)), diag.Text("names", table.Names(r.unused, 30)))
	}
}

// missSheets comes after the sources have taken their sheets.
func (r *reader) missSheets(missing []*layout.Sheet) {
	for _, sheet := range missing {
		switch {
		case !sheet.In(r.Method).Known():
		case sheet == layout.BalanceSheet && r.comesInSides(r.unused):
		case sheet == layout.PositionSheet && (r.hasPositionSource() || r.sourcesLost || len(r.ownHalves) > 0):
		default:
			r.unused = r.missSheet(sheet, r.unused)
		}
	}
}

// missSheet reports a sheet that is not there, and gives the unknown names without the one that it has pointed out.
func (r *reader) missSheet(sheet *layout.Sheet, unknown []string) []string {
	name, near := nearest.Among(sheet.Name, unknown)
	switch {
	case !sheet.Optional && near:
		r.Fail(diag.Place(r.workbook.Name), diag.New("book_rename_sheet", diag.Text("name", sheet.Name),
			diag.Text("found", table.Shorten(name))))
	case !sheet.Optional:
		r.Fail(diag.Place(r.workbook.Name), diag.New("book_no_sheet", diag.Text("name", sheet.Name)))
	case near:
		r.Warn("", "sheet_near_miss", diag.Text("found", table.Shorten(name)), diag.Text("name", sheet.Name))
	}
	return slices.DeleteFunc(unknown, func(other string) bool { return near && other == name })
}
