// Package typed reads what people type into a cell: numbers, dates, ratings and codes.
package typed

import (
	"math"
	"regexp"
	"strconv"
	"strings"

	"golang.org/x/text/unicode/norm"

	"anlagerisiko/internal/workbook/layout"
)

// Mark is a decimal mark.
type Mark int

// The decimal marks.
const (
	Comma Mark = iota // 1.234,56
	Point             // 1,234.56
)

// Number is a number that was typed as text. "1.234" has a reading under each decimal mark.
type Number struct {
	Value [2]float64 // by Mark
	Valid [2]bool
	Unit  Unit
}

// Ambiguous tells whether the value depends on the decimal mark.
func (n Number) Ambiguous() bool {
	return n.Valid[Comma] && n.Valid[Point] && n.Value[Comma] != n.Value[Point]
}

// Blank tells whether a text stands for an empty cell.
func Blank(text string) bool {
	if len(text) > len("nicht vorhanden") || len(text) > 1 && !mayBeginBlank(text[0], text[1]) {
		return false
	}
	switch strings.ToLower(text) {
	case "", "-", "--", "---", "–", "—", "−", "./.", "n/a", "n.a.", "n. a.", "n.a", "k. a.", "k.a.", "k.a",
		"n.v.", "n. v.", "null", "(leer)", "(blank)", "entfällt", "keine angabe", "nicht vorhanden":
		return true
	}
	return false
}

// mayBeginBlank spares nearly all cells the change of case.
func mayBeginBlank(first, second byte) bool {
	switch first {
	case '-', '.', '(', "–"[0]:
		return !isDigit(second)
	case 'n', 'N':
		return strings.IndexByte("/.uUiI", second) >= 0
	case 'k', 'K':
		return second == '.' || second|0x20 == 'e'
	case 'e', 'E':
		return second|0x20 == 'n'
	}
	return false
}

var plainSigns = strings.NewReplacer(
	"−", "-", "–", "-", "—", "-", "‐", "-", "‑", "-", "‒", "-",
	"’", "'", "‘", "'", "`", "'",
)

// plain writes dashes, apostrophes, spaces and full-width characters as on a keyboard.
func plain(text string) string {
	for i := range len(text) {
		if text[i] >= 0x80 {
			// A raised digit is a footnote, and must not become part of the number.
			if strings.ContainsAny(text, "⁰¹²³⁴⁵⁶⁷⁸⁹") {
				return text
			}
			return plainSigns.Replace(norm.NFKC.String(text))
		}
	}
	return text
}

// ParseNumber reads a number with any usual grouping, sign and unit.
func ParseNumber(text string) (n Number, ok bool) {
	if len(text) > 64 {
		return n, false
	}
	text = plain(text)
	first, last := 0, len(text)-1
	for first <= last && !isDigit(text[first]) {
		first++
	}
	if first > last {
		return n, false
	}
	for !isDigit(text[last]) {
		last--
	}
	if first > 0 && (text[first-1] == '.' || text[first-1] == ',') && (first == 1 || !isLetter(text[first-2])) {
		first--
	}
	before, digits, after := text[:first], text[first:last+1], text[last+1:]
	if rest, whole := strings.CutPrefix(after, ",-"); whole { // 100,- is a hundred euros, not a negative amount
		digits, after = digits+",0", strings.TrimPrefix(rest, "-")
	}
	sign := 1.0
	switch {
	case before == "-" && after == "":
		sign = -1
	case before == "" && (after == "%" || after == " %"):
		n.Unit = Percent
	case before != "" || after != "":
		sign, n.Unit, ok = surroundings(before, after)
		if !ok {
			return n, false
		}
	}
	for mark, marks := range [2][2]byte{Comma: {',', '.'}, Point: {'.', ','}} {
		x, valid := parseDigits(digits, marks[0], marks[1])
		n.Value[mark], n.Valid[mark] = sign*x+0, valid
	}
	return n, n.Valid[Comma] || n.Valid[Point]
}

func isDigit(c byte) bool { return c >= '0' && c <= '9' }

// Scale multiplies a whole number below 2^53 by a power of ten, from -22 to 22, and rounds once.
func Scale(digits float64, exponent int) float64 {
	if exponent < 0 {
		return digits / math.Pow10(-exponent)
	}
	return digits * math.Pow10(exponent)
}

func isLetter(c byte) bool { return c|0x20 >= 'a' && c|0x20 <= 'z' }

// surroundings reads the sign and the unit around the digits.
func surroundings(before, after string) (sign float64, unit Unit, ok bool) {
	around := before + " " + after
	signs := strings.Count(around, "-") + strings.Count(around, "+")
	negative := strings.Contains(around, "-")
	if strings.Count(before, "(") == 1 && strings.Count(after, ")") == 1 {
		signs, negative = signs+1, true
		around = strings.Replace(strings.Replace(around, "(", "", 1), ")", "", 1)
	}
	name := strings.Trim(around, " +-'")
	if unit, ok = ParseUnit(name); signs > 1 || !ok && name != "" {
		return 0, unit, false
	}
	if negative {
		return -1, unit, true
	}
	return 1, unit, true
}

