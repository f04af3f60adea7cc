package invented

import (
	"bytes"
	"io/fs"
	"math"
	"os"
	"path"
	"strconv"
	"testing"
	"testing/fstest"

	"github.com/google/go-cmp/cmp"
	"github.com/xuri/excelize/v2"

	"anlagerisiko/internal/app/job"
	"anlagerisiko/internal/dev/testfiles"
	"anlagerisiko/stresstest"
)

// content is the cells of a workbook by sheet, or the text of another file.
func content(t *testing.T, name string, data []byte) map[string][][]string {
	t.Helper()
	if path.Ext(name) != ".xlsx" {
		return map[string][][]string{"": {{string(data)}}}
	}
	file, err := excelize.OpenReader(bytes.NewReader(data), excelize.Options{RawCellValue: true})
	if err != nil {
		t.Fatal(err)
	}
	sheets := map[string][][]string{}
	for _, sheet := range file.GetSheetList() {
		if sheets[sheet], err = file.GetRows(sheet, excelize.Options{RawCellValue: true}); err != nil {
			t.Fatal(err)
		}
	}
	return sheets
}

// sameCell lets another processor round an amount to the neighbouring cent.
func sameCell(a, b string) bool {
	x, errX := strconv.ParseFloat(a, 64)
	y, errY := strconv.ParseFloat(b, 64)
	return a == b || errX == nil && errY == nil && math.Abs(x) > 1e4 && math.Abs(x-y) < 0.025
}

func TestTheExamplesAreWhatIsGenerated(t *testing.T) {
	files, err := Files()
	if err != nil {
		t.Fatal(err)
	}
	for name, data := range files {
		committed, err := os.ReadFile(testfiles.Project("examples/" + name))
		if err != nil {
			t.Fatal(err)
		}
		if diff := cmp.Diff(content(t, name, committed), content(t, name, data), cmp.Comparer(sameCell)); diff != "" {
			t.Errorf("%s differs; run \"go run ./examples/internal/generate\"\n%.2000s", name, diff)
		}
	}
}

// calculate holds that a run raises no warning, the checks and the sections included.
func calculate(t *testing.T, j job.Job) *job.Calculation {
	t.Helper()
	c, err := j.Calculate(t.Context())
	if err != nil || len(c.Warnings) > 0 {
		t.Fatalf("%s: %v %v", j.Book, err, c.Warnings)
	}
	return c
}

// The verdicts are those that examples/README.md tells.
func TestTheExamplesTellTheirStory(t *testing.T) {
	for name, want := range map[string]stresstest.Verdict{
		"quartale/2024-12-31.xlsx":       stresstest.VerdictPassed,
		"quartale/2025-03-31.xlsx":       stresstest.VerdictWithMemory,
		"quartale/2025-06-30.xlsx":       stresstest.VerdictPassed,
		"quartale/2025-09-30.xlsx":       stresstest.VerdictPassed,
		"lebensversicherung/bilanz.xlsx": stresstest.VerdictPassed,
		"exporte/bilanz.xlsx":            stresstest.VerdictPassed,
		"exporte-quartal/bilanz.xlsx":    stresstest.VerdictPassed,
		"pensionskasse/bilanz.xlsx":      stresstest.VerdictFailed,
	} {
		j := job.Job{Files: os.DirFS(testfiles.Project("examples")), Book: name}
		config := path.Join(path.Dir(name), "config.toml")
		if _, err := fs.Stat(j.Files, config); err == nil {
			j.Config = config
		}
		if got := calculate(t, j).Run.Result.Verdict; got != want {
			t.Errorf("%s: got %s, want %s", name, got, want)
		}
	}
}

func TestLargeHasTheGivenSize(t *testing.T) {
	const positions = 2345
	data, err := Large(positions)
	if err != nil {
		t.Fatal(err)
	}
	j := job.Job{Files: fstest.MapFS{"large.xlsx": {Data: data}}, Book: "large.xlsx"}
	if got := len(calculate(t, j).Run.Result.Book.Positions); got != positions {
		t.Errorf("got %d positions", got)
	}
	if _, err := Large(10); err == nil {
		t.Error("10 positions cannot hold the company")
	}
}
