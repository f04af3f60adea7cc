package book_test

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/stresstest"
	"anlagerisiko/stresstest/credit"
)

const template = `5_Net;6_Date;12_CIC;14_Code;17b_Side;19_Nominal;21_Currency;22_Quoted;24_Value;` +
	`26_Weight;28_Exposure;40_Type;52_Country;59_Step;90_Duration;91_Call;92_Credit
100;2009-12-31;US21;XX0000000011;A;50;USD;40;30;0,3;30;Bullet;US;2;5;4;3
100;2009-12-31;DE21;;;0;EUR;20;20;0,2;20;Defaulted;DE;3;;4;6
100;2009-12-31;DE31;;;;EUR;60;60;0,6;60;;DE;;;;
100;2009-12-31;XT79;;L;;EUR;10;10;0,1;10;;DE;;;;
100;2009-12-31;XLA2;;;;EUR;0;0;0;-25;;DE;;8;;
`

// The rows add up to 100, so each amount is multiplied by 8. The first bond repays 30 · 50 / 40.
func TestATemplateByMethod2(t *testing.T) {
	o := fundOf("Mischfonds", template).read(t).sound(t)
	h := o.holds(t, slice{stresstest.Bonds, 240, 0, 300}, slice{stresstest.Bonds, 160, 0, 0},
		slice{stresstest.Shares, 480, 0, 0},
		slice{stresstest.Cash, -80, 0, 0}, slice{stresstest.Derivatives, 0, -200, 0})
	if h[0].SpreadDuration.Value != 5 || h[0].ISIN != "XX0000000011" || h[1].Duration.Value != 4 ||
		h[1].SpreadDuration.Value != 6 ||
		h[1].Standing.Grade().Rating != credit.D || h[4].Duration.Value != 8 {
		t.Errorf("got %+v", h)
	}
	s := o.Sources[len(o.Sources)-1]
	if s.Role != stresstest.HoldingSource || s.File != "f.csv" || s.Rows != 5 || s.Date.Year() != 2009 ||
		s.Columns["Zeitwert"] != "I" {
		t.Errorf("got %+v", s)
	}
}

// Each file has three quarters of a fund of 800.
func TestAnIncompleteTemplate(t *testing.T) {
	for name, content := range map[string]string{
		"by its weights":       "5_Net;12_CIC;24_Value;26_Weight\n75;DE31;75;0,75\n",
		"in per cent":          "12_CIC;24_Value;26_Weight\nDE31;75;75\n",
		"by its net assets":    "5_Net;12_CIC;24_Value\n100;DE31;75\n",
		"with an empty weight": "5_Net;12_CIC;24_Value;26_Weight\n100;DE31;75;\n",
	} {
		t.Run(name, func(t *testing.T) {
			fundOf("Mischfonds", content).read(t).doubts(t, map[diag.Code]float64{"template_incomplete": 200}).
				holds(t, slice{stresstest.Shares, 600, 0, 0}, slice{stresstest.Alternatives, 200, 0, 0})
		})
	}
	fundOf("Mischfonds", "12_CIC;24_Value;26_Weight\nDE31;75;0,75\nXT71;25;0,25\nXT71;25;0,25\n").read(t).
		doubts(t, map[diag.Code]float64{"weights_miss": 200})
	fundOf("Mischfonds", "12_CIC;24_Value;26_Weight\nDE31;99;0,99\n").read(t).sound(t)
	fundOf("Mischfonds", "12_CIC;24_Value;26_Weight\nXT91;180;1,8\nXT84;-80;-0,8\n").read(t).sound(t, "fund_borrows")
}

// The Stichtag is 31 December 2009.
func TestTheDateOfTheHoldings(t *testing.T) {
	for day, want := range map[string]float64{"2009-11-29": 800, "2009-11-30": 0, "2010-01-31": 0, "2010-02-01": 800} {
		for _, content := range []string{"6_Date;12_CIC;24_Value\n%s;DE31;1\n",
			"Fund Holdings as of,%s\n\nName,Asset Class,Market Value\nA,Equity,1\n"} {
			fundOf("Aktienfonds", fmt.Sprintf(content, day)).read(t).doubts(t,
				map[diag.Code]float64{"holdings_other_date": want})
		}
	}
}

