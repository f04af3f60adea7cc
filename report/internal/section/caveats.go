package section

import (
	"slices"

	"anlagerisiko/internal/document/compose"
	"anlagerisiko/internal/files/record"
	"anlagerisiko/stresstest"
	"anlagerisiko/stresstest/credit"
)

// Caveats are the first page's points that do not follow from the other figures of the record.
// The record stores them, so that a trend can carry them.
func (s *Survey) Caveats() []record.Caveat {
	var caveats []record.Caveat
	add := func(applies bool, kind compose.Kind, amount float64) {
		if applies {
			caveats = append(caveats, record.Caveat{Code: string(kind), Amount: record.Euro(stresstest.Cents(amount))})
		}
	}
	if named := s.namedDebtors(); len(named) > 0 {
		add(s.exceedsSurplus(named[0].Loss), compose.LargestDebtor, named[0].Loss)
	}
	add(s.Analysis.Concentration.Debtors > 0 &&
		s.exceedsSurplus(s.concentrationExcess()), compose.Concentration, s.concentrationExcess())
	worst := 0.0
	for i := range s.Analysis.Own {
		worst = min(worst, s.Analysis.Own[i].Surplus)
	}
	add(worst < 0, compose.OwnScenario, -worst)
	unvalued := s.Analysis.HiddenLosses.WithoutMarketValue
	add(s.firstMethod() && s.material(unvalued), compose.Unvalued, unvalued) // method 2 reads it as a doubt
	unrated := s.sum(func(p *stresstest.Part) bool {
		return p.Risk.BearsCredit() && p.Grade.Basis == credit.ByAssumption
	})
	open := unrated.claim - unrated.secured
	add(s.material(open), compose.NoRating, open)
	for _, c := range s.special {
		add(c.exceeded() && s.material(c.amount), compose.Kind(c.key+"_share"), c.amount)
	}
	add(slices.ContainsFunc(s.Annexes, func(a Annex) bool { return a.Missed != nil }), compose.MissedTarget, 0)
	return caveats
}

// exceedsSurplus tells whether a further loss is more than the base scenario leaves, if it leaves anything.
func (s *Survey) exceedsSurplus(loss float64) bool { return loss > max(0, s.Result.Base.Surplus) }

// material tells whether an amount is large enough for the first page.
func (s *Survey) material(amount float64) bool {
	return stresstest.Cents(amount) > 0 && amount >= s.Result.Parameters.Thresholds.Material*s.tested.book
}
