package stresstest

// HeldFund is a fund whose fixed-income parts are counted at book value because it is meant to be held.
// The note allows that only after a check of the single case, so the report shows what it is worth.
type HeldFund struct {
	ID, Name    string
	BookValue   float64
	MarketValue float64
	// in the base surplus, over rate and spread at market value; not given if durations or the market value are missing
	Advantage Optional

	HeldBook   float64  // the book value of its held parts
	Redemption Optional // their ΣR; not given if the fund states no redemption value
	Cut        float64  // by how much they count below HeldBook
	Hidden     Hidden

	// BookShare is the share of BookValue that belongs to the held parts. If it is not stated, it is the share that
	// the market weights give, so that stating it would leave the surplus as it is.
	BookShare   float64
	ShareStated bool    // in each of its lots
	Unbacked    float64 // as in RollForward; it is no part of HeldBook
}

// heldLots groups the parts of the held funds by ID, and within that by position.
func (t *test) heldLots() (ids []string, lots map[string][][]Part) {
	lots = map[string][][]Part{}
	for parts := range byPosition(t.parts) {
		if p := parts[0].Position; p.isFund() && anyHeld(parts) {
			if lots[p.ID] == nil {
				ids = append(ids, p.ID)
			}
			lots[p.ID] = append(lots[p.ID], parts)
		}
	}
	return ids, lots
}

func anyHeld(parts []Part) bool {
	for i := range parts {
		if parts[i].Risk == DefaultRisk {
			return true
		}
	}
	return false
}

// heldFunds also gives the advantage of all of them together.
func (t *test) heldFunds(base *ScenarioResult) ([]HeldFund, Optional) {
	ids, lots := t.heldLots()
	if len(ids) == 0 {
		return nil, Some(0)
	}
	// A fund's hedges are shared with its lots that are not held, so those are tested with it.
	alone := make(map[string]*Book, len(ids))
	for _, id := range ids {
		alone[id] = &Book{Method: t.book.Method, Company: t.book.Company}
	}
	for i := range t.book.Positions {
		if book := alone[t.book.Positions[i].ID]; book != nil {
			book.Positions = append(book.Positions, t.book.Positions[i])
		}
	}
	for _, h := range t.book.Hedges {
		if book := alone[h.Position]; book != nil {
			book.Hedges = append(book.Hedges, h)
		}
	}
	funds, all, known := make([]HeldFund, len(ids)), t.draft(), true
	for i, id := range ids {
		funds[i] = newHeldFund(lots[id], &base.Crisis)
		if t.book.canBeTraded(lots[id]) {
			funds[i].Advantage = Some(t.advantage(alone[id], base))
		}
		known = known && funds[i].Advantage.Given
		for _, parts := range lots[id] {
			all.edit(parts[0].Index).Hold = No
		}
	}
	if !known {
		return funds, Optional{}
	}
	return funds, Some(t.restsOn(base, all))
}

func newHeldFund(lots [][]Part, base *Crisis) HeldFund {
	fund := HeldFund{ID: lots[0][0].Position.ID, Name: lots[0][0].Position.Name, ShareStated: true}
	var shared float64 // BookShare times BookValue
	for _, parts := range lots {
		lot, heldBefore := parts[0].Position, fund.HeldBook
		fund.BookValue += lot.BookValue
		fund.MarketValue += lot.value()
		for i := range parts {
			p := &parts[i]
			fund.Hidden.add(p.Hidden(base))
			if p.Risk == DefaultRisk {
				fund.HeldBook += p.BookValue - p.unbacked
				fund.Cut += p.Cut - p.unbacked
				fund.Unbacked += p.unbacked
			}
			if p.Redemption != 0 {
				fund.Redemption = Some(fund.Redemption.Value + p.Redemption)
			}
		}
		if dividedByShare(parts) {
			shared += lot.BookShare.Value * lot.BookValue
		} else {
			shared, fund.ShareStated = shared+fund.HeldBook-heldBefore, false
		}
	}
	if fund.BookValue > 0 {
		fund.BookShare = shared / fund.BookValue
	}
	return fund
}

// canBeTraded tells whether the held parts have the data for rate and spread at market value.
func (b *Book) canBeTraded(lots [][]Part) bool {
	for _, parts := range lots {
		for i := range parts {
			p := &parts[i]
			valued := b.durationOf(p.Security).Given && p.Position.MarketValue.Given
			if p.Risk == DefaultRisk && !valued {
				return false
			}
		}
	}
	return true
}

// advantage tests a book of one fund twice, held and not. It then applies what depends on the whole company
// to the difference, which keeps the time linear in the number of funds.
func (t *test) advantage(fund *Book, base *ScenarioResult) float64 {
	unlimited := func() (loss Loss, reserves float64) {
		test, crisis := prepare(fund, t.parameters, 0), base.Crisis
		loss = test.loss(&crisis)
		loss.Relief = test.relief(&crisis, nil, nil)
		return loss, test.roll.ValuationReserves
	}
	held, heldReserves := unlimited()
	for i := range fund.Positions {
		if p := &fund.Positions[i]; p.isFund() {
			p.Hold = No
		}
	}
	traded, tradedReserves := unlimited()

	// Whether a fund is held changes no loss on equity or property.
	loss, gains := base.Loss, base.Crisis.limits.positionGains.Rate
	loss.Rate += gains*base.Crisis.limits.gains[wholeCompany].Rate + traded.Rate - held.Rate
	loss.Rate -= gains * fitting(gains, loss.Rate)
	loss.Spread += traded.Spread - held.Spread
	loss.Default += traded.Default - held.Default
	loss.Relief += base.UnusedRelief + traded.Relief - held.Relief
	loss.Relief *= t.reliefScale(loss.Relief, loss)

	reserves := tradedReserves - heldReserves
	payout := t.book.Company.reservePayout(t.roll.Horizon, t.roll.ValuationReserves+reserves) - t.roll.ReservePayout
	return loss.Total() - base.Loss.Total() - reserves + payout
}
