package wording

import (
	"slices"
	"testing"

	"github.com/google/go-cmp/cmp"

	"anlagerisiko/internal/messages/locale"
)

// Each language is the other's expected value.
func TestLanguagesHaveTheSamePhrasesAndPlaceholders(t *testing.T) {
	german, err := Builtin(locale.German)
	if err != nil {
		t.Fatal(err)
	}
	english, err := Builtin(locale.English)
	if err != nil {
		t.Fatal(err)
	}
	for key, phrase := range german {
		other, ok := english[key]
		if !ok {
			t.Errorf("%s has no English phrase", key)
		} else if de, en := Placeholders(phrase), Placeholders(other); !slices.Equal(de, en) {
			t.Errorf("%s: German uses %v, English %v", key, de, en)
		}
	}
	for key := range english {
		if _, ok := german[key]; !ok {
			t.Errorf("%s has no German phrase", key)
		}
	}
}

// Expected values follow from the rule that a user's text stays text.
func TestValuesAreNeverMarkup(t *testing.T) {
	w, err := Load(locale.German, Phrases{"t.k": "**{a}**~{b}", "t.n": "{count} Titel", "t.n_one": "ein Titel"})
	if err != nil {
		t.Fatal(err)
	}
	want := []Run{{Text: "**{b}~", Bold: true}, {Text: "\u00a0x"}}
	if diff := cmp.Diff(want, w.Runs("t.k", Args{"a": "**{b}~", "b": "x"})); diff != "" {
		t.Error(diff)
	}
	if got := w.Text("t.n", Args{"count": "1"}); got != "ein Titel" {
		t.Errorf("singular: %q", got)
	}
	if w.Err() != nil {
		t.Errorf("unexpected fault: %v", w.Err())
	}
	w.Text("t.k")
	if w.Err() == nil {
		t.Error("a missing value went unnoticed")
	}
}
