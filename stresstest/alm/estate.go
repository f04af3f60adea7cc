package alm

// asset is an investment at the lower of cost and market.
type asset struct {
	valuation
	cost float64
}

// revalue takes a new market value, and gives the write-up or write-down.
func (a *asset) revalue(market float64) float64 {
	before := a.book
	a.valuation = valuation{market, min(market, a.cost)}
	return a.book - before
}

func (a *asset) buy(amount float64) {
	a.market, a.book, a.cost = a.market+amount, a.book+amount, a.cost+amount
}

func (a *asset) keep(part float64) {
	a.market, a.book, a.cost = part*a.market, part*a.book, part*a.cost
}

// realise turns a part of the hidden reserve into income, as by selling and buying back.
func (a *asset) realise(part float64) {
	gain := part * a.hidden()
	a.book, a.cost = a.book+gain, a.cost+gain
}

// lot is what the company has of a lot of bonds.
type lot struct {
	held, tradable float64 // units
	asset                  // of the tradable units
}

// locked is the market value of what the workbook says cannot be sold. Sales stay pro rata, but stop at these amounts.
type locked struct{ equities, property, tradable, held float64 }

// estate is the investments of the company's own. It books each gain and loss as it arises.
type estate struct {
	equities, property asset
	lots               []lot
	tradable           valuation // their sum
	old, recent        valuation // the held bonds of the workbook, and those bought since
	rent               float64   // the property's yearly income
	deposit            float64   // cash that is kept for the next year's payments
	cash               float64   // awaiting investment at a year end; below 0 if something must be sold
	locked             locked

	account *ProfitAndLoss
	outlook *Outlook
}

func (e *estate) held() valuation {
	return valuation{e.old.market + e.recent.market, e.old.book + e.recent.book}
}

func (e *estate) book() float64 {
	return e.equities.book + e.property.book + e.tradable.book + e.held().book + e.deposit
}

// hidden is the hidden reserves that management counts on. Those of held bonds are not among them.
func (e *estate) hidden() float64 {
	return e.equities.hidden() + e.property.hidden() + e.tradable.hidden()
}

// follow collects the year's income and repayments, pays for Vorkäufe, and values the rest.
func (e *estate) follow(q *ownQuotes) {
	p, o := e.account, e.outlook
	post(e.equities.revalue(e.equities.market*(1+q.equityReturn)), &p.WriteUps, &p.WriteDowns)
	post(e.property.revalue(e.property.market*(1+q.propertyReturn)), &p.WriteUps, &p.WriteDowns)
	e.locked.equities *= 1 + q.equityReturn
	e.locked.property *= 1 + q.propertyReturn
	e.locked.tradable, e.locked.held = q.lockedTradable, q.lockedHeld
	p.Coupons, p.Derivatives = e.rent+e.deposit*q.depositRate, q.derivatives
	o.Repayments, e.deposit = e.deposit, 0
	e.tradable, e.recent = valuation{}, valuation{}
	for k := range q.lots {
		l, y := &e.lots[k], &q.lots[k]
		p.Coupons += (l.held + l.tradable) * y.income
		o.Repayments += (l.held + l.tradable) * y.repaid
		if held := (valuation{l.held * y.market, l.held * y.face}); k == 0 {
			e.old, o.Forwards = held, l.held*y.bought
			p.Defaults += l.held * y.defaults
			p.WriteDowns += l.held * y.writeOff
		} else {
			e.recent.market, e.recent.book = e.recent.market+held.market, e.recent.book+held.book
		}
		if l.tradable != 0 {
			e.followTradable(l, y)
		}
	}
	e.cash += p.Coupons + p.Derivatives + o.Repayments - o.Forwards
}

func (e *estate) followTradable(l *lot, y *lotYear) {
	p := e.account
	lost := min(l.tradable*y.defaults, max(0, l.book))
	l.book, l.cost, p.Defaults = l.book-lost, l.cost-lost, p.Defaults+lost
	if y.due {
		post(l.tradable*y.repaid-l.book, &p.DisposalGains, &p.DisposalLosses)
		l.tradable, l.asset = 0, asset{}
		return
	}
	post(l.revalue(l.tradable*y.market), &p.WriteUps, &p.WriteDowns)
	e.tradable.market, e.tradable.book = e.tradable.market+l.market, e.tradable.book+l.book
}

// realise turns a part of every hidden reserve that counts into income.
func (e *estate) realise(part float64) {
	e.account.DisposalGains += part * e.hidden()
	e.equities.realise(part)
	e.property.realise(part)
	e.tradable.book += part * e.tradable.hidden()
	for k := range e.lots {
		e.lots[k].realise(part)
	}
}
