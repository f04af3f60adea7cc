package book_test

import (
	"bytes"
	"fmt"
	"maps"
	"math"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/xuri/excelize/v2"

	"anlagerisiko/internal/dev/libreoffice"
	"anlagerisiko/internal/workbook/bookfile"
	"anlagerisiko/internal/workbook/layout"
	"anlagerisiko/stresstest"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// filledIn is the blank workbook with the case by-hand typed into it, below the example rows.
func filledIn(t *testing.T, more map[string]any) string {
	t.Helper()
	file := must(excelize.OpenReader(bytes.NewReader(must(bookfile.Blank()))))
	cells := map[string]any{
		"Stammdaten!B2": "Muster Leben AG", "Stammdaten!B4": time.Date(2009, 12, 31, 0, 0, 0, 0, time.UTC),
		"Stammdaten!B6": "Mio. EUR",
		"Stammdaten!B8": 0.03, "Stammdaten!B10": 36, "Stammdaten!B17": 1,
		"Bilanz!B2": 1000, "Bilanz!B6": 20, "Bilanz!B9": 50, "Bilanz!B11": 20, "Bilanz!B12": 910,
		"Markt!A3": "Aktien", "Markt!C3": 4000, "Markt!D3": 3000,
	}
	for i, row := range [][]any{
		{"A", nil, "Aktien", nil, 100, 110},
		{"I", nil, "Immobilien", nil, 50, 60, nil, 0.04},
		{"U", nil, "Festverzinsliche", "Umlaufvermögen", 150, 154, nil, 0.04, 5, nil, nil, "A"},
		{"N", nil, "Namensschuldverschreibungen", nil, 700, 730, nil, 0.04, nil, nil, nil, "AA"},
	} {
		for column, value := range row {
			cells[fmt.Sprintf("Kapitalanlagen!%c%d", 'A'+column, i+3)] = value
		}
	}
	maps.Copy(cells, more)
	for place, value := range cells {
		sheet, cell, _ := strings.Cut(place, "!")
		if err := file.SetCellValue(sheet, cell, value); err != nil {
			t.Fatal(err)
		}
	}
	return save(t, t.TempDir(), "bilanz.xlsx", must(file.WriteToBuffer()).Bytes())
}

// The example rows leave no trace, so the case by-hand is the expected value.
func TestExampleRowsNeverCount(t *testing.T) {
	sameBook(t, byHand(t), readFileBy(t, stresstest.Method3, filledIn(t, nil)).sound(t, "example_rows").Book)
	readFileBy(t, stresstest.Method3, filledIn(t, map[string]any{"Markt!A2": "Immobilien"})).refused(t, "Markt!B2",
		"still says BEISPIEL")
	readFileBy(t, stresstest.Method3, save(t, t.TempDir(), "b.xlsx", must(bookfile.Blank()))).refused(t,
		"Stammdaten!B8: Rechnungszins is empty", "no positions")
}

func TestTheBlankWorkbookSavedByLibreOffice(t *testing.T) {
	dir := t.TempDir()
	if err := libreoffice.Find(t).Convert("xlsx", dir, filledIn(t, nil)); err != nil {
		t.Fatal(err)
	}
	sameBook(t, byHand(t), readFileBy(t, stresstest.Method3, filepath.Join(dir, "bilanz.xlsx")).sound(t,
		"example_rows").Book)
}

func TestTheSampleIsSoundAndAlwaysTheSame(t *testing.T) {
	data := must(bookfile.Write(bookfile.Sample()))
	readFileBy(t, stresstest.Method3, save(t, t.TempDir(), "b.xlsx", data)).sound(t)
	if !bytes.Equal(data, must(bookfile.Write(bookfile.Sample()))) {
		t.Error("a second workbook has other bytes")
	}
}

// FuzzSheets puts any text into each sheet. Whatever is accepted must give figures.
func FuzzSheets(f *testing.F) {
	full := withPlans().edit(positions, "Festverzinsliche", "Rentenfonds").with(holdings, fundRows)
	for i, sheet := range layout.Sheets {
		f.Add(uint8(i), full[sheet.Name])
	}
	f.Add(uint8(1), statutory)
	f.Add(uint8(2), "Titel\nC0040|C0290|Buchwert (Mio. EUR)|C0170\n||%\nA|DE31|1.000,0|=1\nSumme||1000\nmerge A3:A9")
	f.Add(uint8(7), providerCSV)
	f.Add(uint8(7), tptCSV)
	f.Fuzz(func(t *testing.T, which uint8, text string) {
		d := withFile("f.csv", text)
		if i := int(which % 8); i < len(layout.Sheets) {
			d = full.with(layout.Sheets[i].Name, text)
		}
		if o := d.read(t); o.errors == "" {
			if surplus := stresstest.Run(&o.Book, o.config.Parameters).Base.Surplus; math.IsNaN(surplus) ||
				math.IsInf(surplus, 0) {
				t.Errorf("the surplus is %v", surplus)
			}
		}
	})
}

func BenchmarkReading(b *testing.B) {
	for _, n := range []int{5_000, 50_000} {
		b.Run(fmt.Sprint(n), func(b *testing.B) {
			content := bookfile.Sample()
			for i := range n {
				row := maps.Clone(layout.Examples[layout.PositionSheet])
				row["ID"], row["Bezeichnung"], row["Buchwert"] = fmt.Sprint("P", i), fmt.Sprint("Anleihe ", i), 0
				content[layout.PositionSheet] = append(content[layout.PositionSheet], row)
			}
			path := save(b, b.TempDir(), "b.xlsx", must(bookfile.Write(content)))
			b.ReportAllocs()
			for b.Loop() {
				readFileBy(b, stresstest.Method3, path).sound(b)
			}
		})
	}
}
