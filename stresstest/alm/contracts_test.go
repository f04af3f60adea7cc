package alm

import "testing"

func TestTariffByHand(t *testing.T) {
	// Two years, no interest, q = 10 %: A = 1 and ä = 1.9, so the premium is (1 + 0.01·1.9)/(0.95·1.9 − 0.04·2).
	got, err := newTariff(&Contracts{Mortality: []float64{0.1, 0.1}, AcquisitionCost: 0.04, CollectionCost: 0.05,
		AdministrationCost: 0.01})
	if err != nil {
		t.Fatal(err)
	}
	premium := 1.019 / 1.725
	near(t, "premium", got.premium, premium, 1e-15)
	near(t, "reserve at the start", got.reserve[0], -0.08*premium, 1e-15)
	near(t, "reserve after a year", got.reserve[1], 1.01-0.95*premium, 1e-15)
}

func TestFirstBonusIsThePapersDeclaredBonus(t *testing.T) {
	// Table 3 of the paper has 150.8 m. Its printed formula, with G on the accumulated bonus, would give 246 m.
	bonus, err := paperModel().Check()
	if err != nil {
		t.Fatal(err)
	}
	near(t, "first bonus", bonus, 150.8e6, 0.3e6)
}

// The groups must give what the paper's recurrence gives cohort by cohort, also beyond the contracts' term.
func TestGroupsEqualTheSumOfTheCohorts(t *testing.T) {
	m := paperModel()
	m.Years, m.Contracts.Mortality = 12, m.Contracts.Mortality[:8]
	m.Opening.AccumulatedBonus, m.Opening.TerminalBonusFund = 0, 0
	s, err := m.prepare()
	if err != nil {
		t.Fatal(err)
	}
	tariff, _ := newTariff(&m.Contracts)
	counts := tariff.cohorts(&m.Contracts, m.Years)
	c, path := s.newCompany(), make([]quotes, m.Years)
	cohorts := make([]bonuses, 9)
	for year := range m.Years {
		c.totalRate = 0.04 + 0.01*float64(year%3)
		y := s.year(year, path)
		c.serveContracts(&y)

		var paid, accumulated, fund float64
		for age := 7; age >= 0; age-- {
			b := cohorts[age]
			bonus := (c.totalRate - 0.0325) * (s.business.insured*tariff.bearer[age] + b.accumulated)
			b = bonuses{b.accumulated*1.0325 + 0.75*bonus, b.terminal*1.0325 + 0.25*bonus}
			cohorts[age+1] = b
			paid += counts[year][age] * tariff.paidOut[age] * (b.accumulated + b.terminal)
			if age < 7 {
				accumulated += counts[year+1][age+1] * b.accumulated
				fund += counts[year+1][age+1] * b.terminal
			}
		}
		leaving := c.groups[year].leaving
		near(t, "bonuses paid", leaving.accumulated+leaving.terminal, paid, 1e-4)
		near(t, "accumulated bonus", c.accumulated, accumulated, 1e-4)
		near(t, "terminal bonus fund", c.fund, fund, 1e-4)
	}
}
