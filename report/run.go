package report

import (
	"slices"
	"sync"

	"anlagerisiko/internal/document/doc"
	"anlagerisiko/internal/document/dom"
	"anlagerisiko/internal/document/part"
	"anlagerisiko/internal/files/outdir"
	"anlagerisiko/internal/files/record"
	"anlagerisiko/internal/files/source"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/report/internal/audit"
	"anlagerisiko/report/internal/section"
	"anlagerisiko/stresstest"
)

// Run is a finished calculation and all that it rests on.
type Run struct {
	Result       *stresstest.Result
	Analysis     *stresstest.Analysis
	Builtin      stresstest.Parameters // the parameter set before the user's changes
	Section      string                // its number in the Erläuterungsbericht; may be empty
	Assessment   string                // the actuary's own text, in Markdown
	Previous     *record.Head          // nil without a comparison
	Annexes      []Annex
	Warnings     []diag.Warning
	Inputs       []source.File
	WordTemplate WordTemplate // nil for the built-in look

	Head          *record.Head // what ergebnis.json stores; if it is nil, it is made from the fields above
	Parts         []part.Part  // of the further sections, whose figures the Head has
	PreviousParts []part.Part  // those of Previous

	preview *dom.Node // may be nil
}

// Preview makes Files also render the report for the web page, into the node. A nil node asks for nothing.
func (r *Run) Preview(into *dom.Node) { r.preview = into }

// Files renders the whole run folder: the report, ergebnis.json, the audit workbook and the copies of the inputs.
func (r *Run) Files(w *wording.Wording) ([]outdir.File, error) {
	return r.In(w).filesAndPreview(r.preview)
}

// Gaps names the places where the report waits for the actuary's own words, in a sentence or two.
func (r *Run) Gaps(w *wording.Wording) []string { return r.content().Gaps(w) }

// In words the run, which must not change afterwards.
func (r *Run) In(w *wording.Wording) *Edition {
	head := r.Head
	if head == nil {
		head = r.record(w)
	}
	var sheets []part.Sheet
	for _, p := range r.Parts {
		sheets = append(sheets, p.Sheets...)
	}
	sheets = append(sheets, audit.Notes(head)...)
	e := &Edition{
		words: w, house: r.WordTemplate,
		document: sync.OnceValues(func() (doc.Document, error) { return r.content().Compose(head, w) }),
		beside: []besideFile{
			{record.FileName, func() ([]byte, error) { return head.Marshal(r.Result) }},
			{"pruefmappe.xlsx", func() ([]byte, error) { return audit.Workbook(r.Result, w, sheets...) }},
		},
	}
	for _, in := range r.Inputs {
		e.beside = append(e.beside, ready(record.InputFolder+"/"+in.Name, in.Data))
	}
	return e
}

// parts are those of the sections, and then the annexes.
func (r *Run) parts() []part.Part {
	parts := slices.Clone(r.Parts)
	for _, a := range r.Annexes {
		parts = append(parts, a.Part())
	}
	return parts
}

// record is the Head for a caller that gave none.
func (r *Run) record(w *wording.Wording) *record.Head {
	head := record.New(r.Result, r.Analysis)
	part.Store(head, r.parts())
	head.Caveats = record.Caveats(r.Result, r.Analysis, part.AnyMissesTarget(r.parts()))
	head.Describe(&r.Builtin, r.Inputs, r.Warnings, w)
	if r.Previous != nil {
		head.Bridge = head.BridgeFrom(r.Previous)
	}
	return head
}

func (r *Run) content() section.Content {
	return section.Content{
		Result: r.Result, Analysis: r.Analysis, Previous: r.Previous, PreviousParts: r.PreviousParts,
		Numbered: r.Section, OwnAssessment: r.Assessment, Warnings: r.Warnings, Parts: r.parts(),
	}
}
