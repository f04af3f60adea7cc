package alm

import (
	"math"
	"testing"
	"time"

	"anlagerisiko/stresstest"
	"anlagerisiko/stresstest/credit"
)

var yearEnd = time.Date(2025, 12, 31, 0, 0, 0, 0, time.UTC)

func invested(class stresstest.Class, book, market, income, duration float64) stresstest.Position {
	return stresstest.Position{
		Security: stresstest.Security{Class: class, Duration: stresstest.Some(duration),
			Standing: credit.Standing{Agencies: []credit.Rating{credit.A}}},
		Accounting: stresstest.CurrentAssets, BookValue: book, MarketValue: stresstest.Some(market),
		Income: stresstest.Some(income),
	}
}

// loan is held at book value and repaid at the end of a year.
func loan(book, market, income float64, year int) stresstest.Position {
	p := invested(stresstest.PromissoryNotes, book, market, income, 0)
	p.Maturity = yearEnd.AddDate(year, 0, 0)
	return p
}

// ownBook has 1000 to invest. Its reserve of 900 earns 2 %, and pays that out each year with the given amount on top.
func ownBook(payout float64, positions ...stresstest.Position) *stresstest.Book {
	book := &stresstest.Book{
		Method: stresstest.Method2, Positions: positions,
		Company: stresstest.Company{AsOf: yearEnd, ReservesAsOf: yearEnd, YearEndMonth: 12, YearEndDay: 31,
			GuaranteedRate: 0.02, SolvencyMargin: 45},
		Balance: stresstest.BalanceSheet{Investments: 1000, Equity: 40, FreeRfB: 60, ActuarialReserve: 900},
	}
	for year, reserve := 2026, 900.0; year < 2040 && reserve > payout; year, reserve = year+1, reserve-payout {
		book.Projection = append(book.Projection,
			stresstest.ProjectionYear{Year: year, Benefits: 0.02*reserve + payout, Reserve: reserve - payout})
	}
	return book
}

// calmModel has a flat curve of 3 %, no volatility, no bonus, no dividend and no equities to buy.
func calmModel(book *stresstest.Book, defaultProbability float64) *Model {
	m := paperModel()
	m.Own = NewOwn(book, stresstest.Parameters{Credit: credit.Vasicek{Confidence: 0.95,
		PD: map[credit.Rating]float64{credit.A: defaultProbability}}})
	m.Opening, m.Contracts.GuaranteedRate = m.Own.Opening(0.02), 0.02
	m.Market = Market{ShortRate: math.Log(1.03), BondTerm: 10}
	m.Paths, m.Dividend, m.AssetParameters, m.BonusParameters = 1, Dividend{}, []float64{0}, []float64{0}
	return m
}

// priceAt is the textbook price of a bond of 1.
func priceAt(yield, coupon float64, years int) float64 {
	discount := math.Pow(1+yield, -float64(years))
	return coupon*(1-discount)/yield + discount
}

// The expected values are the bond's own terms, and its textbook price at the yield of 4 % that it starts with.
func TestAHeldBondReturnsItsCouponsAndItsBookValue(t *testing.T) {
	m := calmModel(ownBook(0, loan(1000, 1000*priceAt(0.04, 0.018, 4), 18, 4)), 0)
	for year, y := range mustRun(t, m).Projection.Years[1:5] {
		repaid, left := 0.0, 3-year
		if left == 0 {
			repaid = 1000
		}
		near(t, "coupon", y.ProfitAndLoss.Coupons, 18, 1e-10)
		near(t, "repayment", y.Own.Repayments, repaid, 1e-10)
		near(t, "hidden loss", y.Own.HiddenLosses, 1000*(1-priceAt(0.04, 0.018, left)), 1e-9)
		near(t, "result beyond the coupon", y.ProfitAndLoss.InvestmentResult(), 18, 1e-10)
		near(t, "own funds", y.Own.OwnFunds, 100, 1e-9)
	}
}

