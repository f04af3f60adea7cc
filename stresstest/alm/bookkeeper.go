package alm

// bookkeeper takes the paper's company through the years and keeps its books.
type bookkeeper struct {
	*company
	last       BalanceSheet // drawn up
	bearer     float64      // of the coming year's bonus
	bondValues []float64    // book values by year of maturity, as in sheet
}

func (s *study) newBookkeeper() *bookkeeper {
	c := s.newCompany()
	k := &bookkeeper{c, s.Opening.BalanceSheet, c.situation.Bearer, make([]float64, len(c.holdings))}
	for maturity, h := range c.holdings {
		k.bondValues[maturity] = h.nominal
	}
	return k
}

// keepYear runs a year. The profit and loss account is booked from the single movements, and the balance sheet from
// the single holdings, so that their agreement is a check on the projection.
func (k *bookkeeper) keepYear(y *year, assetParameter, bonusParameter float64) (a Accounts, solvent bool) {
	p, last := &a.ProfitAndLoss, k.last
	credited := y.Contracts.crediting(k.totalRate).toAccumulated * k.bearer
	p.Coupons = k.coupons

	k.serveContracts(y)
	k.followMarkets(y)
	post(k.equities.book-last.Equities, &p.WriteUps, &p.WriteDowns)
	post(k.holdings[y.index].nominal-k.bondValues[y.index], &p.DisposalGains, &p.DisposalLosses)
	k.valueBonds(y, func(change float64) { post(change, &p.WriteUps, &p.WriteDowns) })

	hidden := k.hidden()
	if !k.invest(y, assetParameter) || !k.close(y, y.BonusRule.TotalRate(bonusParameter, &k.situation)) {
		return Accounts{}, false
	}
	a.HiddenReserves = k.hidden()
	p.DisposalGains += hidden - a.HiddenReserves

	sheet := k.sheet(y.reserve)
	sheet.Equities, sheet.Bonds = min(k.equities.market, k.equityCost), k.valueBonds(y, func(float64) {})
	sheet.Receivables, sheet.Other = y.receivables, last.Other
	a.BalanceSheet, k.last, k.bearer = sheet, sheet, k.situation.Bearer
	a.bookContracts(&last, y.contractYear, credited, k.groups[y.index].leaving, y.Contracts.GuaranteedRate)
	return a, true
}

// valueBonds sums the book values of the holdings, and tells how each has changed since the last call.
func (k *bookkeeper) valueBonds(y *year, changed func(by float64)) (total float64) {
	for i, h := range k.ladder(y)[1:] {
		price := 1.0 // of the new bond
		if i < len(y.bondPrices) {
			price = y.bondPrices[i]
		}
		value, kept := h.nominal*min(price, h.cost), &k.bondValues[y.index+1+i]
		changed(value - *kept)
		*kept = value
		total += value
	}
	return total
}
