package table

import (
	"regexp"
	"slices"
	"time"

	"anlagerisiko/inputs/internal/grid"
	"anlagerisiko/inputs/internal/typed"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/workbook/layout"
)

// These match folded headers.
var (
	// plainDayHeader may head the day for which a row holds, and in a list of positions also that of its purchase.
	plainDayHeader = regexp.MustCompile(`^(date|datum|tag|day|stand|per|data|fecha|periode?|monat|month|quartal|` +
		`quarter|jahr|year|ultimo|berichts(periode|monat|zeitraum)|reportingperiod|` +
		`(asat|asof|report|nav|effective|snapshot|portfolio|fund|business|data)date|asat|datenstand)$`)
	// paperDayHeader heads a day in the life of one paper.
	paperDayHeader = regexp.MustCompile(`kauf|erwerb|zugang|valuta|handel|trade|purchas|acqui|settle|kurs|price|` +
		`kupon|coupon|zins|emission|issue|fallig|matur|expir|ablauf|ende|begin|start|call|kundig|rating|gutacht`)
)

// dayColumn is an unread column in which each record has a day.
type dayColumn struct {
	*column
	days     []time.Time // of each record; zero if its cell is empty
	distinct []time.Time
}

// keepRowsOfOneDay looks for a column that gives the day for which each row holds. Where the list has the same papers
// for several days, only the rows of the Stichtag stay, or else those of the day nearest to it.
func (l *List) keepRowsOfOneDay() {
	for _, c := range l.all {
		d := l.daysIn(c)
		if d == nil {
			continue
		}
		day := nearestDay(d.distinct, l.file.AsOf)
		var other []bool
		if len(d.distinct) > 1 {
			other = l.rowsOfOtherDays(d, day)
		}
		switch first := slices.Index(other, true); {
		case first >= 0:
			l.setOtherDaysAside(d, day, other, first)
		case len(d.distinct) == 1 && l.statesOneDay(c, day):
		default:
			continue
		}
		l.dayColumn, c.lookedAt = c, true
		return
	}
}

// statesOneDay tells whether a column that has the same day in all rows says for which day the list holds.
func (l *List) statesOneDay(c *column, day time.Time) bool {
	header := layout.Fold(c.header)
	printedLater := statedDate{day: day}.weight(l.file.AsOf) == 0
	mayBePurchase := l.Len() == 1 && l.sheet == layout.PositionSheet && !isMonthEnd(day)
	return asOfHeader.MatchString(header) || plainDayHeader.MatchString(header) && !printedLater && !mayBePurchase
}

// daysIn gives nil for a column that is read otherwise, holds anything but days, or has days of another kind.
func (l *List) daysIn(c *column) *dayColumn {
	const mostDays = 400
	header := layout.Fold(c.header)
	named := asOfHeader.MatchString(header) || plainDayHeader.MatchString(header)
	switch {
	case c.field == layout.ValuationDate:
		named = true
	case c.used || c.ignored || l.isTemplateColumn(c):
		return nil
	case !named && (paperDayHeader.MatchString(header) || otherDay.MatchString(c.header)):
		return nil
	case !asOfHeader.MatchString(header) && l.sheet != layout.PositionSheet && !l.holdsWeights():
		return nil // two hedges of one position differ in the day of their trade
	}
	d, parsed := &dayColumn{column: c}, map[grid.Cell]time.Time{}
	for v := range l.values(c) {
		day, known := parsed[v.cell]
		if !known && !v.Empty() {
			if day = v.statedDay(named); day.IsZero() || len(parsed) == mostDays {
				return nil
			}
			parsed[v.cell] = day
			if !slices.Contains(d.distinct, day) {
				d.distinct = append(d.distinct, day)
			}
		}
		d.days = append(d.days, day)
	}
	if len(d.distinct) == 0 {
		return nil
	}
	return d
}

