package book_test

import (
	"testing"

	"anlagerisiko/stresstest"
)

// statutory is Formblatt 1 as a company prints it: numbered, staggered, with gross and ceded amounts.
const statutory = `Aktiva
B. Immaterielle Vermögensgegenstände|||2
C. Kapitalanlagen
I. Grundstücke, grundstücksgleiche Rechte und Bauten einschließlich der Bauten auf fremden Grundstücken||50
III. Sonstige Kapitalanlagen
1. Aktien, Anteile oder Aktien an Investmentvermögen und andere nicht festverzinsliche Wertpapiere|100
2. Inhaberschuldverschreibungen und andere festverzinsliche Wertpapiere|150
4. Sonstige Ausleihungen|700
a) Namensschuldverschreibungen|700|950|1000
D. Kapitalanlagen für Rechnung und Risiko von Inhabern von Lebensversicherungspolicen|||80
E. Forderungen|||12
I. Forderungen aus dem selbst abgeschlossenen Versicherungsgeschäft an:
1. Versicherungsnehmer
a) fällige Ansprüche|3
b) noch nicht fällige Ansprüche|5
III. Sonstige Forderungen||4
davon an verbundene Unternehmen||1
F. Sonstige Vermögensgegenstände|||6
G. Rechnungsabgrenzungsposten
I. Abgegrenzte Zinsen und Mieten||9
II. Sonstige Rechnungsabgrenzungsposten||1
Summe der Aktiva|||1110
Passiva
A. Eigenkapital|||20
I. Eingefordertes Kapital
Gezeichnetes Kapital|8
abzüglich nicht eingeforderter ausstehender Einlagen|2
II. Kapitalrücklage||9
III. Gewinnrücklagen||6
IV. Verlustvortrag||1
C. Nachrangige Verbindlichkeiten|||5
E. Versicherungstechnische Rückstellungen|||970
I. Beitragsüberträge||4
II. Deckungsrückstellung
1. Bruttobetrag|900
2. davon ab: Anteil für das in Rückdeckung gegebene Versicherungsgeschäft|10|890
III. Rückstellung für noch nicht abgewickelte Versicherungsfälle||6
IV. Rückstellung für erfolgsabhängige und erfolgsunabhängige Beitragsrückerstattung||70
davon freie RfB|35
davon Schlussüberschussanteilfonds|15
F. Versicherungstechnische Rückstellungen im Bereich der Lebensversicherung, soweit das Anlagerisiko von den ` +
	`Versicherungsnehmern getragen wird
I. Deckungsrückstellung||78
II. Übrige versicherungstechnische Rückstellungen||2
G. Andere Rückstellungen|||7
I. Andere Verbindlichkeiten|||27
davon verzinslich angesammelte Überschussanteile||21
K. Rechnungsabgrenzungsposten|||1
Bilanzsumme|||1110`

// The expected amounts are the lines above, added up by the table in the manual.
func TestStatutoryBalanceSheet(t *testing.T) {
	want := byHand(t)
	want.Balance = stresstest.BalanceSheet{
		Investments: 1000e6, UnitLinkedAssets: 80e6, Intangibles: 2e6, OtherAssets: (12 + 6 + 10) * 1e6,
		Equity: 20e6, SubordinatedDebt: 5e6, FreeRfB: 35e6, TerminalBonusFund: 15e6, TiedRfB: 20e6,
		ActuarialReserve: 890e6,
		AccumulatedBonus: 21e6, UnitLinkedReserve: 80e6, OtherLiabilities: (4 + 6 + 7 + 27 - 21 + 1) * 1e6,
	}
	b := base().with(balance, statutory)
	const ceded = "2. davon ab: Anteil für das in Rückdeckung gegebene Versicherungsgeschäft|10|890"
	allAlike(t, want, map[string]alike{
		"as printed": {b, ""},
		"headings with amounts": {b.edit(balance, "C. Kapitalanlagen", "C. Kapitalanlagen|||1000",
			"II. Deckungsrückstellung", "II. Deckungsrückstellung||890"), ""},
		"headings without": {b.edit(balance, "Eigenkapital|||20", "Eigenkapital", "Rückstellungen|||970",
			"Rückstellungen", "Forderungen|||12", "Forderungen"), ""},
		"a gross heading": {b.edit(balance, "II. Deckungsrückstellung\n1. Bruttobetrag|900",
			"II. Deckungsrückstellung|900"), ""},
		"a negative ceded share": {b.edit(balance, ceded, "davon ab: Anteil der Rückversicherer|-10"), ""},
		"a total for a heading": {b.edit(balance, "Eigenkapital|||20", "Eigenkapital", "Verlustvortrag||1",
			"Verlustvortrag||-1\nSumme Eigenkapital|||20"), ""},
		"a heading above its lines": {b.edit(balance, "II. Kapitalrücklage||9\n", ""), "heading_differs"},
		"the letters of the RfB": {b.edit(balance, "davon freie RfB|35\ndavon Schlussüberschussanteilfonds|15",
			"a) bereits festgelegte, aber noch nicht zugeteilte laufende Überschussanteile|16\nb) bereits "+
				"festgelegte Schlussüberschussanteile|4\n"+
				"f) Teil des Schlussüberschussanteilfonds für Schlusszahlungen|15\nh) ungebundener Teil|35"), ""},
	})
}

