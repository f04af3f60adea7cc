package main

import (
	"encoding/json"
	"fmt"
	"io"
	"io/fs"
	"math"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"time"

	"anlagerisiko/inputs"
	"anlagerisiko/internal/dev/testfiles"
)

const masterFund = "method-2/master-fund.xlsx"

// starterModel writes one of the model files of init --models, with other values for some keys. Each is given as its
// whole line, and may be one that the file has as a comment.
func starterModel(tb testing.TB, command string, lines ...string) string {
	tb.Helper()
	text := must(fs.ReadFile(inputs.StarterModels(), command+".toml"))
	for _, line := range lines {
		key, _, _ := strings.Cut(line, " = ")
		text = regexp.MustCompile(`(?m)^(# )?`+key+` = .*$`).ReplaceAllLiteral(text, []byte(line))
	}
	path := filepath.Join(tb.TempDir(), command+".toml")
	if err := os.WriteFile(path, text, 0o600); err != nil {
		tb.Fatal(err)
	}
	return path
}

// The expected values are the stress test's in each case's expected file, which come from a separate implementation.
func TestTheModelsStartFromTheStressTestsFigures(t *testing.T) {
	calm := starterModel(t, "alm", "paths = 1", "equity_volatility = 0", "property_volatility = 0",
		"rate_volatility = 0", "parameter = 0.01")
	books, compared := must(filepath.Glob(testfiles.Case("method-2/*.xlsx"))), 0
	for _, book := range books {
		want := numbersOf("", json.RawMessage(content(strings.TrimSuffix(book, "xlsx")+"expected.json")),
			map[string]float64{})
		same := func(got map[string]float64, key string, value float64) {
			if figure, found := got[key]; !found || math.Abs(figure-value) > 0.1 {
				t.Errorf("%s: %s is %.2f, want %.2f", filepath.Base(book), key, figure, value)
			}
		}
		got := modelFigures(t, "alm", calm, "--book", book)
		same(got, "projection.years.0.outlook.own_funds", want["cover_today.own_funds"])
		same(got, "projection.years.0.outlook.hidden_losses", want["hidden_losses.today"])
		if got["projection.years.1.solvent_paths"] == 1 {
			compared++
			same(got, "projection.years.1.profit_and_loss.coupons", want["roll_forward.income"]/want["horizon_years"])
			same(got, "projection.years.1.balance_sheet.assets", got["projection.years.1.balance_sheet.liabilities"])
		}
		got = modelFigures(t, "var", starterModel(t, "var"), "--book", book)
		same(got, "book.own.hidden_losses", want["hidden_losses.today"])
		same(got, "model.capital", want["cover_today.own_funds"]+want["roll_forward.valuation_reserves"])
		if got = modelFigures(t, "shortfall", starterModel(t, "shortfall"), "--book",
			book); got["optimum.sale.book_value"] != 0 {
			t.Errorf("%s: the best mix sells what is held", book)
		}
	}
	if compared < 10 {
		t.Errorf("only %d of %d companies live through a calm year", compared, len(books))
	}
}

