package balance

import (
	"math"
	"slices"

	"anlagerisiko/inputs/internal/printed"
	"anlagerisiko/inputs/internal/table"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/released/rule"
	"anlagerisiko/internal/workbook/layout"
)

// findLayout tells a balance sheet as it is published from a list of our own lines.
func (b *reader) findLayout(dashIsMinus bool) {
	const mostRows, fewest = 1000, 3
	options := printed.Options{Day: b.day, Unit: b.Unit, DashIsMinus: dashIsMinus,
		Ordinary: b.method.Has(rule.OrdinaryBalanceSheets),
		Known:    func(text string) *layout.Line { return b.readLabel(text).line }}
	statutory := 0
	for _, g := range b.grids {
		if len(g.Rows) > mostRows {
			b.layouts = append(b.layouts, printed.Sheet{})
			continue
		}
		sheet := printed.Read(g, options)
		for _, row := range sheet.Rows {
			if line := b.readLabel(row.Label).line; line != nil && !line.IsOwn() &&
				b.House.Label(row.Label) == row.Label {
				statutory++
			}
		}
		b.layouts = append(b.layouts, sheet)
		b.printed = b.printed || sheet.Pasted && len(sheet.Rows) > 0 || sheet.HasLaterHeader
	}
	b.printed = b.printed || statutory >= fewest || len(b.grids) > 1
}

func (s source) looksPrinted() bool { return slices.ContainsFunc(s.layouts, printed.Sheet.IsNumbered) }

func (s source) hasLoneDash() bool {
	return slices.ContainsFunc(s.layouts, func(sheet printed.Sheet) bool { return sheet.HasLoneDash })
}

// meant is a label without its number, or what the company's own names say that it stands for.
func (b *reader) meant(text string) string {
	if meant := b.House.Label(text); meant != text {
		return meant
	}
	return b.House.Label(layout.Unnumbered(text))
}

func (b *reader) readLabel(text string) label {
	l, known := b.labels[text]
	if !known {
		l = readLabel(b.method, b.meant(text))
		b.labels[text] = l
	}
	return l
}

// readOutline reads a balance sheet in which a line's place says what it belongs to.
func (b *reader) readOutline() {
	b.form = b.PrintedForm(b.grids[0])
	for _, sheet := range b.layouts {
		b.form.Expect(sheet)
	}
	w := walk{reader: b, side: assets, levels: map[*item]int{}}
	for i, sheet := range b.layouts {
		w.grid = i
		for _, row := range sheet.Rows {
			if !b.House.Ignores(row.Label) && !b.House.Ignores(layout.Unnumbered(row.Label)) {
				w.read(row)
			}
		}
		w.turn(liabilities)
	}
	b.linkRfB()
	b.refuseNotesTwice()
	netOfReinsurance(b.items)
	for _, it := range slices.Backward(b.items) {
		if sum, given := b.sumUnder(it); given && !it.total && it.amount == 0 {
			it.amount, it.given = sum, true
		}
	}
	b.slack = slackOf(b.items)
}

// sumOf is the amount of a line, which the lines under it may give.
func (b *reader) sumOf(it *item) (sum float64, given bool) {
	if it.given && it.amount != 0 {
		return it.amount, true
	}
	sum, given = b.sumUnder(it)
	return sum, given || it.given
}

// sumUnder adds up the lines right under a heading, or for nil those of the latest side. The parts of the RfB count
// only if it has no other lines.
func (b *reader) sumUnder(heading *item) (sum float64, given bool) {
	for _, wantParts := range []bool{false, true} {
		for _, it := range b.items {
			isPart := it.isPartOfRfB() && heading != nil && heading.line == layout.WholeRfB
			under := it.above == heading && (heading != nil || it.side == b.items[len(b.items)-1].side)
			if under && !it.total && isPart == wantParts && (!it.memo || isPart) {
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
func (b *reader) linkRfB() {
	whole := b.find(func(it *item) bool { return it.line == layout.WholeRfB && !it.total })
	for _, it := range b.items {
		if !it.isPartOfRfB() || it.total {
			continue
		}
		inPart := it.above != nil && it.above.isPartOfRfB() &&
			(it.above.line == it.line || it.above.target == layout.FreeRfB && it.memo)
		if whole != nil && !inPart && !whole.under(it) {
			it.above = whole
		}
	}
}

// refuseNotesTwice finds a part of the RfB, or the Ansammlungsguthaben, given twice. No total would show that.
func (b *reader) refuseNotesTwice() {
	for i, it := range b.items {
		for _, other := range b.items[:i] {
			sameNote := it.isNote() && it.line == other.line && !it.total && !other.total && !it.under(other)
			sameName := it.exact && other.exact && other.amount != 0 && it.above == other.above && !it.Own
			if sameNote && it.amount != 0 && (it.amount == other.amount || sameName) {
				b.Fail(it.At, diag.New("line_twice", diag.Text("found", table.Shorten(it.Label)),
					diag.Text("other", string(other.At))))
			}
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
