package stresstest_test

import (
	"testing"

	st "anlagerisiko/stresstest"
	"anlagerisiko/stresstest/credit"
)

// By hand. The future gains 7 and the put pays 12.5 · 0.9978. Without their Vergleichsrating, the loan
// and the put's writer count as BB, at 4.88 % in place of 0.22 %.
func TestWhatTheResultRestsOn(t *testing.T) {
	loan := position("S", st.PromissoryNotes, 100, 100)
	loan.Standing.Comparable = credit.A
	book := company(position("A", st.Shares, 100, 100), derivative(st.EquityDerivative, -20),
		derivative(st.RateDerivative, 10), loan)
	book.Hedges = []st.Hedge{{Position: "A", Kind: st.Put, Share: st.Some(0.5), Level: 0.9, Standing: loan.Standing}}
	book.Balance.SubordinatedDebt, book.Balance.TerminalBonusFund, book.Company.InterestReserveChange = 20*million,
		4*million, -3*million
	_, a := analyse(t, book, printed())
	millions(t, "hedges", a.RestsOn.Hedges, 7+12.5*0.9978)
	millions(t, "comparable ratings", a.RestsOn.ComparableRatings, 112.5*(0.0488-0.0022))
	millions(t, "the release", a.RestsOn.ReserveRelease, 3)
	millions(t, "hybrid capital", a.RestsOn.HybridCapital, 7.5)
	millions(t, "the terminal bonus fund", a.RestsOn.TerminalBonusFund, 4)
	if a.RestsOn.HeldFunds != st.Some(0) || book.Positions[3].Standing.Comparable != credit.A ||
		book.Hedges[0].Standing.Comparable != credit.A {
		t.Errorf("held funds are %v, or the book has changed", a.RestsOn.HeldFunds)
	}
}

// By hand: without its Vergleichsrating the loan counts as BB, at 4.88 % in place of 0.22 %.
func TestAComparableRatingCountsWithoutAnyHedge(t *testing.T) {
	loan := position("S", st.PromissoryNotes, 100, 100)
	loan.Standing.Comparable = credit.A
	_, a := analyse(t, company(loan), printed())
	millions(t, "comparable ratings", a.RestsOn.ComparableRatings, 4.88-0.22)
}
