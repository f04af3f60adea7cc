package section

import (
	"slices"
	"strings"

	"anlagerisiko/internal/document/compose"
	"anlagerisiko/internal/document/doc"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/stresstest"
)

func (w *writer) scenarios() {
	r := w.Result
	alike := r.Memory.Crisis.Shocks == r.Parameters.Base && r.Memory.Crisis.Widening == 0
	w.Paragraph(
		w.Rich("scenarios.intro"),
		w.If(len(r.Book.Market) == 0, "scenarios.no_market"),
		w.If(len(r.Book.Market) > 0 && alike, "scenarios.nothing_realised"),
	)
	t := w.Table("scenarios.table").Texts("report_column.shock").Numbers(compose.ScenarioKeys[:]...)
	t.Line(doc.Normal, "shock.equity",
		w.each(func(s *stresstest.ScenarioResult) string { return w.ShortPercent(s.Crisis.Equity, 2) })...)
	t.Line(doc.Normal, "shock.property",
		w.each(func(s *stresstest.ScenarioResult) string { return w.ShortPercent(s.Crisis.Property, 2) })...)
	t.Line(doc.Normal, "shock.rate",
		w.each(func(s *stresstest.ScenarioResult) string { return w.ShortPoints(s.Crisis.Rate) })...)
	t.Line(doc.Normal, "shock.spread", w.each(func(s *stresstest.ScenarioResult) string {
		if c := s.Crisis; c.Widening > 0 && c.SpreadFloor < c.Spread {
			return w.Text("scenarios.range", args{"from": w.ShortPercent(c.SpreadFloor, 2),
				"to": w.ShortPercent(c.Spread, 2)})
		}
		return w.ShortPercent(s.Crisis.Spread, 2)
	})...)
	t.Done()
	if !w.passed() && !alike {
		w.memory()
	}
	own := slices.ContainsFunc(w.record.ChangedParameters, func(c stresstest.Change) bool {
		return !strings.HasPrefix(c.Key, "thresholds.") && !strings.HasPrefix(c.Key, "concentration.")
	})
	w.Paragraph(w.If(own, "scenarios.own_shocks"), w.If(!own, "scenarios.preset"))
	w.finding(stresstest.ParameterTheme)
}

// memory shows the subtraction that leads to each shock with memory.
func (w *writer) memory() {
	book, p, got := w.Result.Book, &w.Result.Parameters, &w.Result.Memory.Crisis
	t := w.Table("scenarios.memory_table").Texts("column.factor").
		Numbers("column.level_before", "column.level_now", "column.base", "column.realised", "column.remainder",
			"column.minimal", "column.applied")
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
