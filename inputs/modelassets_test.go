package inputs

import (
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"anlagerisiko/internal/files/source"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/stresstest"
	"anlagerisiko/stresstest/portfolio"
)

const twoAssets = `
[[asset]]
name = "Aktien"
weight = 0.1
mean = 0.08
volatility = 0.2
[[asset]]
name = "Renten"
weight = 0.9
mean = 0.04
volatility = 0.05
[[correlation]]
between = ["Aktien", "Renten"]
value = 0.2
`

const soundShortfall = "level = 0.05\ntarget_return = 0.02\n" + twoAssets

const soundVaR = `level = 0.01
capital = 100
costs = 20
[[line]]
name = "Sach"
premium = 120
claims_mean = 90
claims_sd = 15
` + twoAssets

// modelEdit changes a sound model file: the first old becomes new, or new is appended if old is empty.
type modelEdit struct{ old, new string }

func (e modelEdit) on(t *testing.T, text string) source.File {
	t.Helper()
	switch {
	case e.old == "":
		text += e.new
	case !strings.Contains(text, e.old):
		t.Fatalf("the model has no %q", e.old)
	default:
		text = strings.Replace(text, e.old, e.new, 1)
	}
	return source.File{Name: "m.toml", Data: []byte(text)}
}

// modelFault is a mistake, with words that its one message must hold.
type modelFault struct {
	modelEdit
	want []string
}

func faultOf(old, with string, want ...string) modelFault {
	return modelFault{modelEdit{old, with}, want}
}

func checkModelFaults(t *testing.T, sound string, read func(source.File, *diag.Log), faults []modelFault) {
	t.Helper()
	var clean diag.Log
	read(modelEdit{}.on(t, sound), &clean)
	if clean.Err() != nil {
		t.Fatalf("the sound model is refused: %v", clean.Err())
	}
	for _, f := range faults {
		var log diag.Log
		read(f.on(t, sound), &log)
		if log.Failures() != 1 {
			t.Errorf("%q for %q gives %d errors: %v", f.new, f.old, log.Failures(), log.Err())
			continue
		}
		for _, word := range append(f.want, "m.toml") {
			if !strings.Contains(log.Err().Error(), word) {
				t.Errorf("%q for %q: %q is missing in: %v", f.new, f.old, word, log.Err())
			}
		}
	}
}

const thirdAsset = "[[asset]]\nname = \"Gold\"\nweight = 0\nmean = 0.01\nvolatility = 0.15\n"

// The expected words are the key at fault, the value found and the remedy.
var sharedModelFaults = []modelFault{
	faultOf("level = ", "level = 0.95 #", "level", "0.95", "write 0.01"),
	faultOf("level = ", "level = 0 #", "level"),
	faultOf("level = ", "level = 5 #", "level", "5"),
	faultOf("level = ", "#", "level"),
	faultOf("weight = 0.1", "weight = 0.1\nmax_wieght = 1", "asset[1].max_wieght", "max_weight"),
	faultOf("weight = 0.1", "weight = 0.05", "weight", "95\u00a0%"),
	faultOf("weight = 0.1", "weight = -0.1", "asset[1].weight"),
	faultOf("weight = 0.9", "", "asset[2]", "weight"),
	faultOf("mean = 0.08", "mean = 8", "asset[1].mean", "8"),
	faultOf("mean = 0.08", "mean = nan", "asset[1].mean"),
	faultOf("mean = 0.08", "", "asset[1]", "mean"),
	faultOf("volatility = 0.2", "volatility = -0.2", "asset[1].volatility"),
	faultOf("volatility = 0.2", "", "asset[1]", "volatility"),
	faultOf("volatility = 0.2", "volatility = 0.2\nmin_weight = 0.5\nmax_weight = 0.4", "asset[1].min_weight",
		"max_weight"),
	faultOf("volatility = 0.2\n[[asset]]", "volatility = 0.2\nmin_weight = 0.6\n[[asset]]\nmin_weight = 0.6",
		"min_weight", "120\u00a0%"),
	faultOf("volatility = 0.2\n[[asset]]", "volatility = 0.2\nmax_weight = 0.3\n[[asset]]\nmax_weight = 0.3",
		"max_weight", "60\u00a0%"),
	faultOf("volatility = 0.2", "volatility = 0.2\ncovers = [\"equities\"]", "asset[1].covers", "equities", `"equity"`),
	faultOf(`name = "Aktien"`, `name = " "`, "asset[1].name", "empty"),
	faultOf("", strings.Replace(thirdAsset, "Gold", "renten", 1), "asset[3].name", "twice"),
	faultOf("", strings.Replace(thirdAsset, "Gold", `Go\nld`, 1), "asset[3].name", "line"),
	faultOf("value = 0.2", "value = 1.2", "correlation[1].value", "1.2"),
	faultOf(`"Aktien", "Renten"`, `"Aktien", "Rente"`, "correlation[1].between", `did you mean "Renten"`),
	faultOf(`"Aktien", "Renten"`, `"Aktien"`, "correlation[1].between", "two names"),
	faultOf(`"Aktien", "Renten"`, `"Aktien", "Aktien"`, "correlation[1].between", "twice"),
	faultOf("", "[[correlation]]\nbetween = [\"Renten\", \"Aktien\"]\nvalue = 0.3", "correlation[2].between",
		"already"),
	faultOf("value = 0.2", "value = 0.9\n[[correlation]]\nbetween = [\"Gold\", \"Aktien\"]\nvalue = 0.9\n"+thirdAsset,
		"correlation", "positive semidefinite", `"Aktien", "Renten", "Gold"`),
	faultOf(twoAssets, "", "asset"),
	faultOf("[[asset]]", "[[asset]"),
}

