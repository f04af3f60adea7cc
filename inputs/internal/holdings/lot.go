package holdings

import (
	"math"

	"anlagerisiko/inputs/internal/security"
	"anlagerisiko/inputs/internal/table"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/workbook/layout"
	"anlagerisiko/stresstest"
)

// checkLot is checkPart for each holding in one lot of a fund, followed by the doubts about the lot as a whole.
func (r *reader) checkLot(record table.Record, p *stresstest.Position, f *fund) {
	var list security.Survey
	sum, before := f.sum(), r.Failures()
	for i := range f.holdings {
		h, row := &f.holdings[i], &f.rows[i]
		one := security.Part{Security: &h.Security, Position: p, Record: row.record, In: row.in.Shape,
			Name:  security.NameOf(&h.Security),
			Share: h.Weight / sum}
		one.Exposure = h.Exposure / sum * p.MarketValue.Or(p.BookValue)
		if h.Within != "" && r.lacksDuration(&one) && r.ids.Find(h.Within) != "" {
			// The company's own lot of this target fund is held, and needs no durations. Method 1 took that.
			h.Class, row.opaque = stresstest.Alternatives, true
		}
		if row.fallback != "" && r.lacksDuration(&one) {
			r.fallBack(&one, h, row)
		}
		if row.unknownClass && p.Class.Nature().Risk != stresstest.LeftOut {
			cell, _ := classCell(row.record)
			cell.Doubt("class_unknown_in_fund", cell.Text(), one.Value(stresstest.EquityRisk))
		}
		if row.opaque && p.Class.Nature().Risk != stresstest.LeftOut {
			row.record.Get(layout.Name).Doubt("target_fund_as_equity", one.Name, one.Value(stresstest.EquityRisk))
		}
		if !row.unstressed {
			r.CheckPart(&one, &list)
		}
	}
	f.faulty = r.Failures() > before // further lots would only repeat the errors
	if r.Method.First() {
		return
	}
	list.DoubtDurations()
	list.DoubtIssuers()
	noteContents(record, p)
}

func (r *reader) lacksDuration(p *security.Part) bool {
	return !p.Duration.Given && !r.AverageDuration.Given && r.Book.RiskOf(p.Position, p.Security) == stresstest.RateRisk
}

// fallBack gives a bond that has no duration the class that method 2 took it for, since that method did not refuse it.
func (r *reader) fallBack(p *security.Part, h *stresstest.Holding, row *holdingRow) {
	h.Class, h.Redemption = row.fallback, stresstest.Optional{}
	code := diag.Code("bond_as_equity")
	if h.Class == stresstest.RealEstate {
		code = "bond_as_property"
	}
	row.record.Get(row.in.Duration).Doubt(code, p.Name, p.Value(stresstest.RateRisk))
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
		all += weight
		if group == nature.Group {
			fitting += weight
		}
	}
	if fitting < all/2 {
		record.Get(layout.Class).Note("contents_differ_"+diag.Code(nature.Group), p.ID)
	}
}
