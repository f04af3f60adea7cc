package book

import (
	"slices"

	"anlagerisiko/inputs/internal/table"
	"anlagerisiko/internal/facts"
	"anlagerisiko/internal/workbook/layout"
	"anlagerisiko/stresstest"
)

// Account says how the workbook was understood.
type Account struct {
	Facts   *facts.Facts
	Tables  []table.Summary
	Sources []stresstest.Source
	Balance []BalanceLine // what a printed balance sheet gave
}

// BalanceLine is a line of the sheet Bilanz with its amount in EUR.
type BalanceLine struct {
	Name   string
	Amount float64
}

func (r *reader) account(found *facts.Facts) Account {
	a := Account{Facts: found, Sources: r.book.Sources}
	forms := map[*layout.Sheet]*table.Form{
		layout.CompanySheet: r.company.form, layout.BalanceSheet: r.company.balance.Form,
		layout.LiquiditySheet: r.liquidity,
	}
	for _, sheet := range layout.Sheets {
		if form := forms[sheet]; form != nil {
			a.Tables = append(a.Tables, form.Summary())
		} else if list := r.lists[sheet]; list != nil && list.Len() > 0 {
			a.Tables = append(a.Tables, list.Describe(nil))
		} else if sheet == layout.PositionSheet {
			for _, list := range slices.Concat(r.tables.lists, r.tables.supplements) {
				a.Tables = append(a.Tables, list.Describe(nil))
			}
		}
	}
	a.Tables = append(a.Tables, r.funds.Summaries()...)
	if r.company.balance.Printed {
		amounts := layout.BalanceAmounts(r.book.Balance)
		for _, field := range layout.BalanceSheet.Fields {
			a.Balance = append(a.Balance, BalanceLine{field.Name, amounts[field]})
		}
	}
	return a
}
