package table

import (
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"anlagerisiko/inputs/internal/grid"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/messages/locale"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/internal/workbook/layout"
	"anlagerisiko/stresstest"
)

// The tables in these tests are small enough that each expected value can be read off, or added up, by eye.

var yearEnd = time.Date(2025, time.December, 31, 0, 0, 0, 0, time.UTC)

// bench reads CSV text with semicolons as the files of one run, whose Einheit is EUR.
type bench struct {
	testing.TB
	file *File
	log  *diag.Log
}

func newBench(tb testing.TB, method stresstest.Method) bench {
	tb.Helper()
	log := &diag.Log{}
	notes := NewNotes(log)
	file := &File{Notes: notes, Name: "f.csv", Method: method, AsOf: yearEnd, House: NewHouse(nil, nil, notes)}
	file.SetUnit(1)
	return bench{tb, file, log}
}

func (b bench) grid(text string) *grid.Grid {
	g, err := grid.CSVBy(b.file.Method, []byte("sep=;"+"\n"+text))
	if err != nil {
		b.Fatal(err)
	}
	for i := range g.Rows {
		g.Rows[i].Number-- // the line with the separator does not count
	}
	return g
}

func (b bench) holdings(text string) *List {
	return b.file.List(b.grid(text), layout.HoldingsFileSheet)
}
func (b bench) export(text string) *List { return b.file.Export(b.grid(text), 0) }

// numbers reads a field of all records, and writes "-" for an empty cell.
func numbers(records []Record, field *layout.Field) string {
	var all []string
	for _, r := range records {
		if x := r.Get(field).Number(); x.Given {
			all = append(all, plainNumber(x.Value))
		} else {
			all = append(all, "-")
		}
	}
	return strings.Join(all, " ")
}

func recordsOf(l *List) []Record { return slices.Collect(l.Records()) }

// said ends the run. It gives the codes of the errors, warnings, doubts and flaws, and all their English sentences.
// A doubt has its amount after the code, and a flaw its share.
func (b bench) said(lists ...*List) (codes, text string) {
	b.file.Flush()
	var all []string
	english := wording.For(locale.English)
	if errs, failed := b.log.Err().(diag.Errors); failed { //nolint:errorlint // a log gives nothing else
		for _, err := range errs.First {
			all, text = append(all, "error:"+string(err.Code)), text+err.Error()+"\n"
		}
	}
	for _, w := range b.log.Warnings {
		code := string(w.Code)
		if w.Doubt {
			code += "=" + plainNumber(w.Touches)
		}
		all, text = append(all, code), text+w.Line(english)+"\n"
	}
	for _, l := range lists {
		for _, f := range l.Flaws() {
			all = append(all, fmt.Sprintf("%s=%.2f", f.Code, f.Share))
			text += diag.Warning{Place: f.At, Code: f.Code, Args: f.Args}.Line(english) + "\n"
		}
	}
	return strings.Join(all, " "), strings.ReplaceAll(text, "\u00a0", " ")
}

// reading is a table with the numbers that a field must give, the codes of all that must be said, and some of its
// words.
type reading struct{ table, numbers, codes, words string }

func checkReadings(t *testing.T, read func(bench, string) *List, field *layout.Field, cases map[string]reading) {
	t.Helper()
	for name, c := range cases {
		t.Run(name, func(t *testing.T) {
			b := newBench(t, stresstest.Method3)
			l := read(b, c.table)
			got := numbers(recordsOf(l), field)
			codes, text := b.said(l)
			if got != c.numbers || codes != c.codes || !strings.Contains(text, c.words) {
				t.Errorf("got %q with %q, want %q with %q and %q:\n%s", got, codes, c.numbers, c.codes, c.words, text)
			}
		})
	}
}
