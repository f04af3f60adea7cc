package book_test

import (
	"encoding/json"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"anlagerisiko/inputs"
	"anlagerisiko/internal/dev/testfiles"
	"anlagerisiko/internal/facts"
	"anlagerisiko/internal/files/source"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/messages/locale"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/stresstest"
	"anlagerisiko/stresstest/credit"
)

// outcome is what reading a workbook gave.
type outcome struct {
	stresstest.Book
	config   inputs.Config
	reading  string
	facts    *facts.Facts
	errors   string
	codes    []diag.Code
	warnings []diag.Warning
	warned   string // the English warnings with their places
}

// readFile reads a workbook by method 1, with the config of the same name if there is one.
func readFile(tb testing.TB, path string) outcome {
	tb.Helper()
	return readFileBy(tb, stresstest.Method1, path)
}

func readFileBy(tb testing.TB, method stresstest.Method, path string) outcome {
	tb.Helper()
	var files source.Set
	var log diag.Log
	var configFile *source.File
	if file, err := files.Open(source.Config, strings.TrimSuffix(path, ".xlsx")+".toml"); err == nil {
		configFile = &file
	}
	o := outcome{config: inputs.ReadConfig(&files, configFile, &log)}
	file, err := files.Open(source.Workbook, path)
	if err != nil {
		tb.Fatal(err)
	}
	o.config.Method = method
	book, reading := o.config.ReadWorkbook(&files, file, &log)
	o.warnings = log.Warnings
	o.Book, o.reading, o.facts = book, reading.String(), reading.Facts()
	if err := log.Err(); err != nil {
		o.errors = strings.ReplaceAll(err.Error(), "\u00a0", " ")
	}
	english, err := englishWording()
	if err != nil {
		tb.Fatal(err)
	}
	for _, w := range log.Warnings {
		o.codes, o.warned = append(o.codes, w.Code), o.warned+string(w.Place)+": "+w.Sentence(english)+"\n"
	}
	if err := english.Err(); err != nil {
		tb.Fatal(err)
	}
	return o
}

var englishWording = sync.OnceValues(func() (*wording.Wording, error) { return wording.Load(locale.English, nil) })

func (o outcome) sound(tb testing.TB, warnings ...diag.Code) outcome {
	tb.Helper()
	if o.errors != "" {
		tb.Fatalf("refused:\n%s", o.errors)
	}
	// Under method 2, the case by-hand has these two doubts.
	got := slices.DeleteFunc(slices.Compact(slices.Sorted(slices.Values(o.codes))), func(code diag.Code) bool {
		return (code == "duration_missing" || code == "no_issuer_kinds") && !slices.Contains(warnings, code)
	})
	if !slices.Equal(got, slices.Sorted(slices.Values(warnings))) {
		tb.Errorf("want the warnings %v, got:\n%s", warnings, o.warned)
	}
	return o
}

// warns wants no error, and these words among the English warnings.
func (o outcome) warns(tb testing.TB, words ...string) outcome {
	tb.Helper()
	if o.errors != "" {
		tb.Fatalf("refused:\n%s", o.errors)
	}
	for _, word := range words {
		if !strings.Contains(o.warned, word) {
			tb.Errorf("the warnings lack %q:\n%s", word, o.warned)
		}
	}
	return o
}

// doubt is the amount that the doubts with this code touch.
func (o outcome) doubt(code diag.Code) (touches float64) {
	for _, w := range o.warnings {
		if w.Doubt && w.Code == code {
			touches += w.Touches
		}
	}
	return touches
}

func (o outcome) refused(tb testing.TB, words ...string) {
	tb.Helper()
	if o.errors == "" {
		tb.Fatalf("not refused; warnings:\n%s", o.warned)
	}
	for _, word := range words {
		if !strings.Contains(o.errors, word) {
			tb.Errorf("the errors lack %q:\n%s", word, o.errors)
		}
	}
}

// sameBook ignores only the method, and where the values came from.
func sameBook(tb testing.TB, want, got stresstest.Book) {
	tb.Helper()
	// Books of different methods are compared too, and only the later ones have notches.
	options := cmp.Options{
		cmpopts.IgnoreTypes(stresstest.Origin{}, stresstest.Method1, []stresstest.Source{}, []stresstest.Supply{}),
		cmpopts.IgnoreFields(credit.Standing{}, "Notch"), cmpopts.EquateApprox(1e-14, 0),
	}
	if diff := cmp.Diff(want, got, options); diff != "" {
		tb.Errorf("(-want +got):\n%s", diff)
	}
}

func decode(tb testing.TB, path string, into any) {
	tb.Helper()
	data, err := os.ReadFile(path)
	if err == nil {
		err = json.Unmarshal(data, into)
	}
	if err != nil {
		tb.Fatal(err)
	}
}

func checkSurplus(t *testing.T, path string, warnings ...diag.Code) {
	t.Helper()
	o := readFile(t, path).sound(t, warnings...)
	var want struct {
		Scenarios map[string]struct{ Surplus float64 }
	}
	decode(t, strings.TrimSuffix(path, ".xlsx")+".expected.json", &want)
	result := stresstest.Run(&o.Book, o.config.Parameters)
	for i, name := range []string{"base", "memory", "minimal"} {
		if got := result.Scenarios()[i].Surplus; math.Abs(got-want.Scenarios[name].Surplus) > 0.02 {
			t.Errorf("%s: surplus %.2f, want %.2f", name, got, want.Scenarios[name].Surplus)
		}
	}
}

// The surpluses come from a separate implementation of the method.
func TestCases(t *testing.T) {
	for name, warnings := range map[string][]diag.Code{
		"by-hand": nil, "life-insurer": nil, "quarter": nil, "art-176": {"average_duration"},
		"edges": {"average_duration"},
	} {
		t.Run(name, func(t *testing.T) { checkSurplus(t, testfiles.Case("stress/"+name+".xlsx"), warnings...) })
	}
}

// As above, on the files of real funds.
func TestRealHoldings(t *testing.T) {
	for name, warnings := range map[string][]diag.Code{
		"public-holdings": {"no_market_value"}, "holdings-files": {"no_market_value", "fund_in_fund"},
		"provider-spread": nil,
	} {
		t.Run(name, func(t *testing.T) {
			checkSurplus(t, testfiles.Shared(t, "cases/stress/"+name+".xlsx"), warnings...)
		})
	}
}

// Each file is life-insurer as people keep it, so that is its expected value.
func TestHabits(t *testing.T) {
	want := readFile(t, testfiles.Case("stress/life-insurer.xlsx")).Book
	paths, _ := filepath.Glob(testfiles.Case("habits/*.xlsx"))
	if len(paths) == 0 {
		t.Fatal("there are no files")
	}
	for _, path := range paths {
		t.Run(filepath.Base(path), func(t *testing.T) {
			var warnings []diag.Code
			if filepath.Base(path) == "bare-percentages.xlsx" {
				warnings = []diag.Code{"bare_percentages"}
			}
			sameBook(t, want, readFile(t, path).sound(t, warnings...).Book)
		})
	}
}

// The words come with the cases.
func TestRefused(t *testing.T) {
	var cases map[string][]string
	decode(t, testfiles.Case("refused/expected.json"), &cases)
	for name, words := range cases {
		t.Run(name, func(t *testing.T) {
			o := readFile(t, testfiles.Case("refused/"+name+".xlsx"))
			o.refused(t, words...)
			if strings.Contains(o.errors, "\n") {
				t.Errorf("one fault gave several errors:\n%s", o.errors)
			}
			t.Log(o.errors)
		})
	}
}
