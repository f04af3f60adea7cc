package table

import (
	"slices"
	"strings"

	"anlagerisiko/inputs/internal/grid"
	"anlagerisiko/inputs/internal/typed"
	"anlagerisiko/internal/workbook/layout"
)

// Surveyed is a column of a table that no one has explained yet.
type Surveyed struct {
	Header   string        // without the Stichtag, which changes each quarter
	Field    *layout.Field // nil if the header is not known
	Template bool          // it is one of the many columns of S.06.02 or of a Tripartite Template
	Cells    []grid.Cell   // those that are filled, totals aside
	Rows     []int         // of the cells
}

// Survey lists the columns of a table whose headers may all be unknown, by the names of a sheet. It records nothing,
// and gives nothing if the grid has no table.
func (f *File) Survey(g *grid.Grid, sheet *layout.Sheet) (columns []Surveyed) {
	header := widestWords(g)
	if known, _ := f.findHeader(sheet, g); known >= 0 &&
		(header < 0 || 2*len(g.Rows[known].Cells) >= len(g.Rows[header].Cells)) {
		header = known
	}
	if header < 0 {
		return nil
	}
	file := *f
	for _, cell := range g.Rows[header].Cells {
		if match := dated.FindStringSubmatch(cell.Text); match != nil {
			if day, err := typed.ParseDate(match[2]); err == nil && day.After(file.AsOf) {
				file.AsOf = day
			}
		}
	}
	l := &List{file: &file, sheet: sheet, grid: g, partial: true, titles: g.Rows[:header]}
	rows := slices.DeleteFunc(slices.Clone(g.Rows[l.readHeader(header):]), l.looksLikeNoRecord)
	for _, c := range l.all {
		s := Surveyed{Header: c.header, Field: c.field, Template: l.isTemplateColumn(c)}
		if match := dated.FindStringSubmatch(c.header); match != nil {
			if day, err := typed.ParseDate(match[2]); err == nil && day.Equal(file.AsOf) {
				s.Header = match[1] + match[3]
			}
		}
		for _, row := range rows {
			if v := c.value(row); !v.Empty() {
				s.Cells, s.Rows = append(s.Cells, v.cell), append(s.Rows, row.Number)
			}
		}
		columns = append(columns, s)
	}
	return columns
}

// widestWords gives the first of the rows that have the most words and no number, or -1.
func widestWords(g *grid.Grid) int {
	header, most := -1, 1
	for i, row := range g.Rows[:min(max(0, len(g.Rows)-1), headerReach)] {
		isWords := func(c grid.Cell) bool {
			return c.Kind == grid.Text && !isNumber(c) && strings.Trim(c.Text, "-=_+ ") != ""
		}
		if len(row.Cells) > most && !slices.ContainsFunc(row.Cells, func(c grid.Cell) bool { return !isWords(c) }) {
			header, most = i, len(row.Cells)
		}
	}
	return header
}

// looksLikeNoRecord needs to know no column.
func (l *List) looksLikeNoRecord(row grid.Row) bool {
	first := row.Cells[0].Text
	of, total := CutTotal(first)
	return len(row.Cells) < 2 || surelyTotal.MatchString(first) || total && of == "" ||
		first != "" && strings.Trim(first, "* ") == "" ||
		l.repeatsTitle(row) || l.repeatsHeader(row)
}
