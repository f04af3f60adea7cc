package section

import (
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/stresstest"
)

// Gaps names the themes that apply to the company and have no text, in a line each.
func Gaps(c Content, words *wording.Wording) []string {
	if len(c.Assessment) > 0 || c.Result.Book.Findings[stresstest.AssessmentTheme] != "" {
		return nil
	}
	return []string{words.Text("screen.gap", args{"theme": "Einschätzung"})}
}
