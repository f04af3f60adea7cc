package main

import (
	"archive/zip"
	"bytes"
	"errors"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"anlagerisiko/internal/dev/testfiles"
)

// Each folder in testdata/runs was written by a release, and every later release must verify it and
// compare with it. Never write one anew: if the text of the report changed, raise version.Number.
//
// 2.0.0-misread has a folder for each input of faults-3 that release 2.0.0 accepted. To keep them small, their
// documents are left out, and struck from their lists of checksums.
func TestFoldersOfAllReleasesVerify(t *testing.T) {
	var folders []string
	for _, pattern := range []string{"*", "2.0.0-misread/*"} {
		for _, result := range must(filepath.Glob(testfiles.Project("testdata/runs/" + pattern + "/ergebnis.json"))) {
			folders = append(folders, filepath.Dir(result))
		}
	}
	if len(folders) == 0 {
		t.Fatal("there is no stored run folder")
	}
	for _, dir := range folders {
		t.Run(filepath.Base(dir), func(t *testing.T) {
			t.Parallel()
			expect(t, statusDone, "verify", dir)
			if !strings.Contains(dir, "misread") {
				expect(t, statusDone, "trend", dir, "--out", t.TempDir())
			}
		})
	}
}

func TestVerifyNeedsOnlyTheFolder(t *testing.T) {
	sources := t.TempDir()
	put(t, sources, "texte/meinung.md", "Alles gut.")
	put(t, sources, "fonds/bestand.csv", "Anlageklasse;Anteil\nAktien;100 %\n")
	book := put(t, sources, "mappe/bilanz.xlsx", content(byHandWith(t,
		edits{"Kapitalanlagen!I1": "Durchschaudatei", "Kapitalanlagen!I2": `..\fonds\bestand.csv`})))
	previous := reportOn(t, book)
	dir := reportOn(t, book, "--previous", previous, "--config",
		put(t, sources, "c.toml", "[report]\nassessment = 'texte\\meinung.md'"))
	moved := filepath.Join(t.TempDir(), "ein Jahr später")
	for _, err := range []error{os.RemoveAll(sources), os.RemoveAll(previous), os.Rename(dir, moved)} {
		if err != nil {
			t.Fatal(err)
		}
	}
	mentions(t, expect(t, statusDone, "verify", moved).stdout,
		"eingaben/bilanz.xlsx", "eingaben/c.toml", "eingaben/texte/meinung.md", "eingaben/extern/bestand.csv",
		"eingaben/vorjahr/ergebnis.json", "Verified")
}

// The statuses are those of docs/commands.md.
func TestVerifyTakesAZipAndTellsItsFindingByTheStatus(t *testing.T) {
	dir := reportOn(t, byHandWith(t, nil))
	expect(t, statusDone, "shortfall", testfiles.Case("risk/shortfall-dax.toml"), "--out", dir)
	var data bytes.Buffer
	archive := zip.NewWriter(&data)
	must(0, errors.Join(archive.AddFS(os.DirFS(dir)), archive.Close()))
	mentions(t, expect(t, statusDone, "verify", put(t, t.TempDir(), "lauf.zip", data.String())).stdout,
		"all figures of ergebnis.json", "all figures of shortfall.json", "Verified: all")

	put(t, dir, "bericht.pdf", "%PDF")
	e := expect(t, statusFinding, "verify", dir)
	mentions(t, e.stdout, "DIFFERS  bericht.pdf: changed")
	mentions(t, e.stderr, "NOT verified. Differences found: 1")

	put(t, dir, "eingaben/bilanz.xlsx", content(byHandWith(t, edits{"Kapitalanlagen!E2": "111"})))
	const counted = "surplus_map.surplus["
	if strings.Contains(expect(t, statusFinding, "verify", dir).stdout, counted) {
		t.Error("all differences are listed without --full")
	}
	mentions(t, expect(t, statusFinding, "verify", dir, "--full").stdout, counted)
	mentions(t, expect(t, statusFailure, "verify", t.TempDir()).stderr, "not a run folder")
	mentions(t, expect(t, statusFailure, "verify", filepath.Join(dir, "bericht.md")).stderr, "name the folder")
	mentions(t, expect(t, statusFailure, "verify", put(t, dir, "x.zip", "?")).stderr, "is damaged")
}
