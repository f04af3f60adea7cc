// Package book turns a workbook and the files that it names into a checked stresstest.Book.
package book

import (
	"slices"

	"anlagerisiko/inputs/internal/grid"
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
	sourceState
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
func Read(
	files *source.Set, workbook source.File, method stresstest.Method, columns, classes map[string]string,
	log *diag.Log,
) (stresstest.Book, Account) {
	notes := table.NewNotes(log)
	defer notes.Flush()
	r := &reader{File: &table.File{Notes: notes, Method: method, House: table.NewHouse(columns, classes, notes)},
		files: files, workbook: workbook}
	r.book.Method = method
	opened, err := grid.Open(workbook.Data)
	if err != nil {
		r.Fail(diag.Place(workbook.Name), err)
		return stresstest.Book{}, Account{}
	}
	r.opened = opened
	grids, missing := r.findSheets()
	lists := map[*layout.Sheet]*table.List{layout.MappingSheet: r.readMapping(grids[layout.MappingSheet])}
	lists[layout.SourceSheet] = r.readSourceRows(grids)
	if !method.First() {
		r.takeOwnHalves(grids[layout.PositionSheet])
	}
	r.missSheets(missing)

	// All tables are found before any number is read, since one may decide the decimal mark of another.
	forms := r.findForms(grids)
	tables := r.findPositionTables(grids[layout.PositionSheet])
	r.findLists(grids, lists)

	r.readCompany(forms, lists)
	records := r.readPositions(tables)
	r.readInvestments(records, lists)
	r.accountForHoldings(lists[layout.HoldingSheet])
	r.noteUnusedSheets()
	return r.book, r.account(forms, tables, lists)
}

func (r *reader) readMapping(g *grid.Grid) *table.List {
	if g == nil {
		return nil
	}
	if !r.HasList(g, layout.MappingSheet) {
		r.unused = append(r.unused, g.Sheet)
		return nil
	}
	list := r.List(g, layout.MappingSheet)
	r.House.Learn(list)
	return list
}

// findLists finds the lists that refer to the positions, and those of the company's plans.
func (r *reader) findLists(grids map[*layout.Sheet]*grid.Grid, lists map[*layout.Sheet]*table.List) {
	for _, sheet := range layout.Sheets {
		_, done := lists[sheet]
		switch g := grids[sheet]; {
		case g == nil || done || sheet.IsForm() || sheet == layout.PositionSheet:
		case !isNew(sheet):
			lists[sheet] = r.List(g, sheet)
		case r.HasList(g, sheet):
			lists[sheet] = r.Lenient().List(g, sheet)
		default:
			r.unused = append(r.unused, g.Sheet)
		}
	}
}

func (r *reader) account(forms forms, tables positionTables, lists map[*layout.Sheet]*table.List) Account {
	a := Account{Sources: r.book.Sources}
	for _, sheet := range layout.Sheets {
		if form := forms.bySheet[sheet]; form != nil {
			a.Tables = append(a.Tables, form.Summary())
		} else if list := lists[sheet]; list != nil && list.Len() > 0 {
			a.Tables = append(a.Tables, list.Describe(nil))
		} else if sheet == layout.PositionSheet {
			for _, list := range slices.Concat(tables.lists, tables.supplements) {
				a.Tables = append(a.Tables, list.Describe(nil))
			}
		}
	}
	a.Tables = append(a.Tables, r.summaries...)
	if r.printedBalance {
		amounts := layout.BalanceAmounts(r.book.Balance)
		for _, field := range layout.BalanceSheet.Fields {
			a.Balance = append(a.Balance, BalanceLine{field.Name, amounts[field]})
		}
	}
	return a
}

func origin(record table.Record) stresstest.Origin {
	file, sheet, row := record.Origin()
	return stresstest.Origin{File: file, Sheet: sheet, Row: row}
}
