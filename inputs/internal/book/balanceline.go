package book

import (
	"fmt"
	"math"
	"regexp"
	"slices"

	"anlagerisiko/inputs/internal/table"
	"anlagerisiko/inputs/internal/typed"
	"anlagerisiko/internal/workbook/layout"
)

// side is a side of the balance sheet.
type side int

const (
	assets side = iota + 1
	liabilities
)

var sideNames = map[string]side{
	"aktiva": assets, "aktivseite": assets, "assets": assets,
	"passiva": liabilities, "passivseite": liabilities, "liabilities": liabilities,
	"equityandliabilities": liabilities, "liabilitiesandequity": liabilities,
}

// label is what a label in the sheet Bilanz says.
type label struct {
	line      *layout.Line
	exact     bool // it names the line, and does not merely hold its phrase
	memo      bool // "davon ...": its amount is within that of a line above it
	total     bool
	side      side
	wholeSide bool
}

var (
	memoWord  = regexp.MustCompile(`(?i)^(davon|darunter|hiervon|thereof|of which)\b:? *`)
	deduction = regexp.MustCompile(`(?i)^(ab|abzüglich)([ :]|$)`)
	netWord   = regexp.MustCompile(`(?i),? \(?(netto|net|f\. ?e\. ?R\.|für eigene Rechnung)\)?$`)
)

func readLabel(text string) label {
	text, _ = typed.CutUnit(layout.Unnumbered(text))
	text = netWord.ReplaceAllString(text, "")
	if line, exact := layout.FindLine(text); exact {
		return label{line: line, exact: true}
	}
	var l label
	if rest := memoWord.ReplaceAllString(text, ""); rest != text && !deduction.MatchString(rest) {
		text, l.memo = rest, true
	} else {
		text, l.total = table.CutTotal(text)
	}
	if l.side = sideNames[layout.Fold(text)]; l.side != 0 {
		l.total, l.wholeSide = true, true
	}
	l.line, l.exact = layout.FindLine(layout.Unnumbered(text))
	return l
}

func isBalanceLabel(text string) bool { return readLabel(text).line != nil }

// item is a row of the sheet Bilanz.
type item struct {
	*table.Entry
	label
	amount   float64
	given    bool
	standsIn bool // a total that counts, because its line has no amount of its own
	target   *layout.Field
	above    *item   // the line that includes it, with or without an amount
	parts    []*item // the lines that are taken out of it
}

func (it *item) counts() bool { return it.given && it.target != nil && (!it.total || it.standsIn) }

// heading is the nearest line that includes this one and has an amount.
func (it *item) heading() *item {
	for above := it.above; above != nil; above = above.above {
		if above.counts() {
			return above
		}
	}
	return nil
}

func (it *item) under(other *item) bool {
	return it == other || it.above != nil && it.above.under(other)
}

// within tells whether the item is the line or stands under it.
func (it *item) within(line *layout.Line) bool {
	for l := it.line; l != nil; l = l.Parent {
		if l == line {
			return true
		}
	}
	return it.above != nil && it.above.within(line)
}

// readItems gives each row its line, its side and its amount, and then finds the heading above it.
func (r *reader) readItems(form *table.Form) []*item {
	var items []*item
	current := assets
	for _, e := range form.Entries {
		it := &item{Entry: e, label: readLabel(e.Label)}
		it.total = it.total || e.Label == ""
		it.tellSecondCover(items)
		switch {
		case it.side != 0:
			current = it.side
		case it.line == layout.Accruals:
			it.target = map[side]*layout.Field{assets: layout.OtherAssets, liabilities: layout.OtherLiabilities}[current]
		case it.line != nil && it.line.Target != nil:
			if it.target, current = it.line.Target, liabilities; slices.Contains(layout.Assets, it.target) {
				current = assets
			}
		}
		it.side = current
		if it.line != nil && (it.line.Depth > 0 || it.memo) {
			it.attach(items)
		}
		r.readAmount(it)
		items = append(items, it)
	}
	netOfReinsurance(items)
	r.link(items)
	return items
}

