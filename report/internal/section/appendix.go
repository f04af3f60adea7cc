package section

import (
	"slices"
	"strconv"

	"anlagerisiko/internal/document/compose"
	"anlagerisiko/internal/document/doc"
	"anlagerisiko/internal/files/record"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/stresstest"
	"anlagerisiko/stresstest/credit"
)

// listedWarnings bounds the appendix; ergebnis.json has all warnings.
const listedWarnings = 1000

// appendix starts with the points that found no room on the first page.
func (w *writer) appendix(further []doc.Text) {
	if len(further) > 0 {
		w.Section("appendix.further", func() { w.Bullets(further...) })
	}
	w.Section("appendix.choices", w.choices)
	w.Section("appendix.model", w.model)
	w.Section("appendix.parameters", w.parameters)
	w.deepToday()
	if w.Analysis.Concentration.Debtors > 0 {
		w.Section("concentration.title", w.concentration)
	}
	if !w.interim() {
		w.Section("appendix.law", w.law)
	}
	w.Section("common.warnings", w.warnings)
	w.Section("appendix.provenance", w.provenance)
	for _, p := range w.Parts {
		p.Annex(w.Builder, w.record)
	}
	for _, a := range w.Annexes {
		w.Section(a.Title, func() { a.Write(w.Builder) })
	}
}

// choices lists those that bear on this company.
func (w *writer) choices() {
	r, second := w.Result, !w.firstMethod()
	w.Say("choice.method", args{"method": w.Count(int(w.record.Method))})
	var lookThrough, unrated, derivatives, convertibles, forwards, foreignDebt bool
	for i := range r.Parts {
		p := &r.Parts[i]
		lookThrough = lookThrough || len(p.Position.Holdings) > 0
		unrated = unrated || p.Risk.BearsCredit() && p.Grade.Basis != credit.ByAgency
		derivatives = derivatives || p.Security.Class == stresstest.Derivatives
		convertibles = convertibles || p.Security.Class == stresstest.Convertibles
		forwards = forwards || p.Security.Class == stresstest.ForwardPurchases
		foreignDebt = foreignDebt || p.Security.ForeignDebt
	}
	values := args{"class": r.Parameters.Credit.Unrated.String(),
		"share": w.ShortPercent(r.Parameters.Thresholds.Material, 2)}
	var items []doc.Text
	add := func(applies bool, key wording.Key) {
		if applies {
			items = append(items, w.Rich("choice."+key, values))
		}
	}
	add(!second, "method_1")
	add(true, "time")
	add(w.company.InterestReserveChange != 0, "zzr")
	add(!w.company.ReservePayout.Given && w.company.ExitRate.Given, "payout")
	add(unrated, "unrated")
	add(lookThrough, "look_through")
	add(second && len(w.Analysis.HeldFunds) > 0, "held")
	add(derivatives, "derivatives")
	add(convertibles, "convertibles")
	add(forwards, "forwards")
	add(foreignDebt, "foreign_debt")
	add(r.Memory.Crisis.Widening > 0, "spread_memory")
	add(len(r.Protections) > 0, "hedges")
	add(slices.ContainsFunc(r.Book.Measures, func(m stresstest.Measure) bool { return !m.Done }), "measures")
	add(true, "closing")
	add(true, "sales")
	add(true, "own_thresholds")
	w.Add(doc.List{Items: items, Small: true})
}

func (w *writer) parameters() {
	values := args{"set": w.Result.Parameters.Set, "count": w.Count(len(w.record.ChangedParameters))}
	if len(w.record.ChangedParameters) == 0 {
		w.Say("appendix.unchanged", values)
		return
	}
	w.Say("appendix.changed", values)
	w.ParameterChanges(w.Table("appendix.changes").Texts("column.parameter", "column.builtin", "column.in_force"),
		w.record.ChangedParameters)
}

func (w *writer) law() {
	w.Say("law.intro")
	t := w.Table("law.table").Texts("law.then", "law.now")
	for i := range 8 {
		n := wording.Key(strconv.Itoa(i + 1))
		t.Line(doc.Normal, "law.then_"+n, w.Text("law.now_"+n))
	}
	t.Done()
}

func (w *writer) warnings() {
	all := w.Content.Warnings
	if len(all) == 0 {
		w.Say("appendix.no_warnings")
		return
	}
	w.Warnings(all[:min(listedWarnings, len(all))])
	if len(all) > listedWarnings {
		w.Say("appendix.more_warnings", args{"count": w.Count(len(all) - listedWarnings)})
	}
}

func (w *writer) provenance() {
	w.sources()
	w.Say("appendix.program", args{"version": w.record.Version})
	list := doc.List{Small: true}
	for _, in := range w.record.Inputs[:min(listed, len(w.record.Inputs))] {
		list.Items = append(list.Items, w.input(in))
	}
	w.Add(list)
	w.Paragraph(w.unlisted(len(w.record.Inputs)))
}

func (w *writer) input(in record.Input) doc.Text {
	return compose.Sentences(doc.Strong(in.Name), doc.Plain("("+name(w, "role", in.Role)+")\n"+in.SHA256))
}
