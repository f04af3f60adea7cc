// Package survey holds what the first page, the signed part and the annex have in common: the content of the report,
// the sums over its parts, the law that binds the company, and a writer with the words for them.
package survey

import (
	"slices"
	"time"

	"anlagerisiko/internal/document/part"
	"anlagerisiko/internal/files/record"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/released/rule"
	"anlagerisiko/stresstest"
	"anlagerisiko/stresstest/credit"
)

// Content is all that the report says.
type Content struct {
	Result        *stresstest.Result
	Analysis      *stresstest.Analysis
	Parts         []part.Part  // of the further sections and models
	Previous      *record.Head // nil without a comparison
	PreviousParts []part.Part
	Numbered      string // the number of the section in the Erläuterungsbericht; may be empty
	OwnAssessment string // the config's Einschätzung in Markdown, which wins over the sheet Feststellungen
	Warnings      []diag.Warning
}

// Survey is the content with the sums that several parts need.
type Survey struct {
	Content
	Company *stresstest.Company
	Roll    *stresstest.RollForward
	ByRisk  map[stresstest.Risk]Total
	Tested  Total // all parts but those left out
	Special []record.Circumstance
}

// New surveys the content.
func New(c Content) *Survey {
	s := &Survey{Content: c, Company: &c.Result.Book.Company, Roll: &c.Result.Roll}
	s.ByRisk = Tally(c.Result, func(p *stresstest.Part) (stresstest.Risk, bool) { return p.Risk, true })
	for _, risk := range TestedRisks {
		s.Tested = s.Tested.Plus(s.ByRisk[risk])
	}
	s.Special = record.Circumstances(c.Result, c.Analysis)
	return s
}

// TestedRisks are the risks in the order of the tables.
var TestedRisks = []stresstest.Risk{
	stresstest.EquityRisk, stresstest.PropertyRisk, stresstest.RateRisk, stresstest.DefaultRisk, stresstest.NoRisk,
}

// Ratings are the classes in the order of the tables.
var Ratings = []credit.Rating{
	credit.AAA, credit.AA, credit.A, credit.BBB, credit.BB, credit.B, credit.CCC, credit.D, credit.Unrated,
}

// Interim tells whether the run is one during the year, and so a Zwischenbericht.
func (s *Survey) Interim() bool { return s.Roll.Horizon < 1 }

// Passed tells whether the base scenario is passed.
func (s *Survey) Passed() bool { return s.Result.Verdict == stresstest.VerdictPassed }

// FirstMethod tells whether the run follows method 1.
func (s *Survey) FirstMethod() bool { return s.Result.Book.Method.First() }

// Follows tells whether the run's method has a rule.
func (s *Survey) Follows(r rule.Rule) bool { return s.Result.Book.Method.Has(r) }

// HoldsPapers tells whether anything is counted at book value.
func (s *Survey) HoldsPapers() bool { return s.ByRisk[stresstest.DefaultRisk].Count > 0 }

// BalanceDate is the Stand der Bilanz.
func (s *Survey) BalanceDate() time.Time {
	if s.Company.BalanceAsOf.IsZero() {
		return s.Company.AsOf
	}
	return s.Company.BalanceAsOf
}

// PreviousIsLastYear tells whether there is an earlier result that lies twelve months back.
func (s *Survey) PreviousIsLastYear() bool {
	months := func(day time.Time) int { return 12*day.Year() + int(day.Month()) }
	return s.Previous != nil && months(s.Company.AsOf)-months(s.Previous.AsOf.Time()) == 12
}

// NamedDebtors are the largest debtors that have an Emittent. A row without one may stand for any number of them.
func (s *Survey) NamedDebtors() []stresstest.LargeDebtor {
	unnamed := func(d stresstest.LargeDebtor) bool { return !d.Named }
	return slices.DeleteFunc(slices.Clone(s.Analysis.LargeDebtors), unnamed)
}

// PartsOn gives the further sections that stand under a theme, or for an empty theme under their own heading.
func (s *Survey) PartsOn(theme stresstest.Theme) []part.Part {
	return slices.DeleteFunc(slices.Clone(s.Parts), func(p part.Part) bool { return p.IsAnnex || p.Theme != theme })
}
