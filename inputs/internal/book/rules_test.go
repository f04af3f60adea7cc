package book_test

import (
	"flag"
	"fmt"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"
	"pgregory.net/rapid"

	"anlagerisiko/stresstest"
	"anlagerisiko/stresstest/credit"
)

const ruleSheet = "Regeln"

// seeded checks a property on a few inputs, which are always the same.
func seeded(t *testing.T, property func(*rapid.T)) {
	t.Helper()
	for name, value := range map[string]string{"rapid.seed": "3", "rapid.checks": "30", "rapid.nofailfile": "true"} {
		if err := flag.Set(name, value); err != nil {
			t.Fatal(err)
		}
	}
	rapid.Check(t, property)
}

// withLoans has three loans and a share, of 1,000 together. The column Produktart is none of ours.
func withLoans() draft {
	return base().method3().with(positions,
		`ID|Anlageklasse|CIC|Produktart|Buchwert|Zeitwert|Laufende Verzinsung|Duration|Besicherungsquote
H1|Hypotheken||Wohnbau|400|390|%0.03|6
H2|Hypotheken||Wohnbau|200|190|%0.03|6|%0.5
S||XT81|SSD|300|290|%0.03|8
A|Aktien||Wohnbau|100|110`)
}

func collateral(o outcome) (shares []float64) {
	for _, p := range o.Positions {
		shares = append(shares, p.Collateral.Or(-1))
	}
	return shares
}

// The expected values are read off the four rows. -1 stands for an empty cell.
func TestRulesFillEmptyCells(t *testing.T) {
	for name, c := range map[string]struct {
		rules string
		want  []float64
	}{
		"by a header of the source, never for shares": {"Produktart|wohnbau|%0.9", []float64{0.9, 0.5, -1, -1}},
		"by a class in other words":                   {"Anlageklasse|Mortgages|%0.9", []float64{0.9, 0.5, -1, -1}},
		"by the class that the CIC gives":             {"Anlageklasse|Schuldscheine|%0.2", []float64{-1, 0.5, 0.2, -1}},
		"by the kind of issuer that is the default":   {"Emittententyp|Unternehmen|%0.1", []float64{0.1, 0.5, 0.1, -1}},
		"the earlier rule wins": {
			"ID|H1|%0.7\nProduktart|Wohnbau|%0.9\nProduktart|SSD|%0.3", []float64{0.7, 0.5, 0.3, -1},
		},
	} {
		o := withLoans().with(ruleSheet, "Wenn|Ist|Besicherungsquote\n"+c.rules).read(t)
		if diff := cmp.Diff(c.want, collateral(o)); diff != "" || o.errors != "" {
			t.Errorf("%s: %s%s", name, o.errors, diff)
		}
	}
}

func TestRulesSeeTheRowsAsGiven(t *testing.T) {
	o := withLoans().with(ruleSheet, "Wenn|Ist|Branche|Besicherungsquote\nID|S|Bau\nBranche|Bau||%0.4").read(t)
	o.warns(t, "Regeln!A3", `Branche "Bau" meets no row`)
	if s := o.Positions[2]; s.Sector != "Bau" || s.Collateral.Given {
		t.Errorf("got %q and %v", s.Sector, s.Collateral)
	}
}

func TestARuleSetsNoAmount(t *testing.T) {
	d := withLoans().edit(positions, "|300|290|", "|300||").with(ruleSheet, "Wenn|Ist|Zeitwert\nID|S|300")
	if o := d.read(t).warns(t, "Zeitwert was not read"); o.Positions[2].MarketValue.Given {
		t.Error("the rule gave a market value")
	}
}

func TestARuleOnRatingsTellsNotchesApart(t *testing.T) {
	d := base().method3().edit(positions, "|5|A", "|5|A-", "||AA", "||A+")
	for is, want := range map[string][]float64{"A": {-1, -1, 1, 1}, "A3": {-1, -1, 1, -1}, "A+": {-1, -1, -1, 1}} {
		o := d.with(ruleSheet, "Wenn|Ist|Besicherungsquote\nRating|'"+is+"|%1").read(t)
		if diff := cmp.Diff(want, collateral(o)); diff != "" {
			t.Errorf("%s: %s", is, diff)
		}
	}
}

