package main

import (
	"context"
	"encoding/json"
	"fmt"
	"io"
	"maps"
	"math"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"testing"
	"time"

	"anlagerisiko/internal/dev/testfiles"
	"anlagerisiko/internal/files/record"
)

// holds checks that got has every key of want: amounts to the cent, other numbers within 1e-9.
func holds(t *testing.T, key string, got, want json.RawMessage) {
	t.Helper()
	var wantKeys, gotKeys map[string]json.RawMessage
	var wantNumber, gotNumber float64
	switch {
	case json.Unmarshal(want, &wantKeys) == nil && json.Unmarshal(got, &gotKeys) == nil:
		for name := range wantKeys {
			holds(t, key+"."+name, gotKeys[name], wantKeys[name])
		}
	case json.Unmarshal(want, &wantNumber) == nil && json.Unmarshal(got, &gotNumber) == nil:
		tolerance := 0.0101 // half a cent can round either way
		if strings.Contains(key, "shocks") || strings.Contains(key, "horizon") {
			tolerance = 1e-9
		}
		if math.Abs(gotNumber-wantNumber) > tolerance {
			t.Errorf("%s is %s, want %s", key, got, want)
		}
	case string(got) != string(want):
		t.Errorf("%s is %s, want %s", key, got, want)
	}
}

// agrees runs a case with the config beside it, in both languages, and verifies the folder.
func agrees(t *testing.T, book string) {
	t.Helper()
	stem := strings.TrimSuffix(book, ".xlsx")
	config, _ := os.ReadFile(stem + ".toml") // most cases have none
	flags := []string{"--config", put(t, t.TempDir(), "config.toml", "method = 1\n"+string(config))}
	for _, language := range []string{"de", "en"} {
		dir := reportOn(t, book, append(flags, "--lang", language)...)
		holds(t, "", json.RawMessage(content(dir, record.FileName)), json.RawMessage(content(stem+".expected.json")))
		expect(t, statusDone, "verify", dir)
	}
}

// The expected results of the cases come from a separate implementation of the method.
func TestInventedCases(t *testing.T) {
	for _, name := range []string{"by-hand", "life-insurer", "quarter", "edges", "art-176"} {
		t.Run(name, func(t *testing.T) { agrees(t, testfiles.Case("stress/"+name+".xlsx")) })
	}
}

func TestCasesOnRealHoldings(t *testing.T) {
	for _, name := range []string{"public-holdings", "holdings-files", "provider-spread"} {
		t.Run(name, func(t *testing.T) { agrees(t, testfiles.Shared(t, "cases/stress/"+name+".xlsx")) })
	}
}

// The expected value is the spread loss that the fund's own Tripartite Template states.
func TestSpreadLossOfTheProvider(t *testing.T) {
	dir := reportOn(t, testfiles.Shared(t, "cases/stress/provider-spread.xlsx"), "--config",
		testfiles.Shared(t, "cases/stress/provider-spread.toml"))
	if got := storedHead(dir).Scenarios.Base.Loss.Spread; got != 22678945.70 {
		t.Errorf("the spread loss is %.2f", got)
	}
}

// The expected words are in refused/expected.json.
func TestBadInputLeavesTheEarlierReportAlone(t *testing.T) {
	var refused map[string][]string
	if err := json.Unmarshal([]byte(content(testfiles.Case("refused/expected.json"))), &refused); err != nil {
		t.Fatal(err)
	}
	dir := reportOn(t, testfiles.Case("stress/by-hand.xlsx"))
	before := snapshot(t, dir)
	for name, words := range refused {
		e := expect(t, statusFailure, "report", testfiles.Case("refused/"+name+".xlsx"), "--out", dir)
		mentions(t, e.stderr, words...)
		if e.stdout != "" || !maps.Equal(before, snapshot(t, dir)) {
			t.Errorf("%s printed figures or changed the folder", name)
		}
	}
}

// The statuses are those of docs/commands.md. The case by-hand fails base and passes with memory.
func TestExitStatuses(t *testing.T) {
	book := testfiles.Case("stress/by-hand.xlsx")
	t.Chdir(t.TempDir())
	for _, args := range [][]string{
		{"report"}, {"report", book, book}, {"report", book, "--lang", "fr"}, {"report", book, "--fail-on", "minimal"},
		{"report", book, "--nonsense"}, {"report", book, "--config", ""}, {"nonsense"}, {"verify"}, {"trend"},
	} {
		expect(t, statusUsage, args...)
	}
	mentions(t, expect(t, statusFailure, "report", "absent.xlsx", "--config", "absent.toml").stderr, "absent.xlsx",
		"absent.toml")
	mentions(t, expect(t, statusFinding, "report", book, "--fail-on", "base").stdout, "-7,879,839.54",
		"Verdict: passed with memory")
	expect(t, statusDone, "verify", "bericht-2009-12-31")
	expect(t, statusDone, "report", book, "--fail-on", "memory")
	expect(t, statusFinding, "report", testfiles.Case("stress/edges.xlsx"), "--fail-on", "memory")
}

