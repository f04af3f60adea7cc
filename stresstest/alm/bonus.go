package alm

import "gonum.org/v1/gonum/floats"

// bonuses is what a contract, or a group of contracts, has been credited so far.
type bonuses struct {
	accumulated float64 // Ansammlungsguthaben
	terminal    float64 // Schlussüberschuss
}

// crediting is the terms of one year's bonus.
type crediting struct {
	interest      float64 // 1 + i
	toAccumulated float64 // (G − i)·(1 − terminal bonus share)
	toTerminal    float64 // (G − i)·terminal bonus share
}

func (c *Contracts) crediting(totalRate float64) crediting {
	excess := totalRate - c.GuaranteedRate
	return crediting{1 + c.GuaranteedRate, excess * (1 - c.TerminalBonusShare), excess * c.TerminalBonusShare}
}

// credit adds a year's interest and the bonus (G − i)·(bearer + accumulated); the paper, 2.2. The paper prints G for
// the rate on the accumulated bonus. That would pay i twice, and only G − i gives its own opening balance.
func (b *bonuses) credit(c crediting, bearer float64) {
	base := bearer + b.accumulated
	b.accumulated = b.accumulated*c.interest + c.toAccumulated*base
	b.terminal = b.terminal*c.interest + c.toTerminal*base
}

// groups holds the bonuses of the two groups of contracts that matter at one year end. Crediting is linear and alike
// for all contracts, and who leaves when is known from the start. So each group is credited as if it were one
// contract, and a path never has to carry the single cohorts.
type groups struct {
	leaving bonuses // of those that end in that year, after lapse fees
	staying bonuses // of those in force after it
}

// groupBearers is the Zinsträger of those two groups in some year up to theirs.
type groupBearers struct{ leaving, staying float64 }

// members counts each year's two groups, by the contracts' age at the start of that year.
type members []struct{ leaving, staying []float64 }

func newMembers(t *tariff, counts [][]float64) members {
	m := make(members, len(counts)-1)
	for year := range m {
		m[year].leaving = floats.MulTo(make([]float64, len(t.stay)), counts[year], t.paidOut)
		m[year].staying = floats.MulTo(make([]float64, len(t.stay)), counts[year], t.stay)
	}
	return m
}

// sumEarlier adds up a figure, given by age, as it stood for a group's members so many years before.
// Those that had not yet been sold count for nothing.
func sumEarlier(group, byAge []float64, years int) float64 {
	if years >= len(group) {
		return 0
	}
	return floats.Dot(group[years:], byAge[:len(group)-years])
}

// bearers gives the Zinsträger in one year for the groups of that year and of all later ones.
func (m members) bearers(year int, bearer []float64, insured float64) []groupBearers {
	var all []groupBearers
	for ahead, g := range m[year:] {
		all = append(all, groupBearers{insured * sumEarlier(g.leaving, bearer, ahead),
			insured * sumEarlier(g.staying, bearer, ahead)})
	}
	return all
}

// openingBonuses spreads the opening balance's bonuses over the cohorts, as if the opening total rate had been
// declared in every past year. Both kinds then have the same profile by age.
func (m members) openingBonuses(model *Model, bearer, cohorts []float64) []groups {
	o := &model.Opening
	past := model.Contracts.crediting(o.TotalRate)
	profile := make([]float64, len(bearer))
	for age := range len(bearer) - 1 {
		// Measured in units of toAccumulated, so that there is a profile even if G equals i.
		profile[age+1] = profile[age]*(past.interest+past.toAccumulated) + bearer[age]
	}
	whole := floats.Dot(cohorts, profile)
	partOf := func(group []float64, year int) bonuses {
		part := sumEarlier(group, profile, year) / whole
		return bonuses{part * o.AccumulatedBonus, part * o.TerminalBonusFund}
	}
	all := make([]groups, len(m))
	for year, g := range m {
		all[year] = groups{partOf(g.leaving, year), partOf(g.staying, year)}
	}
	return all
}
