package check

import (
	"testing"
	"time"

	st "anlagerisiko/stresstest"
)

// hedge covers a share of the shares of 200 million at 95 %, as a CPPI strategy with a gap of 7 %. So it gives a
// relief of 23 % of what it covers.
func (c *company) hedge(share float64) *st.Hedge {
	c.Hedges = append(c.Hedges, st.Hedge{Position: "A", Kind: st.CPPI, Share: st.Some(share), Level: 0.95,
		Underlying: st.DAX, Interval: st.Overnight, RulesProven: true, VolatilityRatio: 1, Expiry: day(2027, 1, 1)})
	return &c.Hedges[len(c.Hedges)-1]
}

func (c *company) future(millions float64) *st.Position {
	p := c.add("D", st.Derivatives, 0)
	p.Exposure, p.HasExposure, p.Follows = millions*million, true, st.EquityDerivative
	return p
}

func TestDerivativesAndHedges(t *testing.T) {
	tryThresholds(t, "derivatives_and_hedges",
		threshold{"exposure_too_large", -1000, -1001, 1001, func(c *company, x float64) { c.future(x).Rolling = true }},
		threshold{"gain_needs_date", 10, -10, 0, func(c *company, x float64) { c.future(x) }},
		threshold{"gain_needs_date", 1, 0, 0, func(c *company, x float64) {
			c.future(-10).Maturity = []time.Time{{}, day(2026, 3, 20)}[int(x)]
		}},
		threshold{"hedge_twice", 0.4, 0.5, 23, func(c *company, x float64) {
			c.hedge(0.5)
			c.hedge(x)
		}},
		threshold{"hedge_too_small", 0.4, 0.1, 35, func(c *company, x float64) {
			h := c.hedge(0)
			h.Share, h.Volume = st.Optional{}, st.Some(x*million)
		}},
		threshold{"hedge_without_end", 0.09, 0.1, 4.6, func(c *company, x float64) { c.hedge(x).Expiry = time.Time{} }},
		threshold{"hedge_without_end", 0, 1, 23, func(c *company, x float64) {
			h := c.hedge(0.5)
			h.Expiry, h.Planned = time.Time{}, x == 0
		}},
		// Memory takes 10 points off the fall of the 190 million that are not covered, and so passes by 19 more.
		threshold{"hedge_without_end", -16.6, -16.8, 2.3, func(c *company, x float64) {
			c.hedge(0.05).Expiry = time.Time{}
			c.Market = map[st.RiskFactor]st.MarketMove{st.EquityFactor: {Previous: 100, Current: 90}}
			c.surplus(x)
		}},
		threshold{"hedge_without_end", 2.4, 2.2, 2.3, func(c *company, x float64) {
			c.hedge(0.05).Expiry = time.Time{}
			c.surplus(x)
		}})

	c := newCompany()
	c.future(-10)
	c.says(t, "3,500,000.00", "Fälligkeit")
}
