package shortfalldoc

import (
	"anlagerisiko/internal/document/compose"
	"anlagerisiko/internal/document/doc"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/report/internal/assetdoc"
	"anlagerisiko/stresstest/shortfall"
)

// Missed is the sentence for the report's first page, or nil if the target is earned.
func Missed(r *shortfall.Result) func(*compose.Builder) doc.Text {
	if r.Earned() {
		return nil
	}
	return func(b *compose.Builder) doc.Text { return b.Rich("shortfall.missed_in_short", newWriter(b, r).args) }
}

// Summary is the result for the terminal.
func Summary(b *compose.Builder, r *shortfall.Result) string {
	t := assetdoc.Terminal{Wording: b.Wording}
	m, best := &r.Model, &r.Optimum
	t.Line("shortfall_summary.title", newWriter(b, r).args,
		wording.Args{"law": t.Text("var_law." + wording.Key(m.Distribution))})
	rows := [][]string{
		{"", t.Text("model_summary.portfolio"), t.Text("model_summary.best")},
		t.Row("shortfall_summary.mean", t.Rate(r.Mean), t.Rate(best.Mean)),
		t.Row("shortfall.volatility", t.Rate(r.Volatility), t.Rate(best.Volatility)),
		t.Row("shortfall.pmr", t.Rate(r.PMR), t.Rate(best.PMR)),
		t.Row("shortfall.wcar", t.Rate(r.WCAR), t.Rate(best.WCAR)),
		t.Row("shortfall.probability", t.Rate(r.Probability), t.Rate(best.Probability)),
		{""},
	}
	for _, a := range m.Assets {
		rows = append(rows, []string{a.Name, t.Rate(a.Weight), t.Rate(best.Weights[a.Name])})
	}
	t.Table(rows...)
	t.Allocation(r.Allocation)

	if r.Earned() {
		t.Line("shortfall_summary.reaches")
	} else {
		t.Line("shortfall_summary.misses")
	}
	t.Say(assetdoc.HiddenLosses(b, r.Allocation))
	t.Say(assetdoc.Held(b, r.Allocation, m.SellHeld, best.Sale))
	if r.Measures != r.Market {
		t.Line("shortfall_summary.without_reserves", wording.Args{"pmr": t.Rate(r.Market.PMR)})
	}
	switch e := r.Equity; {
	case e == nil:
	case e.Highest == nil:
		t.Line("shortfall_summary.no_share")
	default:
		t.Line("shortfall_summary.highest", wording.Args{"share": t.Percent(bearable(*e.Highest), 1),
			"current": t.Percent(e.Current, 1)})
	}
	return t.Out.String()
}
