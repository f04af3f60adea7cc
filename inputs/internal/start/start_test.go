package start_test

import (
	"bytes"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/google/go-cmp/cmp"
	"github.com/xuri/excelize/v2"

	"anlagerisiko/inputs"
	"anlagerisiko/internal/dev/testfiles"
	"anlagerisiko/internal/files/source"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/stresstest"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func text(name, content string) source.File {
	return source.File{Name: name, Ref: name, Data: []byte(content)}
}

func caseFile(path string) source.File {
	return text(filepath.Base(path), string(must(os.ReadFile(testfiles.Case(path)))))
}

func started(t *testing.T, files ...source.File) (*excelize.File, []string) {
	t.Helper()
	var log diag.Log
	data, err := inputs.StartWorkbook(files, &log)
	if err != nil {
		t.Fatal(err)
	}
	var notes []string
	for _, w := range log.Warnings {
		notes = append(notes, string(w.Place)+" "+string(w.Code))
	}
	return must(excelize.OpenReader(bytes.NewReader(data))), notes
}

// wantRows compares the first columns of the rows below a sheet's header.
func wantRows(t *testing.T, book *excelize.File, sheet string, columns int, want ...string) {
	t.Helper()
	var got []string
	for _, row := range must(book.GetRows(sheet))[1:] {
		got = append(got, strings.TrimRight(strings.Join(row[:min(len(row), columns)], "|"), "|"))
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("%s (-want +got):\n%s", sheet, diff)
	}
}

// The case's own workbook, which was written by hand, is the expected value.
func TestAStartedWorkbookRunsOnceItIsFilledIn(t *testing.T) {
	const folder = "exports/accounts-and-risk/"
	files := []source.File{caseFile(folder + "risiko.xlsx"), caseFile(folder + "bestand_2025-12-31.csv")}
	book, _ := started(t, files...)
	wantRows(t, book, "Quellen", 3, "Bestand|bestand_2025-12-31.csv", "Ergänzung|risiko.xlsx",
		"Ergänzung||Eigene Angaben")
	wantRows(t, book, "Zuordnung", 4, "Spalte|Kennnummer||ID", "Spalte|Produktart||Anlageklasse",
		"Spalte|Bewertungsklasse||Bilanzierung",
		"Spalte|BW HGB||Buchwert", "Anlageklasse|SSD||Schuldscheindarlehen", "Anlageklasse|HYP||Hypotheken",
		"Anlageklasse|AKT||Aktien",
		"Anlageklasse|IMM||Immobilien", "Anlageklasse|SPF", "Bilanzierung|NW||Nennwert")

	for i, row := range must(book.GetRows("Zuordnung"))[1:] {
		meaning := row[3]
		if row[1] == "SPF" {
			meaning = "Mischfonds"
		}
		must(0, book.SetCellStr("Zuordnung", "C"+strconv.Itoa(i+2), meaning))
	}
	byHand := caseFile(folder + "bilanz.xlsx")
	from := must(excelize.OpenReader(bytes.NewReader(byHand.Data)))
	for _, sheet := range []string{"Stammdaten", "Bilanz", "Fondsdurchschau", "Eigene Angaben"} {
		must(0, book.DeleteSheet(sheet))
		must(book.NewSheet(sheet))
		for i, row := range must(from.GetRows(sheet, excelize.Options{RawCellValue: true})) {
			for j, cell := range row {
				must(0, book.SetCellDefault(sheet, must(excelize.CoordinatesToCellName(j+1, i+1)), cell))
			}
		}
	}
	surplus := func(workbook []byte) float64 {
		disk := fstest.MapFS{"b.xlsx": {Data: workbook}}
		for _, f := range files {
			disk[f.Name] = &fstest.MapFile{Data: f.Data}
		}
		var log diag.Log
		set := source.In(disk)
		config := inputs.ReadConfig(set, nil, &log)
		read, _ := config.ReadWorkbook(set, must(set.Open(source.Workbook, "b.xlsx")), &log)
		if err := log.Err(); err != nil {
			t.Fatal(err)
		}
		return stresstest.Run(&read, config.Parameters).Base.Surplus
	}
	if got, want := surplus(must(book.WriteToBuffer()).Bytes()), surplus(byHand.Data); got != want {
		t.Errorf("surplus %.2f, want %.2f", got, want)
	}
}

