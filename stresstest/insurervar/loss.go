package insurervar

import (
	"gonum.org/v1/gonum/floats"

	"anlagerisiko/stresstest/internal/ownmix"
)

// loss is a loss V of the period. Each of the paper's is a fixed amount plus multiples of the model's quantities.
type loss struct {
	fixed   float64
	factors []float64 // in the order of Model.quantities
}

// at is the loss for given values of the quantities.
func (v loss) at(values []float64) float64 { return v.fixed + floats.Dot(v.factors, values) }

func (v loss) plus(others ...loss) loss {
	sum := loss{v.fixed, append([]float64(nil), v.factors...)}
	for _, o := range others {
		sum.fixed += o.fixed
		floats.Add(sum.factors, o.factors)
	}
	return sum
}

// company is a model with what follows from its workbook, and builds its losses.
type company struct {
	*Model
	// Of a company without lines, from its workbook: what it invests beyond its capital, and the year's interest on
	// that.
	liabilities, interestOwed EUR
	terms                     *ownmix.Terms
}

func (c *company) certain(amount EUR) loss {
	return loss{float64(amount), make([]float64, c.Quantities())}
}

func (c *company) overLines(of func(line int) loss) loss {
	sum := c.certain(0)
	for i := range c.Lines {
		sum = sum.plus(of(i))
	}
	return sum
}

// claims is S of a line before reinsurance.
func (c *company) claims(line int) loss {
	v := c.certain(0)
	v.factors[2*line] = 1
	return v
}

// retained is S_SB.
func (c *company) retained(line int) loss {
	v := c.certain(0)
	v.factors[2*line] = 1 - c.Lines[line].QuotaShare
	return v
}

// newBusiness is S_SB less the retained premium of a line, before costs (equations 2 and 6).
func (c *company) newBusiness(line int) loss {
	l := &c.Lines[line]
	return c.retained(line).plus(c.certain(l.ReinsurancePremium - l.Premium))
}

// runOff is L − l₀.
func (c *company) runOff(line int) loss {
	v := c.certain(-c.Lines[line].Reserve)
	v.factors[2*line+1] = 1
	return v
}

// underwriting is equation 9, with the risk premium written as gross premium less costs.
func (c *company) underwriting() loss {
	return c.certain(c.Costs+c.interestOwed).plus(c.overLines(c.newBusiness), c.overLines(c.runOff))
}

// investment is the loss on a mix, with the overlay and with what its sales realise.
func (c *company) investment(invested EUR, weights []float64) loss {
	v := c.returns(invested, floats.AddTo(make([]float64, len(weights)), weights, c.terms.Overlay))
	v.fixed = float64(invested) * c.terms.Cost(weights)
	return v
}

// overlay is the loss on derivatives and conversion rights alone.
func (c *company) overlay(invested EUR) loss {
	return c.returns(invested, c.terms.Overlay).plus(c.certain(invested * EUR(c.terms.Financing())))
}

// returns is −w₀·Σ αⱼ·Rⱼ (equation 14b).
func (c *company) returns(invested EUR, weights []float64) loss {
	v := c.certain(0)
	floats.ScaleTo(v.factors[2*len(c.Lines):], -float64(invested), weights)
	return v
}

// total is equation 21.
func (c *company) total(capital EUR, weights []float64) loss {
	return c.underwriting().plus(c.investment(c.invested(capital), weights))
}

// riskPremium is RP: the premiums after reinsurance and costs.
func (c *company) riskPremium() EUR {
	sum := -c.Costs
	for i := range c.Lines {
		sum += c.Lines[i].Premium - c.Lines[i].ReinsurancePremium
	}
	return sum
}

// invested is w₀, the Zinsträger (equation 16, and below equation 21).
func (c *company) invested(capital EUR) EUR {
	sum := capital + c.riskPremium() + c.liabilities
	for i := range c.Lines {
		sum += c.Lines[i].Reserve
	}
	return sum
}

func (c *company) weights() []float64 {
	w := make([]float64, len(c.Assets))
	for i := range c.Assets {
		w[i] = c.Assets[i].Weight
	}
	return w
}

// Invested is capital + premiums + reserves − costs, after reinsurance. The model must give the capital.
func (m *Model) Invested() EUR { return (&company{Model: m}).invested(*m.Capital) }
