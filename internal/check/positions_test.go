package check

import (
	"testing"

	"anlagerisiko/internal/facts"
	"anlagerisiko/internal/files/record"
	st "anlagerisiko/stresstest"
)

func TestEachPositionOnce(t *testing.T) {
	tryThresholds(t, "each_position_once",
		threshold{"position_twice", 5.01, 5, 5, func(c *company, x float64) {
			c.buy("007 a", st.Shares, 5)
			c.buy("7A", st.Shares, x)
		}},
		threshold{"position_twice", 0, 3, 3, func(c *company, x float64) {
			c.buy("V", st.ForwardPurchases, 0).Nominal = st.Some(x * million)
			c.buy("V", st.ForwardPurchases, 0).Nominal = st.Some(x * million)
		}},
		threshold{"position_twice", 9, 8, 8, func(c *company, x float64) {
			c.buy("D", st.Derivatives, 0).Exposure = -8 * million
			c.buy("D", st.Derivatives, 0).Exposure = -x * million
		}})
}

func TestPositionsMatchAnOlderBalanceSheet(t *testing.T) {
	moved := func(c *company, x float64) {
		c.inJune()
		c.Positions[shares].BookValue += x * million
	}
	tryThresholds(t, "positions_and_balance",
		threshold{"positions_moved", 20, 21, 21, moved},
		threshold{"positions_moved", -20, -21, 21, moved},
		threshold{"positions_moved", 16, 17, 17, func(c *company, x float64) {
			c.Balance.Investments = 800 * million // without Kasse
			moved(c, x)
		}},
		threshold{"class_vanished", 19, 20, 20, func(c *company, x float64) {
			c.earlierRun().Allocation = map[st.Class]record.Euro{st.RealEstate: euro(x * million), st.Derivatives: 1e9}
		}},
		threshold{"class_vanished", 10, 9, 91, func(c *company, x float64) {
			c.earlierRun().Allocation = map[st.Class]record.Euro{st.RealEstate: 100 * million}
			c.buy("I", st.RealEstate, x)
		}})
}

func addedRows(nominals ...st.Optional) facts.AddedRows {
	return facts.AddedRows{Key: "B", Lots: []int{bond}, Rows: []int{2, 3}, Nominal: nominals, Amount: 900 * million}
}

func TestEachLotGetsOneRow(t *testing.T) {
	twoRows := func(c *company, x float64) {
		c.facts.AddedRows = []facts.AddedRows{addedRows(st.Some(400*million), st.Some(x*million))}
	}
	tryThresholds(t, "one_row_per_lot",
		threshold{"rows_added", 104, 106, 900, func(c *company, x float64) {
			c.Positions[bond].Nominal = st.Some(500 * million)
			twoRows(c, x)
		}},
		threshold{"rows_added", 319, 321, 900, func(c *company, x float64) { // the book value stands in
			c.Positions[bond].Nominal = st.Some((400 + x) * million)
			c.Positions[bond].Supplied = []st.Supply{{Column: "Nominal"}}
			twoRows(c, x)
		}},
		threshold{"rows_added", 2, 1, 900, func(c *company, lots float64) {
			c.facts.AddedRows = []facts.AddedRows{addedRows(st.Some(600*million), st.Optional{})}
			c.facts.AddedRows[0].Lots = []int{bond, shares}[:int(lots)]
		}},
		threshold{"rows_added_differ", 1, 0, 900, func(c *company, solvency float64) {
			added := addedRows(st.Optional{}, st.Optional{})
			added.Solvency, added.Differing = solvency == 1, []facts.Difference{{Header: "Mandant"}}
			c.facts.AddedRows = []facts.AddedRows{added}
		}})
}

func TestWhatIsLeftOutIsInTheBalanceSheet(t *testing.T) {
	tryThresholds(t, "left_out",
		threshold{"left_out_without_line", 19, 20, 20, func(c *company, x float64) { c.add("F", st.UnitLinked, x) }},
		threshold{"left_out_without_line", 19, 20, 20,
			func(c *company, x float64) { c.buy("D", st.CedantDeposits, x) }},
		threshold{"left_out_without_line", 100, 50, 50, func(c *company, x float64) {
			c.buy("D", st.CedantDeposits, 100)
			c.PrintedItems = []st.PrintedItem{{Label: "IV. Depotforderungen aus", Amount: x * million}}
		}},
		threshold{"left_out_without_line", 149, 150, 50, func(c *company, x float64) {
			c.inJune()
			c.add("F", st.UnitLinked, x)
			c.Balance.UnitLinkedAssets = 100 * million
		}},
		threshold{"left_out_without_line", 3.6, 3.4, 10, func(c *company, x float64) { // as shares, it would lose 3.5
			c.add("F", st.UnitLinked, 10)
			c.surplus(x)
		}})
}
