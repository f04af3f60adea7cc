package alm

import (
	"cmp"
	"context"
	"math"
	"slices"

	"anlagerisiko/stresstest/internal/meter"
)

// Result is a model's grid and the course of its best pair.
type Result struct {
	Model *Model
	Grid  []Pair // with the asset parameter outermost
	Best  *Pair  // the first admissible pair with the highest objective; nil if there is none
	// Projection is that of the best pair, or else of the best among those least likely to fail.
	Projection Projection
	// AssetRuleFirst and BonusRuleFirst optimise the rules one after the other.
	// They are nil unless both rules have a range and there is a best pair.
	AssetRuleFirst, BonusRuleFirst *Sequence

	// Present is the pair that would change least at the start. It is nil for the paper's company, and without a range.
	Present *Pair

	SumInsured    float64 // of one contract, as the opening actuarial reserve implies
	OpeningCoupon float64 // of the opening bonds, as their reserve ratio implies
}

// Sequence optimises one rule while the other is held at its start, and then the other (the paper, 4).
type Sequence struct {
	Start float64 // the parameter that is held at first: the one that would change least in the opening situation
	End   *Pair   // nil if no pair with that parameter is admissible
}

// Run judges every pair of parameters on common paths, on all cores. It calls pairDone after each pair.
func Run(ctx context.Context, m *Model, pairDone func()) (*Result, error) {
	return m.run(ctx, pairDone, nil)
}

// RunWithProgress is Run with a finer measure of the work. It never calls progress from two goroutines at once.
func RunWithProgress(ctx context.Context, m *Model, progress func(done, total int)) (*Result, error) {
	return m.run(ctx, func() {}, progress)
}

// subject is the company under study: the paper's, or the company's own.
type subject interface {
	start() (now Situation, equityShare float64)
	searchGrid(ctx context.Context, pairDone func()) ([]Pair, error)
	project(ctx context.Context, pair Pair) (Projection, error) // on the paths of the search
}

// keepingBooks is the work of projecting a path with its accounts, counted in paths of the grid.
const keepingBooks = 10

func (m *Model) run(ctx context.Context, pairDone func(), progress func(done, total int)) (*Result, error) {
	s, err := m.prepare()
	if err != nil {
		return nil, err
	}
	s.meter = meter.New((m.Pairs()+keepingBooks)*m.PathCount(), progress)
	var company subject = &paperStudy{study: s}
	if m.Own != nil {
		company = newOwnStudy(s)
	}
	r := &Result{Model: m, SumInsured: s.business.insured, OpeningCoupon: s.openingCoupon}
	r.Grid, err = company.searchGrid(ctx, pairDone)
	if err != nil {
		return nil, err
	}
	shown := slices.MinFunc(r.Grid, func(a, b Pair) int {
		return cmp.Or(cmp.Compare(a.InsolvencyProbability, b.InsolvencyProbability),
			cmp.Compare(a.MarginProbability, b.MarginProbability), cmp.Compare(b.Objective.Value, a.Objective.Value))
	})
	r.Best = bestOf(r.Grid, func(*Pair) bool { return true })
	if r.Best != nil {
		shown = *r.Best
		if len(m.AssetParameters) > 1 && len(m.BonusParameters) > 1 {
			r.AssetRuleFirst, r.BonusRuleFirst = s.sequences(company, r.Grid)
		}
	}
	if m.Own != nil && len(r.Grid) > 1 {
		asset, bonus := s.unchanged(company)
		r.Present = &r.Grid[slices.IndexFunc(r.Grid,
			func(p Pair) bool { return p.AssetParameter == asset && p.BonusParameter == bonus })]
	}
	r.Projection, err = company.project(ctx, shown)
	if err != nil {
		return nil, err
	}
	return r, nil
}

func bestOf(grid []Pair, among func(*Pair) bool) *Pair {
	var best *Pair
	for i := range grid {
		p := &grid[i]
		if p.Admissible && p.Objective.Given && among(p) && (best == nil || p.Objective.Value > best.Objective.Value) {
			best = p
		}
	}
	return best
}

func (s *study) sequences(company subject, grid []Pair) (assetRuleFirst, bonusRuleFirst *Sequence) {
	bestAsset := func(bonus float64) *Pair {
		return bestOf(grid, func(p *Pair) bool { return p.BonusParameter == bonus })
	}
	bestBonus := func(asset float64) *Pair {
		return bestOf(grid, func(p *Pair) bool { return p.AssetParameter == asset })
	}
	asset, bonus := s.unchanged(company)
	assetRuleFirst = &Sequence{Start: bonus}
	if p := bestAsset(assetRuleFirst.Start); p != nil {
		assetRuleFirst.End = bestBonus(p.AssetParameter)
	}
	bonusRuleFirst = &Sequence{Start: asset}
	if p := bestBonus(bonusRuleFirst.Start); p != nil {
		bonusRuleFirst.End = bestAsset(p.BonusParameter)
	}
	return assetRuleFirst, bonusRuleFirst
}

// unchanged is the parameters with which the rules would change least at the start.
func (s *study) unchanged(company subject) (asset, bonus float64) {
	now, equityShare := company.start()
	return nearest(s.AssetParameters, s.AssetRule.EquityShare, &now, equityShare),
		nearest(s.BonusParameters, s.BonusRule.TotalRate, &now, now.TotalRate)
}

// nearest is the first parameter with which a rule comes closest to the target.
func nearest(parameters []float64, rule func(float64, *Situation) float64, s *Situation, target float64) float64 {
	return slices.MinFunc(parameters, func(a, b float64) int {
		return cmp.Compare(math.Abs(rule(a, s)-target), math.Abs(rule(b, s)-target))
	})
}
