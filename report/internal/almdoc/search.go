package almdoc

import (
	"math"
	"slices"

	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/report/internal/compose"
	"anlagerisiko/report/internal/doc"
	"anlagerisiko/stresstest"
	"anlagerisiko/stresstest/alm"
)

func (w *writer) search() {
	w.Paragraph(w.region(), w.flatness(), w.edges())
	rated := slices.ContainsFunc(w.result.Grid, func(p alm.Pair) bool { return p.Objective.Given })
	switch {
	case !rated:
	case len(w.asset.values) == 1:
		w.Figure("alm-grid", "alm.line_caption", w.line(w.bonus))
	case len(w.bonus.values) == 1:
		w.Figure("alm-grid", "alm.line_caption", w.line(w.asset))
	default:
		w.Figure("alm-grid", "alm.map_caption", w.heatMap())
	}
	if w.result.AssetRuleFirst != nil {
		w.Paragraph(w.sequenceLoss())
		w.sequenceTable()
	}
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
		return w.Rich("alm.region_none", w.facts())
	case count == len(w.result.Grid):
		return w.Rich("alm.region_all", w.facts())
	case highest < slices.Max(w.asset.values):
		return compose.Sentences(w.Rich("alm.region", w.facts(), args), w.Rich("alm.region_highest", args))
	}
	return w.Rich("alm.region", w.facts(), args)
}

// flatness counts the pairs that come as close to the best as its sampling error.
func (w *writer) flatness() doc.Text {
	r := w.result
	if r.Best == nil || !r.Projection.ObjectiveError.Given {
		return nil
	}
	count := -1 // the best itself
	for _, p := range r.Grid {
		if p.Admissible && p.Objective.Given && r.Best.Objective.Value-p.Objective.Value <= 2*r.Projection.ObjectiveError.Value {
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

func (w *writer) axis(r rule) doc.Axis {
	return doc.Axis{Title: w.Text(r.key("_axis")), Format: func(x float64) string { return w.value(r, x) }}
}

func (w *writer) objectiveAxis() doc.Axis {
	return doc.Axis{Title: w.Text("alm.objective"), Format: func(x float64) string { return w.Short(x, 4) }}
}

// heatMap shades only the admissible pairs, as the paper does: the steep fall beyond them would drown their differences.
func (w *writer) heatMap() doc.HeatMap {
	chart := doc.HeatMap{X: w.axis(w.asset), Y: w.axis(w.bonus), Scale: w.objectiveAxis(), Cells: make([][]doc.Cell, len(w.bonus.values))}
	for _, x := range w.asset.values {
		chart.X.Labels = append(chart.X.Labels, chart.X.Format(x))
	}
	for _, y := range w.bonus.values {
		chart.Y.Labels = append(chart.Y.Labels, chart.Y.Format(y))
	}
	best := w.result.Best
	for i, p := range w.result.Grid {
		cell := doc.Cell{Value: p.Objective.Or(math.NaN()), Text: w.objective(p.Objective), Flagged: !p.Admissible, Marked: best != nil && p == *best}
		if cell.Flagged {
			chart.FlaggedLabel = w.Text("alm.flagged", w.facts())
			if best != nil {
				cell.Value = math.NaN()
			}
		}
		if cell.Marked {
			chart.MarkedLabel = w.Text("alm.marked")
		}
		row := i % len(w.bonus.values)
		chart.Cells[row] = append(chart.Cells[row], cell)
	}
	return chart
}

// line shows a grid in which only one rule's parameter varies.
func (w *writer) line(varied rule) doc.Lines {
	chart := doc.Lines{X: w.axis(varied), Y: w.objectiveAxis()}
	for _, admissible := range []bool{true, false} {
		series := doc.Series{Name: w.Text("alm.flagged", w.facts()), X: varied.values}
		if admissible {
			series.Name = w.Text("alm.unflagged")
		}
		for i, p := range w.result.Grid {
			series.Y = append(series.Y, math.NaN())
			if p.Admissible == admissible && p.Objective.Given {
				series.Y[i], series.Points = p.Objective.Value, true
			}
		}
		if series.Points {
			chart.Series = append(chart.Series, series)
		}
	}
	if best := w.result.Best; best != nil {
		chart.XMarks = []doc.Mark{{Label: w.Text("alm.marked"), Value: varied.values[slices.Index(w.result.Grid, *best)]}}
	}
	return chart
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
		t.Row(label, w.value(w.asset, p.AssetParameter), w.value(w.bonus, p.BonusParameter), w.objective(p.Objective), w.objective(lost))
	}
	row(w.Text("alm.together"), r.Best, stresstest.Optional{})
	row(w.Text("alm.asset_first", wording.Args{"start": w.setting(w.bonus, r.AssetRuleFirst.Start)}), r.AssetRuleFirst.End, loss(r, r.AssetRuleFirst))
	row(w.Text("alm.bonus_first", wording.Args{"start": w.setting(w.asset, r.BonusRuleFirst.Start)}), r.BonusRuleFirst.End, loss(r, r.BonusRuleFirst))
	t.Done(w.Rich("alm.sequence_note"))
}
