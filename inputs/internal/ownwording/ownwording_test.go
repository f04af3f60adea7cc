package ownwording

import (
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"anlagerisiko/inputs/internal/tomlfile"
	"anlagerisiko/internal/dev/testfiles"
	"anlagerisiko/internal/files/source"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/internal/released/phrases"
)

// The expected outcomes follow from the two small records of keys in the test.
func TestWhatIsGoneWarnsAndATypoFails(t *testing.T) {
	for text, want := range map[string]string{
		"a.kept = '{x}'":         "map[a.kept:{x}] [own_placeholder_new {new}]",
		"a.kept = '{new}'":       "map[a.kept:{new}] []",
		"a.kept = '{old} {old}'": "map[] [own_placeholder_gone {old}]",
		"a.gone = '{y}'":         "map[] [own_phrase_gone a.gone]",
		"a.gome = 'x'":           "there is no such phrase",
		"a.kept = '{odl}'":       "{odl} is not a placeholder",
	} {
		log, phrases := &diag.Log{}, wording.Phrases{}
		c := checker{builtin: keys{"a.kept": {"new", "x"}}, released: keys{"a.kept": {"old", "x"}, "a.gone": {"y"}},
			log: log}
		c.readFile(tomlfile.Read(source.File{Name: "t.toml", Data: []byte(text)}, log), phrases)
		var warnings []string
		for _, w := range log.Warnings {
			warnings = append(warnings, string(w.Code), w.Args[len(w.Args)-1].Text)
		}
		got := fmt.Sprint(phrases, " ", warnings)
		if log.Err() != nil {
			got = log.Err().Error()
		}
		if !strings.Contains(strings.ToLower(got), want) {
			t.Errorf("%s: got %s, want %s", text, got, want)
		}
	}
}

// The counts and the placeholders are those of templates/ in each release.
func TestEveryPhraseOfTheReleasesStillOpens(t *testing.T) {
	released := releasedKeys()
	first, second := len(phrases.Keys("1.0.0")), len(phrases.Keys("2.0.0"))
	diff := cmp.Diff([]string{"page", "pages"}, released["common.page"])
	if first != 1376 || second != 2865 || diff != "" {
		t.Fatalf("%d and %d keys; %s", first, second, diff)
	}
	var text strings.Builder
	for key, placeholders := range released {
		fmt.Fprintf(&text, "%s = '%s'\n", key, placeholdersOnly(placeholders))
	}
	own, log := readOwn(text.String())
	for _, w := range log.Warnings {
		own[wording.Key(w.Args[0].Text)] = "warned of"
	}
	for key := range released {
		if _, found := own[key]; !found && !phrases.WasBuiltIn(string(key), placeholdersOnly(released[key])) {
			t.Errorf("%s is dropped without a word", key)
		}
	}
	if log.Err() != nil {
		t.Error(log.Err())
	}
}

func placeholdersOnly(names []string) string {
	return strings.TrimSuffix("{"+strings.Join(names, "}{")+"}", "{}")
}

func readOwn(text string) (wording.Phrases, *diag.Log) {
	log, own := &diag.Log{}, wording.Phrases{}
	c := checker{wording.AllowedPlaceholders(), releasedKeys(), log}
	c.readFile(tomlfile.Read(source.File{Name: "t.toml", Data: []byte(text)}, log), own)
	return own, log
}

// The first two phrases are copied from templates/de/report.toml of release 1.0.0, and the third is edited.
func TestAnUneditedCopyYieldsToTodaysWording(t *testing.T) {
	const text = `[result]
passed = """
Auch nach einem Wertverlust der Kapitalanlagen von {loss} im Basisszenario bedeckt das Unternehmen zum {target}
seine Verpflichtungen und die Solvabilitätsspanne aus eigenen Mitteln. Es verbleibt eine **Überdeckung von
{base}**."""
explanation = """
Das Basisszenario unterstellt, dass zugleich die Aktienkurse um {equity} und die Immobilienwerte um {property}
fallen, die Zinsen um {rate} steigen und Bonitätsverluste eintreten. Es ist bestanden, wenn Eigenmittel und
Bewertungsreserven (Ist) den Wertverlust und die Solvabilitätsspanne (Soll) decken."""
title = "Befund"`
	own, log := readOwn(text)
	diff := cmp.Diff(wording.Phrases{"result.title": "Befund"}, own)
	if diff != "" || log.Err() != nil || len(log.Warnings) > 0 {
		t.Errorf("%s, with %v and %v", diff, log.Warnings, log.Err())
	}
}

// The stored folder has trend.toml as init --templates of release 2.0.0 wrote it.
func TestAnUneditedFileOfTheSecondReleaseYieldsToo(t *testing.T) {
	data, err := os.ReadFile(testfiles.Project("testdata/runs/2.0.0-wording-de/eingaben/vorlagen/de/trend.toml"))
	if err != nil {
		t.Fatal(err)
	}
	if own, log := readOwn(string(data)); len(own) > 0 || log.Err() != nil || len(log.Warnings) > 0 {
		t.Errorf("%v, with %v and %v", own, log.Warnings, log.Err())
	}
}
