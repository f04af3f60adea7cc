// Command anlagerisiko writes the section on investment risks for the Erläuterungsbericht of a German
// life insurer or Pensionskasse.
package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"strings"
	"syscall"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"anlagerisiko/internal/version"
)

// The exit statuses.
const (
	statusDone    = 0
	statusFailure = 1 // bad input or another failure
	statusUsage   = 2
	statusFinding = 3 // --fail-on, or a difference found by verify
)

// finding is a result that the caller asked to be told by the exit status.
type finding struct{ error }

// commands makes the commands. Each has a file of its own, which adds it here.
var commands []func() *cobra.Command

func main() {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	// After the first Ctrl-C, which stops a run cleanly, a second one ends it at once.
	context.AfterFunc(ctx, stop)
	os.Exit(run(ctx, os.Args[1:], os.Stdout, os.Stderr))
}

func newRoot() *cobra.Command {
	root := &cobra.Command{
		Use:   "anlagerisiko",
		Short: "Investment risks for the Erläuterungsbericht",
		Long: `anlagerisiko reads a life insurer's or Pensionskasse's balance sheet and investments from Excel,
runs the DAV stress test and writes the section on investment risks for the Erläuterungsbericht.

Exit status: 0 done, whatever the verdict; 1 bad input or another failure; 2 wrong usage;
3 the scenario named by --fail-on did not pass, or verify found a difference.`,
		Example: `  anlagerisiko init                  write a workbook to fill in
  anlagerisiko check bilanz.xlsx     list every problem in it
  anlagerisiko report bilanz.xlsx    write the report
  anlagerisiko verify bericht-2025-12-31`,
		Version:       version.Number,
		SilenceErrors: true,
		SilenceUsage:  true,
	}
	for _, newCommand := range commands {
		root.AddCommand(newCommand())
	}
	return root
}

// refuseEmptyFlags keeps an empty variable in a script from quietly running a job without its config or workbook.
func refuseEmptyFlags(cmd *cobra.Command) (err error) {
	cmd.Flags().Visit(func(flag *pflag.Flag) {
		if flag.Value.String() == "" {
			err = fmt.Errorf("--%s is empty; give it a value, or leave it out", flag.Name)
		}
	})
	return err
}

// run is the one place where errors become exit statuses.
func run(ctx context.Context, args []string, stdout, stderr io.Writer) int {
	root := newRoot()
	root.SetArgs(args)
	root.SetOut(stdout)
	root.SetErr(stderr)
	started := false // cobra has checked the command, its flags and its arguments
	root.PersistentPreRunE = func(cmd *cobra.Command, _ []string) error {
		err := refuseEmptyFlags(cmd)
		started = err == nil
		return err
	}

	cmd, err := root.ExecuteContextC(ctx)
	switch {
	case err == nil:
		return statusDone
	case !started:
		fmt.Fprintf(stderr, "error: %v\n%susage: %s\nSee \"%s --help\".\n", err, usageHint(cmd, args), cmd.UseLine(), cmd.CommandPath())
		return statusUsage
	case errors.As(err, new(finding)):
		fmt.Fprintln(stderr, err)
		return statusFinding
	case errors.Is(err, context.Canceled):
		fmt.Fprintln(stderr, "Stopped. Nothing was written.")
		return statusFailure
	}
	for line := range strings.Lines(err.Error()) {
		fmt.Fprintln(stderr, "error:", strings.TrimSuffix(line, "\n"))
	}
	return statusFailure
}
