package table

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/workbook/layout"
	"anlagerisiko/stresstest"
)

const (
	shares = "Name;Anlageklasse;Gewichtung;Marktwert\nA;Aktien;60 %;60\n"
	bonds  = "\nRenten\nName;Duration;Marktwert;Anlageklasse;Gewichtung\nB;5;40;Anleihen;40 %\n"
	valued = "Name;Anlageklasse;Marktwert\nA;Aktien;60\n"
)

func TestSeveralTablesOfAFund(t *testing.T) {
	checkReadings(t, bench.holdings, layout.HoldingValue, map[string]reading{
		"sections that make 100 %": {table: shares + bonds, numbers: "60 40"},
		"each with its total": {table: shares + "Summe;;60 %;60\n" + bonds + "Summe;;40;;40 %\n",
			numbers: "60 40"},
		"sections, and then a target fund": {shares + bonds + "Name;Anlageklasse;Gewichtung\nC;Aktien;100 %\n", "60 40",
			"table_left_out", "rows 7 to 8"},
		"sections that do not make 100 %": {shares + "Name;Marktwert;Anlageklasse;Gewichtung\nB;15;Anleihen;15 %\n",
			"60",
			"table_not_counted=0.25", "f.csv:3"},
		"a wider second table without weights": {valued + "Name;Anlageklasse;Marktwert;Duration\nB;Anleihen;30;5\n",
			"60",
			"table_not_counted=0.50", "header in row 1 counts"},
		"a whole fund above a wider one": {"Name;Anlageklasse;Gewichtung;Marktwert\nA;Aktien;100 %;60\n" +
			"Name;Anlageklasse;Gewichtung;Marktwert;Duration\nB;Anleihen;100 %;40;5\n", "60", "table_left_out", ""},
		"the largest above the whole fund": {"Name;Anlageklasse;Gewichtung\nA;Aktien;60 %\n" +
			"Name;Anlageklasse;Gewichtung;Marktwert\nA;Aktien;60 %;60\nB;Kasse;40 %;40\n", "60 40", "table_left_out",
			"rows 1 to 2"},
		"a table of classes above": {table: "Anlageklasse;Marktwert\nAktien;60\nKasse;40\n" + valued + "B;Kasse;40\n",
			numbers: "60 40"},
		"a table of classes below": {valued + "B;Kasse;40\nAnlageklasse;Marktwert\nAktien;60\nKasse;40\n", "60 40",
			"table_left_out", ""},
		"facts about the fund above": {table: "Name;Marktwert\nMusterfonds;100\n" + valued + "B;Kasse;40\n",
			numbers: "60 40"},
		"a header on each page":     {table: valued + "Seite 2\n" + valued, numbers: "60 60"},
		"a header above each class": {table: "Aktien\n" + valued + "Anleihen\n" + valued, numbers: "60 60"},
		"a header at the foot":      {table: valued + "Name;Anlageklasse;Marktwert\n", numbers: "60"},
		"a header under another name": {"Fonds Eins\n" + valued + "Fonds Zwei\n" + valued, "60 60", "tables_joined",
			"row 5"},
		"the Stichtag in the second table": {"Stand 30.09.2025\n" + valued + "Stand 31.12.2025\n" +
			"Name;Anlageklasse;Marktwert\nA;Aktien;70\n", "70", "table_left_out", "rows 2 to 3"},
		"a fund's size above": {"Name;Marktwert\nMusterfonds;105\n" + valued, "60", "table_left_out", ""},
		"an empty first section": {table: "Name;Anlageklasse;Marktwert;Land\nkeine\n" +
			"Marktwert;Name;Anlageklasse\n40;B;Kasse\n",
			numbers: "40"},
		"another separator below": {valued + "B,Anleihen,40\n", "60", "rows_not_split", "Row 3"},
		"a disclaimer below":      {table: valued + "Muster KVG, Postfach 12, 60311, Frankfurt\n", numbers: "60"},
		"a row above the header":  {"B;Anleihen;30\n" + valued, "60", "rows_above_header=0.50", "Row 1"},
		"a number in a title":     {table: "Anzahl der Titel;;1\n" + valued, numbers: "60"},
	})
}

