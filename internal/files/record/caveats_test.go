package record

import (
	"testing"

	"github.com/google/go-cmp/cmp"

	st "anlagerisiko/stresstest"
	"anlagerisiko/stresstest/credit"
)

// company is a result that has no caveat: a rated bond of 1,000, a surplus of 50, and materiality from 2 %, or 20.
type company struct {
	st.Result
	st.Analysis
}

func plainCompany() *company {
	c := &company{}
	c.Book = &st.Book{Method: st.Method2}
	c.Parameters.Thresholds = st.Thresholds{Material: 0.02, Sector: 0.5, NonEuropean: 0.5, Currency: 0.5}
	c.Base.Surplus = 50
	c.add(st.DefaultRisk, 1000, st.Security{Class: st.Bonds})
	return c
}

// add adds a part whose book value and market value are the same.
func (c *company) add(risk st.Risk, value float64, s st.Security) *st.Part {
	c.Parts = append(c.Parts, st.Part{Risk: risk, Security: &s, BookValue: value, MarketValue: value})
	return &c.Parts[len(c.Parts)-1]
}

// addUnrated takes the value out of the first bond, so that the book value stays 1,000.
func (c *company) addUnrated(value, collateral float64) {
	c.Parts[0].BookValue -= value
	paper := c.add(st.DefaultRisk, value, st.Security{Class: st.Bonds, Collateral: st.Some(collateral)})
	paper.Grade.Basis = credit.ByAssumption
}

func (c *company) simulate(debtors int, loss, formula float64) {
	c.Concentration = st.Concentration{Quantile: credit.Quantile{Loss: loss}, Formula: formula, Debtors: debtors}
}

// The expected values are worked out by hand from plainCompany.
func TestCaveats(t *testing.T) {
	named := func(loss float64) st.LargeDebtor { return st.LargeDebtor{Named: true, Loss: loss} }
	for _, tc := range []struct {
		name   string
		change func(*company)
		want   []Caveat
	}{
		{"nothing", func(*company) {}, nil},
		{"a debtor costs just the surplus", func(c *company) { c.LargeDebtors = []st.LargeDebtor{named(50)} }, nil},
		{"the first debtor with a name counts", func(c *company) {
			c.LargeDebtors = []st.LargeDebtor{{Loss: 90}, named(60), named(55)}
		}, []Caveat{{DebtorCaveat, 60}}},
		{"without a surplus any loss counts", func(c *company) {
			c.Base.Surplus, c.LargeDebtors = -10, []st.LargeDebtor{named(1)}
		}, []Caveat{{DebtorCaveat, 1}}},
		{"without a surplus no loss is no caveat", func(c *company) { c.Base.Surplus = -10 }, nil},
		{"the simulation costs 80 − 30, just the surplus", func(c *company) { c.simulate(3, 80, 30) }, nil},
		{"it costs 81 − 30", func(c *company) { c.simulate(3, 81, 30) }, []Caveat{{ConcentrationCaveat, 51}}},
		{"it had no debtor", func(c *company) { c.simulate(0, 81, 30) }, nil},
		{"an own scenario ends at 0", func(c *company) { c.Own = []st.ScenarioResult{{Surplus: 0}} }, nil},
		{"the worst own scenario counts", func(c *company) {
			c.Own = []st.ScenarioResult{{Surplus: -3}, {Surplus: -7}, {Surplus: 9}}
		}, []Caveat{{OwnScenarioCaveat, 7}}},
		{"no market value under method 1", func(c *company) {
			c.Book.Method, c.HiddenLosses.WithoutMarketValue = st.Method1, 20
		}, []Caveat{{UnvaluedCaveat, 20}}},
		{"no market value under method 2", func(c *company) { c.HiddenLosses.WithoutMarketValue = 20 }, nil},
		{"80 unrated, a quarter unsecured", func(c *company) { c.addUnrated(80, 0.75) },
			[]Caveat{{NoRatingCaveat, 20}}},
		{"76 unrated, a quarter unsecured", func(c *company) { c.addUnrated(76, 0.75) }, nil},
		{"what is left out does not raise the threshold", func(c *company) {
			c.addUnrated(20, 0)
			c.add(st.LeftOut, 5000, st.Security{Class: st.UnitLinked})
		}, []Caveat{{NoRatingCaveat, 20}}},
		{"a threshold of 0 makes nothing material", func(c *company) { c.Parameters.Thresholds.Material = 0 }, nil},
		{"30 in one sector, of 1,030", func(c *company) {
			c.add(st.EquityRisk, 30, st.Security{Class: st.Shares, Sector: "Banken"})
		}, []Caveat{{"sector_share", 30}}},
		{"20 in one sector, of 1,020", func(c *company) {
			c.add(st.EquityRisk, 20, st.Security{Class: st.Shares, Sector: "Banken"})
		}, nil},
	} {
		c := plainCompany()
		tc.change(c)
		if diff := cmp.Diff(tc.want, Caveats(&c.Result, &c.Analysis, false)); diff != "" {
			t.Errorf("%s:\n%s", tc.name, diff)
		}
	}
	c := plainCompany()
	if diff := cmp.Diff([]Caveat{{MissedTargetCaveat, 0}}, Caveats(&c.Result, &c.Analysis, true)); diff != "" {
		t.Errorf("a missed target:\n%s", diff)
	}
}

// The expected values are worked out by hand.
func TestCircumstances(t *testing.T) {
	c := plainCompany()
	c.add(st.EquityRisk, 30, st.Security{Class: st.Shares, Sector: "Banken", Country: "US", Currency: "USD"})
	c.add(st.EquityRisk, 20, st.Security{Class: st.Shares, Sector: "BANKEN", Country: "CY"})
	c.add(st.EquityRisk, 40, st.Security{Class: st.Shares, Sector: "Chemie", Country: "JP"})
	c.add(st.EquityRisk, 10, st.Security{Class: st.EquityFund, Country: "LU"})
	c.add(st.RateRisk, 60, st.Security{Class: st.Bonds})
	c.add(st.DefaultRisk, 40, st.Security{Class: st.Bonds, Currency: "GBP"})
	c.Exposures.Currencies = map[string]st.Exposure{
		"USD": {Physical: 30}, "GBP": {Physical: 40, Short: -60}, "": {Short: -5},
	}
	want := []Circumstance{
		{OneSector, map[string]float64{"Banken": 50, "Chemie": 40}, 10, 50, 100, 0.5},
		{OutsideEurope, map[string]float64{"US": 30, "JP": 40}, 10, 70, 100, 0.5},
		// 30 long and 20 short, less 5 of forwards; of 100 in equities, 60 at market value and 40 in pounds
		{ForeignCurrency, map[string]float64{"USD": 30, "GBP": -20, "XXX": -5}, 10, 45, 200, 0.5},
	}
	got := Circumstances(&c.Result, &c.Analysis)
	if diff := cmp.Diff(want, got); diff != "" {
		t.Fatal(diff)
	}
	for i, state := range [][2]bool{{false, true}, {true, false}, {false, false}} {
		if exceeded, open := got[i].Exceeded(), got[i].Open(); exceeded != state[0] || open != state[1] {
			t.Errorf("%s: exceeded %v and open %v, want %v", got[i].Kind, exceeded, open, state)
		}
	}
}
