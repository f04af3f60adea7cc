package record

import "anlagerisiko/internal/messages/diag"

// CheckState says how a check on the inputs came out.
type CheckState string

// The states. Each has the phrase "check_state.<state>".
const (
	Held        CheckState = "held"
	NotHeld     CheckState = "not_held"
	NotPossible CheckState = "not_possible"
)

// Check is one line of the list of checks on the inputs.
type Check struct {
	Name    string     `json:"name"` // its title is the phrase "check_name.<name>"
	State   CheckState `json:"state"`
	Reason  string     `json:"reason,omitempty"`  // why it was not possible: the phrase "check_reason.<reason>"
	Touches Euro       `json:"touches,omitempty"` // the sum over its doubts, which stand among the warnings
}

// Rule is a row of the sheet Regeln, with what it reached.
type Rule struct {
	Place     diag.Place `json:"place"`
	If        string     `json:"if"`   // Wenn
	Is        string     `json:"is"`   // Ist
	Sets      string     `json:"sets"` // its columns with their values, as the user wrote them
	Rows      int        `json:"rows"`
	BookValue Euro       `json:"book_value"`
}

// TypedFigure is a figure that was typed into the workbook and that no file backs, for the signer to tick.
type TypedFigure struct {
	Place diag.Place `json:"place"`
	Name  string     `json:"name"` // the workbook's label
	Unit  FigureUnit `json:"unit"`
	Value float64    `json:"value"`
}

// FigureUnit says how a TypedFigure is written.
type FigureUnit string

// The units.
const (
	InEuros    FigureUnit = "eur"
	AsFraction FigureUnit = "fraction"
	AsNumber   FigureUnit = "number"
)
