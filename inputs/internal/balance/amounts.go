package balance

import (
	"math"
	"slices"

	"anlagerisiko/inputs/internal/table"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/released/rule"
	"anlagerisiko/internal/workbook/layout"
)

// read fills the sheet, unless it finds a fault.
func (b *reader) read() {
	before := b.Failures()
	if b.printed {
		b.readOutline()
	} else if !b.readList() {
		return
	}
	amounts := b.addUp()
	b.requireLines()
	if b.Failures() > before {
		return
	}
	b.takeOutBonus(amounts)
	for _, field := range layout.BalanceSheet.Fields {
		i := slices.IndexFunc(b.items, func(it *item) bool { return it.given && it.target == field })
		if amounts[field] < -0.005 && field != layout.Equity && i >= 0 {
			b.items[i].Value.Fail(diag.New("line_negative", diag.Text("name", field.Name),
				b.InUnit("amount", amounts[field])))
		} else if field == layout.Investments && i >= 0 {
			b.investments = b.items[i].Value
		}
	}
	for field, amount := range layout.BalanceLines(&b.sheet) {
		*amount = amounts[field]
	}
	b.checkSides(map[side]float64{assets: b.sheet.Assets() + amounts[layout.Deficit],
		liabilities: b.sheet.Liabilities()})
	b.sheet.Equity -= amounts[layout.Deficit]
}

func (b *reader) checkSides(sides map[side]float64) {
	b.checkStatedTotals(sides)
	switch _, agreement := table.Compare(sides[assets], sides[liabilities]); agreement {
	case table.Apart:
		var unknown error
		if names := b.unknownLabels(); len(names) > 0 {
			unknown = diag.New("lines_by_place", diag.Text("names", table.Names(names, 5)))
		}
		err := diag.New("sides_apart", b.InUnit("assets", sides[assets]),
			b.InUnit("liabilities", sides[liabilities]),
			b.InUnit("difference", math.Abs(sides[assets]-sides[liabilities])), diag.Cause("unknown", unknown))
		b.Fail(b.form.Place(), b.withLines(err))
	case table.Close:
		b.Warn(b.form.Place(), "sides_differ", diag.Amount("assets", sides[assets]),
			diag.Amount("liabilities", sides[liabilities]))
	case table.Equal:
	}
}

// addUp gives the amount of each of our lines. A line under a heading that has an amount is taken out of that
// heading, so it never counts twice, and where both go to the same line of ours, the heading's amount stands.
func (b *reader) addUp() map[*layout.Field]float64 {
	for _, it := range b.items {
		if heading := it.heading(); it.counts() && heading != nil {
			heading.parts = append(heading.parts, it)
		}
	}
	amounts := map[*layout.Field]float64{}
	for _, it := range b.items {
		if !it.counts() {
			continue
		}
		b.checkParts(it)
		amounts[it.target] += it.amount
		it.Meaning = it.target.Name
		for _, part := range it.parts {
			amounts[it.target] -= part.amount
		}
	}
	for field, amount := range amounts {
		amounts[field] = withoutDust(amount)
	}
	return amounts
}

// withoutDust rounds off the error of floating point that adding an amount and taking it out again leaves.
func withoutDust(amount float64) float64 {
	if cents := math.Round(amount*100) / 100; math.Abs(amount-cents) < 1e-5 {
		return cents + 0
	}
	return amount
}

// takeOutBonus takes Ansammlungsguthaben that are given besides the lines, as below the total, out of the
// liabilities that hold them. That the two sides agree without them shows it.
func (b *reader) takeOutBonus(amounts map[*layout.Field]float64) {
	i := slices.IndexFunc(b.items, func(it *item) bool {
		return it.counts() && it.target == layout.AccumulatedBonus && it.heading() == nil
	})
	if b.method.First() || i < 0 {
		return
	}
	belowTotal := slices.ContainsFunc(b.items[:i], func(it *item) bool { return it.total && it.side == liabilities })
	if !b.printed && !belowTotal {
		return
	}
	sides := map[side]float64{}
	for _, it := range b.items {
		if it.counts() && it.heading() == nil {
			sides[it.side] += it.amount
		}
	}
	bonus := b.items[i]
	nearest, _ := table.Compare(sides[assets], sides[liabilities], sides[liabilities]-bonus.amount)
	if nearest != sides[liabilities] {
		amounts[layout.OtherLiabilities] = withoutDust(amounts[layout.OtherLiabilities] - bonus.amount)
	}
}

