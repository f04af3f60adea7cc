package stresstest_test

import (
	"fmt"
	"testing"

	st "anlagerisiko/stresstest"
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
