package stresstest_test

import (
	"fmt"
	"slices"
	"testing"

	"pgregory.net/rapid"

	st "anlagerisiko/stresstest"
	"anlagerisiko/stresstest/credit"
)

var fundClasses = []st.Class{st.BondFund, st.MixedFund, st.EquityFund, st.PropertyFund, st.Alternatives}

// drawSecurity favours the classes that have the most rules.
func drawSecurity(t *rapid.T, method st.Method, shortest float64, never ...st.Class) st.Security {
	classes := append([]st.Class{st.Bonds, st.Shares}, method.Classes()...)
	if !method.First() {
		classes = append([]st.Class{st.Derivatives, st.Bonds, st.Derivatives}, classes...)
	}
	classes = slices.DeleteFunc(classes, func(c st.Class) bool { return slices.Contains(never, c) })
	kinds := []st.IssuerKind{st.CorporateIssuer, st.StateIssuer, st.CoveredIssuer}
	s := st.Security{
		Class:      rapid.SampledFrom(classes).Draw(t, "class"),
		Duration:   st.Some(rapid.Float64Range(shortest, 60).Draw(t, "duration")),
		IssuerKind: rapid.SampledFrom(kinds).Draw(t, "issuer"),
		Country:    rapid.SampledFrom([]string{"DE", "US"}).Draw(t, "country"),
	}
	for _, r := range rapid.SliceOfN(rapid.IntRange(int(credit.AAA), int(credit.D)), 0, 3).Draw(t, "ratings") {
		s.Standing.Agencies = append(s.Standing.Agencies, credit.Rating(r))
	}
	if s.Class == st.Derivatives {
		s.Derivative, s.HasExposure, s.Option = true, true, rapid.Bool().Draw(t, "option")
		s.Rolling = rapid.Bool().Draw(t, "rolling")
		s.Follows = rapid.SampledFrom([]st.DerivativeRisk{st.RateDerivative, st.EquityDerivative,
			st.CreditDerivative}).Draw(t, "follows")
	}
	return s
}

func drawHoldings(t *rapid.T, method st.Method, shortest float64) (holdings []st.Holding) {
	for i := range rapid.IntRange(0, 4).Draw(t, "holdings") {
		h := st.Holding{Security: drawSecurity(t, method, shortest, st.MixedFund, st.ForwardPurchases),
			Weight: rapid.Float64Range(0.1, 0.5).Draw(t, "weight")}
		if !method.First() {
			h.Exposure = float64(rapid.IntRange(-10, 5).Draw(t, "exposure")) / 10
			h.Redemption = st.Optional{Value: h.Weight * rapid.Float64Range(0.8, 1.3).Draw(t, "redemption"),
				Given: rapid.Bool().Draw(t, "stated")}
			if i > 1 && rapid.Bool().Draw(t, "negative") {
				h.Weight /= -10
			}
		}
		holdings = append(holdings, h)
	}
	return holdings
}

// drawBook draws a book of any method, with funds, hedges and market moves.
func drawBook(t *rapid.T) *st.Book {
	methods := []st.Method{st.Method3, st.Method2, st.Method1, st.Method3}
	return drawBookBy(t, rapid.SampledFrom(methods).Draw(t, "method"), -5)
}

func drawBookBy(t *rapid.T, method st.Method, shortest float64) *st.Book {
	book := byHand()
	book.Method, book.Positions = method, nil
	book.Company.ReservePayout, book.Company.ExitRate = st.Optional{}, st.Some(0.07)
	for i := range rapid.IntRange(1, 12).Draw(t, "positions") {
		p := position(fmt.Sprint("P", i), "", rapid.Float64Range(0, 200).Draw(t, "book"),
			rapid.Float64Range(0.1, 200).Draw(t, "market"))
		p.Security, p.Yield = drawSecurity(t, method, shortest, st.MixedFund),
			st.Some(rapid.Float64Range(0, 0.06).Draw(t, "yield"))
		p.Accounting = rapid.SampledFrom([]st.Accounting{st.FixedAssets, st.CurrentAssets, st.NominalValue}).Draw(t,
			"accounting")
		p.Hold = rapid.SampledFrom([]st.Answer{st.Yes, "", st.No}).Draw(t, "hold")
		p.Exposure, p.Nominal = float64(rapid.IntRange(-300, 100).Draw(t, "exposure"))*million, st.Some(50*million)
		// P0 has a hedge, and so is no derivative.
		if p.Class == st.Derivatives && i == 0 ||
			p.Class != st.Derivatives && p.Class != st.ForwardPurchases && rapid.Bool().Draw(t, "fund") {
			p.Security = st.Security{Class: rapid.SampledFrom(append(fundClasses, st.UnitLinked)).Draw(t, "fund class"),
				Duration: p.Duration}
			p.Holdings = drawHoldings(t, method, shortest)
			p.BookShare = st.Optional{Value: 0.7, Given: rapid.Bool().Draw(t, "states its share")}
		}
		book.Positions = append(book.Positions, p)
	}
	share, level := rapid.Float64Range(0.01, 0.5), rapid.Float64Range(0.7, 1.1)
	book.Hedges = []st.Hedge{
		{AllShares: true, Kind: st.Put, Share: st.Some(share.Draw(t, "share")), Level: level.Draw(t, "level"),
			Standing: rated(credit.BB)},
		{
			Position: "P0", Kind: st.CPPI, Share: st.Some(share.Draw(t, "share")), Level: level.Draw(t, "level"),
			Underlying: st.DAX, Interval: st.Overnight, RulesProven: true, VolatilityRatio: 1,
		},
	}
	for _, factor := range []st.RiskFactor{st.EquityFactor, st.PropertyFactor, st.RateFactor, st.SpreadFactor} {
		book.Market[factor] = st.MarketMove{Previous: 0.03,
			Current: 0.03 * rapid.Float64Range(0.5, 1.5).Draw(t, "move")}
	}
	return book
}

// copyOf has positions and hedges of its own.
func copyOf(book *st.Book) *st.Book {
	other := *book
	other.Positions, other.Hedges = slices.Clone(book.Positions), slices.Clone(book.Hedges)
	return &other
}

// ofTheDraws scales a count that the usual draws must reach, since rapid makes a fifth of them under -short.
func ofTheDraws(count int) int {
	if testing.Short() {
		return count / 5
	}
	return count
}
