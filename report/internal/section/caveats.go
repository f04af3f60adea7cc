package section

import (
	"slices"

	"anlagerisiko/internal/files/record"
	"anlagerisiko/stresstest"
)

// Caveats is record.Caveats.
func (s *Survey) Caveats() []record.Caveat {
	return record.Caveats(s.Result, s.Analysis, slices.ContainsFunc(s.Annexes, func(a Annex) bool {
		return a.Missed != nil
	}))
}

// exceedsSurplus tells whether a further loss is more than the base scenario leaves, if it leaves anything.
func (s *Survey) exceedsSurplus(loss float64) bool { return loss > max(0, s.Result.Base.Surplus) }

// material tells whether an amount is large enough for the first page.
func (s *Survey) material(amount float64) bool {
	return stresstest.Cents(amount) > 0 && amount >= s.Result.Parameters.Thresholds.Material*s.tested.book
}
