package stresstest_test

import (
	"slices"
	"testing"

	"pgregory.net/rapid"

	st "anlagerisiko/stresstest"
)

// The note derives this equivalence in its section 3.2.
func TestBookValueFormEqualsMarketForm(t *testing.T) {
	p := dav()
	rapid.Check(t, func(t *rapid.T) {
		r := st.Run(drawBook(t, -5), p)
		for _, s := range r.Scenarios() {
			onBook := r.Roll.OwnFunds - s.WriteDowns + s.RemainingReserves - r.Roll.ReservePayout - r.Roll.SolvencyMargin
			near(t, "the surplus on book values", onBook, s.Surplus, 0.0051)
		}
	})
}

// In the next two tests, the run on the unchanged book gives the expected values.
func TestOrderOfRowsDoesNotMatter(t *testing.T) {
	p := dav()
	rapid.Check(t, func(t *rapid.T) {
		book := drawBook(t, -5)
		shuffled := *book
		shuffled.Positions = rapid.Permutation(book.Positions).Draw(t, "order")
		shuffled.Hedges = rapid.Permutation(book.Hedges).Draw(t, "hedges")
		want := st.Run(book, p).Scenarios()
		for i, got := range st.Run(&shuffled, p).Scenarios() {
			near(t, "the surplus", got.Surplus, want[i].Surplus, 0)
		}
	})
}

func TestSplittingAPositionDoesNotMatter(t *testing.T) {
	p := dav()
	rapid.Check(t, func(t *rapid.T) {
		book := drawBook(t, -5)
		split := *book
		split.Positions = slices.Clone(book.Positions)
		first := &split.Positions[rapid.IntRange(0, len(book.Positions)-1).Draw(t, "position")]
		second, cut := *first, rapid.Float64Range(0.01, 0.99).Draw(t, "cut")
		first.BookValue, first.MarketValue = first.BookValue*cut, st.Some(first.MarketValue.Value*cut)
		second.BookValue, second.MarketValue = second.BookValue*(1-cut), st.Some(second.MarketValue.Value*(1-cut))
		split.Positions = append(split.Positions, second)
		want := st.Run(book, p).Scenarios()
		for i, got := range st.Run(&split, p).Scenarios() {
			near(t, "the surplus", got.Surplus, want[i].Surplus, 0.0101) // the last cent may round the other way
		}
	})
}

// The note bounds each shock with memory by the minimal and the base shock. The losses follow that order
// unless a duration is negative: such a position gains from the larger rise.
func TestMemoryLossLiesBetweenMinimalAndBase(t *testing.T) {
	p := dav()
	rapid.Check(t, func(t *rapid.T) {
		r := st.Run(drawBook(t, 0), p)
		minimal, memory, base := r.Minimal.Loss.Total(), r.Memory.Loss.Total(), r.Base.Loss.Total()
		if memory < minimal-1e-6 || memory > base+1e-6 {
			t.Errorf("losses: minimal %f, memory %f, base %f", minimal, memory, base)
		}
	})
}

// A reverse shock is defined by a surplus of zero.
func TestReverseShocksGiveASurplusOfZero(t *testing.T) {
	found := 0
	p := dav()
	rapid.Check(t, func(rt *rapid.T) {
		book := drawBook(rt, -5)
		// Own funds near the loss, so that most draws have a limit.
		book.Company.OwnFunds = st.Some(0)
		book.Company.OwnFunds = st.Some(-st.Run(book, p).Base.Surplus + rapid.Float64Range(-5, 5).Draw(rt, "surplus")*million)
		_, a := analyse(t, book, p)
		equity, rate := p, p
		equity.Base.Equity, rate.Base.Rate = a.EquityLimit.Shock.Value, a.RateLimit.Shock.Value
		if a.EquityLimit.Shock.Given {
			found++
			near(rt, "the surplus at the equity limit", st.Run(book, equity).Base.Surplus, 0, 0)
		}
		if a.RateLimit.Shock.Given {
			found++
			near(rt, "the surplus at the rate limit", st.Run(book, rate).Base.Surplus, 0, 0)
		}
	})
	if found < 50 {
		t.Errorf("only %d limits were found and checked", found)
	}
}
