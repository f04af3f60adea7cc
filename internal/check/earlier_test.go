package check

import (
	"testing"

	"anlagerisiko/internal/files/record"
	"anlagerisiko/internal/files/source"
	st "anlagerisiko/stresstest"
)

// The margin is 36 million, and the reserve 900.
func TestTypedFiguresFollowTheEarlierRun(t *testing.T) {
	margin := func(c *company, x float64) {
		c.surplus(-1)
		c.earlierRun().OwnFunds.StatedMargin = euro(x * million)
	}
	tryThresholds(t, "earlier_run",
		threshold{"typed_figure_jumped", 71, 72, 36, margin},
		threshold{"typed_figure_jumped", 19, 18, 18, margin},
		threshold{"typed_figure_jumped", 19, 20, 20, func(c *company, x float64) {
			c.earlierRun().BalanceSheet.Intangibles = euro(x * million)
		}},
		threshold{"typed_figure_jumped", 37, 35, 36, func(c *company, x float64) {
			c.surplus(x)
			c.earlierRun().OwnFunds.StatedMargin = 72 * million
		}},
		threshold{"typed_figure_jumped", 0.039, 0.04, 18, func(c *company, x float64) {
			c.surplus(-1)
			c.earlierRun().Growth.GuaranteedRate = x
		}},
		threshold{"typed_figure_jumped", 39.9, 41, 5, func(c *company, x float64) { // a tenth less, and it decides
			c.surplus(1)
			c.earlierRun().OwnFunds.StatedMargin = euro(x * million)
		}},
		// a quarter's amount, and its sign
		threshold{"typed_figure_jumped", -2.5, 2.5, 20, func(c *company, x float64) {
			c.Company.InterestReserveChange = -10 * million
			c.surplus(1)
			growth := c.earlierRun().Growth
			growth.Years, growth.InterestReserveChange = 0.25, euro(x*million)
		}},
		threshold{"typed_figure_jumped", 18.1, 36.3, 18.2, func(c *company, x float64) { // 9 in 90 days, x in 181
			c.inJune()
			c.Company.ResultSinceBalance = x * million
			c.surplus(1)
			h := c.earlierRun()
			h.AsOf, h.BalanceSheet.AsOf = record.Day(day(2026, 3, 31)), record.Day(day(2025, 12, 31))
			h.OwnFunds.ResultSinceBalance = 9 * million
		}},
		threshold{"typed_figure_jumped", 0, 5, 5, func(c *company, x float64) {
			c.surplus(1)
			c.earlierRun().BalanceSheet.Intangibles = euro(x * million)
		}})
}

// A fall from 5,000 to 4,500 takes 10 points off the fall of shares of 200 million.
func TestTheMarketFollowsTheEarlierRun(t *testing.T) {
	market := func(c *company, earlier record.MarketMove) {
		c.Market = map[st.RiskFactor]st.MarketMove{st.EquityFactor: {Previous: 5000, Current: 4500}}
		c.earlierRun().Market = map[st.RiskFactor]record.MarketMove{st.EquityFactor: earlier}
	}
	tryThresholds(t, "earlier_run",
		threshold{"market_breaks", 4980, 4970, 20, func(c *company, x float64) {
			market(c, record.MarketMove{Previous: 5000, Current: x})
		}},
		threshold{"market_breaks", 5000, 4000, 20, func(c *company, x float64) {
			market(c, record.MarketMove{Previous: x, Current: 3000})
			c.previous.AsOf = record.Day(day(2025, 9, 30))
			c.previous.BalanceSheet.AsOf = c.previous.AsOf
		}},
		threshold{"market_breaks", 0.0204, 0.0206, 30.9, func(c *company, x float64) { // 618 million · 5 · 1 %
			c.Market = map[st.RiskFactor]st.MarketMove{st.RateFactor: {Previous: 0.02, Current: 0.03}}
			c.earlierRun().Market = map[st.RiskFactor]record.MarketMove{st.RateFactor: {Current: x}}
		}},
		threshold{"market_breaks", 2024, 2025, 20, func(c *company, x float64) {
			c.inJune()
			market(c, record.MarketMove{Previous: 5000, Current: 4000})
			c.previous.AsOf = record.Day(day(int(x), 12, 31))
		}})
}

