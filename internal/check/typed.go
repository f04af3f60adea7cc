package check

import (
	"anlagerisiko/internal/facts"
	"anlagerisiko/internal/files/record"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/workbook/layout"
	"anlagerisiko/stresstest"
)

// typedFigures lists what was typed into the workbook and is backed by no file. No check can see a small slip there.
func typedFigures(s *subject) []record.TypedFigure {
	figures := entriesOf(layout.CompanySheet, s.Facts.Entries)
	add := func(at diag.Place, name string, unit record.FigureUnit, value float64) {
		figures = append(figures, record.TypedFigure{Place: at, Name: name, Unit: unit, Value: value})
	}
	for _, line := range balanceLines(s.balance, &record.BalanceSheet{}) {
		if line.now != 0 && (!s.Facts.Balance.Printed || line.fromNotes) {
			add(s.line(line.field), line.field.Name, record.InEuros, stresstest.Cents(line.now))
		}
	}
	for _, factor := range riskFactors {
		move, given := s.book.Market[factor]
		if !given {
			continue
		}
		name, row, unit := layout.RiskFactors.Name(factor)+": ", s.Facts.MarketRows[factor], record.AsNumber
		if isRate(factor) {
			unit = record.AsFraction
		}
		add(s.Facts.CellIn(row, layout.PreviousLevel), name+layout.PreviousLevel.Name, unit, move.Previous)
		add(s.Facts.CellIn(row, layout.CurrentLevel), name+layout.CurrentLevel.Name, unit, move.Current)
	}
	figures = append(figures, entriesOf(layout.LiquiditySheet, s.Facts.Liquidity)...)
	for _, fund := range heldFunds(s.Result.Parts, true) {
		if p := fund.first; originOf(p, layout.BookShare).File == "" {
			add(s.Facts.CellOf(&p.Security, layout.BookShare), p.ID+": "+layout.BookShare.Name, record.AsFraction,
				p.BookShare.Value)
		}
	}
	return figures
}

var figureUnits = map[layout.Kind]record.FigureUnit{
	layout.Amount: record.InEuros, layout.Rate: record.AsFraction, layout.Share: record.AsFraction,
	layout.Number: record.AsNumber,
}

func entriesOf(sheet *layout.Sheet, entries facts.Row) (figures []record.TypedFigure) {
	for _, field := range sheet.Fields {
		if cell, unit := entries.Get(field), figureUnits[field.Kind]; cell.Given && unit != "" {
			figures = append(figures, record.TypedFigure{Place: cell.Place, Name: field.Name, Unit: unit,
				Value: cell.Number})
		}
	}
	return figures
}

// originOf is the row that gave one of a position's values.
func originOf(p *stresstest.Position, field *layout.Field) stresstest.Origin {
	for _, supply := range p.Supplied {
		if supply.Column == stresstest.Column(field.Name) && !supply.Derived {
			return supply.Origin
		}
	}
	return p.Origin
}

var riskFactors = []stresstest.RiskFactor{
	stresstest.EquityFactor, stresstest.PropertyFactor, stresstest.RateFactor, stresstest.SpreadFactor,
}

func isRate(factor stresstest.RiskFactor) bool { return layout.MarketRates[factor] != nil }

// balanceLine is a line of the balance sheet in this run and in an earlier one.
type balanceLine struct {
	field     *layout.Field
	now       float64
	earlier   record.Euro
	fromNotes bool // a printed balance sheet does not show it
}

// balanceLines leaves out Kapitalanlagen, which the positions back.
func balanceLines(now *stresstest.BalanceSheet, was *record.BalanceSheet) []balanceLine {
	return []balanceLine{
		{layout.UnitLinkedAssets, now.UnitLinkedAssets, was.UnitLinkedAssets, false},
		{layout.Intangibles, now.Intangibles, was.Intangibles, false},
		{layout.OtherAssets, now.OtherAssets, was.OtherAssets, false},
		{layout.Equity, now.Equity, was.Equity, false},
		{layout.ParticipationRights, now.ParticipationRights, was.ParticipationRights, false},
		{layout.SubordinatedDebt, now.SubordinatedDebt, was.SubordinatedDebt, false},
		{layout.FreeRfB, now.FreeRfB, was.FreeRfB, true},
		{layout.TerminalBonusFund, now.TerminalBonusFund, was.TerminalBonusFund, true},
		{layout.TiedRfB, now.TiedRfB, was.TiedRfB, true},
		{layout.ActuarialReserve, now.ActuarialReserve, was.ActuarialReserve, false},
		{layout.AccumulatedBonus, now.AccumulatedBonus, was.AccumulatedBonus, true},
		{layout.UnitLinkedReserve, now.UnitLinkedReserve, was.UnitLinkedReserve, false},
		{layout.OtherLiabilities, now.OtherLiabilities, was.OtherLiabilities, false},
	}
}
