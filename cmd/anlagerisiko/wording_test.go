package main

import (
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

// The amounts are those of the case by-hand: its registered bonds have a book value of 700 million.
func TestMissingDataIsNotReportedAsZero(t *testing.T) {
	text := content(reportOn(t, byHandWith(t, edits{"Kapitalanlagen!E5": ""})), "bericht.md")
	firstPage, _, _ := strings.Cut(text, "Auftrag und Grundlagen")
	mentions(t, firstPage, "stille Lasten in unbekannter Höhe", "von 700,0 Mio. EUR fehlt der Zeitwert")
}

// The limit is the product's promise. The earlier result makes the section as long as it gets for this company.
func TestTheExampleHasAtMostTwelvePagesBeforeTheAppendix(t *testing.T) {
	if _, err := exec.LookPath("pdftotext"); err != nil {
		t.Skip("pdftotext is not installed")
	}
	const config = "../../examples/lebensversicherung/config.toml"
	earlier := reportOn(t, "../../examples/quartale/2024-12-31.xlsx", "--config", config)
	run := reportOn(t, "../../examples/lebensversicherung/bilanz.xlsx", "--config", config, "--previous", earlier)
	text := string(must(exec.Command("pdftotext", filepath.Join(run, "bericht.pdf"), "-").Output()))
	before, _, found := strings.Cut(text, "Methode und eigene Festlegungen")
	if pages := strings.Count(before, "\f"); !found || pages > 12 {
		t.Errorf("%d pages stand before the appendix; it was found: %v", pages, found)
	}
}

// The expected text is the user's own.
func TestUsersTextStaysTextInThePDF(t *testing.T) {
	if _, err := exec.LookPath("pdftotext"); err != nil {
		t.Skip("pdftotext is not installed")
	}
	const name = `=A|B **fett** <b>x</b> {{.}} {date} & Co`
	dir := t.TempDir()
	put(t, dir, "text.md", "Meine <i>eigenen</i> Worte.")
	run := reportOn(t, byHandWith(t, edits{"Stammdaten!B2": name, "Kapitalanlagen!I1": "Emittent",
		"Kapitalanlagen!I5": "😀 " + strings.Repeat("Lang", 60)}),
		"--config", put(t, dir, "c.toml", "[report]\nassessment = \"text.md\"\nsection = \"7\""))
	text := string(must(exec.Command("pdftotext", filepath.Join(run, "bericht.pdf"), "-").Output()))
	mentions(t, text, name, "Meine <i>eigenen</i> Worte.", "7.14", "Seite 1 von")
}

func TestOwnWordingReplacesAPhrase(t *testing.T) {
	dir := t.TempDir()
	put(t, dir, "vorlagen/de/eigene.toml", "[hedges]\nnone = \"Wir sichern nicht.\"")
	run := reportOn(t, byHandWith(t, nil), "--config", put(t, dir, "c.toml", "[report]\ntemplates = \"vorlagen\""))
	mentions(t, content(run, "bericht.md"), "Wir sichern nicht.")
	expect(t, statusDone, "verify", run)
}
