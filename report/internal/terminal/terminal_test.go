package terminal

import "testing"

// The expected text is counted out by hand. An umlaut takes one place.
func TestTable(t *testing.T) {
	got := Table([][]string{{"", "base", "x"}, {"Überdeckung", "1", "22"}, {""}, {"Soll", "33333"}}, 2)
	const want = "              base   x\nÜberdeckung      1  22\n\nSoll         33333\n"
	if got != want {
		t.Errorf("got\n%swant\n%s", got, want)
	}
}
