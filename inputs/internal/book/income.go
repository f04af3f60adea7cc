package book

import (
	"math"

	"anlagerisiko/inputs/internal/security"
	"anlagerisiko/inputs/internal/table"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/workbook/layout"
	"anlagerisiko/stresstest"
)

// doubtIncome judges the fixed income as a whole, since single papers from the years of low rates do earn next to
// nothing. Where the whole is plausible, it names those that earn nothing at all and state no coupon.
func (r *positionReader) doubtIncome(records []table.Record) {
	var book, income float64
	var idle []int
	first := -1
	for i := range r.Book.Positions {
		if p := &r.Book.Positions[i]; security.IsFixedIncome(p.Class) && security.IsPaper(p.Class) && p.BookValue > 0 {
			if book, income = book+p.BookValue, income+p.AnnualIncome(); first < 0 {
				first = i
			}
			if p.AnnualIncome() == 0 && p.Class != stresstest.Convertibles && records[i].Get(layout.Coupon).Empty() {
				idle = append(idle, i)
			}
		}
	}
	if rate := r.Book.Company.GuaranteedRate; book > 0 && (income <= 0 || income/book < rate/3) {
		incomeCell(records[first]).Doubt("income_low", "", book, diag.Percent("yield", math.Round(income/book*1e4)/1e4),
			diag.Percent("rate", rate))
		return
	}
	for _, i := range idle {
		p := &r.Book.Positions[i]
		records[i].Get(layout.Income).Doubt("income_zero", p.ID, p.BookValue)
	}
}

func incomeCell(record table.Record) table.Value {
	if income := record.Get(layout.Income); !income.Empty() || !record.Has(layout.Yield) {
		return income
	}
	return record.Get(layout.Yield)
}
