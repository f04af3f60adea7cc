package job

import (
	"fmt"
	"maps"
	"strings"
	"testing"

	"anlagerisiko/internal/dev/testfiles"
	"anlagerisiko/internal/files/record"
)

func TestAnEarlierRunIsHeldToItsChecksums(t *testing.T) {
	original := reportFolder(t, folder{"bilanz.xlsx": byHand(nil), "c.toml": ""})
	later := byHand(map[string]string{"Stammdaten!B3": "31.12.2010"})
	for name, c := range map[string]struct {
		change change
		want   string
	}{
		"as written":       {covered(), "<nil> []"},
		"mailed":           {mailed(result), "<nil> []"},
		"another result":   {replace(result, `"format": 1,`, `"format":  1,`), "does not match its checksum"},
		"an edited report": {set("bericht.docx", "?"), "are missing: bericht.docx. Only ergebnis.json is used"},
		"a lost input":     {remove("eingaben/c.toml"), "are missing: eingaben/c.toml"},
		"no checksums":     {remove("bericht.sha256"), "no readable checksum"},
	} {
		run := maps.Clone(original)
		c.change(t, run)
		files := folder{"neu.xlsx": later, "alt.ZIP": string(run.zip("bericht/"))}
		for name, text := range run {
			files["alt/"+name] = text
		}
		for _, previous := range []string{"alt", "alt.ZIP"} {
			t.Run(name+" in "+previous, func(t *testing.T) {
				got, err := Job{Files: files.fs(), Book: "neu.xlsx", Previous: previous}.Calculate(t.Context())
				mentions(t, fmt.Sprintln(err, got.Notes), c.want)
				if refused := name == "another result"; refused != (err != nil) ||
					err == nil && got.Head.Bridge == nil {
					t.Errorf("the error is %v", err)
				}
			})
		}
	}
}

func TestRunsFromZipsVerifyAndGiveATrend(t *testing.T) {
	first := reportFolder(t, folder{"bilanz.xlsx": byHand(nil), "c.toml": ""})
	files := folder{"neu.xlsx": byHand(map[string]string{"Stammdaten!B3": "31.12.2010"}),
		"a.zip":    string(first.zip("")),
		"leer.zip": string(folder{"x": ""}.zip(""))}
	second := folderOf(must(Job{Files: files.fs(), Book: "neu.xlsx",
		Previous: "a.zip"}.Report(t.Context())).Folder.Files())
	mentions(t, must(Job{Files: second.fs()}.Verify(t.Context())).Conclusion(english), "Verified: all")

	files["b.zip"] = string(second.zip(""))
	if trend := must(Job{Files: files.fs()}.Trend(t.Context(), "b.zip", "a.zip")); len(trend.Runs) != 2 {
		t.Errorf("the trend has %d runs", len(trend.Runs))
	}
	_, err := Job{Files: files.fs()}.Trend(t.Context(), "leer.zip")
	mentions(t, fmt.Sprint(err), "leer.zip: this is not a run folder")

	files["c.json"] = strings.Replace(first[record.FileName], `"outlook": {`, `"outlook": 1, "x": {`, 1)
	_, err = Job{Files: files.fs()}.Trend(t.Context(), "c.json")
	mentions(t, fmt.Sprint(err), "ergebnis.json (2009-12-31)")
}

// The house template is the Word file of a stored run. The config's entries win over those of Stammdaten.
func TestSectionAndWordTemplateComeFromTheWorkbook(t *testing.T) {
	house := onDisk(testfiles.Project("testdata/runs/2.0.0-wording-de/bericht.docx"))
	book := byHand(map[string]string{
		"Stammdaten!A20": "Abschnitt", "Stammdaten!B20": "C.3",
		"Stammdaten!A21": "Word-Vorlage", "Stammdaten!B21": "haus.docx",
	})
	const config = "[report]\nsection = '7'\nword_template = 'andere.docx'"
	for name, c := range map[string]struct {
		files                   folder
		section, copied, warned string
	}{
		"the workbook's":     {folder{"c.toml": "", "haus.docx": house}, "C.3", "haus.docx", ""},
		"the config's":       {folder{"c.toml": config, "andere.docx": house}, "7", "andere.docx", ""},
		"a missing template": {folder{"c.toml": ""}, "C.3", "", "Stammdaten!B21"},
		"a broken template":  {folder{"c.toml": "", "haus.docx": "?"}, "C.3", "haus.docx", "Stammdaten!B21"},
	} {
		c.files["bilanz.xlsx"] = book
		r := must(Job{Files: c.files.fs(), Book: "bilanz.xlsx", Config: "c.toml"}.Report(t.Context()))
		written, warned := folderOf(r.Folder.Files()), ""
		for _, w := range r.Warnings {
			if w.Code == "word_template_unused" {
				warned = string(w.Place)
			}
		}
		used := r.Run.WordTemplate != nil
		if r.Run.Section != c.section || warned != c.warned || used != (warned == "") {
			t.Errorf("%s: section %q, warning at %q, template used: %v", name, r.Run.Section, warned, used)
		}
		if c.copied != "" && written["eingaben/"+c.copied] == "" {
			t.Errorf("%s: the run has no copy of %s", name, c.copied)
		}
		mentions(t, must(Job{Files: written.fs()}.Verify(t.Context())).Conclusion(english), "Verified: all")
	}
}

func TestCheckWarnsAsReportDoes(t *testing.T) {
	j := Job{Files: folder{"x.xlsx": onDisk(testfiles.Case("method-3/edges-1.xlsx"))}.fs(), Book: "x.xlsx"}
	checked, calculated := must(j.Check(t.Context())), must(j.Calculate(t.Context()))
	if len(checked.Checks.Checks) == 0 || len(calculated.Head.Sections) < 2 {
		t.Fatalf("%d checks and %d sections", len(checked.Checks.Checks), len(calculated.Head.Sections))
	}
	a, b := fmt.Sprint(checked.Warnings, checked.Checks.Checks), fmt.Sprint(calculated.Warnings, calculated.Head.Checks)
	if a != b || len(calculated.Head.Warnings) != len(checked.Warnings) {
		t.Errorf("check gives\n%s\nand report\n%s", a, b)
	}
}
