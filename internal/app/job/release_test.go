package job

import (
	"fmt"
	"maps"
	"slices"
	"testing"

	"anlagerisiko/internal/dev/testfiles"
	"anlagerisiko/internal/files/record"
	"anlagerisiko/internal/version"
)

// madeFrom puts other bytes in the place of an input, as if the run had been made from those.
func madeFrom(original folder, name, data string) change {
	name = record.InputFolder + "/" + name
	return covered(set(name, data),
		replace(result, record.Checksum([]byte(original[name])), record.Checksum([]byte(data))))
}

// A release whose reader got a cell wrong is stood in for by a run whose workbook is changed afterwards. The values
// are those of the case by-hand.
func TestALaterReleaseRecomputesFromTheStoredValues(t *testing.T) {
	original := reportFolder(t, folder{"bilanz.xlsx": byHand(nil), "c.toml": ""})
	readOtherwise := func(cells map[string]string) change { return madeFrom(original, "bilanz.xlsx", byHand(cells)) }
	oneCell, older := readOtherwise(map[string]string{"Kapitalanlagen!E2": "111"}), covered(olderRelease)
	both := func(first, second change) change {
		return func(t *testing.T, f folder) { first(t, f); second(t, f) }
	}
	names := map[string]string{"Stammdaten!B2": "Andere AG", "Kapitalanlagen!I1": "Emittent",
		"Kapitalanlagen!J1": "Branche"}
	for row := 2; row <= 5; row++ {
		names[fmt.Sprint("Kapitalanlagen!I", row)], names[fmt.Sprint("Kapitalanlagen!J", row)] = "X", "Y"
	}
	later := covered(replace(result, `"`+version.Number+`"`, `"10.0.0"`))
	laterFormat := covered(replace(valuesName, "format 1", "format 2"))
	verifyEach(t, original, map[string]expectation{
		"the same reading": {older, true, []string{"recomputed from werte.bin", "which this release reads alike"}},
		"another reading": {both(oneCell, older), true, []string{"ok all figures of ergebnis.json",
			"Not confirmed: the value in Kapitalanlagen!E2 (Zeitwert) (in the run: 110,000,000, by this release: " +
				"111,000,000)"}},
		"many other readings": {both(readOtherwise(names), older), true,
			[]string{"by this release: Y); 4 more values that this release"}},
		"a refusal today": {both(readOtherwise(map[string]string{"Kapitalanlagen!E2": "viel"}), older), true,
			[]string{"ok all figures", "which this release refuses (", "viel"}},
		"the writing release": {oneCell, false, []string{"Market value of position A", "werte.bin: the stored values"}},
		"a forged result": {both(older, covered(replace(result, "-7879839.54", "7879839.54"))), false,
			[]string{"Surplus in the base scenario"}},
		"damaged values": {both(older, covered(set(valuesName, "?"))), false, []string{"values are damaged"}},
		"values of another method": {both(older, covered(replace(result, `"method": 3`, `"method": 2`))), false,
			[]string{"values are damaged"}},
		"a later format":         {both(later, laterFormat), true, []string{"only a later release can read"}},
		"a format of no release": {both(older, laterFormat), false, []string{"values are damaged"}},
	})
}

// No release knows the phrase, so reading it at all would be an error.
func TestAnotherReleasesFolderNeedsNoWording(t *testing.T) {
	const own = "vorlagen/de/eigene.toml"
	original := reportFolder(t, folder{"bilanz.xlsx": byHand(nil), "c.toml": "[report]\ntemplates = 'vorlagen'",
		own: "[common]\npage = 'Blatt {page}'"})
	unknown := madeFrom(original, own, "[nowhere]\nnothing = '{x}'")
	verifyEach(t, original, map[string]expectation{"this release": {unknown, false, []string{"cannot be recomputed"}}})

	files := maps.Clone(original)
	unknown(t, files)
	covered(olderRelease)(t, files)
	var steps []Step
	v := must(Job{Files: files.fs(), Progress: func(p Progress) { steps = append(steps, p.Step) }}.Verify(t.Context()))
	if v.Differences > 0 || slices.Contains(steps, Writing) {
		t.Errorf("the steps are %v:\n%s", steps, say(v, english))
	}
}

func TestAModelOnAWorkbookKeepsItsValuesToo(t *testing.T) {
	files := folder{"bilanz.xlsx": onDisk(testfiles.Case("method-3/edges-1.xlsx"))}
	for _, f := range must(StarterModels()) {
		files[f.Name] = string(f.Data)
	}
	run := must(Job{Files: files.fs(), Book: "bilanz.xlsx"}.Model(t.Context(), Shortfall, "shortfall.toml", ""))
	verifyEach(t, folderOf(must(run.Folder()).Files()), map[string]expectation{
		"this release": {covered(), true, []string{"Verified: all"}},
		"another release": {covered(replace("shortfall-lauf.json", `"`+version.Number+`"`, `"0.1.0"`)), true,
			[]string{"recomputed from shortfall-werte.bin"}},
	})
}
