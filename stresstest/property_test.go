package stresstest_test

import (
	"testing"

	"pgregory.net/rapid"

	st "anlagerisiko/stresstest"
)

// The note derives this equivalence in its section 3.2.
func TestBookValueFormEqualsMarketForm(t *testing.T) {
	p := dav()
	rapid.Check(t, func(t *rapid.T) {
		r := st.Run(drawBook(t), p)
		for _, s := range r.Scenarios() {
			onBook := r.Roll.OwnFunds - s.WriteDowns + s.RemainingReserves - r.Roll.ReservePayout -
				r.Roll.SolvencyMargin
			near(t, "the surplus on book values", onBook, s.Surplus, 0.0051)
		}
	})
}

// Where a test changes a book, the run on the unchanged book gives the expected values.
func TestOrderOfRowsDoesNotMatter(t *testing.T) {
	p := dav()
	rapid.Check(t, func(t *rapid.T) {
		book := drawBook(t)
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
		book := drawBook(t)
		split := copyOf(book)
		first := &split.Positions[rapid.IntRange(0, len(book.Positions)-1).Draw(t, "position")]
		second, cut := *first, rapid.Float64Range(0.01, 0.99).Draw(t, "cut")
		first.BookValue, first.MarketValue = first.BookValue*cut, st.Some(first.MarketValue.Value*cut)
		second.BookValue, second.MarketValue = second.BookValue*(1-cut), st.Some(second.MarketValue.Value*(1-cut))
		first.Exposure, first.Nominal.Value = first.Exposure*cut, first.Nominal.Value*cut
		second.Exposure, second.Nominal.Value = second.Exposure*(1-cut), second.Nominal.Value*(1-cut)
		split.Positions = append(split.Positions, second)
		sameSurplus(t, split, book, p)
	})
}

func TestSplittingAHoldingDoesNotMatter(t *testing.T) {
	p := dav()
	rapid.Check(t, func(t *rapid.T) {
		book, cut := drawBook(t), rapid.Float64Range(0.01, 0.99).Draw(t, "cut")
		split := copyOf(book)
		for i := range split.Positions {
			split.Positions[i].Holdings = nil
			for _, h := range book.Positions[i].Holdings {
				for _, share := range []float64{cut, 1 - cut} {
					piece := h
					piece.Weight, piece.Exposure, piece.Redemption.Value = h.Weight*share, h.Exposure*share,
						h.Redemption.Value*share
					split.Positions[i].Holdings = append(split.Positions[i].Holdings, piece)
				}
			}
		}
		sameSurplus(t, split, book, p)
	})
}

func TestRenamingAFundsClassDoesNotMatter(t *testing.T) {
	p := dav()
	rapid.Check(t, func(t *rapid.T) {
		book := drawBook(t)
		book.Method = st.Method2
		renamed := copyOf(book)
		for i := range renamed.Positions {
			if fund := &renamed.Positions[i]; len(fund.Holdings) > 0 && fund.Class.Nature().Risk != st.LeftOut {
				fund.Class = rapid.SampledFrom(fundClasses).Draw(t, "new class")
			}
		}
		sameSurplus(t, renamed, book, p)
	})
}

// Cash and a future stand for the shares, both as positions and inside a fund.
func TestAFutureLosesAsMuchAsShares(t *testing.T) {
	p := dav()
	rapid.Check(t, func(t *rapid.T) {
		book, x := drawBook(t), rapid.Float64Range(1, 300).Draw(t, "amount")
		book.Method, book.Hedges = st.Method2, nil // a put on shares covers no future
		shares, futures := copyOf(book), copyOf(book)
		shares.Positions = append(shares.Positions, position("A", st.Shares, x, x), fund(x, x, holding(st.Shares, 1)))
		futures.Positions = append(futures.Positions, position("K", st.Cash, x, x), derivative(st.EquityDerivative, x),
			fund(x, x, holding(st.Cash, 1), derivativePart(st.EquityDerivative, 0, 1)))
		sameSurplus(t, futures, shares, p)
	})
}

func TestAForwardInOneLegEqualsOneInTwo(t *testing.T) {
	rapid.Check(t, func(rt *rapid.T) {
		dollars, value := rapid.Float64Range(-100, 100).Draw(rt, "dollars"), rapid.Float64Range(-5, 5).Draw(rt, "value")
		leg := func(currency string, value, exposure float64) st.Holding {
			h := derivativePart(st.CurrencyDerivative, value, exposure)
			h.Currency = currency
			return h
		}
		cash := holding(st.Cash, 100)
		cash.Currency = "USD"
		one := company(fund(100, 100+value, cash, leg("USD", value, dollars)))
		two := company(fund(100, 100+value, cash, leg("USD", dollars, dollars),
			leg("EUR", value-dollars, value-dollars)))
		near(rt, "the loss in one leg", currencyLoss(t, one), (100+dollars)*million/10, cent) // by hand
		near(rt, "the loss in two", currencyLoss(t, two), (100+dollars)*million/10, cent)
		sameSurplus(rt, two, one, dav())
	})
}

// The positions' and the hedges' own lines add up to the totals.
func TestLinesAddUp(t *testing.T) {
	p := dav()
	rapid.Check(t, func(t *rapid.T) {
		r := st.Run(drawBook(t), p)
		var positions st.Loss
		for _, position := range r.Base.Positions {
			positions.Add(position.Loss)
		}
		near(t, "the positions' loss", positions.Total(), r.Base.Loss.Total(), cent)
		for i := range r.Protections {
			relief := 0.0
			for _, cover := range r.Protections[i].Covers {
				relief += r.Protections[i].Relief(cover, r.Parts, &r.Base.Crisis)
			}
			near(t, "a hedge's relief", r.Base.Reliefs[i], relief, cent)
		}
	})
}

// sameSurplus allows for a last cent that rounds the other way.
func sameSurplus(t *rapid.T, book, reference *st.Book, p st.Parameters) {
	want := st.Run(reference, p).Scenarios()
	for i, got := range st.Run(book, p).Scenarios() {
		near(t, "the surplus", got.Surplus, want[i].Surplus, cent)
	}
}

// The note bounds each shock with memory by the minimal and the base shock. The losses follow that order
// unless something is short: such a position gains from the larger shock.
func TestMemoryLossLiesBetweenMinimalAndBase(t *testing.T) {
	p := dav()
	rapid.Check(t, func(t *rapid.T) {
		r := st.Run(drawBookBy(t, st.Method1, 0), p)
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
		book := drawBook(rt)
		// Own funds near the loss, so that most draws have a limit.
		book.Company.OwnFunds = st.Some(0)
		book.Company.OwnFunds = st.Some(-st.Run(book, p).Base.Surplus +
			rapid.Float64Range(-5, 5).Draw(rt, "surplus")*million)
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
	if found < ofTheDraws(50) {
		t.Errorf("only %d limits were found and checked", found)
	}
}
