package check

import (
	"math"
	"time"

	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/workbook/layout"
	"anlagerisiko/stresstest"
)

func hedgesArePlausible(s *subject, found *findings) reason {
	why := reason("no_hedges")
	for i := range s.Result.Parts {
		if p := &s.Result.Parts[i]; p.Security.Class == stresstest.Derivatives && p.Risk != stresstest.LeftOut {
			why = possible
			s.judgeDerivative(p, found)
		}
	}
	if len(s.book.Hedges) == 0 {
		return why
	}
	seen := map[hedgeTerms]bool{}
	for i := range s.Result.Protections {
		protection := &s.Result.Protections[i]
		terms := termsOf(protection)
		s.judgeHedge(protection, s.Result.Base.Reliefs[i], seen[terms], found)
		seen[terms] = true
	}
	return possible
}

func (s *subject) judgeDerivative(p *stresstest.Part, found *findings) {
	if math.Abs(p.Exposure) > s.investments {
		found.add(finding{code: "exposure_too_large", name: nameOf(p), amount: p.Exposure,
			at:   s.cell(p.Security, layout.Exposure),
			args: []diag.Arg{diag.Amount("value", math.Round(p.Exposure)), diag.Amount("investments", s.investments)}})
	}
	if len(p.Position.Holdings) > 0 || p.GainCounts || !p.Security.Maturity.IsZero() {
		return
	}
	dated := *p
	dated.GainCounts = true
	if loss := dated.DerivativeLoss(&s.Result.Base.Crisis); loss < 0 {
		found.add(finding{code: "gain_needs_date", name: p.Position.ID, amount: loss, safe: true,
			at: s.cell(p.Security, layout.Maturity)})
	}
}

// hedgeTerms are equal for two rows that describe the same contract.
type hedgeTerms struct {
	position, counterparty string
	kind                   stresstest.HedgeKind
	share, level           float64
	expiry                 time.Time
	planned                bool
}

func termsOf(p *stresstest.Protection) hedgeTerms {
	h := p.Hedge
	return hedgeTerms{h.Position, h.Counterparty, h.Kind, p.Share, h.Level, h.Expiry, h.Planned}
}

func (s *subject) judgeHedge(p *stresstest.Protection, relief float64, seenBefore bool, found *findings) {
	const smallest, thousand = 0.002, 1000
	h := p.Hedge
	name := h.Position
	if h.AllShares {
		name = layout.AllShares.Names[0]
	}
	cell := func(field *layout.Field) func() diag.Place {
		return func() diag.Place { return s.Facts.CellIn(h.Origin, field) }
	}
	if seenBefore {
		found.add(finding{code: "hedge_twice", name: name, amount: relief, at: cell(layout.HedgedPosition)})
	}
	if !h.Share.Given && h.Volume.Value < smallest*p.Scope {
		// It may be in thousands, or be meant as a share.
		meant := p.Scope
		if h.Volume.Value > 100 {
			meant = min(meant, thousand*h.Volume.Value)
		}
		found.add(finding{code: "hedge_too_small", name: name, amount: meant * s.Result.Parameters.Base.Equity,
			at:   cell(layout.HedgeVolume),
			args: []diag.Arg{diag.Amount("volume", h.Volume.Value), diag.Amount("value", math.Round(p.Scope))}})
	}
	if h.Expiry.IsZero() && p.Status == stresstest.HedgeCounts {
		found.add(finding{code: "hedge_without_end", name: name, amount: relief, at: cell(layout.Expiry),
			minor: !s.material(p.Share * p.Scope)})
	}
}
