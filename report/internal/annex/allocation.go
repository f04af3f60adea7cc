package annex

import (
	"maps"
	"slices"

	"anlagerisiko/internal/document/doc"
	"anlagerisiko/internal/files/record"
	"anlagerisiko/report/internal/survey"
	"anlagerisiko/stresstest"
)

// allocation shows the investments after look-through: how the test counts them, and what each class loses.
func allocation(w *survey.Writer) {
	funds := 0
	for i := range w.Result.Book.Positions {
		if p := &w.Result.Book.Positions[i]; p.Class.Nature().Risk != stresstest.LeftOut && len(p.Holdings) > 0 {
			funds++
		}
	}
	whole := w.Sum(record.Opaque)
	w.Paragraph(
		w.If(funds > 0, "portfolio.funds_split", args{"count": w.Count(funds)}),
		w.If(whole.Count > 0, "portfolio.funds_whole", w.AmountArg(whole.Market)),
		derived(w),
	)
	byTreatment(w)
}

// byTreatment shows the parts by their risk, and within that by class.
func byTreatment(w *survey.Writer) {
	type kind struct {
		risk  stresstest.Risk
		class stresstest.Class
	}
	groups := survey.Tally(w.Result, func(p *stresstest.Part) (kind, bool) {
		return kind{p.Risk, p.Security.Class}, true
	})
	t := w.Table("portfolio.allocation").Texts("report_column.treatment").Numbers(
		"column.market_share", "column.book", "column.counted_reserves", "column.counted", "report_column.base_loss")
	row := func(style doc.RowStyle, label string, g survey.Total) {
		if survey.Some(g.Book) || survey.Some(g.Market) || survey.Some(g.Counted) || survey.Some(g.Loss.Total()) {
			t.Styled(style, label, w.Share(g.Market, w.Tested.Market), w.Amount(g.Book),
				w.Amount(g.Counted-g.Income-g.Book), w.Amount(g.Counted), w.Amount(g.Loss.Total()))
		}
	}
	for _, risk := range survey.TestedRisks {
		row(doc.Subtotal, survey.Term(w, "treatment", risk), w.ByRisk[risk])
		for _, class := range stresstest.Classes() {
			row(doc.Indented, survey.Term(w, "class", class), groups[kind{risk, class}])
		}
	}
	row(doc.Total, w.Text("common.total"), w.Tested)
	inFunds := w.Sum(func(p *stresstest.Part) bool {
		return p.Risk == stresstest.LeftOut && p.Position.Class.Nature().Risk != stresstest.LeftOut
	})
	t.Done(
		w.Rich("portfolio.allocation_note", w.Dates()),
		w.If(survey.Some(w.Result.Base.Loss.Relief), "portfolio.before_hedges"),
		w.If(survey.Some(w.Result.Base.Derivatives.Total()), "portfolio.derivatives_apart"),
		w.If(w.Analysis.Exposures.Promised > 0, "portfolio.with_forwards"),
		w.If(inFunds.Count > 0, "portfolio.left_out_in_funds", w.AmountArg(inFunds.Book)),
	)
}

// derived says for how much each value was computed from a security's terms.
func derived(w *survey.Writer) doc.Text {
	amounts := map[stresstest.Column]float64{}
	for i := range w.Result.Parts {
		p := &w.Result.Parts[i]
		for _, supply := range p.Security.Supplied {
			if supply.Derived && p.Risk != stresstest.LeftOut {
				amounts[supply.Column] += p.BookValue
			}
		}
	}
	var items []string
	for _, column := range slices.Sorted(maps.Keys(amounts)) {
		items = append(items, w.Text("portfolio.derived_item", args{"column": string(column)},
			w.AmountArg(amounts[column])))
	}
	return w.If(len(items) > 0, "portfolio.derived", w.List(items))
}