// The lists are invented. Their headers and words are those of the providers named, and each has 75 % in its first row.
func TestProvidersLayouts(t *testing.T) {
	shares := []slice{{stresstest.Shares, 600, 0, 0}, {stresstest.Shares, 200, 0, 0}}
	cash := []slice{{stresstest.Shares, 600, 0, 0}, {stresstest.Cash, 200, 0, 0}}
	for name, c := range map[string]struct {
		rows string
		want []slice
	}{
		"iShares": {"Fondsposition per|31.Dez.2009\n\nEmittententicker|Name|Sektor|Anlageklasse|Marktwert|Gewichtung " +
			"(%)|Nominalwert|Nominale|Kurs|Standort|Börse|Marktwährung\n" +
			"A|ALPHA|IT|Aktien|'3.000,00|'75,00|'3.000,00|'30,00|'100,00|Japan|-|JPY\nB|BETA|Immobilien|Real " +
			"Estate|'1.000,00|'25,00|'1.000,00|'5,00|'200,00|Irland|-|EUR", shares},
		"Xtrackers": {"Dies ist keine Anlageberatung.\n\n\n|Name|ISIN|Country|Currency|Exchange|Type of " +
			"Security|Rating|Primary Listing|Industry Classification|Weighting\n" +
			"1|ALPHA|XX0000000011|Japan|JPY|-|Depository " +
			"Receipts|Aa3|-|Industrials|0.75\n2|EURO|_CURRENCYEUR|-|EUR|-|Cash|P-1|-|unknown|0.25", cash},
		"Xtrackers as CSV": {"ShareClass ISIN|Constituent ISIN|Constituent Name|Constituent Country|Constituent " +
			"Currency ISO Code|Constituent Weighting\n" +
			"XX0000000099|XX0000000011|ALPHA|Japan|JPY|0.75\nXX0000000099|XX0000000012|BETA|Ireland|EUR|0.25", shares},
		"SPDR in Europe": {"Fund Name:|Muster ETF\nISIN:|XX0000000099\nHoldings As Of:|31-Dec-2009\n\n" +
			"ISIN|SEDOL|Security Name|Currency|Number of Shares|Percent of Fund|Trade Country Name|Local " +
			"Price|Sector Classification|Industry Classification|Base Market Value\n" +
			"XX0000000011|1|Alpha|JPY|30|75|Japan|13000|Industrials|Machinery|3000\n" +
			"XX0000000012|2|Beta|EUR|5|25|Ireland|200|Energy|Oil|1000\n" +
			"Unassigned|-|Gamma|EUR|5|-|Ireland|-|Energy|Oil|-\n\nPast performance is no guide.", shares},
		"SPDR in America": {"Name|Ticker|Identifier|SEDOL|Weight|Sector|Shares Held|Local " +
			"Currency\nAlpha|A|1|1|75|Energy|30|USD\nDUMMY|DUMMY|-|-|-|DUMMY|-|-\nBeta|B|2|2|25|Energy|5|USD", shares},
		"Vanguard": {"Diese Datei wurde am 21. Juni 2010 heruntergeladen\n\nMuster ETF\nPer 31. Dez. " +
			"2009\n\nTicker|Wertpapiere|% der Assets|Sektor|Region|Marktwert|Anteile\n" +
			"A|Alpha|75,0000 %|Energie|JP|3.000,00 $|'30\nB|Beta|25,0000 %|Energie|IE|1.000,00 $|'5", shares},
		"Vanguard in English": {"Ticker|Holding name|% of market value|Sector|Region|Market " +
			"value|Shares\nA|Alpha|75.0000%|Energy|JP|US$3,000.00|30\nB|Beta|25.0000%|Energy|IE|US$1,000.00|5", shares},
		"Amundi": {"|Name des Fonds|Muster " +
			"ETF\n|ISIN|XX0000000099\n\n|ISIN|Name|Anlageklasse|Währung|Gewichtung|Sektor|Land\n" +
			"|XX0000000011|ALPHA|PREFERENCE_SHARES|JPY|%0.75|Energie|Japan\n||EUR|CASH|EUR|%0.25", cash},
		"Invesco": {"Fund Ticker|Security Identifier|Holding Ticker|Shares/Par Value|MarketValue|Weight|Name|Class " +
			"of Shares|Sector|Date\n" +
			"MUS|1|A|30|3,000.00|75|Alpha|American Depository " +
			"Receipt|Energy|12/31/2009\nMUS|CASHUSD|-CASH-|1000|1,000.00|25|Cash|Currency||12/31/2009", cash},
		"UBS": {"Securities|ISIN|Sedol Code|Currency|Price|Weight " +
			"%\nALPHA|XX0000000011|1|JPY|13000|75\nBETA|XX0000000012|2|EUR|200|25\nTotal|||||100", shares},
	} {
		t.Run(name, func(t *testing.T) {
			o := fundOf("Aktienfonds", string(draft{"Liste": c.rows}.xlsx(t))).read(t)
			o.lacks(t, "holdings_other_date", "weights_miss", "weights_count", "column_near_miss").holds(t, c.want...)
		})
	}
}

