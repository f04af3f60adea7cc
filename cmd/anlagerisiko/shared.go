package main

import (
	"errors"
	"fmt"
	"io"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/messages/locale"
	"anlagerisiko/internal/messages/wording"
)

// languageFlag is the value of --lang.
type languageFlag struct{ language *locale.Language }

func (f languageFlag) String() string { return string(*f.language) }
func (f languageFlag) Type() string   { return "de|en" }

func (f languageFlag) Set(value string) error {
	language := locale.Language(strings.ToLower(value))
	if !language.Known() {
		return errors.New("use de or en")
	}
	*f.language = language
	return nil
}

// addLanguageFlag adds --lang, which is German unless it is given.
func addLanguageFlag(cmd *cobra.Command, language *locale.Language) {
	*language = locale.German
	cmd.Flags().Var(languageFlag{language}, "lang", "language of the documents")
	completeWith(cmd, "lang", string(locale.German), string(locale.English))
}

// completeWith offers the values of a flag to the shell.
func completeWith(cmd *cobra.Command, flag string, values ...string) {
	// This fails only for a flag that does not exist.
	cobra.CheckErr(cmd.RegisterFlagCompletionFunc(flag, cobra.FixedCompletions(values, cobra.ShellCompDirectiveNoFileComp)))
}

// conclude prints the warnings of a log and returns its errors.
func conclude(stderr io.Writer, log *diag.Log) error {
	if len(log.Warnings) == 0 {
		return log.Err()
	}
	english, err := wording.Load(locale.English, nil)
	if err != nil {
		return err
	}
	for _, w := range log.Warnings {
		fmt.Fprintln(stderr, "warning:", forTerminal(w.Line(english)))
	}
	return errors.Join(log.Err(), english.Err())
}

// forTerminal replaces the typographic characters that an old console or a log file may garble.
var forTerminal = strings.NewReplacer("\u00a0", " ", "−", "-", "–", "-").Replace

// exactlyOne demands one argument, and names what is missing.
func exactlyOne(what string) cobra.PositionalArgs {
	return func(cmd *cobra.Command, args []string) error {
		switch {
		case len(args) > 1 && strings.EqualFold(filepath.Ext(args[len(args)-1]), ".toml") && cmd.Flag("config") != nil:
			return fmt.Errorf("found %s after %s; if it is the config, write --config before it, with two hyphens", args[len(args)-1], what)
		case len(args) > 1:
			return fmt.Errorf("found %d arguments where only %s belongs; put quotes around a name with spaces", len(args), what)
		case len(args) == 0 || args[0] == "":
			return errors.New("name " + what)
		}
		return nil
	}
}

// usageHint is a further line for a mistake that cobra's own message does not explain.
func usageHint(cmd *cobra.Command, args []string) string {
	if !cmd.HasParent() && len(args) > 0 && strings.EqualFold(filepath.Ext(args[0]), ".xlsx") {
		return fmt.Sprintf("To write the report, run: anlagerisiko report \"%s\"\n", args[0])
	}
	for _, arg := range args {
		if name, dashed := strings.CutPrefix(arg, "-"); dashed && cmd.Flag(name) != nil {
			return fmt.Sprintf("Write -%s, with two hyphens.\n", arg)
		}
	}
	return ""
}

// filesOfType lets the shell complete an argument with files of these extensions.
func filesOfType(extensions ...string) cobra.CompletionFunc {
	return cobra.FixedCompletions(extensions, cobra.ShellCompDirectiveFilterFileExt)
}

// folders lets the shell complete an argument with folders.
var folders = cobra.FixedCompletions(nil, cobra.ShellCompDirectiveFilterDirs)
