package alm

import (
	"context"
	"errors"
	"flag"
	"math"
	"reflect"
	"runtime"
	"testing"

	"gonum.org/v1/gonum/stat"
	"pgregory.net/rapid"

	"anlagerisiko/stresstest"
)

// The expected values are the model's own parameters; 20,000 years know each to about 1 % of a deviation.
func TestPropertyHasItsMomentsAndCorrelation(t *testing.T) {
	m := calmModel(ownBook(0, loan(1000, 1000, 30, 8)), 0)
	m.Paths, m.Market.EquityVolatility, m.Own.Property = 4000, 0.2,
		PropertyMarket{Drift: 0.01, Volatility: 0.08, Correlation: 0.6}
	for _, given := range [][]MarketYear{nil, Market{EquityDrift: 0.3, EquityVolatility: 0.1}.simulate(4000, 5, 9)} {
		m.Scenarios = given
		s := newOwnStudy(&study{Model: *m})
		s.draw()
		var equities []float64
		for _, year := range s.scenarios {
			equities = append(equities, year.EquityReturn)
		}
		near(t, "drift", stat.Mean(s.propertyReturns, nil), 0.01, 0.002)
		near(t, "volatility", stat.StdDev(s.propertyReturns, nil), 0.08, 0.002)
		near(t, "correlation", stat.Correlation(equities, s.propertyReturns, nil), 0.6, 0.02)
	}
}

// drawOwn has some of every class, in wild markets, with either kind of contracts.
func drawOwn(t *rapid.T) *Model {
	pick := func(name string, values ...float64) float64 { return rapid.SampledFrom(values).Draw(t, name) }
	forward, future := invested(stresstest.ForwardPurchases, 1, -4, 0, 12),
		invested(stresstest.Derivatives, 0, -2, 0, 7)
	forward.Nominal = stresstest.Some(pick("forwards", 60, 300))
	future.Derivative, future.Follows, future.HasExposure, future.Exposure = true, stresstest.RateDerivative, true,
		pick("exposure", 80, -80)
	fund := invested(stresstest.MixedFund, 200, pick("fund", 150, 220), 4, 0)
	fund.Accounting, fund.Hold, fund.Holdings = stresstest.FixedAssets, stresstest.Yes, []stresstest.Holding{
		{Security: invested(stresstest.Bonds, 0, 0, 0, 6).Security, Weight: 90, Redemption: stresstest.Some(95)},
		{Security: stresstest.Security{Class: stresstest.Shares}, Weight: pick("equities in the fund", 10, -10)},
	}
	book := ownBook(pick("payout", 0, 40, 120), forward, future, fund, loan(pick("loan", 450, 0), 380, 9, 14),
		loan(50, 52, 2, 2),
		invested(stresstest.Bonds, 60, pick("bonds", 55, 70), 2, pick("duration", 0.2, 3, 20)),
		invested(stresstest.Cash, pick("cash", 20, -20), 20, 0.1, 0),
		invested(stresstest.Shares, 100, pick("equities", 80, 160), 0, 0),
		invested(stresstest.RealEstate, 120, pick("property", 100, 200), 4, 0))
	book.Balance.TerminalBonusFund, book.Balance.AccumulatedBonus, book.Balance.TiedRfB, book.Balance.FreeRfB = 30, 50,
		10, 150
	book.Company.PlannedDividend, book.Company.InterestReserveChange = 2, -5
	book.Liquidity = &stresstest.LiquidityPlan{Commitments: 100}
	if rapid.Bool().Draw(t, "endowment") {
		book.Projection = nil
	}
	m, paper := calmModel(book, pick("defaults", 0, 0.01)), paperModel()
	m.Market, m.Dividend, m.Opening.TotalRate = paper.Market, paper.Dividend, 0.03
	m.Market.RateVolatility, m.Market.BondTerm = pick("rate volatility", 0.07, 0.3),
		rapid.IntRange(1, 12).Draw(t, "bond term")
	m.Paths, m.Years, m.Seed = 10, rapid.IntRange(1, 7).Draw(t, "years"), rapid.Uint64().Draw(t, "seed")
	m.Own.Property, m.Own.HeldShare = PropertyMarket{0.01, 0.1, 0.5}, pick("held share", 0, 0.7, 1)
	m.Own.Lapses = RateLapses{Slope: pick("slope", 0, 8)}
	m.AssetParameters, m.BonusParameters = []float64{pick("equity share", 0, 0.1, 0.9)}, []float64{0.002}
	return m
}

