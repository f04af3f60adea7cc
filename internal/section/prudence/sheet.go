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
			{Title: "prudence.book_value", Unit: part.Amount},
			{Title: "prudence.market_value", Unit: part.Amount},
			{Title: "prudence_sheet.temporary", Unit: part.Amount},
			{Title: "prudence_sheet.open", Unit: part.Amount},
			{Title: "prudence_sheet.indicated", Unit: part.Amount},
			{Title: "prudence_sheet.due", Unit: part.Amount},
			{Title: "prudence.lasting_value", Unit: part.Amount},
			{Title: "prudence.reason", Unit: part.Words},
			{Title: "audit.description", Unit: part.Words},
		},
		Rows: func(yield func([]part.Cell) bool) {
			var row []part.Cell
			for h := range r.holdings {
				if !h.canBeWrittenDown() {
					continue
				}
				each := judged{h, h.judge()}
				row = each.appendCells(row[:0])
				if !yield(row) {
					return
				}
			}
		},
	}
}

// appendCells ends the row of an ordinary temporary loss after its amount, since words in every row would slow a large
// company's run.
func (j *judged) appendCells(row []part.Cell) []part.Cell {
	row = append(row, part.Cell{Text: j.ID}, part.Figure(j.BookValue), part.Figure(j.market()))
	lasting := j.lastingValue()
	if j.finding == Temporary && !lasting.Given {
		return append(row, part.Figure(stresstest.Cents(j.amount)))
	}
	for _, finding := range slices.Backward(findings) {
		amount := stresstest.Cents(j.under(finding))
		row = append(row, part.Cell{Number: stresstest.Optional{Value: amount, Given: amount != 0}})
	}
	lasting.Value = stresstest.Cents(lasting.Value)
	return append(row, part.Cell{Number: lasting}, part.Cell{Phrase: j.reason.phrase()}, part.Cell{Text: j.Name})
}
