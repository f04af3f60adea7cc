package nearest

import (
	"slices"
	"testing"
)

// The expected names are what a reader would take each word for.
func TestAmong(t *testing.T) {
	candidates := []string{"equity", "rate", "property", "bond_price", "Währung", "Buchwert", "Zeitwert", "AA",
		"volatility"}
	for word, want := range map[string]string{
		"equtiy": "equity", "EQUITY": "equity", "rates": "rate", "bond-price": "bond_price", "Waehrung": "Währung",
		"Buchwert HGB": "Buchwert", "Zeitwrt": "Zeitwert", "vola": "volatility", "aa": "AA",
		"": "", "x": "", "BB": "", "colour": "",
	} {
		for range 2 {
			if got, found := Among(word, candidates); got != want || found != (want != "") {
				t.Errorf("%q: got %q, want %q", word, got, want)
			}
			slices.Reverse(candidates)
		}
	}
}
