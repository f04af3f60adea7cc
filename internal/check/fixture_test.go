package check

import (
	"math"
	"slices"
	"strings"
	"testing"
	"time"

	"anlagerisiko/inputs"
	"anlagerisiko/internal/facts"
	"anlagerisiko/internal/files/record"
	"anlagerisiko/internal/files/source"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/messages/locale"
	"anlagerisiko/internal/messages/wording"
	st "anlagerisiko/stresstest"
)

const million = 1e6

func day(year int, month time.Month, d int) time.Time {
	return time.Date(year, month, d, 0, 0, 0, 0, time.UTC)
}

// company is all that the checks look at.
type company struct {
	st.Book
	facts      facts.Facts
	parameters st.Parameters
	previous   *record.Head
	files      []source.File
	log        diag.Log
}

// The positions of a new company.
const (
	bond = iota
	shares
	cash
)

// newCompany has investments of 1,000 million, of which 2 % are material. It fails the test by far, so that no
// amount decides its verdict unless a test says so with surplus.
func newCompany() *company {
	c := &company{parameters: inputs.ReadConfig(new(source.Set), nil, new(diag.Log)).Parameters}
	c.parameters.Thresholds.Material = 0.02
	asOf := day(2025, 12, 31)
	c.Book = st.Book{
		Method: st.LatestMethod,
		Company: st.Company{Kind: st.LifeInsurer, AsOf: asOf, ReservesAsOf: asOf, YearEndMonth: 12, YearEndDay: 31,
			GuaranteedRate: 0.02, SolvencyMargin: 36 * million},
		Balance: st.BalanceSheet{Investments: 1000 * million, Equity: 20 * million, ActuarialReserve: 900 * million,
			OtherLiabilities: 80 * million},
	}
	paper := c.add("B", st.Bonds, 600)
	paper.Accounting, paper.Duration, paper.Income = st.CurrentAssets, st.Some(5), st.Some(18*million)
	paper.Maturity = asOf.Add(10 * 8766 * time.Hour) // ten years of 365.25 days
	c.add("A", st.Shares, 200)
	c.add("K", st.Cash, 200)
	return c
}

// add adds a position whose book and market value are the given millions.
func (c *company) add(id string, class st.Class, millions float64) *st.Position {
	c.Positions = append(c.Positions, st.Position{ID: id, Security: st.Security{Class: class},
		BookValue: millions * million, MarketValue: st.Some(millions * million)})
	return &c.Positions[len(c.Positions)-1]
}

// buy is add for cash, so that the investments stay 1,000 million.
func (c *company) buy(id string, class st.Class, millions float64) *st.Position {
	c.Positions[cash].BookValue -= millions * million
	c.Positions[cash].MarketValue.Value -= millions * million
	return c.add(id, class, millions)
}

// buyFund buys a held fund of 100 million, with 70 % in bonds and the rest in another class.
func (c *company) buyFund(id string, other st.Class) *st.Position {
	fund := c.buy(id, st.MixedFund, 100)
	fund.Accounting, fund.Hold, fund.Income = st.FixedAssets, st.Yes, st.Some(2*million)
	fund.Holdings = []st.Holding{
		{Security: st.Security{Class: st.Bonds, Duration: st.Some(5)}, Weight: 70},
		{Security: st.Security{Class: other}, Weight: 30},
	}
	return fund
}

// inJune moves the Stichtag half a year on, and keeps December's balance sheet.
func (c *company) inJune() { c.Company.BalanceAsOf, c.Company.AsOf = c.Company.AsOf, day(2026, 6, 30) }

// surplus changes the equity so that the base surplus is the given millions.
func (c *company) surplus(millions float64) {
	c.Balance.Equity += millions*million - st.Run(&c.Book, c.parameters).Base.Surplus
}

// earlierRun gives the company a run of the last year end, with the same typed figures.
func (c *company) earlierRun() *record.Head {
	c.previous = &record.Head{
		AsOf: record.Day(day(2024, 12, 31)),
		BalanceSheet: &record.BalanceSheet{AsOf: record.Day(day(2024, 12, 31)), Equity: euro(c.Balance.Equity),
			ActuarialReserve: euro(c.Balance.ActuarialReserve), OtherLiabilities: euro(c.Balance.OtherLiabilities)},
		OwnFunds: &record.OwnFunds{StatedMargin: euro(c.Company.SolvencyMargin)},
		Growth:   &record.Growth{GuaranteedRate: c.Company.GuaranteedRate, Years: 1},
	}
	return c.previous
}

func (c *company) run() Outcome {
	return Run(Input{Result: st.Run(&c.Book, c.parameters), Facts: &c.facts, Previous: c.previous, Files: c.files},
		&c.log)
}

func (o Outcome) named(name string) record.Check {
	return o.Checks[slices.IndexFunc(o.Checks, func(c record.Check) bool { return c.Name == name })]
}

// threshold is a check on both sides of its limit.
type threshold struct {
	code        diag.Code
	held, fails float64 // the values that edit gets
	millions    float64 // the amount of the doubt, worked out by hand
	edit        func(c *company, x float64)
}

// tryThresholds also words each doubt in both languages.
func tryThresholds(t *testing.T, name string, thresholds ...threshold) {
	t.Helper()
	for i, each := range thresholds {
		c := newCompany()
		each.edit(c, each.held)
		if got := c.run().named(name); got.State == record.NotHeld {
			t.Errorf("%d, %s at %v: %+v with %+v", i, each.code, each.held, got, c.log.Warnings)
		}
		c = newCompany()
		each.edit(c, each.fails)
		got := c.run().named(name)
		at := slices.IndexFunc(c.log.Warnings, func(w diag.Warning) bool { return w.Code == each.code })
		if got.State != record.NotHeld || at < 0 || math.Abs(float64(got.Touches)-each.millions*million) > 1 {
			t.Errorf("%d, %s at %v: %+v, want %v million", i, each.code, each.fails, got, each.millions)
			continue
		}
		for _, language := range []locale.Language{locale.German, locale.English} {
			words := wording.For(language)
			c.log.Warnings[at].Sentence(words)
			if c.log.Warnings[at].Doubt {
				words.Text("doubt."+wording.Key(each.code), wording.Args{"amount": "1"})
			}
			if err := words.Err(); err != nil {
				t.Error(err)
			}
		}
	}
}

// says holds that the run has one warning, whose English line has all the words.
func (c *company) says(t *testing.T, words ...string) {
	t.Helper()
	c.run()
	if len(c.log.Warnings) != 1 {
		t.Fatalf("the warnings are %+v", c.log.Warnings)
	}
	line := strings.ReplaceAll(c.log.Warnings[0].Line(wording.For(locale.English)), "\u00a0", " ")
	for _, word := range words {
		if !strings.Contains(line, word) {
			t.Errorf("%q is missing in: %s", word, line)
		}
	}
}
