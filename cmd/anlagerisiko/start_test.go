package main

import (
	"os"
	"path/filepath"
	"slices"
	"testing"

	"github.com/xuri/excelize/v2"

	"anlagerisiko/internal/dev/testfiles"
)

// The references are the ways from the workbook's folder to the exports, in the order in which they were named.
func TestInitFromExports(t *testing.T) {
	t.Chdir(t.TempDir())
	for _, name := range []string{"a", "b", "c"} {
		put(t, "exporte", name+".csv", "ID;Anlageklasse;Buchwert;Zeitwert\n"+name+";Aktien;1;1\n")
	}
	a, b, c := "exporte/a.csv", "exporte/b.csv", "exporte/c.csv"
	for dir, call := range map[string]struct{ args, want []string }{
		".":       {[]string{"--from", c, a, "--from", b, c}, []string{c, a, b}},
		"exporte": {[]string{"exporte", "--from", "exporte/*.csv"}, []string{"a.csv", "b.csv", "c.csv"}},
		"neu/q4":  {[]string{"--from", must(filepath.Abs(a)), "neu/q4"}, []string{"../../" + a}},
	} {
		mentions(t, expect(t, statusDone, append([]string{"init"}, call.args...)...).stdout, "Zuordnung",
			"anlagerisiko check")
		book := filepath.Join(dir, "bilanz.xlsx")
		var got []string
		for _, row := range must(must(excelize.OpenFile(book)).GetRows("Quellen"))[1:] {
			if len(row) > 1 && row[1] != "" {
				got = append(got, row[1])
			}
		}
		if !slices.Equal(got, call.want) {
			t.Errorf("%s names %v, want %v", book, got, call.want)
		}
		// Stammdaten and Bilanz are still empty, but the sources are found.
		mentions(t, expect(t, statusFailure, "check", book).stdout, "a.csv")
	}

	before := content("bilanz.xlsx")
	mentions(t, expect(t, statusFailure, "init", "--from", a).stderr, "overwrites nothing")
	mentions(t, expect(t, statusFailure, "init", "leer", "--from", a, "fehlt.csv").stderr, "there is no file fehlt.csv")
	if _, err := os.Stat("leer"); err == nil || content("bilanz.xlsx") != before {
		t.Error("a call that failed has written something")
	}
}

func TestInitModelsKeepsWhatIsThere(t *testing.T) {
	t.Chdir(t.TempDir())
	put(t, ".", "bilanz.xlsx", content(testfiles.Case("stress/life-insurer.xlsx")))
	put(t, ".", "alm.toml", "mine")
	mentions(t, expect(t, statusDone, "init", "--models").stdout,
		`anlagerisiko shortfall "shortfall.toml" --book "bilanz.xlsx"`)
	expect(t, statusDone, "shortfall", "shortfall.toml", "--book", "bilanz.xlsx")
	if content("alm.toml") != "mine" {
		t.Error("alm.toml was overwritten")
	}
}
