package stresstest_test

import (
	"fmt"
	"testing"

	st "anlagerisiko/stresstest"
	"anlagerisiko/stresstest/credit"
)

// By hand. The bank owes 100 at book value, half of it secured, and 60 at market value; the scenario has taken
// 0.11 and 10.2 of them. The Bund and the pool of mortgages are larger, and no debtors here.
func TestTheDefaultOfTheLargestDebtor(t *testing.T) {
	loan, bond := heldBond("S", 100, 100, 5), tradedBond("B", 60, 5)
	loan.Issuer, loan.Collateral, bond.Issuer = "Muster Bank", st.Some(0.5), "MUSTER BANK"
	book := company(loan, bond, bund(heldBond("D", 900, 900, 5)), position("H", st.Mortgages, 500, 500))
	for i := range 12 {
		book.Positions = append(book.Positions, heldBond(fmt.Sprint("X", i), float64(90+i), 100, 5))
	}
	r, a := analyse(t, book, printed())
	first, last := a.LargeDebtors[0], a.LargeDebtors[len(a.LargeDebtors)-1]
	if len(a.LargeDebtors) != 10 || first.Name != "Muster Bank" || !first.Named || last.Name != "X3" || last.Named {
		t.Fatalf("got %+v", a.LargeDebtors)
	}
	millions(t, "the claims", first.Claims, 160)
	millions(t, "unsecured", first.Unsecured, 110)
	millions(t, "the fall of the surplus", r.Base.Surplus-first.Surplus, 110-0.11-10.2)
}

// By hand: the bank owes 30 unsecured, and a quarter of a Pfandbrief of 40 that states its collateral.
func TestDebtorsRankByWhatIsUnsecured(t *testing.T) {
	owed := func(issuer string, class st.Class, kind st.IssuerKind, book float64) st.Position {
		p := heldBond(issuer, book, 0.9*book, 5)
		p.Issuer, p.Class, p.IssuerKind, p.Country = issuer, class, kind, "DE"
		return p
	}
	stated, downgraded := owed("Bank", st.Bonds, st.CoveredIssuer, 40), owed("bund", st.Bonds, st.StateIssuer, 100)
	stated.Collateral, downgraded.Standing = st.Some(0.75), rated(credit.BBB)
	_, a := analyse(t, company3(
		owed("Bank", st.Bonds, st.CorporateIssuer, 30), owed("BANK", st.Bonds, st.CoveredIssuer, 500), stated,
		owed("Hypothekenbank", st.Bonds, st.CoveredIssuer, 700), owed("Diverse", st.Mortgages, "", 1000),
		owed("", st.Bonds, st.CorporateIssuer, 900), owed("EIB", st.Bonds, st.Supranational, 250),
		owed("Bund", st.Bonds, st.StateIssuer, 200), downgraded,
	), printed())
	if len(a.LargeDebtors) != 1 || len(a.LargeStates) != 2 {
		t.Fatalf("got %+v and %+v", a.LargeDebtors, a.LargeStates)
	}
	bank := a.LargeDebtors[0]
	millions(t, "unsecured", bank.Unsecured, 40)
	millions(t, "covered", bank.Covered, 500)
	millions(t, "further loss", bank.Loss, 40*0.9978)
	millions(t, "pooled in the simulation", a.Concentration.Pooled, 1000)
	want := st.LargeState{Name: "Bund", Country: "DE", Rating: credit.BBB, Book: 300 * million, Market: 270 * million}
	if a.LargeStates[0] != want {
		t.Errorf("the largest state is %+v, want %+v", a.LargeStates[0], want)
	}
}
