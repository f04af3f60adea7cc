package insurervar

import (
	"math"
	"testing"

	"anlagerisiko/stresstest/internal/ownmix"
	"anlagerisiko/stresstest/portfolio"
)

// z is the 99 % quantile of the standard normal law.
const z = 2.3263478740408408

func asset(name string, weight, mean, volatility float64, covers ...portfolio.Group) Asset {
	return Asset{portfolio.Asset{Name: name, Weight: weight, Mean: mean, Volatility: volatility, MaxWeight: 1,
		Covers: covers}, Normal}
}

// small can be followed with a pocket calculator: it invests 50 + 120 + 200 − 20 = 350, and σ(S + L) = 25.
func small() Model {
	return Model{
		Level: 0.01, Capital: new(EUR(50)), CapitalShare: 0.5, Costs: 20, Interest: new(0.03), Target: new(0.02),
		Seed: 1,
		Lines: []Line{{
			Name: "Sach", Premium: 120, Claims: Claims{90, 15, Normal}, Reserve: 200, RunOff: Claims{195, 20, Normal},
			Risks: 100,
		}},
		Assets:       []Asset{asset("Aktien", 0.25, 0.08, 0.2), asset("Geld", 0.75, 0.04, 0)},
		Correlations: portfolio.Correlations{{Between: [2]string{"Sach", "Aktien"}, Value: -0.2}},
	}
}

func run(t *testing.T, m Model) *Result {
	t.Helper()
	r, err := Run(t.Context(), m)
	if err != nil {
		t.Fatal(err)
	}
	return r
}

func near[N ~float64](t *testing.T, what string, got N, want, tolerance float64) {
	t.Helper()
	if !(math.Abs(float64(got)-want) <= tolerance) {
		t.Errorf("%s is %.12g, want %.12g", what, got, want)
	}
}

// The expected values are the paper's equations, written out with RP = 100, E(R) = 5 % and σ(R) = 5 %.
func TestThePapersEquations(t *testing.T) {
	r := run(t, small())
	const covariance = -0.2 * 15 * 0.05 // of S and R
	total := 20 + (90 - 120) + (195 - 200) - 350*0.05 + z*math.Sqrt(25*25-2*350*covariance+350*350*0.05*0.05)
	for _, c := range []struct {
		equation string
		got      EUR
		want     float64
	}{
		{"3", *r.Variants.NewBusiness, 90 + z*15 - 100},
		{"4", *r.Variants.Funds, 90 + z*15},
		{"5", r.Pooling[0].Funds, 0.9 + 1.5*z/10},
		{"5, one risk", r.Pooling[0].Alone, 0.9 + 1.5*z},
		{"10", r.VaR.Underwriting, 90 + 195 + z*25 - 100 - 200},
		{"12", *r.Variants.WithInterest, 90 + 195 + z*25 - 50*0.03 - 100*1.03 - 200*1.03},
		{"13", *r.Variants.InterestCapital, (90+195+z*25)/1.03 - 100 - 200},
		{"15", r.VaR.Investment, 350 * (z*0.05 - 0.05)},
		{"16", r.Invested, 350},
		{"18", *r.Variants.AgainstTarget, 350 * (0.02 + z*0.05 - 0.05)},
		{"20", *r.Variants.WithoutReserves, 90 - 100 - 150*0.05 +
			z*math.Sqrt(15*15-2*150*covariance+150*150*0.05*0.05)},
		{"21", r.VaR.Total, total},
		{"22", r.RAC, total / 0.5},
		{"23", EUR(*r.RORAC), 32.5 / (total / 0.5)},
	} {
		near(t, "equation "+c.equation, c.got, c.want, 1e-11)
	}
}

