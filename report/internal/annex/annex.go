// Package annex writes the evidence behind the signed part: its tables, the method, the checks and the sources.
package annex

import (
	"anlagerisiko/internal/document/doc"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/report/internal/survey"
)

type args = wording.Args

// The titles of the parts, by which the signed text names them.
const (
	Further      wording.Key = "appendix.further"
	Investments  wording.Key = "portfolio.title"
	Allocation   wording.Key = "appendix.allocation"
	RollForward  wording.Key = "roll.title"
	Scenarios    wording.Key = "scenarios.title"
	Credit       wording.Key = "credit.title"
	Hedges       wording.Key = "hedges.title"
	Limits       wording.Key = "limits.title"
	OwnScenarios wording.Key = "appendix.own_scenarios"
	Special      wording.Key = "special.title"
	HiddenLosses wording.Key = "appendix.hidden"
	Liquidity    wording.Key = "liquidity.title"
	FarBelowBook wording.Key = "appendix.deep"
	Comparison   wording.Key = "appendix.comparison"
	Measures     wording.Key = "appendix.measures"
	Method       wording.Key = "appendix.choices"
	Checks       wording.Key = "appendix.checks"
	Sources      wording.Key = "appendix.provenance"
)

// Write writes each part that the signed text has named, and those of the further sections and models. It starts
// with the points that found no room on the first page.
func Write(w *survey.Writer, further []doc.Text) {
	named := func(title wording.Key, write func(*survey.Writer)) {
		if w.Referred(title) {
			w.Section(title, func() { write(w) })
		}
	}
	parts := func(models bool) {
		for _, p := range w.Parts {
			if p.IsAnnex == models {
				p.Annex(w.Builder, w.Record)
			}
		}
	}
	w.Annex("appendix.title", func() {
		named(Further, func(*survey.Writer) { w.Bullets(further...) })
		named(Investments, InvestmentTable)
		named(Allocation, allocation)
		named(RollForward, rollForward)
		named(Scenarios, scenarios)
		named(Credit, creditRisk)
		named(Hedges, hedgesAndDerivatives)
		named(Limits, limits)
		named(OwnScenarios, OwnScenarioTable)
		named(Special, specialCircumstances)
		named(HiddenLosses, hiddenLosses)
		named(Liquidity, liquidity)
		named(FarBelowBook, farBelowBook)
		parts(false)
		named(Comparison, comparison)
		named(Measures, MeasureTable)
		named(Method, method)
		named(Checks, checks)
		named(Sources, provenance)
		parts(true)
	})
}
