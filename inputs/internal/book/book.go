// Package book turns a workbook and the holdings files that it names into a checked stresstest.Book.
package book

import (
	"slices"
	"strings"

	"anlagerisiko/inputs/internal/grid"
	"anlagerisiko/inputs/internal/nearest"
	"anlagerisiko/inputs/internal/table"
	"anlagerisiko/internal/files/source"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/workbook/layout"
	"anlagerisiko/stresstest"
)

// reader holds what is known so far of one workbook.
type reader struct {
	*table.File
	files    *source.Set
	workbook source.File
	book     stresstest.Book
	opened   *grid.Workbook
	unused   []string // the sheets that nothing has read so far

	companyState
	investmentState
	summaries []table.Summary // of the holdings files
}

// Account says how the workbook was understood.
type Account struct {
	Tables  []table.Summary
	Sources []stresstest.Source
	Balance []BalanceLine // what a printed balance sheet gave
}

// BalanceLine is a line of the sheet Bilanz with its amount in EUR.
type BalanceLine struct {
	Name   string
	Amount float64
}

// IsWorkbook tells whether a file has the sheet Stammdaten.
func IsWorkbook(data []byte) bool {
	opened, err := grid.Open(data)
	return err == nil && slices.ContainsFunc(opened.Sheets, func(name string) bool {
		return sheetNamed(stresstest.LatestMethod, name) == layout.CompanySheet
	})
}

// Read reads all that it can, so that the log gets every problem. The Book is sound only if the log has no error.
func Read(files *source.Set, workbook source.File, method stresstest.Method, columns, classes map[string]string, log *diag.Log) (stresstest.Book, Account) {
	notes := table.NewNotes(log)
	defer notes.Flush()
	r := &reader{File: &table.File{Notes: notes, Method: method, House: table.NewHouse(columns, classes, notes)}, files: files, workbook: workbook}
	r.book.Method = method
	opened, err := grid.Open(workbook.Data)
	if err != nil {
		r.Fail(diag.Place(workbook.Name), err)
		return stresstest.Book{}, Account{}
	}
	r.opened = opened
	grids := r.findSheets(opened)

	forms := r.findForms(grids)
	lists := map[*layout.Sheet]*table.List{}
	for _, sheet := range layout.Sheets {
		switch g := grids[sheet]; {
		case g == nil || sheet.IsForm():
		case !isNew(sheet):
			lists[sheet] = r.List(g, sheet)
		case r.HasList(g, sheet):
			lists[sheet] = r.Lenient().List(g, sheet)
		default:
			r.unused = append(r.unused, g.Sheet)
		}
	}

	r.readCompany(forms, lists)
	records := r.readPositions(lists[layout.PositionSheet])
	r.readInvestments(records, lists)
	r.noteUnusedSheets()

	var summaries []table.Summary
	for _, sheet := range layout.Sheets {
		if form := forms.bySheet[sheet]; form != nil {
			summaries = append(summaries, form.Summary())
		} else if list := lists[sheet]; list != nil {
			summaries = append(summaries, list.Describe(nil))
		}
	}
	return r.book, Account{Tables: append(summaries, r.summaries...), Sources: r.book.Sources}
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
func (r *reader) findSheets(opened *grid.Workbook) map[*layout.Sheet]*grid.Grid {
	found := map[*layout.Sheet][]int{}
	var unknown []string
	for i, name := range opened.Sheets {
		if sheet := sheetNamed(r.Method, name); sheet != nil {
			found[sheet] = append(found[sheet], i)
		} else if name != layout.GuideSheet && name != layout.ListsSheet {
			unknown = append(unknown, name)
		}
	}
	grids := map[*layout.Sheet]*grid.Grid{}
	for _, sheet := range layout.Sheets {
		indexes := found[sheet]
		if len(indexes) == 0 {
			if sheet.In(r.Method).Known() && (sheet != layout.BalanceSheet || !r.comesInSides(unknown)) {
				unknown = r.missSheet(sheet, unknown)
			}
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
	return grids
}

// takeSheet reads the first sheet so far unused whose name is wanted. It gives nil if there is none, and after an error.
func (r *reader) takeSheet(wanted func(name string) bool) *grid.Grid { //nolint:unused // its callers follow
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

// missSheet reports a sheet that is not there, and gives the unknown names without the one that it has pointed out.
func (r *reader) missSheet(sheet *layout.Sheet, unknown []string) []string {
	name, near := nearest.Among(sheet.Name, unknown)
	switch {
	case !sheet.Optional && near:
		r.Fail(diag.Place(r.workbook.Name), diag.New("book_rename_sheet", diag.Text("name", sheet.Name), diag.Text("found", table.Shorten(name))))
	case !sheet.Optional:
		r.Fail(diag.Place(r.workbook.Name), diag.New("book_no_sheet", diag.Text("name", sheet.Name)))
	case near:
		r.Warn("", "sheet_near_miss", diag.Text("found", table.Shorten(name)), diag.Text("name", sheet.Name))
	}
	return slices.DeleteFunc(unknown, func(other string) bool { return near && other == name })
}

func origin(record table.Record) stresstest.Origin {
	file, sheet, row := record.Origin()
	return stresstest.Origin{File: file, Sheet: sheet, Row: row}
}
