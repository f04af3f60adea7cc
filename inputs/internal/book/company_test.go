package book_test

import (
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"anlagerisiko/stresstest"
)

// The expected values in this file are those typed into each draft, or are worked out beside it.

// quarter is the case by-hand half a year later, with December's balance sheet.
func quarter() draft {
	return base().method2().edit(company, "@40178", "30.06.2010").plus(company,
		"Stand der Bilanz|31.12.2009\nErgebnis seit Stand der Bilanz|-1.5")
}

func TestAnOlderBalanceSheet(t *testing.T) {
	december := time.Date(2009, 12, 31, 0, 0, 0, 0, time.UTC)
	moved := quarter().edit(positions, "||100|", "||120|")
	c := moved.read(t).sound(t).Company
	if !c.BalanceAsOf.Equal(december) || !c.ReservesAsOf.Equal(december) || c.ResultSinceBalance != -1.5e6 {
		t.Errorf("got %+v", c)
	}
	if got := quarter().edit(positions, "||100|110", "||300|310").read(t).doubt("investments_moved"); got != 200e6 {
		t.Errorf("the positions lie 200 million above the balance sheet, and the doubt is of %v", got)
	}
	quarter().edit(positions, "||700|730", "||70|73").read(t).refused(t, "Bilanz!B2", "370 Mio", "Einheit")

	const result = "\nErgebnis seit Stand der Bilanz|-1.5"
	moved.edit(company, result, "").read(t).refused(t, "Bilanz!B2", "Ergebnis seit Stand der Bilanz")
	if c := quarter().edit(company, result, "").read(t).sound(t,
		"balance_date_unused").Company; !c.BalanceAsOf.IsZero() || !c.ReservesAsOf.Equal(c.AsOf) {
		t.Errorf("without its result, the older date counts: %+v", c)
	}
	if c := base().method2().plus(company, result).read(t).sound(t,
		"result_unused").Company; c.ResultSinceBalance != 0 {
		t.Errorf("without an older date, the result counts: %+v", c)
	}
	quarter().plus(company, "Stand der Rückstellungen|31.03.2010").read(t).sound(t, "reserves_after_balance")
}

// Half a year's income is 4 % of 900 million, halved.
func TestOlderReservesAloneNameTheIncomeSinceThen(t *testing.T) {
	base().method2().edit(company, "@40178", "30.06.2010").plus(company,
		"Stand der Rückstellungen|31.12.2009").read(t).warns(t, "18,000,000.00", "own funds")
}

func TestNewLabelsNeverRefuse(t *testing.T) {
	const rows = "Mindestkapitalanforderung|siehe Anlage\nStand der Bilanz|31.12.2030\nErgebnis seit Stand der " +
		"Bilanz (EUR)|5"
	d := base().plus(company, rows)
	sameBook(t, byHand(t), d.read(t).warns(t, "Mindestkapitalanforderung").Book)
	if c := d.method2().read(t).warns(t, "B8: Not read", "B9: Not read",
		"B10: Not read").Company; c.MinimumCapital.Given || !c.BalanceAsOf.IsZero() {
		t.Errorf("got %+v", c)
	}
}

// A third of 8 million, grown by 3 %, is below 3 million; a third of 8.8 million is above it.
func TestTheFloorOfAPensionskasse(t *testing.T) {
	d := base().method2().plus(company, "Unternehmensart|Pensionskasse").edit(company, "spanne|36", "spanne|8")
	d.read(t).warns(t, "18 KapAusstV", "2,746,666.67")
	d.edit(company, "spanne|8", "spanne|8.8").read(t).sound(t)
	d.edit(company, "|Pensionskasse", "|Lebensversicherung").read(t).sound(t)
	d.plus(company, "Mindestkapitalanforderung|0").read(t).sound(t)
	d.plus(company, "Mindestkapitalanforderung|2250").read(t).sound(t, "minimum_capital_unusual")
	if got := d.plus(company,
		"Mindestkapitalanforderung|2.25").read(t).sound(t).Company.MinimumCapital; got != stresstest.Some(2.25e6) {
		t.Errorf("got %v", got)
	}
}

func TestAStichtagJustBeforeTheYearEnd(t *testing.T) {
	for day, want := range map[string]float64{"30.12.2009": 1000e6, "15.12.2009": 1000e6, "30.11.2009": 0,
		"31.12.2009": 0} {
		if got := base().method2().edit(company, "@40178", day).read(t).doubt("as_of_near_year_end"); got != want {
			t.Errorf("%s: the doubt touches %v, want %v", day, got, want)
		}
	}
}

