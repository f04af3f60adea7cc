package table

import (
	"path"
	"strings"

	"anlagerisiko/inputs/internal/grid"
	"anlagerisiko/inputs/internal/typed"
	"anlagerisiko/internal/messages/diag"
)

// Where is the part of a list that states a period.
type Where string

// The parts.
const (
	InTitle     Where = "title"
	InSheetName Where = "sheet"
	InFileName  Where = "file"
)

// StatedPeriod is a day, a month, a quarter or a year for which a list says that it holds.
type StatedPeriod struct {
	typed.Period
	Where Where
	At    diag.Place
	Whole string // the text of the cell, or the name of the sheet or the file
}

// Periods are all that the list's title, its sheet's name and its file's name state. They leave out the day of
// printing, a period that is named for comparison, and a year that is far from the Stichtag.
func (l *List) Periods() (periods []StatedPeriod) {
	add := func(before, text string, where Where, at diag.Place) {
		for _, p := range typed.PeriodsIn(text) {
			if l.file.mayHoldFor(p, before+" "+p.After) {
				periods = append(periods, StatedPeriod{p, where, at, text})
			}
		}
	}
	for _, row := range l.titles {
		before := ""
		for _, cell := range row.Cells {
			text := Value{column: &column{grid: l.grid}, cell: cell}.shown()
			if cell.Kind == grid.Date || cell.Kind == grid.Text && !isNumber(cell) || namesYear.MatchString(before) {
				add(before, text, InTitle, l.file.Cell(l.grid.Sheet, int(cell.Column), row.Number))
			}
			before = text
		}
	}
	add("", l.grid.Sheet, InSheetName, l.Place())
	name := path.Base("/" + l.file.Name)
	add("", strings.TrimSuffix(name, path.Ext(name)), InFileName, diag.Place(l.file.Name))
	return periods
}

// mayHoldFor tells whether a period that follows some words can be the one for which a list holds.
func (f *File) mayHoldFor(p typed.Period, words string) bool {
	const yearsBack = 10 // beyond that, or after next year, a number such as that of "Russell 2000" is no year
	switch {
	case otherDay.MatchString(words) || otherYear.MatchString(words):
		return false
	case p.Span == typed.Day:
		return statedDate{p.From, words}.weight(f.AsOf) > 0
	case f.AsOf.IsZero():
		return true
	}
	return p.From.Year() >= f.AsOf.Year()-yearsBack && p.From.Year() <= f.AsOf.Year()+1
}

// Titles are the texts above the header, row by row.
func (l *List) Titles() (titles []string) {
	for _, row := range l.titles {
		var texts []string
		for _, cell := range row.Cells {
			texts = append(texts, cell.String())
		}
		titles = append(titles, strings.Join(texts, " "))
	}
	return titles
}
