package section

import (
	"cmp"
	"maps"
	"math"
	"slices"

	"anlagerisiko/stresstest"
)

// total is the sum over a group of parts.
type total struct {
	count    int
	book     float64 // at the Stichtag
	market   float64 // at the Stichtag
	income   float64
	counted  float64 // at the year end
	secured  float64 // of counted
	duration float64 // times counted
	spread   float64 // the spread duration that counts, times counted
	exposure float64 // of derivatives, without sign
	loss     stresstest.Loss
	sample   *stresstest.Part // the first part, for the group's name
}

func (t *total) add(p *stresstest.Part, base *stresstest.Crisis) {
	if t.count++; t.sample == nil {
		t.sample = p
	}
	counted := p.Counted()
	t.book += p.BookValue
	t.market += p.MarketValue
	t.income += p.Income
	t.counted += counted
	t.secured += counted * p.Security.Secured()
	t.duration += counted * p.Security.Duration.Value
	t.spread += counted * p.SpreadDuration
	t.exposure += math.Abs(p.Exposure)
	t.loss.Add(p.Loss(base))
}

func (t total) creditLoss() float64 { return t.loss.Default + t.loss.Spread }

// tally groups the parts for which the key function says true. Losses are those of the base scenario.
func tally[K comparable](r *stresstest.Result, key func(*stresstest.Part) (K, bool)) map[K]total {
	open := map[K]*total{}
	for i := range r.Parts {
		if k, ok := key(&r.Parts[i]); ok {
			if open[k] == nil {
				open[k] = &total{}
			}
			open[k].add(&r.Parts[i], &r.Base.Crisis)
		}
	}
	groups := make(map[K]total, len(open))
	for k, t := range open {
		groups[k] = *t
	}
	return groups
}

// sum adds up the parts that match.
func (w *writer) sum(match func(*stresstest.Part) bool) total {
	return tally(w.Result, func(p *stresstest.Part) (bool, bool) { return true, match(p) })[true]
}

// largest gives the keys of the n largest groups by counted value, largest first. The empty key is left out.
func largest(groups map[string]total, n int) []string {
	keys := slices.DeleteFunc(slices.Collect(maps.Keys(groups)), func(k string) bool { return k == "" })
	slices.SortFunc(keys, func(a, b string) int {
		return cmp.Or(cmp.Compare(groups[b].counted, groups[a].counted), cmp.Compare(a, b))
	})
	return keys[:min(n, len(keys))]
}

// ratio is 0 where there is no whole.
func ratio(part, whole float64) float64 {
	if whole == 0 {
		return 0
	}
	return part / whole
}

// share writes a part of a whole in per cent.
func (w *writer) share(part, whole float64) string {
	if stresstest.Cents(part) == 0 || whole == 0 {
		return "–"
	}
	return w.Percent(part/whole, 1)
}

// material tells whether an amount is large enough for the first page.
func (w *writer) material(amount float64) bool {
	return stresstest.Cents(amount) > 0 && amount >= w.Result.Parameters.Thresholds.Material*w.tested.book
}
