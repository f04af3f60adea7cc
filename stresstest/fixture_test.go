package stresstest_test

import (
	"flag"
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

const (
	million = 1e6
	cent    = 0.0101     // with room for float error
	baseGap = 7879839.54 // the shortfall of the case by-hand
)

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
	return st.Position{ID: id, Security: st.Security{Class: class}, BookValue: book * million,
		MarketValue: st.Some(market * million)}
}

// byHand is the case stress/by-hand. Its base surplus is −7,879,839.54 and its memory surplus 8,620,160.46.
func byHand() *st.Book {
	property := position("I", st.RealEstate, 50, 60)
	property.Yield = st.Some(0.04)
	bond := position("U", st.Bonds, 150, 154)
	bond.Accounting, bond.Yield, bond.Duration, bond.Standing = st.CurrentAssets, st.Some(0.04), st.Some(5),
		rated(credit.A)
	note := position("N", st.RegisteredBonds, 700, 730)
	note.Yield, note.Standing = st.Some(0.04), rated(credit.AA)
	asOf := day(2009, 12, 31)
	return &st.Book{
		Company: st.Company{
			Name: "Muster Leben AG", AsOf: asOf, ReservesAsOf: asOf, YearEndMonth: 12, YearEndDay: 31,
			GuaranteedRate: 0.03, SolvencyMargin: 36 * million, ReservePayout: st.Some(1 * million),
		},
		Balance: st.BalanceSheet{
			Investments: 1000 * million, Equity: 20 * million, FreeRfB: 50 * million, TiedRfB: 20 * million,
			ActuarialReserve: 910 * million,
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

// millions compares an amount with one in millions, to the cent.
func millions(t *testing.T, what string, got, want float64) {
	t.Helper()
	near(t, what, got, want*million, cent)
}

// printed is dav with the note's rounded default haircuts, which suit a calculation by hand: A 0.22 %, BB 4.88 %.
func printed() st.Parameters {
	p := dav()
	p.Credit.Haircuts = credit.Printed
	return p
}

// company has own funds of 100 million and a margin of 30 at the end of 2025, and owes no interest.
func company(positions ...st.Position) *st.Book {
	asOf := day(2025, 12, 31)
	return &st.Book{
		Method: st.Method2,
		Company: st.Company{AsOf: asOf, ReservesAsOf: asOf, YearEndMonth: 12, YearEndDay: 31,
			SolvencyMargin: 30 * million},
		Balance: st.BalanceSheet{Equity: 100 * million}, Positions: positions,
	}
}

// heldBond is a company's bond in Anlagevermögen, rated A. A year of its duration is a spread haircut of 1.4 %.
func heldBond(id string, book, market, duration float64) st.Position {
	p := position(id, st.Bonds, book, market)
	p.Accounting, p.Duration, p.Standing = st.FixedAssets, st.Some(duration), rated(credit.A)
	return p
}

func tradedBond(id string, value, duration float64) st.Position {
	p := heldBond(id, value, value, duration)
	p.Accounting = st.CurrentAssets
	return p
}

func bund(p st.Position) st.Position {
	p.IssuerKind, p.Country = st.StateIssuer, "DE"
	return p
}

// forwardPurchase has a nominal amount of 200.
func forwardPurchase(market, duration float64) st.Position {
	p := heldBond("V", 0, market, duration)
	p.Class, p.Nominal = st.ForwardPurchases, st.Some(200*million)
	return p
}

// derivative has no value of its own, and a duration of 8.
func derivative(follows st.DerivativeRisk, exposure float64) st.Position {
	return st.Position{ID: "D", Security: derivativePart(follows, 0, 0).Security, MarketValue: st.Some(0),
		Exposure: exposure * million}
}

// fund is a Mischfonds in Umlaufvermögen, with the ID "F".
func fund(book, market float64, holdings ...st.Holding) st.Position {
	p := position("F", st.MixedFund, book, market)
	p.Accounting, p.Holdings = st.CurrentAssets, holdings
	return p
}

func heldFund(book, market float64, holdings ...st.Holding) st.Position {
	p := fund(book, market, holdings...)
	p.Accounting, p.Hold = st.FixedAssets, st.Yes
	return p
}

func holding(class st.Class, weight float64) st.Holding {
	return st.Holding{Security: st.Security{Class: class}, Weight: weight}
}

// bondPart is rated A.
func bondPart(weight, duration float64) st.Holding {
	h := holding(st.Bonds, weight)
	h.Standing, h.Duration = rated(credit.A), st.Some(duration)
	return h
}

func derivativePart(follows st.DerivativeRisk, weight, exposure float64) st.Holding {
	h := holding(st.Derivatives, weight)
	h.Derivative, h.Follows, h.HasExposure, h.Exposure, h.Duration = true, follows, true, exposure, st.Some(8)
	return h
}

// currencyLoss is the loss when foreign currencies fall by a tenth.
func currencyLoss(t *testing.T, book *st.Book) float64 {
	t.Helper()
	p := printed()
	p.Scenarios, p.Concentration.Paths = []st.Scenario{{Currency: 0.1}}, 1
	_, a := analyse(t, book, p)
	return a.Own[0].Loss.Currency
}
