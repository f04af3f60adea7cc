//go:build !js

package main

import (
	"os"
	"path/filepath"
	"testing"

	"anlagerisiko/internal/dev/testfiles"
)

// The steps and what they promise are those of docs/anleitung.md. The examples' workbooks stand for the filled ones.
func TestTheGuideLeadsFromExportsToTheAudit(t *testing.T) {
	p := openPage(t)
	december, march := filepath.Join(t.TempDir(), "Dezember"), filepath.Join(t.TempDir(), "März")
	must(0, os.CopyFS(december, os.DirFS(testfiles.Project("examples/exporte"))))
	must(0, os.CopyFS(march, os.DirFS(testfiles.Project("examples/exporte-quartal"))))
	content := func(location string) string { return string(must(os.ReadFile(location))) }
	filled := content(filepath.Join(december, "bilanz.xlsx"))

	p.click("#example")
	p.reaches("report", "Stresstest")

	p.drop(must(filepath.Glob(filepath.Join(december, "*_2025-12-31.*")))...)
	p.reaches("started", "Aus Ihren Exporten")
	put(december, "bilanz.xlsx", content(p.save("#workbook")))

	p.drop(december)
	p.reaches("problems", "Namen erklären (Blatt Zuordnung)", "Stichtag ist leer")

	put(december, "bilanz.xlsx", filled)
	p.drop(december)
	p.reaches("report", "31.12.2025", "Stresstest bestanden")
	run := p.save("#download")
	documents := unpacked(t, run)
	program(t, "verify", documents)
	must(os.Stat(filepath.Join(documents, "bericht.docx")))

	p.drop(march)
	p.reaches("asking", "Sollen die übrigen Dateien bleiben?")
	p.press("Entfernen: Die Mappe")
	p.drop(run)
	p.reaches("report", "31.03.2026", "Verglichen mit Muster Leben VVaG, 31.12.2025")

	p.drop(filepath.Join(documents, "bericht.pdf"))
	p.reaches("report", "Geprüft wird es mit „Nachrechnen“")
	p.press("Nachrechnen")
	p.reaches("verified", "Geprüft: bericht-2025-12-31.zip", "bericht.pdf")
}
