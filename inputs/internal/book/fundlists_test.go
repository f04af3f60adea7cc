package book_test

import (
	"strings"
	"testing"

	"anlagerisiko/internal/facts"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/stresstest"
)

// All lists in this file are invented, and their expected values are worked out by hand. The fund is worth 800.

// listOf is fundOf by method 3, with a Durchschnittsduration.
func listOf(class, content string) draft {
	return fundOf(class, content).method3().plus(company, "Durchschnittsduration|6")
}

// threeToOne are two parts, of which the first has three quarters of the fund.
func threeToOne(first, second stresstest.Class) []slice {
	return []slice{{first, 600, 0, 0}, {second, 200, 0, 0}}
}

func TestClassesUnderOtherHeaders(t *testing.T) {
	const bonds, shares, other = stresstest.Bonds, stresstest.Shares, stresstest.Alternatives
	for name, c := range map[string]struct {
		list    string
		want    []slice
		unknown float64
	}{
		"Type":                  {"Name,Type,Weight\nA,BOND,75\nB,EQUITY,25", threeToOne(bonds, shares), 0},
		"Gattung":               {"Name,Gattung,Weight\nA,Aktie,75\nB,Aktie,25", threeToOne(shares, shares), 0},
		"without names":         {"Gattung,Weight\nAnleihe,75\nAktie,25", threeToOne(bonds, shares), 0},
		"any header":            {"Name,Segment,Weight\nA,Renten,75\nB,Aktien,25", threeToOne(bonds, shares), 0},
		"the better of two":     {"Name,Type,Kind,Weight\nA,x,Bond,75\nB,y,Stock,25", threeToOne(bonds, shares), 0},
		"one word is unknown":   {"Name,Type,Weight\nA,Bond,75\nB,Azioni,25", threeToOne(bonds, other), 200},
		"all words are unknown": {"Name,Type,Weight\nA,Titoli,75\nB,Azioni,25", threeToOne(other, other), 800},
		"under Type of Security": {"Name,Type of Security,Weight\nA,Bond,75\nB,Azioni,25", threeToOne(bonds, other),
			200},
		"under Anlageklasse": {"Name,Anlageklasse,Zeitwert\nA,Bond,75\nB,Azioni,25", threeToOne(bonds, other),
			200},
		"an empty type":           {"Name,Type,Weight\nA,,75\nB,Equity,25", threeToOne(bonds, shares), 0},
		"Gattung names the paper": {"Gattung,Weight\nBund 2030,75\nLand 2031,25", threeToOne(bonds, bonds), 0},
		"Type is the coupon's":    {"Name,Type,Weight\nA,Fixed,75\nB,Floating,25", threeToOne(bonds, bonds), 0},
		"one class is no column":  {"Name,Focus,Weight\nA,Equity,75\nB,Equity,25", threeToOne(bonds, bonds), 0},
	} {
		t.Run(name, func(t *testing.T) {
			listOf("Rentenfonds", c.list).read(t).doubts(t, map[diag.Code]float64{"class_unknown_in_fund": c.unknown}).
				holds(t, c.want...)
		})
	}
	// Under any other header, half of the words must be known.
	const half = "Name,Segment,Weight\nA,Renten,50\nB,Aktien,25\nC,x,15\nD,y,10\n"
	listOf("Rentenfonds", half).read(t).doubts(t, map[diag.Code]float64{"class_unknown_in_fund": 200})
	listOf("Rentenfonds", half+"E,z,0").read(t).lacks(t, "class_unknown_in_fund")
	listOf("Aktienfonds", "Name,Owner,Weight\nA,Corporate,75\nB,Government,25").read(t).
		holds(t, threeToOne(shares, shares)...)
	listOf("Rentenfonds", "Name,Type,Weight\nA,Bond,75\nB,Azioni,25").
		with("Zuordnung", "Bereich|Eigener Name|Bedeutung\nAnlageklasse|Azioni|Aktien").read(t).
		lacks(t, "class_unknown_in_fund").holds(t, threeToOne(bonds, shares)...)
	listOf("Rentenfonds", "Name,Type,Weight\nA,Bond,75\nB,Azioni,25").
		with("Regeln", "Wenn|Ist|Anlageklasse\nType|Azioni|Aktien").read(t).
		lacks(t, "class_unknown_in_fund").holds(t, threeToOne(bonds, shares)...)
}

