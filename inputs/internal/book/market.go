package book

import (
	"anlagerisiko/inputs/internal/table"
	"anlagerisiko/inputs/internal/typed"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/workbook/layout"
	"anlagerisiko/stresstest"
)

type factorWord struct {
	factor stresstest.RiskFactor
	unit   typed.Unit
}

func parseFactor(text string) (factorWord, error) {
	name, unit := typed.CutUnit(text)
	factor, known := layout.RiskFactors.Find(name)
	if !known || unit != "" && unit != typed.Percent && unit != typed.BasisPoints {
		return factorWord{}, table.Unknown(text, layout.RiskFactors.Names)
	}
	return factorWord{factor, unit}, nil
}

func (r *planReader) readMarket(list *table.List) {
	if list == nil {
		return
	}
	r.marketRows = map[stresstest.RiskFactor]stresstest.Origin{}
	first := map[stresstest.RiskFactor]diag.Place{}
	for record := range list.Records() {
		cell := record.Get(layout.RiskFactor)
		previous, current := record.Get(layout.PreviousLevel), record.Get(layout.CurrentLevel)
		cell.Require("advice_choice", diag.Text("names", table.Names(layout.RiskFactors.Names, 4)))
		word, known := table.Parse(cell, parseFactor)
		if !known || previous.Empty() && current.Empty() {
			continue
		}
		if at, twice := first[word.factor]; twice {
			cell.Fail(diag.New("factor_twice", diag.Text("place", string(at))))
			continue
		}
		first[word.factor], r.marketRows[word.factor] = cell.Place(), table.OriginOf(record)
		previous.Require("advice_both_levels")
		current.Require("advice_both_levels")
		move := stresstest.MarketMove{Index: record.Get(layout.Index).Text()}
		if field := layout.MarketRates[word.factor]; field != nil {
			r.readRates(&move, field, previous.As(field, word.unit), current.As(field, word.unit))
		} else {
			r.readLevels(&move, word.factor, previous, current)
		}
		if r.Book.Market == nil {
			r.Book.Market = map[stresstest.RiskFactor]stresstest.MarketMove{}
		}
		r.Book.Market[word.factor] = move
	}
}

func (r *planReader) readRates(move *stresstest.MarketMove, field *layout.Field, previous, current table.Value) {
	const highest, largestMove = 0.08, 0.04
	rates := table.Together(previous, current)
	move.Previous, move.Current = rates[0].Value, rates[1].Value
	if low, high := min(move.Previous, move.Current), max(move.Previous, move.Current); rates[0].Given &&
		rates[1].Given &&
		(high > highest || low < -0.02 || high-low > largestMove) {
		r.Warn(current.Place(), "rate_move_unusual", diag.Text("name", field.Name), diag.Percent("from", move.Previous),
			diag.Percent("to", move.Current))
	}
}

func (r *planReader) readLevels(
	move *stresstest.MarketMove, factor stresstest.RiskFactor, previous, current table.Value,
) {
	level := func(cell table.Value) float64 {
		x := cell.Number()
		if x.Given && x.Value <= 0 {
			cell.Fail(diag.New("no_index_level"))
		}
		return x.Value
	}
	move.Previous, move.Current = level(previous), level(current)
	if ratio := move.Current / move.Previous; move.Previous > 0 && move.Current > 0 && (ratio < 0.4 || ratio > 2) {
		r.Warn(current.Place(), "level_move_unusual", diag.Text("name", layout.RiskFactors.Name(factor)),
			diag.Number("from", move.Previous), diag.Number("to", move.Current))
	}
}
