package portfolio

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/mat"
)

// noise is the size up to which an eigenvalue of a correlation matrix counts as 0.
const noise = 1e-10

// Correlation links two named quantities.
type Correlation struct {
	Between [2]string `json:"between"`
	Value   float64   `json:"value"`
}

// Correlations lists the pairs whose correlation is not 0.
type Correlations []Correlation

// Covariance is the covariance matrix of the named quantities, given their standard deviations.
func (c Correlations) Covariance(names []string, sd []float64) *mat.SymDense {
	m := c.matrix(names)
	for i := range names {
		for j := i; j < len(names); j++ {
			m.SetSym(i, j, m.At(i, j)*sd[i]*sd[j])
		}
	}
	return m
}

// Root is the symmetric square root of the correlation matrix. Unlike a Cholesky factor it exists for a
// singular matrix too, and unlike the eigenvectors it is unique.
func (c Correlations) Root(names []string) *mat.Dense {
	values, vectors := eigen(c.matrix(names))
	var root mat.Dense
	root.Product(vectors, mat.NewDiagDense(len(names), squareRoots(values)), vectors.T())
	return &root
}

// Conflict is nil if the correlation matrix is positive semidefinite. Otherwise it names quantities whose
// correlations cannot hold together, none of which can be spared.
func (c Correlations) Conflict() []string {
	var names []string
	for _, pair := range c {
		for _, name := range pair.Between {
			if !slices.Contains(names, name) {
				names = append(names, name)
			}
		}
	}
	if c.possible(names) {
		return nil
	}
	for i := len(names) - 1; i >= 0; i-- {
		if rest := slices.Delete(slices.Clone(names), i, i+1); !c.possible(rest) {
			names = rest
		}
	}
	return names
}

func (c Correlations) possible(names []string) bool {
	if len(names) == 0 {
		return true
	}
	values, _ := eigen(c.matrix(names))
	return values[0] >= -noise
}

func (c Correlations) matrix(names []string) *mat.SymDense {
	m := mat.NewSymDense(len(names), nil)
	for i := range names {
		m.SetSym(i, i, 1)
	}
	for _, pair := range c {
		if i, j := slices.Index(names, pair.Between[0]), slices.Index(names, pair.Between[1]); i >= 0 && j >= 0 {
			m.SetSym(i, j, pair.Value)
		}
	}
	return m
}

// eigen gives the eigenvalues in ascending order, with their vectors.
func eigen(m *mat.SymDense) ([]float64, *mat.Dense) {
	var e mat.EigenSym
	e.Factorize(m, true) // it converges for any finite symmetric matrix
	var vectors mat.Dense
	e.VectorsTo(&vectors)
	return e.Values(nil), &vectors
}

func squareRoots(values []float64) []float64 {
	roots := make([]float64, len(values))
	for i, v := range values {
		if v > noise {
			roots[i] = math.Sqrt(v)
		}
	}
	return roots
}
