package book_test

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"anlagerisiko/internal/dev/testfiles"
	"anlagerisiko/stresstest"
	"anlagerisiko/stresstest/credit"
)

const (
	sources  = "Quellen"
	mapping  = "Zuordnung"
	accounts = "konten.csv"
	risk     = "risiko.csv"
)

// exported is the case by-hand as two systems export it.
func exported() draft {
	d := base().method2().with(sources, "Rolle|Datei|Blatt|Einheit\nBestand|konten.csv\nErgänzung|risiko.csv").
		with(accounts, `ID;Anlageklasse;Bilanzierung;Buchwert;Laufende Verzinsung
A;Aktien;;100;
I;Immobilien;;50;4 %
U;Festverzinsliche;Umlaufvermögen;150;4 %
N;Namensschuldverschreibungen;;700;4 %`).
		with(risk, "ID;Zeitwert;Duration;Rating\nN;730;;AA\nU;154;5;A\nI;60\nA;110")
	delete(d, positions)
	return d
}

// The figures come from a separate implementation of the method.
func TestExportedCompanies(t *testing.T) {
	for _, name := range []string{"accounts-and-risk", "accounts-and-s0602"} {
		t.Run(name, func(t *testing.T) {
			o := readFileBy(t, stresstest.Method2, testfiles.Case("exports/"+name+"/bilanz.xlsx")).warns(t)
			var want struct {
				Scenarios map[string]struct{ Surplus float64 }
			}
			decode(t, testfiles.Case("exports/"+name+"/expected.json"), &want)
			if got := stresstest.Run(&o.Book,
				o.config.Parameters).Base.Surplus; math.Abs(got-want.Scenarios["base"].Surplus) > 0.02 {
				t.Errorf("surplus %.2f, want %.2f", got, want.Scenarios["base"].Surplus)
			}
			t.Log(o.warned)
		})
	}
}

