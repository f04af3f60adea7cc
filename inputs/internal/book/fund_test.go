package book_test

import (
	"strings"
	"testing"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"anlagerisiko/stresstest"
	"anlagerisiko/stresstest/credit"
)

// withFund makes the position U a Mischfonds.
func withFund() draft { return base().edit(positions, "Festverzinsliche", "Mischfonds") }

func withFile(name, content string) draft {
	return withFund().edit(positions, "Rating\n", "Rating|Durchschaudatei\n", "5|A", "5|A|"+name).with(name, content)
}

const fundRows = `Fonds|Bezeichnung|Anlageklasse|Zeitwert|Duration|Emittententyp|Land
U|Müller & Söhne|Aktien|1250.5
U|Bund|Festverzinsliche|4800|7.125|Staat|DE
U|Konto|Kasse|-50.5`

const fundCSV = `Bezeichnung;Anlageklasse;Zeitwert;Duration;Emittententyp;Land
Müller & Söhne;Aktien;1.250,50;;;
Bund;Festverzinsliche;4.800;7,125;Staat;DE
Konto;Kasse;-50,50
`

// Each file has the rows of fundRows, so the workbook with these rows is the expected value.
func TestHoldingsFiles(t *testing.T) {
	encode := func(text string, err error) string {
		if err != nil {
			t.Fatal(err)
		}
		return text
	}
	tabs := strings.ReplaceAll(fundCSV, ";", "\t")
	commas := "Bezeichnung,Anlageklasse,Zeitwert,Duration,Emittententyp,Land\nMüller & Söhne, Aktien, " +
		"\"1,250.50\",,,,\n" +
		"Bund,Festverzinsliche,4800,7.125,Staat,DE\nKonto,Kasse,(50.50)"
	allAlike(t, withFund().with(holdings, fundRows).read(t).sound(t).Book, map[string]alike{
		"semicolons":      {withFile("f.csv", fundCSV), ""},
		"byte-order mark": {withFile("f.csv", "\ufeff"+strings.ReplaceAll(fundCSV, "\n", "\r\n")), ""},
		"UTF-16 and tabs": {withFile("f.csv",
			encode(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(tabs))), ""},
		"Windows-1252": {withFile("f.csv", encode(charmap.Windows1252.NewEncoder().String(fundCSV))), ""},
		"a sep line":   {withFile("f.csv", "sep=~\n"+strings.ReplaceAll(fundCSV, ";", "~")), ""},
		"commas":       {withFile("f.csv", commas), ""},
		"title and total": {withFile("f.csv",
			"Bestand, Stand, Uhrzeit, Ort\n\n"+fundCSV+"Summe;;6.000,00\n\"Ohne Gewähr,\nwie immer\"\n"), ""},
		"a workbook":     {withFile("f.xlsx", string(draft{"Deckblatt": "Fonds|U", "Liste": fundRows}.xlsx(t))), ""},
		"a CSV as .xlsx": {withFile("f.xlsx", fundCSV), ""},
		"a loose ID":     {withFund().with(holdings, strings.Replace(fundRows, "\nU|Bund", "\nu|Bund", 1)), ""},
		"a merged ID": {withFund().with(holdings,
			strings.Replace(fundRows, "\nU|Bund", "\n|Bund", 1)+"\nmerge A2:A3"), ""},
	})
}

func sameHoldings(t *testing.T, got stresstest.Book, want ...stresstest.Holding) {
	t.Helper()
	for i := range want {
		if want[i].IssuerKind == "" {
			want[i].IssuerKind = stresstest.CorporateIssuer
		}
	}
	book := func(h []stresstest.Holding) stresstest.Book {
		return stresstest.Book{Positions: []stresstest.Position{{Holdings: h}}}
	}
	sameBook(t, book(want), book(got.Positions[2].Holdings))
}

