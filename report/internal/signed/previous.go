package signed

import (
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/report/internal/annex"
	"anlagerisiko/report/internal/findings"
	"anlagerisiko/report/internal/recap"
	"anlagerisiko/report/internal/survey"
	"anlagerisiko/stresstest"
)

func previousTitle(w *survey.Writer) wording.Key {
	if w.Previous != nil && !w.PreviousIsLastYear() {
		return "previous.title_other"
	}
	return "previous.title"
}

func previous(w *survey.Writer) {
	defer findings.Write(w, stresstest.PreviousTheme)
	before, now := w.Previous, w.Record
	if before == nil {
		w.Say("previous.missing")
		return
	}
	// A result that was written by hand may have the fixed keys only.
	known, changes := before.Parameters.Set != "", len(now.Parameters.Changes(&before.Parameters))
	w.Paragraph(
		recap.Movement(w.Builder, recap.Run{Head: before, Parts: w.PreviousParts},
			recap.Run{Head: now, Parts: w.Parts}),
		w.If(before.HorizonYears != now.HorizonYears, "previous.horizon",
			args{"before": w.Span(before.HorizonYears), "now": w.Span(now.HorizonYears)}),
		w.If(!known, "previous.parameters_unknown"),
		w.If(known && changes > 0, "previous.parameters", args{"count": w.Count(changes)}),
		w.Rich("previous.details", w.See(annex.Comparison)),
	)
}
