package table

import (
	"regexp"
	"slices"
	"strconv"
	"strings"

	"anlagerisiko/inputs/internal/grid"
	"anlagerisiko/inputs/internal/typed"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/released/rule"
)

// doubtRowsAbove finds records among the titles, as after a sort that took the header with it.
func (l *List) doubtRowsAbove() {
	main := l.mainColumn()
	if main == nil {
		return
	}
	var rows []grid.Row
	var numbers []string
	var above, below sums
	for _, row := range l.titles {
		if l.looksLikeRecord(row) {
			x, _ := plainAmount(row.At(main.index))
			rows, numbers, above = append(rows, row), append(numbers, strconv.Itoa(row.Number)), above.plus(x)
		}
	}
	if len(rows) == 0 {
		return
	}
	for _, row := range l.records {
		x, _ := plainAmount(row.At(main.index))
		below = below.plus(x)
	}
	if len(rows) == 1 && len(l.records) > 1 && above.near(below, 0) {
		return // it is their total
	}
	l.doubt(l.record(&rows[0]).Place(), "rows_above_header", func() float64 { return l.sizeOf(rows) },
		diag.Count("count", len(rows)), diag.Text("names", Names(numbers, listed)), rowArg("row", l.headerRow))
}

// aboutList begins a title that states a fact about the list, perhaps with a number.
var aboutList = regexp.MustCompile(`(?i):$|^(seite|page|blatt|stand|stichtag|datum|date|mandant|anzahl|number|` +
	`buchungskreis|depot|(geschäfts)?jahr|year|version|nav|net assets|fondsvolumen|fondsvermögen|shares outst)`)

// looksLikeRecord tells whether a title has an amount and a label where the records have theirs, and no word where they
// have numbers.
func (l *List) looksLikeRecord(row grid.Row) bool {
	if !isAmountLike(row.At(l.mainColumn().index)) || aboutList.MatchString(row.Cells[0].Text) || hasTotalWord(row) {
		return false
	}
	var used, filled int
	for _, c := range l.all {
		if !c.used {
			continue
		}
		used++
		if v := c.value(row); !v.Empty() && c.field.Kind.Numeric() && !isNumber(v.cell) {
			return false
		} else if !v.Empty() {
			filled++
		}
	}
	hasWords := slices.ContainsFunc(row.Cells, func(c grid.Cell) bool { return c.Kind == grid.Text && !isNumber(c) })
	labelled := slices.ContainsFunc(row.Cells, l.inTextColumn)
	// A row of numbers alone may merely count the columns.
	return labelled && (hasWords || row.Cells[0].String() != "1") && (2*filled >= used || l.hasChoice(row))
}

// hasStrayAmount tells whether the only cell of a row is an amount outside the columns of numbers. A small whole number
// is that of a page or a footnote.
func (l *List) hasStrayAmount(cell grid.Cell) bool {
	const small = 10_000
	x, given := plainAmount(cell)
	// Below a column that is named as unread, it is that column's total.
	named := slices.ContainsFunc(l.all, func(c *column) bool { return c.index == int(cell.Column) && !c.used })
	return l.file.Method.Has(rule.EveryRowAccountedFor) && given && !named && max(x[0], -x[0]) >= small
}

// hidesRecord tells whether the only cell of a row is a whole record, with another separator than the rest.
func (l *List) hidesRecord(cell grid.Cell) bool {
	if cell.Kind != grid.Text || !l.file.Method.Has(rule.EveryRowAccountedFor) {
		return false
	}
	for _, separator := range []string{";", "|", ","} {
		fields := strings.Split(cell.Text, separator)
		isProse := separator == "," && strings.Contains(cell.Text, ", ")
		isNumber := func(field string) bool {
			_, ok := typed.ParseNumber(strings.Trim(field, `" `))
			return ok
		}
		if len(fields) > 2 && !isProse && !isNumber(cell.Text) && slices.ContainsFunc(fields[1:], isNumber) {
			return true
		}
	}
	return false
}
