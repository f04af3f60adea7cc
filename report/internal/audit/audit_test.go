package audit

import (
	"bytes"
	"fmt"
	"math"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"anlagerisiko/inputs"
	"anlagerisiko/internal/dev/ooxml"
	"anlagerisiko/internal/dev/testfiles"
	"anlagerisiko/internal/files/record"
	"anlagerisiko/internal/files/source"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/messages/locale"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/stresstest"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

var german, english = must(wording.Load(locale.German, nil)), must(wording.Load(locale.English, nil))

// read reads a case's workbook, and its config if it has one, by the method of the case's folder.
func read(tb testing.TB, path string) (*stresstest.Book, stresstest.Parameters) {
	tb.Helper()
	var files source.Set
	var log diag.Log
	var configFile *source.File
	if file, err := files.Open(source.Config, strings.TrimSuffix(path, "xlsx")+"toml"); err == nil {
		configFile = &file
	}
	config := inputs.ReadConfig(&files, configFile, &log)
	switch filepath.Base(filepath.Dir(path)) {
	case "stress":
		config.Method = stresstest.Method1
	case "method-2":
		config.Method = stresstest.Method2
	}
	book, _ := config.ReadWorkbook(&files, must(files.Open(source.Workbook, path)), &log)
	if err := log.Err(); err != nil {
		tb.Fatal(err)
	}
	return &book, config.Parameters
}

func open(data []byte) *excelize.File {
	const limit = 1 << 30
	return must(excelize.OpenReader(bytes.NewReader(data),
		excelize.Options{RawCellValue: true, UnzipSizeLimit: limit, UnzipXMLSizeLimit: limit}))
}

// place is the sheet and the cell of a defined name.
func place(f *excelize.File, name string) (sheet, cell string) {
	for _, defined := range f.GetDefinedName() {
		if defined.Name == name {
			sheet, cell, _ = strings.Cut(strings.NewReplacer("$", "", "'", "").Replace(defined.RefersTo), "!")
		}
	}
	return sheet, cell
}

func named(f *excelize.File, name string) string { return must(f.GetCellValue(place(f, name))) }

// wantResults holds a workbook to the program's surpluses and hidden losses.
func wantResults(tb testing.TB, f *excelize.File, want *stresstest.Result) {
	tb.Helper()
	figures := map[string]float64{}
	for i, s := range want.Scenarios() {
		figures[scenarios[i].apply("Ueberdeckung_%")] = s.Surplus
	}
	for i := range want.Parts {
		hidden := want.Parts[i].Hidden(&want.Base.Crisis)
		figures["Stille_Lasten_heute"] += hidden.Today
		figures["Stille_Lasten_Stress"] += hidden.Stressed
	}
	wantFigures(tb, f, figures, 0.005)
}

func wantFigures(tb testing.TB, f *excelize.File, figures map[string]float64, tolerance float64) {
	tb.Helper()
	for name, want := range figures {
		if got, err := strconv.ParseFloat(named(f, name), 64); err != nil || math.Abs(got-want) > tolerance {
			tb.Errorf("%s is %s, want %.2f", name, named(f, name), want)
		}
	}
}

// cell gives the cell under a column's title in a row of a long sheet, which counts from 0.
func cell(f *excelize.File, sheet, title string, row int) string {
	const titleRow = 4
	rows := must(f.Rows(sheet))
	for range titleRow {
		rows.Next()
	}
	return must(excelize.CoordinatesToCellName(slices.Index(must(rows.Columns()), title)+1, titleRow+1+row))
}

func TestUsersTextStaysText(t *testing.T) {
	book, parameters := read(t, testfiles.Case("stress/by-hand.xlsx"))
	names := []string{"=1+1", "+SUM(A1:A9)", "<b>&amp; _x000D_ 😀", "a\x00b\xff"}
	for i, name := range names {
		book.Positions[i].Name = name
	}
	names[3] = "a\ufffdb\ufffd"
	f := open(must(Workbook(stresstest.Run(book, parameters), german)))
	for i, want := range names {
		cell := cell(f, "Positionen", "Bezeichnung", i)
		if got := must(f.GetCellValue("Positionen", cell)); got != want ||
			must(f.GetCellFormula("Positionen", cell)) != "" {
			t.Errorf("%s holds %q, want the text %q", cell, got, want)
		}
	}
}

func TestListingsHoldTheNotesOnTheInputs(t *testing.T) {
	head := &record.Head{
		Rules: []record.Rule{{Place: "Regeln!A2", If: "Depot", Is: "=7", Sets: "Rating: A", Rows: 3, BookValue: 1e6}},
		Warnings: []record.Warning{
			{Place: "fonds.csv:3", Message: "a <b> & _x000D_"}, {Message: "A doubt", Touches: new(record.Euro(12.5))},
		},
	}
	result := stresstest.Run(read(t, testfiles.Case("stress/by-hand.xlsx")))
	file := must(Workbook(result, german, Notes(head)...))
	f := open(file)
	for sheet, want := range map[string][][]string{
		"Regeln":   {{"Regeln!A2", "Depot", "=7", "3", "1000000", "Rating: A"}},
		"Hinweise": {{"fonds.csv:3", "", "a <b> & _x000D_"}, {"", "12.5", "A doubt"}},
	} {
		if got := must(f.GetRows(sheet))[4:]; !slices.EqualFunc(got, want, slices.Equal) {
			t.Errorf("%s holds %q, want %q", sheet, got, want)
		}
	}
	if slices.Contains(f.GetSheetList(), "Prüfungen") {
		t.Error("a run without checks has a sheet for them")
	}
	ooxml.Validate(t, map[string]ooxml.Parts{"listings": ooxml.Unpack(t, file)})
}

func TestAWrongFigureOfTheProgramIsCounted(t *testing.T) {
	result := stresstest.Run(read(t, testfiles.Case("stress/by-hand.xlsx")))
	result.Memory.Loss.Rate += 0.02
	if got := named(open(must(Workbook(result, german))), "Abweichungen"); got != "1" {
		t.Errorf("%s differences, want 1", got)
	}
}

func TestTheSameResultGivesTheSameBytes(t *testing.T) {
	result := stresstest.Run(read(t, testfiles.Case("stress/edges.xlsx")))
	if first, second := must(Workbook(result, german)), must(Workbook(result, german)); !bytes.Equal(first, second) {
		t.Error("two runs differ")
	}
}

func TestOwnWordsCannotBreakTheFormulas(t *testing.T) {
	long := strings.Repeat("sehr ", 60)
	own := must(wording.Load(locale.German, wording.Phrases{
		"audit_verdict.passed": long, "audit_verdict.failed": long, "class.shares": long,
		"audit_cover.hint_units": long,
		"class.bonds":            "Renten*", "audit_risk.default": "aktien", "common.yes": `sag "ja"`,
		"common.no":     `sag "ja"`,
		"audit.unrated": "",
	}))
	result := stresstest.Run(read(t, testfiles.Case("method-2/edges-1.xlsx")))
	file := must(Workbook(result, own))
	wantResults(t, open(file), result)
	parts := ooxml.Unpack(t, file)
	for name, content := range parts {
		if strings.Contains(content, long) != (name == "xl/sharedStrings.xml") || strings.Contains(content, "Renten*") {
			t.Errorf("%s has a word that is unfit for a formula, or the label has lost its words", name)
		}
	}
}

func TestAValueLeadsBackToItsCell(t *testing.T) {
	book, parameters := read(t, testfiles.Case("method-2/by-hand.xlsx"))
	first := &book.Positions[0]
	first.Origin, first.Holdings, first.Issuer, first.Currency = stresstest.Origin{File: "bestand.csv", Row: 7}, nil,
		"Nordbank", "USD"
	first.Duration, first.Supplied = stresstest.Some(4), []stresstest.Supply{
		{Column: "Rating", Origin: stresstest.Origin{File: "risiko.xlsx", Sheet: "Q4", Row: 12}},
		{Column: "Zeitwert", Origin: stresstest.Origin{File: "risiko.xlsx", Sheet: "Q4", Row: 12},
			Allotted: &stresstest.Allotment{Rows: []int{12, 15}, Share: 0.4}},
		{Column: "Duration", Derived: true},
	}
	book.Sources = []stresstest.Source{{File: "risiko.xlsx", Sheet: "Q4",
		Columns: map[stresstest.Column]string{"Zeitwert": "F"}}}
	f := open(must(Workbook(stresstest.Run(book, parameters), german)))
	for at, want := range map[[2]string]string{
		{"Positionen", "Quelle"}: "bestand.csv", {"Positionen", "Zeile dort"}: "7",
		{"Positionen", "Zeile in risiko.xlsx, Q4"}: "12",
		{"Teile", "Angaben von dort"}:              "Rating, Zeitwert (40 % der Zeilen 12 + 15)",
		{"Teile", "Abgeleitete Angaben"}:           "Duration", {"Teile", "Emittent"}: "Nordbank",
		{"Teile", "Währung"}: "USD", {"Quellen", "Quelle"}: "risiko.xlsx, Q4", {"Quellen", "Zeitwert"}: "F",
	} {
		if got := must(f.GetCellValue(at[0], cell(f, at[0], at[1], 0))); got != want {
			t.Errorf("%v holds %q, want %q", at, got, want)
		}
	}
	for row, derived := range []bool{true, false} {
		if must(f.GetStyle(must(f.GetCellStyle("Teile", cell(f, "Teile", "Duration", row))))).Font.Italic != derived {
			t.Errorf("the duration in row %d is marked wrongly", row)
		}
	}
}

// The names are those of the workbooks that release 1.0.0 wrote.
func TestTheNamesOfTheFirstLayoutStay(t *testing.T) {
	has := map[string]bool{}
	for _, name := range open(must(Workbook(stresstest.Run(read(t, testfiles.Case("method-2/edges-1.xlsx"))),
		english))).GetDefinedName() {
		// Excel ignores the case of a name, and refuses one that could be a cell.
		if has[strings.ToLower(name.Name)] ||
			regexp.MustCompile(`(?i)^([a-z]{1,3}\d+|r\d*c\d*|r|c)$`).MatchString(name.Name) {
			t.Errorf("Excel would refuse the name %s", name.Name)
		}
		has[strings.ToLower(name.Name)] = true
	}
	stored := must(filepath.Glob(testfiles.Project("testdata/runs/*/pruefmappe.xlsx")))
	for _, name := range must(excelize.OpenFile(stored[0])).GetDefinedName() {
		// only a book with a hedge on all shares has that
		if !has[strings.ToLower(name.Name)] && name.Name != "Probe_Aktien" {
			t.Errorf("%s is gone", name.Name)
		}
	}
}

func TestAllPartsAreValid(t *testing.T) {
	archives := map[string]ooxml.Parts{}
	for _, name := range []string{"stress/by-hand", "method-2/edges-1", "method-2/edges-7"} {
		archives[name] = ooxml.Unpack(t, must(Workbook(stresstest.Run(read(t, testfiles.Case(name+".xlsx"))), german)))
		archives[name].CheckLinks(t)
	}
	ooxml.Validate(t, archives)
}

func BenchmarkWorkbook(b *testing.B) {
	for _, name := range []string{"stress/life-insurer", "method-2/master-fund"} {
		const size = 50000
		book, parameters := read(b, testfiles.Case(name+".xlsx"))
		for i := 0; len(book.Positions) < size; i++ {
			if p := book.Positions[i]; len(p.Holdings) == 0 {
				p.ID, p.BookValue = fmt.Sprint("P", i), p.BookValue+float64(i)/100
				book.Positions = append(book.Positions, p)
			}
		}
		result := stresstest.Run(book, parameters)
		b.Run(filepath.Base(name), func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				b.ReportMetric(float64(len(must(Workbook(result, german)))), "file-bytes")
			}
		})
	}
}

// Ten times the hedges on all shares and ten times the positions should take ten times the time, memory and bytes.
func BenchmarkHedgesOnAllShares(b *testing.B) {
	for _, size := range []int{500, 5000} {
		book, parameters := read(b, testfiles.Case("method-3/by-hand.xlsx"))
		for i := range size {
			value := 1e4 + float64(i)
			book.Positions = append(book.Positions, stresstest.Position{
				ID: fmt.Sprint("A", i), Security: stresstest.Security{Class: stresstest.Shares},
				BookValue: value, MarketValue: stresstest.Some(value),
			})
			book.Hedges = append(book.Hedges, stresstest.Hedge{
				AllShares: true, Kind: stresstest.Put, Share: stresstest.Some(0.5 / float64(size)), Level: 0.9,
			})
		}
		b.Run(fmt.Sprint(size), func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				result := stresstest.Run(book, parameters)
				stored := must(record.New(result, must(result.Analyse(b.Context()))).Marshal(result))
				b.ReportMetric(float64(len(stored)+len(must(Workbook(result, german)))), "file-bytes")
			}
		})
	}
}
