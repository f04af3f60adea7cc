package main

import (
	"encoding/json"
	"fmt"
	"math"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"anlagerisiko/internal/dev/testfiles"
	"anlagerisiko/internal/files/record"
)

// The expected results of all these cases come from a separate implementation of the method.

// rightOutcome is what a case must give. Words are of the English texts, in any letter case.
type rightOutcome struct {
	Right     string          `json:"right"`
	Result    json.RawMessage `json:"result"`     // a part of ergebnis.json
	Warns     []string        `json:"warns"`      // each is in some warning
	Never     []string        `json:"never"`      // none is in any warning
	FirstPage []string        `json:"first_page"` // each is on the report's first page

	OrRefusedWith []string `json:"or_refused_with"` // a refusal is right too, if its message has each of these
}

func TestCasesOfMethod2(t *testing.T) {
	for _, book := range casesAt(t, testfiles.Case("method-2/*.xlsx")) {
		stem := strings.TrimSuffix(book, ".xlsx")
		t.Run(filepath.Base(stem), func(t *testing.T) {
			t.Parallel()
			rightOutcome{Result: []byte(content(stem + ".expected.json"))}.holdsFor(t, book, byMethod2(t)...)
		})
	}
}

// byMethod2 gives the flags that select method 2.
func byMethod2(t *testing.T) []string {
	t.Helper()
	return []string{"--config", put(t, t.TempDir(), "config.toml", "method = 2\n")}
}

func onlyFigures(expected []byte) rightOutcome { return rightOutcome{Result: expected} }

func TestCasesOfExports(t *testing.T) {
	eachCase(t, testfiles.Case("exports"), onlyFigures, byMethod2(t)...)
}

func TestCasesOfMethod3(t *testing.T) {
	for _, book := range casesAt(t, testfiles.Case("method-3/*.xlsx")) {
		stem := strings.TrimSuffix(book, ".xlsx")
		t.Run(filepath.Base(stem), func(t *testing.T) {
			t.Parallel()
			onlyFigures([]byte(content(stem+".expected.json"))).holdsFor(t, book)
		})
	}
	eachCase(t, testfiles.Case("method-3"), onlyFigures)
}

func TestCasesOfFaults3(t *testing.T) {
	for _, kind := range []string{"method", "checks", "lists"} {
		t.Run(kind, func(t *testing.T) { eachCase(t, testfiles.Case("faults-3/"+kind), decode[rightOutcome]) })
	}
}

func TestCasesOfFaults(t *testing.T) {
	byBothMethods := func(t *testing.T, dir string) {
		t.Run("method-2", func(t *testing.T) { eachCase(t, dir, decode[rightOutcome], byMethod2(t)...) })
		t.Run("method-3", func(t *testing.T) { eachCase(t, dir, decode[rightOutcome]) })
	}
	for _, kind := range []string{"balance-sheets", "holdings", "positions"} {
		t.Run(kind, func(t *testing.T) { byBothMethods(t, testfiles.Case("faults/"+kind)) })
	}
	t.Run("providers", func(t *testing.T) { byBothMethods(t, testfiles.Shared(t, "cases/faults/providers")) })
}

func casesAt(t *testing.T, pattern string) []string {
	t.Helper()
	paths := must(filepath.Glob(pattern))
	if len(paths) == 0 {
		t.Fatalf("no case matches %s", pattern)
	}
	return paths
}

// eachCase runs the bilanz.xlsx of each folder below dir against its expected.json.
func eachCase(t *testing.T, dir string, read func(expected []byte) rightOutcome, flags ...string) {
	t.Helper()
	for _, expected := range casesAt(t, filepath.Join(dir, "*", "expected.json")) {
		folder := filepath.Dir(expected)
		t.Run(filepath.Base(folder), func(t *testing.T) {
			t.Parallel()
			read([]byte(content(expected))).holdsFor(t, filepath.Join(folder, "bilanz.xlsx"), flags...)
		})
	}
}

