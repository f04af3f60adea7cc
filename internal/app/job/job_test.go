package job

import (
	"archive/zip"
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/xuri/excelize/v2"

	"anlagerisiko/internal/dev/testfiles"
	"anlagerisiko/internal/files/outdir"
	"anlagerisiko/internal/files/record"
	"anlagerisiko/internal/files/source"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/messages/locale"
	"anlagerisiko/internal/messages/wording"
)

var english = wording.For(locale.English)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// folder is files in memory, by name.
type folder map[string]string

func folderOf(files []outdir.File) folder {
	f := folder{}
	for _, file := range files {
		f[file.Name] = string(file.Data)
	}
	return f
}

func (f folder) fs() fs.FS {
	files := fstest.MapFS{}
	for name, text := range f {
		files[name] = &fstest.MapFile{Data: []byte(text)}
	}
	return files
}

func (f folder) zip(prefix string) []byte {
	var data bytes.Buffer
	archive := zip.NewWriter(&data)
	for name, text := range f {
		must(must(archive.Create(prefix + name)).Write([]byte(text)))
	}
	must(0, archive.Close())
	return data.Bytes()
}

func unzip(data []byte) *zip.Reader {
	return must(zip.NewReader(bytes.NewReader(data), int64(len(data))))
}

func onDisk(location string) string { return string(must(os.ReadFile(location))) }

// byHand is the workbook of that case, with new texts in cells given as "Sheet!A1".
func byHand(cells map[string]string) string {
	book := must(excelize.OpenFile(testfiles.Case("stress/by-hand.xlsx")))
	for place, text := range cells {
		sheet, cell, _ := strings.Cut(place, "!")
		must(0, book.SetCellStr(sheet, cell, text))
	}
	return must(book.WriteToBuffer()).String()
}

func mentions(t *testing.T, text string, phrases ...string) {
	t.Helper()
	text = strings.ReplaceAll(text, "\u00a0", " ")
	for _, phrase := range phrases {
		if !strings.Contains(text, phrase) {
			t.Errorf("%q is missing in:\n%.3000s", phrase, text)
		}
	}
}

// The expected figures come from a separate implementation of method 1. In memory, the files lie loose, as they do
// when they are dropped on the page.
func TestTheSameFiguresFromDiskAndFromMemory(t *testing.T) {
	book := testfiles.Shared(t, "cases/stress/holdings-files.xlsx")
	var want record.Head
	must(0, json.Unmarshal([]byte(onDisk(strings.TrimSuffix(book, ".xlsx")+".expected.json")), &want))
	own, _ := os.ReadFile(strings.TrimSuffix(book, ".xlsx") + ".toml") // there may be none
	config := filepath.Join(t.TempDir(), "config.toml")
	must(0, os.WriteFile(config, append([]byte("method = 1\n"), own...), 0o666))

	fromDisk := must(Job{Files: source.Disk, Book: book, Config: config}.Report(t.Context()))
	dropped := folder{}
	for _, location := range fromDisk.Read {
		dropped[filepath.Base(location)] = onDisk(location)
	}
	fromMemory := must(Job{Files: dropped.fs(), Book: filepath.Base(book), Config: "config.toml"}.Report(t.Context()))

	for _, r := range []*Report{fromDisk, fromMemory} {
		got := must(record.Parse([]byte(folderOf(r.Folder.Contents)[record.FileName])))
		for i, s := range got.Scenarios.All() {
			w := want.Scenarios.All()[i]
			if w.Loss.Total == 0 || math.Abs(float64(s.Surplus-w.Surplus)) > 0.0101 ||
				math.Abs(float64(s.Loss.Total-w.Loss.Total)) > 0.0101 {
				t.Errorf("scenario %d has a loss of %.2f and a surplus of %.2f, want %.2f and %.2f", i, s.Loss.Total,
					s.Surplus, w.Loss.Total, w.Surplus)
			}
		}
	}
	if a, b := folderOf(fromDisk.Folder.Files()),
		folderOf(fromMemory.Folder.Files()); a["bericht.sha256"] != b["bericht.sha256"] {
		t.Errorf("the folders differ:\n%s\n%s", a["bericht.sha256"], b["bericht.sha256"])
	}
}

