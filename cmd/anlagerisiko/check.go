package main

import (
	"fmt"

	"github.com/spf13/cobra"

	"anlagerisiko/internal/files/source"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/messages/locale"
	"anlagerisiko/stresstest"
)

func init() { commands = append(commands, newCheck) }

func newCheck() *cobra.Command {
	var config string
	cmd := &cobra.Command{
		Use:   "check BOOK.xlsx",
		Short: "List every problem in a workbook, and how it was understood",
		Long: `Reads the workbook, its holdings files and the config as report does, and writes no file.
Standard output shows how each sheet and column was understood; errors and warnings go to standard error.
The exit status is 1 if there is an error.`,
		Example: `  anlagerisiko check bilanz.xlsx
  anlagerisiko check bilanz.xlsx --config config.toml`,
		Args:              exactlyOne("the workbook"),
		ValidArgsFunction: filesOfType("xlsx", "xlsm"),
		RunE: func(cmd *cobra.Command, args []string) error {
			var log diag.Log
			read := readBook(new(source.Set), args[0], config, 0, &log)
			fmt.Fprint(cmd.OutOrStdout(), read.reading)
			hintAtConfig(cmd.ErrOrStderr(), args[0], config)
			if err := conclude(cmd.ErrOrStderr(), &log); err != nil {
				return err
			}
			fmt.Fprintf(cmd.OutOrStdout(), "%s\nErrors: 0. Warnings: %d.\n", describeBook(&read.book), len(log.Warnings))
			return nil
		},
	}
	cmd.Flags().StringVar(&config, "config", "", "parameters, own column names and texts, in a TOML `file`")
	cobra.CheckErr(cmd.MarkFlagFilename("config", "toml"))
	return cmd
}

// describeBook gives the figures by which a user can tell at a glance that the unit and the date were read as meant.
func describeBook(book *stresstest.Book) string {
	var bookValue float64
	for i := range book.Positions {
		bookValue += book.Positions[i].BookValue
	}
	en := locale.English
	return forTerminal(fmt.Sprintf("%s, as of %s\nBalance sheet total EUR %s; positions: %s, with a book value of EUR %s; Rechnungszins %s",
		book.Company.Name, en.Date(book.Company.AsOf), en.Number(book.Balance.Assets(), 2), en.Count(len(book.Positions)),
		en.Number(bookValue, 2), en.ShortPercent(book.Company.GuaranteedRate, 4)))
}
