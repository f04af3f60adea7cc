// Package start turns a company's exports into a started workbook. It suggests what their names mean, but only the
// user decides it, and it says what it did with each file.
package start

import (
	"cmp"
	"slices"

	"anlagerisiko/inputs/internal/book"
	"anlagerisiko/inputs/internal/grid"
	"anlagerisiko/inputs/internal/table"
	"anlagerisiko/internal/files/source"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/workbook/bookfile"
	"anlagerisiko/internal/workbook/layout"
	"anlagerisiko/stresstest"
)

// found is a table in one of the files.
type found struct {
	file    *table.File
	ref     string
	grid    *grid.Grid
	named   bool // its file has other sheets, so Quellen must name it
	columns []column
	role    stresstest.SourceRole
}

func (t *found) place() diag.Place { return t.file.Sheet(t.grid.Sheet) }

type starter struct {
	log     *diag.Log
	budget  grid.Budget
	tables  []*found
	balance balance
}

// Workbook gives no bytes if a file cannot be read; the log then has the error.
func Workbook(files []source.File, log *diag.Log) ([]byte, error) {
	s := starter{log: log}
	notes, before := table.NewNotes(log), log.Failures()
	for _, f := range files {
		s.open(&table.File{Notes: notes, Name: f.Name, Method: stresstest.LatestMethod}, f)
	}
	notes.Flush()
	if log.Failures() > before {
		return nil, log.Err()
	}
	s.giveRoles()
	content := bookfile.Content{}
	s.listSources(content)
	content[layout.MappingSheet] = s.unknownNames()
	return bookfile.Start(content, s.balance.copies)
}

func (s *starter) open(file *table.File, f source.File) {
	if book.IsWorkbook(f.Data) {
		s.log.Warn(file.Sheet(""), "start_own_workbook")
		return
	}
	grids, sheet, err := s.gridsOf(f.Data)
	if err != nil {
		file.Refuse(sheet, err)
		return
	}
	var unused []*grid.Grid
	for _, whole := range grids {
		for _, g := range table.Halves(whole) {
			t := &found{file: file, ref: cmp.Or(f.Ref, f.Name), grid: g, named: len(grids) > 1}
			if !s.take(t) {
				unused = append(unused, g)
			} else if isTripartite(t) {
				return // its other sheets are the provider's own figures
			}
		}
	}
	for _, g := range unused {
		if len(g.Rows) > 0 || len(unused) == len(grids) {
			s.log.Warn(file.Sheet(g.Sheet), "start_no_table")
		}
	}
}

// gridsOf gives with an error the sheet that has it.
func (s *starter) gridsOf(data []byte) (grids []*grid.Grid, sheet string, err error) {
	if !grid.IsWorkbook(data) {
		g, err := grid.CSVBy(stresstest.LatestMethod, data)
		return []*grid.Grid{g}, "", cmp.Or(err, s.budget.Take(len(data), g))
	}
	opened, err := grid.Open(data)
	if err != nil {
		return nil, "", err
	}
	for i, name := range opened.Sheets {
		g, err := opened.Grid(i)
		if err = cmp.Or(err, s.budget.Take(0, g)); err != nil {
			return nil, name, err
		}
		grids = append(grids, g)
	}
	return grids, "", nil
}

// take tells whether the grid is of any use.
func (s *starter) take(t *found) bool {
	if table.IsOtherTemplate(t.grid.Sheet) {
		return false
	}
	if t.file.FitOf(t.grid) < table.Keyed && s.balance.take(t, s.log) {
		return true
	}
	t.columns = suggestColumns(t.file.Survey(t.grid, layout.PositionSheet))
	// A cover sheet has a few labels and values, of which none is ours.
	if !isTripartite(t) && !slices.ContainsFunc(t.columns, func(c column) bool {
		return len(c.Cells) > 0 && (c.meant() != nil || !t.named || len(t.columns) > 2)
	}) {
		return false
	}
	s.tables = append(s.tables, t)
	return true
}

func (s *starter) listSources(content bookfile.Content) {
	own := []layout.Row{}
	for _, t := range s.tables {
		if t.role == stresstest.HoldingSource {
			own = append(own, s.holdingsRow(t))
			continue
		}
		row := layout.Row{layout.SourceRole.Name: layout.Roles.Name(t.role), layout.SourceFile.Name: t.ref}
		if t.named {
			row[layout.SourceSheetName.Name] = t.grid.Sheet
		}
		// The two tables of S.06.02 may share a sheet, and then a row.
		if !slices.ContainsFunc(content[layout.SourceSheet], func(other layout.Row) bool {
			return other[layout.SourceFile.Name] == t.ref &&
				other[layout.SourceSheetName.Name] == row[layout.SourceSheetName.Name]
		}) {
			content[layout.SourceSheet] = append(content[layout.SourceSheet], row)
		}
	}
	content[layout.OwnValuesSheet] = own
	content[layout.SourceSheet] = append(content[layout.SourceSheet], layout.Row{
		layout.SourceRole.Name:      layout.Roles.Name(stresstest.SupplementSource),
		layout.SourceSheetName.Name: layout.OwnValuesSheet.Name})
}

func (s *starter) holdingsRow(t *found) layout.Row {
	row := layout.Row{layout.HoldingsFile.Name: t.ref}
	if id := s.fundOf(t); id != "" {
		row[layout.ID.Name] = id
		s.log.Warn(t.place(), "start_holdings_of", diag.Text("name", table.Shorten(id)))
	} else {
		s.log.Warn(t.place(), "start_holdings")
	}
	return row
}
