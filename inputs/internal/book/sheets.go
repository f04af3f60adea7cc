package book

import (
	"slices"
	"strings"

	"anlagerisiko/inputs/internal/balance"
	"anlagerisiko/inputs/internal/grid"
	"anlagerisiko/inputs/internal/nearest"
	"anlagerisiko/inputs/internal/table"
	"anlagerisiko/internal/files/source"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/workbook/layout"
	"anlagerisiko/stresstest"
)

// sheetFinder tells the sheets of a workbook apart, and keeps track of those that nothing reads.
type sheetFinder struct {
	*table.File
	workbook source.File
	opened   *grid.Workbook
	unused   []string // the sheets that nothing has read so far
}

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
func (r *sheetFinder) findSheets() (grids map[*layout.Sheet]*grid.Grid, missing []*layout.Sheet) {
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
func (r *sheetFinder) takeSheet(wanted func(name string) bool) *grid.Grid {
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

func (r *sheetFinder) noteUnusedSheets() {
	if len(r.unused) > 0 {
		r.Warn("", "sheets_unused", diag.Count("count", len(r.unused)), diag.Text("names", table.Names(r.unused, 30)))
	}
}

// missSheets comes after the sources have taken their sheets.
func (r *sheetFinder) missSheets(missing []*layout.Sheet, sourcesListPositions bool) {
	for _, sheet := range missing {
		switch {
		case !sheet.In(r.Method).Known():
		case sheet == layout.BalanceSheet && balance.ComesInSides(r.Method, r.unused):
		case sheet == layout.PositionSheet && sourcesListPositions:
		default:
			r.unused = r.missSheet(sheet, r.unused)
		}
	}
}

// missSheet reports a sheet that is not there, and gives the unknown names without the one that it has pointed out.
func (r *sheetFinder) missSheet(sheet *layout.Sheet, unknown []string) []string {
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

// leaveUnread takes a sheet that has one of our names, but other content, for the user's own.
func (r *sheetFinder) leaveUnread(g *grid.Grid) { r.unused = append(r.unused, g.Sheet) }

func (r *sheetFinder) readMapping(g *grid.Grid) *table.List {
	if g == nil {
		return nil
	}
	if !r.HasList(g, layout.MappingSheet) {
		r.leaveUnread(g)
		return nil
	}
	list := r.List(g, layout.MappingSheet)
	r.House.Learn(list)
	return list
}

// findBalance finds the sheet Bilanz, or else the Aktiva and the Passiva.
func (r *sheetFinder) findBalance(g *grid.Grid) []*grid.Grid {
	switch {
	case g != nil:
		balance.Observe(r.File, g)
		return []*grid.Grid{g}
	case balance.ComesInSides(r.Method, r.unused):
		return []*grid.Grid{r.takeSheet(balance.NamesAssets), r.takeSheet(balance.NamesLiabilities)}
	}
	return nil
}

// findLists adds the lists that refer to the positions, and those of the company's plans.
func (r *sheetFinder) findLists(grids map[*layout.Sheet]*grid.Grid, lists map[*layout.Sheet]*table.List) {
	for _, sheet := range layout.Sheets {
		_, done := lists[sheet]
		switch g := grids[sheet]; {
		case g == nil || done || sheet.IsForm() || sheet == layout.PositionSheet:
		case !isNew(sheet):
			lists[sheet] = r.List(g, sheet)
		case r.HasList(g, sheet), r.nearlyHasList(g, sheet):
			lists[sheet] = r.Lenient().List(g, sheet)
		default:
			r.leaveUnread(g)
		}
	}
}

// nearlyHasList finds a sheet of method 3 that has one of our headers and lacks another, so that a warning can name it.
func (r *sheetFinder) nearlyHasList(g *grid.Grid, sheet *layout.Sheet) bool {
	return !sheet.In(stresstest.Method2).Known() && r.Likeness(g, sheet) > 0
}
