package stresstest_test

import (
	"testing"

	st "anlagerisiko/stresstest"
)

func TestMemoryShock(t *testing.T) {
	for name, c := range map[string]struct{ before, now, want float64 }{
		"the note's example: 25 % realised":  {4000, 3000, 0.20},
		"DAX year-end closes 2001 and 2002":  {5160.10, 2892.63, 0.20},
		"DAX year-end closes 2007 and 2008":  {8067.32, 4810.20, 0.20},
		"by hand: 35 % less 10 %":            {100, 90, 0.25},
		"by hand: a rise counts as no fall ": {100, 130, 0.35},
	} {
		book := byHand()
		book.Market[st.EquityFactor] = st.MarketMove{Previous: c.before, Current: c.now}
		near(t, name, st.Run(book, dav()).Memory.Crisis.Equity, c.want, 1e-12)
	}
}

// By hand: spreads have widened by half a point. That takes 2.5 points off the A bond's haircut of 7 % at duration 5.
// At a whole point, the haircut stays at its half.
func TestMemoryOfRatesAndSpreads(t *testing.T) {
	for widening, want := range map[float64]float64{0.005: 4.5, 0.01: 3.5, -0.01: 7} {
		book := company(tradedBond("B", 100, 5))
		book.Market = map[st.RiskFactor]st.MarketMove{
			st.SpreadFactor: {Previous: 0.02, Current: 0.02 + widening},
			st.RateFactor:   {Previous: 0.02, Current: 0.026},
		}
		loss := st.Run(book, printed()).Memory.Loss
		millions(t, "the spread loss", loss.Spread, want)
		millions(t, "the rate loss", loss.Rate, 7)
	}
}
