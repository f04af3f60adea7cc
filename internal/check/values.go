package check

import (
	"math"

	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/workbook/layout"
	"anlagerisiko/stresstest"
)

func pricesArePlausible(s *subject, found *findings) reason {
	for i := range s.book.Positions {
		p := &s.book.Positions[i]
		group := p.Class.Nature().Group
		if !p.MarketValue.Given || group == stresstest.LeftOutGroup || group == stresstest.DerivativeGroup {
			continue
		}
		value := p.MarketValue.Value
		tooHigh := func(code diag.Code, minor bool) {
			found.add(finding{code: code, name: p.ID, amount: value - p.BookValue, minor: minor,
				at:   s.cell(&p.Security, layout.MarketValue),
				args: []diag.Arg{diag.Amount("value", value), diag.Amount("book_value", p.BookValue)}})
		}
		switch one, doubtful := s.judgePrice(i); {
		case doubtful:
			found.add(one)
		case hasGainedADigit(p):
			tooHigh("far_above_book", false)
		case hasTrebled(p):
			tooHigh("far_above_book", !s.material(value))
		case s.isAboveItsPayments(p):
			tooHigh("above_payments", !s.material(value))
		}
	}
	return possible
}

// judgePrice looks at the Kurs of a position. Its Zeitwert may hold a year's accrued interest.
func (s *subject) judgePrice(position int) (one finding, doubtful bool) {
	const highest, tolerance = 2.5, 0.05
	p := &s.book.Positions[position]
	if s.Facts.Prices == nil || s.Facts.Prices[position] <= 0 {
		return one, false
	}
	price, value := s.Facts.Prices[position], p.MarketValue.Value
	one = finding{name: p.ID, at: s.cell(&p.Security, layout.Price), args: []diag.Arg{diag.Number("price", 100*price)}}
	switch nominal := p.Nominal.Value; {
	case price > highest && p.Class != stresstest.Convertibles:
		one.code, one.amount = "price_high", value-value/price
	case nominal > 0 && math.Abs(value/nominal-price) > tolerance+p.Coupon.Or(tolerance):
		one.code, one.amount = "price_contradicts", value-nominal*price
		one.args = append(one.args, diag.Number("implied", 100*rounded(value/nominal)))
	}
	return one, one.code != ""
}

func hasGainedADigit(p *stresstest.Position) bool {
	return p.BookValue > 0 && p.MarketValue.Value >= 10*p.BookValue && p.Class != stresstest.Cash
}

// hasTrebled spares property and participations, which may have been held for decades.
func hasTrebled(p *stresstest.Position) bool {
	longHeld := p.Class.Nature().Group == stresstest.PropertyGroup || p.Class == stresstest.Participations
	return !longHeld && p.MarketValue.Value > 3*max(0, p.BookValue)
}

// isAboveItsPayments holds for a bond that is worth a tenth more than all that it will pay, at a yield of −1 %.
func (s *subject) isAboveItsPayments(p *stresstest.Position) bool {
	nature, redeemed := p.Class.Nature(), max(p.BookValue, p.Nominal.Value)
	if nature.Group != stresstest.FixedIncomeGroup || nature.Fund || redeemed <= 0 || p.Maturity.IsZero() ||
		s.book.CannotBeHeld(&p.Security) {
		return false
	}
	coupon := max(p.Coupon.Value, p.AnnualIncome()/redeemed)
	years := max(0, yearsBetween(s.company.AsOf, p.Maturity))
	return p.MarketValue.Value > 1.1*redeemed*math.Pow(1.01+coupon, years)
}

const (
	incomeLow  diag.Code = "income_low"
	incomeZero diag.Code = "income_zero"
)

// earner is a position or a class, as far as the test counts its income.
type earner struct {
	first        *stresstest.Position
	book, income float64
	anyStated    bool
}

func incomeIsPlausible(s *subject, found *findings) reason {
	positions := make([]earner, len(s.book.Positions))
	for i := range s.Result.Parts {
		p := &s.Result.Parts[i]
		if p.Risk != stresstest.EquityRisk && p.Risk != stresstest.LeftOut {
			e := &positions[p.Index]
			e.first, e.book, e.income = p.Position, e.book+p.Weight*p.Position.BookValue, e.income+p.AnnualIncome
		}
	}
	classes := map[stresstest.Class]earner{}
	for _, e := range positions {
		if e.first == nil || e.first.Class.Nature().Group == stresstest.DerivativeGroup {
			continue
		}
		s.judgeHighIncome(e, found)
		class := classes[e.first.Class]
		if class.first == nil {
			class.first = e.first
		}
		class.book, class.income = class.book+e.book, class.income+e.income
		class.anyStated = class.anyStated || e.first.Income.Given || e.first.Yield.Given
		classes[e.first.Class] = class
	}
	for _, class := range stresstest.Classes() {
		if class != stresstest.Cash {
			s.judgeLowIncome(classes[class], found)
		}
	}
	return possible
}

// judgeHighIncome measures property by its market value, since an old building's book value is next to nothing.
func (s *subject) judgeHighIncome(e earner, found *findings) {
	const highest, highestOfSmall = 0.1, 0.15
	p, base := e.first, e.book
	if p.Class.Nature().Group == stresstest.PropertyGroup {
		base = max(base, marketValue(p))
	}
	if e.income > highest*max(0, base) {
		certain := s.material(size(p)) || base > 0 && e.income > highestOfSmall*base
		found.add(finding{code: "income_high", name: p.ID, amount: e.income * s.Result.Roll.Horizon, minor: !certain,
			at:   s.cell(&p.Security, incomeField(p)),
			args: []diag.Arg{diag.Amount("income", math.Round(e.income)), diag.Amount("value", math.Round(base))}})
	}
}

// judgeLowIncome leaves a class to the reader if that has spoken of its income.
func (s *subject) judgeLowIncome(e earner, found *findings) {
	const lowest = 0.001
	if !s.material(e.book) || e.income >= lowest*e.book || !e.anyStated {
		return
	}
	nature := e.first.Class.Nature()
	isPaper := nature.Group == stresstest.FixedIncomeGroup && !nature.Fund
	if isPaper && (s.hasSaid(incomeLow) || e.income == 0 && s.hasSaid(incomeZero)) {
		return
	}
	missed := (usualRate*e.book - e.income) * s.Result.Roll.Horizon
	found.add(finding{code: "class_earns_nothing", name: layout.Classes.Name(nature.Class), amount: missed,
		at:   s.cell(&e.first.Security, incomeField(e.first)),
		args: []diag.Arg{diag.Amount("income", math.Round(e.income)), diag.Amount("value", math.Round(e.book))}})
}

func incomeField(p *stresstest.Position) *layout.Field {
	if p.Yield.Given && !p.Income.Given {
		return layout.Yield
	}
	return layout.Income
}
