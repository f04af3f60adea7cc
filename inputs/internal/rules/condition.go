package rules

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"anlagerisiko/inputs/internal/security"
	"anlagerisiko/inputs/internal/table"
	"anlagerisiko/inputs/internal/typed"
	"anlagerisiko/internal/workbook/layout"
	"anlagerisiko/stresstest"
)

// condition holds the rules that look at one column, so that a row is compared once however many there are.
type condition struct {
	name    string
	heading *table.Heading
	field   *layout.Field // if the column is one of ours
	reader  *security.Reader

	byText    map[string][]int // the rules by their Ist, as keyOf gives it
	byMeaning map[string][]int // the same by its meaning, in one of our columns

	forText, forCell map[string][]int // what was found for the texts so far, as written and by their meaning
}

func (s *Set) conditionOn(column string) *condition {
	name := layout.Fold(column)
	if i := slices.IndexFunc(s.conditions, func(c *condition) bool { return c.name == name }); i >= 0 {
		return s.conditions[i]
	}
	c := &condition{
		name: name, heading: table.NewHeading(column), reader: s.securities,
		byText: map[string][]int{}, byMeaning: map[string][]int{},
		forText: map[string][]int{}, forCell: map[string][]int{},
	}
	// A lesser name, such as Klasse, is more likely the header of a source.
	if field, rank := layout.PositionSheet.In(s.securities.Method).Named(column); rank == 0 {
		c.field = field
	}
	s.conditions = append(s.conditions, c)
	return c
}

func (c *condition) add(is string, rule int) {
	c.byText[keyOf(is)] = append(c.byText[keyOf(is)], rule)
	if c.field != nil {
		meaning := c.meanings(is)[0]
		c.byMeaning[meaning] = append(c.byMeaning[meaning], rule)
	}
}

// keyOf ignores case, blanks and leading zeros. It keeps the signs of a rating, and the points of a code such as 1.1.
func keyOf(text string) string {
	text = strings.TrimSpace(text)
	if !strings.ContainsFunc(text, unicode.IsLetter) {
		return strings.TrimLeft(strings.ReplaceAll(text, ",", "."), "0")
	}
	return layout.Fold(text) + text[len(strings.TrimRight(text, "+-")):]
}

// meanings gives what a text means in our column, and then any wider meaning: BBB+ is also a BBB.
func (c *condition) meanings(text string) []string {
	if c.field == layout.Class {
		if word := c.reader.FindClass(text, true); word.Class != "" {
			return []string{string(word.Class) + string(word.Issuer)}
		}
	}
	text = c.reader.House.Word(c.field, text)
	word, known := "", false
	switch {
	case c.field == layout.Country:
		word, known = typed.Country(text)
	case c.field == layout.Currency:
		word, known = typed.Currency(text)
	case c.field.Kind == layout.Choice:
		word, known = c.field.Choice(text)
	case c.field.Kind == layout.Rating && c.field != layout.Step:
		if grade, err := typed.ParseGrade(text); err == nil {
			if strings.ContainsAny(text, "+-123") {
				return []string{strconv.Itoa(grade.Notch), grade.Class.String()}
			}
			word, known = grade.Class.String(), true
		}
	}
	if !known {
		word = keyOf(text)
	}
	return []string{word}
}

// appendMet appends the rules that a record meets. The row is what its class and its CIC say.
func (c *condition) appendMet(met []int, record table.Record, row *security.Row) []int {
	if text := record.Under(c.heading); text != "" {
		met = append(met, remember(c.forText, text, func() []int { return c.byText[keyOf(text)] })...)
	}
	if c.field == layout.Class {
		met = append(met, c.byMeaning[string(row.Class)]...)
		return append(met, c.byMeaning[string(row.Class)+string(row.IssuerKind)]...)
	}
	if c.field == nil {
		return met
	}
	filled := false
	if record.Has(c.field) {
		for cell := range record.Each(c.field) {
			if !cell.Empty() {
				filled, met = true, append(met, c.meantBy(cell.Shown())...)
			}
		}
	}
	switch {
	case filled:
	case c.field == layout.IssuerKind:
		met = append(met, c.meantBy(layout.IssuerKinds.Name(cmp.Or(row.IssuerKind, stresstest.CorporateIssuer)))...)
	case c.field == layout.DerivativeRisk && row.Follows != "":
		met = append(met, c.meantBy(layout.DerivativeRisks.Name(row.Follows))...)
	}
	return met
}

func (c *condition) meantBy(text string) []int {
	return remember(c.forCell, text, func() (met []int) {
		for _, meaning := range c.meanings(text) {
			met = append(met, c.byMeaning[meaning]...)
		}
		return met
	})
}

func remember(found map[string][]int, text string, find func() []int) []int {
	met, known := found[text]
	if !known {
		met = find()
		found[text] = met
	}
	return met
}
