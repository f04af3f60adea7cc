package tomlfile

import (
	"fmt"
	"io/fs"
	"math"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/BurntSushi/toml"
	"github.com/google/go-cmp/cmp"

	"anlagerisiko/internal/dev/testfiles"
	"anlagerisiko/internal/files/source"
	"anlagerisiko/internal/messages/diag"
)

var anyNumber = Between(math.Inf(-1), math.Inf(1))

func read(text string) (*Table, *diag.Log) {
	log := &diag.Log{}
	return Read(source.File{Name: "m.toml", Data: []byte(text)}, log), log
}

// The expected values in this file are what the person who typed the line meant.
func TestNumbersAsPeopleTypeThem(t *testing.T) {
	for typed, want := range map[string]float64{
		"0.35": 0.35, "1": 1, "0,35": 0.35, `"0,35"`: 0.35, "0,125": 0.125, ".5": 0.5, "35 %": 0.35, `"7%"`: 0.07,
		"„35\u00a0%“": 0.35, "3,125 % # Kommentar": 0.03125, "−0.5": -0.5, "1e-3": 0.001, "0.000_1": 0.0001,
		"\u00a00.2": 0.2,
	} {
		root, log := read("x = " + typed)
		if got := root.Number("x", 9, Fraction(-1, 1)); got != want || log.Err() != nil {
			t.Errorf("%s: got %v, %v", typed, got, log.Err())
		}
	}
	root, log := read("t = { a = 0,5, b = 1,25 %, c = 1,d = 2,5 }\nl = [1,2,3]\nn = 1e4\ns = 9_007_199_254_740_993")
	inner := root.Table("t")
	got := fmt.Sprint(inner.Number("a", 0, anyNumber), inner.Number("b", 0, Share), inner.Number("c", 0, anyNumber),
		inner.Number("d", 0, anyNumber),
		root.Numbers("l", anyNumber), root.Int("n", 0, 0, 1e6), root.Seed("s", 1))
	if got != "0.5 0.0125 1 2.5 [1 2 3] 10000 9007199254740993" || log.Err() != nil {
		t.Errorf("got %s, %v", got, log.Err())
	}
}

func TestPathsKeepTheirBackslashes(t *testing.T) {
	for typed, want := range map[string]string{
		`"texte\neu.md"`: `texte\neu.md`, `"a\text\berichte\februar\r.md"`: `a\text\berichte\februar\r.md`,
		`"C:\Users\Müller\x.md"`: `C:\Users\Müller\x.md`, `"C:\\Users\\neu.md"`: `C:\Users\neu.md`,
		`"\\server\texte\neu.md"`: `\\server\texte\neu.md`, `"vorlagen\"`: `vorlagen\`,
		`"vorlagen\" # "alt"`: `vorlagen\`,
		`'texte\neu.md'`:      `texte\neu.md`, `„texte\neu.md“`: `texte\neu.md`, `"a.md”`: "a.md",
		`"""texte\neu.md"""`: `texte\neu.md`,
		`"q\u2025\x41.md"`:   `q\u2025\x41.md`, `"\u00e4.md"`: "ä.md", `"#1.md"`: "#1.md",
	} {
		root, log := read("x = " + typed + "\n")
		if got := root.Path("x"); got != want || log.Err() != nil {
			t.Errorf("%s: got %q, %v", typed, got, log.Err())
		}
	}
}

func TestTextsAndKeys(t *testing.T) {
	root, log := read("\xef\xbb\xbfz = 7.10\r\nBW HGB = \"a \\\"b\\\" „c“, d\"\r\n“Währung” = 'it„s“, " +
		"so\u0308'\r\nlaw = Normal\r\n")
	got := append(root.Keys(), root.Text("z", ""), root.Text("BW HGB", ""), root.Text("Währung", ""),
		Choice(root, "law", "", []string{"normal"}))
	want := []string{"z", "BW HGB", "Währung", "law", "7.10", `a "b" „c“, d`, "it„s“, sö", "normal"}
	root.Close()
	if !cmp.Equal(got, want) || log.Err() != nil {
		t.Errorf("got %q, %v", got, log.Err())
	}
}

