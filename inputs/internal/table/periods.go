package table

import (
	"path"
	"strings"

	"anlagerisiko/inputs/internal/grid"
	"anlagerisiko/inputs/internal/typed"
	"anlagerisiko/internal/facts"
	"anlagerisiko/internal/messages/diag"
)

// PeriodFacts are the days, months, quarters and years that the list's title, its sheet's name and its file's name
// state. They leave out the day of printing, a period that is named for comparison, and a year that is far from the
// Stichtag. The list bears on positions of the given book value.
func (l *List) PeriodFacts(touches float64) (periods []facts.Period) {
	add := func(before, text string, where facts.Where, at diag.Place) {
		for _, p := range typed.PeriodsIn(text) {
			if l.file.mayHoldFor(p, before+" "+p.After) {
				periods = append(periods, facts.Period{Table: l.Place(), Touches: touches, Where: where, Place: at,
					From: p.From, To: p.To, Text: p.Text, Whole: text})
			}
		}
	}
	for _, row := range l.titles {
		before := ""
		for _, cell := range row.Cells {
			text := Value{column: &column{grid: l.grid}, cell: cell}.Shown()
			if cell.Kind == grid.Date || cell.Kind == grid.Text && !isNumber(cell) || namesYear.MatchString(before) {
				add(before, text, facts.InTitle, l.file.Cell(l.grid.Sheet, int(cell.Column), row.Number))
			}
			before = text
		}
	}
	add("", l.grid.Sheet, facts.InSheetName, l.Place())
	name := path.Base("/" + l.file.Name)
	add("", strings.TrimSuffix(name, path.Ext(name)), facts.InFileName, diag.Place(l.file.Name))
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
