package main

import (
	"context"
	"fmt"

	"github.com/spf13/cobra"

	"anlagerisiko/cmd/anlagerisiko/internal/progress"
	"anlagerisiko/inputs"
	"anlagerisiko/internal/files/source"
	"anlagerisiko/report"
	"anlagerisiko/stresstest/alm"
)

func init() { commands = append(commands, newALMCommand) }

func newALMCommand() *cobra.Command {
	var scenarios string
	cmd := &cobra.Command{
		Use:   "alm",
		Short: "Project assets and liabilities, and find the best management rules",
		Long: `alm projects a life insurer's balance sheet on many capital market paths, after Horn and Zwiesler (2006).
An asset rule sets the equity share each year, and a bonus rule the total rate. With one parameter for each rule it
gives the yearly accounts; with ranges it finds the best pair that keeps the risk of insolvency within a limit.`,
		Example: `  anlagerisiko alm examples/alm/company.toml
  anlagerisiko alm examples/alm/fixed-mix-staircase.toml --out alm
  anlagerisiko alm modell.toml --book bilanz.xlsx --scenarios pfade.csv --json`,
	}
	modelCommand(cmd, func(ctx context.Context, in modelInput) (report.Annex, error) {
		if scenarios == "" {
			return runALM(ctx, in)
		}
		file, err := in.files.Open(source.Table, scenarios)
		if err != nil {
			return report.Annex{}, fmt.Errorf("--scenarios: %w", err)
		}
		return projectALM(ctx, in, &file)
	})
	cmd.Flags().StringVar(&scenarios, "scenarios", "", "take the market paths from this CSV `file`: path,year,equity_return,short_rate")
	cobra.CheckErr(cmd.MarkFlagFilename("scenarios", "csv"))
	return cmd
}

// runALM runs a model on the paths that its file names or has simulated.
func runALM(ctx context.Context, in modelInput) (report.Annex, error) {
	return projectALM(ctx, in, nil)
}

func projectALM(ctx context.Context, in modelInput, scenarios *source.File) (report.Annex, error) {
	model := inputs.ReadALM(in.files, in.file, in.book, scenarios, in.log)
	if model == nil {
		return report.Annex{}, in.log.Err()
	}
	bar := progress.Start(in.stderr, "projecting", model.Pairs())
	defer bar.Close()
	result, err := alm.Run(ctx, model, bar.Step)
	if err != nil {
		return report.Annex{}, err
	}
	return report.ALM(result)
}
