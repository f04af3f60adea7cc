package section

import (
	"slices"
	"strings"

	"anlagerisiko/internal/document/compose"
	"anlagerisiko/internal/document/doc"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/internal/workbook/layout"
	"anlagerisiko/stresstest"
)

// applies tells whether the report needs the actuary's finding on a theme. A Zwischenbericht is not signed and
// has no legal basis, so it asks for none of the yearly statements.
func (s *Survey) applies(theme stresstest.Theme) bool {
	switch theme {
	case stresstest.ParameterTheme, stresstest.LiquidityTheme:
		return true
	case stresstest.PrudenceTheme, stresstest.AssessmentTheme:
		return !s.interim()
	case stresstest.PreviousTheme:
		return !s.interim() && !s.previousIsLastYear()
	case stresstest.FundTheme:
		return len(s.Analysis.HeldFunds) > 0
	case stresstest.CollateralTheme:
		return slices.ContainsFunc(s.Result.Parts, func(p stresstest.Part) bool {
			return p.Risk == stresstest.DefaultRisk && p.Security.Class != stresstest.PolicyLoans &&
				p.Security.Secured() > 0
		})
	case stresstest.SpecialTheme:
		return slices.ContainsFunc(s.special, func(c circumstance) bool { return c.exceeded() || c.open() })
	}
	return false
}

func (s *Survey) written(theme stresstest.Theme) bool {
	return s.Result.Book.Findings[theme] != "" || theme == stresstest.AssessmentTheme && len(s.Assessment) > 0
}

// hasPlace tells whether the theme shows in the report. What the actuary wrote is printed even if it was not asked for.
func (s *Survey) hasPlace(theme stresstest.Theme) bool { return s.written(theme) || s.applies(theme) }

// missing names the themes that apply to the company and have no text, as the sheet does.
func (s *Survey) missing() (names []string) {
	for _, t := range layout.Themes {
		if !s.written(t.Theme) && s.applies(t.Theme) {
			names = append(names, t.Field.Name)
		}
	}
	return names
}

func (s *Survey) gapCount() int {
	if s.lacksMeasures() {
		return len(s.missing()) + 1
	}
	return len(s.missing())
}

// Gaps says in a sentence or two which places the report marks as still to be filled.
func (s *Survey) Gaps(words *wording.Wording) []string {
	var lines []string
	if names := s.missing(); len(names) > 0 {
		line := words.Text("screen.gaps", args{"list": words.Join(names), "count": words.Count(len(names))})
		if s.firstMethod() {
			line += " " + words.Text("screen.gaps_method_1")
		}
		lines = append(lines, line)
	}
	if s.lacksMeasures() {
		lines = append(lines, words.Text("screen.measures_gap"))
	}
	return lines
}

func (s *Survey) lacksMeasures() bool { return !s.passed() && len(s.Result.Book.Measures) == 0 }

// finding prints the actuary's words on a theme, or marks the gap if the theme applies.
func (w *writer) finding(theme stresstest.Theme) {
	for i, text := range w.paragraphs(theme) {
		if i == 0 {
			text = compose.Sentences(w.Rich("finding.lead"), text)
		}
		w.Add(doc.Paragraph{Text: text, Quoted: true})
	}
	w.gap(theme)
}

func (w *writer) paragraphs(theme stresstest.Theme) []doc.Text {
	var all []doc.Text
	for text := range strings.SplitSeq(w.Result.Book.Findings[theme], "\n\n") {
		if text != "" {
			all = append(all, doc.Plain(text))
		}
	}
	return all
}

func (w *writer) gap(theme stresstest.Theme) {
	for _, t := range layout.Themes {
		if t.Theme == theme && !w.written(theme) && w.applies(theme) {
			w.Add(doc.Callout{Tone: doc.Gap, Title: w.Text("finding.gap", args{"theme": t.Field.Name}),
				Text: w.Rich("finding." + wording.Key(theme))})
		}
	}
}

// assessment is the actuary's own text. The program never writes this opinion.
func (w *writer) assessment() {
	w.Add(w.Assessment...)
	if len(w.Assessment) == 0 {
		for _, text := range w.paragraphs(stresstest.AssessmentTheme) {
			w.Paragraph(text)
		}
	}
	w.gap(stresstest.AssessmentTheme)
	if w.interim() {
		return
	}
	signer := w.Text("assessment.role")
	if actuary := w.company.Actuary; actuary != "" && actuary != signer {
		signer = actuary + ", " + signer
	}
	w.Add(doc.Signature{PlaceAndDate: w.Text("assessment.place"), Signer: signer})
}
