package section

import (
	"anlagerisiko/internal/document/doc"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/stresstest"
)

func isDerivative(p *stresstest.Part) bool {
	return p.Risk != stresstest.LeftOut && (p.Security.Derivative || p.Security.Class == stresstest.Derivatives)
}

// derivatives gives long, short and net by risk, never one gross sum. The opening shares its first paragraph.
func (w *writer) derivatives(opening doc.Text) {
	count := w.sum(isDerivative).count
	switch {
	case count == 0 && w.sum(opaque).count > 0:
		w.Paragraph(opening, w.Rich("derivatives.none_seen"))
		return
	case count == 0:
		w.Paragraph(opening, w.Rich("derivatives.none"))
		return
	case w.firstMethod():
		w.Paragraph(opening, w.Rich("derivatives.method_1", args{"count": w.Count(count)}))
		return
	}
	e, unused := &w.Analysis.Exposures, w.Result.Base.UnusedGains.Total()
	held := func(e stresstest.Exposure) bool { return some(e.Long) || some(e.Short) }
	expiring := e.Equity.Expiring + e.Rate.Expiring
	w.Paragraph(opening,
		w.If(held(e.Equity) || held(e.Rate), "derivatives.rule"),
		w.If(some(unused), "derivatives.unused", w.amount(unused)),
		w.If(some(expiring), "derivatives.expiring", w.dates(), w.amount(-expiring)),
		w.If(held(e.Currency), "derivatives.currency"),
		w.If(e.UnstressedCount > 0, "derivatives.unstressed", args{"count": w.Count(e.UnstressedCount)}),
	)
	t := w.Table("derivatives.table").Texts("report_column.risk").
		Numbers("report_column.physical", "report_column.long", "report_column.short", "report_column.net")
	row := func(style doc.RowStyle, label wording.Key, e stresstest.Exposure) {
		if some(e.Physical) || held(e) {
			t.Line(style, label, w.Amount(e.Physical), w.Amount(e.Long), w.Amount(e.Short), w.Amount(e.Net()))
		}
	}
	row(doc.Normal, "derivatives.equity", e.Equity)
	row(doc.Normal, "derivatives.rate", e.Rate)
	if held(e.Rate) {
		row(doc.Indented, "derivatives.rate_point", e.RatePoint)
	}
	row(doc.Normal, "derivatives.currency_row", e.Currency)
	if held(e.Unstressed) { // they follow different risks, so they have no net
		t.Line(doc.Normal, "derivatives.not_stressed", "", w.Amount(e.Unstressed.Long), w.Amount(e.Unstressed.Short))
	}
	options := w.sum(func(p *stresstest.Part) bool { return isDerivative(p) && p.Security.Option }).count > 0
	t.Done(w.If(options, "derivatives.options"), w.Rich("derivatives.note"),
		w.If(e.AtBook > 0, "derivatives.rate_note"), w.If(held(e.Unstressed), "derivatives.unstressed_note"))
}
