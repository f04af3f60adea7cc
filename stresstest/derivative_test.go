package stresstest_test

import (
	"fmt"
	"testing"
	"time"

	st "anlagerisiko/stresstest"
)

// By hand: beside shares of 1,000, a derivative on 100 of them moves by 35. The year ends on 31 December 2026.
func TestWhatADerivativeLosesOrGains(t *testing.T) {
	type p = st.Position
	early := day(2026, 12, 30)
	for name, c := range map[string]struct {
		exposure float64
		change   func(*p)
		loss     float64
	}{
		"long":                    {100, func(*p) {}, 35},
		"long, ending early":      {100, func(d *p) { d.Maturity = early }, 35},
		"short":                   {-100, func(*p) {}, -35},
		"short to the year end":   {-100, func(d *p) { d.Maturity = day(2026, 12, 31) }, -35},
		"short, ending early":     {-100, func(d *p) { d.Maturity = early }, 0},
		"short, rolled":           {-100, func(d *p) { d.Maturity, d.Rolling = early, true }, -35},
		"a bought option":         {-100, func(d *p) { d.Option, d.MarketValue = true, st.Some(3*million) }, -35},
		"a written call":          {-100, func(d *p) { d.Option, d.MarketValue = true, st.Some(-3*million) }, -3},
		"a written put":           {100, func(d *p) { d.Option, d.MarketValue = true, st.Some(-3*million) }, 35},
		"a future under water":    {-100, func(d *p) { d.MarketValue = st.Some(-3 * million) }, -35},
		"on rates: 100 · 8 · 2 %": {100, func(d *p) { d.Follows = st.RateDerivative }, 16},
		"on rates, no duration":   {100, func(d *p) { d.Follows, d.Duration = st.RateDerivative, st.Optional{} }, 0},
		"on credit":               {100, func(d *p) { d.Follows = st.CreditDerivative }, 0},
		"on a currency":           {100, func(d *p) { d.Follows, d.Currency = st.CurrencyDerivative, "USD" }, 0},
		"ending early, in a fund": {0, func(d *p) {
			short := derivativePart(st.EquityDerivative, 0, -100)
			short.Maturity = early
			*d = fund(200, 200, holding(st.Shares, 200), short)
		}, -35},
	} {
		d := derivative(st.EquityDerivative, c.exposure)
		c.change(&d)
		base := st.Run(company(position("A", st.Shares, 1000, 1000), d), printed()).Base
		millions(t, name, base.Derivatives.Total(), c.loss)
		millions(t, name+", in the position", base.Positions[1].Loss.Total()-0.35*d.BookValue, c.loss)
	}
}

// By hand. The fund's shares and long future lose 35 + 7, so its short futures gain 42 of their 70. The
// company then still loses the 14 of its own shares, which is what its own future gains of 35.
func TestGainsOnlyOffsetLossesOnTheSameRisk(t *testing.T) {
	r := st.Run(company(
		fund(100, 100, holding(st.Shares, 100), derivativePart(st.EquityDerivative, 0, 20),
			derivativePart(st.EquityDerivative, 0, -150), derivativePart(st.EquityDerivative, 0, -50)),
		position("A", st.Shares, 40, 40), derivative(st.EquityDerivative, -100), position("I", st.RealEstate, 100, 100),
	), printed())
	millions(t, "the equity loss", r.Base.Loss.Equity, 0)
	millions(t, "the property loss", r.Base.Loss.Property, 10)
	millions(t, "the larger short future", r.Parts[2].Loss(&r.Base.Crisis).Equity, -31.5)
	millions(t, "the company's future", r.Base.Positions[2].Loss.Equity, -14)
	millions(t, "the net loss", r.Base.Derivatives.Equity, 7-42-14)
	millions(t, "the gains", r.Base.Gains.Equity, 56)
	millions(t, "the unused gains", r.Base.UnusedGains.Equity, 28+21)
}

// By hand: a short Bund future would gain 16. Bonds at market value of 50 lose 5, and those at book value nothing.
func TestAShortBondFutureEarnsNothingAgainstBookValues(t *testing.T) {
	future := derivative(st.RateDerivative, -100)
	millions(t, "against book values", st.Run(company(heldBond("B", 500, 500, 5), future),
		printed()).Base.Derivatives.Rate, 0)
	millions(t, "against market values", st.Run(company(tradedBond("B", 50, 5), future),
		printed()).Base.Derivatives.Rate, -5)
	millions(t, "against a gain", st.Run(company(tradedBond("B", 50, -5), future), printed()).Base.Loss.Rate, -5)
}

// By hand: dollar cash of 100 and a forward sale of 60 leave 40 to fall by a tenth.
func TestCurrenciesAreNetOfForwards(t *testing.T) {
	cash, forward := position("K", st.Cash, 100, 100), derivative(st.CurrencyDerivative, -60)
	cash.Currency, forward.Currency, forward.MarketValue = "USD", "USD", st.Some(2*million)
	millions(t, "the loss", currencyLoss(t, company(cash, forward)), 4)
	forward.Currency = ""
	millions(t, "with no currency named", currencyLoss(t, company(cash, forward)), 4)
	forward.Maturity = day(2026, 3, 31)
	millions(t, "once the forward has ended", currencyLoss(t, company(cash, forward)), 10)
}

// The Stichtag is the end of 2025. By hand: shares of 100 lose 35, and a short future of 100 gains as much.
func TestAGainNeedsADate(t *testing.T) {
	var undated time.Time
	expired, today, march, yearEnd := day(2025, 12, 30), day(2025, 12, 31), day(2026, 3, 20), day(2026, 12, 31)
	for _, c := range []struct {
		inFund, rolled bool
		ends           time.Time
		loss           float64
	}{
		{false, false, undated, 35}, {false, false, march, 35}, {false, false, yearEnd, 0},
		{false, true, undated, 0}, {false, true, today, 0}, {false, true, expired, 35},
		{true, true, march, 0}, {true, false, march, 35}, {true, false, yearEnd, 0}, {true, false, undated, 0},
	} {
		future, part := derivative(st.EquityDerivative, -100), derivativePart(st.EquityDerivative, 0, -1)
		future.Maturity, future.Rolling, part.Maturity, part.NotRolled = c.ends, c.rolled, c.ends, !c.rolled
		book := company3(position("A", st.Shares, 100, 100), future)
		if c.inFund {
			book = company3(fund(100, 100, holding(st.Shares, 1), part))
		}
		millions(t, fmt.Sprintf("the loss of %+v", c), st.Run(book, dav()).Base.Loss.Equity, c.loss)
	}
}
