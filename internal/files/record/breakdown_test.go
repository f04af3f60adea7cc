package record

import (
	"math"
	"slices"
	"testing"
	"time"

	st "anlagerisiko/stresstest"
	"anlagerisiko/stresstest/credit"
)

// mixed records shares, property, a callable note and a unit-linked asset, at falls of 50 % and 10 % and a rise of two
// points. Nothing defaults.
func mixed(t *testing.T) *Head {
	t.Helper()
	position := func(class st.Class, book, market, income float64) st.Position {
		return st.Position{
			Security: st.Security{Class: class}, BookValue: book, MarketValue: st.Some(market), Income: st.Some(income),
		}
	}
	note := position(st.RegisteredBonds, 500, 450, 10)
	note.StressValue = st.Some(360)
	asOf := time.Date(2025, 12, 31, 0, 0, 0, 0, time.UTC)
	r := st.Run(&st.Book{
		Method: st.Method3,
		Company: st.Company{
			AsOf: asOf, ReservesAsOf: asOf, YearEndMonth: 12, YearEndDay: 31, SolvencyMargin: 20,
			GuaranteedRate: 0.02, InterestReserve: 100, ReservePayout: st.Some(1),
		},
		Balance: st.BalanceSheet{Equity: 50, ActuarialReserve: 700},
		Positions: []st.Position{
			position(st.Shares, 100, 120, 3), position(st.RealEstate, 50, 100, 0), note,
			position(st.UnitLinked, 70, 70, 7),
		},
		Measures: []st.Measure{{Done: true}, {Pledged: true}, {}},
	}, st.Parameters{Base: st.Shocks{Equity: 0.5, Property: 0.1, Rate: 0.02}, Credit: credit.Vasicek{Confidence: 0.95}})
	a, err := r.Analyse(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	return New(r, a)
}

// The expected values are worked out by hand.
func TestBreakdowns(t *testing.T) {
	h := mixed(t)
	income := CurrentIncome{All: 13, LeftOut: 3, TariffReserve: 600, TariffInterest: 12}
	if *h.CurrentIncome != income {
		t.Errorf("the income is %+v, want %+v", *h.CurrentIncome, income)
	}
	classes := []ClassLoss{
		{st.Shares, 100, 120, 60, 60}, {st.RealEstate, 50, 100, 10, 0}, {st.RegisteredBonds, 500, 450, 0, 0},
	}
	if !slices.Equal(h.ByClass, classes) {
		t.Errorf("the losses are %+v, want %+v", h.ByClass, classes)
	}
	notes := Structured{BookValue: 500, MarketValue: 450, Hidden: Hidden{50, 510 - 460*0.8}, WithStressValue: 500}
	if *h.Structured != notes {
		t.Errorf("the structured products are %+v, want %+v", *h.Structured, notes)
	}
	for i, want := range []MeasureStatus{Done, Pledged, Planned} {
		if got := h.Measures.Each[i].Status; got != want {
			t.Errorf("measure %d is %s, want %s", i, got, want)
		}
	}
}

// By hand: own funds of 50 become 48, and the reserves are 70, of which 1 is paid out. The scenario writes 40 off the
// shares, and leaves 40 in the property.
func TestEachCoverHasBothViews(t *testing.T) {
	h := mixed(t)
	for cover, want := range map[*Cover][2]Euro{
		h.CoverToday: {50, 120}, h.CoverYearEnd: {48, 117}, h.CoverStressed: {7, 47},
	} {
		if got := [2]Euro{cover.WithoutReserves.OwnFunds, cover.WithReserves.OwnFunds}; got != want {
			t.Errorf("without and with reserves: %v, want %v", got, want)
		}
		if ratio := *cover.WithReserves.Ratio; math.Abs(ratio-float64(want[1]/cover.Margin)) > 1e-12 {
			t.Errorf("the ratio of %v to %v is %v", want[1], cover.Margin, ratio)
		}
	}
}

// The earlier run is of release 2.0.0, which stored no share.
func TestTheBridgeNamesAChangedShare(t *testing.T) {
	old := func(id string) HeldFund { return HeldFund{ID: id, BookValue: 200, HeldBook: 160} }
	earlier := &Head{Method: st.Method2, HeldFunds: []HeldFund{old("same"), old("drifted"), old("stated"), old("sold")}}
	now := &Head{Method: st.Method3, HeldFunds: []HeldFund{
		{ID: "same", BookShare: new(0.8004)}, {ID: "drifted", BookShare: new(0.79)},
		{ID: "stated", BookShare: new(0.8), ShareStated: true}, {ID: "bought", BookShare: new(0.5)},
	}}
	want := []ShareChange{{ID: "drifted", From: 0.8, To: 0.79}, {ID: "stated", From: 0.8, To: 0.8, ToStated: true}}
	if b := now.BridgeFrom(earlier); !slices.Equal(b.BookShares, want) || !b.MethodChanged {
		t.Errorf("got %+v, want the changes %+v", b, want)
	}
}
