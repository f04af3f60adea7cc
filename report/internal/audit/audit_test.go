package audit

import (
	"bytes"
	"fmt"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"anlagerisiko/inputs"
	"anlagerisiko/internal/diag"
	"anlagerisiko/internal/libreoffice"
	"anlagerisiko/internal/locale"
	"anlagerisiko/internal/source"
	"anlagerisiko/internal/testfiles"
	"anlagerisiko/internal/wording"
	"anlagerisiko/stresstest"
	"anlagerisiko/stresstest/credit"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

var german, english = must(wording.Load(locale.German, nil)), must(wording.Load(locale.English, nil))

// read reads a case's workbook, and its config if it has one.
func read(tb testing.TB, path string) (*stresstest.Book, stresstest.Parameters) {
	tb.Helper()
	var files source.Set
	var log diag.Log
	var configFile *source.File
	if file, err := files.Open(source.Config, strings.TrimSuffix(path, "xlsx")+"toml"); err == nil {
		configFile = &file
	}
	config := inputs.ReadConfig(&files, configFile, &log)
	book, _ := inputs.ReadWorkbook(&files, must(files.Open(source.Workbook, path)), config.Names, &log)
	if err := log.Err(); err != nil {
		tb.Fatal(err)
	}
	return &book, config.Parameters
}

func open(data []byte) *excelize.File {
	const limit = 1 << 30
	return must(excelize.OpenReader(bytes.NewReader(data), excelize.Options{RawCellValue: true, UnzipSizeLimit: limit, UnzipXMLSizeLimit: limit}))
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

// wantSurpluses holds a workbook to the program's result.
func wantSurpluses(tb interface{ Errorf(string, ...any) }, f *excelize.File, want *stresstest.Result) {
	for i, s := range want.Scenarios() {
		name := scenarios[i].apply("Ueberdeckung_%")
		if got, err := strconv.ParseFloat(named(f, name), 64); err != nil || math.Abs(got-s.Surplus) > 0.005 {
			tb.Errorf("%s is %s, and the program gives %.2f", name, named(f, name), s.Surplus)
		}
	}
}

// trial is a workbook for LibreOffice, with the program's result for the inputs that it holds.
type trial struct {
	name    string
	file    []byte
	want    *stresstest.Result
	changed bool // after it was written, so that its stored results are stale
}

// setInput changes the cell under a column's title in the given row of a long sheet.
func setInput(f *excelize.File, sheet, title string, row int, value any) {
	const titleRow = 4
	rows := must(f.Rows(sheet))
	for range titleRow {
		rows.Next()
	}
	column := slices.Index(must(rows.Columns()), title) + 1
	must(0, f.SetCellValue(sheet, must(excelize.CoordinatesToCellName(column, titleRow+1+row)), value))
}

// trialsOf gives a case as it is, and with a shock, a rating and a market value changed in its audit workbook.
func trialsOf(t *testing.T, path string) []trial {
	name := strings.TrimSuffix(filepath.Base(path), ".xlsx")
	book, parameters := read(t, path)
	original := stresstest.Run(book, parameters)
	file := must(Workbook(original, german))

	book, parameters = read(t, path)
	f := open(file)
	parameters.Base.Equity = 0.42
	sheet, cell := place(f, "Aktienschock_Basis")
	must(0, f.SetCellValue(sheet, cell, 0.42))
	parts := stresstest.Split(book)
	rated := slices.IndexFunc(parts, func(p stresstest.Part) bool {
		return p.Risk == stresstest.DefaultRisk || p.Risk == stresstest.RateRisk && p.Security.Segment() == credit.Corporate
	})
	parts[rated].Security.Standing.Agencies = []credit.Rating{credit.CCC, credit.CCC, credit.CCC}
	for i := range parts { // the lots of a fund share their holdings
		if parts[i].Security == parts[rated].Security {
			for _, title := range []string{"Rating 1", "Rating 2", "Rating 3"} {
				setInput(f, "Teile", title, i, "CCC")
			}
		}
	}
	valued := max(0, slices.IndexFunc(book.Positions, func(p stresstest.Position) bool { return len(p.Holdings) > 0 }))
	book.Positions[valued].MarketValue = stresstest.Some(book.Positions[valued].BookValue * 1.7)
	setInput(f, "Positionen", "Zeitwert", valued, book.Positions[valued].MarketValue.Value)
	changed := stresstest.Run(book, parameters)
	if changed.Base.Surplus == original.Base.Surplus {
		t.Fatalf("%s: the changes have no effect", name)
	}
	return []trial{{name, file, original, false}, {name + "-changed", must(f.WriteToBuffer()).Bytes(), changed, true}}
}

func recalculate(t *testing.T, office libreoffice.Office, trials []trial) {
	in, out := t.TempDir(), t.TempDir()
	var paths []string
	for _, each := range trials {
		paths = append(paths, filepath.Join(in, each.name+".xlsx"))
		stripped := must(libreoffice.StripResults(each.file))
		if !each.changed && named(open(stripped), "Ueberdeckung_Basis") != "" {
			t.Fatalf("%s still holds its results", each.name)
		}
		must(0, os.WriteFile(paths[len(paths)-1], stripped, 0o644))
	}
	if err := office.Convert("xlsx", out, paths...); err != nil {
		t.Fatal(err)
	}
	for _, each := range trials {
		t.Run(each.name, func(t *testing.T) {
			got := open(must(os.ReadFile(filepath.Join(out, each.name+".xlsx"))))
			wantSurpluses(t, got, each.want)
			if differences := named(got, "Abweichungen"); (differences != "0") != each.changed {
				t.Errorf("the comparison counts %s differences", differences)
			}
			if !each.changed {
				wantSameCells(t, open(each.file), got)
			}
		})
	}
}

func wantSameCells(t *testing.T, stored, recalculated *excelize.File) {
	for _, sheet := range stored.GetSheetList() {
		want := must(recalculated.GetRows(sheet))
		for y, row := range must(stored.GetRows(sheet)) {
			for x, cell := range row {
				other := ""
				if y < len(want) && x < len(want[y]) {
					other = want[y][x]
				}
				a, errA := strconv.ParseFloat(cell, 64)
				b, errB := strconv.ParseFloat(other, 64)
				tolerance := 1e-9 + 1e-11*math.Abs(a)
				if sheet != "Teile" && sheet != "Parts" { // differences of large amounts
					tolerance += 1e-5
				}
				if strings.HasPrefix(cell, "#") || cell != other && (errA != nil || errB != nil || math.Abs(a-b) > tolerance) {
					t.Fatalf("%s!%s holds %q, and LibreOffice finds %q", sheet, must(excelize.CoordinatesToCellName(x+1, y+1)), cell, other)
				}
			}
		}
	}
}

// The expected values are the program's, which the stress test's own tests hold to the cases' expected results.
func TestLibreOfficeArrivesAtTheProgramsSurplus(t *testing.T) {
	t.Parallel()
	office := libreoffice.Find(t)
	var trials []trial
	for _, path := range must(filepath.Glob(testfiles.Case("stress/*.xlsx"))) {
		trials = append(trials, trialsOf(t, path)...)
	}
	for seed := range 6 {
		result := results.Example(seed)
		trials = append(trials, trial{fmt.Sprint("random-", seed), must(Workbook(result, english)), result, false})
	}
	recalculate(t, office, trials)
}

func TestLibreOfficeArrivesAtTheSurplusOfRealHoldings(t *testing.T) {
	t.Parallel()
	office := libreoffice.Find(t)
	var trials []trial
	for _, name := range []string{"public-holdings", "holdings-files", "provider-spread"} {
		trials = append(trials, trialsOf(t, testfiles.Shared(t, "cases/stress/"+name+".xlsx"))...)
	}
	recalculate(t, office, trials)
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
		cell := fmt.Sprint("B", 5+i)
		if got := must(f.GetCellValue("Positionen", cell)); got != want || must(f.GetCellFormula("Positionen", cell)) != "" {
			t.Errorf("%s holds %q, want the text %q", cell, got, want)
		}
	}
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

func BenchmarkWorkbook(b *testing.B) {
	for _, size := range []int{5000, 50000} {
		book, parameters := read(b, testfiles.Case("stress/life-insurer.xlsx"))
		for i := 0; len(book.Positions) < size; i++ {
			if p := book.Positions[i]; len(p.Holdings) == 0 {
				p.ID, p.BookValue = fmt.Sprint("P", i), p.BookValue+float64(i)/100
				book.Positions = append(book.Positions, p)
			}
		}
		result := stresstest.Run(book, parameters)
		b.Run(strconv.Itoa(size), func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				b.ReportMetric(float64(len(must(Workbook(result, german)))), "file-bytes")
			}
		})
	}
}
