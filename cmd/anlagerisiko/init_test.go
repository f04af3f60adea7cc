package main

import (
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"anlagerisiko/internal/dev/testfiles"
)

// The built-in wording and an unedited config must change nothing, so the run without them is the expected value.
func TestWhatInitWritesRuns(t *testing.T) {
	dir := filepath.Join(t.TempDir(), "new", "folder")
	expect(t, statusDone, "init", dir, "--example", "--templates")
	book := filepath.Join(dir, "beispiel.xlsx")
	want := expect(t, statusDone, "check", book)
	for _, config := range []string{filepath.Join(dir, "config.toml"),
		put(t, dir, "own.toml", "[report]\ntemplates = \"vorlagen\"")} {
		got := expect(t, statusDone, "check", book, "--config", config)
		if strings.Replace(got.stdout, ` --config "`+config+`"`, "", 1) != want.stdout || got.stderr != "" {
			t.Errorf("%s: got %+v", config, got)
		}
	}
	mentions(t, expect(t, statusDone, "report", book, "--out", filepath.Join(dir, "run")).stdout,
		"Muster Lebensversicherung AG")
	mentions(t, expect(t, statusFailure, "check", filepath.Join(dir, "bilanz.xlsx")).stderr,
		"Stammdaten!B4: Stichtag is empty")
}

func TestInitOverwritesNothing(t *testing.T) {
	dir := t.TempDir()
	put(t, dir, "bilanz.xlsx", "mine")
	mentions(t, expect(t, statusDone, "init", dir).stderr, "Kept", "config.toml")
	put(t, dir, "config.toml", "mine too")
	mentions(t, expect(t, statusFailure, "init", dir).stderr, "overwrites nothing")
	if diff := cmp.Diff(map[string]string{"bilanz.xlsx": "mine", "config.toml": "mine too"},
		snapshot(t, dir)); diff != "" {
		t.Error(diff)
	}
}

// The expected words follow from the cells of the cases.
func TestCheckSaysHowItReadAndWritesNothing(t *testing.T) {
	dir := t.TempDir()
	t.Chdir(dir)
	e := expect(t, statusDone, "check", "--full", testfiles.Case("habits/bare-percentages.xlsx"))
	mentions(t, e.stdout, "Kapitalanlagen: header in row 1, 120 rows", "-> Laufende Verzinsung (3.5 means 3.5 %)",
		"Rechnungszins 2.21 %")
	mentions(t, e.stderr, "warning: Kapitalanlagen!H1: Laufende Verzinsung: numbers without a per cent sign")
	e = expect(t, statusFailure, "check", "--full", testfiles.Case("refused/unknown-class.xlsx"))
	mentions(t, e.stdout, "-> Buchwert (in Mio. EUR)")
	mentions(t, e.stderr, `error: Kapitalanlagen!B3: Anlageklasse "Oldtimer"`)
	if files := snapshot(t, dir); len(files) > 0 {
		t.Errorf("check wrote %d files", len(files))
	}
}

// The expected words are the rows of the case's files.
func TestCheckAccountsForEachSource(t *testing.T) {
	e := expect(t, statusDone, "check", testfiles.Case("exports/accounts-and-risk/bilanz.xlsx"))
	mentions(t, e.stdout, "bestand_2025-12-31.csv: positions, 51 rows, as of 31", "no row for 11 positions",
		"row for XX9999999999 meets no position")
	mentions(t, expect(t, statusDone, "check", testfiles.Case("faults/balance-sheets/two-sheets/bilanz.xlsx")).stdout,
		"gives these amounts", "Freie RfB")
}
