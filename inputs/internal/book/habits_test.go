package book_test

import (
	"strings"
	"testing"

	"anlagerisiko/internal/dev/testfiles"
	"anlagerisiko/stresstest"
	"anlagerisiko/stresstest/credit"
)

const (
	company   = "Stammdaten"
	balance   = "Bilanz"
	positions = "Kapitalanlagen"
	holdings  = "Fondsdurchschau"
	hedges    = "Absicherungen"
	market    = "Markt"
	measures  = "Maßnahmen"
)

func byHand(t *testing.T) stresstest.Book {
	t.Helper()
	return readFile(t, testfiles.Case("stress/by-hand.xlsx")).sound(t).Book
}

// Each draft says what the case by-hand says, in another way; so that is its expected value.
func TestWaysToWriteTheSameCells(t *testing.T) {
	b := base()
	allAlike(t, byHand(t), map[string]alike{
		"as it is":                 {b, ""},
		"German text":              {b.edit(positions, "|100|110", "|100,00|110,0", "%0.04", "4,00 %"), ""},
		"decided by its column":    {b.edit(positions, "|100|", "|100,000|", "|50|", "|50,0|"), ""},
		"decided by another sheet": {b.edit(balance, "1000", "'1.000").edit(positions, "|50|", "|50,0|"), ""},
		"a column against its file": {b.edit(positions, "|100|", "|'100.000|", "|50|", "|'50.0|", "|60|", "|60,0|"),
			""},
		"spaces and apostrophes": {b.edit(market, "4000|3000", "4\u00a0000,00|3'000.00"), ""},
		"words for empty": {b.edit(positions, "100|110", "100|110|-|n/a|k. A.", "60|%0.04",
			"60|%0.04|\u00a0|NR"), ""},
		"formulas with results": {b.edit(positions, "|100|110", "|=100|=110"), ""},
		"a per cent header": {b.edit(positions, "Verzinsung", "Verzinsung in %", "%0.04", "4", "%0.04", "4 %"),
			""},
		"a per cent sign as text": {b.edit(positions, "%0.04", "^4"), ""},
		"a per cent label":        {b.edit(company, "Rechnungszins|%0.03", "Rechnungszins (%)|3"), ""},
		"a unit beside the value": {b.edit(company, "%0.03", "3|%"), ""},
		"bare fractions":          {b.edit(company, "%0.03", "0.03").edit(positions, "%0.04", "0.04"), ""},
		"bare percentages":        {b.edit(company, "%0.03", "3").edit(positions, "%0.04", "4"), "bare_percentages"},
		"a euro sign":             {b.edit(positions, "|100|", "|100,00 €|"), "euro_sign_in_other_unit"},
		"a format in francs":      {b.edit(positions, "|110", "|~110"), "format_in_other_unit"},
		"footnotes in the header": {b.edit(positions, "Buchwert|Zeitwert", "Buchwert (Mio. EUR) 1)|Zeitwert²",
			"Rating", "Rating³)"), ""},
		"the unit in the cell":   {b.edit(positions, "|100|", "|100 Mio. €|"), ""},
		"a date in words":        {b.edit(company, "@40178", "31. Dezember 2009"), ""},
		"a date as a number":     {b.edit(company, "@40178", "20091231"), ""},
		"a year end as a number": {b.plus(company, "Geschäftsjahresende|31.12"), ""},
		"decomposed umlauts": {b.edit(company, "Solvabilitäts", "Solvabilita\u0308ts").edit(positions,
			"Umlaufvermögen", "UMLAUFVERMOEGEN"), ""},
	})
}

