package stresstest_test

import (
	"testing"
	"time"

	st "anlagerisiko/stresstest"
	"anlagerisiko/stresstest/credit"
)

// The table in the Anlage of the DAV note.
func TestTheNotesSevenHaircuts(t *testing.T) {
	model := dav().Credit
	for rating, printed := range map[credit.Rating]float64{
		credit.AAA: 0.01, credit.AA: 0.04, credit.A: 0.22, credit.BBB: 1.05, credit.BB: 4.88, credit.B: 20.00, credit.CCC: 63.97,
	} {
		near(t, rating.String(), 100*model.Haircut(credit.Grade{Rating: rating}), printed, 0.005)
	}
}

func TestMemoryShock(t *testing.T) {
	for name, c := range map[string]struct{ before, now, want float64 }{
		"the note's example: 25 % realised":  {4000, 3000, 0.20},
		"DAX year-end closes 2001 and 2002":  {5160.10, 2892.63, 0.20},
		"DAX year-end closes 2007 and 2008":  {8067.32, 4810.20, 0.20},
		"by hand: 35 % less 10 %":            {100, 90, 0.25},
		"by hand: a rise counts as no fall ": {100, 130, 0.35},
	} {
		book := byHand()
		book.Market[st.EquityFactor] = st.MarketMove{Previous: c.before, Current: c.now}
		near(t, name, st.Run(book, dav()).Memory.Crisis.Equity, c.want, 1e-12)
	}
}

// Section 3.1 of the note: a duration of 5 loses 10 %. The bond's value with income is 160 million.
func TestDurationFiveLosesTenPerCent(t *testing.T) {
	near(t, "the share lost", st.Run(byHand(), dav()).Base.Loss.Rate/(160*million), 0.10, 1e-12)
}

// By hand, by 30E/360 with every month end as day 30.
func TestHorizon(t *testing.T) {
	for _, c := range []struct {
		asOf   time.Time
		month  time.Month
		day    int
		target time.Time
		days   float64
	}{
		{day(2025, 12, 31), 12, 31, day(2026, 12, 31), 360},
		{day(2025, 3, 31), 12, 31, day(2025, 12, 31), 270},
		{day(2025, 2, 28), 12, 31, day(2025, 12, 31), 300},
		{day(2024, 2, 28), 12, 31, day(2024, 12, 31), 302},
		{day(2025, 9, 15), 6, 30, day(2026, 6, 30), 285},
		{day(2023, 2, 28), 2, 28, day(2024, 2, 29), 360},
		{day(2024, 2, 29), 2, 29, day(2025, 2, 28), 360},
	} {
		book := byHand()
		book.Company.AsOf, book.Company.YearEndMonth, book.Company.YearEndDay = c.asOf, c.month, c.day
		roll := st.Run(book, dav()).Roll
		if !roll.Target.Equal(c.target) || roll.Horizon != c.days/360 {
			t.Errorf("from %v: %v days to %v, want %v to %v", c.asOf, roll.Horizon*360, roll.Target, c.days, c.target)
		}
	}
}

// Section 4 of the note. The margin at the year end is 37,080,000, and two thirds of it 24,720,000.
func TestOutcomeAtItsBounds(t *testing.T) {
	const gap = 7879839.54
	for surplus, want := range map[float64]st.Outcome{
		0: st.Passed, -0.01: st.SolvencyPlan, -24720000: st.SolvencyPlan, -24720000.01: st.FinancePlan,
	} {
		book := byHand()
		book.Balance.Equity += gap + surplus
		if got := st.Run(book, dav()).Base; got.Outcome != want || got.Surplus != surplus {
			t.Errorf("surplus %.2f is %s, want %.2f and %s", got.Surplus, got.Outcome, surplus, want)
		}
	}
}

// By hand from § 214 Abs. 5 VAG, with a margin of 36 million and core funds of 50 million plus equity.
func TestHybridCapitalLimits(t *testing.T) {
	for name, c := range map[string]struct{ equity, hybrid, perpetual, want float64 }{
		"within the limits":             {20, 5, 0, 5},
		"dated: a quarter of margin":    {20, 30, 0, 9},
		"dated: a third of core":        {-38, 30, 0, 4},
		"all: half of margin":           {20, 30, 15, 18},
		"all: no more than core":        {-44, 30, 30, 6},
		"nothing without positive core": {-60, 30, 30, 0},
	} {
		book := byHand()
		book.Balance.Equity, book.Balance.SubordinatedDebt, book.Company.PerpetualHybrid = c.equity*million, c.hybrid*million, c.perpetual*million
		near(t, name, st.Run(book, dav()).Roll.Opening.Hybrid, c.want*million, 1e-6)
	}
}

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
		"put":               {func(*st.Hedge) {}, st.HedgeCounts, putRelief},
		"by volume":         {func(h *st.Hedge) { h.Share, h.Volume = st.Optional{}, st.Some(55*million) }, st.HedgeCounts, putRelief},
		"to the year end":   {func(h *st.Hedge) { h.Expiry = day(2010, 12, 31) }, st.HedgeCounts, putRelief},
		"a day short":       {func(h *st.Hedge) { h.Expiry = day(2010, 12, 30) }, st.HedgeExpires, 0},
		"planned":           {func(h *st.Hedge) { h.Planned = true }, st.HedgePlanned, 0},
		"on a book value":   {func(h *st.Hedge) { h.Position = "N" }, st.HedgeNoScope, 0},
		"CPPI without rule": {cppi, st.HedgeUnproven, 0},
		"CPPI":              {func(h *st.Hedge) { cppi(h); h.RulesProven = true }, st.HedgeCounts, 55 * (0.25 - 2*0.09)},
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
		book.Hedges = []st.Hedge{{Position: "A", Kind: st.Put, Share: st.Some(0.7)}, {AllShares: true, Kind: st.Put, Share: st.Some(second)}}
		if got := st.OverHedged(book); len(got) != want {
			t.Errorf("with %v: %v", second, got)
		}
	}
}
