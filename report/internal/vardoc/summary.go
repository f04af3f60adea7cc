package vardoc

import (
	"strings"

	"anlagerisiko/internal/document/compose"
	"anlagerisiko/internal/document/doc"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/report/internal/assetdoc"
	"anlagerisiko/stresstest/insurervar"
)

// Missed is the sentence for the report's first page, or nil if the capital suffices.
func Missed(r *insurervar.Result) func(*compose.Builder) doc.Text {
	if *r.Model.Capital >= r.RAC {
		return nil
	}
	return func(b *compose.Builder) doc.Text { return b.Rich("var.missed", newWriter(b, r).args) }
}

type summary struct {
	assetdoc.Terminal
	r *insurervar.Result
}

// Summary is the result for the terminal.
func Summary(b *compose.Builder, r *insurervar.Result) string {
	t := &summary{assetdoc.Terminal{Wording: b.Wording}, r}
	title := wording.Key("var_summary.closed_form")
	if r.Simulation != nil {
		title = "var_summary.simulated"
	}
	t.Line(title, wording.Args{"level": t.ShortPercent(r.Model.Level, 4), "paths": t.Count(r.Model.Paths)})

	values := [][]string{{""}, t.Row("var.underwriting"), t.Row("var.investment"), t.Row("var_summary.total")}
	column := func(title wording.Key, v insurervar.Values) {
		for i, cell := range t.Row(title, t.Euros(v.Underwriting), t.Euros(v.Investment), t.Euros(v.Total)) {
			values[i] = append(values[i], cell)
		}
	}
	column("var.value", r.VaR)
	if s := r.Simulation; s != nil {
		column("var_summary.standard_error", s.StandardError)
		column("var_summary.if_normal", s.ClosedForm)
	}
	t.Table(values...)
	t.capital()

	segments := [][]string{t.Row("var.segment", t.Text("var_summary.profit"), t.Text("var.rac"), t.Text("var.rorac"))}
	for _, s := range r.Segments {
		segments = append(segments, []string{segmentName(t.Wording, s), t.Euros(s.Profit), t.Euros(s.RAC),
			rorac(t.Language, s.RORAC)})
	}
	t.Table(append(segments, t.Row("var_summary.total", t.Euros(-r.Mean.Total), t.Euros(r.RAC),
		rorac(t.Language, r.RORAC)))...)
	if r.Optimum != nil {
		t.mixes()
	}
	t.Allocation(r.Allocation)
	t.conclusions()
	t.Say(newWriter(b, r).margin("var.below_margin", r.VaR.Total))
	t.Say(assetdoc.HiddenLosses(b, r.Allocation))
	if r.Optimum != nil {
		t.Say(assetdoc.Held(b, r.Allocation, r.Model.SellHeld, r.Optimum.Sale))
	}
	return t.Out.String()
}

func (t *summary) capital() {
	r, required := t.r, t.Text("var_summary.none_suffices")
	if r.RequiredCapital != nil {
		required = t.Euros(*r.RequiredCapital)
	}
	rows := [][]string{
		t.Row("var_summary.invested", t.Euros(r.Invested)),
		t.Row("var_summary.capital", t.Euros(*r.Model.Capital)),
		t.Row("var_summary.required", required),
		t.Row("var_summary.rac", t.Euros(r.RAC)),
	}
	for _, v := range variantsOf(&r.Variants) {
		rows = append(rows, t.Row("var_summary."+v.name, t.Euros(*v.amount)))
	}
	for _, p := range r.Pooling {
		rows = append(rows, []string{t.Text("var_summary.pool", wording.Args{"line": p.Line}), t.Euros(p.Funds)})
	}
	if r.WriteDowns != nil {
		rows = append(rows, t.Row("var.write_downs", t.Euros(r.WriteDowns.Total.WriteDown)))
	}
	t.Table(rows...)
}

func (t *summary) mixes() {
	r, o, title := t.r, t.r.Optimum, wording.Key("model_summary.best")
	if !o.Kept {
		title = "var_summary.lowest"
	}
	rows := [][]string{{"", t.Text("model_summary.portfolio"), t.Text(title)}}
	for _, a := range r.Model.Assets {
		rows = append(rows, []string{a.Name, t.Rate(a.Weight), t.Rate(o.Weights[a.Name])})
	}
	t.Table(append(rows,
		t.Row("var_summary.mean", t.Rate(presentReturn(r)), t.Rate(o.Mean)),
		[]string{t.Text("var_summary.limit", wording.Args{"limit": t.Euros(o.Limit)}), t.Euros(r.VaR.Total),
			t.Euros(o.VaR)})...)
}

func (t *summary) conclusions() {
	r := t.r
	if gap := *r.Model.Capital - r.RAC; gap >= 0 {
		t.Line("var_summary.covered")
	} else {
		t.Line("var_summary.uncovered", wording.Args{"gap": t.Euros(-gap)})
	}
	if tooClose(r) {
		t.Line("var_summary.close")
	}
	switch o := r.Optimum; {
	case o == nil:
	case !o.Kept:
		t.Line("var_summary.no_mix")
	case r.VaR.Total > o.Limit:
		t.Line("var_summary.over_limit")
	}
	if re := r.Reinsurance; re != nil {
		t.Line("var_summary.gross", wording.Args{"amount": t.Euros(re.Gross)})
		var dear []string
		for _, c := range re.Lines {
			if !c.Lowers {
				dear = append(dear, c.Line)
			}
		}
		if len(dear) > 0 {
			t.Line("var_summary.dear", wording.Args{"lines": strings.Join(dear, ", ")})
		}
	}
}
