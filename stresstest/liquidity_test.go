package stresstest_test

import (
	"testing"

	st "anlagerisiko/stresstest"
	"anlagerisiko/stresstest/credit"
)

// By hand: sold, the AA note of 758 million and duration 10 loses 20 % to the rate and 11 % to the spread.
func TestLiquidityStressesWhatIsHeldAtBookValue(t *testing.T) {
	book := byHand()
	book.Positions[3].Duration = st.Some(10)
	_, a := analyse(t, book, dav())
	tiers := a.Liquidity.Tiers
	near(t, "within days", tiers[st.WithinDays].Stressed, (110*0.65+160*0.83)*million, 1e-6)
	near(t, "within months", tiers[st.WithinMonths].Stressed, 758*0.69*million, 1e-6)
	near(t, "illiquid", tiers[st.Illiquid].Stressed, 62*0.9*million, 1e-6)
}

// sellers has a surplus of 70. By hand, its lots in the order of their sale: cash brings 50 for nothing, the short
// Bund 180 at a cost of 20, and the long one 400 at a cost of 100. The default haircut is set to 0.
func sellers(plan *st.LiquidityPlan) (*st.Book, st.Parameters) {
	book, p := company(bund(heldBond("L", 500, 500, 10)), position("K", st.Cash, 50, 50),
		bund(heldBond("S", 200, 200, 5))), printed()
	book.Liquidity, p.Credit.Printed[credit.A] = plan, 0
	return book, p
}

func TestForcedSalesTakeTheCheapestLotsFirst(t *testing.T) {
	book, p := sellers(&st.LiquidityPlan{
		Premiums: 100 * million, Redemptions: 10 * million, Benefits: 80 * million, Commitments: 20 * million,
		SurrenderValues: st.Some(2000 * million),
	})
	_, a := analyse(t, book, p)
	l := a.Liquidity
	millions(t, "sellable", l.Sellable, 630)
	millions(t, "without a loss", l.WithoutLoss, 50)
	millions(t, "the loss on all", l.SaleLoss, 120)
	millions(t, "the capacity", l.Capacity, 50+180+200)
	near(t, "the bearable lapse", l.BearableLapse.Value, 440.0/2000, 1e-12)
	for i, want := range []struct{ need, loss float64 }{{0, 0}, {90, 40.0 / 9}, {190, 140.0 / 9}, {390, 60},
		{790, 120}} {
		row := l.ByLapse()[i]
		millions(t, "the need", row.Need, want.need)
		millions(t, "the sales", row.Sales, min(want.need, 630))
		millions(t, "the loss", row.RealisedLoss, want.loss)
		if row.Surplus.Given != (want.need <= 630) {
			t.Errorf("row %d: %+v", i, row)
		} else if row.Surplus.Given {
			millions(t, "the surplus", row.Surplus.Value, 70-want.loss)
		}
	}
}

// The capacity of sellers is 430.
func TestAPlanThatUsesUpTheSurplus(t *testing.T) {
	for benefits, want := range map[float64]bool{430: false, 431: true, 700: true} {
		book, p := sellers(&st.LiquidityPlan{Benefits: benefits * million})
		_, a := analyse(t, book, p)
		if l := a.Liquidity; l.PlanFails() != want || len(l.ByLapse()) != 1 || l.BearableLapse.Given {
			t.Errorf("benefits of %v: %+v", benefits, l)
		}
	}
}

func TestAFailedCompanyBearsNoLapse(t *testing.T) {
	book, p := sellers(&st.LiquidityPlan{Premiums: 100 * million, SurrenderValues: st.Some(1000 * million)})
	book.Balance.Equity = 0
	_, a := analyse(t, book, p)
	if l := a.Liquidity; l.Capacity != 0 || l.BearableLapse != st.Some(0) || l.PlanFails() {
		t.Errorf("got %+v", l)
	}
}

// By hand, with a default haircut of 4.88 % where there is no rating.
func TestWhatCanBeSold(t *testing.T) {
	propertyFund := fund(100, 100, holding(st.RealEstate, 90), holding(st.Cash, 10))
	propertyFund.Class = st.PropertyFund
	future := derivative(st.CreditDerivative, 100)
	future.MarketValue = st.Some(5 * million)
	for name, c := range map[string]struct {
		position st.Position
		sellable float64
	}{
		"a note without a duration":    {position("N", st.RegisteredBonds, 100, 100), 0},
		"a deposit without a duration": {position("E", st.Deposits, 100, 100), 95.12},
		"a property fund with cash":    {propertyFund, 0},
		"a derivative on its own":      {future, 0},
		"an overdraft":                 {position("K", st.Cash, -10, -10), 0},
		"shares, borrowing and a future in a fund with property": {fund(100, 100,
			holding(st.Shares, 100), holding(st.RealEstate, 30), holding(st.Mortgages, -30),
			derivativePart(st.EquityDerivative, 0, 20),
		), 65 - 30 - 7},
	} {
		_, a := analyse(t, company(c.position), printed())
		millions(t, name, a.Liquidity.Sellable, c.sellable)
	}
}