func TestEachFaultOfAShortfallModelIsOneError(t *testing.T) {
	checkModelFaults(t, soundShortfall, func(f source.File, log *diag.Log) { ReadShortfall(f, nil, log) },
		append([]modelFault{
			faultOf("target_return = 0.02", "", "target_return"),
			faultOf("target_return = 0.02", "target_return = 2.25", "target_return", "2.25"),
			faultOf("level", "distribution = \"gamma\"\nlevel", "distribution", "lognormal"),
			faultOf("weight = 0.1", "weight = 0.1\nreserve_ratio = 1", "asset[1].reserve_ratio"),
			faultOf("weight = 0.1", "weight = 0.1\nrelease = 75", "asset[1].release", "75"),
		}, sharedModelFaults...))
}

func TestEachFaultOfAVaRModelIsOneError(t *testing.T) {
	line := func(keys string, want ...string) modelFault {
		return faultOf("premium = 120", "premium = 120\n"+keys, want...)
	}
	checkModelFaults(t, soundVaR, func(f source.File, log *diag.Log) { ReadVaR(f, nil, log) }, append([]modelFault{
		faultOf("capital = 100", "", "capital"),
		faultOf("capital = 100", "capital = 100\ncapital_share = 0", "capital_share"),
		faultOf("capital = 100", "capital = 100\npaths = 500", "paths", "10000"),
		faultOf("capital = 100", "capital = 100\npaths = 30_000_000", "paths", "10000000"),
		faultOf("level = 0.01", "level = 0.000001\npaths = 10000", "level", "raise"),
		faultOf("costs = 20", "costs = 2000", "costs", "1,780.00"),
		faultOf("claims_sd = 15", "", "line[1]", "claims_sd"),
		faultOf("claims_sd = 15", "claims_sd = -15", "line[1].claims_sd"),
		faultOf("claims_mean = 90", "claims_mean = 0\ndistribution = \"gamma\"", "line[1].claims_sd", "gamma"),
		faultOf(`name = "Sach"`, `name = "Aktien"`, "asset[1].name", "twice"),
		line("reserve = 50", "line[1]", "runoff_sd"),
		line("runoff_mean = 50\nrunoff_sd = 5", "line[1]", "reserve"),
		line(`distribution = "pareto"`, "line[1].distribution", "gamma"),
		line("risks = 0", "line[1].risks"),
		line("quota_share = 0.3", "line[1].quota_share", "reinsurance_premium"),
		line("reinsurance_premium = 30", "quota_share", "cedes nothing"),
		line("quota_share = 0.3\nreinsurance_premium = 30\nreinsurance_loading = 0.1", "line[1].reinsurance_loading",
			"keep one"),
	}, sharedModelFaults...))
}

