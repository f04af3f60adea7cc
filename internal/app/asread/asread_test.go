package asread_test

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"anlagerisiko/inputs"
	"anlagerisiko/internal/app/asread"
	_ "anlagerisiko/internal/app/sections" // for their sheets and columns
	"anlagerisiko/internal/dev/testfiles"
	"anlagerisiko/internal/facts"
	"anlagerisiko/internal/files/pack"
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

func read(t testing.TB, name string, method stresstest.Method) *asread.Values {
	t.Helper()
	files, log := source.In(source.Disk), &diag.Log{}
	workbook := must(files.Open(source.Workbook, testfiles.Case(name)))
	book, reading := (&inputs.Config{Method: method}).ReadWorkbook(files, workbook, log)
	if log.Err() != nil {
		t.Fatal(log.Err())
	}
	return asread.Of(&book, reading.Facts(), log.Warnings)
}

// say has a line for each difference, in German.
func say(t *testing.T, differences []asread.Difference) string {
	t.Helper()
	w := must(wording.Load(locale.German, wording.Phrases{"test.values": "{then} -> {now}"}))
	var lines []string
	for _, d := range differences {
		lines = append(lines, fmt.Sprintf("%s (%s): %s", d.Place, d.Name, diag.Say("test.values", d.Then, d.Now).In(w)))
	}
	if w.Err() != nil {
		t.Error(w.Err())
	}
	return strings.Join(lines, "\n")
}

// fill gives every field below v a value of its own.
func fill(v reflect.Value, n *int) {
	*n++
	switch {
	case v.Type() == reflect.TypeFor[time.Time]():
		v.Set(reflect.ValueOf(time.Date(2000, 1, *n, 0, 0, 0, 0, time.UTC)))
	case v.CanInt():
		v.SetInt(int64(1 + *n%100))
	case v.CanFloat():
		v.SetFloat(float64(*n) / 7)
	case v.Kind() == reflect.String:
		v.SetString(fmt.Sprint(*n))
	case v.Kind() == reflect.Bool:
		v.SetBool(true)
	case v.Kind() == reflect.Pointer:
		v.Set(reflect.New(v.Type().Elem()))
		fill(v.Elem(), n)
	case v.Kind() == reflect.Slice:
		v.Set(reflect.MakeSlice(v.Type(), 1, 1))
		fill(v.Index(0), n)
	case v.Kind() == reflect.Map:
		key, elem := reflect.New(v.Type().Key()).Elem(), reflect.New(v.Type().Elem()).Elem()
		fill(key, n)
		fill(elem, n)
		v.Set(reflect.MakeMap(v.Type()))
		v.SetMapIndex(key, elem)
	case v.Kind() == reflect.Struct:
		for i := range v.NumField() {
			fill(v.Field(i), n)
		}
	}
}

func TestEveryFieldIsStored(t *testing.T) {
	if left := pack.Unstored[asread.Values](); len(left) > 0 {
		t.Fatalf("a run folder would lose %v; make them exported plain data", left)
	}
	var full asread.Values
	fill(reflect.ValueOf(&full).Elem(), new(int))
	for _, want := range []*asread.Values{&full, read(t, "method-3/kasse/bilanz.xlsx", stresstest.Method3)} {
		got := must(asread.Parse(want.Marshal()))
		if diff := cmp.Diff(want, &got.Values); diff != "" || len(got.CompareAll(want)) > 0 {
			t.Error(diff, got.CompareAll(want))
		}
	}
}

func TestEveryFieldThatAReleaseStoredStillHasItsPlace(t *testing.T) {
	files := must(filepath.Glob(testfiles.Project("testdata/runs/*/werte.bin")))
	if len(files) == 0 {
		t.Fatal("testdata/runs has no folder with stored values")
	}
	for _, file := range files {
		if stored := must(asread.Parse(must(os.ReadFile(file)))); len(stored.Unknown) > 0 {
			t.Errorf("%s has %v; a renamed field needs the tag `stored:\"OldName\"`", file, stored.Unknown)
		}
	}
}

func TestOtherFilesAreRefused(t *testing.T) {
	data := string(new(asread.Values).Marshal())
	for text, want := range map[string]error{
		"": pack.ErrDamaged, data[:len(data)-9]: pack.ErrDamaged,
		strings.Replace(data, "format 1", "format 12", 1): asread.ErrLaterFormat,
	} {
		if _, err := asread.Parse([]byte(text)); !errors.Is(err, want) {
			t.Errorf("%.50q gives %v", text, err)
		}
	}
}