func TestWaysToLayOutTheSameSheets(t *testing.T) {
	b := base()
	rows := strings.SplitN(b[positions], "\n", 2)[1]
	allAlike(t, byHand(t), map[string]alike{
		"English": {b.edit(positions, "Anlageklasse|Bilanzierung|Buchwert|Zeitwert|Laufende Verzinsung|Duration|Rating",
			"Asset class|Accounting|Book value|Market value|Running yield|Modified duration|S&P rating", "Aktien",
			"Equities").
			rename(positions, "Investments").rename(balance, "Balance sheet"), ""},
		"units in the header": {b.edit(positions, "Buchwert|Zeitwert", "Buchwert (Mio. EUR)|Zeitwert in Mio. €",
			"Verzinsung", "Verzinsung p.a."), ""},
		"a row of units": {b.edit(positions, "Rating\n", "Rating\n|||Mio. EUR|Mio. EUR|%|Jahre|-\n"), ""},
		"the Stichtag in the header": {b.edit(positions, "Buchwert|Zeitwert",
			"Buchwert 31.12.2009|Zeitwert zum Stichtag",
			"Rating\n", "Rating|Buchwert 31.12.2008\n", "100|110", "100|110||||90"), "columns_unused"},
		"groups above the header": {b.with(positions, "Stamm|||Werte|||Risiko\n"+b[positions]), ""},
		"a header in two rows": {b.with(positions,
			"ID|Anlageklasse|Bilanzierung|Werte||Laufende Verzinsung|Duration|Rating\n"+
				"|||Buchwert|Zeitwert|||S&P\n"+rows), ""},
		"titles and a footer": {b.with(positions,
			"Bestand\nErstellt am|@46022\n\n"+b[positions]+"\n\nQuelle: Buchhaltung"), ""},
		"a footer of two":      {b.plus(positions, "Geprüft|von der Buchhaltung"), "rows_skipped"},
		"a title with a unit":  {b.with(positions, "Bestand in TEUR\n"+b[positions]), "title_other_unit"},
		"the header again":     {b.edit(positions, "\nU|", "\n"+strings.SplitN(b[positions], "\n", 2)[0]+"\nU|"), ""},
		"hidden rows":          {b.edit(positions, "\nU|", "\nhidden U|"), "hidden_rows"},
		"a total above":        {b.edit(positions, "\nA|", "\nGesamt|||1000|1054\nA|"), ""},
		"a total without word": {b.plus(positions, "|||1000"), ""},
		"a total with a class": {b.plus(positions, "Summe|Namensschuldverschreibungen||1000"), ""},
		"a rounded total":      {b.plus(positions, "Total|||1000.4"), "total_differs"},
		"subtotals and headings": {b.edit(positions, "\nA|", "\nSachwerte\nA|", "\nU|",
			"\nZwischensumme|||150|170\nZinstitel\nU|").
			plus(positions, "|Zinstitel gesamt||850|884|%0.04|5\nSumme|||=1000|=1054"), ""},
		"ID before ISIN": {b.edit(positions, "Rating\n", "Rating|ISIN\n", "110", "110||||DE0001"),
			"columns_unused"},
		"no agency's ratings": {b.edit(positions, "Rating\n", "Rating|Rating Vorjahr|ESG Rating|Rating Datum\n", "5|A",
			"5|A|B|CCC|@40000"), "columns_unused"},
		"other sheets": {b.with("Notizen", "x|!#NV").with("Anlagen", "1|2").with(hedges, "keine"),
			"sheets_unused"},
		"a near sheet":        {b.with("Absicherungn", "x"), "sheet_near_miss"},
		"a near label":        {b.plus(company, "Direktgutschrft|%0.01"), "label_near_miss"},
		"a form without head": {b.edit(company, "Angabe|Wert\n", "").edit(balance, "Posten|Betrag\n", ""), ""},
		"values on the left": {b.with(balance,
			"Betrag|Posten\n1000|Kapitalanlagen\n20|Eigenkapital\n50|Freie RfB\n20|Gebundene "+
				"RfB\n910|Deckungsrückstellung"), ""},
		"a factor left open": {b.edit(market, "\nAktien", "\nZins|-|-\nAktien"), ""},
		"house names": {b.edit(positions, "Buchwert", "BW HGB", "Namensschuldverschreibungen", "1.1", "Rating\n",
			"Rating|Marktwert\n").
			edit(balance, "Eigenkapital|20", "EK 1|15\nEK 2|5").with("b.toml", `[columns]
"bw hgb" = "Buchwert"
Marktwert = "ignorieren"
"EK 1" = "Eigenkapital"
"EK 2" = "Eigenkapital"
[classes]
"1.1" = "Namensschuldverschreibungen"
"11" = "Aktien"`), ""},
		"statutory classes": {b.edit(positions, "Festverzinsliche",
			"2. Inhaberschuldverschreibungen und andere festverzinsliche Wertpapiere"), ""},
	})
}

// The expected values are the rows as a reader of the sheet sees them.
func TestMergedLabelsFillDownAndAmountsDoNot(t *testing.T) {
	d := base().edit(positions, "A|Aktien||100|110", "A|Aktien||60|70\nTOTAL SE|||40|40").plus(positions, "merge B2:B3")
	if got := d.read(t).sound(t).Positions[1]; got.ID != "TOTAL SE" || got.Class != stresstest.Shares ||
		got.BookValue != 40e6 {
		t.Errorf("got %+v", got)
	}
	d.edit(positions, "|||40|40", "||||40").plus(positions, "merge D2:D3").read(t).refused(t, "Kapitalanlagen!D3",
		"Buchwert is empty")
}

