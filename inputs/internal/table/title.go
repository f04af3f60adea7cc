package table

import (
	"regexp"
	"time"

	"anlagerisiko/inputs/internal/grid"
	"anlagerisiko/inputs/internal/typed"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/released/rule"
	"anlagerisiko/internal/workbook/layout"
)

var (
	// otherDay and asOfDay match the words before a date.
	otherDay = regexp.MustCompile(`(?i)erstell|erzeugt|druck|abruf|abgerufen|ausgeführt|export(iert|datum|ed)|` +
		`auflage|aufleg|aufgelegt|vorjahr|vorquartal|seit|fällig|` +
		`creat|print|generat|\brun\b|download|incept|launch|previous|prior|since|matur|expir`)
	// otherYear matches the words before a year that is not that of a list, and namesYear those before one that is.
	otherYear = regexp.MustCompile(`(?i)©|copyright|vintage|jahrgang|laufzeit|target|\b(iso|ifrs|seite|page)\b`)
	namesYear = regexp.MustCompile(`(?i)jahr|year|\bGJ\b|period`)
	asOfDay   = regexp.MustCompile(`(?i)\b(per|zum|as (of|at)|stand)\b|` +
		`stichtag|bewertung|valuation|(bestand|position|holdings)\b`)
	asOfHeader = regexp.MustCompile(`^((bewertungs|bestands|berichts|auswertungs)?stichtag|` +
		`(bewertungs|bestands|berichts)datum|(valuation|reporting|position|holdings?)date|asof(date)?)$`)
)

// TitleDate is the day for which the rows above a table say that it holds, or the zero time. The day on which it was
// printed does not count. Of several days the wanted one wins, and then the one called a Stichtag.
func (f *File) TitleDate(g *grid.Grid, titles []grid.Row, wanted time.Time) (day time.Time, at diag.Place) {
	best := 0
	for _, row := range titles {
		words := ""
		for _, cell := range row.Cells {
			for _, d := range f.datesIn(cell, g.Dates1904, &words) {
				if weight := d.weight(wanted); weight > best {
					best, day, at = weight, d.day, f.Cell(g.Sheet, int(cell.Column), row.Number)
				}
			}
		}
	}
	return day, at
}

// statedDate is a date with the words before it.
type statedDate struct {
	day   time.Time
	words string
}

func (d statedDate) weight(wanted time.Time) int {
	switch {
	case otherDay.MatchString(d.words):
		return 0
	case d.day.Equal(wanted):
		return 3
	case asOfDay.MatchString(d.words):
		return 2
	case !wanted.IsZero() && d.day.After(wanted) && d.day.AddDate(0, 0, 1).Day() != 1: // printed after the Stichtag
		return 0
	}
	return 1
}

// datesIn gives a cell's dates, and leaves in words what follows the last of them.
func (f *File) datesIn(cell grid.Cell, dates1904 bool, words *string) (dates []statedDate) {
	if cell.Kind == grid.Date {
		if day, err := typed.DateOfNumber(cell.Number, dates1904); err == nil {
			dates, *words = append(dates, statedDate{day, *words}), ""
		}
		return dates
	}
	text, from := cell.Text, 0
	if f.Method.Has(rule.OrdinaryValues) {
		text = typed.WithoutCodes(text)
	}
	for _, span := range typed.DateWithin.FindAllStringIndex(text, 8) {
		if day, err := typed.ParseDate(text[span[0]:span[1]]); err == nil &&
			(span[1] == len(text) || text[span[1]] < '0' || text[span[1]] > '9') {
			dates, *words, from = append(dates, statedDate{day, *words + " " + text[from:span[0]]}), "", span[1]
		}
	}
	if rest := text[from:]; rest != "" {
		*words = rest
	}
	return dates
}

// Date is the day that the list states for itself: in its title, or else in a column such as Stichtag.
func (l *List) Date() (day time.Time, at diag.Place) {
	day, at = l.file.TitleDate(l.grid, l.titles, l.file.AsOf)
	// A title may have been changed by hand above rows that were not.
	rowsDecide := l.dayColumn != nil && day.Equal(l.file.AsOf)
	if !day.IsZero() && !rowsDecide || l.Len() == 0 {
		return day, at
	}
	for _, c := range l.all {
		if c != l.dayColumn && (c.used || !asOfHeader.MatchString(layout.Fold(c.header))) {
			continue
		}
		// An export may hold several days.
		var last grid.Cell
		for v := range l.values(c) {
			if v.cell == last {
				continue
			}
			stated, err := v.day()
			if c == l.dayColumn {
				stated, err = v.statedDay(true), nil
			}
			if err == nil && !stated.IsZero() {
				day, at, last = stated, v.Place(), v.cell
				if !day.Equal(l.file.AsOf) {
					return day, at
				}
			}
		}
	}
	return day, at
}
