package stresstest

import "slices"

// HeldFund is a bond fund that is counted at book value because it is meant to be held.
// The note allows that only after a check of the single case, so the report shows what it is worth.
type HeldFund struct {
	ID, Name    string
	BookValue   float64
	MarketValue float64
	Advantage   Optional // in the base surplus, over rate and spread at market value; not given if durations or the market value are missing
}

func (t *test) heldFunds() []HeldFund {
	var ids []string
	lots := map[string][]Position{}
	for i := range t.book.Positions {
		if p := &t.book.Positions[i]; p.Class == BondFund && p.heldByName() {
			if lots[p.ID] == nil {
				ids = append(ids, p.ID)
			}
			lots[p.ID] = []Position{}
		}
	}
	for i := range t.book.Positions {
		if p := &t.book.Positions[i]; lots[p.ID] != nil {
			lots[p.ID] = append(lots[p.ID], *p)
		}
	}
	funds := make([]HeldFund, len(ids))
	for i, id := range ids {
		funds[i] = t.heldFund(id, lots[id])
	}
	return funds
}

// heldFund tests the lots of one fund on their own, once held and once not.
func (t *test) heldFund(id string, lots []Position) HeldFund {
	held := Book{Company: t.book.Company, Positions: lots}
	held.Hedges = slices.DeleteFunc(slices.Clone(t.book.Hedges), func(h Hedge) bool { return h.Position != id })
	traded := held.draft()
	fund := HeldFund{ID: id, Name: lots[0].Name}
	for i := range traded.Positions {
		if p := &traded.Positions[i]; p.Class == BondFund && p.heldByName() {
			fund.BookValue += p.BookValue
			fund.MarketValue += p.MarketValue.Or(p.BookValue)
			p.Hold = No
		}
	}
	with, without := prepare(&held, t.parameters, 0), prepare(traded, t.parameters, 0)
	if slices.ContainsFunc(without.parts, func(p Part) bool {
		return p.Risk == RateRisk && (!p.Security.Duration.Given || !p.Position.MarketValue.Given)
	}) {
		return fund
	}
	base := plain(t.parameters.Base)
	reserves := without.roll.ValuationReserves - with.roll.ValuationReserves
	payout := t.book.Company.reservePayout(t.roll.Horizon, t.roll.ValuationReserves+reserves) - t.roll.ReservePayout
	fund.Advantage = Some(without.loss(&base).Total() - with.loss(&base).Total() - reserves + payout)
	return fund
}