// By equation 8, ceding 40 % is worth a loading of up to N·0.4·σ(S); the expected ceded claims are 36.
func TestReinsuranceLowersTheVaROnlyBelowItsBreakEven(t *testing.T) {
	gross := run(t, small())
	for _, excess := range []float64{-1, 1} {
		m := small()
		m.Lines[0].QuotaShare, m.Lines[0].ReinsurancePremium = 0.4, EUR(36+z*6+excess)
		r := run(t, m)
		near(t, "relief", r.Reinsurance.Together.Relief, z*6, 1e-11)
		near(t, "equation 7", *r.Variants.NewBusiness, float64(*gross.Variants.NewBusiness)+excess, 1e-11)
		near(t, "total VaR without reinsurance", r.Reinsurance.Gross, float64(gross.VaR.Total), 1e-11)
		near(t, "invested", r.Invested, 350-float64(m.Lines[0].ReinsurancePremium), 1e-11)
		if got := r.Reinsurance.Lines[0].Lowers; got != (excess < 0) {
			t.Errorf("with a loading %v above the break-even, Lowers is %v", excess, got)
		}
	}
}

func skewed() Model {
	m := small()
	m.Paths = 20_000
	m.Lines[0].Claims.Distribution, m.Lines[0].RunOff.Distribution, m.Assets[0].Distribution = Gamma, Lognormal,
		Lognormal
	return m
}

// The expected value is the definition: a run with that capital has it as its VaR.
func TestRequiredCapitalEqualsItsOwnVaR(t *testing.T) {
	profitable := small()
	profitable.Lines[0].Premium = 220
	for name, m := range map[string]Model{"normal": small(), "skewed": skewed(), "negative": profitable} {
		m.Capital = run(t, m).RequiredCapital
		near(t, name, run(t, m).VaR.Total, float64(*m.Capital), 1e-10)
	}
	reckless := small()
	reckless.Assets = []Asset{asset("Aktien", 1, 0.08, 0.6)}
	if capital := run(t, reckless).RequiredCapital; capital != nil {
		t.Errorf("with N·σ − μ above 1 no capital suffices, but got %v", *capital)
	}
}

// The expected values are the company's totals, and for Euler's rule the derivative of the VaR by a segment's size.
func TestAllocatedCapitalAddsUp(t *testing.T) {
	investor := small()
	investor.Lines, investor.Correlations = nil, nil
	for name, m := range map[string]Model{"normal": small(), "skewed": skewed(), "no lines": investor} {
		r := run(t, m)
		var rac, profit EUR
		for _, s := range r.Segments {
			rac, profit = rac+s.RAC, profit+s.Profit
		}
		near(t, name+": RAC", rac, float64(r.RAC), 1e-10)
		near(t, name+": profit", profit, -float64(r.Mean.Total), 1e-10)
	}

	const h = 1e-6
	more := small()
	more.Assets[0].Weight *= 1 + h
	r := run(t, small())
	near(t, "contribution of the equities", r.Segments[1].Contribution, float64(run(t, more).VaR.Total-r.VaR.Total)/h,
		1e-4)
}

// The expected value is the best of all mixes on a grid of whole points.
func TestNoMixWithinTheLimitEarnsMore(t *testing.T) {
	for _, limit := range []EUR{20, 35, 60, 500} {
		m := small()
		m.Limit, m.Assets = &limit, append(m.Assets, asset("Renten", 0, 0.05, 0.05))
		m.Assets[0].MaxWeight = 0.6
		o := run(t, m).Optimum
		c, law := &company{Model: &m, terms: ownmix.None(3)}, newNormal(&m)
		lowest, highest := math.Inf(1), math.Inf(-1)
		for equities := 0.0; equities <= 60; equities++ {
			for bonds := 0.0; equities+bonds <= 100; bonds++ {
				w := []float64{equities / 100, (100 - equities - bonds) / 100, bonds / 100}
				valueAtRisk := law.valueAtRisk(c.total(*m.Capital, w))
				if lowest = min(lowest, float64(valueAtRisk)); valueAtRisk <= limit {
					highest = max(highest, 0.08*w[0]+0.04*w[1]+0.05*w[2])
				}
			}
		}
		switch {
		case o.Kept != (lowest <= float64(limit)):
			t.Errorf("limit %v: kept is %v, and the lowest VaR %v", limit, o.Kept, lowest)
		case !o.Kept:
			near(t, "the lowest VaR", o.VaR, lowest-0.005, 0.005+1e-9)
		case o.VaR > limit || o.Weights["Aktien"] > 0.6:
			t.Errorf("limit %v: %+v breaks it or a bound", limit, o.Mix)
		default:
			near(t, "the highest mean", o.Mean, highest+0.0002, 0.0002+1e-12)
		}
	}
}
