package start

import (
	"slices"
	"strings"

	"anlagerisiko/inputs/internal/grid"
	"anlagerisiko/inputs/internal/typed"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/workbook/bookfile"
	"anlagerisiko/internal/workbook/layout"
)

// balance is the printed balance sheet among the files, whole or in its two sides.
type balance struct {
	copies              []bookfile.Copy
	assets, liabilities bool
}

// take tells whether the grid is a balance sheet or one side of it, and copies it unless that side is there already.
func (b *balance) take(t *found, log *diag.Log) bool {
	const mostRows, mostColumns = 1000, 100
	rows := t.grid.Rows
	if len(rows) == 0 || rows[len(rows)-1].Number > mostRows {
		return false
	}
	var lines []*layout.Field
	for _, row := range rows {
		for _, cell := range row.Cells {
			// A line pasted from a PDF has its amounts behind its label.
			label := layout.Unnumbered(strings.TrimRight(cell.Text, "0123456789.,- "))
			if line, exact := layout.FindLine(label); exact && cell.Column < mostColumns {
				lines = append(lines, line.Target)
			}
		}
	}
	has := func(field *layout.Field) bool { return slices.Contains(lines, field) }
	liabilities := has(layout.Equity) && has(layout.ActuarialReserve)
	assets := has(layout.Investments) && (liabilities || has(layout.OtherAssets) || has(layout.Intangibles))
	name := layout.BalanceSheet.Name
	switch {
	case !assets && !liabilities:
		return false
	case assets && b.assets || liabilities && b.liabilities:
		log.Warn(t.place(), "start_balance_spare")
		return true
	case !liabilities:
		name = "Aktiva"
	case !assets:
		name = "Passiva"
	}
	b.assets, b.liabilities = b.assets || assets, b.liabilities || liabilities
	b.copies = append(b.copies, bookfile.Copy{Name: name, Rows: cellsOf(t.grid, mostColumns)})
	log.Warn(t.place(), "start_balance", diag.Text("name", name))
	return true
}

func cellsOf(g *grid.Grid, mostColumns int32) [][]any {
	rows := make([][]any, g.Rows[len(g.Rows)-1].Number)
	for _, row := range g.Rows {
		cells := make([]any, min(row.Cells[len(row.Cells)-1].Column+1, mostColumns))
		for _, cell := range row.Cells {
			if cell.Column < mostColumns {
				cells[cell.Column] = valueOf(cell, g)
			}
		}
		rows[row.Number-1] = cells
	}
	return rows
}

func valueOf(cell grid.Cell, g *grid.Grid) any {
	if day, err := typed.DateOfNumber(cell.Number, g.Dates1904); cell.Kind == grid.Date && err == nil {
		return day
	}
	switch {
	case cell.Kind == grid.NoResult: // it must not pass as empty
		return "#NV"
	case cell.Numeric():
		return cell.Number
	}
	return cell.Text
}
