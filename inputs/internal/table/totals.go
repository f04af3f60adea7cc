package table

import (
	"fmt"
	"math"
	"regexp"
	"slices"
	"strings"

	"anlagerisiko/inputs/internal/grid"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/workbook/layout"
	"anlagerisiko/stresstest"
)

var (
	totalWord = regexp.MustCompile(`(?i)(?:^|\PL)((?:zwischen|gesamt|end|teil|bilanz)?summen?|` +
		`(?:ins)?gesamt(?:ergebnis|bestand|betrag)?|` +
		`(?:teil|zwischen)?ergebnis|(?:sub-?|grand )?totals?|sum|Σ)(?:$|\PL)`)
	// A security can be called Total, but not Summe.
	surelyTotal = regexp.MustCompile(`(?i)^((zwischen|gesamt|end|teil)?summe|subtotal|grand total)($|\PL)|^gesamt:?$`)
)

// CutTotal tells whether a label is that of a total, and gives what it is the total of.
func CutTotal(label string) (of string, total bool) {
	match := totalWord.FindStringSubmatchIndex(label)
	if match == nil {
		return label, false
	}
	of = strings.Trim(label[:match[2]]+label[match[3]:], " :-,()")
	for _, article := range []string{"der ", "des ", "of "} {
		of = strings.TrimPrefix(of, article)
	}
	return of, true
}

// isTotal tells a total from a record by the labels that it lacks, since names such as TOTAL SE are common.
func (l *List) isTotal(row grid.Row) bool {
	record := l.record(&row)
	if l.hasStarsOnly(record) {
		return true
	}
	isWords := func(c grid.Cell) bool { return c.Kind == grid.Text && !isNumber(c) }
	if l.hasLabels(record) {
		// In a full row, only the first text or the class can say so.
		if !slices.ContainsFunc(row.Cells, func(c grid.Cell) bool { return startsLikeTotal(c.Text) }) {
			return l.classSaysTotal(record)
		}
		i := slices.IndexFunc(row.Cells, isWords)
		if i < 0 {
			return false
		}
		first := row.Cells[i].Text
		return startsLikeTotal(first) && surelyTotal.MatchString(first) || l.classSaysTotal(record)
	}
	if slices.ContainsFunc(row.Cells, isWords) {
		saysTotal := func(c grid.Cell) bool { return isWords(c) && totalWord.MatchString(c.Text) }
		return slices.ContainsFunc(row.Cells, saysTotal)
	}
	return l.hasFigures(row) && !slices.ContainsFunc(row.Cells, l.inTextColumn)
}

// hasLabels tells whether a record has a value in each required column of text.
func (l *List) hasLabels(record Record) bool {
	if l.labels == nil {
		l.labels = l.requiredLabels()
	}
	if l.sheet == layout.HoldingsFileSheet && !l.hasClasses() && l.Has(layout.Name) && !l.file.Method.First() {
		name := record.Get(layout.Name)
		if of, total := CutTotal(name.cell.Text); name.Empty() || total && of == "" {
			return false
		}
	}
	for _, group := range l.labels {
		if !slices.ContainsFunc(group, func(f *layout.Field) bool { return !record.Get(f).Empty() }) {
			return false
		}
	}
	return true
}

// requiredLabels are the groups of required fields that hold text and have a column. It is never nil.
func (l *List) requiredLabels() [][]*layout.Field {
	required := l.edition.Required
	if first := l.sheet.In(stresstest.Method1); first.Known() {
		required = first.Required
	}
	labels := [][]*layout.Field{}
	for _, group := range required {
		if !group[0].Kind.Numeric() && slices.ContainsFunc(group, l.Has) {
			labels = append(labels, group)
		}
	}
	return labels
}

// hasStarsOnly finds the totals of SAP, which stars mark in place of a word.
func (l *List) hasStarsOnly(record Record) bool {
	stars := func(cell grid.Cell) bool { return cell.Text != "" && strings.Trim(cell.Text, "* ") == "" }
	if l.file.Method.First() || !stars(record.row.Cells[0]) {
		return false
	}
	key := layout.ID
	if l.sheet == layout.HoldingsFileSheet {
		key = layout.Name
	}
	return l.Has(key) && (record.Get(key).Empty() || stars(record.Get(key).cell))
}

// startsLikeTotal spares most rows the regular expression.
func startsLikeTotal(text string) bool {
	if len(text) < 3 {
		return false
	}
	switch lowerTriple(text) {
	case "zwi", "ges", "end", "tei", "sum", "sub", "gra":
		return true
	}
	return false
}

// lowerTriple is the first three bytes of a text, in lower case if they are ASCII letters.
func lowerTriple(text string) string {
	return string([]byte{text[0] | 0x20, text[1] | 0x20, text[2] | 0x20})
}

func (l *List) inTextColumn(cell grid.Cell) bool {
	return slices.ContainsFunc(l.all, func(c *column) bool {
		return c.index == int(cell.Column) && c.used && !c.lenient && !c.field.Kind.Numeric()
	})
}

