package almdoc

import (
	"math"
	"slices"

	"anlagerisiko/internal/document/compose"
	"anlagerisiko/internal/document/doc"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/stresstest/alm"
)

// ownVerdict is the result for the company's own: the pair, its risk of insolvency, and its risk of missing the margin.
func (w *writer) ownVerdict(c doc.Callout, key wording.Key) doc.Callout {
	p, goal := &w.result.Projection, &w.model.Objective
	pair := wording.Key("alm_own.pair_safest")
	if len(w.result.Grid) == 1 {
		pair = "alm_own.pair_given"
	} else if key == "alm.best" {
		pair = "alm_own.pair_best"
	}
	margin := wording.Key("alm_own.margin")
	switch {
	case !w.own.HasMargin():
		margin = "alm_own.no_margin"
	case goal.MarginLimit.Given:
		margin = "alm_own.margin_limited"
	case c.Tone == doc.Good && p.MarginProbability > goal.InsolvencyLimit:
		c.Tone = doc.Caution
	}
	if c.Tone == doc.Good && (w.shortToday() || w.result.Present != nil && !w.result.Present.Admissible) {
		c.Tone = doc.Caution
	}
	c.Text = compose.Sentences(w.Rich(pair, w.facts()), w.Rich("alm_own.insolvency", w.facts()),
		w.Rich(margin, w.facts()))
	return c
}

func (w *writer) shortToday() bool {
	return w.own.HasMargin() && w.result.Projection.Years[0].Own.BelowMargin > 0
}

// ownFindings are the paragraphs under the verdict, in the document and on the terminal.
func (w *writer) ownFindings() []doc.Text {
	var today doc.Text
	if start := w.result.Projection.Years[0].Own; w.shortToday() {
		today = w.Rich("alm_own.short_today",
			wording.Args{"funds": w.Money(start.OwnFunds), "margin": w.Money(start.Margin)})
	}
	return []doc.Text{compose.Sentences(today, w.present(), w.offTarget()),
		compose.Sentences(w.hiddenLosses(), w.forcedSales())}
}

// present keeps the reader from taking the figures of the best pair for those of today's policy.
func (w *writer) present() doc.Text {
	o, p := &w.model.Opening, w.result.Present
	args := wording.Args{"share": w.Percent(o.Equities/o.Investments(), 1), "rate": w.Percent(o.TotalRate, 2)}
	start := w.Rich("alm_own.start", args)
	if p == nil || *p == w.result.Projection.Pair {
		return start
	}
	key := wording.Key("alm_own.present")
	if w.own.HasMargin() {
		key = "alm_own.present_margin"
	}
	return compose.Sentences(start, w.Rich(key, w.factsOf(p)))
}

// offTarget keeps the reader from taking a high equity share for safe because it was never reached.
func (w *writer) offTarget() doc.Text {
	if w.result.Projection.OffTarget {
		return w.Rich("alm_own.off_target")
	}
	return nil
}

// offTargets is the same for the whole grid.
func (w *writer) offTargets() doc.Text {
	first := slices.IndexFunc(w.result.Grid, func(p alm.Pair) bool { return p.OffTarget })
	if first < 0 {
		return nil
	}
	return w.Rich("alm_own.off_targets", w.factsOf(&w.result.Grid[first]))
}

func (w *writer) hiddenLosses() doc.Text {
	years := w.result.Projection.Years
	start, last := years[0].Own, years[len(years)-1].Own
	args := wording.Args{
		"today": w.Money(math.Abs(start.HiddenLosses)), "funds": w.Money(start.OwnFunds),
		"year": w.Count(len(years) - 1),
		"high": w.Money(last.HiddenLossesFan.P95),
	}
	var sentences []doc.Text
	switch {
	case start.HiddenLosses >= 0.005 && w.own.Stock.Unvalued > 0:
		sentences = append(sentences, w.Rich("alm_own.losses_at_least", args))
	case start.HiddenLosses >= 0.005:
		sentences = append(sentences, w.Rich("alm_own.losses", args))
	case w.own.Stock.Unvalued > 0:
		sentences = append(sentences, w.Rich("alm_own.losses_unknown"))
	case start.HiddenLosses <= -0.005:
		sentences = append(sentences, w.Rich("alm_own.reserves", args))
	}
	if len(years) > 1 && last.HiddenLossesFan.P95 >= 0.005 {
		sentences = append(sentences, w.Rich("alm_own.losses_later", args))
	}
	return compose.Sentences(sentences...)
}

func (w *writer) forcedSales() doc.Text {
	years := w.result.Projection.Years
	if len(years) < 2 || !w.holds() {
		return nil
	}
	sales, lapses := w.Rich("alm_own.never_forced"), w.Rich("alm_own.lapses_fixed")
	if share := years[len(years)-1].Own.EverForced; share > 0 {
		sales = w.Rich("alm_own.forced", wording.Args{"share": w.probability(share)})
	}
	plan := w.own.Book.Liquidity
	stated := plan != nil && plan.SurrenderValues.Given
	if w.own.Lapses.Slope > 0 || w.own.Surrenderable() == 0 || w.pensions() && !stated {
		lapses = nil
	}
	return compose.Sentences(sales, lapses)
}

