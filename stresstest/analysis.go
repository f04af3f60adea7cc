package stresstest

import "context"

// Analysis answers the questions that follow the verdict. None of it changes the verdict.
type Analysis struct {
	EquityLimit, RateLimit Limit
	Map                    SurplusMap
	Own                    []ScenarioResult // for each of Parameters.Scenarios, on market values only
	Plan                   Plan
	BaseRemedy             Remedy
	MemoryRemedy           Remedy
	HeldFunds              []HeldFund
	Concentration          Concentration
	Liquidity              Liquidity
	CapRelief              float64 // by how much the duration caps of the spread table lower the base loss
}

// Analyse computes the analysis. It fails only if the context ends.
func (r *Result) Analyse(ctx context.Context) (*Analysis, error) {
	t := r.test()
	a := &Analysis{
		EquityLimit: t.equityLimit(), RateLimit: t.rateLimit(), Map: t.surplusMap(),
		Plan: t.plan(), BaseRemedy: t.remedy(&r.Base), MemoryRemedy: t.remedy(&r.Memory), HeldFunds: t.heldFunds(),
		Liquidity: t.liquidity(),
	}
	for _, s := range r.Parameters.Scenarios {
		rated := t
		if s.Downgrade != 0 {
			rated = prepare(r.Book, &r.Parameters, s.Downgrade)
		}
		a.Own = append(a.Own, rated.judge(Crisis{Scenario: s}))
	}
	uncapped := r.Parameters
	uncapped.Spread = withoutCaps(uncapped.Spread)
	a.CapRelief = prepare(r.Book, &uncapped, 0).loss(&r.Base.Crisis).Total() - r.Base.Loss.Total()

	var err error
	a.Concentration, err = r.concentration(ctx)
	return a, err
}
