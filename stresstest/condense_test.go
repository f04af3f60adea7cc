package stresstest_test

import (
	"slices"
	"testing"

	"pgregory.net/rapid"

	st "anlagerisiko/stresstest"
)

// The analysis works on condensed parts. Whole runs on a changed book or other parameters give the expected values.

func TestTheMapEqualsWholeRuns(t *testing.T) {
	p := dav()
	p.Concentration.Paths = 1
	rapid.Check(t, func(rt *rapid.T) {
		book := drawBook(rt)
		_, a := analyse(t, book, p)
		for y, rate := range a.Map.Rate {
			x, shocked := (3*y)%len(a.Map.Equity), p
			shocked.Base.Equity, shocked.Base.Rate = a.Map.Equity[x], rate
			near(rt, "a cell of the map", a.Map.Surplus[y][x], st.Run(book, shocked).Base.Surplus, cent)
		}
	})
}

func TestAMeasureEqualsAWholeRun(t *testing.T) {
	p := dav()
	p.Concentration.Paths = 1
	rapid.Check(t, func(rt *rapid.T) {
		book := drawBook(rt)
		i := rapid.IntRange(0, len(book.Positions)-1).Draw(rt, "sold")
		sold := book.Positions[i]
		book.Hedges[0].Planned = true
		book.Measures = []st.Measure{{Kind: st.Reallocation, Position: sold.ID, Amount: sold.MarketValue},
			{Kind: st.Hedging}}
		before, a := analyse(t, book, p)

		changed := copyOf(book)
		changed.Positions[i] = position("K", st.Cash, sold.MarketValue.Value/million, sold.MarketValue.Value/million)
		changed.Balance.Equity += sold.MarketValue.Value - sold.BookValue
		changed.Hedges[0].Planned = false
		after := st.Run(changed, p)
		near(rt, "the effect", a.Plan.Together.Base, after.Base.Surplus-before.Base.Surplus, 2*cent)
		near(rt, "the effect with memory", a.Plan.Together.Memory, after.Memory.Surplus-before.Memory.Surplus, 2*cent)
	})
}

func TestHeldFundsEqualWholeRuns(t *testing.T) {
	p, funds := dav(), 0
	p.Concentration.Paths = 1
	rapid.Check(t, func(rt *rapid.T) {
		book := drawBook(rt)
		for i := range book.Positions {
			if fund := &book.Positions[i]; len(fund.Holdings) > 0 {
				fund.Accounting, fund.Hold, fund.Holdings = st.FixedAssets, st.Yes,
					append(fund.Holdings, bondPart(1, 8))
			}
		}
		r, a := analyse(t, book, p)
		none := copyOf(book)
		for _, f := range a.HeldFunds {
			i, one := slices.IndexFunc(book.Positions, func(p st.Position) bool { return p.ID == f.ID }), copyOf(book)
			one.Positions[i].Hold, none.Positions[i].Hold = "", ""
			near(rt, "one fund's advantage", f.Advantage.Value, r.Base.Surplus-st.Run(one, p).Base.Surplus, 2*cent)
			funds++
		}
		near(rt, "that of all", a.RestsOn.HeldFunds.Value, r.Base.Surplus-st.Run(none, p).Base.Surplus, 2*cent)
	})
	if funds < ofTheDraws(30) {
		t.Errorf("only %d held funds were checked", funds)
	}
}
