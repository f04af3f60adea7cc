//go:build !js

package main

import (
	"archive/zip"
	"bytes"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/xuri/excelize/v2"

	"anlagerisiko/internal/dev/testfiles"
)

const (
	alpha, beta = "Alpha Leben AG", "Beta Pensionskasse"
	// With this shock the case by-hand fails. With the usual one it passes with memory, as its expected.json says.
	strict   = "[base]\nequity = 0.9"
	holdings = "Anlageklasse;Anteil\nAktien;100 %\n"
	passed   = "nur mit Gedächtnis bestanden"
)

// put writes a file, and gives its path.
func put(folder, name, content string) string {
	location := filepath.Join(folder, name)
	must(0, os.MkdirAll(filepath.Dir(location), 0o777))
	must(0, os.WriteFile(location, []byte(content), 0o666))
	return location
}

// workbook writes the case by-hand for a company and a date, with other texts in further cells, which are given in
// pairs as "Sheet!A1" and text.
func workbook(folder, company, date string, cells ...string) string {
	book := must(excelize.OpenFile(testfiles.Case("stress/by-hand.xlsx")))
	cells = append(cells, "Stammdaten!B2", company, "Stammdaten!B3", date)
	for i := 0; i < len(cells); i += 2 {
		sheet, cell, _ := strings.Cut(cells[i], "!")
		must(0, book.SetCellStr(sheet, cell, cells[i+1]))
	}
	return put(folder, "bilanz.xlsx", must(book.WriteToBuffer()).String())
}

var fundCells = []string{"Kapitalanlagen!B2", "Aktienfonds", "Kapitalanlagen!I1", "Durchschaudatei",
	"Kapitalanlagen!I2", "fonds*.csv"}

// finishedRun has the program write a run folder.
func finishedRun(t *testing.T, company, date string) string {
	folder := filepath.Join(t.TempDir(), "lauf")
	program(t, "report", workbook(t.TempDir(), company, date), "--out", folder)
	return folder
}

func zipped(t *testing.T, folder string) string {
	var out bytes.Buffer
	archive := zip.NewWriter(&out)
	must(0, archive.AddFS(os.DirFS(folder)))
	must(0, archive.Close())
	return put(t.TempDir(), "bericht.zip", out.String())
}

