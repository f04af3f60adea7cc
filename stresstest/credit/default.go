package credit

import (
	"math"

	"gonum.org/v1/gonum/stat/distuv"
)

// Haircuts says where the default haircuts come from.
type Haircuts string

// The sources of the default haircuts.
const (
	Formula Haircuts = "formula" // the Vasicek formula, unrounded
	Printed Haircuts = "printed" // the rounded table of the note
)

// Vasicek is the one-factor model of default losses (DAV 2012, Anlage), with its parameters.
type Vasicek struct {
	Correlation float64            `json:"correlation"` // the factor loading ρ, not its square
	Confidence  float64            `json:"confidence"`
	Recovery    float64            `json:"recovery"`
	Haircuts    Haircuts           `json:"haircuts"`
	Unrated     Rating             `json:"unrated"` // the class assumed where nothing is known
	PD          map[Rating]float64 `json:"pd"`      // one-year default probability, AAA to CCC
	Printed     map[Rating]float64 `json:"printed"` // haircut before recovery, AAA to CCC
}

// DefaultHaircut is the share of a well-spread portfolio that is lost at the given confidence
// (Abschlagsfaktor; DAV 2012, Anlage).
func (m Vasicek) DefaultHaircut(pd float64) float64 {
	normal := distuv.UnitNormal
	return m.conditionalPD(normal.Quantile(pd), normal.Quantile(m.Confidence)) * (1 - m.Recovery)
}

// conditionalPD is the default probability, given a common factor that is that many standard deviations bad.
// The threshold is Φ⁻¹(PD).
func (m Vasicek) conditionalPD(threshold, factor float64) float64 {
	return distuv.UnitNormal.CDF((threshold + m.Correlation*factor) / math.Sqrt(1-m.Correlation*m.Correlation))
}

// Probability is the one-year default probability of a grade. A CDS spread s gives 1 − e^(−s).
func (m Vasicek) Probability(g Grade) float64 {
	switch {
	case g.Basis == ByCDS:
		return -math.Expm1(-g.CDSSpread)
	case g.Rating == D:
		return 1
	}
	return m.PD[m.class(g)]
}

// Haircut is the default haircut of a grade. The printed table has no entry for a CDS spread
// or a defaulted debtor, so these always take the formula.
func (m Vasicek) Haircut(g Grade) float64 {
	if m.Haircuts == Printed && g.Basis != ByCDS && g.Rating != D {
		return m.Printed[m.class(g)] * (1 - m.Recovery)
	}
	return m.DefaultHaircut(m.Probability(g))
}

func (m Vasicek) class(g Grade) Rating {
	if g.Rating == Unrated {
		return m.Unrated
	}
	return g.Rating
}
