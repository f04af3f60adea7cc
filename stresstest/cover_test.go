package stresstest_test

import (
	"testing"

	st "anlagerisiko/stresstest"
)

// By hand. December's reserves of 1,000 grow by 40 in the year, a quarter of it by the end of March. An addition
// to the Zinszusatzreserve grows alike; a release does not.
func TestCoverToday(t *testing.T) {
	for change, want := range map[float64]float64{0: 100 + 6 - 10, 8: 100 + 6 - 12, -8: 100 + 6 - 10} {
		book := company(position("A", st.Shares, 80, 100))
		c := &book.Company
		c.AsOf, c.GuaranteedRate, c.ResultSinceBalance, c.InterestReserveChange = day(2026, 3, 31), 0.04, 6*million,
			change*million
		book.Balance.ActuarialReserve = 1000 * million
		cover := st.Run(book, printed()).Covers()
		near(t, "the ratio today", cover.Today.Ratio().Value, want/30, 1e-12)
		near(t, "at the year end", cover.YearEnd.Ratio().Value, (66-change)/31.2, 1e-12)
		near(t, "after the scenario", cover.Stressed.Ratio().Value, (66-change+20-35)/31.2, 1e-12)
	}
}

func TestCoverIsOfTheLargerOfMarginAndFloor(t *testing.T) {
	book := company()
	book.Company.MinimumCapital = st.Some(125 * million)
	if today := st.Run(book, printed()).Covers().Today; today.Ratio() != st.Some(0.8) || !today.Short() {
		t.Errorf("with a floor: %+v", today)
	}
	book.Company.MinimumCapital, book.Company.SolvencyMargin = st.Optional{}, 0
	if today := st.Run(book, printed()).Covers().Today; today.Ratio().Given || today.Short() {
		t.Errorf("with neither: %+v", today)
	}
}

// By hand: the shares are written down by 35, the property keeps a reserve of 10, and the RfB is 12 + 3.
func TestWhatClosingTakes(t *testing.T) {
	for equity, want := range map[float64]st.Closing{40: {}, 30: {Reserves: 5}, 20: {Reserves: 10, RfB: 5},
		8: {Reserves: 10, RfB: 15, Gap: 2}} {
		book := company(position("A", st.Shares, 100, 100), position("I", st.RealEstate, 80, 100))
		book.Balance = st.BalanceSheet{Equity: equity * million, FreeRfB: 12 * million, TerminalBonusFund: 3 * million}
		_, a := analyse(t, book, printed())
		millions(t, "the reserves", a.Closing.Reserves, want.Reserves)
		millions(t, "the RfB", a.Closing.RfB, want.RfB)
		millions(t, "the gap", a.Closing.Gap, want.Gap)
	}
}
