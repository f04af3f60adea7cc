package book

import (
	"errors"
	"fmt"
	"slices"

	"anlagerisiko/inputs/internal/table"
	"anlagerisiko/internal/workbook/layout"
	"anlagerisiko/stresstest"
)

var errNegative = errors.New("is negative, which only Kasse may be; correct the value or the class")

// readPosition also tells whether the row can go into the sum of the book values.
func (r *reader) readPosition(record table.Record, accrued bool) (p stresstest.Position, sound bool) {
	if id := record.Get(layout.ID); id.RequireText("give each position one, such as its ISIN or a number") {
		p.ID = id.Text()
	}
	p.Security = r.readSecurity(record, layout.Duration).Security
	mayBeNegative := p.Class == stresstest.Cash || p.Class == ""
	if linked, _ := table.Choose(record.Get(layout.UnitLinkedFlag), layout.UnitLinkedFlags); linked {
		p.Class, p.Derivative = stresstest.UnitLinked, false
	}
	readCountry(record, &p.Security)
	p.Accounting, _ = table.Choose(record.Get(layout.Accounting), layout.Treatments)
	p.Hold, _ = table.Choose(record.Get(layout.Hold), layout.Answers)
	p.Income, p.Yield = record.Get(layout.Income).Number(), record.Get(layout.Yield).Number()

	bookCell, marketCell := record.Get(layout.BookValue), record.Get(layout.MarketValue)
	bookCell.RequireText("enter the book value, or 0")
	book := bookCell.Number()
	p.BookValue, p.MarketValue = book.Value, marketCell.Number()
	if accrued && p.MarketValue.Given {
		p.MarketValue.Value -= record.Get(layout.AccruedInterest).Number().Value
	}
	if !mayBeNegative {
		if p.BookValue < 0 {
			bookCell.Reject(errNegative)
		}
		if p.MarketValue.Value < 0 {
			marketCell.Reject(errNegative)
		}
	}
	return p, book.Given && p.Class != ""
}

// risks lists the ways in which the parts of a position are stressed.
func risks(p *stresstest.Position) []stresstest.Risk {
	if len(p.Holdings) == 0 {
		return []stresstest.Risk{p.RiskOf(p.Class)}
	}
	var all []stresstest.Risk
	for i := range p.Holdings {
		if risk := p.RiskOf(p.Holdings[i].Class); p.Holdings[i].Class != "" && !slices.Contains(all, risk) {
			all = append(all, risk)
		}
	}
	return all
}

// requireForRisks asks for what the position's stress needs, once its holdings are known.
func (r *reader) requireForRisks(record table.Record, p *stresstest.Position, funds funds) {
	fund := funds.byID[p.ID]
	switch {
	case p.Class == "", fund != nil && fund.faulty, fund == nil && funds.lost:
		return
	case p.Class == stresstest.MixedFund && fund == nil:
		cell := record.Get(layout.Class)
		if cell.Empty() {
			cell = record.Get(layout.CIC)
		}
		cell.FailText(fmt.Sprintf("the Mischfonds %s has no look-through; list its parts in Fondsdurchschau, name a Durchschaudatei, "+
			"or enter it as Alternative Anlagen", table.Quote(p.ID)))
		return
	case p.Class == stresstest.Bonds && p.Accounting == "":
		record.Get(layout.Accounting).RequireText("Festverzinsliche need Umlaufvermögen, Anlagevermögen or Nennwert")
		return
	}
	all := risks(p)
	if slices.Contains(all, stresstest.RateRisk) {
		if fund == nil {
			r.requireDuration(record.Get(layout.Duration), &p.Security, p.ID)
		} else {
			r.requireDurations(fund, p)
		}
	}
	market := record.Get(layout.MarketValue)
	if slices.ContainsFunc(all, stresstest.Risk.AtMarketValue) {
		market.RequireText("this position is counted at its market value")
	} else if market.Empty() {
		market.Note("no_market_value", p.ID)
	}
	if slices.ContainsFunc(all, func(risk stresstest.Risk) bool { return risk != stresstest.LeftOut }) {
		noteUnusual(record, p, slices.ContainsFunc(all, func(risk stresstest.Risk) bool { return risk != stresstest.EquityRisk }))
	}
}

func noteUnusual(record table.Record, p *stresstest.Position, earns bool) {
	const factor, highYield = 10, 0.15
	if market := p.MarketValue; market.Given && p.BookValue > 0 && p.Class != stresstest.Cash &&
		(market.Value >= factor*p.BookValue || market.Value*factor <= p.BookValue) {
		record.Get(layout.MarketValue).Note("market_value_unusual", p.ID)
	}
	income, yield := record.Get(layout.Income), record.Get(layout.Yield)
	cell := income
	if income.Empty() && record.Has(layout.Yield) {
		cell = yield
	}
	switch {
	case !earns || p.Derivative:
	case income.Empty() && yield.Empty():
		record.Note("no_income", p.ID)
	case p.BookValue > 0 && max(p.AnnualIncome(), -p.AnnualIncome()) > highYield*p.BookValue:
		cell.Note("income_unusual", p.ID)
	}
}
