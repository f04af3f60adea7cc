package main

import (
	"encoding/json"
	"fmt"
	"math"
	"math/rand/v2"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"anlagerisiko/internal/dev/testfiles"
)

// numbersOf lists the numbers of a JSON value by their paths.
func numbersOf(path string, value json.RawMessage, into map[string]float64) map[string]float64 {
	var object map[string]json.RawMessage
	var list []json.RawMessage
	var number float64
	switch {
	case json.Unmarshal(value, &object) == nil:
		for key, v := range object {
			numbersOf(path+"."+key, v, into)
		}
	case json.Unmarshal(value, &list) == nil:
		for i, v := range list {
			numbersOf(fmt.Sprintf("%s.%d", path, i), v, into)
		}
	case json.Unmarshal(value, &number) == nil:
		into[path[1:]] = number
	}
	return into
}

func modelFigures(t *testing.T, args ...string) map[string]float64 {
	t.Helper()
	return numbersOf("", json.RawMessage(expect(t, statusDone, append(args, "--json")...).stdout), map[string]float64{})
}

// The expected values come from a separate implementation.
func TestShortfallAndVaRCases(t *testing.T) {
	for _, name := range []string{"shortfall-dax", "shortfall-reserves", "shortfall-safe-asset", "var-two-lines"} {
		command, _, _ := strings.Cut(name, "-")
		got := modelFigures(t, command, testfiles.Case("risk/"+name+".toml"))
		want := numbersOf("", json.RawMessage(content(testfiles.Case("risk/"+name+".expected.json"))),
			map[string]float64{})
		if len(want) < 5 {
			t.Fatalf("%s expects only %v", name, want)
		}
		for key, value := range want {
			tolerance := 1e-9
			switch {
			case value > 1000:
				tolerance = 0.02
			case strings.HasPrefix(key, "optimum.weights"):
				tolerance = 1e-3
			case key == "optimum.pmr":
				tolerance = 1e-7
			}
			if figure, found := got[key]; !found || math.Abs(figure-value) > tolerance {
				t.Errorf("%s: %s is %v, want %v", name, key, figure, value)
			}
		}
	}
}

// The figures are printed in Albrecht (2003), or are those of the cases.
func TestShortfallAndVaRExamples(t *testing.T) {
	book := []string{"--book", testfiles.Case("stress/life-insurer.xlsx")}
	for _, c := range []struct {
		command, file string
		flags         []string
		summary       string
		german        []string
	}{
		{"shortfall", "shortfall/equities", nil, "-27.10 %",
			[]string{"nicht mit 90 % Sicherheit", "**−17,63 %**", "bei keiner möglichen Aktienquote", "**−0,84 %**"}},
		{"shortfall", "shortfall/reserves", nil, "-2.35 %",
			[]string{"**0,07 %**", "Bewertungsreserven aufgelöst", "zu günstig"}},
		{"shortfall", "shortfall/safe-asset", nil, "2.66 %",
			[]string{"von 3,25 % im Modell mit 95 % Sicherheit erreicht", "**3,28 %**"}},
		{"shortfall", "lebensversicherung/rendite", book, "target 2.21 %",
			[]string{"Muster Lebensversicherung AG", "Zinsträger zum Buchwert", "Absicherungen"}},
		{"var", "var/two-lines", nil, "44,714,897",
			[]string{"deckt das Risikokapital des Modells**", "**44.715 TEUR**", "43.051 TEUR", "59,4 %"}},
		{"var", "var/reinsured", nil, "standard error",
			[]string{"200.000 simulierten Jahren", "Rückversicherung", "Ausgleich im Kollektiv"}},
		{"var", "var/own-portfolio", book, "Write-down potential", []string{"Abschreibungspotenzial", "Eigenmittel A"}},
	} {
		dir := t.TempDir()
		args := append([]string{c.command, testfiles.Project("examples/" + c.file + ".toml"), "--out", dir}, c.flags...)
		e := expect(t, statusDone, args...)
		mentions(t, e.stdout, c.summary)
		mentions(t, content(dir, c.command+".md"), c.german...)
		mentions(t, content(dir, c.command+".pdf"), "%PDF-")
		if strings.Contains(e.stderr, filepath.Base(c.file)+".toml") || strings.Contains(e.stdout, dir) {
			t.Errorf("%s has a warning, or a path in its summary:\n%s%s", c.file, e.stdout, e.stderr)
		}
	}
}

