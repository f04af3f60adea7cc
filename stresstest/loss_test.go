package stresstest_test

import (
	"testing"

	st "anlagerisiko/stresstest"
	"anlagerisiko/stresstest/credit"
)

// Section 3.1 of the note: a duration of 5 loses 10 %. The bond's value with income is 160 million.
func TestDurationFiveLosesTenPerCent(t *testing.T) {
	near(t, "the share lost", st.Run(byHand(), dav()).Base.Loss.Rate/(160*million), 0.10, 1e-12)
}

// By hand, with the printed haircuts. After one downgrade the bond is BBB (2.5 % a year) and the note A (0.22 %).
func TestOwnScenario(t *testing.T) {
	book, p := byHand(), dav()
	book.Positions[0].Currency = "USD"
	p.Credit.Haircuts = credit.Printed
	p.Scenarios = []st.Scenario{{Shocks: st.Shocks{Equity: 0.2, Rate: 0.01, Spread: 2}, BondPrice: 0.05, Currency: 0.1,
		Downgrade: 1}}
	r, a := analyse(t, book, p)
	got := a.Own[0].Loss
	near(t, "equity", got.Equity, 22*million, 1e-6)
	near(t, "currency, on what is left", got.Currency, 8.8*million, 1e-6)
	near(t, "rate and bond price", got.Rate, 160*(0.05+0.05)*million, 1e-6)
	near(t, "spread", got.Spread, 160*2*5*0.025*million, 1e-6)
	near(t, "default", got.Default, 728*0.0022*million, 1e-6)
	near(t, "the base default loss", r.Base.Loss.Default, 728*0.0004*million, 1e-6)
}

// By hand: at duration 5, an A paper of 100 loses 10 to the rate and 7 to the spread. At 45 it loses 90 and the rest.
func TestAConvertibleAlsoFallsWithShares(t *testing.T) {
	for name, c := range map[string]struct {
		delta            st.Optional
		duration, equity float64
	}{
		"by its delta":       {st.Some(0.4), 5, 14},
		"delta 1 by default": {st.Optional{}, 5, 35},
		"what is left":       {st.Some(1), 20, 100 - 40 - 28},
		"nothing is left":    {st.Some(1), 45, 0},
	} {
		p := tradedBond("W", 100, c.duration)
		p.Class, p.Delta = st.Convertibles, c.delta
		book := company(p)
		book.Hedges = []st.Hedge{{AllShares: true, Kind: st.Put, Share: st.Some(1), Level: 1}}
		loss := st.Run(book, printed()).Base.Loss
		millions(t, name, loss.Equity, c.equity)
		millions(t, name+", under a put on shares", loss.Relief, 0)
	}
}

// By hand: half of a Nominal of 200 is secured, and Q is 0.22 %.
func TestAForwardPurchaseLosesOnItsNominal(t *testing.T) {
	p := forwardPurchase(-20, 10)
	p.Collateral = st.Some(0.5)
	r := st.Run(company(p), printed())
	millions(t, "the default loss", r.Base.Loss.Default, 0.22)
	millions(t, "the valuation reserves", r.Roll.ValuationReserves, 0)
}

// By hand: short shares of 20 and short property of 10 gain 7 and 1.
func TestNegativePartsGain(t *testing.T) {
	loss := st.Run(company(fund(100, 100, holding(st.Cash, 130), holding(st.Shares, -20), holding(st.REIT, -10))),
		printed()).Base.Loss
	millions(t, "equity", loss.Of(st.EquityLoss), -7)
	millions(t, "property", loss.Of(st.PropertyLoss), -1)
}

func TestEachCauseHasItsOwnField(t *testing.T) {
	loss := st.Loss{Equity: 1, Property: 2, Rate: 3, Spread: 4, Default: 5, Currency: 6, Relief: 7}
	loss.Add(loss)
	for i, cause := range append(st.Causes(), st.CurrencyLoss) {
		near(t, string(cause), loss.Of(cause), 2*float64(i+1), 0)
	}
	near(t, "the total", loss.Total(), 2*(21-7), 0)
}

// By hand, for A papers at book value: a year of duration costs 2 % and 1.4 %, and default 0.22 %.
func TestWhatAPartWouldSellFor(t *testing.T) {
	with := func(p st.Position, change func(*st.Position)) st.Position { change(&p); return p }
	bond := heldBond("B", 100, 90, 10)
	for name, c := range map[string]struct {
		position st.Position
		proceeds float64
	}{
		"rate and spread": {bond, 90 * 0.66},
		"half secured":    {with(bond, func(p *st.Position) { p.Collateral = st.Some(0.5) }), 90 * 0.73},
		"default costs more": {with(bond,
			func(p *st.Position) { p.Standing, p.Duration = rated(credit.CCC), st.Some(1) }), 90 - 63.97},
		"not below zero":         {with(bond, func(p *st.Position) { p.Standing = rated(credit.D) }), 0},
		"no duration":            {with(bond, func(p *st.Position) { p.Duration = st.Optional{} }), 90 - 0.22},
		"no market value":        {with(bond, func(p *st.Position) { p.MarketValue = st.Optional{} }), 66},
		"a Vorkauf":              {forwardPurchase(-20, 10), -20 - 180*0.34},
		"a Vorkauf loses all":    {forwardPurchase(-20, 60), -200},
		"a gain that meets none": {derivative(st.RateDerivative, -100), 16},
		"shares":                 {position("A", st.Shares, 50, 100), 65},
	} {
		r := st.Run(company(c.position), printed())
		millions(t, name, r.Parts[0].Proceeds(&r.Base.Crisis), c.proceeds)
	}
}
