package stresstest_test

import (
	"testing"

	st "anlagerisiko/stresstest"
)

// By hand, from the positions as listed.
func TestExposureByRisk(t *testing.T) {
	shares, convertible := position("A", st.Shares, 50, 100), tradedBond("W", 50, 4)
	shares.Currency, convertible.Class, convertible.Delta = "USD", st.Convertibles, st.Some(0.4)
	expiring, swap := derivative(st.EquityDerivative, -30), derivative(st.RateDerivative, 10)
	expiring.Maturity, swap.Duration = day(2026, 3, 20), st.Some(-5)
	dollars, euros := derivative(st.CurrencyDerivative, -60), derivative(st.CurrencyDerivative, 60)
	dollars.Currency, dollars.MarketValue, euros.Currency, euros.MarketValue = "USD", st.Some(-60*million), "EUR",
		st.Some(60*million)
	_, a := analyse(t, company(
		shares, convertible, expiring, swap, dollars, euros, derivative(st.EquityDerivative, 15),
		derivative(st.CreditDerivative, 70),
		heldBond("B", 100, 90, 5), forwardPurchase(0, 5), position("V", st.UnitLinked, 100, 100),
	), printed())
	e := a.Exposures
	for name, c := range map[string]struct{ got, want st.Exposure }{
		"equity":       {e.Equity, st.Exposure{Physical: 120, Long: 15, Short: -30, Expiring: -30}},
		"rate":         {e.Rate, st.Exposure{Physical: 50, Short: -10}},
		"a rate point": {e.RatePoint, st.Exposure{Physical: 2, Short: -0.5}},
		"currency":     {e.Currency, st.Exposure{Physical: 100, Short: -60}},
		"the dollar":   {e.Currencies["USD"], st.Exposure{Physical: 100, Short: -60}},
		"not stressed": {e.Unstressed, st.Exposure{Long: 70}},
	} {
		millions(t, name+", physical", c.got.Physical, c.want.Physical)
		millions(t, name+", long", c.got.Long, c.want.Long)
		millions(t, name+", short", c.got.Short, c.want.Short)
		millions(t, name+", expiring", c.got.Expiring, c.want.Expiring)
	}
	millions(t, "net equity", e.Equity.Net(), 105)
	millions(t, "all assets", e.Assets, 240)
	millions(t, "at book value", e.AtBook, 90)
	millions(t, "promised", e.Promised, 200)
}

// By hand: a point of rates costs the bonds 100 · 4 % and 50 · 10 %.
func TestPhysicalExposuresAddUp(t *testing.T) {
	_, a := analyse(t, company(
		position("A", st.Shares, 30, 30), position("B", st.Shares, 20, 20), position("I", st.RealEstate, 7, 7),
		position("J", st.RealEstate, 8, 8),
		tradedBond("U", 100, 4), tradedBond("V", 50, 10),
	), printed())
	millions(t, "equity", a.Exposures.Equity.Physical, 50)
	millions(t, "property", a.Exposures.Property.Physical, 15)
	millions(t, "rate", a.Exposures.Rate.Physical, 150)
	millions(t, "a rate point", a.Exposures.RatePoint.Physical, 9)
}
