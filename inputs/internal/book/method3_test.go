package book_test

import (
	"math"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/workbook/layout"
	"anlagerisiko/stresstest"
)

// oneBond is a company of 31 December 2009 with a single bond of 1,000, which has the further columns.
func oneBond(columns, values string) draft {
	return base().method3().with(positions, "ID|Anlageklasse|Bilanzierung|Buchwert|Zeitwert|Laufender Ertrag|"+
		"Emittententyp|"+columns+"\nB|Festverzinsliche|Umlaufvermögen|1000|1000|30|Unternehmen|"+values)
}

// At par with one coupon a year, the modified duration of n years is (1 - 1.04^-n) / 0.04.
func TestAFloaterTakesItsSpreadDurationFromItsTerms(t *testing.T) {
	const columns = "Zinsart|Duration|Spreadduration|Fälligkeit|Kupon|Kurs"
	for values, want := range map[string]float64{
		"variabel|0.25||31.12.2014|%0.04|100":  (1 - math.Pow(1.04, -5)) / 0.04,
		"variabel|0.25|0|31.12.2014|%0.04|100": (1 - math.Pow(1.04, -5)) / 0.04,
		"variabel|0.25|3|31.12.2014|%0.04|100": 3,
		"variabel|0.25||30.06.2017":            7.5,
		"variabel|0||30.06.2017|%0.04":         7.5,
	} {
		got := oneBond(columns, values).read(t).sound(t).Positions[0].SpreadDuration
		if math.Abs(got.Value-want) > 1e-6 {
			t.Errorf("%s: got %v, want %v", values, got, want)
		}
	}
	for _, values := range []string{"variabel|0.25", "variabel|0.25|0|31.12.9999|%0.04|100"} {
		o := oneBond(columns, values).read(t)
		if o.doubt("floater_without_term") != 1e9 || o.Positions[0].SpreadDuration.Given {
			t.Errorf("%s: %s", values, o.warned)
		}
	}
}

func TestFactorsMultiplyTheNominal(t *testing.T) {
	p := oneBond("Duration|Nominal|Poolfaktor|Indexfaktor", "5|1600|0.5|1.25").read(t).sound(t).Positions[0]
	if want := stresstest.Some(1600e6 * 0.5 * 1.25); p.Nominal != want || p.Redemption != want {
		t.Errorf("got %v and %v", p.Nominal, p.Redemption)
	}
}

// The notches count down the agencies' scales from AAA as 1: A+ is 5, A2 is 6, BBB- is 10.
func TestTheSecondBestNotchCounts(t *testing.T) {
	for values, want := range map[string]int{"A+|A2|BBB-": 6, "BBB-|A2|A+": 6, "BBB-||A+": 10, "|A2": 6, "NR": 0} {
		o := oneBond("Duration|Rating S&P|Rating Moody's|Rating Fitch", "5|"+values).read(t)
		if got := o.Positions[0].Standing.Notch; got != want {
			t.Errorf("%s: got %d, want %d", values, got, want)
		}
	}
}

func TestANationalRatingIsADoubt(t *testing.T) {
	if o := oneBond("Duration|Rating", "5|AAA(mex)").read(t); o.doubt("rating_national") != 1e9 {
		t.Error(o.warned)
	}
}

func TestAStressValueMustGiveADuration(t *testing.T) {
	const columns = "Duration|Stresswert"
	if got := oneBond(columns, "5|880").read(t).sound(t).Positions[0].StressValue; got != stresstest.Some(880e6) {
		t.Errorf("got %v", got)
	}
	if oneBond(columns, "5|-120").read(t).sound(t, "stress_value_unusable").Positions[0].StressValue.Given {
		t.Error("a change in value was taken for a value")
	}
	oneBond(columns, "5|1120").read(t).sound(t, "stress_value_above")
}

