// Package section composes the section of the Erläuterungsbericht, with a file for each of its parts.
// It decides what is said; the words are in templates/.
package section

import (
	"strings"

	"anlagerisiko/internal/files/record"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/report/internal/compose"
	"anlagerisiko/report/internal/doc"
	"anlagerisiko/stresstest"
)

// Content is all that the section reports.
type Content struct {
	Result     *stresstest.Result
	Analysis   *stresstest.Analysis
	Record     *record.Head
	Previous   *record.Head // nil without a comparison
	Numbered   string       // the number of the section in the Erläuterungsbericht; may be empty
	Assessment []doc.Block  // the actuary's own text
	Warnings   []diag.Warning
	Annexes    []Annex
}

// Annex is a further model's part of the appendix.
type Annex struct {
	Title wording.Key
	Write func(*compose.Builder)
}

type args = wording.Args

// writer writes the parts.
type writer struct {
	*compose.Builder
	Content
	company *stresstest.Company
	roll    *stresstest.RollForward
	byRisk  map[stresstest.Risk]total
	tested  total // all parts but those left out
	special []circumstance

	// Of the papers counted at book value: their stille Lasten, without netting, and the book value of those
	// that have no market value.
	hiddenLosses, unvalued float64
}

// Compose writes the whole section.
func Compose(c Content, words *wording.Wording) (doc.Document, error) {
	w := &writer{Builder: compose.New(words, c.Numbered), Content: c, company: &c.Result.Book.Company, roll: &c.Result.Roll}
	w.Unit = compose.UnitFor(c.Result.Book.Balance.Assets())
	w.byRisk = tally(c.Result, func(p *stresstest.Part) (stresstest.Risk, bool) { return p.Risk, true })
	w.tested = w.sum(func(p *stresstest.Part) bool { return p.Risk != stresstest.LeftOut })
	w.special = w.circumstances()
	below := w.sum(func(p *stresstest.Part) bool { return p.Risk == stresstest.DefaultRisk && p.MarketValue < p.BookValue })
	unvalued := w.sum(func(p *stresstest.Part) bool {
		return p.Risk == stresstest.DefaultRisk && !p.Position.MarketValue.Given
	})
	w.hiddenLosses, w.unvalued = below.book-below.market, unvalued.book

	w.Section("result.title", w.result)
	w.Add(doc.PageBreak{})
	w.Section("basis.title", w.basis)
	w.Section("portfolio.title", w.portfolio)
	w.Section("roll.title", w.rollForward)
	w.Section("scenarios.title", w.scenarios)
	w.Section("test.title", w.stressTest)
	w.Section("credit.title", w.credit)
	w.Section("hedges.title", w.hedges)
	w.Section("special.title", w.specialCircumstances)
	w.Section("liquidity.title", w.liquidity)
	w.Section("limits.title", w.limits)
	w.Section(w.previousTitle(), w.previous)
	w.Section("measures.title", w.measures)
	w.Section("assessment.title", w.assessment)
	w.Add(doc.PageBreak{})
	w.Section("appendix.title", w.appendix)

	title := w.Text("front.title")
	return w.Finish(doc.Document{
		Name:     record.Job,
		Kicker:   w.Text("front.kicker"),
		Title:    strings.TrimSpace(c.Numbered + " " + title),
		Subtitle: []string{w.company.Name, w.Text("front.dates", w.dates())},
		Author:   w.company.Actuary,
		Date:     w.company.AsOf,
		Header:   [2]string{w.company.Name, w.Text("front.header", w.dates())},
	})
}

func (w *writer) dates() args {
	return args{"date": w.Date(w.company.AsOf), "target": w.Date(w.roll.Target)}
}

func (w *writer) list(items []string) args {
	return args{"list": w.Join(items), "count": w.Count(len(items))}
}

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
	return w.Table(caption, w.dates()).Texts("").Numbers(compose.ScenarioKeys[:]...)
}
