package book

import (
	"fmt"
	"math"
	"slices"

	"anlagerisiko/inputs/internal/table"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/workbook/layout"
	"anlagerisiko/stresstest"
)

func (r *reader) readBalance(form *table.Form) {
	if form == nil {
		return
	}
	before := r.Failures()
	items := r.readItems(form)
	amounts := r.addUp(items)
	r.requireLines(form, items)
	if r.Failures() > before {
		return
	}
	r.book.Balance = stresstest.BalanceSheet{
		Investments: amounts[layout.Investments], UnitLinkedAssets: amounts[layout.UnitLinkedAssets],
		Intangibles: amounts[layout.Intangibles], OtherAssets: amounts[layout.OtherAssets],
		Equity: amounts[layout.Equity], ParticipationRights: amounts[layout.ParticipationRights],
		SubordinatedDebt: amounts[layout.SubordinatedDebt], FreeRfB: amounts[layout.FreeRfB],
		TerminalBonusFund: amounts[layout.TerminalBonusFund], TiedRfB: amounts[layout.TiedRfB],
		ActuarialReserve: amounts[layout.ActuarialReserve], AccumulatedBonus: amounts[layout.AccumulatedBonus],
		UnitLinkedReserve: amounts[layout.UnitLinkedReserve], OtherLiabilities: amounts[layout.OtherLiabilities],
	}
	for _, field := range layout.BalanceSheet.Fields {
		i := slices.IndexFunc(items, func(it *item) bool { return it.given && it.target == field })
		if amounts[field] < -0.005 && field != layout.Equity && i >= 0 {
			items[i].Value.FailText(fmt.Sprintf("%s comes to %s, but cannot be negative; enter both sides as positive amounts, "+
				"and no line larger than the heading above it", field.Name, r.Format(amounts[field])))
		} else if field == layout.Investments && i >= 0 {
			r.investments, r.hasInvestments = items[i].Value, true
		}
	}
	r.checkStatedTotals(items)
	assets, liabilities := r.book.Balance.Assets(), r.book.Balance.Liabilities()
	switch _, agreement := table.Compare(assets, liabilities); agreement {
	case table.Apart:
		r.FailText(form.Place(), fmt.Sprintf("the assets add up to %s and the liabilities to %s, a difference of %s; "+
			"look for a line that is missing or counted twice", r.Format(assets), r.Format(liabilities), r.Format(math.Abs(assets-liabilities))))
	case table.Close:
		r.Warn(form.Place(), "sides_differ", diag.Amount("assets", assets), diag.Amount("liabilities", liabilities))
	case table.Equal:
	}
	r.checkAgainstBalance()
}

// addUp gives the amount of each of our lines. A line under a heading that has an amount is taken out of that
// heading, so it never counts twice, and where both go to the same line of ours, the heading's amount stands.
func (r *reader) addUp(items []*item) map[*layout.Field]float64 {
	for _, it := range items {
		if heading := it.heading(); it.counts() && heading != nil {
			heading.parts = append(heading.parts, it)
		}
	}
	amounts := map[*layout.Field]float64{}
	for _, it := range items {
		if !it.counts() {
			continue
		}
		r.checkParts(it)
		amounts[it.target] += it.amount
		it.Meaning = it.target.Name
		if heading := it.heading(); heading != nil && heading.target == it.target {
			it.Meaning = "a part of " + heading.Label
		}
		for _, part := range it.parts {
			amounts[it.target] -= part.amount
		}
	}
	for field, amount := range amounts {
		// Adding and taking out again leaves dust.
		if cents := math.Round(amount*100) / 100; math.Abs(amount-cents) < 1e-5 {
			amounts[field] = cents + 0
		}
	}
	return amounts
}

// checkParts compares a heading with the lines under it.
func (r *reader) checkParts(heading *item) {
	var sum float64
	itemised, divided := false, slices.ContainsFunc(heading.parts, func(p *item) bool { return p.line.Parent == layout.WholeRfB })
	for _, part := range heading.parts {
		// The RfB may be split twice: by reinsurance, and by what is tied.
		if !divided || part.line.Depth == 0 {
			sum += part.amount
			itemised = itemised || !part.memo
		}
	}
	_, agreement := table.Compare(heading.amount, sum)
	switch {
	case heading.line == layout.WholeRfB && heading.amount != 0 && !divided:
		r.Warn(heading.Value.Place(), "rfb_undivided", diag.Amount("amount", heading.amount))
	case !itemised || agreement == table.Equal:
	case heading.total:
		heading.Value.CheckTotal(sum)
	default:
		r.Warn(heading.Value.Place(), "heading_differs", diag.Text("name", table.Shorten(heading.Label)),
			diag.Amount("stated", heading.amount), diag.Amount("sum", sum), diag.Text("target", heading.target.Name))
	}
}

func (r *reader) requireLines(form *table.Form, items []*item) {
	find := func(is func(*item) bool) *item {
		if i := slices.IndexFunc(items, is); i >= 0 {
			return items[i]
		}
		return nil
	}
	wholeRfB := find(func(it *item) bool { return it.counts() && it.line == layout.WholeRfB })
	for _, group := range layout.BalanceSheet.Required {
		field := group[0]
		if wholeRfB != nil && (field == layout.FreeRfB || field == layout.TiedRfB) ||
			find(func(it *item) bool { return it.target == field && !it.Value.Empty() }) != nil {
			continue
		}
		if blank := find(func(it *item) bool { return it.target == field }); blank != nil {
			blank.As(field).RequireText("enter the amount, or 0")
		} else {
			r.FailText(form.Place(), fmt.Sprintf("there is no line %q; add it, with 0 if there is no such amount", field.Name))
		}
	}
}

// checkStatedTotals holds each total against its side, or against the lines since an earlier total or heading.
func (r *reader) checkStatedTotals(items []*item) {
	sides := map[side]float64{assets: r.book.Balance.Assets(), liabilities: r.book.Balance.Liabilities()}
	running, marks := 0.0, []float64{0}
	for _, it := range items {
		if it.counts() && it.heading() == nil {
			running += it.amount
			continue
		}
		if it.total && it.given && !it.counts() {
			sums := []float64{sides[it.side]}
			if it.line != nil {
				sums[0] = lineTotal(items, it.line)
			}
			for _, mark := range marks {
				if !it.wholeSide && it.line == nil {
					sums = append(sums, running-mark)
				}
			}
			it.Meaning = "a total"
			it.Value.CheckTotal(sums...)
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
