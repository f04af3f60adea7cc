package stresstest

import (
	"slices"

	"anlagerisiko/stresstest/credit"
)

// HedgeStatus says whether a hedge counts, or why not.
type HedgeStatus string

// The statuses of a hedge.
const (
	HedgeCounts   HedgeStatus = "counts"
	HedgePlanned  HedgeStatus = "planned"  // it is only a measure
	HedgeExpires  HedgeStatus = "expires"  // it ends before the year end
	HedgeUnproven HedgeStatus = "unproven" // CPPI without proven rules
	HedgeNoScope  HedgeStatus = "no_scope" // nothing in its scope is counted at market value
)

// Protection is a hedge set against the parts that it covers (DAV 2012, 3.1, "Absicherungsmaßnahmen").
type Protection struct {
	Hedge      *Hedge
	Status     HedgeStatus
	Scope      float64      // the market value at the Stichtag of all that is in scope
	Share      float64      // of the scope
	Deductible float64      // c: the fall that the company bears itself
	Gap        float64      // CPPI: the gap risk, scaled by the volatility ratio
	Grade      credit.Grade // of the counterparty of a put or guarantee fund
	Haircut    float64      // Q of that counterparty
	Covers     []Cover
}

// Cover is the parts of one position that a hedge covers.
type Cover struct {
	Position int   // index in Book.Positions
	Parts    []int // indices in Result.Parts
}

// overCoverage is the share beyond which a part counts as hedged more than once. It leaves room for float error only.
const overCoverage = 1 + 1e-9

// protections finds the scope, share and status of each hedge.
func protections(book *Book, parts []Part) []Protection {
	byID := map[string][]int{}
	for _, h := range book.Hedges {
		byID[h.Position] = nil
	}
	var shares []int
	for i := range parts {
		p := &parts[i]
		if list, hedged := byID[p.Position.ID]; hedged && p.Risk.AtMarketValue() {
			byID[p.Position.ID] = append(list, i)
		}
		if p.isShare() {
			shares = append(shares, i)
		}
	}
	all := make([]Protection, len(book.Hedges))
	for i := range book.Hedges {
		h := &book.Hedges[i]
		scope := byID[h.Position]
		if h.AllShares {
			scope = shares
		}
		all[i] = newProtection(&book.Company, h, parts, scope)
	}
	return all
}

func newProtection(company *Company, h *Hedge, parts []Part, scope []int) Protection {
	p := Protection{Hedge: h, Status: HedgeCounts, Share: h.Share.Value, Deductible: max(0, 1-h.Level)}
	var value sum
	for _, i := range scope {
		value.add(parts[i].MarketValue)
		if last := len(p.Covers) - 1; last < 0 || p.Covers[last].Position != parts[i].Index {
			p.Covers = append(p.Covers, Cover{Position: parts[i].Index})
		}
		cover := &p.Covers[len(p.Covers)-1]
		cover.Parts = append(cover.Parts, i)
	}
	p.Scope = value.value()
	if !h.Share.Given && p.Scope > 0 {
		p.Share = h.Volume.Value / p.Scope
	}
	switch {
	case h.Planned:
		p.Status = HedgePlanned
	case !h.Expiry.IsZero() && h.Expiry.Before(company.nextYearEnd()):
		p.Status = HedgeExpires
	case h.Kind == CPPI && !h.RulesProven:
		p.Status = HedgeUnproven
	case p.Scope <= 0:
		p.Status = HedgeNoScope
	}
	return p
}

// coverage is the share of each hedged part that the hedges which count cover together.
func coverage(all []Protection) map[int]float64 {
	covered := map[int]float64{}
	for _, p := range all {
		if p.Status != HedgeCounts {
			continue
		}
		for _, c := range p.Covers {
			for _, i := range c.Parts {
				covered[i] += p.Share
			}
		}
	}
	return covered
}

// peak is the highest coverage among the hedge's parts, and that part.
func (p *Protection) peak(covered map[int]float64) (share float64, part int) {
	for _, c := range p.Covers {
		for _, i := range c.Parts {
			if covered[i] > share {
				share, part = covered[i], i
			}
		}
	}
	return share, part
}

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
	all := protections(book, parts)
	covered := coverage(all)
	var found []OverHedge
	for i := range all {
		if share, part := all[i].peak(covered); all[i].Status == HedgeCounts && share > overCoverage {
			found = append(found, OverHedge{Hedge: i, Position: parts[part].Position.ID, Share: share})
		}
	}
	return found
}

// price enters gap risk and counterparty risk. A measure that sells hedged assets can leave a hedge
// larger than what remains; the excess then counts for nothing.
func price(all []Protection, r rater) {
	covered := coverage(all)
	for i := range all {
		p := &all[i]
		if h := p.Hedge; h.Kind == CPPI {
			p.Gap = r.parameters.Gap[h.Underlying][h.Interval] * h.VolatilityRatio
		} else {
			p.Grade = r.grade(h.Standing)
			p.Haircut = r.defaultHaircut(p.Grade)
		}
		if share, _ := p.peak(covered); p.Status == HedgeCounts && share > overCoverage {
			p.Share /= share
		}
	}
}

// Relief is what the hedge pays on one position: H·max(0, s − c − gap)·(1 − Q), where H is the hedged
// share of the covered value Z′, and s is the relative loss of that value.
func (p *Protection) Relief(cover Cover, parts []Part, c *Crisis) float64 {
	if p.Status != HedgeCounts {
		return 0
	}
	var value, loss float64
	for _, i := range cover.Parts {
		value += parts[i].RolledMarket()
		loss += parts[i].Loss(c).market()
	}
	if value <= 0 {
		return 0
	}
	return p.Share * max(0, loss-(p.Deductible+p.Gap)*value) * (1 - p.Haircut)
}

// withPlannedHedges gives the hedges as they would be once the planned ones are bought.
func withPlannedHedges(hedges []Hedge) []Hedge {
	bought := slices.Clone(hedges)
	for i := range bought {
		bought[i].Planned = false
	}
	return bought
}
