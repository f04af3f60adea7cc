package main

import (
	"context"
	"io"

	"anlagerisiko/cmd/anlagerisiko/internal/progress"
	"anlagerisiko/inputs"
	"anlagerisiko/internal/files/outdir"
	"anlagerisiko/internal/files/source"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/messages/locale"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/report"
	"anlagerisiko/stresstest"
)

// job is the main job, as report runs it from the disk and verify from a run folder.
type job struct {
	files                  source.Set
	book, config, previous string // paths; the last two may be empty
	language               locale.Language
	method                 stresstest.Method // in place of the config's, if given
	log                    diag.Log
}

// calculate goes from the input files to the output files, and writes nothing but progress.
// Problems in the inputs are in the job's log afterwards; the error is then the log's.
func (j *job) calculate(ctx context.Context, stderr io.Writer) (*report.Run, []outdir.File, error) {
	bar := progress.Start(stderr, "reading", 2)
	defer bar.Close()
	in := readBook(&j.files, j.book, j.config, j.method, &j.log)
	run := &report.Run{Builtin: in.config.Builtin, Section: in.config.Section, Assessment: in.config.Assessment}
	if file := open(&j.files, source.Previous, j.previous, &j.log); file != nil {
		run.Previous = inputs.ReadPrevious(*file, &in.book.Company, &j.log)
	}
	if err := j.log.Err(); err != nil {
		return nil, nil, err
	}

	bar.Next("stress test")
	run.Result = stresstest.Run(&in.book, in.config.Parameters)
	var err error
	if run.Analysis, err = run.Result.Analyse(ctx); err != nil {
		return nil, nil, err
	}
	bar.Close()
	if run.Annexes, err = j.annexes(ctx, &in, stderr); err != nil {
		return nil, nil, err
	}

	bar = progress.Start(stderr, "writing", 1)
	defer bar.Close()
	run.Warnings, run.Inputs = j.log.Warnings, j.files.Files()
	words, err := wording.Load(j.language, in.config.Phrases[j.language])
	if err != nil {
		return nil, nil, err
	}
	outputs, err := run.Files(words)
	return run, outputs, err
}

// annexes runs the models that the config names. It goes on after a bad model file, to show the problems of all.
func (j *job) annexes(ctx context.Context, in *loaded, stderr io.Writer) ([]report.Annex, error) {
	var annexes []report.Annex
	for _, model := range []struct {
		file *source.File
		run  modelRun
	}{{in.config.Annexes.Shortfall, runShortfall}, {in.config.Annexes.VaR, runVaR}, {in.config.Annexes.ALM, runALM}} {
		if model.file == nil {
			continue
		}
		annex, err := model.run(ctx, modelInput{files: &j.files, file: *model.file, book: &in.book, log: &j.log, stderr: stderr})
		if err != nil && j.log.Err() == nil {
			return nil, err
		}
		annexes = append(annexes, annex)
	}
	return annexes, j.log.Err()
}
