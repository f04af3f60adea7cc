package main

import (
	"maps"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"anlagerisiko/internal/dev/testfiles"
	"anlagerisiko/internal/files/record"
	"anlagerisiko/internal/version"
)

// Each folder in testdata/runs was written by a release, and every later release must verify it and
// compare with it. Never write one anew: if the text of the report changed, raise version.Number.
func TestFoldersOfAllReleasesVerify(t *testing.T) {
	folders := must(filepath.Glob(testfiles.Project("testdata/runs/*")))
	if len(folders) == 0 {
		t.Fatal("there is no stored run folder")
	}
	for _, dir := range folders {
		expect(t, statusDone, "verify", dir)
		expect(t, statusDone, "trend", dir, "--out", t.TempDir())
	}
}

func TestVerifyNeedsOnlyTheFolder(t *testing.T) {
	sources := t.TempDir()
	put(t, sources, "texte/meinung.md", "Alles gut.")
	put(t, sources, "fonds/bestand.csv", "Anlageklasse;Anteil\nAktien;100 %\n")
	book := put(t, sources, "mappe/bilanz.xlsx", content(byHandWith(t, edits{"Kapitalanlagen!I1": "Durchschaudatei", "Kapitalanlagen!I2": `..\fonds\bestand.csv`})))
	previous := reportOn(t, book)
	dir := reportOn(t, book, "--previous", previous, "--config", put(t, sources, "c.toml", "[report]\nassessment = 'texte\\meinung.md'"))
	moved := filepath.Join(t.TempDir(), "ein Jahr später")
	for _, err := range []error{os.RemoveAll(sources), os.RemoveAll(previous), os.Rename(dir, moved)} {
		if err != nil {
			t.Fatal(err)
		}
	}
	mentions(t, expect(t, statusDone, "verify", moved).stdout,
		"eingaben/bilanz.xlsx", "eingaben/c.toml", "eingaben/texte/meinung.md", "eingaben/extern/bestand.csv", "eingaben/vorjahr/ergebnis.json", "Verified")
}

// The figures are those of the case by-hand.
func TestVerifyNoticesChanges(t *testing.T) {
	original := snapshot(t, reportOn(t, byHandWith(t, nil)))
	type folder = map[string]string
	replace := func(name, from, to string) func(folder) {
		return func(f folder) {
			if !strings.Contains(f[name], from) {
				t.Fatalf("%s has no %q", name, from)
			}
			f[name] = strings.Replace(f[name], from, to, 1)
		}
	}
	// covered makes the changes, and adjusts the checksums to them.
	covered := func(changes ...func(folder)) func(folder) {
		return func(f folder) {
			for _, change := range changes {
				change(f)
			}
			for name, text := range original {
				f["bericht.sha256"] = strings.ReplaceAll(f["bericht.sha256"], record.Checksum([]byte(text)), record.Checksum([]byte(f[name])))
			}
		}
	}
	otherInput := func(f folder) { f["eingaben/bilanz.xlsx"] = content(byHandWith(t, edits{"Kapitalanlagen!E2": "111"})) }
	oneEuro := replace(record.FileName, "-7879839.54", "-7879838.54")
	olderRelease := replace(record.FileName, `"`+version.Number+`"`, `"0.1.0"`)
	withoutKey := replace(record.FileName, `"company_kind": "life_insurer",`, "")
	for name, c := range map[string]struct {
		change func(folder)
		status int
		want   []string
	}{
		"one euro":               {oneEuro, statusFinding, []string{"scenarios.base.surplus: stored -7879838.54, recomputed -7879839.54"}},
		"one euro, covered":      {covered(oneEuro), statusFinding, []string{"scenarios.base.surplus"}},
		"a position, covered":    {covered(replace(record.FileName, `"base":38500000`, `"base":38500001`)), statusFinding, []string{"positions[0].loss.base"}},
		"a shock, covered":       {covered(replace(record.FileName, `"equity": 0.35`, `"equity": 0.34`)), statusFinding, []string{"shocks.equity"}},
		"the verdict, covered":   {covered(replace(record.FileName, `"passed_with_memory"`, `"passed"`)), statusFinding, []string{"verdict: stored"}},
		"a lost key, covered":    {covered(withoutKey), statusFinding, []string{"company_kind: stored nothing"}},
		"an input":               {otherInput, statusFinding, []string{"eingaben/bilanz.xlsx: changed", "scenarios.base.surplus"}},
		"an input, covered":      {covered(otherInput), statusFinding, []string{"is not the input that"}},
		"a broken input":         {func(f folder) { f["eingaben/bilanz.xlsx"] = "?" }, statusFinding, []string{"cannot be recomputed"}},
		"a lost input":           {func(f folder) { delete(f, "eingaben/bilanz.xlsx") }, statusFinding, []string{"eingaben/bilanz.xlsx: missing"}},
		"an input from outside":  {covered(replace(record.FileName, `"name": "bilanz.xlsx"`, `"name": "../../x"`)), statusFinding, []string{"cannot be read"}},
		"the text":               {replace("bericht.md", "Unterdeckung", "Überdeckung"), statusFinding, []string{"bericht.md: changed"}},
		"the text, covered":      {covered(replace("bericht.md", "Unterdeckung", "Überdeckung")), statusFinding, []string{"bericht.md: its text"}},
		"the PDF":                {func(f folder) { f["bericht.pdf"] += " " }, statusFinding, []string{"bericht.pdf: changed"}},
		"lost checksums":         {func(f folder) { delete(f, "bericht.sha256") }, statusFinding, []string{"bericht.sha256"}},
		"a cut result":           {func(f folder) { f[record.FileName] = f[record.FileName][:500] }, statusFinding, []string{"nothing can be recomputed"}},
		"a newer format":         {replace(record.FileName, `"format": 1`, `"format": 2`), statusFailure, []string{"format 2", "newer release"}},
		"no run folder":          {func(f folder) { clear(f) }, statusFailure, []string{"not a run folder"}},
		"another processor":      {covered(replace(record.FileName, "-7879839.54", "-7879839.55")), statusDone, []string{"Verified"}},
		"an older release":       {covered(olderRelease, withoutKey, replace("bericht.md", "Bestand", "Anlagen")), statusDone, []string{"0.1.0"}},
		"older, with a new euro": {covered(olderRelease, oneEuro), statusFinding, []string{"scenarios.base.surplus"}},
	} {
		t.Run(name, func(t *testing.T) {
			files, dir := maps.Clone(original), t.TempDir()
			c.change(files)
			for name, text := range files {
				put(t, dir, name, text)
			}
			e := expect(t, c.status, "verify", dir)
			mentions(t, e.stdout+e.stderr, c.want...)
		})
	}
}