// Each draft says what the case by-hand says; so that is its expected value.
func TestWaysToExportTheSamePositions(t *testing.T) {
	e := exported()
	sap := `Muster Leben AG        Bestandsliste per 31.12.2009        Seite 1
---------------------------------------------
|   |ID|Anlageklasse|Bilanzierung|Buchwert|Laufende Verzinsung|
|---|--|------------|------------|--------|-------------------|
|   |A |Aktien      |            | 100,00 |                   |
|   |I |Immobilien  |            |  50,00 |4,00 %             |
|*  |  |            |            | 150,00 |                   |
---------------------------------------------
Muster Leben AG        Bestandsliste per 31.12.2009        Seite 2
|   |ID|Anlageklasse|Bilanzierung|Buchwert|Laufende Verzinsung|
|   |U |Festverzinsliche|UV      | 150,00 |4,00 %             |
|   |N |NSV         |            | 700,00 |4,00 %             |
|*  |  |            |            | 850,00 |                   |
|** |  |            |            |1.000,00|                   |`
	inThousands := e.with(risk, "ID;Zeitwert;Duration;Rating\nN;730000;;AA\nU;154000;5;A\nI;60000\nA;110000")
	allAlike(t, byHand(t), map[string]alike{
		"two files": {e, ""},
		"a star in the name": {e.rename(accounts, "konten_2009-12-31.csv").edit(sources, "konten.csv",
			"konten_*.csv"), ""},
		"blanks in the path": {e.rename(accounts, "Q4  2009/k.csv").edit(sources, "konten.csv", "Q4  2009/k.csv"),
			""},
		"a list printed by SAP": {e.with(accounts, sap), ""},
		"keys in other dress":   {e.edit(risk, "\nN;", "\nISIN/n;", "\nU;", "\nCAU/INST/00U;", "\nA;", "\n0 a;"), ""},
		"the key called ISIN":   {e.edit(risk, "ID;", "ISIN;").plus(risk, "Summe;1054"), ""},
		"the unit in Quellen":   {inThousands.edit(sources, "risiko.csv", "risiko.csv||TEUR"), ""},
		"the unit in a header":  {inThousands.edit(risk, "Zeitwert", "Zeitwert (TEUR)"), ""},
		"the unit in the title": {inThousands.edit(risk, "ID;",
			"Beträge in T€, Stand 31.12.2009, gedruckt am 14.01.2010\nID;"), ""},
		"an empty Kapitalanlagen": {e.with(positions, "ID|Anlageklasse|Buchwert"), ""},
		"Kapitalanlagen first": {e.with(positions, "ID|Anlageklasse|Buchwert\nA|Aktien|100").edit(accounts,
			"\nA;Aktien;;100;", ""), ""},
		"a sheet as a source": {e.with("Marktwerte", strings.ReplaceAll(e[risk], ";", "|")).edit(sources,
			"risiko.csv", "|marktwerte"), ""},
		"ratings alone": {e.with(risk, "ID;Zeitwert;Duration\nN;730\nU;154;5\nI;60\nA;110").with("r.csv",
			"ID;Rating\nU;A\nN;AA").
			plus(sources, "Ergänzung|r.csv"), ""},
		"book values as a supplement": {e.edit(accounts, "Buchwert", "Zeitwert", "100", "110", "50;", "60;", "150",
			"154", "700", "730").
			with(risk, "ID;Buchwert;Duration;Rating\nN;700;;AA\nU;150;5;A\nI;50\nA;100"), ""},
		"rows that share a key": {e.edit(risk, "U;154;5;A", "U;54;5;A\nU;100;;A2"), ""},
		"Bloomberg's words": {e.edit(risk, "Duration", "DUR_ADJ_MID", "A;110",
			"A;110;#N/A Field Not Applicable;#N/A N/A"), ""},
		"Bloomberg's keys": {e.edit(risk, "\nU;", "\n/isin/U;"), ""},
		"a sold security":  {e.plus(risk, "X;1;2;B"), ""},
		"a later source agrees": {e.with("r.csv", "ID;Zeitwert (TEUR);Rating\nU;154000;A2").plus(sources,
			"Ergänzung|r.csv"), ""},
		"a later source differs": {e.with("r.csv", "ID;Duration;Rating\nU;6;B\nN;;AA").plus(sources, "Ergänzung|r.csv"),
			"sources_differ"},
		"own names": {e.edit(accounts, "ID;", "Kto;", "Buchwert", "BW 31.12.2009", "Aktien", "01", "Umlaufvermögen",
			"S", "Immobilien", "Summe").
			edit(balance, "Eigenkapital", "EK").edit(risk, "Rating", "Rating;Marktwert").with(mapping, `Bereich|`+
			`Eigener Name|Bedeutung
Spalte|Kto|ID
Spalte|BW|Buchwert
Spalte|Marktwert|ignorieren
Spalte|Risikofaktor|ignorieren
Spalte|Noch offen
Anlageklasse|1|Aktien
Anlageklasse|Summe|Immobilien
Bilanzierung|S|UV
Bilanzposten|EK|Eigenkapital`), ""},
		"the config wins": {e.edit(accounts, "Aktien", "K1").with(mapping,
			"Bereich|Eigener Name|Bedeutung\nAnlageklasse|K1|Kasse").
			with("b.toml", "[classes]\nK1 = \"Aktien\""), ""},
	})
}

// Release 1.0.0 accepts each draft, and gives the case by-hand.
func TestNewNamesRefuseNothing(t *testing.T) {
	b := base().method2()
	allAlike(t, byHand(t), map[string]alike{
		"a user's own Quellen":   {b.with(sources, "Zahl|Herkunft\nBuchwerte|SAP"), "sheets_unused"},
		"with our headers":       {b.with(sources, "Rolle|Datei\nBuchhaltung|sap.xlsx"), "sheets_unused"},
		"a user's own Zuordnung": {b.with(mapping, "Konto|Posten\n4711|Aktien"), "sheets_unused"},
		"words under Nominal": {b.edit(positions, "Rating\n", "Rating|Nominal\n", "|AA", "|AA|viel").plus(positions,
			"Summe|||1000|||||7"), "left_unread"},
		"a new column twice": {b.edit(positions, "Rating\n", "Rating|Kupon|Kupon\n", "|AA", "|AA|1|2"),
			"left_unread columns_unused"},
		"Macaulay beside it": {b.edit(positions, "Rating\n", "Rating|Macaulay Duration\n", "5|A", "5|A|5.2"),
			"columns_unused"},
	})
	first := exported().with(positions, base()[positions])
	delete(first, "method2.toml")
	sameBook(t, byHand(t), first.read(t).sound(t, "sheets_unused").Book)
}

