package stresstest_test

import (
	"flag"
	"fmt"
	"math"
	"os"
	"testing"
	"time"

	"pgregory.net/rapid"

	"anlagerisiko/inputs"
	"anlagerisiko/internal/files/source"
	"anlagerisiko/internal/messages/diag"
	st "anlagerisiko/stresstest"
	"anlagerisiko/stresstest/credit"
)

func TestMain(m *testing.M) {
	// Seeded, unless the command line says otherwise: m.Run parses it after this.
	for name, value := range map[string]string{"rapid.seed": "2012", "rapid.nofailfile": "true"} {
		if err := flag.Set(name, value); err != nil {
			panic(err)
		}
	}
	os.Exit(m.Run())
}

const million = 1e6

func day(year int, month time.Month, d int) time.Time {
	return time.Date(year, month, d, 0, 0, 0, 0, time.UTC)
}

// dav is the parameter set dav-2012, with a short simulation.
func dav() st.Parameters {
	p := inputs.ReadConfig(&source.Set{}, nil, &diag.Log{}).Parameters
	p.Concentration.Paths = 1000
	return p
}

func rated(r ...credit.Rating) credit.Standing { return credit.Standing{Agencies: r} }

// position takes its amounts in millions.
func position(id string, class st.Class, book, market float64) st.Position {
	return st.Position{ID: id, Security: st.Security{Class: class}, BookValue: book * million, MarketValue: st.Some(market * million)}
}

// byHand is the case stress/by-hand. Its base surplus is −7,879,839.54 and its memory surplus 8,620,160.46.
func byHand() *st.Book {
	property := position("I", st.RealEstate, 50, 60)
	property.Yield = st.Some(0.04)
	bond := position("U", st.Bonds, 150, 154)
	bond.Accounting, bond.Yield, bond.Duration, bond.Standing = st.CurrentAssets, st.Some(0.04), st.Some(5), rated(credit.A)
	note := position("N", st.RegisteredBonds, 700, 730)
	note.Yield, note.Standing = st.Some(0.04), rated(credit.AA)
	asOf := day(2009, 12, 31)
	return &st.Book{
		Company: st.Company{
			Name: "Muster Leben AG", AsOf: asOf, ReservesAsOf: asOf, YearEndMonth: 12, YearEndDay: 31,
			GuaranteedRate: 0.03, SolvencyMargin: 36 * million, ReservePayout: st.Some(1 * million),
		},
		Balance: st.BalanceSheet{
			Investments: 1000 * million, Equity: 20 * million, FreeRfB: 50 * million, TiedRfB: 20 * million, ActuarialReserve: 910 * million,
		},
		Positions: []st.Position{position("A", st.Shares, 100, 110), property, bond, note},
		Market:    map[st.RiskFactor]st.MarketMove{st.EquityFactor: {Previous: 4000, Current: 3000}},
	}
}

func analyse(t *testing.T, book *st.Book, p st.Parameters) (*st.Result, *st.Analysis) {
	t.Helper()
	r := st.Run(book, p)
	a, err := r.Analyse(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	return r, a
}

func near(t rapid.TB, what string, got, want, tolerance float64) {
	t.Helper()
	if !(math.Abs(got-want) <= tolerance) {
		t.Errorf("%s is %.10f, want %.10f", what, got, want)
	}
}

func drawSecurity(t *rapid.T, shortest float64) st.Security {
	s := st.Security{
		Class:      rapid.SampledFrom(st.Method1.Classes()).Filter(func(c st.Class) bool { return c != st.MixedFund }).Draw(t, "class"),
		Duration:   st.Some(rapid.Float64Range(shortest, 60).Draw(t, "duration")),
		IssuerKind: rapid.SampledFrom([]st.IssuerKind{st.CorporateIssuer, st.StateIssuer, st.CoveredIssuer}).Draw(t, "issuer"),
		Country:    rapid.SampledFrom([]string{"DE", "US"}).Draw(t, "country"),
	}
	for _, r := range rapid.SliceOfN(rapid.IntRange(int(credit.AAA), int(credit.D)), 0, 3).Draw(t, "ratings") {
		s.Standing.Agencies = append(s.Standing.Agencies, credit.Rating(r))
	}
	return s
}

// drawBook draws a book with funds, hedges and market moves. No duration is below shortest.
func drawBook(t *rapid.T, shortest float64) *st.Book {
	book := byHand()
	book.Company.ReservePayout, book.Company.ExitRate = st.Optional{}, st.Some(0.07)
	book.Positions = nil
	share := rapid.Float64Range(0.01, 0.5)
	for i := range rapid.IntRange(1, 12).Draw(t, "positions") {
		p := position(fmt.Sprint("P", i), "", rapid.Float64Range(0, 200).Draw(t, "book"), rapid.Float64Range(0.1, 200).Draw(t, "market"))
		p.Security, p.Yield = drawSecurity(t, shortest), st.Some(rapid.Float64Range(0, 0.06).Draw(t, "yield"))
		p.Accounting = rapid.SampledFrom([]st.Accounting{st.CurrentAssets, st.FixedAssets, st.NominalValue}).Draw(t, "accounting")
		p.Hold = rapid.SampledFrom([]st.Answer{"", st.Yes, st.No}).Draw(t, "hold")
		for range rapid.IntRange(0, 3).Draw(t, "holdings") {
			p.Holdings = append(p.Holdings, st.Holding{Security: drawSecurity(t, shortest), Weight: share.Draw(t, "weight")})
		}
		book.Positions = append(book.Positions, p)
	}
	level := rapid.Float64Range(0.7, 1.1)
	book.Hedges = []st.Hedge{
		{AllShares: true, Kind: st.Put, Share: st.Some(share.Draw(t, "share")), Level: level.Draw(t, "level"), Standing: rated(credit.BB)},
		{
			Position: "P0", Kind: st.CPPI, Share: st.Some(share.Draw(t, "share")), Level: level.Draw(t, "level"),
			Underlying: st.DAX, Interval: st.Overnight, RulesProven: true, VolatilityRatio: 1,
		},
	}
	for _, factor := range []st.RiskFactor{st.EquityFactor, st.PropertyFactor, st.RateFactor, st.SpreadFactor} {
		book.Market[factor] = st.MarketMove{Previous: 0.03, Current: 0.03 * rapid.Float64Range(0.5, 1.5).Draw(t, "move")}
	}
	return book
}
