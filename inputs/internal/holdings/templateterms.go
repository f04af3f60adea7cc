package holdings

import (
	"strings"

	"anlagerisiko/inputs/internal/security"
	"anlagerisiko/inputs/internal/table"
	"anlagerisiko/internal/workbook/layout"
	"anlagerisiko/stresstest"
)

// durationFields are the fields 90, 91 and 92 of a Tripartite Template.
var durationFields = [...]*layout.Field{layout.ListedDuration, layout.DurationToCall, layout.SpreadDuration}

// reverseSensitivities is for a template that signs its durations as sensitivities, as version 6 does: a bond's is
// then negative. It comes before the rows are read. A column whose bonds contradict the others keeps its own sign.
func reverseSensitivities(list *table.List) {
	var all, reversed float64 // the value of the bonds, and of those whose first duration is negative
	var negative, positive [len(durationFields)]float64
	for record := range list.Records() {
		if code := cicOf(record); code == "" || !strings.Contains("12568", code[:1]) {
			continue
		}
		value, _ := record.Get(layout.HoldingValue).Peek()
		value = max(value, -value)
		all += value
		first := 0.0
		for i, field := range durationFields {
			duration, _ := record.Get(field).Peek()
			if duration < 0 {
				negative[i] += value
			} else if duration > 0 {
				positive[i] += value
			}
			if first == 0 {
				first = duration
			}
		}
		if first < 0 {
			reversed += value
		}
	}
	// No bond has a duration far below 0, so a large positive figure in such a file is one that was not signed.
	possible := func(record table.Record, duration float64) bool {
		isDerivative := cicOf(record) >= "A"
		return isDerivative || duration >= layout.ListedDuration.Range.Min
	}
	for i, field := range durationFields {
		if negative[i] > all/2 || reversed > all/2 && positive[i] <= negative[i] {
			list.Negate(field, possible)
		}
	}
}

// readTemplateDurations lets field 91 stand in for 90. Field 92 often runs only to the next call, or is 0.
// A floater's 0 counts as empty, so that its terms give the spread duration.
func readTemplateDurations(record table.Record, s *stresstest.Security, floater bool) {
	if !security.BearsCredit(s.Class) && s.Follows != stresstest.RateDerivative {
		return
	}
	if !s.Duration.Given {
		s.Duration = rare(record, layout.DurationToCall)
	}
	spread := s.SpreadDuration
	switch {
	case spread.Value <= 0 && (floater || !spread.Given || !s.Duration.Given):
		s.SpreadDuration = stresstest.Optional{}
	case s.Duration.Given:
		s.SpreadDuration.Value = max(spread.Value, s.Duration.Value)
	}
}

// isFloater follows field 32. There, "Variable" is a coupon that is fixed for now, and only "Floating" follows the
// market. If the field is empty, a rule may have given the row its Zinsart.
func isFloater(row *holdingRow) bool {
	if kind := codeIn(row.record, layout.InterestType); kind != "" {
		return strings.HasPrefix(kind, "FLOAT")
	}
	return row.Floating
}

// readTemplateTerms takes the price from the values in the paper's own currency, and reads the other terms only if a
// duration must follow from them.
func readTemplateTerms(record table.Record, forDuration bool) (t security.Terms) {
	nominal := record.Get(layout.HoldingNominal).Number().Value
	if nominal == 0 {
		return t
	}
	t.Price = record.Get(layout.QuotedValue).Number().Value / nominal
	if forDuration {
		t.Clean = rare(record, layout.CleanValue).Value / nominal
		t.Coupon = rare(record, layout.CouponRate)
		t.Floating = codeIn(record, layout.InterestType) == "FLOATING"
	}
	return t
}

// readAllTerms is readTemplateTerms with the coupon, the kind of rate and the redemption rate of every paper.
func readAllTerms(h *stresstest.Holding, row *holdingRow) {
	floater, coupon := isFloater(row), rare(row.record, layout.CouponRate)
	if !coupon.Given {
		coupon = row.Coupon // a rule's
	}
	row.Terms = readTemplateTerms(row.record, !h.Duration.Given || floater)
	row.Floating, row.Coupon = floater, coupon
	h.Floating, h.Coupon = floater, coupon

	// Field 41 is 1 for par, but some write it in per cent. A premium is not counted on.
	rate := rare(row.record, layout.RedemptionRate).Value
	if rate > 10 {
		rate /= 100
	}
	if rate > 0 && rate < 1 {
		row.repaid = rate
	}
}
