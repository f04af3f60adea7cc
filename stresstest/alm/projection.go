package alm

import (
	"context"

	"anlagerisiko/stresstest"
)

// Projection follows one pair of parameters through the years.
type Projection struct {
	Pair
	// The standard errors that the number of paths leaves; not given if there are too few to tell.
	ObjectiveError, InsolvencyError stresstest.Optional
	// Years starts with the opening balance. It ends early if no path is left.
	Years []ProjectedYear
	// FirstYear is nil for the paper's company, and if even a calm year ends in insolvency.
	FirstYear *FirstYear
}

// ProjectedYear sums up the paths that are solvent at a year end.
type ProjectedYear struct {
	SolventPaths int
	Accounts              // the means; the opening has no profit and loss account
	ReserveRatio Fan      // reserves on both sides of the balance sheet, per policyholders' balance
	TotalRate    Fan      // declared for the next year
	Dividend     Fan      // per capital at the start of the year
	Own          *OwnYear // nil for the paper's company
}

// Fan is the quantiles of a figure over the paths.
type Fan struct{ P5, P25, Median, P75, P95 float64 }

func fanOf(values []float64) Fan {
	return Fan{quantile(values, 0.05), quantile(values, 0.25), quantile(values, 0.5), quantile(values, 0.75),
		quantile(values, 0.95)}
}

// observations gathers one year end over the paths.
type observations struct {
	sum                                  Accounts
	reserveRatios, totalRates, dividends []float64
}

func (o *observations) add(a *Accounts, reserveRatio, totalRate, dividend float64) {
	sums := o.sum.items()
	for i, item := range a.items() {
		*sums[i] += *item
	}
	o.reserveRatios = append(o.reserveRatios, reserveRatio)
	o.totalRates = append(o.totalRates, totalRate)
	o.dividends = append(o.dividends, dividend)
}

func (o *observations) summary() ProjectedYear {
	y := ProjectedYear{len(o.dividends), o.sum, fanOf(o.reserveRatios), fanOf(o.totalRates), fanOf(o.dividends), nil}
	for _, item := range y.items() {
		*item /= float64(y.SolventPaths)
	}
	return y
}

// project keeps the books of one pair on every path, in the order of the paths, so that the sums never vary.
func (s *paperStudy) project(ctx context.Context, pair Pair) (Projection, error) {
	paths := s.paths
	years := make([]observations, s.Years)
	scores := make([]float64, len(paths))
	for p, path := range paths {
		if err := ctx.Err(); err != nil {
			return Projection{}, err
		}
		s.meter.Add(keepingBooks)
		keeper := s.newBookkeeper()
		solvent := true
		for t := 0; t < s.Years && solvent; t++ {
			var accounts Accounts
			y, capital := s.year(t, path), keeper.capital
			if accounts, solvent = keeper.keepYear(&y, pair.AssetParameter, pair.BonusParameter); solvent {
				years[t].add(&accounts, keeper.reserveRatio(), keeper.totalRate, keeper.profit/capital)
			}
		}
		scores[p] = insolvent
		if solvent {
			scores[p] = s.score(&keeper.tally, keeper.reserveRatio())
		}
	}

	var start observations
	c := s.newCompany()
	start.add(&Accounts{BalanceSheet: s.Opening.BalanceSheet, HiddenReserves: c.hidden()}, c.reserveRatio(),
		c.totalRate, c.profit/c.capital)
	projection := Projection{Pair: pair, Years: []ProjectedYear{start.summary()}}
	projection.Years[0].SolventPaths = len(paths)
	for t := 0; t < s.Years && len(years[t].dividends) > 0; t++ {
		projection.Years = append(projection.Years, years[t].summary())
	}
	projection.ObjectiveError, projection.InsolvencyError = s.Objective.standardErrors(scores,
		pair.InsolvencyProbability)
	return projection, nil
}
