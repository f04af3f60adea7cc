package check

import (
	"fmt"
	"testing"

	"anlagerisiko/internal/facts"
	"anlagerisiko/internal/files/record"
	st "anlagerisiko/stresstest"
)

func TestAFundsFileIsItsOwn(t *testing.T) {
	for _, each := range []struct {
		id, isin, stated string
		want             record.CheckState
	}{
		{"F", "XX0000000011", "XX0000000011", record.Held},
		{"F", "XX0000000011", "XX0000000029", record.NotHeld},
		{"ISIN/XX0000000011", "", "xx0000000029", record.NotHeld},
		{"47", "", "0047", record.Held},
		{"47", "", "48", record.NotHeld}, // the company's other fund
		{"47", "XX0000000011", "Depot 9", record.NotPossible},
		{"47", "", "XX0000000029", record.NotPossible},
		{"47", "", "", record.NotPossible},
	} {
		c := newCompany()
		c.buyFund("48", st.Cash)
		c.buyFund(each.id, st.Cash).ISIN = each.isin
		c.facts.Funds = []facts.Fund{{ID: each.id, ISIN: each.stated}}
		if got := c.run().named("funds_own_file"); got.State != each.want {
			t.Errorf("%+v: got %+v", each, got)
		} else if got.State == record.NotHeld {
			c.log.Warnings = nil
			c.says(t, each.stated, "100,000,000.00", "share class")
		}
	}
}

func TestAFundsContentsAddUp(t *testing.T) {
	twoLots := func(c *company, fund facts.Fund) {
		c.buyFund("F", st.Cash)
		c.buyFund("F", st.Cash).MarketValue = st.Some(110 * million)
		c.facts.Funds = []facts.Fund{fund}
	}
	tryThresholds(t, "funds_add_up",
		threshold{"above_net_assets", 200.1, 199.9, 10.1, func(c *company, x float64) {
			twoLots(c, facts.Fund{ID: "F", NetAssets: x * million})
		}},
		threshold{"above_fund_rows", 200.1, 199.9, 10.1, func(c *company, x float64) {
			twoLots(c, facts.Fund{ID: "F", RowsValue: x * million})
		}})
}

func TestBookShares(t *testing.T) {
	earlier := func(c *company) {
		c.earlierRun().HeldFunds = []record.HeldFund{{ID: "F", BookValue: 100, HeldBook: 64}}
	}
	tryThresholds(t, "book_shares",
		threshold{"no_book_share", 0, 1, 30, func(c *company, x float64) {
			c.buyFund("F", []st.Class{st.Cash, st.RealEstate}[int(x)])
		}},
		threshold{"no_book_share", 0, 1, 30, func(c *company, x float64) {
			c.buyFund("F", st.Shares).Hold = []st.Answer{st.No, st.Yes}[int(x)]
		}},
		threshold{"no_book_share", 0, 1, 12, func(c *company, x float64) {
			future := &c.buyFund("F", st.Derivatives).Holdings[1]
			future.Exposure, future.HasExposure = -12, true
			future.Follows = []st.DerivativeRisk{st.RateDerivative, st.EquityDerivative}[int(x)]
		}},
		threshold{"no_book_share_since", 0, 1, 30, func(c *company, x float64) {
			c.buyFund("F", st.Shares).BookShare = st.Optional{Value: 0.64, Given: x == 0}
			earlier(c)
		}},
		threshold{"book_share_high", 0.8, 0.81, 11, func(c *company, x float64) {
			c.buyFund("F", st.Shares).BookShare = st.Some(x)
		}},
		threshold{"book_share_raised", 6.1, 5.9, 6, func(c *company, x float64) {
			c.buyFund("F", st.Shares).BookShare = st.Some(0.7)
			c.surplus(x)
			earlier(c)
		}})

	c := newCompany()
	c.buyFund("F", st.Shares)
	c.says(t, "70 % today")
	c.log.Warnings = nil
	earlier(c)
	c.says(t, "it was 64 %")
}

func TestEachFundIsToldItsOwnShare(t *testing.T) {
	for funds, warnings := range map[int]int{2: 2, mostApart + 5: mostApart} {
		c := newCompany()
		for i := range funds {
			c.buyFund(fmt.Sprint("F", i), st.Shares)
		}
		if got := c.run().named("book_shares"); len(c.log.Warnings) != warnings ||
			got.Touches != euro(float64(funds)*30*million) {
			t.Errorf("%d funds give %d warnings about %v", funds, len(c.log.Warnings), got.Touches)
		}
	}
}
