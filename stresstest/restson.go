package stresstest

import (
	"slices"

	"anlagerisiko/stresstest/credit"
)

// RestsOn is the base surplus less the base surplus without one thing, for each of them alone.
type RestsOn struct {
	HeldFunds         Optional // the Halteabsicht of all funds; not given if a duration or market value is missing
	Hedges            float64  // all Absicherungen, and all gains of derivatives
	ComparableRatings float64  // every Vergleichsrating
	ReserveRelease    float64  // a release of the Zinszusatzreserve
	HybridCapital     float64  // what Closing deducts
	TerminalBonusFund float64  // Schlussüberschussanteilfonds
	BookShares        float64  // every Buchwertanteil Zinsträger
}

func (t *test) supports(base *ScenarioResult, heldFunds Optional) RestsOn {
	return RestsOn{
		HeldFunds:         heldFunds,
		Hedges:            base.Loss.Relief + base.Gains.Total(),
		ComparableRatings: t.comparableRatings(base),
		ReserveRelease:    max(0, -t.book.Company.InterestReserveChange),
		HybridCapital:     t.roll.Borrowed,
		TerminalBonusFund: t.book.Balance.TerminalBonusFund,
		BookShares:        t.bookShares(base),
	}
}

// restsOn is by how much a draft lowers the surplus.
func (t *test) restsOn(r *ScenarioResult, d *draft) float64 {
	return r.Available - r.Required - t.try(d).surplus(r.Crisis)
}

func (t *test) bookShares(base *ScenarioResult) float64 {
	d := t.draft()
	for parts := range byPosition(t.parts) {
		if dividedByShare(parts) {
			d.edit(parts[0].Index).BookShare = Optional{}
		}
	}
	if len(d.changed) == 0 {
		return 0
	}
	return t.restsOn(base, d)
}

func (t *test) comparableRatings(base *ScenarioResult) float64 {
	d := t.draft()
	for i := range t.parts {
		if p := &t.parts[i]; p.Grade.Basis == credit.ByComparable && d.changed[p.Index] == nil {
			without := d.edit(p.Index)
			without.Standing.Comparable, without.Holdings = credit.Unrated, slices.Clone(without.Holdings)
			for j := range without.Holdings {
				without.Holdings[j].Standing.Comparable = credit.Unrated
			}
		}
	}
	byComparable := func(p Protection) bool { return p.Grade.Basis == credit.ByComparable }
	if len(d.changed) == 0 && !slices.ContainsFunc(t.protections, byComparable) {
		return 0
	}
	d.book.Hedges = slices.Clone(d.book.Hedges)
	for i := range d.book.Hedges {
		d.book.Hedges[i].Standing.Comparable = credit.Unrated
	}
	return t.restsOn(base, d)
}
