package table

import (
	"regexp"
	"slices"
	"strconv"
	"strings"

	"anlagerisiko/inputs/internal/grid"
	"anlagerisiko/inputs/internal/nearest"
	"anlagerisiko/inputs/internal/typed"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/released/rule"
	"anlagerisiko/internal/workbook/layout"
	"anlagerisiko/stresstest"
)

// rowKind is what a row under the header is, as the last word of its phrase in check. It is empty for a record.
type rowKind string

const (
	totalRow    rowKind = "totals"
	textRow     rowKind = "notes"
	exampleRow  rowKind = "example"
	subtotalRow rowKind = "subtotals" // needs no further check
	otherDayRow rowKind = "days"
)

// interruption is a row that is no record, or the start of another fund's rows.
type interruption struct {
	kind   rowKind
	row    grid.Row
	before int // the number of records above it
}

// sortRows tells records from all else. Only a row that cannot hold a figure is ever skipped without a word.
func (l *List) sortRows(rows []grid.Row) {
	l.readBoundsAsZero(rows)
	last := len(rows) - 1
	for last >= 0 && !l.hasFigures(rows[last]) && !l.hasChoice(rows[last]) {
		last--
	}
	l.records = rows[:0]
	fund := ""
	for i, row := range rows {
		kind := l.kindOf(row, i > last)
		if kind != "" {
			l.breaks = append(l.breaks, interruption{kind, row, len(l.records)})
			continue
		}
		if l.Has(layout.Fund) {
			if name := l.record(&row).Get(layout.Fund).cell.String(); name != fund {
				l.breaks, fund = append(l.breaks, interruption{before: len(l.records)}), name
			}
		}
		l.checkWidth(row)
		for c := range l.numberColumns() {
			c.observe(row.At(c.index))
		}
		l.records = append(l.records, row)
	}
}

// setAside takes some records, given by their indexes, out of the list.
func (l *List) setAside(kind rowKind, aside func(i int) bool) {
	records, earlier := l.records, l.breaks
	l.records, l.breaks = records[:0], nil
	for i := 0; i <= len(records); i++ {
		for ; len(earlier) > 0 && earlier[0].before == i; earlier = earlier[1:] {
			l.breaks = append(l.breaks, interruption{earlier[0].kind, earlier[0].row, len(l.records)})
		}
		switch {
		case i == len(records):
		case aside(i):
			l.breaks = append(l.breaks, interruption{kind, records[i], len(l.records)})
		default:
			l.records = append(l.records, records[i])
		}
	}
}

// belowBound matches a weight that is too small to be printed, such as "<0.01%".
var belowBound = regexp.MustCompile(`^(-? ?[<≤]|> ?-) ?0?[.,]\d+ ?%?$`)

// readBoundsAsZero gives such a weight the value 0.
func (l *List) readBoundsAsZero(rows []grid.Row) {
	if !l.file.Method.Has(rule.OrdinaryValues) || !l.Has(layout.HoldingShare) {
		return
	}
	index := l.columns[layout.HoldingShare][0].index
	for i := range rows {
		if cell := rows[i].At(index); strings.ContainsAny(cell.Text, "<≤>") && belowBound.MatchString(cell.Text) {
			rows[i].Put(grid.Cell{Kind: grid.Fraction, Column: cell.Column})
		}
	}
}

// fillMerged copies a label into each row that it is merged over. An amount stays in its first row.
func (l *List) fillMerged(rows []grid.Row) {
	filledTo := map[int]int{} // by column, so that overlapping ranges cannot make this slow
	for _, c := range l.all {
		if c.used && !c.field.Kind.Numeric() {
			filledTo[c.index] = 0
		}
	}
	slices.SortFunc(l.grid.Merges, func(a, b grid.Merge) int { return a.FirstRow - b.FirstRow })
	for _, merge := range l.grid.Merges {
		i, found := slices.BinarySearchFunc(rows, merge.FirstRow, func(r grid.Row, number int) int {
			return r.Number - number
		})
		if end, label := filledTo[merge.Column]; !found || !label || merge.FirstRow <= end {
			continue
		}
		filledTo[merge.Column] = merge.LastRow
		cell := rows[i].At(merge.Column)
		for i++; cell.Kind != grid.Empty && i < len(rows) && rows[i].Number <= merge.LastRow; i++ {
			rows[i].Put(cell)
		}
	}
}

func (l *List) kindOf(row grid.Row, belowRecords bool) rowKind {
	record := l.record(&row)
	switch {
	case l.isExample(row):
		return exampleRow
	case l.repeatsTitle(row):
		return textRow
	case l.mayHaveTotals() && l.isTotal(row):
		return totalRow
	case l.hasFigures(row):
		return ""
	case l.repeatsHeader(row):
		return textRow
	case l.sheet == layout.MeasureSheet && l.hasChoice(row), l.needsNoFigure(row):
		return ""
	}
	filled := slices.DeleteFunc(slices.Clone(row.Cells), func(c grid.Cell) bool {
		return c.Kind == grid.Text && typed.Blank(c.Text)
	})
	switch {
	case len(filled) == 0:
		return textRow
	case len(filled) == 1 && l.hasStrayAmount(filled[0]):
		record.Note("rows_beside_columns", strconv.Itoa(row.Number))
		return textRow
	case len(filled) == 1 && (belowRecords || l.grid.Sheet != "") && l.hidesRecord(filled[0]):
		record.Note("rows_not_split", strconv.Itoa(row.Number))
		return textRow
	case len(filled) == 1 && (belowRecords || l.grid.Sheet != "" || !manyFields.MatchString(filled[0].Text)):
		return textRow
	case belowRecords && l.file.Method.Has(rule.EveryRowAccountedFor) && slices.ContainsFunc(filled, isAmountLike):
		record.Note("rows_beside_columns", strconv.Itoa(row.Number))
		return textRow
	case belowRecords:
		record.Note("rows_skipped", strconv.Itoa(row.Number))
		return textRow
	}
	return ""
}

