package insurervar

import (
	"context"
	"encoding/binary"
	"math"
	"math/rand/v2"
	"runtime"

	"golang.org/x/sync/errgroup"
	"gonum.org/v1/gonum/floats"

	"anlagerisiko/stresstest/internal/meter"
)

// blockSize is the number of paths that share a random stream. The streams are numbered, so it does not
// matter which core draws which block.
const blockSize = 4096

func blocks(paths int) int { return (paths + blockSize - 1) / blockSize }

// simulate draws the model's quantities with a Gaussian copula.
func simulate(ctx context.Context, m *Model, moments *normal, work *meter.Meter) (*sample, error) {
	quantities := m.quantities()
	root := m.Correlations.Root(names(quantities))
	s := &sample{ctx: ctx, work: work, moments: moments, level: m.Level, losses: make([]float64, m.Paths)}
	margins := make([]func(float64) float64, len(quantities))
	for i, q := range quantities {
		s.draws, margins[i] = append(s.draws, make([]float64, m.Paths)), q.margin(m.gamma())
	}

	var group errgroup.Group
	group.SetLimit(runtime.GOMAXPROCS(0))
	for first := 0; first < m.Paths; first += blockSize {
		group.Go(func() error {
			if err := ctx.Err(); err != nil {
				return err
			}
			random := rand.New(stream(m.Seed, uint64(first/blockSize)))
			independent := make([]float64, len(quantities))
			for path := first; path < min(first+blockSize, m.Paths); path++ {
				for i := range independent {
					independent[i] = random.NormFloat64()
				}
				for i, margin := range margins {
					s.draws[i][path] = margin(floats.Dot(root.RawRowView(i), independent))
				}
			}
			work.Add(passes)
			return nil
		})
	}
	return s, group.Wait()
}

// stream is ChaCha8 because its streams are independent however close their keys lie.
func stream(seed, block uint64) rand.Source {
	var key [32]byte
	binary.LittleEndian.PutUint64(key[:], seed)
	binary.LittleEndian.PutUint64(key[8:], block)
	return rand.NewChaCha8(key)
}

// margin turns a standard normal variable into the quantity, with its mean and standard deviation.
func (q quantity) margin(gamma gammaQuantile) func(z float64) float64 {
	mean := q.mean - q.floor
	switch {
	case q.sd == 0 || q.distribution == Normal:
		return func(z float64) float64 { return q.mean + q.sd*z }
	case q.distribution == Lognormal:
		v := math.Sqrt(math.Log1p(q.sd * q.sd / (mean * mean)))
		return func(z float64) float64 { return q.floor + mean*math.Exp(v*z-v*v/2) }
	}
	shape := mean * mean / (q.sd * q.sd)
	if shape > 1e6 {
		// The exact inverse is slow here, and Wilson and Hilferty's cube is within 1e-6 standard deviations of it.
		return func(z float64) float64 { return q.floor + mean*math.Pow(1-1/(9*shape)+z/(3*math.Sqrt(shape)), 3) }
	}
	return func(z float64) float64 { return q.floor + mean/shape*gamma(shape, z) }
}