// Method 2 took these lists without a duration, so method 3 must not refuse them.
func TestNewlyFoundBondsWithoutADuration(t *testing.T) {
	for name, list := range map[string]string{
		"under Type": "Name,Type,Market Value\nA,Equity,75\nB,Bond,25",
		"in a section": "Name,Asset Class,Weight,Market Value,Sector\nA,Equity,75%,75,IT\n\n" +
			"Bonds\nName,Asset Class,Weight,Market Value\nB,Bond,25%,25",
	} {
		t.Run(name, func(t *testing.T) {
			fundOf("Mischfonds", list).read(t).warns(t)
			fundOf("Mischfonds", list).method3().read(t).doubts(t, map[diag.Code]float64{"bond_as_equity": 200}).
				holds(t, threeToOne(stresstest.Shares, stresstest.Alternatives)...)
		})
	}
}

func TestSectorsThatNameStates(t *testing.T) {
	const state, company = stresstest.StateIssuer, stresstest.CorporateIssuer
	for sector, want := range map[string]stresstest.IssuerKind{
		"Staatsanleihen": state, "Staatsanleihen Euroland": state, "Staaten und Länder": state, "Bundesanleihen": state,
		"Sovereigns & Agencies": state, "Government Related - Sovereign": state, "U.S. Treasury": state,
		"Agency/Govt": state, "Supranational": stresstest.Supranational,
		"Government-Related": company, "Quasi-Sovereign": company, "Local Government": company,
		"Non-Government": company, "Government Guaranteed": company, "Staatsnahe Emittenten": company,
		"Government & Corporate": company, "Real Estate": company,
	} {
		for _, weight := range []string{"Anteil", "Gewichtung"} {
			list := "Name;Sektor;Anlageklasse;" + weight + ";Land\nA;" + sector + ";Anleihen;100 %;Italien"
			if got := listOf("Rentenfonds", list).read(t).warns(t).Positions[0].Holdings[0].IssuerKind; got != want {
				t.Errorf("%s beside %s: got %s, want %s", sector, weight, got, want)
			}
		}
	}
	const head = "Name;Sektor;Anlageklasse;Anteil;Land;Emittententyp\n"
	h := listOf("Rentenfonds", head+"A;Staaten;Anleihen;50 %;IT;Unternehmen\nB;Staaten;Anleihen;50 %;;").read(t).
		warns(t, "no known country").Positions[0].Holdings
	if h[0].IssuerKind != company || h[1].IssuerKind != company {
		t.Errorf("got %+v", h)
	}
}

func TestASyntheticFundsBasket(t *testing.T) {
	const list = "\nName;Anlageklasse;Gewichtung\nSynthetic Biologics;Aktien;100 %\n"
	for note, want := range map[string]float64{
		"Replikationsmethode;Synthetisch": 800, "Muster S&P 500 Swap UCITS ETF": 800, "Substitute Basket": 800,
		"Trägerportfolio": 800, "Replication;Indirect (Swap)": 800, "Abbildungsart;Swap": 800,
		"Replikationsmethode;Physisch": 0, "Swap-basiert;Nein": 0, "Synthetic Risk and Reward Indicator": 0, "": 0,
		"Some of our funds are synthetic. " + strings.Repeat("Read the prospectus. ", 10): 0,
	} {
		for _, content := range []string{note + "\n" + list, list + "\n" + note} {
			if got := listOf("Aktienfonds", content).read(t).warns(t).doubt("synthetic_fund"); got != want*1e6 {
				t.Errorf("%q: the doubt is of %v", content, got)
			}
		}
	}
	sheet := strings.ReplaceAll(list, ";", "|")
	for name, d := range map[string]draft{
		"a column":     listOf("Aktienfonds", "Name,Asset Class,Weight,Replication\nA,Equity,100,Synthetic"),
		"a sheet":      listOf("Aktienfonds", string(draft{"Swap Basket": sheet}.xlsx(t))),
		"a fact sheet": listOf("Aktienfonds", string(draft{"Daten": "Replikation|Swap", "Liste": sheet}.xlsx(t))),
		"the file": listOf("Aktienfonds", "").edit(positions, "f.csv", "swap_basket.csv").with("swap_basket.csv",
			list),
	} {
		t.Run(name, func(t *testing.T) { d.read(t).doubts(t, map[diag.Code]float64{"synthetic_fund": 800}) })
	}
}

