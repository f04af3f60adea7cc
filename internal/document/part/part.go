// Package part is what a further section hands to the documents: its points for the first page, its text, its lines
// in the trend and its sheets in the audit workbook. Package section says how a part is read and computed.
package part

import (
	"encoding/json"
	"slices"

	"anlagerisiko/internal/document/compose"
	"anlagerisiko/internal/files/record"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/stresstest"
)

// Part is one section's result in one run.
type Part struct {
	Name string // its key in ergebnis.json, and its table of phrases
	// Theme puts the signed text under the heading that has the actuary's finding on that theme. Without a theme, the
	// text gets the heading "<name>.title".
	Theme stresstest.Theme
	Text
	JSON   json.RawMessage // its figures, as ergebnis.json stores them
	Sheets []Sheet         // empty in a part that was restored from a stored run

	// IsAnnex marks one of the further models. It has no signed text, and its figures stand under "annexes".
	IsAnnex      bool
	MissesTarget bool // of an annex: the model misses a target that the company has set
}

// Text prints a section's figures. The run is the record that stores them, for the figures to set beside them.
type Text interface {
	// Points are for the first page of the report, and of the trend.
	Points(b *compose.Builder, run *record.Head) []compose.Point
	// Signed writes the text above the signature, without a heading.
	Signed(b *compose.Builder, run *record.Head)
	// Annex writes the evidence, under headings of its own. It may write nothing.
	Annex(b *compose.Builder, run *record.Head)
	// Lines are the figures that the trend follows. Each run gives the same labels in the same order.
	Lines() []Line
}

// Restorer gives the parts of a stored run, in the order of the report. It leaves out those that it does not know.
type Restorer func(run *record.Head) []Part

// Unit says how a value is written.
type Unit int

// The units.
const (
	Words    Unit = iota // no number
	Amount               // in EUR
	Fraction             // written in per cent
	Number               // such as a term in years
	Whole                // a calendar year or a row's number, without separators
)

// Line is a figure in the trend's tables.
type Line struct {
	Label     wording.Key
	Unit      Unit
	Value     stresstest.Optional
	Otherwise wording.Key // what stands in place of a value that is not given; a dash if empty
	RiseIsBad bool        // else a fall is
}

// Store puts the figures of the parts into a run's record.
func Store(run *record.Head, parts []Part) {
	run.Sections, run.Annexes = map[string]json.RawMessage{}, map[string]json.RawMessage{}
	for _, p := range parts {
		if p.IsAnnex {
			run.Annexes[p.Name] = p.JSON
		} else {
			run.Sections[p.Name] = p.JSON
		}
	}
}

// AnyMissesTarget tells whether an annex among the parts misses a target.
func AnyMissesTarget(parts []Part) bool {
	return slices.ContainsFunc(parts, func(p Part) bool { return p.MissesTarget })
}
