package stresstest

import (
	"context"
	"maps"
	"slices"

	"golang.org/x/sync/errgroup"

	"anlagerisiko/internal/released/rule"
)

// Analysis answers the questions that follow the verdict. None of it changes the verdict.
type Analysis struct {
	EquityLimit, RateLimit Limit
	Map                    SurplusMap
	Own                    []ScenarioResult // of Parameters.Scenarios, then Book.Scenarios; on market values only
	OwnHidden              []float64        // the hidden losses after each of Own; nil before method 3
	Plan                   Plan
	BaseRemedy             Remedy
	MemoryRemedy           Remedy
	HeldFunds              []HeldFund
	Concentration          Concentration
	Liquidity              Liquidity
	CapRelief              float64 // by how much the duration caps of the spread table lower the base loss

	Cover        Covers
	Closing      Closing
	HiddenLosses HiddenLosses
	RestsOn      RestsOn
	Exposures    Exposures
	LargeDebtors []LargeDebtor // the largest unsecured amount first
	LargeStates  []LargeState  // the largest first
}

// Analyse computes the analysis of a result that Run gave. It fails only if the context ends.
func (r *Result) Analyse(ctx context.Context) (*Analysis, error) {
	var concentration Concentration
	var simulation errgroup.Group // it runs beside the rest, which uses one core
	simulation.Go(func() (err error) {
		concentration, err = r.concentration(ctx, debtorNames{})
		return err
	})
	t, base, names := r.prepared, &r.Base, debtorNames{}
	lots := r.Book.namedLots()
	condensed := t.condense(slices.Concat(slices.Collect(maps.Values(lots))...))
	a := &Analysis{
		EquityLimit: condensed.equityLimit(), RateLimit: t.rateLimit(condensed), Map: condensed.surplusMap(),
		Plan: condensed.plan(base, &r.Memory, lots), BaseRemedy: t.remedy(base), MemoryRemedy: t.remedy(&r.Memory),
		Liquidity: t.liquidity(base), CapRelief: t.capRelief(base), Cover: r.Covers(), Closing: t.closing(base),
		HiddenLosses: t.hiddenLosses(&base.Crisis), Exposures: t.exposures(), LargeDebtors: t.largeDebtors(base, names),
		LargeStates: t.largeStates(names),
	}
	var advantage Optional
	a.HeldFunds, advantage = t.heldFunds(base)
	a.RestsOn = t.supports(base, advantage)
	for _, s := range slices.Concat(r.Parameters.Scenarios, r.Book.Scenarios) {
		rated := t
		if s.Downgrade != 0 {
			rated = prepare(r.Book, &r.Parameters, s.Downgrade)
		}
		own := rated.judge(Crisis{Scenario: s})
		a.Own = append(a.Own, own)
		if r.Book.Method.Has(rule.OwnScenariosInFull) {
			a.OwnHidden = append(a.OwnHidden, rated.hiddenIn(&own.Crisis))
		}
	}
	err := simulation.Wait()
	a.Concentration = concentration
	return a, err
}
