package insurervar

import (
	"maps"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"anlagerisiko/stresstest"
	"anlagerisiko/stresstest/portfolio"
)

// Potential is what investments can lose in a year at the model's level, each position taken alone.
type Potential struct {
	Book      EUR `json:"book_value"`
	Market    EUR `json:"market_value"`
	Fall      EUR `json:"market_var"` // of the market value (Marktwertverfall); negative for a gain
	WriteDown EUR `json:"write_down"` // what the fall leaves below the book value (Abschreibungspotential)
}

func (p *Potential) add(q Potential) {
	p.Book, p.Market, p.Fall, p.WriteDown = p.Book+q.Book, p.Market+q.Market, p.Fall+q.Fall, p.WriteDown+q.WriteDown
}

// PositionPotential is that of one row of the workbook. A fund is one position.
type PositionPotential struct {
	ID    string           `json:"id"`
	Name  string           `json:"name"`
	Class stresstest.Class `json:"class"`
	Potential
}

// ClassPotential is the sum over the positions of a class.
type ClassPotential struct {
	Class stresstest.Class `json:"class"`
	Potential
}

// WriteDowns are the potentials of section 5 of the paper. Positions that keep their book value have none and
// are not listed. Each position is valued alone, so no gain offsets another's loss.
type WriteDowns struct {
	Total     Potential           `json:"total"`
	Classes   []ClassPotential    `json:"classes"`
	Positions []PositionPotential `json:"positions"` // in the order of the workbook
}

func (e *evaluation) writeDowns(allocation *portfolio.Allocation) *WriteDowns {
	parts := stresstest.Split(e.Book)
	p := pricer{evaluation: e, units: map[portfolio.Group]loss{}, known: map[exposure]EUR{},
		duration: meanDuration(parts)}
	for _, stock := range allocation.Stocks {
		p.units[stock.Group] = e.returns(1, stock.Shares)
	}
	w := &WriteDowns{Classes: []ClassPotential{}, Positions: []PositionPotential{}}
	byClass := map[stresstest.Class]Potential{}
	for len(parts) > 0 {
		position := parts[0].Position
		own := parts[:max(1, len(position.Holdings))]
		parts = parts[len(own):]
		if potential, exposed := p.potential(own); exposed {
			w.Positions = append(w.Positions, PositionPotential{position.ID, position.Name, position.Class, potential})
			w.Total.add(potential)
			sum := byClass[position.Class]
			sum.add(potential)
			byClass[position.Class] = sum
		}
	}
	for _, class := range stresstest.Classes() {
		if sum, held := byClass[class]; held {
			w.Classes = append(w.Classes, ClassPotential{class, sum})
		}
	}
	return w
}

// pricer finds the fall of one position after another.
type pricer struct {
	*evaluation
	units    map[portfolio.Group]loss // the loss of one euro in each group
	duration float64                  // of all bonds at market value
	known    map[exposure]EUR
}

// exposure is one euro, long or short, in a group.
type exposure struct {
	group portfolio.Group
	short bool
}

// potential takes the parts of one position. A part earns the expected return of its group, less the income
// that it pays out. Around that, a bond moves by its duration over that of all bonds, and anything else as its group.
func (p *pricer) potential(parts []stresstest.Part) (result Potential, exposed bool) {
	amounts := map[portfolio.Group]float64{}
	var overlay portfolio.Overlay
	for i := range parts {
		part := &parts[i]
		group, counts := portfolio.GroupOf(part)
		if !counts {
			continue
		}
		if !p.Book.Method.First() {
			overlay.Add(p.Book, part)
		}
		result.Book += EUR(part.BookValue)
		if group == portfolio.Held {
			result.Market += EUR(part.CountedToday())
			continue
		}
		result.Market += EUR(part.MarketValue)
		unit, held := p.units[group]
		if !group.Fluctuates() || !held {
			continue
		}
		result.Fall += EUR(part.MarketValue)*p.moments.mean(unit) + EUR(part.Weight*part.Position.AnnualIncome())
		sensitivity := 1.0
		if group == portfolio.Bonds && p.duration > 0 {
			sensitivity = part.Duration.Value / p.duration
		}
		amounts[group] += part.MarketValue * sensitivity
	}
	most, derived := max(0, result.Market), overlay.Equities() != 0 || overlay.Rate != 0
	if !derived {
		result.Fall += p.unexpected(amounts)
	} else {
		spread := p.terms.Spread(overlay)
		v := p.returns(1, spread)
		result.Fall += p.moments.mean(v) + EUR(p.terms.SafeRate*floats.Sum(spread)) + p.beyondMean(v, amounts)
		if s := parts[0].Position; s.Derivative && (!s.Option || most == 0) { // it can lose more than it is worth
			most = result.Fall
		}
	}
	result.Fall = min(result.Fall, most)
	result.WriteDown = max(0, result.Book-(result.Market-result.Fall))
	return result, len(amounts) > 0 || derived
}

// beyondMean adds amounts in groups to a loss, and gives the VaR of the sum less its mean.
func (p *pricer) beyondMean(v loss, amounts map[portfolio.Group]float64) EUR {
	for _, group := range portfolio.Groups() {
		if amount, held := amounts[group]; held {
			floats.AddScaled(v.factors, amount, p.units[group].factors)
		}
	}
	return p.valueAtRisk(v) - p.moments.mean(v)
}

// unexpected is the VaR of amounts in groups, less their expected loss.
func (p *pricer) unexpected(amounts map[portfolio.Group]float64) EUR {
	switch len(amounts) {
	case 0:
		return 0
	case 1: // Most positions lie in one group, and need no pass over the paths of their own.
		group := slices.Collect(maps.Keys(amounts))[0]
		key := exposure{group, amounts[group] < 0}
		if _, done := p.known[key]; !done {
			p.known[key] = p.beyondMean(p.certain(0),
				map[portfolio.Group]float64{group: math.Copysign(1, amounts[group])})
		}
		return EUR(math.Abs(amounts[group])) * p.known[key]
	}
	return p.beyondMean(p.certain(0), amounts)
}

func meanDuration(parts []stresstest.Part) float64 {
	var value, weighted float64
	for i := range parts {
		if part := &parts[i]; part.Risk == stresstest.RateRisk {
			value += part.MarketValue
			weighted += part.MarketValue * part.Duration.Value
		}
	}
	if value <= 0 {
		return 0
	}
	return weighted / value
}
