package annex

import (
	"cmp"
	"slices"

	"anlagerisiko/internal/document/doc"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/report/internal/survey"
	"anlagerisiko/stresstest"
	"anlagerisiko/stresstest/credit"
)

func hedgesAndDerivatives(w *survey.Writer) {
	hedges(w)
	derivatives(w)
}

func hedges(w *survey.Writer) {
	var counting, idle []int
	for i, p := range w.Result.Protections {
		if p.Status == stresstest.HedgeCounts {
			counting = append(counting, i)
		} else {
			idle = append(idle, i)
		}
	}
	names := w.PositionNames()
	if len(counting) > 0 {
		reliefs(w, counting, names)
	}
	if len(idle) > 0 {
		w.Say("hedges.idle", args{"count": w.Count(len(idle))})
		var items []doc.Text
		for _, i := range idle[:min(survey.Listed, len(idle))] {
			p := &w.Result.Protections[i]
			items = append(items, w.Rich("hedges."+wording.Key(p.Status), w.Dates(), args{
				"hedge": hedgeLabel(w, p.Hedge, names), "expiry": w.Date(p.Hedge.Expiry),
			}))
		}
		w.Bullets(items...)
		w.Paragraph(w.Unlisted(len(idle)))
	}
}

func hedgeLabel(w *survey.Writer, h *stresstest.Hedge, names map[string]string) string {
	position := names[h.Position]
	if h.AllShares {
		position = w.Text("hedges.all_shares")
	}
	return w.Text("hedge_kind."+wording.Key(h.Kind), args{"position": position})
}

func reliefs(w *survey.Writer, counting []int, names map[string]string) {
	slices.SortStableFunc(counting, func(a, b int) int {
		return cmp.Compare(w.Result.Base.Reliefs[b], w.Result.Base.Reliefs[a])
	})
	t := w.Table("hedges.table").Texts("column.hedge").
		Numbers("column.hedged", "column.level", "column.deduction", "column.base", "column.memory", "column.minimal")
	for _, i := range counting[:min(survey.Listed, len(counting))] {
		p := &w.Result.Protections[i]
		cells := []string{hedgeLabel(w, p.Hedge, names) + "; " + hedgeDetail(w, p), w.Amount(p.Share * p.Covered),
			w.ShortPercent(p.Hedge.Level, 1), w.Percent(p.Gap+p.Haircut, 2)}
		t.Row(append(cells, amounts(w, func(s *stresstest.ScenarioResult) float64 { return s.Reliefs[i] })...)...)
	}
	if len(counting) > 1 {
		t.Line(doc.Total, "common.total", append([]string{"", "", ""},
			amounts(w, func(s *stresstest.ScenarioResult) float64 { return s.Loss.Relief })...)...)
	}
	t.Done(w.Rich("hedges.note"), w.If(survey.Some(w.Result.Base.UnusedRelief), "hedges.capped"),
		w.Unlisted(len(counting)))
}

// hedgeDetail names what the deduction of a hedge comes from.
func hedgeDetail(w *survey.Writer, p *stresstest.Protection) string {
	h := p.Hedge
	if h.Kind == stresstest.CPPI {
		return survey.Term(w, "underlying", h.Underlying) + ", " + survey.Term(w, "interval", h.Interval)
	}
	rating := w.Rating(p.Grade.Rating)
	if p.Grade.Basis == credit.ByCDS {
		rating = w.Text("credit.by_cds")
	}
	if h.Counterparty == "" {
		return w.Text("hedges.counterparty", args{"rating": rating})
	}
	return w.Text("hedges.named_counterparty", args{"name": h.Counterparty, "rating": rating})
}
