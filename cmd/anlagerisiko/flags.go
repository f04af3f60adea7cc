package main

import (
	"errors"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/messages/locale"
	"anlagerisiko/internal/messages/wording"
)

// languageFlag is the value of --lang or --messages.
type languageFlag struct{ language *locale.Language }

func (f languageFlag) String() string { return string(*f.language) }
func (f languageFlag) Type() string   { return "de|en" }

func (f languageFlag) Set(value string) error {
	language := locale.Language(strings.ToLower(value))
	if !language.Known() {
		return eitherOr(string(locale.German), string(locale.English))
	}
	*f.language = language
	return nil
}

func eitherOr(one, other string) error {
	return diag.New("usage_choice", diag.Text("one", one), diag.Text("other", other))
}

func addLanguageFlag(cmd *cobra.Command, language *locale.Language) {
	cmd.Flags().Var(languageFlag{language}, "lang", "")
	completeWith(cmd, "lang", string(locale.German), string(locale.English))
}

// addFileFlag adds a flag that names a file with one of the extensions. Marking fails only for an unknown flag.
func addFileFlag(cmd *cobra.Command, location *string, name string, extensions ...string) {
	cmd.Flags().StringVar(location, name, "", "")
	cobra.CheckErr(cmd.MarkFlagFilename(name, extensions...))
}

func addOutFlag(cmd *cobra.Command, dir *string) {
	cmd.Flags().StringVar(dir, "out", "", "")
	cobra.CheckErr(cmd.MarkFlagDirname("out"))
}

// completeWith offers the values of a flag to the shell.
func completeWith(cmd *cobra.Command, flag string, values ...string) {
	cobra.CheckErr(cmd.RegisterFlagCompletionFunc(flag,
		cobra.FixedCompletions(values, cobra.ShellCompDirectiveNoFileComp)))
}

// filesOfType lets the shell complete an argument with files of these extensions.
func filesOfType(extensions ...string) cobra.CompletionFunc {
	return cobra.FixedCompletions(extensions, cobra.ShellCompDirectiveFilterFileExt)
}

// folders lets the shell complete an argument with folders.
var folders = cobra.FixedCompletions(nil, cobra.ShellCompDirectiveFilterDirs)

// refuseEmptyFlags keeps an empty variable in a script from quietly running a job without its config or workbook.
func refuseEmptyFlags(cmd *cobra.Command) (err error) {
	cmd.Flags().Visit(func(flag *pflag.Flag) {
		if flag.Value.String() == "" {
			err = diag.New("usage_flag_empty", diag.Text("flag", "--"+flag.Name))
		}
	})
	return err
}

// exactlyOne demands one argument, and names what is missing by the phrase "terminal.<what>".
func exactlyOne(what wording.Key) cobra.PositionalArgs {
	return func(cmd *cobra.Command, args []string) error {
		switch {
		case len(args) == 0 || args[0] == "":
			return diag.New("usage_argument_missing", diag.Phrase("what", "terminal."+what))
		case len(args) > 1 && hasExtension(args[len(args)-1], ".toml") && cmd.Flag("config") != nil:
			return diag.New("usage_config_bare", diag.Text("file", args[len(args)-1]))
		}
		return atMost(1)(cmd, args)
	}
}

func atMost(limit int) cobra.PositionalArgs {
	return func(_ *cobra.Command, args []string) error {
		if len(args) > limit {
			return diag.New("usage_arguments", diag.Count("count", len(args)), diag.Count("limit", limit))
		}
		return nil
	}
}

func hasExtension(name string, extensions ...string) bool {
	return slices.Contains(extensions, strings.ToLower(filepath.Ext(name)))
}

func isWorkbook(name string) bool { return hasExtension(name, ".xlsx", ".xlsm") }

// explainUsage says what is wrong with a command line, and what was probably meant.
func (c *console) explainUsage(cmd *cobra.Command, args []string, err error) {
	c.fail(flagError(err))
	if !cmd.HasParent() && len(args) > 0 && isWorkbook(args[0]) {
		c.tell(diag.Say("terminal.hint_report", diag.Text("book", args[0])))
	}
	for _, arg := range args {
		if name, dashed := strings.CutPrefix(arg, "-"); dashed && cmd.Flag(name) != nil {
			c.tell(diag.Say("terminal.hint_hyphens", diag.Text("flag", "-"+arg)))
		}
	}
	c.tell(diag.Say("terminal.usage", diag.Text("line", cmd.UseLine()), diag.Text("command", cmd.CommandPath())))
}

// flagError gives an error of pflag as one of ours, which has its phrases.
func flagError(err error) error {
	if e, ok := errors.AsType[*pflag.NotExistError](err); ok {
		if group := e.GetSpecifiedShortnames(); group != "" {
			return diag.New("usage_flag_unknown", diag.Text("flag", "-"+group))
		}
		return diag.New("usage_flag_unknown", diag.Text("flag", "--"+e.GetSpecifiedName()))
	}
	if e, ok := errors.AsType[*pflag.InvalidSyntaxError](err); ok {
		return diag.New("usage_flag_unknown", diag.Text("flag", e.GetSpecifiedFlag()))
	}
	if e, ok := errors.AsType[*pflag.ValueRequiredError](err); ok {
		return diag.New("usage_flag_empty", diag.Text("flag", "--"+e.GetFlag().Name))
	}
	if e, ok := errors.AsType[*pflag.InvalidValueError](err); ok {
		advice := e.Unwrap()
		if e.GetFlag().Value.Type() == "bool" {
			advice = eitherOr("true", "false")
		}
		return diag.New("usage_flag_value", diag.Text("flag", "--"+e.GetFlag().Name), diag.Text("value", e.GetValue()),
			diag.Cause("advice", advice))
	}
	return err
}

// expand resolves wildcards, which the shells of Windows pass on as they are. They never stand for the lock file
// that Office keeps beside an open file.
func expand(args []string) []string {
	var paths []string
	for _, arg := range args {
		matches, _ := filepath.Glob(arg) // a bad pattern is a plain name
		if _, err := os.Stat(arg); err == nil || len(matches) == 0 {
			matches = []string{arg}
		}
		paths = append(paths, matches...)
	}
	isLockFile := func(path string) bool { return strings.HasPrefix(filepath.Base(path), "~$") }
	if kept := slices.DeleteFunc(slices.Clone(paths), isLockFile); len(kept) > 0 {
		return kept
	}
	return paths
}
