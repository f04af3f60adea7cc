package job

import (
	"cmp"
	"context"

	"anlagerisiko/internal/app/asread"
	"anlagerisiko/internal/check"
	"anlagerisiko/internal/document/dom"
	"anlagerisiko/internal/document/owntext"
	"anlagerisiko/internal/document/part"
	"anlagerisiko/internal/files/outdir"
	"anlagerisiko/internal/files/record"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/report"
	"anlagerisiko/stresstest"
)

// Calculation is all the figures of the main job, before any document is rendered.
type Calculation struct {
	Outcome
	Head *record.Head // what ergebnis.json stores, but for the positions; nil after an error
	Run  *report.Run  // the results, their summary and the gaps in the text; nil after an error

	session *session
	values  *asread.Values
	edition *report.Edition
}

// Calculate runs the stress test and the further sections.
func (j Job) Calculate(ctx context.Context) (*Calculation, error) { return j.start().calculate(ctx) }

func (s *session) calculate(ctx context.Context) (*Calculation, error) {
	c := &Calculation{session: s}
	defer func() { c.Outcome = s.outcome() }()
	in, err := s.readAll(ctx)
	if err != nil {
		return c, err
	}
	s.begin(Stressing)
	run := &report.Run{
		Result: stresstest.Run(in.book, in.config.Parameters), Previous: in.previous, PreviousParts: in.previousParts,
		Builtin: in.config.Builtin, Section: in.config.Section, Assessment: in.config.Assessment,
		WordTemplate: in.house, Inputs: s.inputs(),
	}
	checks := s.runChecks(in, run.Result)
	run.Analysis, err = run.Result.Analyse(ctx)
	if err != nil {
		return c, err
	}
	run.Parts, err = computeSections(ctx, in.sections, run.Result)
	if err != nil {
		return c, err
	}
	run.Warnings = s.log.Warnings
	words, err := s.words(in)
	if err != nil {
		return c, err
	}
	run.Head = newRecord(run, checks, words)
	c.Head, c.Run, c.values, c.edition = run.Head, run, in.values, run.In(words)
	return c, nil
}

// newRecord gathers what ergebnis.json stores. It needs the wording only for the sentences of the warnings.
func newRecord(run *report.Run, checks check.Outcome, words *wording.Wording) *record.Head {
	head := record.New(run.Result, run.Analysis)
	part.Store(head, run.Parts)
	head.Caveats = record.Caveats(run.Result, run.Analysis, part.AnyMissesTarget(run.Parts))
	head.Checks, head.Rules, head.TypedFigures = checks.Checks, checks.Rules, checks.TypedFigures
	head.Assessment = owntext.Fingerprint(run.Result.Book, run.Assessment)
	head.Describe(&run.Builtin, run.Inputs, run.Warnings, words)
	if run.Previous != nil {
		head.Bridge = head.BridgeFrom(run.Previous)
	}
	return head
}

// Preview renders the report for the web page, with the charts that it shows. It is quick beside Folder.
func (c *Calculation) Preview() (page dom.Node, charts []outdir.File, err error) {
	return c.edition.Preview()
}

// Folder renders the run folder of a calculation that had no error.
func (c *Calculation) Folder() (Folder, error) {
	// The values are packed while the documents are rendered.
	packed := make(chan []byte, 1)
	go func() { packed <- c.values.Marshal() }()
	folder, err := c.session.render(c.edition, record.Job, record.Job+"-"+c.Head.AsOf.String())
	if err != nil {
		return Folder{}, err
	}
	folder.Contents = append(folder.Contents, outdir.File{Name: valuesName, Data: <-packed})
	return folder, nil
}

// Report is a finished run of the main job.
type Report struct {
	Outcome
	Folder Folder
	Run    *report.Run // as in Calculation
}

// Report is Calculate and Folder in one step.
func (j Job) Report(ctx context.Context) (*Report, error) {
	c, err := j.Calculate(ctx)
	if err != nil {
		return &Report{Outcome: c.Outcome}, err
	}
	folder, err := c.Folder()
	return &Report{Outcome: c.Outcome, Folder: folder, Run: c.Run}, cmp.Or(err, ctx.Err())
}
