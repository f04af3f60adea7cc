// Package vardoc writes the document and the summary of the insurer's value at risk.
package vardoc

import (
	"math"
	"slices"

	"anlagerisiko/internal/document/compose"
	"anlagerisiko/internal/document/doc"
	"anlagerisiko/internal/messages/locale"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/report/internal/assetdoc"
	"anlagerisiko/stresstest"
	"anlagerisiko/stresstest/insurervar"
)

type writer struct {
	*compose.Builder
	r    *insurervar.Result
	m    *insurervar.Model
	args wording.Args // what many phrases use
}

func newWriter(b *compose.Builder, r *insurervar.Result) writer {
	w := writer{Builder: b, r: r, m: &r.Model}
	w.args = wording.Args{
		"level": b.ShortPercent(w.m.Level, 4), "confidence": b.ShortPercent(1-w.m.Level, 4),
		"share": b.ShortPercent(w.m.CapitalShare, 2), "capital": w.money(*w.m.Capital), "invested": w.money(r.Invested),
		"var": w.money(r.VaR.Total), "rac": w.money(r.RAC),
	}
	return w
}

// Write adds all that follows the title.
func Write(b *compose.Builder, r *insurervar.Result) {
	w := newWriter(b, r)
	b.Section("var.result", w.result)
	b.Section("var.assumptions", w.assumptions)
	b.Section("var.allocation", w.segments)
	if r.Reinsurance != nil {
		b.Section("var.reinsurance", w.reinsurance)
	}
	if len(r.Pooling) > 0 {
		b.Section("var.pooling", w.pooling)
	}
	if r.Optimum != nil {
		b.Section("var.optimum", w.optimum)
	}
	if r.WriteDowns != nil {
		b.Section("var.write_downs", w.writeDowns)
	}
	b.Section("var.limits", w.limits)
}

func (w writer) amount(eur insurervar.EUR) string { return w.Amount(float64(eur)) }
func (w writer) money(eur insurervar.EUR) string  { return w.Money(float64(eur)) }

// size is money without its sign, for a sentence that says which way it goes.
func (w writer) size(eur insurervar.EUR) string { return w.Money(math.Abs(float64(eur))) }

// rorac is a dash where a return has no meaning.
func rorac(l locale.Language, r *float64) string {
	if r == nil {
		return "–"
	}
	return l.Percent(*r, 1)
}

func (w writer) result() {
	r, gap := w.r, *w.m.Capital-w.r.RAC
	tone, title, text := doc.Good, wording.Key("var.covered"), wording.Key("var.covered_text")
	switch {
	case r.VaR.Total <= 0 && *w.m.Capital >= 0:
		text = "var.no_loss_text"
	case gap < 0:
		tone, title, text = doc.Bad, "var.uncovered", "var.uncovered_text"
	}
	margin := w.margin("var.below_margin", r.VaR.Total)
	if a := r.Allocation; tone == doc.Good && a != nil && (len(margin) > 0 || a.Own.HiddenLosses > gap) {
		tone = doc.Caution
	}
	finding := w.Rich(text, w.args, wording.Args{"gap": w.size(gap)})
	w.Add(doc.Callout{Tone: tone, Title: w.Text(title),
		Text: compose.Sentences(finding, margin, assetdoc.HiddenLosses(w.Builder, r.Allocation))})

	if tooClose(r) {
		w.Say("var.close")
	}
	rule := wording.Key("var.rac_share")
	if w.m.CapitalShare == 1 {
		rule = "var.rac_whole"
	}
	w.Paragraph(w.Rich("var.meaning", w.args), w.Rich(rule, w.args), w.requiredCapital(), w.profit())
	w.values()
	w.variants()
}

// margin says that a company whose capital covers a VaR could still end the year below its Solvabilitätsspanne.
// It is empty where that is not so.
func (w writer) margin(key wording.Key, valueAtRisk insurervar.EUR) doc.Text {
	if w.m.Book == nil || len(w.m.Lines) > 0 {
		return nil
	}
	c := &w.m.Book.Company
	margin, left := max(c.SolvencyMargin, c.MinimumCapital.Value),
		stresstest.Cents(float64(*w.m.Capital-max(0, valueAtRisk)))
	if left < 0 || left >= margin {
		return nil
	}
	return w.Rich(key, wording.Args{"left": w.Money(left), "margin": w.Money(margin)})
}