// The number 1.205 and the text "1.205" look alike to a reader that has only strings.
func TestTextAndNumberDiffer(t *testing.T) {
	got := base().edit(positions, "|110", "|1.205", "|60|", "|'1.205|", "|154|", "|154,00|").read(t).sound(t,
		"market_value_unusual").Positions
	if got[0].MarketValue.Value != 1.205e6 || got[1].MarketValue.Value != 1205e6 {
		t.Errorf("got %v and %v", got[0].MarketValue, got[1].MarketValue)
	}
}

func TestWhatCannotBeReadSafelyIsRefused(t *testing.T) {
	b := base()
	allRefused(t, map[string]fault{
		"ambiguous text": {b.edit(positions, "|110", "|'1.234"), `Kapitalanlagen!E2 … "1.234" is ambiguous`},
		"a file of both marks": {b.edit(positions, "|110", "|'1.234", "|50|", "|50,0|", "|5|", "|'5.0|"),
			"E2 … ambiguous"},
		"a column of both marks": {b.edit(positions, "|110", "|110,5", "|60|", "|60,5|", "|154|", "|'154.5|"),
			"E4 … decimal point"},
		"no result":             {b.edit(positions, "|110", "|="), "E2 … without a stored result"},
		"no result as a rating": {b.edit(positions, "|AA", "|="), "H5 … without a stored result"},
		"an error":              {b.edit(positions, "|5|", "|!#DIV/0!|"), "G4 … #DIV/0!"},
		"an error as text":      {b.edit(positions, "|AA", "|#NV"), "H5 … #NV … error value"},
		"never calculated": {b.edit(positions, "|110", "|=0", "|60", "|=0", "|154", "|=0", "|730", "|=0"),
			"E2 … never calculated"},
		"a duration as a date":   {b.edit(positions, "|5|", "|@45996|"), "G4 … formatted as a date"},
		"an amount in per cent":  {b.edit(positions, "|110", "|%1.1"), `E2 … "110 %"`},
		"an amount in dollars":   {b.edit(positions, "|110", "|$110"), "E2 … USD"},
		"a cell in another unit": {b.edit(positions, "|110", "|110 TEUR"), "E2 … TEUR … Mio. EUR"},
		"a header's other unit":  {b.edit(positions, "Zeitwert", "Zeitwert (TEUR)"), "E1 … TEUR … Mio. EUR"},
		"a form's other unit":    {b.edit(balance, "Betrag", "Betrag in TEUR"), "Bilanz!B2 … TEUR"},
		"a short-term rating":    {b.edit(positions, "|AA", "|A-1"), "H5 … long-term"},
		"two columns that fit": {b.edit(positions, "Rating\n", "Rating|Marktwert\n"),
			`I1 … E "Zeitwert" … I "Marktwert"`},
		"two sheets that fit":   {b.rename(positions, "Anlagen").with("Positionen", "x"), `"Anlagen" … "Positionen"`},
		"two columns of values": {b.with(balance, "Kapitalanlagen|1000|990\nEigenkapital|20|19"), "columns B and C"},
		"last year under a group": {b.edit(positions, "Rating\n", "Rating\n|||Vorjahr||Laufende Verzinsung|Duration\n"),
			`no column "Buchwert" … Buchwert Vorjahr`},
		"a mistyped column": {b.edit(positions, "Buchwert", "Buchwrt"), `did you mean "Buchwrt"`},
		"a mistyped class":  {b.edit(positions, "Aktien", "Aktein"), `B2 … did you mean "Aktien"`},
		"a mistyped sheet":  {b.rename(balance, "Bilnaz"), `did you mean "Bilnaz"`},
		"a mistyped line": {b.plus(balance, "Ansamlungsguthaben|1"),
			`Bilanz!A7 … did you mean "Ansammlungsguthaben"`},
		"a mistyped house name": {b.with("b.toml", "[columns]\nBW = \"Buchwrt\""),
			`columns."BW" … did you mean "Buchwert"`},
		"a house name reversed": {b.with("b.toml", "[classes]\nAktien = \"K17\""), `"K17" = "Aktien"`},
		"shares and funds": {b.edit(positions, "Aktien",
			"Aktien, Anteile oder Aktien an Investmentvermögen und andere nicht festverzinsliche Wertpapiere"),
			"B2 … ambiguous"},
		"a wrong total":        {b.plus(positions, "Summe|||1000|1100"), "E6 … 1,100 Mio. EUR … 1,054 Mio. EUR"},
		"a wrong subtotal":     {b.edit(positions, "\nU|", "\nZwischensumme|||160\nU|"), "D4 … 160 Mio. … 150 Mio."},
		"a row without amount": {b.plus(positions, "X|Aktien"), "D6 … Buchwert is empty"},
		"a row without ID":     {b.edit(positions, "\nI|", "\n|"), "A3 … ID is empty"},
		"a negative value":     {b.edit(positions, "|110", "|110,00-"), "E2 … negative"},
		"a long duration":      {b.edit(positions, "|5|", "|101|"), "G4 … 5 to 100"},
		"no duration":          {b.edit(positions, "|5|", "||"), "G4 … Durchschnittsduration"},
		"a huge amount":        {b.edit(positions, "|110", "|1e305"), "E2 … too large"},
		"a long name":          {b.edit(company, "Muster", strings.Repeat("x", 4001)), "B2 … 4,000 characters"},
		"a negative margin":    {b.edit(company, "|36", "|-36"), "B6 … negative"},
		"a label twice":        {b.plus(company, "Garantiezins|%0.02"), "A8 … Stammdaten!A5"},
		"an unclear date":      {b.edit(company, "@40178", "01/02/2010"), "B3 … day first or month first"},
		"a quarter for a day":  {b.edit(company, "@40178", "Q4 2009"), "B3 … is not a date"},
		"billions":             {b.edit(company, "Mio. EUR", "Mrd. EUR"), "B4 … give all amounts in one of"},
		"later reserves":       {b.plus(company, "Stand der Rückstellungen|31.03.2010"), "B8 … after the Stichtag"},
		"too much perpetual":   {b.plus(company, "Unbefristetes Nachrangkapital|1"), "B8 … is more than"},
		"a factor twice":       {b.plus(market, "Aktien|10|9"), "Markt!A3 … Markt!A2"},
		"half a move":          {b.plus(market, "Zins|%0.02"), "Markt!C3 … both levels"},
		"a change as a level":  {b.edit(market, "3000", "-25"), "Markt!C2 … index level"},
		"a state without land": {b.edit(positions, "Rating\n", "Rating|Emittententyp|Land\n", "5|A", "5|A|Staat", "|AA",
			"|AA|Staat|Utopia"),
			`J4 … Land is empty … J5 … "Utopia"`},
	})
}

