package report

import (
	"encoding/json"
	"slices"

	"golang.org/x/sync/errgroup"

	"anlagerisiko/internal/document/doc"
	"anlagerisiko/internal/files/outdir"
	"anlagerisiko/internal/files/record"
	"anlagerisiko/internal/files/source"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/report/internal/audit"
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

	preview func(doc.Document) error // a further renderer, which gets the composed document; may be nil
}

// Files renders the whole run folder: the report, ergebnis.json, the audit workbook and the copies of the inputs.
func (r *Run) Files(w *wording.Wording) ([]outdir.File, error) {
	survey := r.survey()
	head := r.record(survey, w)
	var documents []outdir.File
	result, workbook := outdir.File{Name: record.FileName}, outdir.File{Name: "pruefmappe.xlsx"}
	var writers errgroup.Group
	writers.Go(func() (err error) {
		workbook.Data, err = audit.Workbook(r.Result, w)
		return err
	})
	writers.Go(func() (err error) {
		result.Data, err = head.Marshal(r.Result)
		return err
	})
	writers.Go(func() error {
		document, err := survey.Compose(head, w)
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
	return files, w.Err()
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

// Gaps names the places where the report waits for the actuary's own words, in a sentence or two.
func (r *Run) Gaps(w *wording.Wording) []string { return r.survey().Gaps(w) }

func (r *Run) record(survey *section.Survey, w *wording.Wording) *record.Head {
	head := record.New(r.Result, r.Analysis)
	head.Caveats = survey.Caveats()
	head.Describe(&r.Builtin, r.Inputs, r.Warnings, w)
	if r.Previous != nil {
		head.Bridge = head.BridgeFrom(r.Previous)
	}
	head.Annexes = map[string]json.RawMessage{}
	for _, a := range r.Annexes {
		head.Annexes[a.name] = a.figures
	}
	return head
}

func (r *Run) survey() *section.Survey {
	c := section.Content{
		Result: r.Result, Analysis: r.Analysis, Previous: r.Previous,
		Numbered: r.Section, Assessment: prose.FromMarkdown(r.Assessment), Warnings: r.Warnings,
	}
	for _, a := range r.Annexes {
		c.Annexes = append(c.Annexes, section.Annex{Title: wording.Key(a.name + ".title"), Write: a.write,
			Missed: a.missed})
	}
	return section.New(c)
}
