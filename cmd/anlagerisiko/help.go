package main

import (
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/messages/locale"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/internal/version"
)

func init() {
	cobra.EnableCommandSorting = false
	cobra.MousetrapHelpText = "" // a start from the Explorer has its own answer: see runInOwnWindow
}

// describe gives a command its help, from the phrases in the table "help_<name>", or else in the table "help".
func (c *console) describe(name string, cmd *cobra.Command) *cobra.Command {
	phrase := func(part wording.Key) string {
		for _, table := range []string{"help_" + name, "help"} {
			if key := wording.Key(table+".") + part; c.words.Has(key) {
				return forTerminal(strings.TrimRight(c.words.Text(key), "\n"))
			}
		}
		return ""
	}
	cmd.Use = strings.TrimSpace(name + " " + phrase("arguments"))
	cmd.Short, cmd.Long, cmd.Example = phrase("short"), phrase("long"), phrase("example")
	cmd.DisableFlagsInUseLine = true
	cmd.LocalFlags().VisitAll(func(flag *pflag.Flag) {
		flag.Usage = phrase("flag_" + wording.Key(strings.ReplaceAll(flag.Name, "-", "_")))
		if flag.Value.Type() != "bool" {
			flag.DefValue = "" // pflag would add it in English, so the phrase names it
		}
	})
	return cmd
}

func (c *console) root() *cobra.Command {
	root := &cobra.Command{
		Version: version.Number, SilenceErrors: true, SilenceUsage: true,
		SuggestionsMinimumDistance: 2,
		Args:                       knownCommand,
		RunE:                       func(cmd *cobra.Command, _ []string) error { return cmd.Help() },
	}
	root.SetOut(c.stdout)
	root.SetErr(c.stderr)
	root.PersistentFlags().BoolP("help", "h", false, "")
	root.PersistentFlags().Var(languageFlag{new(locale.Language)}, messagesFlag, "")
	completeWith(root, messagesFlag, string(locale.German), string(locale.English))
	root.Flags().BoolP("version", "v", false, "")
	c.describe("anlagerisiko", root).AddCommand(c.commands()...)
	root.SetUsageTemplate(c.usageTemplate())

	root.InitDefaultCompletionCmd()
	root.InitDefaultHelpCmd()
	for _, cmd := range root.Commands() {
		switch cmd.Name() {
		case "help":
			c.describe("help", cmd).Args = func(_ *cobra.Command, args []string) error {
				found, rest, _ := root.Find(args)
				return knownCommand(found, rest)
			}
		case "completion":
			c.describeCompletion(cmd)
		}
	}
	return root
}

func (c *console) describeCompletion(cmd *cobra.Command) {
	c.describe("completion", cmd)
	for _, shell := range cmd.Commands() {
		name := shell.Name()
		c.describe("completion", shell)
		shell.Use, shell.Args = name, atMost(0)
		shell.Short = c.words.Text("help_completion.shell", wording.Args{"shell": name})
	}
}

// knownCommand refuses a word that is left over where the name of a command belongs.
func knownCommand(cmd *cobra.Command, args []string) error {
	if len(args) == 0 || cmd.HasParent() && !cmd.HasSubCommands() {
		return nil
	}
	name := diag.Text("name", args[0])
	if similar := cmd.SuggestionsFor(args[0]); len(similar) > 0 && args[0] != "" {
		return diag.New("usage_command_similar", name, diag.Text("similar", similar[0]))
	}
	return diag.New("usage_command", name)
}

// usageTemplate is the part of each help that follows the description.
func (c *console) usageTemplate() string {
	heading := func(key wording.Key) string { return forTerminal(c.words.Text("terminal." + key)) }
	return heading("heading_usage") + `
  {{.UseLine}} ` + heading("flags") + `{{if .HasExample}}

` + heading("heading_examples") + `
{{.Example}}{{end}}{{if .HasAvailableSubCommands}}

` + heading("heading_commands") + `{{range .Commands}}{{if or .IsAvailableCommand (eq .Name "help")}}
  {{rpad .Name .NamePadding}} {{.Short}}{{end}}{{end}}{{end}}

` + heading("heading_flags") + `
{{.Flags.FlagUsagesWrapped 116 | trimTrailingWhitespaces}}{{if .HasAvailableSubCommands}}

` + heading("more_help") + `{{end}}
`
}
