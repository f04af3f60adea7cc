package main

import (
	"bytes"
	"context"
	"encoding/json"
	"flag"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"anlagerisiko/inputs"
	"anlagerisiko/internal/dev/testfiles"
	"anlagerisiko/internal/files/source"
	"anlagerisiko/internal/messages/diag"
)

var numpyScript = flag.String("numpy", "",
	"path of alm_numpy.py, the ALM model in NumPy; by default in ../shared/baseline")

// almGrid is what the NumPy model prints too.
type almGrid struct {
	Grid []map[string]any
	Best map[string]any
}

func sameALMGrid(tb testing.TB, got, want []byte) {
	tb.Helper()
	var grids [2]almGrid
	for i, data := range [][]byte{want, got} {
		if err := json.Unmarshal(data, &grids[i]); err != nil || len(grids[i].Grid) == 0 {
			tb.Fatalf("no grid in %.200q: %v", data, err)
		}
	}
	if diff := cmp.Diff(grids[0], grids[1], cmpopts.EquateApprox(0, 1e-9)); diff != "" {
		tb.Errorf("-want +got:\n%s", diff)
	}
}

func almOutput(t *testing.T, args ...string) (stdout []byte, stderr string) {
	t.Helper()
	var out, errs bytes.Buffer
	if status := run(t.Context(), append([]string{"alm"}, args...), &out, &errs); status != statusDone {
		t.Fatalf("status %d: %s", status, &errs)
	}
	return out.Bytes(), errs.String()
}

