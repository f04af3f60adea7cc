package main

import (
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

// The amounts are by hand. The case by-hand has a base surplus of −7.88 million and one of 8.62 million with
// memory; its margin at the year end is 37.08 million, of which two thirds are 24.72 million.
func TestEachVerdictHasItsSentences(t *testing.T) {
	ownFunds := func(millions string, more edits) edits {
		more["Stammdaten!A8"], more["Stammdaten!B8"] = "Eigenmittel A", millions // 70 in the case
		return more
	}
	noMemory := func() edits { return edits{"Markt!C2": "4000"} }
	noMargin := func() edits { return edits{"Stammdaten!B6": "0"} }
	for name, c := range map[string]struct {
		cells edits
		want  []string
		never string
	}{
		"passed":        {ownFunds("80", edits{}), []string{"Stresstest bestanden", "Überdeckung von 2,1 Mio. EUR", "keine Darstellung von Maßnahmen"}, "vorzulegen"},
		"with memory":   {edits{}, []string{"nur mit Gedächtnis bestanden", "Unterdeckung von 7,9 Mio. EUR", "Überdeckung von 8,6 Mio. EUR", "**Solvabilitätsplan**", "Maßnahmen wurden nicht angegeben"}, "**Finanzierungsplan**"},
		"solvency plan": {ownFunds("50", edits{}), []string{"nicht bestanden", "fehlen noch **11,4 Mio. EUR**", "zwar der Garantiefonds", "**Finanzierungsplan**", "**Solvabilitätsplan**"}, "weder"},
		"finance plan":  {ownFunds("20", edits{}), []string{"In beiden Szenarien wäre weder", "die Folge wäre dieselbe", "schließt die nächste Bilanz nicht", "nicht ausreichen"}, "**Solvabilitätsplan**"},
		"no memory":     {noMemory(), []string{"wie im Szenario mit Gedächtnis", "zwar der Garantiefonds"}, "fehlen noch"},
		"far, likewise": {ownFunds("20", noMemory()), []string{"wie im Szenario mit Gedächtnis", "Damit wäre weder"}, "fehlen noch"},
		"a hair short":  {ownFunds("77,8790", noMemory()), []string{"Unterdeckung von 840 EUR", "99,9 %", "−0,0"}, "Unterdeckung von 0,0"},

		"no margin, passed":      {noMargin(), []string{"Stresstest bestanden (ohne Solvabilitätsspanne)", "29,2 Mio. EUR"}, "vorzulegen"},
		"no margin, with memory": {ownFunds("35", noMargin()), []string{"nur mit Gedächtnis bestanden (ohne Solvabilitätsspanne)"}, "vorzulegen"},
		"no margin, failed":      {ownFunds("5", noMargin()), []string{"nicht bestanden (ohne Solvabilitätsspanne)", "fehlen noch"}, "vorzulegen"},
		"no margin, no memory":   {ownFunds("5", edits{"Stammdaten!B6": "0", "Markt!C2": "4000"}), []string{"wie im Szenario mit Gedächtnis", "obwohl keine"}, "vorzulegen"},
	} {
		t.Run(name, func(t *testing.T) {
			book := byHandWith(t, c.cells)
			text := strings.ReplaceAll(content(reportOn(t, book), "bericht.md"), "\u00a0", " ")
			mentions(t, text, c.want...)
			if strings.Contains(text, c.never) {
				t.Errorf("the report says %q", c.never)
			}
			mentions(t, content(reportOn(t, book, "--lang", "en"), "bericht.md"), "Stress test ")
		})
	}
}

// By hand: at market value, the fund would lose 10 % to rates and 7 % to spreads on 160 million, and add its
// reserve of 4 million. At book value it loses 0.219 % of 156 million. The difference is 22.9 million.
func TestFirstPageNamesWhatHeldFundsAreWorth(t *testing.T) {
	book := byHandWith(t, edits{
		"Kapitalanlagen!B4": "Rentenfonds", "Kapitalanlagen!C4": "Anlagevermögen", "Kapitalanlagen!I1": "Halteabsicht", "Kapitalanlagen!I4": "ja",
	})
	firstPage, _, _ := strings.Cut(content(reportOn(t, book), "bericht.md"), "Auftrag und Grundlagen")
	mentions(t, firstPage, "Rentenfonds mit Halteabsicht entlastet das Basisszenario um 22,9 Mio. EUR")
}

// The amounts are those of the case by-hand: its registered bonds are 728 of 888 million at the year end.
func TestMissingDataIsNotReportedAsZero(t *testing.T) {
	text := content(reportOn(t, byHandWith(t, edits{"Kapitalanlagen!E5": "", "Kapitalanlagen!I1": "Emittent", "Kapitalanlagen!I4": "Bank"})), "bericht.md")
	firstPage, _, _ := strings.Cut(text, "Auftrag und Grundlagen")
	mentions(t, firstPage, "Buchwert von 700,0 Mio. EUR fehlt der Zeitwert")
	mentions(t, text, "Bei 82,0 % der Zinsträger ist der Emittent allerdings nicht angegeben")
	if strings.Contains(text, "unberücksichtigt") {
		t.Error("the report states reserves that it cannot know")
	}
}

// The expected text is the user's own.
func TestUsersTextStaysTextInThePDF(t *testing.T) {
	if _, err := exec.LookPath("pdftotext"); err != nil {
		t.Skip("pdftotext is not installed")
	}
	const name = `=A|B **fett** <b>x</b> {{.}} {date} & Co`
	dir := t.TempDir()
	put(t, dir, "text.md", "Meine <i>eigenen</i> Worte.")
	run := reportOn(t, byHandWith(t, edits{"Stammdaten!B2": name, "Kapitalanlagen!I1": "Emittent", "Kapitalanlagen!I5": "😀 " + strings.Repeat("Lang", 60)}),
		"--config", put(t, dir, "c.toml", "[report]\nassessment = \"text.md\"\nsection = \"7\""))
	text := string(must(exec.Command("pdftotext", filepath.Join(run, "bericht.pdf"), "-").Output()))
	mentions(t, text, name, "Meine <i>eigenen</i> Worte.", "7.14", "Seite 1 von")
}

func TestOwnWordingReplacesAPhrase(t *testing.T) {
	dir := t.TempDir()
	put(t, dir, "vorlagen/de/eigene.toml", "[hedges]\nnone = \"Wir sichern nicht.\"")
	run := reportOn(t, byHandWith(t, nil), "--config", put(t, dir, "c.toml", "[report]\ntemplates = \"vorlagen\""))
	mentions(t, content(run, "bericht.md"), "Wir sichern nicht.")
	expect(t, statusDone, "verify", run)
}
