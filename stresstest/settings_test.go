package stresstest_test

import (
	"testing"

	"github.com/google/go-cmp/cmp"

	st "anlagerisiko/stresstest"
	"anlagerisiko/stresstest/credit"
)

// The old values are those of the DAV note and of QIS5, written as docs/config.md writes them.
func TestChangesAreWrittenAsInAConfig(t *testing.T) {
	earlier, p := dav(), dav()
	p.Base.Equity = 0.4
	p.Spread[credit.Corporate][credit.BBB] = credit.Curve{Bands: []credit.Band{{Slope: 0.02},
		{From: 5, Base: 0.1, Slope: 0.01}}}
	want := []st.Change{
		{Key: "base.equity", From: "0.35", To: "0.4"},
		{Key: "spread.company.BBB", From: "factor = 0.025, cap = 13", To: "bands = [0, 0, 0.02], [5, 0.1, 0.01]"},
	}
	if diff := cmp.Diff(want, p.Changes(&earlier)); diff != "" {
		t.Error(diff)
	}
}
