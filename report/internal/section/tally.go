package section

import (
	"cmp"
	"maps"
	"slices"

	"anlagerisiko/stresstest"
)

// total is the sum over a group of parts.
type total struct {
	count   int
	book    float64 // at the Stichtag
	market  float64 // at the Stichtag
	income  float64
	counted float64          // at the year end
	claim   float64          // counted, but a Vorkauf at its Nominal
	secured float64          // of claim
	loss    stresstest.Loss  // in the base scenario
	sample  *stresstest.Part // the first part, for the group's name
}

func (t *total) add(p *stresstest.Part, base *stresstest.Crisis) {
	if t.count++; t.sample == nil {
		t.sample = p
	}
	t.book += p.BookValue
	t.market += p.MarketValue
	t.income += p.Income
	t.counted += p.Counted()
	t.claim += p.Claim()
	t.secured += p.Claim() * p.Security.Secured()
	t.loss.Add(p.Loss(base))
}

func (t total) plus(other total) total {
	t.loss.Add(other.loss)
	return total{
		t.count + other.count, t.book + other.book, t.market + other.market, t.income + other.income,
		t.counted + other.counted, t.claim + other.claim, t.secured + other.secured, t.loss,
		cmp.Or(t.sample, other.sample),
	}
}

func (t total) creditLoss() float64 { return t.loss.Default + t.loss.Spread }

// tally groups the parts for which the key function says true.
func tally[K comparable](r *stresstest.Result, key func(*stresstest.Part) (K, bool)) map[K]total {
	open := map[K]*total{}
	for i := range r.Parts {
		if k, ok := key(&r.Parts[i]); ok {
			t := open[k]
			if t == nil {
				t = &total{}
				open[k] = t
			}
			t.add(&r.Parts[i], &r.Base.Crisis)
		}
	}
	groups := make(map[K]total, len(open))
	for k, t := range open {
		groups[k] = *t
	}
	return groups
}

// sum adds up the parts that match.
func (s *Survey) sum(match func(*stresstest.Part) bool) (t total) {
	for i := range s.Result.Parts {
		if p := &s.Result.Parts[i]; match(p) {
			t.add(p, &s.Result.Base.Crisis)
		}
	}
	return t
}

// largest gives the keys of the n largest groups by their size, largest first. The empty key is left out.
func largest[T any](groups map[string]T, n int, size func(T) float64) []string {
	keys := slices.DeleteFunc(slices.Collect(maps.Keys(groups)), func(k string) bool { return k == "" })
	slices.SortFunc(keys, func(a, b string) int {
		return cmp.Or(cmp.Compare(size(groups[b]), size(groups[a])), cmp.Compare(a, b))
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

// some tells whether an amount is a cent or more, of either sign.
func some(amount float64) bool { return stresstest.Cents(amount) != 0 }

// share writes a part of a whole in per cent, for a table.
func (w *writer) share(part, whole float64) string {
	if !some(part) || whole == 0 {
		return "–"
	}
	return w.Percent(part/whole, 1)
}

// opaque tells whether the part is a fund that is not looked through. Its domicile and currency say nothing of
// its contents.
func opaque(p *stresstest.Part) bool {
	return p.Risk != stresstest.LeftOut && p.Security.Class.Nature().Fund
}
