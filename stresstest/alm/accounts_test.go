package alm

import (
	"flag"
	"math"
	"testing"

	"pgregory.net/rapid"
)

// drawModel varies the paper's model widely, and includes the edges: no equities, no bonds, no bonuses, no volatility.
func drawModel(t *rapid.T) *Model {
	m := paperModel()
	pick := func(name string, values ...float64) float64 { return rapid.SampledFrom(values).Draw(t, name) }
	m.Paths, m.Years, m.Seed = 20, rapid.IntRange(1, 14).Draw(t, "years"), rapid.Uint64().Draw(t, "seed")
	m.Market.BondTerm = rapid.IntRange(1, 12).Draw(t, "bond term")
	m.Market.EquityVolatility, m.Market.RateVolatility = pick("equity volatility", 0.2, 0, 1),
		pick("rate volatility", 0.01, 0, 0.3)
	m.Market.RateMean, m.Market.RateReversion = pick("mean", 0.03, 0, 0.08), pick("reversion", 0.2, 0, 1)

	c, o := &m.Contracts, &m.Opening
	c.Mortality = c.Mortality[:rapid.IntRange(2, 30).Draw(t, "term")]
	c.GuaranteedRate, c.TerminalBonusShare = pick("guarantee", 0.0325, 0, 0.05), pick("terminal share", 0.25, 0, 1)
	c.AcquisitionCost, c.LapseRate = pick("acquisition", 0.04, 0), pick("lapses", 0.005, 0, 0.2)
	o.AccumulatedBonus, o.TerminalBonusFund = pick("accumulated", 2931.9e6, 0), pick("fund", 455.6e6, 0)
	o.Other, o.BondReserveRatio, o.EquityReserveRatio = pick("other", 0, -3e8), pick("bond reserves", 0.059, -0.02),
		pick("equity reserves", 0.15, -0.1)
	investments := o.Liabilities() - o.Receivables - o.Other
	o.Equities = investments * pick("opening share", 0.1, 0, 1)
	o.Bonds = investments - o.Equities

	m.AssetRule = rapid.SampledFrom([]AssetRule{FixedMix{}, CPPI{0.02, 0.35}}).Draw(t, "asset rule")
	m.AssetParameters = []float64{pick("asset parameter", 0.1, 0, 0.3, 1)}
	m.BonusParameters = steps(0, 0.002, 6)
	if rapid.Bool().Draw(t, "corridor") {
		m.BonusRule, m.BonusParameters = Corridor{}, steps(0.02, 0.04, 6)
	}
	return m
}

// forModels checks a property on seeded random models.
func forModels(t *testing.T, property func(*rapid.T, *study, [][]quotes)) {
	if err := flag.Set("rapid.seed", "1"); err != nil {
		t.Fatal(err)
	}
	rapid.Check(t, func(t *rapid.T) {
		s, err := drawModel(t).prepare()
		if err != nil {
			t.Fatal(err)
		}
		paths, err := s.quoteAll(t.Context())
		if err != nil {
			t.Fatal(err)
		}
		property(t, s, paths)
	})
}

func TestBooksBalanceInEveryYearOfEverySolventPath(t *testing.T) {
	checked := 0
	forModels(t, func(t *rapid.T, s *study, paths [][]quotes) {
		for p, path := range paths {
			keeper := s.newBookkeeper()
			for index := range path {
				y, last := s.year(index, path), keeper.last
				a, solvent := keeper.keepYear(&y, s.AssetParameters[0], s.BonusParameters[p%6])
				if !solvent {
					break
				}
				checked++
				b, account, tolerance := &a.BalanceSheet, &a.ProfitAndLoss, 1e-12*a.BalanceSheet.Assets()
				if gap := b.Assets() - b.Liabilities(); !(math.Abs(gap) < tolerance) {
					t.Fatalf("path %d, year %d: the assets exceed the liabilities by %g", p, index+1, gap)
				}
				if gap := account.Income() - account.Expenses() -
					(b.Profit + b.Capital - last.Capital); !(math.Abs(gap) < tolerance) {
					t.Fatalf("path %d, year %d: the result misses the profit and the change in capital by %g", p,
						index+1, gap)
				}
				if least := min(b.Equities, b.Bonds, b.Profit, b.DeclaredBonus, b.TerminalBonusFund, b.FreeRfB,
					a.HiddenReserves,
					account.DisposalGains, account.OtherIncome); least < -tolerance {
					t.Fatalf("path %d, year %d: an item is negative in %+v", p, index+1, a)
				}
			}
		}
	})
	if checked < 2000 {
		t.Errorf("only %d solvent years were checked", checked)
	}
}

func TestFamilyScoresAsEachCompanyAlone(t *testing.T) {
	forModels(t, func(t *rapid.T, s *study, paths [][]quotes) {
		together, alone := newFamily(s, 6), newFamily(s, 1)
		for p, path := range paths {
			for k, got := range together.project(path, s.AssetParameters[0], s.BonusParameters) {
				if want := alone.project(path, s.AssetParameters[0], s.BonusParameters[k:k+1])[0]; got != want {
					t.Fatalf("path %d, parameter %d: %v in the family and %v alone", p, k, got, want)
				}
			}
		}
	})
}

func TestDeficitIsBorneInOrder(t *testing.T) {
	for _, c := range []struct{ deficit, fund, capital, terminal float64 }{{30, 70, 50, 7}, {120, 0, 30, 0}} {
		company := company{position{freeRfB: -c.deficit, fund: 100, capital: 50}, nil,
			[]groups{{}, {staying: bonuses{5, 10}}}}
		company.coverDeficit(&year{})
		near(t, "free RfB", company.freeRfB, 0, 0)
		near(t, "fund", company.fund, c.fund, 0)
		near(t, "capital", company.capital, c.capital, 0)
		near(t, "later terminal bonus", company.groups[1].staying.terminal, c.terminal, 1e-14)
	}
}
