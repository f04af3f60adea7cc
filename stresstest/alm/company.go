package alm

// company is the insurer on one path. A year takes it through these steps, in this order:
//
//  1. serveContracts: bonuses are credited, premiums come in, benefits, costs and the dividend go out.
//  2. followMarkets: the investments earn and are revalued.
//  3. invest: the asset rule sets the equity share.
//  4. the bonus rule declares next year's total rate from the company's situation.
//  5. close: the surplus is shared, or the deficit covered, and the year is scored.
type company struct {
	position
	holdings []holding // by year of maturity
	groups   []groups  // by year
}

// position is all of a company that has a fixed size.
type position struct {
	investments
	situation Situation

	capital     float64 // Eigenkapital
	profit      float64 // Bilanzgewinn, paid out a year later
	freeRfB     float64 // freie RfB
	fund        float64 // Schlussüberschussanteilfonds
	declared    float64 // gebundene RfB
	accumulated float64 // Ansammlungsguthaben
	balance     float64 // Guthaben der Versicherungsnehmer at the last closing
	totalRate   float64 // Gesamtverzinsung, as last declared

	invested float64 // the book value at the last closing, plus the year's cash from outside the investments
	tally    tally
}

// year is one year of one path.
type year struct {
	*study
	*contractYear
	*quotes
	index int // from 0
}

func (s *study) year(index int, path []quotes) year {
	return year{s, &s.business.years[index], &path[index], index}
}

// position is the opening balance without the investments.
func (o *Opening) position() position {
	return position{
		capital: o.Capital, profit: o.Profit, freeRfB: o.FreeRfB, fund: o.TerminalBonusFund,
		declared: o.DeclaredBonus, accumulated: o.AccumulatedBonus, totalRate: o.TotalRate,
		balance: o.ActuarialReserve + o.AccumulatedBonus + o.DeclaredBonus + o.TerminalBonusFund,
	}
}

// newCompany is the company of the opening balance. Its bonds are spread evenly over all terms, and cost par.
func (s *study) newCompany() *company {
	o := &s.Opening
	c := &company{
		holdings: make([]holding, s.Market.BondTerm+s.Years),
		groups:   append([]groups(nil), s.business.opening...),
		position: o.position(),
	}
	c.investments = investments{
		equities:   valuation{o.Equities * (1 + o.EquityReserveRatio), o.Equities},
		bonds:      valuation{o.Bonds * (1 + o.BondReserveRatio), o.Bonds},
		equityCost: o.Equities,
		coupons:    o.Bonds * s.openingCoupon,
	}
	for k := range s.Market.BondTerm {
		c.holdings[k] = holding{nominal: o.Bonds / float64(s.Market.BondTerm), cost: 1}
	}
	c.assess(s, o.ActuarialReserve, o.Receivables-o.Profit, s.business.firstBearer)
	return c
}

// become makes c a copy of another company, as far as the years from the given one on need it.
func (c *company) become(other *company, from int) {
	c.position = other.position
	copy(c.holdings[from:], other.holdings[from:])
	copy(c.groups[from:], other.groups[from:])
}

// ladder is the holdings from the one that matures in this year to the one that is bought at its end.
func (c *company) ladder(y *year) []holding { return c.holdings[y.index : y.index+y.Market.BondTerm+1] }

func (c *company) serveContracts(y *year) {
	terms := y.Contracts.crediting(c.totalRate)
	groups := c.groups[y.index:][:len(y.groupBearers)]
	for k, bearer := range y.groupBearers {
		groups[k].leaving.credit(terms, bearer.leaving)
		groups[k].staying.credit(terms, bearer.staying)
	}
	paid, held := groups[0].leaving, groups[0].staying
	c.accumulated, c.fund = held.accumulated, held.terminal
	c.cash = y.premiums - y.acquisition - y.administration - y.benefits - paid.accumulated - paid.terminal - c.profit
	c.invested = c.book() + c.cash
}

