package alm

// A new rule needs a type here, a line in inputs/alm_rules.go, and phrases under [alm_rule].

// Situation is what management knows at a year end (Kontrollparameter; the paper, 3).
// The policyholders' balance in it includes next year's bonus at the unchanged rate.
type Situation struct {
	ReserveRatio float64 // hidden reserves, capital, free RfB and terminal bonus fund, per policyholders' balance
	HiddenRatio  float64 // hidden reserves alone, per policyholders' balance; an asset rule sees them before it trades

	TotalRate      float64 // Gesamtverzinsung of the year that ends
	GuaranteedRate float64 // Rechnungszins
	Reserves       float64 // in EUR, before any bonus is declared
	Balance        float64 // Guthaben der Versicherungsnehmer, in EUR, before any bonus is declared
	Bearer         float64 // in EUR; next year's bonus is (total rate − guaranteed rate) times this
}

// RuleKind describes a class of rules and its one parameter (Steuerparameter).
type RuleKind struct {
	Name    string  // in model files, in the JSON and in the wording
	Max     float64 // the parameter lies between 0 and this
	Percent bool    // people write the parameter as a percentage
}

// AssetRule (Aktivregel) sets the share of equities in the book value of the investments, from 0 to 1.
// It must depend on its arguments alone.
type AssetRule interface {
	Kind() RuleKind
	EquityShare(parameter float64, s *Situation) float64
}

// BonusRule (Passivregel) declares next year's total rate, at least the guaranteed rate.
// It must depend on its arguments alone.
type BonusRule interface {
	Kind() RuleKind
	TotalRate(parameter float64, s *Situation) float64
}

// FixedMix returns to the same equity share every year.
type FixedMix struct{}

// Kind describes the rule.
func (FixedMix) Kind() RuleKind { return RuleKind{Name: "fixed-mix", Max: 1, Percent: true} }

// EquityShare is the parameter itself.
func (FixedMix) EquityShare(share float64, _ *Situation) float64 { return share }

// CPPI (Constant Proportion Portfolio Insurance) holds more equities the higher the reserves are.
type CPPI struct{ MinEquity, MaxEquity float64 }

// Kind describes the rule.
func (CPPI) Kind() RuleKind { return RuleKind{Name: "cppi", Max: 100} }

// EquityShare is D·reserves + MinEquity, within both limits.
func (r CPPI) EquityShare(d float64, s *Situation) float64 {
	return min(d*max(0, s.ReserveRatio)+r.MinEquity, r.MaxEquity)
}

// Staircase (Reserventreppe) moves the total rate by one step when the hidden reserves are low or high.
type Staircase struct{}

// Kind describes the rule.
func (Staircase) Kind() RuleKind { return RuleKind{Name: "staircase", Max: 0.1, Percent: true} }

// TotalRate falls by k at hidden reserves of up to 5 %, and rises by k above 10 %.
func (Staircase) TotalRate(k float64, s *Situation) float64 {
	switch {
	case s.HiddenRatio <= 0.05:
		return max(s.GuaranteedRate, s.TotalRate-k)
	case s.HiddenRatio > 0.10:
		return s.TotalRate + k
	}
	return s.TotalRate
}

// Corridor (Reservenkorridor) leaves the total rate alone while the reserves stay within five points of m.
type Corridor struct{}

// Kind describes the rule.
func (Corridor) Kind() RuleKind { return RuleKind{Name: "corridor", Max: 1, Percent: true} }

// TotalRate is the guaranteed rate below the corridor. Above it, it brings the reserves down to the upper edge:
// (Reserves − bonus) / (Balance + bonus) = m + 5 %.
func (Corridor) TotalRate(m float64, s *Situation) float64 {
	lower, upper := m-0.05, m+0.05
	switch {
	case s.ReserveRatio <= lower:
		return s.GuaranteedRate
	case s.ReserveRatio > upper:
		return s.GuaranteedRate + (s.Reserves-upper*s.Balance)/((1+upper)*s.Bearer)
	}
	return s.TotalRate
}
