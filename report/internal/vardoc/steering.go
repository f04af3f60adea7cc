package vardoc

import (
	"cmp"
	"slices"

	"anlagerisiko/internal/document/doc"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/report/internal/assetdoc"
	"anlagerisiko/stresstest/insurervar"
)

func segmentName(w *wording.Wording, s insurervar.Segment) string {
	if s.Kind == insurervar.OverlaySegment {
		return w.Text("var.overlay")
	}
	return s.Name
}

func (w writer) segments() {
	var largest doc.Text
	if top := slices.MaxFunc(w.r.Segments, func(a,
		b insurervar.Segment) int {
		return cmp.Compare(a.RAC, b.RAC)
	}); top.RORAC != nil {
		largest = w.Rich("var.largest", wording.Args{"name": segmentName(w.Wording, top), "amount": w.money(top.RAC)})
	}
	w.Paragraph(w.Rich("var.euler"), largest)

	t := w.Table("var.segments").Texts("var.segment").Numbers("var.expected", "var.alone", "var.contribution",
		"var.rac", "var.rorac")
	chart := doc.Bars{Axis: w.AmountAxis()}
	var alone insurervar.EUR
	for _, s := range w.r.Segments {
		t.Row(segmentName(w.Wording, s), w.amount(s.Profit), w.amount(s.StandAlone), w.amount(s.Contribution),
			w.amount(s.RAC), rorac(w.Language, s.RORAC))
		alone += s.StandAlone
		chart.Bars = append(chart.Bars, doc.Bar{
			Label: segmentName(w.Wording, s), Note: w.amount(s.RAC),
			Segments: []doc.Segment{{Value: w.InUnit(float64(s.RAC))}},
		})
	}
	t.Line(doc.Total, "common.total", w.amount(-w.r.Mean.Total), w.amount(alone), w.amount(w.r.VaR.Total),
		w.amount(w.r.RAC), rorac(w.Language, w.r.RORAC))
	var notes []doc.Text
	if slices.ContainsFunc(w.m.Lines, func(l insurervar.Line) bool { return l.Premium > 0 }) {
		notes = append(notes, w.Rich("var.costs_note"))
	} else if w.m.Costs > 0 || w.r.Allocation != nil {
		notes = append(notes, w.Rich("var.obligations_note"))
	}
	if slices.ContainsFunc(w.r.Segments, func(s insurervar.Segment) bool { return s.RORAC == nil }) {
		notes = append(notes, w.Rich("var.segments_note"))
	}
	t.Done(notes...)
	w.Figure("var-capital", "var.segments_chart", chart)
}

func (w writer) reinsurance() {
	re := w.r.Reinsurance
	test, effect := wording.Key("var.treaties_dear"), wording.Key("var.treaties_raise")
	if re.Together.Lowers {
		test = "var.treaties_pay"
	}
	if w.r.VaR.Total <= re.Gross {
		effect = "var.treaties_lower"
	}
	w.Paragraph(w.Rich("var.treaty_test"), w.Rich(test),
		w.Rich(effect, w.args, wording.Args{"gross": w.money(re.Gross)}))

	t := w.Table("var.treaties").Texts("var.line").Numbers("var.quota", "var.ceded_premium", "var.loading",
		"var.relief", "var.lowers")
	row := func(style doc.RowStyle, name, quota string, c insurervar.Cession) {
		answer := wording.Key("common.no")
		if c.Lowers {
			answer = "common.yes"
		}
		t.Styled(style, name, quota, w.amount(c.Premium), w.amount(c.Loading), w.amount(c.Relief), w.Text(answer))
	}
	for _, c := range re.Lines {
		line := slices.IndexFunc(w.m.Lines, func(l insurervar.Line) bool { return l.Name == c.Line })
		row(doc.Normal, c.Line, w.ShortPercent(w.m.Lines[line].QuotaShare, 2), c)
	}
	row(doc.Total, w.Text("var.all_lines"), "", re.Together)
	t.Done(w.Rich("var.treaties_note"))
}

