package stresstest_test

import (
	"math"
	"testing"

	st "anlagerisiko/stresstest"
	"anlagerisiko/stresstest/credit"
)

// All expected values in this file are worked out by hand, in millions.

func TestAHeldPaperIsRepricedWithAnExponential(t *testing.T) {
	with := func(p st.Position, change func(*st.Position)) st.Position {
		change(&p)
		return p
	}
	bond := heldBond("B", 100, 80, 10)
	for _, c := range []struct {
		name     string
		paper    st.Position
		proceeds float64
	}{
		{"rate and spread", bond, 80 * math.Exp(-0.2) * 0.86},
		{"a zero bond of 50 years", bund(heldBond("B", 100, 80, 50)), 80 / math.E},
		{"collateral", with(bond, func(p *st.Position) { p.Collateral = st.Some(0.5) }), 80 * math.Exp(-0.2) * 0.93},
		{"the default loss is larger", bund(heldBond("B", 100, 80, 0)), 80 - 0.22},
		{"a negative duration gains nothing", bund(heldBond("B", 100, 80, -5)), 80 - 0.22},
		{"a Vorkauf", bund(forwardPurchase(-20, 10)), 180*math.Exp(-0.2) - 200},
		{"a Stresswert", with(bond, func(p *st.Position) { p.StressValue = st.Some(60 * million) }), 60 * 0.86},
		{"a Stresswert gives h a duration", with(bond, func(p *st.Position) {
			p.Duration, p.StressValue = st.Optional{}, st.Some(80*million*math.Exp(-0.1))
		}), 80 * math.Exp(-0.1) * 0.93},
		{"a Vorkauf's Stresswert", with(bund(forwardPurchase(-20, 10)), func(p *st.Position) {
			p.StressValue = st.Some(-70 * million)
		}), -70},
		{"a Stresswert of 0 is none", with(bond, func(p *st.Position) { p.StressValue = st.Some(0) }),
			80 * math.Exp(-0.2) * 0.86},
		{"a paper at market value stays linear", tradedBond("B", 80, 10), 80 * (1 - 0.2 - 0.14)},
	} {
		r, a := analyse(t, company3(c.paper), printed())
		millions(t, c.name, r.Parts[0].Proceeds(&r.Base.Crisis), c.proceeds)
		if a.HiddenLosses.StressedAtLeast() {
			t.Errorf("%s: data are said to be missing", c.name)
		}
	}
}

func TestDepositsTakeNoAverageDuration(t *testing.T) {
	deposit, loan := position("E", st.Deposits, 100, 100), position("S", st.PromissoryNotes, 100, 100)
	book := company3(bund(deposit), bund(loan))
	book.Company.AverageDuration = st.Some(10)
	r, a := analyse(t, book, printed())
	millions(t, "the deposit", r.Parts[0].Proceeds(&r.Base.Crisis), 100-4.88)
	millions(t, "the loan", r.Parts[1].Proceeds(&r.Base.Crisis), 100*math.Exp(-0.2))
	millions(t, "without a duration", a.HiddenLosses.WithoutDuration, 0)
}

func TestOwnScenariosStateTheirHiddenLosses(t *testing.T) {
	bond := bund(heldBond("B", 100, 80, 10))
	bond.Currency = "USD"
	const tested = 100 - 0.22
	for _, c := range []struct {
		scenario st.Scenario
		hidden   float64
	}{
		{st.Scenario{Shocks: st.Shocks{Rate: 0.03}}, tested - 80*math.Exp(-0.3)},
		{st.Scenario{Shocks: st.Shocks{Rate: -0.01}}, tested - (80*math.Exp(0.1) - 0.22)},
		{st.Scenario{BondPrice: 0.1}, tested - 72},
		{st.Scenario{Currency: 0.1}, 0.9 * 20},
	} {
		book := company3(bond)
		book.Scenarios = []st.Scenario{c.scenario}
		p := printed()
		p.Scenarios = book.Scenarios
		_, a := analyse(t, book, p)
		millions(t, "from the config", a.OwnHidden[0], c.hidden)
		millions(t, "from the sheet", a.OwnHidden[1], c.hidden)
	}
}

func TestFlatHaircutsReplaceTheDefaultHaircut(t *testing.T) {
	haircuts := &st.FlatHaircuts{InvestmentGrade: 0.01, Speculative: 0.1, Distressed: 0.3, Unrated: 0.15}
	loss := func(paper st.Position, s st.Scenario) st.Loss {
		book := company3(paper)
		s.Haircuts = haircuts
		book.Scenarios = []st.Scenario{s}
		_, a := analyse(t, book, printed())
		return a.Own[0].Loss
	}
	held := heldBond("B", 100, 80, 10)
	for rating, want := range map[credit.Rating]float64{credit.BBB: 1, credit.BB: 10, credit.B: 10, credit.CCC: 30} {
		held.Standing = rated(rating)
		millions(t, rating.String(), loss(held, st.Scenario{}).Total(), want)
	}
	held.Standing, held.Collateral = credit.Standing{}, st.Some(0.6)
	millions(t, "unrated, with collateral", loss(held, st.Scenario{}).Total(), 6)

	traded := tradedBond("B", 80, 10)
	millions(t, "at market value, downgraded", loss(traded, st.Scenario{Downgrade: 2}).Default, 8)
	millions(t, "no more than all", loss(traded, st.Scenario{Downgrade: 2, BondPrice: 0.95}).Total(), 80)
}