// checkParts compares a heading with the lines under it.
func (b *reader) checkParts(heading *item) {
	var sum float64
	itemised, divided := false, slices.ContainsFunc(heading.parts, (*item).isPartOfRfB)
	for _, part := range heading.parts {
		// The RfB may be split twice: by reinsurance, and by what is tied.
		ofOtherSplit := divided && part.line.Depth > 0
		onlyRemark := !divided && b.printed && part.memo
		if !ofOtherSplit && !onlyRemark {
			sum += part.amount
			itemised = itemised || !part.memo
		}
	}
	_, agreement := table.Compare(heading.amount, sum)
	isTied := func(part *item) bool { return part.line != nil && part.line.Target == layout.TiedRfB }
	restIsTied := divided && sum < heading.amount && !slices.ContainsFunc(heading.parts, isTied)
	switch {
	case heading.line == layout.WholeRfB && heading.amount != 0 && !divided:
		if b.Method.First() {
			b.Warn(heading.Value.Place(), "rfb_undivided", diag.Amount("amount", heading.amount))
		}
	case !itemised || agreement == table.Equal || math.Abs(heading.amount-sum) <= b.slack:
	case restIsTied && (b.printed || b.method.Has(rule.OrdinaryBalanceSheets)):
	case heading.total:
		b.checkTotal(heading, sum)
	default:
		b.Warn(heading.Value.Place(), "heading_differs", diag.Text("name", table.Shorten(heading.Label)),
			diag.Amount("stated", heading.amount), diag.Amount("sum", sum), diag.Text("target", heading.target.Name))
	}
}

func (b *reader) find(is func(*item) bool) *item {
	if i := slices.IndexFunc(b.items, is); i >= 0 {
		return b.items[i]
	}
	return nil
}

func (b *reader) requireLines() {
	wholeRfB := b.find(func(it *item) bool { return it.counts() && it.line == layout.WholeRfB })
	for _, group := range layout.BalanceSheet.Required {
		field := group[0]
		// A company prints no line that is 0, and the totals show that none is missing.
		mayLack := b.printed && field != layout.Investments && field != layout.ActuarialReserve
		if mayLack || wholeRfB != nil && (field == layout.FreeRfB || field == layout.TiedRfB) ||
			b.find(func(it *item) bool { return it.target == field && !it.Value.Empty() }) != nil {
			continue
		}
		if blank := b.find(func(it *item) bool { return it.target == field }); blank != nil {
			blank.As(field).Require("enter_amount")
		} else {
			b.Fail(b.form.Place(), diag.New("line_missing", diag.Text("name", field.Name)))
		}
	}
}

// checkStatedTotals holds each total against its side, against the headings above it, or against the lines since
// an earlier total or heading.
func (b *reader) checkStatedTotals(sides map[side]float64) {
	running, marks := 0.0, []float64{0}
	for _, it := range b.items {
		if it.counts() && it.heading() == nil {
			running += it.amount
			continue
		}
		if it.total && it.given && !it.counts() {
			sums := []float64{sides[it.side]}
			if it.line != nil {
				sums[0] = lineTotal(b.items, it.line)
			}
			for _, mark := range marks {
				if !it.wholeSide && it.line == nil {
					sums = append(sums, running-mark)
				}
			}
			for _, closed := range it.closes {
				sums = append(sums, closed.amount, math.Abs(closed.amount))
			}
			it.Meaning = "Summe"
			if sum, _ := table.Compare(it.amount, sums...); b.slack == 0 || math.Abs(sum-it.amount) > b.slack {
				b.checkTotal(it, sums...)
			}
		}
		marks = append(marks, running)
	}
}

// lineTotal is the amount of a line, which may be given by the lines under it.
func lineTotal(items []*item, line *layout.Line) (sum float64) {
	for _, it := range items {
		if it.counts() && it.within(line) && (it.heading() == nil || !it.heading().within(line)) {
			sum += it.amount
		}
	}
	return sum
}
