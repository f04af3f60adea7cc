package table

import (
	"fmt"
	"math"
	"math/rand/v2"
	"strconv"
	"strings"
	"testing"
	"time"

	"anlagerisiko/inputs/internal/typed"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/workbook/layout"
	"anlagerisiko/stresstest"
)

func TestAUnitInAHeaderAppliesToItsColumn(t *testing.T) {
	const table = "ID;Zeitwert;Laufender Ertrag (TEUR);Stresswert\nA;100;4;90\n"
	for name, c := range map[string]struct {
		method stresstest.Method
		title  string
		euros  float64
		want   string
	}{
		"by itself":          {stresstest.Method3, "", 0, "100 4000 90 unit_of_one_column"},
		"beside a title":     {stresstest.Method3, "Beträge in Mio. EUR\n", 0, "100000000 4000 90000000 "},
		"beside the Einheit": {stresstest.Method3, "", 1e6, "100000000 4000 90000000 "},
		"under method 2":     {stresstest.Method2, "", 0, "100000 4000 - columns_unused"},
	} {
		b := newBench(t, c.method)
		records := recordsOf(b.file.Export(b.grid(c.title+table), c.euros))
		got := numbers(records, layout.MarketValue) + " " + numbers(records, layout.Income) + " " +
			numbers(records, layout.StressValue)
		if codes, _ := b.said(); got+" "+codes != c.want {
			t.Errorf("%s: got %q, want %q", name, got+" "+codes, c.want)
		}
	}
	b := newBench(t, stresstest.Method3)
	recordsOf(b.file.Export(b.grid("ID;Zeitwert (TEUR)\nA;100\n"), 1))
	if codes, _ := b.said(); codes != "error:table_header_unit" {
		t.Errorf("an Einheit that fits no column gives %q", codes)
	}
}

func TestMaturitiesThatMeanNever(t *testing.T) {
	const table = "ID;Fälligkeit\nA;31.12.99\nB;12/31/99\nC;31.12.1999\nD;31.12.2099\nE;31.12.39\nF;46374\nG;2958465\n"
	var years []string
	for _, r := range recordsOf(newBench(t, stresstest.Method3).export(table)) {
		years = append(years, r.Get(layout.Maturity).Date().Format("2006"))
	}
	if got := strings.Join(years, " "); got != "9999 9999 9999 2099 2039 2026 9999" {
		t.Errorf("the years are %s", got)
	}
	old := recordsOf(newBench(t, stresstest.Method2).export(table))[0].Get(layout.Maturity).Date()
	if old.Format(time.DateOnly) != "2099-12-31" {
		t.Errorf("method 2 reads %v", old)
	}
}

func TestOrdinaryListsOfHoldings(t *testing.T) {
	checkReadings(t, bench.holdings, layout.HoldingShare, map[string]reading{
		"bounds": {table: "Name;Weight\nA;100.00%\nB;<0.01%\nC;< 0,1 %\nD;>-0.01%\n", numbers: "1 0 0 0"},
		"a large bound": {"Name;Anlageklasse;Anteil\nA;Aktien;60 %\nB;Aktien;<40%\n", "0.6 -", "error:cell_no_number",
			""},
	})
	checkReadings(t, bench.holdings, layout.HoldingValue, map[string]reading{
		"two currencies": {table: "Name;Market Value SEK;Market Value EUR\nA;800;80\nB;201;20\n", numbers: "80 20"},
		"that of the exposures": {table: "Name;Market Value SEK;Market Value EUR;Exposure SEK\nA;800;80;\nB;200;20;\n",
			numbers: "800 200"},
		"other proportions": {"Name;Market Value SEK;Market Value EUR\nA;800;70\nB;200;30\n", "800 200",
			"error:two_columns", ""},
		"a template with blanks": {table: "12 CIC code;17 Instrument name;24 Market valuation (B)\nDE31;A;80\n",
			numbers: "80"},
		"numbers in other headers": {table: "Name;Market Value;12 Month Yield;24 Month Yield\nA;80;1;2\n",
			numbers: "80"},
	})
}

func TestHeadersThatOnlyLookLikeOurs(t *testing.T) {
	for header, want := range map[string]string{
		"Devisenkurs": "", "Voting": "", "Kursdatum": "", "Buchwert Vorjahr": "", "Zielwert": "", "Band": "",
		"Duraton": "Duration", "Besicherung": "Besicherungsquote", "Kurs aktuell": "Kurs", "Emitent": "Emittent",
	} {
		b := newBench(t, stresstest.Method3)
		b.export("ID;" + header + ";Nominal\nA;1;1\n")
		_, text := b.said()
		if _, got, _ := strings.Cut(text, `Did you mean "`); !strings.HasPrefix(got, want) || want == "" && got != "" {
			t.Errorf("%s: want the suggestion %q in %s", header, want, text)
		}
	}
	for _, header := range []string{"Rating bei Erwerb", "Rating Kauf", "Rating at purchase", "Rating (intern)",
		"Rating int."} {
		if newBench(t, stresstest.Method3).export("ID;Nominal;" + header + "\nA;1;AA\n").Has(layout.AgencyRating) {
			t.Errorf("%s passes as an agency's rating", header)
		}
	}
}

