package assetdoc

import (
	"fmt"
	"strings"

	"anlagerisiko/internal/messages/locale"
	"anlagerisiko/report/internal/terminal"
	"anlagerisiko/stresstest/portfolio"
)

// Terminal is a summary for the terminal, in English.
type Terminal struct{ strings.Builder }

// Line writes a line of text.
func (t *Terminal) Line(format string, args ...any) { fmt.Fprintf(t, format+"\n", args...) }

// Table writes rows after an empty line, the first column aligned on the left and the others on the right.
func (t *Terminal) Table(rows [][]string) {
	t.WriteString("\n" + terminal.Table(rows, 2))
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
