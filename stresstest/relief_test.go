package stresstest_test

import (
	"testing"

	st "anlagerisiko/stresstest"
	"anlagerisiko/stresstest/credit"
)

// By hand: the shares are worth 110 million and fall by 35 %; the level is 90 %. The printed haircut of BB is 4.88 %.
func TestHedgeReliefAndStatus(t *testing.T) {
	put := st.Hedge{Position: "A", Kind: st.Put, Share: st.Some(0.5), Level: 0.9, Standing: rated(credit.BB)}
	const putRelief = 55 * 0.25 * (1 - 0.0488)
	cppi := func(h *st.Hedge) {
		h.Kind, h.Underlying, h.Interval, h.VolatilityRatio = st.CPPI, st.DAX, st.TwoDays, 2
	}
	p := dav()
	p.Credit.Haircuts = credit.Printed
	for name, c := range map[string]struct {
		change func(*st.Hedge)
		status st.HedgeStatus
		relief float64
	}{
		"put": {func(*st.Hedge) {}, st.HedgeCounts, putRelief},
		"by volume": {func(h *st.Hedge) { h.Share, h.Volume = st.Optional{}, st.Some(55*million) },
			st.HedgeCounts, putRelief},
		"to the year end":   {func(h *st.Hedge) { h.Expiry = day(2010, 12, 31) }, st.HedgeCounts, putRelief},
		"a day short":       {func(h *st.Hedge) { h.Expiry = day(2010, 12, 30) }, st.HedgeExpires, 0},
		"planned":           {func(h *st.Hedge) { h.Planned = true }, st.HedgePlanned, 0},
		"on a book value":   {func(h *st.Hedge) { h.Position = "N" }, st.HedgeNoScope, 0},
		"CPPI without rule": {cppi, st.HedgeUnproven, 0},
		"CPPI": {func(h *st.Hedge) { cppi(h); h.RulesProven = true }, st.HedgeCounts,
			55 * (0.25 - 2*0.09)},
	} {
		book, h := byHand(), put
		c.change(&h)
		book.Hedges = []st.Hedge{h}
		r := st.Run(book, p)
		if r.Protections[0].Status != c.status {
			t.Errorf("%s: status %s, want %s", name, r.Protections[0].Status, c.status)
		}
		near(t, name, r.Base.Loss.Relief, c.relief*million, 1e-6)
	}
}

// By hand: 70 % and 30 % fit; 70 % and 40 % do not.
func TestOverHedged(t *testing.T) {
	for second, want := range map[float64]int{0.3: 0, 0.4: 2} {
		book := byHand()
		book.Hedges = []st.Hedge{{Position: "A", Kind: st.Put, Share: st.Some(0.7)},
			{AllShares: true, Kind: st.Put, Share: st.Some(second)}}
		if got := st.OverHedged(book); len(got) != want {
			t.Errorf("with %v: %v", second, got)
		}
	}
}

// By hand: the shares lose 35 and a future gains 21, so of the put's 35 · 0.9512 only 14 are left to cover.
func TestReliefEndsAtTheNetLoss(t *testing.T) {
	book := company(position("A", st.Shares, 100, 100), derivative(st.EquityDerivative, -60),
		heldBond("B", 100, 100, 5))
	book.Hedges = []st.Hedge{{Position: "A", Kind: st.Put, Share: st.Some(1), Level: 1}}
	base := st.Run(book, printed()).Base
	millions(t, "the relief", base.Loss.Relief, 14)
	millions(t, "the hedge's own line", base.Reliefs[0], 14)
	millions(t, "the position's", base.Positions[0].Loss.Relief, 14)
	millions(t, "what is not used", base.UnusedRelief, 35*0.9512-14)
}

// By hand: a put on half of all shares pays 0.125 on each euro, and nothing on a fund that is short.
func TestAnIndexPutPaysOnEachLongPosition(t *testing.T) {
	book := company(
		position("A", st.Shares, 100, 100), position("P", st.Participations, 100, 100),
		fund(100, 100, holding(st.EquityFund, 60), holding(st.Cash, 40)),
		fund(100, 100, holding(st.Shares, -20), holding(st.Cash, 120)),
	)
	book.Hedges = []st.Hedge{{AllShares: true, Kind: st.Put, Share: st.Some(0.5), Level: 0.9}}
	base := st.Run(book, printed()).Base
	for i, covered := range []float64{100, 0, 60, 0} {
		millions(t, "a position's relief", base.Positions[i].Loss.Relief, covered*0.125*0.9512)
	}
	millions(t, "the relief", base.Loss.Relief, 160*0.125*0.9512)
}
