package stresstest

import "slices"

// Effect is the change in the surplus that a measure would bring.
type Effect struct {
	Quantified   bool // false for one that is done, or that lacks its amount or its hedges
	Base, Memory float64
}

// Plan is the effect of the planned measures (DAV 2012, section 4). It never changes the verdict.
type Plan struct {
	Alone    []Effect // for each of Book.Measures
	Together Effect   // all in one calculation, so that none counts twice
}

// plan works on a test that keeps the positions apart that the measures name.
func (t *test) plan(base, memory *ScenarioResult, lots map[string][]int) Plan {
	var plan Plan
	var all []Measure
	for _, m := range t.book.Measures {
		var effect Effect
		if m.quantifiable(t.book) {
			effect = t.effect(base, memory, lots, m)
			all = append(all, m)
		}
		plan.Alone = append(plan.Alone, effect)
	}
	if len(all) > 0 {
		plan.Together = t.effect(base, memory, lots, all...)
	}
	return plan
}

// namedLots finds the positions with each ID that a measure names.
func (b *Book) namedLots() map[string][]int {
	lots := map[string][]int{}
	for _, m := range b.Measures {
		lots[m.Position], lots[m.Target] = nil, nil
	}
	delete(lots, "")
	for i := range b.Positions {
		if list, named := lots[b.Positions[i].ID]; named {
			lots[b.Positions[i].ID] = append(list, i)
		}
	}
	return lots
}

func (m *Measure) quantifiable(book *Book) bool {
	switch {
	case m.Done:
		return false
	case m.Kind == Hedging:
		return slices.ContainsFunc(book.Hedges, func(h Hedge) bool { return h.Planned })
	case m.Kind == UseOfEquity, m.Kind == UseOfRfB, m.Kind == Reclassification:
		return true
	}
	return m.Amount.Given
}

// effect carries out the measures on a draft of the book, in their order, and runs the test again.
func (t *test) effect(base, memory *ScenarioResult, lots map[string][]int, measures ...Measure) Effect {
	d := t.draft()
	var direct, hybrid float64
	hedged := false
	for _, m := range measures {
		switch m.Kind {
		case Reallocation:
			d.reallocate(lots[m.Position], lots[m.Target], m.Amount.Value)
		case Reclassification:
			d.reclassify(lots[m.Position])
		case Hedging:
			d.book.Hedges, hedged = withPlannedHedges(d.book.Hedges), true
		case HybridCapital:
			hybrid += m.Amount.Value
		case UseOfEquity, UseOfRfB: // part of the Ist already
		case BonusCut, Reinsurance, ShareholderFunds, OwnFundsB, BenefitCut, EmployerFunds:
			direct += m.Amount.Value
		}
	}
	// New hybrid capital is taken as dated, which has the tighter limit.
	raised := d.book.Balance
	raised.SubordinatedDebt += hybrid
	direct += ownFunds(&d.book.Company, &raised).Hybrid - ownFunds(&d.book.Company, &d.book.Balance).Hybrid
	if len(d.changed) == 0 && !hedged {
		return Effect{Quantified: true, Base: Cents(direct), Memory: Cents(direct)}
	}
	after := t.revise(d)
	change := func(before *ScenarioResult) float64 {
		return Cents(Cents(after.surplus(before.Crisis)+direct) - before.Surplus)
	}
	return Effect{Quantified: true, Base: change(base), Memory: change(memory)}
}

// Remedy is what would close the gap of a failed scenario: either of the two.
type Remedy struct {
	Capital   float64  // new own funds
	Shares    float64  // the market value of all shares and equity funds, also inside funds
	SharesCut Optional // the part of them to be sold for cash; not given if selling all is not enough
}

func (t *test) remedy(r *ScenarioResult) Remedy {
	remedy := Remedy{Capital: max(0, -r.Surplus)}
	var holders []int // the positions with shares
	for i := range t.parts {
		if p := &t.parts[i]; p.isShare() {
			remedy.Shares += p.MarketValue
			holders = append(holders, p.Index)
		}
	}
	if r.Outcome == Passed || remedy.Shares <= 0 {
		return remedy
	}
	holders = slices.Compact(holders)
	condensed := t.condense(holders)
	stops := []float64{0, 1}
	// Under a stated share, a fund's cash can crowd out the book value of its bonds, so selling more may help less.
	stated := slices.ContainsFunc(holders, func(i int) bool { return t.book.Positions[i].BookShare.Given })
	if withinReach := remedy.Capital <= remedy.Shares*r.Crisis.Equity; stated && withinReach {
		stops = axis(0.1, 11, 0)
	}
	remedy.SharesCut = root(func(cut float64) float64 {
		d := t.draft()
		d.sellShares(holders, cut)
		return condensed.revise(d).surplus(r.Crisis)
	}, stops...)
	return remedy
}