func TestDepositsAndPapersWithAStressValueNeedNoDuration(t *testing.T) {
	d := base().method3().with(positions, `ID|Anlageklasse|Buchwert|Zeitwert|Laufender Ertrag|Stresswert
E|Einlagen|100|100|3
K|Namensschuldverschreibungen|600|580|20|500
N|Namensschuldverschreibungen|300|290|10`)
	if o := d.read(t); o.doubt("duration_missing") != 300e6 {
		t.Error(o.warned)
	}
}

func TestAForwardPurchaseHasNoAccounting(t *testing.T) {
	d := base().edit(positions, "|Rating", "|Rating|Nominal").plus(positions, "V|Vorkäufe|schwebend|0|-2||9|AA|50")
	d.method2().read(t).refused(t, "schwebend")
	if o := d.method3().read(t); o.errors != "" || o.Positions[4].Accounting != "" {
		t.Error(o.errors)
	}
}

func TestWhatTheCompanySaysOfItself(t *testing.T) {
	d := base().method3()
	o := d.plus("Stammdaten", "Zinszusatzreserve|80\nAufsicht|SII\nSCR-Quote|312\nAbschnitt|'5.3.").read(t).sound(t)
	c, section := o.Company, o.facts.Entries.Get(layout.SectionNumber)
	if c.InterestReserve != 80e6 || c.Supervision != stresstest.SolvencyII || c.SCRRatio.Value != 3.12 {
		t.Errorf("got %+v", c)
	}
	if section.Text != "5.3" || section.Place != "Stammdaten!B11" {
		t.Errorf("got %+v", section)
	}
	o = d.plus("Stammdaten", "Zinszusatzreserve|911\nAufsicht|reguliert\nAbschnitt|@45721").read(t)
	o.sound(t, "supervision_other_kind", "section_number_unusable", "interest_reserve_above_reserve")
	if o.Company.InterestReserve != 0 || o.Company.Supervision != "" {
		t.Errorf("got %+v", o.Company)
	}
}

func TestAPledgedMeasure(t *testing.T) {
	d := base().method3().with("Maßnahmen", "Art|Status|Betrag\nEinschuss des Arbeitgebers|zugesagt|5")
	if m := d.read(t).sound(t).Measures[0]; !m.Pledged || m.Done {
		t.Errorf("got %+v", m)
	}
}

func TestAFindingOfAnotherDayShows(t *testing.T) {
	d := base().method3().with("Feststellungen", "Thema|Text|Stand\nFonds|Eins.|30.09.2009\n|Zwei.|@40178\n"+
		"Parameter|Drei.|@40178\nVorjahr|Vier.\nEinschätzung|Fünf.|bald")
	want := map[stresstest.Theme]time.Time{
		stresstest.FundTheme:      time.Date(2009, 9, 30, 0, 0, 0, 0, time.UTC),
		stresstest.ParameterTheme: time.Date(2009, 12, 31, 0, 0, 0, 0, time.UTC),
	}
	if diff := cmp.Diff(want, d.read(t).warns(t, "Feststellungen!C6", "bald").FindingDates); diff != "" {
		t.Error(diff)
	}
}

// The cells are read off the drafts.
func TestFactsLeadBackToTheCells(t *testing.T) {
	o := base().method3().with(ruleSheet, "Wenn|Ist|Duration\nID|N|9").read(t).sound(t)
	got := []diag.Place{
		o.facts.CellOf(&o.Positions[2].Security, layout.Duration),
		o.facts.CellOf(&o.Positions[3].Security, layout.Duration),
		o.facts.CellIn(o.facts.MarketRows[stresstest.EquityFactor], layout.CurrentLevel),
		o.facts.Entries.Get(layout.SolvencyMargin).Place, o.facts.Balance.Investments,
	}
	for i, want := range []string{"Kapitalanlagen!G4", "Regeln!C2", "Markt!C2", "Stammdaten!B6", "Bilanz!B2"} {
		if string(got[i]) != want {
			t.Errorf("got %s, want %s", got[i], want)
		}
	}
}
