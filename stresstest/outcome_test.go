package stresstest_test

import (
	"testing"

	st "anlagerisiko/stresstest"
)

// Section 4 of the note. The margin at the year end is 37,080,000, and two thirds of it 24,720,000.
func TestOutcomeAtItsBounds(t *testing.T) {
	const gap = 7879839.54
	for surplus, want := range map[float64]st.Outcome{
		0: st.Passed, -0.01: st.SolvencyPlan, -24720000: st.SolvencyPlan, -24720000.01: st.FinancePlan,
	} {
		book := byHand()
		book.Balance.Equity += gap + surplus
		if got := st.Run(book, dav()).Base; got.Outcome != want || got.Surplus != surplus {
			t.Errorf("surplus %.2f is %s, want %.2f and %s", got.Surplus, got.Outcome, surplus, want)
		}
	}
}

// By hand: the margin is 30, so a Sanierungsplan needs own funds of 10, and of the floor if that is more.
func TestTheFloorDecidesThePlan(t *testing.T) {
	for _, c := range []struct {
		equity, floor float64
		want          st.Outcome
	}{{12, 5, st.SolvencyPlan}, {9, 5, st.FinancePlan}, {12, 12, st.SolvencyPlan}, {12, 13, st.FinancePlan},
		{35, 40, st.FinancePlan}} {
		book := company()
		book.Balance.Equity, book.Company.MinimumCapital = c.equity*million, st.Some(c.floor*million)
		if got := st.Run(book, printed()).Base.Outcome; got != c.want {
			t.Errorf("%+v gives %s", c, got)
		}
	}
}

// By hand: of subordinated debt of 20, a quarter of the margin counts, and the shares lose 35.
func TestSubordinatedDebtDoesNotCloseTheBalanceSheet(t *testing.T) {
	book := company(position("A", st.Shares, 100, 100))
	book.Balance.SubordinatedDebt = 20 * million
	millions(t, "with computed own funds", st.Run(book, printed()).Base.Closing, 107.5-35-7.5)
	book.Company.OwnFunds = st.Some(107.5 * million)
	millions(t, "with stated own funds", st.Run(book, printed()).Base.Closing, 107.5-35-20)
}

// Section 4 of the note. The case by-hand fails the base scenario by baseGap, and passes with memory by 8.6 million.
func TestTheVerdictAsksMemoryOnlyIfBaseFails(t *testing.T) {
	for added, want := range map[float64]st.Verdict{baseGap: st.VerdictPassed, 0: st.VerdictWithMemory,
		-9 * million: st.VerdictFailed} {
		book := byHand()
		book.Balance.Equity += added
		if got := st.Run(book, dav()).Verdict; got != want {
			t.Errorf("with %.2f more the verdict is %s, want %s", added, got, want)
		}
	}
}