func TestAnEarlierRunWithoutItsInputsSaysSo(t *testing.T) {
	c := newCompany()
	c.earlierRun()
	c.Market = map[st.RiskFactor]st.MarketMove{st.EquityFactor: {Previous: 5000, Current: 4500}}
	if got := c.run().named("earlier_run"); got.Reason != "no_earlier_market" {
		t.Errorf("without market levels: %+v", got)
	}
	c.previous.Growth = nil
	if got := c.run().named("earlier_run"); got.Reason != "earlier_run_too_old" {
		t.Errorf("of release 1.0.0: %+v", got)
	}
}

func TestAFileOfTheEarlierRunIsStale(t *testing.T) {
	stale := func(c *company, data string) {
		c.earlierRun().Inputs = []record.Input{{SHA256: record.Checksum([]byte("old"))}}
		c.files = []source.File{{Role: source.Export, Name: "risiko.csv", Data: []byte(data)}}
	}
	supplies := func(c *company, column st.Column) {
		c.Positions[shares].Supplied = []st.Supply{{Column: column, Origin: st.Origin{File: "risiko.csv"}}}
	}
	tryThresholds(t, "earlier_run",
		threshold{"file_unchanged", 0, 1, 200, func(c *company, x float64) {
			stale(c, []string{"new", "old"}[int(x)])
			supplies(c, "Zeitwert")
		}},
		threshold{"file_unchanged", 0, 1, 200, func(c *company, x float64) {
			stale(c, "old")
			supplies(c, []st.Column{"Land", "Zeitwert"}[int(x)])
		}},
		// a run of the same day is no earlier one
		threshold{"file_unchanged", 31, 30, 200, func(c *company, x float64) {
			stale(c, "old")
			supplies(c, "Zeitwert")
			c.previous.AsOf = record.Day(day(2025, 12, int(x)))
			c.previous.BalanceSheet.AsOf = c.previous.AsOf
		}})
}

// The shares of 200 million lose 70.
func TestEachClassFollowsTheEarlierRun(t *testing.T) {
	earlier := func(c *company, surplus, book, market, loss float64) {
		c.surplus(surplus)
		h := c.earlierRun()
		h.Method, h.Parameters = c.Method, c.parameters
		h.ByClass = []record.ClassLoss{{Class: st.Shares, BookValue: euro(book * million),
			MarketValue: euro(market * million), Loss: euro(loss * million)}}
	}
	tryThresholds(t, "earlier_run",
		threshold{"values_unchanged", 200.01, 200, 200, func(c *company, x float64) {
			c.earlierRun().Allocation = map[st.Class]record.Euro{st.Shares: euro(x * million), st.Cash: 200 * million}
		}},
		threshold{"values_unchanged", 100.01, 100, 100, func(c *company, x float64) {
			c.buyFund("F", st.Cash)
			c.earlierRun().HeldFunds = []record.HeldFund{{ID: "sold"}, {ID: "F", MarketValue: euro(x * million)}}
		}},
		threshold{"class_loses_less", 43, 44, 18, func(c *company, x float64) { earlier(c, 1, 100, 100, x) }},
		threshold{"class_loses_less", 31, 29, 30, func(c *company, x float64) { earlier(c, x, 100, 100, 50) }},
		threshold{"class_loses_less", 0.5, 0.35, 30, func(c *company, x float64) { // another shock explains it
			earlier(c, 1, 100, 100, 50)
			c.previous.Parameters.Base.Equity = x
		}},
		threshold{"class_gained", 67, 66, 68, func(c *company, x float64) { earlier(c, 1, 100, x, 0) }},
		threshold{"class_gained", 101, 99, 100, func(c *company, x float64) { earlier(c, x, 100, 50, 0) }},
		threshold{"protection_doubled", 12, 11, 12, func(c *company, x float64) { // the hedge pays 23 million
			c.hedge(0.5)
			earlier(c, 1, 0, 0, 0)
			c.previous.Scenarios.Base.Loss.Relief = euro(x*million - 1)
			c.previous.Scenarios.Base.Derivatives = &record.Derivatives{Gains: 1}
		}})
}
