package job

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"anlagerisiko/internal/files/outdir"
	"anlagerisiko/internal/files/record"
	"anlagerisiko/internal/messages/locale"
	"anlagerisiko/internal/messages/wording"
)

var german = wording.For(locale.German)

// In the case by-hand, a million more in the market value of the shares adds 65 % of it to the base surplus.
func TestOneChangedValueTakesAFewGermanLines(t *testing.T) {
	files := reportFolder(t, folder{"bilanz.xlsx": byHand(nil), "c.toml": ""})
	files["eingaben/bilanz.xlsx"] = byHand(map[string]string{"Kapitalanlagen!E2": "111"})
	v := must(Job{Files: files.fs()}.Verify(t.Context()))
	lines := slices.DeleteFunc(v.Findings, func(f Finding) bool { return f.Weight != Differs })
	const file, figures, count = 1, 8, 1
	if len(lines) != file+figures+count || v.Differences != file+figures+len(v.Further) {
		t.Fatalf("%d lines, %d further and %d differences", len(lines), len(v.Further), v.Differences)
	}
	mentions(t, lines[1].Text(german),
		"Überdeckung im Basisszenario: gespeichert −7.879.839,54 EUR, nachgerechnet −7.229.839,54 EUR")
	mentions(t, lines[2].Text(german), "Zeitwert der Position A: gespeichert 110.000.000,00 EUR")
	mentions(t, lines[9].Text(german), fmt.Sprint("und ", len(v.Further), " weitere Zahlen"), "Zinsanstieg (81), Szen")
}

func TestAFigureWithoutANameGoesByItsSubject(t *testing.T) {
	for want, d := range map[string]record.Difference{
		"Liquidität (liquidity.bearable_lapse): gespeichert 0,125, nachgerechnet nichts": {
			Key: "liquidity.bearable_lapse", Stored: "0.125", Recomputed: "null"},
		"Größte Schuldner, Bank (large_debtors[1].claims): gespeichert 5,00 EUR": {
			Key: "large_debtors[1].claims", Item: "Bank", Amount: true, Stored: "5"},
		german.Text("outlook.title") + " (sections.outlook.halved_in): gespeichert 2031,": {
			Key: "sections.outlook.halved_in", Stored: "2031"},
		"Stichtag: gespeichert 31.12.2025": {Key: "as_of", Stored: `"2025-12-31"`},
		"Liste der Kapitalanlagen: gespeichert 4 Einträge, nachgerechnet 5": {
			Key: "positions", Lengths: true, Stored: "4", Recomputed: "5"},
	} {
		mentions(t, sayDifference(d, german), strings.ReplaceAll(want, "\u00a0", " "))
	}
	for _, key := range leadingFigures {
		if phrase := "verify_figure." + strings.ReplaceAll(key, ".", "_"); !german.Has(wording.Key(phrase)) {
			t.Errorf("there is no phrase %s", phrase)
		}
	}
}

func TestOnlyAFewDifferencesAreSpelledOut(t *testing.T) {
	for _, c := range []struct {
		key         string
		count, want int
	}{{"hedges[%d].share", 8, 8}, {"hedges[%d].share", 9, 3}, {"positions[%d].book_value", 9, 3}} {
		var all []record.Difference
		for i := range c.count {
			all = append(all, record.Difference{Key: fmt.Sprintf(c.key, i)})
		}
		if shown, rest := leading(all); len(shown) != c.want || len(rest) != c.count-c.want {
			t.Errorf("%v: %d are shown and %d counted", c, len(shown), len(rest))
		}
	}
}

func TestALooseDocumentIsComparedWithTheRuns(t *testing.T) {
	run := reportFolder(t, folder{"bilanz.xlsx": byHand(nil), "c.toml": ""})
	other := reportFolder(t, folder{"bilanz.xlsx": byHand(map[string]string{"Kapitalanlagen!E2": "111"}), "c.toml": ""})
	covered(olderRelease)(t, run)
	for _, c := range []struct {
		name, data, want string
		differences      int
	}{
		{"final.PDF", run["bericht.pdf"], "ok final.PDF: has the content of this run's bericht.pdf", 0},
		{"final.pdf", other["bericht.pdf"], "DIFFERS final.pdf: is not of this run", 1},
		{"scan.tif", "?", "scan.tif, which this run did not write", 0},
	} {
		v := must(Job{Files: run.fs(), Loose: []outdir.File{{Name: c.name, Data: []byte(c.data)}}}.Verify(t.Context()))
		mentions(t, say(v, english), c.want)
		if v.Differences != c.differences {
			t.Errorf("%s: %d differences", c.name, v.Differences)
		}
	}
}
