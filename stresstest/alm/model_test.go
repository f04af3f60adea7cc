package alm

import (
	"errors"
	"math"
	"testing"
)

// paperModel is the company of the paper, with the assumptions of examples/alm/company.toml.
func paperModel() *Model {
	mortality := make([]float64, 30)
	for k := range mortality {
		mortality[k] = 1.724e-4 + 4.8415e-5*math.Pow(1.10307, float64(35+k))
	}
	return &Model{
		Years: 5, Paths: 200, Seed: 1,
		Opening: Opening{
			BalanceSheet: BalanceSheet{
				Equities: 949.6e6, Bonds: 8546e6, Receivables: 24e6, Capital: 114.1e6, Profit: 11.4e6,
				ActuarialReserve: 5359.6e6,
				DeclaredBonus:    150.8e6, TerminalBonusFund: 455.6e6, FreeRfB: 496.2e6, AccumulatedBonus: 2931.9e6,
			},
			EquityReserveRatio: 0.15, BondReserveRatio: 0.059, TotalRate: 0.05,
		},
		Market: Market{
			EquityDrift: 0.075, EquityVolatility: 0.2, ShortRate: 0.03, RateMean: 0.03, RateReversion: 0.2,
			RateVolatility: 0.01, BondTerm: 10,
		},
		Contracts: Contracts{
			Count: 285386, NewBusiness: 10000, NewBusinessGrowth: 0.05, EntryAge: 35, Mortality: mortality,
			MortalityRatio: 0.65,
			GuaranteedRate: 0.0325, TerminalBonusShare: 0.25, LapseRate: 0.005, LapseFee: 0.05,
			AcquisitionCost: 0.04, CollectionCost: 0.04, AdministrationCost: 0.002,
		},
		Dividend: Dividend{Target: 0.15, Minimum: 0.1, PolicyholderQuota: 0.9},
		Objective: Objective{
			DividendWeight: 0.8, DividendPenalty: 0.16, TotalRateWeight: 3, TotalRatePenalty: 2.25,
			TotalRateTarget: 0.05,
			ReserveWeight:   0.4, InsolvencyWeight: 0.75, InsolvencyLimit: 0.03,
		},
		AssetRule: FixedMix{}, AssetParameters: []float64{0.1},
		BonusRule: Staircase{}, BonusParameters: []float64{0.005},
	}
}

func steps(from, step float64, n int) []float64 {
	values := make([]float64, n)
	for k := range values {
		values[k] = from + float64(k)*step
	}
	return values
}

func mustRun(tb testing.TB, m *Model) *Result {
	tb.Helper()
	r, err := Run(tb.Context(), m, func() {})
	if err != nil {
		tb.Fatal(err)
	}
	return r
}

func near(tb testing.TB, what string, got, want, tolerance float64) {
	tb.Helper()
	if !(math.Abs(got-want) <= tolerance) {
		tb.Errorf("%s = %.12g, want %.12g within %g", what, got, want, tolerance)
	}
}

func TestCheckFindsFiguresThatDoNotGoTogether(t *testing.T) {
	for want, spoil := range map[error]func(*Model){
		ErrCostsExceedPremium: func(m *Model) { m.Contracts.AcquisitionCost = 0.7 },
		ErrNoReserve:          func(m *Model) { m.Contracts.NewBusiness, m.Years = 0, 30 },
		ErrNegativeCoupon:     func(m *Model) { m.Opening.BondReserveRatio = -0.2 },
		nil:                   func(*Model) {},
	} {
		m := paperModel()
		spoil(m)
		if _, err := m.Check(); !errors.Is(err, want) {
			t.Errorf("got %v, want %v", err, want)
		}
	}
	if _, err := new(Model).Check(); err == nil {
		t.Error("an empty model passes")
	}
}

// BenchmarkPaperGrid is for profiling. The comparison with NumPy is BenchmarkALMAgainstNumPy in cmd/anlagerisiko.
func BenchmarkPaperGrid(b *testing.B) {
	m := paperModel()
	m.Paths, m.AssetParameters, m.BonusParameters = 10000, steps(0.01, 0.01, 35), steps(0, 0.00025, 41)
	for b.Loop() {
		mustRun(b, m)
	}
}
