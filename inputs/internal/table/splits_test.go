package table

import (
	"strings"
	"testing"
	"time"

	"anlagerisiko/internal/workbook/layout"
	"anlagerisiko/stresstest"
)

func TestOnlyTheRowsOfOneDayCount(t *testing.T) {
	const left = "rows_of_other_days"
	twoDays := func(header, old, now string) reading {
		return reading{header + ";ID;Zeitwert\n" + old + ";A;95\n" + now + ";A;100\n" + old + ";Sold;7\n", "100", left,
			"2 rows of other days"}
	}
	checkReadings(t, bench.export, layout.MarketValue, map[string]reading{
		"Stichtag":             twoDays("Stichtag", "30.09.2025", "31.12.2025"),
		"the last trading day": twoDays("Datum", "2025-09-30", "2025-12-30"),
		"a later day":          twoDays("Date", "03/31/2026", "12/31/2025"),
		"numbers":              twoDays("Bestandsdatum", "20250930", "20251231"),
		"quarters":             twoDays("Periode", "Q3 2025", "Q4 2025"),
		"an unknown header":    twoDays("BEWTAG", "30.09.2025", "31.12.2025"),
		"a total of both days": {"Stichtag;ID;Zeitwert\n30.09.2025;A;95\n31.12.2025;A;100\n;Summe;195\n", "100", left,
			""},
		"days of purchase": {"Kaufdatum;ID;Zeitwert\n30.09.2025;A;95\n31.12.2025;A;100\n", "95 100",
			"columns_unused", ""},
		"lots of any days": {"Datum;ID;Zeitwert\n12.03.2019;A;95\n17.08.2021;A;100\n", "95 100", "columns_unused",
			""},
		"papers valued on different days": {table: "Bewertungsdatum;ID;Zeitwert\n30.09.2025;A;95\n31.12.2025;B;100\n",
			numbers: "95 100"},
		"one of them twice": {"Stichtag;ID;Zeitwert\n30.09.2025;A;1\n30.09.2025;B;2\n30.09.2025;C;3\n31.12.2025;C;4\n",
			"1 2 4", left, "one row of 30 Sep 2025"},
	})
	checkReadings(t, bench.holdings, layout.HoldingValue, map[string]reading{
		"other papers on each day": {"Date;Name;Market Value\n2025-09-30;Alt;20\n2025-12-31;Neu;80\n", "80", left, ""},
		"two old days": {"Date;Name;Market Value\n2021-03-31;A;20\n2021-06-30;A;80\n", "80", left,
			"30 Jun 2021 count"},
	})
}

func TestAColumnStatesTheDayOfItsList(t *testing.T) {
	for table, want := range map[string]string{
		"Name;Market Value;Date\nA;100;03/15/2021\n":                   "2021-03-15",
		"Stand 31.12.2025\nName;Market Value;Date\nA;100;2025-09-30\n": "2025-09-30",
		"Name;Market Value;Date\nA;20;2025-09-30\nA;80;2025-12-31\n":   "2025-12-31",
		"Name;Market Value;Date\nA;100;2026-01-07\n":                   "0001-01-01", // it was printed then
		"Name;Market Value;Inception\nA;100;2021-03-15\n":              "0001-01-01",
		"S.06.02.01.01 Liste der Anlagen\nName;Market Value\nA;100\n":  "0001-01-01",
	} {
		if day, _ := newBench(t, stresstest.Method3).holdings(table).Date(); day.Format(time.DateOnly) != want {
			t.Errorf("%q is of %v, want %s", table, day, want)
		}
	}
}

func TestAnUnreadColumnOfSidesIsADoubt(t *testing.T) {
	sides := func(header, long, short, amount string) string {
		return "Name;Market Value;" + header + "\nA;150;" + long + "\nB;" + amount + ";" + short + "\n"
	}
	const doubt = "column_splits_sides=0.25"
	checkReadings(t, bench.holdings, layout.HoldingValue, map[string]reading{
		"any header":      {sides("Payoff profile", "Long", "Short", "50"), "150 50", doubt, `profile" (Long, Short)`},
		"letters":         {sides("Pos", "L", "S", "50"), "150 50", doubt, ""},
		"Soll und Haben":  {sides("S/H", "S", "H", "50"), "150 50", doubt, ""},
		"liabilities":     {sides("Art", "Asset", "Liability", "50"), "150 50", doubt, ""},
		"only the shorts": {sides("Kz", "", "verkauft", "50"), "150 50", doubt, ""},
		"signs":           {sides("Vorzeichen", "+", "-", "50"), "150 50", doubt, ""},
		"signed already":  {table: sides("Payoff profile", "Long", "Short", "-50"), numbers: "150 -50"},
		"all long":        {table: sides("Payoff profile", "Long", "Long", "50"), numbers: "150 50"},
		"terms":           {table: sides("Term", "Long", "Short", "50"), numbers: "150 50"},
		"other words":     {table: sides("Kz", "Medium", "Short", "50"), numbers: "150 50"},
	})
	const future = "ID;Zeitwert;Exposure;Long/Short\nA;100;;\nD;-1;50;Short\n"
	checkReadings(t, bench.export, layout.Exposure, map[string]reading{
		"a future at a loss": {future, "- 50", "column_splits_sides=50", "sign"},
		"with its sign":      {strings.Replace(future, "50", "-50", 1), "- -50", "columns_unused", ""},
	})
}

func TestAnUnreadColumnOfOwnersIsADoubt(t *testing.T) {
	const doubt = "column_splits_owners=1.00"
	checkReadings(t, bench.holdings, layout.HoldingValue, map[string]reading{
		"by its header": {"Fund Ticker;Name;Market Value\nEINS;A;8\nEINS;B;2\nZWEI;C;30\n", "8 2 30", doubt,
			"EINS, ZWEI"},
		"by its papers":      {"Kz;Name;Market Value\nX;A;8\nX;B;2\nY;A;3\nY;B;4\n", "8 2 3 4", doubt, "X, Y"},
		"half of its papers": {table: "Kz;Name;Market Value\nX;A;8\nX;B;2\nY;A;3\nY;C;4\n", numbers: "8 2 3 4"},
		"one fund":           {table: "Portfolio;Name;Market Value\nEINS;A;8\nEINS;B;2\n", numbers: "8 2"},
		"exchanges":          {table: "Börse;Name;Market Value\nX;A;8\nX;B;2\nY;C;3\nY;D;4\n", numbers: "8 2 3 4"},
		"target funds":       {table: "Fund name;ISIN;Market Value\nX;A;8\nY;B;2\nZ;C;3\n", numbers: "8 2 3"},
	})
	checkReadings(t, bench.export, layout.MarketValue, map[string]reading{
		"companies": {"Mandant;ID;Zeitwert\nLeben;A;100\nKranken;B;70\n", "100 70", "column_splits_owners=170", ""},
		"issuers":   {"Gesellschaft;ID;Zeitwert\nX AG;A;100\nY AG;B;70\n", "100 70", "columns_unused", ""},
		"depots":    {"Portfolio;ID;Zeitwert\nSV;A;100\nFV;A;70\n", "100 70", "columns_unused", ""},
	})
}
