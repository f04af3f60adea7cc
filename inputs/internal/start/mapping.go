package start

import (
	"slices"
	"strings"

	"anlagerisiko/inputs/internal/grid"
	"anlagerisiko/inputs/internal/table"
	"anlagerisiko/inputs/internal/typed"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/messages/locale"
	"anlagerisiko/internal/workbook/layout"
	"anlagerisiko/stresstest"
)

// unknownNames are the rows of Zuordnung: the unknown headers, and then the unknown codes by their column.
func (s *starter) unknownNames() (rows []layout.Row) {
	const mostCodes = 200
	seen, suggested := map[[2]string]bool{}, 0
	add := func(t *found, area, name, suggestion, sample string) {
		if key := [2]string{area, strings.ToLower(name)}; !seen[key] {
			seen[key] = true
			row := layout.Row{layout.Area.Name: area, layout.OwnName.Name: name, layout.SampleText.Name: sample,
				layout.FoundIn.Name: string(t.place())}
			if rows = append(rows, row); suggestion != "" {
				row[layout.Suggestion.Name] = suggestion
				suggested++
			}
		}
	}
	sources := slices.DeleteFunc(slices.Clone(s.tables), func(t *found) bool {
		return t.role == stresstest.HoldingSource
	})
	for _, t := range sources {
		for _, c := range t.columns {
			if c.Field == nil && !c.Template {
				add(t, layout.ColumnArea, c.Header, c.suggestion(), c.sample(t.grid))
			}
		}
	}
	for _, field := range layout.ListedFields {
		first := len(rows)
		for _, t := range sources {
			for _, code := range t.unknownCodes(field) {
				if len(rows) == first+mostCodes {
					s.log.Warn(t.place(), "start_many_codes", diag.Text("name", field.Name),
						diag.Count("count", mostCodes))
					break
				}
				add(t, field.Name, code.String(), suggestWord(field, code.String()), t.exampleOf(code))
			}
		}
	}
	if len(rows) > 0 {
		s.log.Warn("", "start_mapping", diag.Count("count", len(rows)), diag.Count("suggested", suggested))
	}
	return rows
}

func (c column) suggestion() string {
	if c.suggested == nil {
		return ""
	}
	return c.suggested.Name
}

// sample has the first few values that differ.
func (c column) sample(g *grid.Grid) string {
	var values []string
	for _, cell := range c.Cells {
		text := cell.String()
		if day, err := typed.DateOfNumber(cell.Number, g.Dates1904); cell.Kind == grid.Date && err == nil {
			text = day.Format("02.01.2006")
		} else if cell.Numeric() {
			text = locale.German.Short(cell.Number, 4)
		}
		if text = table.Shorten(text); !slices.Contains(values, text) {
			if values = append(values, text); len(values) == 3 {
				break
			}
		}
	}
	return strings.Join(values, "; ")
}

// code is an unknown value with the row in which it first stands.
type code struct {
	grid.Cell
	row int
}

func (t *found) unknownCodes(field *layout.Field) (codes []code) {
	seen := map[string]bool{}
	for _, c := range t.columns {
		for i, cell := range c.Cells {
			if text := cell.String(); c.meant() == field && !seen[text] && cell.Kind < grid.Failure {
				seen[text] = true
				if _, known := field.Choice(text); !known {
					codes = append(codes, code{cell, c.Rows[i]})
				}
			}
		}
	}
	return codes
}

// exampleOf names a position that has the code.
func (t *found) exampleOf(of code) string {
	for _, field := range []*layout.Field{layout.Name, layout.ID, layout.ISIN} {
		for _, c := range t.columns {
			if i, found := slices.BinarySearch(c.Rows, of.row); found && c.meant() == field {
				return table.Shorten(c.Cells[i].String())
			}
		}
	}
	return ""
}
