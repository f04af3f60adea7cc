package section

import (
	"maps"
	"slices"
	"strconv"

	"anlagerisiko/internal/files/record"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/report/internal/compose"
	"anlagerisiko/report/internal/doc"
	"anlagerisiko/stresstest"
	"anlagerisiko/stresstest/credit"
)

// listedWarnings bounds the appendix; ergebnis.json has all warnings.
const listedWarnings = 100

func (w *writer) appendix() {
	w.Section("appendix.model", w.model)
	w.Section("appendix.choices", w.choices)
	w.Section("appendix.parameters", w.parameters)
	w.Section("appendix.law", w.law)
	w.Section("common.warnings", w.warnings)
	w.Section("appendix.provenance", w.provenance)
	for _, a := range w.Annexes {
		w.Section(a.Title, func() { a.Write(w.Builder) })
	}
}

func (w *writer) model() {
	formula := func(key wording.Key) { w.Add(doc.Formula{Text: w.Text(key)}) }
	model := w.Result.Parameters.Credit
	w.Say("model.roll", args{"tau": w.Short(w.roll.Horizon, 4), "theta": w.Short(w.roll.ReserveHorizon, 4)})
	formula("model.growth_formula")
	w.Say("model.losses")
	formula("model.rate_formula")
	formula("model.default_formula")
	var printed doc.Text
	if model.Haircuts == credit.Printed {
		printed = w.Rich("model.printed")
	}
	w.Paragraph(w.Rich("model.vasicek", args{
		"rho": w.Short(model.Correlation, 4), "level": w.ShortPercent(model.Confidence, 2), "recovery": w.ShortPercent(model.Recovery, 2),
	}), printed)
	formula("model.vasicek_formula")
	var caps doc.Text
	if w.capped() {
		caps = w.Rich("model.caps", args{"amount": w.Money(w.Analysis.CapRelief)})
		if stresstest.Cents(w.Analysis.CapRelief) == 0 {
			caps = w.Rich("model.caps_idle")
		}
	}
	w.Paragraph(w.Rich("model.spread"), caps)
	w.spreadTable()
	if len(w.Result.Protections) > 0 {
		w.Say("model.hedges")
		formula("model.put_formula")
		formula("model.cppi_formula")
	}
}

func (w *writer) capped() bool {
	for _, curves := range w.Result.Parameters.Spread {
		for _, curve := range curves {
			if curve.Cap > 0 {
				return true
			}
		}
	}
	return false
}

// spreadTable prints the curves in force: a row for each band of a segment, and one for the caps.
func (w *writer) spreadTable() {
	columns := []credit.Rating{credit.AAA, credit.AA, credit.A, credit.BBB, credit.BB, credit.B, credit.Unrated}
	t := w.Table("model.spread_table").Texts("").NumbersTitled("AAA", "AA", "A", "BBB", "BB").Numbers("model.b_and_worse", "credit.unrated")
	var note doc.Text
	for _, segment := range []credit.Segment{credit.Corporate, credit.Covered, credit.Sovereign, credit.Exempt} {
		curves := w.Result.Parameters.Spread[segment]
		starts, capped := map[float64]bool{}, false
		for _, curve := range curves {
			capped = capped || curve.Cap > 0
			for _, band := range curve.Bands {
				starts[band.From] = true
			}
		}
		row := func(label string, cell func(credit.Curve) string) {
			cells := []string{label}
			for _, rating := range columns {
				cells = append(cells, cell(curves[rating]))
			}
			t.Row(cells...)
		}
		t.Line(doc.Subhead, "segment."+wording.Key(segment))
		for _, from := range slices.Sorted(maps.Keys(starts)) {
			label := w.Text("model.factor")
			if len(starts) > 1 {
				label, note = w.Text("model.band", args{"from": w.Short(from, 2)}), w.Rich("model.spread_note")
			}
			row(label, func(c credit.Curve) string { return w.bandCell(c, from, len(starts) > 1) })
		}
		if capped {
			row(w.Text("model.cap"), func(c credit.Curve) string {
				if c.Cap == 0 {
					return "–"
				}
				return w.Short(c.Cap, 2)
			})
		}
	}
	t.Done(note)
}

func (w *writer) bandCell(c credit.Curve, from float64, withBase bool) string {
	var band credit.Band
	for _, b := range c.Bands {
		if b.From <= from {
			band = b
		}
	}
	if slope := w.Short(100*band.Slope, 3); !withBase && band.Base == 0 {
		return slope
	}
	return w.Short(100*(band.Base+band.Slope*(from-band.From)), 3) + " / " + w.Short(100*band.Slope, 3)
}

func (w *writer) choices() {
	w.Say("choice.intro")
	list := doc.List{Small: true}
	for _, key := range []wording.Key{"time", "zzr", "payout", "unrated", "funds", "spread_memory", "hedges", "measures", "thresholds"} {
		list.Items = append(list.Items, w.Rich("choice."+key, args{"class": w.Result.Parameters.Credit.Unrated.String()}))
	}
	w.Add(list)
}

func (w *writer) parameters() {
	values := args{"set": w.Result.Parameters.Set, "count": w.Count(len(w.Record.ChangedParameters))}
	if len(w.Record.ChangedParameters) == 0 {
		w.Say("appendix.unchanged", values)
		return
	}
	w.Say("appendix.changed", values)
	w.ParameterChanges(w.Table("appendix.changes").Texts("column.parameter", "column.builtin", "column.in_force"), w.Record.ChangedParameters)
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
	w.Builder.Warnings(all[:min(listedWarnings, len(all))])
	if len(all) > listedWarnings {
		w.Say("appendix.more_warnings", args{"count": w.Count(len(all) - listedWarnings)})
	}
}

func (w *writer) provenance() {
	w.Say("appendix.program", args{"version": w.Record.Version})
	list := doc.List{Small: true}
	for _, in := range w.Record.Inputs[:min(listed, len(w.Record.Inputs))] {
		list.Items = append(list.Items, w.input(in))
	}
	w.Add(list)
	w.Paragraph(w.unlisted(len(w.Record.Inputs)))
}

func (w *writer) input(in record.Input) doc.Text {
	return compose.Sentences(doc.Strong(in.Name), doc.Plain("("+name(w, "role", in.Role)+")\n"+in.SHA256))
}
