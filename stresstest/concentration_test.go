package stresstest_test

import (
	"testing"

	st "anlagerisiko/stresstest"
	"anlagerisiko/stresstest/credit"
)

// By hand: three lots of one issuer are one debtor, whose 30 % PD makes the 95 % loss total. Mortgages
// without an issuer are a pool, which loses the formula's haircut.
func TestConcentrationGroupsByIssuer(t *testing.T) {
	book := byHand()
	book.Positions = nil
	for _, issuer := range []string{"Muster Bank", "MUSTER  BANK", "muster bank"} {
		p := position(issuer, st.PromissoryNotes, 10, 10)
		p.Issuer, p.Standing = issuer, rated(credit.CCC)
		book.Positions = append(book.Positions, p)
	}
	_, a := analyse(t, book, dav())
	if c := a.Concentration; c.Debtors != 1 || c.Loss != 30*million {
		t.Errorf("got %+v", c)
	}
	book.Positions = []st.Position{position("H", st.Mortgages, 100, 100)}
	_, a = analyse(t, book, dav())
	near(t, "the pool's loss", a.Concentration.Loss, a.Concentration.Formula, 0.01*a.Concentration.Formula)
}
