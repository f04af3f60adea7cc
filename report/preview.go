package report

import (
	"anlagerisiko/internal/document/doc"
	"anlagerisiko/internal/document/dom"
	"anlagerisiko/internal/files/outdir"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/report/internal/preview"
)

// Preview makes Files also render the report for the web page, into the node. A nil node asks for nothing.
func (r *Run) Preview(into *dom.Node) { r.preview = previewInto(into) }

// FilesAndPreview is Files with a house template, which may be nil. It also renders the document for the web page
// into the node unless that is nil.
func (t Trend) FilesAndPreview(w *wording.Wording, house WordTemplate, into *dom.Node) ([]outdir.File, error) {
	return t.files(w, house, previewInto(into))
}

func previewInto(node *dom.Node) func(doc.Document) error {
	if node == nil {
		return nil
	}
	return func(d doc.Document) error {
		*node = preview.Render(d)
		return nil
	}
}
