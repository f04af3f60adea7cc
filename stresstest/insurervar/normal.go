package insurervar

import (
	"math"

	"gonum.org/v1/gonum/mat"
	"gonum.org/v1/gonum/stat/distuv"
)

// law is the joint distribution of the model's quantities, at the model's level.
type law interface {
	// valueAtRisk is the (1 − ε)-quantile of a loss (equations 1a and 1b).
	valueAtRisk(v loss) EUR
	// contributions are Euler's: E(part | whole = VaR) for parts that add up to the whole. They add up to its VaR.
	contributions(whole loss, parts []loss) []EUR
}

// normal is the closed form. Its means hold under every law.
type normal struct {
	z          float64 // N_ε
	means      []float64
	covariance *mat.SymDense
}

func newNormal(m *Model) *normal {
	quantities := m.quantities()
	n := &normal{z: -distuv.UnitNormal.Quantile(m.Level)}
	var sd []float64
	for _, q := range quantities {
		n.means, sd = append(n.means, q.mean), append(sd, q.sd)
	}
	n.covariance = m.Correlations.Covariance(names(quantities), sd)
	return n
}

func (n *normal) mean(v loss) EUR { return EUR(v.at(n.means)) }

func (n *normal) cov(a, b loss) float64 {
	size := len(n.means)
	return mat.Inner(mat.NewVecDense(size, a.factors), n.covariance, mat.NewVecDense(size, b.factors))
}

func (n *normal) sd(v loss) float64 { return math.Sqrt(max(0, n.cov(v, v))) }

// valueAtRisk is equation 1c.
func (n *normal) valueAtRisk(v loss) EUR { return n.mean(v) + EUR(n.z*n.sd(v)) }

func (n *normal) contributions(whole loss, parts []loss) []EUR {
	shares, sd := make([]EUR, len(parts)), n.sd(whole)
	for i, part := range parts {
		shares[i] = n.mean(part)
		if sd > 0 {
			shares[i] += EUR(n.z * n.cov(part, whole) / sd)
		}
	}
	return shares
}
