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
type positionTables struct {
	lists, supplements []positionTable
	fromSources        bool // the sheet Quellen names some
	lost               bool // a source could not be read
}

// findPositionTables finds the sheet Kapitalanlagen and each source.
func (r *sourceReader) findPositionTables(own *grid.Grid) (t positionTables) {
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
	t.fromSources = len(r.sourceRows) > 0
	t.lost = r.sourcesLost || t.fromSources && r.Failures() > before
	return t
}

func (t *positionTables) add(r *sourceReader, role stresstest.SourceRole, found positionTable) {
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
