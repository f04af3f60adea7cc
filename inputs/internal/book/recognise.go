package book

import (
	"slices"

	"anlagerisiko/inputs/internal/grid"
	"anlagerisiko/internal/workbook/layout"
	"anlagerisiko/stresstest"
)

// IsWorkbook tells one of our workbooks from an export. Its sheet Stammdaten has our labels one below the other, while
// an export's sheet of that name is a list, which has them at most in its header.
func IsWorkbook(data []byte) bool {
	opened, err := grid.Open(data)
	if err != nil {
		return false
	}
	sheet := func(wanted *layout.Sheet) int {
		return slices.IndexFunc(opened.Sheets, func(name string) bool {
			return sheetNamed(stresstest.LatestMethod, name) == wanted
		})
	}
	company := sheet(layout.CompanySheet)
	if company < 0 || isAuditWorkbook(opened.Sheets) {
		return false
	}
	g, err := opened.Grid(company)
	if err != nil {
		return true // reading it says what is wrong
	}
	// An export's cover sheet may give the company, the date and the unit too, but it has no balance sheet.
	needed := 4
	if sheet(layout.BalanceSheet) >= 0 {
		needed = 2
	}
	return labelledRows(g) >= needed
}

func labelledRows(g *grid.Grid) (count int) {
	labels := layout.CompanySheet.In(stresstest.LatestMethod)
	for _, row := range g.Rows {
		if slices.ContainsFunc(row.Cells, func(cell grid.Cell) bool {
			field, _ := labels.Named(cell.Text)
			return field != nil
		}) {
			count++
		}
	}
	return count
}

// isAuditWorkbook knows our own output, which repeats the sheet Stammdaten.
func isAuditWorkbook(sheets []string) bool {
	return slices.Contains(sheets, "Abgleich") && slices.Contains(sheets, "Fortschreibung") ||
		slices.Contains(sheets, "Comparison") && slices.Contains(sheets, "Roll-forward")
}
