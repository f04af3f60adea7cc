package section

import (
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/report/internal/doc"
	"anlagerisiko/stresstest"
)

func (w *writer) scenarios() {
	w.Say("scenarios.intro")
	t := w.scenarioTable("scenarios.table")
	t.Line(doc.Normal, "shock.equity", w.each(func(s *stresstest.ScenarioResult) string { return w.Percent(s.Crisis.Equity, 2) })...)
	t.Line(doc.Normal, "shock.property", w.each(func(s *stresstest.ScenarioResult) string { return w.Percent(s.Crisis.Property, 2) })...)
	t.Line(doc.Normal, "shock.rate", w.each(func(s *stresstest.ScenarioResult) string { return w.ShortPoints(s.Crisis.Rate) })...)
	t.Line(doc.Normal, "shock.spread", w.each(func(s *stresstest.ScenarioResult) string {
		if c := s.Crisis; c.Widening > 0 && c.SpreadFloor < c.Spread {
			return w.Text("scenarios.range", args{"from": w.ShortPercent(c.SpreadFloor, 2), "to": w.ShortPercent(c.Spread, 2)})
		}
		return w.ShortPercent(s.Crisis.Spread, 2)
	})...)
	t.Line(doc.Normal, "shock.default", w.each(func(*stresstest.ScenarioResult) string { return w.ShortPercent(1, 0) })...)
	t.Done()

	if len(w.Result.Book.Market) == 0 {
		w.Say("scenarios.no_market")
		return
	}
	w.memory()
}

// memory shows the subtraction that leads to each shock with memory.
func (w *writer) memory() {
	book, p, got := w.Result.Book, &w.Result.Parameters, &w.Result.Memory.Crisis
	var calm doc.Text
	if got.Shocks == p.Base && got.Widening == 0 {
		calm = w.Rich("scenarios.nothing_realised")
	}
	w.Paragraph(w.Rich("scenarios.memory"), calm)

	t := w.Table("scenarios.memory_table").Texts("column.factor").
		Numbers("column.level_before", "column.level_now", "column.base", "column.realised", "column.remainder", "column.minimal", "column.applied")
	level := func(x float64) string { return w.Number(x, 2) }
	percent := func(x float64) string { return w.Percent(x, 2) }
	var notes []doc.Text
	var missing []string
	for _, f := range []struct {
		factor                 stresstest.RiskFactor
		level                  func(float64) string
		base, minimal, applied float64
	}{
		{stresstest.EquityFactor, level, p.Base.Equity, p.Minimal.Equity, got.Equity},
		{stresstest.PropertyFactor, level, p.Base.Property, p.Minimal.Property, got.Property},
		{stresstest.RateFactor, percent, p.Base.Rate, p.Minimal.Rate, got.Rate},
		{factor: stresstest.SpreadFactor, level: percent},
	} {
		label := w.Text("factor." + wording.Key(f.factor))
		move, given := book.Market[f.factor]
		if !given {
			missing = append(missing, label)
			continue
		}
		if move.Index != "" {
			label += " (" + move.Index + ")"
		}
		realised := book.Realised(f.factor)
		if f.factor != stresstest.SpreadFactor {
			t.Row(label, f.level(move.Previous), f.level(move.Current),
				percent(f.base), percent(realised), percent(f.base-realised), percent(f.minimal), percent(f.applied))
			continue
		}
		t.Row(label, f.level(move.Previous), f.level(move.Current), "", percent(realised))
		if realised > 0 {
			notes = append(notes, w.Rich("scenarios.spread_note", args{"points": w.Points(realised)}))
		}
	}
	if len(missing) > 0 {
		notes = append(notes, w.Rich("scenarios.missing_note", args{"list": w.Join(missing)}))
	}
	t.Done(append([]doc.Text{w.Rich("scenarios.memory_note")}, notes...)...)
}
