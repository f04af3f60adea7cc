package book

import (
	"math"
	"slices"
	"strings"

	"anlagerisiko/inputs/internal/printed"
	"anlagerisiko/inputs/internal/table"
	"anlagerisiko/internal/workbook/layout"
)

// findLayout tells a balance sheet as it is published from a list of our own lines.
func (b *balanceReader) findLayout() {
	const mostRows, fewest = 1000, 3
	statutory := 0
	for _, g := range b.grids {
		if len(g.Rows) > mostRows {
			b.layouts = append(b.layouts, printed.Sheet{})
			continue
		}
		sheet := printed.Read(g, b.day, func(text string) *layout.Line { return b.readLabel(text).line })
		for _, row := range sheet.Rows {
			if line := b.readLabel(row.Label).line; line != nil && !line.IsOwn() && layout.Fold(b.House.Label(row.Label)) == layout.Fold(row.Label) {
				statutory++
			}
		}
		b.layouts = append(b.layouts, sheet)
		b.printed = b.printed || sheet.Pasted && len(sheet.Rows) > 0
	}
	b.printed = b.printed || statutory >= fewest || len(b.grids) > 1
}

// readLabel knows the company's own names, with or without the number in front.
func (b *balanceReader) readLabel(text string) label {
	l, known := b.labels[text]
	if !known {
		meant := b.House.Label(text)
		if meant == text {
			meant = b.House.Label(layout.Unnumbered(text))
		}
		l = readLabel(b.method, meant)
		b.labels[text] = l
	}
	return l
}

// readOutline reads a balance sheet in which a line's place says what it belongs to.
func (b *balanceReader) readOutline() {
	b.form = b.PrintedForm(b.grids[0])
	for _, sheet := range b.layouts {
		b.form.Expect(sheet)
	}
	w := walk{balanceReader: b, side: assets, levels: map[*item]int{}}
	for w.grid = range b.grids {
		for _, row := range b.layouts[w.grid].Rows {
			if !b.House.Ignores(row.Label) && !b.House.Ignores(layout.Unnumbered(row.Label)) {
				w.read(row)
			}
		}
		w.turn(liabilities)
	}
	b.linkRfB()
	netOfReinsurance(b.items)
	for _, it := range slices.Backward(b.items) {
		if sum, given := b.sumUnder(it); given && !it.total && it.amount == 0 {
			it.amount, it.given = sum, true
		}
	}
	b.slack = slackOf(b.items)
}

// walk goes through the rows of a printed balance sheet.
type walk struct {
	*balanceReader
	outline
	grid   int
	side   side
	ended  bool          // the side's total has come, so what follows are notes
	levels map[*item]int // the column of a line's own amount, plus the number of its headings
}

func (w *walk) turn(to side) {
	if to != w.side {
		w.side, w.outline, w.ended = to, outline{}, false
	}
}

func (w *walk) read(row printed.Row) {
	it := &item{label: w.readLabel(row.Label)}
	_, style := w.numberOf(it, row.Label)
	if it.total && style != "" && it.line == nil && !strings.Contains(strings.ToLower(row.Label), "summe") {
		it.total = false // as in "IV. Ergebnis des Geschäftsjahres"
	}
	// "Eingefordertes Kapital" may follow the lines that it adds up, as may a reserve's net amount.
	repeats := style == "" && !it.memo && it.line != nil && len(row.Figures) > 0 && w.top() != nil && w.top().line != it.line && w.top().within(it.line)
	it.total = it.total || row.Label == "" || repeats && !it.isPartOfRfB()
	it.memo = w.isMemo(it, row)
	current := it.place(w.side, w.items)
	if it.line == nil || it.line.Parent == nil && it.line.Depth == 0 && !it.memo || len(w.open) == 0 {
		w.turn(current)
	}
	note := it.isPartOfRfB() || it.target == layout.AccumulatedBonus
	figure := w.figureOf(it, row)
	switch {
	case figure == nil && (it.total || it.memo || it.line == nil && style == ""):
		return
	case w.ended && !note && !it.total:
		w.form.Add(w.grids[w.grid], row, figure).Meaning = ""
		return
	case it.total:
		for closed := w.top(); closed != nil; closed = closed.above {
			it.closes = append(it.closes, closed)
		}
	case it.memo && !w.ended:
		if it.above = w.top(); it.target == nil && it.above != nil {
			it.target = it.above.target
		}
	case it.target == layout.AccumulatedBonus && (style == "" || w.ended):
	default:
		w.enter(it, row, slices.ContainsFunc(w.items, (*item).isCover))
	}
	it.Entry = w.form.Add(w.grids[w.grid], row, figure)
	if it.unknown && it.target == nil && figure != nil && figure.Cell.Numeric() && figure.Cell.Number == 0 {
		return
	}
	w.readAmount(it, w.grid)
	if it.given && !it.total && !it.memo {
		w.dropSubtotal(it, figure)
	}
	w.items = append(w.items, it)
	w.endSide(it)
}

