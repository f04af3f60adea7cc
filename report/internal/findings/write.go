package findings

import (
	"strings"

	"anlagerisiko/internal/document/compose"
	"anlagerisiko/internal/document/doc"
	"anlagerisiko/internal/document/owntext"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/report/internal/prose"
	"anlagerisiko/report/internal/survey"
	"anlagerisiko/stresstest"
)

// Write prints the actuary's words on a theme as a quotation, or marks the gap if the theme applies.
func Write(w *survey.Writer, theme stresstest.Theme) {
	mark(w, theme)
	for i, text := range paragraphs(w, theme) {
		if i == 0 {
			text = compose.Sentences(w.Rich("finding.lead"), text)
		}
		w.Add(doc.Paragraph{Text: text, Quoted: true})
	}
}

// Assessment prints the Einschätzung as running text.
func Assessment(w *survey.Writer) {
	const theme = stresstest.AssessmentTheme
	mark(w, theme)
	if fromConfig(w.Survey, theme) {
		w.Add(prose.FromMarkdown(fill(w, w.OwnAssessment))...)
		return
	}
	for _, text := range paragraphs(w, theme) {
		w.Paragraph(text)
	}
}

func fill(w *survey.Writer, text string) string {
	return owntext.Figures{Builder: w.Builder, Run: w.Record, Company: w.Company}.Fill(text)
}

func paragraphs(w *survey.Writer, theme stresstest.Theme) []doc.Text {
	var all []doc.Text
	for text := range strings.SplitSeq(fill(w, w.Result.Book.Findings[theme]), "\n\n") {
		if text != "" {
			all = append(all, doc.Plain(text))
		}
	}
	return all
}

// mark writes a box in the place of a missing text, or above one that is out of date.
func mark(w *survey.Writer, theme stresstest.Theme) {
	box := doc.Callout{Tone: doc.Gap}
	name := args{"theme": w.Text("theme." + wording.Key(theme))}
	switch stateOf(w.Survey, theme) {
	case notAsked, current:
		return
	case missing:
		box.Title, box.Text = w.Text("finding.gap", name), w.Rich("finding."+wording.Key(theme))
	case otherDate:
		text := w.Result.Book.Findings[theme]
		box.Title = w.Text("finding.other_date", name, args{"date": w.Date(w.Result.Book.FindingDates[theme])})
		box.Text = w.If(fill(w, text) != text, "finding.figures_are_new", w.Dates())
	case repeated:
		box.Title = w.Text("finding.repeated", args{"date": w.Date(w.Previous.AsOf.Time())})
	}
	w.Add(box)
}
