package main

import (
	"cmp"
	"errors"
	"fmt"
	"path/filepath"
	"slices"

	"github.com/spf13/cobra"

	"anlagerisiko/inputs"
	"anlagerisiko/internal/files/source"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/messages/locale"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/report"
)

func init() { commands = append(commands, newTrend) }

func newTrend() *cobra.Command {
	var out, config string
	var language locale.Language
	cmd := &cobra.Command{
		Use:   "trend DIR...",
		Short: "Set several runs side by side, for the quarterly risk report",
		Long: `Reads the results of finished runs of one company, sorts them by date and writes trend.pdf, trend.md
and trend.xlsx: surplus, cover ratio, losses by risk and the bearable shocks over time.`,
		Example: `  anlagerisiko trend bericht-2025-06-30 bericht-2025-09-30 bericht-2025-12-31
  anlagerisiko trend bericht-* --out quartalsbericht`,
		Args: func(_ *cobra.Command, args []string) error {
			if len(args) == 0 || slices.Contains(args, "") {
				return errors.New("name the run folders")
			}
			return nil
		},
		ValidArgsFunction: folders,
		RunE: func(cmd *cobra.Command, args []string) error {
			var files source.Set
			var log diag.Log
			var results []source.File
			for _, dir := range expand(args) {
				if file := open(&files, source.Previous, resultPath(dir), &log); file != nil {
					results = append(results, *file)
				}
			}
			trend := report.Trend(inputs.ReadSeries(results, &log))
			own := readBook(&files, "", config, 0, &log).config.Phrases[language]
			if err := conclude(cmd.ErrOrStderr(), &log); err != nil {
				return err
			}
			words, err := wording.Load(language, own)
			if err != nil {
				return err
			}
			outputs, err := trend.Files(words)
			if err != nil {
				return err
			}
			dir := cmp.Or(out, "trend-"+trend[len(trend)-1].AsOf.String())
			if err := save(cmd.Context(), cmd.ErrOrStderr(), dir, "trend", outputs, &files); err != nil {
				return err
			}
			fmt.Fprint(cmd.OutOrStdout(), trend.Summary())
			return nil
		},
	}
	cmd.Flags().StringVar(&out, "out", "", "the `folder` to write into (default trend-<latest Stichtag>)")
	cmd.Flags().StringVar(&config, "config", "", "a TOML `file` that names the company's own wording")
	addLanguageFlag(cmd, &language)
	return cmd
}

// expand resolves wildcards, which the shells of Windows pass on as they are.
func expand(args []string) []string {
	var paths []string
	for _, arg := range args {
		if matches, _ := filepath.Glob(arg); len(matches) > 0 { // a bad pattern is a plain name
			paths = append(paths, matches...)
		} else {
			paths = append(paths, arg)
		}
	}
	return paths
}
