package shortfall

import (
	"math"
	"math/rand/v2"
	"testing"

	"gonum.org/v1/gonum/integrate/quad"
	"gonum.org/v1/gonum/stat/distuv"

	"anlagerisiko/stresstest"
	"anlagerisiko/stresstest/internal/ownmix"
	"anlagerisiko/stresstest/portfolio"
)

func asset(name string, weight, mean, volatility float64, covers ...portfolio.Group) Asset {
	return Asset{Asset: portfolio.Asset{Name: name, Weight: weight, Mean: mean, Volatility: volatility, MaxWeight: 1,
		Covers: covers}}
}

// paper has the parameters of Albrecht's Table 2, and his safe asset if it has a weight.
func paper(d Distribution, level, dax, rexp, safe float64) Model {
	m := Model{
		Distribution: d, Level: level, Target: 0.0325,
		Assets: []Asset{asset("DAX", dax, 0.08, 0.2, portfolio.Equity),
			asset("REXP", rexp, 0.055, 0.05, portfolio.Bonds)},
		Correlations: portfolio.Correlations{{Between: [2]string{"DAX", "REXP"}, Value: 0.2}},
	}
	if safe > 0 {
		m.Assets = append(m.Assets, asset("Schuldscheindarlehen", safe, 0.0575, 0, portfolio.Held))
	}
	return m
}

func withReserve(m Model) Model {
	m.Assets[0].ReserveRatio, m.Assets[0].Release = 0.2, 0.75
	return m
}

func near(t *testing.T, what string, got, want, tolerance float64) {
	t.Helper()
	if !(math.Abs(got-want) <= tolerance) {
		t.Errorf("%s is %.12g, want %.12g", what, got, want)
	}
}

// The figures are printed in Albrecht (2003), or, where marked, are those of a separate recomputation.
func TestThePapersFigures(t *testing.T) {
	for _, c := range []struct {
		name      string
		model     Model
		pmr, wcar float64 // in per cent
	}{
		{"3.1, DAX", paper(Normal, 0.1, 1, 0, 0), -17.63, -27.10},
		{"3.1, DAX, lognormal (recomputed)", paper(Lognormal, 0.1, 1, 0, 0), -16.07, -22.85},
		{"3.1, REXP", paper(Normal, 0.1, 0, 1, 0), -0.91, -3.27},
		{"3.1, best mix", paper(Normal, 0.1, 0.04, 0.96, 0), -0.84, -3.21},
		{"3.2", withReserve(paper(Normal, 0.1, 0.05, 0.95, 0)), 0.07, -2.35},
		{"3.2 at the weights of 3.1 (recomputed)", withReserve(paper(Normal, 0.1, 0.04, 0.96, 0)), -0.10, -2.50},
		{"3.3", paper(Lognormal, 0.05, 0.05, 0.2, 0.75), 3.28, 2.66},
		{"3.3, footnote 25 (WCAR recomputed)", paper(Lognormal, 0.1, 0.05, 0.2, 0.75), 3.83, 3.12},
	} {
		r := Run(c.model)
		near(t, c.name+": PMR", 100*r.PMR, c.pmr, 0.005)
		near(t, c.name+": WCAR", 100*r.WCAR, c.wcar, 0.005)
	}
	near(t, "3.1: the best equity share", Run(paper(Normal, 0.1, 1, 0, 0)).Optimum.Weights["DAX"], 0.04, 0.005)
}

// The expected shortfalls of the standard normal law are those in the tests of rosssaunders/openferric.
func TestNormalExpectedShortfall(t *testing.T) {
	near(t, "at 95 %", gauge{Normal, 0.05, 0}.measure(0, 1).WCAR, -2.0627128075074, 1e-12)
	near(t, "at 99 %", gauge{Normal, 0.01, 0}.measure(0, 1).WCAR, -2.6652142203458, 1e-12)
}