// The amounts are those of the case's expected file, or sums over its workbook.
func TestTheDocumentsOfACompanyWithAMasterFund(t *testing.T) {
	few := "paths = 200"
	for name, c := range map[string]struct {
		command, book string
		lines         []string
		says, never   []string
	}{
		"projection": {"alm", testfiles.Case(masterFund), []string{few}, []string{
			"stille Lasten von 1.022,1", "| 218,8 | 218,8 |", "933,7", "Vorkäufe** über 300,0",
			"mindern das Aktienrisiko um netto 120,0",
			"Abgangsquote von 6,0 %", "Modelltarifs", "nicht erreicht wird", "auch bei steigenden Zinsen nicht zunimmt",
		}, []string{"Schon am Stichtag", "Trägerunternehmen", "Zinsabhängiges Storno"}},
		"lapses": {"alm", testfiles.Case(masterFund),
			[]string{few, "lapse_threshold = 0", "lapse_slope = 20", "parameter = 0.01"},
			[]string{"Zinsabhängiges Storno", "der Pfade zu einem Zwangsverkauf", "Dabei realisierter Verlust"},
			[]string{"nicht zunimmt"}},
		"no pair": {"alm", testfiles.Case("method-2/short-today.xlsx"), []string{few, "margin_limit = 0"},
			[]string{"Schon am Stichtag", "Insolvenzwahrscheinlichkeit über 5 Jahre nach den Parametern"},
			[]string{"Zielwert nach den"}},
		"plan": {"alm", testfiles.Project("examples/pensionskasse/bilanz.xlsx"), []string{few, "years = 40"},
			[]string{"stammen aus dem Blatt Projektion", "nicht nach 40 Jahren", "Trägerunternehmen"},
			[]string{"Modelltarif", "Solvency"}},
		"var": {"var", testfiles.Case(masterFund), nil,
			[]string{"stille Lasten von 1.022,1", "bleiben in jeder Mischung im Bestand", "Derivate und Wandelrechte"},
			[]string{"verkauft"}},
		"margin": {"var", testfiles.Project("examples/pensionskasse/bilanz.xlsx"), nil,
			[]string{"weniger Kapital als die Solvabilitätsspanne"}, []string{"Nach einem Verlust", "Derivate"}},
		"sale": {"shortfall", testfiles.Case(masterFund),
			[]string{`sell_held = "yes"`, "max_weight = 1", "mean = 0.5", "volatility = 0.01"},
			[]string{"stille Lasten von 1.022,1", "verkauft Zinsträger zum Buchwert von 8.474,4",
				"Verlust von 1.000,1"}, []string{"bleiben in jeder"}},
	} {
		t.Run(name, func(t *testing.T) {
			dir, model := t.TempDir(), starterModel(t, c.command, c.lines...)
			expect(t, statusDone, c.command, model, "--book", c.book, "--out", dir)
			text := regexp.MustCompile(` +`).ReplaceAllString(content(dir, c.command+".md"), " ")
			mentions(t, text, c.says...)
			for _, phrase := range c.never {
				if strings.Contains(text, phrase) {
					t.Errorf("the document says %q", phrase)
				}
			}
		})
	}
}

// The expected values are those of the run itself; the test guards that all of them are stored and recomputed.
func TestAReportWithTheCompanysProjectionVerifies(t *testing.T) {
	dir := t.TempDir()
	put(t, dir, "alm.toml", content(starterModel(t, "alm", "paths = 100")))
	folder := reportOn(t, testfiles.Case(masterFund), "--config",
		put(t, dir, "c.toml", "[report]\nannexes = { alm = \"alm.toml\" }"))
	mentions(t, content(folder, "bericht.md"), "Vom Bestand zum ersten Jahr", "das der heutigen Lage am nächsten kommt")
	expect(t, statusDone, "verify", folder)
	put(t, folder, "ergebnis.json", strings.Replace(content(folder, "ergebnis.json"), `"forced_sales": 0`,
		`"forced_sales": 7`, 1))
	mentions(t, fmt.Sprint(expect(t, statusFinding, "verify", folder)), "forced_sales")
}

func TestModelFilesOfTheFirstReleaseRunByMethod2(t *testing.T) {
	stored := testfiles.Project("testdata/runs/format-1/eingaben")
	for command, model := range map[string]string{"alm": "alm/own-company.toml", "var": "var/own-portfolio.toml",
		"shortfall": "rendite.toml"} {
		expect(t, statusDone, command, filepath.Join(stored, model), "--book", testfiles.Case(masterFund))
	}
}

func TestAStarterModelAsksForItsWorkbook(t *testing.T) {
	for _, command := range []string{"alm", "var", "shortfall"} {
		mentions(t, expect(t, statusFailure, command, starterModel(t, command)).stderr, "--book")
	}
}

// BenchmarkALMOnAWorkbook sets the starter's 99 pairs on a company with a master fund beside the paper's 1,435 pairs.
// Both take 10,000 paths.
func BenchmarkALMOnAWorkbook(b *testing.B) {
	timed := func(args ...string) float64 {
		start := time.Now()
		if status := run(b.Context(), append(args, "--json"), io.Discard, os.Stderr); status != statusDone {
			b.Fatalf("%v ended with status %d", args, status)
		}
		return time.Since(start).Seconds()
	}
	var own, paper float64
	for b.Loop() {
		own += timed("alm", starterModel(b, "alm"), "--book", testfiles.Case(masterFund))
		paper += timed("alm", testfiles.Case("alm/horn-zwiesler.toml"))
	}
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(own/float64(b.N), "s")
	b.ReportMetric(own/paper, "of-the-paper's-grid")
}
