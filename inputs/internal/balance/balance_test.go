package balance

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"anlagerisiko/inputs/internal/grid"
	"anlagerisiko/inputs/internal/table"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/workbook/layout"
	"anlagerisiko/stresstest"
)

// read takes cells that "|" parts, in EUR. It gives the codes of the warnings, or else the errors.
func read(t *testing.T, method stresstest.Method, text string) (r *Reading, said string) {
	t.Helper()
	g, err := grid.CSVBy(method, []byte("sep=|\n"+text))
	if err != nil {
		t.Fatal(err)
	}
	for i := range g.Rows {
		row := &g.Rows[i]
		row.Number--
		for n, cell := range row.Cells {
			var whole int
			if _, err := fmt.Sscanf(cell.Text+"$", "%d$", &whole); err == nil {
				row.Cells[n] = grid.Cell{Kind: grid.Number, Number: float64(whole), Column: cell.Column}
			}
		}
	}
	g.Sheet = layout.BalanceSheet.Name
	log := &diag.Log{}
	notes := table.NewNotes(log)
	day := time.Date(2025, time.December, 31, 0, 0, 0, 0, time.UTC)
	file := &table.File{Notes: notes, Method: method, AsOf: day, House: table.NewHouse(nil, nil, notes)}
	file.SetUnit(1)
	if r = Read(file, []*grid.Grid{g}, day); r.Sound {
		r.Settle(r.Sheet.Investments)
	}
	notes.Flush()
	if err := log.Err(); err != nil {
		return r, err.Error()
	}
	for _, w := range log.Warnings {
		said += string(w.Code) + " "
	}
	return r, strings.TrimSpace(said)
}

// short is a printed balance sheet with its amounts in the given column, from 1.
func short(column int) string {
	return strings.ReplaceAll(`Aktiva|EUR
B. Kapitalanlagen|100000
Summe der Aktiva|100000
Passiva
A. Eigenkapital|10000
B. Versicherungstechnische Rückstellungen
I. Deckungsrückstellung|80000
II. Rückstellung für Beitragsrückerstattung|10000
Summe der Passiva|100000
`, "|", strings.Repeat("|", column))
}

// form is the sheet Bilanz of a new workbook, with an amount for Freie RfB.
func form(free string) string {
	text := "Posten|Betrag|Beispiel|Hinweis\n"
	for _, field := range layout.BalanceSheet.Fields {
		amount, example := "", ""
		if field == layout.FreeRfB {
			amount = free
		}
		if x, given := layout.Examples[layout.BalanceSheet][field.Name]; given {
			example = fmt.Sprint(x)
		}
		text += strings.Join([]string{field.Name, amount, example, field.Hint}, "|") + "\n"
	}
	return text
}

// pastedOver writes the cells of a text over those of the form, from its second row on.
func pastedOver(text string) string {
	rows := strings.Split(form(""), "\n")
	for i, line := range strings.Split(strings.TrimSpace(text), "\n") {
		cells := strings.Split(rows[i+1], "|")
		width := strings.Count(strings.Split(text, "\n")[0], "|") + 1
		copy(cells, append(strings.Split(line, "|"), make([]string, width)...)[:width])
		rows[i+1] = strings.Join(cells, "|")
	}
	return strings.Join(rows, "\n")
}

