package book

import (
	"anlagerisiko/inputs/internal/table"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/workbook/layout"
)

// The limits of a workbook. Method 1 has only the first.
const (
	mostParts    = 1_048_000 // a sheet of the audit workbook has a row for each, and Excel allows 1,048,576
	mostHedges   = 10_000
	mostMeasures = 1_000
	mostFiles    = 2_000 // holdings files
)

// investmentState is what is known so far of the positions.
type investmentState struct {
	ids           ids
	holdingsFiles map[fileKey]*fund
	beyondLimit   bool               // a holdings file was refused for it
	listedRows    int                // in the holdings files
	reshaped      bool               // some fund has other parts or weights than method 1 would give it
	foreign       map[[2]string]bool // by country and currency, whether that is not its own
}

// readInvestments reads all that refers to the positions, whose rows are given.
func (r *reader) readInvestments(records []table.Record, lists map[*layout.Sheet]*table.List) {
	r.ids.byKey = !r.Method.First()
	funds := r.readFunds(lists[layout.HoldingSheet])
	r.readFundFiles(funds, records)
	if !r.attachFunds(&funds, records) {
		return
	}
	var direct survey
	for i, record := range records {
		r.requireForRisks(record, &r.book.Positions[i], funds, &direct)
	}
	if !r.Method.First() {
		direct.doubtDurations()
		direct.doubtIssuers()
		r.doubtIncome(records)
	}
	r.readHedges(r.within(lists[layout.HedgeSheet], mostHedges))
	r.readMarket(lists[layout.MarketSheet])
	r.readMeasures(r.within(lists[layout.MeasureSheet], mostMeasures))
}

// within gives the list, or nil after the error that it has too many rows.
func (r *reader) within(list *table.List, most int) *table.List {
	if list == nil || list.Len() <= most || r.Method.First() {
		return list
	}
	r.Fail(list.Place(), diag.New("too_many_plans", diag.Count("rows", list.Len()), diag.Count("most", most)))
	return nil
}

// insist records an error even in a column whose faults are only warnings. It is for rows that method 1 refuses anyway.
func (r *reader) insist(cell table.Value, field *layout.Field, err error) {
	r.Fail(cell.Place(), diag.From(err).With(diag.Text("field", field.Name),
		diag.Text("found", table.Shorten(cell.Text()))))
}

// named is the placeholder {name}.
func named(name string) diag.Arg { return diag.Text("name", table.Shorten(name)) }
