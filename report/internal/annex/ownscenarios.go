package annex

import (
	"strings"

	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/report/internal/survey"
	"anlagerisiko/stresstest"
)

// OwnScenarioTable shows the company's own scenarios. It stands in the signed part if there is room.
func OwnScenarioTable(w *survey.Writer) {
	own, hidden := w.Analysis.Own, w.Analysis.OwnHidden
	t := w.Table("limits.own_table").Texts("column.scenario", "column.assumptions").
		Numbers("column.loss", "figure.surplus_short", "report_column.hidden_after")
	flat := false
	for i := range own {
		s := &own[i]
		cells := []string{s.Crisis.Name, assumptions(w, s.Crisis.Scenario), w.Amount(s.Loss.Total()),
			w.Surplus(s.Surplus)}
		if hidden != nil {
			cells = append(cells, w.Amount(hidden[i]))
		}
		t.Row(cells...)
		flat = flat || s.Crisis.Haircuts != nil
	}
	t.DropEmptyColumns()
	t.Done(
		w.If(!flat, "limits.own_default"), w.If(flat, "limits.own_flat"),
		w.If(w.HoldsPapers() && hidden == nil, "limits.own_note"),
		w.If(w.HoldsPapers() && hidden != nil, "limits.own_hidden"),
	)
}

func assumptions(w *survey.Writer, s stresstest.Scenario) string {
	var items []string
	add := func(key wording.Key, size float64, text string) {
		if size != 0 {
			items = append(items, w.Text(key, args{"count": text}))
		}
	}
	fall := func(key wording.Key, x float64) { add(key, x, withSign(-x, w.ShortPercent(max(x, -x), 2))) }
	fall("assume.equity", s.Equity)
	fall("assume.property", s.Property)
	add("assume.rate", s.Rate, withSign(s.Rate, w.Points(max(s.Rate, -s.Rate))))
	fall("assume.bond_price", s.BondPrice)
	add("assume.spread", s.Spread, w.Short(s.Spread, 2))
	fall("assume.currency", s.Currency)
	add("assume.downgrade", float64(s.Downgrade), w.Count(s.Downgrade))
	if h := s.Haircuts; h != nil {
		percent := func(x float64) string { return w.Short(100*x, 2) }
		items = append(items, w.Text("assume.haircuts", args{
			"good": percent(h.InvestmentGrade), "weak": percent(h.Speculative),
			"bad": percent(h.Distressed), "unrated": percent(h.Unrated),
		}))
	}
	if len(items) == 0 {
		return w.Text("assume.nothing")
	}
	return strings.Join(items, ", ")
}

// withSign puts the sign of x before the text of its size.
func withSign(x float64, size string) string {
	if x < 0 {
		return "−" + size
	}
	return "+" + size
}
