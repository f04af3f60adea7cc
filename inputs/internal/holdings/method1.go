package holdings

import (
	"math"

	"anlagerisiko/inputs/internal/security"
	"anlagerisiko/inputs/internal/table"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/workbook/layout"
	"anlagerisiko/stresstest"
)

// applyFirstRules looks through no fund within a fund, and lets an ETF's full list name only shares, bonds and cash.
func (r *reader) applyFirstRules(record table.Record, in *shape, s *security.Row) {
	plain := s.Class == stresstest.Bonds || s.Class == stresstest.Shares || s.Class == stresstest.Cash || s.Class == ""
	switch {
	case in.format == providerList && in.weighed && !plain && !s.Word.Own:
		record.Get(layout.Class).Fail(diag.New("class_not_of_etf"))
		s.Class = ""
	case s.Class == stresstest.MixedFund, s.Class == stresstest.BondFund && record.Get(in.Duration).Empty():
		s.Class = stresstest.Alternatives
		record.Note("fund_in_fund", security.NameOf(&s.Security))
	}
	if _, state := layout.StateSectors.In(r.Method).Find(s.Sector); in.format == providerList && state &&
		s.Class == stresstest.Bonds && s.Word.Issuer == "" {
		s.IssuerKind = stresstest.StateIssuer
	}
}

// firstHolding lets only cash be negative, and takes a derivative's value for its exposure where none is stated.
func firstHolding(h *stresstest.Holding, record table.Record, byShare bool) {
	cell, _ := weightCell(record)
	if cell.Empty() {
		cell.Require("advice_weight")
	} else if h.Weight < 0 && h.Class != stresstest.Cash && h.Class != "" {
		cell.Fail(security.ErrOnlyCashNegative)
	}
	if !h.Derivative {
		return
	}
	h.Exposure = h.Weight
	if record.Has(layout.ListedExposure) && !byShare {
		h.Exposure = record.Get(layout.ListedExposure).Number().Or(h.Weight)
	}
}

// noteFirstWeights lets the listed weights only check that all rows are there.
func (r *reader) noteFirstWeights(list *table.List, weights []stresstest.Optional) {
	if sum := r.asFractions(weights); sum != 0 && math.Abs(sum-1) > roundingOf(len(weights)) {
		r.Warn(list.Place(), "list_incomplete", diag.Percent("sum", sum))
	}
}
