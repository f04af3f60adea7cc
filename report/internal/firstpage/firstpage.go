// Package firstpage writes the title and the result, which always take one page.
package firstpage

import (
	"math"
	"strings"

	"anlagerisiko/internal/document/compose"
	"anlagerisiko/internal/document/doc"
	"anlagerisiko/internal/files/record"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/report/internal/annex"
	"anlagerisiko/report/internal/findings"
	"anlagerisiko/report/internal/recap"
	"anlagerisiko/report/internal/survey"
	"anlagerisiko/stresstest"
)

type args = wording.Args

// Front is the title of the report, and what stands in the margins of its pages.
func Front(w *survey.Writer) doc.Document {
	kicker := w.Text("front.kicker")
	if w.Interim() {
		kicker = w.Text("front.interim_kicker")
	} else if w.Regime() == survey.RegulatedKasse {
		kicker = w.Text("front.review_kicker")
	}
	if open := findings.Open(w.Survey); open > 0 {
		kicker = w.Text("front.draft", args{"kicker": kicker, "count": w.Count(open)})
	}
	return doc.Document{
		Name:     record.Job,
		Kicker:   kicker,
		Title:    strings.TrimSpace(w.Numbered + " " + w.Text("front.title")),
		Subtitle: []string{w.Company.Name, w.Text("front.dates", w.Dates())},
		Author:   w.Company.Actuary,
		Date:     w.Company.AsOf,
		Header:   [2]string{w.Company.Name, w.Text("front.header", w.Dates())},
	}
}

// Write fills the first page, and gives the points that found no room there.
func Write(w *survey.Writer, front doc.Document) (further []doc.Text) {
	w.Section("result.title", func() {
		points := append(recap.Points(w.Builder, w.Record, w.Parts), withMeasures(w))
		recap.Lead(w.Builder, w.Record, points, verdict(w))
		availableAndRequired(w)
		further = recap.FillPage(w.Builder, front, points, func() string { return w.Ref(annex.Further) })
	})
	w.Add(doc.PageBreak{})
	return further
}

// verdict is the finding in two sentences. Without a solvency margin it names no plan.
func verdict(w *survey.Writer) doc.Text {
	r := w.Result
	kind := wording.Key(r.Verdict)
	switch {
	case w.Roll.SolvencyMargin == 0:
		kind += "_no_margin"
	case r.Verdict == stresstest.VerdictFailed:
		kind += "_" + wording.Key(r.Memory.Outcome)
	}
	if r.Verdict == stresstest.VerdictFailed && r.Memory.Surplus == r.Base.Surplus {
		kind += "_alike"
	}
	if w.Passed() && r.Base.Loss.Total() < 0 {
		kind = "passed_with_gain"
	}
	return w.Rich("result."+kind, w.Dates(), args{
		"base": w.Money(math.Abs(r.Base.Surplus)), "memory": w.Money(math.Abs(r.Memory.Surplus)),
		"loss": w.Money(r.Base.Loss.Total()),
	})
}

// availableAndRequired sets Ist against Soll in the two scenarios that decide, in the size of the running text.
func availableAndRequired(w *survey.Writer) {
	base, memory := &w.Result.Base, &w.Result.Memory
	t := w.Table("result.head", w.Dates())
	t.Columns, t.Caption, t.Lead = []doc.Column{{Title: t.Caption}}, "", true
	t.Numbers("scenario.base", "scenario.memory")
	required := wording.Key("result.required")
	if w.Roll.SolvencyMargin == 0 {
		required += "_no_margin"
	}
	t.Line(doc.Normal, "result.available", w.Amount(base.Available), w.Amount(memory.Available))
	t.Line(doc.Normal, required, w.Amount(base.Required), w.Amount(memory.Required))
	t.Line(doc.Total, "figure.surplus", w.Surplus(base.Surplus), w.Surplus(memory.Surplus))
	w.Add(t.Table)
}

// withMeasures says what would be left of a gap in the base scenario after the company's measures.
func withMeasures(w *survey.Writer) compose.Point {
	together := w.Analysis.Plan.Together
	after := args{"base": w.Standing(stresstest.Cents(w.Result.Base.Surplus + together.Base))}
	text := w.If(!w.Passed() && together.Quantified, "measures.together_base", after)
	return compose.Point{Group: compose.Closing, Rank: compose.Vital, Text: text}
}