func decode[T any](data []byte) (value T) {
	if err := json.Unmarshal(data, &value); err != nil {
		panic(err)
	}
	return value
}

// sectionHeading parts the report in Markdown. Its title and first section are the first page.
var sectionHeading = regexp.MustCompile(`(?m)^## `)

func (want rightOutcome) holdsFor(t *testing.T, book string, flags ...string) {
	t.Helper()
	dir := filepath.Join(t.TempDir(), "run")
	args := slices.Concat([]string{"report", book, "--out", dir, "--lang", "en"}, flags)
	var said strings.Builder
	if run(t.Context(), args, &said, &said) != statusDone {
		want.allowsRefusal(t, said.String())
		return
	}
	if want.Result != nil {
		for _, difference := range missing("", decode[any](want.Result),
			decode[any]([]byte(content(dir, record.FileName)))) {
			t.Error(difference)
		}
	}
	var warnings string
	for _, w := range storedHead(dir).Warnings {
		warnings += w.Message + "\n"
	}
	sections := sectionHeading.Split(content(dir, "bericht.md"), 3)
	for _, check := range []struct {
		where, text string
		words       []string
		wanted      bool
	}{
		{"the warnings", warnings, want.Warns, true},
		{"the warnings", warnings, want.Never, false},
		{"the first page", sections[0] + sections[1], want.FirstPage, true},
	} {
		for _, word := range check.words {
			if found := strings.Contains(folded(check.text), folded(word)); found != check.wanted {
				t.Errorf("%q in %s: %t, want %t\n%s", word, check.where, found, check.wanted, check.text)
			}
		}
	}
	if t.Failed() && want.Right != "" {
		t.Log("right is:", want.Right)
	}
}

func (want rightOutcome) allowsRefusal(t *testing.T, message string) {
	t.Helper()
	if len(want.OrRefusedWith) == 0 {
		t.Errorf("refused, but right is: %s\n%s", want.Right, message)
	}
	for _, word := range want.OrRefusedWith {
		if !strings.Contains(folded(message), folded(word)) {
			t.Errorf("the refusal lacks %q:\n%s", word, message)
		}
	}
}

func folded(text string) string { return strings.ToLower(strings.ReplaceAll(text, "\u00a0", " ")) }

// missing lists what a decoded JSON value lacks of the wanted one. Amounts may miss by two cents.
func missing(key string, want, got any) (differences []string) {
	switch want := want.(type) {
	case map[string]any:
		object, _ := got.(map[string]any)
		for name, value := range want {
			if member, given := object[name]; given {
				differences = append(differences, missing(key+"."+name, value, member)...)
			} else {
				differences = append(differences, key+"."+name+" is missing")
			}
		}
		slices.Sort(differences)
		return differences
	case []any:
		if list, ok := got.([]any); ok && len(list) == len(want) {
			for i := range want {
				differences = append(differences, missing(fmt.Sprintf("%s[%d]", key, i), want[i], list[i])...)
			}
			return differences
		}
	case float64:
		tolerance := 0.0201
		if fractions.MatchString(key) {
			tolerance = 1e-9
		} else if toTheEuro.MatchString(key) {
			tolerance = 1
		}
		if number, ok := got.(float64); ok && math.Abs(number-want) <= tolerance {
			return nil
		}
	default:
		if want == got {
			return nil
		}
	}
	return []string{fmt.Sprintf("%s is %s, want %s", key, must(json.Marshal(got)), must(json.Marshal(want)))}
}

// fractions matches the keys of the numbers that are no amounts.
var fractions = regexp.MustCompile(`\.shocks\.|\.reverse\.(equity|rate)$|(ratio|lapse|years?|halved_in)$`)

// toTheEuro matches the keys of the amounts that come from a search, such as for a yield.
var toTheEuro = regexp.MustCompile(`^\.liquidity\.capacity$|^\.sections\.`)
