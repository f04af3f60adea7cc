package portfolio

import (
	"slices"
	"testing"

	"gonum.org/v1/gonum/mat"
)

func pair(a, b string, value float64) Correlation { return Correlation{[2]string{a, b}, value} }

// Three equal correlations are possible down to −1/2, where the matrix is singular.
func TestConflictNamesOnlyTheCulprits(t *testing.T) {
	triangle := func(rho float64) Correlations {
		return Correlations{pair("x", "a", 0.1), pair("a", "b", rho), pair("b", "c", rho), pair("a", "c", rho),
			pair("y", "z", 1)}
	}
	if got := triangle(-0.5)[1:].Conflict(); got != nil {
		t.Errorf("a singular matrix is refused: %v", got)
	}
	if got := triangle(-0.51).Conflict(); !slices.Equal(got, []string{"a", "b", "c"}) {
		t.Errorf("got %v", got)
	}
}

// The expected value is the definition of a square root.
func TestRootOfASingularMatrix(t *testing.T) {
	pairs, names := Correlations{pair("a", "b", 1), pair("a", "c", 0.3), pair("b", "c", 0.3)},
		[]string{"a", "b", "c", "d"}
	root := pairs.Root(names)
	var square mat.Dense
	square.Mul(root, root.T())
	if !mat.EqualApprox(&square, pairs.matrix(names), 1e-14) {
		t.Errorf("got\n%v", mat.Formatted(&square))
	}
}
