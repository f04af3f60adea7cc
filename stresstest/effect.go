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

func (t *test) plan() Plan {
	var plan Plan
	var all []Measure
	for _, m := range t.book.Measures {
		var effect Effect
		if m.quantifiable(t.book) {
			effect = t.effect(m)
			all = append(all, m)
		}
		plan.Alone = append(plan.Alone, effect)
	}
	if len(all) > 0 {
		plan.Together = t.effect(all...)
	}
	return plan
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

// effect carries out the measures on a copy of the book, in their order, and runs the test again.
func (t *test) effect(measures ...Measure) Effect {
	book := t.book.draft()
	var direct, hybrid float64
	for _, m := range measures {
		switch m.Kind {
		case Reallocation:
			book.reallocate(m.Position, m.Target, m.Amount.Value)
		case Reclassification:
			book.reclassify(m.Position)
		case Hedging:
			book.Hedges = withPlannedHedges(book.Hedges)
		case HybridCapital:
			hybrid += m.Amount.Value
		case UseOfEquity, UseOfRfB: // part of the Ist already
		case BonusCut, Reinsurance, ShareholderFunds, OwnFundsB, BenefitCut, EmployerFunds:
			direct += m.Amount.Value
		}
	}
	// New hybrid capital is taken as dated, which has the tighter limit.
	raised := book.Balance
	raised.SubordinatedDebt += hybrid
	direct += ownFunds(&book.Company, &raised).Hybrid - ownFunds(&book.Company, &book.Balance).Hybrid

	after := prepare(book, t.parameters, 0)
	change := func(c Crisis) float64 { return Cents(Cents(after.surplus(c)+direct) - Cents(t.surplus(c))) }
	return Effect{Quantified: true, Base: change(plain(t.parameters.Base)), Memory: change(memory(t.book, t.parameters))}
}

// Remedy is what would close the gap of a failed scenario: either of the two.
type Remedy struct {
	Capital   float64  // new own funds
	Shares    float64  // the market value of all shares and equity funds, also inside funds
	SharesCut Optional // the part of them to be sold for cash; not given if selling all is not enough
}

func (t *test) remedy(r *ScenarioResult) Remedy {
	remedy := Remedy{Capital: max(0, -r.Surplus)}
	for i := range t.parts {
		if t.parts[i].isShare() {
			remedy.Shares += t.parts[i].MarketValue
		}
	}
	if r.Outcome != Passed && remedy.Shares > 0 {
		remedy.SharesCut = root(func(cut float64) float64 {
			book := t.book.draft()
			book.sellShares(cut)
			return prepare(book, t.parameters, 0).surplus(r.Crisis)
		}, 0, 1)
	}
	return remedy
}