func TestARepeatedErrorDoesNotHideTheOthers(t *testing.T) {
	d := base().plus(positions, strings.Repeat("X|K17||0|0\n", 200)+"Y|Aktien||0|viel")
	d.read(t).refused(t, "B6", `E206: Zeitwert "viel"`, "200 rows have it")
	base().plus(positions, strings.Repeat("X|Aktien||0|wenig\n", 200)+"Y|Aktien||0|viel").read(t).refused(t, "E6",
		"201 cells of this column", "wenig, viel", `"ignorieren"`)
}

func TestUnusualValuesAreWarnedOf(t *testing.T) {
	b := base()
	for code, d := range map[string]draft{
		"no_reserve_payout":    b.edit(company, "\nAuszahlung Bewertungsreserven|1", ""),
		"rate_unusual":         b.plus(company, "Direktgutschrift|0.1"),
		"amount_unusual":       b.edit(company, "|36", "|36000"),
		"unit_unusual":         b.edit(company, "Mio. EUR", "EUR"),
		"as_of_within_month":   b.edit(company, "@40178", "12.12.2009"),
		"reserves_old":         b.plus(company, "Stand der Rückstellungen|31.12.2007"),
		"labels_unused":        b.plus(company, "Telefon|110"),
		"formulas_give_zero":   b.edit(company, "|36", "|=0"),
		"sides_differ":         b.edit(balance, "910", "910.5"),
		"investments_differ":   b.edit(positions, "|700|", "|700.5|"),
		"no_market_value":      b.edit(positions, "|730|", "||"),
		"no_income":            b.edit(positions, "60|%0.04", "60"),
		"income_unusual":       b.edit(positions, "%0.04", "%0.4"),
		"market_value_unusual": b.edit(positions, "|110", "|1000"),
		"column_near_miss":     b.edit(positions, "Rating", "Ratnig"),
		"country_unknown":      b.edit(positions, "Rating\n", "Rating|Land\n", "|AA", "|AA|Utopia"),
		"currency_unknown":     b.edit(positions, "Rating\n", "Rating|Währung\n", "|AA", "|AA|Taler"),
		"cds_unusual":          b.edit(positions, "Rating\n", "Rating|CDS\n", "|AA", "|AA|0.012"),
		"cic_differs":          b.edit(positions, "Rating\n", "Rating|CIC\n", "|AA", "|AA|DE31"),
		"rate_move_unusual":    b.plus(market, "Zins|0.1|0.12"),
		"level_move_unusual":   b.edit(market, "3000", "30"),
	} {
		t.Run(code, func(t *testing.T) { d.read(t).sound(t, codes(code)...) })
	}
}

