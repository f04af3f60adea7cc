package job

import (
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"strings"
	"testing"

	"anlagerisiko/internal/dev/testfiles"
	"anlagerisiko/internal/files/record"
	"anlagerisiko/internal/files/source"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/messages/locale"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/internal/version"
)

// change is what happens to a run folder after it was written.
type change func(t *testing.T, f folder)

func replace(name, from, to string) change {
	return func(t *testing.T, f folder) {
		t.Helper()
		if !strings.Contains(f[name], from) {
			t.Fatalf("%s has no %q", name, from)
		}
		f[name] = strings.Replace(f[name], from, to, 1)
	}
}

func set(name, text string) change { return func(_ *testing.T, f folder) { f[name] = text } }
func remove(name string) change    { return func(_ *testing.T, f folder) { delete(f, name) } }

// covered makes the changes, and renews the checksums.
func covered(changes ...change) change {
	return func(t *testing.T, f folder) {
		before := maps.Clone(f)
		for _, each := range changes {
			each(t, f)
		}
		for list := range f {
			for name, text := range before {
				if strings.HasSuffix(list, ".sha256") {
					f[list] = strings.Replace(f[list], record.Checksum([]byte(text))+"  "+name,
						record.Checksum([]byte(f[name]))+"  "+name, 1)
				}
			}
		}
	}
}

func mailed(name string) change {
	return func(_ *testing.T, f folder) { f[name] = strings.ReplaceAll(f[name], "\n", "\r\n") }
}

// filed packs an Office file anew with a further part, as a document store does.
func filed(name, part string) change {
	return func(_ *testing.T, f folder) {
		archive, parts := unzip([]byte(f[name])), folder{part: "<library/>"}
		for _, each := range archive.File {
			parts[each.Name] = string(must(fs.ReadFile(archive, each.Name)))
		}
		f[name] = string(parts.zip(""))
	}
}

func reportFolder(t *testing.T, files folder) folder {
	t.Helper()
	return folderOf(must(Job{Files: files.fs(), Book: "bilanz.xlsx",
		Config: "c.toml"}.Report(t.Context())).Folder.Files())
}

type expectation struct {
	change   change
	verified bool
	want     []string
}

// verifyEach verifies a changed copy of the folder for each case, and says the findings in both languages.
func verifyEach(t *testing.T, original folder, cases map[string]expectation) {
	t.Helper()
	for name, c := range cases {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			files := maps.Clone(original)
			c.change(t, files)
			v, err := Job{Files: files.fs()}.Verify(t.Context())
			if (err == nil && v.Differences == 0) != c.verified {
				t.Errorf("%d differences, and the error %v", v.Differences, err)
			}
			german := wording.For(locale.German) // with faults of its own
			say(v, german)
			if german.Err() != nil {
				t.Error(german.Err())
			}
			mentions(t, fmt.Sprintln(err, say(v, english)), c.want...)
		})
	}
}

func say(v *Verification, w *wording.Wording) string {
	var text strings.Builder
	for _, f := range v.Findings {
		fmt.Fprintln(&text, f.Mark(w), f.Text(w))
	}
	return text.String() + v.Conclusion(w)
}

const result = record.FileName

var olderRelease = replace(result, `"`+version.Number+`"`, `"0.1.0"`)