// By hand: 1 % of 1000 fails in the first year, and 1 % of the 990 that are left in the second.
func TestExpectedDefaultsWearABondDown(t *testing.T) {
	years := mustRun(t, calmModel(ownBook(0, loan(1000, 900, 18, 2)), 0.01)).Projection.Years
	near(t, "first defaults", years[1].ProfitAndLoss.Defaults, 10, 1e-10)
	near(t, "second defaults", years[2].ProfitAndLoss.Defaults, 9.9, 1e-10)
	near(t, "second coupon", years[2].ProfitAndLoss.Coupons, 18*0.99, 1e-10)
	near(t, "repayment", years[2].Own.Repayments, 980.1, 1e-10)
}

// The modified duration of a bond at par is its annuity factor, and that of a zero bond n / (1 + y).
func TestTermFitsDuration(t *testing.T) {
	for _, term := range []int{1, 2, 7, 30, 60} {
		if got := fitTerm((1-math.Pow(1.03, -float64(term)))/0.03, 0.03, 1); got != term {
			t.Errorf("a bond at par of %d years gets %d", term, got)
		}
		if got := fitTerm(float64(term)/1.04, 0, priceAt(0.04, 0, term)); got != term {
			t.Errorf("a zero bond of %d years gets %d", term, got)
		}
	}
	if short, endless := fitTerm(-2, 0.03, 1), fitTerm(50, 0.05, 1); short != 1 || endless != longestTerm {
		t.Errorf("durations that no term has give %d and %d", short, endless)
	}
}

// By hand: 118 are due and 18 come in. Bonds and equities bring 30 and 20, and the loan the last 50 at its price.
func TestHeldBondsAreSoldLast(t *testing.T) {
	book := ownBook(100, loan(900, 900*priceAt(0.03, 0.017, 11), 15.3, 11), invested(stresstest.Bonds, 30, 30, 0.9, 5),
		invested(stresstest.Shares, 20, 20, 0, 0), invested(stresstest.RealEstate, 50, 50, 1.8, 0))
	m := calmModel(book, 0)
	m.AssetParameters = []float64{0.5}
	r := mustRun(t, m)
	y := r.Projection.Years[1]
	near(t, "net cash", y.Own.NetCash, -100, 1e-10)
	near(t, "forced sales", y.Own.ForcedSales, 50, 1e-9)
	near(t, "realised loss", y.Own.RealisedLoss, 50/priceAt(0.03, 0.017, 10)-50, 1e-9)
	near(t, "own funds", y.Own.OwnFunds, 100-y.Own.RealisedLoss, 1e-9)
	near(t, "property", y.BalanceSheet.Property, 50, 0)
	if y.Own.ForcedToSell != 1 || !r.Grid[0].OffTarget {
		t.Errorf("got %+v and %+v", y.Own, r.Grid[0])
	}
}

// By hand: the repayment of 200 covers this year's 50 and, kept at 3 %, next year's.
func TestCashIsKeptForTheNextYear(t *testing.T) {
	years := mustRun(t, calmModel(ownBook(50, loan(200, 200, 4, 1), loan(800, 700, 14, 20)), 0)).Projection.Years
	near(t, "kept", years[1].BalanceSheet.Bonds, 17+50-18, 1e-10)
	near(t, "income of the second year", years[2].ProfitAndLoss.Coupons, 14+150*0.03, 1e-10)
}

// By hand: own funds of 100 lose 18 a year, and the margin of 45 falls with the reserve by 1 a year, to its floor.
func TestMarginFollowsTheReserve(t *testing.T) {
	book := ownBook(20, invested(stresstest.RealEstate, 1000, 1000, 0, 0))
	book.Company.MinimumCapital = stresstest.Some(42.5)
	m := calmModel(book, 0)
	m.Objective.MarginLimit = stresstest.Some(0.5)
	r := mustRun(t, m)
	for year, want := range []struct{ funds, margin, below float64 }{{100, 45, 0}, {82, 44, 0}, {64.4, 43, 0},
		{47.2, 42.5, 0}, {30.4, 42.5, 1}} {
		y := r.Projection.Years[year].Own
		near(t, "own funds", y.OwnFunds, want.funds, 1e-9)
		near(t, "margin", y.Margin, want.margin, 1e-9)
		near(t, "below", y.BelowMargin, want.below, 0)
	}
	if p := r.Grid[0]; p.MarginProbability != 1 || p.InsolvencyProbability != 0 || p.Admissible {
		t.Errorf("got %+v", p)
	}
}

