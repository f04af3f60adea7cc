package report

import (
	"anlagerisiko/internal/document/doc"
	"anlagerisiko/internal/files/outdir"
	"anlagerisiko/internal/files/record"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/report/internal/trend"
)

// Trend is the runs of one company, sorted by date. It has at least one.
type Trend []*record.Head

// Files renders the quarterly risk report, and its table for Excel.
func (t Trend) Files(w *wording.Wording) ([]outdir.File, error) { return t.files(w, nil, nil) }

// files shows the composed document to a further renderer, which may be nil.
func (t Trend) files(w *wording.Wording, house WordTemplate, preview func(doc.Document) error) ([]outdir.File, error) {
	document, err := trend.Compose(t, w)
	if err != nil {
		return nil, err
	}
	files, err := publish(document, house, preview)
	if err != nil {
		return nil, err
	}
	table, err := trend.Workbook(t, w)
	return append(files, outdir.File{Name: document.Name + ".xlsx", Data: table}), err
}
