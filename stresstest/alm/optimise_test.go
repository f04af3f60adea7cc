package alm

import (
	"context"
	"errors"
	"math"
	"math/rand/v2"
	"runtime"
	"slices"
	"testing"

	"github.com/google/go-cmp/cmp"
	"gonum.org/v1/gonum/stat"

	"anlagerisiko/stresstest"
)

func TestSameResultOnAnyNumberOfCores(t *testing.T) {
	m := paperModel()
	m.Paths, m.AssetParameters, m.BonusParameters = 450, steps(0.05, 0.1, 2), steps(0, 0.0001, widestFamily+3)
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(1))
	one := mustRun(t, m)
	runtime.GOMAXPROCS(7)
	if diff := cmp.Diff(one, mustRun(t, m)); diff != "" {
		t.Error(diff)
	}
	if got, want := one.Projection.Years[5].SolventPaths,
		int(math.Round(450*(1-one.Best.InsolvencyProbability))); got != want {
		t.Errorf("the books count %d solvent paths, and the grid %d", got, want)
	}
}

func TestStopsWhenCancelled(t *testing.T) {
	m := paperModel()
	m.AssetParameters = steps(0, 0.01, 30)
	ctx, cancel := context.WithCancel(t.Context())
	done := 0
	if _, err := Run(ctx, m, func() { done++; cancel() }); !errors.Is(err, context.Canceled) || done != 1 {
		t.Errorf("got %v after %d pairs", err, done)
	}
}

func TestWithoutVolatilityAllPathsAreAlike(t *testing.T) {
	m := paperModel()
	m.Market.EquityVolatility, m.Market.RateVolatility = 0, 0
	p := mustRun(t, m).Projection
	last := p.Years[5].ReserveRatio
	near(t, "width of the fan", last.P95-last.P5, 0, 1e-15)
	near(t, "standard error", p.ObjectiveError.Or(1), 0, 1e-15)
	if !p.Objective.Given {
		t.Error("no objective")
	}
}

func TestJudge(t *testing.T) {
	o := Objective{InsolvencyWeight: 2, InsolvencyLimit: 0.25}
	for _, c := range []struct {
		scores []float64
		want   Pair
	}{
		{[]float64{3, 1, 2}, Pair{Objective: stresstest.Some(2), Admissible: true}},
		{[]float64{3, insolvent, 1, 2}, Pair{Objective: stresstest.Some(1.5 - 2*0.25), InsolvencyProbability: 0.25,
			Admissible: true}},
		{[]float64{3, insolvent, 1, insolvent}, Pair{InsolvencyProbability: 0.5}},
	} {
		if got := o.judge(0, 0, slices.Clone(c.scores)); got != c.want {
			t.Errorf("%v: got %+v, want %+v", c.scores, got, c.want)
		}
	}
}

func TestQuantileAgreesWithSorting(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 300 {
		values, distinct := make([]float64, 1+random.IntN(400)), 1+random.IntN(3)*random.IntN(200)
		for i := range values {
			values[i] = math.Log(float64(random.IntN(distinct))) // with repeats, and with −Inf
		}
		sorted := slices.Sorted(slices.Values(values))
		k := random.IntN(len(values))
		moveToRank(values, k)
		if values[k] != sorted[k] || slices.Min(values[k:]) != sorted[k] {
			t.Fatalf("rank %d of %v", k, sorted)
		}
	}
	near(t, "QUANTIL.INKL({4;1;3;2};0,25)", quantile([]float64{4, 1, 3, 2}, 0.25), 1.75, 0)
}

// The estimate from one run must match the scatter over many seeds. That scatter is itself known to about 6 %.
func TestStandardErrorMatchesTheScatterOverSeeds(t *testing.T) {
	m := paperModel()
	m.Paths, m.AssetParameters = 500, []float64{0.25}
	var objectives, estimates []float64
	for seed := range uint64(150) {
		m.Seed = seed
		p := mustRun(t, m).Projection
		objectives, estimates = append(objectives, p.Objective.Value), append(estimates, p.ObjectiveError.Value)
	}
	near(t, "estimated per observed error", stat.Mean(estimates, nil)/stat.StdDev(objectives, nil), 1, 0.15)
}

func TestSequencesCanMissTheBest(t *testing.T) {
	m := paperModel()
	m.AssetParameters, m.BonusParameters = []float64{0.05, 0.1, 0.15}, []float64{0, 0.005}
	s, err := m.prepare()
	if err != nil {
		t.Fatal(err)
	}
	var grid []Pair
	for i, objective := range []float64{3, 1, 2, 1, 1, 9} {
		grid = append(grid, Pair{m.AssetParameters[i/2], m.BonusParameters[i%2], stresstest.Some(objective), 0, true, 0,
			false})
	}
	// From k = 0 the best share is 5 %, and k stays. From the opening 10 % the best k is 0, and the share goes to 5 %.
	assetFirst, bonusFirst := s.sequences(&paperStudy{study: s}, grid)
	if *assetFirst != (Sequence{0, &grid[0]}) || *bonusFirst != (Sequence{0.1, &grid[0]}) {
		t.Errorf("got %+v and %+v", assetFirst, bonusFirst)
	}
	grid[2].Admissible, grid[3].Admissible = false, false
	if _, bonusFirst = s.sequences(&paperStudy{study: s}, grid); bonusFirst.End != nil {
		t.Errorf("got %+v from a start that is not admissible", bonusFirst.End)
	}
}
