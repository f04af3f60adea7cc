package stresstest_test

import (
	"testing"

	st "anlagerisiko/stresstest"
	"anlagerisiko/stresstest/credit"
)

var plannedPut = st.Hedge{AllShares: true, Kind: st.Put, Share: st.Some(0.5), Level: 0.9, Standing: rated(credit.A),
	Planned: true}

// The expected values come from a run on a book that is changed by hand.
func TestRecomputedMeasuresEqualAChangedBook(t *testing.T) {
	sell := st.Measure{Kind: st.Reallocation, Position: "A", Amount: st.Some(55 * million)}
	sold := func(b *st.Book) { // half of the shares, with a gain of 5 million
		b.Positions[0] = position("A", st.Shares, 50, 55)
		b.Balance.Equity += 5 * million
	}
	intoCash := func(b *st.Book) { sold(b); b.Positions = append(b.Positions, position("K", st.Cash, 55, 55)) }
	hedged := func(b *st.Book) { b.Hedges[0].Planned = false }
	for name, c := range map[string]struct {
		measures []st.Measure
		change   func(*st.Book)
	}{
		"into cash": {[]st.Measure{sell}, intoCash},
		"into bonds": {[]st.Measure{{Kind: st.Reallocation, Position: "A", Target: "U", Amount: st.Some(55 * million)}},
			func(b *st.Book) {
				sold(b)
				u := &b.Positions[2]
				u.BookValue, u.MarketValue, u.Income = 205*million, st.Some(195*million), st.Some(6*million*195/140)
			}},
		"reclassified, with a write-down": {[]st.Measure{{Kind: st.Reclassification, Position: "U"}}, func(b *st.Book) {
			u := &b.Positions[2]
			u.Accounting, u.BookValue, u.Income = st.FixedAssets, 140*million, st.Some(6*million)
			b.Balance.Equity -= 10 * million
		}},
		"hedged":                   {[]st.Measure{{Kind: st.Hedging}}, hedged},
		"hedged twice counts once": {[]st.Measure{{Kind: st.Hedging}, {Kind: st.Hedging}}, hedged},
		"sold and hedged, not both": {[]st.Measure{sell, {Kind: st.Hedging}},
			func(b *st.Book) { intoCash(b); hedged(b) }},
		"hybrid capital over its limit": {[]st.Measure{{Kind: st.HybridCapital, Amount: st.Some(6 * million)},
			{Kind: st.HybridCapital, Amount: st.Some(6 * million)}},
			func(b *st.Book) { b.Balance.SubordinatedDebt = 12 * million }},
		"a contribution": {[]st.Measure{{Kind: st.ShareholderFunds, Amount: st.Some(3 * million)}},
			func(b *st.Book) { b.Balance.Equity += 3 * million }},
		"free RfB is in the Ist already": {[]st.Measure{{Kind: st.UseOfRfB, Amount: st.Some(9 * million)}},
			func(*st.Book) {}},
	} {
		start := func() *st.Book {
			b := byHand()
			b.Company.ReservePayout, b.Company.ExitRate = st.Optional{}, st.Some(0.1)
			b.Positions[2].MarketValue = st.Some(140 * million)
			b.Hedges = []st.Hedge{plannedPut}
			return b
		}
		book, changed := start(), start()
		book.Measures = c.measures
		c.change(changed)
		before, a := analyse(t, book, dav())
		after := st.Run(changed, dav())
		near(t, name+", base", a.Plan.Together.Base, after.Base.Surplus-before.Base.Surplus, 0.001)
		near(t, name+", memory", a.Plan.Together.Memory, after.Memory.Surplus-before.Memory.Surplus, 0.001)
		if len(c.measures) == 1 && a.Plan.Alone[0] != a.Plan.Together {
			t.Errorf("%s: alone %v, together %v", name, a.Plan.Alone[0], a.Plan.Together)
		}
		near(t, name+", the surplus itself", before.Base.Surplus, st.Run(start(), dav()).Base.Surplus, 0)
	}
}

// By hand: selling shares of 100 that cost 60 turns a reserve of 40 into own funds, and saves their loss of 35.
func TestARealisedGainRaisesStatedOwnFunds(t *testing.T) {
	book := company(position("A", st.Shares, 60, 100))
	book.Company.OwnFunds = st.Some(50 * million)
	book.Measures = []st.Measure{{Kind: st.Reallocation, Position: "A", Amount: st.Some(100 * million)}}
	_, a := analyse(t, book, printed())
	millions(t, "the effect", a.Plan.Together.Base, 35)
}

// By hand: selling half of an option or of a fund halves its exposure of 100.
func TestASaleTakesTheExposureAlong(t *testing.T) {
	option := derivative(st.EquityDerivative, 100)
	option.ID, option.BookValue, option.MarketValue = "F", 10*million, st.Some(10*million)
	for _, p := range []st.Position{option, fund(10, 10, holding(st.Cash, 10),
		derivativePart(st.EquityDerivative, 0, 100))} {
		book := company(p)
		book.Measures = []st.Measure{{Kind: st.Reallocation, Position: "F", Amount: st.Some(5 * million)}}
		_, a := analyse(t, book, printed())
		millions(t, string(p.Class), a.Plan.Together.Base, 17.5)
	}
}

// By hand: 100 of bonds in a Mischfonds lose 17 at market value, and 0.22 once the fund is held.
func TestReclassifyingAMixedFundHoldsItsBonds(t *testing.T) {
	book := company(fund(100, 100, bondPart(100, 5)))
	book.Measures = []st.Measure{{Kind: st.Reclassification, Position: "F"}}
	_, a := analyse(t, book, printed())
	millions(t, "the effect", a.Plan.Together.Base, 17-0.22)
}

// By hand: shares of 100 lose 35, and the property that is bought with them 10.
func TestAnEmptyTargetTakesTheProceeds(t *testing.T) {
	book := company(position("A", st.Shares, 100, 100), position("I", st.RealEstate, 0, 0))
	book.Measures = []st.Measure{{Kind: st.Reallocation, Position: "A", Target: "I", Amount: st.Some(100 * million)}}
	_, a := analyse(t, book, printed())
	millions(t, "the effect", a.Plan.Together.Base, 25)
}

// By hand: shares of 400 lose 140, against own funds of 100 and a margin of 30. Selling half of them closes the gap
// of 70.
func TestTheRemedySellsFromEveryLotAndHolding(t *testing.T) {
	_, a := analyse(t, company(
		position("A", st.Shares, 100, 100), position("B", st.Shares, 100, 100),
		fund(200, 200, holding(st.Shares, 150), holding(st.Shares, 50)),
	), printed())
	near(t, "the share to be sold", a.BaseRemedy.SharesCut.Value, 0.5, 1e-9)
}
