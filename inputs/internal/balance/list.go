package balance

import (
	"slices"

	"anlagerisiko/inputs/internal/table"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/workbook/layout"
)

// readList reads a balance sheet that has a row for each line, in any order. It gives each row its line, its side
// and its amount, and then finds the heading above it.
func (b *reader) readList() bool {
	file := *b.File
	file.AsOf = b.day
	if !b.method.First() {
		file.Unit = "" // the sheet's own unit counts, and so contradicts nothing
	}
	b.form = file.Form(b.grids[0], layout.BalanceSheet, isBalanceLabel(b.method))
	if b.form == nil {
		return false
	}
	file.Unit = b.Unit
	current := assets
	for _, e := range b.form.Entries {
		it := &item{Entry: e, label: readLabel(b.method, e.Label)}
		it.total = it.total || e.Label == ""
		it.tellSecondCover(b.items)
		current = it.place(current, b.items)
		if it.line != nil && (it.line.Depth > 0 || it.memo) {
			it.attach(b.items)
		}
		b.readAmount(it, 0)
		b.items = append(b.items, it)
	}
	netOfReinsurance(b.items)
	b.link()
	return true
}

// tellSecondCover finds the Deckungsrückstellung that stands under the unit-linked reserves.
func (it *item) tellSecondCover(earlier []*item) {
	if it.isCover() && !it.total && slices.ContainsFunc(earlier, (*item).isCover) &&
		earlier[len(earlier)-1].target == layout.UnitLinkedReserve {
		it.line = layout.UnitLinkedCover
	}
}

// attach puts a line that can stand anywhere under the nearest line above it.
func (it *item) attach(earlier []*item) {
	for _, other := range slices.Backward(earlier) {
		if other.line != nil && !other.memo && !other.total &&
			(other.line.Depth < it.line.Depth || it.memo && other.line != layout.Ceded) {
			it.above = other
			if it.target == nil {
				it.target = other.target
			}
			return
		}
	}
}

// link finds the heading of each line that has a fixed place in the statutory balance sheet.
func (b *reader) link() {
	byLine := map[*layout.Line]*item{}
	for _, it := range b.items {
		if it.line == nil || !it.exact || it.line.Depth > 0 || it.line == layout.Accruals || it.total {
			continue
		}
		other := byLine[it.line]
		if other != nil && other.given && it.given && !it.Own && !other.Own {
			b.Fail(it.At, diag.New("line_twice", diag.Text("found", table.Shorten(it.Label)),
				diag.Text("other", string(other.At))))
		} else if other == nil || !other.given {
			byLine[it.line] = it
		}
	}
	for _, it := range b.items {
		if other := byLine[it.line]; it.total && it.given && it.exact && it.line.Depth == 0 &&
			it.line != layout.Accruals && (other == nil || !other.given) {
			byLine[it.line], it.standsIn = it, true
		}
	}
	for _, it := range b.items {
		// "Freie RfB" may be followed by "davon SÜAF". Where the whole RfB has an amount, its parts come out of that.
		whole := byLine[layout.WholeRfB]
		if it.line == nil || it.above != nil &&
			(!it.isPartOfRfB() || it.above.target == layout.FreeRfB || whole == nil || !whole.given) {
			continue
		}
		var heading *item
		for parent := it.line.Parent; parent != nil && heading == nil; parent = parent.Parent {
			heading = byLine[parent]
		}
		if named := byLine[it.line]; !it.exact && named != nil && named.given {
			heading = named
		}
		if heading == nil || !heading.under(it) {
			it.above = heading
		}
	}
}
