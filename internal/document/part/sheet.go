package part

import (
	"iter"

	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/stresstest"
)

// Sheet is a plain table in the audit workbook: values, and no formulas.
type Sheet struct {
	Name    wording.Key // of at most 31 characters
	About   wording.Key // a sentence or two on how to read it
	Columns []Column
	// Rows yields a cell for each column; empty ones at the end may be left out. It may reuse the slice, so that a long
	// table is never held whole. It is ranged over more than once.
	Rows iter.Seq[[]Cell]
}

// Column is a column of a Sheet.
type Column struct {
	Title wording.Key
	Unit  Unit
}

// Cell holds at most one of its three values. The zero Cell is empty.
type Cell struct {
	Text   string      // the user's own text
	Phrase wording.Key // a term of the wording
	Number stresstest.Optional
}

// Figure is the cell of a number.
func Figure(value float64) Cell { return Cell{Number: stresstest.Some(value)} }
