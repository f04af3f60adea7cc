package book

import (
	"slices"

	"anlagerisiko/inputs/internal/holdings"
	"anlagerisiko/inputs/internal/ids"
	"anlagerisiko/inputs/internal/security"
	"anlagerisiko/inputs/internal/table"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/workbook/layout"
	"anlagerisiko/stresstest"
)

// positionReader reads the positions from their tables.
type positionReader struct {
	*security.Reader
	ids     *ids.Index
	records []table.Record // one for each position
	matches []table.Match  // one for each supplement
}

// readPositions tells whether all book values are known, so that their sum can be checked.
func (r *positionReader) readPositions(t positionTables) (summable bool) {
	var supplements []*table.List
	for _, s := range t.supplements {
		supplements = append(supplements, s.List)
	}
	records, faulty := r.gatherRecords(t, supplements)
	if len(records) == 0 {
		return false
	}
	r.records, r.matches = records, table.Join(records, supplements)
	positions := make([]stresstest.Position, len(records))
	summable = !faulty
	r.ids.Lots = make(map[string][]int, len(records))
	for i, record := range records {
		p, sound := r.readPosition(record, record.Has(layout.AccruedInterest))
		if supplied := record.Supplied(); supplied != nil {
			p.Supplied = append(supplied, p.Supplied...)
		}
		if summable = summable && sound; p.ID != "" {
			r.ids.Add(p.ID, i)
		}
		positions[i] = p
	}
	r.Book.Positions, r.ids.Complete = positions, !faulty
	return summable
}

// gatherRecords gives none where a source is lost, since each position would then seem to lack what that source has.
func (r *positionReader) gatherRecords(
	t positionTables, supplements []*table.List,
) (records []table.Record, faulty bool) {
	if t.lost {
		return nil, true
	}
	count := 0
	for _, list := range t.lists {
		count += list.Len()
	}
	records = make([]table.Record, 0, count)
	for i, list := range t.lists {
		if count == 0 && i == len(t.lists)-1 {
			r.Fail(list.Place(), diag.New("book_no_positions"))
		}
		if list.Len() == 0 {
			continue
		}
		if !list.Coded(layout.MarketValue) {
			list.Drop(layout.AccruedInterest)
		}
		list.RequireColumns(supplements...)
		records, faulty = slices.AppendSeq(records, list.Records()), faulty || list.Faulty
	}
	if faulty && t.fromSources { // errors in each row would bury the one remedy, which lies in Zuordnung
		return nil, true
	}
	return records, faulty
}

// checkNeeds asks for what each position's stress needs, once the funds have their parts.
func (r *positionReader) checkNeeds(funds *holdings.Funds) {
	var direct security.Survey
	for i, record := range r.records {
		r.requireForRisks(record, &r.Book.Positions[i], funds, &direct)
	}
	if !r.Method.First() {
		direct.DoubtDurations()
		direct.DoubtIssuers()
		r.doubtIncome(r.records)
	}
}
