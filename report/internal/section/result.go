package section

import (
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/report/internal/compose"
	"anlagerisiko/report/internal/doc"
	"anlagerisiko/stresstest"
	"anlagerisiko/stresstest/credit"
)

// result is the first page.
func (w *writer) result() {
	w.Add(doc.Callout{Tone: compose.Tone(w.Result.Verdict), Title: w.Verdict(w.Record), Text: w.verdict()})
	base := w.Result.Parameters.Base
	w.Say("result.explanation", w.dates(), args{
		"equity": w.ShortPercent(base.Equity, 2), "property": w.ShortPercent(base.Property, 2), "rate": w.Points(base.Rate),
	})

	t := w.scenarioTable("result.table")
	t.Line(doc.Normal, "figure.available", w.same(w.roll.Available())...)
	t.Line(doc.Normal, "figure.required", w.amounts(func(s *stresstest.ScenarioResult) float64 { return s.Required })...)
	w.surplusRow(t)
	t.Line(doc.Normal, "figure.cover", w.each(func(s *stresstest.ScenarioResult) string { return w.Cover(s.Available, s.Required) })...)
	t.Line(doc.Normal, "figure.finding", w.each(func(s *stresstest.ScenarioResult) string { return w.Finding(s.Outcome) })...)
	t.Done(w.Rich("result.table_note"))

	w.Figure("ergebnis", "result.chart", w.resultChart())
	if caveats := w.caveats(); len(caveats) > 0 {
		w.Say("result.caveats")
		w.Add(doc.List{Items: caveats, Small: len(caveats) > 3})
	}
}

func (w *writer) surplusRow(t *compose.Table) {
	t.Line(doc.Total, "figure.surplus", w.each(func(s *stresstest.ScenarioResult) string { return w.Surplus(s.Surplus) })...)
}

// verdict is the finding in two sentences. Without a solvency margin it speaks of the balance sheet and names no plan.
func (w *writer) verdict() doc.Text {
	r := w.Result
	kind := wording.Key(r.Verdict)
	switch {
	case w.roll.SolvencyMargin == 0:
		kind += "_no_margin"
	case r.Verdict == stresstest.VerdictFailed:
		kind += "_" + wording.Key(r.Memory.Outcome)
	}
	if r.Verdict == stresstest.VerdictFailed && r.Memory.Surplus == r.Base.Surplus {
		kind += "_alike"
	}
	return w.Rich("result."+kind, w.dates(), args{
		"base": w.Money(max(r.Base.Surplus, -r.Base.Surplus)), "memory": w.Money(max(r.Memory.Surplus, -r.Memory.Surplus)),
		"loss": w.Money(r.Base.Loss.Total()),
	})
}

func (w *writer) resultChart() doc.Bars {
	available := w.roll.Available()
	chart := doc.Bars{
		Axis: w.AmountAxis(),
		Bars: []doc.Bar{{
			Label: w.Text("result.bar_available"), Note: w.Amount(available),
			Segments: []doc.Segment{{Name: w.Text("result.means"), Value: w.InUnit(available)}},
		}},
		Marks: []doc.Mark{{Value: w.InUnit(available)}},
	}
	for i, s := range w.Result.Scenarios() {
		bar := doc.Bar{Label: w.Text("result.bar_required", args{"scenario": w.Text(compose.ScenarioKeys[i])}), Note: w.Amount(s.Required)}
		if w.roll.SolvencyMargin != 0 {
			bar.Segments = []doc.Segment{{Name: w.Text("figure.margin"), Value: w.InUnit(w.roll.SolvencyMargin)}}
		}
		bar.Segments = append(bar.Segments, doc.Segment{Name: w.Text("figure.loss"), Value: w.InUnit(s.Loss.Total())})
		chart.Bars = append(chart.Bars, bar)
	}
	return chart
}

// caveats are what the verdict leaves out or rests on, where it is material.
func (w *writer) caveats() []doc.Text {
	var items []doc.Text
	add := func(applies bool, key wording.Key, values args) {
		if applies {
			items = append(items, w.Rich(key, values))
		}
	}
	held := w.byRisk[stresstest.DefaultRisk]
	hidden := w.hiddenLosses
	net := args{"amount": w.Money(hidden), "net": w.Money(max(held.book-held.market, held.market-held.book))}
	switch {
	case !w.material(hidden):
	case w.Money(hidden) == net["net"] && held.market < held.book:
		add(true, "caveat.hidden_losses", net)
	case held.market < held.book:
		add(true, "caveat.hidden_losses_net_loss", net)
	default:
		add(true, "caveat.hidden_losses_net_gain", net)
	}

	add(w.material(w.unvalued), "caveat.unvalued", args{"amount": w.Money(w.unvalued)})
	unrated := w.sum(func(p *stresstest.Part) bool { return p.Risk.BearsCredit() && p.Grade.Rating == credit.Unrated })
	add(w.material(unrated.counted), "caveat.unrated", args{
		"amount": w.Money(unrated.counted), "share": w.share(unrated.counted, w.creditBearing().counted),
	})
	var advantage float64
	for _, fund := range w.Analysis.HeldFunds {
		advantage += fund.Advantage.Or(0)
	}
	tips := w.Result.Base.Surplus >= 0 && advantage > w.Result.Base.Surplus
	add(tips || w.material(advantage), "caveat.held_funds", args{"amount": w.Money(advantage)})
	add(w.material(w.tested.exposure), "caveat.derivatives", args{"amount": w.Money(w.tested.exposure)})
	add(w.concentrationTips(), "caveat.concentration", args{"amount": w.Money(w.concentrationExcess())})

	var exceeded []string
	for _, c := range w.special {
		if c.exceeded() {
			exceeded = append(exceeded, w.Text("caveat."+c.key))
		}
	}
	add(len(exceeded) > 0, "caveat.special", w.list(exceeded))
	add(len(w.Record.ChangedParameters) > 0, "caveat.parameters", args{"count": w.Count(len(w.Record.ChangedParameters))})
	add(len(w.Content.Warnings) > 0, "caveat.warnings", args{"count": w.Count(len(w.Content.Warnings))})
	return items
}
