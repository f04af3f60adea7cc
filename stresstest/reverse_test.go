package stresstest_test

import (
	"testing"

	st "anlagerisiko/stresstest"
)

// By hand: each euro of shares sold saves 35 cents, and each point of rate costs 8 million.
func TestRemedyAndLimitsByHand(t *testing.T) {
	_, a := analyse(t, byHand(), dav())
	near(t, "capital", a.BaseRemedy.Capital, baseGap, 0)
	near(t, "sale", a.BaseRemedy.SharesCut.Value*a.BaseRemedy.Shares, baseGap/0.35, 0.05)
	near(t, "capital with memory", a.MemoryRemedy.Capital, 0, 0)
	near(t, "equity limit", a.EquityLimit.Shock.Value, 0.35-baseGap/(110*million), 1e-9)
	near(t, "rate limit", a.RateLimit.Shock.Value, 0.02-baseGap/(800*million), 1e-9)
	near(t, "the map without shocks", a.Map.Surplus[0][0], (38.5+16)*million-baseGap, 0.011)

	poor := byHand()
	poor.Balance.Equity -= 40 * million
	if _, a = analyse(t, poor, dav()); a.EquityLimit.Shock.Given || a.RateLimit.Shock.Given ||
		a.BaseRemedy.SharesCut.Given {
		t.Errorf("a gap above the whole equity loss has a limit or a sale: %+v", a)
	}
}

// By hand. Shares of 1,000, half of them sold forward, lose 500·x until a put sets in at 20 %, and then win it back.
// The surplus of 70 is gone at 14 %, though it is there at a fall of 0 and of 100 %.
func TestTheEquityLimitIsTheFirstFallThatFails(t *testing.T) {
	book := company(position("A", st.Shares, 1000, 1000), derivative(st.EquityDerivative, -500))
	book.Hedges = []st.Hedge{{AllShares: true, Kind: st.Put, Share: st.Some(1), Level: 0.8}}
	_, a := analyse(t, book, printed())
	near(t, "the limit", a.EquityLimit.Shock.Value, 0.14, 1e-9)
}

// By hand: Bunds of 50 at duration 20 are gone at 5 points. The last 20 of the surplus of 70 go with
// Bunds of 100 at duration 2, at 10 points.
func TestTheRateLimitBeyondTheMap(t *testing.T) {
	book := company(bund(tradedBond("L", 50, 20)), bund(tradedBond("S", 100, 2)))
	_, a := analyse(t, book, printed())
	near(t, "the limit", a.RateLimit.Shock.Value, 0.10, 1e-9)
}
