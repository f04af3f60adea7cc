package book_test

import (
	"strings"
	"testing"

	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/stresstest"
)

// master is a company with one held fund, whose book value is 1,000 and whose market value is 800.
func master() draft {
	return only("ID|Anlageklasse|Bilanzierung|Buchwert|Zeitwert|Laufender " +
		"Ertrag|Halteabsicht|Duration|Durchschaudatei\nM|Mischfonds|Anlagevermögen|1000|800|20|ja||")
}

// fundOf is a company with one fund of a class, worth 800, whose holdings are in a file.
func fundOf(class, content string) draft {
	return master().edit(positions, "Mischfonds|Anlagevermögen", class+"|Umlaufvermögen", "|ja||",
		"|||f.csv").with("f.csv", content)
}

// slice is a holding as the company has it, in millions.
type slice struct {
	class                       stresstest.Class
	value, exposure, redemption float64
}

// holds compares the holdings of the first position, scaled to the market value of the fund.
func (o outcome) holds(tb testing.TB, want ...slice) []stresstest.Holding {
	tb.Helper()
	const fund = 800
	got, sum := o.warns(tb).Positions[0].Holdings, 0.0
	if len(got) != len(want) {
		tb.Fatalf("got %d holdings, want %d: %+v", len(got), len(want), got)
	}
	for _, h := range got {
		sum += h.Weight
	}
	for i, h := range got {
		if h.Class != want[i].class {
			tb.Errorf("holding %d is %s, want %s", i, h.Class, want[i].class)
		}
		near(tb, "value", h.Weight/sum*fund, want[i].value)
		near(tb, "exposure", h.Exposure/sum*fund, want[i].exposure)
		near(tb, "redemption", h.Redemption.Value/sum*fund, want[i].redemption)
	}
	return got
}

// The rows add up to 400, so all their amounts double.
func TestAFundsRowsAreScaledToItsValue(t *testing.T) {
	d := master().with(holdings, `Fonds|Anlageklasse|Zeitwert|Duration|Währung|Nominal|Kurs|Risiko|Exposure
M|Festverzinsliche|200|5|EUR|250
M|Festverzinsliche|90|5|USD|77|75
M|Festverzinsliche|80|5|USD|77|0
M|Aktien|-10
M|Hypotheken|-20
M|Immobilien|61
M|Derivate|-1|||||Aktien|-30`)
	d.read(t).doubts(t, map[diag.Code]float64{"no_redemption": 0}).holds(t,
		slice{stresstest.Bonds, 400, 0, 500}, slice{stresstest.Bonds, 180, 0, 240}, slice{stresstest.Bonds, 160, 0, 0},
		slice{stresstest.Shares, -20, 0, 0}, slice{stresstest.Cash, -40, 0, 0}, slice{stresstest.RealEstate, 122, 0, 0},
		slice{stresstest.Derivatives, -2, -60, 0})
	d.edit(holdings, "|250", "|", "|75", "|0.75").read(t).doubts(t,
		map[diag.Code]float64{"no_redemption": 200}).warns(t, "The Kurs of #3")
}

// Amounts beside shares are the company's own, for all lots together.
func TestAmountsBesideSharesAreNotScaled(t *testing.T) {
	d := master().with(holdings,
		"Fonds|Anlageklasse|Anteil|Duration|Nominal|Risiko|Exposure\nM|Festverzinsliche|%1|5|900\n"+
			"M|Derivate|0|8||Zins|-120")
	want := []slice{{stresstest.Bonds, 800, 0, 900}, {stresstest.Derivatives, 0, -120, 0}}
	d.read(t).holds(t, want...)
	d.edit(positions, "1000|800", "750|600").plus(positions,
		"M|Mischfonds|Anlagevermögen|250|200|0|ja").read(t).holds(t, want...)
}