// The figures are those of the case by-hand.
func TestVerifyNoticesChanges(t *testing.T) {
	original := reportFolder(t, folder{"bilanz.xlsx": byHand(nil), "c.toml": "[minimal]\nequity = 0.11\n"})
	other := reportFolder(t, folder{"bilanz.xlsx": byHand(map[string]string{"Stammdaten!B2": "Andere AG"}),
		"c.toml": ""})
	swapped := func(name string) change { return set(name, other[name]) }
	otherInput := set("eingaben/bilanz.xlsx", byHand(map[string]string{"Kapitalanlagen!E2": "111"}))
	oneEuro := replace(result, `"surplus": -7879839.54`, `"surplus": -7879838.54`)
	withoutKey := replace(result, `"company_kind": "life_insurer",`, "")
	newKey := replace(result, `"format": 1,`, `"format": 1, "new_figure": 5,`)
	laterRelease := replace(result, `"`+version.Number+`"`, `"10.0.0"`)
	verifyEach(t, original, map[string]expectation{
		"nothing": {covered(), true, []string{"the documents are those that the inputs give.\n"}},
		"one euro": {oneEuro, false,
			[]string{"Surplus in the base scenario: stored −7,879,838.54 EUR, recomputed −7,879,839.54 EUR"}},
		"one euro, covered": {covered(oneEuro), false,
			[]string{"Surplus in the base scenario", "Not confirmed: the documents"}},
		"a position, covered": {covered(replace(result, `"base":38500000`, `"base":38500001`)), false,
			[]string{"Loss of position A in the base scenario: stored 38,500,001.00 EUR"}},
		"the verdict, covered": {covered(replace(result, `"passed_with_memory"`, `"passed"`)), false,
			[]string{"Verdict of the stress test: stored passed, recomputed passed with memory"}},
		"a lost key, covered": {covered(withoutKey), false, []string{"(company_kind): stored nothing"}},
		"the method, covered": {covered(replace(result, `"method": 3`, `"method": 1`)), false,
			[]string{"the config gives method 3"}},
		"another processor": {covered(replace(result, `"surplus": -7879839.54`, `"surplus": -7879839.55`)), true,
			[]string{"Verified: all"}},
		"a cut result": {set(result, original[result][:500]), false,
			[]string{"nothing can be recomputed", "Not confirmed: the figures"}},
		"a newer format": {replace(result, `"format": 1`, `"format": 2`), false,
			[]string{"format 2", "newer release"}},
		"a newer method": {replace(result, `"method": 3`, `"method": 9`), false,
			[]string{"method 9", "newer release"}},
		"damaged parameters": {covered(replace(result, `"confidence": 0.95`, `"confidence": 7`)), false,
			[]string{"parameters are damaged"}},
		"an input": {otherInput, false,
			[]string{"eingaben/bilanz.xlsx: changed since it was written\n", "Surplus in the base scenario"}},
		"an input, covered": {covered(otherInput), false, []string{"is not the input that"}},
		"a broken input":    {set("eingaben/bilanz.xlsx", "?"), false, []string{"cannot be recomputed"}},
		"a lost input":      {remove("eingaben/bilanz.xlsx"), false, []string{"eingaben/bilanz.xlsx: missing"}},
		"an input from outside": {covered(replace(result, `"name": "bilanz.xlsx"`, `"name": "../../x"`)), false,
			[]string{"cannot be read"}},
		"lost values, off the list": {covered(remove(valuesName), replace("bericht.sha256",
			record.Checksum([]byte(original[valuesName])), "#")), false, []string{"werte.bin: missing"}},
		"other values, covered": {covered(swapped(valuesName)), false,
			[]string{"werte.bin: the stored values are not those of the inputs; for Stammdaten!B2 (Unternehmen), " +
				"Andere AG"}},
		"cut values, covered": {covered(set(valuesName, original[valuesName][:900])), false,
			[]string{"werte.bin: the stored values are damaged"}},
		"a folder beside":         {set("alt/bericht.pdf", "?"), true, []string{"note alt/: not checked"}},
		"a file among the inputs": {set("eingaben/neu.csv", "?"), true, []string{"Not confirmed: eingaben/neu.csv"}},
		"lost checksums":          {remove("bericht.sha256"), false, []string{"bericht.sha256: missing"}},
		"no run folder":           {func(_ *testing.T, f folder) { clear(f) }, false, []string{"not a run folder"}},

		"the text, covered": {covered(replace("bericht.md", "Unterdeckung", "Überdeckung")), false,
			[]string{"bericht.md: its text"}},
		"another company's PDF": {covered(swapped("bericht.pdf")), false, []string{"bericht.pdf: its content"}},
		"its Word file":         {covered(swapped("bericht.docx")), false, []string{"bericht.docx: its content"}},
		"its audit workbook": {covered(swapped("pruefmappe.xlsx")), false,
			[]string{"pruefmappe.xlsx: its content"}},
		"its PDF, off the list": {covered(swapped("bericht.pdf"), replace("bericht.sha256",
			record.Checksum([]byte(original["bericht.pdf"])), "#")), false, []string{"bericht.pdf: its content"}},
		"its PDF beside ours": {set("bericht-final.pdf", other["bericht.pdf"]), true,
			[]string{"Not confirmed: bericht-final.pdf"}},
		"its PDF, older release": {covered(olderRelease, swapped("bericht.pdf")), true,
			[]string{"Not confirmed: the documents (", "bericht.pdf, pruefmappe.xlsx), which were not reproduced"}},
		"older, without a key": {covered(olderRelease, withoutKey), true, []string{"0.1.0"}},
		"older, with a new key": {covered(olderRelease, newKey), false,
			[]string{"(new_figure): stored 5, recomputed nothing"}},
		"later, with a new key": {covered(laterRelease, newKey), true,
			[]string{"Not confirmed: the figures new_figure"}},
		"older, with a new euro": {covered(olderRelease, oneEuro), false, []string{"Surplus in the base scenario"}},
		"line ends of a result": {mailed(result), false,
			[]string{"only line ends or metadata changed in ergebnis.json. All figures are reproduced to the cent.\n"}},
		"line ends of an input": {mailed("eingaben/c.toml"), false,
			[]string{"only its line ends", "changed in eingaben/c.toml. All figures are reproduced to the cent.\n"}},
		"metadata of a document": {filed("bericht.docx", "customXml/item1.xml"), false,
			[]string{"only its metadata", "changed in bericht.docx. All figures are reproduced to the cent.\n"}},
		"metadata of an input": {filed("eingaben/bilanz.xlsx", "docProps/custom.xml"), false,
			[]string{"only line ends or metadata", "the recorded checksum of eingaben/bilanz.xlsx"}},
		"a part that is not such": {filed("bericht.docx", "word/comments.xml"), false,
			[]string{"bericht.docx: changed since", "Differences found: 1"}},
	})
}

