package ownwording

import (
	"fmt"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"anlagerisiko/inputs/internal/tomlfile"
	"anlagerisiko/internal/files/source"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/messages/wording"
)

// The expected outcomes follow from the two small records of keys in the test.
func TestWhatIsGoneWarnsAndATypoFails(t *testing.T) {
	for text, want := range map[string]string{
		"a.kept = '{x}'":         "map[a.kept:{x}] []",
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

// The count and the placeholders are those of templates/ in release 1.0.0.
func TestEveryPhraseOfTheReleaseStillOpens(t *testing.T) {
	released := releasedKeys()
	if diff := cmp.Diff([]string{"page", "pages"}, released["common.page"]); len(released) != 1376 || diff != "" {
		t.Fatalf("%d keys; %s", len(released), diff)
	}
	var text strings.Builder
	for key, placeholders := range released {
		fmt.Fprintf(&text, "%s = '%s'\n", key, strings.TrimSuffix("{"+strings.Join(placeholders, "}{")+"}", "{}"))
	}
	builtin, err := builtinKeys()
	if err != nil {
		t.Fatal(err)
	}
	log, phrases := &diag.Log{}, wording.Phrases{}
	checker{builtin, released, log}.readFile(tomlfile.Read(source.File{Name: "t.toml", Data: []byte(text.String())},
		log), phrases)
	if log.Err() != nil || len(phrases)+len(log.Warnings) != len(released) {
		t.Errorf("%d phrases and %d warnings; %v", len(phrases), len(log.Warnings), log.Err())
	}
}

// The first two phrases are copied from templates/de/report.toml of release 1.0.0, and the third is edited.
func TestAnUneditedCopyYieldsToTodaysWording(t *testing.T) {
	const text = `[result]
passed = "Auch nach einem Wertverlust der Kapitalanlagen von {loss} im Basisszenario bedeckt das Unternehmen zum {target} seine Verpflichtungen und die Solvabilitätsspanne aus eigenen Mitteln. Es verbleibt eine **Überdeckung von {base}**."
explanation = "Das Basisszenario unterstellt, dass zugleich die Aktienkurse um {equity} und die Immobilienwerte um {property} fallen, die Zinsen um {rate} steigen und Bonitätsverluste eintreten. Es ist bestanden, wenn Eigenmittel und Bewertungsreserven (Ist) den Wertverlust und die Solvabilitätsspanne (Soll) decken."
title = "Befund"`
	builtin, err := builtinKeys()
	if err != nil {
		t.Fatal(err)
	}
	log, phrases := &diag.Log{}, wording.Phrases{}
	checker{builtin, releasedKeys(), log}.readFile(tomlfile.Read(source.File{Name: "t.toml", Data: []byte(text)}, log),
		phrases)
	if diff := cmp.Diff(wording.Phrases{"result.title": "Befund"}, phrases); diff != "" || log.Err() != nil ||
		len(log.Warnings) > 0 {
		t.Errorf("%s, with %v and %v", diff, log.Warnings, log.Err())
	}
}
