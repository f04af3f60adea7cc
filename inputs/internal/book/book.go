// Package book turns a workbook and the holdings files that it names into a checked stresstest.Book.
package book

import (
	"fmt"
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

	averageDuration stresstest.Optional
	ids             ids
	investments     table.Value // the line Kapitalanlagen, if the balance sheet could be read
	hasInvestments  bool
	summaries       []table.Summary // of the holdings files
}

// Read reads all that it can, so that the log gets every problem. The Book is sound only if the log has no error.
func Read(files *source.Set, workbook source.File, columns, classes map[string]string, log *diag.Log) (stresstest.Book, []table.Summary) {
	notes := table.NewNotes(log)
	defer notes.Flush()
	r := &reader{File: &table.File{Notes: notes, House: table.NewHouse(columns, classes, notes)}, files: files, workbook: workbook}
	opened, err := grid.Open(workbook.Data)
	if err != nil {
		r.Fail(diag.Place(workbook.Name), err.Error())
		return stresstest.Book{}, nil
	}
	grids := r.findSheets(opened)

	forms := map[*layout.Sheet]*table.Form{}
	var company companyForm
	if g := grids[layout.CompanySheet]; g != nil {
		forms[layout.CompanySheet] = r.Form(g, layout.CompanySheet, isCompanyLabel)
		company = r.readIdentity(forms[layout.CompanySheet])
	}
	if g := grids[layout.BalanceSheet]; g != nil {
		forms[layout.BalanceSheet] = r.Form(g, layout.BalanceSheet, isBalanceLabel)
	}
	lists := map[*layout.Sheet]*table.List{}
	for _, sheet := range layout.Sheets {
		if g := grids[sheet]; g != nil && !sheet.IsForm() {
			lists[sheet] = r.List(g, sheet)
		}
	}

	r.readAssumptions(company)
	r.readBalance(forms[layout.BalanceSheet], company)
	records := r.readPositions(lists[layout.PositionSheet])
	funds := r.readFunds(lists[layout.HoldingSheet])
	r.attachFunds(funds, records)
	for i, record := range records {
		r.requireForRisks(record, &r.book.Positions[i], funds)
	}
	r.readHedges(lists[layout.HedgeSheet])
	r.readMarket(lists[layout.MarketSheet])
	r.readMeasures(lists[layout.MeasureSheet])

	var summaries []table.Summary
	for _, sheet := range layout.Sheets {
		if form := forms[sheet]; form != nil {
			summaries = append(summaries, form.Summary())
		} else if list := lists[sheet]; list != nil {
			summaries = append(summaries, list.Summary(""))
		}
	}
	return r.book, append(summaries, r.summaries...)
}

func sheetNamed(name string) *layout.Sheet {
	folded := layout.Fold(layout.Unnumbered(strings.ReplaceAll(name, "_", " ")))
	for _, sheet := range layout.Sheets {
		for _, known := range append([]string{sheet.Name}, sheet.Also...) {
			if known := layout.Fold(known); known == folded || known == layout.Fold(name) {
				return sheet
			}
		}
	}
	return nil
}

// findSheets reads each sheet that has one of our names, and names the others.
func (r *reader) findSheets(opened *grid.Workbook) map[*layout.Sheet]*grid.Grid {
	found := map[*layout.Sheet][]int{}
	var unknown []string
	for i, name := range opened.Sheets {
		if sheet := sheetNamed(name); sheet != nil {
			found[sheet] = append(found[sheet], i)
		} else if name != layout.GuideSheet && name != layout.ListsSheet {
			unknown = append(unknown, name)
		}
	}
	grids := map[*layout.Sheet]*grid.Grid{}
	for _, sheet := range layout.Sheets {
		indexes := found[sheet]
		if len(indexes) == 0 {
			unknown = r.missSheet(sheet, unknown)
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
		if len(indexes) > 1 {
			r.Fail(diag.Place(r.workbook.Name), fmt.Sprintf("the sheets %s and %s could both be the sheet %s; delete or rename one",
				table.Quote(name), table.Quote(opened.Sheets[indexes[1]]), sheet.Name))
		} else if g, err := opened.Grid(indexes[0]); err != nil {
			r.Refuse(name, err)
		} else {
			grids[sheet] = g
		}
	}
	if len(unknown) > 0 {
		r.Warn("", "sheets_unused", diag.Count("count", len(unknown)), diag.Text("names", table.Names(unknown, 30)))
	}
	return grids
}

// missSheet reports a sheet that is not there, and gives the unknown names without the one that it has pointed out.
func (r *reader) missSheet(sheet *layout.Sheet, unknown []string) []string {
	name, near := nearest.Among(sheet.Name, unknown)
	switch {
	case !sheet.Optional && near:
		r.Fail(diag.Place(r.workbook.Name), fmt.Sprintf("there is no sheet %q; did you mean %s? Then rename it", sheet.Name, table.Quote(name)))
	case !sheet.Optional:
		r.Fail(diag.Place(r.workbook.Name), fmt.Sprintf(`there is no sheet %q; add it ("anlagerisiko init" writes a workbook with all sheets)`, sheet.Name))
	case near:
		r.Warn("", "sheet_near_miss", diag.Text("found", table.Shorten(name)), diag.Text("name", sheet.Name))
	}
	return slices.DeleteFunc(unknown, func(other string) bool { return near && other == name })
}

func origin(record table.Record) stresstest.Origin {
	file, sheet, row := record.Origin()
	return stresstest.Origin{File: file, Sheet: sheet, Row: row}
}
