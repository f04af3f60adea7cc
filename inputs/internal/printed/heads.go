package printed

import (
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"

	"anlagerisiko/inputs/internal/grid"
	"anlagerisiko/inputs/internal/typed"
	"anlagerisiko/internal/workbook/layout"
)

// Period is the day or the year above a column.
type Period struct {
	Day      time.Time // zero if the column has none
	Year     int       // 0 if the column has none
	Previous bool      // it is called Vorjahr
	Current  bool      // it is called Geschäftsjahr
}

// head is a word or two above a column. In a pasted sheet, the column only gives their order.
type head struct {
	column int
	period Period
	unit   typed.Unit
	aside  bool // the column holds references, remarks or changes
}

type heads []head

var (
	sideName = regexp.MustCompile(`(?i)^(aktiv(a|seite)|passiv(a|seite)|a k t i v a|p a s s i v a|` +
		`assets|(equity and )?liabilities)\b`)
	headWord = regexp.MustCompile(`(?i)(?P<day>\d{1,2}\. ?(?:\d{1,2}\.|\pL{3,9}\.? ?)(?:\d{4}|\d\d\b)|` +
		`\d{4}-\d\d-\d\d)|(?P<year>\b20\d\d\b)|` +
		`(?P<previous>vorjahr|vorquartal|\bvj\b|previous year|prior year)|` +
		`(?P<current>(?:geschäfts|berichts)jahr|\bgj\b|current year)|` +
		`(?P<unit>(?:(?:tsd|mio)\.? ?|tausend |millionen |\bt)?(?:euro?\b|€))|` +
		`(?P<aside>anhang\pL*|erläuterung\pL*|\btz\b|\bnr\b|\bnotes?\b|\bseite\b|hinweis|beispiel|` +
		`bemerkung|kommentar|veränderung|differenz|%)|` +
		`\b(?:in|per|zum|stand|posten|position|bezeichnung|betrag|wert|buchwert|saldo|angaben|beträge)\b`)
	punctuation = regexp.MustCompile(`^[\pP\pZ]*$`)
)

// headsIn tells a row that has nothing but the heads of columns, and perhaps the name of a side.
func (r *reader) headsIn(row grid.Row) (found heads, side string, ok bool) {
	for _, cell := range row.Cells {
		text, column := cell.String(), int(cell.Column)
		if cell.Kind == grid.Date {
			day, _ := typed.DateOfNumber(cell.Number, r.grid.Dates1904)
			text = day.Format(time.DateOnly)
		}
		if name := sideName.FindString(text); name != "" {
			side, text = name, text[len(name):]
		}
		if !punctuation.MatchString(headWord.ReplaceAllString(text, "")) || isNil(text) {
			return nil, "", false
		}
		for i, match := range headWord.FindAllStringSubmatch(text, -1) {
			if r.sheet.Pasted {
				column = 100*row.Number + i
			}
			found = append(found, readHead(match, column))
		}
	}
	return found, side, true
}

func readHead(match []string, column int) head {
	group := func(name string) string { return match[headWord.SubexpIndex(name)] }
	h := head{column: column, aside: group("aside") != "",
		period: Period{Previous: group("previous") != "", Current: group("current") != ""}}
	h.unit, _ = typed.ParseUnit(group("unit"))
	h.period.Year, _ = strconv.Atoi(group("year"))
	if day, err := typed.ParseDate(group("day")); err == nil {
		h.period.Day, h.period.Year = day, day.Year()
	}
	return h
}

// with adds a further row of heads. A new header that names periods replaces the last one, except for a column of
// references over which it says nothing.
func (h heads) with(more heads, sameHeader bool) heads {
	if !sameHeader && len(more.periods()) > 0 {
		h = slices.DeleteFunc(slices.Clone(h), func(old head) bool {
			return !old.aside || slices.ContainsFunc(more, func(one head) bool { return one.column == old.column })
		})
	}
	return slices.Concat(h, more)
}

// periods gives one head for each column that has a period, from left to right.
func (h heads) periods() (periods heads) {
	for _, one := range h {
		i := slices.IndexFunc(periods, func(p head) bool { return p.column == one.column })
		switch {
		case one.period == Period{} || h.aside(one.column):
		case i < 0:
			periods = append(periods, one)
		case one.period.Year != 0:
			periods[i].period.Day, periods[i].period.Year = one.period.Day, one.period.Year
		default:
			periods[i].period.Previous, periods[i].period.Current = one.period.Previous, one.period.Current
		}
	}
	slices.SortStableFunc(periods, func(a, b head) int { return a.column - b.column })
	return periods
}

// fit is the higher, the better a period suits a day. Of those that miss it, the latest is best.
func (p Period) fit(day time.Time) int64 {
	switch {
	case !p.Day.IsZero() && p.Day.Equal(day):
		return math.MaxInt64
	case p.Previous:
		return -1
	case p.Current, p.Day.IsZero() && p.Year == day.Year():
		return math.MaxInt64 - 1
	case p.Day.IsZero():
		return time.Date(p.Year, time.December, 31, 0, 0, 0, 0, time.UTC).Unix()
	}
	return p.Day.Unix()
}

// chosen is the period whose amounts count. It is the zero Period if only the Vorjahr is named.
func (h heads) chosen(day time.Time) (best Period) {
	var bestFit int64
	for _, p := range h.periods() {
		if fit := p.period.fit(day); fit > bestFit {
			best, bestFit = p.period, fit
		}
	}
	return best
}

func (h heads) hasReferences() bool {
	return slices.ContainsFunc(h, func(one head) bool { return one.aside })
}

func (h heads) aside(column int) bool {
	return slices.ContainsFunc(h, func(one head) bool { return one.aside && one.column == column })
}

// amounts tells whether a column holds amounts of the chosen period, and gives their unit. A period reaches over
// the columns on its right. Where the chosen one comes second, it begins right after the other, unless that one
// stands above the first of its own columns.
func (h heads) amounts(column int, day time.Time) (unit typed.Unit, wanted bool) {
	periods, chosen := h.periods(), h.chosen(day)
	wanted = len(periods) == 0 || periods[0].period == chosen || chosen == Period{}
	from := 0
	for i, p := range periods {
		begins := p.column
		if i > 0 && p.period == chosen && !slices.ContainsFunc(h,
			func(one head) bool { return one.column > p.column && !one.aside }) {
			begins = periods[i-1].column + 1
		}
		if begins <= column {
			wanted = p.period == chosen
			if wanted && i > 0 && periods[i-1].period != chosen {
				from = begins
			}
		}
	}
	// The column's own unit, or else the nearest within the period.
	distance := math.MaxInt
	for _, one := range h {
		other := slices.ContainsFunc(periods, func(p head) bool {
			return p.period != chosen && p.column <= one.column && p.column > from
		})
		if d := max(one.column-column, column-one.column); one.unit != "" && one.column >= from && !other &&
			d <= distance {
			unit, distance = one.unit, d
		}
	}
	return unit, wanted
}

// pasted gives what the words of a pasted header say: whether another period comes first, and the unit of the chosen
// one.
func (h heads) pasted(day time.Time) (otherFirst bool, unit typed.Unit) {
	periods, chosen := h.periods(), h.chosen(day)
	otherFirst = chosen != Period{} && periods[0].period != chosen && !periods[0].period.Current
	for _, one := range h {
		if one.unit != "" && (unit == "" || otherFirst) {
			unit = one.unit
		}
	}
	return otherFirst, unit
}

func isUnit(text string) bool {
	_, known := layout.Units.Find(strings.Trim(text, "()[]"))
	return known
}
