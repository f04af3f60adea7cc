package main

import (
	"fmt"

	"github.com/spf13/cobra"

	"anlagerisiko/internal/app/job"
)

// modelCommand is shortfall, var or alm.
func (c *console) modelCommand(kind job.Model) *cobra.Command {
	var j job.Job
	var asJSON bool
	var out, scenarios string
	cmd := &cobra.Command{
		Args:              exactlyOne("the_model_file"),
		ValidArgsFunction: filesOfType("toml"),
		RunE: func(cmd *cobra.Command, args []string) error {
			m, err := c.onDisk(j).Model(cmd.Context(), kind, args[0], scenarios)
			c.conclude(m.Outcome)
			if err != nil {
				return err
			}
			if out != "" {
				folder, err := m.Folder()
				if err != nil {
					return err
				}
				c.warn(folder.Warnings)
				if err := c.save(cmd.Context(), out, folder, m.Outcome); err != nil {
					return err
				}
			}
			if asJSON {
				_, err = c.stdout.Write(m.Annex.JSON())
				return err
			}
			summary, err := m.Annex.SummaryIn(c.words)
			fmt.Fprint(c.stdout, forTerminal(summary))
			return err
		},
	}
	cmd.Flags().BoolVar(&asJSON, "json", false, "")
	addOutFlag(cmd, &out)
	addFileFlag(cmd, &j.Book, "book", "xlsx", "xlsm")
	addFileFlag(cmd, &j.Config, "config", "toml")
	addLanguageFlag(cmd, &j.Language)
	if kind == job.ALM {
		addFileFlag(cmd, &scenarios, "scenarios", "csv")
	}
	return c.describe(string(kind), cmd)
}
