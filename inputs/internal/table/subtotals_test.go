package table

import (
	"testing"

	"anlagerisiko/internal/workbook/layout"
)

func TestSubtotalsWithAnIDOrAClass(t *testing.T) {
	const cash = "ID;Name;Anlageklasse;Marktwert\n1;Konto A;Kasse;30\n2;Konto B;Kasse;20\n"
	const more = "3;Muster AG;Aktien;70\n"
	cases := map[string]reading{
		"another amount":           {table: cash + "K;Kasse gesamt;Kasse;51\n", numbers: "30 20 51"},
		"a company called Total":   {table: cash + "T;Total SE;Aktien;50\n", numbers: "30 20 50"},
		"a company called just so": {cash + "T;Total;Aktien;50\n", "30 20 50", "row_like_total=0.50", "Row 4"},
		"an index fund": {table: "ISIN;Name;Anlageklasse;Marktwert\n;A;Kasse;30\n;B;Kasse;20\n" +
			"DE0000000017;Welt Gesamt;Aktien;50\n", numbers: "30 20 50"},
		"one row of its class": {table: cash + more + "S;Aktien Ergebnis;Aktien;70\n", numbers: "30 20 70"},
		"one row of another class": {table: "ID;Name;Anlageklasse;Marktwert\n" + more +
			"H;Anleihen gesamt;Anleihen;70\n",
			numbers: "70 70"},
		"totals of totals": {table: cash + "K;Kasse Ergebnis;Kasse;50\n" + more + "S;Aktien Ergebnis;Aktien;70\n" +
			"G;Gesamtergebnis;Aktien;120\n", numbers: "30 20 70"},
		"above its rows": {table: "ID;Name;Anlageklasse;Marktwert\nK;Kasse " +
			"gesamt;Kasse;50\n1;A;Kasse;30\n2;B;Kasse;20\n",
			numbers: "30 20"},
		"the end of a statement of assets": {table: "Name;Marktwert\nA;30\nB;20\nWertpapiervermögen;50\nBank;5\n" +
			"Fondsvermögen;55\n", numbers: "30 20 5"},
		"no name, in another class": {table: cash + ";;Aktien;50\n", numbers: "30 20 50"},
		"decimal commas": {table: "Name;Anlageklasse;Marktwert\nA;Kasse;1.000,50\nB;Kasse;2.000\n" +
			"Kasse gesamt;Kasse;3.000,50\n", numbers: "1000.5 2000"},
	}
	for _, name := range []string{"Summe Kasse", "Kasse gesamt", "Konten insgesamt:", "Kasse Ergebnis", "Kasse Total",
		"Total Kasse", "KASSE (GESAMT)", "Kasse", ""} {
		cases["called "+name] = reading{table: cash + "K;" + name + ";Kasse;50\n" + more, numbers: "30 20 70"}
	}
	checkReadings(t, bench.holdings, layout.HoldingValue, cases)
}

func TestASubtotalAgreesInAllItsAmounts(t *testing.T) {
	const rows = "ID;Bezeichnung;Anlageklasse;Buchwert;Zeitwert\n1;A;Hypotheken;30;31\n2;B;Hypotheken;20;21\n"
	checkReadings(t, bench.export, layout.BookValue, map[string]reading{
		"both":           {table: rows + "3;Hypotheken gesamt;Hypotheken;50;52\n", numbers: "30 20"},
		"the only one":   {table: rows + "3;Hypotheken gesamt;Hypotheken;50;\n", numbers: "30 20"},
		"only the first": {table: rows + "3;Hypotheken gesamt;Hypotheken;50;60\n", numbers: "30 20 50"},
		"within a grand total": {table: rows + "3;Hypotheken gesamt;Hypotheken;50;52\nSumme;;;100;104\n",
			numbers: "30 20"},
		"beside a grand total": {table: rows + "3;Hypotheken gesamt;Hypotheken;50;52\nSumme;;;50;52\n",
			numbers: "30 20"},
	})
}