// The expected values are the cells, with a basis point as 0.0001.
func TestRatesInTheMarket(t *testing.T) {
	got := base().plus(market, "Zins|-0.1|0.4\nSpread (bp)|110|125").read(t).sound(t, "bare_percentages").Market
	want := map[stresstest.RiskFactor]stresstest.MarketMove{
		stresstest.EquityFactor: {Previous: 4000, Current: 3000},
		stresstest.RateFactor:   {Previous: -0.001, Current: 0.004},
		stresstest.SpreadFactor: {Previous: 0.011, Current: 0.0125},
	}
	sameBook(t, stresstest.Book{Market: want}, stresstest.Book{Market: got})
}

// The expected values follow from the instructions for S.06.02 and the table of CIC codes in the manual.
func TestSolvencyList(t *testing.T) {
	const names = "Asset ID Code|Item Title|Total Solvency II amount|Accrued interest|Issuer " +
		"Country|Currency|CIC|External rating|Credit quality step|Duration|Asset held in unit linked " +
		"contracts|Buchwert|Bilanzierung\n"
	const codes = "C0040|C0190|C0170|C0180|C0270|C0280|C0290|C0320|C0340|C0360|C0090"
	const rows = `
B|Bund|612|12|Deutschland|Euro|DE11||0 - Credit quality step 0|7|2|600|AV
P|Pfandbrief|400||DEU|eur|DE27|AAA|3a|4|2 - Neither unit-linked nor index-linked|400|UV
F|Fonds|90||LU|€|LU44||9||1|90
S|Swap|-2||DE|USD|XLD1|||-80|2|0`
	want := []stresstest.Position{
		{ID: "B", BookValue: 600e6, MarketValue: stresstest.Some(600e6), Accounting: stresstest.FixedAssets,
			Security: stresstest.Security{
				Name: "Bund", Class: stresstest.Bonds, IssuerKind: stresstest.StateIssuer, Duration: stresstest.Some(7),
				Country: "DE", Currency: "EUR",
				Standing: credit.Standing{Step: credit.AAA}}},
		{ID: "P", BookValue: 400e6, MarketValue: stresstest.Some(400e6), Accounting: stresstest.CurrentAssets,
			Security: stresstest.Security{
				Name: "Pfandbrief", Class: stresstest.Bonds, IssuerKind: stresstest.CoveredIssuer,
				Duration: stresstest.Some(4), Country: "DE", Currency: "EUR",
				Standing: credit.Standing{Agencies: []credit.Rating{credit.AAA}, Step: credit.BBB}}},
		{ID: "F", BookValue: 90e6, MarketValue: stresstest.Some(90e6), Security: stresstest.Security{
			Name: "Fonds", Class: stresstest.UnitLinked, IssuerKind: stresstest.CorporateIssuer, Country: "LU",
			Currency: "EUR"}},
		{ID: "S", MarketValue: stresstest.Some(-2e6), Security: stresstest.Security{
			Name: "Swap", Class: stresstest.Cash, IssuerKind: stresstest.CorporateIssuer, Country: "DE",
			Currency: "USD", Derivative: true}},
	}
	for name, header := range map[string]string{
		"codes":             codes + "|Buchwert|Bilanzierung",
		"names above codes": names + codes,
		"codes above names": codes + "\n" + strings.TrimSpace(names),
	} {
		t.Run(name, func(t *testing.T) {
			got := base().with(positions, header+rows).read(t).sound(t, "no_income").Positions
			sameBook(t, stresstest.Book{Positions: want}, stresstest.Book{Positions: got})
		})
	}
}

// The property of 50 has a subtotal, and the shares before it have none.
func TestASubtotalMayCoverOneClass(t *testing.T) {
	d := base().edit(positions, "\nU|", "\nSumme Immobilien|||50|60\nU|")
	if got := d.method2().read(t); got.errors != "" || len(got.Positions) != 4 {
		t.Errorf("got %d positions, and %s", len(got.Positions), got.errors)
	}
	d.method2().edit(positions, "Immobilien|||50", "Immobilien|||55").read(t).refused(t, "Kapitalanlagen!D4", "55 Mio.",
		"50 Mio.")
}
