package holdings

import (
	"math"

	"anlagerisiko/inputs/internal/security"
	"anlagerisiko/inputs/internal/table"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/workbook/layout"
	"anlagerisiko/stresstest"
)

// checkLot checks each holding in one lot of a fund, and then raises the doubts about the lot as a whole.
func (r *reader) checkLot(record table.Record, p *stresstest.Position, f *fund) {
	var list security.Survey
	sum, before := f.sum(), r.Failures()
	for i := range f.holdings {
		h, row := &f.holdings[i], &f.rows[i]
		part := security.Part{
			Security: &h.Security, Position: p, Record: row.record, In: row.in.Shape,
			Name: security.NameOf(&h.Security), Share: h.Weight / sum,
			Exposure: h.Exposure / sum * p.MarketValue.Or(p.BookValue),
		}
		if r.lacksDuration(&part) && !r.doWithoutDuration(&part, h, row) {
			continue
		}
		if p.Class.Nature().Risk != stresstest.LeftOut {
			doubtClass(&part, row)
		}
		if !row.unstressed {
			r.CheckPart(&part, &list)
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

// doWithoutDuration settles a part whose rate stress lacks a duration. It gives false after an error.
func (r *reader) doWithoutDuration(p *security.Part, h *stresstest.Holding, row *holdingRow) bool {
	switch cell := row.record.Get(row.in.Duration); {
	case h.Within != "" && r.ids.Find(h.Within) != "":
		// The company's own lot of this target fund is held, and needs no durations. Method 1 took that.
		h.Class, row.opaque = stresstest.Alternatives, true
	case row.fallback == stresstest.RealEstate:
		h.Class, h.Redemption = row.fallback, stresstest.Optional{}
		cell.Doubt("bond_as_property", p.Name, p.Value(stresstest.RateRisk))
	case row.fallback != "":
		h.Class, h.Redemption = row.fallback, stresstest.Optional{}
		cell.Doubt("bond_as_equity", p.Name, p.Value(stresstest.RateRisk))
	case r.Method.First() || row.in == sheetShape: // CheckPart asks for it
	case row.in.format == tripartite:
		return cell.Require("advice_template_duration")
	default:
		return cell.Require("advice_list_duration")
	}
	return true
}

// doubtClass doubts a part that is stressed like equities for want of better knowledge.
func doubtClass(p *security.Part, row *holdingRow) {
	if row.unknownClass {
		cell, _ := classCell(row.record)
		cell.Doubt("class_unknown_in_fund", cell.Text(), p.Value(stresstest.EquityRisk))
	}
	if row.opaque {
		row.record.Get(layout.Name).Doubt("target_fund_as_equity", p.Name, p.Value(stresstest.EquityRisk))
	}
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
