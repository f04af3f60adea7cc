// Package findings prints the actuary's own words (Feststellungen) in their places, and marks those that are missing
// or out of date. The program never writes an opinion.
package findings

import (
	"slices"
	"strings"

	"anlagerisiko/internal/document/owntext"
	"anlagerisiko/internal/files/record"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/internal/workbook/layout"
	"anlagerisiko/report/internal/survey"
	"anlagerisiko/stresstest"
)

type args = wording.Args

// state is how a theme stands in one report.
type state int

const (
	notAsked state = iota // it has no text, and needs none
	missing
	current
	otherDate // its Stand is not the Stichtag
	repeated  // an Einschätzung without a Stand, and the same as in the earlier run
)

// applies tells whether the report needs the actuary's finding on a theme. A Zwischenbericht is not signed and
// has no legal basis, so it asks for none of the yearly statements.
func applies(s *survey.Survey, theme stresstest.Theme) bool {
	switch theme {
	case stresstest.ParameterTheme, stresstest.LiquidityTheme:
		return true
	case stresstest.AssessmentTheme:
		return !s.Interim()
	case stresstest.PrudenceTheme: // the AktuarV does not bind a regulated Pensionskasse
		return !s.Interim() && s.Regime() != survey.RegulatedKasse
	case stresstest.PreviousTheme:
		return !s.Interim() && !s.PreviousIsLastYear()
	case stresstest.FundTheme:
		return len(s.Analysis.HeldFunds) > 0
	case stresstest.CollateralTheme:
		return creditsCollateral(s.Result.Parts)
	case stresstest.SpecialTheme:
		return slices.ContainsFunc(s.Special, func(c record.Circumstance) bool { return c.Exceeded() || c.Open() })
	}
	return false
}

// creditsCollateral passes over policy loans, which the policy secures.
func creditsCollateral(parts []stresstest.Part) bool {
	for i := range parts {
		p := &parts[i]
		if p.Risk == stresstest.DefaultRisk && p.Security.Class != stresstest.PolicyLoans && p.Security.Secured() > 0 {
			return true
		}
	}
	return false
}

// fromConfig tells whether the theme's text is the config's Markdown, and not the sheet's.
func fromConfig(s *survey.Survey, theme stresstest.Theme) bool {
	return theme == stresstest.AssessmentTheme && strings.TrimSpace(s.OwnAssessment) != ""
}

func stateOf(s *survey.Survey, theme stresstest.Theme) state {
	book := s.Result.Book
	date, dated := book.FindingDates[theme]
	written := book.Findings[theme] != "" || fromConfig(s, theme)
	switch {
	case !written && applies(s, theme):
		return missing
	case !written:
		return notAsked
	case dated && date.Equal(s.Company.AsOf):
		return current
	case dated && !fromConfig(s, theme): // another date is that of the sheet's text, which is then not printed
		return otherDate
	case theme == stresstest.AssessmentTheme && repeatsAssessment(s):
		return repeated
	}
	return current
}

// repeatsAssessment passes over an earlier run of the same Stichtag, whose text is as fresh as this one.
func repeatsAssessment(s *survey.Survey) bool {
	before := s.Previous
	if before == nil || before.Assessment == "" || before.AsOf.Time().Equal(s.Company.AsOf) {
		return false
	}
	return before.Assessment == owntext.Fingerprint(s.Result.Book, s.OwnAssessment)
}

// HasPlace tells whether a theme shows in the report. What the actuary wrote is printed even if it was not asked for.
func HasPlace(s *survey.Survey, theme stresstest.Theme) bool { return stateOf(s, theme) != notAsked }

// LacksMeasures tells whether the base scenario is failed and the company has named no measure.
func LacksMeasures(s *survey.Survey) bool { return !s.Passed() && len(s.Result.Book.Measures) == 0 }

// themesIn names the themes that are in a state, as the sheet does.
func themesIn(s *survey.Survey, wanted state) (names []string) {
	for _, t := range layout.Themes {
		if stateOf(s, t.Theme) == wanted {
			names = append(names, t.Field.Name)
		}
	}
	return names
}

// Open counts the marked places, which make the report a draft.
func Open(s *survey.Survey) int {
	count := len(themesIn(s, missing)) + len(themesIn(s, otherDate)) + len(themesIn(s, repeated))
	if LacksMeasures(s) {
		count++
	}
	return count
}

// Gaps tells the person at the keyboard which places the report marks, with a line for each kind.
func Gaps(s *survey.Survey, words *wording.Wording) []string {
	var lines []string
	add := func(key wording.Key, names []string) {
		if len(names) > 0 {
			lines = append(lines, words.Text(key, args{"list": words.Join(names), "count": words.Count(len(names))}))
		}
	}
	add("screen.gaps", themesIn(s, missing))
	if s.FirstMethod() && len(lines) > 0 {
		lines[0] += " " + words.Text("screen.gaps_method_1")
	}
	add("screen.other_date", themesIn(s, otherDate))
	add("screen.repeated", themesIn(s, repeated))
	if LacksMeasures(s) {
		lines = append(lines, words.Text("screen.measures_gap"))
	}
	return lines
}
