package report

import (
	"sync"

	"anlagerisiko/internal/document/doc"
	"anlagerisiko/internal/document/dom"
	"anlagerisiko/internal/document/part"
	"anlagerisiko/internal/files/outdir"
	"anlagerisiko/internal/files/record"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/report/internal/trend"
)

// Trend is the runs of one company, sorted by date. It has at least one.
type Trend []*record.Head

// Files renders the quarterly risk report, and its table for Excel.
func (t Trend) Files(w *wording.Wording) ([]outdir.File, error) { return t.In(w, nil, nil).Files() }

// FilesAndPreview is Files with a house template, which may be nil. It also renders the document for the web page
// into the node unless that is nil.
func (t Trend) FilesAndPreview(w *wording.Wording, house WordTemplate, into *dom.Node) ([]outdir.File, error) {
	return t.In(w, house, nil).filesAndPreview(into)
}

// In words the trend. Without a Restorer, it leaves out the further sections.
func (t Trend) In(w *wording.Wording, house WordTemplate, restore part.Restorer) *Edition {
	series := trend.Series{Runs: t, Restore: restore}
	return &Edition{
		words: w, house: house,
		document: sync.OnceValues(func() (doc.Document, error) { return series.Compose(w) }),
		beside:   []besideFile{{"trend.xlsx", func() ([]byte, error) { return series.Workbook(w) }}},
	}
}
