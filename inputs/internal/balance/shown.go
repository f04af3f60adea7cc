package balance

import (
	"anlagerisiko/inputs/internal/table"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/workbook/layout"
	"anlagerisiko/stresstest"
)

// checkTotal compares the amount of a total with the sums that it may stand for.
func (b *reader) checkTotal(total *item, sums ...float64) {
	if err := total.Value.TotalFault(sums...); err != nil {
		total.Value.Fail(b.withLines(err))
	}
}

// withLines adds to the first error about a total each line that went into a side, with the amount that it was read
// as. The user then sees which one was taken otherwise than it is printed.
func (b *reader) withLines(cause error) error {
	if b.linesShown {
		return cause
	}
	b.linesShown = true
	lines := map[side][]error{}
	for _, it := range b.items {
		if it.counts() && !it.Value.Empty() && !it.withinStatedAmount() {
			lines[it.side] = append(lines[it.side], diag.New("balance_line_read",
				diag.Text("found", table.Shorten(it.Label)), b.InUnit("amount", it.amount)))
		}
	}
	return diag.New("balance_lines_read", diag.Cause("cause", cause),
		diag.Cause("assets", table.Listing(lines[assets])),
		diag.Cause("liabilities", table.Listing(lines[liabilities])))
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