func (c *company) followMarkets(y *year) {
	c.revalue(c.ladder(y), y.quotes)
	c.assess(y.study, y.reserve, y.receivables, y.nextBearer)
}

// assess measures the reserves, as if the total rate stayed as it is (the paper, footnotes 20 and 21).
func (c *company) assess(s *study, actuarialReserve, otherAssets, bearer float64) {
	now := &c.situation
	now.TotalRate, now.GuaranteedRate = c.totalRate, s.Contracts.GuaranteedRate
	now.Reserves = c.equities.market + c.bonds.market + c.cash + otherAssets + s.Opening.Other - actuarialReserve -
		c.accumulated
	now.Balance = actuarialReserve + c.accumulated + c.fund
	now.Bearer = bearer + c.accumulated
	bonus := now.bonusAt(now.TotalRate)
	now.ReserveRatio = (now.Reserves - bonus) / (now.Balance + bonus)
	now.HiddenRatio = c.hidden() / (now.Balance + bonus)
}

// bonusAt is next year's bonus in EUR, if the given total rate is declared.
func (s *Situation) bonusAt(totalRate float64) float64 {
	return (totalRate - s.GuaranteedRate) * s.Bearer
}

// invest applies the asset rule. Its sales realise hidden reserves, so the bonus rule finds fewer of them.
func (c *company) invest(y *year, parameter float64) (solvent bool) {
	now := &c.situation
	solvent = c.rebalance(y.AssetRule.EquityShare(parameter, now), c.ladder(y), y.quotes)
	now.HiddenRatio = c.hidden() / (now.Balance + now.bonusAt(now.TotalRate))
	return solvent
}

// close declares the total rate and draws up the balance sheet (the paper, 2.2 "Die Interaktion zwischen Aktiv- und
// Passivseite der Bilanz").
func (c *company) close(y *year, totalRate float64) (solvent bool) {
	c.totalRate, c.declared = totalRate, c.situation.bonusAt(totalRate)
	capital, dividend := c.capital, &y.Dividend
	surplus := c.book() + y.receivables + y.Opening.Other - c.situation.Balance - c.declared - c.freeRfB - capital

	if lacking, hidden := dividend.Minimum*capital-surplus, c.hidden(); lacking > 0 && hidden > 0 {
		realised := min(lacking, hidden)
		c.realise(realised/hidden, c.ladder(y), y.quotes)
		surplus += realised
	}
	return c.share(y, surplus, c.book()-c.invested, y.reserve)
}

// share divides the surplus between the owners and the free RfB, or covers the deficit, and scores the year.
func (c *company) share(y *year, surplus, investmentResult, actuarialReserve float64) (solvent bool) {
	capital, dividend := c.capital, &y.Dividend
	c.profit = max(0, min(surplus, dividend.Target*capital, (1-dividend.PolicyholderQuota)*investmentResult))
	c.freeRfB += surplus - c.profit
	if c.freeRfB < 0 {
		c.coverDeficit(y)
	}

	balance := actuarialReserve + c.accumulated + c.fund + c.declared
	c.tally.add(y.study, c.profit/capital, c.capital/capital, c.totalRate, balance/c.balance)
	c.balance = balance
	return c.capital > 0
}

// coverDeficit takes what the free RfB could not bear from the terminal bonus fund, and the rest from the capital.
func (c *company) coverDeficit(y *year) {
	deficit := -c.freeRfB
	taken := min(deficit, c.fund)
	if taken > 0 {
		kept := 1 - taken/c.fund
		for k := y.index + 1; k < len(c.groups); k++ {
			c.groups[k].leaving.terminal *= kept
			c.groups[k].staying.terminal *= kept
		}
	}
	c.freeRfB = 0
	c.fund -= taken
	c.capital -= deficit - taken
}

// reserveRatio is the reserves on both sides of the balance sheet per policyholders' balance, after a closing.
func (c *company) reserveRatio() float64 {
	return (c.hidden() + c.capital + c.freeRfB + c.fund) / c.balance
}
