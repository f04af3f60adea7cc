package outlook

// path is an amount at the end of each period.
type path [periods]float64

// melting is the book and the market value of the held papers over time.
type melting struct {
	calendar
	book, market path
}

// add enters a held paper, and stores its two yields in it.
func (m *melting) add(p *paper) {
	if !p.melts() {
		for period := range periods {
			m.book[period] += p.book
			m.market[period] += p.market
		}
		return
	}
	if m.periodOf(p.term) == 0 { // repaid before the first year end
		return
	}
	p.hasYields = true
	p.bookYield, p.marketYield = p.yield(p.book, p.term), p.yield(p.market, p.term)
	m.addValues(&m.book, p, p.bookYield)
	m.addValues(&m.market, p, p.marketYield)
}

// addValues adds a paper's value at each year end before it is repaid. It goes backwards from the last one: a year
// earlier, the paper is worth that value and a coupon, discounted by a year.
func (m *melting) addValues(to *path, p *paper, yield float64) {
	last := min(m.periodOf(p.term), periods) - 1
	value, _ := p.value(yield, p.term-m.end(last))
	discount := 1 / (1 + yield)
	for period := last; period >= 0; period-- {
		to[period] += value
		value = (value + p.coupon) * discount
	}
}

// hidden is the hidden losses at the end of a period, net of hidden gains.
func (m *melting) hidden(period int) float64 { return m.book[period] - m.market[period] }

// lossPerEuro is what a sale across the held papers realises at the end of a period, for each euro that it raises.
func (m *melting) lossPerEuro(period int) float64 {
	if m.market[period] <= 0 {
		return 0
	}
	return min(1, max(0, m.hidden(period)/m.market[period]))
}