// The expected values are the definitions, equations 1 and 5, with gonum's lognormal law and quadrature.
func TestLognormalMeasuresMeetTheirDefinitions(t *testing.T) {
	got := gauge{Lognormal, 0.05, 0.02}.measure(0.08, 0.2)
	m, v := logMoments(0.08, 0.2)
	law := distuv.LogNormal{Mu: m, Sigma: v}
	near(t, "mean", law.Mean(), 1.08, 1e-14)
	near(t, "volatility", law.StdDev(), 0.2, 1e-14)
	near(t, "P(R < PMR)", law.CDF(1+got.PMR), 0.05, 1e-14)
	near(t, "P(R < target)", got.Probability, law.CDF(1.02), 1e-14)
	near(t, "WCAR", got.WCAR, quad.Fixed(func(x float64) float64 { return (x - 1) * law.Prob(x) }, 0, 1+got.PMR, 200,
		nil, 0)/0.05, 1e-12)
}

// The expected value is the best of all mixes on a grid of half points.
func TestNoMixBeatsTheOptimum(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	for trial := range 40 {
		m := paper([]Distribution{Normal, Lognormal}[trial%2], 0.01+0.44*random.Float64(), 0.2, 0.3, 0.5)
		for i := range m.Assets {
			m.Assets[i].Mean = 0.15 * random.Float64()
			m.Assets[i].Volatility *= 2 * random.Float64()
		}
		m.Assets[0].MinWeight, m.Assets[2].MaxWeight = float64(random.IntN(2))/10, 1-float64(random.IntN(2))/2
		best, returns := Run(m).Optimum, marketReturns(&m, ownmix.None(3))
		if w := best.Weights; w["DAX"] < m.Assets[0].MinWeight || w["Schuldscheindarlehen"] > m.Assets[2].MaxWeight {
			t.Errorf("trial %d: %v leaves the bounds", trial, w)
		}
		for dax := m.Assets[0].MinWeight; dax <= 1; dax += 0.005 {
			for safe := 0.0; safe <= min(1-dax, m.Assets[2].MaxWeight); safe += 0.005 {
				if pmr := returns.measure([]float64{dax, 1 - dax - safe, safe}).PMR; pmr > best.PMR+1e-12 {
					t.Fatalf("trial %d: %v gives %v, but %v DAX and %v safe give %v", trial, best.Weights, best.PMR,
						dax, safe, pmr)
				}
			}
		}
	}
}

// With one safe and one risky asset, equation 3 is linear: x = (r − target)/(r − μ + N·σ).
func TestHighestEquityShare(t *testing.T) {
	m := Model{Distribution: Normal, Level: 0.05, Target: 0.02, Assets: []Asset{
		asset("Aktien", 0.1, 0.08, 0.2, portfolio.Equity), asset("Sicher", 0.9, 0.04, 0, portfolio.Held),
	}}
	e := Run(m).Equity
	near(t, "by PMR", *e.Highest, 0.02/(-0.04+1.6448536269514722*0.2), 1e-12)
	near(t, "by WCAR", *e.HighestByWCAR, 0.02/(-0.04+2.0627128075074*0.2), 1e-12)

	m.Target = 0.04
	near(t, "with a safe asset that just earns the target", *Run(m).Equity.Highest, 0, 1e-12)
	m.Target = 0.041
	if share := Run(m).Equity.Highest; share != nil {
		t.Errorf("an unreachable target gives the share %v", *share)
	}
	m.Target = -0.3
	near(t, "with a target that equities alone reach", *Run(m).Equity.Highest, 1, 0)

	// The paper's best mix reaches −0.84 %, bonds alone only −0.91 %.
	diversified := paper(Normal, 0.1, 0, 1, 0)
	diversified.Target = -0.0085
	if share := Run(diversified).Equity.Highest; share == nil || *share < 0.04 {
		t.Errorf("a bearable range that does not start at 0 is missed: %v", share)
	}
}

func position(class stresstest.Class, book, market, income float64) stresstest.Position {
	return stresstest.Position{
		Security: stresstest.Security{Class: class}, Accounting: stresstest.CurrentAssets,
		BookValue: book, MarketValue: stresstest.Some(market), Income: stresstest.Some(income),
	}
}