// Method 3's reader is a changed one, for it mends what method 2's gets wrong: it applies a Poolfaktor of 0.5, and
// turns the sign of a receiver swaption. The values are those in the cases' files.
func TestAChangedReaderShowsByCell(t *testing.T) {
	for name, want := range map[string]string{
		"checks/pool-factor":           "Kapitalanlagen!E2 (Nominal): 200.000.000 -> 100.000.000",
		"method/tpt-receiver-swaption": "bestand.csv:3 (Exposure): −50.000.000 -> 50.000.000",
	} {
		book := "faults-3/" + name + "/bilanz.xlsx"
		then := must(asread.Parse(read(t, book, stresstest.Method2).Marshal()))
		if got := say(t, then.Compare(read(t, book, stresstest.Method3))); !strings.Contains(got, want) {
			t.Errorf("%s:\n%s", name, got)
		}
	}
}

// The cells and the first values are those of the case's workbook.
func TestEachKindOfValueIsNamed(t *testing.T) {
	const book = "method-3/by-hand.xlsx"
	data := read(t, book, stresstest.Method3).Marshal()
	for i, c := range []struct {
		change func(b *stresstest.Book, f *facts.Facts)
		want   string
	}{
		{func(b *stresstest.Book, _ *facts.Facts) { b.Positions[1].BookValue *= 1 + 1e-15 }, ""},
		{func(b *stresstest.Book, _ *facts.Facts) { b.Positions[1].BookValue += 0.01 },
			"Kapitalanlagen!C3 (Buchwert): 300.000.000 -> 300.000.000,01"},
		{func(b *stresstest.Book, _ *facts.Facts) { b.Positions[1].MarketValue = stresstest.Optional{} },
			"Kapitalanlagen!D3 (Zeitwert): 200.000.000 -> nichts"},
		{func(b *stresstest.Book, _ *facts.Facts) { b.Positions[1].Class = stresstest.Cash },
			"Kapitalanlagen!B3 (Anlageklasse): Schuldscheindarlehen -> Kasse"},
		{func(b *stresstest.Book, _ *facts.Facts) { b.Positions = b.Positions[1:] },
			"Kapitalanlagen!A2 (): gelesen -> nicht gelesen"},
		{func(b *stresstest.Book, _ *facts.Facts) { b.Company.GuaranteedRate += 1e-6 },
			"Stammdaten!B5 (Rechnungszins): 0.025 -> 0.025001"},
		{func(b *stresstest.Book, _ *facts.Facts) { b.Company.AsOf = b.Company.AsOf.AddDate(0, 0, -1) },
			"Stammdaten!B3 (Stichtag): 31.12.2025 -> 30.12.2025"},
		{func(b *stresstest.Book, _ *facts.Facts) { b.Balance.Equity = 5 },
			"Bilanz (Eigenkapital): 50.000.000 -> 5"},
		{func(_ *stresstest.Book, f *facts.Facts) {
			cell := f.Sheets["Planung"].Rows[0]["Nettoabfluss"]
			cell.Number = 7
			f.Sheets["Planung"].Rows[0]["Nettoabfluss"] = cell
		},
			"Planung!B2 (Nettoabfluss): 60.000.000 -> 7"},
		{func(_ *stresstest.Book, f *facts.Facts) {
			f.Columns = map[string][]facts.Value{"Sicherungsvermögen": {{}, {Given: true, Text: "nein"}}}
		},
			"Kapitalanlagen!A3 (Sicherungsvermögen): nichts -> nein"},
	} {
		now := &must(asread.Parse(data)).Values
		c.change(&now.Book, &now.Facts)
		if got := say(t, must(asread.Parse(data)).Compare(now)); got != c.want {
			t.Errorf("case %d:\n%s", i, got)
		}
	}
}

func TestOnlyCompareAllSeesWhatDescribesTheReading(t *testing.T) {
	data := read(t, "method-3/by-hand.xlsx", stresstest.Method3).Marshal()
	for name, change := range map[string]func(*asread.Values){
		"a warning": func(v *asread.Values) { v.Warnings = append(v.Warnings, asread.Warning{Code: "x"}) },
		"a source":  func(v *asread.Values) { v.Book.Sources[0].Rows++ },
		"the order": func(v *asread.Values) { slices.Reverse(v.Book.Positions) },
	} {
		then, now := must(asread.Parse(data)), &must(asread.Parse(data)).Values
		change(now)
		if len(then.Compare(now)) > 0 || len(then.CompareAll(now)) == 0 {
			t.Errorf("%s: %v, and in all %v", name, then.Compare(now), then.CompareAll(now))
		}
	}
}

// BenchmarkMarshal packs 50,000 positions of a company that keeps them in two exports.
func BenchmarkMarshal(b *testing.B) {
	const count = 50_000
	v := read(b, "method-3/leben/bilanz.xlsx", stresstest.Method3)
	for i := 0; len(v.Book.Positions) < count; i++ {
		p := v.Book.Positions[i]
		p.ID, p.Name = fmt.Sprint("P", i), fmt.Sprint("Anleihe Nummer ", i)
		v.Book.Positions = append(v.Book.Positions, p)
	}
	v.Book.Sources[0].Rows = count
	b.ReportAllocs()
	size := 0
	for b.Loop() {
		size = len(v.Marshal())
	}
	b.ReportMetric(float64(size)/count, "bytes/position")
}