// holds tells whether any bond is ever held at book value.
func (w *writer) holds() bool {
	return slices.ContainsFunc(w.result.Projection.Years, func(y alm.ProjectedYear) bool {
		return y.BalanceSheet.HeldBonds > 0
	})
}

// outlookTable has the figures of the company's own, year by year. It leaves out a row that is empty.
func (w *writer) outlookTable() ([]doc.Column, []doc.Row) {
	type year = *alm.ProjectedYear
	var rows []doc.Row
	row := func(label wording.Key, from int, format func(float64) string, of func(year) float64) {
		cells, filled := []string{w.Text("alm_outlook." + label)}, label == "below" || label == "ever_below"
		for _, t := range w.shownYears(0) {
			x, cell := of(&w.result.Projection.Years[t]), ""
			if t >= from {
				cell, filled = format(x), filled || x != 0
			}
			cells = append(cells, cell)
		}
		if filled {
			rows = append(rows, doc.Row{Cells: cells})
		}
	}
	row("own_funds", 0, w.Amount, func(y year) float64 { return y.Own.OwnFundsFan.Median })
	row("own_funds_low", 1, w.Amount, func(y year) float64 { return y.Own.OwnFundsFan.P5 })
	if w.own.HasMargin() {
		row("margin", 0, w.Amount, func(y year) float64 { return y.Own.Margin })
		row("below", 1, w.probability, func(y year) float64 { return y.Own.BelowMargin })
		row("ever_below", 1, w.probability, func(y year) float64 { return y.Own.EverBelowMargin })
	}
	row("insolvent", 1, w.probability, func(y year) float64 {
		return 1 - float64(y.SolventPaths)/float64(w.model.PathCount())
	})
	row("reserves", 0, w.Amount, func(y year) float64 { return y.HiddenReserves })
	row("hidden_losses", 0, w.Amount, func(y year) float64 { return y.Own.HiddenLossesFan.Median })
	row("hidden_losses_high", 1, w.Amount, func(y year) float64 { return y.Own.HiddenLossesFan.P95 })
	row("net_cash", 1, w.Amount, func(y year) float64 { return y.Own.NetCash })
	row("surrenders", 1, w.Amount, func(y year) float64 { return y.Own.Surrenders })
	row("forced_share", 1, w.probability, func(y year) float64 { return y.Own.ForcedToSell })
	row("forced", 1, w.Amount, func(y year) float64 { return y.Own.ForcedSales })
	row("realised", 1, w.Amount, func(y year) float64 { return y.Own.RealisedLoss })
	row("equity_share", 0, func(x float64) string { return w.Percent(x, 1) },
		func(y year) float64 { return y.BalanceSheet.Equities / max(0.01, y.BalanceSheet.Investments()) })
	row("total_rate", 0, func(x float64) string { return w.Percent(x, 2) }, func(y year) float64 {
		return y.TotalRate.Median
	})
	return w.yearColumns(0), rows
}

func (w *writer) ownFinding() {
	w.Add(w.verdict())
	for _, paragraph := range w.ownFindings() {
		w.Paragraph(paragraph)
	}
	if len(w.result.Projection.Years) > 1 {
		t := w.Table("alm_outlook.caption", w.facts())
		t.Columns, t.Rows = w.outlookTable()
		t.Done(w.Rich("alm_outlook.note"))
	}
	var end doc.Text
	if len(w.result.Projection.Years) <= w.model.Years {
		end = w.outlook()
	}
	w.Paragraph(w.Rich("alm.method", w.facts()), end, w.firstYear(), w.precision())
}

// ownFans draws the own funds against the margin, and the hidden losses.
func (w *writer) ownFans() {
	inUnit := func(f alm.Fan) alm.Fan {
		return alm.Fan{P5: w.InUnit(f.P5), P25: w.InUnit(f.P25), Median: w.InUnit(f.Median), P75: w.InUnit(f.P75),
			P95: w.InUnit(f.P95)}
	}
	chart := w.fan(w.AmountAxis(), 0, func(y *alm.ProjectedYear) alm.Fan { return inUnit(y.Own.OwnFundsFan) })
	if w.own.HasMargin() {
		margin := doc.Series{Name: w.Text("alm_outlook.margin"), X: chart.Series[0].X}
		for _, y := range w.result.Projection.Years {
			margin.Y = append(margin.Y, w.InUnit(y.Own.Margin))
		}
		chart.Series = append(chart.Series, margin)
	}
	w.Figure("alm-own-funds", "alm_own.own_funds_caption", chart)
	if w.holds() {
		w.Figure("alm-hidden-losses", "alm_own.hidden_losses_caption",
			w.fan(w.AmountAxis(), 0, func(y *alm.ProjectedYear) alm.Fan { return inUnit(y.Own.HiddenLossesFan) }))
	}
}
