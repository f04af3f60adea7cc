package check

import (
	"fmt"
	"slices"
	"testing"

	"github.com/google/go-cmp/cmp"

	"anlagerisiko/internal/facts"
	"anlagerisiko/internal/files/record"
	"anlagerisiko/internal/messages/locale"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/internal/workbook/layout"
	st "anlagerisiko/stresstest"
)

// The thresholds in this package's tests are those of docs/checks.md, and the amounts are worked out by hand.

func TestEachCheckSaysWhyItWasNotPossible(t *testing.T) {
	c := newCompany()
	reasons := map[string]string{}
	for _, each := range c.run().Checks {
		if each.State != record.Held {
			reasons[each.Name] = each.Reason
		}
		for _, language := range []locale.Language{locale.German, locale.English} {
			words := wording.For(language)
			Words(each, words)
			if words.Err() != nil {
				t.Error(words.Err())
			}
		}
	}
	want := map[string]string{
		"one_row_per_lot": "no_supplement", "dates": "no_dates", "funds_own_file": "no_look_through",
		"funds_add_up": "no_look_through", "book_shares": "no_held_fund", "derivatives_and_hedges": "no_hedges",
		"minimum_capital": "no_supervision", "interest_reserve": "no_interest_reserve", "earlier_run": "no_earlier_run",
	}
	if diff := cmp.Diff(want, reasons); diff != "" || len(c.log.Warnings) > 0 {
		t.Error(diff, c.log.Warnings)
	}
}

func TestEarlierMethodsHaveNoChecks(t *testing.T) {
	c := newCompany()
	c.Method, c.Company.GuaranteedRate = st.Method2, 0
	if o := c.run(); len(o.Checks)+len(o.TypedFigures)+len(c.log.Warnings) > 0 {
		t.Errorf("got %+v and %+v", o, c.log.Warnings)
	}
}

func TestTheReadersDoubtCountsAndIsNotRepeated(t *testing.T) {
	c := newCompany()
	c.Positions[bond].Duration = st.Some(-5)
	c.log.Doubt("Kapitalanlagen!G2", durationsShort, 600*million)
	if got := c.run().named("durations"); got.State != record.NotHeld || got.Touches != 600*million ||
		len(c.log.Warnings) != 1 {
		t.Errorf("got %+v and %+v", got, c.log.Warnings)
	}
}

func TestLikeFindingsAreOneWarningAtTheLargest(t *testing.T) {
	c := newCompany()
	for i := range 7 {
		for row := range 2 {
			c.buy(fmt.Sprint("X", i), st.Shares, float64(1+i%4)).Origin = st.Origin{File: "b.csv", Row: 2*i + row}
		}
	}
	c.says(t, "b.csv:7:", "X0, X1, X2, X3, X4, …", "of X3 is 4,000,000.00", "16,000,000.00")
}

func TestTypedFiguresAndRulesAreListed(t *testing.T) {
	c := newCompany()
	c.facts.Entries = facts.Row{
		layout.GuaranteedRate.Name: {Value: facts.Value{Given: true, Number: 0.02}, Place: "Stammdaten!B6"},
		layout.CompanyName.Name:    {Value: facts.Value{Given: true, Text: "Probe"}, Place: "Stammdaten!B2"},
	}
	c.facts.Rules = []facts.Rule{{Place: "Regeln!A2", If: "Land", Is: "DE", Sets: "Rating AAA", Rows: 2, BookValue: 5}}
	c.facts.Balance.Printed, c.Balance.FreeRfB = true, 7
	c.Market = map[st.RiskFactor]st.MarketMove{st.RateFactor: {Previous: 0.01, Current: 0.03}}
	c.buyFund("F", st.Shares).BookShare = st.Some(0.7)
	exported := c.buyFund("G", st.Shares)
	exported.BookShare, exported.Origin.File = st.Some(0.6), "bestand.csv"

	o := c.run()
	var got []string
	for _, f := range o.TypedFigures {
		got = append(got, fmt.Sprintln(f.Name, f.Value, f.Unit))
	}
	want := []string{"Rechnungszins 0.02 fraction\n", "Freie RfB 7 eur\n", "Zins: Stand Vorjahr 0.01 fraction\n",
		"Zins: Stand Stichtag 0.03 fraction\n", "F: Buchwertanteil Zinsträger 0.7 fraction\n"}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Error(diff)
	}
	if !slices.Equal(o.Rules, []record.Rule{{Place: "Regeln!A2", If: "Land", Is: "DE", Sets: "Rating AAA", Rows: 2,
		BookValue: 5}}) {
		t.Errorf("the rules are %+v", o.Rules)
	}
}

// BenchmarkChecks has a doubt about each position. The time for each stays about the same at ten times the number.
func BenchmarkChecks(b *testing.B) {
	for _, positions := range []int{5000, 50000} {
		b.Run(fmt.Sprint(positions), func(b *testing.B) {
			c := newCompany()
			c.earlierRun()
			for i := range positions {
				p := c.Positions[bond]
				p.ID, p.Duration = fmt.Sprint("B", i/2), st.Some(float64(i%20-1))
				c.Positions = append(c.Positions, p)
			}
			in := Input{Result: st.Run(&c.Book, c.parameters), Facts: &c.facts, Previous: c.previous}
			for b.Loop() {
				c.log.Warnings = nil
				Run(in, &c.log)
			}
		})
	}
}
