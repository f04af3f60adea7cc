package check

import (
	"testing"

	"anlagerisiko/internal/messages/diag"
	st "anlagerisiko/stresstest"
)

// The bond has ten years to run, and is worth 618 million with its income. A year of duration costs 2 % of that
// by rates, and 3 % by the spread of an unrated paper.
func TestDurations(t *testing.T) {
	duration := func(c *company, x float64) { c.Positions[bond].Duration = st.Some(x) }
	const year = 618 * 0.05
	tryThresholds(t, "durations",
		threshold{"duration_negative", 0, -0.1, 0.2 * year, duration},
		threshold{"duration_negative", -0.25, -0.3, 0.6 * year, func(c *company, x float64) {
			duration(c, x)
			c.Positions[bond].Floating = true
		}},
		threshold{"duration_above_term", 11, 11.5, 1.5 * year, duration},
		threshold{"duration_below_term", 0.5, 0.4, 9.6 * year, duration},
		threshold{"duration_below_term", 1, 0.9, 9.1 * year, func(c *company, x float64) {
			duration(c, x)
			c.surplus(100)
		}},
		threshold{"duration_below_term", 1, 0, 9.6 * year, func(c *company, x float64) {
			duration(c, 0.4)
			c.Positions[bond].Floating = x == 1
		}},
		threshold{"duration_below_term", 1, 0, 9.6 * year, func(c *company, x float64) {
			duration(c, 0.4)
			c.Positions[bond].StressValue = st.Optional{Value: 500 * million, Given: x == 1}
		}},
		// 19 % and 50 % of a fund
		threshold{"duration_below_term", 7, 30, 9.6 * 0.05 * 51, func(c *company, x float64) {
			fund := c.buyFund("F", st.Cash)
			paper := &fund.Holdings[0]
			paper.Weight, paper.Duration, paper.Maturity = x, st.Some(0.4), c.Positions[bond].Maturity
		}})
}

func TestPrices(t *testing.T) {
	price := func(c *company, x float64) { c.facts.Prices = []float64{x, 0, 0} }
	worth := func(class st.Class, book float64) func(*company, float64) {
		return func(c *company, x float64) { c.buy("X", class, book).MarketValue = st.Some(x * million) }
	}
	tryThresholds(t, "prices",
		threshold{"price_high", 2.5, 3, 400, price},
		threshold{"price_contradicts", 0.93, 0.91, 54, func(c *company, x float64) {
			c.Positions[bond].Nominal, c.Positions[bond].Coupon = st.Some(600*million), st.Some(0.03)
			price(c, x)
		}},
		threshold{"above_payments", 976, 978, 378, func(c *company, x float64) { // 600 · 1.04¹⁰ · 1.1 = 977.0
			c.Positions[bond].MarketValue = st.Some(x * million)
		}},
		threshold{"far_above_book", 30, 31, 21, worth(st.Shares, 10)},
		threshold{"far_above_book", 19, 20, 15, worth(st.Shares, 5)},
		threshold{"far_above_book", 9.9, 10, 9, worth(st.Shares, 1)},
		threshold{"far_above_book", 99, 100, 90, worth(st.RealEstate, 10)},
		threshold{"far_above_book", 99, 100, 90, worth(st.Participations, 10)},
		threshold{"far_above_book", 7.1, 6.9, 7, func(c *company, x float64) { // small ones count together
			worth(st.Shares, 1)(c, 4)
			worth(st.Shares, 1)(c, 5)
			c.surplus(x)
		}})
}

func TestIncome(t *testing.T) {
	earning := func(class st.Class, book float64) func(*company, float64) {
		return func(c *company, x float64) { c.buy("X", class, book).Income = st.Some(x * million) }
	}
	tryThresholds(t, "income",
		threshold{"income_high", 2, 2.1, 2.1, earning(st.Mortgages, 20)},
		threshold{"income_high", 1.5, 1.6, 1.6, earning(st.Mortgages, 10)},
		threshold{"income_high", 0, 1, 50, func(c *company, x float64) { // the test counts no dividends
			earning([]st.Class{st.Shares, st.Cash}[int(x)], 100)(c, 50)
		}},
		threshold{"income_high", 6, 6.1, 6.1, func(c *company, x float64) {
			earning(st.RealEstate, 10)(c, x)
			c.Positions[3].MarketValue = st.Some(60 * million)
		}},
		threshold{"class_earns_nothing", 0.1, 0.09, 3.91, earning(st.RealEstate, 100)},
		threshold{"class_earns_nothing", 19, 20, 0.8, func(c *company, x float64) {
			earning(st.RealEstate, x)(c, 0)
			c.Positions[cash].Income = st.Some(0)
		}})
}

func TestLowIncomeIsNotSaidTwice(t *testing.T) {
	for _, said := range []diag.Code{incomeLow, incomeZero} {
		c := newCompany()
		c.Positions[bond].Income = st.Some(0)
		c.log.Doubt("", said, 600*million)
		c.run()
		if len(c.log.Warnings) != 1 {
			t.Errorf("beside %s there are %+v", said, c.log.Warnings[1:])
		}
	}
}
