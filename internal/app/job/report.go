package job

import (
	"context"

	"anlagerisiko/inputs"
	"anlagerisiko/internal/files/record"
	"anlagerisiko/internal/files/source"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/report"
	"anlagerisiko/stresstest"
)

// Report is a finished run of the main job.
type Report struct {
	Outcome
	Folder Folder
	Run    *report.Run // the figures, their summary and the gaps in the text; nil after an error
}

// Report runs the stress test and the annexes, and renders the run folder.
func (j Job) Report(ctx context.Context) (*Report, error) { return j.start().run(ctx) }

func (s *session) run(ctx context.Context) (*Report, error) {
	r := &Report{}
	defer func() { r.Outcome = s.outcome() }()
	in, err := s.readAll(ctx)
	if err != nil {
		return r, err
	}
	run, err := s.calculate(ctx, in)
	if err != nil {
		return r, err
	}
	s.begin(Writing)
	words, err := s.words(in)
	if err != nil {
		return r, err
	}
	run.Preview(s.Preview)
	files, err := run.Files(words)
	if err != nil {
		return r, err
	}
	r.Run, r.Folder = run, Folder{Job: record.Job, Name: record.Job + "-" + record.Day(s.asOf).String(),
		Contents: files}
	return r, ctx.Err()
}

func (s *session) calculate(ctx context.Context, in *input) (*report.Run, error) {
	s.begin(Stressing)
	run := &report.Run{
		Result: stresstest.Run(in.book, in.config.Parameters), Previous: in.previous,
		Builtin: in.config.Builtin, Section: in.config.Section, Assessment: in.config.Assessment,
		WordTemplate: in.house,
		Warnings:     s.log.Warnings, Inputs: s.files.Files(),
	}
	var err error
	if run.Analysis, err = run.Result.Analyse(ctx); err != nil {
		return nil, err
	}
	for _, simulate := range in.annexes {
		annex, err := simulate(ctx)
		if err != nil {
			return nil, err
		}
		run.Annexes = append(run.Annexes, annex)
	}
	return run, ctx.Err()
}

// TrendJob is the stem of the names of a trend's files.
const TrendJob = "trend"

// Trend is several runs side by side.
type Trend struct {
	Outcome
	Folder Folder
	Runs   report.Trend // sorted by date; empty after an error
}

// Trend renders the quarterly risk report from runs of one company, each given by its folder or its ergebnis.json.
// Of the job's files it uses the config, for the company's own wording and its Word template.
func (j Job) Trend(ctx context.Context, runs ...string) (*Trend, error) {
	j.Book = ""
	s, t := j.start(), &Trend{}
	defer func() { t.Outcome = s.outcome() }()
	var results []source.File
	for _, location := range runs {
		if file := s.openResult(location); file != nil {
			results = append(results, *file)
		}
	}
	series := report.Trend(inputs.ReadSeries(results, &s.log))
	if len(series) == 0 && s.log.Failures() == 0 {
		s.log.Fail("", diag.New("no_runs"))
	}
	in := s.readCompany()
	if err := s.log.Err(); err != nil {
		return t, err
	}
	latest := series[len(series)-1]
	s.company, s.asOf = latest.Company, latest.AsOf.Time()
	s.begin(Writing)
	words, err := s.words(in)
	if err != nil {
		return t, err
	}
	files, err := series.FilesAndPreview(words, in.house, s.Preview)
	if err != nil {
		return t, err
	}
	t.Runs, t.Folder = series, Folder{Job: TrendJob, Name: TrendJob + "-" + latest.AsOf.String(), Contents: files}
	return t, ctx.Err()
}
