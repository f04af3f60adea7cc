package table

import (
	"fmt"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"anlagerisiko/internal/facts"
	"anlagerisiko/internal/workbook/layout"
	"anlagerisiko/stresstest"
)

func (b bench) join(positions, supplement string) ([]Record, Match) {
	records := recordsOf(b.export(positions))
	return records, Join(records, []*List{b.export(supplement)})[0]
}

func TestLotsShareAnAmount(t *testing.T) {
	for name, c := range map[string]struct {
		method   stresstest.Method
		nominals [2]string
		want     string
	}{
		"by Nominal":             {stresstest.Method3, [2]string{"50", "50"}, "100 100"},
		"one has no Nominal":     {stresstest.Method3, [2]string{"50", ""}, "150 50"},
		"one has a Nominal of 0": {stresstest.Method3, [2]string{"50", "0"}, "150 50"},
		"under method 2":         {stresstest.Method2, [2]string{"50", "50"}, "150 50"},
	} {
		lots := fmt.Sprintf("ID;Buchwert;Nominal\nA;60;%s\nA;20;%s\n", c.nominals[0], c.nominals[1])
		records, _ := newBench(t, c.method).join(lots, "ID;Zeitwert\nA;200\n")
		if got := numbers(records, layout.MarketValue); got != c.want {
			t.Errorf("%s: got %s, want %s", name, got, c.want)
		}
	}
}

func TestAJoinTellsWhichRowsItAdded(t *testing.T) {
	_, match := newBench(t, stresstest.Method3).join("ID;Buchwert\nB;1\nA;1\n",
		"ID;Zeitwert;Nominal;Los;Depot\nA;100;500;1;Nord\nB;5;5;1;Nord\nA;70;;2;Süd\n")
	want := []facts.AddedRows{{
		Key: "A", Place: "f.csv:4", Lots: []int{1}, Rows: []int{2, 4}, Amount: 170,
		Nominal: []stresstest.Optional{stresstest.Some(500), {}},
		Differing: []facts.Difference{
			{Header: "Depot", Values: []string{"Nord", "Süd"}}, {Header: "Los", Values: []string{"1", "2"}},
		},
	}}
	if diff := cmp.Diff(want, match.Added); diff != "" {
		t.Error(diff)
	}
}

func TestARuleFillsOnlyEmptyCells(t *testing.T) {
	b := newBench(t, stresstest.Method3)
	records, _ := b.join("ID;Buchwert;Duration;Produkt-Art\nA;1;2;Hypothek\nB;1;;\nC;1;;\n",
		"ID;Duration;Produktart\nB;3;Darlehen\n")
	rules := recordsOf(b.file.List(b.grid("Wenn;Ist;Duration\nLand;DE;7\nLand;FR;9\n"), layout.RuleSheet))
	heading := NewHeading("produktart")
	var under []string
	for i := range records {
		under = append(under, records[i].Under(heading))
		for _, rule := range rules {
			value := rule.Get(layout.Duration)
			records[i].Fill(layout.Duration, &value)
		}
	}
	if got := numbers(records, layout.Duration) + " " + strings.Join(under, ","); got != "2 3 7 Hypothek,Darlehen," {
		t.Errorf("got %q", got)
	}
	supplied := records[2].Supplied()
	if len(supplied) != 1 || supplied[0].Origin.Row != 2 || !records[2].AsGiven().Get(layout.Duration).Empty() {
		t.Errorf("the rule's value is supplied as %+v", supplied)
	}
}

func TestAListStatesItsPeriods(t *testing.T) {
	b := newBench(t, stresstest.Method3)
	b.file.Name = "exporte/S.06.02.01.01_Q3_2025.csv"
	l := b.export("Russell 2000;Bestand November 2025\nGedruckt am;07.01.2026\nVorjahr 2024\nID;Zeitwert\nA;1\n")
	var got []string
	for _, p := range l.PeriodFacts(1) {
		got = append(got, string(p.Where)+" "+p.Text)
	}
	if diff := cmp.Diff([]string{"title November 2025", "file Q3_2025"}, got); diff != "" {
		t.Error(diff)
	}
}

// joinOneID joins so many lots of one ID to as many rows, and counts the row numbers that their supplies hold.
func joinOneID(tb testing.TB, lots int) (rowNumbers int) {
	tb.Helper()
	var rows strings.Builder
	for i := range lots {
		fmt.Fprintf(&rows, "A;%d\n", i+1)
	}
	records, _ := newBench(tb, stresstest.Method3).join("ID;Buchwert\n"+rows.String(), "ID;Zeitwert\n"+rows.String())
	for _, r := range records {
		a := r.Supplied()[0].Allotted
		rowNumbers += len(a.Rows)
		if len(a.Rows)+a.Unlisted != lots {
			tb.Fatalf("a lot has %d and %d rows, want %d", len(a.Rows), a.Unlisted, lots)
		}
	}
	return rowNumbers
}

func TestOnlyTheFirstLotListsAllRows(t *testing.T) {
	if got, want := joinOneID(t, 100), 100+99*20; got != want {
		t.Errorf("the lots list %d rows, want %d", got, want)
	}
}

func BenchmarkLotsOfOneID(b *testing.B) {
	for _, lots := range []int{20_000, 200_000} {
		b.Run(fmt.Sprint(lots), func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				joinOneID(b, lots)
			}
		})
	}
}
