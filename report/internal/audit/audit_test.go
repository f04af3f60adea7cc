package audit

import (
	"bytes"
	"fmt"
	"math"
	"strconv"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"anlagerisiko/inputs"
	"anlagerisiko/internal/dev/testfiles"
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
func wantSurpluses(tb testing.TB, f *excelize.File, want *stresstest.Result) {
	tb.Helper()
	for i, s := range want.Scenarios() {
		name := scenarios[i].apply("Ueberdeckung_%")
		if got, err := strconv.ParseFloat(named(f, name), 64); err != nil || math.Abs(got-s.Surplus) > 0.005 {
			tb.Errorf("%s is %s, and the program gives %.2f", name, named(f, name), s.Surplus)
		}
	}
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
