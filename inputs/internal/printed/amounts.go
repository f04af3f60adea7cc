package printed

import (
	"regexp"
	"strconv"
	"strings"
	"unicode"

	"anlagerisiko/inputs/internal/grid"
	"anlagerisiko/inputs/internal/typed"
)

var (
	nilAmount = regexp.MustCompile(`^(0?[,.]|[-–—−]+[,.]?)[-–—−]*( ?(€|EUR))?$`)
	// footnoteMarks ends a label or an amount: "Kapital3)", "Rücklage*", "Bilanzgewinn 5) 6a)", "Beteiligungen (2)".
	footnoteMarks = regexp.MustCompile(`(\pL|[\pL.:)] |^)( ?(\d{1,2}[a-z]?\)|\(\d{1,2}\)|\[\d{1,2}\]))+$`)
	raisedMarks   = regexp.MustCompile(`( ?([⁰¹²³⁴⁵⁶⁷⁸⁹]+[)⁾]?|\*+\)?))+$`)
	amountMark    = regexp.MustCompile(`^([^()]+\d) \d\)$`)
	leader        = regexp.MustCompile(`( ?[._…]){3,}`)
)

func isNil(text string) bool { return nilAmount.MatchString(text) }

// unmarked is a label without its footnote marks, and without the dots that lead to its amount.
func unmarked(label string) string {
	label = strings.TrimSpace(raisedMarks.ReplaceAllString(strings.TrimSpace(leader.ReplaceAllString(label, " ")), ""))
	if !isOpen(strings.TrimSuffix(label, ")")) ||
		footnoteMarks.MatchString(label) && strings.Contains(footnoteMarks.FindString(label), "(") {
		label = footnoteMarks.ReplaceAllString(label, "$1")
	}
	return strings.TrimSpace(label)
}

// isOpen tells a text that ends within brackets.
func isOpen(text string) bool { return strings.LastIndex(text, "(") > strings.LastIndex(text, ")") }

func plainAmount(text string) string {
	text = amountMark.ReplaceAllString(raisedMarks.ReplaceAllString(text, ""), "$1")
	return strings.NewReplacer("./. ", "-", "./.", "-", ",--", ",-").Replace(text)
}

func isAmount(text string) bool {
	_, ok := typed.ParseNumber(plainAmount(text))
	return ok || isNil(text)
}

// isFigure tells an amount, or what stands in the place of one and cannot be read.
func isFigure(cell grid.Cell) bool {
	if cell.Kind != grid.Text {
		return cell.Kind != grid.Empty && cell.Kind != grid.Date
	}
	_, err := typed.ParseDate(cell.Text)
	return isAmount(cell.Text) || err != nil && strings.ContainsAny(cell.Text, "0123456789") &&
		!strings.ContainsFunc(cell.Text, unicode.IsLetter) &&
		!strings.ContainsAny(cell.Text, ")§")
}

func figure(cell grid.Cell, row int, unit typed.Unit) Figure {
	if cell.Kind == grid.Text && isNil(cell.Text) {
		cell = grid.Cell{Kind: grid.Number, Column: cell.Column}
	} else if cell.Kind == grid.Text {
		cell.Text = plainAmount(cell.Text)
		if n, _ := typed.ParseNumber(cell.Text); isUnit(string(n.Unit)) {
			unit = n.Unit
		}
	}
	return Figure{Cell: cell, Row: row, Unit: unit}
}

// notation is how a pasted sheet writes its amounts, which tells them from the numbers within its labels.
type notation struct {
	decimals bool // all have them
	grouped  bool // by points or commas
	lastNote int  // the last reference to the notes
}

var (
	withDecimals = regexp.MustCompile(`\d[.,]\d\d$`)
	withGroups   = regexp.MustCompile(`\d[.,]\d{3}\b`)
	spacedAmount = regexp.MustCompile(`\b\d{1,3}( \d{3})+,\d\d\b`)
	signApart    = regexp.MustCompile(`(^| )(\./\.|−) (\d)`)
	unitApart    = regexp.MustCompile(`(?i)([\d–-]) ((?:(?:tsd|mio)\.? ?|t)?(?:euro?\b|€))`)
	beforeNumber = regexp.MustCompile(`(?i)^(§+|abs\.|nr\.|satz|artikel|art\.|seite|dezember|juni|september|märz)$`)
	bracketed    = regexp.MustCompile(`^[(\[]\d{1,2}[)\]]$|^\d{1,2}[a-z]?\)$`)
)

