package stresstest

import (
	"cmp"
	"slices"

	"anlagerisiko/internal/released/rule"
	"anlagerisiko/stresstest/credit"
)

// LargeDebtor is one of the largest debtors other than EEA states. Pools of small debtors are none.
type LargeDebtor struct {
	Name      string  // the Emittent; before method 3 also the name or ID of a security without one
	Named     bool    // it has an Emittent
	Claims    float64 // counted values at the year end, and the Nominal of Vorkäufe
	Unsecured float64
	Loss      float64 // what its default would cost beyond its loss in the base scenario, before hedges
	Surplus   float64 // the base surplus less that
	Covered   float64 // its Pfandbriefe without a Besicherungsquote; before method 3 they count as unsecured
}

// LargeState is one of the largest EEA states and supranationals, with its amounts at the Stichtag.
type LargeState struct {
	Name         string        // the Emittent; empty for the papers of a country that name none
	Country      string        // as in Security
	Rating       credit.Rating // the worst of its papers
	Book, Market float64
	Promised     float64 // the Nominal of Vorkäufe
}

// The lengths of the two lists.
const largeDebtorCount, largeStateCount = 10, 5

// isState tells whether the debtor is an EEA state or a supranational, in whatever currency.
func (s *Security) isState() bool { return s.eeaState() || s.IssuerKind == Supranational }

// ranksAsDebtor tells whether the part belongs in the list of large debtors.
func (p *Part) ranksAsDebtor() bool {
	if p.method.Has(rule.UnsecuredDebtors) {
		return p.Risk.BearsCredit() && p.Security.Issuer != "" && !p.Security.isState()
	}
	return p.Risk.BearsCredit() && !p.Security.eeaState()
}

// coveredByPool tells whether the part is a Pfandbrief whose cover pool stands in for a Besicherungsquote.
func (p *Part) coveredByPool() bool {
	return p.Security.IssuerKind == CoveredIssuer && !p.Security.Collateral.Given && p.method.Has(rule.UnsecuredDebtors)
}

// largeDebtors ranks the debtors by their unsecured amount.
func (t *test) largeDebtors(base *ScenarioResult, names debtorNames) []LargeDebtor {
	var all []LargeDebtor
	index := map[string]int{}
	lost := 1 - t.parameters.Credit.Recovery
	for i := range t.parts {
		p := &t.parts[i]
		if !p.ranksAsDebtor() {
			continue
		}
		name := names.of(p)
		if name == "" {
			continue
		}
		at, known := index[name]
		if !known {
			at, index[name] = len(all), len(all)
			shown := cmp.Or(p.Security.Issuer, p.Security.Name, p.Position.ID)
			all = append(all, LargeDebtor{Name: shown, Named: p.Security.Issuer != ""})
		}
		d := &all[at]
		d.Claims += p.Claim()
		if p.coveredByPool() {
			d.Covered += p.Claim()
			continue
		}
		unsecured := p.Claim() * (1 - p.Security.Secured())
		d.Unsecured += unsecured
		d.Loss += max(0, unsecured*lost-p.Loss(&base.Crisis).Total())
	}
	all = slices.DeleteFunc(all, func(d LargeDebtor) bool { return d.Unsecured <= 0 })
	largest := first(all, largeDebtorCount, func(a, b LargeDebtor) int {
		return cmp.Or(cmp.Compare(Cents(b.Unsecured), Cents(a.Unsecured)), cmp.Compare(a.Name, b.Name))
	})
	for i := range largest {
		largest[i].Surplus = Cents(base.Surplus - largest[i].Loss)
	}
	return largest
}

// largeStates ranks the EEA states and supranationals by their book value, with what is promised to them.
func (t *test) largeStates(names debtorNames) []LargeState {
	var all []LargeState
	index := map[string]int{}
	for i := range t.parts {
		p := &t.parts[i]
		if !p.Risk.BearsCredit() || !p.Security.isState() {
			continue
		}
		key := p.Security.Country
		if p.Security.Issuer != "" {
			key = names.ofIssuer(p.Security.Issuer)
		}
		at, known := index[key]
		if !known {
			at, index[key] = len(all), len(all)
			all = append(all, LargeState{Name: p.Security.Issuer, Country: p.Security.Country})
		}
		s := &all[at]
		s.Rating = max(s.Rating, p.Grade.Rating)
		s.Book += p.BookValue
		s.Market += p.MarketValue
		s.Promised += p.promised()
	}
	return first(all, largeStateCount, func(a, b LargeState) int {
		bySize := cmp.Compare(Cents(b.Book+b.Promised), Cents(a.Book+a.Promised))
		return cmp.Or(bySize, cmp.Compare(a.Name, b.Name), cmp.Compare(a.Country, b.Country))
	})
}

// first gives the first few items in an order, without sorting all of them.
func first[T any](items []T, count int, order func(a, b T) int) []T {
	var best []T
	for _, item := range items {
		if at, _ := slices.BinarySearchFunc(best, item, order); at < count {
			best = slices.Insert(best[:min(len(best), count-1)], at, item)
		}
	}
	return best
}
