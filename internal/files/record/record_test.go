package record

import (
	"encoding/json"
	"errors"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"anlagerisiko/internal/dev/testfiles"
	st "anlagerisiko/stresstest"
	"anlagerisiko/stresstest/credit"
)

// run records one position with a book value of 100 and a market value of 90, in a company with own funds of 50.
func run(t *testing.T, s st.Security) (*Head, []byte) {
	t.Helper()
	asOf := time.Date(2025, 12, 31, 0, 0, 0, 0, time.UTC)
	r := st.Run(&st.Book{
		Method: st.Method2,
		Company: st.Company{Name: "Muster", AsOf: asOf, ReservesAsOf: asOf, YearEndMonth: 12, YearEndDay: 31,
			SolvencyMargin: 20},
		Balance:   st.BalanceSheet{Equity: 50},
		Positions: []st.Position{{ID: "P", Security: s, BookValue: 100, MarketValue: st.Some(90)}},
	}, st.Parameters{Base: st.Shocks{Equity: 0.1}, Credit: credit.Vasicek{Confidence: 0.95}})
	a, err := r.Analyse(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	head := New(r, a)
	data, err := head.Marshal(r)
	if err != nil {
		t.Fatal(err)
	}
	return head, data
}

// released gives the results that release 1.0.0 wrote.
func released(t *testing.T) []*Head {
	t.Helper()
	paths, _ := filepath.Glob(testfiles.Project("testdata/runs/*/" + FileName))
	var heads []*Head
	for _, path := range paths {
		data, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		h, err := Parse(data)
		if err != nil || h.Check() != nil {
			t.Fatalf("%s does not open: %v", path, err)
		}
		if h.Version == "1.0.0" {
			heads = append(heads, h)
		}
	}
	if len(heads) == 0 {
		t.Fatal("no result of release 1.0.0 was found")
	}
	return heads
}

func TestAnAbsentFigureIsNotZero(t *testing.T) {
	for _, old := range released(t) {
		if old.Method != st.Method1 || old.HiddenLosses != nil || old.CoverToday != nil ||
			old.Scenarios.Base.Closing != nil || old.CapRelief != nil {
			t.Errorf("a result of %s has figures that it never stored", old.Company)
		}
	}
	_, data := run(t, st.Security{Class: st.Shares})
	h, err := Parse(data)
	if err != nil {
		t.Fatal(err)
	}
	// By hand: 50 − 10 − 9 close the balance sheet, and shares hide nothing.
	if h.Check() != nil || *h.Scenarios.Base.Closing != 31 || h.HiddenLosses.Today != 0 || *h.CapRelief != 0 ||
		*h.CoverToday.Ratio != 2.5 {
		t.Errorf("got %s", data)
	}
}

func TestTheBridgeNamesAChangeOfMethod(t *testing.T) {
	now, _ := run(t, st.Security{Class: st.Shares})
	b := now.BridgeFrom(released(t)[0])
	change := b.From
	for _, step := range b.Steps {
		change += step.Amount
	}
	if !b.MethodChanged || b.FromMethod != st.Method1 || b.FromHiddenLosses != nil || euro(float64(change)) != b.To {
		t.Errorf("from release 1.0.0: %+v", b)
	}
	// By hand: the loan's book value is 10 above its market value.
	earlier, _ := run(t, st.Security{Class: st.PromissoryNotes})
	if b = now.BridgeFrom(earlier); b.MethodChanged || b.FromHiddenLosses.Today != 10 || b.FromCover.OwnFunds != 50 {
		t.Errorf("within method 2: %+v", b)
	}
}

func TestAValueLeadsBackToItsRow(t *testing.T) {
	row := st.Origin{File: "risiko.csv", Row: 7}
	_, data := run(t, st.Security{Class: st.Shares, Origin: st.Origin{File: "bestand.csv", Row: 2},
		Supplied: []st.Supply{
			{Column: "Rating", Origin: row}, {Column: "Duration", Derived: true},
			{Column: "Zeitwert", Origin: row, Allotted: &st.Allotment{Rows: []int{7, 9}, Share: 0.5}},
		}})
	for _, want := range []string{
		`"source":{"file":"bestand.csv","row":2}`, `"derived":["Duration"]`,
		`"supplied":[{"file":"risiko.csv","row":7,"columns":["Rating","Zeitwert"]}]`,
		`"allotted":[{"column":"Zeitwert","rows":[7,9],"share":0.5}]`,
	} {
		if !strings.Contains(string(data), want) || !json.Valid(data) {
			t.Errorf("%s is missing in %s", want, data[strings.LastIndex(string(data), `"positions"`):])
		}
	}
}

func TestWhatIsNoResultIsRefused(t *testing.T) {
	for text, words := range map[string]string{
		`%PDF`: "not a result file", `{}`: `no key "format"`, `{"format": 2}`: "format 2",
		`{"format": 1, "as_of": 3}`: "damaged",
	} {
		_, err := Parse([]byte(text))
		if err == nil || !strings.Contains(err.Error(), words) || errors.Is(err, ErrNewer) != (words == "format 2") {
			t.Errorf("%s gives %v", text, err)
		}
	}
}
