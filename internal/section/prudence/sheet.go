package prudence

import (
	"slices"

	"anlagerisiko/internal/document/part"
	"anlagerisiko/stresstest"
)

// sheet has a row for each position below its book value. The columns of the findings add up to the four gaps.
func (r *review) sheet() part.Sheet {
	return part.Sheet{
		Name:  "prudence_sheet.name",
		About: "prudence_sheet.about",
		Columns: []part.Column{
			{Title: "audit.id", Unit: part.Words},
			{Title: "audit.description", Unit: part.Words},
			{Title: "prudence.reason", Unit: part.Words},
			{Title: "prudence.book_value", Unit: part.Amount},
			{Title: "prudence.market_value", Unit: part.Amount},
			{Title: "prudence_sheet.temporary", Unit: part.Amount},
			{Title: "prudence_sheet.open", Unit: part.Amount},
			{Title: "prudence_sheet.indicated", Unit: part.Amount},
			{Title: "prudence_sheet.due", Unit: part.Amount},
			{Title: "prudence.lasting_value", Unit: part.Amount},
		},
		Rows: func(yield func([]part.Cell) bool) {
			var row []part.Cell
			for i := range r.judged {
				row = r.judged[i].appendCells(row[:0])
				if !yield(row) {
					return
				}
			}
		},
	}
}

// appendCells leaves out the empty cells at the row's end, which most rows have and which cost time.
func (j *judged) appendCells(row []part.Cell) []part.Cell {
	row = append(row, part.Cell{Text: j.ID}, part.Cell{Text: j.Name}, part.Cell{Phrase: j.reason.phrase()},
		part.Figure(j.BookValue), part.Figure(j.market()))
	for _, finding := range slices.Backward(findings) {
		amount := stresstest.Cents(j.under(finding))
		row = append(row, part.Cell{Number: stresstest.Optional{Value: amount, Given: amount != 0}})
	}
	if lasting := j.lastingValue(); lasting.Given {
		return append(row, part.Figure(stresstest.Cents(lasting.Value)))
	}
	for !row[len(row)-1].Number.Given {
		row = row[:len(row)-1]
	}
	return row
}
