package stresstest_test

import (
	"testing"

	st "anlagerisiko/stresstest"
	"anlagerisiko/stresstest/credit"
)

// By hand. The fund is worth 100: a bond 70, cash 10, shares 20. At a book value of 120 they get 84, 12 and 24.
// With a redemption value, the cash hands its 2 to the bond, and the shares keep their hidden loss of 4.
func TestHeldPartsCountAtMostTheirRedemption(t *testing.T) {
	for name, c := range map[string]struct {
		book              float64
		standing          credit.Standing
		redemption        st.Optional
		counted, reserves float64
	}{
		"no redemption value":         {120, rated(credit.A), st.Optional{}, 84, -6},
		"above the book value":        {120, rated(credit.A), st.Some(90), 86, -4},
		"below the book value":        {120, rated(credit.BBB), st.Some(80), 80, -10},
		"by a comparable rating":      {120, credit.Standing{Comparable: credit.BBB}, st.Some(80), 80, -10},
		"BB: the market value":        {120, rated(credit.BB), st.Some(80), 70, -20},
		"unrated: the market value":   {120, credit.Standing{}, st.Some(80), 70, -20},
		"BB, and redeemed below it":   {120, rated(credit.BB), st.Some(60), 60, -30},
		"a fund above its book value": {90, rated(credit.A), st.Some(60), 60, 1 + 2 - 3}, // the bond's book value is 63
	} {
		bond := bondPart(70, 5)
		bond.Standing, bond.Redemption = c.standing, c.redemption
		r := st.Run(company(heldFund(c.book, 100, bond, holding(st.Cash, 10), holding(st.Shares, 20))), printed())
		millions(t, name+": the counted value", r.Parts[0].Counted(), c.counted)
		millions(t, name+": the reserves", r.Roll.ValuationReserves, c.reserves)
	}
}

// By hand: the rows count twice, so ΣR is 2·(33 + 20) = 106 against a book value of 120. The income is 10.
func TestTheCutIsSharedAndLowersTheDefaultLoss(t *testing.T) {
	stated := bondPart(30, 5)
	stated.Redemption = st.Some(33)
	p := heldFund(120, 100, stated, bondPart(20, 5))
	p.Income = st.Some(10 * million)
	r := st.Run(company(p), printed())
	millions(t, "the first part", r.Parts[0].CountedToday(), 0.6*106)
	millions(t, "the cut", r.Roll.RedemptionCut, 14)
	millions(t, "the default loss", r.Base.Loss.Default, 116*0.0022)
	millions(t, "the write-down", r.Base.WriteDowns, 14+116*0.0022)
}
