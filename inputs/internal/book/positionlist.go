package book

import (
	"slices"
	"time"

	"anlagerisiko/inputs/internal/grid"
	"anlagerisiko/inputs/internal/table"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/workbook/layout"
	"anlagerisiko/stresstest"
)

// positionTable is a list of positions, or a supplement to them.
type positionTable struct {
	*table.List
	own      bool      // it is a sheet of the workbook
	nameDate time.Time // that its file's name states
}

// positionTables are all the tables that say something of the positions, in the order in which they count.
type positionTables struct{ lists, supplements []positionTable }

// findPositionTables finds the sheet Kapitalanlagen and each source.
func (r *reader) findPositionTables(own *grid.Grid) (t positionTables) {
	before := r.Failures()
	add := func(file *table.File, role stresstest.SourceRole, g *grid.Grid, find func(*grid.Grid) *table.List) {
		if err := r.budget.Take(0, g); err != nil {
			file.Refuse(g.Sheet, err)
		} else if list := find(g); list != nil {
			t.add(r, role, positionTable{list, file.Name == "", file.DateOfName()})
		}
	}
	addAll := func(file *table.File, role stresstest.SourceRole, grids []*grid.Grid, euros float64) {
		for _, g := range grids {
			add(file, role, g, func(g *grid.Grid) *table.List { return file.Export(g, euros) })
			role = stresstest.SupplementSource // the second table of S.06.02
		}
	}
	switch {
	case own == nil && !r.hasPositionSource():
		addAll(r.File, stresstest.PositionSource, r.ownHalves, 0)
		r.ownHalves = nil
	case own == nil || len(own.Rows) == 0 && r.hasPositionSource():
	case r.Method.First() || len(r.sourceRows)+len(r.ownHalves) == 0 && len(table.Halves(own)) == 1:
		add(r.File, stresstest.PositionSource, own, func(g *grid.Grid) *table.List {
			return r.List(g, layout.PositionSheet)
		})
	default:
		halves := table.Halves(own)
		add(r.File, stresstest.PositionSource, halves[0], r.Part)
		r.ownHalves = append(halves[1:], r.ownHalves...)
	}
	// Beside a sheet that is complete in itself, method 1 left the other table of S.06.02 unread.
	file := r.File
	if own != nil && r.HasList(own, layout.PositionSheet) {
		file = r.Lenient()
	}
	addAll(file, stresstest.SupplementSource, r.ownHalves, 0)
	for _, row := range r.sourceRows {
		if r.budget.Err() == nil {
			file, grids := r.openSource(row)
			addAll(file, row.role, grids, row.euros)
		}
	}
	r.sourcesLost = r.sourcesLost || len(r.sourceRows) > 0 && r.Failures() > before
	return t
}

func (t *positionTables) add(r *reader, role stresstest.SourceRole, found positionTable) {
	if !found.own && found.Len() == 0 {
		r.Warn(found.Place(), "source_empty")
	}
	if found.Coded(layout.MarketValue) && !found.Has(layout.AccruedInterest) && !r.Method.First() {
		r.Warn(found.Place(), "no_accrued_interest")
	}
	twice := func(other positionTable) bool { return other.Place() == found.Place() && other.SameRows(found.List) }
	switch {
	case slices.ContainsFunc(t.lists, twice) || slices.ContainsFunc(t.supplements, twice):
		r.Fail(found.Place(), diag.New("source_twice"))
	case role == stresstest.PositionSource:
		t.lists = append(t.lists, found)
	case found.own && found.Len() == 0: // the user has no exceptions
	default:
		found.RequireKey()
		t.supplements = append(t.supplements, found)
	}
}

// readPositions gives the record of each position, and checks their sum.
func (r *reader) readPositions(t positionTables) []table.Record {
	var supplements []*table.List
	for _, s := range t.supplements {
		supplements = append(supplements, s.List)
	}
	records, faulty := r.gatherRecords(t.lists, supplements)
	if len(records) == 0 {
		return nil
	}
	matches := table.Join(records, supplements)
	positions := make([]stresstest.Position, len(records))
	summable := !faulty
	r.ids.lots = make(map[string][]int, len(records))
	for i, record := range records {
		p, sound := r.readPosition(record, record.Has(layout.AccruedInterest))
		if supplied := record.Supplied(); supplied != nil {
			p.Supplied = append(supplied, p.Supplied...)
		}
		if summable = summable && sound; p.ID != "" {
			r.ids.add(p.ID, i)
		}
		positions[i] = p
	}
	r.book.Positions, r.ids.complete = positions, !faulty
	if summable && r.hasInvestments {
		r.checkInvestments()
	}
	r.accountForSources(t, records, matches)
	return records
}

// gatherRecords gives none where a source is lost, since each position would then seem to lack what that source has.
func (r *reader) gatherRecords(lists []positionTable, supplements []*table.List) (records []table.Record, faulty bool) {
	if r.sourcesLost {
		return nil, true
	}
	count := 0
	for _, list := range lists {
		count += list.Len()
	}
	records = make([]table.Record, 0, count)
	for i, list := range lists {
		if count == 0 && i == len(lists)-1 {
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
	if faulty && len(r.sourceRows) > 0 { // errors in each row would bury the one remedy, which lies in Zuordnung
		return nil, true
	}
	return records, faulty
}
