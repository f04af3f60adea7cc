package shortfalldoc

import (
	"math"
	"slices"

	"anlagerisiko/internal/document/doc"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/report/internal/assetdoc"
	"anlagerisiko/stresstest/portfolio"
)

// bearable rounds a highest share down to the 0.1 points that are shown, so that the figure shown is bearable too.
func bearable(share float64) float64 { return math.Floor(share*1000+1e-9) / 1000 }

func (w writer) equityShare() {
	e := w.r.Equity
	args := wording.Args{"current": w.Percent(e.Current, 1), "assets": w.Join(e.Assets),
		"count": w.Count(len(e.Assets))}
	limit := func(stem wording.Key, share *float64) doc.Text {
		switch {
		case share == nil:
			return w.Rich(stem+"_none", w.args)
		case *share == 1:
			return w.Rich(stem+"_all", w.args)
		case *share == e.Reach:
			return w.Rich(stem+"_reach", w.args, wording.Args{"share": w.Percent(bearable(*share), 1)})
		}
		return w.Rich(stem, w.args, wording.Args{"share": w.Percent(bearable(*share), 1)})
	}
	var byWCAR, lowest doc.Text
	if e.Highest != nil {
		byWCAR = limit("shortfall.highest_wcar", e.HighestByWCAR)
		if e.Curve[0].PMR < w.m.Target-1e-12 {
			lowest = w.Rich("shortfall.too_few")
		}
	}
	w.Paragraph(w.Rich("shortfall.current", args), w.alsoEquities(), limit("shortfall.highest", e.Highest), lowest,
		byWCAR,
		w.varied(), w.reservesInOtherMixes())
	if len(e.Curve) > 1 {
		w.Figure("shortfall-equity", "shortfall.chart", w.chart(), w.args)
	}
}

// varied says where further equities come from.
func (w writer) varied() doc.Text {
	switch a := w.r.Allocation; {
	case a == nil || a.Book.Method.First() || a.Own.Held <= 0:
		return w.Rich("shortfall.varied")
	case w.m.SellHeld:
		return w.Rich("shortfall.varied_selling")
	}
	return w.Rich("shortfall.varied_keeping", wording.Args{"reach": w.Percent(bearable(w.r.Equity.Reach), 1)})
}

// alsoEquities names what else of the workbook the equity share includes.
func (w writer) alsoEquities() doc.Text {
	if w.r.Allocation == nil {
		return nil
	}
	var groups []string
	for _, s := range w.r.Allocation.Stocks {
		if s.Group != portfolio.Equity && slices.ContainsFunc(s.Assets,
			func(name string) bool { return slices.Contains(w.r.Equity.Assets, name) }) {
			groups = append(groups, w.Text("model_group."+wording.Key(s.Group)))
		}
	}
	if len(groups) == 0 {
		return nil
	}
	return w.Rich("shortfall.also_equities", wording.Args{"groups": w.Join(groups)})
}

func (w writer) reservesInOtherMixes() doc.Text {
	switch {
	case !w.reserves():
		return nil
	case w.r.Allocation != nil:
		return w.Rich("shortfall.reserves_fixed")
	}
	return w.Rich("shortfall.reserves_grow")
}

func (w writer) chart() doc.Lines {
	e := w.r.Equity
	chart := doc.Lines{
		X: w.PercentAxis("shortfall.axis_share"), Y: w.PercentAxis("shortfall.axis_return"),
		XMarks: []doc.Mark{{Label: w.Text("shortfall.mark_current"), Value: e.Current}},
		YMarks: []doc.Mark{{Label: w.Text("shortfall.mark_target"), Value: w.m.Target}},
	}
	// The chart ends at twice the shares of interest, where they would otherwise crowd into its corner.
	reach := e.Current
	if e.Highest != nil {
		reach = max(reach, *e.Highest)
		if *e.Highest < 1 {
			chart.XMarks = append(chart.XMarks, doc.Mark{Label: w.Text("shortfall.mark_highest"), Value: *e.Highest})
		}
	}
	last := min(len(e.Curve)-1, max(30, 10*int(math.Ceil(20*reach))))
	var x, pmr, wcar []float64
	for percent, m := range e.Curve[:last+1] {
		x, pmr, wcar = append(x, float64(percent)/100), append(pmr, m.PMR), append(wcar, m.WCAR)
	}
	chart.Series = []doc.Series{
		{Name: w.Text("shortfall.series_pmr"), X: x, Y: pmr},
		{Name: w.Text("shortfall.series_wcar"), X: x, Y: wcar},
	}
	return chart
}

func (w writer) optimum() {
	o := &w.r.Optimum
	finding := wording.Key("shortfall.best_missed")
	switch {
	case math.Abs(o.PMR-w.r.PMR) < 0.00005:
		finding = "shortfall.best_already"
	case o.PMR < w.r.PMR:
		finding = "shortfall.best_bounded"
	case o.PMR >= w.m.Target-1e-12:
		finding = "shortfall.best_earned"
	}
	var reserves doc.Text
	if w.r.Equity == nil {
		reserves = w.reservesInOtherMixes()
	}
	w.Paragraph(w.Rich(finding, w.args, wording.Args{"best": w.Percent(o.PMR, 2)}),
		assetdoc.Held(w.Builder, w.r.Allocation, w.m.SellHeld, o.Sale),
		assetdoc.Purchases(w.Builder, w.r.Allocation, w.m.Portfolio(), o.Weights), w.Rich("shortfall.best_note"),
		reserves)
	t := assetdoc.Mixes(w.Builder, "shortfall.mixes", "shortfall.best", w.m.Portfolio(), o.Weights)
	w.measures(t, doc.Subtotal, w.r.Measures, o.Measures)
	t.Done()
}
