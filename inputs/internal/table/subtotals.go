package table

import (
	"regexp"
	"slices"
	"strconv"
	"strings"

	"anlagerisiko/inputs/internal/grid"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/workbook/layout"
)

// totalSign is how much a row that has the labels of a record looks like a total all the same.
type totalSign int

const (
	noSign      totalSign = iota
	mayBeName             // it says Total, as a company may be called
	noOwnName             // it has no name, or that of its class
	saysItTotal           // "Summe …", "… gesamt", Excel's "… Ergebnis", or Total beside a class
)

var (
	totalBeginnings = []string{"summe", "zwischensumme", "teilsumme", "gesamtsumme", "gesamtergebnis", "gesamt",
		"insgesamt", "ergebnis", "subtotal", "sub-total", "sum", "grand total", "total"}
	totalEndings = []string{"summe", "zwischensumme", "gesamt", "insgesamt", "ergebnis", "teilergebnis", "subtotal",
		"sum", "total"}
)

// cutTotalWord finds the word for a total at either end of a text.
func cutTotalWord(text string) (word, of string) {
	const between = " :-,("
	for text != "" && (text[len(text)-1] == ':' || text[len(text)-1] == ')') {
		text = text[:len(text)-1]
	}
	if len(text) < len("sum") {
		return "", ""
	}
	// Three letters spare nearly all texts the comparisons.
	switch lowerTriple(text) {
	case "sum", "zwi", "tei", "ges", "ins", "erg", "sub", "gra", "tot":
		for _, word := range totalBeginnings {
			n := len(word)
			endsWord := n == len(text) || n < len(text) && strings.IndexByte(between, text[n]) >= 0
			if endsWord && strings.EqualFold(text[:n], word) {
				return word, strings.Trim(text[n:], between)
			}
		}
	}
	switch lowerTriple(text[len(text)-3:]) {
	case "mme", "amt", "nis", "tal", "sum":
		for _, word := range totalEndings {
			n := len(text) - len(word)
			if n > 0 && strings.IndexByte(between, text[n-1]) >= 0 && strings.EqualFold(text[n:], word) {
				return word, strings.Trim(text[:n], between)
			}
		}
	}
	return "", ""
}

var wholeFund = regexp.MustCompile(`(?i)^((netto-?)?(fonds|wertpapier|sonder)verm(ö|oe)gen|fondsvolumen|` +
	`nettoinventarwert|(total )?(net assets?( value)?|investments|portfolio|securities)|nav):?$`)

// namesWholeFund tells the words that end a fund's statement of assets.
func namesWholeFund(text string) bool {
	const longest = len("total net asset value:")
	return text != "" && len(text) <= longest && strings.IndexByte("nfwstip", text[0]|0x20) >= 0 &&
		wholeFund.MatchString(text)
}

// hasTotalWord tells whether a row says that it is a total, by another word than Total.
func hasTotalWord(row grid.Row) bool {
	return slices.ContainsFunc(row.Cells, func(cell grid.Cell) bool {
		word, _ := cutTotalWord(cell.Text)
		return word != "" && word != "total" || namesWholeFund(cell.Text)
	})
}

// subtotalFinder finds the totals that have an ID or a class, by their amounts.
type subtotalFinder struct {
	*List
	names, classes, isins *column // each may be absent
	added                 []*column
	sums                  [][]sums // by column, of the first i records without the totals; filled when first needed
	counts                []int    // of those records
	starts                []int    // of the runs of records that a total may cover
}

// setSubtotalsAside takes the records out that look like a total and are the sum of the rows above or below them.
func (l *List) setSubtotalsAside() {
	if l.mainColumn() == nil || !l.mayHaveTotals() {
		return
	}
	f := subtotalFinder{List: l, names: l.columnOf(layout.Name), classes: l.columnOf(layout.Class),
		isins: l.columnOf(layout.ISIN), starts: []int{0}}
	signs := map[int]totalSign{}
	var suspects []int
	for i := range l.records {
		if sign := f.signOf(i); sign != noSign {
			signs[i], suspects = sign, append(suspects, i)
		}
	}
	if len(suspects) == 0 {
		return
	}
	totals := f.totalsBelowRows(signs)
	f.addTotalsAboveRows(suspects, signs, totals)
	l.setAside(subtotalRow, func(i int) bool { return totals[i] })
}

// columnOf is the column of a field, which is an absent one if the sheet has no such field.
func (l *List) columnOf(field *layout.Field) *column {
	if l.Has(field) {
		return l.columns[field][0]
	}
	return l.newColumn(-1, "")
}

func (f *subtotalFinder) class(i int) string { return f.classes.value(f.records[i]).cell.Text }

func (f *subtotalFinder) signOf(i int) (sign totalSign) {
	row := f.records[i]
	for _, cell := range row.Cells {
		word, of := cutTotalWord(cell.Text)
		switch {
		case word == "":
		case word != "total" || f.namesGroup(of, i):
			sign = saysItTotal
		case of == "":
			sign = max(sign, mayBeName)
		}
	}
	if sign == noSign && f.sheet == layout.HoldingsFileSheet &&
		(namesWholeFund(row.Cells[0].Text) || namesWholeFund(f.names.value(row).cell.Text)) {
		sign = saysItTotal
	}
	if sign == noSign && f.names.index >= 0 && f.sheet == layout.HoldingsFileSheet {
		if name := f.names.value(row); name.Empty() || name.cell.Text == f.class(i) {
			sign = noOwnName
		}
	}
	if sign != noSign && IsISIN(f.isins.value(row).cell.Text) && !f.sharesISIN(i) {
		return noSign
	}
	return sign
}