// The expected values are those of the same portfolio entered by hand.
func TestAWorkbookGivesWeightsReservesYieldAndTarget(t *testing.T) {
	byHand := withReserve(paper(Lognormal, 0.05, 0.08, 0.22, 0.7))
	byHand.Assets[1].ReserveRatio, byHand.Assets[1].Release = -0.1, 1

	m := withReserve(paper(Lognormal, 0.05, 0, 0, 1))
	m.Target, m.Assets[0].ReserveRatio, m.Assets[2].Mean = 0, 0.5, 0.01
	m.Book = &stresstest.Book{Company: stresstest.Company{GuaranteedRate: 0.0325}, Positions: []stresstest.Position{
		position(stresstest.Shares, 80, 100, 3), position(stresstest.Bonds, 220, 200, 5),
		position(stresstest.PromissoryNotes, 700, 600, 40.25), position(stresstest.UnitLinked, 500, 500, 0),
	}}
	got, want := Run(m), Run(byHand)
	near(t, "PMR", got.PMR, want.PMR, 1e-14)
	near(t, "WCAR", got.WCAR, want.WCAR, 1e-14)
	near(t, "probability", got.Probability, want.Probability, 1e-14)
	near(t, "reserve ratio", got.Model.Assets[0].ReserveRatio, 0.2, 1e-14)
	near(t, "left out", float64(got.Allocation.LeftOut), 500, 0)
	if m.Assets[0].Weight != 0 {
		t.Error("Run has changed the caller's model")
	}
	// All in equities: 1000 earn 8 %; the 15 released of their reserve and the loss of 20 on bonds keep their size.
	near(t, "mean with equities alone", got.Equity.Curve[100].Mean, 0.08+0.015*1.08-0.02*1.055, 1e-14)
}

// By hand: of 1000, a loan of 800 yields 4 % and is worth 720, so only 20 % are free for equities.
func TestOtherMixesKeepWhatIsHeldOrPayForIt(t *testing.T) {
	m := Model{Distribution: Normal, Level: 0.05, Target: -0.5, Assets: []Asset{
		asset("Aktien", 0, 0.3, 0.05, portfolio.Equity), asset("Sicher", 0, 0, 0, portfolio.Held, portfolio.Cash),
	}}
	m.Book = &stresstest.Book{Method: stresstest.Method2, Positions: []stresstest.Position{
		position(stresstest.Shares, 100, 100, 0), position(stresstest.Cash, 100, 100, 4),
		position(stresstest.PromissoryNotes, 800, 720, 32),
	}}
	r := Run(m)
	near(t, "best equity share", r.Optimum.Weights["Aktien"], 0.2, 1e-12)
	near(t, "highest equity share", *r.Equity.Highest, 0.2, 1e-12)
	near(t, "mean at 15 %", r.Equity.Curve[15].Mean, 0.15*0.3+0.85*0.04, 1e-14)

	m.SellHeld = true
	r = Run(m)
	near(t, "mean at 50 %", r.Equity.Curve[50].Mean, 0.5*0.3+0.5*0.04-0.3*0.1, 1e-14)
	near(t, "best mean", r.Optimum.Mean, 0.3-0.08, 1e-12)
	near(t, "realised", float64(r.Optimum.Sale.RealisedLoss), 80, 1e-9)

	m.Assets[0].Mean = 0.2 // beyond 20 %, a sale of 1 gains 0.16 and costs 0.10 and 1.645 × 0.05 of risk
	near(t, "best equity share if a sale does not pay", Run(m).Optimum.Weights["Aktien"], 0.2, 1e-9)

	future := position(stresstest.Derivatives, 0, 0, 0)
	future.Derivative, future.Follows, future.HasExposure, future.Exposure = true, stresstest.EquityDerivative, true,
		300
	m.Book.Positions = append(m.Book.Positions, future)
	r = Run(m)
	near(t, "volatility with a future", r.Volatility, 0.4*0.05, 1e-14)
	near(t, "mean with a future", r.Mean, 0.1*0.2+0.9*0.04+0.3*(0.2-0.04), 1e-14)
}