func TestAMissingFileIsNamedAndAddingItCompletesTheRun(t *testing.T) {
	files := folder{"bilanz.xlsx": byHand(map[string]string{"Kapitalanlagen!I1": "Durchschaudatei",
		"Kapitalanlagen!I2": `C:\Daten\fonds.csv`})}
	var steps []Step
	j := Job{Files: files.fs(), Book: "bilanz.xlsx", Progress: func(p Progress) { steps = append(steps, p.Step) }}
	r, err := j.Report(t.Context())
	problems, _ := errors.AsType[diag.Errors](err)
	if problems.Count != 1 || r.Company == "" || r.AsOf.Year() != 2009 {
		t.Fatalf("%q at %v: %v", r.Company, r.AsOf, err)
	}
	if name, ok := source.Missing(problems.First[0]); !ok || name != "fonds.csv" {
		t.Errorf("%q is missing, by %v", name, err)
	}

	files["fonds.csv"] = "Anlageklasse;Anteil\nAktien;100 %\n"
	j.Files, steps = files.fs(), nil
	r = must(j.Report(t.Context()))
	mentions(t, fmt.Sprint(r.Folder.Name, r.Notes), "bericht-2009-12-31", "so fonds.csv was read in its place")
	if !slices.Equal(steps, []Step{Reading, Stressing, Writing}) {
		t.Errorf("the steps are %v", steps)
	}
	for _, prefix := range []string{"", r.Folder.Name + "/"} {
		v := must(Job{Files: unzip(folderOf(r.Folder.Files()).zip(prefix))}.Verify(t.Context()))
		mentions(t, v.Conclusion(english), "Verified: all files")
	}
}

// Each of the 70 unknown keys is one error.
func TestACallerCanKeepMoreErrors(t *testing.T) {
	files := folder{"bilanz.xlsx": byHand(nil)}
	for i := range 70 {
		files["c.toml"] += fmt.Sprintf("key%d = 1\n", i)
	}
	for keep, want := range map[int]int{0: 50, 1000: 70} {
		_, err := Job{Files: files.fs(), Book: "bilanz.xlsx", Config: "c.toml", KeepErrors: keep}.Check(t.Context())
		if problems, _ := errors.AsType[diag.Errors](err); len(problems.First) != want || problems.Count != 70 {
			t.Errorf("keeping %d gives %d of %d", keep, len(problems.First), problems.Count)
		}
	}
}

// What Report refuses is the expected value.
func TestCheckRefusesWhatReportRefuses(t *testing.T) {
	for config, want := range map[string]string{
		`annexes = { var = "m.toml" }`: "m.toml", `annexes = { alm = "m.toml" }`: "m.toml",
		`annexes = { shortfall = "m.toml" }`: "m.toml",
		`word_template = "haus.docx"`:        "haus.docx",
	} {
		files := folder{"bilanz.xlsx": byHand(nil), "c.toml": "[report]\n" + config, "m.toml": "colour = 1",
			"haus.docx": string(folder{"a": ""}.zip(""))}
		j := Job{Files: files.fs(), Book: "bilanz.xlsx", Config: "c.toml"}
		_, checked := j.Check(t.Context())
		_, reported := j.Report(t.Context())
		if checked == nil || fmt.Sprint(checked) != fmt.Sprint(reported) {
			t.Fatalf("%s: check gives %v, and report %v", config, checked, reported)
		}
		mentions(t, checked.Error(), want)
	}
}

func TestATrendFromFoldersInMemory(t *testing.T) {
	runs := folder{}
	for name, day := range map[string]string{"b": "31.12.2009", "a": "31.12.2010"} {
		r := must(Job{Files: folder{"x.xlsx": byHand(map[string]string{"Stammdaten!B3": day})}.fs(),
			Book: "x.xlsx"}.Report(t.Context()))
		runs[name+"/"+record.FileName] = folderOf(r.Folder.Contents)[record.FileName]
	}
	trend := must(Job{Files: runs.fs()}.Trend(t.Context(), "a", "b"))
	if trend.Folder.Name != "trend-2010-12-31" {
		t.Errorf("the folder is %s", trend.Folder.Name)
	}
	mentions(t, folderOf(trend.Folder.Files())["trend.sha256"], "trend.pdf", "trend.docx", "trend.xlsx")
	if _, err := (Job{Files: runs.fs()}).Trend(t.Context()); err == nil {
		t.Error("no runs gave a trend")
	}
}
