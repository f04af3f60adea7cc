package vardoc

import (
	"strconv"

	"anlagerisiko/internal/document/doc"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/report/internal/assetdoc"
	"anlagerisiko/stresstest/insurervar"
)

func (w writer) assumptions() {
	law := w.Rich("var.normal")
	if w.m.Paths > 0 {
		law = w.Rich("var.simulated", wording.Args{"paths": w.Count(w.m.Paths),
			"seed": strconv.FormatUint(w.m.Seed, 10)})
	}
	w.Paragraph(w.Rich("var.method"), law)

	funds := w.Rich("var.invested", w.args, wording.Args{"costs": w.money(w.m.Costs)})
	switch {
	case w.r.Allocation == nil:
		w.Paragraph(funds)
	case len(w.m.Lines) > 0:
		w.Paragraph(funds, w.Rich("var.weights_from_book"))
	case w.r.CapitalFromBook:
		w.Paragraph(w.Rich("var.from_book", w.args), w.Rich("var.capital_from_book", w.args))
	default:
		w.Paragraph(w.Rich("var.from_book", w.args), w.Rich("var.capital_given", w.args))
	}
	if len(w.m.Lines) > 0 {
		w.lines()
	}
	w.assets()
	if w.r.Allocation != nil {
		assetdoc.Allocation(w.Builder, w.r.Allocation, w.m.Portfolio())
	}
}

func (w writer) law(d insurervar.Distribution) string { return w.Text("var_law." + wording.Key(d)) }

func (w writer) lines() {
	t := w.Table("var.lines").Texts("var.line").Numbers("var.cover", "var.mean", "var.sd").Texts("var.law")
	for _, l := range w.m.Lines {
		t.Row(l.Name, w.amount(l.Premium), w.amount(l.Claims.Mean), w.amount(l.Claims.SD), w.law(l.Claims.Distribution))
		if l.Reserve != 0 || l.RunOff.Mean != 0 || l.RunOff.SD != 0 {
			t.Line(doc.Indented, "var.run_off", w.amount(l.Reserve), w.amount(l.RunOff.Mean), w.amount(l.RunOff.SD),
				w.law(l.RunOff.Distribution))
		}
	}
	t.Done(w.Rich("var.lines_note"))
}

func (w writer) assets() {
	t := w.Table("var.assets").Texts("model_assets.asset").
		Numbers("model_assets.weight", "model_assets.mean", "model_assets.volatility").Texts("var.law")
	for _, a := range w.m.Assets {
		law := w.law(a.Distribution)
		if a.Volatility == 0 {
			law = w.Text("var_law.certain")
		}
		t.Row(a.Name, w.Percent(a.Weight, 1), w.Percent(a.Mean, 2), w.Percent(a.Volatility, 1), law)
	}
	t.Done(assetdoc.Correlations(w.Builder, w.m.Correlations, func(name string) string {
		for _, l := range w.m.Lines {
			if name == l.RunOffName() {
				return w.Text("var.run_off_of", wording.Args{"line": l.Name})
			}
		}
		return name
	}))
}
