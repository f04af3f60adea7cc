package annex

import (
	"anlagerisiko/internal/document/doc"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/report/internal/survey"
	"anlagerisiko/stresstest"
)

// derivatives gives long, short and net by risk, never one gross sum.
func derivatives(w *survey.Writer) {
	count := w.Sum(survey.IsDerivative).Count
	if count == 0 {
		return
	}
	if w.FirstMethod() {
		w.Say("derivatives.method_1", args{"count": w.Count(count)})
		return
	}
	e, unused := &w.Analysis.Exposures, w.Result.Base.UnusedGains.Total()
	held := func(e stresstest.Exposure) bool { return survey.Some(e.Long) || survey.Some(e.Short) }
	expiring := e.Equity.Expiring + e.Rate.Expiring
	w.Paragraph(
		w.If(held(e.Equity) || held(e.Rate), "derivatives.rule"),
		w.If(survey.Some(unused), "derivatives.unused", w.AmountArg(unused)),
		w.If(survey.Some(expiring), "derivatives.expiring", w.Dates(), w.AmountArg(-expiring)),
		w.If(held(e.Currency), "derivatives.currency"),
		w.If(e.UnstressedCount > 0, "derivatives.unstressed", args{"count": w.Count(e.UnstressedCount)}),
	)
	t := w.Table("derivatives.table").Texts("report_column.risk").
		Numbers("report_column.physical", "report_column.long", "report_column.short", "report_column.net")
	row := func(style doc.RowStyle, label wording.Key, e stresstest.Exposure) {
		if survey.Some(e.Physical) || held(e) {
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
	options := w.Sum(func(p *stresstest.Part) bool { return survey.IsDerivative(p) && p.Security.Option }).Count > 0
	t.Done(w.If(options, "derivatives.options"), w.Rich("derivatives.note"),
		w.If(e.AtBook > 0, "derivatives.rate_note"), w.If(held(e.Unstressed), "derivatives.unstressed_note"))
}
