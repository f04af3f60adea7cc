package book

import (
	"slices"

	"anlagerisiko/inputs/internal/ids"
	"anlagerisiko/inputs/internal/rules"
	"anlagerisiko/inputs/internal/security"
	"anlagerisiko/inputs/internal/table"
	"anlagerisiko/internal/facts"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/workbook/layout"
	"anlagerisiko/stresstest"
)

// positionReader reads the positions from their tables.
type positionReader struct {
	*security.Reader
	ids   *ids.Index
	rules *rules.Set

	records []table.Record // one for each position
	prices  []float64      // likewise, or nil
	periods []facts.Period
	matches []table.Match // one for each supplement
}

// readPositions tells whether all book values are known, so that their sum can be checked.
func (r *positionReader) readPositions(t positionTables, ruleList *table.List) (summable bool) {
	var supplements []*table.List
	for _, s := range t.supplements {
		supplements = append(supplements, s.List)
	}
	records, faulty := r.gatherRecords(t, slices.Concat(supplements, withRecords(ruleList)))
	if len(records) == 0 {
		return false
	}
	r.records, r.matches = records, table.Join(records, supplements)
	positions := make([]stresstest.Position, len(records))
	summable = !faulty
	r.ids.Lots = make(map[string][]int, len(records))
	for i := range records {
		record := r.rules.Apply(records[i], security.PositionShape, "")
		records[i] = record
		p, sound := r.readPosition(record, i)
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

// withRecords gives the list, unless it is missing or empty.
func withRecords(list *table.List) []*table.List {
	if list == nil || list.Len() == 0 {
		return nil
	}
	return []*table.List{list}
}
