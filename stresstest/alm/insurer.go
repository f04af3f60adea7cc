package alm

// insurer is the company's own on one path. Its contracts, bonuses and capital are those of the paper's company, and
// its year has the same steps. Its investments are the estate.
type insurer struct {
	*ownStudy
	company company // without its investments
	estate  estate

	inForce    float64 // the share of the contracts that no rate has driven away
	yearsShort int     // in which the asset rule's share was not reached
	contract   contractYear
	paid       bonuses // in the year
	accounts   Accounts
	outlook    Outlook
}

func (s *ownStudy) newInsurer() *insurer {
	c := &insurer{ownStudy: s}
	c.company.groups = make([]groups, s.Years)
	c.estate.lots = make([]lot, len(s.lots)+s.Years)
	c.open()
	return c
}

// open returns to the opening balance.
func (c *insurer) open() {
	o, stock, lots := &c.Opening, &c.Own.Stock, c.estate.lots
	c.company.position = o.position()
	copy(c.company.groups, c.business.opening)
	carried := func(i Investment) asset { return asset{valuation{i.MarketValue, i.BookValue}, i.BookValue} }
	c.estate = estate{
		equities: carried(stock.Equities.Investment), property: carried(stock.Property.Investment),
		rent:     stock.Property.Income,
		tradable: carried(stock.Tradable.plus(stock.Cash.Investment)).valuation,
		old:      carried(stock.Held.plus(stock.Forwards.Investment)).valuation,
		locked:   locked{equities: stock.Equities.locked, property: stock.Property.locked},
		lots:     lots, account: &c.accounts.ProfitAndLoss, outlook: &c.outlook,
	}
	clear(lots)
	lots[0].held = 1
	for k, s := range c.lots[1:] {
		lots[k+1] = lot{tradable: 1, asset: carried(Investment{BookValue: s.book})}
	}
	c.inForce, c.yearsShort, c.outlook = 1, 0, Outlook{}
	c.contract = contractYear{reserve: o.ActuarialReserve, nextBearer: c.business.firstBearer}
	c.assess(-o.Profit)
	c.measure()
	c.outlook.HiddenLosses -= stock.AbovePar // as in the stress test; that much is written off anyway
}

// wellShort is by how much the equity share must stay below the rule's to count as not reached.
const wellShort = 0.01

// needed is the cash that a coming year will lack, if its income and the bonuses that it pays are those of this one.
func (c *insurer) needed(t int) float64 {
	if t == c.Years {
		return 0
	}
	y, held := &c.business.years[t], &c.lots[0].years[t]
	return c.inForce*(y.benefits+y.acquisition+y.administration-y.premiums) + c.outlook.Bonuses + c.company.profit +
		c.estate.lots[0].held*(held.bought-held.repaid) - c.accounts.ProfitAndLoss.Coupons
}

// live runs a year, counted from 0.
func (c *insurer) live(t int, q *ownQuotes, pair *Pair) (solvent bool) {
	y := year{study: c.study, contractYear: &c.business.years[t], index: t}
	c.accounts.ProfitAndLoss, c.outlook = ProfitAndLoss{}, Outlook{}
	flow := c.serveContracts(&y, q.tenYearRate)
	c.estate.cash = flow - c.company.profit
	c.estate.follow(q)
	c.outlook.NetCash = c.estate.cash
	c.assess(0)
	share := c.AssetRule.EquityShare(pair.AssetParameter, &c.company.situation)
	if !c.estate.trade(order{share, c.needed(t + 1), c.Own.HeldShare, len(c.lots) + t}) {
		return false
	}
	if c.estate.equities.book < (share-wellShort)*c.estate.book() {
		c.yearsShort++
	}
	c.assess(0)
	solvent = c.close(&y, flow, c.BonusRule.TotalRate(pair.BonusParameter, &c.company.situation))
	c.measure()
	return solvent
}

// serveContracts gives the cash from the contracts. Those that a high rate drives away get their reserve and bonuses
// less the fee, and all later business shrinks by their share. The groups keep their bonuses as if nobody had left.
func (c *insurer) serveContracts(y *year, tenYearRate float64) (flow float64) {
	k, before := &c.company, c.inForce
	k.serveContracts(y)
	lapsed := c.surrenderable * c.Own.Lapses.share(tenYearRate, k.totalRate)
	surrendered, leaving := before*lapsed*(1-c.Contracts.LapseFee), k.groups[y.index].leaving
	c.inForce *= 1 - lapsed
	c.contract = contractYear{
		premiums: before * y.premiums, benefits: before*y.benefits + surrendered*y.reserve,
		acquisition: before * y.acquisition, administration: before * y.administration,
		reserve: c.inForce * y.reserve, interestReserve: before * y.interestReserve,
		nextBearer: c.inForce * y.nextBearer,
	}
	c.paid.accumulated = before*leaving.accumulated + surrendered*k.accumulated
	c.paid.terminal = before*leaving.terminal + surrendered*k.fund
	c.outlook.Surrenders = surrendered * (y.reserve + k.accumulated + k.fund)
	c.outlook.Bonuses = c.paid.accumulated + c.paid.terminal
	k.accumulated, k.fund, k.cash = c.inForce*k.accumulated, c.inForce*k.fund, 0
	return c.contract.premiums - c.contract.acquisition - c.contract.administration - c.contract.benefits -
		c.outlook.Bonuses
}

