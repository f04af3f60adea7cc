package shortfalldoc

import (
	"anlagerisiko/internal/messages/locale"
	"anlagerisiko/report/internal/assetdoc"
	"anlagerisiko/stresstest/shortfall"
)

// Summary is the result for the terminal.
func Summary(r *shortfall.Result) string {
	var t assetdoc.Terminal
	m, best, percent := &r.Model, &r.Optimum, assetdoc.Percent
	t.Line("Return over one year: %s law, level %s, target %s", m.Distribution, locale.English.ShortPercent(m.Level, 4), percent(m.Target))
	rows := [][]string{
		{"", "portfolio", "best mix"},
		{"Mean", percent(r.Mean), percent(best.Mean)},
		{"Volatility", percent(r.Volatility), percent(best.Volatility)},
		{"Probable minimum return (PMR)", percent(r.PMR), percent(best.PMR)},
		{"Worst case average return (WCAR)", percent(r.WCAR), percent(best.WCAR)},
		{"Probability of missing the target", percent(r.Probability), percent(best.Probability)},
		{""},
	}
	for _, a := range m.Assets {
		rows = append(rows, []string{a.Name, percent(a.Weight), percent(best.Weights[a.Name])})
	}
	t.Table(rows)
	t.Allocation(r.Allocation)
	t.Line("")

	verdict := "misses"
	if r.Earned() {
		verdict = "reaches"
	}
	t.Line("The PMR %s the target.", verdict)
	if r.Measures != r.Market {
		t.Line("Without valuation reserves and hidden losses it would be %s.", percent(r.Market.PMR))
	}
	switch e := r.Equity; {
	case e == nil:
	case e.Highest == nil:
		t.Line("At no equity share does the PMR reach the target.")
	default:
		t.Line("Highest equity share whose PMR reaches the target: %s (now %s).",
			locale.English.Percent(bearable(*e.Highest), 1), locale.English.Percent(e.Current, 1))
	}
	return t.String()
}
