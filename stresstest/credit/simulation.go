package credit

import (
	"cmp"
	"context"
	"math"
	"math/rand/v2"
	"runtime"
	"slices"

	"golang.org/x/sync/errgroup"
	"gonum.org/v1/gonum/stat/distuv"
)

// Debt is an unsecured amount with its default probability.
type Debt struct {
	PD     float64
	Amount float64
}

// Debtor is the debts of one issuer. They share one draw, so when a senior debt fails, the junior ones fail too.
type Debtor []Debt

// Quantile is a simulated loss at the model's confidence, with its 95 % confidence interval.
type Quantile struct {
	Loss, Low, High float64
}

// blockSize is the number of paths that share a random stream. Streams belong to blocks and not to
// cores, so any number of cores gives the same result.
const blockSize = 1000

// Simulate draws the default loss in the one-factor model that the haircut formula is the limit of.
// The pool stands for very many small debtors: it loses its conditional mean on each path.
// The common factor is stratified, which makes the interval err on the wide side.
func (m Vasicek) Simulate(
	ctx context.Context, debtors []Debtor, pool Debtor, paths int, seed uint64,
) (Quantile, error) {
	groups, pooled := group(debtors), merge(pool)
	if paths < 1 || len(groups)+len(pooled) == 0 {
		return Quantile{}, ctx.Err()
	}
	thresholds := numberThresholds(append(slices.Concat(groups...), pooled))
	losses := make([]float64, paths)
	var workers errgroup.Group
	workers.SetLimit(runtime.GOMAXPROCS(0))
	for start := 0; start < paths; start += blockSize {
		workers.Go(func() error {
			random := rand.New(rand.NewPCG(seed, uint64(start)))
			factor := func(path int) float64 {
				return distuv.UnitNormal.Quantile((float64(path) + 0.5) / float64(paths))
			}
			end := min(start+blockSize, paths)
			state := &economy{model: m, known: make([]knownPD, thresholds)}
			quiet := m.quietDraws(groups, factor(start), factor(end-1))
			for i := start; i < end && ctx.Err() == nil; i++ {
				state.path, state.factor = i+1, factor(i)
				for _, t := range pooled {
					losses[i] += t.Amount * state.pd(&t)
				}
				for k, g := range groups {
					losses[i] += state.draw(g, quiet[k], random)
				}
			}
			return ctx.Err()
		})
	}
	if err := workers.Wait(); err != nil {
		return Quantile{}, err
	}
	slices.Sort(losses)
	// The rank of a quantile is binomial; its normal approximation gives the interval.
	n := float64(paths)
	rank, spread := n*m.Confidence, distuv.UnitNormal.Quantile(0.975)*math.Sqrt(n*m.Confidence*(1-m.Confidence))
	at := func(rank float64) float64 {
		return losses[min(max(int(math.Ceil(rank-1e-9)), 1), paths)-1] * (1 - m.Recovery)
	}
	return Quantile{Loss: at(rank), Low: at(rank - spread), High: at(rank + spread)}, nil
}

// tranche is a debt with its threshold Φ⁻¹(PD).
type tranche struct {
	Debt
	threshold float64
	number    int // the same for all of one PD, from 0
}

// numberThresholds numbers the different PDs, and gives their count.
func numberThresholds(debtors [][]tranche) int {
	numbers := map[float64]int{}
	for _, debtor := range debtors {
		for i := range debtor {
			t := &debtor[i]
			if _, known := numbers[t.PD]; !known {
				numbers[t.PD] = len(numbers)
			}
			t.number = numbers[t.PD]
		}
	}
	return len(numbers)
}

// economy is the common factor on one path. It remembers the conditional PDs, since many debts share a few of them.
type economy struct {
	model  Vasicek
	path   int // from 1
	factor float64
	known  []knownPD // by a tranche's number
}

type knownPD struct {
	path int
	pd   float64
}

func (e *economy) pd(t *tranche) float64 {
	known := &e.known[t.number]
	if known.path != e.path {
		*known = knownPD{e.path, e.model.conditionalPD(t.threshold, e.factor)}
	}
	return known.pd
}

// merge adds up the debts of equal PD, and puts the riskiest first. Debts that cannot fail are dropped.
func merge(debtor Debtor) []tranche {
	var tranches []tranche
	for _, d := range slices.SortedFunc(slices.Values(debtor), func(a, b Debt) int {
		return cmp.Or(cmp.Compare(b.PD, a.PD), cmp.Compare(a.Amount, b.Amount))
	}) {
		if last := len(tranches) - 1; last >= 0 && tranches[last].PD == d.PD {
			tranches[last].Amount += d.Amount
		} else if d.PD > 0 {
			tranches = append(tranches, tranche{Debt: d, threshold: distuv.UnitNormal.Quantile(d.PD)})
		}
	}
	return tranches
}

// peers are debtors whose highest PDs differ by less than a factor of two. The riskiest comes first.
type peers [][]tranche

func group(debtors []Debtor) []peers {
	var all peers
	for _, d := range debtors {
		if tranches := merge(d); len(tranches) > 0 {
			all = append(all, tranches)
		}
	}
	slices.SortStableFunc(all, func(a, b []tranche) int { return cmp.Compare(b[0].PD, a[0].PD) })
	var groups []peers
	for start, end := 0, 0; start < len(all); start = end {
		for end < len(all) && all[end][0].PD > all[start][0].PD/2 {
			end++
		}
		groups = append(groups, all[start:end])
	}
	return groups
}

// quietDraws gives, for each group, a first draw beyond which none of its debtors fails on any path between two
// factors. Most draws are beyond it, and then need no conditional PD. It is NaN if that PD can be 0.
func (m Vasicek) quietDraws(groups []peers, from, to float64) []float64 {
	const margin = 1 + 1e-9 // for float error
	quiet := make([]float64, len(groups))
	for k, g := range groups {
		a, b := m.conditionalPD(g[0][0].threshold, from), m.conditionalPD(g[0][0].threshold, to)
		quiet[k] = -math.Log1p(-max(a, b)) * float64(len(g)) * margin
		if min(a, b) == 0 {
			quiet[k] = math.NaN()
		}
	}
	return quiet
}

// draw gives the loss of a group on one path. It jumps from one candidate for default to the next by a
// geometric draw, so its time grows with the number of defaults and not with the number of debtors.
func (e *economy) draw(g peers, quiet float64, random *rand.Rand) float64 {
	top := &g[0][0]
	if math.IsNaN(quiet) && e.pd(top) == 0 {
		return 0
	}
	jump := random.ExpFloat64()
	if jump > quiet {
		return 0
	}
	bound := e.pd(top)
	meanGap := -1 / math.Log1p(-bound)
	loss := 0.0
	for next := 0.0; ; next, jump = next+1, random.ExpFloat64() {
		next += math.Floor(jump * meanGap)
		if next >= float64(len(g)) {
			return loss
		}
		debtor := g[int(next)]
		if len(debtor) == 1 && debtor[0].PD == top.PD {
			loss += debtor[0].Amount
			continue
		}
		// A candidate's own uniform draw lies below the bound; each debt fails if it lies below its PD too.
		own := random.Float64() * bound
		for i := 0; i < len(debtor) && own < e.pd(&debtor[i]); i++ {
			loss += debtor[i].Amount
		}
	}
}