// statedDay is the cell's day, or the zero time. Under a header that names a date, a bare number can be a day too, and
// a period such as "Q3 2025" stands for its last day.
func (v Value) statedDay(headerNamesDate bool) time.Time {
	if !headerNamesDate && isAmountLike(v.cell) {
		return time.Time{}
	}
	if day, err := v.day(); err == nil && day.Year() < 2100 {
		return day
	}
	periods := typed.PeriodsIn(v.cell.String())
	if !headerNamesDate || len(periods) != 1 {
		return time.Time{}
	}
	if asOf := v.column.file.AsOf; !asOf.Before(periods[0].From) && !asOf.After(periods[0].To) {
		return asOf
	}
	return periods[0].To
}

// nearestDay is the latest of the days if the Stichtag is not known.
func nearestDay(days []time.Time, asOf time.Time) time.Time {
	if asOf.IsZero() {
		return slices.MaxFunc(days, time.Time.Compare)
	}
	return slices.MinFunc(days, func(a, b time.Time) int {
		return int((a.Sub(asOf).Abs() - b.Sub(asOf).Abs()).Hours())
	})
}

// isMonthEnd allows for a weekend and a holiday.
func isMonthEnd(day time.Time) bool { return day.AddDate(0, 0, 4).Month() != day.Month() }

// rowsOfOtherDays marks the records that do not count, because the list has them for the given day too. It marks none
// if the days are more likely those of single papers, such as of their purchase or their latest valuation.
func (l *List) rowsOfOtherDays(d *dayColumn, day time.Time) []bool {
	keys, funds := map[paperKey]bool{}, map[string]bool{}
	for i := range l.records {
		if key := l.paperKey(i); d.days[i].Equal(day) {
			keys[key], funds[key.fund] = true, true
		}
	}
	other, repeated := make([]bool, l.Len()), make([]bool, l.Len())
	var others, repeats int
	for i := range l.records {
		// In the sheet Fondsdurchschau, each fund may have a day of its own.
		if key := l.paperKey(i); !d.days[i].IsZero() && !d.days[i].Equal(day) && funds[key.fund] {
			other[i], repeated[i], others = true, keys[key], others+1
			if repeated[i] {
				repeats++
			}
		}
	}
	header := layout.Fold(d.header)
	explicit := asOfHeader.MatchString(header) || d.field == layout.ValuationDate
	named := explicit || plainDayHeader.MatchString(header)
	monthEnds := !slices.ContainsFunc(d.distinct, func(day time.Time) bool { return !isMonthEnd(day) })
	const month = 31 * 24 * time.Hour
	recent := day.Sub(l.file.AsOf).Abs() <= month
	switch mostRepeat := 2*repeats >= others; {
	case mostRepeat && (explicit || recent && (monthEnds || l.holdsWeights()) || named && monthEnds):
		return other
	case l.sheet == layout.HoldingsFileSheet && named && monthEnds && d.field == nil:
		return other
	case explicit:
		return repeated
	}
	return nil
}

// paperKey says which paper a record is of.
type paperKey struct{ fund, paper string }

func (l *List) paperKey(i int) (key paperKey) {
	row := l.records[i]
	if l.sheet == layout.HoldingSheet && l.Has(layout.Fund) {
		key.fund = l.record(&row).Get(layout.Fund).cell.String()
	}
	for _, field := range []*layout.Field{layout.ID, layout.HoldingID, layout.ISIN, layout.Name} {
		if l.Has(field) && !l.columns[field][0].counting {
			if v := l.columns[field][0].value(row); !v.Empty() {
				key.paper = v.cell.String()
				return key
			}
		}
	}
	for _, c := range l.all {
		if c.used && (c.field.Kind == layout.Text || c.field.Kind == layout.Choice) && c.field != layout.ID {
			key.paper += row.At(c.index).String() + "\n"
		}
	}
	return key
}

func (l *List) setOtherDaysAside(d *dayColumn, day time.Time, other []bool, first int) {
	at, otherDay, before := d.value(l.records[first]).Place(), d.days[first], l.Len()
	// A stated total may cover the rows of any of the days.
	for i, b := range l.breaks {
		if b.kind == totalRow {
			l.breaks[i].kind = subtotalRow
		}
	}
	l.setAside(otherDayRow, func(i int) bool { return other[i] })
	l.file.Warn(at, "rows_of_other_days", diag.Count("count", before-l.Len()), diag.Text("found", Shorten(d.header)),
		diag.Date("date", day), diag.Date("other", otherDay))
}
