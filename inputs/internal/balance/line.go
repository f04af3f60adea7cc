package balance

import (
	"math"
	"regexp"
	"slices"
	"strings"

	"anlagerisiko/inputs/internal/table"
	"anlagerisiko/inputs/internal/typed"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/workbook/layout"
	"anlagerisiko/stresstest"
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
	memoWord   = regexp.MustCompile(`(?i)^(davon|darunter|hiervon|thereof|of which)\b:? *`)
	deduction  = regexp.MustCompile(`(?i)^(ab|abzüglich)([ :]|$)`)
	netWord    = regexp.MustCompile(`(?i),? \(?(netto|net|f\. ?e\. ?R\.|für eigene Rechnung)\)?$`)
	netAlone   = regexp.MustCompile(`(?i)^(netto(betrag)?|(betrag )?für eigene Rechnung|f\. ?e\. ?R\.?)$`)
	grossWord  = regexp.MustCompile(`(?i)^brutto-|,? \(?brutto\)?$`)
	qualifier  = regexp.MustCompile(`(?i),? \(?((gemäß|gem\.|nach|i\. ?S\. ?d\.) ?)?§.*$`)
	sheetWords = regexp.MustCompile(`bilanz|hgb|\d`)
)

func readLabel(method stresstest.Method, text string) label {
	find := layout.FindVariant
	text, _ = typed.CutUnit(layout.Unnumbered(text))
	if method.First() {
		find = func(text string) (*layout.Line, bool) { return layout.FindLineIn(method, text) }
	} else if text = withoutQualifiers(text); netAlone.MatchString(text) {
		return label{total: true}
	}
	text = netWord.ReplaceAllString(text, "")
	if line, exact := find(text); exact {
		return label{line: line, exact: true}
	}
	var l label
	if rest := memoWord.ReplaceAllString(text, ""); rest != text && !deduction.MatchString(rest) {
		text, l.memo = rest, true
	} else {
		text, l.total = table.CutTotal(text)
	}
	l.side = sideNames[layout.Fold(text)]
	if l.side != 0 {
		l.total, l.wholeSide = true, true
	}
	l.line, l.exact = find(layout.Unnumbered(text))
	return l
}

// withoutQualifiers drops the statute that a label cites, and the word brutto from a technical reserve.
func withoutQualifiers(text string) string {
	text = strings.TrimPrefix(qualifier.ReplaceAllString(text, ""), "(")
	reserve := grossWord.ReplaceAllString(text, "")
	if line, _ := layout.FindLine(reserve); line.Within(layout.TechnicalProvisions) {
		return reserve
	}
	return text
}

func isBalanceLabel(method stresstest.Method) func(string) bool {
	return func(text string) bool { return readLabel(method, text).line != nil }
}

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
	closes   []*item // of a total in a printed balance sheet: the line before it, and the headings of that line
	unknown  bool    // only its place under a heading says what it is
}

// isNote tells an amount that comes from the notes to the balance sheet.
func (it *item) isNote() bool {
	return it.isPartOfRfB() || it.line != nil && it.line.Target == layout.AccumulatedBonus
}

func (it *item) isCover() bool { return it.line != nil && it.line.Target == layout.ActuarialReserve }

func (it *item) isPartOfRfB() bool { return it.line != nil && it.line.Parent == layout.WholeRfB }

// counts tells whether the item's amount goes into one of our lines.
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

// under tells whether the item is the other one, or stands under it.
func (it *item) under(other *item) bool {
	return it == other || it.above != nil && it.above.under(other)
}

// within tells whether the item is the line or stands under it.
func (it *item) within(line *layout.Line) bool {
	return it.line.Within(line) || it.above != nil && it.above.within(line)
}

// netOfReinsurance gives each technical reserve its net amount, whether its own line states that, the gross
// amount or nothing.
func netOfReinsurance(items []*item) {
	gross := map[*item]float64{}
	for _, it := range items {
		switch reserve := it.above; {
		case reserve == nil || !it.counts():
		case it.line == layout.Gross:
			gross[reserve] = it.amount
			if !reserve.given {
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

// place gives the item its target and its side, which is that of the items before it unless its line says otherwise.
func (it *item) place(current side, earlier []*item) side {
	switch {
	case it.side != 0:
		current = it.side
	case it.line == layout.Accruals:
		it.target = map[side]*layout.Field{assets: layout.OtherAssets, liabilities: layout.OtherLiabilities}[current]
	case it.line == nil || it.line.Target == nil:
	case it.line.Target == layout.Deficit && len(earlier) > 0 && earlier[len(earlier)-1].target == layout.Equity:
		it.line, it.target = layout.DeficitCarried, layout.Equity
	case it.line.Target == layout.Deficit || slices.Contains(layout.Assets, it.line.Target):
		it.target, current = it.line.Target, assets
	default:
		it.target, current = it.line.Target, liabilities
	}
	it.side = current
	return current
}

// readAmount reads the amount of an item in the given one of the grids.
func (b *reader) readAmount(it *item, sheet int) {
	field := &layout.Field{Name: table.Shorten(it.Label), Kind: layout.Amount}
	if it.Label == "" {
		field.Name = layout.BalanceSheet.Heads[1]
	}
	it.As(field)
	if !b.method.First() {
		it.OwnUnit(b.layouts[sheet].Unit)
	}
	switch {
	case it.Value.Empty():
	case it.memo && it.line == nil:
		it.Meaning = "davon"
	case it.target == nil && !it.total:
		var names []string
		for _, line := range layout.Lines {
			names = append(names, line.Names[0])
		}
		b.Fail(it.At, diag.New("line_unknown", diag.Text("found", table.Shorten(it.Label)),
			diag.Cause("advice", table.Suggest(layout.Unnumbered(it.Label), names, diag.New("line_advice")))))
	default:
		amount := it.Number()
		it.amount, it.given = amount.Value, amount.Given
		if it.line != nil && it.line.Deducted {
			it.amount = -math.Abs(it.amount)
		}
	}
}