// The expected groups are what an actuary means by these names.
func TestUsualNamesOfAssets(t *testing.T) {
	for name, want := range map[string]portfolio.Group{
		"DAX": portfolio.Equity, "Aktien Europa": portfolio.Equity, "Equities": portfolio.Equity,
		"Euro Stoxx 50": portfolio.Equity,
		"REXP":          portfolio.Bonds, "Rentenfonds": portfolio.Bonds, "Staatsanleihen": portfolio.Bonds,
		"Corporate bonds":      portfolio.Bonds,
		"Schuldscheindarlehen": portfolio.Held, "Namenstitel": portfolio.Held, "Bonds held to maturity": portfolio.Held,
		"Immobilien": portfolio.Property, "Real estate": portfolio.Property, "Private Equity": portfolio.Alternatives,
		"Beteiligungen": portfolio.Participations, "12-Monatsgeld": portfolio.Cash,
		"Immobilienaktien": "", "Aktien und Renten": "", "Gold": "", "Versicherer": "",
	} {
		if got, _ := groupByName(&portfolio.Asset{Name: name, Volatility: 0.1}); got != want {
			t.Errorf("%s is taken for %q, want %q", name, got, want)
		}
	}
}

func bookOfClasses(classes ...stresstest.Class) *stresstest.Book {
	book := &stresstest.Book{Company: stresstest.Company{GuaranteedRate: 0.025}}
	for _, class := range classes {
		book.Positions = append(book.Positions, stresstest.Position{
			Security: stresstest.Security{Class: class}, Accounting: stresstest.CurrentAssets, BookValue: 100,
			MarketValue: stresstest.Some(110),
		})
	}
	return book
}

// The expected values follow the rules in docs/shortfall.md.
func TestEveryEuroOfAWorkbookFindsAnAsset(t *testing.T) {
	book := bookOfClasses(stresstest.Shares, stresstest.Participations, stresstest.RealEstate, stresstest.Bonds,
		stresstest.Mortgages, stresstest.Cash)
	var log diag.Log
	m := ReadShortfall(modelEdit{new: thirdAsset}.on(t, soundShortfall), book, &log)
	if log.Err() != nil {
		t.Fatal(log.Err())
	}
	covers := map[string][]portfolio.Group{}
	for _, a := range m.Assets {
		covers[a.Name] = a.Covers
	}
	if diff := cmp.Diff(map[string][]portfolio.Group{
		"Aktien": {portfolio.Equity, portfolio.Participations, portfolio.Property}, "Renten": {portfolio.Bonds},
		"Gold": nil, "Sichere Anlage": {portfolio.Held, portfolio.Cash},
	}, covers); diff != "" {
		t.Error(diff)
	}
	for _, code := range []diag.Code{
		"model_asset_unused", "model_property_as_equity", "model_key_replaced", "shortfall_target_replaced",
		"shortfall_no_release",
	} {
		if !slices.ContainsFunc(log.Warnings, func(w diag.Warning) bool { return w.Code == code }) {
			t.Errorf("there is no warning %s", code)
		}
	}
}

func TestAWorkbookIsNeverDividedByGuess(t *testing.T) {
	book := bookOfClasses(stresstest.Shares, stresstest.Bonds)
	checkModelFaults(t, soundShortfall, func(f source.File, log *diag.Log) { ReadShortfall(f, book, log) },
		[]modelFault{
			faultOf("volatility = 0.05", "volatility = 0.05\ncovers = []", "110.00", `covers = ["bonds"]`),
			faultOf("", "[[asset]]\nname = \"Aktien USA\"\nmean = 0.08\nvolatility = 0.2", `"Aktien", "Aktien USA"`,
				"weight"),
			faultOf("mean = 0.08", "", "asset[1]", "mean"),
		})
	var log diag.Log
	ReadShortfall(modelEdit{}.on(t, soundShortfall), bookOfClasses(stresstest.UnitLinked),
		&log)
	if log.Failures() != 1 {
		t.Errorf("a workbook without investments gives: %v", log.Err())
	}

	// Weights of 0.1 and 0.3 divide the 100 in shares.
	m := ReadShortfall(modelEdit{new: "[[asset]]\nname = \"Aktien USA\"\nweight = 0.3\nmean = 0.08\nvolatility = " +
		"0.2"}.on(t, soundShortfall), book, &log)
	if got := portfolio.Allocate(book, m.Portfolio()).Assets[0].Book; got != 25 {
		t.Errorf("the first asset gets %v", got)
	}
}
