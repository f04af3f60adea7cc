package frontier

import (
	"math"
	"math/rand/v2"
	"testing"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"
)

// awkward draws problems with what breaks optimisers: fewer risk factors than assets, safe assets, twins,
// equal means and tight bounds.
func awkward(random *rand.Rand) *Frontier {
	n := 1 + random.IntN(9)
	factors := 1 + random.IntN(n+1)
	loadings := mat.NewDense(n, factors, nil)
	f := &Frontier{Mean: make([]float64, n), Min: make([]float64, n), Max: make([]float64, n)}
	for i := range n {
		f.Mean[i], f.Max[i] = float64(random.IntN(9))/100, 1
		switch kind := random.IntN(5); {
		case kind == 0:
		case kind == 1 && i > 0:
			loadings.SetRow(i, loadings.RawRowView(i-1))
		default:
			for k := range factors {
				loadings.Set(i, k, 0.1*random.NormFloat64())
			}
		}
		if i > 0 && random.IntN(2) == 0 {
			f.Min[i] = float64(random.IntN(2)) / 10
			f.Max[i] = f.Min[i] + float64(random.IntN(4))/10
		}
	}
	var covariance mat.SymDense
	covariance.SymOuterK(1, loadings)
	other := mat.NewVecDense(factors, nil)
	for k := range factors * random.IntN(2) {
		other.SetVec(k, 0.05*random.NormFloat64())
	}
	var cross mat.VecDense
	cross.MulVec(loadings, other)
	f.Covariance, f.Cross = &covariance, cross.RawVector().Data
	return f
}

// The expected value is the Karush–Kuhn–Tucker condition, which proves the optimum of a convex problem:
// no asset that can grow has a lower gradient than one that can shrink.
func TestEveryMixIsOptimal(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for trial := range 3000 {
		f := awkward(random)
		for _, tolerance := range []float64{Cautious, 1e-3, 0.05, 1, Bold} {
			w := f.At(tolerance)
			if sum := floats.Sum(w); !(math.Abs(sum-1) < 1e-9) {
				t.Fatalf("trial %d, t = %g: the weights %v add up to %v", trial, tolerance, w, sum)
			}
			var gradient mat.VecDense
			gradient.MulVec(f.Covariance, mat.NewVecDense(len(w), w))
			growing, shrinking := math.Inf(1), math.Inf(-1)
			for i := range w {
				g := gradient.AtVec(i) + f.Cross[i] - tolerance*f.Mean[i]
				if w[i] < f.Min[i] || w[i] > f.Max[i] {
					t.Fatalf("trial %d, t = %g: %v leaves the bounds", trial, tolerance, w)
				}
				if w[i] < f.Max[i] {
					growing = min(growing, g)
				}
				if w[i] > f.Min[i] {
					shrinking = max(shrinking, g)
				}
			}
			if shrinking > growing+1e-10 {
				t.Fatalf("trial %d, t = %g: %v can be improved by %g", trial, tolerance, w, shrinking-growing)
			}
		}
	}
}

// The expected value is √2.
func TestLastIsExact(t *testing.T) {
	if got := Last(0, Bold, func(x float64) bool { return x*x <= 2 }); math.Abs(got-math.Sqrt2) > 3e-16 {
		t.Errorf("got %v", got)
	}
}
