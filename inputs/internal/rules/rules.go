// Package rules applies the sheet Regeln, which says a thing once for many rows. A rule fills the empty cells of each
// position, and of each part of a fund, that has a given value in a given column.
package rules

import (
	"cmp"
	"slices"
	"strings"

	"anlagerisiko/inputs/internal/security"
	"anlagerisiko/inputs/internal/table"
	"anlagerisiko/internal/facts"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/workbook/layout"
	"anlagerisiko/stresstest"
)

// mostRules keeps the annex's list of rules readable.
const mostRules = 1_000

// Set is the rules of one workbook. Its zero value has none.
type Set struct {
	securities *security.Reader
	rules      []rule
	conditions []*condition
	met        map[stresstest.Origin][]int // the rules that each row has met
}

// rule is a row of the sheet.
type rule struct {
	facts.Rule
	values []value
}

// value is what a rule puts into one column.
type value struct {
	field *layout.Field
	cell  *table.Value
}

// Read reads the sheet, which may be nil.
func Read(list *table.List, securities *security.Reader) *Set {
	s := &Set{securities: securities, met: map[stresstest.Origin][]int{}}
	if list == nil || list.Faulty {
		return s
	}
	if list.Len() > mostRules {
		securities.Warn(list.Place(), "rules_many", diag.Count("rows", list.Len()), diag.Count("most", mostRules))
		return s
	}
	for record := range list.Records() {
		column, is := record.Get(layout.RuleColumn), record.Get(layout.RuleValue)
		if column.Require("advice_rule") && is.Require("advice_rule") {
			s.add(record, column.Text(), is.Text())
		}
	}
	return s
}

func (s *Set) add(record table.Record, column, is string) {
	r := rule{Rule: facts.Rule{Place: record.Place(), If: column, Is: is}}
	var sets []string
	for _, field := range layout.RuleSheet.Fields {
		if field == layout.RuleColumn || field == layout.RuleValue {
			continue
		}
		if cell, found := firstFilled(record, field); found {
			r.values = append(r.values, value{field, &cell})
			sets = append(sets, field.Name+" "+inGerman(field, cell))
		}
	}
	if len(r.values) == 0 {
		s.securities.Warn(r.Place, "rule_sets_nothing", r.args()...)
		return
	}
	r.Sets = strings.Join(sets, "; ")
	s.conditionOn(column).add(is, len(s.rules))
	s.rules = append(s.rules, r)
}

// inGerman shows a number with a decimal comma, since it stands beside the German name of its column.
func inGerman(field *layout.Field, cell table.Value) string {
	if field.Kind.Numeric() && cell.StoresNumber() {
		return strings.ReplaceAll(cell.Shown(), ".", ",")
	}
	return cell.Shown()
}

func firstFilled(record table.Record, field *layout.Field) (table.Value, bool) {
	for cell := range record.Each(field) {
		if !cell.Empty() {
			return cell, true
		}
	}
	return table.Value{}, false
}

func (r *rule) args() []diag.Arg {
	return []diag.Arg{diag.Text("column", table.Shorten(r.If)), diag.Text("value", table.Shorten(r.Is))}
}

// Apply gives the record with the values of the rules that it meets. The fallback is its class if it states none.
func (s *Set) Apply(record table.Record, in *security.Shape, fallback stresstest.Class) table.Record {
	if len(s.rules) == 0 {
		return record
	}
	given := s.securities.PeekClass(record, in)
	given.Class = cmp.Or(given.Class, fallback)
	var met []int
	for _, c := range s.conditions {
		met = c.appendMet(met, record, &given)
	}
	if len(met) == 0 {
		return record
	}
	slices.Sort(met)
	met = slices.Compact(met)
	s.met[table.OriginOf(record)] = met

	// Which values make sense depends on the class, which a rule may give too.
	s.fill(&record, met, in, func(field *layout.Field) bool { return field == layout.Class || field == layout.CIC })
	class := cmp.Or(s.securities.PeekClass(record, in).Class, fallback)
	s.fill(&record, met, in, func(field *layout.Field) bool { return suits(field, class) })
	return record
}

func (s *Set) fill(record *table.Record, met []int, in *security.Shape, wanted func(*layout.Field) bool) {
	for _, i := range met {
		for _, v := range s.rules[i].values {
			switch {
			case !wanted(v.field), v.field == layout.HoldingsFile && in.InFund:
			case v.field == layout.Duration:
				record.Fill(in.Duration, v.cell)
			default:
				record.Fill(v.field, v.cell)
			}
		}
	}
}

// suits tells whether a column makes sense for a class.
func suits(field *layout.Field, class stresstest.Class) bool {
	credit, fund, derivative := security.BearsCredit(class), class.Nature().Fund, class == stresstest.Derivatives
	switch field {
	case layout.IssuerKind, layout.Collateral, layout.AgencyRating, layout.Step, layout.ComparableRating,
		layout.CDSSpread:
		return credit
	case layout.Hold, layout.SpreadDuration:
		return credit || class == stresstest.MixedFund
	case layout.Duration:
		return credit || class == stresstest.MixedFund || derivative
	case layout.BookShare, layout.HoldingsFile:
		return fund
	}
	return true // reading looks at the other columns only where they make sense
}

// Reach gives each rule with what it has reached, once the funds have their parts. It warns of one that reached
// nothing.
func (s *Set) Reach(positions []stresstest.Position) (reach []facts.Rule) {
	if len(s.rules) == 0 {
		return nil
	}
	for _, met := range s.met {
		for _, i := range met {
			s.rules[i].Rows++
		}
	}
	for i := range positions {
		s.addBookValues(&positions[i])
	}
	for _, r := range s.rules {
		if r.Rows == 0 && s.securities.Failures() == 0 {
			s.securities.Warn(r.Place, "rule_reaches_nothing", r.args()...)
		}
		reach = append(reach, r.Rule)
	}
	return reach
}

// addBookValues divides a fund's book value by weight, and counts no part whose fund a rule has met as a whole.
func (s *Set) addBookValues(p *stresstest.Position) {
	whole := s.met[p.Origin]
	for _, i := range whole {
		s.rules[i].BookValue += p.BookValue
	}
	var weights float64
	for j := range p.Holdings {
		weights += p.Holdings[j].Weight
	}
	for j := 0; j < len(p.Holdings) && weights > 0; j++ {
		for _, i := range s.met[p.Holdings[j].Origin] {
			if !slices.Contains(whole, i) {
				s.rules[i].BookValue += p.BookValue * p.Holdings[j].Weight / weights
			}
		}
	}
}
