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

func TestATierAddsUpWhatItsSalesWouldCost(t *testing.T) {
	book, p := sellers(nil)
	_, a := analyse(t, book, p)
	millions(t, "the two Bunds", a.Liquidity.Tiers[st.WithinDays].Hidden, 20+100)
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

// By hand, for a loan that cannot be sold, earns 4 and repays 100.
func TestIncomeArrivesWithoutASale(t *testing.T) {
	for _, c := range []struct {
		name               string
		coupon, redemption st.Optional
		cash               float64
	}{
		{"all of it", st.Optional{}, st.Some(100 * million), 4},
		{"no more than the coupon", st.Some(0.03), st.Some(100 * million), 3},
		{"no more than the income", st.Some(0.05), st.Some(100 * million), 4},
		{"a coupon on an unknown amount", st.Some(0.03), st.Optional{}, 4},
		{"a zero bond", st.Some(0), st.Optional{}, 0},
	} {
		loan := heldBond("S", 100, 80, 10)
		loan.Income, loan.Sellable, loan.Coupon, loan.Redemption = st.Some(4*million), st.No, c.coupon, c.redemption
		_, a := analyse(t, company3(loan), printed())
		millions(t, c.name, a.Liquidity.Sellable, c.cash)
		millions(t, c.name+", at no cost", a.Liquidity.WithoutLoss, c.cash)
	}
}

// By hand: 40 are needed. Income brings 2, Kasse 10 and the bond that matures its 20 less 0.22 %.
func TestANeedIsMetFromIncomeMaturitiesAndSales(t *testing.T) {
	cash, due, later := position("K", st.Cash, 10, 10), bund(heldBond("D", 20, 20, 0)), bund(heldBond("L", 50, 50, 0))
	cash.Income, due.Maturity, later.Maturity = st.Some(2*million), day(2026, 12, 31), day(2027, 1, 1)
	bondFund := heldFund(30, 30, bondPart(1, 0)) // its date is no promise to pay
	bondFund.Class, bondFund.Maturity, bondFund.Holdings[0].IssuerKind = st.BondFund, due.Maturity, st.Supranational
	book := company3(cash, due, later, bondFund)
	book.Liquidity = &st.LiquidityPlan{Benefits: 40 * million}
	_, a := analyse(t, book, printed())
	millions(t, "sellable", a.Liquidity.Sellable, 12+100*0.9978)
	plan := a.Liquidity.ByLapse()[0]
	millions(t, "from income", plan.FromIncome, 2)
	millions(t, "from maturities", plan.FromMaturing, 10+20*0.9978)
}

// By hand: shares bring 65 % and property 90 %.
func TestSellableOverridesTheClass(t *testing.T) {
	closed, open, cash := holding(st.Shares, 20), holding(st.RealEstate, 30), holding(st.Cash, 10)
	closed.Sellable, open.Sellable, cash.Sellable = st.No, st.Yes, st.No
	book := company3(fund(100, 100, holding(st.Shares, 40), closed, open, cash))
	r, a := analyse(t, book, dav())
	millions(t, "by the parts", a.Liquidity.Sellable, 26+27+10)
	if closed, open := r.Parts[1].Tier(), r.Parts[2].Tier(); closed != st.Illiquid || open != st.WithinMonths {
		t.Errorf("the tiers are %v and %v", closed, open)
	}
	book.Positions[0].Sellable = st.No
	_, a = analyse(t, book, dav())
	millions(t, "of a closed fund", a.Liquidity.Sellable, 0)
}