func TestFaultsOfSources(t *testing.T) {
	e := exported()
	allRefused(t, map[string]fault{
		"a missing file": {e.edit(sources, "risiko", "risk"), "Quellen!B3 … risk.csv"},
		"two files match": {e.with("konten_alt.csv", "x").edit(sources, "konten", "konten*"),
			"Quellen!B2 … konten_alt.csv"},
		"a mistyped role": {e.edit(sources, "Ergänzung", "Ergänzng"), `Quellen!A3 … did you mean "Ergänzung"`},
		"a mistyped sheet": {e.with("Eigene", "ID|Duration").plus(sources, "Ergänzung||Eigne"),
			`Quellen!C4 … did you mean "Eigene"`},
		"a file twice":       {e.plus(sources, "Bestand|konten.csv"), "konten.csv … twice"},
		"no key":             {e.edit(risk, "ID;", "Papier;"), `risiko.csv … no column "ID" or "ISIN"`},
		"no header":          {e.with(risk, "a;b\n1;2"), "risiko.csv … Zuordnung"},
		"no book value":      {e.edit(accounts, "Buchwert", "Wert"), `konten.csv … no column "Buchwert"`},
		"rows that disagree": {e.edit(risk, "U;154;5;A", "U;54;5;A\nU;100;6;A"), `risiko.csv:4 … "6" … risiko.csv:3`},
		"a needed row": {e.edit(risk, "\nA;110", ""),
			"konten.csv:2 … Zeitwert is missing, since risiko.csv has no row"},
		"a needed cell":   {e.edit(risk, "154;5", "154;"), "risiko.csv:3 … Duration is empty"},
		"Macaulay alone":  {e.edit(risk, "Duration", "Macaulay-Duration"), `needs the column "Duration"`},
		"a failed lookup": {e.edit(risk, "154;5", "154;#NV"), "risiko.csv:3 … error value"},
		"a wrong total":   {e.plus(risk, "Summe;2000"), "risiko.csv:6 … 2,000"},
		"two units": {e.edit(risk, "Zeitwert", "Zeitwert (TEUR)").edit(sources, "risiko.csv",
			"risiko.csv||EUR"), "risiko.csv:1 … TEUR"},
		"an empty export": {e.with(accounts, "ID;Anlageklasse;Buchwert"), "konten.csv … no positions"},
		"an open suggestion": {e.edit(accounts, "Buchwert", "BW").with(mapping,
			"Bereich|Eigener Name|Bedeutung|Vorschlag\nSpalte|BW||Buchwert"),
			`Zuordnung suggests "BW"`},
		"an unknown meaning": {e.with(mapping,
			"Bereich|Eigener Name|Bedeutung\nSpalte|BW|Buchwrt\nBilanzierung|X|Lager\nSpalt|a|b"),
			`C2 … "Buchwert" … C3 … Umlaufvermögen … A4 … "Spalte"`},
		"a name twice": {e.with(mapping, "Bereich|Eigener Name|Bedeutung\nSpalte|BW|Buchwert\nSpalte|bw|Zeitwert"),
			"Zuordnung!B3"},
		"too many in all": {e.with(accounts, e[accounts]+strings.Repeat("\nx", 250_000)).with(risk,
			e[risk]+strings.Repeat("\nx", 250_000)), "together … 500,000"},
	})
}

