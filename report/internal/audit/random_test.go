package audit

import (
	"flag"
	"fmt"
	"slices"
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
		Agencies:   rapid.SliceOfN(rating, 0, one(t, 0, 4)).Draw(t, "agencies"),
		Step:       one(t, credit.Unrated, credit.Unrated, credit.A),
		Comparable: one(t, credit.Unrated, credit.Unrated, credit.B),
	}
	s.CDSSpread, s.HasCDS = one(t, 0.012, 0, 50), one(t, true, false)
	return s
}

func day(year int, month time.Month, day int) time.Time {
	return time.Date(year, month, day, 0, 0, 0, 0, time.UTC)
}

func drawSecurity(t *rapid.T, method stresstest.Method) stresstest.Security {
	durations := []float64{5, 10, 7.3, -2, 0.4, 20, 70} // on and between the bounds of the bands
	often := []stresstest.Class{stresstest.Bonds, stresstest.Shares, stresstest.BondFund}
	if !method.First() {
		often = []stresstest.Class{stresstest.Bonds, stresstest.Derivatives, stresstest.Shares, stresstest.Derivatives,
			stresstest.Cash}
	}
	s := stresstest.Security{
		Class:    one(t, one(t, often...), one(t, method.Classes()...)),
		Duration: stresstest.Some(one(t, durations...)), SpreadDuration: maybe(t, durations...),
		Collateral: maybe(t, 0, 0.6),
		IssuerKind: one(t, stresstest.CorporateIssuer, stresstest.StateIssuer, stresstest.Supranational,
			stresstest.CoveredIssuer),
		Country: one(t, "US", "DE"), Standing: drawStanding(t),
	}
	if method.First() {
		return s
	}
	s.Maturity = one(t, time.Time{}, day(2025, 12, 28), day(2025, 9, 1), day(2025, 6, 30), day(2125, 12, 31),
		day(2126, 1, 1), day(9999, 12, 31))
	s.Delta, s.ForeignDebt, s.Option, s.Rolling = maybe(t, 0.4, 1), one(t, true, false), one(t, true, false),
		one(t, false, true)
	s.Follows = one(t, stresstest.EquityDerivative, stresstest.RateDerivative, stresstest.EquityDerivative,
		stresstest.RateDerivative, stresstest.CurrencyDerivative, "")
	s.HasExposure, s.NotRolled = one(t, true, true, true, false), one(t, true, false)
	if one(t, false, false, false, true) {
		s.Duration = stresstest.Optional{}
	}
	return s
}

func drawPosition(t *rapid.T, method stresstest.Method, i int) stresstest.Position {
	p := stresstest.Position{
		Security: drawSecurity(t, method), ID: one(t, ids...), BookValue: 1e5 + 1234.567*float64(i),
		MarketValue: maybe(t, 83456.789, 251234.567, 0),
		Income:      maybe(t, 4321.987, 0), Yield: maybe(t, 0.0317), Hold: one(t, stresstest.Yes, stresstest.No, ""),
		Accounting: one(t, stresstest.FixedAssets, stresstest.CurrentAssets, stresstest.NominalValue, ""),
		Exposure:   one(t, -4e4, -3e6, 5e5), Nominal: stresstest.Some(one(t, 7e5, 1e3)),
		BookShare: maybe(t, 0.3, 0.99, 0), StressValue: maybe(t, 7e4, -2e3, 3e5),
	}
	if !method.First() && (p.Class == stresstest.Derivatives || p.Class == stresstest.ForwardPurchases) {
		p.BookValue, p.MarketValue = 0, stresstest.Some(one(t, -2345.6, 789.1))
		return p
	}
	for n := range one(t, 0, 0, 3, 7) {
		h := stresstest.Holding{Security: drawSecurity(t, method), Weight: float64(7 + 3*n)}
		if !method.First() {
			if h.Class == stresstest.ForwardPurchases {
				h.Class = stresstest.Bonds
			}
			h.Exposure, h.Redemption = one(t, -3.0, -90, 11), maybe(t, 0.9*h.Weight, 1.1*h.Weight, 2*h.Weight)
			if n > 0 && one(t, false, false, false, true) {
				h.Weight = -1
			}
		}
		p.Holdings = append(p.Holdings, h)
	}
	if len(p.Holdings) > 0 && one(t, true, false) {
		p.Accounting, p.Hold = stresstest.FixedAssets, stresstest.Yes
	}
	return p
}

