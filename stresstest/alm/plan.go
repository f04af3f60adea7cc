package alm

import "anlagerisiko/stresstest"

// PlannedYears is the number of whole years from the Stichtag on that the sheet Projektion covers.
func (o *Own) PlannedYears() int {
	if o.Roll.Horizon < 1 {
		return max(0, len(o.Plan)-1)
	}
	return len(o.Plan)
}

// PlannedInterest is the rate at which a year of the plan, counted from 0, lets the reserve grow beyond its cash
// flows and the Zinszusatzreserve. It is the guaranteed rate less the gains on risk and costs. The first year has none
// unless the balance sheet is that of the year before.
func (o *Own) PlannedInterest(year int) stresstest.Optional {
	row, before := &o.Plan[year], o.Book.Balance.ActuarialReserve
	if year > 0 {
		before = o.Plan[year-1].Reserve
	} else if o.Roll.ReserveHorizon != 1 {
		return stresstest.Optional{}
	}
	interestReserve := o.interestReserve()
	for _, earlier := range o.Plan[:year] {
		interestReserve = o.changed(interestReserve, earlier.InterestReserveChange)
	}
	if interestReserve >= before {
		return stresstest.Optional{}
	}
	interest := row.Reserve - before - row.InterestReserveChange - row.Premiums + row.Benefits + row.Costs
	return stresstest.Some(interest / (before - interestReserve))
}

// plannedYear is a year from the Stichtag on. During a financial year it is made of the rest of one and the start of
// the next. Its reserve is the change over the year.
func (o *Own) plannedYear(t int) stresstest.ProjectionYear {
	rest, first := o.Roll.Horizon, o.Plan[t]
	change := (first.Reserve - o.Book.Balance.ActuarialReserve) * (1 - o.elapsed())
	if t > 0 {
		change = (first.Reserve - o.Plan[t-1].Reserve) * rest
	}
	next := first
	if rest < 1 {
		next = o.Plan[t+1]
	}
	blend := func(a, b float64) float64 { return rest*a + (1-rest)*b }
	return stresstest.ProjectionYear{
		Premiums: blend(first.Premiums, next.Premiums), Benefits: blend(first.Benefits, next.Benefits),
		Costs: blend(first.Costs, next.Costs), Reserve: change + (1-rest)*(next.Reserve-first.Reserve),
		InterestReserveChange: blend(first.InterestReserveChange, next.InterestReserveChange),
	}
}

// plannedBusiness is the contracts of the sheet Projektion. The reserve at the start of a year, without the
// Zinszusatzreserve, bears its bonus. Bonuses leave in the ratio in which the year's benefits take from the reserve.
func (o *Own) plannedBusiness(m *Model) (business, error) {
	if m.Years > o.PlannedYears() {
		return business{}, ErrIncomplete
	}
	opening := &m.Opening
	interestReserve := o.interestReserve()
	b := business{firstBearer: opening.ActuarialReserve - interestReserve}
	exits, reserve := make([]float64, m.Years), opening.ActuarialReserve
	for t := range exits {
		row := o.plannedYear(t)
		reserve += row.Reserve
		if reserve <= 0 {
			return business{}, ErrNoReserve
		}
		interestReserve = min(reserve, o.changed(interestReserve, row.InterestReserveChange))
		exits[t] = max(0, row.Benefits) / (max(0, row.Benefits) + reserve)
		b.years = append(b.years, contractYear{
			premiums: row.Premiums, benefits: row.Benefits, administration: row.Costs,
			reserve: reserve, interestReserve: row.InterestReserveChange, nextBearer: reserve - interestReserve,
		})
	}
	// fates divides an amount of one year between the groups of that year and of each later one.
	fates := func(from int, amount float64) (all []groupBearers) {
		for _, exit := range exits[from:] {
			all = append(all, groupBearers{leaving: amount * exit, staying: amount * (1 - exit)})
			amount *= 1 - exit
		}
		return all
	}
	bearer := b.firstBearer
	for t := range b.years {
		b.years[t].groupBearers, bearer = fates(t, bearer), b.years[t].nextBearer
	}
	for _, share := range fates(0, 1) {
		b.opening = append(b.opening, groups{
			leaving: bonuses{share.leaving * opening.AccumulatedBonus, share.leaving * opening.TerminalBonusFund},
			staying: bonuses{share.staying * opening.AccumulatedBonus, share.staying * opening.TerminalBonusFund},
		})
	}
	return b, nil
}

// business is the model's contracts: the company's plan, or else the endowment. With a workbook the endowment's first
// year also takes the Stammdaten's Zuführung Zinszusatzreserve, as far as the opening balance does not hold it.
func (m *Model) business() (business, error) {
	own := m.Own
	if own != nil && len(own.Plan) > 0 {
		return own.plannedBusiness(m)
	}
	b, err := endowments(m)
	if own == nil || err != nil {
		return b, err
	}
	change := own.Book.Company.InterestReserveChange
	b.years[0].interestReserve = change - own.elapsed()*max(0, change)
	for t := range b.years {
		b.years[t].reserve += b.years[0].interestReserve
		if b.years[t].reserve <= 0 {
			return business{}, ErrNoReserve
		}
	}
	return b, nil
}
