package book_test

import (
	"math"
	"slices"
	"strings"
	"testing"

	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/stresstest"
)

// only is a company by method 2 with these positions, whose book values must add up to 1,000. Its Stichtag is 31
// December 2009.
func only(rows string) draft { return base().method2().with(positions, rows) }

func near(tb testing.TB, what string, got, want float64) {
	tb.Helper()
	if !(math.Abs(got-want) <= 1e-9*max(1, math.Abs(want))) {
		tb.Errorf("%s: got %v, want %v", what, got, want)
	}
}

// doubts wants these amounts, in millions; 0 stands for no such doubt.
func (o outcome) doubts(tb testing.TB, want map[diag.Code]float64) outcome {
	tb.Helper()
	o.warns(tb)
	for code, millions := range want {
		near(tb, string(code), o.doubt(code)/1e6, millions)
	}
	return o
}

func (o outcome) lacks(tb testing.TB, codes ...diag.Code) outcome {
	tb.Helper()
	for _, code := range codes {
		if slices.Contains(o.codes, code) {
			tb.Errorf("%s is among the warnings:\n%s", code, o.warned)
		}
	}
	return o
}

func derivedColumns(s *stresstest.Security) string {
	var columns []string
	for _, supply := range s.Supplied {
		if supply.Derived {
			columns = append(columns, string(supply.Column))
		}
	}
	return strings.Join(columns, ", ")
}

// The expected values are the rows.
func TestDerivativesAndForwardPurchases(t *testing.T) {
	d := only(`ID|Anlageklasse|CIC|Buchwert|Zeitwert|Duration|Risiko|Exposure|Option|Rollierend|Fälligkeit|`+
		`Nominal|Delta|Laufender Ertrag
K|Kasse||901|901|||||||||0
Put|Derivate||-1|-2||Aktien|30|ja|ja|19.03.2010
Swap||XLD1|0|1|-9||40
CDS||XLF1|0|0|||-25
Future|Futures||0|3||Aktien
Bund|Derivate||0|0|viel|Zins|-70
V|Vorkäufe||0|-4|12||||||60
W|Wandelanleihen||60|66|3|||||||1.00003|1
X|Wandelanleihen||40|44|3||||||||1`).plus(company, "Durchschnittsduration|6")
	o := d.read(t).doubts(t, map[diag.Code]float64{
		"derivative_not_stressed": 25, "derivative_without_exposure": 3, "derivative_without_duration": 70,
		"delta_missing": 44,
	}).warns(t, "viel").lacks(t, "delta_outside", "no_income")
	p := o.Positions
	if put := p[1]; put.Follows != stresstest.EquityDerivative || put.Exposure != 30e6 || !put.Option || !put.Rolling ||
		put.Maturity.Month() != 3 {
		t.Errorf("got %+v", put)
	}
	if swap := p[2]; swap.Class != stresstest.Derivatives || swap.Follows != stresstest.RateDerivative ||
		swap.Duration != stresstest.Some(-9) {
		t.Errorf("got %+v", swap)
	}
	if p[5].Duration.Given || p[6].Nominal != stresstest.Some(60e6) || p[6].MarketValue.Value != -4e6 ||
		p[7].Delta != stresstest.Some(1) {
		t.Errorf("got %+v", p[5:8])
	}
	allRefused(t, map[string]fault{
		"no commitment": {d.edit(positions, "|60\n", "|\n"), "Kapitalanlagen!L8 … agreed to buy"},
		"a sale":        {d.edit(positions, "|60\n", "|-60\n"), "Kapitalanlagen!L8 … not above 0"},
		"a short bond":  {d.edit(positions, "|66|", "|-66|"), "Kapitalanlagen!E9 … negative"},
		"selling the forward": {d.with(measures, "Art|Betrag|Position|Ziel\nUmschichtung|1|W|V"),
			"Maßnahmen!D2 … forward purchase"},
	})
}

