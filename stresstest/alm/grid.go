package alm

import (
	"context"
	"runtime"
	"slices"
	"sync"
	"sync/atomic"
)

const (
	pathsPerTask = 100
	scoresAtOnce = 1 << 22 // bounds the memory for scores, whatever the grid and the number of cores
	widestFamily = 64
)

// paperStudy is a study of the paper's company, with its paths.
type paperStudy struct {
	*study
	paths [][]quotes
}

func (s *paperStudy) start() (now Situation, equityShare float64) {
	c := s.newCompany()
	return c.situation, c.equities.book / c.book()
}

// quoteAll prices every path: quotes[path][year].
func (s *study) quoteAll(ctx context.Context) ([][]quotes, error) {
	scenarios := s.Scenarios
	if scenarios == nil {
		scenarios = s.Market.simulate(s.Paths, s.Years, s.Seed)
	}
	paths := make([][]quotes, s.PathCount())
	err := inParallel(ctx, len(paths), pathsPerTask, func(_, from, to int) {
		prices := s.Years * (s.Market.BondTerm - 1)
		years, room := make([]quotes, (to-from)*s.Years), make([]float64, (to-from)*prices)
		for p := from; p < to; p++ {
			paths[p] = years[(p-from)*s.Years:][:s.Years]
			s.quote(scenarios[p*s.Years:][:s.Years], paths[p], room[(p-from)*prices:])
		}
	})
	return paths, err
}

// searchGrid judges every pair on the same paths, with the asset parameter outermost.
// Each score has its own place, so the result does not depend on how the work is shared.
func (s *paperStudy) searchGrid(ctx context.Context, pairDone func()) ([]Pair, error) {
	paths, err := s.quoteAll(ctx)
	if err != nil {
		return nil, err
	}
	s.paths = paths
	width := max(1, min(len(s.BonusParameters), widestFamily, scoresAtOnce/len(paths)))
	scores := make([][]float64, width)
	for k := range scores {
		scores[k] = make([]float64, len(paths))
	}
	families := make([]*family, runtime.GOMAXPROCS(0))
	grid := make([]Pair, 0, s.Pairs())
	for _, asset := range s.AssetParameters {
		for bonuses := range slices.Chunk(s.BonusParameters, width) {
			pairs := make([]Pair, len(bonuses))
			err := inParallel(ctx, len(paths), pathsPerTask, func(worker, from, to int) {
				if families[worker] == nil {
					families[worker] = newFamily(s.study, width)
				}
				for p := from; p < to; p++ {
					for k, score := range families[worker].project(paths[p], asset, bonuses) {
						scores[k][p] = score
					}
				}
				s.meter.Add((to - from) * len(bonuses))
			})
			if err != nil {
				return nil, err
			}
			err = inParallel(ctx, len(pairs), 1, func(_, k, _ int) {
				pairs[k] = s.Objective.judge(asset, bonuses[k], scores[k])
			})
			if err != nil {
				return nil, err
			}
			for _, pair := range pairs {
				grid = append(grid, pair)
				pairDone()
			}
		}
	}
	return grid, nil
}

// inParallel cuts the numbers below n into tasks of the given size, and has a worker for each core do them.
func inParallel(ctx context.Context, n, size int, do func(worker, from, to int)) error {
	var taken atomic.Int64
	var workers sync.WaitGroup
	for worker := range runtime.GOMAXPROCS(0) {
		workers.Go(func() {
			for ctx.Err() == nil {
				from := int(taken.Add(int64(size))) - size
				if from >= n {
					return
				}
				do(worker, from, min(from+size, n))
			}
		})
	}
	workers.Wait()
	return ctx.Err()
}
