package typeset

import (
	"slices"
	"strings"
	"testing"

	"anlagerisiko/internal/document/doc"
)

func texts(lines ...Line) []string {
	all := make([]string, len(lines))
	for i, line := range lines {
		for _, run := range line.Runs {
			all[i] += run.Text
		}
	}
	return all
}

func TestLinesEndWhereATypesetterWouldEndThem(t *testing.T) {
	for _, c := range []struct {
		text, room string // the line is as wide as room
		want       []string
	}{
		{"ein zwei drei", "ein zwei", []string{"ein zwei", "drei"}},
		{"um 35\u00a0%", "um 35 ", []string{"um", "35\u00a0%"}},
		{"Soll\r\nIst", "Soll und Ist", []string{"Soll", "Ist"}},
		{"Rhein-Main", "Rhein-Ma", []string{"Rhein-", "Main"}},
		{"am 2025-12-31", "am 2025-12-", []string{"am", "2025-12-31"}},
		{"Buch\u00adwerte", "Buchwert", []string{"Buch-", "werte"}},
		{"Buch\u00adwerte", "Buchwerte", []string{"Buchwerte"}},
		{"0000000", "000", []string{"000", "000", "0"}},
		{"ab", "", []string{"a", "b"}},
		{"", "a", []string{""}},
	} {
		if got := texts(Wrap(doc.Plain(c.text), 10, Width(doc.Plain(c.room), 10))...); !slices.Equal(got, c.want) {
			t.Errorf("%q in the width of %q gives %q, want %q", c.text, c.room, got, c.want)
		}
	}
}

func TestWhatTheFontLacksIsReplacedVisibly(t *testing.T) {
	const mathematics = "Φ ρ τ θ √ Σ − ≤ ≥ ′ · ² σ μ α"
	for text, want := range map[string]string{
		mathematics: mathematics, "a😀b": "a□b", "a\xffb\x00": "a□b□", "東京": "□□", "a\u202eb": "a□b",
		"u\u0308": "ü", "ＡＢ": "AB", "Φ⁻¹": "Φ−¹", "a\u200b\tb": "a b",
	} {
		if got := texts(Fit(doc.Plain(text), 10, 1000))[0]; got != want {
			t.Errorf("%q is set as %q, want %q", text, got, want)
		}
	}
	if minus := Fit(doc.Plain("Φ⁻¹"), 10, 1000).Runs[1]; minus.Rise <= 0 || minus.Size >= 10 {
		t.Errorf("the minus of Φ⁻¹ is not a superscript: %+v", minus)
	}
}

func TestFitShortensToTheWidth(t *testing.T) {
	line := Fit(doc.Plain(strings.Repeat("0", 50)), 10, 50) // in Arial, a digit is 0.556 wide and an ellipsis 1
	if got := texts(line)[0]; got != "0000000…" || line.Width > 50 {
		t.Errorf("got %q, %v wide", got, line.Width)
	}
}
