package book

import (
	"math"

	"anlagerisiko/inputs/internal/table"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/workbook/layout"
	"anlagerisiko/stresstest"
	"anlagerisiko/stresstest/credit"
)

// part is a position, or a holding in one lot of a fund, with the row that it came from.
type part struct {
	*stresstest.Security
	position *stresstest.Position
	record   table.Record
	in       *shape
	name     string
	share    float64 // of its position
	exposure float64 // in EUR
}

// value is the amount that a doubt about the part touches.
func (p *part) value(risk stresstest.Risk) float64 {
	if risk == stresstest.DefaultRisk {
		return max(p.share*p.position.BookValue, commitment(p.position))
	}
	return p.share * p.position.MarketValue.Or(p.position.BookValue)
}

// checkPart asks for the duration that the part's stress needs, and doubts what may make it look too safe.
func (r *reader) checkPart(p *part, list *survey) {
	risk := r.book.RiskOf(p.position, p.Security)
	switch {
	case r.Method.First():
		r.firstDuration(p, risk)
	case risk.BearsCredit():
		r.checkDuration(p, risk)
		r.doubtPaper(p, risk, list)
	case p.Class == stresstest.Derivatives && risk != stresstest.LeftOut:
		doubtDerivative(p)
	}
}

// checkDuration is content without one under default risk, where only the hidden losses need it.
// The test itself lets the Durchschnittsduration stand in.
func (r *reader) checkDuration(p *part, risk stresstest.Risk) {
	if p.Duration.Given {
		return
	}
	switch cell := p.record.Get(p.in.duration); {
	case !cell.Empty(): // and refused
	case r.averageDuration.Given:
		cell.Note("average_duration", p.name, diag.Number("duration", r.averageDuration.Value))
	case risk == stresstest.RateRisk:
		cell.Require("advice_duration")
	default:
		cell.Doubt("duration_missing", p.name, p.value(risk))
	}
}

func (r *reader) doubtPaper(p *part, risk stresstest.Risk, list *survey) {
	value := p.value(risk)
	if risk == stresstest.DefaultRisk && r.book.CannotBeHeld(p.Security) {
		p.record.Get(p.in.duration).Doubt("held_without_maturity", p.name, value)
	}
	if p.Class == stresstest.Convertibles && risk == stresstest.RateRisk && !p.Delta.Given {
		p.record.Get(layout.Delta).Doubt("delta_missing", p.name, value)
	}
	if s := &p.Standing; s.Step == credit.AAA && len(s.Agencies) == 0 && p.IssuerKind == stresstest.CorporateIssuer {
		p.record.Get(layout.Step).Doubt("step_zero", p.name, value)
	}
	if list.add(p, value); !p.Duration.Given || !p.Maturity.IsZero() && !p.Maturity.After(r.AsOf.AddDate(1, 0, 0)) {
		return
	}
	// Deposits and policy loans are often due at once, and held ones lose nothing by a rise in rates.
	if risk == stresstest.DefaultRisk && (p.Class == stresstest.Deposits || p.Class == stresstest.PolicyLoans) {
		return
	}
	if p.Duration.Value == 0 {
		p.record.Get(p.in.duration).Doubt("duration_zero", p.name, value)
	} else {
		list.addDuration(p, value)
	}
}

func doubtDerivative(p *part) {
	switch stressed := p.Follows != "" && p.Follows != stresstest.CreditDerivative; {
	case !p.HasExposure:
		p.record.Get(p.in.exposure).Doubt("derivative_without_exposure", p.name, p.value(stresstest.NoRisk))
	case !stressed:
		p.record.Get(layout.DerivativeRisk).Doubt("derivative_not_stressed", p.name, p.exposure)
	case p.Follows == stresstest.RateDerivative && !p.Duration.Given:
		p.record.Get(p.in.duration).Doubt("derivative_without_duration", p.name, p.exposure)
	}
}

// survey gathers what can be doubted only of the fixed income of a whole list.
type survey struct {
	issuers   table.Value // the first paper's Emittententyp
	value     float64
	anyIssuer bool // some paper says what kind of issuer it has

	durations table.Value // the first duration
	short     float64     // the value of the papers with a very short or negative duration
	anyLong   bool
}

func (s *survey) add(p *part, value float64) {
	if s.anyIssuer || !isPaper(p.Class) || p.Class == stresstest.PolicyLoans || p.Class == stresstest.Mortgages {
		return
	}
	cell := p.record.Get(layout.IssuerKind)
	if s.value == 0 {
		s.issuers = cell
	}
	s.value += math.Abs(value)
	s.anyIssuer = p.IssuerKind != stresstest.CorporateIssuer || !cell.Empty() || !p.record.Get(layout.CIC).Empty() ||
		p.in.format == providerList && p.Sector != ""
}

func (s *survey) addDuration(p *part, value float64) {
	const shortest = 0.2
	if s.anyLong = s.anyLong || p.Duration.Value >= shortest; s.anyLong {
		return
	}
	if s.short == 0 {
		s.durations = p.record.Get(p.in.duration)
	}
	s.short += math.Abs(value)
}

func (s *survey) doubtDurations() {
	if s.short > 0 && !s.anyLong {
		s.durations.Doubt("durations_short", "", s.short)
	}
}

func (s *survey) doubtIssuers() {
	if s.value > 0 && !s.anyIssuer {
		s.issuers.Doubt("no_issuer_kinds", "", s.value)
	}
}

// doubtIncome judges the fixed income as a whole, since single papers from the years of low rates do earn next to
// nothing. Where the whole is plausible, it names those that earn nothing at all and state no coupon.
func (r *reader) doubtIncome(records []table.Record) {
	var book, income float64
	var idle []int
	first := -1
	for i := range r.book.Positions {
		if p := &r.book.Positions[i]; isFixedIncome(p.Class) && isPaper(p.Class) && p.BookValue > 0 {
			if book, income = book+p.BookValue, income+p.AnnualIncome(); first < 0 {
				first = i
			}
			if p.AnnualIncome() == 0 && p.Class != stresstest.Convertibles && records[i].Get(layout.Coupon).Empty() {
				idle = append(idle, i)
			}
		}
	}
	if rate := r.book.Company.GuaranteedRate; book > 0 && (income <= 0 || income/book < rate/3) {
		incomeCell(records[first]).Doubt("income_low", "", book, diag.Percent("yield", math.Round(income/book*1e4)/1e4),
			diag.Percent("rate", rate))
		return
	}
	for _, i := range idle {
		p := &r.book.Positions[i]
		records[i].Get(layout.Income).Doubt("income_zero", p.ID, p.BookValue)
	}
}
