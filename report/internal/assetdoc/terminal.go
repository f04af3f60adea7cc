package assetdoc

import (
	"fmt"
	"strings"
	"unicode/utf8"

	"anlagerisiko/internal/locale"
	"anlagerisiko/stresstest/portfolio"
)

// Terminal is a summary for the terminal, in English.
type Terminal struct{ strings.Builder }

// Line writes a line of text.
func (t *Terminal) Line(format string, args ...any) { fmt.Fprintf(t, format+"\n", args...) }

// Table writes rows after an empty line, the first column aligned on the left and the others on the right.
func (t *Terminal) Table(rows [][]string) {
	var widths []int
	for _, row := range rows {
		for i, cell := range row {
			if i == len(widths) {
				widths = append(widths, 0)
			}
			widths[i] = max(widths[i], utf8.RuneCountInString(cell))
		}
	}
	t.Line("")
	for _, row := range rows {
		line := fmt.Sprintf("%-*s", widths[0], row[0])
		for i := 1; i < len(row); i++ {
			line += fmt.Sprintf("  %*s", widths[i], row[i])
		}
		t.Line("%s", strings.TrimRight(line, " "))
	}
}

// Allocation shows which assets stand for the parts of a workbook, which may be nil.
func (t *Terminal) Allocation(a *portfolio.Allocation) {
	if a == nil {
		return
	}
	rows := [][]string{{"From the workbook, in EUR", "book value", "counted value", "modelled as"}}
	for _, s := range a.Stocks {
		rows = append(rows, []string{
			string(s.Group), locale.English.Number(float64(s.Book), 0), locale.English.Number(float64(s.Counted), 0), strings.Join(s.Assets, ", "),
		})
	}
	t.Table(rows)
}

// Percent writes a fraction for the terminal.
func Percent(x float64) string { return locale.English.Percent(x, 2) }
