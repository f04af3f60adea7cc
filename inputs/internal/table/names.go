package table

import (
	"regexp"
	"slices"
	"strings"

	"anlagerisiko/inputs/internal/typed"
	"anlagerisiko/internal/released/rule"
	"anlagerisiko/internal/workbook/layout"
	"anlagerisiko/stresstest"
)

// meaning is what a header or a label stands for.
type meaning struct {
	field   *layout.Field // nil if it is not known
	rank    int           // of several for one field, the lowest counts
	unit    typed.Unit
	coded   bool // it was matched by its code in S.06.02 or its number in a Tripartite Template
	ignored bool // the company's own names say so
	fresh   bool // method 1 did not know the field by this name
	newest  bool // method 2 did not
}

var knownSheets = append(slices.Clone(layout.Sheets), layout.HoldingsFileSheet)

// meaning is what a header stands for under the file's method.
func (f *File) meaning(sheet *layout.Sheet, header string) meaning {
	m := f.meaningIn(f.Method, sheet, header)
	m.fresh = m.field != nil && !f.Method.First() && sheet.In(stresstest.Method1).Known() &&
		f.meaningIn(stresstest.Method1, sheet, header).field != m.field
	m.newest = m.field != nil && f.Method.Has(rule.OrdinaryValues) && sheet.In(stresstest.Method2).Known() &&
		f.meaningIn(stresstest.Method2, sheet, header).field != m.field
	return m
}

func (f *File) meaningIn(method stresstest.Method, sheet *layout.Sheet, header string) meaning {
	if target, own := f.House.column(sheet, header); own {
		if ignored(target) {
			return meaning{ignored: true}
		}
		// A name for a column of another sheet leaves this sheet's own names alone.
		if m := named(method, sheet, target); m.field != nil {
			if _, unit := typed.CutUnit(header); m.unit == "" && fits(unit, m.field) {
				m.unit = unit
			}
			m.rank = min(0, m.rank)
			if isDuration(m.field) && !method.First() {
				m.rank = -1
			}
			return m
		}
	}
	m := named(method, sheet, header)
	if m.field == nil && sheet != layout.MarketSheet {
		// "Buchwert 31.12.2025" is the Buchwert if that day is the Stichtag.
		if match := dated.FindStringSubmatch(header); match != nil {
			if day, err := typed.ParseDate(match[2]); err != nil && strings.EqualFold(match[2], "Stichtag") ||
				err == nil && day.Equal(f.AsOf) {
				if method.First() {
					return named(method, sheet, match[1]+match[3])
				}
				return f.meaningIn(method, sheet, match[1]+match[3])
			}
		}
	}
	return m
}

var dated = regexp.MustCompile(`(?i)^(.+?) \(?(?:(?:per|zum|am|at|as of) )?(\d[\d./-]{7,9}|Stichtag)\)?(.*)$`)

var (
	solvencyCode = regexp.MustCompile(`(?i)(?:^|[^a-z0-9])(C0\d{3})(?:$|[^a-z0-9])`)
	tptNumber    = regexp.MustCompile(`^0*(\d+[a-zA-Z]?) ?_`)
)

// Field is the field of a form that a label names, or nil. Of several labels for one field, the lowest rank counts.
func (f *File) Field(sheet *layout.Sheet, label string) (field *layout.Field, rank int) {
	m := named(f.Method, sheet, label)
	return m.field, m.rank
}

// IsNew tells whether method 1 would have left a label of a form unread.
func IsNew(sheet *layout.Sheet, label string) bool { return builtIn(sheet, label).field == nil }

func builtIn(sheet *layout.Sheet, header string) meaning {
	return named(stresstest.Method1, sheet, header)
}

