package annex

import (
	"anlagerisiko/internal/document/compose"
	"anlagerisiko/internal/document/doc"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/report/internal/recap"
	"anlagerisiko/report/internal/survey"
	"anlagerisiko/stresstest"
)

// scenarios shows the three scenarios in full: their shocks, Ist and Soll in both views, and the cover.
func scenarios(w *survey.Writer) {
	r := w.Result
	alike := r.Memory.Crisis.Shocks == r.Parameters.Base && r.Memory.Crisis.Widening == 0
	w.Paragraph(
		w.Rich("scenarios.intro"),
		w.If(len(r.Book.Market) == 0, "scenarios.no_market"),
		w.If(len(r.Book.Market) > 0 && alike, "scenarios.nothing_realised"),
	)
	shocks(w)
	if !w.Passed() && !alike {
		memory(w)
	}
	w.Paragraph(totalLoss(w), payout(w))
	onMarketValues(w)
	w.Say("test.book_values")
	onBookValues(w)
	cover(w)
	closing(w)
}

func shocks(w *survey.Writer) {
	t := w.Table("scenarios.table").Texts("report_column.shock").Numbers(recap.ScenarioKeys[:]...)
	row := func(label wording.Key, cell func(*stresstest.Crisis) string) {
		t.Line(doc.Normal, label, each(w, func(s *stresstest.ScenarioResult) string { return cell(&s.Crisis) })...)
	}
	row("shock.equity", func(c *stresstest.Crisis) string { return w.ShortPercent(c.Equity, 2) })
	row("shock.property", func(c *stresstest.Crisis) string { return w.ShortPercent(c.Property, 2) })
	row("shock.rate", func(c *stresstest.Crisis) string { return w.ShortPoints(c.Rate) })
	row("shock.spread", func(c *stresstest.Crisis) string {
		full := w.ShortPercent(c.Spread, 2)
		if c.Widening > 0 && c.SpreadFloor < c.Spread {
			return w.Text("scenarios.range", args{"from": w.ShortPercent(c.SpreadFloor, 2), "to": full})
		}
		return full
	})
	t.Done()
}

// memory shows the subtraction that leads to each shock with memory.
func memory(w *survey.Writer) {
	book, p, got := w.Result.Book, &w.Result.Parameters, &w.Result.Memory.Crisis
	t := w.Table("scenarios.memory_table").Texts("column.factor").
		Numbers("column.level_before", "column.level_now", "column.base", "column.realised", "column.remainder",
			"column.minimal", "column.applied")
	percent := func(x float64) string { return w.Percent(x, 2) }
	var missing []string
	row := func(factor stresstest.RiskFactor, cells ...string) {
		move, given := book.Market[factor]
		name := recap.FactorName(w.Builder, factor, move.Index)
		if !given {
			missing = append(missing, name)
			return
		}
		from, to := recap.MarketLevel(w.Builder, factor, move.Previous),
			recap.MarketLevel(w.Builder, factor, move.Current)
		t.Row(append([]string{name, from, to}, cells...)...)
	}
	shock := func(factor stresstest.RiskFactor, base, minimal, applied float64) {
		realised := book.Realised(factor)
		row(factor, percent(base), percent(realised), percent(base-realised), percent(minimal), percent(applied))
	}
	shock(stresstest.EquityFactor, p.Base.Equity, p.Minimal.Equity, got.Equity)
	shock(stresstest.PropertyFactor, p.Base.Property, p.Minimal.Property, got.Property)
	shock(stresstest.RateFactor, p.Base.Rate, p.Minimal.Rate, got.Rate)
	widening := book.Realised(stresstest.SpreadFactor)
	row(stresstest.SpreadFactor, "", percent(widening))
	t.Done(
		w.Rich("scenarios.memory_note"),
		w.If(widening > 0, "scenarios.spread_note", args{"points": w.Points(widening)}),
		w.If(len(missing) > 0, "scenarios.missing_note", args{"list": w.Join(missing)}),
	)
}

// each gives a cell for each of the three scenarios.
func each(w *survey.Writer, cell func(*stresstest.ScenarioResult) string) []string {
	var cells []string
	for _, s := range w.Result.Scenarios() {
		cells = append(cells, cell(s))
	}
	return cells
}

// amounts gives an amount for each of the three scenarios.
func amounts(w *survey.Writer, amount func(*stresstest.ScenarioResult) float64) []string {
	return each(w, func(s *stresstest.ScenarioResult) string { return w.Amount(amount(s)) })
}

// scenarioTable starts a table with a column for each scenario.
func scenarioTable(w *survey.Writer, caption wording.Key) *compose.Table {
	return w.Table(caption, w.Dates()).Texts("report_column.item").Numbers(recap.ScenarioKeys[:]...)
}
