package facts

import (
	"fmt"
	"slices"
	"strings"

	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/workbook/layout"
	"anlagerisiko/stresstest"
)

// CellOf names the cell that a value of a position, or of a fund's part, was read from.
func (f *Facts) CellOf(s *stresstest.Security, field *layout.Field) diag.Place {
	for _, supply := range s.Supplied {
		if supply.Column == stresstest.Column(field.Name) && !supply.Derived {
			return f.CellIn(supply.Origin, field)
		}
	}
	return f.CellIn(s.Origin, field)
}

// CellIn names a field's cell in a row of any list. It names the row's first cell if the list lacks that column.
func (f *Facts) CellIn(row stresstest.Origin, field *layout.Field) diag.Place {
	if row.Sheet == "" {
		return diag.Place(fmt.Sprintf("%s:%d", row.File, row.Row))
	}
	column, name := "A", stresstest.Column(field.Name)
	hasColumn := func(t stresstest.Source) bool {
		return t.File == row.File && t.Sheet == row.Sheet && t.Columns[name] != ""
	}
	if i := slices.IndexFunc(f.Tables, hasColumn); i >= 0 {
		column, _, _ = strings.Cut(f.Tables[i].Columns[name], ",")
	}
	cell := fmt.Sprintf("%s!%s%d", row.Sheet, column, row.Row)
	if row.File != "" {
		cell = row.File + ": " + cell
	}
	return diag.Place(cell)
}