func (l *List) classSaysTotal(record Record) bool {
	if !l.Has(layout.Class) {
		return false
	}
	c := l.columns[layout.Class][0]
	text := record.Get(layout.Class).cell.Text
	total, known := c.totals[text]
	if !known {
		total = totalWord.MatchString(text) && !l.isClass(text)
		if c.totals == nil {
			c.totals = map[string]bool{}
		}
		c.totals[text] = total
	}
	return total
}

// checkTotals compares each stated total of a column with the rows that it can cover: those since an earlier
// total, heading or change of fund, or those below it if it stands above its rows.
func (l *List) checkTotals(c *column) {
	hasTotals := slices.ContainsFunc(l.breaks, func(b interruption) bool { return b.kind == totalRow })
	if !c.additive() || c.lenient || !hasTotals {
		return
	}
	sums := make([]float64, len(l.records)+1) // of the first i records
	for i, row := range l.records {
		x, err := c.value(row).number(c.percent)
		if err != nil {
			return
		}
		sums[i+1] = sums[i] + x
	}
	const reach = 300 // interruptions, which keeps thousands of subtotals from taking quadratic time
	subtotals := 0.0  // that have the labels of a record, and which a formula over the whole column takes in
	for i, b := range l.breaks {
		stated := c.value(b.row)
		if x, given := stated.Peek(); given && b.kind == subtotalRow {
			subtotals += x
		}
		if b.kind != totalRow || stated.Empty() || stated.cell.Kind == grid.Text && !isNumber(stated.cell) {
			continue
		}
		covered := []float64{sums[b.before], sums[b.before] + subtotals}
		if b.before == 0 {
			covered = []float64{sums[len(l.records)]}
		}
		for _, other := range l.breaks[max(0, i-reach):min(len(l.breaks), i+reach)] {
			if other.before < b.before {
				covered = append(covered, sums[b.before]-sums[other.before])
			} else if other.before > b.before && l.totalsStandAbove() {
				covered = append(covered, sums[other.before]-sums[b.before])
			}
		}
		if l.totalsStandAbove() && b.before < len(l.records) {
			covered = append(covered, sums[len(l.records)]-sums[b.before])
		}
		if first := l.classBegins(i); first < b.before {
			covered = append(covered, sums[b.before]-sums[first])
		}
		if err := stated.TotalFault(covered...); err != nil {
			stated.Fail(err)
		}
	}
}

// classBegins is the first of the records of one asset class that end at an interruption. Exports give a class with
// a single row no subtotal, so the next subtotal covers fewer rows than those since the last.
func (l *List) classBegins(interruption int) int {
	earliest, first := 0, l.breaks[interruption].before
	if interruption > 0 {
		earliest = l.breaks[interruption-1].before
	}
	if l.file.Method.First() || !l.Has(layout.Class) || first == earliest {
		return first
	}
	class := func(i int) string { return l.record(&l.records[i]).Get(layout.Class).cell.Text }
	for last := class(first - 1); first > earliest && class(first-1) == last; {
		first--
	}
	return first
}

func (l *List) totalsStandAbove() bool {
	return l.breaks[slices.IndexFunc(l.breaks, func(b interruption) bool { return b.kind == totalRow })].before == 0
}

// Agreement is how well two sums agree.
type Agreement int

// The degrees of agreement.
const (
	Equal Agreement = iota // to the cent
	Close                  // within 0.05 %: a warning
	Apart                  // an error
)

// Compare gives the one of several sums that is nearest to a stated amount, and how well they agree.
func Compare(stated float64, sums ...float64) (float64, Agreement) {
	sum := sums[0]
	for _, other := range sums {
		if math.Abs(other-stated) < math.Abs(sum-stated) {
			sum = other
		}
	}
	switch difference, size := math.Abs(sum-stated), max(math.Abs(sum), math.Abs(stated)); {
	case difference <= min(0.005, size*1e-6)+size*1e-12:
		return sum, Equal
	case difference <= size*(0.0005+1e-12):
		return sum, Close
	}
	return sum, Apart
}

// TotalFault gives the error of a stated total that is none of the sums that it may stand for. For a small difference
// it logs a warning.
func (v Value) TotalFault(sums ...float64) error {
	stated, err := v.number(v.column.percent)
	if err != nil {
		return err
	}
	shown, arg := diag.Number, diag.Number
	if kind := v.column.field.Kind; kind == layout.Amount {
		shown, arg = v.column.file.InUnit, diag.Amount
	} else if kind == layout.Share {
		shown, arg = diag.Percent, diag.Percent
	}
	sum, agreement := Compare(stated, sums...)
	if v.column.field.Kind == layout.Share && math.Abs(sum-stated) <= 0.01 {
		return nil // the shares themselves may miss 100 % by as much
	}
	switch agreement {
	case Apart:
		return diag.New("table_total_wrong", shown("stated", stated), shown("sum", sum))
	case Close:
		v.Note("total_differs", fmt.Sprint(v.row), arg("stated", stated), arg("sum", sum))
	case Equal:
	}
	return nil
}
