package stresstest

import "math"

// A condensed test has few parts and gives the same surplus, so that the searches and the map need not
// pass over every part again and again. Parts merge where their loss is linear in what they have. That holds
// for the note's scenarios, for any equity fall, and for rises up to highestRate; not for own scenarios.

// likeness is what parts must share to merge.
type likeness int

const (
	likeShares likeness = iota
	likeOtherEquity
	likeProperty
	likeBond
	likeBondAtFloor // memory lowers its spread haircut to the floor
	likeLoan
	likeCash
	likeLeftOut
	unlike // it stays as it is
)

// standIns are the securities of merged parts.
var standIns = [unlike]Security{
	likeShares: {Class: Shares}, likeOtherEquity: {Class: Participations}, likeProperty: {Class: RealEstate},
	likeBond: {Class: Bonds}, likeBondAtFloor: {Class: Bonds}, likeLoan: {Class: Bonds},
	likeCash: {Class: Cash}, likeLeftOut: {Class: UnitLinked},
}

func (p *Part) likeness(highestRate float64, memory *Crisis) likeness {
	switch p.Risk {
	case EquityRisk:
		if p.isShare() {
			return likeShares
		}
		return likeOtherEquity
	case PropertyRisk:
		return likeProperty
	case RateRisk:
		h := p.SpreadHaircut
		switch {
		case p.Security.Class == Convertibles, p.RolledMarket() <= 0,
			math.Abs(p.Duration.Value)*highestRate+h*memory.Spread > 1:
			return unlike
		case h*memory.Spread-memory.Widening*p.SpreadDuration < h*memory.SpreadFloor:
			return likeBondAtFloor
		}
		return likeBond
	case DefaultRisk:
		if p.Security.Class != ForwardPurchases && p.Counted() > 0 {
			return likeLoan
		}
	case NoRisk:
		if !p.Security.StressedDerivative() {
			return likeCash
		}
	case LeftOut:
		return likeLeftOut
	}
	return unlike
}

// merger adds up like parts. Durations and haircuts are weighted by the counted value.
type merger struct {
	risk                                           Risk // empty until it has a part
	book, market, income, cut, counted             sum
	duration, spreadDuration, spreadLoss, failLoss sum
}

func (m *merger) add(p *Part) {
	counted := p.Counted()
	m.risk = p.Risk
	m.book.add(p.BookValue)
	m.market.add(p.MarketValue)
	m.income.add(p.AnnualIncome)
	m.cut.add(p.Cut)
	m.counted.add(counted)
	m.duration.add(counted * p.Duration.Value)
	m.spreadDuration.add(counted * p.SpreadDuration)
	m.spreadLoss.add(counted * p.SpreadHaircut)
	m.failLoss.add(counted * p.DefaultHaircut * (1 - p.Security.Secured()))
}

// mergers hold the merged parts of one position, or of the pool of all that need not stay apart.
type mergers [unlike]merger

func (all *mergers) appendTo(parts []Part, index int, position *Position) []Part {
	for like := range all {
		m := &all[like]
		if m.risk == "" {
			continue
		}
		p := Part{
			Index: index, Position: position, Security: &standIns[like], Risk: m.risk,
			BookValue: m.book.value(), MarketValue: m.market.value(),
			AnnualIncome: m.income.value(), Cut: m.cut.value(),
		}
		if counted := m.counted.value(); m.risk.BearsCredit() {
			p.Duration, p.SpreadDuration = Some(m.duration.value()/counted), m.spreadDuration.value()/counted
			p.SpreadHaircut, p.DefaultHaircut = m.spreadLoss.value()/counted, m.failLoss.value()/counted
		}
		parts = append(parts, p)
	}
	return parts
}

// condense merges like parts. The given positions, by index, merge only within themselves, as do those
// with a hedge, a derivative or a short share.
func (t *test) condense(apart []int) *test {
	const pooled = -2 // the index of the pool, which is neither a position nor wholeCompany
	named, hedged := make(map[int]bool, len(apart)), map[string]bool{}
	for _, i := range apart {
		named[i] = true
	}
	for i := range t.book.Hedges {
		hedged[t.book.Hedges[i].Position] = true
	}
	highestRate, memory := t.highestRate(), memory(t.book, t.parameters)
	var condensed []Part
	var pool, own mergers
	for parts := range byPosition(t.parts) {
		first, into := &parts[0], &pool
		if named[first.Index] || hedged[first.Position.ID] || hasOffsets(parts) {
			own, into = mergers{}, &own
		}
		for i := range parts {
			if like := parts[i].likeness(highestRate, &memory); like == unlike {
				condensed = append(condensed, parts[i])
			} else {
				into[like].add(&parts[i])
			}
		}
		if into == &own {
			condensed = own.appendTo(condensed, first.Index, first.Position)
		}
	}
	return newTest(t.book, pool.appendTo(condensed, pooled, &Position{}), newRater(t.parameters, 0))
}

// hasOffsets tells whether some parts of a position gain what others lose.
func hasOffsets(parts []Part) bool {
	for i := range parts {
		if p := &parts[i]; p.Risk == NoRisk && p.Security.StressedDerivative() || p.MarketValue < 0 && p.isShare() {
			return true
		}
	}
	return false
}