// tooClose tells whether other paths could well reverse the finding.
func tooClose(r *insurervar.Result) bool {
	m := &r.Model
	return r.Simulation != nil &&
		math.Abs(float64(*m.Capital-r.RAC))*m.CapitalShare < 2*float64(r.Simulation.StandardError.Total)
}

func (w writer) requiredCapital() doc.Text {
	switch required := w.r.RequiredCapital; {
	case required == nil:
		return w.Rich("var.required_none")
	case *required <= 0:
		return w.Rich("var.required_zero")
	default:
		return w.Rich("var.required", wording.Args{"amount": w.money(*required)})
	}
}

func (w writer) profit() doc.Text {
	args := wording.Args{"amount": w.money(-w.r.Mean.Total), "rorac": rorac(w.Language, w.r.RORAC)}
	if w.r.RORAC == nil {
		return w.Rich("var.profit_only", args)
	}
	return w.Rich("var.profit", args)
}

func (w writer) values() {
	r := w.r
	t := w.Table("var.values", w.args).Texts("report_column.item").Numbers("var.expected", "var.value")
	if r.Simulation != nil {
		t.Numbers("var.standard_error", "var.closed_form")
	}
	row := func(style doc.RowStyle, label wording.Key, of func(insurervar.Values) insurervar.EUR) {
		cells := []string{w.amount(-of(r.Mean)), w.amount(of(r.VaR))}
		if s := r.Simulation; s != nil {
			cells = append(cells, w.amount(of(s.StandardError)), w.amount(of(s.ClosedForm)))
		}
		t.Line(style, label, cells...)
	}
	underwriting := wording.Key("var.underwriting")
	if len(w.m.Lines) == 0 {
		underwriting = "var.obligations"
	}
	row(doc.Normal, underwriting, func(v insurervar.Values) insurervar.EUR { return v.Underwriting })
	row(doc.Normal, "var.investment", func(v insurervar.Values) insurervar.EUR { return v.Investment })
	if len(w.m.Lines) > 0 {
		t.Line(doc.Normal, "var.diversification", "", w.amount(r.VaR.Total-r.VaR.Underwriting-r.VaR.Investment))
	}
	row(doc.Total, "var.total", func(v insurervar.Values) insurervar.EUR { return v.Total })
	t.Done(w.Rich("var.sign"))
}

// variant is one of the paper's further figures.
type variant struct {
	name     wording.Key // of its phrase in the tables var and var_summary
	equation string
	amount   *insurervar.EUR
}

func variantsOf(v *insurervar.Variants) []variant {
	return slices.DeleteFunc([]variant{
		{"new_business", "3, 7", v.NewBusiness},
		{"funds", "4", v.Funds},
		{"with_interest", "12", v.WithInterest},
		{"interest_capital", "13", v.InterestCapital},
		{"against_target", "18", v.AgainstTarget},
		{"without_reserves", "20", v.WithoutReserves},
	}, func(v variant) bool { return v.amount == nil })
}

func (w writer) variants() {
	variants := variantsOf(&w.r.Variants)
	if len(variants) == 0 {
		return
	}
	rates := wording.Args{}
	for name, rate := range map[string]*float64{"interest": w.m.Interest, "target": w.m.Target} {
		if rate != nil {
			rates[name] = w.Percent(*rate, 2)
		}
	}
	if len(w.m.Lines) == 0 && len(variants) == 1 { // a single figure needs no table
		w.Say("var.target_alone", rates, wording.Args{"amount": w.money(*variants[0].amount)})
		return
	}
	t := w.Table("var.variants").Texts("report_column.item").Numbers("var.equation", "var.amount")
	for _, v := range variants {
		t.Row(w.Text("var."+v.name, rates), v.equation, w.amount(*v.amount))
	}
	t.Done(w.Rich("var.equations"))
}

func (w writer) limits() {
	items := []doc.Text{w.Rich("var.limit_quantile"), w.Rich("var.limit_parameters"), w.Rich("var.limit_default")}
	if len(w.m.Lines) > 0 {
		items = append(items, w.Rich("var.limit_timing"))
	} else if w.r.Allocation != nil {
		items = append(items, w.Rich("var.limit_life"))
	}
	items = append(items, assetdoc.Limits(w.Builder, w.r.Allocation)...)
	w.Bullets(append(items, w.Rich("var.limit_solvency"))...)
}
