package portfolio

import "anlagerisiko/stresstest"

// Overlay is the market risk that derivatives and convertibles bear beyond their own value. Long is positive.
// An option counts with its delta, as if it were a future.
type Overlay struct {
	Equity       EUR `json:"equity"`       // the net exposure of equity derivatives
	Convertibles EUR `json:"convertibles"` // their market value times their delta
	Rate         EUR `json:"rate"`         // the net exposure of rate derivatives times its duration
	// Ignored counts the derivatives that add nothing: those on currencies and credit, those that lack a figure,
	// and short ones that end within the year.
	Ignored int `json:"ignored"`
}

// Equities is all the exposure to equities.
func (o Overlay) Equities() EUR { return o.Equity + o.Convertibles }

// Add counts a part of a book that is read by method 2 or later.
func (o *Overlay) Add(book *stresstest.Book, part *stresstest.Part) {
	s := part.Security
	switch {
	case part.Risk == stresstest.LeftOut:
	case s.Class == stresstest.Convertibles && part.Risk == stresstest.RateRisk:
		o.Convertibles += EUR(part.MarketValue * s.Delta.Or(1))
	case !s.Derivative:
	case !s.HasExposure, part.Exposure < 0 && endsWithinYear(book, part):
		o.Ignored++
	case s.Follows == stresstest.EquityDerivative:
		o.Equity += EUR(part.Exposure)
	case s.Follows == stresstest.RateDerivative && s.Duration.Given:
		o.Rate += EUR(part.Exposure * s.Duration.Value)
	default:
		o.Ignored++
	}
}

// endsWithinYear also holds for a derivative whose gain the stress test does not count for want of a date.
func endsWithinYear(book *stresstest.Book, part *stresstest.Part) bool {
	unreliable := part.Security.Class == stresstest.Derivatives && !part.GainCounts
	return unreliable || !Rolled(part) && part.Security.Maturity.Before(book.Company.AsOf.AddDate(1, 0, 0))
}

// Rolled tells whether a derivative is taken to be renewed when it ends, as in the stress test.
func Rolled(part *stresstest.Part) bool {
	s := part.Security
	return len(part.Position.Holdings) > 0 && !s.NotRolled || s.Rolling || s.Maturity.IsZero()
}
