package alm

import "anlagerisiko/stresstest"

// Mapping says how method 1 fits a workbook's investments into the two asset classes of the paper's company.
// Method 2 has Own in its place.
type Mapping struct {
	Book *stresstest.Book
	// Equity and Property become the equities, which stand for all the riskier investments (the paper, 2.2).
	Equity, Property Investment
	// FixedIncome and Cash become the bonds, however they are carried in the company's own books.
	FixedIncome, Cash Investment
}

// Map sorts a workbook's positions, after look-through, by the risk that the stress test gives them.
func Map(book *stresstest.Book) *Mapping {
	m := &Mapping{Book: book}
	classes := map[stresstest.Risk]*Investment{
		stresstest.EquityRisk: &m.Equity, stresstest.PropertyRisk: &m.Property,
		stresstest.RateRisk: &m.FixedIncome, stresstest.DefaultRisk: &m.FixedIncome, stresstest.NoRisk: &m.Cash,
	}
	for _, part := range stresstest.Split(book) {
		if class := classes[part.Risk]; class != nil {
			*class = class.plus(Investment{part.BookValue, part.MarketValue})
		}
	}
	return m
}

// Opening is the workbook's balance sheet in the model's form. The planned dividend is its Bilanzgewinn. All that
// the model has no line for is netted in Other: unit-linked business, hybrid capital, other assets and liabilities.
func (m *Mapping) Opening(totalRate float64) Opening {
	b, dividend := &m.Book.Balance, m.Book.Company.PlannedDividend
	equities, bonds := m.Equity.plus(m.Property), m.FixedIncome.plus(m.Cash)
	o := Opening{
		BalanceSheet: BalanceSheet{
			Equities: equities.BookValue, Bonds: bonds.BookValue,
			Capital: b.Equity - dividend, Profit: dividend, ActuarialReserve: b.ActuarialReserve,
			DeclaredBonus:     b.TiedRfB,
			TerminalBonusFund: b.TerminalBonusFund, FreeRfB: b.FreeRfB, AccumulatedBonus: b.AccumulatedBonus,
		},
		EquityReserveRatio: equities.reserveRatio(), BondReserveRatio: bonds.reserveRatio(), TotalRate: totalRate,
	}
	o.Other = o.Liabilities() - o.Assets()
	return o
}
