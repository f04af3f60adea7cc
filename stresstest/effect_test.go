package stresstest_test

import (
	"testing"

	st "anlagerisiko/stresstest"
)

// By the method, these four have no effect to show.
func TestMeasuresThatAreNotQuantified(t *testing.T) {
	book := byHand()
	book.Measures = []st.Measure{
		{Kind: st.EmployerFunds, Amount: st.Some(million), Done: true}, {Kind: st.BenefitCut}, {Kind: st.Reinsurance},
		{Kind: st.Hedging},
	}
	_, a := analyse(t, book, dav())
	for i, effect := range append(a.Plan.Alone, a.Plan.Together) {
		if effect != (st.Effect{}) {
			t.Errorf("effect %d is %v", i, effect)
		}
	}
}

// By hand: amounts add up, and hybrid capital counts up to a quarter of the margin of 30.
func TestStatedAmountsAddUp(t *testing.T) {
	book := company()
	for kind, amount := range map[st.MeasureKind]float64{st.ShareholderFunds: 3, st.BonusCut: 4, st.Reinsurance: 5,
		st.HybridCapital: 10} {
		book.Measures = append(book.Measures, st.Measure{Kind: kind, Amount: st.Some(amount * million)})
	}
	_, a := analyse(t, book, printed())
	millions(t, "all together", a.Plan.Together.Base, 19.5)
}

// By hand: the fund's shares of 400 lose 140 and its long future 35, against own funds of 100 and a margin of 30.
// The gap of 105 closes once 300 of the shares are sold.
func TestTheRemedySellsSharesInsideFunds(t *testing.T) {
	_, a := analyse(t, company(fund(400, 400, holding(st.Shares, 400), derivativePart(st.EquityDerivative, 0, 100))),
		printed())
	millions(t, "the capital", a.BaseRemedy.Capital, 105)
	near(t, "the share to be sold", a.BaseRemedy.SharesCut.Value, 0.75, 1e-9)
}

// By hand: 5 of the limit of 7.5 are used, so only 2.5 of the new 4 count.
func TestNewHybridCapitalSharesTheLimitWithTheOld(t *testing.T) {
	book := company()
	book.Balance.SubordinatedDebt = 5 * million
	book.Measures = []st.Measure{{Kind: st.HybridCapital, Amount: st.Some(4 * million)}}
	_, a := analyse(t, book, printed())
	millions(t, "the effect", a.Plan.Together.Base, 2.5)
}
