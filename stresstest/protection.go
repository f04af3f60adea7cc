package stresstest

import "anlagerisiko/stresstest/credit"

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
	Scope      float64      // the market value at the Stichtag that Volumen refers to
	Covered    float64      // Z′ of the parts that it covers, before Share
	Share      float64      // of the scope
	Deductible float64      // c: the fall that the company bears itself
	Gap        float64      // CPPI: the gap risk, scaled by the volatility ratio
	Grade      credit.Grade // of the counterparty of a put or guarantee fund
	Haircut    float64      // Q of that counterparty
	Covers     []Cover      // hedges with the same Position share them
}

// Cover is the parts of one position that a hedge covers.
type Cover struct {
	Position int   // index in Book.Positions
	Parts    []int // indices in Result.Parts
}

// scope is what all hedges on one ID, or all on "Aktien", have in common. Working by scope keeps the
// time linear in the numbers of hedges and parts.
type scope struct {
	allShares       bool
	covers          []Cover
	market, covered sum     // Protection.Scope and Protection.Covered
	hedges          []int   // those that count, by index
	share           float64 // that they cover together
	peak            float64 // the highest share of one part that any hedges cover
	peakPart        int
}

func (s *scope) add(parts []Part, i int) {
	p := &parts[i]
	if last := len(s.covers) - 1; last < 0 || s.covers[last].Position != p.Index {
		s.covers = append(s.covers, Cover{Position: p.Index})
	}
	cover := &s.covers[len(s.covers)-1]
	cover.Parts = append(cover.Parts, i)
	s.market.add(p.MarketValue)
	s.covered.add(p.RolledMarket())
}

// protections finds the scope, share and status of each hedge.
func protections(book *Book, parts []Part) ([]Protection, []*scope) {
	if len(book.Hedges) == 0 {
		return []Protection{}, nil
	}
	shares, byID := &scope{allShares: true}, map[string]*scope{}
	scopes, anyOnShares := []*scope{shares}, false
	for i := range book.Hedges {
		if h := &book.Hedges[i]; h.AllShares {
			anyOnShares = true
		} else if byID[h.Position] == nil {
			byID[h.Position] = &scope{}
			scopes = append(scopes, byID[h.Position])
		}
	}
	for i := range parts {
		p := &parts[i]
		switch own := byID[p.Position.ID]; {
		case own == nil:
		case p.Risk.AtMarketValue():
			own.add(parts, i)
		case !book.Method.First() && len(p.Position.Holdings) > 0: // Volumen refers to the whole fund
			own.market.add(p.MarketValue)
		}
		if anyOnShares && p.isShare() {
			shares.add(parts, i)
		}
	}
	all := make([]Protection, len(book.Hedges))
	for i := range book.Hedges {
		h, s := &book.Hedges[i], shares
		if !h.AllShares {
			s = byID[h.Position]
		}
		all[i] = newProtection(&book.Company, h, s)
		if all[i].Status == HedgeCounts {
			s.hedges, s.share = append(s.hedges, i), s.share+all[i].Share
		}
	}
	for _, s := range scopes {
		s.findPeak(parts, shares, byID)
	}
	return all, scopes
}

func newProtection(company *Company, h *Hedge, s *scope) Protection {
	p := Protection{
		Hedge: h, Status: HedgeCounts, Scope: s.market.value(), Covered: s.covered.value(),
		Share: h.Share.Value, Deductible: max(0, 1-h.Level), Covers: s.covers,
	}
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
	case p.Scope <= 0 || len(s.covers) == 0:
		p.Status = HedgeNoScope
	}
	return p
}

func (s *scope) findPeak(parts []Part, shares *scope, byID map[string]*scope) {
	for _, c := range s.covers {
		var own float64
		if other := byID[parts[c.Parts[0]].Position.ID]; other != nil {
			own = other.share
		}
		for _, i := range c.Parts {
			covered := own
			if parts[i].isShare() {
				covered += shares.share
			}
			if covered > s.peak {
				s.peak, s.peakPart = covered, i
			}
		}
	}
}
