package main

import (
	"bytes"
	"maps"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"anlagerisiko/internal/dev/testfiles"
	"anlagerisiko/internal/messages/locale"
)

// expectOn is expect in other surroundings. It also fails the test for a phrase or value that was missing.
func expectOn(t *testing.T, c console, status int, args ...string) ending {
	t.Helper()
	var stdout, stderr bytes.Buffer
	c.stdout, c.stderr = &stdout, &stderr
	e := ending{status: c.run(t.Context(), args), stdout: stdout.String(), stderr: stderr.String()}
	if e.status != status || c.words.Err() != nil {
		t.Fatalf("%v ended with status %d, want %d; %v\n%s%s", args, e.status, status, c.words.Err(), e.stdout,
			e.stderr)
	}
	return e
}

var (
	germanScript   = console{system: locale.German}
	germanTerminal = console{system: locale.German, toTerminal: true}

	englishWord = regexp.MustCompile(
		`(?i)\b(the|is|for|of|and|usage|flags?|unknown|default|string|file|error|warning|invalid)\b`)
)

func isGerman(t *testing.T, e ending) {
	t.Helper()
	// PowerShell's Out-String is a name.
	if word := englishWord.FindString(strings.ReplaceAll(e.stdout+e.stderr, "Out-String", "")); word != "" ||
		e.stdout+e.stderr == "" {
		t.Errorf("found %q in:\n%s%s", word, e.stdout, e.stderr)
	}
}

func TestEachCommandAndFlagHasItsHelpInBothLanguages(t *testing.T) {
	var visit func(c console, cmd *cobra.Command, path []string)
	visit = func(c console, cmd *cobra.Command, path []string) {
		if cmd.Short == "" {
			t.Errorf("%v has no description in %s", path, c.system)
		}
		cmd.LocalFlags().VisitAll(func(flag *pflag.Flag) {
			if flag.Usage == "" {
				t.Errorf("%v --%s has no help in %s", path, flag.Name, c.system)
			}
		})
		if e := expectOn(t, c, statusDone, append(path, "--help")...); c.system == locale.German {
			isGerman(t, e)
		}
		for _, below := range cmd.Commands() {
			visit(c, below, append(path[:len(path):len(path)], below.Name()))
		}
	}
	for _, language := range locale.Languages {
		c := console{system: language}
		c.chooseLanguage(nil)
		visit(c, c.root(), nil)
	}
}

func TestWrongUsageIsExplainedInGerman(t *testing.T) {
	for _, args := range [][]string{
		{"reprot"}, {"x.xlsx"}, {"help", "x"}, {"report"}, {"report", "a", "b"}, {"report", "a", "b.toml"},
		{"report", "a", "--x"},
		{"report", "a", "-config", "b"}, {"report", "a", "---x"}, {"report", "a", "--out"},
		{"report", "a", "--out", ""},
		{"report", "a", "--fail-on", "x"}, {"check", "a", "--messages", "fr"}, {"init", "--example=2"},
		{"init", "a", "b"},
		{"init", "--from", ""}, {"trend"}, {"alm"}, {"completion", "bash", "x"},
	} {
		isGerman(t, expectOn(t, germanScript, statusUsage, args...))
	}
}

// The surplus is that of the case by-hand, and the run on an English system gives the expected output and files.
func TestWhatFollowsTheSystemsLanguage(t *testing.T) {
	book := testfiles.Case("stress/by-hand.xlsx")
	t.Chdir(t.TempDir())
	want := expect(t, statusDone, "report", book, "--out", "en")

	e := expectOn(t, germanScript, statusDone, "report", book, "--out", "de")
	if e.stdout != want.stdout || !maps.Equal(snapshot(t, "en"), snapshot(t, "de")) {
		t.Errorf("a script gets other files, or this output:\n%s", e.stdout)
	}
	isGerman(t, ending{stderr: e.stderr})
	mentions(t, expectOn(t, germanScript, statusDone, "verify", "de").stdout, "Verified")
	mentions(t, expectOn(t, germanScript, statusDone, "verify", "de", "--messages=DE").stdout, "Bestätigt")
	mentions(t, expect(t, statusDone, "--messages", "de", "report", book, "--out", "de").stdout, "-7.879.839,54")
	mentions(t, expectOn(t, germanTerminal, statusDone, "check", book, "--messages", "en").stdout, "Errors: 0")

	for _, args := range [][]string{
		{"report", book, "--out", "de"}, {"verify", "de"}, {"check", book}, {"check", book, "--full"}, {"trend", "de"},
		{"shortfall", testfiles.Case("risk/shortfall-dax.toml")},
		{"init", "neu", "--example", "--models", "--templates"},
	} {
		isGerman(t, expectOn(t, germanTerminal, statusDone, args...))
	}
	for _, args := range [][]string{
		{"report", "fehlt.xlsx"}, {"check", testfiles.Case("refused/not-a-number.xlsx")}, {"verify", "neu"},
		{"trend", "de", "de"},
		{"report", book, "--out", filepath.Join("de", "bericht.md")}, {"init", "neu"},
	} {
		isGerman(t, expectOn(t, germanTerminal, statusFailure, args...))
	}
}

func TestAUsersTextCannotSteerTheTerminal(t *testing.T) {
	e := expect(t, statusFailure, "check", "a\x1b[2Jb.xlsx")
	if strings.Contains(e.stderr, "\x1b") {
		t.Errorf("%q", e.stderr)
	}
}

func TestTheShellCanComplete(t *testing.T) {
	mentions(t, expect(t, statusDone, "completion", "bash").stdout, "__start_anlagerisiko")
	mentions(t, expect(t, statusDone, "__complete", "rep").stdout, "report\t")
	mentions(t, expect(t, statusDone, "__complete", "report", "--messages", "").stdout, "de\nen\n")
}
