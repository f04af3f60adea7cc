package alm

// holding is the bonds that mature in one year.
type holding struct {
	nominal float64
	cost    float64 // Anschaffungskosten per 1 of nominal
}

// valuation is one asset class at market value (Zeitwert) and at book value (Buchwert).
type valuation struct{ market, book float64 }

func (v valuation) hidden() float64 { return v.market - v.book }

// proceeds is the cash that selling 1 of book value brings.
func (v valuation) proceeds() float64 { return v.market / v.book }

// investments is an equity fund and a ladder of bonds. The fund and each holding are carried at the lower of cost
// and market (strenges Niederstwertprinzip), so a write-down is reversed when the price recovers.
type investments struct {
	equities, bonds valuation
	equityCost      float64
	coupons         float64 // the interest that the ladder pays in a year
	cash            float64 // awaiting investment at a year end; below 0 if something must be sold
}

func (v *investments) book() float64   { return v.equities.book + v.bonds.book }
func (v *investments) hidden() float64 { return v.equities.hidden() + v.bonds.hidden() }

// revalue collects the coupons and the maturing bond, which is the ladder's first, and values the rest.
func (v *investments) revalue(ladder []holding, q *quotes) {
	v.cash += v.coupons + ladder[0].nominal
	v.coupons -= ladder[0].nominal * q.maturingCoupon

	v.equities.market *= 1 + q.equityReturn
	v.equities.book = min(v.equities.market, v.equityCost)

	var bonds valuation
	held := ladder[1:][:len(q.bondPrices)]
	for k, price := range q.bondPrices {
		bonds.market += held[k].nominal * price
		bonds.book += held[k].nominal * min(price, held[k].cost)
	}
	v.bonds = bonds
}

// bookAfterTrading is the book value at which the cash is used up and equities have the given share. A purchase
// costs its book value, while a sale brings more by the reserves that it realises. Each guess at what is sold gives
// a linear equation, and the right guess is the one with the largest solution.
func (v *investments) bookAfterTrading(share float64) float64 {
	e, b := v.equities, v.bonds
	total := v.cash + e.book + b.book
	sellEquities, sellBonds := e.book > 0 && share*total < e.book, b.book > 0 && (1-share)*total < b.book
	if sellEquities {
		total = max(total, (v.cash+e.market+b.book)/(e.proceeds()*share+1-share))
	}
	if sellBonds {
		total = max(total, (v.cash+e.book+b.market)/(share+b.proceeds()*(1-share)))
	}
	if sellEquities && sellBonds {
		total = max(total, (v.cash+e.market+b.market)/(e.proceeds()*share+b.proceeds()*(1-share)))
	}
	return total
}

// rebalance invests the cash and trades to the equity share on book values. Sales are pro rata; the bonds bought are
// new ones at par, and become the ladder's last. It fails if all the investments do not cover the cash that is due.
func (v *investments) rebalance(share float64, ladder []holding, q *quotes) (solvent bool) {
	total := v.bookAfterTrading(share)
	if total <= 0 {
		return false
	}
	v.cash = 0

	if target := share * total; target < v.equities.book {
		kept := target / v.equities.book
		v.equities = valuation{v.equities.market * kept, target}
		v.equityCost *= kept
	} else {
		bought := target - v.equities.book
		v.equities = valuation{v.equities.market + bought, target}
		v.equityCost += bought
	}

	bought := 0.0
	if target := (1 - share) * total; target < v.bonds.book {
		kept := target / v.bonds.book
		v.bonds = valuation{v.bonds.market * kept, target}
		v.coupons *= kept
		for k := range ladder {
			ladder[k].nominal *= kept
		}
	} else {
		bought = target - v.bonds.book
		v.bonds = valuation{v.bonds.market + bought, target}
		v.coupons += bought * q.newCoupon
	}
	ladder[len(ladder)-1] = holding{nominal: bought, cost: 1}
	return true
}

// realise turns a part of every hidden reserve into income, as by selling and buying back.
func (v *investments) realise(part float64, ladder []holding, q *quotes) {
	gain := part * v.equities.hidden()
	v.equities.book += gain
	v.equityCost += gain
	v.bonds.book += part * v.bonds.hidden()
	held := ladder[1:][:len(q.bondPrices)]
	for k, price := range q.bondPrices {
		held[k].cost += part * (price - min(price, held[k].cost))
	}
}
