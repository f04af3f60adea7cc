package spreadsheet

import (
	"bytes"
	"strconv"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"
)

// withFormula has the numbers 3, 1, 2 as "Zahlen", and the formula in C1:C3 of the sheet "Blatt 1".
func withFormula(formula string) *Book {
	b := New()
	table := b.Sheet("Blatt 1").Table(1, 1, 3)
	table.Link("before", table, []Rows{{}, {0, 1}, {0, 2}})
	table.Values("x", Style{}, func(row int) Value { return Number([]float64{3, 1, 2}[row]) }).Name("Zahlen")
	table.Values("blank", Style{}, func(int) Value { return Blank })
	table.Formula("self", Style{}, formula)
	return b
}

// The expected values are worked out by hand, by Excel's rules.
func TestFormulasAreStoredWithTheirResults(t *testing.T) {
	for _, c := range []struct{ formula, inThirdRow, result string }{
		{"1+[x]*3-2^2", "1+A3*3-2^2", "3"},
		{"SUM([before.x])", "SUM(A1:A2)", "4"},
		{"COUNTA([x:blank])+[blank]", "COUNTA(A3:B3)+B3", "1"},
		{`IF([x]<3,"a&""b","c")`, `IF(A3<3,"a&""b","c")`, `a&"b`},
		{"SUMPRODUCT((Zahlen>=[x])*Zahlen)", "SUMPRODUCT((Zahlen>=A3)*Zahlen)", "5"},
		{"SMALL(Zahlen,2)+INDEX(Zahlen,MATCH(1,Zahlen,0)+1)", "SMALL(Zahlen,2)+INDEX(Zahlen,MATCH(1,Zahlen,0)+1)", "4"},
		{"DAY(DATE(2024,3,1)-1)", "DAY(DATE(2024,3,1)-1)", "29"},
		{"ROUND(-2.5,0)", "ROUND(-2.5,0)", "-3"},
		{"MAX(0,1/[blank])", "MAX(0,1/B3)", "#N/A"},
	} {
		file, err := withFormula(c.formula).Bytes()
		if err != nil {
			t.Fatal(err)
		}
		f, err := excelize.OpenReader(bytes.NewReader(file))
		if err != nil {
			t.Fatal(err)
		}
		formula, _ := f.GetCellFormula("Blatt 1", "C3")
		result, _ := f.GetCellValue("Blatt 1", "C3")
		if formula != c.inThirdRow || result != c.result {
			t.Errorf("%s is stored as %s = %s, want %s = %s", c.formula, formula, result, c.inThirdRow, c.result)
		}
	}
}

// Rows 1 to 3 refer to rows that move with them, rows 4 and 5 to the same range, and the last two to rows of their own.
func TestRowsShareAFormulaOnlyWhereFillingDownGivesIt(t *testing.T) {
	b := New()
	table := b.Sheet("Blatt").Table(1, 1, 8)
	table.Link("to", table, []Rows{{1, 2}, {2, 3}, {3, 4}, {0, 3}, {0, 3}, {}, {4, 5}, {6, 7}})
	table.Values("x", Style{}, func(int) Value { return Number(1) })
	table.Formula("", Style{}, "SUM([to.x])+[x]").Where("to")
	file, err := b.Bytes()
	if err != nil {
		t.Fatal(err)
	}
	f, err := excelize.OpenReader(bytes.NewReader(file))
	if err != nil {
		t.Fatal(err)
	}
	for row, want := range []string{
		"SUM(A2)+A1=2", "SUM(A3)+A2=2", "SUM(A4)+A3=2", "SUM(A$1:A$3)+A4=4", "SUM(A$1:A$3)+A5=4", "=",
		"SUM(A5)+A7=2", "SUM(A7)+A8=2",
	} {
		cell := "B" + strconv.Itoa(row+1)
		formula, _ := f.GetCellFormula("Blatt", cell)
		if result, _ := f.GetCellValue("Blatt", cell); formula+"="+result != want {
			t.Errorf("%s is %s=%s, want %s", cell, formula, result, want)
		}
	}
}

func TestAColumnKeepsItsValuesHoweverManyDiffer(t *testing.T) {
	for _, different := range []int{1, 200, 256, 257, 1000} {
		value := func(row int) Value { return Number(float64(row % different)) }
		for row, got := range newCells(1000, value).all() {
			if got != value(row) {
				t.Fatalf("of %d different values, row %d has %v", different, row, got.float())
			}
		}
	}
}

func TestWhatExcelWouldRefuseIsAnError(t *testing.T) {
	books := map[string]*Book{}
	for formula, want := range map[string]string{
		"[self]+1": "itself", "XLOOKUP(1)": "unknown", "[y]": "no column", "[after.x]": "no link",
		"SUM(1": "not closed", "1)": "left over", "1+": "ends",
		`"` + strings.Repeat("a", 256) + `"`: "longer",
	} {
		books[want] = withFormula(formula)
	}
	books["cannot name"], books["Excel allows"] = New(), New()
	books["cannot name"].Sheet("Soll/Ist")
	books["Excel allows"].Sheet("a").Table(1, mostRows, 2).Value(Style{}, Blank)
	for want, book := range books {
		if _, err := book.Bytes(); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want an error with %q", err, want)
		}
	}
}

func TestALongTextIsCutToExcelsLimit(t *testing.T) {
	if got := cellText(strings.Repeat("😀", 20000)); got != strings.Repeat("😀", 16383) { // each counts twice
		t.Errorf("%d bytes are left", len(got))
	}
}

// Excel allows 31 characters in a sheet's name.
func TestTheLongestSheetName(t *testing.T) {
	for length, allowed := range map[int]bool{0: false, 31: true, 32: false} {
		book := New()
		book.Sheet(strings.Repeat("ä", length))
		if _, err := book.Bytes(); (err == nil) != allowed {
			t.Errorf("a name of %d characters gives the error %v", length, err)
		}
	}
}
