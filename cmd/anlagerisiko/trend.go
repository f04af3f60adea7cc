package main

import (
	"fmt"
	"slices"

	"github.com/spf13/cobra"

	"anlagerisiko/internal/app/job"
	"anlagerisiko/internal/messages/diag"
)

func (c *console) trendCommand() *cobra.Command {
	var j job.Job
	var out string
	cmd := &cobra.Command{
		Args: func(_ *cobra.Command, args []string) error {
			if len(args) == 0 || slices.Contains(args, "") {
				return diag.New("usage_argument_missing", diag.Phrase("what", "terminal.the_run_folders"))
			}
			return nil
		},
		ValidArgsFunction: folders,
		RunE: func(cmd *cobra.Command, args []string) error {
			t, err := c.onDisk(j).Trend(cmd.Context(), expand(args)...)
			c.conclude(t.Outcome)
			if err != nil {
				return err
			}
			c.warn(t.Folder.Warnings)
			if err := c.save(cmd.Context(), out, t.Folder, t.Outcome); err != nil {
				return err
			}
			fmt.Fprint(c.stdout, forTerminal(t.Runs.SummaryIn(c.words)))
			return nil
		},
	}
	addOutFlag(cmd, &out)
	addFileFlag(cmd, &j.Config, "config", "toml")
	addLanguageFlag(cmd, &j.Language)
	return c.describe("trend", cmd)
}
