package main

import (
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"anlagerisiko/internal/app/job"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/stresstest"
)

// failOn is the value of --fail-on: the scenario that has to pass, or empty.
type failOn string

const (
	failOnBase   failOn = "base"
	failOnMemory failOn = "memory"
)

func (f *failOn) String() string { return string(*f) }
func (f *failOn) Type() string   { return "base|memory" }

func (f *failOn) Set(value string) error {
	*f = failOn(strings.ToLower(value))
	if *f != failOnBase && *f != failOnMemory {
		return eitherOr(string(failOnBase), string(failOnMemory))
	}
	return nil
}

func (f *failOn) check(r *stresstest.Result, w *wording.Wording) error {
	if *f == failOnBase && r.Base.Outcome != stresstest.Passed ||
		*f == failOnMemory && r.Memory.Outcome != stresstest.Passed {
		return finding(w.Text("terminal.not_passed_" + wording.Key(*f)))
	}
	return nil
}

func (c *console) reportCommand() *cobra.Command {
	var j job.Job
	var out string
	var mustPass failOn
	cmd := &cobra.Command{
		Args:              exactlyOne("the_workbook"),
		ValidArgsFunction: filesOfType("xlsx", "xlsm"),
		RunE: func(cmd *cobra.Command, args []string) error {
			j.Book = args[0]
			c.hintAtConfig(j)
			r, err := c.onDisk(j).Report(cmd.Context())
			c.conclude(r.Outcome)
			if err != nil {
				return err
			}
			c.warn(r.Folder.Warnings)
			for _, gap := range r.Run.Gaps(c.words) {
				c.mark("gap", gap)
			}
			if err := c.save(cmd.Context(), out, r.Folder, r.Outcome); err != nil {
				return err
			}
			fmt.Fprint(c.stdout, forTerminal(r.Run.SummaryIn(c.forScripts)))
			return mustPass.check(r.Run.Result, c.words)
		},
	}
	addFileFlag(cmd, &j.Config, "config", "toml")
	addOutFlag(cmd, &out)
	cmd.Flags().StringVar(&j.Previous, "previous", "", "")
	cmd.Flags().Var(&mustPass, "fail-on", "")
	completeWith(cmd, "fail-on", string(failOnBase), string(failOnMemory))
	addLanguageFlag(cmd, &j.Language)
	return c.describe("report", cmd)
}