// netOfReinsurance gives each technical reserve its net amount, whether its own line states that, the gross
// amount or nothing.
func netOfReinsurance(items []*item) {
	gross := map[*item]float64{}
	for _, it := range items {
		switch reserve := it.above; {
		case reserve == nil || !it.counts():
		case it.line == layout.Gross:
			if gross[reserve] = it.amount; !reserve.given {
				reserve.amount, reserve.given = it.amount, true
			}
		case it.line == layout.Ceded && reserve.given:
			stated, itemised := gross[reserve]
			if _, agreement := table.Compare(reserve.amount, stated); !itemised || agreement == table.Equal {
				reserve.amount += it.amount
				it.memo = !itemised
			}
		}
	}
}

// tellSecondCover finds the Deckungsrückstellung that stands under the unit-linked reserves.
func (it *item) tellSecondCover(earlier []*item) {
	isCover := func(other *item) bool { return other.line != nil && other.line.Target == layout.ActuarialReserve }
	if isCover(it) && !it.total && slices.ContainsFunc(earlier, isCover) && earlier[len(earlier)-1].target == layout.UnitLinkedReserve {
		it.line = layout.UnitLinkedCover
	}
}

// attach puts a line that can stand anywhere under the nearest line above it.
func (it *item) attach(earlier []*item) {
	for _, other := range slices.Backward(earlier) {
		if other.line != nil && !other.memo && !other.total && (other.line.Depth < it.line.Depth || it.memo && other.line != layout.Ceded) {
			if it.above = other; it.target == nil {
				it.target = other.target
			}
			return
		}
	}
}

func (r *reader) readAmount(it *item) {
	field := &layout.Field{Name: table.Shorten(it.Label), Kind: layout.Amount}
	if it.Label == "" {
		field.Name = "the amount"
	}
	switch it.As(field); {
	case it.Value.Empty():
	case it.memo && it.line == nil:
		it.Meaning = "a part of the line above"
	case it.target == nil && !it.total:
		var names []string
		for _, line := range layout.Lines {
			names = append(names, line.Names[0])
		}
		r.FailText(it.At, table.Quote(it.Label)+" is not a line of the balance sheet"+table.Remedy(layout.Unnumbered(it.Label), names,
			"add its amount to Sonstige Aktiva or Sonstige Passiva, or say which line it is under [columns] in the config"))
	default:
		amount := it.Number()
		if it.amount, it.given = amount.Value, amount.Given; it.line != nil && it.line.Deducted {
			it.amount = -math.Abs(it.amount)
		}
	}
}

// link finds the heading of each line that has a fixed place in the statutory balance sheet.
func (r *reader) link(items []*item) {
	byLine := map[*layout.Line]*item{}
	for _, it := range items {
		if it.line == nil || !it.exact || it.line.Depth > 0 || it.line == layout.Accruals || it.total {
			continue
		}
		other := byLine[it.line]
		if other != nil && other.given && it.given && !it.Own && !other.Own {
			r.FailText(it.At, fmt.Sprintf("%s has an amount here and in %s; keep one line", table.Quote(it.Label), other.At))
		} else if other == nil || !other.given {
			byLine[it.line] = it
		}
	}
	for _, it := range items {
		if other := byLine[it.line]; it.total && it.given && it.exact && it.line.Depth == 0 && it.line != layout.Accruals && (other == nil || !other.given) {
			byLine[it.line], it.standsIn = it, true
		}
	}
	for _, it := range items {
		// "Freie RfB" may be followed by "davon SÜAF". Where the whole RfB has an amount, its parts come out of that.
		whole := byLine[layout.WholeRfB]
		if it.line == nil || it.above != nil && (it.line.Parent != layout.WholeRfB || it.above.target == layout.FreeRfB || whole == nil || !whole.given) {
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
