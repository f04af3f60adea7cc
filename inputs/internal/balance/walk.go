package balance

import (
	"math"
	"slices"
	"strings"

	"anlagerisiko/inputs/internal/printed"
	"anlagerisiko/inputs/internal/table"
	"anlagerisiko/internal/workbook/layout"
)

// walk goes through the rows of a printed balance sheet.
type walk struct {
	*reader
	outline
	grid   int
	side   side
	ended  bool          // the side's total has come, so what follows are notes
	levels map[*item]int // the column of a line's own amount, plus the number of its headings
}

// turn begins the outline anew where the other side begins.
func (w *walk) turn(to side) {
	if to != w.side {
		w.side, w.outline, w.ended = to, outline{}, false
	}
}

// identify says whether a row is a line, a total or a remark on the line above, and gives the style of its number.
func (w *walk) identify(row printed.Row) (it *item, style string) {
	it = &item{label: w.readLabel(row.Label)}
	_, style = w.numberOf(it, row.Label)
	if style != "" && strings.Contains(strings.ToLower(row.Label), "ergebnis") {
		it.total = false // as in "IV. Ergebnis des Geschäftsjahres"
	}
	// "Eingefordertes Kapital" may follow the lines that it adds up, as may a reserve's net amount.
	repeats := style == "" && !it.memo && it.line != nil && len(row.Figures) > 0 && w.top() != nil &&
		w.top().line != it.line && w.top().within(it.line)
	it.total = it.total || row.Label == "" || repeats && !it.isPartOfRfB()
	it.memo = w.isMemo(it, row)
	if it.memo && it.line != nil && it.line.Depth == 0 && !it.isNote() &&
		(w.top() == nil || !it.line.Within(w.top().line)) {
		it.line = nil // "davon Genussrechte" under the loans is no Genussrechtskapital
	}
	return it, style
}

// read makes an item of a row, and puts it under its heading.
func (w *walk) read(row printed.Row) {
	it, style := w.identify(row)
	current := it.place(w.side, w.items)
	if it.line == nil || it.line.Parent == nil && it.line.Depth == 0 && !it.memo || len(w.open) == 0 {
		w.turn(current)
	}
	figure := w.figureOf(it, row)
	switch {
	case figure == nil && (it.total || it.memo || it.line == nil && style == ""):
		return
	case w.ended && !it.isNote() && !it.total:
		if figure != nil {
			e := w.form.Add(w.grids[w.grid], row, figure)
			w.Count(layout.BalanceSheet.Name, e.Value.Place, "labels_unused", row.Label)
		}
		return
	case it.total:
		for closed := w.top(); closed != nil; closed = closed.above {
			it.closes = append(it.closes, closed)
		}
	case it.memo && !w.ended:
		it.above = w.top()
		if it.target == nil && it.above != nil {
			it.target = it.above.target
		}
	case it.target == layout.AccumulatedBonus && (style == "" || w.ended):
	default:
		w.enter(it, row, slices.ContainsFunc(w.items, (*item).isCover))
	}
	it.Entry = w.form.Add(w.grids[w.grid], row, figure)
	it.Own = w.meant(row.Label) != layout.Unnumbered(row.Label)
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
	if above := w.top(); it.memo && row.Quoted != nil && len(row.Figures) > 0 && above != nil && !above.given &&
		above.line != layout.Ceded {
		above.Value = w.form.Add(w.grids[w.grid], printed.Row{Label: above.Label}, &row.Figures[0]).Value
		w.readAmount(above, w.grid)
	}
	if len(row.Figures) == 0 || row.Quoted != nil && (it.memo || w.layouts[w.grid].Pasted) {
		return row.Quoted
	}
	return &row.Figures[0]
}

// dropSubtotal sets a line's amount to 0 if it is really the subtotal of the lines above, printed beside or below a
// line that has none of its own. An amount is suspect if it stands alone in its row, or further right than those of
// its siblings, since each level of the outline has its amounts further right than the one under it.
func (w *walk) dropSubtotal(it *item, figure *printed.Figure) {
	level := int(figure.Cell.Column)
	for above := it.above; above != nil; above = above.above {
		level++
	}
	suspect := figure.Alone || w.layouts[w.grid].Pasted && it.line == layout.Ceded
	for other, own := range w.levels {
		suspect = suspect || it.above != nil && other.under(it.above) && level > own
	}
	for heading := it; heading != nil && suspect &&
		(heading.above == nil || !heading.above.given); heading = heading.above {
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
	w.ended = w.ended || it.wholeSide && sides[w.side] != 0 ||
		w.side == liabilities && agreement != table.Apart && sides[liabilities] > 0.9*it.amount
}