func TestAFundOnSeveralSheets(t *testing.T) {
	const weights, both = "Name|Anlageklasse|Gewichtung\n", "Name|Anlageklasse|Gewichtung|Marktwert\n"
	sections, shares := threeToOne(stresstest.Shares, stresstest.Cash), []slice{{stresstest.Shares, 800, 0, 0}}
	for name, c := range map[string]struct {
		first, second string
		want          []slice
		warning       string
	}{
		"sections by weight":  {weights + "A|Aktien|%0.75", weights + "B|Kasse|%0.25", sections, ""},
		"sections by value":   {both + "A|Aktien|%0.755|30", both + "B|Kasse|%0.245|10", sections, ""},
		"values in one alone": {both + "A|Aktien|%0.75|30", weights + "B|Kasse|%0.25", sections, ""},
		"two whole funds":     {weights + "A|Aktien|%1", weights + "B|Kasse|%1", shares, "sheets_unread"},
		"no weights": {"Name|Anlageklasse|Marktwert\nA|Aktien|3", "Name|Anlageklasse|Marktwert\nB|Kasse|1", shares,
			"sheets_unread"},
		"the largest parts": {weights + "A|Aktien|%1", "Name|Gewichtung\nA|%0.01", shares, "sheets_beside_fund"},
	} {
		t.Run(name, func(t *testing.T) {
			o := listOf("Mischfonds", string(draft{"Eins": c.first, "Zwei": c.second}.xlsx(t))).read(t)
			o.sound(t, codes(c.warning)...).holds(t, c.want...)
			if c.warning != "" {
				o.warns(t, `"Eins"`, "Zwei")
			}
		})
	}
}

func TestARefusalNamesTheLikeliestSheet(t *testing.T) {
	file := draft{"Preise": "Tag|Preis je Anteil\n1|100\n2|101\n3|102", "Titoli": "Nome|Asset Class|Peso\nA|Equity|1"}
	listOf("Aktienfonds", string(file.xlsx(t))).read(t).refused(t, "Titoli", "Peso")
}

func TestCashAccountsThatCancel(t *testing.T) {
	templateOf("12=DE31 24=800", "12=XT72 24=900", "12=XT72 24=-900").read(t).sound(t)
	templateOf("12=DE31 24=1200", "12=XT72 24=500", "12=XT72 24=-900").read(t).sound(t)
	templateOf("12=DE31 24=1280", "12=XT72 24=420", "12=XT72 24=-900").read(t).sound(t, "fund_borrows").warns(t, "60")
	templateOf("12=DE31 24=800", "12=XT72 24=900", "12=DE31 24=-900").read(t).sound(t, "fund_borrows")
}

func TestWeightsOfSeveralHundredPerCent(t *testing.T) {
	for _, row := range []string{"A,Equity,50,50\n", "A,Equity,50,0.5\n"} {
		listOf("Aktienfonds", "Name,Asset Class,Market Value,Weight\n"+strings.Repeat(row, 8)).read(t).
			warns(t, "add up to 400")
	}
	listOf("Aktienfonds", "Name,Asset Class,Weight\n"+strings.Repeat("A,Equity,0.5\n", 8)).read(t).refused(t, "400")
	listOf("Aktienfonds", "Name,Asset Class,Weight\n"+strings.Repeat("A,Equity,0.5\n", 200)).read(t).sound(t)
	templateOf("12=DE31 24=200 26=25").read(t).doubts(t, map[diag.Code]float64{"template_incomplete": 600})
}

func TestATablesDoubtsTouchTheFund(t *testing.T) {
	listOf("Aktienfonds", "Name,Asset Class,Market Value,Side\nA,Equity,75,Long\nB,Equity,25,Short").read(t).
		doubts(t, map[diag.Code]float64{"column_splits_sides": 200})
	master().method3().with(holdings, "Fonds|Anlageklasse|Zeitwert|Side\nM|Aktien|75|Long\nM|Aktien|25|Short").read(t).
		doubts(t, map[diag.Code]float64{"column_splits_sides": 200})
}

