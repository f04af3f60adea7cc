// Package layout describes the workbook once, as data: its sheets, their columns and labels, and the words that
// cells may hold. Reading, the workbook that init writes, and the manual's tables all follow from it.
package layout

import (
	"math"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// Kind is what a field holds.
type Kind int

// The kinds of field. Those from Amount on are numbers.
const (
	Text Kind = iota
	Choice
	Rating // several columns may hold the same field of this kind, if it is Repeatable
	Date
	DayOfYear
	Amount      // in the workbook's Einheit
	Weight      // an amount in any unit; only its proportion to the others counts
	Rate        // bare numbers are percentages if one exceeds 0.15 in size
	Share       // bare numbers are percentages if one exceeds 1.5
	BasisPoints // bare numbers are basis points
	Percent     // bare numbers are percentages, as in a bond's price
	Ratio       // bare numbers stand as they are, and 120 % is 1.2
	Number      // a duration or an index level
)

// Numeric tells whether the kind is one of numbers.
func (k Kind) Numeric() bool { return k >= Amount }

// Range bounds a number; rates and shares are fractions. The zero value allows all numbers.
type Range struct{ Min, Max float64 }

var notNegative = Range{0, math.Inf(1)}

// Holds tells whether x is within the range, give or take the error of a division.
func (r Range) Holds(x float64) bool { return r == Range{} || x >= r.Min-1e-12 && x <= r.Max+1e-12 }

// Field is a column of a list, or a label of a form.
type Field struct {
	Name   string
	Also   []string // names that are as good; two columns with such names are an error
	Else   []string // names that count only in the absence of those before them
	Listed []string // names after Else that count only in a Durchschaudatei
	Code   string   // in Solvency II's list of assets, S.06.02
	// the number of the column in a Tripartite Template; of several, such as "90 91", the first that the file has
	TPT        string
	Kind       Kind
	Range      Range
	Choices    []string // of a Choice, in German
	Repeatable bool
	Hint       string // German, for the workbook
	Doc        string // English, for the manual
}

// Sheet is a list with a row for each record, or a form with a label for each value.
type Sheet struct {
	Name     string
	Also     []string
	Optional bool
	Heads    [2]string  // of a form: the headers above its labels and its values
	Fields   []*Field   // in the order of a new workbook
	Offered  []*Field   // the columns of a new workbook, if they are not all of the Fields
	Required [][]*Field // of each group, one must be there
	Hint     string     // German, for the workbook

	editions editions
}

// IsForm tells a form from a list.
func (s *Sheet) IsForm() bool { return s.Heads[0] != "" }

// Requires tells whether a field is required, be it that another one can stand in for it.
func (s *Sheet) Requires(field *Field) bool {
	return slices.ContainsFunc(s.Required, func(group []*Field) bool { return group[0] == field })
}

// Sheets lists the sheets in the order of a new workbook.
var Sheets = slices.Concat([]*Sheet{CompanySheet, BalanceSheet, SourceSheet, MappingSheet, RuleSheet, PositionSheet,
	HoldingSheet,
	HedgeSheet, MarketSheet, MeasureSheet}, statementSheets)

// The names of what a new workbook holds for people only.
const (
	GuideSheet    = "Anleitung"
	ListsSheet    = "Listen"
	ExampleColumn = "Beispiel"
	HintColumn    = "Hinweis"
)

// Fold reduces a name to what counts when names are matched: its letters and digits, whatever their case,
// their accents and the spelling of umlauts.
func Fold(name string) string {
	folded := make([]rune, 0, 64)
	for _, r := range norm.NFKD.String(name) {
		r = unicode.ToLower(r)
		switch last := len(folded) - 1; {
		case r == 'ß':
			folded = append(folded, 's', 's')
		case r == 'e' && last >= 0 && strings.ContainsRune("aou", folded[last]):
		case unicode.IsLetter(r) || unicode.IsDigit(r):
			folded = append(folded, r)
		}
	}
	return string(folded)
}
