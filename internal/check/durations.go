package check

import (
	"math"

	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/workbook/layout"
	"anlagerisiko/stresstest"
)

const (
	durationsShort diag.Code = "durations_short"
	belowTerm      diag.Code = "duration_below_term"
)

// shortestUsual is the duration below which the reader doubts a list that has no longer one.
const shortestUsual = 0.2

// durationsFitTerms holds each duration against the years to maturity. The amount of a doubt is the loss
// that the two differ by.
func durationsFitTerms(s *subject, found *findings) reason {
	skip := listsDoubtedWhole(s)
	why := reason("no_durations")
	for i := range s.Result.Parts {
		p := &s.Result.Parts[i]
		if !p.Risk.BearsCredit() || !p.Security.Duration.Given || skip[listOf(p)] {
			continue
		}
		if !p.Security.Maturity.IsZero() {
			why = possible
		} else if why != possible {
			why = "no_maturities"
		}
		code, expected := s.judgeDuration(p)
		if code == "" {
			continue
		}
		duration := p.Security.Duration.Value
		found.add(finding{code: code, name: nameOf(p), amount: s.lossOver(p, expected-duration),
			minor: code == belowTerm && duration >= expected/20, at: s.cell(p.Security, layout.Duration),
			args: []diag.Arg{diag.Number("duration", duration), diag.Number("years", math.Round(expected*10)/10)}})
	}
	return why
}

// judgeDuration gives no code for a duration that fits. Otherwise it also gives the duration that was to be expected.
func (s *subject) judgeDuration(p *stresstest.Part) (code diag.Code, expected float64) {
	const floaterDip = -0.25 // a floater below par has a duration just under 0
	paper, inFund := p.Security, len(p.Position.Holdings) > 0
	duration := paper.Duration.Value
	if duration < floaterDip || duration < 0 && !paper.Floating && !inFund {
		return "duration_negative", -duration
	}
	if paper.Maturity.IsZero() || s.book.CannotBeHeld(paper) {
		return "", 0
	}
	years := max(0, yearsBetween(s.company.AsOf, paper.Maturity))
	// Every large fund has some callable papers, and its list does not say which.
	mayBeCalled := p.Position.StressValue.Given || inFund && !s.material(p.MarketValue)
	runsToMaturity := !paper.Floating && !mayBeCalled && !repricesEarly(paper.Class)
	switch {
	case duration > years+1:
		return "duration_above_term", years
	case runsToMaturity && duration > 0 && duration < years/10: // the reader doubts a duration of 0
		return belowTerm, years
	}
	return "", 0
}

// lossOver is the loss that some years of duration make: from rates, and from spreads if it stands in for theirs.
func (s *subject) lossOver(p *stresstest.Part, years float64) float64 {
	perYear := s.Result.Parameters.Base.Rate
	if !p.Security.SpreadDuration.Given && p.SpreadDuration > 0 {
		perYear += s.Result.Parameters.Base.Spread * p.SpreadHaircut / p.SpreadDuration
	}
	return min(1, math.Abs(years)*perYear) * max(p.MarketValue, p.Claim())
}

func repricesEarly(class stresstest.Class) bool {
	return class == stresstest.PolicyLoans || class == stresstest.Deposits || class == stresstest.BondFund
}

// listOf names the list that a part stands in: its fund's, or with the empty name the company's own.
func listOf(p *stresstest.Part) string {
	if len(p.Position.Holdings) == 0 {
		return ""
	}
	return p.Position.ID
}

// listsDoubtedWhole gives the lists of which the reader has said that all their durations are too short.
func listsDoubtedWhole(s *subject) map[string]bool {
	if !s.hasSaid(durationsShort) {
		return nil
	}
	allShort := map[string]bool{}
	for i := range s.Result.Parts {
		if p := &s.Result.Parts[i]; p.Risk.BearsCredit() && p.Security.Duration.Given {
			soFar, seen := allShort[listOf(p)]
			allShort[listOf(p)] = (soFar || !seen) && p.Security.Duration.Value < shortestUsual
		}
	}
	return allShort
}
