package record

import (
	"anlagerisiko/stresstest"
	"anlagerisiko/stresstest/credit"
)

// The codes of the caveats, beside the CaveatCode of each Circumstance.
const (
	DebtorCaveat        = "debtor"        // the default of the largest debtor would cost more than the surplus
	ConcentrationCaveat = "concentration" // so would the default losses of the actual issuers, beyond the formula's
	OwnScenarioCaveat   = "own_scenario"  // the largest shortfall in one of the company's own scenarios
	UnvaluedCaveat      = "unvalued"      // method 1: papers at book value without a market value
	NoRatingCaveat      = "no_rating"     // unsecured claims without any rating
	MissedTargetCaveat  = "annex"         // a further model misses its target
)

// Caveats gives the points of the report's first page that do not follow from the other figures of the record.
// The record stores them, so that a trend can repeat them. missedTarget tells whether an annex misses its target.
func Caveats(r *stresstest.Result, a *stresstest.Analysis, missedTarget bool) []Caveat {
	var caveats []Caveat
	add := func(applies bool, code string, amount float64) {
		if applies {
			caveats = append(caveats, Caveat{Code: code, Amount: euro(amount)})
		}
	}
	surplus := max(0, r.Base.Surplus)
	bookValue, unrated := testedAndUnrated(r.Parts)
	material := func(amount float64) bool {
		return stresstest.Cents(amount) > 0 && amount >= r.Parameters.Thresholds.Material*bookValue
	}

	debtorLoss := largestDebtorLoss(a.LargeDebtors)
	add(debtorLoss > surplus, DebtorCaveat, debtorLoss)

	excess := a.Concentration.Loss - a.Concentration.Formula
	add(a.Concentration.Debtors > 0 && excess > surplus, ConcentrationCaveat, excess)

	shortfall := 0.0
	for i := range a.Own {
		shortfall = max(shortfall, -a.Own[i].Surplus)
	}
	add(shortfall > 0, OwnScenarioCaveat, shortfall)

	unvalued := a.HiddenLosses.WithoutMarketValue // later methods raise a doubt for it
	add(r.Book.Method.First() && material(unvalued), UnvaluedCaveat, unvalued)

	add(material(unrated), NoRatingCaveat, unrated)

	for _, c := range Circumstances(r, a) {
		add(c.Exceeded() && material(c.Amount), c.CaveatCode(), c.Amount)
	}
	add(missedTarget, MissedTargetCaveat, 0)
	return caveats
}

// largestDebtorLoss is what the default of the largest debtor with an Emittent would cost. A row without one may
// stand for any number of debtors.
func largestDebtorLoss(debtors []stresstest.LargeDebtor) float64 {
	for _, d := range debtors {
		if d.Named {
			return d.Loss
		}
	}
	return 0
}

// testedAndUnrated gives the book value of all that is tested, and the unsecured claims that have no rating.
func testedAndUnrated(parts []stresstest.Part) (bookValue, unrated float64) {
	var claims, secured float64
	for i := range parts {
		p := &parts[i]
		if p.Risk != stresstest.LeftOut {
			bookValue += p.BookValue
		}
		if p.Risk.BearsCredit() && p.Grade.Basis == credit.ByAssumption {
			claims += p.Claim()
			secured += p.Claim() * p.Security.Secured()
		}
	}
	return bookValue, claims - secured
}
