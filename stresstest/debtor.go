package stresstest

import (
	"cmp"
	"slices"
)

// LargeDebtor is one of the largest debtors other than EEA states. Pools of small debtors are none.
type LargeDebtor struct {
	Name      string  // the Emittent, or else the name or ID of the one security
	Named     bool    // it has an Emittent
	Claims    float64 // counted values at the year end, and the Nominal of Vorkäufe
	Unsecured float64
	Loss      float64 // what its default would cost beyond its loss in the base scenario, before hedges
	Surplus   float64 // the base surplus less that
}

// largeDebtorCount is the length of the list.
const largeDebtorCount = 10

// largeDebtors ranks the debtors by their unsecured amount.
func (t *test) largeDebtors(base *ScenarioResult, names debtorNames) []LargeDebtor {
	var all []LargeDebtor
	index := map[string]int{}
	lost := 1 - t.parameters.Credit.Recovery
	for i := range t.parts {
		p := &t.parts[i]
		if !p.Risk.BearsCredit() || p.Security.eeaState() {
			continue
		}
		name, open := names.of(p), 1-p.Security.Secured()
		if name == "" {
			continue
		}
		at, known := index[name]
		if !known {
			at, index[name] = len(all), len(all)
			all = append(all, LargeDebtor{Name: cmp.Or(p.Security.Issuer, p.Security.Name, p.Position.ID),
				Named: p.Security.Issuer != ""})
		}
		d := &all[at]
		d.Claims += p.Claim()
		d.Unsecured += p.Claim() * open
		d.Loss += max(0, p.Claim()*open*lost-p.Loss(&base.Crisis).Total())
	}
	var largest []LargeDebtor
	for _, d := range all {
		at, _ := slices.BinarySearchFunc(largest, d, func(a, b LargeDebtor) int {
			return cmp.Or(cmp.Compare(Cents(b.Unsecured), Cents(a.Unsecured)), cmp.Compare(a.Name, b.Name))
		})
		if at < largeDebtorCount && d.Unsecured > 0 {
			d.Surplus = Cents(base.Surplus - d.Loss)
			largest = slices.Insert(largest[:min(len(largest), largeDebtorCount-1)], at, d)
		}
	}
	return largest
}
