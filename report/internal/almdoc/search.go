package almdoc

import (
	"math"
	"slices"

	"anlagerisiko/internal/document/compose"
	"anlagerisiko/internal/document/doc"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/stresstest"
	"anlagerisiko/stresstest/alm"
)

func (w *writer) search() {
	w.Paragraph(w.region(), w.flatness(), w.edges(), w.offTargets())
	r, limit := w.result, w.model.Objective.InsolvencyLimit
	if r.Best != nil {
		w.grid("alm-grid", "alm.map_caption", "alm.line_caption", measure{
			axis:  doc.Axis{Title: w.Text("alm.objective"), Format: func(x float64) string { return w.Short(x, 4) }},
			value: func(p *alm.Pair) float64 { return p.Objective.Or(math.NaN()) },
			text:  func(p *alm.Pair) string { return w.objective(p.Objective) },
			steep: true,
		})
	} else { // the objective would rank pairs that cannot be chosen
		w.grid("alm-grid", "alm.insolvency_map", "alm.insolvency_line",
			w.risk("alm.insolvency", stresstest.Some(limit),
				func(p *alm.Pair) float64 { return p.InsolvencyProbability }))
	}
	switch {
	case w.own == nil && r.AssetRuleFirst != nil:
		w.Paragraph(w.sequenceLoss())
		w.sequenceTable()
	case w.own != nil && w.own.HasMargin() &&
		slices.ContainsFunc(r.Grid, func(p alm.Pair) bool { return p.MarginProbability > 0 }):
		w.grid("alm-margin", "alm_own.margin_map", "alm_own.margin_line",
			w.risk("alm_own.probability", w.model.Objective.MarginLimit,
				func(p *alm.Pair) float64 { return p.MarginProbability }))
	}
}

// byLimits is a phrase about the limit on insolvency, or its form for both limits.
func (w *writer) byLimits(name wording.Key) wording.Key {
	if w.model.Objective.MarginLimit.Given {
		return "alm_limits." + name
	}
	return "alm." + name
}

// region says which pairs are admissible.
func (w *writer) region() doc.Text {
	count, highest := 0, 0.0
	for _, p := range w.result.Grid {
		if p.Admissible {
			count, highest = count+1, max(highest, p.AssetParameter)
		}
	}
	args := wording.Args{"count": w.Count(count), "highest": w.value(w.asset, highest)}
	switch {
	case count == 0:
		return w.Rich(w.byLimits("region_none"), w.facts())
	case count == len(w.result.Grid):
		return w.Rich(w.byLimits("region_all"), w.facts())
	case highest < slices.Max(w.asset.values):
		return compose.Sentences(w.Rich(w.byLimits("region"), w.facts(), args), w.Rich("alm.region_highest", args))
	}
	return w.Rich(w.byLimits("region"), w.facts(), args)
}

// flatness counts the pairs that come as close to the best as its sampling error.
func (w *writer) flatness() doc.Text {
	r := w.result
	if r.Best == nil || !r.Projection.ObjectiveError.Given {
		return nil
	}
	count := -1 // the best itself
	for _, p := range r.Grid {
		if p.Admissible && p.Objective.Given &&
			r.Best.Objective.Value-p.Objective.Value <= 2*r.Projection.ObjectiveError.Value {
			count++
		}
	}
	if count == 0 {
		return nil
	}
	return w.Rich("alm.flat", wording.Args{"count": w.Count(count)})
}

// edges warns if the search stopped at the best pair although the rule allows more.
func (w *writer) edges() doc.Text {
	best := w.result.Best
	if best == nil {
		return nil
	}
	var settings []string
	note := func(r rule, x float64) {
		if len(r.values) > 1 && (x == slices.Min(r.values) && x > 0 || x == slices.Max(r.values) && x < r.Max) {
			settings = append(settings, w.setting(r, x))
		}
	}
	note(w.asset, best.AssetParameter)
	note(w.bonus, best.BonusParameter)
	if len(settings) == 0 {
		return nil
	}
	return w.Rich("alm.edge", wording.Args{"settings": w.Join(settings)})
}

// loss is what a sequence falls short of the best pair; not given if it finds no admissible pair.
func loss(r *alm.Result, s *alm.Sequence) stresstest.Optional {
	if s.End == nil {
		return stresstest.Optional{}
	}
	return stresstest.Some(r.Best.Objective.Value - s.End.Objective.Value)
}

func (w *writer) sequenceLoss() doc.Text {
	r := w.result
	a, b := loss(r, r.AssetRuleFirst), loss(r, r.BonusRuleFirst)
	worst := stresstest.Some(max(a.Value, b.Value))
	switch {
	case !a.Given || !b.Given:
		return w.Rich("alm.sequence_stuck")
	case worst.Value == 0:
		return w.Rich("alm.sequence_same")
	case worst.Value < 0.00005: // it would be written as 0
		return w.Rich("alm.sequence_close")
	}
	return w.Rich("alm.sequence_loss", wording.Args{"loss": w.objective(worst)})
}

func (w *writer) sequenceTable() {
	r := w.result
	t := w.Table("alm.sequence_caption").Texts("alm.procedure").
		Numbers(w.asset.key("_symbol"), w.bonus.key("_symbol"), "alm.objective", "alm.loss")
	row := func(label string, p *alm.Pair, lost stresstest.Optional) {
		if p == nil {
			t.Row(label, "–", "–", "–", "–")
			return
		}
		t.Row(label, w.value(w.asset, p.AssetParameter), w.value(w.bonus, p.BonusParameter), w.objective(p.Objective),
			w.objective(lost))
	}
	row(w.Text("alm.together"), r.Best, stresstest.Optional{})
	row(w.Text("alm.asset_first", wording.Args{"start": w.setting(w.bonus, r.AssetRuleFirst.Start)}),
		r.AssetRuleFirst.End, loss(r, r.AssetRuleFirst))
	row(w.Text("alm.bonus_first", wording.Args{"start": w.setting(w.asset, r.BonusRuleFirst.Start)}),
		r.BonusRuleFirst.End, loss(r, r.BonusRuleFirst))
	t.Done(w.Rich("alm.sequence_note"))
}
