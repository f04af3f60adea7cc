package holdings

import (
	"cmp"
	"slices"

	"anlagerisiko/inputs/internal/security"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/released/rule"
	"anlagerisiko/stresstest"
)

// open gives the parts of a fund as the test takes them: with its target funds replaced by their holdings.
func (r *reader) open(o *opening, held map[*fund]float64) *fund {
	f := o.fund
	opened := &fund{file: f.file, reshaped: f.reshaped || len(o.targets) > 0,
		holdings: make([]stresstest.Holding, 0, len(f.holdings)), rows: make([]holdingRow, 0, len(f.rows))}
	r.reshaped = r.reshaped || opened.reshaped
	owner := &r.Book.Positions[r.ids.Lots[o.id][0]].Security
	outer := r.newScaling(f, owner, held[f], "")
	r.doubtFlaws(f, o.value)
	for i := range f.holdings {
		h, target := &f.holdings[i], o.targets[i]
		if target == nil {
			r.addPart(opened, &outer, i, 1)
			continue
		}
		r.doubtFlaws(target, o.value*h.Weight/outer.sum)
		inner := r.newScaling(target, &h.Security, held[target], cmp.Or(f.rows[i].id, h.ISIN))
		for j := range target.holdings {
			r.addPart(opened, &inner, j, h.Weight/inner.sum)
		}
	}
	return opened
}

// scaling is what all rows of a fund need on their way to becoming parts.
type scaling struct {
	fund    *fund
	sum     float64
	amounts float64              // the weight that one of its Nominal or Exposure stands for
	owner   *stresstest.Security // the fund's own row, if its durations stand in
	within  string
}

func (r *reader) newScaling(f *fund, owner *stresstest.Security, held float64, within string) scaling {
	s := scaling{fund: f, sum: f.sum(), amounts: 1, within: within}
	if f.byShare {
		s.amounts = 0
		if held > 0 {
			s.amounts = f.euros * s.sum / held
		}
	}
	// The Durchschnittsduration comes first where only some durations are missing.
	some := slices.ContainsFunc(f.holdings, func(h stresstest.Holding) bool {
		return security.IsPaper(h.Class) && h.Duration.Given
	})
	if owner.Duration.Given && (f.file != "" || within != "") && (!some || !r.AverageDuration.Given) {
		s.owner = owner
	}
	return s
}

// addPart appends a holding, with its weight and its amounts multiplied by a factor.
func (r *reader) addPart(opened *fund, s *scaling, index int, factor float64) {
	h, row := s.fund.holdings[index], s.fund.rows[index]
	h.Within, h.HasExposure = s.within, h.HasExposure && s.amounts > 0
	h.Exposure *= s.amounts * factor
	row.Nominal *= s.amounts
	if row.Terms != (security.Terms{}) && h.Weight > 0 {
		h.Supplied = slices.Clip(h.Supplied)
		if redemption := r.redemptionOf(&h, &row); redemption > 0 {
			h.Redemption = stresstest.Some(redemption * cmp.Or(row.repaid, 1) * factor)
		}
		r.DeriveDurations(row.record, &h.Security, &row.Terms, h.Weight)
	}
	h.Weight *= factor
	switch {
	case h.Weight < 0 && security.IsFixedIncome(h.Class):
		h.Class, h.Redemption = stresstest.Cash, stresstest.Optional{}
	case h.Class == stresstest.MixedFund, h.Class == stresstest.BondFund && !h.Duration.Given:
		h.Class, row.opaque = stresstest.Alternatives, true
	case security.IsPaper(h.Class) && !h.Duration.Given && s.owner != nil:
		h.Duration = s.owner.Duration
		if !h.SpreadDuration.Given {
			h.SpreadDuration = s.owner.SpreadDuration
		}
		row.record.Get(row.in.Duration).Note("fund_duration", security.NameOf(&h.Security),
			diag.Number("duration", h.Duration.Value))
	}
	opened.holdings, opened.rows = append(opened.holdings, h), append(opened.rows, row)
}

// redemptionOf is what a holding pays at maturity, in the unit of its weight, or 0 if that is not known.
func (r *reader) redemptionOf(h *stresstest.Holding, row *holdingRow) float64 {
	value := stresstest.Some(h.Weight)
	if !r.Book.CannotBeHeld(&h.Security) {
		row.Check(row.record, row.in.Shape, h.Weight, security.NameOf(&h.Security))
		return row.Redemption(value)
	}
	// Here it only bounds the cash from the coupon. Many such papers are quoted by the piece, which needs no warning.
	redemption := row.Redemption(value)
	if price := h.Weight / redemption; r.Method.Has(rule.IncomeIsCash) && price > 0.02 && price < 10 {
		return redemption
	}
	return 0
}
