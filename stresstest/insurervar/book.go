package insurervar

import (
	"slices"
	"time"

	"anlagerisiko/stresstest"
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
	if len(c.Lines) > 0 {
		return allocation
	}
	ownFunds, interest := yearAhead(c.Book)
	if c.Capital == nil {
		c.Capital = new(ownFunds + allocation.Total.Counted - allocation.Total.Book)
	}
	if c.Target == nil {
		c.Target = new(c.Book.Company.GuaranteedRate)
	}
	c.liabilities, c.interestOwed = allocation.Total.Counted-*c.Capital, interest
	return allocation
}

// yearAhead takes the own funds and the interest on the reserves from the stress test's roll-forward,
// started at a year end so that it covers a whole year.
func yearAhead(book *stresstest.Book) (ownFunds, interest EUR) {
	c := book.Company
	c.YearEndMonth, c.YearEndDay = time.December, 31
	c.AsOf = time.Date(c.AsOf.Year(), time.December, 31, 0, 0, 0, 0, time.UTC)
	c.ReservesAsOf = c.AsOf
	r := stresstest.Run(&stresstest.Book{Company: c, Balance: book.Balance}, stresstest.Parameters{}).Roll
	return EUR(r.Opening.Total), EUR(r.ReserveInterest + r.BonusInterest + r.RfBInterest)
}
