package stresstest_test

import (
	"testing"
	"time"

	st "anlagerisiko/stresstest"
)

// By hand, by 30E/360 with every month end as day 30.
func TestHorizon(t *testing.T) {
	for _, c := range []struct {
		asOf   time.Time
		month  time.Month
		day    int
		target time.Time
		days   float64
	}{
		{day(2025, 12, 31), 12, 31, day(2026, 12, 31), 360},
		{day(2025, 3, 31), 12, 31, day(2025, 12, 31), 270},
		{day(2025, 2, 28), 12, 31, day(2025, 12, 31), 300},
		{day(2024, 2, 28), 12, 31, day(2024, 12, 31), 302},
		{day(2025, 9, 15), 6, 30, day(2026, 6, 30), 285},
		{day(2023, 2, 28), 2, 28, day(2024, 2, 29), 360},
		{day(2024, 2, 29), 2, 29, day(2025, 2, 28), 360},
	} {
		book := byHand()
		book.Company.AsOf, book.Company.YearEndMonth, book.Company.YearEndDay = c.asOf, c.month, c.day
		roll := st.Run(book, dav()).Roll
		if !roll.Target.Equal(c.target) || roll.Horizon != c.days/360 {
			t.Errorf("from %v: %v days to %v, want %v to %v", c.asOf, roll.Horizon*360, roll.Target, c.days, c.target)
		}
	}
}

// By hand from § 214 Abs. 5 VAG, with a margin of 36 million and core funds of 50 million plus equity.
func TestHybridCapitalLimits(t *testing.T) {
	for name, c := range map[string]struct{ equity, hybrid, perpetual, want float64 }{
		"within the limits":             {20, 5, 0, 5},
		"dated: a quarter of margin":    {20, 30, 0, 9},
		"dated: a third of core":        {-38, 30, 0, 4},
		"all: half of margin":           {20, 30, 15, 18},
		"all: no more than core":        {-44, 30, 30, 6},
		"nothing without positive core": {-60, 30, 30, 0},
	} {
		book := byHand()
		book.Balance.Equity, book.Balance.SubordinatedDebt, book.Company.PerpetualHybrid = c.equity*million,
			c.hybrid*million, c.perpetual*million
		near(t, name, st.Run(book, dav()).Roll.Opening.Hybrid, c.want*million, 1e-6)
	}
}

// By hand, three quarters before the year end at 2 % and 1 %: the reserves grow by 2.25 %, the RfB by 0.75 %.
// The bond earns 3, and the reserves of 20 on the shares pay out ½ · 8 % · 0.75.
func TestRollForward(t *testing.T) {
	bond := heldBond("B", 100, 50, 5)
	bond.Yield = st.Some(0.04)
	book := company(bond, position("A", st.Shares, 80, 100))
	c := &book.Company
	c.AsOf, c.ReservesAsOf, c.GuaranteedRate, c.DirectCredit = day(2026, 3, 31), day(2026, 3, 31), 0.02, 0.01
	c.InterestReserveChange, c.ResultSinceBalance, c.ExitRate = -2*million, 5*million, st.Some(0.08)
	c.PlannedDividend, c.ParticipationDeduction = 1*million, 2*million
	book.Balance = st.BalanceSheet{
		Equity: 50 * million, FreeRfB: 20 * million, TerminalBonusFund: 10 * million, Intangibles: 4 * million,
		ActuarialReserve: 300 * million, AccumulatedBonus: 100 * million, TiedRfB: 200 * million,
	}
	roll := st.Run(book, printed()).Roll
	millions(t, "the growth", roll.LiabilityGrowth, 9+1.5-2)
	millions(t, "the own funds", roll.OwnFunds, 73+5+3-8.5)
	millions(t, "the payout", roll.ReservePayout, 0.6)
	millions(t, "the margin", roll.SolvencyMargin, 30.675)
	c.MinimumCapital = st.Some(31 * million)
	millions(t, "the margin at its floor", st.Run(book, printed()).Roll.SolvencyMargin, 31)
}

// By hand: 3 % on 1,000 less 200, and the Zinszusatzreserve's own change.
func TestTheInterestReserveEarnsNoInterest(t *testing.T) {
	book := company3()
	book.Balance.ActuarialReserve, book.Company.GuaranteedRate = 1000*million, 0.03
	book.Company.InterestReserve, book.Company.InterestReserveChange = 200*million, -5*million
	millions(t, "growth", st.Run(book, dav()).Roll.LiabilityGrowth, 24-5)
	book.Method = st.Method2
	millions(t, "growth by method 2", st.Run(book, dav()).Roll.LiabilityGrowth, 30-5)
}