func TestOwnBooksBalanceInEveryYearOfEveryPath(t *testing.T) {
	if err := flag.Set("rapid.seed", "1"); err != nil {
		t.Fatal(err)
	}
	checked, forced := 0, 0
	rapid.Check(t, func(t *rapid.T) {
		prepared, err := drawOwn(t).prepare()
		if err != nil {
			t.Fatal(err)
		}
		s := newOwnStudy(prepared)
		s.draw()
		c, quoter, pair := s.newInsurer(), s.newQuoter(),
			&Pair{AssetParameter: s.AssetParameters[0], BonusParameter: s.BonusParameters[0]}
		for p := range s.Paths {
			c.open()
			capital := s.Opening.Capital
			for year, q := range quoter.path(p) {
				if !c.keepYear(year, &q, pair) {
					break
				}
				b, account := &c.accounts.BalanceSheet, &c.accounts.ProfitAndLoss
				if gap := b.Assets() - b.Liabilities(); !(math.Abs(gap) < 1e-9) {
					t.Fatalf("path %d, year %d: the assets exceed the liabilities by %g", p, year+1, gap)
				}
				if gap := account.Income() - account.Expenses() -
					(b.Profit + b.Capital - capital); !(math.Abs(gap) < 1e-9) {
					t.Fatalf("path %d, year %d: the result misses the profit and the change in capital by %g", p,
						year+1, gap)
				}
				if min(b.Equities, b.Bonds, b.HeldBonds, b.Property, b.FreeRfB, c.accounts.HiddenReserves,
					account.OtherIncome) < -1e-9 {
					t.Fatalf("path %d, year %d: an item is negative in %+v", p, year+1, c.accounts)
				}
				if checked, capital = checked+1, b.Capital; c.outlook.ForcedSales > 0 {
					forced++
					if b.Equities+b.Bonds > 1e-9 {
						t.Fatalf("path %d, year %d: a forced sale leaves %+v", p, year+1, b)
					}
				}
			}
		}
	})
	fewest := 1000
	if testing.Short() { // rapid then makes a fifth of the draws
		fewest /= 5
	}
	if checked < fewest || forced < fewest/10 {
		t.Errorf("only %d solvent years were checked, %d with a forced sale", checked, forced)
	}
}

func TestOwnGridAgreesWithItsBooksOnAnyCores(t *testing.T) {
	m := calmModel(ownBook(30, loan(800, 700, 16, 9), invested(stresstest.Shares, 200, 210, 0, 0)), 0.001)
	m.Market, m.Paths, m.AssetParameters, m.BonusParameters = paperModel().Market, 350, []float64{0.1, 0.2},
		[]float64{0, 0.01}
	m.Objective.InsolvencyLimit = 1
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(1))
	one := mustRun(t, m)
	runtime.GOMAXPROCS(5)
	done, total := 0, 1
	many, err := RunWithProgress(t.Context(), m, func(d, all int) { done, total = d, all })
	if err != nil || done != total || !reflect.DeepEqual(one, many) {
		t.Errorf("%v after %d of %d, or another result", err, done, total)
	}
	last := one.Projection.Years[5]
	near(t, "insolvency", one.Best.InsolvencyProbability, 1-float64(last.SolventPaths)/350, 1e-12)
	near(t, "below the margin", one.Best.MarginProbability, last.Own.EverBelowMargin, 0)
	if one.Best.InsolvencyProbability == 0 {
		t.Error("no path fails, so the counts prove little")
	}
	ctx, stop := context.WithCancel(t.Context())
	if _, err := RunWithProgress(ctx, m, func(int, int) { stop() }); !errors.Is(err, context.Canceled) {
		t.Errorf("a stopped run gives %v", err)
	}
}
