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
	mentions(t, text, name, "Meine <i>eigenen</i> Worte.", "7.7", "Seite 1 von")
}

func TestOwnWordingReplacesAPhrase(t *testing.T) {
	dir := t.TempDir()
	put(t, dir, "vorlagen/de/eigene.toml", "[hedges]\nnone = \"Wir sichern nicht.\"")
	run := reportOn(t, byHandWith(t, nil), "--config", put(t, dir, "c.toml", "[report]\ntemplates = \"vorlagen\""))
	mentions(t, content(run, "bericht.md"), "Wir sichern nicht.")
	expect(t, statusDone, "verify", run)
}

// The PDF's fonts are Latin, Greek and Cyrillic.
func TestACharacterThatThePDFLacksGivesAWarning(t *testing.T) {
	book, out := byHandWith(t, edits{"Stammdaten!B2": "保険 AG"}), t.TempDir()
	mentions(t, expect(t, statusDone, "report", book, "--out", out).stderr, "font")
	mentions(t, expect(t, statusDone, "trend", out, "--out", t.TempDir()).stderr, "font")
}
