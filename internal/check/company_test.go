package check

import (
	"testing"

	st "anlagerisiko/stresstest"
)

// The Deckungsrückstellung is 900 million, and earns 2 %.
func TestTheCompanysOwnFigures(t *testing.T) {
	tryThresholds(t, "guaranteed_rate",
		threshold{"rate_too_low", 0.001, 0.0009, 35.19, func(c *company, x float64) { c.Company.GuaranteedRate = x }},
		threshold{"rate_too_low", 0.005, 0.004, 32.4, func(c *company, x float64) {
			c.Company.GuaranteedRate = x
			c.surplus(32)
		}},
		threshold{"rate_too_low", 16.3, 16.1, 34.2, func(c *company, x float64) { // 2 % would cost 16.2 million more
			c.Company.GuaranteedRate = 0.002
			c.surplus(x)
		}})
	tryThresholds(t, "solvency_margin",
		threshold{"margin_too_low", 27, 26, 10, func(c *company, x float64) { c.Company.SolvencyMargin = x * million }},
		threshold{"margin_too_low", 0, 1, 36, func(c *company, x float64) {
			c.Company.SolvencyMargin, c.Company.Kind = 0, []st.CompanyKind{st.Pensionsfonds, st.Pensionskasse}[int(x)]
		}})
	tryThresholds(t, "own_funds",
		threshold{"own_funds_above_balance", 22, 22.1, 2.1, func(c *company, x float64) {
			c.Company.OwnFunds = st.Some(x * million)
		}},
		threshold{"result_too_high", 49, 51, 51, func(c *company, x float64) {
			c.inJune()
			c.Company.ResultSinceBalance = x * million
		}})
	tryThresholds(t, "interest_reserve",
		threshold{"interest_reserve_high", 225, 226, 4.52, func(c *company, x float64) {
			c.Company.InterestReserve = x * million
		}},
		threshold{"release_high", 10, 11, 11, func(c *company, x float64) { // in half a year
			c.inJune()
			c.Company.ReservesAsOf = c.Company.AsOf
			c.Company.InterestReserve, c.Company.InterestReserveChange = 80*million, -x*million
		}},
		threshold{"release_high", 56, 57, 57, func(c *company, x float64) {
			c.Company.InterestReserveChange = -x * million
		}})
	tryThresholds(t, "balance_shape",
		threshold{"other_liabilities_high", 900, 901, 18.02, func(c *company, x float64) {
			c.Balance.OtherLiabilities = x * million
		}})
	tryThresholds(t, "parameters",
		threshold{"base_below_minimal", 0.2, 0.035, 33, func(c *company, x float64) { c.parameters.Base.Equity = x }},
		threshold{"base_below_minimal", 0.01, 0.002, 24.72, func(c *company, x float64) { c.parameters.Base.Rate = x }})
}

// The margin grows by 2 % until the year end.
func TestTheMinimumCapitalIsAskedFor(t *testing.T) {
	margin := func(kind st.CompanyKind, supervision st.Supervision) func(*company, float64) {
		return func(c *company, x float64) {
			c.Company.Kind, c.Company.Supervision, c.Company.SolvencyMargin = kind, supervision, x*million
		}
	}
	tryThresholds(t, "minimum_capital",
		threshold{"minimum_capital_missing", 8.9, 8.8, 0, margin(st.Pensionskasse, "")},
		threshold{"minimum_capital_missing", 8.9, 1, 1.98, margin(st.Pensionsfonds, "")},
		threshold{"minimum_capital_missing", 11.8, 11.7, 0, margin(st.LifeInsurer, st.SmallInsurer)},
		threshold{"minimum_capital_missing", 0, 1, 2.98, func(c *company, x float64) {
			margin(st.LifeInsurer, []st.Supervision{st.SolvencyII, st.SmallInsurer}[int(x)])(c, 1)
		}},
		threshold{"minimum_capital_missing", 1, 0, 1.98, func(c *company, x float64) {
			margin(st.Pensionskasse, "")(c, 1)
			c.Company.MinimumCapital.Given = x == 1
		}})
}
