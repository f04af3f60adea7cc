package stresstest

import "slices"

// draft is a copy of the book whose positions can be changed.
func (b *Book) draft() *Book {
	draft := *b
	draft.Positions = slices.Clone(b.Positions)
	return &draft
}

// lots calls change for each position with the ID.
func (b *Book) lots(id string, change func(*Position)) {
	for i := range b.Positions {
		if b.Positions[i].ID == id {
			change(&b.Positions[i])
		}
	}
}

func (b *Book) marketValue(id string) float64 {
	total := 0.0
	b.lots(id, func(p *Position) { total += p.MarketValue.Or(p.BookValue) })
	return total
}

// realise books a gain, or a loss, to equity.
func (b *Book) realise(gain float64) {
	b.Balance.Equity += gain
	b.Company.OwnFunds.Value += gain
}

// sell realises a fraction of a position at its market value, and gives the proceeds.
func (b *Book) sell(p *Position, fraction float64) float64 {
	market := p.MarketValue.Or(p.BookValue)
	b.realise(fraction * (market - p.BookValue))
	p.Income = Some(p.AnnualIncome() * (1 - fraction))
	p.MarketValue = Some(market * (1 - fraction))
	p.BookValue *= 1 - fraction
	return fraction * market
}

// hold adds cash, which earns nothing.
func (b *Book) hold(cash float64) {
	b.Positions = append(b.Positions, Position{Security: Security{Class: Cash}, BookValue: cash, MarketValue: Some(cash)})
}

// reallocate moves market value from the lots of one position to those of another, or to cash.
// What is bought costs its market value, and earns what that market value earns in the target today.
func (b *Book) reallocate(from, to string, amount float64) {
	held := b.marketValue(from)
	if held <= 0 {
		return
	}
	proceeds := 0.0
	b.lots(from, func(p *Position) { proceeds += b.sell(p, min(1, amount/held)) })
	if to == "" {
		b.hold(proceeds)
		return
	}
	target := b.marketValue(to)
	b.lots(to, func(p *Position) {
		market := p.MarketValue.Or(p.BookValue)
		cost := proceeds // an empty target: its first lot takes all
		if target > 0 {
			cost = proceeds * market / target
			p.Income = Some(p.AnnualIncome() * (1 + proceeds/target))
		} else {
			proceeds = 0
		}
		p.MarketValue = Some(market + cost)
		p.BookValue += cost
	})
}

// reclassify moves a position to the Anlagevermögen at the lower of book and market value. Doing so
// declares the intent to hold it, unless the workbook denies that intent.
func (b *Book) reclassify(id string) {
	b.lots(id, func(p *Position) {
		if p.Accounting == FixedAssets || p.Accounting == NominalValue {
			return
		}
		lower := min(p.BookValue, p.MarketValue.Or(p.BookValue))
		b.realise(lower - p.BookValue)
		p.Income, p.BookValue, p.Accounting = Some(p.AnnualIncome()), lower, FixedAssets
		if p.Hold != No {
			p.Hold = Yes
		}
	})
}

// sellShares turns a fraction of all shares and equity funds into cash. A fund that is looked through
// sells its own and keeps the cash.
func (b *Book) sellShares(fraction float64) {
	proceeds := 0.0
	for i := range b.Positions {
		p := &b.Positions[i]
		if len(p.Holdings) == 0 {
			if p.isShare(p.Class) {
				proceeds += b.sell(p, fraction)
			}
			continue
		}
		p.Holdings = slices.Clone(p.Holdings)
		cash := Holding{Security: Security{Class: Cash}}
		for j := range p.Holdings {
			if h := &p.Holdings[j]; p.isShare(h.Class) {
				cash.Weight += fraction * h.Weight
				h.Weight *= 1 - fraction
			}
		}
		p.Holdings = append(p.Holdings, cash)
	}
	b.hold(proceeds)
}