// At par on a coupon date, the duration is the annuity (1 − (1 + y)^−n) / (y f).
func TestABondsTermsFillWhatIsMissing(t *testing.T) {
	o := only(`ID|Anlageklasse|Bilanzierung|Buchwert|Zeitwert|Laufender Ertrag|Duration|Währung|Nominal|Kurs|` +
		`Kupon|Fälligkeit|Kuponfrequenz|Zinsart
par|Festverzinsliche|UV|100|||||110|100|%0.05|31.12.2019
given|Festverzinsliche|UV|100|90|7|2||100||%0.05|31.12.2019
dollar|Festverzinsliche|UV|100|80||4|USD|500|%0.8|%0.03
floater|Schuldscheindarlehen||100|100||||100||%0.04|31.12.2014|4|variabel
ever|Namensschuldverschreibungen||100|100||||100||%0.04|unbefristet
pieces|Namensschuldverschreibungen||500|500||||500000||%0.04|31.12.2014`).read(t)
	o.doubts(t, map[diag.Code]float64{"held_without_maturity": 100, "duration_missing": 600}).warns(t,
		"The Nominal of pieces")
	for i, want := range []struct {
		market, income, duration, spread float64
		derived                          string
	}{
		{110, 5.5, (1 - math.Pow(1.05, -10)) / 0.05, 0, "Zeitwert, Laufender Ertrag, Duration"},
		{90, 7, 2, 0, ""},
		{80, 3, 4, 0, "Laufender Ertrag"}, // 80 / 0.8 · 3 %
		{100, 4, 0.25, (1 - math.Pow(1.01, -20)) / 0.04, "Laufender Ertrag, Spreadduration, Duration"},
		{100, 4, 0, 0, "Laufender Ertrag"},
		{500, 0, 0, 0, ""},
	} {
		p := &o.Positions[i]
		near(t, p.ID+" market value", p.MarketValue.Value/1e6, want.market)
		near(t, p.ID+" income", p.AnnualIncome()/1e6, want.income)
		near(t, p.ID+" duration", p.Duration.Value, want.duration)
		near(t, p.ID+" spread duration", p.SpreadDuration.Value, want.spread)
		if got := derivedColumns(&p.Security); got != want.derived {
			t.Errorf("%s: derived are %q, want %q", p.ID, got, want.derived)
		}
	}
}

// Each amount is the sum of the rows concerned: their book values where these count, and else their market values.
func TestDoubtsAboutPositions(t *testing.T) {
	d := only(`ID|Anlageklasse|Bilanzierung|Buchwert|Zeitwert|Laufende Verzinsung|Duration|Fälligkeit|` +
		`Bonitätsstufe|Rating|Emittententyp|Land|Halteabsicht
A|Festverzinsliche|UV|100|110|%0.04|5||2||Unternehmen
B|Festverzinsliche|UV|200|220|%0.04|0.5|31.12.2010|0|AA
C|Festverzinsliche|AV|300|330|%0.04|7||0||Staat|DE
D|Schuldscheindarlehen||400|440|%0.04|9||1`)
	d.read(t).sound(t)
	for name, c := range map[string]struct {
		draft
		want map[diag.Code]float64
	}{
		"a duration of 0": {d.edit(positions, "|5|", "|0|", "|0.5|", "|0|"),
			map[diag.Code]float64{"duration_zero": 110}},
		"hundredths": {d.edit(positions, "|5|", "|0.05|", "|7|", "|0.07|", "|9|", "|-4|"),
			map[diag.Code]float64{"durations_short": 810}},
		"one negative duration": {d.edit(positions, "|5|", "|-1|"), map[diag.Code]float64{"durations_short": 0}},
		"step 0":                {d.edit(positions, "|9||1", "|9||0"), map[diag.Code]float64{"step_zero": 400}},
		"no duration":           {d.edit(positions, "|7|", "||"), map[diag.Code]float64{"duration_missing": 300}},
		"an average duration": {d.edit(positions, "|7|", "||").plus(company, "Durchschnittsduration|6"),
			map[diag.Code]float64{"duration_missing": 0}},
		"no market value": {d.edit(positions, "|440|", "||"), map[diag.Code]float64{"market_value_missing": 400}},
		"no kind of issuer": {d.edit(positions, "Unternehmen", "", "Staat", ""),
			map[diag.Code]float64{"no_issuer_kinds": 1030}},
		"one without income": {d.edit(positions, "110|%0.04", "110|0"),
			map[diag.Code]float64{"income_zero": 100, "income_low": 0}},
		// 3 % of 300 is 0.9 % of all, and a third of the Rechnungszins is 1 %.
		"low income": {d.edit(positions, "110|%0.04", "110|0", "220|%0.04", "220|0", "330|%0.04", "330|%0.03",
			"440|%0.04", "440|0"),
			map[diag.Code]float64{"income_zero": 0, "income_low": 1000}},
	} {
		t.Run(name, func(t *testing.T) { c.read(t).doubts(t, c.want) })
	}
	d.edit(positions, "Unternehmen", "Unternehmen||ja").read(t).sound(t, "hold_without_effect")
}

