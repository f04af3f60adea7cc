package page

import (
	"archive/zip"
	"bytes"
	"io/fs"
	"os"
	"path"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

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

// visit plays the script's part: it keeps the files and the choices between requests.
type visit struct {
	*testing.T
	request  Request
	contents [][]byte // nil for a file that has changed since
	reply    Reply
}

func newVisit(t *testing.T) *visit {
	t.Parallel()
	return &visit{T: t, request: Request{Task: Open, Language: locale.English, Choices: map[Role]Choice{}}}
}

func (v *visit) Read(index int) ([]byte, bool) { return v.contents[index], v.contents[index] != nil }
func (v *visit) Progress(string, float64)      {}

type files = []outdir.File

func (v *visit) add(role Role, given ...outdir.File) *visit {
	batch := (&answer{request: v.request}).lastBatch() + 1
	for _, f := range given {
		v.request.Files = append(v.request.Files,
			File{Name: f.Name, Size: int64(len(f.Data)), Batch: batch, Role: role})
		v.contents = append(v.contents, f.Data)
	}
	return v.ask()
}

func (v *visit) drop(given ...outdir.File) *visit { return v.add("", given...) }

func (v *visit) choose(role Role, name string) *visit {
	v.request.Choices[role] = Choice{name, (&answer{request: v.request}).lastBatch()}
	return v.ask()
}

func (v *visit) ask() *visit {
	v.reply = must(Answer(v.Context(), v.request, v))
	for len(v.contents) > 0 && v.request.Files[0].Batch < v.reply.FirstBatch {
		v.request.Files, v.contents = v.request.Files[1:], v.contents[1:]
	}
	v.request.Subject = v.reply.Subject
	return v
}

func words(nodes []dom.Node) string {
	var text strings.Builder
	for _, n := range nodes {
		text.WriteString(n.Text + words(n.Children) + " ")
	}
	return text.String()
}

func (v *visit) shows(state State, phrases ...string) *visit {
	v.Helper()
	text := words(v.reply.View)
	if v.reply.State != state {
		v.Fatalf("the state is %s, want %s:\n%.2000s", v.reply.State, state, text)
	}
	for _, phrase := range phrases {
		if !strings.Contains(text, phrase) {
			v.Errorf("the page lacks %q:\n%.2000s", phrase, text)
		}
	}
	return v
}

func (v *visit) archive() outdir.File {
	last := v.reply.Outputs[len(v.reply.Outputs)-1]
	return outdir.File{Name: last.Name, Data: last.Data}
}

func (v *visit) result() *record.Head {
	v.Helper()
	data := v.shows(Reported).archive().Data
	return must(record.Parse(must(fs.ReadFile(must(zip.NewReader(bytes.NewReader(data), int64(len(data)))),
		record.FileName))))
}

func text(name, content string) outdir.File { return outdir.File{Name: name, Data: []byte(content)} }

// byHand is that case with other texts in some cells, given in pairs as "Sheet!A1" and text.
func byHand(name string, cells ...string) outdir.File {
	book := must(excelize.OpenFile(testfiles.Case("stress/by-hand.xlsx")))
	for i := 0; i < len(cells); i += 2 {
		sheet, cell, _ := strings.Cut(cells[i], "!")
		must(0, book.SetCellStr(sheet, cell, cells[i+1]))
	}
	return outdir.File{Name: name, Data: must(book.WriteToBuffer()).Bytes()}
}

func withFund(name string, cells ...string) outdir.File {
	return byHand(name, append(cells, "Kapitalanlagen!B2", "Aktienfonds", "Kapitalanlagen!I1", "Durchschaudatei",
		"Kapitalanlagen!I2", `C:\Daten\fonds.csv`)...)
}

const holdings = "Anlageklasse;Anteil\nAktien;100 %\n"

// runOf is the run folder of a workbook, under a name.
func runOf(t *testing.T, folder string, given ...outdir.File) (run files) {
	data := (&visit{T: t, request: Request{Task: Open,
		Language: locale.German}}).drop(given...).shows(Reported).archive().Data
	archive := must(zip.NewReader(bytes.NewReader(data), int64(len(data))))
	for _, f := range archive.File {
		run = append(run, outdir.File{Name: path.Join(folder, f.Name), Data: must(fs.ReadFile(archive, f.Name))})
	}
	return run
}

// The shocks are the config's and the DAV note's.
func TestAConfigCanBeAddedAndTakenAway(t *testing.T) {
	v := newVisit(t).drop(byHand("bilanz.xlsx"))
	for i, step := range []struct {
		do     func()
		equity float64
	}{
		{func() {
			v.drop(text("streng.toml", "[base]\nequity = 0.4"), text("modell.toml", "[[asset]]\nname = 'A'"))
		}, 0.4},
		{func() { v.choose(Config, "") }, 0.35},
		{func() { v.drop(text("notiz.txt", "x")).shows(Reported, "Not used:", "notiz.txt") }, 0.35},
		{func() { v.drop(text("streng.toml", "[base]\nequity = 0.45")) }, 0.45},
	} {
		if step.do(); v.result().Parameters.Base.Equity != step.equity {
			t.Errorf("step %d: the shock is %v, want %v", i, v.result().Parameters.Base.Equity, step.equity)
		}
	}
}

func TestTheUserSaysWhichOfSeveralFilesIsMeant(t *testing.T) {
	v := newVisit(t).drop(byHand("a/alt.xlsx"), byHand("a/neu.xlsx", "Stammdaten!B2", "Neu AG"), text("a/x.toml", ""),
		text("a/y.toml", "method = 1"))
	v.shows(Asking, "alt.xlsx", "neu.xlsx").choose(Workbook, "a/neu.xlsx").shows(Asking, "x.toml").choose(Config,
		"a/y.toml")
	if got := v.result(); got.Company != "Neu AG" || !got.Method.First() {
		t.Errorf("ran %s by method %d", got.Company, got.Method)
	}
}

func TestFilesStayForACorrectionButNotForAnotherQuarter(t *testing.T) {
	v := newVisit(t).drop(withFund("Q4/bilanz.xlsx", "Kapitalanlagen!E3", "viel"),
		text("Q4/fonds.csv", holdings)).shows(Refused, "Kapitalanlagen!E3")
	v.drop(withFund("bilanz.xlsx")).shows(Reported, "Q4/fonds.csv")
	v.drop(withFund("bilanz.xlsx", "Stammdaten!B3", "31.03.2010")).shows(Refused, "another date",
		"One file is still missing", "fonds.csv")
	v.drop(text("fonds.csv", holdings)).shows(Reported)
}

func TestAnOldRunsCopyNeverStandsInForAMissingFile(t *testing.T) {
	old := runOf(t, "Akte/bericht-2009", withFund("bilanz.xlsx"), text("fonds.csv", holdings))
	newVisit(t).drop(append(old, withFund("Akte/bilanz.xlsx", "Stammdaten!B3", "31.12.2010"))...).shows(Refused,
		"One file is still missing")
}

// The expected date is the last year end before the Stichtag.
func TestAFolderComparesWithLastYearsRun(t *testing.T) {
	folder := files{byHand("Akte/bilanz.xlsx", "Stammdaten!B3", "31.12.2010")}
	for _, day := range []string{"31.12.2008", "31.12.2009", "30.09.2010", "31.12.2010"} {
		folder = append(folder, runOf(t, "Akte/"+day, byHand("bilanz.xlsx", "Stammdaten!B3", day))...)
	}
	v := newVisit(t).drop(folder...)
	if bridge := v.result().Bridge; bridge == nil || bridge.FromDate.String() != "2009-12-31" {
		t.Errorf("the bridge is %+v", bridge)
	}
	if v.choose(Previous, "").result().Bridge != nil {
		t.Error("the comparison stays after it was taken away")
	}
}

func TestARunIsVerifiedUnlessItIsAddedToCompare(t *testing.T) {
	v := newVisit(t)
	first := v.drop(byHand("bilanz.xlsx")).shows(Reported).archive()
	v.drop(first).shows(Verified, "The report is confirmed")
	second := v.drop(byHand("bilanz.xlsx", "Stammdaten!B3", "31.12.2010")).shows(Reported).archive()
	if v.add(Previous, first).result().Bridge == nil {
		t.Error("the earlier result is not compared with")
	}
	v.drop(second).shows(Verified).add(FurtherRun, first).shows(Trended)
}

func TestStoredRunsOfTheFirstReleaseVerify(t *testing.T) {
	var run files
	folder := os.DirFS(testfiles.Project("testdata/runs"))
	must(0, fs.WalkDir(folder, "1.0.0-funds-de", func(name string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() {
			run = append(run, outdir.File{Name: name, Data: must(fs.ReadFile(folder, name))})
		}
		return err
	}))
	newVisit(t).drop(run...).shows(Verified, "The figures are confirmed, but not everything else")
}

func TestFilesThatCannotBeUsedAreNamed(t *testing.T) {
	for name, c := range map[string]struct {
		file outdir.File
		want string
	}{
		"changed since":  {outdir.File{Name: "bilanz.xlsx"}, "changed or moved"},
		"a broken zip":   {text("lauf.zip", "PK?"), "lauf.zip is damaged"},
		"an old format":  {text("bilanz.xls", "\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1"), ".xlsx"},
		"nothing to use": {text("bericht.pdf", "%PDF"), "no workbook"},
	} {
		t.Run(name, func(t *testing.T) {
			newVisit(t).drop(c.file).shows(Refused, c.want).drop(byHand("bilanz.xlsx")).shows(Reported)
		})
	}
}

func TestAFileBeyondTheBrowserPointsToTheProgram(t *testing.T) {
	v := newVisit(t)
	v.request.Files, v.contents = []File{{Name: "bilanz.xlsx", Size: largestFile + 1, Batch: 1}}, [][]byte{nil}
	v.ask().shows(Refused, "too large for the browser", "use the program")
	if text := words(v.reply.View); strings.Contains(text, "close it") {
		t.Errorf("the page also gives the remedy for a locked file: %s", text)
	}
}
