package book

import (
	"anlagerisiko/inputs/internal/table"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/workbook/layout"
	"anlagerisiko/stresstest"
)

// readPositions gives the row of each position, and checks their sum.
func (r *reader) readPositions(list *table.List) []table.Record {
	if list == nil {
		return nil
	}
	if list.Len() == 0 {
		r.Fail(list.Place(), diag.New("book_no_positions"))
		return nil
	}
	if !list.Coded(layout.MarketValue) {
		list.Drop(layout.AccruedInterest)
	}
	positions := make([]stresstest.Position, 0, list.Len())
	records := make([]table.Record, 0, list.Len())
	summable := !list.Faulty
	for record := range list.Records() {
		p, sound := r.readPosition(record, list.Has(layout.AccruedInterest))
		if summable = summable && sound; p.ID != "" {
			r.ids.add(p.ID, len(positions))
		}
		positions, records = append(positions, p), append(records, record)
	}
	r.book.Positions, r.ids.complete = positions, !list.Faulty
	if summable && r.hasInvestments {
		r.checkInvestments()
	}
	return records
}
