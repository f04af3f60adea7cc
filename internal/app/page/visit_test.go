package page

import (
	"archive/zip"
	"bytes"
	"context"
	"encoding/json"
	"io/fs"
	"path"
	"slices"
	"strings"
	"sync"
	"testing"
	"testing/fstest"

	"github.com/xuri/excelize/v2"

	"anlagerisiko/internal/app/job"
	"anlagerisiko/internal/dev/testfiles"
	"anlagerisiko/internal/document/dom"
	"anlagerisiko/internal/files/outdir"
	"anlagerisiko/internal/files/record"
	"anlagerisiko/internal/messages/locale"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

type (
	file  = outdir.File
	files = []outdir.File
)

// visit plays the script's part: it keeps the list and the bytes, and presses the buttons that the page shows.
type visit struct {
	*testing.T
	language locale.Language
	contents [][]byte
	replies  []Reply // to the last request
	reply    Reply   // the last of them
}

func newVisit(t *testing.T) *visit {
	t.Parallel()
	return &visit{T: t, language: locale.English}
}

func (v *visit) Read(content int) []byte  { return v.contents[content] }
func (v *visit) Progress(string, float64) {}

func (v *visit) Show(reply Reply) error {
	v.replies, v.reply = append(v.replies, reply), reply
	return nil
}

func (v *visit) adding(given ...file) Event {
	var event Event
	for _, f := range given {
		event.Add = append(event.Add, File{Path: f.Name, Content: len(v.contents)})
		v.contents = append(v.contents, f.Data)
	}
	return event
}

func (v *visit) send(events ...Event) *visit {
	var request Request
	must(0, json.Unmarshal(must(json.Marshal(Request{v.language, v.reply.List, events})), &request))
	v.replies = nil
	must(0, Serve(v.Context(), request, v))
	return v
}

func (v *visit) drop(given ...file) *visit { return v.send(v.adding(given...)) }

// hold adds files and cancels at once, which spares a test the report.
func (v *visit) hold(given ...file) *visit { return v.send(v.adding(given...), Event{Stop: true}) }

func (v *visit) give(role Role, given ...file) *visit {
	event := v.adding(given...)
	event.As = role
	return v.send(event)
}

func each(nodes []dom.Node, do func(dom.Node)) {
	for _, n := range nodes {
		do(n)
		each(n.Children, do)
	}
}

// press finds a button by the start of its label. That of a row is its word, a colon and the row's name.
func (v *visit) press(label string) *visit {
	v.Helper()
	var events []Event
	each(slices.Concat(v.reply.View.Lead, v.reply.View.List), func(n dom.Node) {
		full, ofRow := n.Attributes["aria-label"]
		if n.Attributes[dom.Event] != "" && (full == label || !ofRow && strings.HasPrefix(n.Text, label)) {
			var event Event
			must(0, json.Unmarshal([]byte(n.Attributes[dom.Event]), &event))
			events = append(events, event)
		}
	})
	if len(events) != 1 {
		v.Fatalf("%d buttons are called %q:\n%s", len(events), label, words(v.reply.View.Lead))
	}
	return v.send(events...)
}

func words(nodes []dom.Node) string {
	var text strings.Builder
	each(nodes, func(n dom.Node) { text.WriteString(n.Text + " ") })
	return strings.ReplaceAll(strings.Join(strings.Fields(text.String()), " "), " :", ":")
}

// shows checks the state, and the words that come first on the screen.
func (v *visit) shows(state State, phrases ...string) *visit {
	v.Helper()
	text := words(v.reply.View.Lead)
	if v.reply.State != state {
		v.Fatalf("the state is %s, want %s:\n%.2000s\n%s", v.reply.State, state, text, words(v.reply.View.List))
	}
	for _, phrase := range phrases {
		if !strings.Contains(text, phrase) {
			v.Errorf("the page lacks %q:\n%.2000s", phrase, text)
		}
	}
	return v
}

// lists checks all rows of the list, each given as its name, a blank and the start of what the list says of it.
func (v *visit) lists(want ...string) {
	v.Helper()
	var got []string
	for _, row := range v.reply.View.List[1].Children {
		got = append(got, words(slices.Delete(slices.Clone(row.Children), 1, 2))) // without the button to remove it
	}
	if !slices.EqualFunc(got, want, strings.HasPrefix) {
		v.Errorf("the list is\n%s\nwant\n%s", strings.Join(got, "\n"), strings.Join(want, "\n"))
	}
}

func (v *visit) result() *record.Head {
	v.Helper()
	outputs := v.shows(Reported).reply.Outputs
	data := outputs[len(outputs)-1].Data
	archive := must(zip.NewReader(bytes.NewReader(data), int64(len(data))))
	return must(record.Parse(must(fs.ReadFile(archive, record.FileName))))
}

// comparesWith checks the date of the earlier result; empty stands for none.
func (v *visit) comparesWith(want string) *visit {
	v.Helper()
	got := ""
	if bridge := v.result().Bridge; bridge != nil {
		got = bridge.FromDate.String()
	}
	if got != want {
		v.Errorf("the report compares with %q, want %q", got, want)
	}
	return v
}

// The shocks are that of the DAV note, and that of the config strict.
const (
	usualShock  = 0.35
	strictShock = 0.45
)

var (
	strict   = text("config.toml", "[base]\nequity = 0.45")
	holdings = text("fonds.csv", "Anlageklasse;Anteil\nAktien;100 %\n")
)

func (v *visit) hasShock(want float64) *visit {
	v.Helper()
	if got := v.result().Parameters.Base.Equity; got != want {
		v.Errorf("the equity shock is %v, want %v", got, want)
	}
	return v
}

func text(name, content string) file { return file{Name: name, Data: []byte(content)} }

func named(name string, f file) file { return file{Name: name, Data: f.Data} }

func in(folder string, given ...file) (moved files) {
	for _, f := range given {
		moved = append(moved, named(path.Join(folder, f.Name), f))
	}
	return moved
}

func zipped(name string, given ...file) file { return file{Name: name, Data: must(zipOf(given))} }

func without(name string, given files) files {
	return where(given, func(f file) bool { return f.Name != name })
}

func only(name string, given files) file {
	return where(given, func(f file) bool { return f.Name == name })[0]
}

// workbook is the case by-hand for a company and a date, with other texts in further cells, which are given in
// pairs as "Sheet!A1" and text.
func workbook(company, date string, cells ...string) file {
	book := must(excelize.OpenFile(testfiles.Case("stress/by-hand.xlsx")))
	cells = append(cells, "Stammdaten!B2", company, "Stammdaten!B3", date)
	for i := 0; i < len(cells); i += 2 {
		sheet, cell, _ := strings.Cut(cells[i], "!")
		must(0, book.SetCellStr(sheet, cell, cells[i+1]))
	}
	return file{Name: "bilanz.xlsx", Data: must(book.WriteToBuffer()).Bytes()}
}

// withFund is a workbook that names a file of holdings.
func withFund(company, date, reference string, cells ...string) file {
	return workbook(company, date, append(cells, "Kapitalanlagen!B2", "Aktienfonds",
		"Kapitalanlagen!I1", "Durchschaudatei", "Kapitalanlagen!I2", reference)...)
}

var finished sync.Map

// runOf is the run folder that the program writes for a company and a date. Its inputs include fonds.csv.
func runOf(company, date string) files {
	once, _ := finished.LoadOrStore(company+date, sync.OnceValue(func() files {
		inputs := fstest.MapFS{"bilanz.xlsx": {Data: withFund(company, date, "fonds.csv").Data},
			"fonds.csv": {Data: holdings.Data}}
		return must(job.Job{Files: inputs, Book: "bilanz.xlsx"}.Report(context.Background())).Folder.Files()
	}))
	return slices.Clone(once.(func() files)())
}

const (
	alpha, beta         = "Alpha Leben AG", "Beta Pensionskasse"
	lastYear, yearEnd   = "31.12.2009", "31.12.2010"
	september, nextYear = "30.09.2010", "31.12.2011"
)
