package book

import (
	"anlagerisiko/inputs/internal/ids"
	"anlagerisiko/inputs/internal/security"
	"anlagerisiko/inputs/internal/table"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/workbook/layout"
	"anlagerisiko/stresstest"
)

// The limits of a workbook, since method 2.
const (
	mostHedges   = 10_000
	mostMeasures = 1_000
)

// planReader reads the hedges, the market levels and the measures, once the positions are complete.
type planReader struct {
	*security.Reader
	ids      *ids.Index
	reshaped bool // some fund has other parts or weights than method 1 would give it

	marketRows map[stresstest.RiskFactor]stresstest.Origin
}

func (r *planReader) read(lists map[*layout.Sheet]*table.List) {
	r.readHedges(r.within(lists[layout.HedgeSheet], mostHedges))
	r.readMarket(lists[layout.MarketSheet])
	r.readMeasures(r.within(lists[layout.MeasureSheet], mostMeasures))
}

// within gives the list, or nil after the error that it has too many rows.
func (r *planReader) within(list *table.List, most int) *table.List {
	if list == nil || list.Len() <= most || r.Method.First() {
		return list
	}
	r.Fail(list.Place(), diag.New("too_many_plans", diag.Count("rows", list.Len()), diag.Count("most", most)))
	return nil
}
