package balance

import (
	"errors"

	"anlagerisiko/inputs/internal/table"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/released/rule"
	"anlagerisiko/stresstest"
)

// attempt is a reading that has logged nothing.
type attempt struct {
	*reader
	fault            error // the first
	faults, warnings int
}

func (a attempt) betterThan(other attempt) bool {
	return a.faults < other.faults || a.faults == 0 && other.faults == 0 && a.warnings < other.warnings
}

func (r *Reading) attempt(s source) attempt {
	file, log := r.file.Trial()
	a := attempt{reader: s.readInto(file), warnings: len(log.Warnings)}
	if faults, failed := errors.AsType[diag.Errors](log.Err()); failed {
		a.fault, a.faults = faults.First[0], faults.Count
	}
	return a
}

// bestAttempt reads by the file's method. Where the layout leaves a question open, the reading that adds up answers it:
// whether a short sheet is a printed one, and whether a dash before an amount is a minus or stands for 0.
func (r *Reading) bestAttempt() attempt {
	method := r.file.Method
	s := r.sourceBy(method, false)
	best := r.attempt(s)
	if !method.Has(rule.OrdinaryBalanceSheets) {
		return best
	}
	if best.fault != nil && !s.printed && s.looksPrinted() {
		s.printed = true
		if a := r.attempt(s); a.betterThan(best) {
			best = a
		}
	}
	if s.hasLoneDash() {
		if a := r.attempt(r.sourceBy(method, true)); a.betterThan(best) {
			best = a
		}
	}
	return best
}

// byEarlierMethod is the reading of the latest earlier method that finds no fault, or nil.
func (r *Reading) byEarlierMethod() *reader {
	if r.file.Method.Has(rule.OrdinaryBalanceSheets) {
		if a := r.attempt(r.sourceBy(stresstest.Method2, false)); a.fault == nil {
			return a.reader
		}
	}
	return r.byMethod1()
}

// byMethod1 is the reading of method 1, if that is not the file's own method and finds no fault.
func (r *Reading) byMethod1() *reader {
	if r.file.Method.First() || len(r.grids) > 1 {
		return nil
	}
	if a := r.attempt(r.sourceBy(stresstest.Method1, false)); a.fault == nil {
		return a.reader
	}
	return nil
}

func (r *Reading) sourceBy(method stresstest.Method, dashIsMinus bool) source {
	b := reader{File: r.file, source: source{method: method, grids: r.grids, day: r.file.AsOf}}
	if !method.First() {
		b.day, b.labels = r.day, map[string]label{}
		b.findLayout(dashIsMinus)
	}
	return b.source
}

func (s source) readInto(file *table.File) *reader {
	b := &reader{File: file, source: s}
	b.read()
	return b
}
