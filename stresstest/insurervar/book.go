package insurervar

import (
	"slices"
	"time"

	"anlagerisiko/stresstest"
	"anlagerisiko/stresstest/internal/ownmix"
	"anlagerisiko/stresstest/portfolio"
)

// takeBook puts the workbook's values into the model. Weights are shares of the counted value.
//
// A model without lines describes the workbook's own company. Its capital is the Eigenmittel A with the
// valuation reserves; the rest of its investments belongs to the policyholders, and the year's interest
// on the technical reserves takes the place of the underwriting loss in equation 21.
func (c *company) takeBook() *portfolio.Allocation {
	c.Assets = slices.Clone(c.Assets)
	allocation := portfolio.Allocate(c.Book, c.Portfolio())
	for i, held := range allocation.Assets {
		a := &c.Assets[i]
		a.Weight = float64(held.Counted / allocation.Total.Counted)
		a.Mean = allocation.Yield(i, &a.Asset).Or(a.Mean)
	}
	plain := c.Portfolio()
	c.terms = ownmix.New(allocation, plain, allocation.Total.Counted, c.SellHeld)
	for i := range plain {
		c.Assets[i].Asset = plain[i]
	}
	if len(c.Lines) > 0 {
		return allocation
	}
	if c.Capital == nil {
		c.Capital = new(ownFunds(c.Book) + allocation.Total.Counted - allocation.Total.Book)
	}
	if c.Target == nil {
		c.Target = new(c.Book.Company.GuaranteedRate)
	}
	year := wholeYear(c.Book)
	c.liabilities, c.interestOwed = allocation.Total.Counted-*c.Capital,
		EUR(year.ReserveInterest+year.BonusInterest+year.RfBInterest)
	return allocation
}

// ownFunds is the Eigenmittel A at the Stichtag.
func ownFunds(book *stresstest.Book) EUR {
	if book.Method.First() {
		return ownFundsByMethod1(book)
	}
	bare := &stresstest.Book{Method: book.Method, Company: book.Company, Balance: book.Balance}
	return EUR(stresstest.Run(bare, stresstest.Parameters{}).Covers().Today.OwnFunds)
}

// wholeYear is the stress test's roll-forward of the liabilities, started at a year end so that it covers a whole year.
func wholeYear(book *stresstest.Book) stresstest.RollForward {
	c := book.Company
	c.YearEndMonth, c.YearEndDay = time.December, 31
	c.AsOf = time.Date(c.AsOf.Year(), time.December, 31, 0, 0, 0, 0, time.UTC)
	c.ReservesAsOf = c.AsOf
	bare := &stresstest.Book{Method: book.Method, Company: c, Balance: book.Balance}
	return stresstest.Run(bare, stresstest.Parameters{}).Roll
}