// The expected amounts are worked out by hand: 154 · 50 / 150 and 154 · 100 / 150; 150 · 44 / 154 and 150 · 110 / 154.
func TestAmountsAreDividedAmongLots(t *testing.T) {
	lots := exported().edit(accounts, "ID;", "ISIN;ID;", "\nA;", "\n;A;", "\nI;", "\n;I;", "\nN;", "\n;N;",
		"U;Festverzinsliche;Umlaufvermögen;150;4 %", "X1;U1;Anleihen;UV;50;4 %\nX1;U2;Anleihen;AV;100;4 %").edit(risk,
		"\nU;", "\nX1;")
	near := func(got, want float64) {
		t.Helper()
		if math.Abs(got-want*1e6) > 1e-6 {
			t.Errorf("got %v, want %v million", got, want)
		}
	}
	p := lots.read(t).sound(t).Positions
	near(p[2].MarketValue.Value, 154.0/3)
	near(p[3].MarketValue.Value, 2*154.0/3)
	origin := stresstest.Origin{File: risk, Row: 3}
	want := []stresstest.Supply{{Column: "Zeitwert", Origin: origin,
		Allotted: &stresstest.Allotment{Rows: []int{3}, Share: 100.0 / 150}},
		{Column: "Duration", Origin: origin}, {Column: "Rating", Origin: origin}}
	if diff := cmp.Diff(want, p[3].Supplied); diff != "" {
		t.Error(diff)
	}

	p = lots.edit(accounts, "Buchwert", "Zeitwert", "UV;50", "UV;44", "AV;100", "AV;110").
		with(risk, "ID;Buchwert;Duration\nN;700\nX1;150;5\nI;50\nA;100").read(t).warns(t).Positions
	near(p[2].BookValue, 150*44.0/154)
	near(p[3].BookValue, 150*110.0/154)

	// A row for each lot gives each its own amount. A lot without a row shares only what describes the security.
	byLot := lots.with(risk, "ID;ISIN;Zeitwert;Duration;Rating\nN;;730;;AA\nU1;X1;40;5;A\nI;;60\nA;;110")
	p = byLot.plus(risk, "U2;X1;114;5;A").read(t).sound(t).Positions
	near(p[2].MarketValue.Value, 40)
	near(p[3].MarketValue.Value, 114)
	if p = byLot.read(t).warns(t, "no row for the position U2").Positions; p[3].MarketValue.Given ||
		p[3].Duration.Value != 5 {
		t.Errorf("got %+v", p[3])
	}
}

// The amounts are the positions' book or market values in the draft.
func TestWhatASourceMissesIsDoubted(t *testing.T) {
	e := exported()
	o := e.edit(risk, "N;730;;AA\n", "Z;1\n").read(t).warns(t, "risiko.csv: The source has no row for the position N")
	if got := o.Sources[1]; o.doubt("source_unreached") != 700e6 || got.UnreachedValue != 700e6 ||
		!slices.Equal(got.Unmatched, []string{"Z"}) ||
		got.Rows != 4 || got.Columns["Rating"] != "D" {
		t.Errorf("got %+v", got)
	}
	exceptions := e.with("Eigene", "ID|Halteabsicht|Duration\nU||5\nQ|nein").plus(sources, "Ergänzung||Eigene")
	exceptions.read(t).sound(t, "rows_unmatched")
	if got := e.edit(risk, "U;154;5;A", "U;154;5;A\nU;154;5;A").read(t).doubt("rows_twice"); got != 154e6 {
		t.Errorf("a row that stands twice touches %v", got)
	}
	// One number, two securities.
	e.edit(accounts, "Verzinsung", "Verzinsung;ISIN", "700;4 %", "700;4 %;XX01").edit(risk, "Rating", "Rating;ISIN",
		"AA", "AA;XX02").
		read(t).warns(t, "no row for the position N")
	for name, d := range map[string]draft{
		"in the title":   e.edit(accounts, "ID;", "Bestand zum 30.09.2009\nID;"),
		"in the name":    e.rename(risk, "risiko_20090930.csv").edit(sources, "risiko", "risiko*"),
		"in a column":    e.edit(risk, "Rating", "Rating;Stichtag", "AA", "AA;2009-09-30"),
		"in a date cell": base().method2().with(positions, "Stand|@40086\n"+base()[positions]),
	} {
		if got := d.read(t).warns(t, "Sep").doubt("source_other_date"); got != 1000e6 {
			t.Errorf("%s: the doubt touches %v", name, got)
		}
	}
}

