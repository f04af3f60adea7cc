package stresstest_test

import (
	"testing"

	st "anlagerisiko/stresstest"
)

// By hand: the rows add up to 50 and the fund is worth 100, so each row counts twice.
func TestAFundIsDividedByWeight(t *testing.T) {
	p := fund(80, 100, holding(st.Shares, 20), bondPart(35, 5), derivativePart(st.EquityDerivative, -5, -10))
	p.Income = st.Some(10 * million)
	for i, want := range []struct{ book, market, income, exposure float64 }{{32, 40, 0, 0}, {56, 70, 7, 0},
		{-8, -10, -1, -20}} {
		got := st.Split(company(p))[i]
		millions(t, "the book value", got.BookValue, want.book)
		millions(t, "the market value", got.MarketValue, want.market)
		millions(t, "the income", got.AnnualIncome, want.income)
		millions(t, "the exposure", got.Exposure, want.exposure)
	}
}

// By the method, the Durchschnittsduration stands in for fixed income, and never for a derivative.
func TestTheAverageDurationStandsIn(t *testing.T) {
	book := company(position("N", st.RegisteredBonds, 1, 1), heldBond("B", 1, 1, 3), derivative(st.RateDerivative, 100))
	book.Company.AverageDuration, book.Positions[2].Duration = st.Some(7), st.Optional{}
	for i, want := range []st.Optional{st.Some(7), st.Some(3), {}} {
		if got := st.Split(book)[i].Duration; got != want {
			t.Errorf("position %d has the duration %v, want %v", i, got, want)
		}
	}
}