// Deka's workbook has the index's members beside the fund's holdings.
func TestTheSheetOfAnIndexIsPassedOver(t *testing.T) {
	const head = "Holding Name|WKN|ISIN|Land|Branche|Gewichtung\n"
	file := draft{
		"Fondszusammensetzung": head +
			"Alpha|A00001|XX0000000011|Japan|Energie|0.75\nBeta|A00002|XX0000000012|Irland|Energie|0.25",
		"Indexzusammensetzung": head + "Alpha|A00001|XX0000000011|Japan|Energie|1",
	}
	fundOf("Aktienfonds", string(file.xlsx(t))).read(t).holds(t, slice{stresstest.Shares, 600, 0, 0},
		slice{stresstest.Shares, 200, 0, 0})
}

// At par on a coupon date, the duration is the annuity (1 − (1 + y)^−n) / y. Field 33 is always in per cent.
func TestATemplateWithoutDurations(t *testing.T) {
	h := fundOf("Rentenfonds", `12_CIC;19_Nominal;22_Quoted;23_Clean;24_Value;32_Type;33_Coupon;`+
		`38_Frequency;39_Maturity;92_Credit
DE21;50;50,5;50;50,5;Variable;0,1;0;2014-12-31;0
DE21;50;50;50;50;Floating;0,1;1;2014-12-31;
`).read(t).sound(t).Positions[0].Holdings
	want := (1 - math.Pow(1.001, -5)) / 0.001
	near(t, "fixed for now", h[0].Duration.Value, want)
	near(t, "its spread duration", h[0].SpreadDuration.Or(want), want)
	near(t, "floating", h[1].Duration.Value, 1)
	near(t, "its spread duration", h[1].SpreadDuration.Value, want)
}

func TestListedWeights(t *testing.T) {
	const head = "Name,Asset Class,Market Value,Weight\n"
	for name, c := range map[string]struct {
		rows     string
		first    float64
		warnings string
	}{
		"rounded weights yield to the values": {"A,Equity,754,75\nB,Cash,246,25\n", 603.2, ""},
		"values in local currency":            {"A,Equity,75,75\nB,Cash,4000,25\n", 600, "weights_count"},
		"a weight without a value":            {"A,Equity,3000,75\nB,Cash,,25\n", 600, ""},
		"half a list":                         {"A,Equity,30,37.5\nB,Cash,10,12.5\n", 600, "weights_miss"},
	} {
		t.Run(name, func(t *testing.T) {
			fundOf("Aktienfonds", head+c.rows).read(t).sound(t, codes(c.warnings)...).
				holds(t, slice{stresstest.Shares, c.first, 0, 0}, slice{stresstest.Cash, 800 - c.first, 0, 0})
		})
	}
	// No single weight shows that these are per cent.
	small := fundOf("Aktienfonds", "Name,Asset Class,Weight\n"+strings.Repeat("A,Equity,0.5\n", 199))
	small.read(t).sound(t)
	small.with("f.csv", "Name,Asset Class,Weight\n"+strings.Repeat("A,Equity,0.5\n", 100)).read(t).refused(t,
		"add up to 50")
}

