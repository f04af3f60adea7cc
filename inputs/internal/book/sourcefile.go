package book

import (
	"cmp"
	"slices"
	"strings"

	"anlagerisiko/inputs/internal/grid"
	"anlagerisiko/inputs/internal/table"
	"anlagerisiko/internal/files/source"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/workbook/layout"
)

// openSource gives the table that a row of Quellen names, or the two tables of S.06.02. It gives none after an error.
func (r *sourceReader) openSource(row sourceRow) (*table.File, []*grid.Grid) {
	if row.own != nil {
		return r.File, table.Halves(row.own)
	}
	read, err := r.files.FollowPattern(r.workbook, source.Export, strings.Trim(row.file.Path(), `"`))
	if err != nil {
		r.Fail(row.file.Place(), err)
		return nil, nil
	}
	file := &table.File{Notes: r.Notes, Name: read.Name, House: r.House, Method: r.Method, AsOf: r.AsOf}
	if euros, known := layout.Units.Find(string(r.Unit)); known {
		file.SetUnit(euros)
	}
	if !grid.IsWorkbook(read.Data) {
		g, err := grid.CSVBy(r.Method, read.Data)
		if err = cmp.Or(err, r.budget.Take(len(read.Data), nil)); err != nil {
			file.Refuse("", err)
			return nil, nil
		}
		return file, table.Halves(g)
	}
	opened, err := grid.Open(read.Data)
	if err == nil {
		err = r.budget.Take(opened.Unpacked, nil)
	}
	if err != nil {
		file.Refuse("", err)
		return nil, nil
	}
	return file, r.chooseSheets(file, opened, row)
}

func (r *sourceReader) chooseSheets(file *table.File, opened *grid.Workbook, row sourceRow) []*grid.Grid {
	if row.sheet.Empty() {
		return bestSheets(file, opened, row)
	}
	name := row.sheet.Text()
	i := sheetIndex(opened.Sheets, name)
	if i < 0 {
		row.sheet.Fail(noSuchSheet(name, opened.Sheets))
		return nil
	}
	g, err := opened.Grid(i)
	if err != nil {
		file.Refuse(name, err)
		return nil
	}
	grids := table.Halves(g)
	if other := table.HalfOf(g).Other(); other != table.NoHalf && len(grids) == 1 {
		for i, name := range opened.Sheets {
			listed := func(o sourceRow) bool {
				return o.file.Text() == row.file.Text() && sameSheet(o.sheet.Text(), name)
			}
			if table.IsOtherTemplate(name) || slices.ContainsFunc(r.sourceRows, listed) {
				continue
			}
			if g, err := opened.Grid(i); err == nil && table.HalfOf(g) == other {
				return append(grids, g)
			}
		}
	}
	return grids
}

// bestSheets takes the one sheet of a file that has positions, and never guesses between two.
func bestSheets(file *table.File, opened *grid.Workbook, row sourceRow) (grids []*grid.Grid) {
	best := table.Unfit
	var budget grid.Budget
	for i, name := range opened.Sheets {
		if table.IsOtherTemplate(name) && len(opened.Sheets) > 1 {
			continue
		}
		g, err := opened.Grid(i)
		if err == nil {
			err = budget.Take(0, g)
		}
		if err != nil {
			file.Refuse(name, err)
			return nil
		}
		switch fit := min(file.FitOf(g), table.Keyed); {
		case fit > best:
			best, grids = fit, table.Halves(g)
		case fit == best && (fit == table.Keyed || len(grids) == 0):
			grids = append(grids, table.Halves(g)...)
		case fit == best && likelier(file, g, grids[0]): // its error names the columns that are missing
			grids = []*grid.Grid{g}
		}
	}
	sortHalves(grids)
	if len(grids) == 1 || len(grids) == 2 && table.HalfOf(grids[0]) == table.PositionsHalf &&
		table.HalfOf(grids[1]) == table.AssetsHalf {
		return grids
	}
	file.Fail(row.file.Place(), diag.New("source_which_sheet", diag.Text("file", file.Name),
		diag.Text("names", table.Names(opened.Sheets, 12))))
	return nil
}

// likelier tells whether a sheet looks more like a list of positions than another. Of two alike, the longer one does.
func likelier(file *table.File, g, other *grid.Grid) bool {
	byHeaders := file.Likeness(g, layout.PositionSheet) - file.Likeness(other, layout.PositionSheet)
	return cmp.Or(byHeaders, len(g.Rows)-len(other.Rows)) > 0
}
