package report

import (
	"slices"
	"sync"

	"golang.org/x/sync/errgroup"

	"anlagerisiko/internal/document/compose"
	"anlagerisiko/internal/document/doc"
	"anlagerisiko/internal/document/dom"
	"anlagerisiko/internal/document/part"
	"anlagerisiko/internal/files/outdir"
	"anlagerisiko/internal/files/record"
	"anlagerisiko/internal/files/source"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/report/internal/audit"
	"anlagerisiko/report/internal/chart"
	"anlagerisiko/report/internal/preview"
	"anlagerisiko/report/internal/prose"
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

	Head  *record.Head // what ergebnis.json stores; if it is nil, it is made from the fields above
	Parts []part.Part  // of the further sections, whose figures the Head has

	preview func(doc.Document) error // a further renderer, which gets the composed document; may be nil
}

// Files renders the whole run folder: the report, ergebnis.json, the audit workbook and the copies of the inputs.
func (r *Run) Files(w *wording.Wording) ([]outdir.File, error) { return r.In(w).Files() }

// Gaps names the places where the report waits for the actuary's own words, in a sentence or two.
func (r *Run) Gaps(w *wording.Wording) []string { return r.survey().Gaps(w) }

// Edition is a run in one wording. Its document is composed once, when it is first needed.
type Edition struct {
	run      *Run
	words    *wording.Wording
	head     *record.Head
	document func() (doc.Document, error)
}

// In words the run, which must not change afterwards.
func (r *Run) In(w *wording.Wording) *Edition {
	e := &Edition{run: r, words: w, head: r.Head}
	if e.head == nil {
		e.head = r.record(w)
	}
	e.document = sync.OnceValues(func() (doc.Document, error) { return r.survey().Compose(e.head, w) })
	return e
}

// Preview renders the report for the web page, with the charts that it shows, and nothing else.
func (e *Edition) Preview() (page dom.Node, charts []outdir.File, err error) {
	document, err := e.document()
	if err != nil {
		return page, nil, err
	}
	for _, block := range document.Blocks {
		if figure, ok := block.(doc.Figure); ok {
			svg, err := chart.New(figure.Chart).SVG()
			if err != nil {
				return page, nil, err
			}
			charts = append(charts, outdir.File{Name: document.FileName(figure), Data: svg})
		}
	}
	return preview.Render(document), charts, nil
}

// Files is Run.Files.
func (e *Edition) Files() ([]outdir.File, error) {
	r := e.run
	var documents []outdir.File
	result, workbook := outdir.File{Name: record.FileName}, outdir.File{Name: "pruefmappe.xlsx"}
	var writers errgroup.Group
	writers.Go(func() (err error) {
		workbook.Data, err = audit.Workbook(r.Result, e.words)
		return err
	})
	writers.Go(func() (err error) {
		result.Data, err = e.head.Marshal(r.Result)
		return err
	})
	writers.Go(func() error {
		document, err := e.document()
		if err == nil {
			documents, err = publish(document, r.WordTemplate, r.preview)
		}
		return err
	})
	if err := writers.Wait(); err != nil {
		return nil, err
	}
	files := slices.Concat(documents, []outdir.File{result, workbook})
	for _, in := range r.Inputs {
		files = append(files, outdir.File{Name: record.InputFolder + "/" + in.Name, Data: in.Data})
	}
	return files, e.words.Err()
}

// publish renders a document, and shows it to the preview if there is one.
func publish(d doc.Document, house WordTemplate, preview func(doc.Document) error) ([]outdir.File, error) {
	if preview != nil {
		if err := preview(d); err != nil {
			return nil, err
		}
	}
	return house.render(d)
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

func (r *Run) survey() *section.Survey {
	c := section.Content{
		Result: r.Result, Analysis: r.Analysis, Previous: r.Previous,
		Numbered: r.Section, Assessment: prose.FromMarkdown(r.Assessment), Warnings: r.Warnings,
	}
	for _, p := range r.parts() {
		if text, ok := p.Text.(annexText); ok {
			c.Annexes = append(c.Annexes, section.Annex{Title: wording.Key(p.Name + ".title"),
				Write: func(b *compose.Builder) { text.write(b) }, Missed: text.missed})
		}
	}
	return section.New(c)
}