// manyFields finds a line of a CSV file that has another separator than the rest, or is quoted as a whole.
var manyFields = regexp.MustCompile(`\d.*[;,|].*[;,|]|[;,|].*[;,|].*\d`)

func (l *List) repeatsHeader(row grid.Row) bool {
	return slices.ContainsFunc(l.headers, func(h grid.Row) bool {
		return slices.EqualFunc(h.Cells, row.Cells, sameText)
	})
}

func sameText(a, b grid.Cell) bool { return a.Column == b.Column && a.Text == b.Text }

func isNumber(cell grid.Cell) bool {
	if cell.Kind != grid.Text {
		return cell.Numeric()
	}
	_, ok := typed.ParseNumber(cell.Text)
	return ok
}

// isAmountLike tells a number that is no date.
func isAmountLike(cell grid.Cell) bool { return cell.Kind != grid.Date && isNumber(cell) }

// hasFigures tells whether a column of numbers holds a number, or an error in place of one.
func (l *List) hasFigures(row grid.Row) bool {
	for c := range l.numberColumns() {
		if cell := row.At(c.index); !c.lenient &&
			(cell.Kind >= grid.Failure || isAmountLike(cell)) {
			return true
		}
	}
	return false
}

// hasChoice tells whether a required column holds one of its words, or nearly.
func (l *List) hasChoice(row grid.Row) bool {
	if l.needsNoFigure(row) {
		return true
	}
	for _, field := range slices.Concat(l.edition.Required...) {
		text := l.record(&row).Get(field).cell.Text
		choices := field.Choices
		if field == layout.Class {
			choices = layout.Classes.In(l.file.Method).Names
		}
		_, near := nearest.Among(text, choices)
		_, cic := typed.ParseCIC(text)
		if near || field == layout.MeasureKind && (isMeasure(text) || text != "" && len(row.Cells) > 1) ||
			field == layout.Class && l.isClass(text) || field == layout.CIC && cic == nil {
			return true
		}
	}
	return false
}

// needsNoFigure tells a record that is complete without any number.
func (l *List) needsNoFigure(row grid.Row) bool {
	filled := func(field *layout.Field) bool { return l.Has(field) && !l.record(&row).Get(field).Empty() }
	switch {
	case l.sheet == layout.HoldingSheet:
		return filled(layout.Fund) && filled(layout.HoldingsFile)
	case l.sheet == layout.RuleSheet:
		return filled(layout.RuleColumn) && len(row.Cells) > 1
	case l.partial:
		return (len(row.Cells) > 1 && filled(layout.ID) || filled(layout.HoldingsFile)) && !l.Has(layout.BookValue)
	}
	return l.holdsTextOnly()
}

func (l *List) holdsTextOnly() bool {
	return !slices.ContainsFunc(l.sheet.Fields, func(field *layout.Field) bool { return field.Kind.Numeric() })
}

// mayHaveTotals leaves out Markt, where an index may be called "Total Return", and the lists of rules, scenarios and
// years that came after method 2, whose rows are not added up.
func (l *List) mayHaveTotals() bool {
	return l.sheet != layout.MarketSheet && !l.holdsTextOnly() && l.sheet.In(stresstest.Method2).Known()
}

func isMeasure(text string) bool {
	_, known := layout.MeasureKinds.Find(text)
	return known
}

func isFactor(text string) bool {
	_, known := layout.RiskFactors.Find(text)
	return known
}

func (l *List) isClass(text string) bool {
	word, _ := l.file.House.Class(text)
	return isClass(l.file.Method, word)
}

// checkWidth finds a line of a CSV file whose fields have slipped, as after an unquoted separator.
func (l *List) checkWidth(row grid.Row) {
	if l.grid.Sheet != "" {
		return
	}
	slipped := int(row.Cells[len(row.Cells)-1].Column) > l.all[len(l.all)-1].index
	if row.Fields > l.headers[len(l.headers)-1].Fields {
		// Empty fields at the end can hide that 12,5 was cut in two.
		for c := range l.numberColumns() {
			slipped = slipped || !c.lenient && cutNumber.MatchString(row.At(c.index).Text+";"+row.At(c.index+1).Text)
		}
	}
	if slipped {
		l.file.failInList(faultKey{"table_slipped", l.file.Name}, row.Number, "", func() *diag.Error {
			return diag.New("table_slipped").At(l.file.Cell("", 0, row.Number))
		})
	}
}

var cutNumber = regexp.MustCompile(`^-?\d+(\.\d{3})*;\d`)
