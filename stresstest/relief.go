package stresstest

import (
	"cmp"
	"slices"
)

// overCoverage is the share beyond which a part counts as hedged more than once. It leaves room for float error only.
const overCoverage = 1 + 1e-9

// OverHedge is a hedge that, alone or with others, covers more than all of a part.
type OverHedge struct {
	Hedge    int     // index in Book.Hedges
	Position string  // the ID of the position that is covered most
	Share    float64 // what all hedges cover of it together
}

// OverHedged lists the hedges that count and take part in covering more than 100 % of a part.
// Planned hedges do not count; clear Planned in a copy of the hedges to check them too.
func OverHedged(book *Book) []OverHedge {
	parts := Split(book)
	_, scopes := protections(book, parts)
	var found []OverHedge
	for _, s := range scopes {
		for _, i := range s.hedges {
			if s.peak > overCoverage {
				found = append(found, OverHedge{Hedge: i, Position: parts[s.peakPart].Position.ID, Share: s.peak})
			}
		}
	}
	slices.SortFunc(found, func(a, b OverHedge) int { return cmp.Compare(a.Hedge, b.Hedge) })
	return found
}

// price enters gap risk and counterparty risk. A measure that sells hedged assets can leave a hedge
// larger than what remains; the excess then counts for nothing.
func price(all []Protection, scopes []*scope, r rater) {
	for i := range all {
		p := &all[i]
		if h := p.Hedge; h.Kind == CPPI {
			p.Gap = r.parameters.Gap[h.Underlying][h.Interval] * h.VolatilityRatio
		} else {
			p.Grade = r.grade(h.Standing)
			p.Haircut = r.defaultHaircut(p.Grade)
		}
	}
	for _, s := range scopes {
		for _, i := range s.hedges {
			if s.peak > overCoverage {
				all[i].Share /= s.peak
			}
		}
	}
}

// Relief is what the hedge pays on one position: H·max(0, s − c − gap)·(1 − Q), where H is the hedged
// share of the covered value Z′, and s is the relative loss of that value. ReliefScale is applied.
func (p *Protection) Relief(cover Cover, parts []Part, c *Crisis) float64 {
	if p.Status != HedgeCounts {
		return 0
	}
	return p.pays(cover.stressed(parts, c)) * c.ReliefScale()
}

// ReliefScale is the share of all hedges' payments that meets a net loss. It is 1 in a crisis that no
// ScenarioResult holds.
func (c *Crisis) ReliefScale() float64 {
	if c.limits == nil {
		return 1
	}
	return c.limits.relief
}

func (p *Protection) pays(value, loss float64) float64 {
	if value <= 0 {
		return 0
	}
	return p.Share * max(0, loss-(p.Deductible+p.Gap)*value) * (1 - p.Haircut)
}

// stressed gives the covered value Z′ and its loss.
func (cover Cover) stressed(parts []Part, c *Crisis) (value, loss float64) {
	for _, i := range cover.Parts {
		value += parts[i].RolledMarket()
		loss += parts[i].Loss(c).market()
	}
	return value, loss
}

// relief is what all hedges pay before ReliefScale. Where it is given lists by hedge and by position,
// it enters the payments there, after that scale.
func (t *test) relief(c *Crisis, byHedge []float64, byPosition []PositionResult) float64 {
	var total sum
	// pay gives what the scope's hedges pay on a value, and books it to them that many times.
	pay := func(s *scope, value, loss, times float64) (paid float64) {
		for _, i := range s.hedges {
			amount := t.protections[i].pays(value, loss)
			paid += amount
			total.add(amount * times)
			if byHedge != nil {
				byHedge[i] += amount * times * c.ReliefScale()
			}
		}
		return paid * c.ReliefScale()
	}
	for _, s := range t.scopes {
		if len(s.hedges) == 0 {
			continue
		}
		var perEuro float64
		if s.allShares { // shares fall alike in every position, so the hedges pay the same on each euro
			perEuro = pay(s, 1, c.Equity, s.positiveValue(t.parts, c))
		}
		for _, cover := range s.covers {
			value, loss := cover.stressed(t.parts, c)
			paid := perEuro * max(0, value)
			if !s.allShares {
				paid = pay(s, value, loss, 1)
			}
			if byPosition != nil {
				byPosition[cover.Position].Loss.Relief += paid
			}
		}
	}
	return total.value()
}

// positiveValue is the covered value of the positions that are not short.
func (s *scope) positiveValue(parts []Part, c *Crisis) float64 {
	var total sum
	for _, cover := range s.covers {
		value, _ := cover.stressed(parts, c)
		total.add(max(0, value))
	}
	return total.value()
}

// withPlannedHedges gives the hedges as they would be once the planned ones are bought.
func withPlannedHedges(hedges []Hedge) []Hedge {
	bought := slices.Clone(hedges)
	for i := range bought {
		bought[i].Planned = false
	}
	return bought
}