// The expected states are the page's promises: it holds only what its list shows, and asks where a drop is unclear.
func TestWhatTheUserDoes(t *testing.T) {
	page := openPage(t)
	lastYear, september := finishedRun(t, alpha, "31.12.2009"), finishedRun(t, alpha, "30.09.2010")
	otherCompany := finishedRun(t, beta, "31.12.2009")

	t.Run("own files after the example", func(t *testing.T) {
		p := page.in(t)
		p.click("#example")
		p.reaches("report", "Stresstest")
		p.choose(testfiles.Project("examples/exporte/bestand_2025-12-31.csv"))
		p.reaches("started", "Aus Ihren Exporten")
		p.lists("bestand_2025-12-31.csv")
		if rows := must(must(excelize.OpenFile(p.save("#workbook"))).GetRows("Quellen")); len(rows) < 2 {
			t.Errorf("the sheet Quellen holds %s", rows)
		}
	})
	t.Run("a folder again", func(t *testing.T) {
		p, folder := page.in(t), filepath.Join(t.TempDir(), "Q4")
		workbook(folder, alpha, "31.12.2010")
		config := put(folder, "config.toml", strict)
		p.drop(folder)
		p.reaches("report", "nicht bestanden")
		must(0, os.Remove(config))
		p.drop(folder)
		p.reaches("report", passed)
		p.lists("Q4/bilanz.xlsx")
	})
	t.Run("another company or date", func(t *testing.T) {
		p := page.in(t)
		p.choose(workbook(t.TempDir(), alpha, "31.12.2001"), put(t.TempDir(), "config.toml", strict))
		p.choose(workbook(t.TempDir(), alpha, "31.12.2010")) // during the run
		p.reaches("asking", "Sollen die übrigen Dateien bleiben?", "config.toml")
		p.press("Behalten")
		p.press("Abbrechen")
		p.reaches("stopped", "abgebrochen")
		p.lists("bilanz.xlsx", "config.toml")
		p.choose(workbook(t.TempDir(), beta, "31.12.2010"))
		p.reaches("asking", "config.toml")
		p.press("Entfernen: Die Mappe")
		p.reaches("report", beta, passed)
		p.lists("bilanz.xlsx")
	})
	t.Run("files that are not used", func(t *testing.T) {
		p, folder := page.in(t), t.TempDir()
		p.choose(workbook(folder, alpha, "31.12.2010"))
		p.choose(put(folder, "brief.pdf", "%PDF"), put(folder, "config.toml.txt", strict),
			put(folder, "lauf.zip", "PK?"))
		p.reaches("report", passed, "brief.pdf: Nicht verwendet", "config.toml.txt: Nicht", "lauf.zip ist beschädigt")
		p.zoom(2)
		defer p.zoom(1)
		if p.value(`verdict.querySelector("strong").getBoundingClientRect().bottom < innerHeight`) != "true" {
			t.Error("at 200 % the verdict is out of sight")
		}
	})
	t.Run("two files fit one pattern", func(t *testing.T) {
		p, folder := page.in(t), t.TempDir()
		p.choose(workbook(folder, alpha, "31.12.2010", fundCells...), put(folder, "fonds1.csv", holdings),
			put(folder, "fonds2.csv", holdings))
		p.reaches("asking", "fonds1.csv verwenden", "fonds2.csv verwenden")
		p.press("Entfernen: fonds1.csv")
		p.reaches("report")
		p.lists("bilanz.xlsx", "fonds2.csv")
	})
	t.Run("a run on a report", func(t *testing.T) {
		p := page.in(t)
		p.choose(workbook(t.TempDir(), alpha, "31.12.2010"))
		p.drop(otherCompany)
		p.reaches("asking", beta)
		p.press("Entfernen: lauf")
		p.choose(zipped(t, lastYear))
		p.reaches("report", "Verglichen mit "+alpha+", 31.12.2009")
	})
	t.Run("a file that does not fit its button", func(t *testing.T) {
		p := page.in(t)
		p.choose(workbook(t.TempDir(), alpha, "31.12.2010"))
		p.reaches("report")
		p.give("Vorjahresergebnis", workbook(t.TempDir(), beta, "31.12.2009"))
		p.reaches("report", "bilanz.xlsx ist kein früheres Ergebnis", alpha)
		p.lists("bilanz.xlsx")
	})
	t.Run("two zips of one name and one more date", func(t *testing.T) {
		p := page.in(t)
		p.choose(zipped(t, lastYear), zipped(t, september))
		p.reaches("trend", alpha)
		p.lists("bericht (2).zip", "bericht.zip")
		p.drop(finishedRun(t, alpha, "31.12.2010"))
		p.reaches("trend", "31.12.2010")
		p.holds("detail", "31.12.2009", "30.09.2010")
	})
	t.Run("a run and a loose PDF", func(t *testing.T) {
		p := page.in(t)
		signed := put(t.TempDir(), "unterschrieben.pdf", string(must(os.ReadFile(lastYear+"/bericht.pdf"))))
		p.choose(zipped(t, lastYear), signed, put(t.TempDir(), "notiz.md", "x"))
		p.reaches("verified", "Geprüft: bericht.zip ("+alpha+", 31.12.2009), unterschrieben.pdf",
			"Nicht geprüft: notiz.md")
		p.choose(otherCompany + "/bericht.pdf")
		p.reaches("differs", "nicht bestätigt", "bericht.pdf")
	})
	t.Run("a run without its checksums", func(t *testing.T) {
		p := page.in(t)
		must(0, os.Remove(filepath.Join(otherCompany, "bericht.sha256")))
		workbook(filepath.Join(otherCompany, "eingaben"), beta, "31.12.2009", "Kapitalanlagen!E2", "1")
		p.drop(otherCompany)
		p.reaches("differs", "Der Bericht ist nicht bestätigt", "bericht.sha256", "Überdeckung")
	})
	t.Run("another language after saving on disk", func(t *testing.T) {
		p, folder := page.in(t), t.TempDir()
		p.choose(workbook(folder, alpha, "31.12.2010"))
		p.reaches("report", passed)
		later := time.Now().Add(time.Minute)
		must(0, os.Chtimes(workbook(folder, beta, "31.12.2010"), later, later))
		p.press("English")
		p.reaches("report", alpha, "test passed")
		p.until(`!stale.hidden`)
		p.reaches("report", "bilanz.xlsx: Changed or moved on disk")
	})
	page.madeNoRequest()
}
