package findings

import (
	"testing"
	"time"

	"anlagerisiko/internal/document/owntext"
	"anlagerisiko/internal/files/record"
	"anlagerisiko/report/internal/survey"
	"anlagerisiko/stresstest"
)

// The expected states are the rules for a text that may be out of date.
func TestStateOfTheAssessment(t *testing.T) {
	const text, theme = "Alles gut.", stresstest.AssessmentTheme
	today := time.Date(2025, 12, 31, 0, 0, 0, 0, time.UTC)
	earlier := today.AddDate(0, -3, 0)
	for name, c := range map[string]struct {
		sheet, config   string
		stand, previous time.Time // the earlier run of that date has the same text
		interim         bool
		want            state
	}{
		"no text":                       {want: missing},
		"no text during the year":       {interim: true, want: notAsked},
		"no Stand":                      {sheet: text, want: current},
		"an old Stand":                  {sheet: text, stand: earlier, want: otherDate},
		"as in the earlier run":         {sheet: text, previous: earlier, want: repeated},
		"as in a run of the same day":   {sheet: text, previous: today, want: current},
		"confirmed":                     {sheet: text, stand: today, previous: earlier, want: current},
		"renewed":                       {sheet: "Neu.", previous: earlier, want: current},
		"the config's, as before":       {sheet: "Neu.", config: text, previous: earlier, want: repeated},
		"the config's, over an old one": {sheet: "Alt.", config: text, stand: earlier, want: current},
	} {
		book := &stresstest.Book{Method: stresstest.Method3, Findings: map[stresstest.Theme]string{theme: c.sheet}}
		if !c.stand.IsZero() {
			book.FindingDates = map[stresstest.Theme]time.Time{theme: c.stand}
		}
		s := &survey.Survey{Company: &stresstest.Company{AsOf: today}, Roll: &stresstest.RollForward{Horizon: 1}}
		s.Result, s.OwnAssessment = &stresstest.Result{Book: book}, c.config
		if c.interim {
			s.Roll.Horizon = 0.75
		}
		if !c.previous.IsZero() {
			s.Previous = &record.Head{AsOf: record.Day(c.previous), Assessment: owntext.Fingerprint(book, text)}
		}
		if got := stateOf(s, theme); got != c.want {
			t.Errorf("%s: the state is %d, want %d", name, got, c.want)
		}
	}
}
