package holdings

import (
	"slices"
	"strings"

	"anlagerisiko/inputs/internal/grid"
	"anlagerisiko/inputs/internal/table"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/workbook/layout"
	"anlagerisiko/stresstest"
)

// findHoldings takes a CSV file's table, or the one sheet of a workbook that has the columns of holdings.
func findHoldings(file *table.File, data []byte) *table.List {
	if !grid.IsWorkbook(data) {
		g, err := grid.CSVBy(file.Method, data)
		if err != nil {
			file.Refuse("", err)
			return nil
		}
		return file.List(g, layout.HoldingsFileSheet)
	}
	opened, err := grid.Open(data)
	if err == nil && len(opened.Sheets) == 0 {
		err = diag.New("holdings_no_sheet")
	}
	if err != nil {
		file.Refuse("", err)
		return nil
	}
	// A sheet without classes counts only if there is none with them.
	var found [2][]*grid.Grid
	var largest *grid.Grid
	first := *file
	first.Method = stresstest.Method1
	for i, name := range opened.Sheets {
		g, err := opened.Grid(i)
		switch {
		case err != nil:
			file.Refuse(name, err)
			return nil
		case first.HasList(g, layout.HoldingsFileSheet):
			found[0] = append(found[0], g)
		case file.HasList(g, layout.HoldingsFileSheet):
			found[1] = append(found[1], g)
		case largest == nil || len(g.Rows) > len(largest.Rows):
			largest = g
		}
	}
	for _, grids := range found {
		if own := slices.DeleteFunc(slices.Clone(grids), ofIndex); len(own) > 0 && !file.Method.First() {
			grids = own
		}
		if len(grids) > 1 {
			file.Refuse("", diag.New("holdings_two_sheets", diag.Text("first", grids[0].Sheet),
				diag.Text("second", grids[1].Sheet)))
			return nil
		} else if len(grids) == 1 {
			return file.List(grids[0], layout.HoldingsFileSheet)
		}
	}
	return file.List(largest, layout.HoldingsFileSheet) // its error names the columns that are missing
}

// ofIndex finds the sheet with the fund's benchmark, which Deka puts beside that with its holdings.
func ofIndex(g *grid.Grid) bool {
	name := layout.Fold(g.Sheet)
	return strings.HasPrefix(name, "index") || strings.HasPrefix(name, "benchmark")
}