// All of these say the same: investments of 100,000, and an RfB of 10,000 of which 6,000 are free.
func TestOrdinarySheetsGiveTheSameAmounts(t *testing.T) {
	want := stresstest.BalanceSheet{Investments: 100000, Equity: 10000, FreeRfB: 6000, TiedRfB: 4000,
		ActuarialReserve: 80000}
	const list = "Kapitalanlagen|100000\nEigenkapital|10000\nRfB|10000\nDeckungsrückstellung|80000\n"
	const pasted = "Aktiva 2025 2024\nB. Kapitalanlagen 100.000,00 90.000,00\nPassiva\nA. Eigenkapital\n" +
		"I. Gezeichnetes Kapital 12.000,00 9.000,00\nII. Kapitalrücklage – 500,00\n" +
		"III. Jahresüberschuss/Jahresfehlbetrag – 2.000,00 500,00\nB. Deckungsrückstellung 80.000,00 70.000,00\n" +
		"C. RfB 10.000,00 10.000,00\nSumme der Passiva 100.000,00 90.000,00\nFreie RfB 6.000,00 5.000,00"
	for name, text := range map[string]string{
		"only Freie RfB from the notes": short(1) + "Freie RfB|6000",
		"the same below a list":         list + "Freie RfB|6000",
		"notes in TEUR":                 short(1) + "Aus dem Anhang:|TEUR\nFreie RfB|6",
		"notes in TEUR below a list":    list + "Angaben aus dem Anhang in TEUR\nFreie RfB|6",
		"the RfB heads its notes": short(1) +
			"Rückstellung für Beitragsrückerstattung|2024|2025\nFreie RfB|1|6000",
		"last year first in the notes": short(1) + "Aus dem Anhang|2024|2025\nFreie RfB|5000|6000",
		"last year first, and no name for this one": strings.NewReplacer("|EUR", "|Vorjahr", "|", "|7|").Replace(
			short(1) + "Freie RfB|6000"),
		"a minus set off by a blank": pasted,
		"a minus that hardly shows": strings.NewReplacer("12.000,00", "10.010,00", "– 2.000,00",
			"– 10,00").Replace(pasted),
		"under the header":          "Posten|Betrag|Beispiel|Hinweis\n" + short(3) + "Freie RfB|||6000",
		"over two columns":          pastedOver(short(1) + "Freie RfB|6000"),
		"over three columns":        pastedOver(short(2) + "Freie RfB||6000"),
		"over four columns":         pastedOver(short(3) + "Freie RfB|||6000"),
		"below the form":            form("") + short(1) + "Freie RfB|6000",
		"below the form, and wider": form("") + short(2) + "Freie RfB||6000",
		"below a form with a note":  form("6000") + short(3),
	} {
		r, said := read(t, stresstest.Method3, text)
		if diff := cmp.Diff(want, r.Sheet); diff != "" || said != "" && said != "columns_unused" {
			t.Errorf("%s: %s\n%s", name, said, diff)
		}
	}
}

func TestMethod2TakesTheNotesInTheUnitOfTheSheet(t *testing.T) {
	if r, _ := read(t, stresstest.Method2, short(1)+"Anhang in TEUR\nFreie RfB|6"); r.Sheet.FreeRfB != 6 {
		t.Errorf("Freie RfB is %v, want 6, as release 2.0.0 read it", r.Sheet.FreeRfB)
	}
}

func TestASheetThatMethod2AcceptedIsNotRefused(t *testing.T) {
	r, said := read(t, stresstest.Method3, short(1)+"Aus dem Anhang in TEUR\nFreie RfB|6000\nGebundene RfB|4000")
	if r.Sheet.FreeRfB != 6000 || said != "balance_read_as_before" {
		t.Errorf("Freie RfB is %v, with %s", r.Sheet.FreeRfB, said)
	}
}

func TestATotalThatDoesNotAddUpShowsItsLines(t *testing.T) {
	_, said := read(t, stresstest.Method3, strings.Replace(short(1), "|80000", "|8000", 1))
	for _, words := range []string{
		`as assets: "B. Kapitalanlagen" 100,000 EUR.`,
		`as liabilities: "A. Eigenkapital" 10,000 EUR; "I. Deckungsrückstellung" 8,000 EUR; "II. Rück`,
	} {
		if !strings.Contains(said, words) {
			t.Errorf("%q is missing in:\n%s", words, said)
		}
	}
}

func TestTheLinesUnderKapitalanlagenAreKept(t *testing.T) {
	r, _ := read(t, stresstest.Method3, strings.Replace(short(1), "Kapitalanlagen|100000", `Kapitalanlagen
I. Grundstücke|30000
davon selbst genutzt|100
II. Sonstige Kapitalanlagen
1. Inhaberschuldverschreibungen|50000
2. Einlagen bei Kreditinstituten|20000`, 1))
	want := []stresstest.PrintedItem{
		{Label: "I. Grundstücke", Amount: 30000}, {Label: "II. Sonstige Kapitalanlagen", Amount: 70000},
		{Label: "1. Inhaberschuldverschreibungen", Amount: 50000},
		{Label: "2. Einlagen bei Kreditinstituten", Amount: 20000},
	}
	if diff := cmp.Diff(want, r.Items); diff != "" {
		t.Error(diff)
	}
}
