package balance

import (
	"anlagerisiko/inputs/internal/table"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/workbook/layout"
	"anlagerisiko/stresstest"
)

// showLines follows an error about a total. It gives each line that went into a side with the amount that it was read
// as, so that the user sees which one was taken otherwise than it is printed.
func (b *reader) showLines() {
	for _, s := range []struct {
		side side
		code diag.Code
	}{{assets, "balance_assets_read"}, {liabilities, "balance_liabilities_read"}} {
		var lines []error
		for _, it := range b.items {
			if it.side == s.side && it.counts() && !it.Value.Empty() && !it.withinStatedAmount() {
				lines = append(lines, diag.New("balance_line_read", diag.Text("found", table.Shorten(it.Label)),
					b.InUnit("amount", it.amount)))
			}
		}
		if len(lines) > 0 {
			b.Fail(b.form.Place(), diag.New(s.code, diag.Cause("lines", table.Listing(lines))))
		}
	}
}

// withinStatedAmount tells whether a heading above the item has an amount in its own cell.
func (it *item) withinStatedAmount() bool {
	heading := it.heading()
	return heading != nil && (!heading.Value.Empty() || heading.withinStatedAmount())
}

// investmentLines are the lines under Kapitalanlagen, their headings included, if the sheet is a printed one.
func (b *reader) investmentLines() (lines []stresstest.PrintedItem) {
	for _, it := range b.items {
		if b.printed && it.counts() && !it.memo && it.target == layout.Investments && it.above != nil {
			lines = append(lines, stresstest.PrintedItem{Label: it.Label, Amount: it.amount})
		}
	}
	return lines
}
