package stresstest_test

import (
	"testing"

	st "anlagerisiko/stresstest"
	"anlagerisiko/stresstest/credit"
)

// baseGap is the shortfall of the case by-hand.
const baseGap = 7879839.54

var plannedPut = st.Hedge{AllShares: true, Kind: st.Put, Share: st.Some(0.5), Level: 0.9, Standing: rated(credit.A), Planned: true}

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
		"into bonds": {[]st.Measure{{Kind: st.Reallocation, Position: "A", Target: "U", Amount: st.Some(55 * million)}}, func(b *st.Book) {
			sold(b)
			u := &b.Positions[2]
			u.BookValue, u.MarketValue, u.Income = 205*million, st.Some(195*million), st.Some(6*million*195/140)
		}},
		"reclassified, with a write-down": {[]st.Measure{{Kind: st.Reclassification, Position: "U"}}, func(b *st.Book) {
			u := &b.Positions[2]
			u.Accounting, u.BookValue, u.Income = st.FixedAssets, 140*million, st.Some(6*million)
			b.Balance.Equity -= 10 * million
		}},
		"hedged":                         {[]st.Measure{{Kind: st.Hedging}}, hedged},
		"hedged twice counts once":       {[]st.Measure{{Kind: st.Hedging}, {Kind: st.Hedging}}, hedged},
		"sold and hedged, not both":      {[]st.Measure{sell, {Kind: st.Hedging}}, func(b *st.Book) { intoCash(b); hedged(b) }},
		"hybrid capital over its limit":  {[]st.Measure{{Kind: st.HybridCapital, Amount: st.Some(6 * million)}, {Kind: st.HybridCapital, Amount: st.Some(6 * million)}}, func(b *st.Book) { b.Balance.SubordinatedDebt = 12 * million }},
		"a contribution":                 {[]st.Measure{{Kind: st.ShareholderFunds, Amount: st.Some(3 * million)}}, func(b *st.Book) { b.Balance.Equity += 3 * million }},
		"free RfB is in the Ist already": {[]st.Measure{{Kind: st.UseOfRfB, Amount: st.Some(9 * million)}}, func(*st.Book) {}},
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

// By the method, these four have no effect to show.
func TestMeasuresThatAreNotQuantified(t *testing.T) {
	book := byHand()
	book.Measures = []st.Measure{
		{Kind: st.EmployerFunds, Amount: st.Some(million), Done: true}, {Kind: st.BenefitCut}, {Kind: st.Reinsurance}, {Kind: st.Hedging},
	}
	_, a := analyse(t, book, dav())
	for i, effect := range append(a.Plan.Alone, a.Plan.Together) {
		if effect != (st.Effect{}) {
			t.Errorf("effect %d is %v", i, effect)
		}
	}
}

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
	if _, a = analyse(t, poor, dav()); a.EquityLimit.Shock.Given || a.RateLimit.Shock.Given || a.BaseRemedy.SharesCut.Given {
		t.Errorf("a gap above the whole equity loss has a limit or a sale: %+v", a)
	}
}

// By hand, with the printed haircuts. After one downgrade the bond is BBB (2.5 % a year) and the note A (0.22 %).
func TestOwnScenario(t *testing.T) {
	book, p := byHand(), dav()
	book.Positions[0].Currency = "USD"
	p.Credit.Haircuts = credit.Printed
	p.Scenarios = []st.Scenario{{Shocks: st.Shocks{Equity: 0.2, Rate: 0.01, Spread: 2}, BondPrice: 0.05, Currency: 0.1, Downgrade: 1}}
	r, a := analyse(t, book, p)
	got := a.Own[0].Loss
	near(t, "equity", got.Equity, 22*million, 1e-6)
	near(t, "currency, on what is left", got.Currency, 8.8*million, 1e-6)
	near(t, "rate and bond price", got.Rate, 160*(0.05+0.05)*million, 1e-6)
	near(t, "spread", got.Spread, 160*2*5*0.025*million, 1e-6)
	near(t, "default", got.Default, 728*0.0022*million, 1e-6)
	near(t, "the base default loss", r.Base.Loss.Default, 728*0.0004*million, 1e-6)
}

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
	near(t, "the advantage", a.HeldFunds[0].Advantage.Value, held.Base.Surplus-st.Run(book(st.No), dav()).Base.Surplus, 0.011)
}

// By hand: an A bond of duration 30 is capped at 23 years, which saves 7 × 1.4 % of 160 million
// as long as the rate loss leaves room.
func TestCapRelief(t *testing.T) {
	book, p := byHand(), dav()
	book.Positions[2].SpreadDuration = st.Some(30)
	_, a := analyse(t, book, p)
	near(t, "the relief", a.CapRelief, 7*0.014*160*million, 1e-6)
}

// By hand: sold, the AA note of 758 million and duration 10 loses 20 % to the rate and 11 % to the spread.
func TestLiquidityStressesWhatIsHeldAtBookValue(t *testing.T) {
	book := byHand()
	book.Positions[3].Duration = st.Some(10)
	_, a := analyse(t, book, dav())
	tiers := a.Liquidity.Tiers
	near(t, "within days", tiers[st.WithinDays].Stressed, (110*0.65+160*0.83)*million, 1e-6)
	near(t, "within months", tiers[st.WithinMonths].Stressed, 758*0.69*million, 1e-6)
	near(t, "illiquid", tiers[st.Illiquid].Stressed, 62*0.9*million, 1e-6)
}

// By hand: three lots of one issuer are one debtor, whose 30 % PD makes the 95 % loss total. Mortgages
// without an issuer are a pool, which loses the formula's haircut.
func TestConcentrationGroupsByIssuer(t *testing.T) {
	book := byHand()
	book.Positions = nil
	for _, issuer := range []string{"Muster Bank", "MUSTER  BANK", "muster bank"} {
		p := position(issuer, st.PromissoryNotes, 10, 10)
		p.Issuer, p.Standing = issuer, rated(credit.CCC)
		book.Positions = append(book.Positions, p)
	}
	_, a := analyse(t, book, dav())
	if c := a.Concentration; c.Debtors != 1 || c.Loss != 30*million {
		t.Errorf("got %+v", c)
	}
	book.Positions = []st.Position{position("H", st.Mortgages, 100, 100)}
	_, a = analyse(t, book, dav())
	near(t, "the pool's loss", a.Concentration.Loss, a.Concentration.Formula, 0.01*a.Concentration.Formula)
}
