package main

import (
	"context"

	"github.com/spf13/cobra"

	"anlagerisiko/inputs"
	"anlagerisiko/report"
	"anlagerisiko/stresstest/insurervar"
)

func init() { commands = append(commands, newVaRCommand) }

func newVaRCommand() *cobra.Command {
	return modelCommand(&cobra.Command{
		Use:   "var",
		Short: "Compute the insurer's value at risk and the capital that it takes",
		Long: `var gives the one-year value at risk of underwriting, of investment and of the whole company, after Albrecht and
Koryciorz (1999), with the risk-adjusted capital, its allocation, the RORAC and the best mix under a limit.
With --book, the weights come from the workbook, and it adds the write-down potential of each position and class.`,
		Example: `  anlagerisiko var examples/var/two-lines.toml
  anlagerisiko var examples/var/own-portfolio.toml --book bilanz.xlsx --out var`,
	}, runVaR)
}

func runVaR(ctx context.Context, in modelInput) (report.Annex, error) {
	model := inputs.ReadVaR(in.file, in.book, in.log)
	if err := in.log.Err(); err != nil {
		return report.Annex{}, err
	}
	result, err := insurervar.Run(ctx, model)
	if err != nil {
		return report.Annex{}, err
	}
	return report.VaR(result)
}