func TestAllFaultsComeInOneRun(t *testing.T) {
	root, log := read(`note = """
two lines"""
paths = 50.000
capital = 90.000.000
costs = 1,205
level: 0.1
law = "lognromal"
market = 3
weight = 1

[[asset]]
name = Aktien
weight = 35
mean = nan

[[asset]]
wieght = 0.5
mean = "5 %"
years = 2
colour = 1
`)
	root.Text("note", "")
	root.Int("paths", 0, 1, 1e6)
	root.Int("years", 0, 1, 9)
	root.Number("capital", 0, anyNumber)
	root.Number("costs", 0, anyNumber)
	Choice(root, "law", "", []string{"normal", "lognormal"})
	root.Table("market").Require("rate")
	root.Table("rule").Has("weight")
	for _, asset := range root.Tables("asset") {
		asset.Require("name")
		asset.Text("name", "")
		asset.Number("weight", 0, Share)
		asset.Number("mean", 0, anyNumber)
	}
	root.Close()
	want := "m.toml:6: Cannot read `level: 0.1`: there is no = after the key; write key = value, or # before a " +
		"comment" + `
m.toml:3: paths: 50.000 is not a whole number; write digits only, without a point or comma
m.toml:4: capital: 90.000.000 may hold a thousands separator; write it without one, and with a point for decimals
m.toml:5: costs: 1,205 may hold a thousands separator; write it without one, and with a point for decimals
m.toml:7: law: "lognromal" is not one of "normal", "lognormal"; did you mean "lognormal"?
m.toml:8: market: 3 is not a table; write [market] on a line of its own, and its keys below it
m.toml:12: asset[1].name: Aktien has no quotes; write "Aktien"
m.toml:13: asset[1].weight: 35 is out of range: it is a fraction, at least 0 and at most 1; for 35 per cent write ` +
		`0.35 or "35 %"
m.toml:14: asset[1].mean: nan is not a number; write one such as 0.35, 12 or 1.5e6
m.toml: asset[2].name: this key is required and missing; add it
m.toml:18: asset[2].mean: "5 %" is a percentage, and this key takes none; write a plain number
m.toml:9: weight: unknown key; move it below the table that it belongs to, such as [rule]
m.toml:17: asset[2].wieght: unknown key; did you mean "weight"?
m.toml:19: asset[2].years: unknown key; move it to the top of the file, above the first [table]
m.toml:20: asset[2].colour: unknown key; the keys here are name, weight, mean`
	if diff := cmp.Diff(want, strings.TrimSuffix(strings.ReplaceAll(fmt.Sprint(log.Err()), ".\n", "\n"),
		".")); diff != "" {
		t.Error(diff)
	}
}

func TestABrokenStructureIsOneError(t *testing.T) {
	for text, want := range map[string]string{
		"[a]\nx = 1\n[a]\n":                  "m.toml:3: Key 'a' has already been defined; write each [table] once",
		"l = [\n1,\n]\nx = 1\nx = 2":         "m.toml:5: Key 'x' has already been defined",
		"\n[a\nx = 1":                        "m.toml:2: Cannot read `[a`: the table's name does not end with ]",
		"l = [0,5, 1]":                       "looks like a decimal comma",
		"l = [\"a\" \"b\"]":                  "the quotes do not pair up",
		"l = [1, 2\nx = 1":                   "the closing ] is missing",
		"x = \"\"\"a\n":                      "three closing quotes",
		"x = " + strings.Repeat("[", 1000):   "nested too deeply",
		strings.Repeat("[[a]]\n", maxKeys+1): "more than 10,000 keys",
		"PK\x03\x04":                         "m.toml: The file is an Excel workbook",
		strings.Repeat("#", maxSize+1):       "the limit",
	} {
		root, log := read(text)
		root.Require("y")
		root.Table("b").Require("y")
		root.Close()
		if log.Failures() != 1 || !strings.Contains(log.Err().Error(), want) {
			t.Errorf("%.30q: got %v, want %s", text, log.Err(), want)
		}
	}
}

// resolved is a value as the TOML library would give it, for the kinds that the library reads.
func resolved(d *document, value, model any) any {
	s, isScalar := d.scalar(value)
	items, isList := list(value)
	switch m := model.(type) {
	case string:
		return s.text
	case float64:
		if x, _, err := parseNumber(s.text); err == nil {
			return x
		}
	case map[string]any:
		got := map[string]any{}
		for key, item := range value.(map[string]any) {
			got[key] = resolved(d, item, m[key])
		}
		return got
	}
	if models, ok := list(model); ok && isList && len(models) == len(items) {
		for i := range items {
			if !same(resolved(d, items[i], models[i]), models[i]) {
				return nil
			}
		}
		return model
	}
	if isScalar {
		return model
	}
	return nil
}

func same(a, b any) bool { return fmt.Sprint(a) == fmt.Sprint(b) }

// FuzzRead holds that no text panics, and that valid TOML is read as the TOML library reads it, or refused.
func FuzzRead(f *testing.F) {
	for _, folder := range []string{testfiles.Case(""), testfiles.Project("templates/parameters")} {
		_ = filepath.WalkDir(folder, func(name string, _ fs.DirEntry, _ error) error {
			if data, err := os.ReadFile(name); err == nil && filepath.Ext(name) == ".toml" {
				f.Add(string(data))
			}
			return nil
		})
	}
	f.Add("a.'b c' = \"\"\"x\\\n  y\"\"\"\"\nl = [ # c\n {a = 1.5e3}, [\"\\t\", '''z'''] ]\nd = 2025-12-31 10:00:00\n")
	f.Add("x = „a\\“\ny = { a = 0,5 }\n[[s]]\n\"\" = 35 %")
	f.Fuzz(func(t *testing.T, text string) {
		root, log := read(text)
		var want map[string]any
		_, err := toml.Decode(strings.ReplaceAll(text, "\r\n", "\n"), &want)
		if err == nil && log.Err() == nil && utf8.ValidString(text) && !strings.Contains(text, "\r") {
			if got := resolved(root.doc, root.values, want); !same(got, want) {
				t.Errorf("got %v, want %v", got, want)
			}
		}
		for _, key := range root.Keys() {
			root.Number(key, 0, Share)
			root.Int(key, 0, 0, 1)
			root.Numbers(key, anyNumber)
			root.Texts(key)
			root.Path(key)
			root.Tables(key)
			root.Table(key)
		}
		root.Close()
	})
}