// By hand: the rate of 3 % is half a point beyond total rate and threshold, so 10 × 0.5 % of the half that can lapse
// do.
func TestLapsesFollowRates(t *testing.T) {
	book := ownBook(0, loan(1000, 1000, 30, 8))
	book.Liquidity = &stresstest.LiquidityPlan{SurrenderValues: stresstest.Some(450)}
	m := calmModel(book, 0)
	near(t, "surrenders by default", mustRun(t, m).Projection.Years[1].Own.Surrenders, 0, 0)
	m.Own.Lapses = RateLapses{Threshold: 0.005, Slope: 10}
	years := mustRun(t, m).Projection.Years
	near(t, "surrenders", years[1].Own.Surrenders, 22.5*0.95, 1e-9)
	near(t, "own funds", years[1].Own.OwnFunds, 100+12+22.5*0.05, 1e-9)
	near(t, "reserve after two years", years[2].BalanceSheet.ActuarialReserve, 900*0.975*0.975, 1e-9)
}

// By hand: the exposures of −200 and 0.4 × 100 earn −20 % less the short rate, and 300 × 8 lose by the rise of a point.
func TestDerivativesConvertiblesAndForwards(t *testing.T) {
	derivative := func(risk stresstest.DerivativeRisk, exposure float64) stresstest.Position {
		p := invested(stresstest.Derivatives, 0, 0, 0, 8)
		p.Derivative, p.Follows, p.HasExposure, p.Exposure = true, risk, true, exposure
		return p
	}
	ending, convertible := derivative(stresstest.EquityDerivative, -500),
		invested(stresstest.Convertibles, 100, 100, 3, 1)
	forward := invested(stresstest.ForwardPurchases, 0, 0, 0, 4.58) // five years at 3 %
	ending.Maturity, convertible.Delta, forward.Nominal = yearEnd.AddDate(0, 3, 0), stresstest.Some(0.4),
		stresstest.Some(50)
	m := calmModel(ownBook(0, loan(900, 900, 27, 1), convertible, forward, ending,
		derivative(stresstest.CurrencyDerivative, 70),
		derivative(stresstest.EquityDerivative, -200), derivative(stresstest.RateDerivative, 300)), 0)
	m.Years, m.Scenarios = 2, []MarketYear{{-0.2, math.Log(1.04)}, {0.3, math.Log(1.04)}}
	years := mustRun(t, m).Projection.Years
	near(t, "first year", years[1].ProfitAndLoss.Derivatives, -160*(-0.2-math.Log(1.03))-2400*0.01, 1e-9)
	near(t, "second year", years[2].ProfitAndLoss.Derivatives, 0, 1e-9)
	near(t, "paid for the forward purchase", years[1].Own.Forwards, 50, 0)
	near(t, "its hidden loss", years[1].Own.HiddenLosses, 50*(1-priceAt(0.04, 0.03, 5)), 1e-9)
	near(t, "ignored", float64(m.Own.Stock.Overlay.Ignored), 2, 0)
}