// The expected values are the cells as their systems mean them.
func TestHabitsOfSystems(t *testing.T) {
	const isin = "XX0000000017"
	e := exported().edit(accounts, "\nU;", "\n"+isin+";")
	for _, key := range []string{isin + " Corp", isin + "@BGN Govt", "CAU/ISIN/" + isin + "+USD"} {
		e.edit(risk, "\nU;", "\n"+key+";").read(t).sound(t)
	}
	e = exported().edit(risk, "Rating", "Rating;Maturity")
	for dates, want := range map[[2]string]string{
		{"12/31/2030", "03/04/2015"}: "2015-03-04", {"31/12/2030", "03/04/2015"}: "2015-04-03",
		{"00.00.0000", "03.04.2015"}: "2015-04-03",
	} {
		got := e.edit(risk, "AA", "AA;"+dates[0], "5;A", "5;A;"+dates[1]).read(t).warns(t).Positions[2].Maturity
		if got.Format(time.DateOnly) != want {
			t.Errorf("%v gives %v", dates, got)
		}
	}
	e.edit(risk, "5;A", "5;A;03/04/2015").read(t).refused(t, "day first or month first")
	both := exported().with(risk,
		"ID;Währung;Marktwert;Marktwert (Mio. "+
			"EUR);Duration\nN;EUR;730;730\nU;USD;200;154;5\nI;EUR;60;60\nA;EUR;110;110")
	if got := both.read(t).sound(t, "columns_unused").Positions[2].MarketValue.Value; got != 154e6 {
		t.Errorf("the market value is %v", got)
	}
	exported().edit(risk, "Rating", "Rating;Stichtag", "AA", "AA;31.12.2009").plus(risk,
		"A;90;;;30.09.2009").read(t).warns(t, "states the date")
}

// Each agency counts once, so the expected ratings are the cells.
func TestRatingsOfSeveralSources(t *testing.T) {
	d := exported().edit(risk, "Rating", "Rating S&P").plus(sources, "Ergänzung|r.csv")
	for later, want := range map[string][]credit.Rating{
		"Moody's;Standard & Poor's\nU;Baa1;A": {credit.A, credit.BBB},
		"Rating\nU;A":                         {credit.A},
	} {
		if got := d.with("r.csv", "ID;"+later).read(t).sound(t).Positions[2].Standing.Agencies; !slices.Equal(got,
			want) {
			t.Errorf("%q gives %v", later, got)
		}
	}
}

