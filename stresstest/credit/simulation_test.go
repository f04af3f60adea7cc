package credit

import (
	"math"
	"math/rand/v2"
	"testing"
)

// The same random numbers without the shortcut give the expected values.
func TestSkippingQuietDrawsChangesNoLoss(t *testing.T) {
	m := Vasicek{Correlation: 0.5}
	groups := group([]Debtor{{{PD: 0.05, Amount: 1}}, {{PD: 0.04, Amount: 2}, {PD: 0.01, Amount: 4}}})
	quiet := m.quietDraws(groups, -1, 2)[0]
	short, long := rand.New(rand.NewPCG(1, 2)), rand.New(rand.NewPCG(1, 2))
	state := &economy{model: m, known: make([]knownPD, numberThresholds(groups[0]))}
	for path := 1; path <= 3000; path++ {
		state.path, state.factor = path, -1+float64(path)/1000
		if got, want := state.draw(groups[0], quiet, short), state.draw(groups[0], math.Inf(1), long); got != want {
			t.Fatalf("path %d loses %v, want %v", path, got, want)
		}
	}
}
