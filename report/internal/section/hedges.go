package section

import (
	"cmp"
	"slices"

	"anlagerisiko/internal/document/doc"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/stresstest"
	"anlagerisiko/stresstest/credit"
)

func (w *writer) hedgesAndDerivatives() {
	if len(w.Result.Protections) == 0 {
		w.derivatives(w.Rich("hedges.none"))
		return
	}
	w.hedges()
	w.derivatives(nil)
}

func (w *writer) hedges() {
	var counting, idle []int
	for i, p := range w.Result.Protections {
		if p.Status == stresstest.HedgeCounts {
			counting = append(counting, i)
		} else {
			idle = append(idle, i)
		}
	}
	names := w.positionNames()
	if len(counting) > 0 {
		w.Paragraph(
			w.Rich("hedges.counting", args{"count": w.Count(len(counting))}, w.amount(w.Result.Base.Loss.Relief)),
			w.If(some(w.Result.Base.UnusedRelief), "hedges.capped"),
		)
		w.reliefs(counting, names)
	}
	if len(idle) > 0 {
		w.Say("hedges.idle", args{"count": w.Count(len(idle))})
		var items []doc.Text
		for _, i := range idle[:min(listed, len(idle))] {
			p := &w.Result.Protections[i]
			items = append(items, w.Rich("hedges."+wording.Key(p.Status), w.dates(), args{
				"hedge": w.hedgeLabel(p.Hedge, names), "expiry": w.Date(p.Hedge.Expiry),
			}))
		}
		w.Bullets(items...)
		w.Paragraph(w.unlisted(len(idle)))
	}
}

func (w *writer) hedgeLabel(h *stresstest.Hedge, names map[string]string) string {
	position := names[h.Position]
	if h.AllShares {
		position = w.Text("hedges.all_shares")
	}
	return w.Text("hedge_kind."+wording.Key(h.Kind), args{"position": position})
}

func (w *writer) reliefs(counting []int, names map[string]string) {
	slices.SortStableFunc(counting, func(a, b int) int {
		return cmp.Compare(w.Result.Base.Reliefs[b], w.Result.Base.Reliefs[a])
	})
	t := w.Table("hedges.table").Texts("column.hedge").
		Numbers("column.hedged", "column.level", "column.deduction", "column.base", "column.memory", "column.minimal")
	for _, i := range counting[:min(listed, len(counting))] {
		p := &w.Result.Protections[i]
		hedged := 0.0
		for _, cover := range p.Covers {
			for _, part := range cover.Parts {
				hedged += p.Share * w.Result.Parts[part].RolledMarket()
			}
		}
		cells := []string{w.hedgeLabel(p.Hedge, names) + "; " + w.hedgeDetail(p), w.Amount(hedged),
			w.ShortPercent(p.Hedge.Level, 1), w.Percent(p.Gap+p.Haircut, 2)}
		t.Row(append(cells, w.amounts(func(s *stresstest.ScenarioResult) float64 { return s.Reliefs[i] })...)...)
	}
	if len(counting) > 1 {
		t.Line(doc.Total, "common.total", append([]string{"", "", ""},
			w.amounts(func(s *stresstest.ScenarioResult) float64 { return s.Loss.Relief })...)...)
	}
	t.Done(w.Rich("hedges.note"), w.unlisted(len(counting)))
}

// hedgeDetail names what the deduction of a hedge comes from.
func (w *writer) hedgeDetail(p *stresstest.Protection) string {
	h := p.Hedge
	if h.Kind == stresstest.CPPI {
		return name(w, "underlying", h.Underlying) + ", " + name(w, "interval", h.Interval)
	}
	rating := w.rating(p.Grade.Rating)
	if p.Grade.Basis == credit.ByCDS {
		rating = w.Text("credit.by_cds")
	}
	if h.Counterparty == "" {
		return w.Text("hedges.counterparty", args{"rating": rating})
	}
	return w.Text("hedges.named_counterparty", args{"name": h.Counterparty, "rating": rating})
}
