// Command anlagerisiko writes the section on investment risks for the Erläuterungsbericht of a German
// life insurer or Pensionskasse. The work is done by the package job; this one turns flags into a job, and its
// result into files, messages and an exit status.
package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/signal"
	"syscall"

	"github.com/spf13/cobra"
	"golang.org/x/term"

	"anlagerisiko/internal/app/job"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/messages/locale"
)

// commands lists the commands, in the order of the help.
func (c *console) commands() []*cobra.Command {
	return []*cobra.Command{
		c.initCommand(),
		c.checkCommand(),
		c.reportCommand(),
		c.verifyCommand(),
		c.trendCommand(),
		c.modelCommand(job.Shortfall),
		c.modelCommand(job.VaR),
		c.modelCommand(job.ALM),
	}
}

// The exit statuses.
const (
	statusDone    = 0
	statusFailure = 1 // bad input or another failure
	statusUsage   = 2
	statusFinding = 3 // --fail-on, or a difference found by verify
)

// finding is a result that the caller asked to be told by the exit status. It is a finished sentence.
type finding string

func (f finding) Error() string { return string(f) }

// followed is an error with a last line that says what to do next.
type followed struct {
	error
	next diag.Message
}

func main() {
	tuneCollector()
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	// After the first Ctrl-C, which stops a run cleanly, a second one ends it at once.
	context.AfterFunc(ctx, stop)
	c := console{
		stdin: os.Stdin, stdout: os.Stdout, stderr: os.Stderr,
		system:     locale.OfSystem(os.Getenv, displayLanguage()),
		toTerminal: term.IsTerminal(int(os.Stdout.Fd())),
		ownWindow:  startedByExplorer(),
	}
	os.Exit(c.run(ctx, os.Args[1:]))
}

func (c *console) run(ctx context.Context, args []string) int {
	c.chooseLanguage(args)
	if c.ownWindow {
		return c.runInOwnWindow(ctx, args)
	}
	return c.execute(ctx, args)
}

// execute is the one place where errors become exit statuses.
func (c *console) execute(ctx context.Context, args []string) int {
	root := c.root()
	root.SetArgs(append([]string{}, args...)) // for nil, cobra would take the process's own
	started := false                          // cobra has checked the command, its flags and its arguments
	root.PersistentPreRunE = func(cmd *cobra.Command, _ []string) error {
		err := refuseEmptyFlags(cmd)
		started = err == nil
		return err
	}

	cmd, err := root.ExecuteContextC(ctx)
	c.bar.Clear()
	switch {
	case err == nil:
		return statusDone
	case !started:
		c.explainUsage(cmd, args, err)
		return statusUsage
	case errors.As(err, new(finding)):
		fmt.Fprintln(c.stderr, forTerminal(err.Error()))
		return statusFinding
	case errors.Is(err, context.Canceled):
		c.tell(diag.Say("terminal.stopped"))
		return statusFailure
	}
	if f, ok := errors.AsType[followed](err); ok {
		c.fail(f.error)
		c.tell(f.next)
	} else {
		c.fail(err)
	}
	return statusFailure
}
