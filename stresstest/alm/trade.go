package alm

// sell sells a part of something, and books the gain or loss.
func (e *estate) sell(v valuation, part float64) (kept float64) {
	e.cash += part * v.market
	post(part*v.hidden(), &e.account.DisposalGains, &e.account.DisposalLosses)
	return 1 - part
}

// sellable is the share of something that is not locked.
func (v valuation) sellable(locked float64) float64 {
	if locked == 0 {
		return 1
	}
	return 1 - locked/max(locked, v.market)
}

// raise sells as much of something as the missing cash takes, apart from a market value that is locked.
func (e *estate) raise(v valuation, locked float64) (kept float64) {
	if e.cash >= 0 || v.market <= locked {
		return 1
	}
	if v.market-locked < -e.cash {
		return e.sell(v, v.sellable(locked))
	}
	kept = e.sell(v, -e.cash/v.market)
	e.cash = 0 // and not what rounding leaves, which would force the next sale
	return kept
}

// order is what management asks of the trades at a year end.
type order struct {
	equityShare float64 // of the book values before the trades
	needed      float64 // the cash that the next year is expected to lack
	heldShare   float64 // of new bonds
	newLot      int
}

// trade moves to the equity share. Of the cash that is left it keeps what the next year needs, and buys new bonds with
// the rest. Equities are bought only with cash and tradable bonds. A payment takes tradable bonds first, then equities,
// then held bonds, and last property, which does not sell at short notice. It fails if all that does not suffice.
func (e *estate) trade(o order) (solvent bool) {
	target := o.equityShare * max(0, e.book()+e.cash)
	payable := e.tradable.market * e.tradable.sellable(e.locked.tradable)
	if target < e.equities.book {
		part := min(1-target/e.equities.book, e.equities.sellable(e.locked.equities))
		e.equities.keep(e.sell(e.equities.valuation, part))
	} else if bought := min(target-e.equities.book, e.cash+payable); bought > 0 {
		e.equities.buy(bought)
		e.cash = max(e.cash-bought, -payable)
	}
	if kept := e.raise(e.tradable, e.locked.tradable); kept < 1 {
		e.tradable = valuation{kept * e.tradable.market, kept * e.tradable.book}
		for k := range e.lots[:o.newLot] {
			e.lots[k].tradable *= kept
			e.lots[k].keep(kept)
		}
	}
	e.equities.keep(e.raise(e.equities.valuation, e.locked.equities))
	if e.cash < 0 {
		e.force(o.newLot)
		return e.cash >= 0
	}
	e.deposit = min(e.cash, max(0, o.needed))
	e.cash -= e.deposit
	held, tradable := o.heldShare*e.cash, (1-o.heldShare)*e.cash
	e.lots[o.newLot] = lot{held, tradable, asset{valuation{tradable, tradable}, tradable}}
	e.recent = valuation{e.recent.market + held, e.recent.book + held}
	e.tradable = valuation{e.tradable.market + tradable, e.tradable.book + tradable}
	e.cash = 0
	return true
}

// force makes the forced sales. Of the workbook's held bonds and those bought since, it first sells whichever
// realises less loss, each pro rata.
func (e *estate) force(newLot int) {
	cash, book := e.cash, e.book()
	sell := func(v *valuation, locked float64, lots []lot) {
		kept := e.raise(*v, locked)
		*v = valuation{kept * v.market, kept * v.book}
		for k := range lots {
			lots[k].held *= kept
		}
	}
	if e.old.market*e.recent.book > e.recent.market*e.old.book {
		sell(&e.old, e.locked.held, e.lots[:1])
	}
	sell(&e.recent, 0, e.lots[1:newLot])
	sell(&e.old, e.locked.held, e.lots[:1])
	kept := e.raise(e.property.valuation, e.locked.property)
	e.property.keep(kept)
	e.rent *= kept
	e.outlook.ForcedSales = e.cash - cash
	e.outlook.RealisedLoss = book - e.book() - e.outlook.ForcedSales
}
