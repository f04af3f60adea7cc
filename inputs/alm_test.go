package inputs

import (
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"anlagerisiko/internal/dev/testfiles"
	"anlagerisiko/internal/files/source"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/stresstest"
	"anlagerisiko/stresstest/alm"
)

// readALMText reads a model that extends the paper's, with t.csv beside it.
func readALMText(t *testing.T, model, table string, book *stresstest.Book) (*alm.Model, *diag.Log) {
	t.Helper()
	paper, err := os.ReadFile(testfiles.Case("alm/horn-zwiesler.toml"))
	if err != nil {
		t.Fatal(err)
	}
	if !strings.Contains(model, "extends") {
		model = "extends = 'paper.toml'\n" + model
	}
	dir := t.TempDir()
	for name, text := range map[string]string{"paper.toml": string(paper), "m.toml": model, "t.csv": table} {
		if err := os.WriteFile(filepath.Join(dir, name), []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	var files source.Set
	var log diag.Log
	file, err := files.Open(source.Model, filepath.Join(dir, "m.toml"))
	if err != nil {
		t.Fatal(err)
	}
	return ReadALM(&files, file, book, nil, &log), &log
}

func wantALMError(t *testing.T, m *alm.Model, log *diag.Log, want string) {
	t.Helper()
	if m != nil || log.Failures() != 1 || !strings.Contains(log.Err().Error(), want) {
		t.Errorf("want one error with %q, got %v", want, log.Err())
	}
}

func wantALMWarnings(t *testing.T, log *diag.Log, want ...diag.Code) {
	t.Helper()
	var got []diag.Code
	for _, w := range log.Warnings {
		got = append(got, w.Code)
	}
	if log.Err() != nil || !slices.Equal(got, want) {
		t.Fatalf("got %v and %v, want %v", log.Err(), got, want)
	}
}

func TestALMExtendsAndRanges(t *testing.T) {
	m, log := readALMText(t,
		"[market]\nrate_mean = '4 %'\n[bonus_rule]\nparameter = { from = 0, to = 0.01, step = 0.0035 }", "", nil)
	wantALMWarnings(t, log)
	if m.Market.RateMean != 0.04 || m.Market.ShortRate != 0.03 || len(m.AssetParameters) != 35 ||
		m.AssetParameters[6] != 0.07 ||
		!slices.Equal(m.BonusParameters, []float64{0, 0.0035, 0.007}) {
		t.Errorf("got %+v, %v and %v", m.Market, m.AssetParameters, m.BonusParameters)
	}
}

func TestALMRefusesBadModels(t *testing.T) {
	for model, want := range map[string]string{
		"extends = 'm.toml'":    "check that none extends itself",
		"extends = 'none.toml'": "m.toml:1: extends: there is no file",
		"years = 0":             "m.toml:2: years: 0 is out of range",
		"paths = 900000":        "paths: 900000 paths need too much memory",
		"paths = 400000\n[asset_rule]\nparameter = {from=0, to=0.3, step=0.001}": "would take too long",
		"[market]\nrate_maen = 0.03": `market.rate_maen: unknown key; did you mean "rate_mean"`,
		"[market]\nequity_volatility = -0.2": "market.equity_volatility: -0.2 is out of " +
			"range",
		"[market]\nshort_rate = 3":             "for 3 per cent write 0.03",
		"[opening]\nbonds = 8000e6":            "m.toml: opening: the assets",
		"[opening]\ntotal_rate = 0.03":         "total_rate: 0.03 is below the guaranteed rate",
		"[opening]\nbond_reserve_ratio = -0.3": "negative coupon",
		"[contracts]\nnew_business = 300000":   "new_business: 300,000 is not below count",
		"[contracts]\nentry_age = 90": "paper.toml:39: contracts.makeham: q = a + " +
			"b*c^age is 1.0729 at age 102",
		"[contracts]\nmakeham = [0.1, 0.2]":                            "needs three numbers and has 2",
		"[contracts]\nacquisition_cost = 0.5\ncollection_cost = 0.5":   "leaves nothing for the benefits",
		"years = 31\n[contracts]\nnew_business = 0":                    "no contract with an actuarial reserve is left",
		"[dividend]\nminimum = 0.2":                                    "dividend.minimum: 0.2 is above target",
		"[asset_rule]\nname = 'fixedmix'":                              `did you mean "fixed-mix"`,
		"[asset_rule]\nname = 'cppi'":                                  `would take over the parameter of "fixed-mix"`,
		"[asset_rule]\nname = 'cppi'\nparameter = 1\nmin_equity = 0.5": "min_equity: 0.5 is above max_equity",
		"[asset_rule]\nparameter = 15":                                 "for 15 per cent write 0.15",
		"[asset_rule]\nparameter = {from=0.3, to=0.1, step=0.1}":       "parameter.to: 0.1 is below from",
		"[asset_rule]\nparameter = {from=0.1, to=0.3, step=0}":         "parameter.step: 0 is out of range",
		"[asset_rule]\nparameter = {from=0.1, to=0.3, step=1e-300}":    "is too fine",
		"[asset_rule]\nparameter = {from=0.1, to=0.3}":                 "parameter.step: this key is required",
		"[asset_rule]\nparameter = {from=0, to=0.3, step=0.0005}":      "601 asset and 41 bonus parameters",
	} {
		m, log := readALMText(t, model, "", nil)
		wantALMError(t, m, log, want)
	}
}

func TestALMWarns(t *testing.T) {
	for model, want := range map[string]diag.Code{
		"[opening]\nbonds = 8547e6":             "alm_unbalanced",
		"[opening]\nbond_reserve_ratio = -0.02": "alm_hidden_losses",
		"[opening]\ntotal_rate = 0.0325":        "alm_declared_bonus",
		"[asset_rule]\nparameter = 0.5":         "alm_above_max_equity",
	} {
		_, log := readALMText(t, model, "", nil)
		wantALMWarnings(t, log, want)
	}
}

const (
	almTwoYears = "years = 2\nscenarios = 't.csv'"
	almHeader   = "path,year,equity_return,short_rate\n"
)

func TestALMReadsScenariosAsPeopleSaveThem(t *testing.T) {
	want := []alm.MarketYear{{EquityReturn: 0.1, ShortRate: 0.03}, {EquityReturn: 1.234, ShortRate: -0.005},
		{EquityReturn: -1, ShortRate: 0.025}, {EquityReturn: 0, ShortRate: 0.04}}
	for _, table := range []string{
		almHeader + "1,1,0.1,0.03\n1,2,1.234,-5e-3\n2,1,-1,.025\n2,2,0,0.04",
		"\ufeffPath;Year;Equity Return;Short " +
			"Rate\r\n1;1;0,1;0,03\r\n1;2;1,234;-0,005\r\n;;;\r\n2;1;-1;0,025\r\n2;2;0;0,04\r\n",
		"# by year; from our generator\nJahr\tPfad\tshort_rate in " +
			"%\tAktienrendite\n2\tB\t-0,5\t123,4%\n2\tA\t4\t0%\n1\tB\t3\t10 %\n1\tA\t2,5\t-100%\n",
	} {
		m, log := readALMText(t, almTwoYears, table, nil)
		wantALMWarnings(t, log)
		if diff := cmp.Diff(want, m.Scenarios, cmpopts.EquateApprox(0, 1e-15)); diff != "" {
			t.Errorf("%q: %s", table, diff)
		}
	}
	m, log := readALMText(t, almTwoYears, almHeader+"1,1,1.07,0.05\n1,2,1.07,0.05\n1,3,1.07,0.05", nil)
	wantALMWarnings(t, log, "alm_scenario_years", "alm_scenario_returns", "alm_rate_jump")
	if len(m.Scenarios) != 2 {
		t.Errorf("got %v", m.Scenarios)
	}
}

func TestALMRefusesBadScenarios(t *testing.T) {
	const sound = almHeader + "1,1,0,0.03\n1,2,0,0.03\n"
	for table, want := range map[string]string{
		"1,1,0,0.03":               "t.csv: no line names all the columns",
		"PK\x03\x04":               "Excel workbook",
		almHeader:                  "t.csv:1: there are no rows",
		almHeader + "1,1,0,0.03\n": "the paths end with year 1 and the model with year 2",
		"Pfad," + almHeader:        `both "Pfad" and "path"`,
		sound + "2,1,0,0.03\n":     "t.csv:4: path 2 has no year 2",
		sound + "2,2,0,0.03\n":     "t.csv:4: path 2 has no year 1",
		sound + "1,2,0,0.03\n":     "t.csv:4: path 1 has year 2 twice, here and on line 3",
		sound + "2,1,0,0.03\n2,2,0,0.03\n2,3,0,0.03\n": "t.csv:6: path 2 has a year 3",
		sound + "2,0,0,0.03\n":                         `t.csv:4: year "0" is out of range`,
		sound + "2,1,0\n":                              "t.csv:4: short_rate is missing",
		sound + ",1,0,0.03\n":                          "t.csv:4: path is missing",
		sound + "2,1,0,1,0,03\n":                       "t.csv:4: the line has 6 fields",
		sound + "2,1,NaN,0.03\n":                       `t.csv:4: equity_return "NaN" is not a number`,
		sound + "2,1,-12.5,0.03\n":                     `t.csv:4: equity_return "-12.5" is out of range`,
		sound + "2,1,0,3.0\n":                          `t.csv:4: short_rate "3.0" is out of range`,
	} {
		m, log := readALMText(t, almTwoYears, table, nil)
		wantALMError(t, m, log, want)
	}
}

func TestALMMortalityTable(t *testing.T) {
	const model = "[contracts]\nmortality_table = 't.csv'\nterm = 2\n[opening]\ntotal_rate = 0.0405"
	m, log := readALMText(t, model, "Alter;qx\r\n36;0,002\r\n35;0,001\r\n", nil)
	if log.Err() != nil || !slices.Equal(m.Contracts.Mortality, []float64{0.001, 0.002}) || m.Sources.Makeham != nil {
		t.Errorf("got %+v, %v", m, log.Err())
	}
	for table, want := range map[string]string{
		"age,q\n35,0.001\n":                   "t.csv: there is no line for age 36",
		"age,q\n35,0.001\n36,1.9\n":           `t.csv:3: q "1.9" is out of range`,
		"age,q\n35,0.001\n36,0.002\n35,0.003": "t.csv:4: age 35 comes a second time",
		"age,q_x,q_y\n35,0.1,0.2\n":           `both "q_x" and "q_y"`,
	} {
		m, log := readALMText(t, model, table, nil)
		wantALMError(t, m, log, want)
	}
}

// The example's Makeham law is a fit to this table.
func TestALMReadsTheDAVTable(t *testing.T) {
	table, err := os.ReadFile(testfiles.Shared(t, "data/dav-1994-t-men.csv"))
	if err != nil {
		t.Fatal(err)
	}
	law, _ := readALMText(t, "", "", nil)
	m, log := readALMText(t, "[contracts]\nmortality_table = 't.csv'", string(table), nil)
	wantALMWarnings(t, log, "alm_table_columns")
	if diff := cmp.Diff(law.Contracts.Mortality, m.Contracts.Mortality, cmpopts.EquateApprox(0.05, 0)); diff != "" {
		t.Error(diff)
	}
}

func TestALMOnWorkbooks(t *testing.T) {
	// It has no equities, no Ansammlungsguthaben and no Schlussüberschussanteilfonds.
	newBook := func(bonds float64) *stresstest.Book {
		return &stresstest.Book{
			Company: stresstest.Company{Kind: stresstest.LifeInsurer, GuaranteedRate: 0.0325},
			Balance: stresstest.BalanceSheet{Investments: 1000, Equity: 24, FreeRfB: 60, TiedRfB: 16,
				ActuarialReserve: 900},
			Positions: []stresstest.Position{
				{Security: stresstest.Security{Class: stresstest.Bonds}, BookValue: 1000,
					MarketValue: stresstest.Some(bonds)},
			},
		}
	}
	m, log := readALMText(t, "", "", newBook(1050))
	wantALMWarnings(t, log)
	if m.Opening.Bonds != 1000 || m.Opening.Equities != 0 || m.Opening.TotalRate != 0.05 {
		t.Errorf("got %+v", m.Opening)
	}

	book := newBook(950)
	book.Company.Kind, book.Company.GuaranteedRate = stresstest.Pensionskasse, 0.03
	m, log = readALMText(t, "", "", book)
	wantALMWarnings(t, log, "alm_guaranteed_rate", "alm_no_life_insurer",
		"alm_hidden_losses")
	if m.Contracts.GuaranteedRate != 0.03 {
		t.Errorf("the guaranteed rate is %v", m.Contracts.GuaranteedRate)
	}

	spoilers := map[string]func(*stresstest.Book){
		"hidden losses of 100.00\u00a0EUR exceed": func(b *stresstest.Book) { b.Positions[0].MarketValue.Value = 900 },
		"without capital":                         func(b *stresstest.Book) { b.Company.PlannedDividend = 24 },
		"no Deckungsrückstellung":                 func(b *stresstest.Book) { b.Balance.ActuarialReserve = 0 },
		"alm needs investments":                   func(b *stresstest.Book) { b.Positions = nil },
		"below the guaranteed rate, 0.055":        func(b *stresstest.Book) { b.Company.GuaranteedRate = 0.055 },
	}
	for _, want := range slices.Sorted(maps.Keys(spoilers)) {
		book := newBook(1050)
		spoilers[want](book)
		m, log := readALMText(t, "", "", book)
		wantALMError(t, m, log, want)
	}
}

// A table is either refused or read whole.
func FuzzALMTables(f *testing.F) {
	f.Add(almHeader + "1,1,0.1,0.03\n1,2,0,0.03\n2,2,0,0\n2,1,-1,0")
	f.Add("# table\nAlter;q in %\n35;0,1\n36;0,2\n")
	f.Fuzz(func(t *testing.T, text string) {
		file := source.File{Name: "t.csv", Data: []byte(text)}
		var scenarioLog, tableLog diag.Log
		if s := readScenarios(file, 2, &scenarioLog); scenarioLog.Err() == nil && (len(s) == 0 || len(s)%2 != 0) {
			t.Errorf("%d years of paths without an error", len(s))
		}
		if q := readMortalityTable(file, 35, 2, &tableLog); tableLog.Err() == nil &&
			(len(q) != 2 || slices.Min(q) < 0 || slices.Max(q) > 1) {
			t.Errorf("q = %v without an error", q)
		}
	})
}
