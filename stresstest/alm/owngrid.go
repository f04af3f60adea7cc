package alm

import (
	"context"
	"slices"
)

// searchGrid judges every pair on the same paths. A path is priced once for as many pairs as have room for their
// scores.
func (s *ownStudy) searchGrid(ctx context.Context, pairDone func()) ([]Pair, error) {
	s.draw()
	var grid []Pair
	for _, asset := range s.AssetParameters {
		for _, bonus := range s.BonusParameters {
			grid = append(grid, Pair{AssetParameter: asset, BonusParameter: bonus})
		}
	}
	paths := s.PathCount()
	width := max(1, min(len(grid), scoresAtOnce/paths))
	scores, fates := make([]float64, width*paths), make([]fate, width*paths)
	for pairs := range slices.Chunk(grid, width) {
		err := inParallel(ctx, paths, max(1, min(pathsPerTask, 100*pathsPerTask/width)), func(_, from, to int) {
			c, quoter := s.newInsurer(), s.newQuoter()
			for p := from; p < to; p++ {
				path := quoter.path(p)
				for k := range pairs {
					scores[k*paths+p], fates[k*paths+p] = c.run(path, &pairs[k])
				}
			}
			s.meter.Add((to - from) * len(pairs))
		})
		if err != nil {
			return nil, err
		}
		for k, pair := range pairs {
			pair = s.Objective.judge(pair.AssetParameter, pair.BonusParameter, scores[k*paths:][:paths])
			offTarget := 0.0
			for _, f := range fates[k*paths:][:paths] {
				countIf(f.belowMargin, &pair.MarginProbability)
				countIf(f.offTarget, &offTarget)
			}
			pair.OffTarget = 2*offTarget > float64(paths)
			pair.MarginProbability /= float64(paths)
			pair.Admissible = pair.Admissible && pair.MarginProbability <= s.Objective.MarginLimit.Or(1)
			pairs[k] = pair
			pairDone()
		}
	}
	return grid, nil
}

func (s *ownStudy) start() (now Situation, equityShare float64) {
	c := s.newInsurer()
	return c.company.situation, c.estate.equities.book / c.estate.book()
}
