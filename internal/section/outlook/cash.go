package outlook

// flows are the payments that the positions bring or cost in each period.
type flows struct {
	calendar
	income, repayments path
	purchases          path // of Vorkäufe
}

// addIncome enters a position that pays its income for good and is never sold, such as a fund or a property.
func (f *flows) addIncome(annual float64) {
	for period := range periods {
		f.income[period] += annual * f.length(period)
	}
}

// addPurchase enters the price of a Vorkauf.
func (f *flows) addPurchase(period int, price float64) {
	if period < periods {
		f.purchases[period] += price
	}
}

// addPaper enters a paper that the company holds directly. It pays coupons from the given period on.
func (f *flows) addPaper(p *paper, from int) {
	switch {
	case p.distressed():
	case p.basis == noTerm:
		for period := from; period < periods; period++ {
			f.income[period] += p.coupon * f.length(period)
		}
	case p.isPool() && p.term > 0:
		f.addPool(p)
	default:
		last := f.periodOf(p.term)
		for period := from; period <= min(last, periods-1); period++ {
			f.income[period] += p.coupon * f.within(period, p.term)
		}
		if last < periods {
			f.repayments[last] += p.repayment
		}
	}
}

// addPool repays evenly over twice the term, so that the mean life is the term.
func (f *flows) addPool(p *paper) {
	life, left := 2*p.term, 1.0
	for period := range periods {
		repaid := f.within(period, life) / life
		f.income[period] += p.coupon * left * f.length(period)
		f.repayments[period] += p.repayment * repaid
		left -= repaid
	}
}