func TestSeveralTablesOfPositions(t *testing.T) {
	const first = "ID;Zeitwert\nA;60\n"
	checkReadings(t, bench.export, layout.MarketValue, map[string]reading{
		"columns in another order": {first + "Duration;ID;Zeitwert\n5;B;40\n", "60 40", "tables_joined", "row 3"},
		"another unit":             {first + "ID;Zeitwert (TEUR)\nB;40\n", "60", "table_not_counted=40000", ""},
		"an older day below": {"per 31.12.2025\n" + first + "per 30.09.2025\nID;Zeitwert\nA;55\n", "60",
			"table_left_out", ""},
		"an older day below no day": {first + "per 30.09.2025\nID;Zeitwert\nA;55\n", "60", "table_not_counted=55", ""},
		"a header on each page":     {table: first + "ID;Zeitwert\nB;40\n", numbers: "60 40"},
		"rows sorted above the header": {"A1;30\nA2;12\nID;Zeitwert\nZ;60\n", "60", "rows_above_header=42",
			"rows 1, 2"},
		"a half-filled row above": {"A1;30\nID;Buchwert;Zeitwert;Rating\nZ;1;60\n", "60", "rows_above_header=30",
			""},
		"their total above the header": {table: "Depot A;100\nID;Zeitwert\nA;60\nB;40\n", numbers: "60 40"},
		"numbers of the columns":       {table: "1;2\n" + first, numbers: "60"},
	})
}

func TestAJoinedTableKeepsItsOwnCells(t *testing.T) {
	b := newBench(t, stresstest.Method3)
	g := b.grid(shares + bonds)
	g.Sheet = "Blatt"
	records := recordsOf(b.file.List(g, layout.HoldingsFileSheet))
	for field, want := range map[*layout.Field]diag.Place{
		layout.HoldingValue: "f.csv: Blatt!C6", layout.ListedDuration: "f.csv: Blatt!B6",
	} {
		if got := records[1].Get(field).Place(); got != want {
			t.Errorf("%s is in %s, want %s", field.Name, got, want)
		}
	}
	if got := numbers(records, layout.ListedDuration); got != "- 5" || records[0].InLaterSection() ||
		!records[1].InLaterSection() {
		t.Errorf("the durations are %q, or a record is in the wrong section", got)
	}
}

func TestMethod2ReadsOneTable(t *testing.T) {
	b := newBench(t, stresstest.Method2)
	got := numbers(recordsOf(b.holdings(valued+"Name;Anlageklasse;Marktwert;Duration\nB;Anleihen;30;5\n")),
		layout.HoldingValue)
	if codes, _ := b.said(); got != "30" || codes != "" {
		t.Errorf("got %q with %q, want the second table alone, as release 2.0.0 read it", got, codes)
	}
}

// Whatever the order of headers, titles and records, all records count or a message says that some do not. Each amount
// is twice the one before it, so no row is the total of others.
func TestNoRecordIsLostInSilence(t *testing.T) {
	headers := []string{"ID;Name;Anlageklasse;Marktwert", "ID;Name;Anlageklasse;Marktwert;Duration",
		"ID;Name;Anlageklasse;Marktwert;Gewichtung"}
	others := []string{"Aktien", "Fonds Zwei", "Seite 2", "Stand 30.09.2025", "Stand 31.12.2025", "-----", ";;;EUR"}
	for seed := range uint64(400) {
		random := rand.New(rand.NewPCG(seed, 1))
		lines, amounts := []string{headers[random.IntN(len(headers))]}, 0
		for range 2 + random.IntN(10) {
			switch random.IntN(4) {
			case 0:
				lines = append(lines, headers[random.IntN(len(headers))])
			case 1:
				lines = append(lines, others[random.IntN(len(others))])
			default:
				amounts++
				lines = append(lines, fmt.Sprintf("P%d;Papier %[1]d;Aktien;%d", amounts, 3<<amounts))
			}
		}
		random.Shuffle(len(lines), func(i, j int) { lines[i], lines[j] = lines[j], lines[i] })
		text := strings.Join(lines, "\n")
		for _, read := range []func(bench, string) *List{bench.holdings, bench.export} {
			b := newBench(t, stresstest.Method3)
			l := read(b, text)
			counted := 0
			for r := range l.Records() {
				if strings.HasPrefix(r.row.Cells[0].Text, "P") {
					counted++
				}
			}
			if codes, _ := b.said(l); counted != amounts && !strings.Contains(codes, "table_") &&
				!strings.Contains(codes, "rows_") {
				t.Fatalf("seed %d: %d of %d records count, with %q:\n%s", seed, counted, amounts, codes, text)
			}
		}
	}
}