// The target fund is a quarter of 800. Its rows add up to 50, so their amounts are multiplied by 4.
func TestAFundWithinAFund(t *testing.T) {
	outer := master().with(holdings,
		"Fonds|ID|Anlageklasse|Zeitwert|Duration|Nominal|Risiko|Exposure|Durchschaudatei\nM||Aktien|75\nM|T "+
			"1|Rentenfonds|25")
	const inner = "Anlageklasse;Zeitwert;Duration;Nominal;Risiko;Exposure\nFestverzinsliche;40;6;45\n" +
		"Mischfonds;10\nDerivate;0;;;Aktien;5\n"
	want := []slice{{stresstest.Shares, 600, 0, 0}, {stresstest.Bonds, 160, 0, 180},
		{stresstest.Alternatives, 40, 0, 0}, {stresstest.Derivatives, 0, 20, 0}}
	rows := outer.plus(holdings, "t1||Festverzinsliche|40|6|45\nt1|Z|Mischfonds|10\nt1||Derivate|0|||Aktien|5")
	for name, d := range map[string]draft{
		"by rows":        rows,
		"by a file":      outer.plus(holdings, "T 1||||||||t.csv").with("t.csv", inner),
		"one level only": rows.plus(holdings, "Z||Kasse|1"),
	} {
		t.Run(name, func(t *testing.T) {
			got := d.read(t).doubts(t, map[diag.Code]float64{"target_fund_as_equity": 40}).holds(t, want...)
			if got[0].Within != "" || got[1].Within != "T 1" {
				t.Errorf("got %q and %q", got[0].Within, got[1].Within)
			}
		})
	}
	outer.read(t).doubts(t, map[diag.Code]float64{"target_fund_as_equity": 200}).warns(t, "add rows to Fondsdurchschau")
	allRefused(t, map[string]fault{
		"rows of no fund": {rows.plus(holdings, "Andere||Kasse|1"), `Fondsdurchschau!A7 … "Andere"`},
		"rows and a file": {rows.plus(holdings, "t1||||||||t.csv").with("t.csv", inner),
			"Fondsdurchschau!I7 … Keep one"},
		"a missing file":     {outer.plus(holdings, "t1||||||||t.csv"), "Fondsdurchschau!I4 … t.csv"},
		"a forward purchase": {outer.plus(holdings, "M||Vorkäufe|1"), "Fondsdurchschau!C4 … part of a fund"},
	})
}

func TestAFundIsFoundByItsKeyAndItsFileByAPattern(t *testing.T) {
	all := slice{stresstest.Shares, 800, 0, 0}
	master().edit(positions, "\nM|", "\nISIN/XX0000000011|").with(holdings,
		"Fonds|Anlageklasse|Anteil\nXX0000000011|Aktien|1").read(t).holds(t, all)
	fundOf("Aktienfonds", "Anlageklasse;Zeitwert\nAktien;1\n").rename("f.csv", "tpt_2009.csv").edit(positions, "f.csv",
		"tpt_*.csv").read(t).holds(t, all)
}

func TestARunningNumberIsNoTargetFund(t *testing.T) {
	only("ID|Anlageklasse|Buchwert|Zeitwert|Laufender Ertrag\n1|Mischfonds|800|800|0\n2|Mischfonds|200|200|0").
		with(holdings, "Fonds|ID|Anlageklasse|Zeitwert\n1|1|Mischfonds|3\n1|2|Aktien|1\n2|3|Kasse|1").read(t).
		holds(t, slice{stresstest.Alternatives, 600, 0, 0}, slice{stresstest.Shares, 200, 0, 0})
}

func TestTheFundsOwnDurationStandsIn(t *testing.T) {
	none := fundOf("Rentenfonds", "Anlageklasse;Zeitwert;Duration\nAnleihen;1;\nAnleihen;1;\n").edit(positions, "|||f",
		"||12|f")
	some := none.edit("f.csv", "1;\n", "1;3\n")
	for name, c := range map[string]struct {
		draft
		want float64
	}{
		"for a list without any":          {none.plus(company, "Durchschnittsduration|6"), 12},
		"not before the average for some": {some.plus(company, "Durchschnittsduration|6"), 0},
		"as the last resort":              {some, 12},
	} {
		near(t, name, c.read(t).warns(t, "duration").Positions[0].Holdings[1].Duration.Value, c.want)
	}
	none.edit(positions, "|12|", "||").read(t).refused(t, "f.csv:2", "Duration is empty")
}

func TestContentsThatContradictTheClass(t *testing.T) {
	const list = "Anlageklasse;Zeitwert;Duration;Risiko;Exposure\nAnleihen;60;1\nAktien;40\n"
	fundOf("Aktienfonds", list).read(t).warns(t, "The Aktienfonds M")
	fundOf("Immobilienfonds", list).read(t).warns(t, "The Immobilienfonds M")
	fundOf("Rentenfonds", list).read(t).warns(t).lacks(t, "contents_differ_fixed_income")
	fundOf("Aktienfonds", list+"Derivate;0;;Aktien;60\n").read(t).warns(t).lacks(t, "contents_differ_equity")
}

// By hand: 1,100 lots of a fund with 1,000 holdings are 1,100,000 parts. The limit is that of docs/other-systems.md.
func TestMorePartsThanTheAuditWorkbookHoldsAreRefused(t *testing.T) {
	d := only("ID|Anlageklasse|Buchwert|Zeitwert" + strings.Repeat("\nM|Mischfonds|1|1", 1100))
	d.with(holdings, "Fonds|Anlageklasse|Zeitwert"+strings.Repeat("\nM|Aktien|1", 1000)).read(t).
		refused(t, "Kapitalanlagen!A2", "1,100,000 parts", "holds 1,048,000")
}