var ids = []string{"a", "A", "*", "?", "Aktien"}

// results draws books that use every rule, with IDs that only differ in case or look like wildcards.
var results = rapid.Custom(func(t *rapid.T) *stresstest.Result {
	asOf := one(t, day(2025, 12, 31), day(2024, 2, 29), day(2025, 2, 28), day(2025, 6, 30), day(2025, 8, 17))
	book := &stresstest.Book{
		Method: one(t, stresstest.Method3, stresstest.Method3, stresstest.Method2, stresstest.Method1),
		Company: stresstest.Company{
			AsOf: asOf, ReservesAsOf: one(t, asOf, day(2023, 12, 31)), YearEndMonth: one[time.Month](t, 12, 2, 6),
			YearEndDay:     28,
			GuaranteedRate: 0.025, DirectCredit: 0.002, SolvencyMargin: one(t, 4e5, 0, 9e6),
			InterestReserveChange: -1234.5,
			OwnFunds:              maybe(t, 2e6), PerpetualHybrid: one(t, 0, 5e4, 9e6), ReservePayout: maybe(t, 0, 5e3),
			ExitRate:               maybe(t, 0.07),
			ParticipationDeduction: 1e3, PlannedDividend: 2e3,
		},
		Balance: stresstest.BalanceSheet{
			Equity: one(t, 3e5, -9e5, 9e6), ParticipationRights: 1e5, SubordinatedDebt: 2e5, FreeRfB: 1e5,
			TerminalBonusFund: 3e4,
			TiedRfB:           5e4, ActuarialReserve: 8e6, AccumulatedBonus: 2e5, Intangibles: 7e3,
		},
		Market: map[stresstest.RiskFactor]stresstest.MarketMove{},
	}
	if one(t, true, false) {
		book.Market[stresstest.EquityFactor] = stresstest.MarketMove{Previous: 100, Current: one(t, 91.0, 60, 120)}
		book.Market[stresstest.RateFactor] = stresstest.MarketMove{Previous: 0.02, Current: one(t, 0.024, 0.05, 0.01)}
		book.Market[stresstest.SpreadFactor] = stresstest.MarketMove{Previous: 0.01, Current: one(t, 0.013, 0.05, 0)}
	}
	if !book.Method.First() {
		c := &book.Company
		c.ResultSinceBalance, c.MinimumCapital, c.AverageDuration = one(t, 0, -3e4), maybe(t, 3e5, 3e6), maybe(t, 6)
		c.InterestReserveChange, c.InterestReserve = one(t, -1234.5, 4321.5), one(t, 0, 6e5)
	}
	for i := range one(t, 25, 25, 3, 0) {
		book.Positions = append(book.Positions, drawPosition(t, book.Method, i))
	}
	if one(t, false, false, true) { // its gain leaves the hedges little or no net loss to meet
		floater := stresstest.Security{Class: stresstest.Bonds, Duration: stresstest.Some(-5),
			IssuerKind: stresstest.Supranational}
		book.Positions = append(book.Positions,
			stresstest.Position{Security: floater, MarketValue: stresstest.Some(one(t, 2e6, 6e6, 2e7))})
	}
	for range one(t, 6, 1, 0) {
		h := stresstest.Hedge{
			Position: one(t, append([]string{"", ""}, ids...)...),
			Kind:     one(t, stresstest.Put, stresstest.GuaranteeFund, stresstest.CPPI),
			Share:    maybe(t, 0.15), Volume: stresstest.Some(1500), Level: one(t, 0.9, 1.1, 0.7),
			Standing: drawStanding(t),
			Expiry:   one(t, time.Time{}, day(2025, 12, 28), day(2030, 1, 1)), Planned: one(t, false, false, true),
			Underlying:  one(t, stresstest.DAX, stresstest.Pfandbrief),
			Interval:    one(t, stresstest.Overnight, stresstest.ThirtyDays),
			RulesProven: one(t, true, false), VolatilityRatio: 1.2,
		}
		h.AllShares = h.Position == ""
		book.Hedges = append(book.Hedges, h)
		if len(stresstest.OverHedged(book)) > 0 { // the reader refuses that
			book.Hedges = book.Hedges[:len(book.Hedges)-1]
		}
	}
	config := source.File{Data: fmt.Appendf(nil, "parameters = %q\n[credit]\nhaircuts = %q\nrecovery = 0.3\n",
		one(t, "dav-2012", "art-176"), one(t, "formula", "printed"))}
	return stresstest.Run(book, inputs.ReadConfig(&source.Set{}, &config, &diag.Log{}).Parameters)
})

