package report

import (
	"anlagerisiko/internal/files/outdir"
	"anlagerisiko/internal/files/record"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/report/internal/terminal"
	"anlagerisiko/report/internal/trend"
)

// Trend is the runs of one company, sorted by date. It has at least one.
type Trend []*record.Head

// Files renders the quarterly risk report, and its table for Excel.
func (t Trend) Files(w *wording.Wording) ([]outdir.File, error) {
	document, err := trend.Compose(t, w)
	if err != nil {
		return nil, err
	}
	files, err := render(document)
	if err != nil {
		return nil, err
	}
	table, err := trend.Workbook(t, w)
	return append(files, outdir.File{Name: document.Name + ".xlsx", Data: table}), err
}

// Summary is a line for each run, for the terminal.
func (t Trend) Summary() string {
	table := [][]string{{"surplus in EUR", "base", "memory", "minimal", "verdict"}}
	for _, h := range t {
		s := h.Scenarios
		table = append(table, []string{h.AsOf.String(), cents(s.Base.Surplus), cents(s.Memory.Surplus), cents(s.Minimal.Surplus), verdict(h)})
	}
	return printable(t[len(t)-1].Company) + "\n\n" + terminal.Table(table, 3)
}
