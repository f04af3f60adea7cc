package check

import (
	"time"

	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/workbook/layout"
	"anlagerisiko/stresstest"
)

// usualRate sizes a doubt about a rate that is next to nothing. It is the highest Höchstrechnungszins there has been.
const usualRate = 0.04

func guaranteedRateIsPlausible(s *subject, found *findings) reason {
	const lowest, lowestUsual = 0.001, 0.005
	rate := s.company.GuaranteedRate
	if s.balance.ActuarialReserve <= 0 {
		return "no_reserve"
	}
	earning := (s.balance.ActuarialReserve + s.balance.AccumulatedBonus) * s.Result.Roll.ReserveHorizon
	lostDigit := earning * 9 * rate
	if rate < lowest || rate < lowestUsual && s.decides(lostDigit) {
		found.doubt("rate_too_low", s.entry(layout.GuaranteedRate), "", earning*(usualRate-rate),
			diag.Percent("rate", rate))
	}
	return possible
}

func marginIsPlausible(s *subject, found *findings) reason {
	const lowest, usual = 0.03, 0.04 // of the reserve; § 9 KapAusstV asks for 4 %
	margin, reserve := s.company.SolvencyMargin, s.balance.ActuarialReserve
	switch {
	case s.company.Kind == stresstest.Pensionsfonds:
		return "pensionsfonds"
	case reserve <= 0:
		return "no_reserve"
	case margin < lowest*reserve:
		found.doubt("margin_too_low", s.entry(layout.SolvencyMargin), "", usual*reserve-margin,
			diag.Amount("value", margin), diag.Percent("share", rounded(margin/reserve)))
	}
	return possible
}

// minimumCapitalIsGiven asks for the statutory floor only where it may lie above a third of the margin. The floors
// here are upper bounds, since the law lowers them for mutuals.
func minimumCapitalIsGiven(s *subject, found *findings) reason {
	var law string
	floor := 3e6
	switch c := s.company; {
	case c.MinimumCapital.Given:
		return possible
	case c.Kind == stresstest.Pensionskasse:
		law = "§\u00a018 KapAusstV"
	case c.Kind == stresstest.Pensionsfonds:
		law = "§\u00a026 PFAV"
	case c.Supervision == stresstest.SmallInsurer:
		law, floor = "§\u00a015 KapAusstV", 4e6
	case c.Supervision == "":
		return "no_supervision"
	default:
		return "no_floor"
	}
	if margin := s.Result.Roll.SolvencyMargin; margin/3 < floor {
		found.doubt("minimum_capital_missing", s.entry(layout.MinimumCapital), "", max(0, floor-margin),
			diag.Text("law", law), diag.Amount("third", margin/3))
	}
	return possible
}

func ownFundsFitBalance(s *subject, found *findings) reason {
	const tolerance, highestYield = 0.1, 0.1
	c, opening := s.company, s.Result.Roll.Opening
	byBalance := opening.Core + opening.Hybrid
	if excess := c.OwnFunds.Value - byBalance; c.OwnFunds.Given && excess > tolerance*max(0, byBalance) {
		found.doubt("own_funds_above_balance", s.entry(layout.OwnFunds), "", excess,
			diag.Amount("value", c.OwnFunds.Value), diag.Amount("computed", byBalance))
	}
	if years := yearsBetween(c.BalanceAsOf, c.AsOf); !c.BalanceAsOf.IsZero() &&
		c.ResultSinceBalance > highestYield*years*s.investments {
		found.doubt("result_too_high", s.entry(layout.ResultSinceBalance), "", c.ResultSinceBalance,
			diag.Percent("yield", rounded(c.ResultSinceBalance/years/s.investments)))
	}
	return possible
}

func yearsBetween(from, to time.Time) float64 { return to.Sub(from).Hours() / 24 / 365.25 }

// interestReserveIsPlausible measures a release against the largest plausible reserve if none is given.
func interestReserveIsPlausible(s *subject, found *findings) reason {
	const most = 0.25
	c, roll := s.company, &s.Result.Roll
	reserve, largest := c.InterestReserve, most*s.balance.ActuarialReserve
	if reserve > largest {
		found.doubt("interest_reserve_high", s.entry(layout.InterestReserve), "",
			reserve*(c.GuaranteedRate+c.DirectCredit)*roll.ReserveHorizon, diag.Amount("value", reserve),
			diag.Amount("reserve", s.balance.ActuarialReserve))
	}
	release, why := -c.InterestReserveChange, possible
	if reserve == 0 {
		reserve, why = largest, "no_interest_reserve"
	}
	if release > most*reserve*roll.ReserveHorizon {
		found.doubt("release_high", s.entry(layout.InterestReserveChange), "", release)
	}
	return why
}

// balanceHasItsShape finds a Deckungsrückstellung that stands among the other liabilities, and so earns no interest.
func balanceHasItsShape(s *subject, found *findings) reason {
	if b := s.balance; b.OtherLiabilities > b.ActuarialReserve {
		rate := s.company.GuaranteedRate + s.company.DirectCredit
		found.doubt("other_liabilities_high", s.line(layout.OtherLiabilities), "",
			b.OtherLiabilities*rate*s.Result.Roll.ReserveHorizon, diag.Amount("value", b.OtherLiabilities),
			diag.Amount("reserve", b.ActuarialReserve))
	}
	return possible
}

func baseIsNotBelowMinimal(s *subject, found *findings) reason {
	r := s.Result
	base, minimal := r.Parameters.Base, r.Parameters.Minimal
	for _, shock := range []struct {
		cause         stresstest.Cause
		base, minimal float64
	}{
		{stresstest.EquityLoss, base.Equity, minimal.Equity},
		{stresstest.PropertyLoss, base.Property, minimal.Property},
		{stresstest.RateLoss, base.Rate, minimal.Rate},
		{stresstest.SpreadLoss, base.Spread, minimal.Spread},
	} {
		if shock.base < shock.minimal {
			found.doubt("base_below_minimal", "", "base."+string(shock.cause),
				r.Minimal.Loss.Of(shock.cause)-r.Base.Loss.Of(shock.cause),
				diag.Percent("base", shock.base), diag.Percent("minimal", shock.minimal))
		}
	}
	return possible
}
