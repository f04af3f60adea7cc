package check

import (
	"math"

	"anlagerisiko/internal/files/record"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/workbook/layout"
	"anlagerisiko/stresstest"
)

// This file compares each asset class with the earlier run. A trade looks just like a slip, so most changes are
// doubted only if the company would fail without them.

// classSum is one asset class after look-through, with its base loss before hedges.
type classSum struct {
	book, market, loss float64
	unpriced           bool // a book value stands in for a market value
}

func sumsByClass(r *stresstest.Result) map[stresstest.Class]classSum {
	sums := map[stresstest.Class]classSum{}
	for i := range r.Parts {
		p := &r.Parts[i]
		sum := sums[p.Security.Class]
		sums[p.Security.Class] = classSum{
			book: sum.book + p.BookValue, market: sum.market + p.MarketValue,
			loss: sum.loss + p.Loss(&r.Base.Crisis).Total(), unpriced: sum.unpriced || !p.Position.MarketValue.Given,
		}
	}
	return sums
}

// pricesHaveMoved finds traded assets that are worth what they were, to the cent. A new look-through moves each
// class a little even under old values, so it looks at the held funds as a whole too.
func pricesHaveMoved(s *subject, found *findings) {
	date, held := diag.Date("date", s.Previous.AsOf.Time()), holdingsByID(s.book)
	for _, fund := range s.Previous.HeldFunds {
		if now := held[fund.ID]; s.material(now.value) && now.first.MarketValue.Given &&
			euro(now.value) == fund.MarketValue {
			found.doubt("values_unchanged", s.Facts.CellOf(&now.first.Security, layout.MarketValue), fund.ID, now.value,
				date)
			return // its parts would be named again by their classes
		}
	}
	for _, class := range stresstest.Classes() {
		now, earlier := s.classes()[class], s.Previous.Allocation[class]
		traded := class.Nature().Tier == stresstest.WithinDays && class != stresstest.Derivatives
		if traded && !now.unpriced && s.material(now.market) && euro(now.market) == earlier {
			found.doubt("values_unchanged", "", layout.Classes.Name(class), now.market, date)
		}
	}
}

// nothingDecidesUnexplained looks for a class that loses less for each euro, or has gained more than markets do, and
// for hedges that pay twice as much.
func nothingDecidesUnexplained(s *subject, found *findings) {
	if s.Previous.Method != s.book.Method || s.Previous.Parameters.Base != s.Result.Parameters.Base {
		return // the report's comparison names these changes, which move every class
	}
	date := diag.Date("date", s.Previous.AsOf.Time())
	years := yearsBetween(s.Previous.AsOf.Time(), s.company.AsOf)
	for _, earlier := range s.Previous.ByClass {
		now, name := s.classes()[earlier.Class], layout.Classes.Name(earlier.Class)
		if now.book <= 0 || earlier.BookValue <= 0 || earlier.MarketValue <= 0 ||
			earlier.Class.Nature().Group == stresstest.DerivativeGroup {
			continue
		}
		ageing := 0.05 + 0.15*years // durations shorten as time passes
		expected := float64(earlier.Loss/earlier.MarketValue) * now.market
		if now.loss < (1-ageing)*expected && s.decides(expected-now.loss) {
			found.doubt("class_loses_less", "", name, expected-now.loss, date,
				diag.Amount("loss", math.Round(now.loss)), diag.Amount("expected", math.Round(expected)))
		}
		expected = float64(earlier.MarketValue/earlier.BookValue) * now.book
		if now.market > (1+largestRise(earlier.Class))*expected && s.decides(now.market-expected) {
			found.doubt("class_gained", "", name, now.market-expected, date,
				diag.Amount("value", math.Round(now.market)), diag.Amount("expected", math.Round(expected)))
		}
	}
	earlier, now := protectionOf(s.Previous.Scenarios.Base), s.Result.Base.Loss.Relief+s.Result.Base.Gains.Total()
	if earlier > 0 && now >= 2*earlier && s.decides(now-earlier) {
		found.doubt("protection_doubled", "", "", now-earlier, date, diag.Amount("earlier", math.Round(earlier)),
			diag.Amount("now", math.Round(now)))
	}
}

// largestRise is what the prices of a class seldom gain between two runs.
func largestRise(class stresstest.Class) float64 {
	if class.Nature().Group == stresstest.EquityGroup {
		return 0.5
	}
	return 0.2
}

// protectionOf is what hedges and derivatives pay in a scenario.
func protectionOf(scenario record.Scenario) float64 {
	if scenario.Derivatives == nil {
		return float64(scenario.Loss.Relief)
	}
	return float64(scenario.Loss.Relief + scenario.Derivatives.Gains)
}