// By hand: three months of 2025 and nine of 2026 make the first year. December's reserve has earned nine months.
func TestAPlanDuringTheYear(t *testing.T) {
	book := ownBook(0, loan(1000, 1000, 30, 8))
	book.Company.AsOf, book.Company.ReservesAsOf = time.Date(2025, 9, 30, 0, 0, 0, 0, time.UTC),
		yearEnd.AddDate(-1, 0, 0)
	book.Projection = []stresstest.ProjectionYear{
		{Year: 2024, Reserve: 900}, {Year: 2025, Premiums: 40, Reserve: 940}, {Year: 2026, Premiums: 80, Reserve: 1040},
		{Year: 2028, Reserve: 1},
	}
	m := calmModel(book, 0)
	m.Years = m.Own.PlannedYears()
	if m.Years != 1 {
		t.Fatalf("the plan covers %d years", m.Years)
	}
	years := mustRun(t, m).Projection.Years
	near(t, "own funds at the start", years[0].Own.OwnFunds, 100-13.5, 1e-10)
	near(t, "premiums", years[1].ProfitAndLoss.Premiums, 10+60, 1e-10)
	near(t, "reserve", years[1].BalanceSheet.ActuarialReserve, 913.5+10+75, 1e-10)
}

// By hand: 1 % on the reserve of 900 is credited, and the benefits take 118 of 918 of it.
func TestBonusesComeOnTopOfThePlan(t *testing.T) {
	book := ownBook(100, loan(1000, 1000, 30, 1))
	book.Balance.FreeRfB, book.Balance.TiedRfB = 51, 9
	m := calmModel(book, 0)
	rate, err := m.FundedTotalRate()
	near(t, "total rate", rate, 0.03, 1e-15)
	if err != nil {
		t.Fatal(err)
	}
	m.Opening.TotalRate = rate
	y := mustRun(t, m).Projection.Years[1]
	near(t, "paid", y.Own.Bonuses, 9*118.0/918, 1e-10)
	near(t, "accumulated", y.BalanceSheet.AccumulatedBonus, 0.75*9*800/918, 1e-10)
}

// By hand: 100 are lacking. The shares and 875 of the loan's 900 cannot be sold, so the loan brings only a 36th of its
// value, and the property the rest.
func TestWhatCannotBeSoldIsNotSold(t *testing.T) {
	price := priceAt(0.03, 0.017, 11)
	closed, shares := loan(875, 875*price, 14.875, 11), invested(stresstest.Shares, 20, 20, 0, 0)
	closed.Sellable, shares.Sellable = stresstest.No, stresstest.No
	book := ownBook(100, closed, loan(25, 25*price, 0.425, 11), shares, invested(stresstest.RealEstate, 80, 80, 2.7, 0))
	y := mustRun(t, calmModel(book, 0)).Projection.Years[1]
	near(t, "shares", y.BalanceSheet.Equities, 20, 0)
	near(t, "loans", y.BalanceSheet.HeldBonds, 875, 1e-9)
	near(t, "property", y.BalanceSheet.Property, 80-(100-25*priceAt(0.03, 0.017, 10)), 1e-9)
}

// By hand: the gebundene RfB of 9 is 1.5 % of the reserve without its Zinszusatzreserve of 300, and the plan's
// interest of 18 is 3 % of it.
func TestTheInterestReserveEarnsNothing(t *testing.T) {
	book := ownBook(100, loan(1000, 1000, 30, 1))
	book.Method, book.Company.InterestReserve = stresstest.Method3, 300
	book.Balance.FreeRfB, book.Balance.TiedRfB = 51, 9
	m := calmModel(book, 0)
	rate, err := m.FundedTotalRate()
	if err != nil {
		t.Fatal(err)
	}
	near(t, "total rate", rate, 0.02+0.015, 1e-15)
	near(t, "planned interest", m.Own.PlannedInterest(0).Value, 0.03, 1e-15)

	// Without a plan, the contracts are those of a company that has only the other 600.
	reserveAfterAYear := func(reserve, interestReserve float64) float64 {
		book.Projection, book.Balance.ActuarialReserve, book.Company.InterestReserve = nil, reserve, interestReserve
		return mustRun(t, calmModel(book, 0)).Projection.Years[1].BalanceSheet.ActuarialReserve
	}
	near(t, "reserve", reserveAfterAYear(900, 300), reserveAfterAYear(600, 0)+300, 1e-9)
}
