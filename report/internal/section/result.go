package section

import (
	"math"
	"slices"

	"anlagerisiko/internal/document/compose"
	"anlagerisiko/internal/document/doc"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/report/internal/pdf"
	"anlagerisiko/stresstest"
)

// result is the first page. It gives the points that found no room there.
func (w *writer) result(front doc.Document) (further []doc.Text) {
	points := w.points()
	w.Lead(w.record, points, w.verdict())
	base := w.Result.Parameters.Base
	w.Paragraph(w.Rich("result.scenario", args{
		"equity": w.ShortPercent(base.Equity, 2), "property": w.ShortPercent(base.Property, 2),
		"rate": w.Points(base.Rate),
	}), w.largestLoss())

	t := w.Table("result.head", w.dates())
	t.Columns, t.Caption, t.Lead = []doc.Column{{Title: t.Caption}}, "", true
	t.Numbers(compose.ScenarioKeys[:]...)
	required := wording.Key("result.required")
	if w.roll.SolvencyMargin == 0 {
		required += "_no_margin"
	}
	t.Line(doc.Normal, "result.available", w.same(w.roll.Available())...)
	t.Line(doc.Normal, required, w.amounts(func(s *stresstest.ScenarioResult) float64 { return s.Required })...)
	w.surplusRow(t)
	w.Add(t.Table)
	return w.FillPage(front, points, pdf.FitsOnePage)
}

// verdict is the finding in two sentences. Without a solvency margin it names no plan.
func (w *writer) verdict() doc.Text {
	r := w.Result
	kind := wording.Key(r.Verdict)
	switch {
	case w.roll.SolvencyMargin == 0:
		kind += "_no_margin"
	case r.Verdict == stresstest.VerdictFailed:
		kind += "_" + wording.Key(r.Memory.Outcome)
	}
	if r.Verdict == stresstest.VerdictFailed && r.Memory.Surplus == r.Base.Surplus {
		kind += "_alike"
	}
	if w.passed() && r.Base.Loss.Total() < 0 {
		kind = "passed_with_gain"
	}
	return w.Rich("result."+kind, w.dates(), args{
		"base": w.Money(math.Abs(r.Base.Surplus)), "memory": w.Money(math.Abs(r.Memory.Surplus)),
		"loss": w.Money(r.Base.Loss.Total()),
	})
}

// points are those that the record gives, as in a trend, and those that only the whole run can.
func (w *writer) points() []compose.Point {
	// An annex says itself which target it misses.
	points := slices.DeleteFunc(w.FirstPage(w.record), func(p compose.Point) bool {
		return p.Kind == compose.MissedTarget
	})
	add := func(group compose.Group, rank compose.Rank, text doc.Text) {
		if len(text) > 0 {
			points = append(points, compose.Point{Group: group, Rank: rank, Text: text})
		}
	}
	for _, p := range w.Parts {
		points = append(points, p.Points(w.Builder, w.record)...)
	}
	for _, a := range w.Annexes {
		if a.Missed != nil {
			add(compose.Reservations, compose.Needed, a.Missed(w.Builder))
		}
	}
	add(compose.Depends, compose.Needed, w.turningPoint())
	return points
}

// turningPoint says what would turn the base scenario: a larger shock, or what closes the gap.
func (w *writer) turningPoint() doc.Text {
	a := w.Analysis
	if !w.passed() {
		after := stresstest.Cents(w.Result.Base.Surplus + a.Plan.Together.Base)
		return compose.Sentences(
			w.remedy("measures.in_base", a.BaseRemedy),
			w.If(a.Plan.Together.Quantified, "measures.together_base", args{"base": w.Standing(after)}),
		)
	}
	var shocks []string
	if l := a.EquityLimit; l.Shock.Given && l.Without >= 0 {
		shocks = append(shocks, w.Text("result.equity_limit", args{"shock": w.bearableFall()}))
	}
	// Where most fixed income is at book value, the limit would pass for one of the whole company.
	if l := a.RateLimit; l.Shock.Given && l.Without >= 0 && a.Exposures.Rate.Physical > a.Exposures.AtBook {
		shocks = append(shocks, w.Text("result.rate_limit", args{"shock": w.bearableRise()}))
	}
	switch len(shocks) {
	case 1:
		return w.Rich("result.limit", args{"first": shocks[0]})
	case 2:
		return w.Rich("result.limits", args{"first": shocks[0], "second": shocks[1]})
	}
	return nil
}