func TestAStatesDebtInAForeignCurrency(t *testing.T) {
	d := only(`ID|Anlageklasse|Buchwert|Zeitwert|Laufender Ertrag|Duration|Emittententyp|Land|Währung
1|Schuldscheindarlehen|250|250|9|5|Staat|PL|EUR
2|Schuldscheindarlehen|250|250|9|5|Staat|PL|PLN
3|Schuldscheindarlehen|250|250|9|5|Staat|PL
4|Schuldscheindarlehen|250|250|9|5|Staat|EU|USD`)
	for i, p := range d.read(t).sound(t, "foreign_debt").Positions {
		if p.ForeignDebt != (i == 0) {
			t.Errorf("%s: foreign is %v", p.ID, p.ForeignDebt)
		}
	}
}

// By the method, the debt of the EU and of Solvency II's country XA is that of a supranational.
func TestAStateInEUOrXAIsSupranational(t *testing.T) {
	d := only(`ID|Anlageklasse|Buchwert|Zeitwert|Laufender Ertrag|Duration|Emittententyp|Land
1|Schuldscheindarlehen|250|250|9|5|Staat|EU
2|Schuldscheindarlehen|250|250|9|5|Staat|XA
3|Schuldscheindarlehen|500|500|18|5|Staat|DE`)
	for i, p := range d.read(t).sound(t).Positions {
		if (p.IssuerKind == stresstest.Supranational) != (i < 2) {
			t.Errorf("%s is of the kind %s", p.ID, p.IssuerKind)
		}
	}
}

// Release 1.0.0 accepts each of these workbooks.
func TestWhatMethod1AcceptsIsNotRefused(t *testing.T) {
	held := base().edit(positions, "Rating\n", "Rating|CIC|Halteabsicht\n")
	for name, c := range map[string]struct {
		draft
		words string
	}{
		"nonsense in new columns": {base().edit(positions, "Rating\n", "Rating|Kurs|Fälligkeit|Zinsart|Delta\n", "5|A",
			"5|A|hoch|bald|krumm|!#NV"), "hoch"},
		"a held convertible without a duration": {held.edit(positions, "N|Namensschuldverschreibungen||",
			"N||Anlagevermögen|", "|AA", "|AA|DE22"),
			"cannot be held to maturity"},
		"a swap's odd duration": {held.plus(positions, "S|||0|0||-140||XLD1"), "-140"},
		"a target fund that is held directly too": {held.edit(positions, "U|Festverzinsliche", "U|Mischfonds",
			"N|Namensschuldverschreibungen||",
			"N|Rentenfonds|Anlagevermögen|", "|AA", "|AA||ja").with(holdings,
			"Fonds|ID|Anlageklasse|Anteil\nU|N|Rentenfonds|1\nN||Festverzinsliche|1"),
			"stressed like equities"},
		"a hedge on more shares than an incomplete file has": {withFile("f.csv",
			"12_CIC;24_Value;26_Weight\nDE31;50;0,5\n").
			with(hedges, "Position|Art|Volumen|Sicherungsniveau\nAktien|Put|250|%0.9"), "counts for nothing"},
		"an incomplete held fund without a market value": {held.edit(positions,
			"N|Namensschuldverschreibungen||700|730", "N|Rentenfonds|AV|700|",
			"absicht", "absicht|Durchschaudatei", "|AA", "|AA||ja|f.csv").with("f.csv",
			"12_CIC;24_Value;26_Weight\nDE21;50;0,5\n"), "no market value"},
		"L for long": {withFile("f.csv", "12_CIC;17b_Side;24_Value\nDE31;L;50\n"), "17b"},
	} {
		t.Run(name, func(t *testing.T) {
			c.read(t).warns(t)
			c.method2().read(t).warns(t, c.words)
		})
	}
}

func TestLimits(t *testing.T) {
	lots := withFund().plus(positions, strings.Repeat("U|Mischfonds||0|0\n", 1100)).
		with(holdings, "Fonds|Anlageklasse|Zeitwert\n"+strings.Repeat("U|Aktien|1\n", 1000))
	allRefused(t, map[string]fault{
		// Three other positions, and 1,101 lots of 1,000 holdings.
		"parts by method 1": {lots, `Kapitalanlagen!A4 … 1,101,003 parts … "U"`},
		"parts":             {lots.method2(), "1,101,003 parts"},
		"hedges": {base().method2().with(hedges,
			"Position|Art|Anteil|Sicherungsniveau\n"+strings.Repeat("A|Put|0|1\n", 10001)),
			"Absicherungen … 10,001 rows"},
		"measures": {base().method2().with(measures,
			"Art|Betrag\n"+strings.Repeat("Rückversicherung|1\n", 1001)), "Maßnahmen … 1,001 rows"},
	})
}
