package survey

import (
	"cmp"
	"maps"
	"slices"

	"anlagerisiko/stresstest"
)

// Total is the sum over a group of parts.
type Total struct {
	Count   int
	Book    float64 // at the Stichtag
	Market  float64 // at the Stichtag
	Income  float64
	Counted float64         // at the year end
	Claim   float64         // Counted, but a Vorkauf at its Nominal
	Secured float64         // of Claim
	Loss    stresstest.Loss // in the base scenario
}

func (t *Total) add(p *stresstest.Part, base *stresstest.Crisis) {
	t.Count++
	t.Book += p.BookValue
	t.Market += p.MarketValue
	t.Income += p.Income
	t.Counted += p.Counted()
	t.Claim += p.Claim()
	t.Secured += p.Claim() * p.Security.Secured()
	t.Loss.Add(p.Loss(base))
}

// Plus is the sum over both groups.
func (t Total) Plus(other Total) Total {
	t.Count += other.Count
	t.Book += other.Book
	t.Market += other.Market
	t.Income += other.Income
	t.Counted += other.Counted
	t.Claim += other.Claim
	t.Secured += other.Secured
	t.Loss.Add(other.Loss)
	return t
}

// CreditLoss is the loss from default and spread.
func (t Total) CreditLoss() float64 { return t.Loss.Default + t.Loss.Spread }

// Tally groups the parts for which the key function says true.
func Tally[K comparable](r *stresstest.Result, key func(*stresstest.Part) (K, bool)) map[K]Total {
	open := map[K]*Total{}
	for i := range r.Parts {
		if k, ok := key(&r.Parts[i]); ok {
			t := open[k]
			if t == nil {
				t = &Total{}
				open[k] = t
			}
			t.add(&r.Parts[i], &r.Base.Crisis)
		}
	}
	groups := make(map[K]Total, len(open))
	for k, t := range open {
		groups[k] = *t
	}
	return groups
}

// Sum adds up the parts that match.
func (s *Survey) Sum(match func(*stresstest.Part) bool) (t Total) {
	for i := range s.Result.Parts {
		if p := &s.Result.Parts[i]; match(p) {
			t.add(p, &s.Result.Base.Crisis)
		}
	}
	return t
}

// Largest gives the keys of the n largest groups by their size, largest first. The empty key is left out.
func Largest[T any](groups map[string]T, n int, size func(T) float64) []string {
	keys := slices.DeleteFunc(slices.Collect(maps.Keys(groups)), func(k string) bool { return k == "" })
	slices.SortFunc(keys, func(a, b string) int {
		return cmp.Or(cmp.Compare(size(groups[b]), size(groups[a])), cmp.Compare(a, b))
	})
	return keys[:min(n, len(keys))]
}

// Ratio is 0 where there is no whole.
func Ratio(part, whole float64) float64 {
	if whole == 0 {
		return 0
	}
	return part / whole
}

// Some tells whether an amount is a cent or more, of either sign.
func Some(amount float64) bool { return stresstest.Cents(amount) != 0 }

// IsDerivative tells whether a tested part is a derivative, whichever class its method gives it.
func IsDerivative(p *stresstest.Part) bool {
	return p.Risk != stresstest.LeftOut && (p.Security.Derivative || p.Security.Class == stresstest.Derivatives)
}
