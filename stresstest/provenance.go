package stresstest

import "time"

// Column is a column of the workbook by its own German name, such as "Duration", whatever a source calls it.
type Column string

// SourceRole is what a table gives (sheet Quellen, Rolle).
type SourceRole string

// The roles.
const (
	PositionSource   SourceRole = "positions"  // Bestand, or the sheet Kapitalanlagen
	SupplementSource SourceRole = "supplement" // Ergänzung
	HoldingSource    SourceRole = "holdings"   // a Durchschaudatei, or the sheet Fondsdurchschau
)

// Source is a table that positions or a fund's parts were read from. With an Origin, it leads to a value's cell.
type Source struct {
	Role    SourceRole
	File    string            // as in Origin
	Sheet   string            // as in Origin
	Date    time.Time         // that it states for itself; zero if it states none
	Rows    int               // its records
	Columns map[Column]string // the letters of the column that each value stands in

	// Of a supplement.
	Unreached      []string // the IDs of the positions that it has no row for
	UnreachedValue float64  // their book value
	Unmatched      []string // the keys of its rows that met no position
}

// Supply is a value that does not stand in its record's own row.
type Supply struct {
	Column   Column
	Origin   Origin     // the row of the supplement that gave it; empty if it is derived
	Derived  bool       // computed from other values, such as a duration from a bond's terms
	Allotted *Allotment // nil unless the amount is a sum of several rows, or is divided among lots
}

// Allotment says how a lot's amount follows from the rows of a supplement.
type Allotment struct {
	Rows  []int   // whose amounts were added, the row of Origin among them
	Share float64 // of their sum; 1 for a single lot

	Unlisted int // further rows that were added; only the first lot of the paper lists them all
}
