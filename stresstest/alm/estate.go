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

// estate is the investments of the company's own. It books each gain and loss as it arises.
type estate struct {
	equities, property asset
	lots               []lot
	tradable           valuation // their sum
	old, recent        valuation // the held bonds of the workbook, and those bought since
	rent               float64   // the property's yearly income
	cash               float64   // awaiting investment at a year end; below 0 if something must be sold

	account *ProfitAndLoss
	outlook *Outlook
}

func (e *estate) held() valuation {
	return valuation{e.old.market + e.recent.market, e.old.book + e.recent.book}
}

func (e *estate) book() float64 {
	return e.equities.book + e.property.book + e.tradable.book + e.held().book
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
	p.Coupons, p.Derivatives = e.rent, q.derivatives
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

// sell sells a part of something, and books the gain or loss.
func (e *estate) sell(v valuation, part float64) (kept float64) {
	e.cash += part * v.market
	post(part*v.hidden(), &e.account.DisposalGains, &e.account.DisposalLosses)
	return 1 - part
}

// raise sells as much of something as the missing cash takes.
func (e *estate) raise(v valuation) (kept float64) {
	if e.cash >= 0 || v.market <= 0 {
		return 1
	}
	if v.market < -e.cash {
		return e.sell(v, 1)
	}
	kept = e.sell(v, -e.cash/v.market)
	e.cash = 0 // and not what rounding leaves, which would force the next sale
	return kept
}

// trade moves to the equity share, measured on the book values before the trades, and invests the rest in the lot that
// is new. Equities are bought only with cash and tradable bonds. A payment takes tradable bonds first, then equities,
// then held bonds, and last property, which does not sell at short notice. It fails if all that does not suffice.
func (e *estate) trade(equityShare, heldShare float64, newLot int) (solvent bool) {
	if target := equityShare * max(0, e.book()+e.cash); target < e.equities.book {
		e.equities.keep(e.sell(e.equities.valuation, 1-target/e.equities.book))
	} else if bought := min(target-e.equities.book, e.cash+e.tradable.market); bought > 0 {
		e.equities.buy(bought)
		e.cash = max(e.cash-bought, -e.tradable.market)
	}
	if kept := e.raise(e.tradable); kept < 1 {
		e.tradable = valuation{kept * e.tradable.market, kept * e.tradable.book}
		for k := range e.lots[:newLot] {
			e.lots[k].tradable *= kept
			e.lots[k].keep(kept)
		}
	}
	e.equities.keep(e.raise(e.equities.valuation))
	if e.cash < 0 {
		e.force(newLot)
		return e.cash >= 0
	}
	held, tradable := heldShare*e.cash, (1-heldShare)*e.cash
	e.lots[newLot] = lot{held, tradable, asset{valuation{tradable, tradable}, tradable}}
	e.recent = valuation{e.recent.market + held, e.recent.book + held}
	e.tradable = valuation{e.tradable.market + tradable, e.tradable.book + tradable}
	e.cash = 0
	return true
}

// force makes the forced sales. Of the workbook's held bonds and those bought since, it first sells whichever
// realises less loss, each pro rata.
func (e *estate) force(newLot int) {
	cash, book := e.cash, e.book()
	sell := func(v *valuation, lots []lot) {
		kept := e.raise(*v)
		*v = valuation{kept * v.market, kept * v.book}
		for k := range lots {
			lots[k].held *= kept
		}
	}
	if e.old.market*e.recent.book > e.recent.market*e.old.book {
		sell(&e.old, e.lots[:1])
	}
	sell(&e.recent, e.lots[1:newLot])
	sell(&e.old, e.lots[:1])
	kept := e.raise(e.property.valuation)
	e.property.keep(kept)
	e.rent *= kept
	e.outlook.ForcedSales = e.cash - cash
	e.outlook.RealisedLoss = book - e.book() - e.outlook.ForcedSales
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