// almVariant writes a case's model with other values for some keys, each given as its whole line.
func almVariant(t *testing.T, name string, lines ...string) string {
	t.Helper()
	text, err := os.ReadFile(testfiles.Case("alm/" + name + ".toml"))
	if err != nil {
		t.Fatal(err)
	}
	for _, line := range lines {
		key, _, _ := strings.Cut(line, " = ")
		text = regexp.MustCompile(`(?m)^`+key+` = .*$`).ReplaceAllLiteral(text, []byte(line))
	}
	path := filepath.Join(t.TempDir(), "model.toml")
	if err := os.WriteFile(path, text, 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

// numpyModel prepares a run of the NumPy model, or skips if it or NumPy is missing.
func numpyModel(tb testing.TB, args ...string) *exec.Cmd {
	tb.Helper()
	script := *numpyScript
	if script == "" {
		script = testfiles.Shared(tb, "baseline/alm_numpy.py")
	}
	for _, python := range []string{"/usr/bin/python3", "python3"} {
		if exec.Command(python, "-c", "import numpy, tomllib").Run() == nil {
			return exec.CommandContext(tb.Context(), python, append([]string{script}, args...)...)
		}
	}
	tb.Skip("there is no Python 3.11 or later with NumPy")
	return nil
}

func TestALMCases(t *testing.T) {
	for _, name := range []string{"fixed-mix-staircase", "cppi-corridor"} {
		want, err := os.ReadFile(testfiles.Case("alm/" + name + ".expected.json"))
		if err != nil {
			t.Fatal(err)
		}
		got, warnings := almOutput(t, testfiles.Case("alm/"+name+".toml"), "--scenarios",
			testfiles.Case("alm/scenarios.csv"), "--json")
		sameALMGrid(t, got, want)
		if warnings != "" {
			t.Errorf("%s warns: %s", name, warnings)
		}
	}
}

func TestALMAgreesWithNumPyOnOtherModels(t *testing.T) {
	for name, lines := range map[string][]string{
		"short terms":   {"term = 4", "bond_term = 2", "lapse_rate = 0.1", "new_business = 70000"},
		"hidden losses": {"bond_reserve_ratio = -0.03", "equity_reserve_ratio = -0.1", "rate_volatility = 0.1"},
		"no new money":  {"new_business = 100", "lapse_rate = 0.2", "bond_reserve_ratio = 0.2", "rate_mean = 0.05"},
		"most fail":     {"guaranteed_rate = 0.06", "total_rate = 0.07", "terminal_bonus_share = 0.6"},
	} {
		t.Run(name, func(t *testing.T) {
			for _, rules := range []string{"fixed-mix-staircase", "cppi-corridor"} {
				args := []string{almVariant(t, rules, lines...), "--scenarios", testfiles.Case("alm/scenarios.csv")}
				want, err := numpyModel(t, args...).Output()
				if err != nil {
					t.Fatal(err)
				}
				got, _ := almOutput(t, append(args, "--json")...)
				sameALMGrid(t, got, want)
			}
		})
	}
}

func TestALMDocumentSaysWhatWasFound(t *testing.T) {
	book := []string{"--book", testfiles.Case("stress/by-hand.xlsx")}
	for name, c := range map[string]struct {
		lines, args     []string
		german, english string
	}{
		"grid":     {nil, nil, "Bestes zulässiges Paar", "Bonus rule first"},
		"one pair": {[]string{"parameter = 0.01"}, nil, "sind im Modell zulässig", "Result for the year"},
		"one path": {[]string{"paths = 1", "years = 1"}, nil, "nur einem Kapitalmarktpfad", "over one year"},
		"no limit met": {[]string{"short_rate = 0.0", "rate_mean = 0.0"}, nil, "Kein Parameterpaar ist zulässig",
			"Probability of insolvency over 5\u00a0years by the parameters"},
		"all fail": {[]string{"equity_drift = -0.5", "equity_volatility = 0", "total_rate = 0.2",
			"parameter = 0"}, nil, "auf allen Pfaden insolvent", "There is no objective"},
		"many years": {[]string{"years = 22", "rate_mean = 0.06", "rate_volatility = 0"}, nil, "Jahr\u00a022",
			"Year\u00a020"},
		"hidden losses": {[]string{"bond_reserve_ratio = -0.02"}, nil, "stille Lasten von 170,9",
			"Hidden losses of 170.9"},
		"early failures": {[]string{"equity_volatility = 1", "bond_reserve_ratio = -0.05"}, nil, "Schon im ersten Jahr",
			"As early as the first year"},
		"workbook": {nil, book, "Vom Bestand zum ersten Jahr", "company's guaranteed rate of 3\u00a0%"},
	} {
		t.Run(name, func(t *testing.T) {
			model := almVariant(t, "fixed-mix-staircase", c.lines...)
			for language, want := range map[string]string{"de": c.german, "en": c.english} {
				out := filepath.Join(t.TempDir(), "out")
				almOutput(t, slices.Concat([]string{model, "--out", out, "--lang", language}, c.args)...)
				text, err := os.ReadFile(filepath.Join(out, "alm.md"))
				if err != nil || !bytes.Contains(text, []byte(want)) || bytes.Contains(text, []byte("NaN")) {
					t.Errorf("no %q, or NaN, in the document (%v):\n%s", want, err, text)
				}
			}
		})
	}
}

func TestALMStopsOnInterrupt(t *testing.T) {
	ctx, interrupt := context.WithCancel(t.Context())
	interrupt()
	var stdout, stderr bytes.Buffer
	out := filepath.Join(t.TempDir(), "out")
	status := run(ctx, []string{"alm", testfiles.Case("alm/horn-zwiesler.toml"), "--out", out}, &stdout, &stderr)
	if _, err := os.Stat(out); status != statusFailure || err == nil || stdout.Len() > 0 ||
		!strings.Contains(stderr.String(), "Stopped") {
		t.Errorf("status %d, folder %v, output %q, %q", status, err, &stdout, &stderr)
	}
}

func TestALMExamplesReadWithoutAWord(t *testing.T) {
	study, _ := filepath.Glob(testfiles.Project("examples/alm/*.toml"))
	if len(study) == 0 {
		t.Fatal("the examples are missing")
	}
	for _, path := range study {
		var files source.Set
		var log diag.Log
		file, err := files.Open(source.Model, path)
		if err != nil || inputs.ReadALM(&files, file, nil, nil, &log) == nil || len(log.Warnings) > 0 {
			t.Errorf("%s: %v %v %v", path, err, log.Err(), log.Warnings)
		}
	}
}