func notationOf(rows []grid.Row) (n notation) {
	var amounts, decimals int
	for _, row := range rows {
		if words := strings.Fields(row.Cells[0].Text); len(words) > 1 && isAmount(words[len(words)-1]) &&
			!isNil(words[len(words)-1]) {
			last := words[len(words)-1]
			amounts++
			if withDecimals.MatchString(last) {
				decimals++
			}
			n.grouped = n.grouped || withGroups.MatchString(last)
		}
	}
	n.decimals = 4*decimals > 3*amounts
	return n
}

// cutAmounts parts a pasted line into its label and the amounts at its end. It drops a reference to the notes.
func (n *notation) cutAmounts(line string, hasReferences bool) (label string, amounts []string) {
	const glue = "\x00" // keeps the pieces of one amount in one word
	text := signApart.ReplaceAllString(leader.ReplaceAllString(line, " "), "$1-$3")
	text = unitApart.ReplaceAllStringFunc(text, func(s string) string { return strings.ReplaceAll(s, " ", glue) })
	if !n.grouped {
		text = spacedAmount.ReplaceAllStringFunc(text, func(s string) string {
			return strings.ReplaceAll(s, " ", glue)
		})
	}
	words := strings.Fields(text)
	for i := range words {
		words[i] = strings.ReplaceAll(words[i], glue, " ")
	}
	first := len(words)
	for first > 0 && n.endsInAmount(words[:first]) {
		first--
	}
	label, amounts = strings.Join(words[:first], " "), words[first:]
	if len(amounts) > 0 && hasReferences && n.isNote(amounts) {
		amounts = amounts[1:]
	}
	if n.decimals { // a bare number after the label refers to the notes
		label = trailingNote.ReplaceAllString(label, "$1")
	}
	return label, amounts
}

// withSigns makes a dash the sign of the amount after it, as long as the line has more amounts than there are years.
func withSigns(amounts []string, years int) (signed []string) {
	spare := len(amounts) - years
	for i := 0; i < len(amounts); i++ {
		isDash := amounts[i] == "-" || amounts[i] == "–" || amounts[i] == "—"
		if isDash && spare > 0 && i+1 < len(amounts) && unicode.IsDigit(rune(amounts[i+1][0])) {
			signed = append(signed, "-"+amounts[i+1])
			i, spare = i+1, spare-1
		} else {
			signed = append(signed, amounts[i])
		}
	}
	return signed
}

// isNote tells a reference to the notes from an amount, since they are numbered in turn.
func (n *notation) isNote(numbers []string) bool {
	note, err := strconv.Atoi(numbers[0])
	if err != nil || note != n.lastNote+1 && (n.lastNote > 0 || note <= 0 || note > highestFirstNote ||
		len(numbers) == 1) {
		return false
	}
	n.lastNote = note
	return true
}

var trailingNote = regexp.MustCompile(`(\pL{4}) \d{1,2}$`)

func (n *notation) endsInAmount(words []string) bool {
	last, before := words[len(words)-1], strings.Join(words[:len(words)-1], " ")
	_, err := strconv.Atoi(last)
	switch whole := err == nil; {
	case !isAmount(last) || bracketed.MatchString(last) || isOpen(before) || strings.HasSuffix(last, "."):
		return false
	case strings.HasSuffix(before, ":") && strings.ContainsAny(last, "€Ee"): // it is quoted
		return false
	case len(words) > 1 && beforeNumber.MatchString(words[len(words)-2]):
		return false
	case whole && last != "0":
		return !n.decimals && (!n.grouped || len(strings.TrimPrefix(last, "-")) < 4)
	}
	return true
}

var (
	lastYears = regexp.MustCompile(`(?i)[,;]? ?\((vorjahr|vj|i\. ?vj?|im vorjahr|20\d\d)[^()]*\)`)
	money     = `(?:(?:tsd|mio)\.? ?|t)?(?:euro?\b|€)`
	number    = `-?\d[\d.,]*\d|\d|[-–—]+(?:,[-–—]+)?`
	quoted    = regexp.MustCompile(`(?i):? +(` + money + ` ?(?:` + number + `)|(?:` + number + `) ?` + money +
		`)\)?[.,;]?$|: *(` + number + `)\)?$`)
)

// cutQuoted moves an amount at the end of a label, before last year's in brackets, to Quoted.
func cutQuoted(row *Row) {
	if isOpen(row.Label) {
		return
	}
	row.Label = lastYears.ReplaceAllString(row.Label, "")
	if match := quoted.FindStringSubmatch(row.Label); match != nil && row.Quoted == nil {
		f := figure(grid.Cell{Kind: grid.Text, Text: match[1] + match[2], Column: int32(row.Column)}, row.Number, "")
		if !strings.ContainsAny(f.Cell.Text, "0123456789") {
			f.Cell = grid.Cell{Kind: grid.Number, Column: f.Cell.Column}
		}
		row.Label, row.Quoted = strings.TrimSuffix(row.Label, match[0]), &f
	}
}
