package stresstest_test

import (
	"testing"

	st "anlagerisiko/stresstest"
)

// The expected value is the difference between two whole runs.
func TestAdvantageOfAHeldFund(t *testing.T) {
	book := func(hold st.Answer) *st.Book {
		b := byHand()
		b.Company.ReservePayout, b.Company.ExitRate = st.Optional{}, st.Some(0.1)
		b.Positions[2].Class, b.Positions[2].Accounting, b.Positions[2].Hold = st.BondFund, st.FixedAssets, hold
		b.Hedges = []st.Hedge{{Position: "U", Kind: st.Put, Share: st.Some(0.5), Level: 0.95}}
		return b
	}
	held, a := analyse(t, book(st.Yes), dav())
	near(t, "the advantage", a.HeldFunds[0].Advantage.Value, held.Base.Surplus-st.Run(book(st.No), dav()).Base.Surplus,
		0.011)
}

// By hand: held, the bond counts 110 and loses 0.242; traded, it counts 100 and loses 17.
func TestAHeldFundsFigures(t *testing.T) {
	bond := bondPart(100, 5)
	bond.Redemption = st.Some(110)
	book := company(heldFund(120, 100, bond))
	_, a := analyse(t, book, printed())
	f := a.HeldFunds[0]
	millions(t, "the advantage", f.Advantage.Value, 109.758-83)
	millions(t, "what the result rests on", a.RestsOn.HeldFunds.Value, 109.758-83)
	millions(t, "the redemption value", f.Redemption.Value, 110)
	millions(t, "the cut", f.Cut, 10)
	millions(t, "the hidden loss", f.Hidden.Today, 10)

	book.Positions[0].Holdings[0].Duration = st.Optional{}
	if _, a = analyse(t, book, printed()); a.HeldFunds[0].Advantage.Given || a.RestsOn.HeldFunds.Given {
		t.Errorf("a fund without durations has an advantage: %+v", a.HeldFunds[0])
	}
}
