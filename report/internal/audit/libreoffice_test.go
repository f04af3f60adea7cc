package audit

import (
	"encoding/json"
	"fmt"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"anlagerisiko/internal/dev/libreoffice"
	"anlagerisiko/internal/dev/ooxml"
	"anlagerisiko/internal/dev/testfiles"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/internal/released/rule"
	"anlagerisiko/stresstest"
	"anlagerisiko/stresstest/credit"
)

// trial is a workbook for LibreOffice, with the program's result for the inputs that it holds.
type trial struct {
	name    string
	file    []byte
	want    *stresstest.Result
	stated  map[string]float64 // by the case, under their defined names
	changed bool               // after it was written, so that its stored results are stale
}

// editor changes cells in the XML, as excelize takes many seconds to load a long sheet for writing.
type editor struct {
	*excelize.File
	parts ooxml.Parts
}

// set relies on a row having no gaps.
func (e editor) set(sheet, cell string, value any) {
	column, row, err := excelize.CellNameToCoordinates(cell)
	must(0, err)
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
	e.set(sheet, cell(e.File, sheet, title, row), value)
}

// trialsOf gives a case as it is, and with two shocks, a rating, a market value, a book share and an exposure changed
// in its audit workbook.
func trialsOf(t *testing.T, path string) []trial {
	name := filepath.Base(filepath.Dir(path)) + "-" + strings.TrimSuffix(filepath.Base(path), ".xlsx")
	book, parameters := read(t, path)
	original := stresstest.Run(book, parameters)
	file := must(Workbook(original, german))

	book, parameters = read(t, path)
	e := editor{open(file), ooxml.Unpack(t, file)}
	parameters.Base.Equity, parameters.Base.Rate = 0.42, 0.031
	for name, value := range map[string]float64{"Aktienschock_Basis": 0.42, "Zinsschock_Basis": 0.031} {
		sheet, cell := place(e.File, name)
		e.set(sheet, cell, value)
	}
	if book.Method.Has(rule.InterestReserveEarnsNothing) {
		book.Company.InterestReserve += 1e6
		sheet, cell := place(e.File, "Zinszusatzreserve")
		e.set(sheet, cell, book.Company.InterestReserve)
	}
	parts := stresstest.Split(book)
	rated := slices.IndexFunc(parts, func(p stresstest.Part) bool {
		return p.Risk == stresstest.DefaultRisk ||
			p.Risk == stresstest.RateRisk && p.Security.Segment() == credit.Corporate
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
	book.Positions[valued].MarketValue = stresstest.Some(book.Positions[valued].BookValue * 0.7)
	e.setInput("Positionen", "Zeitwert", valued, book.Positions[valued].MarketValue.Value)
	if at := slices.IndexFunc(parts,
		func(p stresstest.Part) bool { return p.Security.Class == stresstest.Derivatives }); at >= 0 {
		changeExposure(e, parts, parts[at].Security)
	}
	if original.Book.Method.Has(rule.StatedBookShare) && needsOf(original).bookShare {
		changeBookShares(e, book)
	}
	changed := stresstest.Run(book, parameters)
	if changed.Base.Surplus == original.Base.Surplus {
		t.Fatalf("%s: the changes have no effect", name)
	}
	return []trial{{name, file, original, expected(path), false},
		{name + "-changed", e.parts.Pack(t), changed, nil, true}}
}

func changeBookShares(e editor, book *stresstest.Book) {
	row := 0
	for i := range book.Positions {
		if p := &book.Positions[i]; isFund(p) {
			p.BookShare = stresstest.Some(0.45)
			e.setInput("Fonds", german.Text("audit_funds.book_share"), row, p.BookShare.Value)
			row++
		}
	}
}

// changeExposure turns a derivative into a short one, in the book and in each of its rows.
func changeExposure(e editor, parts []stresstest.Part, derivative *stresstest.Security) {
	row := 0
	for _, p := range parts {
		if p.Security == derivative {
			exposure, size := &p.Position.Exposure, 5e7
			for i := range p.Position.Holdings {
				if h := &p.Position.Holdings[i]; &h.Security == derivative {
					exposure, size = &h.Exposure, 5*p.Position.Holdings[0].Weight
				}
			}
			*exposure, derivative.HasExposure = -size/3, true
			e.setInput("Derivate", german.Text("audit_derivatives.given"), row, *exposure)
		}
		if p.Security.Class == stresstest.Derivatives {
			row++
		}
	}
}

// expected gives a case's own figures, which come from a separate implementation of the method.
func expected(path string) map[string]float64 {
	var stored struct {
		Scenarios map[wording.Key]struct{ Surplus, Closing *float64 }
		Hidden    struct{ Today, Stressed *float64 } `json:"hidden_losses"`
		Cover     struct {
			OwnFunds *float64 `json:"own_funds"`
		} `json:"cover_today"`
	}
	stem := strings.TrimSuffix(strings.TrimSuffix(path, "xlsx"), "bilanz.") // a case may have a folder of its own
	must(0, json.Unmarshal(must(os.ReadFile(stem+"expected.json")), &stored))
	stated := map[string]*float64{"Stille_Lasten_heute": stored.Hidden.Today,
		"Stille_Lasten_Stress": stored.Hidden.Stressed, "Eigenmittel_heute": stored.Cover.OwnFunds}
	figures := map[string]float64{}
	for _, s := range scenarios {
		figures[s.apply("Ueberdeckung_%")], stated[s.apply("Abschluss_%")] = *stored.Scenarios[s.key].Surplus,
			stored.Scenarios[s.key].Closing
	}
	for name, figure := range stated {
		if figure != nil { // the cases of method 1 state none of these
			figures[name] = *figure
		}
	}
	return figures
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
			wantResults(t, got, each.want)
			wantFigures(t, got, each.stated, 0.02)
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
				tolerance := 1e-6 + 1e-11*math.Abs(a)     // stored amounts have six decimals
				if sheet != "Teile" && sheet != "Parts" { // differences of large amounts
					tolerance += 1e-5
				}
				if strings.HasPrefix(cell, "#") ||
					cell != other && (errA != nil || errB != nil || math.Abs(a-b) > tolerance) {
					t.Fatalf("%s!%s holds %q, and LibreOffice finds %q", sheet,
						must(excelize.CoordinatesToCellName(x+1, y+1)), cell, other)
				}
			}
		}
	}
}

// After a change, the expected values are the program's, which the stress test's own tests hold to the cases.
func TestLibreOfficeArrivesAtTheProgramsSurplus(t *testing.T) {
	t.Parallel()
	office := libreoffice.Find(t)
	var trials []trial
	patterns := []string{"stress/edges", "stress/art-176", "method-2/*", "method-3/*", "method-3/*/bilanz"}
	for _, pattern := range patterns {
		for _, path := range must(filepath.Glob(testfiles.Case(pattern + ".xlsx"))) {
			trials = append(trials, trialsOf(t, path)...)
		}
	}
	for seed := range 4 {
		result := results.Example(seed)
		trials = append(trials, trial{fmt.Sprint("random-", seed), must(Workbook(result, english)), result, nil, false})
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
