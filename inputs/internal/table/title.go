package table

import (
	"math"
	"regexp"
	"slices"
	"strings"
	"time"

	"anlagerisiko/inputs/internal/grid"
	"anlagerisiko/inputs/internal/typed"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/workbook/layout"
)

var (
	dateWithin = regexp.MustCompile(`\d{4}-\d\d-\d\d|\d{1,2}[./-]\d{1,2}[./-](\d{4}|\d\d\b)|\d{1,2}[. -]{1,2}\pL{3,9}[. -]{1,2}\d{4}|\pL{3,9}\.? \d{1,2}, \d{4}|20\d\d[01]\d[0-3]\d`)
	// otherDay and asOfDay match the words before a date.
	otherDay = regexp.MustCompile(`(?i)erstell|erzeugt|druck|abruf|abgerufen|ausgeführt|export(iert|datum|ed)|auflage|aufleg|aufgelegt|vorjahr|vorquartal|seit|fällig|` +
		`creat|print|generat|\brun\b|download|incept|launch|previous|prior|since|matur|expir`)
	asOfDay    = regexp.MustCompile(`(?i)\b(per|zum|as (of|at)|stand)\b|stichtag|bewertung|valuation|bestand|position|holdings`)
	asOfHeader = regexp.MustCompile(`^((bewertungs|bestands|berichts|auswertungs)?stichtag|(bewertungs|bestands|berichts)datum|(valuation|reporting|position|holdings?)date|asof(date)?)$`)
	pageMark   = regexp.MustCompile(`(?i)\b(seite|page|blatt)\b`)
)

// TitleDate is the day for which the rows above a table say that it holds, or the zero time. The day on which it was
// printed does not count. Of several days the wanted one wins, and then the one called a Stichtag.
func (f *File) TitleDate(g *grid.Grid, titles []grid.Row, wanted time.Time) (day time.Time, at diag.Place) {
	best := 0
	for _, row := range titles {
		words := ""
		for _, cell := range row.Cells {
			for _, d := range datesIn(cell, g.Dates1904, &words) {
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
func datesIn(cell grid.Cell, dates1904 bool, words *string) (dates []statedDate) {
	if cell.Kind == grid.Date {
		if day, err := typed.DateOfNumber(cell.Number, dates1904); err == nil {
			dates, *words = append(dates, statedDate{day, *words}), ""
		}
		return dates
	}
	text, from := cell.Text, 0
	for _, span := range dateWithin.FindAllStringIndex(text, 8) {
		if day, err := typed.ParseDate(text[span[0]:span[1]]); err == nil && (span[1] == len(text) || text[span[1]] < '0' || text[span[1]] > '9') {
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
	if day, at = l.file.TitleDate(l.grid, l.titles, l.file.AsOf); !day.IsZero() || l.Len() == 0 {
		return day, at
	}
	for _, c := range l.all {
		if !c.used && asOfHeader.MatchString(layout.Fold(c.header)) {
			v := c.value(l.records[0])
			if day, err := v.day(); err == nil {
				return day, v.Place()
			}
		}
	}
	return day, at
}

func (v Value) day() (time.Time, error) {
	if v.cell.Numeric() {
		return typed.DateOfNumber(v.cell.Number, v.column.grid.Dates1904)
	}
	return typed.ParseDate(v.cell.Text)
}

// repeatsTitle finds what a printed list has on each page: its title with another page number, and ruled lines.
func (l *List) repeatsTitle(row grid.Row) bool {
	if l.file.Method.First() {
		return false
	}
	sameWords := func(a, b grid.Cell) bool {
		const digits = "0123456789 "
		return a.Column == b.Column && a.Kind == b.Kind && (a.Text == b.Text || strings.TrimRight(a.Text, digits) == strings.TrimRight(b.Text, digits))
	}
	isWords := func(c grid.Cell) bool { return c.Kind == grid.Text && !isNumber(c) }
	for _, title := range l.titles {
		if slices.EqualFunc(title.Cells, row.Cells, sameWords) && slices.ContainsFunc(title.Cells, isWords) &&
			(!l.hasFigures(row) || slices.ContainsFunc(row.Cells, func(c grid.Cell) bool { return pageMark.MatchString(c.Text) })) {
			return true
		}
	}
	return !slices.ContainsFunc(row.Cells, func(c grid.Cell) bool { return c.Kind != grid.Text || strings.Trim(c.Text, "-=_+| ") != "" })
}

// cutSecondTable ends a holdings file's rows where another table begins, such as that of a target fund.
// A header that merely repeats on the next page, or above the next group of rows, does not end them.
func (l *List) cutSecondTable(rows []grid.Row) []grid.Row {
	if l.sheet != layout.HoldingsFileSheet || l.file.Method.First() {
		return rows
	}
	lastRecord := -1
	for i, row := range rows {
		if l.hasFigures(row) {
			lastRecord = i
			continue
		}
		if lastRecord < 0 || len(row.Cells) < 2 || !l.beginsTable(rows, lastRecord+1, i) {
			continue
		}
		l.file.Warn(l.file.Cell(l.grid.Sheet, int(row.Cells[0].Column), row.Number), "second_table")
		return rows[:lastRecord+1]
	}
	return rows
}

// beginsTable tells whether a row is the header of another table, given where its titles would begin.
func (l *List) beginsTable(rows []grid.Row, titles, header int) bool {
	if !slices.ContainsFunc(l.headers, func(h grid.Row) bool { return slices.EqualFunc(h.Cells, rows[header].Cells, sameText) }) {
		fields := l.file.fieldsIn(l.sheet, rows[header])
		return len(fields) > 1 && slices.ContainsFunc(fields, func(f *layout.Field) bool { return f.Kind.Numeric() })
	}
	if l.Has(layout.HoldingShare) {
		return l.isWhole(rows[:titles])
	}
	between := rows[titles:header]
	day, _ := l.file.TitleDate(l.grid, between, time.Time{})
	return !day.IsZero() && !slices.ContainsFunc(between, func(r grid.Row) bool {
		return slices.ContainsFunc(r.Cells, func(c grid.Cell) bool { return pageMark.MatchString(c.Text) })
	})
}

// isWhole tells whether the weights of some rows make a whole fund. It keeps its sum, so the rows may only grow.
func (l *List) isWhole(rows []grid.Row) bool {
	c := l.columns[layout.HoldingShare][0]
	for ; l.weighed < len(rows); l.weighed++ {
		if row := rows[l.weighed]; !l.isTotal(row) {
			cell := row.At(c.index)
			n, _ := typed.ParseNumber(cell.Text)
			for mark := range l.weight {
				l.weight[mark] += cell.Number + n.Value[mark]
			}
		}
	}
	// Weights are fractions or percentages, under either decimal mark. A first page may well hold 1 % of the fund.
	return slices.ContainsFunc(l.weight[:], func(sum float64) bool {
		return math.Abs(sum-100) < 1 || math.Abs(sum-1) < 0.01 && (c.unit == "" || rows[0].At(c.index).Kind == grid.Fraction)
	})
}
