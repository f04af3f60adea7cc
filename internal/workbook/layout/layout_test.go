package layout

import "testing"

// A name matches whatever its case, spacing and spelling of umlauts.
func TestFold(t *testing.T) {
	for _, name := range []string{"MASSNAHMEN FUER 2025", " Maßnahmen-für\u00a02025", "Massnahmen fu\u0308r ２０２５",
		"maßnahmenfur2025"} {
		if got := Fold(name); got != "massnahmenfur2025" {
			t.Errorf("%q gives %q", name, got)
		}
	}
}
