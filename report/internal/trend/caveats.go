package trend

import (
	"slices"

	"anlagerisiko/internal/document/doc"
	"anlagerisiko/internal/files/record"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/report/internal/recap"
)

// caveats has a row for each point that some run's first page made. The items that a result rests on come last.
func (w *writer) caveats() {
	runs, cut := w.last(tableDates)
	t := w.dateColumns(w.Table("trend.caveats_table").Texts("report_column.caveat"), runs)
	var supports []doc.Row
	rows := map[string][]string{}
	for x, h := range runs {
		for _, p := range slices.Backward(w.points(h)) { // of several doubts the largest comes first, and so stays
			if p.Kind == "" {
				continue
			}
			label, block := p.Name, &supports
			if p.Kind != recap.RestsOn {
				label, block = w.Text("trend_caveat."+wording.Key(p.Kind)), &t.Rows
			}
			if rows[label] == nil {
				rows[label] = append([]string{label}, w.blanks(runs)...)
				*block = slices.Insert(*block, 0, doc.Row{Cells: rows[label]})
			}
			rows[label][1+x] = w.Amount(p.Amount)
			if p.Amount == 0 {
				rows[label][1+x] = w.Text("common.yes")
			}
		}
	}
	if len(supports) > 0 {
		t.Line(doc.Subhead, "trend_caveat.rests")
		t.Rows = append(t.Rows, supports...)
	}
	if len(t.Rows) > 0 {
		w.Section("trend.caveats", func() {
			t.Done(w.If(slices.ContainsFunc(runs, func(h *record.Head) bool { return !recap.Gauged(h) }),
				"compared.unknown_note"), cut)
		})
	}
}

// blanks are the cells of runs that did not make a point. An old result cannot tell.
func (w *writer) blanks(runs []*record.Head) []string {
	cells := slices.Repeat([]string{"–"}, len(runs))
	for x, h := range runs {
		if !recap.Gauged(h) {
			cells[x] = w.Text("compared.unknown")
		}
	}
	return cells
}
