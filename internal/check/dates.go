package check

import (
	"regexp"
	"slices"

	"anlagerisiko/internal/facts"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/stresstest"
)

// otherDateCodes are the reader's doubts about a table that states another day.
var otherDateCodes = []diag.Code{"source_other_date", "holdings_other_date", "balance_other_date"}

const otherPeriod diag.Code = "other_period"

// datesAgree looks at the months, quarters and years in titles and names. One title may state several periods, as
// "01.01. bis 31.12." does, and is then right if one of them is.
func datesAgree(s *subject, found *findings) reason {
	type statement struct {
		table diag.Place
		where facts.Where
	}
	holdings := map[diag.Place]bool{}
	for _, t := range s.book.Sources {
		holdings[placeOf(t)] = t.Role == stresstest.HoldingSource
	}
	dated, right := map[diag.Place]bool{}, map[statement]bool{}
	for _, p := range s.Facts.Periods {
		dated[p.Table] = true
		if s.fitsStichtag(p, holdings[p.Table]) {
			right[statement{p.Table, p.Where}] = true
		}
	}
	doubted := map[diag.Place]bool{}
	for _, code := range otherDateCodes {
		for _, w := range s.said[code] {
			doubted[tableOf(w.Place)] = true
		}
	}
	for _, p := range s.Facts.Periods {
		if !right[statement{p.Table, p.Where}] && !doubted[p.Table] {
			doubted[p.Table] = true
			found.doubt(otherPeriod, p.Place, p.Whole, p.Touches, term("where", "check_term", p.Where),
				diag.Text("period", p.Text), diag.Date("as_of", s.company.AsOf))
		}
	}

	isDated := func(t stresstest.Source) bool { return !t.Date.IsZero() || dated[placeOf(t)] }
	switch {
	case !slices.ContainsFunc(s.book.Sources, isDated):
		return "no_dates"
	case slices.ContainsFunc(s.book.Sources, func(t stresstest.Source) bool { return t.File != "" && !isDated(t) }):
		return "file_without_date"
	}
	return possible
}

// fitsStichtag allows a fund's holdings to be a month old. A single day passes from the Stichtag's month on: the
// reader has doubted it if it is the table's own date, and otherwise it is the day of the export.
func (s *subject) fitsStichtag(p facts.Period, ofHoldings bool) bool {
	asOf := s.company.AsOf
	monthStart, earliest := asOf.AddDate(0, 0, 1-asOf.Day()), asOf
	if p.From.Equal(p.To) {
		earliest = monthStart
	}
	if ofHoldings {
		earliest = monthStart.AddDate(0, -1, 0)
	}
	return !p.To.Before(earliest) && (p.From.Equal(p.To) || !p.From.After(asOf))
}

// placeOf names a table as the reader does.
func placeOf(t stresstest.Source) diag.Place {
	if t.File != "" && t.Sheet != "" {
		return diag.Place(t.File + ": " + t.Sheet)
	}
	return diag.Place(t.File + t.Sheet)
}

var cellOrLine = regexp.MustCompile(`(![A-Z]+|:)\d+$`)

// tableOf gives the sheet or the file of a cell.
func tableOf(cell diag.Place) diag.Place {
	return diag.Place(cellOrLine.ReplaceAllString(string(cell), ""))
}