const providerCSV = `Fund Holdings as of,"Dec 31, 2009"

Name,Sector,Asset Class,Market Value,Weight (%),Notional Value,Duration,Mod. Duration,Location
TOTAL,Real Estate,Equity,"3,000.00",30.00,"3,000.00",-,-,France
US TREASURY,Treasury,Fixed Income,"6,900.00",69.00,"6,900.00",6.1,6.3,United States
USD CASH,Cash and/or Derivatives,Cash,100.00,1.00,100.00,0,0,United States
DAX MAR 10,Cash and/or Derivatives,Futures,0.00,0.00,250.00,-,-,European Union
`

// The expected values follow from the rules for a provider's list in the manual.
func TestAProvidersList(t *testing.T) {
	type s = stresstest.Security
	const cash = "Cash and/or Derivatives"
	d := withFile("f.csv", providerCSV)
	sameHoldings(t, d.read(t).sound(t).Book,
		stresstest.Holding{Weight: 3000, Security: s{Name: "TOTAL", Class: stresstest.Shares, Sector: "Real Estate",
			Country: "FR"}},
		stresstest.Holding{Weight: 6900, Security: s{Name: "US TREASURY", Class: stresstest.Bonds, Sector: "Treasury",
			Country:    "US",
			IssuerKind: stresstest.StateIssuer, Duration: stresstest.Some(6.3)}},
		stresstest.Holding{Weight: 100, Security: s{Name: "USD CASH", Class: stresstest.Cash, Sector: cash,
			Country: "US", Duration: stresstest.Some(0)}},
		stresstest.Holding{Exposure: 250, Security: s{Name: "DAX MAR 10", Class: stresstest.Cash, Sector: cash,
			Country: "EU", Derivative: true}})
	d.edit("f.csv", "69.00", "9.00").read(t).sound(t, "list_incomplete")
	other := d.edit("f.csv", "Equity", "Real Estate")
	other.read(t).refused(t, "f.csv:4", "[classes]")
	other.with("b.toml", "[classes]\n\"Real Estate\" = \"Aktien\"").read(t).sound(t)
}

const tptCSV = `1_Portfolio_identifying_data;12_CIC_code;17_Instrument_name;22_Market_valuation_QC;` +
	`24_Market_valuation_PC;28_Exposure;52_Issuer_country;59_CQS;90_Modified_duration;92_Credit_sensitivity;` +
	`112_Credit_rating;124_Duration
LU1;DE54;Note;1;70;70;DE;2a;4;4,5;;3
LU1;XT73;Festgeld;1;20;20;DE;;;;A+;3
LU1;LU42;Zielfonds;1;11;11;LU;;;;;3
LU1;XLD1;Swap;1;-1;-300;DE;;-140;;;3
`

// The expected values follow from the numbers of the template's columns and the table of CIC codes in the manual.
func TestATripartiteTemplate(t *testing.T) {
	type s = stresstest.Security
	d := withFile("f.csv", tptCSV)
	sameHoldings(t, d.read(t).sound(t, "fund_in_fund").Book,
		stresstest.Holding{Weight: 70, Security: s{Name: "Note", Class: stresstest.Bonds, Country: "DE",
			Structured: true,
			Duration:   stresstest.Some(4), SpreadDuration: stresstest.Some(4.5),
			Standing: credit.Standing{Step: credit.A}}},
		stresstest.Holding{Weight: 20, Security: s{Name: "Festgeld", Class: stresstest.Cash, Country: "DE",
			Standing: credit.Standing{Agencies: []credit.Rating{credit.A}}}},
		stresstest.Holding{Weight: 11, Security: s{Name: "Zielfonds", Class: stresstest.Alternatives, Country: "LU"}},
		stresstest.Holding{Weight: -1, Exposure: -300,
			Security: s{Name: "Swap", Class: stresstest.Cash, Country: "DE", Derivative: true}})
	d.edit("f.csv", "LU1;XT73", "LU2;XT73").read(t).refused(t, "f.csv:3", "several funds")
}