// The expected values are sums over the workbook's sheet Kapitalanlagen and its Rechnungszins.
func TestThePapersModelRunsOnAWorkbook(t *testing.T) {
	args := []string{"shortfall", testfiles.Case("risk/shortfall-safe-asset.toml"), "--book",
		testfiles.Case("stress/life-insurer.xlsx")}
	got := modelFigures(t, args...)
	if target := got["model.target_return"]; target != 0.0221 {
		t.Errorf("the target is %v", target)
	}
	if all := got["book.total.book_value"] + got["book.left_out"]; math.Abs(all-(2563535337.65+76484625.29)) > 0.02 {
		t.Errorf("the model accounts for a book value of %.2f", all)
	}
	mentions(t, expect(t, statusDone, args...).stderr, "no asset for property", "current yield",
		"guaranteed rate of 2.21 %", "values of weight")
}

// Each run is the other's expected value.
func TestASimulatedVaRGivesTheSameBytesOnAnyCores(t *testing.T) {
	model := put(t, t.TempDir(), "m.toml", strings.Replace(content(testfiles.Project("examples/var/reinsured.toml")),
		"paths = 200_000", "paths = 20_000", 1))
	on := func(cores int) map[string]string {
		defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(cores))
		dir := t.TempDir()
		expect(t, statusDone, "var", model, "--out", dir, "--lang", "en")
		return snapshot(t, dir)
	}
	if !cmp.Equal(on(1), on(5)) {
		t.Error("the files differ")
	}
}

// The expected values are those of the commands on the same workbook.
func TestTheReportCarriesBothAnnexesAndVerifies(t *testing.T) {
	dir, book := t.TempDir(), testfiles.Case("stress/life-insurer.xlsx")
	models := map[string]string{
		"shortfall": put(t, dir, "rendite.toml",
			content(testfiles.Project("examples/lebensversicherung/rendite.toml"))),
		"var": put(t, dir, "var.toml",
			"paths = 10_000\n"+content(testfiles.Project("examples/var/own-portfolio.toml"))),
	}
	folder := reportOn(t, book, "--config", put(t, dir, "c.toml",
		"[report]\nannexes = { shortfall = \"rendite.toml\", var = \"var.toml\" }"))
	mentions(t, content(folder, "bericht.md"), "Erwirtschaftung der Zielrendite", "Abschreibungspotenzial")
	for command, model := range models {
		stored := numbersOf("", storedHead(folder).Annexes[command], map[string]float64{})
		if diff := cmp.Diff(modelFigures(t, command, model, "--book", book), stored); diff != "" {
			t.Errorf("%s: %s", command, diff)
		}
	}
	expect(t, statusDone, "verify", folder)
	put(t, folder, "ergebnis.json", strings.Replace(content(folder, "ergebnis.json"), `"pmr": 0.0`, `"pmr": 0.1`, 1))
	mentions(t, fmt.Sprint(expect(t, statusFinding, "verify", folder)), "pmr")
}

// The total VaR of the case is 44.7 million, with a standard error of about 1.3 million at 10,000 paths.
func TestVaRNamesABrokenLimitAndACloseCall(t *testing.T) {
	dir := t.TempDir()
	model := put(t, dir, "m.toml",
		"paths = 10_000\nvar_limit = 41e6\n"+content(testfiles.Case("risk/var-two-lines.toml")))
	mentions(t, expect(t, statusDone, "var", model, "--out", dir).stdout, "two standard errors",
		"exceeds the VaR limit")
	mentions(t, content(dir, "var.md"), "das Urteil ist deshalb unsicher", "**überschreitet**")
}