// The expected rows follow from what each file is.
func TestEachFileGetsItsPlace(t *testing.T) {
	book, notes := started(t,
		text("bloomberg.csv",
			"Papier,RTG_SP,DUR_ADJ_MID,Macaulay Duration,CRNCY\n40001,AA,5.1,5.3,EUR\n40002,A,2,2.1,USD"),
		text("sap.txt",
			"Liste Seite 1\n|WP-Nr.|Gruppe|BW 31.12.2025|BW 31.12.2024|\n|---|---|---|---|\n"+
				"|40001|Aktien|1,00|2,00|\n|40002|Darlehen|1,00|1,00|\n|900001|Spezialfonds|1,00||\n"+
				"|*|Alle|3,00|3,00|"),
		text("tpt.csv", "1_Portfolio_identifying_data;12_CIC_code;24_Market_valuation\n900001;DE21;5"),
		text("etf.csv", "Name,Asset Class,Market Value,Weight (%)\nMuster,Equity,1,100"),
		text("bilanz.csv", "Aktiva;TEUR\nC. Kapitalanlagen;3\nPassiva\nA. Eigenkapital;1\nII. Deckungsrückstellung;2"),
		text("notiz.txt", "nichts"), caseFile("stress/by-hand.xlsx"), caseFile("exports/accounts-and-s0602/s0602.xlsx"))
	wantRows(t, book, "Quellen", 3, "Bestand|sap.txt", "Ergänzung|bloomberg.csv", "Ergänzung|s0602.xlsx|S.06.02.01.01",
		"Ergänzung|s0602.xlsx|S.06.02.01.02",
		"Ergänzung||Eigene Angaben")
	wantRows(t, book, "Zuordnung", 4, "Spalte|WP-Nr.||ID", "Spalte|Gruppe||Anlageklasse", "Spalte|BW||Buchwert",
		"Spalte|BW 31.12.2024",
		"Spalte|Papier||ID", "Spalte|RTG_SP||Rating", "Spalte|Macaulay Duration", "Spalte|CRNCY||Währung",
		"Anlageklasse|Spezialfonds")
	wantRows(t, book, "Eigene Angaben", 2, "900001|tpt.csv", "|etf.csv")
	wantRows(t, book, "Bilanz", 2, "C. Kapitalanlagen|3", "Passiva", "A. Eigenkapital|1", "II. Deckungsrückstellung|2")
	for _, note := range []string{"notiz.txt start_no_table", "by-hand.xlsx start_own_workbook",
		"etf.csv start_holdings", "bilanz.csv start_balance"} {
		if !slices.Contains(notes, note) {
			t.Errorf("no note %q in %q", note, notes)
		}
	}
	lists := must(book.GetDataValidations("Zuordnung"))
	if !slices.ContainsFunc(lists, func(v *excelize.DataValidation) bool {
		return v.Sqref == "C2:C9" && strings.Contains(v.Formula1, "Listen!")
	}) {
		t.Error("the headers have no drop-down list")
	}
}

// A rating at purchase and an exchange rate resemble our columns, and mean something else.
func TestLookAlikesGetTheRightSuggestionOrNone(t *testing.T) {
	book, _ := started(t, text("bestand.csv",
		"ID;Buchwert;Rating int.;Kaufrating;Marktwert +200bp;Devisenkurs;Kupontyp\nA;1;BBB;AA;0,9;1,1;fix"))
	wantRows(t, book, "Zuordnung", 4, "Spalte|Rating int.||Vergleichsrating", "Spalte|Kaufrating",
		"Spalte|Marktwert +200bp||Stresswert", "Spalte|Devisenkurs", "Spalte|Kupontyp||Zinsart")
}

func TestAnUnreadableFileStartsNothing(t *testing.T) {
	data, err := inputs.StartWorkbook([]source.File{text("bilanz.pdf", "%PDF-1.7")}, new(diag.Log))
	if data != nil || err == nil || !strings.Contains(err.Error(), "bilanz.pdf: this is a PDF") {
		t.Errorf("got %d bytes and %v", len(data), err)
	}
}

// Any text gives a workbook, or an error in the log.
func FuzzStart(f *testing.F) {
	f.Add("Nr;Produktart;BW 31.12.2025\n1;AKT;5\n*;;5", "Papier,Weight,Name\n1,100,x")
	f.Add("Kapitalanlagen;3\nForderungen;1", "C0040;C0170\nISIN/X;1\nC0040;C0290\nISIN/X;DE21")
	f.Fuzz(func(t *testing.T, first, second string) {
		var log diag.Log
		if data, err := inputs.StartWorkbook([]source.File{text("a.csv", first), text("b.csv", second)},
			&log); len(data) == 0 && log.Err() == nil {
			t.Errorf("no workbook: %v", err)
		}
	})
}