func TestRefusalsShowWhatWasUnderstood(t *testing.T) {
	for table, words := range map[string][]string{
		"Fondo\nNome;Asset class;Peso\nALFA;EQUITY;99\n": {
			`Row 2 was read as follows: A "Nome" is not known; B "Asset class" as Anlageklasse; C "Peso" is not known`,
			`Still missing: "Zeitwert" or "Anteil".`},
		"Name;Asset class;Peso\nALFA;EQUITY;99\n": {`no column "Zeitwert" or "Anteil"`, `C "Peso" is not known`},
		"12_CIC;17_Name\nDE31;A\n":                {`"Zeitwert (TPT field 24)"; ask the fund company`},
	} {
		b := newBench(t, stresstest.Method3)
		b.holdings(table)
		_, text := b.said()
		for _, word := range words {
			if !strings.Contains(text, word) {
				t.Errorf("%q is missing in %s", word, text)
			}
		}
	}
}

func TestLikeErrorsInAColumnAreOne(t *testing.T) {
	const head = "ID;Nominal;Zeitwert\n"
	checkReadings(t, bench.export, layout.MarketValue, map[string]reading{
		"a few": {head + "A;1;x\nB;1;y\nC;1;z\n", "- - -",
			strings.TrimSpace(strings.Repeat("error:cell_no_number ", 3)), ""},
		"many":     {head + "A;1;w\nB;1;x\nC;1;y\nD;1;z\n", "- - - -", "error:cells_alike", "4 cells of this column"},
		"the same": {head + "A;1;x\nB;1;x\n", "- -", "error:cells_the_same", "2 rows have it: 2, 3"},
	})
}

func TestAFaultInAColumnThatMethod2LeftUnreadIsAWarning(t *testing.T) {
	checkReadings(t, bench.export, layout.StressValue, map[string]reading{
		"in a source": {"ID;Zeitwert;Stresswert\nA;1;hoch\nB;1;2\n", "- 2", "left_unread", "hoch"},
	})
}

func TestLikeWarningsAreCounted(t *testing.T) {
	b := newBench(t, stresstest.Method3)
	for range mostWarnings + 5 {
		b.file.Warn("f.csv", "source_empty")
	}
	if _, text := b.said(); len(b.log.Warnings) != mostWarnings+1 || !strings.Contains(text, "5 further places") {
		t.Errorf("the warnings are:\n%s", text)
	}
}

func TestAFactorOfAThousandPointsToTheEinheit(t *testing.T) {
	cause := diag.New("source_twice")
	for sum, want := range map[float64]bool{7e3: true, 7e6: true, 0.007: true, 7.1e3: false, 70: false, 0: false} {
		if text := UnitSlip(cause, 7, sum, "Stammdaten!B4").Error(); strings.Contains(text, "Stammdaten!B4") != want {
			t.Errorf("7 against %v: %s", sum, text)
		}
	}
}

func FuzzLists(f *testing.F) {
	f.Add(shares + bonds + "Summe;;100\nStand 30.09.2025\n" + valued + valued)
	f.Add("Stichtag;ID;Zeitwert;Mandant;L/S\n30.09.2025;A;95;X;L\n31.12.2025;A;100;Y;S\n;A " +
		"Ergebnis;195\nID;Rating\nA;AA\n")
	f.Fuzz(func(t *testing.T, text string) {
		if strings.ContainsFunc(text, func(r rune) bool { return r == '"' || r < ' ' && r != '\n' }) ||
			len(text) > 2000 {
			t.Skip()
		}
		b := newBench(t, stresstest.Method3)
		for _, l := range []*List{b.holdings(text), b.export(text), b.file.List(b.grid(text), layout.HedgeSheet)} {
			if l == nil {
				continue
			}
			rows := map[int]bool{}
			for r := range l.Records() {
				if rows[r.row.Number] {
					t.Errorf("row %d counts twice", r.row.Number)
				}
				rows[r.row.Number] = true
			}
			l.Describe(nil)
			l.Date()
			l.PeriodFacts(0)
		}
		b.said()
	})
}

// The reference is the decimal text with an exponent, as the standard library reads it.
func TestShiftIsADecimalShift(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 20_000 {
		text := fmt.Sprintf("%de%d", random.Int64N(int64(math.Pow10(1+random.IntN(15))))-5, -random.IntN(9))
		x, _ := strconv.ParseFloat(text, 64)
		for _, exponent := range []int{-6, -4, -2, 2, 3, 6} {
			want, _ := strconv.ParseFloat(fmt.Sprintf("%se%d", plainNumber(x), exponent), 64)
			if got := shift(x, exponent); got != want {
				t.Fatalf("%v shifted by %d is %v, want %v", x, exponent, got, want)
			}
		}
		if n, _ := typed.ParseNumber(plainNumber(x)); n.Value[typed.Point] != x {
			t.Fatalf("%v is read as %v", x, n.Value[typed.Point])
		}
	}
}
