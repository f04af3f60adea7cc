package assetdoc

import (
	"strings"

	"anlagerisiko/internal/document/doc"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/report/internal/terminal"
	"anlagerisiko/stresstest/portfolio"
)

// Terminal is a summary for the terminal.
type Terminal struct {
	*wording.Wording
	Out strings.Builder
}

// Line writes a phrase as a line.
func (t *Terminal) Line(key wording.Key, args ...wording.Args) {
	t.Out.WriteString(t.Text(key, args...) + "\n")
}

// Say writes sentences as a line, unless there are none.
func (t *Terminal) Say(text doc.Text) {
	if len(text) > 0 {
		t.Out.WriteString(text.String() + "\n")
	}
}

// Row is a phrase with the cells that follow it.
func (t *Terminal) Row(label wording.Key, cells ...string) []string {
	return append([]string{t.Text(label)}, cells...)
}

// Table writes rows after an empty line, the first column aligned on the left and the others on the right.
func (t *Terminal) Table(rows ...[]string) { t.Out.WriteString("\n" + terminal.Table(rows, 2)) }

// Euros writes an amount without its unit.
func (t *Terminal) Euros(amount portfolio.EUR) string { return t.Number(float64(amount), 0) }

// Rate writes a fraction.
func (t *Terminal) Rate(x float64) string { return t.Percent(x, 2) }

// Allocation shows which assets stand for the parts of a workbook, which may be nil, and ends the tables.
func (t *Terminal) Allocation(a *portfolio.Allocation) {
	if a != nil {
		rows := [][]string{t.Row("model_summary.workbook", t.Text("model_summary.book"),
			t.Text("model_summary.counted"), t.Text("model_summary.modelled_as"))}
		for _, s := range a.Stocks {
			rows = append(rows, []string{string(s.Group), t.Euros(s.Book), t.Euros(s.Counted),
				strings.Join(s.Assets, ", ")})
		}
		t.Table(rows...)
	}
	t.Out.WriteString("\n")
}
