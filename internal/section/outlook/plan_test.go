package outlook

import (
	"fmt"
	"strings"
	"testing"

	"anlagerisiko/internal/facts"
	"anlagerisiko/internal/messages/diag"
	st "anlagerisiko/stresstest"
)

// sheetOf reads rows such as "2026:50", in which "-" is an empty cell and "?" an unreadable one.
func sheetOf(rows string) (sheet facts.Sheet) {
	for i, row := range strings.Fields(rows) {
		cell := func(column, text string) facts.Cell {
			c := facts.Cell{Place: diag.Place(fmt.Sprint(column, i+2)), Unreadable: text == "?"}
			_, err := fmt.Sscan(text, &c.Number)
			c.Given = err == nil
			return c
		}
		year, outflow, _ := strings.Cut(row, ":")
		sheet.Rows = append(sheet.Rows, facts.Row{"Jahr": cell("A", year), "Nettoabfluss": cell("B", outflow)})
	}
	return sheet
}

func said(log *diag.Log) string {
	var all []string
	for _, warning := range log.Warnings {
		all = append(all, fmt.Sprint(warning.Place, " ", warning.Code))
	}
	return strings.Join(all, ", ")
}

func TestReadingThePlan(t *testing.T) {
	for _, c := range []struct{ rows, outflows, warnings string }{
		{"", "[]", ""},
		{"2027:-5 2026:50", "[50 -5]", ""},
		{"2025:- 2025:? 2026:50", "[50]", ""},
		{"2026:50 2027:60 2029:70", "[50 60]", "A3 plan_lacks_year"},
		{"2027:60", "[]", "A2 plan_lacks_first_year"},
		{"2026:50 2026:60", "[]", "A3 plan_year_twice"},
		{"2026:50 27:60", "[]", "A3 plan_year_not_whole"},
		{"2026:50 2027.5:60", "[]", "A3 plan_year_not_whole"},
		{"2026:50 46752:60", "[]", "A3 plan_year_not_whole"},
		{"2026:50 2027:- -:70", "[]", "B3 plan_cell_empty, A4 plan_cell_empty"},
		{"2026:50 2027:?", "[]", ""},
		{"2026:50 ?:60", "[]", ""},
	} {
		log := &diag.Log{}
		var outflows []float64
		for _, year := range readPlan(sheetOf(c.rows), company(), log) {
			outflows = append(outflows, year.netOutflow)
		}
		if fmt.Sprint(outflows) != c.outflows || said(log) != c.warnings {
			t.Errorf("%q gives %v and %q, want %s and %q", c.rows, outflows, said(log), c.outflows, c.warnings)
		}
	}
}

// Leistungen of 100 and Beiträge of 40 allow a Nettoabfluss from 60 − 10 on.
func TestAFirstOutflowBelowTheLiquidityPlanIsADoubtAtAYearEnd(t *testing.T) {
	doubted := func(rows string, book *st.Book) (amount float64) {
		log := &diag.Log{}
		book.Liquidity = &st.LiquidityPlan{Premiums: 40, Benefits: 100}
		readPlan(sheetOf(rows), book, log)
		for _, warning := range log.Warnings {
			amount += warning.Touches
		}
		return amount
	}
	march := company()
	march.Company.AsOf = day(2026, 3, 31)
	near(t, "the doubt at 50", doubted("2026:50", company()), 0)
	near(t, "the doubt at 49", doubted("2026:49", company()), 11)
	near(t, "the doubt in March", doubted("2026:49", march), 0)
}
