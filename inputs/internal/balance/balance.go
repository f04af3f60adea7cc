// Package balance reads the balance sheet, be it a list of our own lines or pasted as it is published.
package balance

import (
	"slices"
	"time"

	"anlagerisiko/inputs/internal/grid"
	"anlagerisiko/inputs/internal/printed"
	"anlagerisiko/inputs/internal/table"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/released/rule"
	"anlagerisiko/internal/workbook/layout"
	"anlagerisiko/stresstest"
)

// source is the sheet with all that decides how it is read. It can be read several times.
type source struct {
	method  stresstest.Method // which need not be the file's
	grids   []*grid.Grid      // the sheet Bilanz, or the Aktiva and the Passiva
	day     time.Time         // Stand der Bilanz
	layouts []printed.Sheet   // of each grid; method 1 has none
	printed bool              // its lines are read by their place in the outline, and not as a list in any order
	labels  map[string]label  // that were read so far
}

// reader is one reading of the balance sheet.
type reader struct {
	*table.File
	source

	form  *table.Form
	items []*item
	slack float64 // by which rounded lines may miss their total

	linesShown bool // an error has listed them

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
	fault  error // of the file's own method, if the reading of an earlier one stands in
}

// Read reads the sheet Bilanz, or the Aktiva and the Passiva, of the given day, and reports its faults. Its warnings
// wait for Settle, since only the positions show which reading counts. A sheet that an earlier method accepts is never
// refused: that method's reading stands in, with a warning.
func Read(file *table.File, grids []*grid.Grid, day time.Time) *Reading {
	r := &Reading{file: file, grids: grids, day: day}
	if len(grids) == 0 || slices.Contains(grids, nil) {
		return r
	}
	best := r.bestAttempt()
	b := best.reader
	if best.fault != nil {
		if b = r.byEarlierMethod(); b == nil {
			r.Form = best.readInto(file).form
			return r
		}
	}
	r.chosen, r.fault = b, best.fault
	r.Sheet, r.Form, r.Sound = b.sheet, b.form, true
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
	if r.file.Method.Has(rule.OrdinaryBalanceSheets) {
		r.Items = b.investmentLines()
	}
	if r.fault != nil {
		fault := diag.From(r.fault)
		code := diag.Code("balance_read_as_before")
		if b.method.First() {
			code = "balance_read_plainly"
		}
		r.file.Warn(fault.Place, code, diag.Cause("cause", fault))
	}
	if !r.file.Method.First() {
		b.raiseDoubts()
	}
}