// sharesISIN tells whether a record has the ISIN of the one above it, as the total of a paper's lots has.
func (f *subtotalFinder) sharesISIN(i int) bool {
	return i > 0 && f.isins.value(f.records[i]).cell == f.isins.value(f.records[i-1]).cell
}

// namesGroup tells whether a text is an asset class, or stands in the record above another one.
func (f *subtotalFinder) namesGroup(text string, i int) bool {
	same := func(cell grid.Cell) bool { return strings.EqualFold(cell.String(), text) }
	return text != "" && (f.isClass(text) || i > 0 && slices.ContainsFunc(f.records[i-1].Cells, same))
}

// totalsBelowRows goes down the records once. A total may cover those since the first record, since an earlier total
// or heading, or since its class began.
func (f *subtotalFinder) totalsBelowRows(signs map[int]totalSign) map[int]bool {
	const reach = 50 // earlier totals and headings, which keeps the time linear
	for _, field := range []*layout.Field{layout.BookValue, layout.MarketValue, layout.HoldingValue,
		layout.HoldingShare} {
		if f.Has(field) {
			f.added = append(f.added, f.columns[field][0])
		}
	}
	if f.added == nil {
		f.added = []*column{f.mainColumn()}
	}
	f.sums, f.counts = make([][]sums, len(f.added)), []int{0}
	for n := range f.sums {
		f.sums[n] = make([]sums, 1, len(f.records)+1)
	}
	totals, breaks := map[int]bool{}, f.breaks
	classStart, last := 0, -1 // last is the latest record that is no total
	for i := range f.records {
		for ; len(breaks) > 0 && breaks[0].before <= i; breaks = breaks[1:] {
			f.starts = append(f.starts, i)
		}
		if sign := signs[i]; sign != noSign && last >= 0 {
			sameClass := f.class(i) == f.class(last)
			covers := func(start int) bool {
				ofOneClass := sameClass && start >= classStart
				return f.isSumOf(i, start, i) && enough(sign, f.counts[i]-f.counts[start], ofOneClass)
			}
			if covers(0) || covers(classStart) || slices.ContainsFunc(f.starts[max(0, len(f.starts)-reach):], covers) {
				totals[i] = sign != mayBeName
				f.doubtTotalByName(i, sign)
			}
		}
		if totals[i] {
			f.starts = append(f.starts, i+1)
		} else {
			if last >= 0 && f.class(i) != f.class(last) {
				classStart = i
			}
			last = i
		}
		f.addUp(i, !totals[i])
	}
	return totals
}

// enough tells whether so many rows with the same sum make a row a total. One row can have it by chance.
func enough(sign totalSign, rows int, ofItsClass bool) bool {
	switch sign {
	case saysItTotal:
		return rows > 1 || rows == 1 && ofItsClass
	case noOwnName:
		return rows > 1 && ofItsClass
	case mayBeName, noSign:
	}
	return rows > 1
}

// doubtTotalByName is for a row called just Total, which counts although it is the sum of those above it.
func (f *subtotalFinder) doubtTotalByName(i int, sign totalSign) {
	if sign == mayBeName {
		rows := []grid.Row{f.records[i]}
		f.doubt(f.record(&rows[0]).Place(), "row_like_total", func() float64 { return f.sizeOf(rows) },
			diag.Text("row", strconv.Itoa(rows[0].Number)))
	}
}

func (f *subtotalFinder) addUp(i int, counts bool) {
	count := f.counts[i]
	if counts {
		count++
	}
	f.counts = append(f.counts, count)
	for n, c := range f.added {
		sum := f.sums[n][i]
		if x, given := plainAmount(f.records[i].At(c.index)); given && counts {
			sum = sum.plus(x)
		}
		f.sums[n] = append(f.sums[n], sum)
	}
}

// isSumOf tells whether each of a record's amounts is the sum of the records from start to before end.
func (f *subtotalFinder) isSumOf(i, start, end int) (agrees bool) {
	for n, c := range f.added {
		cell := f.records[i].At(c.index)
		stated, given := plainAmount(cell)
		if !given {
			continue
		}
		slack := 0.0
		if c.field == layout.HoldingShare && agrees { // weights are rounded, and the values have agreed already
			slack = 0.02 * max(stated[0], stated[1])
		}
		if !stated.near(f.sums[n][end].minus(f.sums[n][start]), slack) {
			return false
		}
		agrees = agrees || stated != sums{}
	}
	return agrees
}

// addTotalsAboveRows finds the totals that head their rows, which reach to the next such row or to the end.
func (f *subtotalFinder) addTotalsAboveRows(suspects []int, signs map[int]totalSign, totals map[int]bool) {
	for n, i := range suspects {
		end := len(f.records)
		if n+1 < len(suspects) {
			end = suspects[n+1]
		}
		if totals[i] || signs[i] == mayBeName || end == i+1 {
			continue
		}
		ofItsClass := f.class(i) == f.class(i+1) && f.class(i) == f.class(end-1)
		totals[i] = f.isSumOf(i, i+1, end) && enough(signs[i], end-i-1, ofItsClass)
	}
}
