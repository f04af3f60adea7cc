package main

import (
	"context"

	"github.com/spf13/cobra"

	"anlagerisiko/inputs"
	"anlagerisiko/report"
	"anlagerisiko/stresstest/shortfall"
)

func init() { commands = append(commands, newShortfallCommand) }

func newShortfallCommand() *cobra.Command {
	return modelCommand(&cobra.Command{
		Use:   "shortfall",
		Short: "Tell whether the portfolio can earn the guaranteed rate in a single year",
		Long: `shortfall gives the probable minimum return and the worst case average return of one year, after Albrecht (2003),
with the probability of missing the target, the highest bearable equity share and the best mix.
With --book, the weights, the reserve ratios, the safe asset's yield and the target come from the workbook.`,
		Example: `  anlagerisiko shortfall examples/shortfall/safe-asset.toml
  anlagerisiko shortfall rendite.toml --book bilanz.xlsx --out rendite`,
	}, runShortfall)
}

func runShortfall(_ context.Context, in modelInput) (report.Annex, error) {
	model := inputs.ReadShortfall(in.file, in.book, in.log)
	if err := in.log.Err(); err != nil {
		return report.Annex{}, err
	}
	return report.Shortfall(shortfall.Run(model))
}