// The expected values are the rows.
func TestLotsShareTheirHoldingsAndTheAverageDuration(t *testing.T) {
	d := withFund().edit(positions, "|150|", "|100|").plus(positions, "U|Mischfonds||50|50|%0.04").plus(company,
		"Durchschnittsduration|6").
		with(holdings, "Fonds|Anlageklasse|Anteil|Zeitwert\nU|Aktien|%0.3|999\nU|Schuldscheindarlehen|%0.695|1")
	got := d.read(t).sound(t, "average_duration").Book
	for _, lot := range []int{2, 4} {
		if h := got.Positions[lot].Holdings; len(h) != 2 || h[0].Weight != 0.3 || h[0].Duration.Given ||
			h[1].Duration != stresstest.Some(6) {
			t.Errorf("lot %d: got %+v", lot, h)
		}
	}
}

func TestFaultsOfFunds(t *testing.T) {
	rows := withFund().with(holdings, fundRows)
	shares := withFund().with(holdings, "Fonds|Anlageklasse|Anteil|Zeitwert\nU|Aktien|%0.6\nU|Kasse|%0.4")
	file := withFile("f.csv", fundCSV)
	allRefused(t, map[string]fault{
		"no look-through":   {withFund(), `Kapitalanlagen!B4 … "U" has no look-through`},
		"an unknown fund":   {rows.plus(holdings, "X|Rest|Aktien|1"), `Fondsdurchschau!A5 … "X"`},
		"shares that miss":  {shares.edit(holdings, "%0.4", "%0.389"), "Fondsdurchschau!C2 … 98.9 %"},
		"shares and values": {shares.edit(holdings, "%0.4", "|40"), "Fondsdurchschau!D3 … Anteil in some rows"},
		"a short position":  {rows.edit(holdings, "1250.5", "-1"), "Fondsdurchschau!D2 … only Kasse"},
		"worth nothing":     {rows.edit(holdings, "-50.5", "-6050.5"), "0 or less"},
		"no duration":       {rows.edit(holdings, "7.125", ""), "Fondsdurchschau!E3 … Duration is empty"},
		"rows and a file":   {file.with(holdings, fundRows), "Kapitalanlagen!I4 … Fondsdurchschau too"},
		"two files":         {file.plus(positions, "U|Mischfonds||0|0||||g.csv"), `I6 … "f.csv"`},
		"a missing file":    {file.rename("f.csv", "g.csv"), "Kapitalanlagen!I4 … there is no file"},
		"a header alone":    {file.with("f.csv", "Anlageklasse;Zeitwert\n"), "f.csv … no holdings"},
		"no header":         {file.with("f.csv", "a;b\n1;2\n"), "f.csv … no header"},
		"a line cut short":  {file.plus("f.csv", "Rest;Aktien"), "f.csv:6 … Zeitwert is empty"},
		"an open quote":     {file.edit("f.csv", "Bund", `"Bund`), "f.csv:3 … quotation mark"},
		"a swallowed row": {file.edit("f.csv", "1.250,50;;;", `1.250,50;;;"`, "Staat;DE", `Staat;DE"`),
			"f.csv:2 … further rows"},
		"another separator": {file.edit("f.csv", "Bund;Festverzinsliche;4.800;7,125;Staat;DE",
			"Bund,Festverzinsliche,4800,7.125"), "f.csv:3"},
		"a separator in text": {file.edit("f.csv", "Bund", "Bund; 2034"), "f.csv:3 … more fields"},
		"a bare decimal comma": {file.with("f.csv",
			"Anlageklasse,Zeitwert,Duration,Rating\nFestverzinsliche,100,5,7,\n"),
			"f.csv:2 … more fields"},
		"two currencies": {file.edit("f.csv", "1.250,50", "1.250,50 USD", "4.800", "4.800 €"), "f.csv:3 … USD"},
		"two sheets": {withFile("f.xlsx", string(draft{"A": fundRows, "B": fundRows}.xlsx(t))),
			`f.xlsx … "A" and "B"`},
	})
}
