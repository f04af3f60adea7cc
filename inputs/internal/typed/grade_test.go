package typed

import (
	"testing"

	"anlagerisiko/stresstest/credit"
)

// The notches count down the agencies' published long-term scales, from AAA as 1.
func TestGrades(t *testing.T) {
	for text, want := range map[string]Grade{
		"AAA": {credit.AAA, 1, false}, "Aaa": {credit.AAA, 1, false}, "AA+ *-": {credit.AA, 2, false},
		"AA *-": {credit.AA, 3, false}, "(P)Aa2": {credit.AA, 3, false}, "AA–": {credit.AA, 4, false},
		"A1": {credit.A, 5, false}, "A (sf)": {credit.A, 6, false}, "AL": {credit.A, 7, false},
		"BBB (high)": {credit.BBB, 8, false}, "Baa3u": {credit.BBB, 10, false}, "BBB (low)": {credit.BBB, 10, false},
		"BBH": {credit.BB, 11, false}, "B-/negative": {credit.B, 16, false}, "Caa3": {credit.CCC, 19, false},
		"CC": {credit.CCC, 20, false}, "C": {credit.CCC, 21, false}, "SD": {credit.D, 22, false},
		"A (neg)": {credit.A, 6, false}, "A (pos)": {credit.A, 6, false}, "Aa3(cr)": {credit.AA, 4, false},
		"NR": {}, "#N/A N/A": {}, "n.r.": {},
		"AAA(mex)": {credit.AAA, 1, true}, "AA+(bra)": {credit.AA, 2, true}, "mxAA-": {credit.AA, 4, true},
		"Aa1.za": {credit.AA, 2, true}, "raBBB": {credit.BBB, 9, true}, "A-(cl)": {credit.A, 7, true},
	} {
		if got, err := ParseGrade(text); got != want || err != nil {
			t.Errorf("%q is %+v, %v; want %+v", text, got, err, want)
		}
	}
	for _, text := range []string{"A-1", "xxAAA", "gut"} {
		if got, err := ParseGrade(text); err == nil {
			t.Errorf("%q is %+v, want an error", text, got)
		}
	}
	got, err := ParseGrades("BBB+ / NR / Baa3")
	if err != nil || len(got) != 2 || got[0].Notch != 8 || got[1].Notch != 10 {
		t.Errorf("two agencies give %+v, %v", got, err)
	}
}
