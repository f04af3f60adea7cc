package main

import (
	"fmt"
	"math"
	"path/filepath"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"anlagerisiko/internal/dev/testfiles"
	"anlagerisiko/internal/files/record"
)

func wholeCents(amount record.Euro) int64 { return int64(math.Round(100 * float64(amount))) }

// The surpluses of the two runs give the expected sum.
func TestBridgeAddsUpToTheCent(t *testing.T) {
	previous := ""
	for _, name := range []string{"by-hand", "edges", "life-insurer", "quarter"} { // by date
		var flags []string
		if previous != "" {
			flags = []string{"--previous", previous}
		}
		dir := reportOn(t, testfiles.Case("stress/"+name+".xlsx"), flags...)
		if previous != "" {
			now := storedHead(dir)
			sum := wholeCents(storedHead(previous).Scenarios.Base.Surplus)
			for _, step := range now.Bridge.Steps {
				sum += wholeCents(step.Amount)
			}
			if sum != wholeCents(now.Scenarios.Base.Surplus) || now.Bridge.To != now.Scenarios.Base.Surplus {
				t.Errorf("%s: the bridge ends at %d cents, and the surplus is %.2f", name, sum,
					now.Scenarios.Base.Surplus)
			}
		}
		previous = dir
	}
}

// By hand: a fall of 45 % in place of 35 % costs 11 million on shares of 110 million.
func TestComparisonNamesWhatChanged(t *testing.T) {
	earlier := reportOn(t, byHandWith(t, edits{"Stammdaten!B3": "31.12.2008"}))
	config := put(t, t.TempDir(), "c.toml", "[base]\nequity = 0.45")
	dir := reportOn(t, byHandWith(t, edits{"Kapitalanlagen!H5": "A", "Kapitalanlagen!B3": "REIT"}), "--config", config,
		"--previous", filepath.Join(earlier, record.FileName))
	mentions(t, content(dir, "bericht.md"), "Vergleich mit dem Vorjahr",
		"belastet das höhere Aktienrisiko mit 11,0 Mio. EUR", "base.equity",
		"Klasse „AA“ von 82,6 % auf 0,0 % gesunken", "Anlageklasse „REITs“ ist von 0,0 % auf 5,7 % gestiegen")
}

func TestADoubtfulPreviousResultIsNamed(t *testing.T) {
	book, out := byHandWith(t, nil), t.TempDir()
	with := func(status int, previous string) string {
		return expect(t, status, "report", book, "--out", out, "--previous", previous).stderr
	}
	mentions(t, with(statusFailure, reportOn(t, byHandWith(t, edits{"Stammdaten!B3": "31.12.2010"}))),
		"is after the workbook's")
	mentions(t, with(statusFailure, book), "not a result file")
	other := reportOn(t, byHandWith(t, edits{"Stammdaten!B2": "Andere AG"}))
	mentions(t, with(statusDone, other), "Andere AG", "same reporting date")
	edited := strings.Replace(content(other, record.FileName), "-7879839.54", "-1", 1)
	mentions(t, with(statusFailure, put(t, t.TempDir(), "e.json", edited)), "scenarios.base.surplus is -1.00")
	// A file with only the fixed keys is enough for a bridge.
	with(statusDone, testfiles.Case("stress/by-hand.expected.json"))
	mentions(t, content(out, "bericht.md"), "dieser Betrag ist unverändert", "nennt seine Parameter nicht")
}

// The runs' own results give the expected values.
func TestTrend(t *testing.T) {
	var dirs []string
	for year := 2020; year > 2009; year-- {
		dirs = append(dirs, reportOn(t, byHandWith(t,
			edits{"Stammdaten!B3": fmt.Sprint("31.12.", year), "Kapitalanlagen!E2": fmt.Sprint(year*3 - 5920)})))
	}
	out := t.TempDir()
	stdout := expect(t, statusDone, append([]string{"trend", "--out", out}, dirs...)...).stdout
	if strings.Index(stdout, "2010-12-31") > strings.Index(stdout, "2020-12-31") {
		t.Errorf("not sorted by date:\n%s", stdout)
	}
	mentions(t, content(out, "trend.md"), "Stichtage vom 31.12.2010 bis zum 31.12.2020", "die letzten 6 Stichtage",
		"Unterdeckung von 7,9 Mio. EUR zum 31.12.2010")
	rows := must(must(excelize.OpenFile(filepath.Join(out, "trend.xlsx"))).GetRows("Stichtage",
		excelize.Options{RawCellValue: true}))
	if len(rows) != 12 {
		t.Fatalf("the table has %d rows", len(rows))
	}
	mentions(t, strings.Join(rows[1], "|"), "40543|", "|-7879839.54|") // 31 December 2010 is day 40543 in Excel
	expect(t, statusDone, "trend", dirs[0], "--out", t.TempDir(), "--lang", "en")

	other := reportOn(t, byHandWith(t, edits{"Stammdaten!B2": "Andere AG"}))
	mentions(t, expect(t, statusFailure, "trend", dirs[0], dirs[0], other, t.TempDir(), "--out", out).stderr,
		"2020-12-31 is given twice", `"Andere AG"`, "there is no file")
}
