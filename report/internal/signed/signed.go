// Package signed writes what stands between the first page and the signature. It states the findings in sentences,
// repeats none of the first page, and names the parts of the annex that have the evidence.
package signed

import (
	"anlagerisiko/internal/document/doc"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/report/internal/findings"
	"anlagerisiko/report/internal/pdf"
	"anlagerisiko/report/internal/survey"
	"anlagerisiko/stresstest"
)

type args = wording.Args

// Pages is the most that the signed part takes, with the first page, unless the actuary's own texts are long.
const Pages = 6

// brevity says how many exhibits give way to keep the signed part within its pages. Each step includes those before.
type brevity int

const (
	everything          brevity = iota
	withoutOwnScenarios         // their table moves to the annex
	withoutWaterfall            // a sentence gives the losses by risk
	withoutMeasures             // their table moves to the annex
	withoutInvestments          // their table moves to the annex
)

// Write writes the parts that follow the first page, as fully as the pages allow.
func Write(w *survey.Writer, front doc.Document) {
	for brief := everything; ; brief++ {
		fits := func(blocks []doc.Block) bool {
			front.Blocks = blocks
			return brief == withoutInvestments || pdf.Fits(front, Pages)
		}
		if w.Attempt(func() { parts(w, brief) }, fits) {
			return
		}
	}
}

func parts(w *survey.Writer, brief brevity) {
	section := func(applies bool, title wording.Key, write func(*survey.Writer)) {
		if applies {
			w.Section(title, func() { write(w) })
		}
	}
	w.Section("basis.title", func() {
		mandate(w)
		portfolio(w, brief)
	})
	w.Section("test.title", func() { stressTest(w, brief) })
	section(true, "hidden.title", hiddenLosses)
	section(true, "prudent.title", prudence)
	for _, p := range w.PartsOn("") {
		w.Section(wording.Key(p.Name+".title"), func() { p.Signed(w.Builder, w.Record) })
	}
	section(w.Previous != nil || findings.HasPlace(w.Survey, stresstest.PreviousTheme), previousTitle(w), previous)
	if !w.Passed() || len(w.Result.Book.Measures) > 0 {
		w.Section("measures.title", func() { measures(w, brief) })
	}
	section(findings.HasPlace(w.Survey, stresstest.AssessmentTheme), "assessment.title", assessment)
}

// furtherSections writes those that belong to a theme.
func furtherSections(w *survey.Writer, theme stresstest.Theme) {
	for _, p := range w.PartsOn(theme) {
		p.Signed(w.Builder, w.Record)
	}
}

func assessment(w *survey.Writer) {
	findings.Assessment(w)
	if w.Interim() {
		return
	}
	signer := w.Text("assessment.role")
	if actuary := w.Company.Actuary; actuary != "" && actuary != signer {
		signer = actuary + ", " + signer
	}
	w.Add(doc.Signature{PlaceAndDate: w.Text("assessment.place"), Signer: signer})
}