// Each draft holds one bond with a market value of 1,012 less 12 of accrued interest.
func TestTheTwoTablesOfTheListOfAssets(t *testing.T) {
	const held, assets = "C0040|C0170|C0180|Buchwert|Bilanzierung\nISIN/X1|1012|12|1000|UV",
		"Asset ID|CIC|Duration\nC0040|C0290|C0360\nISIN/X1|DE21|5"
	b := base().method2()
	delete(b, positions)
	csv := strings.ReplaceAll(held+"\n\nInformation on assets\n"+assets, "|", ";")
	for name, d := range map[string]draft{
		"in small letters": b.with(positions, strings.ReplaceAll(held, "C0", "c0")).with("Assets",
			strings.ReplaceAll(assets, "C0", "c0")),
		"two sheets": b.with("S.06.02.01.01", held).with("S.06.02.01.02", assets).with("S.08.01.01.02",
			"C0040|C0290\nS|AA"),
		"beside our sheet":  b.with(positions, held).with("Assets", assets),
		"one below another": b.with("S.06.02", held+"\nInformation on assets\n"+assets),
		"in a CSV file":     b.with("s.csv", csv).with(sources, "Rolle|Datei\nBestand|s.csv"),
		"in a workbook": b.with("s.xlsx", string(draft{"A": assets, "B": held,
			"Info": "Stand"}.xlsx(t))).with(sources, "Rolle|Datei\nBestand|s.xlsx"),
		"one of them named": b.with("s.xlsx", string(draft{"A": assets, "B": held}.xlsx(t))).with(sources,
			"Rolle|Datei|Blatt\nBestand|s.xlsx|B"),
		"beside a net value": b.with(positions, "ID|Buchwert|Zeitwert\nX1|1000|1000").with("s.csv", csv).with(sources,
			"Rolle|Datei\nErgänzung|s.csv"),
	} {
		o := d.read(t).warns(t)
		if p := o.Positions[0]; len(o.Positions) != 1 || p.MarketValue.Value != 1000e6 || p.Class != stresstest.Bonds ||
			p.Duration.Value != 5 ||
			slices.Contains(o.codes, "sources_differ") {
			t.Errorf("%s: got %+v\n%s", name, o.Positions, o.warned)
		}
	}
	b.with(positions, "C0040|C0170|Buchwert|Anlageklasse\nX1|1012|1000|Aktien").read(t).sound(t, "no_accrued_interest")
}

// FuzzSources puts any text into each source and into the sheets that describe them.
func FuzzSources(f *testing.F) {
	e := exported().with(mapping, "Bereich|Eigener Name|Bedeutung\nSpalte|BW|Buchwert\nAnlageklasse|01|Aktien")
	names := []string{accounts, risk, sources, mapping}
	for i, name := range names {
		f.Add(uint8(i), e[name])
	}
	f.Add(uint8(1), "Stand 31.12.2009 in TEUR\nC0040;C0170;C0180\nISIN/U;\"1\" a;2\nU;1\n*;;3\nC0040;C0290\nU;DE21")
	f.Fuzz(func(t *testing.T, which uint8, text string) {
		name := names[int(which)%len(names)]
		if name == sources && strings.ContainsAny(text, `/\`) {
			t.Skip("a path could lead out of the test's folder")
		}
		if o := e.with(name, text).read(t); o.errors == "" {
			if surplus := stresstest.Run(&o.Book, o.config.Parameters).Base.Surplus; math.IsNaN(surplus) ||
				math.IsInf(surplus, 0) {
				t.Errorf("the surplus is %v", surplus)
			}
		}
	})
}

// BenchmarkJoining reads the same positions from one sheet, and from two CSV files in different orders.
func BenchmarkJoining(b *testing.B) {
	for _, n := range []int{5_000, 50_000} {
		const left, right = "ID|Bezeichnung|Anlageklasse|Bilanzierung|Buchwert|Laufender Ertrag",
			"|Zeitwert|Duration|Emittententyp|Emittent|Land|Rating"
		whole, kept, measured := []string{left + right}, []string{left}, []string{"ID" + right}
		for i := range n {
			l := fmt.Sprintf("P%d|Anleihe %[1]d|Festverzinsliche|Umlaufvermögen|%v|0.0001", i, 1000/float64(n))
			r := fmt.Sprintf("|%v|5.%d|Unternehmen|Emittent %d|DE|A", 1010/float64(n), i%10, i%500)
			whole, kept, measured = append(whole, l+r), append(kept, l), append(measured, fmt.Sprint("P", i, r))
		}
		slices.Reverse(measured[1:])
		for _, c := range []struct {
			name string
			draft
		}{
			{"sheet", base().with(positions, strings.Join(whole, "\n"))},
			{"files", exported().with(accounts, strings.Join(kept, "\n")).with(risk, strings.Join(measured, "\n"))},
		} {
			b.Run(fmt.Sprint(c.name, "-", n), func(b *testing.B) {
				path := c.save(b)
				b.ReportAllocs()
				for b.Loop() {
					readFileBy(b, stresstest.Method3, path).warns(b)
				}
			})
		}
	}
}
