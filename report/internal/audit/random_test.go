package audit

import (
	"fmt"
	"testing"
	"time"

	"pgregory.net/rapid"

	"anlagerisiko/inputs"
	"anlagerisiko/internal/files/source"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/stresstest"
	"anlagerisiko/stresstest/credit"
)

func one[T any](t *rapid.T, of ...T) T { return rapid.SampledFrom(of).Draw(t, "choice") }

// maybe is one of the values, or not given.
func maybe(t *rapid.T, of ...float64) stresstest.Optional {
	if one(t, true, false) {
		return stresstest.Some(one(t, of...))
	}
	return stresstest.Optional{}
}

func drawStanding(t *rapid.T) credit.Standing {
	rating := rapid.Map(rapid.IntRange(1, 8), func(n int) credit.Rating { return credit.Rating(n) })
	s := credit.Standing{
		Agencies: rapid.SliceOfN(rating, 0, one(t, 0, 4)).Draw(t, "agencies"),
		Step:     one(t, credit.Unrated, credit.Unrated, credit.A), Comparable: one(t, credit.Unrated, credit.Unrated, credit.B),
	}
	s.CDSSpread, s.HasCDS = one(t, 0.012, 0, 50), one(t, true, false)
	return s
}

func drawSecurity(t *rapid.T) stresstest.Security {
	durations := []float64{5, 10, 7.3, -2, 0.4, 20, 70} // on and between the bounds of the bands
	return stresstest.Security{
		Class:    one(t, append([]stresstest.Class{stresstest.Bonds, stresstest.Shares, stresstest.BondFund}, stresstest.Classes()...)...),
		Duration: stresstest.Some(one(t, durations...)), SpreadDuration: maybe(t, durations...), Collateral: maybe(t, 0, 0.6),
		IssuerKind: one(t, stresstest.CorporateIssuer, stresstest.StateIssuer, stresstest.Supranational, stresstest.CoveredIssuer),
		Country:    one(t, "US", "DE"), Standing: drawStanding(t),
	}
}

// results draws books that use every rule, with IDs that only differ in case or look like wildcards.
var results = rapid.Custom(func(t *rapid.T) *stresstest.Result {
	day := func(year int, month time.Month, day int) time.Time {
		return time.Date(year, month, day, 0, 0, 0, 0, time.UTC)
	}
	ids := []string{"a", "A", "*", "?", "Aktien"}
	asOf := one(t, day(2025, 12, 31), day(2024, 2, 29), day(2025, 2, 28), day(2025, 6, 30), day(2025, 8, 17))
	book := &stresstest.Book{
		Company: stresstest.Company{
			AsOf: asOf, ReservesAsOf: one(t, asOf, day(2023, 12, 31)), YearEndMonth: one[time.Month](t, 12, 2, 6), YearEndDay: 28,
			GuaranteedRate: 0.025, DirectCredit: 0.002, SolvencyMargin: one(t, 4e5, 0, 9e6), InterestReserveChange: -1234.5,
			OwnFunds: maybe(t, 2e6), PerpetualHybrid: one(t, 0, 5e4, 9e6), ReservePayout: maybe(t, 0, 5e3), ExitRate: maybe(t, 0.07),
			ParticipationDeduction: 1e3, PlannedDividend: 2e3,
		},
		Balance: stresstest.BalanceSheet{
			Equity: one(t, 3e5, -9e5, 9e6), ParticipationRights: 1e5, SubordinatedDebt: 2e5, FreeRfB: 1e5, TerminalBonusFund: 3e4,
			TiedRfB: 5e4, ActuarialReserve: 8e6, AccumulatedBonus: 2e5, Intangibles: 7e3,
		},
		Market: map[stresstest.RiskFactor]stresstest.MarketMove{},
	}
	if one(t, true, false) {
		book.Market[stresstest.EquityFactor] = stresstest.MarketMove{Previous: 100, Current: one(t, 91.0, 60, 120)}
		book.Market[stresstest.RateFactor] = stresstest.MarketMove{Previous: 0.02, Current: one(t, 0.024, 0.05, 0.01)}
		book.Market[stresstest.SpreadFactor] = stresstest.MarketMove{Previous: 0.01, Current: one(t, 0.013, 0.05, 0)}
	}
	for i := range one(t, 25, 3, 0) {
		p := stresstest.Position{
			Security: drawSecurity(t), ID: one(t, ids...), BookValue: 1e5 + 1234.567*float64(i), MarketValue: maybe(t, 83456.789, 251234.567, 0),
			Income: maybe(t, 4321.987, 0), Yield: maybe(t, 0.0317), Hold: one(t, stresstest.Yes, stresstest.No, ""),
			Accounting: one(t, stresstest.FixedAssets, stresstest.CurrentAssets, stresstest.NominalValue, ""),
		}
		for n := range one(t, 0, 0, 3) {
			p.Holdings = append(p.Holdings, stresstest.Holding{Security: drawSecurity(t), Weight: float64(7 + 3*n)})
		}
		book.Positions = append(book.Positions, p)
	}
	for range one(t, 6, 1, 0) {
		h := stresstest.Hedge{
			Position: one(t, append([]string{"", ""}, ids...)...), Kind: one(t, stresstest.Put, stresstest.GuaranteeFund, stresstest.CPPI),
			Share: maybe(t, 0.15), Volume: stresstest.Some(1500), Level: one(t, 0.9, 1.1, 0.7), Standing: drawStanding(t),
			Expiry: one(t, time.Time{}, day(2025, 12, 28), day(2030, 1, 1)), Planned: one(t, false, false, true),
			Underlying: one(t, stresstest.DAX, stresstest.Pfandbrief), Interval: one(t, stresstest.Overnight, stresstest.ThirtyDays),
			RulesProven: one(t, true, false), VolatilityRatio: 1.2,
		}
		h.AllShares = h.Position == ""
		book.Hedges = append(book.Hedges, h)
	}
	config := source.File{Data: fmt.Appendf(nil, "parameters = %q\n[credit]\nhaircuts = %q\nrecovery = 0.3\n",
		one(t, "dav-2012", "art-176"), one(t, "formula", "printed"))}
	return stresstest.Run(book, inputs.ReadConfig(&source.Set{}, &config, &diag.Log{}).Parameters)
})

// The stored results are calculated from the formulas, so this needs no spreadsheet program.
func TestTheFormulasAgreeWithTheProgram(t *testing.T) {
	t.Parallel()
	for seed := range 40 {
		result := results.Example(seed)
		f := open(must(Workbook(result, german)))
		wantSurpluses(t, f, result)
		if named(f, "Abweichungen") != "0" || named(f, "Proben") != "ja" {
			t.Errorf("seed %d: %s differences; checks hold: %s", seed, named(f, "Abweichungen"), named(f, "Proben"))
		}
	}
}
