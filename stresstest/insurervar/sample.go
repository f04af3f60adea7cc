package insurervar

import (
	"context"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"anlagerisiko/stresstest/internal/meter"
)

// sample is the law given by simulated paths. Every loss is evaluated on the same paths, so that
// differences between figures are not noise.
type sample struct {
	ctx     context.Context // once it is done, all figures are 0 and Run reports its error
	work    *meter.Meter
	moments *normal
	level   float64
	draws   [][]float64 // by quantity and path
	losses  []float64   // of the loss last evaluated, by path
}

// rank is the number of paths whose loss exceeds the value at risk.
func (s *sample) rank() int { return int(s.level*float64(len(s.losses)) + 1e-6) }

// worst evaluates a loss on all paths and gives its count highest values, the highest first.
func (s *sample) worst(v loss, count int) []float64 {
	if s.ctx.Err() != nil {
		return make([]float64, count)
	}
	s.work.Add(blocks(len(s.losses)))
	for path := range s.losses {
		s.losses[path] = v.fixed
	}
	for i, factor := range v.factors {
		if factor != 0 {
			floats.AddScaled(s.losses, factor, s.draws[i])
		}
	}
	// Sorting only what can still be among the highest is many times quicker than sorting all.
	kept, bar := make([]float64, 0, 2*count), math.Inf(-1)
	trim := func() {
		slices.Sort(kept)
		kept = slices.Delete(kept, 0, len(kept)-count)
		bar = kept[0]
	}
	for _, x := range s.losses {
		if x > bar {
			if kept = append(kept, x); len(kept) == 2*count {
				trim()
			}
		}
	}
	trim()
	slices.Reverse(kept)
	return kept
}

func (s *sample) valueAtRisk(v loss) EUR { return EUR(s.worst(v, s.rank()+1)[s.rank()]) }

// standardError is that of valueAtRisk. The number of paths beyond the true quantile is binomial with the
// standard deviation √(n·ε·(1 − ε)); the losses two of those away on either side turn it into an amount.
func (s *sample) standardError(v loss) EUR {
	k := s.rank()
	sd := math.Sqrt(float64(len(s.losses)) * s.level * (1 - s.level))
	reach := min(k, int(math.Ceil(2*sd)))
	worst := s.worst(v, k+reach+1)
	return EUR((worst[k-reach] - worst[k+reach]) * sd / float64(2*reach))
}

// contributions averages each part over the paths next to the value at risk, a quarter of the tail on either
// side. The little by which those paths miss the value at risk is shared by covariance.
func (s *sample) contributions(whole loss, parts []loss) []EUR {
	variance := s.moments.cov(whole, whole)
	if variance <= 0 {
		return s.moments.contributions(whole, parts)
	}
	k := s.rank()
	worst := s.worst(whole, k+k/4+1)
	typical, count := make([]float64, len(s.draws)), 0.0
	for path, x := range s.losses {
		if x <= worst[k-k/4] && x >= worst[k+k/4] {
			count++
			for i := range typical {
				typical[i] += s.draws[i][path]
			}
		}
	}
	floats.Scale(1/count, typical)
	rest := worst[k] - whole.at(typical)
	shares := make([]EUR, len(parts))
	for i, part := range parts {
		shares[i] = EUR(part.at(typical) + rest*s.moments.cov(part, whole)/variance)
	}
	return shares
}
