package balance

import (
	"regexp"
	"slices"
	"strings"

	"anlagerisiko/inputs/internal/printed"
	"anlagerisiko/internal/workbook/layout"
)

// outline is the headings that are open while a printed balance sheet is read from top to bottom.
type outline struct {
	open   []heading
	inMemo bool // a "davon" has begun, and no line has come since
}

type heading struct {
	*item
	style  string // of its number, such as "A", "I", "1" or "a"; empty if it has none
	number string
	column int
}

var (
	numberParts  = regexp.MustCompile(`[A-Za-z]+|\d+`)
	numberStyles = []struct {
		form  *regexp.Regexp
		style string
	}{
		{regexp.MustCompile(`^[IVX]+$`), "I"}, {regexp.MustCompile(`^[A-Z]$`), "A"}, {regexp.MustCompile(`^\d+$`), "1"},
		{regexp.MustCompile(`^[a-z]$`), "a"}, {regexp.MustCompile(`^([a-z][a-z])$`), "aa"},
	}
	addition = regexp.MustCompile(`(?i)^(zuzüglich|zzgl|(abzüglich|abzgl|davon ab|ab:|\./\.))`)
	// memoWords begin what would follow a "davon".
	memoWords = regexp.MustCompile(`^(an|gegenüber|aus|im Rahmen|mit einer) `)
)

// numberOf gives the number in front of a label and its style. Lines of one style are siblings.
func (o *outline) numberOf(it *item, label string) (number, style string) {
	number = strings.TrimSuffix(label, layout.Unnumbered(label))
	if strings.HasPrefix(number, "lt.") {
		return "", ""
	}
	parts := numberParts.FindAllString(number, -1)
	for i, part := range parts {
		if i == 0 && part == "I" && (strings.HasPrefix(strings.Join(parts, "."), "I.I") ||
			len(parts) == 1 && o.isLetter(it)) {
			style = "A"
			continue
		}
		for _, s := range numberStyles {
			if s.form.MatchString(part) {
				style += s.style
				break
			}
		}
	}
	return strings.Join(parts, "."), style
}

// isLetter tells the letter I from the Roman one.
func (o *outline) isLetter(it *item) bool {
	switch {
	case len(o.open) == 0 || o.open[0].style != "A":
		return false
	case it.line != nil:
		return it.line.Parent == nil && it.line.Depth == 0 && (o.open[0].number >= "E" || o.open[0].given)
	}
	return o.open[0].number == "H" && (len(o.open) > 1 || o.open[0].given)
}

func (o *outline) top() *item {
	if len(o.open) == 0 {
		return nil
	}
	return o.open[len(o.open)-1].item
}

func (o *outline) closeWhile(done func(heading) bool) {
	for len(o.open) > 0 && done(o.open[len(o.open)-1]) {
		o.open = o.open[:len(o.open)-1]
	}
}

// isMemo tells a row whose amount is within that of the line above it, and notes where a block of them begins and ends.
func (o *outline) isMemo(it *item, row printed.Row) bool {
	text := layout.Unnumbered(row.Label)
	_, style := o.numberOf(it, row.Label)
	follows := (o.inMemo && (style == "" || it.line != nil) ||
		style == "" && o.top() != nil && o.top().given && memoWords.MatchString(text)) &&
		!it.total && !addition.MatchString(text)
	switch {
	case it.memo:
	case follows && (it.line == nil || it.isNote()):
	default:
		o.inMemo = false
		return false
	}
	o.inMemo = true
	return true
}

// enter finds the heading of a line by its number, or else by its place in the statutory balance sheet.
func (o *outline) enter(it *item, row printed.Row, coverSeen bool) {
	number, style := o.numberOf(it, row.Label)
	text := layout.Unnumbered(row.Label)
	floats := it.line == nil || it.line.Depth > 0
	var addsTo *item
	switch i := slices.IndexFunc(o.open, func(h heading) bool { return h.style == style }); {
	case style != "" && i >= 0:
		o.open = o.open[:i]
	case style != "":
		first := slices.Contains([]string{"A", "I", "1", "a", "aa"}, number[strings.LastIndex(number, ".")+1:])
		o.closeWhile(func(h heading) bool {
			return style == "A" && !first || h.style == "" && h.given && !it.line.Within(h.line) && (!first || !floats)
		})
	case it.line == nil && addition.MatchString(text) && o.top() != nil && o.top().given:
		addsTo = o.top()
		o.open = o.open[:len(o.open)-1]
	case it.line == nil:
		o.closeWhile(func(h heading) bool {
			return h.given && !h.line.IsHeading() && h.column >= row.Column
		})
	case floats:
		o.closeWhile(func(h heading) bool { return h.line.Depth >= it.line.Depth })
	default:
		o.closeWhile(func(h heading) bool {
			unitLinked := h.line.Target == layout.UnitLinkedReserve && h.line.Parent == nil && coverSeen &&
				isTechnical(it.line)
			return !it.line.Parent.Within(h.line) && !unitLinked
		})
	}
	it.above = o.top()
	o.open = append(o.open, heading{it, style, number, row.Column})
	it.inherit(text, addsTo)
}

func isTechnical(line *layout.Line) bool {
	return line.Parent != nil && (line.Within(layout.TechnicalProvisions) || line.Target == layout.UnitLinkedReserve)
}

// inherit gives a line the target of its heading, if it has none of its own or stands in the unit-linked business.
func (it *item) inherit(text string, addsTo *item) {
	from := it.above
	if addsTo != nil {
		from = addsTo
	}
	if it.line == nil {
		match := addition.FindStringSubmatch(text)
		it.line, it.unknown = &layout.Line{Names: []string{text}, Depth: 3, Deducted: match != nil && match[2] != ""},
			true
	}
	switch {
	case from == nil:
	case from.target == layout.UnitLinkedReserve, from.target == layout.UnitLinkedAssets:
		it.target = from.target
		if it.line == layout.WholeRfB {
			it.line = layout.UnitLinkedCover
		}
	case it.target == nil, it.line.Parent != nil && it.side != from.side:
		it.target = from.target
	}
	if from != nil && it.target == from.target {
		it.side = from.side
	}
}
