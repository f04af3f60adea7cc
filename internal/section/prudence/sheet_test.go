package prudence

import (
	"math"
	"testing"

	"anlagerisiko/internal/files/record"
	"anlagerisiko/internal/messages/wording"
	st "anlagerisiko/stresstest"
)

func TestTheSheetsColumnsAddUpToTheFindings(t *testing.T) {
	r := examined(st.BalanceSheet{}, randomRows(1)...)
	sheet, sums := r.sheet(), map[wording.Key]float64{}
	for row := range sheet.Rows {
		for i, cell := range row {
			sums[sheet.Columns[i].Title] += cell.Number.Or(0)
		}
	}
	figures := r.figures(st.Optional{})
	for title, want := range map[wording.Key]record.Euro{
		"prudence_sheet.due": figures.Gaps.Due, "prudence_sheet.indicated": figures.Gaps.Indicated,
		"prudence_sheet.open": figures.Gaps.Open, "prudence_sheet.temporary": figures.Gaps.Temporary,
		"prudence.lasting_value": *figures.HeldFunds[0].LastingValue,
	} {
		if want == 0 || math.Abs(sums[title]-float64(want)) > 0.1 {
			t.Errorf("%s adds up to %.2f, and the report has %.2f", title, sums[title], want)
		}
	}
}