func named(method stresstest.Method, sheet *layout.Sheet, header string) meaning {
	edition := sheet.In(method)
	coded := func(code string) meaning {
		field, rank := edition.Coded(code)
		return meaning{field: field, rank: rank, coded: field != nil}
	}
	if len(header) > 250 {
		return meaning{}
	}
	if match := solvencyCode.FindStringSubmatch(header); match != nil && sheet == layout.PositionSheet {
		return coded(match[1])
	}
	if match := tptNumber.FindStringSubmatch(header); match != nil && sheet == layout.HoldingsFileSheet {
		return coded(match[1])
	}
	name, unit := typed.CutUnit(header)
	var m meaning
	m.field, m.rank = edition.Named(name)
	if !method.First() && modified.MatchString(layout.Fold(name)) {
		if field, _ := edition.Named(layout.Duration.Name); isDuration(field) {
			m.field, m.rank = field, -1
		}
	}
	if m.field == layout.Income && unit == typed.Percent {
		m.field = layout.Yield
	}
	switch {
	case m.field != nil && fits(unit, m.field):
		m.unit = unit
		return m
	case method.Has(rule.RatingsByKind) && otherRatingName(header) != "":
		field, _ := edition.Named(otherRatingName(header))
		return meaning{field: field, rank: 1}
	case method.Has(rule.RatingsByKind) && layout.Fold(header) == "ratingint": // internal, or international
	case slices.Contains(edition.Fields, layout.AgencyRating) && isRatingHeader(header):
		if derivedRating.MatchString(layout.Fold(header)) { // beside the agencies' own, it would count twice
			return meaning{field: layout.AgencyRating, rank: 1}
		}
		return meaning{field: layout.AgencyRating}
	}
	return meaning{}
}

var modified = regexp.MustCompile(`^(mod(ified|ifizierte?)?dur(ation)?(mid)?|` +
	`dur(ation)?(mod(ified|ifiziert)?|adjmid)|mduration)$`)

func isDuration(field *layout.Field) bool {
	return field != nil && field.Kind == layout.Number && field.Range == layout.Duration.Range
}

var macaulay = regexp.MustCompile(`(?i)m[ac]{1,2}c?aul|\bmac\b`)

func isMacaulay(header string) bool { return macaulay.MatchString(header) }

// fits tells whether a field can be in a unit. "Zeitwert in %" and "Zeitwert (USD)" are other things than the Zeitwert.
func fits(unit typed.Unit, field *layout.Field) bool {
	switch {
	case unit == "":
		return true
	case field.Kind == layout.Amount:
		_, euros := layout.Units.Find(string(unit))
		return euros
	case field.Kind == layout.Weight:
		return unit.Money()
	}
	return field.Kind.Numeric() && !unit.Money() && (unit != typed.Years || field.Kind == layout.Number)
}

// These match folded headers.
var (
	agencyHeader = regexp.MustCompile(`^(sp|standardpoors|standardandpoors|moodys?|fitch|` +
		`dbrs|scope|creditreform|ambest)(lt)?(ratings?)?$|^ratings?`)
	// Other columns begin with "Rating" too, and some of them hold letters that would pass as one.
	noAgencyRating = regexp.MustCompile(`datum|date|ausblick|outlook|watch|trend|(agentur|agency)$|qulle|source|` +
		`vorjahr|vj$|previous|prior|alt$|old$|` +
		`intern|eigen|esg|nachhaltig|msci|kurz|short|vergleich|typ$|` +
		`type$|art$|kommentar|bemerkung|comment|score|land$|country$`)
	derivedRating = regexp.MustCompile(`zweitbest|secondbest|composite|final|massgeblich|gesamt`)
)

var (
	ratingAtPurchase = regexp.MustCompile(`erwerb|kauf|zugang|anschaffung|` +
		`purchase|acquisition|initial|original|ursprung`)
	internalRating = regexp.MustCompile(`^(intern(al|es)?|eigen(es)?|haus|inhouse|own)(credit)?rating$|` +
		`^rating(intern(al)?|eigen|haus|inhouse)$`)
)

// otherRatingName gives our name for the header of a rating that is not an agency's present one, or "".
func otherRatingName(header string) string {
	switch folded := layout.Fold(header); {
	case internalRating.MatchString(folded):
		return layout.ComparableRating.Name
	case likeRating.MatchString(folded) && ratingAtPurchase.MatchString(folded) && !noAgencyRating.MatchString(folded):
		return "Rating bei Erwerb"
	}
	return ""
}

func isRatingHeader(header string) bool {
	folded := layout.Fold(header)
	return agencyHeader.MatchString(folded) && !noAgencyRating.MatchString(folded)
}
