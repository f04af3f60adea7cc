// Package section is the contract for the further sections of the report. A section is a package below this one and
// a line in internal/app/sections. It brings its own inputs, figures and text, and never changes the verdict.
package section

import (
	"context"
	"encoding/json"

	"anlagerisiko/inputs"
	"anlagerisiko/internal/document/part"
	"anlagerisiko/internal/facts"
	"anlagerisiko/internal/files/source"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/released/rule"
	"anlagerisiko/internal/workbook/layout"
	"anlagerisiko/stresstest"
)

// Section describes one section.
type Section struct {
	Name  string           // its key in ergebnis.json, and its table of phrases
	Rule  rule.Rule        // a method without this rule lacks the section; all methods have the zero Rule
	Theme stresstest.Theme // see part.Part
	// Additions are its sheets, and its columns and entries in others. Their values come in the Facts.
	Additions layout.Additions

	// Read takes what the section needs from sound inputs. It gives nil if the run has no such section.
	Read func(Inputs) Compute
	// Restore turns stored figures back into text; see Stored. The report too prints only from what was stored.
	Restore func(figures json.RawMessage) (part.Text, error)

	// IsAnnex marks a further model: it is slow, so check only reads it, and it has no Restore.
	IsAnnex bool
}

// Inputs is what was read. A section warns through the Log, in Read or in Compute.
type Inputs struct {
	Book  *stresstest.Book
	Facts *facts.Facts
	Log   *diag.Log

	// An annex reads a model file of its own, and counts its steps.
	Config   *inputs.Config
	Files    *source.Set
	Progress func(done, total int)
}

// Compute gives a section's figures from the result of the stress test.
type Compute func(context.Context, *stresstest.Result) (Output, error)

// Output is what a section has computed.
type Output struct {
	Figures      part.Text // is stored as JSON, with amounts as record.Euro
	Sheets       []part.Sheet
	MissesTarget bool // see part.Part
}

// Stored is the Restore of a section whose figures have the type F.
func Stored[F part.Text](figures json.RawMessage) (part.Text, error) {
	var restored F
	err := json.Unmarshal(figures, &restored)
	return restored, err
}

// Part stores what the section has computed, and gives it to the documents.
func (s Section) Part(out Output) (part.Part, error) {
	figures, err := json.Marshal(out.Figures)
	if err != nil {
		return part.Part{}, err
	}
	p := part.Part{Name: s.Name, Text: out.Figures, JSON: figures, IsAnnex: true}
	if !s.IsAnnex {
		p, err = s.Restored(figures)
	}
	p.Sheets, p.MissesTarget = out.Sheets, out.MissesTarget
	return p, err
}

// Restored is the part of a stored run.
func (s Section) Restored(figures json.RawMessage) (part.Part, error) {
	text, err := s.Restore(figures)
	return part.Part{Name: s.Name, Theme: s.Theme, Text: text, JSON: figures}, err
}
