package facts

import (
	"time"

	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/stresstest"
)

// AddedRows are rows of a supplement that share a key, and whose amounts were added.
type AddedRows struct {
	Key       string
	Place     diag.Place            // the second row
	Lots      []int                 // the indexes of the positions that got the sum
	Rows      []int                 // by their numbers
	Nominal   []stresstest.Optional // of each row
	Amount    float64               // the size of the largest sum, in EUR
	Differing []Difference          // columns of words come first
	Solvency  bool                  // the supplement is S.06.02, which has a row for each custodian and portfolio
	// two of the rows are the same in all columns, and a doubt of the reader says so already
	Identical bool
}

// Difference is a column in which the rows of one key differ.
type Difference struct {
	Header string
	Values []string // the first few
}

// Period is a day, a month, a quarter or a year that a table's title, its sheet's name or its file's name states.
type Period struct {
	Table    diag.Place // the sheet or the file
	Touches  float64    // the book value of the positions that the table bears on
	Where    Where
	Place    diag.Place
	From, To time.Time // its first and its last day
	Text     string    // as it is written
	Whole    string    // the whole title or name
}

// Where is the part of a table that states a period.
type Where string

// The parts.
const (
	InTitle     Where = "title"
	InSheetName Where = "sheet"
	InFileName  Where = "file"
)
