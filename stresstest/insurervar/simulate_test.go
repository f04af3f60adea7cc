package insurervar

import (
	"context"
	"errors"
	"math"
	"runtime"
	"slices"
	"sync/atomic"
	"testing"

	"github.com/google/go-cmp/cmp"
	"gonum.org/v1/gonum/stat"
	"gonum.org/v1/gonum/stat/distuv"
)

// The expected values are those of the closed form.
func TestMonteCarloMeetsTheClosedForm(t *testing.T) {
	m := small()
	exact := run(t, m)
	m.Paths = 200_000
	r := run(t, m)
	se := r.Simulation.StandardError
	near(t, "underwriting", r.VaR.Underwriting, float64(exact.VaR.Underwriting), 3*float64(se.Underwriting))
	near(t, "investment", r.VaR.Investment, float64(exact.VaR.Investment), 3*float64(se.Investment))
	near(t, "total", r.VaR.Total, float64(exact.VaR.Total), 3*float64(se.Total))
	near(t, "required capital", *r.RequiredCapital, float64(*exact.RequiredCapital), 3*float64(se.Total))
	for i, s := range exact.Segments {
		// About 1,000 paths are averaged, and the segments' standard deviation among them is about 14.
		near(t, "contribution of "+s.Name, r.Segments[i].Contribution, float64(s.Contribution), 3*14/math.Sqrt(1000))
	}
	// The asymptotic standard error of a quantile is √(ε·(1 − ε)/n) over the density there.
	asymptotic := math.Sqrt(0.01*0.99/200_000) * 25 / distuv.UnitNormal.Prob(z)
	near(t, "standard error", se.Underwriting, asymptotic, 0.2*asymptotic)
}

// The expected values are the quantiles of gonum's laws with the mean 90 and the standard deviation 15.
func TestSkewedClaimsMeetTheirQuantiles(t *testing.T) {
	v := math.Sqrt(math.Log(1 + 1.0/36))
	for distribution, want := range map[Distribution]float64{
		Gamma:     distuv.Gamma{Alpha: 36, Beta: 0.4}.Quantile(0.99),
		Lognormal: distuv.LogNormal{Mu: math.Log(90) - v*v/2, Sigma: v}.Quantile(0.99),
	} {
		m := small()
		m.Paths, m.Lines[0].Claims.Distribution, m.Lines[0].RunOff.SD = 100_000, distribution, 0
		r := run(t, m)
		near(t, string(distribution), *r.Variants.Funds, want, 3*float64(r.Simulation.StandardError.Underwriting))
	}
}

// The expected values are the moments asked for; the integral over z is taken by the midpoint rule.
func TestMarginsHaveTheirMomentsAtAnySkew(t *testing.T) {
	for _, distribution := range []Distribution{Normal, Lognormal, Gamma} {
		for _, q := range []quantity{
			{mean: 1, sd: 10}, {mean: 1, sd: 1}, {mean: 1, sd: 0.011}, {mean: 1, sd: 0.009}, {mean: 1, sd: 1e-5},
			{mean: -0.2, sd: 0.3, floor: -1},
		} {
			q.distribution = distribution
			margin := q.margin(quickGamma)
			var values, weights []float64
			for x := -12.0; x < 12; x += 0.02 {
				values, weights = append(values, margin(x)), append(weights, distuv.UnitNormal.Prob(x))
			}
			mean, sd := stat.PopMeanStdDev(values, weights)
			near(t, string(distribution)+" mean", mean, q.mean, 1e-4*q.sd)
			near(t, string(distribution)+" standard deviation", sd, q.sd, 1e-4*q.sd)
		}
	}
}

// Each run is the other's expected value.
func TestTheResultDependsOnTheSeedAndNotOnTheCores(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(1))
	one := run(t, skewed())
	runtime.GOMAXPROCS(7)
	if diff := cmp.Diff(one, run(t, skewed())); diff != "" {
		t.Error(diff)
	}
	other := skewed()
	other.Seed++
	if run(t, other).VaR.Total == one.VaR.Total {
		t.Error("the seed has no effect")
	}
}

// expiring is a context that is done after it has been asked so many times.
type expiring struct {
	context.Context
	asked atomic.Int64
	after int64
}

func (c *expiring) Err() error {
	if c.asked.Add(1) > c.after {
		return context.Canceled
	}
	return nil
}

func TestACancelledRunGivesNoResult(t *testing.T) {
	for _, after := range []int64{0, 3, 8, 30, 80, 120} { // while drawing, and in each later step
		r, err := Run(&expiring{Context: t.Context(), after: after}, skewed())
		if r != nil || !errors.Is(err, context.Canceled) {
			t.Errorf("cancelled at step %d: got the error %v", after, err)
		}
	}
}

// The expected value is the definition: the law's distribution function at the quantile is that of the normal variable.
func TestQuickGammaInvertsTheLaw(t *testing.T) {
	for _, shape := range []float64{0.01, 0.04, 0.3, 0.7, 0.999} {
		law := distuv.Gamma{Alpha: shape, Beta: 1}
		for z := -3.0; z <= 7; z += 0.05 {
			x := quickGamma(shape, z)
			near(t, "lower tail", law.CDF(x)/distuv.UnitNormal.CDF(z), 1, 1e-11)
			near(t, "upper tail", law.Survival(x)/distuv.UnitNormal.CDF(-z), 1, 1e-10)
		}
	}
}

func TestASimulationReportsItsProgressAndStops(t *testing.T) {
	m := small()
	m.Paths = 5 * blockSize
	var shares []float64
	if _, err := RunWithProgress(t.Context(), m,
		func(done, total int) { shares = append(shares, float64(done)/float64(total)) }); err != nil {
		t.Fatal(err)
	}
	if !slices.IsSorted(shares) || shares[0] > 0.2 || shares[len(shares)-1] != 1 {
		t.Errorf("the progress is %v", shares)
	}
	ctx, stop := context.WithCancel(t.Context())
	if _, err := RunWithProgress(ctx, m, func(int, int) { stop() }); !errors.Is(err, context.Canceled) {
		t.Errorf("a stopped run gives %v", err)
	}
}

func BenchmarkVerySkewedGamma(b *testing.B) {
	m := small()
	m.Paths, m.Lines[0].Claims = 200_000, Claims{Mean: 10, SD: 100, Distribution: Gamma}
	for b.Loop() {
		if _, err := Run(b.Context(), m); err != nil {
			b.Fatal(err)
		}
	}
}