func TestTheLiquidityPlan(t *testing.T) {
	const sheet, plan = "Liquidität", "Posten|Betrag\nBeiträge|64\nLeistungen|76\nZusagen|15\nRückkaufswerte|720"
	d := base().method2().with(sheet, plan)
	want := &stresstest.LiquidityPlan{Premiums: 64e6, Benefits: 76e6, Commitments: 15e6,
		SurrenderValues: stresstest.Some(720e6)}
	for _, d := range []draft{d, d.with(sheet,
		"|2009|2010\nBeiträge|1|64\nLeistungen|2|76\nZusagen|3|15\nRückkaufswerte|4|720")} {
		if diff := cmp.Diff(want, d.read(t).warns(t).Liquidity); diff != "" {
			t.Error(diff)
		}
	}
	d.edit(sheet, "720", "720000").read(t).sound(t, "amount_unusual")
	for words, d := range map[string]draft{
		"B4: Not read":             d.edit(sheet, "15", "offen"),
		`no row "Leistungen"`:      d.edit(sheet, "Leistungen|76\n", ""),
		"Liquidität was not read":  d.with(sheet, "Monat|Kasse\nJanuar|5"),
		"could both hold":          d.with(sheet, "|Jan|Feb\nBeiträge|1|2\nLeistungen|1|2"),
		"":                         d.with(sheet, "Posten|Betrag\nBeiträge\nLeistungen"),
		"Liquidität was not read.": base().with(sheet, plan),
	} {
		if got := d.read(t).warns(t, words).Liquidity; got != nil {
			t.Errorf("%s: got %+v", words, got)
		}
	}
}

func TestFindings(t *testing.T) {
	const sheet = "Feststellungen"
	d := base().method2().with(sheet,
		"Stand Februar\nThema|Text|Hinweis\nFonds|Erstens.|x\nVorjahr||y\nEINSCHAETZUNG|Gut.\n|Sehr "+
			"gut.\nFonds|Zweitens.")
	want := map[stresstest.Theme]string{stresstest.FundTheme: "Erstens.\n\nZweitens.",
		stresstest.AssessmentTheme: "Gut.\n\nSehr gut."}
	if diff := cmp.Diff(want, d.read(t).sound(t).Findings); diff != "" {
		t.Error(diff)
	}
	if diff := cmp.Diff(want, d.plus(sheet, "Sicherheit|Hoch.\n|Wirklich.\nVorjahr|!#REF!").read(t).warns(t, "B8",
		`"Sicherheit"`, "Sicherheiten", "B10").Findings); diff != "" {
		t.Error(diff)
	}
	long := strings.Repeat("Wort ", 1200) + "Ende."
	o := d.with(sheet, "Parameter|Eins._x000A_ _x000A_"+long).read(t).sound(t)
	if got := o.Findings[stresstest.ParameterTheme]; got != "Eins.\n\n"+long {
		t.Errorf("got %.40q", got)
	}
	d.with(sheet, "Nr.|Prüfer\n1|Haus").read(t).sound(t, "sheets_unused")
}

func TestTheProjection(t *testing.T) {
	const sheet = "Projektion"
	d := base().method2().with(sheet,
		"Jahr|Beiträge|Leistungen|Deckungsrückstellung|Zuführung ZZR\n2009|||910\n2010|60|70|925|-2\n2011|58|72|938")
	want := []stresstest.ProjectionYear{
		{Year: 2010, Premiums: 60e6, Benefits: 70e6, Reserve: 925e6, InterestReserveChange: -2e6},
		{Year: 2011, Premiums: 58e6, Benefits: 72e6, Reserve: 938e6},
	}
	if diff := cmp.Diff(want, d.read(t).sound(t).Projection); diff != "" {
		t.Error(diff)
	}
	d.edit(sheet, "925", "925000").read(t).sound(t, "projection_apart")
	for words, d := range map[string]draft{
		"2011 is expected": d.edit(sheet, "2011", "2012"), "C4: Not read": d.edit(sheet, "|72|", "||"),
		"E3: Not read":            d.edit(sheet, "-2", "x"),
		"Projektion was not read": d.with(sheet, "Jahr|Zins\n2010|3"),
	} {
		if got := d.read(t).warns(t, words).Projection; got != nil {
			t.Errorf("%s: got %+v", words, got)
		}
	}
}