func TestABadModelWritesNothing(t *testing.T) {
	dir := t.TempDir()
	model, out := put(t, dir, "m.toml", "level = 0.95\ncolour = 1"), filepath.Join(dir, "out")
	for _, command := range []string{"shortfall", "var"} {
		e := expect(t, statusFailure, command, model, "--out", out, "--json")
		mentions(t, e.stderr, "m.toml:1: level", "colour", "asset")
		if _, err := os.Stat(out); err == nil || e.stdout != "" {
			t.Errorf("%s has left output behind", command)
		}
		mentions(t, expect(t, statusFailure, command, filepath.Join(dir, "none.toml")).stderr, "there is no file")
		mentions(t, expect(t, statusFailure, command, model, "--book",
			testfiles.Case("refused/unbalanced.xlsx")).stderr, "Bilanz")
		expect(t, statusUsage, command)
		expect(t, statusUsage, command, model, "--book", "")
	}
}

// extremeModel writes a sound model whose values lie at the edges of their ranges.
func extremeModel(random *rand.Rand, command string) string {
	var text strings.Builder
	key := func(name string, values ...string) {
		fmt.Fprintf(&text, "%s = %s\n", name, values[random.IntN(len(values))])
	}
	laws := []string{`"normal"`, `"normal"`, `"normal"`, `"lognormal"`}
	key("level", "0.05", "0.499")
	key("target_return", "-0.5", "0", "0.5")
	if command == "shortfall" {
		key("distribution", laws[2:]...)
	} else {
		key("capital", "0", "1e13")
		key("var_limit", "0", "1e13")
		key("interest_rate", "-0.5", "0.02")
		text.WriteString([]string{"", "paths = 2000\n"}[random.IntN(2)])
		laws = laws[:3+strings.Count(text.String(), "paths")]
		for i := range random.IntN(3) {
			fmt.Fprintf(&text, "[[line]]\nname = \"L%d\"\nrisks = 1\nreinsurance_loading = -0.5\nclaims_mean = 2\n", i)
			key("premium", "1", "1e9")
			key("claims_sd", "0", "20")
			key("quota_share", "0", "1")
			key("distribution", laws...)
		}
	}
	assets := 1 + random.IntN(3)
	for i := range assets {
		fmt.Fprintf(&text, "[[asset]]\nname = %q\nweight = %d\n", []string{"Aktien", "Renten", "*a|b*"}[i], 1-min(i, 1))
		key("mean", "-0.5", "0", "0.5")
		key("volatility", "0", "1e-300", "0.99")
		if command == "shortfall" {
			key("reserve_ratio", "-0.99", "0", "0.99")
			key("release", "0", "1")
		} else {
			key("distribution", laws...)
		}
	}
	if assets > 1 {
		text.WriteString("[[correlation]]\nbetween = [\"Aktien\", \"Renten\"]\n")
		key("value", "-1", "1")
	}
	return text.String()
}

// A run fails on a NaN or an infinity in its JSON, and on a phrase without its values.
func TestExtremeModelsGiveFiguresAndDocuments(t *testing.T) {
	random := rand.New(rand.NewPCG(5, 6))
	for trial := range 120 {
		command, dir := []string{"shortfall", "var"}[trial%2], t.TempDir()
		text := extremeModel(random, command)
		args := []string{command, put(t, dir, "m.toml", text)}
		if strings.Contains(text, "Renten") && trial%3 == 0 {
			args = append(args, "--book", testfiles.Case("stress/by-hand.xlsx"))
		}
		if trial < 12 {
			args = append(args, "--out", filepath.Join(dir, "out"), "--lang", []string{"de", "en"}[trial/2%2])
		}
		if all := expect(t, statusDone, args...).stdout +
			snapshot(t, dir)["out/"+command+".md"]; strings.Contains(all, "NaN") || strings.Contains(all, "∞") {
			t.Fatalf("%s\ngives\n%s", text, all)
		}
	}
}
