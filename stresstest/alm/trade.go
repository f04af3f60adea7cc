package alm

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
	if target := o.equityShare * max(0, e.book()+e.cash); target < e.equities.book {
		e.equities.keep(e.sell(e.equities.valuation, 1-target/e.equities.book))
	} else if bought := min(target-e.equities.book, e.cash+e.tradable.market); bought > 0 {
		e.equities.buy(bought)
		e.cash = max(e.cash-bought, -e.tradable.market)
	}
	if kept := e.raise(e.tradable); kept < 1 {
		e.tradable = valuation{kept * e.tradable.market, kept * e.tradable.book}
		for k := range e.lots[:o.newLot] {
			e.lots[k].tradable *= kept
			e.lots[k].keep(kept)
		}
	}
	e.equities.keep(e.raise(e.equities.valuation))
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
