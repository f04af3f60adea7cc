// Package holdings looks through the company's funds. It reads the sheet Fondsdurchschau and the holdings files, and
// gives each lot of a fund its parts.
package holdings

import (
	"anlagerisiko/inputs/internal/ids"
	"anlagerisiko/inputs/internal/rules"
	"anlagerisiko/inputs/internal/security"
	"anlagerisiko/inputs/internal/table"
	"anlagerisiko/internal/files/source"
	"anlagerisiko/stresstest"
)

// Input is what looking through needs of the workbook, whose positions are read.
type Input struct {
	Securities *security.Reader
	Files      *source.Set
	Workbook   source.File    // from which the paths of holdings files start
	Sheet      *table.List    // Fondsdurchschau; may be nil
	Records    []table.Record // one for each position
	IDs        *ids.Index
	Rules      *rules.Set
}

// reader holds what is known so far of the funds.
type reader struct {
	*security.Reader
	files    *source.Set
	workbook source.File
	sheet    *table.List // Fondsdurchschau; may be nil
	ids      *ids.Index
	rules    *rules.Set

	holdingsFiles map[fileKey]*fund
	summaries     []table.Summary // of the holdings files
	facts         gathered
	used          usage
	reshaped      bool // some fund has other parts or weights than method 1 would give it
}

// Funds are the look-throughs of one workbook.
type Funds struct {
	reader *reader
	all    funds

	TooLarge bool // they have more parts than a run can hold, so the positions did not get them
}

// Read gives the positions of the book their holdings, and the book a source for each holdings file.
func Read(in Input) *Funds {
	r := &reader{
		Reader: in.Securities, files: in.Files, workbook: in.Workbook, sheet: in.Sheet, ids: in.IDs, rules: in.Rules,
	}
	f := &Funds{reader: r, all: r.readFunds(in.Sheet)}
	r.readFundFiles(f.all, in.Records)
	f.TooLarge = !r.attachFunds(&f.all, in.Records)
	return f
}

// Summaries say how each holdings file was understood.
func (f *Funds) Summaries() []table.Summary { return f.reader.summaries }

// AnyReshaped tells whether some fund has other parts or weights than method 1 would give it.
func (f *Funds) AnyReshaped() bool { return f.reader.reshaped }

// Reshaped is AnyReshaped for the fund with one ID.
func (f *Funds) Reshaped(id string) bool { return f.Has(id) && f.all.byID[id].reshaped }

// Has tells whether the position with this ID is looked through.
func (f *Funds) Has(id string) bool { return f.all.byID[id] != nil }

// Unknown tells whether an error has left open what the position with this ID holds.
func (f *Funds) Unknown(id string) bool {
	if fund := f.all.byID[id]; fund != nil {
		return fund.faulty
	}
	return f.all.lost
}

// CheckLot asks for what the stress of each part of one lot needs, and raises the doubts about them.
func (f *Funds) CheckLot(record table.Record, p *stresstest.Position) {
	f.reader.checkLot(record, p, f.all.byID[p.ID])
}
