package main

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"anlagerisiko/internal/app/job"
	"anlagerisiko/internal/check"
	"anlagerisiko/internal/files/record"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/stresstest"
)

func (c *console) checkCommand() *cobra.Command {
	var j job.Job
	var full bool
	cmd := &cobra.Command{
		Args:              exactlyOne("the_workbook"),
		ValidArgsFunction: filesOfType("xlsx", "xlsm"),
		RunE: func(cmd *cobra.Command, args []string) error {
			j.Book = args[0]
			checked, err := c.onDisk(j).Check(cmd.Context())
			c.bar.Clear()
			if full {
				fmt.Fprint(c.stdout, forTerminal(checked.Reading.Full(c.words)))
			} else {
				fmt.Fprint(c.stdout, forTerminal(checked.Reading.Brief(c.words)))
			}
			c.hintAtConfig(j)
			c.conclude(checked.Outcome)
			if problems, ok := errors.AsType[diag.Errors](err); ok {
				return followed{err, diag.Say("terminal.check_failed", diag.Count("errors", problems.Count),
					diag.Count("warnings", len(checked.Warnings)))}
			} else if err != nil {
				return err
			}
			c.showChecks(checked.Checks, full)
			c.print(describeBook(checked.Book))
			next := diag.Say("terminal.check_clean", diag.Text("command", reportCommandLine(j)))
			if len(checked.Warnings) > 0 {
				next.Key, next.Args = "terminal.check_warned",
					append(next.Args, diag.Count("warnings", len(checked.Warnings)))
			}
			c.print(next)
			return nil
		},
	}
	addFileFlag(cmd, &j.Config, "config", "toml")
	cmd.Flags().StringVar(&j.Previous, "previous", "", "")
	cmd.Flags().BoolVar(&full, "full", false, "")
	return c.describe("check", cmd)
}

// showChecks lists the rules and the checks, and in full also the typed figures.
func (c *console) showChecks(o check.Outcome, full bool) {
	indented := func(line string) { fmt.Fprintln(c.stdout, " ", forTerminal(line)) }
	if len(o.Rules) > 0 {
		c.print(diag.Say("check_command.rules"))
	}
	for _, r := range o.Rules {
		indented(diag.Say("check_command.rule", diag.Text("place", string(r.Place)), diag.Text("if", r.If),
			diag.Text("is", r.Is), diag.Text("sets", r.Sets), diag.Count("count", r.Rows),
			diag.Amount("amount", float64(r.BookValue))).In(c.words))
	}
	if len(o.Checks) > 0 {
		c.print(diag.Say("check_command.heading"))
	}
	for _, each := range o.Checks {
		indented(c.checkLine(each))
	}
	if !full || len(o.TypedFigures) == 0 {
		return
	}
	c.print(diag.Say("check_command.typed"))
	for _, figure := range o.TypedFigures {
		value := map[record.FigureUnit]func(string, float64) diag.Arg{
			record.InEuros: diag.Amount, record.AsFraction: diag.Percent, record.AsNumber: diag.Number,
		}[figure.Unit]
		indented(diag.Say("check_command.figure", diag.Text("place", string(figure.Place)),
			diag.Text("name", figure.Name), value("value", figure.Value)).In(c.words))
	}
}

// checkLine puts the state first, and in capitals if the check does not hold, so that the eye finds it.
func (c *console) checkLine(each record.Check) string {
	state := c.words.Text("check_state." + wording.Key(each.State))
	if each.State == record.NotHeld {
		state = strings.ToUpper(state)
	}
	line := fmt.Sprintf("%-15s%s", state, c.words.Text("check_name."+wording.Key(each.Name)))
	if each.Reason != "" {
		line += " (" + c.words.Text("check_reason."+wording.Key(each.Reason)) + ")"
	}
	return line
}

// describeBook gives the figures by which a user can tell at a glance that the unit and the date were read as meant.
func describeBook(book *stresstest.Book) diag.Message {
	var bookValue float64
	for i := range book.Positions {
		bookValue += book.Positions[i].BookValue
	}
	return diag.Say("terminal.book", diag.Text("company", book.Company.Name), diag.Date("date", book.Company.AsOf),
		diag.Amount("total", book.Balance.Assets()), diag.Count("positions", len(book.Positions)),
		diag.Amount("book_value", bookValue), diag.Percent("rate", book.Company.GuaranteedRate))
}

func reportCommandLine(j job.Job) string {
	line := `anlagerisiko report "` + j.Book + `"`
	if j.Config != "" {
		line += ` --config "` + j.Config + `"`
	}
	if j.Previous != "" {
		line += ` --previous "` + j.Previous + `"`
	}
	return line
}

// hintAtConfig speaks up when a config lies beside the workbook and none was named. A command never uses one
// unasked, but forgetting it would change the figures without a word.
func (c *console) hintAtConfig(j job.Job) {
	if beside := configBeside(j.Book); j.Config == "" && beside != "" {
		c.note(diag.Say("terminal.config_unused", diag.Text("file", beside)))
	}
}

// configBeside finds a config of the workbook's name or the usual one, unless it is the starter, which sets nothing.
func configBeside(book string) string {
	starter := job.StarterConfig()
	for _, candidate := range []string{
		strings.TrimSuffix(book, filepath.Ext(book)) + ".toml",
		filepath.Join(filepath.Dir(book), starter.Name),
	} {
		if data, err := os.ReadFile(candidate); err == nil && string(data) != string(starter.Data) {
			return candidate
		}
	}
	return ""
}
