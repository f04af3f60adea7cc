package book

import (
	"anlagerisiko/inputs/internal/table"
	"anlagerisiko/internal/workbook/layout"
)

// investmentState is what is known so far of the positions.
type investmentState struct {
	ids ids
}

// readInvestments reads all that refers to the positions, whose rows are given.
func (r *reader) readInvestments(records []table.Record, lists map[*layout.Sheet]*table.List) {
	funds := r.readFunds(lists[layout.HoldingSheet])
	r.attachFunds(funds, records)
	for i, record := range records {
		r.requireForRisks(record, &r.book.Positions[i], funds)
	}
	r.readHedges(lists[layout.HedgeSheet])
	r.readMarket(lists[layout.MarketSheet])
	r.readMeasures(lists[layout.MeasureSheet])
}