// A release whose built-in equity shock was 30 % is stood in for by a run with that shock in a config which is then
// emptied.
func TestVerifyGoesByTheStoredParameters(t *testing.T) {
	const config = "[base]\nequity = 0.30\n"
	configured := func(text string) change {
		return covered(set("eingaben/c.toml", text),
			replace(result, record.Checksum([]byte(config)), record.Checksum([]byte(text))), olderRelease)
	}
	verifyEach(t, reportFolder(t, folder{"bilanz.xlsx": byHand(nil), "c.toml": config}), map[string]expectation{
		"a corrected built-in value": {configured(""), true,
			[]string{"base.equity: the run used 0.3;", "release is 0.35", "that the stored values of base.equity"}},
		"against the config": {configured("[base]\nequity = 0.31\n"), false,
			[]string{"Parameters (parameters.base.equity): stored 0.3, recomputed 0.31"}},
		"against the config's method": {configured("method = 1\n" + config), false,
			[]string{"method: stored 3, but the config gives method 1"}},
	})
}

// The expected amount is the base surplus of a new run on the folder's inputs.
func TestVerifyNamesTheSurplusByTodaysMethod(t *testing.T) {
	for config, book := range map[string]string{
		"method = 1": "stress/life-insurer.xlsx", "method = 2": "method-3/edges-1.xlsx",
	} {
		files := folder{"bilanz.xlsx": onDisk(testfiles.Case(book)), "c.toml": config}
		today := must(Job{Files: files.fs(), Book: "bilanz.xlsx"}.Calculate(t.Context())).Head.Scenarios.Base.Surplus
		old := reportFolder(t, files)
		if must(record.Parse([]byte(old[result]))).Scenarios.Base.Surplus == today {
			t.Fatal("both methods give the same surplus")
		}
		want := []string{"gives a base surplus of " + english.Number(float64(today), 2)}
		verifyEach(t, old, map[string]expectation{
			config: {covered(), true, want}, config + ", from stored values": {covered(olderRelease), true, want},
		})
	}

	same := must(Job{Files: reportFolder(t, folder{"bilanz.xlsx": byHand(nil),
		"c.toml": "method = 1"}).fs()}.Verify(t.Context()))
	if text := say(same, english); strings.Contains(text, "Today's method") {
		t.Errorf("the case by-hand has the same surplus by both methods, but:\n%s", text)
	}
}

func TestAModelOnItsOwnVerifies(t *testing.T) {
	for kind, model := range map[Model][2]string{
		Shortfall: {testfiles.Case("risk/shortfall-dax.toml")},
		VaR:       {testfiles.Project("examples/var/two-lines.toml")},
		ALM:       {testfiles.Case("alm/cppi-corridor.toml"), testfiles.Case("alm/scenarios.csv")},
	} {
		run := must(Job{Files: source.Disk}.Model(t.Context(), kind, model[0], model[1]))
		files := folderOf(must(run.Folder()).Files())
		if files[kind.resultName()] != string(run.Annex.JSON()) {
			t.Errorf("%s is not what --json prints", kind.resultName())
		}
		cases := map[string]expectation{string(kind): {covered(), true, []string{"Verified: all"}}}
		if kind == Shortfall {
			cases["a figure"] = expectation{covered(replace("shortfall.json", ": 0.", ": 1.")), false,
				[]string{"stored 1."}}
			cases["the PDF"] = expectation{covered(set("shortfall.pdf", "%PDF")), false,
				[]string{"shortfall.pdf: its content"}}
			cases["the record"] = expectation{remove("shortfall-lauf.json"), false,
				[]string{"shortfall-lauf.json: missing"}}
		}
		verifyEach(t, files, cases)
	}
	if _, err := (Job{Files: folder{"alm.json": "{}", "alm.sha256": ""}.fs()}).Verify(t.Context()); !errors.Is(err,
		diag.New("run_without_inputs")) {
		t.Errorf("a model's folder without inputs gives %v", err)
	}
}
