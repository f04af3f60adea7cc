package holdings

import (
	"anlagerisiko/inputs/internal/grid"
	"anlagerisiko/inputs/internal/table"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/released/rule"
	"anlagerisiko/internal/workbook/layout"
)

// The limits of a workbook with look-throughs. A run that reaches all of them fits into 4 GB of addresses; one of
// twice the size does not.
const (
	mostParts = 250_000
	mostFiles = 2_000
	mostCells = 10_000_000 // filled ones, in all holdings files together
	mostBytes = 128 << 20  // likewise

	// Methods 1 and 2 allow as many parts as a sheet of the audit workbook has rows for, and have no limit of cells.
	mostPartsOfEarlierMethods = 1_048_000
)

// usage is what the holdings files have taken so far.
type usage struct {
	rows, cells, bytes int
	refused            bool // only the first file beyond a limit is refused by name
}

func (r *reader) mostParts() int {
	if r.Method.Has(rule.BoundedLookThrough) {
		return mostParts
	}
	return mostPartsOfEarlierMethods
}

// hasRoomForFile tells whether the holdings file that a cell names may be opened.
func (r *reader) hasRoomForFile(cell table.Value) bool {
	tooMany := len(r.holdingsFiles) >= mostFiles && !r.Method.First() || r.used.rows > r.mostParts()
	if tooMany && !r.used.refused {
		r.Insist(cell, layout.HoldingsFile,
			diag.New("too_many_holdings_files", diag.Count("most", mostFiles), diag.Count("rows", r.mostParts())))
		r.used.refused = true
	}
	return !r.used.refused
}

// hasRoomFor counts the bytes or the sheets of the holdings file that a cell names, and refuses it beyond a limit.
func (r *reader) hasRoomFor(cell table.Value, bytes int, grids []*grid.Grid) bool {
	r.used.bytes += bytes
	for _, g := range grids {
		for _, row := range g.Rows {
			r.used.cells += len(row.Cells)
		}
	}
	if (r.used.bytes > mostBytes || r.used.cells > mostCells) && r.Method.Has(rule.BoundedLookThrough) {
		r.Insist(cell, layout.HoldingsFile,
			diag.New("holdings_too_large", diag.Count("cells", mostCells), diag.Count("size", mostBytes>>20)))
		r.used.refused = true
	}
	return !r.used.refused
}

// hasRoomForParts counts the positions, with each lot of a fund by its holdings. Its error names the largest fund.
func (r *reader) hasRoomForParts(openings []*opening, records []table.Record) bool {
	count, most := len(r.Book.Positions), 0
	var largest *opening
	for _, o := range openings {
		each := max(1, len(o.fund.holdings))
		for _, target := range o.targets {
			each += len(target.holdings) - 1
		}
		lots := len(r.ids.Lots[o.id])
		count += lots * (each - 1)
		if lots*each > most {
			most, largest = lots*each, o
		}
	}
	if count <= r.mostParts() || largest == nil {
		return true
	}
	lots := r.ids.Lots[largest.id]
	records[lots[0]].Get(layout.ID).Fail(diag.New("too_many_parts",
		diag.Count("parts", count), diag.Count("most", r.mostParts()),
		diag.Count("lots", len(lots)), diag.Count("each", most/len(lots))))
	return false
}
