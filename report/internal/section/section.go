// Package section composes the section of the Erläuterungsbericht, with a file for each of its parts.
// It decides what is said; the words are in templates/.
package section

import (
	"strings"

	"anlagerisiko/internal/document/compose"
	"anlagerisiko/internal/document/doc"
	"anlagerisiko/internal/document/part"
	"anlagerisiko/internal/files/record"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/report/internal/prose"
	"anlagerisiko/stresstest"
)

// Content is all that the section reports.
type Content struct {
	Result     *stresstest.Result
	Analysis   *stresstest.Analysis
	Previous   *record.Head // nil without a comparison
	Numbered   string       // the number of the section in the Erläuterungsbericht; may be empty
	Assessment []doc.Block  // the actuary's own text, which wins over the sheet Feststellungen
	Warnings   []diag.Warning
	Annexes    []Annex

	Parts         []part.Part // the further sections and models
	PreviousParts []part.Part // those of the earlier run
	OwnAssessment string      // in Markdown
}

// Annex is a further model's part of the appendix.
type Annex struct {
	Title  wording.Key
	Write  func(*compose.Builder)
	Missed func(*compose.Builder) doc.Text // nil if it misses no target
}

// Survey is the content with the sums that several parts need.
type Survey struct {
	Content
	company *stresstest.Company
	roll    *stresstest.RollForward
	byRisk  map[stresstest.Risk]total
	tested  total // all parts but those left out
	special []circumstance
}

// Compose writes the whole section.
func (c Content) Compose(head *record.Head, words *wording.Wording) (doc.Document, error) {
	return New(c).Compose(head, words)
}

// Gaps names the places that are still open.
func (c Content) Gaps(words *wording.Wording) []string { return New(c).Gaps(words) }

// New surveys the content.
func New(c Content) *Survey {
	if c.OwnAssessment != "" {
		c.Assessment = prose.FromMarkdown(c.OwnAssessment)
	}
	s := &Survey{Content: c, company: &c.Result.Book.Company, roll: &c.Result.Roll}
	s.byRisk = tally(c.Result, func(p *stresstest.Part) (stresstest.Risk, bool) { return p.Risk, true })
	for _, risk := range testedRisks {
		s.tested = s.tested.plus(s.byRisk[risk])
	}
	s.special = s.circumstances()
	return s
}

var testedRisks = []stresstest.Risk{
	stresstest.EquityRisk, stresstest.PropertyRisk, stresstest.RateRisk, stresstest.DefaultRisk, stresstest.NoRisk,
}

// interim tells whether the run is one during the year, and so a Zwischenbericht.
func (s *Survey) interim() bool { return s.roll.Horizon < 1 }

func (s *Survey) passed() bool { return s.Result.Verdict == stresstest.VerdictPassed }

func (s *Survey) firstMethod() bool { return s.Result.Book.Method.First() }

type args = wording.Args

// writer writes the parts.
type writer struct {
	*compose.Builder
	*Survey
	record *record.Head
}

// Compose writes the whole section. The record is that of the same run, with its Caveats.
func (s *Survey) Compose(head *record.Head, words *wording.Wording) (doc.Document, error) {
	w := &writer{Builder: compose.New(words, s.Numbered), Survey: s, record: head}
	w.Unit = compose.UnitFor(s.Result.Book.Balance.Assets())
	front := w.front()

	var further []doc.Text
	w.Section("result.title", func() { further = w.result(front) })
	w.Add(doc.PageBreak{})
	w.Section("basis.title", w.basis)
	w.Section("portfolio.title", w.portfolio)
	w.Section("roll.title", w.rollForward)
	w.Section("scenarios.title", w.scenarios)
	w.Section("test.title", w.stressTest)
	w.Section("credit.title", w.credit)
	w.Section("hedges.title", w.hedgesAndDerivatives)
	w.Section("hidden.title", w.hiddenLosses)
	w.Section("liquidity.title", w.liquidity)
	for _, p := range w.Parts {
		p.Signed(w.Builder, head)
	}
	w.Section("special.title", w.specialCircumstances)
	w.Section("limits.title", w.limits)
	if s.Previous != nil || s.hasPlace(stresstest.PreviousTheme) {
		w.Section(w.previousTitle(), w.previous)
	}
	if !s.passed() || len(s.Result.Book.Measures) > 0 {
		w.Section("measures.title", w.measures)
	}
	if s.hasPlace(stresstest.AssessmentTheme) {
		w.Section("assessment.title", w.assessment)
	}
	w.Add(doc.PageBreak{})
	w.Section("appendix.title", func() { w.appendix(further) })
	return w.Finish(front)
}

func (w *writer) front() doc.Document {
	kicker := w.Text("front.kicker")
	if w.interim() {
		kicker = w.Text("front.interim_kicker")
	}
	if gaps := w.gapCount(); gaps > 0 {
		kicker = w.Text("front.draft", args{"kicker": kicker, "count": w.Count(gaps)})
	}
	return doc.Document{
		Name:     record.Job,
		Kicker:   kicker,
		Title:    strings.TrimSpace(w.Numbered + " " + w.Text("front.title")),
		Subtitle: []string{w.company.Name, w.Text("front.dates", w.dates())},
		Author:   w.company.Actuary,
		Date:     w.company.AsOf,
		Header:   [2]string{w.company.Name, w.Text("front.header", w.dates())},
	}
}

func (w *writer) dates() args {
	return args{"date": w.Date(w.company.AsOf), "target": w.Date(w.roll.Target)}
}

func (w *writer) list(items []string) args {
	return args{"list": w.Join(items), "count": w.Count(len(items))}
}

func (w *writer) amount(eur float64) args { return args{"amount": w.Money(eur)} }

// name is the word for a value of one of the listed types, such as "class.shares".
func name[T ~string](w *writer, table wording.Key, value T) string {
	return w.Text(table + "." + wording.Key(value))
}

// each gives a cell for each of the three scenarios.
func (w *writer) each(cell func(*stresstest.ScenarioResult) string) []string {
	var cells []string
	for _, s := range w.Result.Scenarios() {
		cells = append(cells, cell(s))
	}
	return cells
}

// amounts gives an amount for each of the three scenarios.
func (w *writer) amounts(amount func(*stresstest.ScenarioResult) float64) []string {
	return w.each(func(s *stresstest.ScenarioResult) string { return w.Amount(amount(s)) })
}

// same gives one amount for all three scenarios.
func (w *writer) same(amount float64) []string {
	return w.amounts(func(*stresstest.ScenarioResult) float64 { return amount })
}

// scenarioTable starts a table with a column for each scenario.
func (w *writer) scenarioTable(caption wording.Key) *compose.Table {
	return w.Table(caption, w.dates()).Texts("report_column.item").Numbers(compose.ScenarioKeys[:]...)
}
