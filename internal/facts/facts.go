// Package facts holds what reading a workbook found beside the stresstest.Book: cells, lots, dates and the inputs of
// the further sections. It is plain data, so that checks and sections are small functions outside the reader, and a
// run folder can keep it.
package facts

import (
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/workbook/layout"
	"anlagerisiko/stresstest"
)

// Facts are those of one workbook. They are complete only if it was read without an error.
type Facts struct {
	Entries   Row // what Stammdaten gives
	Liquidity Row // what the sheet Liquidität gives
	Balance   Balance

	Tables     []stresstest.Source // all lists that the book's records come from; see CellOf
	MarketRows map[stresstest.RiskFactor]stresstest.Origin
	Prices     []float64 // the Kurs of each position as a fraction, or 0; nil if none has one

	AddedRows []AddedRows
	Periods   []Period
	Funds     []Fund
	Rules     []Rule

	Sheets  map[string]Sheet   // the lists of layout.Additions that have rows, by their names
	Columns map[string][]Value // the columns of layout.Additions that have a value, with one for each position
}

// Value is what a cell holds, by the Kind of its field.
type Value struct {
	Given  bool
	Number float64 // an amount in EUR, a rate or a share as a fraction, any other number, or a rating's notch
	Text   string  // a text, the field's own word for a choice, a rating's class, or a day as 2025-12-31
}

// Optional is the number, if it is given.
func (v Value) Optional() stresstest.Optional {
	return stresstest.Optional{Value: v.Number, Given: v.Given}
}

// Cell is a value with its place.
type Cell struct {
	Value
	Place      diag.Place
	Unreadable bool // it holds something else than its field demands, which a warning has said
}

// Row has the cells of a list's row, or the entries of a form, by the names of their fields.
type Row map[string]Cell

// Get is the cell of a field. An entry that a form lacks has no place.
func (r Row) Get(field *layout.Field) Cell { return r[field.Name] }

// Sheet is a section's list.
type Sheet struct {
	Place  diag.Place
	Faulty bool // its header has a fault, which a warning has said
	Rows   []Row
}

// Of gives what the position with this index has in a column of layout.Additions.
func (f *Facts) Of(position int, column *layout.Field) Value {
	if values := f.Columns[column.Name]; values != nil {
		return values[position]
	}
	return Value{}
}

// Balance is what is known of the balance sheet beyond its amounts.
type Balance struct {
	Place       diag.Place            // the sheet
	Investments diag.Place            // the amount of the line Kapitalanlagen
	Lines       map[string]diag.Place // the first amount of each of our lines, by its name
	Printed     bool                  // it is pasted as it is published, and not typed into our form
}

// Rule is a row of the sheet Regeln, with what it reached.
type Rule struct {
	Place     diag.Place
	If, Is    string // Wenn and Ist
	Sets      string // its columns with their values
	Rows      int    // the positions, and the rows of funds, that it met
	BookValue float64
}
