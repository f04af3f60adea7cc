package alm

// BalanceSheet is the condensed balance sheet at book values (the paper, Table 1).
type BalanceSheet struct {
	Equities    float64 // Aktien
	Bonds       float64 // Renten
	Receivables float64 // Forderungen an Versicherungsnehmer
	Other       float64 // other assets less other liabilities; constant, earns nothing, and is 0 in the paper

	Capital           float64 // Eigenkapital
	Profit            float64 // Bilanzgewinn
	ActuarialReserve  float64 // Deckungsrückstellung
	DeclaredBonus     float64 // gebundene RfB
	TerminalBonusFund float64 // Schlussüberschussanteilfonds
	FreeRfB           float64 // freie RfB
	AccumulatedBonus  float64 // Verbindlichkeiten gegenüber Versicherungsnehmern (Ansammlungsguthaben)
}

// Assets is the sum of the assets (Aktiva).
func (b *BalanceSheet) Assets() float64 { return b.Equities + b.Bonds + b.Receivables + b.Other }

// Liabilities is the sum of capital and liabilities (Passiva).
func (b *BalanceSheet) Liabilities() float64 {
	return b.Capital + b.Profit + b.ActuarialReserve + b.rfb() + b.AccumulatedBonus
}

func (b *BalanceSheet) rfb() float64 { return b.DeclaredBonus + b.TerminalBonusFund + b.FreeRfB }

// ProfitAndLoss is the simplified GuV (the paper, Table 2). Bonuses are paid out of the RfB and the accumulated
// bonus, and so are no benefits here.
type ProfitAndLoss struct {
	Premiums        float64 // Beiträge
	PremiumsFromRfB float64 // Beiträge aus RfB: the bonus that is moved to the accumulated bonus
	Coupons         float64 // Erträge aus Kapitalanlagen
	WriteUps        float64 // Erträge aus Zuschreibungen
	DisposalGains   float64 // Erträge aus dem Abgang von Kapitalanlagen
	OtherIncome     float64 // sonstige vt. Erträge: growth of the receivables, lapse fees on the accumulated bonus

	Benefits       float64 // Leistungen, as guaranteed
	ReserveChange  float64 // Veränderung der Deckungsrückstellung; above 0 if it grows
	RfBAllocation  float64 // Aufwendungen für RfB; below 0 if the RfB covers a loss
	Acquisition    float64 // Abschlusskosten
	Administration float64 // Verwaltungskosten
	WriteDowns     float64 // Abschreibungen auf Kapitalanlagen
	DisposalLosses float64 // Verluste aus dem Abgang von Kapitalanlagen
	OtherExpenses  float64 // sonstige vt. Aufwendungen: bonus and interest on the accumulated bonus, fall of the receivables
}

// Income is the sum of the credit side (Haben).
func (p *ProfitAndLoss) Income() float64 {
	return p.Premiums + p.PremiumsFromRfB + p.Coupons + p.WriteUps + p.DisposalGains + p.OtherIncome
}

// Expenses is the sum of the debit side (Soll).
func (p *ProfitAndLoss) Expenses() float64 {
	return p.Benefits + p.ReserveChange + p.RfBAllocation + p.Acquisition + p.Administration + p.WriteDowns +
		p.DisposalLosses + p.OtherExpenses
}

// Accounts is the books of one year.
type Accounts struct {
	BalanceSheet   BalanceSheet
	ProfitAndLoss  ProfitAndLoss
	HiddenReserves float64 // stille Reserven at the year end
}

func (a *Accounts) items() [26]*float64 {
	b, p := &a.BalanceSheet, &a.ProfitAndLoss
	return [...]*float64{
		&b.Equities, &b.Bonds, &b.Receivables, &b.Other, &b.Capital, &b.Profit, &b.ActuarialReserve, &b.DeclaredBonus,
		&b.TerminalBonusFund, &b.FreeRfB, &b.AccumulatedBonus,
		&p.Premiums, &p.PremiumsFromRfB, &p.Coupons, &p.WriteUps, &p.DisposalGains, &p.OtherIncome, &p.Benefits,
		&p.ReserveChange, &p.RfBAllocation, &p.Acquisition, &p.Administration, &p.WriteDowns, &p.DisposalLosses,
		&p.OtherExpenses, &a.HiddenReserves,
	}
}

// post books a signed amount as an income or as an expense.
func post(amount float64, income, expense *float64) {
	*income += max(0, amount)
	*expense += max(0, -amount)
}

// bookkeeper takes one company through the years and keeps its books.
type bookkeeper struct {
	*company
	sheet      BalanceSheet // the last one drawn up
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
	p, last := &a.ProfitAndLoss, k.sheet
	p.PremiumsFromRfB = y.Contracts.crediting(k.totalRate).toAccumulated * k.bearer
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

	a.BalanceSheet = BalanceSheet{
		Equities: min(k.equities.market, k.equityCost), Bonds: k.valueBonds(y, func(float64) {}),
		Receivables: y.receivables, Other: last.Other,
		Capital: k.capital, Profit: k.profit, ActuarialReserve: y.reserve, DeclaredBonus: k.declared,
		TerminalBonusFund: k.fund, FreeRfB: k.freeRfB, AccumulatedBonus: k.accumulated,
	}
	k.sheet, k.bearer = a.BalanceSheet, k.situation.Bearer

	paid := k.groups[y.index].leaving
	p.Premiums, p.Benefits, p.Acquisition, p.Administration = y.premiums, y.benefits, y.acquisition, y.administration
	p.ReserveChange = y.reserve - last.ActuarialReserve
	p.RfBAllocation = k.sheet.rfb() - last.rfb() + p.PremiumsFromRfB + paid.terminal
	p.OtherExpenses = p.PremiumsFromRfB + y.Contracts.GuaranteedRate*last.AccumulatedBonus
	p.OtherIncome = last.AccumulatedBonus + p.OtherExpenses - paid.accumulated - k.accumulated // the lapse fees
	post(y.receivables-last.Receivables, &p.OtherIncome, &p.OtherExpenses)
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
