package main

import (
	"maps"
	"path/filepath"
	"testing"
)

// The expected content is what the folder held before the second run.
func TestAnotherCompanysRunIsKept(t *testing.T) {
	first := byHandWith(t, edits{"Stammdaten!B2": "Müller & Söhne / Leben AG"})
	second := byHandWith(t, edits{"Stammdaten!B2": "Andere AG"})
	const usual, kept = "bericht-2009-12-31", "bericht-2009-12-31-Müller-Söhne-Leben-AG"
	t.Chdir(t.TempDir())

	expect(t, statusDone, "report", first)
	put(t, usual, "unterschrieben.pdf", "signed")
	before := snapshot(t, usual)
	mentions(t, expect(t, statusDone, "report", second).stderr, "another company", kept)
	if !maps.Equal(before, snapshot(t, kept)) || storedHead(usual).Company != "Andere AG" {
		t.Error("the first run is not kept whole, or the second not written")
	}
	expect(t, statusDone, "report", second)
	if folders := must(filepath.Glob("bericht-*")); len(folders) != 2 {
		t.Errorf("after a run of the same company there are %v", folders)
	}

	// A folder that the user has named keeps its name.
	expect(t, statusDone, "report", first, "--out", "lauf")
	before = snapshot(t, "lauf")
	expect(t, statusDone, "report", second, "--out", "lauf")
	if !maps.Equal(before, snapshot(t, filepath.Join("lauf", kept))) {
		t.Error("the first run is not kept in a subfolder")
	}

	// So does one that the run reads from. A run that cannot be written leaves no copy.
	before = snapshot(t, usual)
	mentions(t, expect(t, statusFailure, "report", first, "--previous", usual).stderr, "would be replaced")
	if !maps.Equal(before, snapshot(t, usual)) {
		t.Error("a run that failed has changed the folder")
	}
	expect(t, statusDone, "report", first, "--config", put(t, usual, "c.toml", ""))
	expect(t, statusDone, "verify", filepath.Join(usual, usual+"-Andere-AG"))
}

func TestAnotherStichtagsRunIsKept(t *testing.T) {
	dir := t.TempDir()
	expect(t, statusDone, "report", byHandWith(t, edits{"Stammdaten!B2": "A"}), "--out", dir)
	before := snapshot(t, dir)
	later := byHandWith(t, edits{"Stammdaten!B2": "A", "Stammdaten!B3": "31.03.2010"})
	mentions(t, expect(t, statusDone, "report", later, "--out", dir).stderr, "another Stichtag")
	if !maps.Equal(before, snapshot(t, filepath.Join(dir, "bericht-2009-12-31-A"))) {
		t.Error("the first run is not kept in a subfolder")
	}
}

func TestAnotherCompanysTrendOrAnnexIsKept(t *testing.T) {
	t.Chdir(t.TempDir())
	books := map[string]string{}
	for _, company := range []string{"A & Co", "B"} {
		books[company] = byHandWith(t, edits{"Stammdaten!B2": company})
		expect(t, statusDone, "report", books[company], "--out", company)
	}
	model := starterModel(t, "shortfall")
	for name, command := range map[string]func(company string) []string{
		"trend": func(company string) []string { return []string{"trend", company, "--out", "trend"} },
		"shortfall": func(company string) []string {
			return []string{"shortfall", model, "--book", books[company], "--out", "shortfall"}
		},
	} {
		expect(t, statusDone, command("A & Co")...)
		before := snapshot(t, name)
		mentions(t, expect(t, statusDone, command("B")...).stderr, "another company, A & Co")
		expect(t, statusDone, command("B")...)
		kept := must(filepath.Glob(filepath.Join(name, name+"-*A-Co")))
		if len(kept) != 1 || !maps.Equal(before, snapshot(t, kept[0])) {
			t.Errorf("%s: the first company's files are kept in %v", name, kept)
		}
		if own := must(filepath.Glob(filepath.Join(name, name+"-*B"))); len(own) > 0 {
			t.Errorf("%s: the same company's files are kept in %v", name, own)
		}
	}
}

func TestAUsersOwnWordFileIsKept(t *testing.T) {
	dir := t.TempDir()
	put(t, dir, "bericht.docx", "mine")
	mentions(t, expect(t, statusDone, "report", byHandWith(t, nil), "--out", dir).stderr,
		"bericht.docx was not written by this program")
	if got := content(dir, "bericht-bearbeitet.docx"); got != "mine" {
		t.Errorf("the kept file holds %.20q", got)
	}
	mentions(t, expect(t, statusDone, "verify", dir).stdout, "Not confirmed: bericht-bearbeitet.docx")
}
