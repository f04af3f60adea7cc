package pack

import (
	"bytes"
	"errors"
	"math"
	"strconv"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"
)

type row struct {
	Name   string
	Amount float64
}

type large struct{ A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P string }

type sample struct {
	Yes    bool
	Count  int
	Day    time.Time
	Floats []float64
	Rows   []row
	Empty  []row
	ByName map[string]row
	Maybe  *float64
	Lots   [][]large
}

func filled() *sample {
	shared, other := []large{{A: "a"}, {P: "p"}}, []large{{B: "b"}}
	s := &sample{
		Yes: true, Count: -7, Day: time.Date(2025, 12, 31, 0, 0, 0, 0, time.UTC),
		Floats: []float64{0, -0.01, 1234.56, 1.0 / 3, 1e300, math.Inf(-1), math.NaN(), math.Copysign(0, -1)},
		Empty:  []row{}, ByName: map[string]row{"b": {"x", 1}, "a": {}, "": {"x", 2}}, Maybe: new(0.0),
		Lots: [][]large{other, nil, {}, shared, shared[:1], shared},
	}
	for i := range 3 * rememberedTexts {
		s.Rows = append(s.Rows, row{Name: strconv.Itoa(i % (rememberedTexts + 5))})
	}
	return s
}

func TestAValueComesBackAsItWas(t *testing.T) {
	want := filled()
	data := Append(nil, want)
	var got sample
	if _, unknown, err := Read(data, &got); err != nil || len(unknown) > 0 {
		t.Fatal(unknown, err)
	}
	if diff := cmp.Diff(want, &got, cmpopts.EquateNaNs()); diff != "" || !math.Signbit(got.Floats[7]) {
		t.Error(diff, got.Floats)
	}
	if &got.Lots[3][0] != &got.Lots[5][0] {
		t.Error("a shared list has become two")
	}
	for range 10 {
		if !bytes.Equal(data, Append(nil, filled())) {
			t.Fatal("the same value gives other bytes")
		}
	}
}

// The bytes are worked out by hand from the package's comment. Stored folders rely on them.
func TestTheFormStays(t *testing.T) {
	rows := []row{{"ab", 0.05}, {"ab", 0}, {"", 0.125}}
	const want = "\x09\x06\x02\x04Name\x05\x06Amount\x03" + // a list of structs with a string and a float
		"\x08" + "\x03\x04ab\x14" + "\x01\x01" + "\x02\x02\x00\x00\x00\x00\x00\x00\xc0\x3f"
	if got := Append(nil, &rows); string(got) != want {
		t.Errorf("got %q", got)
	}
}

func TestFieldsMayComeGoAndBeRenamed(t *testing.T) {
	type laterRow struct {
		Added int
		Title string `stored:"Name"`
	}
	var later struct {
		Rows  []laterRow
		Count string
		Maybe *float64
	}
	_, unknown, err := Read(Append(nil, filled()), &later)
	if err != nil || later.Rows[3] != (laterRow{Title: "3"}) || later.Maybe == nil {
		t.Errorf("%v, with %v", later.Rows[3], err)
	}
	want := []string{".Yes", ".Count", ".Day", ".Floats", ".Rows.Amount", ".Empty", ".ByName", ".Lots"}
	if diff := cmp.Diff(want, unknown); diff != "" {
		t.Error(diff)
	}
}

func TestWhatCannotBeStoredIsNamed(t *testing.T) {
	type inner struct {
		Kept   int
		hidden int //nolint:unused // it is there to be named
	}
	got := Unstored[struct {
		Rows  []inner
		Calls []func()
		ByRow map[row]int
	}]()
	if diff := cmp.Diff([]string{".Rows.hidden", ".Calls", ".ByRow"}, got); diff != "" {
		t.Error(diff)
	}
}

func TestCutOrLengthenedDataIsRefused(t *testing.T) {
	value := filled()
	value.Rows = value.Rows[:3]
	data := Append(nil, value)
	for end := range data {
		if _, _, err := Read(data[:end], new(sample)); !errors.Is(err, ErrDamaged) {
			t.Fatalf("the first %d bytes give %v", end, err)
		}
	}
	if _, _, err := Read(append(data, 0), new(sample)); !errors.Is(err, ErrDamaged) {
		t.Errorf("a further byte gives %v", err)
	}
}

// A row without values takes one byte in the data, and far more in memory.
func TestALittleDataCannotClaimAllMemory(t *testing.T) {
	type wide struct {
		Name string
		Room [1 << 20]byte
	}
	rows := make([]row, 2*mostMemory>>20)
	if _, _, err := Read(Append(nil, &rows), new([]wide)); !errors.Is(err, ErrDamaged) {
		t.Errorf("got %v", err)
	}
}

// Whatever is read can be written, and then comes back the same.
func FuzzRead(f *testing.F) {
	value := filled()
	value.Rows = value.Rows[:3]
	f.Add(Append(nil, value))
	f.Fuzz(func(t *testing.T, data []byte) {
		var first, second sample
		if _, _, err := Read(data, &first); err != nil {
			return
		}
		_, _, err := Read(Append(nil, &first), &second)
		if diff := cmp.Diff(first, second, cmpopts.EquateNaNs()); err != nil || diff != "" {
			t.Error(diff, err)
		}
	})
}
