package main

import (
	"cmp"
	"context"
	"errors"
	"io"

	"github.com/spf13/cobra"

	"anlagerisiko/internal/files/source"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/messages/locale"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/report"
	"anlagerisiko/stresstest"
)

// modelInput is what a model is run on.
type modelInput struct {
	files  *source.Set
	file   source.File
	book   *stresstest.Book // nil without a workbook
	log    *diag.Log
	stderr io.Writer
}

// modelRun reads a model and computes it. For a bad model it returns in.log.Err().
type modelRun func(ctx context.Context, in modelInput) (report.Annex, error)

// modelJob is the command line of shortfall, var or alm.
type modelJob struct {
	json              bool
	out, book, config string
	language          locale.Language
}

// modelCommand gives a command the argument, the flags and the behaviour that all models share.
func modelCommand(cmd *cobra.Command, run modelRun) *cobra.Command {
	var job modelJob
	cmd.Use = cmd.Name() + " MODEL.toml"
	cmd.Args = exactlyOne("the model file")
	cmd.ValidArgsFunction = filesOfType("toml")
	flags := cmd.Flags()
	flags.BoolVar(&job.json, "json", false, "print the result as JSON in place of the summary")
	flags.StringVar(&job.out, "out", "", "write the result as PDF, Markdown and JSON into this `folder`")
	flags.StringVar(&job.book, "book", "", "take the portfolio from this `workbook`")
	flags.StringVar(&job.config, "config", "", "take the company's own column names, class names and wording from this `file`")
	addLanguageFlag(cmd, &job.language)
	cobra.CheckErr(errors.Join(cmd.MarkFlagDirname("out"), cmd.MarkFlagFilename("book", "xlsx", "xlsm"), cmd.MarkFlagFilename("config", "toml")))
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		return job.run(cmd, args[0], run)
	}
	return cmd
}

func (j *modelJob) run(cmd *cobra.Command, path string, run modelRun) error {
	in := modelInput{files: new(source.Set), log: new(diag.Log), stderr: cmd.ErrOrStderr()}
	file := open(in.files, source.Model, path, in.log)
	company := readBook(in.files, j.book, j.config, 0, in.log)
	if in.log.Err() != nil {
		// How a model is read depends on its workbook, so it has to wait for a sound one.
		return conclude(in.stderr, in.log)
	}
	in.file = *file
	if j.book != "" {
		in.book = &company.book
	}
	annex, err := run(cmd.Context(), in)
	if err := cmp.Or(conclude(in.stderr, in.log), err); err != nil {
		return err
	}
	if j.out != "" {
		words, err := wording.Load(j.language, company.config.Phrases[j.language])
		if err != nil {
			return err
		}
		outputs, err := annex.Files(words, in.log.Warnings)
		if err != nil {
			return err
		}
		if err := save(cmd.Context(), in.stderr, j.out, cmd.Name(), outputs, in.files); err != nil {
			return err
		}
	}
	if j.json {
		_, err = cmd.OutOrStdout().Write(annex.JSON())
	} else {
		_, err = io.WriteString(cmd.OutOrStdout(), forTerminal(annex.Summary()))
	}
	return err
}
