package stresstest

import "slices"

func (d *draft) marketValue(lots []int) float64 {
	total := 0.0
	for _, i := range lots {
		total += d.position(i).value()
	}
	return total
}

// realise books a gain, or a loss, to equity.
func (d *draft) realise(gain float64) {
	d.book.Balance.Equity += gain
	d.book.Company.OwnFunds.Value += gain
}

// resize multiplies what grows with a position, but not its book value.
func (p *Position) resize(factor float64) {
	p.Income, p.MarketValue = Some(p.AnnualIncome()*factor), Some(p.value()*factor)
	p.Exposure *= factor
	p.Nominal.Value *= factor
}

// sell realises a fraction of a position at its market value, and gives the proceeds.
func (d *draft) sell(p *Position, fraction float64) float64 {
	market := p.value()
	d.realise(fraction * (market - p.BookValue))
	p.resize(1 - fraction)
	p.BookValue *= 1 - fraction
	return fraction * market
}

// hold adds cash, which earns nothing.
func (d *draft) hold(cash float64) {
	d.add(&Position{Security: Security{Class: Cash}, BookValue: cash, MarketValue: Some(cash)})
}

// reallocate moves market value from the lots of one position to those of another, or to cash if there are none.
// What is bought costs its market value, and earns what that market value earns in the target today.
func (d *draft) reallocate(from, to []int, amount float64) {
	held := d.marketValue(from)
	if held <= 0 {
		return
	}
	proceeds := 0.0
	for _, i := range from {
		proceeds += d.sell(d.edit(i), min(1, amount/held))
	}
	switch target := d.marketValue(to); {
	case len(to) == 0:
		d.hold(proceeds)
	case target <= 0: // an empty target: its first lot takes all
		p := d.edit(to[0])
		p.MarketValue = Some(p.value() + proceeds)
		p.BookValue += proceeds
	default:
		for _, i := range to {
			p := d.edit(i)
			cost := proceeds * p.value() / target
			d.blendBookShare(p, cost)
			p.resize(1 + proceeds/target)
			p.BookValue += cost
		}
	}
}

// blendBookShare adjusts a fund's stated share for a purchase, whose cost is divided by today's market weights.
func (d *draft) blendBookShare(fund *Position, cost float64) {
	parts := d.book.appendParts(nil, 0, fund)
	if dividedByShare(parts) && cost > 0 {
		held := fund.heldBook(valuesOf(parts)) + cost*heldWeight(parts)
		fund.BookShare = Some(held / (fund.BookValue + cost))
	}
}

// reclassify moves a position to the Anlagevermögen at the lower of book and market value. Doing so
// declares the intent to hold it, unless the workbook denies that intent.
func (d *draft) reclassify(lots []int) {
	for _, i := range lots {
		p := d.edit(i)
		if p.Accounting == FixedAssets || p.Accounting == NominalValue {
			continue
		}
		lower := min(p.BookValue, p.value())
		d.realise(lower - p.BookValue)
		if lower < p.BookValue { // the write-down puts each part of a fund at its market value
			p.BookShare = Optional{}
		}
		p.Income, p.BookValue, p.Accounting = Some(p.AnnualIncome()), lower, FixedAssets
		if p.Hold != No {
			p.Hold = Yes
		}
	}
}

// sellShares turns a fraction of the shares and equity funds of some positions into cash. A fund that is
// looked through sells its own and keeps the cash.
func (d *draft) sellShares(holders []int, fraction float64) {
	proceeds := 0.0
	sold := map[*Holding][]Holding{} // by the first holding, since the lots of one fund share theirs
	for _, i := range holders {
		p := d.edit(i)
		if len(p.Holdings) == 0 {
			proceeds += d.sell(p, fraction)
			continue
		}
		first := &p.Holdings[0]
		if sold[first] == nil {
			sold[first] = withSharesSold(p.Holdings, fraction)
		}
		p.Holdings = sold[first]
	}
	d.hold(proceeds)
}

func withSharesSold(holdings []Holding, fraction float64) []Holding {
	after := slices.Concat(holdings, []Holding{{Security: Security{Class: Cash}}})
	cash := &after[len(holdings)]
	for i := range holdings {
		if h := &after[i]; h.Class.listedEquity() {
			cash.Weight += fraction * h.Weight
			h.Weight *= 1 - fraction
		}
	}
	return after
}