func TestAnUnknownWordGivesOneMessage(t *testing.T) {
	const list = "Name,Sector,Asset Class,Market Value,Weight (%)\nA,Energy,Equity,995,99.5\n"
	fundOf("Aktienfonds", list+"B,Energy,Gizmo,5,0.5\n").read(t).sound(t, "class_stray").
		holds(t, slice{stresstest.Shares, 796, 0, 0}, slice{stresstest.Alternatives, 4, 0, 0})
	o := fundOf("Aktienfonds", list+strings.Repeat("B,Energy,Gizmo,5,0.5\n", 9)).read(t)
	if o.refused(t, "f.csv:3", `"Gizmo"`, "Zuordnung"); strings.Contains(o.errors, "\n") {
		t.Errorf("several errors:\n%s", o.errors)
	}
}

// The fund's currency is the dollar, so the price of the bond in yen is converted, and is no per cent of its nominal
// value.
func TestABondList(t *testing.T) {
	h := fundOf("Rentenfonds", `Name,Sector,Asset Class,Market Value,Weight (%),Par Value,ISIN,Price,`+
		`Location,Mod. Duration,Rating,Market Currency
A,Treasury,Fixed Income,400,50,500,US0000000011,80,-,5,AA+/Aaa,USD
B,Treasury,Fixed Income,200,25,4000,JP0000000012,5,Japan,5,A-1,JPY
C,Supranational,Fixed Income,100,12.5,100,XS0000000013,100,Supranational,5,-,USD
D,Sovereign,Fixed Income,100,12.5,100,XS0000000014,100,-,5,-,USD
`).read(t).sound(t, "rating_not_read", "state_without_country").holds(t,
		slice{stresstest.Bonds, 400, 0, 500}, slice{stresstest.Bonds, 200, 0, 0}, slice{stresstest.Bonds, 100, 0, 100},
		slice{stresstest.Bonds, 100, 0, 100})
	for i, want := range []credit.Segment{credit.Sovereign, credit.Sovereign, credit.Exempt, credit.Corporate} {
		if got := h[i].Segment(); got != want {
			t.Errorf("%s: got %v, want %v", h[i].Name, got, want)
		}
	}
	if got := h[0].Standing.Grade().Rating; got != credit.AA {
		t.Errorf("the second best of AA+ and Aaa is %v", got)
	}
}

// Whatever a file holds, it is refused or gives parts whose weights and amounts are numbers.
func FuzzHoldingsFile(f *testing.F) {
	for _, content := range []string{
		template, providerCSV, "Name,Weight,Price,Coupon,Maturity\nA,100,98,2,2019-12-31\n",
		"Swap-basiert\nCompany,Type,Sector,Weight\nA,Bond,Sovereigns & Agencies,60\nB,Azioni,,40\n",
		tpt("12=DE65 19=90 22=80 24=80 32=Floating 33=2 39=2014-12-31 41=95 90=-5 92=0",
			"12=XTC6 17b=L 18=2 20=10 22=1 24=1 27=-40 28=-50 65=N 72=5 90=-9 93=-0,4", "12=XT74 24=20 91=-1"),
	} {
		f.Add(content, false)
		f.Add(content, true)
	}
	f.Fuzz(func(t *testing.T, content string, third bool) {
		d := fundOf("Rentenfonds", content).plus(company, "Durchschnittsduration|6")
		if third {
			d = d.method3()
		}
		o := d.read(t)
		if o.errors != "" {
			return
		}
		for _, h := range o.Positions[0].Holdings {
			if h.Class == "" || h.Class == stresstest.MixedFund {
				t.Fatalf("got %+v", h)
			}
		}
		isNumber := func(x float64) bool { return math.Abs(x) < 1e40 }
		for _, w := range o.warnings {
			if !isNumber(w.Touches) {
				t.Errorf("%s touches %v", w.Code, w.Touches)
			}
		}
		if surplus := stresstest.Run(&o.Book, o.config.Parameters).Scenarios()[0].Surplus; !isNumber(surplus) {
			t.Errorf("the surplus is %v", surplus)
		}
	})
}