// Each says what the case by-hand says.
func TestLayoutsOfTheBalanceSheet(t *testing.T) {
	b := base()
	allAlike(t, byHand(t), map[string]alike{
		"side by side": {b.with(balance,
			"Aktiva|Betrag|Passiva|Betrag\nKapitalanlagen|1000|Eigenkapital|20\n||Freie RfB|50\n||Gebundene RfB|20\n"+
				"||Deckungsrückstellung|910\nSumme|1000|Summe|1000"), ""},
		"last year first": {b.with(balance,
			"Aktiva|2008|2009\nKapitalanlagen|900|1000\nPassiva|2008|2009\nEigenkapital|20|20\nFreie RfB|40|50\n"+
				"Gebundene RfB|20|20\nDeckungsrückstellung|820|910"), ""},
		"dates as heads": {b.with(balance,
			"||Anhang|@40178|@39813\nC.|Kapitalanlagen|1|1000|900\nA.|Eigenkapital|2|20|20\n|Freie RfB||50|40\n"+
				"|Gebundene RfB||20|20\nII.|Deckungsrückstellung|3|910|820"), "columns_unused"},
		"the header twice": {b.edit(balance, "Posten", "Aktiva", "\nEigenkapital", "\nPassiva|Betrag\nEigenkapital"),
			""},
		"the whole RfB after": {b.plus(balance, "RfB gesamt|70"), ""},
		"a subtotal": {b.edit(balance, "\nEigenkapital", "\nSumme Aktiva|1000\nEigenkapital", "\nDeckung",
			"\nZwischensumme|90\nDeckung"), ""},
	})
}

func TestOwnLinesAreAddedToStatutoryOnes(t *testing.T) {
	got := base().plus(balance,
		"Sonstige Aktiva|3\nForderungen|4\nSonstige Passiva|5\nAndere Rückstellungen|2").read(t).sound(t).Balance
	if got.OtherAssets != 7e6 || got.OtherLiabilities != 7e6 {
		t.Errorf("got %+v, want 3 + 4 and 5 + 2 million", got)
	}
}

func TestAnUndividedRfBIsTied(t *testing.T) {
	got := base().edit(balance, "Freie RfB|50\nGebundene RfB|20", "RfB|70").read(t).sound(t, "rfb_undivided").Balance
	if got.TiedRfB != 70e6 || got.FreeRfB != 0 {
		t.Errorf("got %+v, want all 70 million tied", got)
	}
}

func TestInvestmentsWithOrWithoutCash(t *testing.T) {
	d := base().plus(positions, "K|Kasse||30|30|%0.01\nL|Fondsgebundene Anlagen||500|500")
	d.read(t).sound(t)
	d.edit(balance, "1000", "1030", "910", "940").read(t).sound(t)
	d.edit(balance, "1000", "1015", "910", "925").read(t).refused(t, "Bilanz!B2", "1,015 Mio", "1,030 Mio",
		"without Kasse 1,000 Mio")
}

func TestFaultsOfTheBalanceSheet(t *testing.T) {
	b := base()
	allRefused(t, map[string]fault{
		"an unknown line":       {b.plus(balance, "Goodwill|0.1"), `Bilanz!A7 … "Goodwill" is not a line`},
		"an unknown deduction":  {b.plus(balance, "davon ab: Zillmerung|0.1"), "Bilanz!A7"},
		"a line twice":          {b.plus(balance, "Eigenkapital|0.1"), "Bilanz!A7 … Bilanz!A3"},
		"a missing line":        {b.edit(balance, "Freie RfB|50\n", ""), `no line "Freie RfB"`},
		"a negative reserve":    {b.edit(balance, "910", "-910"), "Bilanz!B6 … negative"},
		"parts above the whole": {b.edit(balance, "Gebundene RfB|20", "RfB|40"), "Gebundene RfB comes to −10"},
		"a wrong total":         {b.plus(balance, "Summe Passiva|1100"), "Bilanz!B7 … 1,100 Mio … 1,000 Mio"},
		"just beyond 0.05 %":    {b.edit(balance, "910", "910.51"), "1,000 Mio … 1,000.51"},
	})
}
