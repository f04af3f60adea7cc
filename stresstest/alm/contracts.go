package alm

import (
	"math"

	"gonum.org/v1/gonum/floats"
)

// tariff is one contract with a sum insured of 1. Its slices are indexed by the contract's age in years.
type tariff struct {
	premium      float64
	runningCosts float64   // β and γ of a year
	reserve      []float64 // prospective and zillmerised, so below 0 at first; 1 at maturity
	bearer       []float64 // Zinsträger: max(0, reserve + premium − running costs)
	stay         []float64 // the share of a cohort that is still in force a year on
	paidOut      []float64 // the share of its bonuses that it is paid in the year, after lapse fees
	benefit      []float64 // the guaranteed benefits of the year, per contract at its start
}

// newTariff sets the premium by the principle of equivalence (the paper, 2.1).
func newTariff(c *Contracts) (tariff, error) {
	n, v := c.Term(), 1/(1+c.GuaranteedRate)
	endowment, annuity := make([]float64, n+1), make([]float64, n+1) // present values A and ä
	endowment[n] = 1
	for age := n - 1; age >= 0; age-- {
		q := c.Mortality[age]
		endowment[age] = v * (q + (1-q)*endowment[age+1])
		annuity[age] = 1 + v*(1-q)*annuity[age+1]
	}
	premiumsAfterCosts := (1-c.CollectionCost)*annuity[0] - c.AcquisitionCost*float64(n)
	if premiumsAfterCosts <= 0 {
		return tariff{}, ErrCostsExceedPremium
	}
	t := tariff{premium: (endowment[0] + c.AdministrationCost*annuity[0]) / premiumsAfterCosts}
	t.runningCosts = c.CollectionCost*t.premium + c.AdministrationCost
	for age := range n + 1 {
		t.reserve = append(t.reserve, endowment[age]-(t.premium-t.runningCosts)*annuity[age])
	}
	for age, q := range c.Mortality {
		full := min(1, c.MortalityRatio*q) // deaths, and in the last year maturities
		if age == n-1 {
			full = 1
		}
		lapses := (1 - full) * c.LapseRate
		surrendered := lapses * (1 - c.LapseFee)
		t.bearer = append(t.bearer, max(0, t.reserve[age]+t.premium-t.runningCosts))
		t.stay = append(t.stay, 1-full-lapses)
		t.paidOut = append(t.paidOut, full+surrendered)
		t.benefit = append(t.benefit, full+surrendered*max(0, t.reserve[age+1]))
	}
	return t, nil
}

// cohorts counts the contracts of each age at the start of each year, and after the last.
// The old ones thin out as if every past year had had the same new business.
func (t *tariff) cohorts(c *Contracts, years int) [][]float64 {
	counts := make([][]float64, years+1)
	for year := range counts {
		counts[year] = make([]float64, c.Term())
		counts[year][0] = c.NewBusiness * math.Pow(1+c.NewBusinessGrowth, float64(year))
	}
	old := counts[0][1:]
	surviving, all := 1.0, 0.0
	for age := range old {
		surviving *= t.stay[age]
		old[age] = surviving
		all += surviving
	}
	for age := range old {
		old[age] *= (c.Count - c.NewBusiness) / all
	}
	for year := range years {
		for age, count := range counts[year][:c.Term()-1] {
			counts[year+1][age+1] = count * t.stay[age]
		}
	}
	return counts
}

// contractYear is the part of a year that does not depend on the capital market.
type contractYear struct {
	premiums, benefits, acquisition, administration float64
	reserve, receivables                            float64 // at the year end
	// Zuführung Zinszusatzreserve, a part of the change in the reserve
	interestReserve float64
	nextBearer      float64 // Zinsträger of the next year, without accumulated bonuses
	groupBearers    []groupBearers
}

// business is the contracts over the years of the projection.
type business struct {
	insured     float64 // the sum insured of one contract
	firstBearer float64 // Zinsträger of the first year, without accumulated bonuses
	years       []contractYear
	opening     []groups
}

// endowments is the business of the paper: a cohort of one endowment for each year of its term.
func endowments(m *Model) (business, error) {
	c := &m.Contracts
	t, err := newTariff(c)
	if err != nil {
		return business{}, err
	}
	counts := t.cohorts(c, m.Years)
	// A reserve below 0 is carried as 0, with a receivable from the policyholder (Forderung an Versicherungsnehmer).
	n := len(counts)
	reserves, receivables, inForce := make([]float64, n), make([]float64, n), make([]float64, n)
	for year, cohorts := range counts {
		for age, count := range cohorts {
			reserves[year] += count * max(0, t.reserve[age])
			receivables[year] += count * max(0, -t.reserve[age])
			inForce[year] += count
		}
		if !(reserves[year] > 1e-9*inForce[0]) {
			return business{}, ErrNoReserve
		}
	}
	interestReserve := m.Own.interestReserve()
	insured := (m.Opening.ActuarialReserve - interestReserve) / reserves[0]
	p := business{insured: insured, firstBearer: insured * floats.Dot(counts[0], t.bearer)}
	members := newMembers(&t, counts)
	for year := range m.Years {
		y := contractYear{
			premiums:       insured * inForce[year] * t.premium,
			benefits:       insured * floats.Dot(counts[year], t.benefit),
			acquisition:    insured * counts[year][0] * c.AcquisitionCost * float64(c.Term()) * t.premium,
			administration: insured * inForce[year] * t.runningCosts,
			reserve:        insured*reserves[year+1] + interestReserve,
			receivables:    m.Opening.Receivables,
			nextBearer:     insured * floats.Dot(counts[year+1], t.bearer),
			groupBearers:   members.bearers(year, t.bearer, insured),
		}
		if receivables[0] > 1e-9*reserves[0] { // without acquisition costs, only rounding is left
			y.receivables *= receivables[year+1] / receivables[0]
		}
		p.years = append(p.years, y)
	}
	p.opening = members.openingBonuses(m, t.bearer, counts[0])
	return p, nil
}
