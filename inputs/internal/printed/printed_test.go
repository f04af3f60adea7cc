package printed

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"anlagerisiko/inputs/internal/grid"
	"anlagerisiko/internal/workbook/layout"
	"anlagerisiko/stresstest"
)

func known(label string) *layout.Line {
	line, _ := layout.FindVariant(layout.Unnumbered(label))
	return line
}

var ordinary = Options{Day: time.Date(2025, time.December, 31, 0, 0, 0, 0, time.UTC), Known: known, Unit: "EUR",
	Ordinary: true}

func read(text string, options Options) (Sheet, error) {
	g, err := grid.CSVBy(stresstest.Method3, []byte("sep=|\n"+text))
	if err != nil {
		return Sheet{}, err
	}
	return Read(g, options), nil
}

// lastLine is the label of a sheet's last line with its amounts, each with its unit.
func lastLine(t *testing.T, text string, options Options) string {
	t.Helper()
	sheet, err := read(text, options)
	if err != nil {
		t.Fatal(err)
	}
	row := sheet.Rows[len(sheet.Rows)-1]
	line := row.Label + ":"
	for _, f := range row.Figures {
		line += strings.TrimRight(fmt.Sprintf(" %s %s", f.Cell, f.Unit), " ")
	}
	return line
}

// Each expected line is what a person reads off the last row.
func TestTheAmountsOfALine(t *testing.T) {
	const cells = "Passiva|2025|2024\n|EUR|EUR\nA. Eigenkapital|100|90\nSumme der Passiva|100|90\n"
	const pasted = "Passiva 2025 2024\nA. Eigenkapital 100,00 90,00\nB. Genussrechtskapital 5,00 5,00\n" +
		"Summe der Passiva 105,00 95,00\n"
	for text, want := range map[string]string{
		cells + "Freie RfB|6|5":                                            "Freie RfB: 6 EUR",
		cells + "Aus dem Anhang:|TEUR\nFreie RfB|6":                        "Freie RfB: 6 TEUR",
		cells + "Anhang|TEUR\nFreie RfB|6":                                 "Freie RfB: 6 TEUR",
		cells + "Angaben laut Anhang (in Mio. EUR)\nFreie RfB|6":           "Freie RfB: 6 Mio. EUR",
		cells + "Weitere Werte in TEUR:\nFreie RfB|6":                      "Freie RfB: 6 TEUR",
		cells + "|TEUR\nFreie RfB|6":                                       "Freie RfB: 6 TEUR",
		cells + "Aus dem Anhang|2024|2025\nFreie RfB|5|6":                  "Freie RfB: 6 EUR",
		cells + "RfB im Einzelnen|Vorjahr|2025\n|TEUR|TEUR\nFreie RfB|5|6": "Freie RfB: 6 TEUR",
		cells + "Aus dem Anhang|Vorjahr\nFreie RfB|5|6":                    "Freie RfB: 6 EUR",
		cells + "Sonderposten|2025":                                        "Sonderposten: 2025 EUR",
		pasted + "Aus dem Anhang in TEUR\nFreie RfB 6,00 5,00":             "Freie RfB: 6,00 TEUR 5,00 TEUR",
		pasted + "Aus dem Anhang 2024 2025\nFreie RfB 5,00 6,00":           "Freie RfB: 6,00",
		pasted + "Aus dem Anhang 2024 2025\nFreie RfB|5|6":                 "Freie RfB: 6",
		"Aktiva|Vorjahr\nB. Kapitalanlagen|90|100":                         "B. Kapitalanlagen: 100",
		"Aktiva||Vorjahr\nB. Kapitalanlagen|100|90|x":                      "B. Kapitalanlagen: 100",
		"Aktiva|2024|2025\nB. Kapitalanlagen|90|100":                       "B. Kapitalanlagen: 100",
		cells + "1. laut Berechnung\nper 31.12.2023\n|80|70":               "1. laut Berechnung per 31.12.2023: 80 EUR",
		cells + "1. laut Berechnung zum\n31.12.2023\n|80|70":               "1. laut Berechnung zum 31.12.2023: 80 EUR",
	} {
		if got := lastLine(t, text, ordinary); got != want {
			t.Errorf("got %q, want %q from\n%s", got, want, text)
		}
	}
}

func TestADashIsAMinusOnlyWhereItIsOneTooMany(t *testing.T) {
	const above = "Passiva 2025 2024\nI. Gezeichnetes Kapital 8,00 8,00\n"
	signed := ordinary
	signed.DashIsMinus = true
	for line, want := range map[string]string{
		"Gewinnvortrag – 2,00 1,00":   "Gewinnvortrag: -2,00 1,00",
		"Gewinnvortrag - 2,00 - 1,00": "Gewinnvortrag: -2,00 -1,00",
		"Gewinnvortrag – 1,00":        "Gewinnvortrag: 0 1,00",
	} {
		if got := lastLine(t, above+line, signed); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func FuzzRead(f *testing.F) {
	f.Add("Posten|Betrag|Beispiel|Hinweis\nAktiva|Vorjahr\nB. Kapitalanlagen|90|100\nAus dem Anhang:|TEUR\nFreie RfB|6")
	f.Add("Passiva 2025 2024\nI. Gewinnvortrag – 2,00 1,00\nlaut Berechnung\nper 31.12.2023 1,00 2,00\nAnhang in TEUR")
	f.Fuzz(func(t *testing.T, text string) {
		options := ordinary
		options.DashIsMinus = len(text)%2 == 0
		sheet, _ := read(text, options)
		for _, row := range sheet.Rows {
			if row.Label == "" && len(row.Figures) == 0 && row.Quoted == nil {
				t.Errorf("row %d has neither a label nor an amount", row.Number)
			}
		}
	})
}
