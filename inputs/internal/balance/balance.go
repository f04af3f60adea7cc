// Package balance reads the balance sheet, be it a list of our own lines or pasted as it is published.
package balance

import (
	"errors"
	"slices"
	"time"

	"anlagerisiko/inputs/internal/grid"
	"anlagerisiko/inputs/internal/printed"
	"anlagerisiko/inputs/internal/table"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/workbook/layout"
	"anlagerisiko/stresstest"
)

// source is the balance sheet as one method sees it.
type source struct {
	method  stresstest.Method // which need not be the file's
	grids   []*grid.Grid      // the sheet Bilanz, or the Aktiva and the Passiva
	day     time.Time         // Stand der Bilanz
	layouts []printed.Sheet   // of each grid; method 1 has none
	printed bool
	labels  map[string]label // that were read so far
}

// reader is one reading of the balance sheet.
type reader struct {
	*table.File
	source

	form  *table.Form
	items []*item
	slack float64 // by which rounded lines may miss their total

	sheet       stresstest.BalanceSheet
	investments table.Value // the line Kapitalanlagen
}

// ComesInSides tells whether two of the sheets are the Aktiva and the Passiva.
func ComesInSides(method stresstest.Method, names []string) bool {
	return !method.First() && slices.ContainsFunc(names, NamesAssets) && slices.ContainsFunc(names, NamesLiabilities)
}

// NamesAssets tells whether a sheet of this name holds the Aktiva.
func NamesAssets(name string) bool { return sideOfSheet(name) == assets }

// NamesLiabilities tells whether a sheet of this name holds the Passiva.
func NamesLiabilities(name string) bool { return sideOfSheet(name) == liabilities }

func sideOfSheet(name string) side {
	return sideNames[sheetWords.ReplaceAllString(layout.Fold(name), "")]
}

// Observe lets the file learn its decimal mark from the sheet Bilanz, before any number is read.
func Observe(file *table.File, g *grid.Grid) {
	file.Observe(g, layout.BalanceSheet, isBalanceLabel(stresstest.Method1))
}

// Reading is the balance sheet as far as it was understood.
type Reading struct {
	Sound   bool // it has no fault, so the positions can be held against it
	Sheet   stresstest.BalanceSheet
	Form    *table.Form              // may be nil
	Printed bool                     // it was read as it is published; Settle sets this and the rest
	Items   []stresstest.PrintedItem // the lines under Kapitalanlagen, of a printed one

	Investments table.Value // the cell of the line Kapitalanlagen

	file   *table.File
	grids  []*grid.Grid
	day    time.Time
	chosen *reader
	fault  error // of the file's own method, if the reading of method 1 stands in
}

// Read reads the sheet Bilanz, or the Aktiva and the Passiva, of the given day, and reports its faults. Its warnings
// wait for Settle, since only the positions show which reading counts: a sheet that method 1 accepts is never refused,
// so the reading of method 1 stands in where that of the file's method fails.
func Read(file *table.File, grids []*grid.Grid, day time.Time) *Reading {
	r := &Reading{file: file, grids: grids, day: day}
	if len(grids) == 0 || slices.Contains(grids, nil) {
		return r
	}
	b, fault := r.try(file.Method)
	if fault != nil {
		first := r.byMethod1()
		if first == nil {
			r.Form = b.readInto(file).form
			return r
		}
		b, r.fault = first, fault
	}
	r.chosen, r.Sheet, r.Form, r.Sound = b, b.sheet, b.form, true
	return r
}

// Settle chooses the reading of a sound sheet whose line Kapitalanlagen agrees with one of the sums of the positions,
// and logs its warnings.
func (r *Reading) Settle(sums ...float64) {
	apart := func(b *reader) bool {
		_, agreement := table.Compare(b.sheet.Investments, sums...)
		return agreement == table.Apart
	}
	if apart(r.chosen) && !r.day.Before(r.file.AsOf) {
		if first := r.byMethod1(); first != nil && !apart(first) {
			r.chosen = first
		}
	}
	b := r.chosen.readInto(r.file)
	r.Sheet, r.Printed, r.Form, r.Investments = b.sheet, b.printed, b.form, b.investments
	if r.fault != nil {
		fault := diag.From(r.fault)
		r.file.Warn(fault.Place, "balance_read_plainly", diag.Cause("cause", fault))
	}
	if !r.file.Method.First() {
		b.raiseDoubts()
	}
}

func (r *Reading) sourceBy(method stresstest.Method) source {
	b := reader{File: r.file, source: source{method: method, grids: r.grids, day: r.file.AsOf}}
	if !method.First() {
		b.day, b.labels = r.day, map[string]label{}
		b.findLayout()
	}
	return b.source
}

func (s source) readInto(file *table.File) *reader {
	b := &reader{File: file, source: s}
	b.read()
	return b
}

// try reads without logging anything, and gives the first fault.
func (r *Reading) try(method stresstest.Method) (*reader, error) {
	file, log := r.file.Trial()
	b := r.sourceBy(method).readInto(file)
	if faults, failed := errors.AsType[diag.Errors](log.Err()); failed {
		return b, faults.First[0]
	}
	return b, nil
}

// byMethod1 is the reading of method 1, if that is not the file's own method and finds no fault.
func (r *Reading) byMethod1() *reader {
	if r.file.Method.First() || len(r.grids) > 1 {
		return nil
	}
	if b, fault := r.try(stresstest.Method1); fault == nil {
		return b
	}
	return nil
}