// parseDigits insists on groups of three, so that most numbers are valid under one decimal mark only.
func parseDigits(text string, decimal, thousands byte) (float64, bool) {
	var buffer [72]byte
	out := buffer[:0]
	i, run, separator := 0, 0, byte(0)
	for ; i < len(text); i++ {
		c := text[i]
		if isDigit(c) {
			out, run = append(out, c), run+1
			continue
		}
		if c != thousands && c != ' ' && c != '\'' {
			break
		}
		if separator == 0 && (run == 0 || run > 3 || out[0] == '0') || separator != 0 && (run != 3 || c != separator) {
			return 0, false
		}
		separator, run = c, 0
	}
	if separator != 0 && run != 3 {
		return 0, false
	}
	if i < len(text) && text[i] == decimal {
		out = append(out, '.')
		for i++; i < len(text) && isDigit(text[i]); i++ {
			out = append(out, text[i])
		}
	}
	const mostDigits = 15
	if i == len(text) && len(out) <= mostDigits {
		return shortDecimal(out), true
	}
	if exponent := text[i:]; exponent != "" && (separator != 0 || !exponentForm.MatchString(exponent)) {
		return 0, false
	}
	x, err := strconv.ParseFloat(string(append(out, text[i:]...)), 64)
	return x, err == nil && !math.IsInf(x, 0)
}

// shortDecimal is strconv.ParseFloat for a few digits and perhaps a point, at a fraction of its cost.
func shortDecimal(text []byte) float64 {
	digits, decimals := int64(0), 0
	for i, c := range text {
		if c == '.' {
			decimals = len(text) - 1 - i
		} else {
			digits = 10*digits + int64(c-'0')
		}
	}
	return Scale(float64(digits), -decimals)
}

var exponentForm = regexp.MustCompile(`^[eE][-+]?\d{1,3}$`)

// Unit is what a header, a label or a cell says that its numbers are in. It is empty where nothing is said.
// Besides the constants, it can be a currency's ISO code or one of layout.Units.
type Unit string

// The units that are no money.
const (
	Percent     Unit = "%"
	BasisPoints Unit = "bp"
	Years       Unit = "years"
)

// Money tells whether the unit is one of amounts.
func (u Unit) Money() bool { return u != "" && u != Percent && u != BasisPoints && u != Years }

var compact = strings.NewReplacer(" ", "", ".", "")

// ParseUnit reads "%", "in TEUR", "% p. a.", "USD" and the like.
func ParseUnit(text string) (Unit, bool) {
	text = strings.TrimPrefix(strings.ToLower(strings.TrimSpace(text)), "in ")
	switch compact.Replace(text) {
	case "":
		return "", false
	case "%", "%pa", "prozent", "percent", "pct", "vh":
		return Percent, true
	case "bp", "bps", "basispunkte", "basispunkten", "basispoints":
		return BasisPoints, true
	case "jahre", "jahren", "years", "yrs":
		return Years, true
	}
	if strings.ContainsAny(text, "()[]%/,;:?<>=~*+-") {
		return "", false
	}
	if scale, ok := layout.Units.Find(text); ok {
		return Unit(layout.Units.Name(scale)), true
	}
	code, ok := Currency(text)
	return Unit(code), ok
}

var (
	bracketed = regexp.MustCompile(`^(.+?) ?[(\[]([^()\[\]]+)[)\]]$`)
	footnote  = regexp.MustCompile(`([⁰¹²³⁴⁵⁶⁷⁸⁹]+[)⁾]?| \d\))$`)
	yearly    = regexp.MustCompile(` (\(p\. ?a\.?\)|p\. ?a\.?)`)
)

// CutUnit splits "Buchwert (TEUR)", "Anteil in %" or "Kupon %" into the name and the unit. It drops a footnote's mark.
func CutUnit(header string) (name string, unit Unit) {
	if strings.Count(header, "(") < strings.Count(header, ")") || !strings.HasSuffix(header, ")") {
		header = footnote.ReplaceAllString(header, "")
	}
	header = strings.TrimRight(yearly.ReplaceAllString(plain(header), ""), " *:")
	if match := bracketed.FindStringSubmatch(header); match != nil {
		if unit, ok := ParseUnit(match[2]); ok {
			return match[1], unit
		}
	}
	for i := max(1, len(header)-len(" in Millionen Euro")); i < len(header); i++ {
		if header[i-1] == ' ' || header[i-1] == '_' || header[i] == '%' {
			if unit, ok := ParseUnit(header[i:]); ok {
				return strings.TrimRight(header[:i], " _"), unit
			}
		}
	}
	if strings.Contains(header, "%") {
		return header, Percent
	}
	return header, ""
}