// The remedies are what each user meant to type.
func TestSlipsOnTheCommandLineGetTheirRemedy(t *testing.T) {
	t.Chdir(t.TempDir())
	put(t, ".", "bilanz.xlsx", content(testfiles.Case("stress/by-hand.xlsx")))
	put(t, ".", "config.toml.txt", "")
	mentions(t, expect(t, statusUsage, "bilanz.xlsx").stderr, `anlagerisiko report "bilanz.xlsx"`)
	mentions(t, expect(t, statusUsage, "report", "bilanz.xlsx", "config.toml").stderr, "write --config before it")
	mentions(t, expect(t, statusUsage, "check", "bilanz.xlsx", "-config", "config.toml").stderr, "Write --config,")
	mentions(t, expect(t, statusFailure, "report", "Bilanz", "--config", "config.toml").stderr,
		"did you mean bilanz.xlsx?", "did you mean config.toml.txt?")
}

func TestAStoppedRunWritesNothing(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	dir := t.TempDir()
	status := run(ctx, []string{"report", testfiles.Case("stress/by-hand.xlsx"), "--out", dir}, io.Discard, io.Discard)
	if files := snapshot(t, dir); status != statusFailure || len(files) > 0 {
		t.Errorf("status %d, and %d files", status, len(files))
	}
}

// The first run gives the expected bytes.
func TestSameInputGivesTheSameBytes(t *testing.T) {
	book, config := testfiles.Case("stress/edges.xlsx"), testfiles.Case("stress/edges.toml")
	want := snapshot(t, reportOn(t, book, "--config", config))

	elsewhere := t.TempDir()
	put(t, elsewhere, "a/edges.xlsx", content(book))
	put(t, elsewhere, "b/edges.toml", content(config))
	t.Chdir(elsewhere)
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(5))
	defer func(zone *time.Location) { time.Local = zone }(time.Local)
	time.Local = time.FixedZone("far", -11*60*60)
	// a zip file counts in steps of two seconds
	time.Sleep(time.Until(time.Now().Truncate(2 * time.Second).Add(2 * time.Second)))
	got := snapshot(t, reportOn(t, "a/edges.xlsx", "--config", "b/edges.toml"))
	if !slices.Equal(slices.Sorted(maps.Keys(got)), slices.Sorted(maps.Keys(want))) {
		t.Error("the runs wrote different files")
	}
	for name := range want {
		if got[name] != want[name] {
			t.Errorf("%s differs", name)
		}
	}
}

// A reverse shock is defined by a surplus of zero.
func TestReverseShocksInTheConfigGiveASurplusOfZero(t *testing.T) {
	for _, name := range []string{"by-hand", "life-insurer"} {
		book := testfiles.Case("stress/" + name + ".xlsx")
		reverse := storedHead(reportOn(t, book)).Reverse
		for key, shock := range map[string]*float64{"equity": reverse.Equity, "rate": reverse.Rate} {
			if shock == nil {
				t.Fatalf("%s has no reverse %s shock", name, key)
			}
			config := put(t, t.TempDir(), "reverse.toml", fmt.Sprintf("[base]\n%s = %v\n", key, *shock))
			if got := storedHead(reportOn(t, book, "--config", config)).Scenarios.Base.Surplus; got != 0 {
				t.Errorf("%s with %s = %v has a surplus of %.2f", name, key, *shock, got)
			}
		}
	}
}

// The expected effect is that of a run on a workbook in which half of the shares are sold: 55 million
// of cash, and their reserve of 5 million in equity.
func TestAMeasureEqualsTheChangedWorkbook(t *testing.T) {
	planned := storedHead(reportOn(t, byHandWith(t, edits{
		"Maßnahmen!A1": "Art", "Maßnahmen!B1": "Status", "Maßnahmen!C1": "Betrag", "Maßnahmen!D1": "Position",
		"Maßnahmen!E1": "Ziel",
		"Maßnahmen!A2": "Umschichtung", "Maßnahmen!B2": "geplant", "Maßnahmen!C2": "55", "Maßnahmen!D2": "A",
		"Maßnahmen!E2": "Kasse",
	})))
	done := storedHead(reportOn(t, byHandWith(t, edits{
		"Kapitalanlagen!D2": "50", "Kapitalanlagen!E2": "55", "Bilanz!B2": "1005", "Bilanz!B3": "25",
		"Kapitalanlagen!A6": "K", "Kapitalanlagen!B6": "Kasse", "Kapitalanlagen!D6": "55", "Kapitalanlagen!E6": "55",
	})))
	got, want := planned.Measures.Each[0].Effect.Base, done.Scenarios.Base.Surplus-planned.Scenarios.Base.Surplus
	if math.Abs(float64(got-want)) > 0.001 {
		t.Errorf("the effect is %.2f, want %.2f", got, want)
	}
}

func TestAForgottenConfigIsPointedOut(t *testing.T) {
	mentions(t, expect(t, statusDone, "report", testfiles.Case("stress/edges.xlsx"), "--out",
		filepath.Join(t.TempDir(), "run")).stderr,
		"edges.toml is not used")
}