// figureOf is a row's own amount. Where a "davon" quotes its amount, the one beside it belongs to the line above.
func (w *walk) figureOf(it *item, row printed.Row) *printed.Figure {
	if above := w.top(); it.memo && row.Quoted != nil && len(row.Figures) > 0 && above != nil && !above.given && above.line != layout.Ceded {
		above.Value = w.form.Add(w.grids[w.grid], printed.Row{Label: above.Label}, &row.Figures[0]).Value
		w.readAmount(above, w.grid)
	}
	if len(row.Figures) == 0 || row.Quoted != nil && (it.memo || w.layouts[w.grid].Pasted) {
		return row.Quoted
	}
	return &row.Figures[0]
}

// dropSubtotal finds a line that has no amount of its own, so that the subtotal of the lines above stands beside or
// below it. Each level of the outline has its amounts further right than the one under it.
func (w *walk) dropSubtotal(it *item, figure *printed.Figure) {
	level := int(figure.Cell.Column)
	for above := it.above; above != nil; above = above.above {
		level++
	}
	suspect := figure.Alone || w.layouts[w.grid].Pasted && it.line == layout.Ceded
	for other, own := range w.levels {
		suspect = suspect || it.above != nil && other.under(it.above) && level > own
	}
	for heading := it; heading != nil && suspect && (heading.above == nil || !heading.above.given); heading = heading.above {
		sum, given := w.sumUnder(heading.above)
		if _, agreement := table.Compare(math.Abs(it.amount), sum); given && agreement == table.Equal {
			it.amount, w.ended = 0, heading.above == nil && w.side == liabilities
			return
		}
	}
	w.levels[it] = level
}

// endSide notes the total of a side: one that says so, or that is the sum of all its lines.
func (w *walk) endSide(it *item) {
	if !it.total || !it.given || it.line != nil {
		return
	}
	sides := map[side]float64{}
	for _, other := range w.items {
		if other.above == nil && !other.total {
			sum, _ := w.sumOf(other)
			sides[other.side] += sum
		}
	}
	_, agreement := table.Compare(it.amount, sides[assets])
	w.ended = w.ended || it.wholeSide || w.side == liabilities && agreement != table.Apart && sides[liabilities] > 0.9*it.amount
}

// sumOf is the amount of a line, which the lines under it may give.
func (b *balanceReader) sumOf(it *item) (sum float64, given bool) {
	if it.given && it.amount != 0 {
		return it.amount, true
	}
	sum, given = b.sumUnder(it)
	return sum, given || it.given
}

// sumUnder adds up the lines right under a heading, or for nil the last side. The parts of the RfB count only if it has no other lines.
func (b *balanceReader) sumUnder(heading *item) (sum float64, given bool) {
	for _, parts := range []bool{false, true} {
		for _, it := range b.items {
			isPart := it.isPartOfRfB() && heading != nil && heading.line == layout.WholeRfB
			if it.above == heading && (!it.memo || parts) && !it.total && isPart == parts && (heading != nil || it.side == b.items[len(b.items)-1].side) {
				amount, has := b.sumOf(it)
				sum, given = sum+amount, given || has
			}
		}
		if given {
			break
		}
	}
	return sum, given
}

// linkRfB takes the parts of the RfB out of it, wherever they stand. "Freie RfB" may be followed by "davon SÜAF".
func (b *balanceReader) linkRfB() {
	whole := b.find(func(it *item) bool { return it.line == layout.WholeRfB && !it.total })
	for _, it := range b.items {
		if !it.isPartOfRfB() || it.total {
			continue
		}
		inPart := it.above != nil && it.above.isPartOfRfB() && (it.above.line == it.line || it.above.target == layout.FreeRfB && it.memo)
		if whole != nil && !inPart && !whole.under(it) {
			it.above = whole
		}
	}
}

// slackOf is by how much the lines can miss their total because each is rounded, as far as that is no error.
func slackOf(items []*item) float64 {
	const lines, most = 5, 0.0005
	step, largest := 1e6, 0.0
	for _, it := range items {
		for step > 0.01 && math.Abs(math.Remainder(it.amount, step)) > 0.001 {
			step /= 10
		}
		largest = max(largest, it.amount)
	}
	return min(lines*step, most*largest)
}
