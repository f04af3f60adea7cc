package security

import (
	"math"

	"anlagerisiko/inputs/internal/table"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/released/rule"
	"anlagerisiko/internal/workbook/layout"
	"anlagerisiko/stresstest"
	"anlagerisiko/stresstest/credit"
)

// Part is a position, or a holding in one lot of a fund, with the row that it came from.
type Part struct {
	*stresstest.Security
	Position *stresstest.Position
	Record   table.Record
	In       *Shape
	Name     string
	Share    float64 // of its position
	Exposure float64 // in EUR
}

// Value is the amount that a doubt about the part touches.
func (p *Part) Value(risk stresstest.Risk) float64 {
	if risk == stresstest.DefaultRisk {
		return max(p.Share*p.Position.BookValue, Commitment(p.Position))
	}
	return p.Share * p.Position.MarketValue.Or(p.Position.BookValue)
}

// CheckPart asks for the duration that the part's stress needs, and doubts what may make it look too safe.
func (r *Reader) CheckPart(p *Part, list *Survey) {
	risk := r.Book.RiskOf(p.Position, p.Security)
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

// checkDuration reports a missing duration. That is an error where the rate is stressed, and a doubt under default
// risk, where only the hidden losses need it. The test itself lets the Durchschnittsduration stand in.
func (r *Reader) checkDuration(p *Part, risk stresstest.Risk) {
	if p.Duration.Given {
		return
	}
	// A deposit is taken to be due at once, and a Stresswert gives the loss itself.
	needless := p.Class == stresstest.Deposits || p.Position.StressValue.Given && !p.In.InFund
	switch cell := p.Record.Get(p.In.Duration); {
	case !cell.Empty(): // its error is reported already
	case needless && risk == stresstest.DefaultRisk && r.Method.Has(rule.ConvexHiddenLosses):
	case r.AverageDuration.Given:
		cell.Note("average_duration", p.Name, diag.Number("duration", r.AverageDuration.Value))
	case risk == stresstest.RateRisk:
		cell.Require("advice_duration")
	default:
		cell.Doubt("duration_missing", p.Name, p.Value(risk))
	}
}

func (r *Reader) doubtPaper(p *Part, risk stresstest.Risk, list *Survey) {
	value := p.Value(risk)
	if risk == stresstest.DefaultRisk && r.Book.CannotBeHeld(p.Security) {
		p.Record.Get(p.In.Duration).Doubt("held_without_maturity", p.Name, value)
	}
	if p.Class == stresstest.Convertibles && risk == stresstest.RateRisk && !p.Delta.Given {
		p.Record.Get(layout.Delta).Doubt("delta_missing", p.Name, value)
	}
	if s := &p.Standing; s.Step == credit.AAA && len(s.Agencies) == 0 && p.IssuerKind == stresstest.CorporateIssuer {
		p.Record.Get(layout.Step).Doubt("step_zero", p.Name, value)
	}
	if p.Floating && !p.SpreadDuration.Given {
		p.Record.Get(layout.SpreadDuration).Doubt("floater_without_term", p.Name, value)
	}
	r.doubtNationalScale(p, value)
	list.add(p, value)
	dueSoon := !p.Maturity.IsZero() && !p.Maturity.After(r.AsOf.AddDate(1, 0, 0))
	if !p.Duration.Given || dueSoon || p.Floating {
		return
	}
	// Deposits and policy loans are often due at once, and held ones lose nothing by a rise in rates.
	if risk == stresstest.DefaultRisk && (p.Class == stresstest.Deposits || p.Class == stresstest.PolicyLoans) {
		return
	}
	if p.Duration.Value == 0 {
		p.Record.Get(p.In.Duration).Doubt("duration_zero", p.Name, value)
	} else {
		list.addDuration(p, value)
	}
}

func doubtDerivative(p *Part) {
	switch stressed := p.Follows != "" && p.Follows != stresstest.CreditDerivative; {
	case !p.HasExposure:
		p.Record.Get(p.In.Exposure).Doubt("derivative_without_exposure", p.Name, p.Value(stresstest.NoRisk))
	case !stressed:
		advice := diag.New("advice_risk")
		if p.In.FromProvider {
			advice = diag.New("advice_provider_risk")
		}
		p.Record.Get(layout.DerivativeRisk).Doubt("derivative_not_stressed", p.Name, p.Exposure,
			diag.Cause("advice", advice))
	case p.Follows == stresstest.RateDerivative && !p.Duration.Given:
		p.Record.Get(p.In.Duration).Doubt("derivative_without_duration", p.Name, p.Exposure)
	}
}

// Survey gathers what can be doubted only of the fixed income of a whole list.
type Survey struct {
	issuers   table.Value // the first paper's Emittententyp
	value     float64
	anyIssuer bool // some paper says what kind of issuer it has

	durations table.Value // the first duration
	short     float64     // the value of the papers with a very short or negative duration
	anyLong   bool
}

func (s *Survey) add(p *Part, value float64) {
	if s.anyIssuer || !IsPaper(p.Class) || p.Class == stresstest.PolicyLoans || p.Class == stresstest.Mortgages {
		return
	}
	cell := p.Record.Get(layout.IssuerKind)
	if s.value == 0 {
		s.issuers = cell
	}
	s.value += math.Abs(value)
	s.anyIssuer = p.IssuerKind != stresstest.CorporateIssuer || !cell.Empty() || !p.Record.Get(layout.CIC).Empty() ||
		p.In.FromProvider && p.Sector != ""
}

func (s *Survey) addDuration(p *Part, value float64) {
	const shortest = 0.2
	s.anyLong = s.anyLong || p.Duration.Value >= shortest
	if s.anyLong {
		return
	}
	if s.short == 0 {
		s.durations = p.Record.Get(p.In.Duration)
	}
	s.short += math.Abs(value)
}

// DoubtDurations doubts a list in which all durations are very short, as if they were in another unit.
func (s *Survey) DoubtDurations() {
	if s.short > 0 && !s.anyLong {
		s.durations.Doubt("durations_short", "", s.short)
	}
}

// DoubtIssuers doubts a list in which no paper says what kind of issuer it has.
func (s *Survey) DoubtIssuers() {
	if s.value > 0 && !s.anyIssuer {
		s.issuers.Doubt("no_issuer_kinds", "", s.value)
	}
}

// Commitment is what a forward purchase binds the company to pay. It is 0 for other positions.
func Commitment(p *stresstest.Position) float64 {
	if p.Class == stresstest.ForwardPurchases {
		return p.Nominal.Value
	}
	return 0
}