func (w writer) pooling() {
	w.Say("var.pooling_text")
	t := w.Table("var.pools").Texts("var.line").Numbers("var.risks", "var.mean_claim", "var.pool_alone",
		"var.pool_line", "var.pool_tenfold")
	eur := func(amount insurervar.EUR) string { return w.Number(float64(amount), 2) }
	for _, p := range w.r.Pooling {
		t.Row(p.Line, w.Count(p.Risks), eur(p.MeanClaim), eur(p.Alone), eur(p.Funds), eur(p.Tenfold))
	}
	t.Done(w.Rich("var.pools_note"))
}

func (w writer) optimum() {
	o, present := w.r.Optimum, presentReturn(w.r)
	finding, title := wording.Key("var.limit_kept"), wording.Key("var.best")
	if !o.Kept {
		finding, title = "var.limit_missed", "var.safest"
	}
	args := wording.Args{"limit": w.money(o.Limit), "best": w.Percent(o.Mean, 2), "present": w.Percent(present, 2),
		"lowest": w.money(o.VaR)}
	limit := w.Rich("var.limit_given", args)
	if w.m.Limit == nil {
		limit = w.Rich("var.limit_by_capital", args)
	}
	var broken, confined doc.Text
	if w.r.VaR.Total > o.Limit {
		broken = w.Rich("var.limit_broken", w.args)
	}
	if w.m.Paths > 0 {
		confined = w.Rich("var.confined")
	}
	w.Paragraph(limit, broken, w.Rich(finding, args), w.margin("var.mix_below_margin", o.VaR),
		assetdoc.Held(w.Builder, w.r.Allocation, w.m.SellHeld, o.Sale),
		assetdoc.Purchases(w.Builder, w.r.Allocation, w.m.Portfolio(), o.Weights), confined, w.Rich("var.best_note"))

	t := assetdoc.Mixes(w.Builder, "var.mixes", title, w.m.Portfolio(), o.Weights)
	t.Line(doc.Subtotal, "model_assets.mean", w.Percent(present, 2), w.Percent(o.Mean, 2))
	t.Row(w.Text("var.value_in", wording.Args{"unit": w.UnitName()}), w.amount(w.r.VaR.Total), w.amount(o.VaR))
	t.Done()
	if o.Frontier[len(o.Frontier)-1].Mean-o.Frontier[0].Mean > 1e-6 {
		w.Figure("var-frontier", "var.frontier", w.frontier())
	}
}

// presentReturn is the expected return of the present mix.
func presentReturn(r *insurervar.Result) float64 { return float64(-r.Mean.Investment / r.Invested) }

func (w writer) frontier() doc.Lines {
	o := w.r.Optimum
	point := func(name wording.Key, valueAtRisk insurervar.EUR, mean float64) doc.Series {
		return doc.Series{Name: w.Text(name), X: []float64{w.InUnit(float64(valueAtRisk))}, Y: []float64{mean},
			Points: true}
	}
	curve := doc.Series{Name: w.Text("var.efficient")}
	for _, m := range o.Frontier {
		curve.X, curve.Y = append(curve.X, w.InUnit(float64(m.VaR))), append(curve.Y, m.Mean)
	}
	chart := doc.Lines{
		X: w.AmountAxis(), Y: w.PercentAxis("model_assets.mean"),
		Series: []doc.Series{curve, point("model_assets.present", w.r.VaR.Total, presentReturn(w.r))},
		XMarks: []doc.Mark{{Label: w.Text("var.limit"), Value: w.InUnit(float64(o.Limit))}},
	}
	chart.X.Title = w.Text("var.value_in", wording.Args{"unit": w.UnitName()})
	if o.Kept {
		chart.Series = append(chart.Series, point("var.best", o.VaR, o.Mean))
	}
	return chart
}
