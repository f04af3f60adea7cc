package main

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"anlagerisiko/internal/files/record"
	"anlagerisiko/stresstest"
)

func init() { commands = append(commands, newReport) }

// failOn is the value of --fail-on: the scenario that has to pass, or empty.
type failOn string

const (
	failOnBase   failOn = "base"
	failOnMemory failOn = "memory"
)

func (f *failOn) String() string { return string(*f) }
func (f *failOn) Type() string   { return "base|memory" }

func (f *failOn) Set(value string) error {
	if *f = failOn(strings.ToLower(value)); *f != failOnBase && *f != failOnMemory {
		return errors.New("use base or memory")
	}
	return nil
}

func (f *failOn) check(r *stresstest.Result) error {
	if *f == failOnBase && r.Base.Outcome != stresstest.Passed || *f == failOnMemory && r.Memory.Outcome != stresstest.Passed {
		return finding{fmt.Errorf("the %s scenario is not passed (--fail-on %[1]s)", *f)}
	}
	return nil
}

func newReport() *cobra.Command {
	var j job
	var out string
	var mustPass failOn
	cmd := &cobra.Command{
		Use:   "report BOOK.xlsx",
		Short: "Run the stress test and write the report",
		Long: `Reads the workbook, runs the stress test and writes a run folder:

  bericht.pdf, bericht.md   the section for the Erläuterungsbericht, with its charts
  ergebnis.json             all figures, down to each position
  pruefmappe.xlsx           the whole test as Excel formulas
  eingaben/                 a copy of every file that was read
  bericht.sha256            the checksums of these files`,
		Example: `  anlagerisiko report bilanz.xlsx
  anlagerisiko report bilanz.xlsx --config config.toml --previous bericht-2024-12-31
  anlagerisiko report quartal.xlsx --out q3 --fail-on base`,
		Args:              exactlyOne("the workbook"),
		ValidArgsFunction: filesOfType("xlsx", "xlsm"),
		RunE: func(cmd *cobra.Command, args []string) error {
			j.book, j.previous = args[0], resultPath(j.previous)
			stderr := cmd.ErrOrStderr()
			hintAtConfig(stderr, j.book, j.config)
			run, outputs, err := j.calculate(cmd.Context(), stderr)
			if err = cmp.Or(conclude(stderr, &j.log), err); err != nil {
				return err
			}
			dir := cmp.Or(out, record.Job+"-"+record.Day(run.Result.Book.Company.AsOf).String())
			if err := save(cmd.Context(), stderr, dir, record.Job, outputs, &j.files); err != nil {
				return err
			}
			fmt.Fprint(cmd.OutOrStdout(), run.Summary())
			return mustPass.check(run.Result)
		},
	}
	cmd.Flags().StringVar(&j.config, "config", "", "parameters, own scenarios and texts, in a TOML `file`")
	cmd.Flags().StringVar(&out, "out", "", "the run `folder` (default bericht-<Stichtag>)")
	cmd.Flags().StringVar(&j.previous, "previous", "", "compare with an earlier run: its folder, or the `path` of its ergebnis.json")
	cmd.Flags().Var(&mustPass, "fail-on", "end with status 3 if this scenario is not passed")
	completeWith(cmd, "fail-on", string(failOnBase), string(failOnMemory))
	addLanguageFlag(cmd, &j.language)
	return cmd
}

// resultPath lets a run folder stand for its ergebnis.json.
func resultPath(path string) string {
	if info, err := os.Stat(path); err == nil && info.IsDir() {
		return filepath.Join(path, record.FileName)
	}
	return path
}