// The fund has a book value of 150, and 60 % of it are bonds: 90. The loan N adds 700.
func TestRulesReachIntoFundsAndSayWhatTheyReached(t *testing.T) {
	d := base().method3().edit(positions, "Festverzinsliche", "Mischfonds", "||AA", "|7|").
		with("Fondsdurchschau", "Fonds|Anlageklasse|Anteil|Land\nU|Aktien|%0.4|FR\nU|Festverzinsliche|%0.6|DE").
		with(ruleSheet, "Wenn|Ist|Duration|Vergleichsrating\nLand|Deutschland|4|BB\nAnlageklasse|NSV|9.5|A")
	o := d.read(t)
	bonds, loan := o.Positions[2].Holdings[1], o.Positions[3]
	if bonds.Duration.Value != 4 || bonds.Standing.Comparable != credit.BB || loan.Duration.Value != 7 {
		t.Errorf("got %+v and %+v\n%s", bonds, loan, o.errors)
	}
	var reach []string
	for _, r := range o.facts.Rules {
		reach = append(reach, fmt.Sprintf("%s %s: %d, %.0f", r.Place, r.Sets, r.Rows, r.BookValue/1e6))
	}
	want := []string{
		"Regeln!A2 Duration 4; Vergleichsrating BB: 1, 90", "Regeln!A3 Duration 9,5; Vergleichsrating A: 1, 700",
	}
	if diff := cmp.Diff(want, reach); diff != "" {
		t.Error(diff)
	}
}

func TestEarlierMethodsLeaveRulesUnread(t *testing.T) {
	d := base().method2().with(ruleSheet, "Wenn|Ist|Besicherungsquote\nID|N|%1")
	if d.read(t).warns(t, "Regeln").Positions[3].Collateral.Given {
		t.Error("method 2 has applied a rule")
	}
}

// The expected book is that of a second workbook, in which the test has typed each rule's values.
func TestARuleEqualsTypingItsValues(t *testing.T) {
	columns := []string{"Vergleichsrating", "Besicherungsquote", "Veräußerbar", "Spreadduration"}
	choices := [][]string{{"", "A", "BB"}, {"", "%0.3", "%1"}, {"", "ja", "nein"}, {"", "2", "7.5"}}
	classes, kinds := []string{"Hypotheken", "Schuldscheindarlehen"}, []string{"x", "y", "z"}
	head := "ID|Anlageklasse|Art|Buchwert|Zeitwert|Laufende Verzinsung|Duration|" + strings.Join(columns, "|")
	seeded(t, func(r *rapid.T) {
		draw := func() (values []string) {
			for i, column := range columns {
				values = append(values, rapid.SampledFrom(choices[i]).Draw(r, column))
			}
			return values
		}
		var rules [][]string
		sheet := "Wenn|Ist|" + strings.Join(columns, "|")
		for range rapid.IntRange(1, 4).Draw(r, "rules") {
			rule := []string{"Art", rapid.SampledFrom(kinds).Draw(r, "kind")}
			if rapid.Bool().Draw(r, "by class") {
				rule = []string{"Anlageklasse", rapid.SampledFrom(classes).Draw(r, "class")}
			}
			rule = append(rule, draw()...)
			rules, sheet = append(rules, rule), sheet+"\n"+strings.Join(rule, "|")
		}
		given, typed := head, head
		for i := range 4 {
			class, kind := rapid.SampledFrom(classes).Draw(r, "class"), rapid.SampledFrom(kinds).Draw(r, "kind")
			start, values := fmt.Sprintf("\nP%d|%s|%s|250|240|%%0.03|5|", i, class, kind), draw()
			given += start + strings.Join(values, "|")
			for _, rule := range rules {
				for j := range values {
					if values[j] == "" && (rule[1] == class || rule[1] == kind) {
						values[j] = rule[2+j]
					}
				}
			}
			typed += start + strings.Join(values, "|")
		}
		got := base().method3().with(positions, given).with(ruleSheet, sheet).read(t)
		want := base().method3().with(positions, typed).read(t)
		diff := cmp.Diff(want.Positions, got.Positions, cmpopts.IgnoreFields(stresstest.Security{}, "Supplied"))
		if diff != "" || len(got.Positions) != 4 {
			r.Fatal(got.errors, diff)
		}
	})
}