func TestWhatALookThroughSaysOfItsFund(t *testing.T) {
	rows := func(header string) draft {
		return master().method3().with(holdings, "Fonds|Anlageklasse|"+header+"\nM|Aktien|0.75\nM|Kasse|0.25")
	}
	for name, c := range map[string]struct {
		draft
		want facts.Fund
	}{
		"in euros": {templateOf("1=XX0000000011 4=EUR 5=900 12=DE31 24=900"),
			facts.Fund{ISIN: "XX0000000011", NetAssets: 900}},
		"without a currency": {templateOf("5=900 12=DE31 24=900"), facts.Fund{NetAssets: 900}},
		"in dollars": {templateOf("4=USD 5=900 12=DE31 21=EUR 22=400 24=800", "12=DE31 21=EUR 22=1 24=1",
			"12=US31 21=USD 22=99 24=99"), facts.Fund{NetAssets: 450}},
		"in dollars, with no rate": {templateOf("4=USD 5=900 12=US31 21=USD 22=900 24=900"), facts.Fund{}},
		"rows in the Einheit":      {rows("Zeitwert"), facts.Fund{RowsValue: 1e6}},
		"rows in their own unit":   {rows("Zeitwert (TEUR)"), facts.Fund{RowsValue: 1e3}},
		"rows in dollars":          {rows("Zeitwert (USD)"), facts.Fund{}},
		"rows by Anteil":           {rows("Anteil"), facts.Fund{}},
	} {
		t.Run(name, func(t *testing.T) {
			funds := c.read(t).warns(t).facts.Funds
			if len(funds) != 1 {
				t.Fatalf("got %+v", funds)
			}
			got := funds[0]
			if got.ID != "M" || got.Place == "" || got.ISIN != c.want.ISIN || got.NetAssets != c.want.NetAssets ||
				got.RowsValue != c.want.RowsValue {
				t.Errorf("got %+v, want %+v", got, c.want)
			}
		})
	}
}

// The book value is 1,000. A day in the title is no period, since a holdings file may be a month off.
func TestThePeriodsOfAHoldingsFile(t *testing.T) {
	d := listOf("Aktienfonds", "").edit(positions, "f.csv", "f_Q3_2009.csv").
		with("f_Q3_2009.csv", "Stand: 15.01.2010\n\nName;Anlageklasse;Anteil\nA;Aktien;100 %")
	periods := d.read(t).warns(t).facts.Periods
	if len(periods) != 1 || periods[0].Where != facts.InFileName || periods[0].Touches != 1e9 {
		t.Errorf("got %+v", periods)
	}
	d = templateOf("12=DE31 24=600", "12=DE44 14=Z 24=200").with(holdings, "Fonds|Durchschaudatei\nZ|z_Q3_2009.csv").
		with("z_Q3_2009.csv", tpt("12=DE31 24=1"))
	if periods = d.read(t).warns(t).facts.Periods; len(periods) != 1 || periods[0].Touches != 250e6 {
		t.Errorf("of a target fund that makes a quarter: got %+v", periods)
	}
}

// The limits are those of docs/other-systems.md. By hand: 251 lots of 1,000 holdings are 251,000 parts, and 10,001
// rows of 1,000 cells are more than 10 million cells.
func TestTheLimitsOfALookThrough(t *testing.T) {
	list := "Name,Asset Class,Market Value\n" + strings.Repeat("A,Equity,1\n", 1000)
	lots := strings.Repeat("M|Aktienfonds|Umlaufvermögen|0|0|0|||f.csv\n", 250)
	listOf("Aktienfonds", list).plus(positions, lots).read(t).refused(t, "251,000 parts", "holds 250,000")
	if testing.Short() {
		return
	}
	filler := strings.Repeat(",x", 997) + "\n"
	wide := "Name,Asset Class,Market Value" + filler + strings.Repeat("A,Equity,1"+filler, 10_000)
	listOf("Aktienfonds", wide).read(t).refused(t, "f.csv", "10,000,000 filled cells")
}
