package book

import (
	"math"

	"anlagerisiko/inputs/internal/table"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/workbook/layout"
	"anlagerisiko/stresstest"
)

// checkLot is checkPart for each holding in one lot of a fund, followed by the doubts about the lot as a whole.
func (r *reader) checkLot(record table.Record, p *stresstest.Position, f *fund) {
	var list survey
	sum, before := f.sum(), r.Failures()
	for i := range f.holdings {
		h, row := &f.holdings[i], &f.rows[i]
		one := part{Security: &h.Security, position: p, record: row.record, in: row.in, name: nameOf(&h.Security),
			share: h.Weight / sum}
		one.exposure = h.Exposure / sum * p.MarketValue.Or(p.BookValue)
		if h.Within != "" && r.lacksDuration(&one) && r.ids.find(h.Within) != "" {
			// The company's own lot of this target fund is held, and needs no durations. Method 1 took that.
			h.Class, row.opaque = stresstest.Alternatives, true
		}
		if row.opaque && p.Class.Nature().Risk != stresstest.LeftOut {
			row.record.Get(layout.Name).Doubt("target_fund_as_equity", one.name, one.value(stresstest.EquityRisk))
		}
		r.checkPart(&one, &list)
	}
	f.faulty = r.Failures() > before // further lots would only repeat the errors
	if r.Method.First() {
		return
	}
	list.doubtDurations()
	list.doubtIssuers()
	noteContents(record, p)
}

func (r *reader) lacksDuration(p *part) bool {
	return !p.Duration.Given && !r.averageDuration.Given && r.book.RiskOf(p.position, p.Security) == stresstest.RateRisk
}

// doubtHolding is about a Halteabsicht that has no effect, and about a fund that it lifts above its market value
// with nothing to show that the papers will repay that.
func (r *reader) doubtHolding(record table.Record, p *stresstest.Position, held bool) {
	if p.Hold == stresstest.Yes && !held {
		record.Get(layout.Hold).Note("hold_without_effect", p.ID)
	}
	loss := p.BookValue - p.MarketValue.Or(p.BookValue)
	if !held || loss <= 0 || len(p.Holdings) == 0 && p.Class != stresstest.BondFund {
		return
	}
	for i := range p.Holdings {
		if h := &p.Holdings[i]; h.Redemption.Given && r.book.RiskOf(p, &h.Security) == stresstest.DefaultRisk {
			return
		}
	}
	record.Get(layout.BookValue).Doubt("no_redemption", p.ID, loss)
}

// noteContents warns of a fund whose class says one thing and most of whose holdings say another, as when files were
// mixed up. Cash and what is not looked through speak for neither.
func noteContents(record table.Record, p *stresstest.Position) {
	nature := p.Class.Nature()
	if !nature.Fund || p.Class == stresstest.MixedFund || p.Class == stresstest.Alternatives {
		return
	}
	var fitting, all float64
	for i := range p.Holdings {
		h := &p.Holdings[i]
		group, weight := h.Class.Nature().Group, math.Abs(h.Weight)
		if h.Follows == stresstest.EquityDerivative && h.Exposure > 0 {
			group, weight = stresstest.EquityGroup, h.Exposure
		}
		if group == stresstest.CashGroup || group == stresstest.DerivativeGroup || h.Class == stresstest.Alternatives {
			continue
		}
		if all += weight; group == nature.Group {
			fitting += weight
		}
	}
	if fitting < all/2 {
		record.Get(layout.Class).Note("contents_differ_"+diag.Code(nature.Group), p.ID)
	}
}