// assess measures the reserves with the held bonds at book value.
func (c *insurer) assess(due float64) {
	e, now := &c.estate, &c.company.situation
	c.company.assess(c.study, c.contract.reserve, e.book()+e.hidden()+e.cash+due, c.contract.nextBearer)
	now.HiddenRatio = e.hidden() / (now.Balance + now.bonusAt(now.TotalRate))
}

// close declares the total rate and shares the surplus. The surplus comes from the year's movements and not from the
// balance sheet, so that the agreement of assets and liabilities is a check on the projection.
func (c *insurer) close(y *year, flow, totalRate float64) (solvent bool) {
	k, p := &c.company, &c.accounts.ProfitAndLoss
	k.totalRate, k.declared = totalRate, k.situation.bonusAt(totalRate)
	surplus := p.InvestmentResult() + flow - (k.situation.Balance + k.declared - k.balance)
	if lacking, hidden := c.Dividend.Minimum*k.capital-surplus, c.estate.hidden(); lacking > 0 && hidden > 0 {
		realised := min(lacking, hidden)
		c.estate.realise(realised / hidden)
		surplus += realised
	}
	return k.share(y, surplus, p.InvestmentResult(), c.contract.reserve)
}

// measure sets the own funds against the margin. What the workbook adds to capital and RfB, or deducts, stays as it is.
// Hybrid capital counts at most as much as the other own funds.
func (c *insurer) measure() {
	k, o, hybrid := &c.company, &c.Opening, c.Own.Roll.Opening.Hybrid
	change := k.capital - o.Capital + k.freeRfB - o.FreeRfB + k.fund - o.TerminalBonusFund
	core := c.Own.OwnFunds - hybrid
	c.outlook.OwnFunds = c.Own.OwnFunds + change
	if change < 0 {
		c.outlook.OwnFunds -= min(hybrid, max(0, core)) - min(hybrid, max(0, core+change))
	}
	c.outlook.Margin = c.Own.margin((c.contract.reserve + k.accumulated) / (o.ActuarialReserve + o.AccumulatedBonus))
	c.outlook.HiddenLosses = -c.estate.held().hidden()
}

func (c *insurer) reserveRatio() float64 {
	k := &c.company
	return (c.estate.hidden() + k.capital + k.freeRfB + k.fund) / k.balance
}

// fate is what a path tells beside its score.
type fate struct {
	belowMargin bool // at some year end
	offTarget   bool // in most years the asset rule's share was not reached
}

// run takes a path from the opening balance to its end.
func (c *insurer) run(path []ownQuotes, pair *Pair) (score float64, f fate) {
	c.open()
	for t := range path {
		if !c.live(t, &path[t], pair) {
			return insolvent, fate{true, 2*c.yearsShort > t}
		}
		f.belowMargin = f.belowMargin || c.outlook.short()
	}
	f.offTarget = 2*c.yearsShort > len(path)
	return c.score(&c.company.tally, c.reserveRatio()), f
}

// keepYear runs a year and draws up its accounts.
func (c *insurer) keepYear(t int, q *ownQuotes, pair *Pair) (solvent bool) {
	k, e, last := &c.company, &c.estate, c.Opening.BalanceSheet
	if t > 0 {
		last = c.accounts.BalanceSheet
	}
	credited := c.Contracts.crediting(k.totalRate).toAccumulated * k.situation.Bearer
	solvent = c.live(t, q, pair)
	sheet := k.sheet(c.contract.reserve)
	sheet.Equities, sheet.Property, sheet.Other = e.equities.book, e.property.book, last.Other
	sheet.HeldBonds, sheet.Bonds = e.held().book, e.deposit
	for i := range e.lots {
		sheet.Bonds += e.lots[i].book
	}
	c.accounts.BalanceSheet, c.accounts.HiddenReserves = sheet, e.hidden()
	c.accounts.bookContracts(&last, &c.contract, credited, c.paid, c.Contracts.GuaranteedRate)
	return solvent
}
