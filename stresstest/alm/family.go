package alm

// family projects one path for one asset parameter and several bonus parameters at once.
// As long as neighbouring bonus parameters have declared the same rates they describe the same company, which is
// projected only once. It branches when their declarations part.
type family struct {
	*study
	opening   *company
	companies []*company // each branch uses the one with the index of its first parameter
	branches  []branch
	spare     []branch
	scores    []float64
}

// branch is a company that stands for the bonus parameters with the indexes from first to before end.
type branch struct {
	*company
	first, end int
	nextRate   float64
}

func newFamily(s *study, width int) *family {
	f := &family{study: s, opening: s.newCompany(), scores: make([]float64, width)}
	for range width {
		f.companies = append(f.companies, s.newCompany())
	}
	return f
}

// project gives the path's score for each bonus parameter. The result is valid until the next call.
//
// All branches take a step before any takes the next. They are independent, so the processor overlaps them.
func (f *family) project(path []quotes, assetParameter float64, bonusParameters []float64) []float64 {
	f.companies[0].become(f.opening, 0)
	f.branches = append(f.branches[:0], branch{company: f.companies[0], end: len(bonusParameters)})
	for t := range path {
		y := f.year(t, path)
		for _, b := range f.branches {
			b.serveContracts(&y)
			b.followMarkets(&y)
		}
		solvent := f.branches[:0]
		for _, b := range f.branches {
			if b.invest(&y, assetParameter) {
				solvent = append(solvent, b)
			}
		}
		declared := f.declare(solvent, t, bonusParameters)
		solvent = solvent[:0]
		for _, b := range declared {
			if b.close(&y, b.nextRate) {
				solvent = append(solvent, b)
			}
		}
		f.branches = solvent
	}

	scores := f.scores[:len(bonusParameters)]
	for k := range scores {
		scores[k] = insolvent
	}
	for _, b := range f.branches {
		score := f.score(&b.tally, b.reserveRatio())
		for k := b.first; k < b.end; k++ {
			scores[k] = score
		}
	}
	return scores
}

// declare applies the bonus rule, and splits each branch wherever its parameters disagree.
func (f *family) declare(branches []branch, year int, bonusParameters []float64) []branch {
	declared := f.spare[:0]
	for _, b := range branches {
		for k := b.first; k < b.end; k++ {
			rate := f.BonusRule.TotalRate(bonusParameters[k], &b.situation)
			if k > b.first {
				if last := &declared[len(declared)-1]; last.nextRate == rate {
					last.end++
					continue
				}
				f.companies[k].become(b.company, year)
			}
			declared = append(declared, branch{f.companies[k], k, k + 1, rate})
		}
	}
	f.spare = declared
	return declared
}
