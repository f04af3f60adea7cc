package stresstest_test

import (
	"testing"

	st "anlagerisiko/stresstest"
	"anlagerisiko/stresstest/credit"
)

// By hand. The held fund has bonds of 120 and shares of 80, which lose 28; its future gains 7 of that.
// A Volumen of 100 is half the fund, and the first tenth of the 80 is not covered.
func TestAHedgeOnAFundCoversItsPartsAtMarketValue(t *testing.T) {
	book := company(heldFund(200, 200, bondPart(120, 5), holding(st.Shares, 80),
		derivativePart(st.EquityDerivative, 0, -20)))
	book.Hedges = []st.Hedge{{Position: "F", Kind: st.Put, Volume: st.Some(100 * million), Level: 0.9,
		Standing: rated(credit.BB)}}
	r := st.Run(book, printed())
	near(t, "the share", r.Protections[0].Share, 0.5, 1e-12)
	millions(t, "the covered value", r.Protections[0].Covered, 80)
	millions(t, "the relief", r.Base.Loss.Relief, 0.5*(21-8)*(1-0.0488))
}

// By hand: under method 1, Volumen refers to the 80 that are counted at market value.
func TestVolumeUnderMethod1(t *testing.T) {
	book := company(heldFund(200, 200, bondPart(120, 5), holding(st.Shares, 80)))
	book.Method, book.Positions[0].Class = st.Method1, st.BondFund
	book.Hedges = []st.Hedge{{Position: "F", Kind: st.Put, Volume: st.Some(40 * million)}}
	near(t, "the share", st.Run(book, printed()).Protections[0].Share, 0.5, 1e-12)
}
