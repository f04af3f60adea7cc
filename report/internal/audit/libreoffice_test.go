package audit

import (
	"archive/zip"
	"bytes"
	"fmt"
	"io"
	"maps"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"anlagerisiko/internal/dev/libreoffice"
	"anlagerisiko/internal/dev/testfiles"
	"anlagerisiko/stresstest"
	"anlagerisiko/stresstest/credit"
)

// trial is a workbook for LibreOffice, with the program's result for the inputs that it holds.
type trial struct {
	name    string
	file    []byte
	want    *stresstest.Result
	changed bool // after it was written, so that its stored results are stale
}

// editor changes cells in the XML, as excelize takes many seconds to load a long sheet for writing.
type editor struct {
	*excelize.File
	parts map[string]string
}

func edit(file []byte) editor {
	e := editor{open(file), map[string]string{}}
	for _, part := range must(zip.NewReader(bytes.NewReader(file), int64(len(file)))).File {
		e.parts[part.Name] = string(must(io.ReadAll(must(part.Open()))))
	}
	return e
}

// set relies on a row having no gaps.
func (e editor) set(sheet string, column, row int, value any) {
	name := fmt.Sprintf("xl/worksheets/sheet%d.xml", must(e.GetSheetIndex(sheet))+1)
	start := fmt.Sprintf(`<row r="%d">`, row)
	before, rest, _ := strings.Cut(e.parts[name], start)
	line, after, _ := strings.Cut(rest, "</row>")
	cells := strings.Split(line, "<c ")
	cells[column] = fmt.Sprintf(`t="n"><v>%v</v></c>`, value)
	if _, isText := value.(string); isText {
		cells[column] = fmt.Sprintf(`t="inlineStr"><is><t>%s</t></is></c>`, value)
	}
	e.parts[name] = before + start + strings.Join(cells, "<c ") + "</row>" + after
}

// setInput changes the cell under a column's title in the given row of a long sheet.
func (e editor) setInput(sheet, title string, row int, value any) {
	const titleRow = 4
	rows := must(e.Rows(sheet))
	for range titleRow {
		rows.Next()
	}
	e.set(sheet, slices.Index(must(rows.Columns()), title)+1, titleRow+1+row, value)
}

func (e editor) bytes() []byte {
	var out bytes.Buffer
	archive := zip.NewWriter(&out)
	for _, name := range slices.Sorted(maps.Keys(e.parts)) {
		must(io.WriteString(must(archive.CreateHeader(&zip.FileHeader{Name: name})), e.parts[name]))
	}
	must(0, archive.Close())
	return out.Bytes()
}

// trialsOf gives a case as it is, and with a shock, a rating and a market value changed in its audit workbook.
func trialsOf(t *testing.T, path string) []trial {
	name := strings.TrimSuffix(filepath.Base(path), ".xlsx")
	book, parameters := read(t, path)
	original := stresstest.Run(book, parameters)
	file := must(Workbook(original, german))

	book, parameters = read(t, path)
	e := edit(file)
	parameters.Base.Equity = 0.42
	sheet, cell := place(e.File, "Aktienschock_Basis")
	column, row, err := excelize.CellNameToCoordinates(cell)
	e.set(sheet, must(column, err), row, 0.42)
	parts := stresstest.Split(book)
	rated := slices.IndexFunc(parts, func(p stresstest.Part) bool {
		return p.Risk == stresstest.DefaultRisk || p.Risk == stresstest.RateRisk && p.Security.Segment() == credit.Corporate
	})
	parts[rated].Security.Standing.Agencies = []credit.Rating{credit.CCC, credit.CCC, credit.CCC}
	for i := range parts { // the lots of a fund share their holdings
		if parts[i].Security == parts[rated].Security {
			for _, title := range []string{"Rating 1", "Rating 2", "Rating 3"} {
				e.setInput("Teile", title, i, "CCC")
			}
		}
	}
	valued := max(0, slices.IndexFunc(book.Positions, func(p stresstest.Position) bool { return len(p.Holdings) > 0 }))
	book.Positions[valued].MarketValue = stresstest.Some(book.Positions[valued].BookValue * 1.7)
	e.setInput("Positionen", "Zeitwert", valued, book.Positions[valued].MarketValue.Value)
	changed := stresstest.Run(book, parameters)
	if changed.Base.Surplus == original.Base.Surplus {
		t.Fatalf("%s: the changes have no effect", name)
	}
	return []trial{{name, file, original, false}, {name + "-changed", e.bytes(), changed, true}}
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
			t.Parallel()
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