// The stored results are calculated from the formulas, so this needs no spreadsheet program.
func TestTheFormulasAgreeWithTheProgram(t *testing.T) {
	t.Parallel()
	met := map[string]bool{}
	for seed := range *books {
		result := results.Example(seed)
		f := open(must(Workbook(result, german)))
		wantResults(t, f, result)
		if named(f, "Abweichungen") != "0" || named(f, "Proben") != "ja" {
			t.Errorf("seed %d: %s differences; checks hold: %s", seed, named(f, "Abweichungen"), named(f, "Proben"))
		}
		for rule, applies := range rarerRules(result) {
			met[rule] = met[rule] || applies
		}
	}
	for rule, applied := range met {
		if !applied {
			t.Errorf("no book tries %s", rule)
		}
	}
}

var books = flag.Int("books", 80, "the number of random books to compare")

func rarerRules(r *stresstest.Result) map[string]bool {
	some := func(condition func(p *stresstest.Part) bool) bool {
		return slices.ContainsFunc(r.Parts, func(p stresstest.Part) bool { return condition(&p) })
	}
	scaled := func(inFund bool) bool {
		return some(func(p *stresstest.Part) bool {
			scale := r.Base.Crisis.GainScale(p)
			return p.DerivativeLoss(&r.Base.Crisis) < 0 && scale > 0 && scale < 1 &&
				inFund == (len(p.Position.Holdings) > 0)
		})
	}
	return map[string]bool{
		"method 1": r.Book.Method.First() && len(r.Parts) > 0,
		"the first step of a held fund": some(func(p *stresstest.Part) bool {
			return p.BookValue != p.Weight*p.Position.BookValue
		}),
		"a stated share": some(func(p *stresstest.Part) bool {
			return p.Risk == stresstest.EquityRisk && p.BookValue != p.Weight*p.Position.BookValue
		}),
		"a stated share without other parts": r.Roll.Unbacked > 0,
		"a Stresswert in place of a duration": some(func(p *stresstest.Part) bool {
			return p.Risk == stresstest.DefaultRisk && p.Valued() && !p.Duration.Given
		}),
		"the second step of a held fund": r.Roll.RedemptionCut > 0,
		"borrowing": some(func(p *stresstest.Part) bool {
			return p.Risk == stresstest.NoRisk && p.Security.Class == stresstest.Bonds
		}),
		"the limit on gains in a fund":    scaled(true),
		"the limit on gains of positions": scaled(false),
		"a convertible": some(func(p *stresstest.Part) bool {
			return p.Risk == stresstest.RateRisk && p.Loss(&r.Base.Crisis).Equity > 0
		}),
		"a Vorkauf":         some(func(p *stresstest.Part) bool { return p.Claim() != p.Counted() }),
		"the cap on relief": r.Base.UnusedRelief > 1,
		"the floor":         r.Roll.SolvencyMargin == r.Book.Company.MinimumCapital.Value && r.Roll.SolvencyMargin > 0,
	}
}
