package locale

import "testing"

// Expected values: German and English usage, and what Excel shows for the same numbers.
func TestNumbers(t *testing.T) {
	for _, c := range []struct{ got, want string }{
		{German.Number(-1234567.891, 2), "−1.234.567,89"},
		{English.Number(1234567.891, 1), "1,234,567.9"},
		{German.Number(1.005, 2), "1,01"},
		{German.Number(2.5, 0), "3"},
		{German.Number(-0.04, 1), "0,0"},
		{German.Short(1000, 2), "1.000"},
		{English.Short(1000, 0), "1,000"},
		{German.Short(0, 2), "0"},
		{German.ShortPercent(0.035, 2), "3,5\u00a0%"},
	} {
		if c.got != c.want {
			t.Errorf("%q, want %q", c.got, c.want)
		}
	}
}
