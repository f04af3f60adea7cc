package annex

import (
	"maps"
	"slices"

	"anlagerisiko/internal/document/doc"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/internal/released/rule"
	"anlagerisiko/report/internal/survey"
	"anlagerisiko/stresstest"
	"anlagerisiko/stresstest/credit"
)

// model gives the formulas that some amount of the report uses.
func model(w *survey.Writer) {
	w.Say("model.roll", args{"tau": w.Short(w.Roll.Horizon, 4), "theta": w.Short(w.Roll.ReserveHorizon, 4)})
	if w.Roll.TariffReserve < w.Result.Book.Balance.ActuarialReserve {
		formula(w, "model.tariff_growth_formula")
	} else {
		formula(w, "model.growth_formula")
	}
	traded, held := w.ByRisk[stresstest.RateRisk].Count > 0, w.ByRisk[stresstest.DefaultRisk].Count > 0
	w.Paragraph(w.Rich("model.market"), w.If(traded, "model.bonds"))
	if traded {
		formula(w, "model.bond_formula")
	}
	counts := func(kinds ...stresstest.HedgeKind) bool {
		return slices.ContainsFunc(w.Result.Protections, func(p stresstest.Protection) bool {
			return (p.Status == stresstest.HedgeCounts || p.Status == stresstest.HedgePlanned) &&
				slices.Contains(kinds, p.Hedge.Kind)
		})
	}
	puts, cppi := counts(stresstest.Put, stresstest.GuaranteeFund), counts(stresstest.CPPI)
	if held || puts {
		defaultModel(w, held)
	}
	if w.Sum(takesSpread).Count > 0 {
		w.Paragraph(w.Rich("model.spread"), caps(w))
		spreadTable(w)
	}
	if held {
		saleModel(w)
	}
	w.Paragraph(w.If(puts || cppi, "model.hedges"))
	if puts {
		formula(w, "model.put_formula")
	}
	if cppi {
		formula(w, "model.cppi_formula")
	}
}

// saleModel gives the formula behind the hidden losses after the scenario.
func saleModel(w *survey.Writer) {
	if !w.Follows(rule.ConvexHiddenLosses) {
		w.Say("model.sale")
		formula(w, "model.sale_formula")
		return
	}
	w.Say("model.convex_sale")
	formula(w, "model.convex_sale_formula")
	structured := w.Record.Structured
	w.Paragraph(w.If(structured != nil && structured.WithStressValue != 0, "model.stress_value"))
}

func formula(w *survey.Writer, key wording.Key) { w.Add(doc.Formula{Text: w.Text(key)}) }

// takesSpread tells whether the spread haircut enters the part's loss or its hidden loss.
func takesSpread(p *stresstest.Part) bool { return p.Risk.BearsCredit() && p.Duration.Given }

func defaultModel(w *survey.Writer, held bool) {
	model := w.Result.Parameters.Credit
	w.Paragraph(w.Rich("model.vasicek", args{
		"rho": w.Short(model.Correlation, 4), "level": w.ShortPercent(model.Confidence, 2),
		"recovery": w.ShortPercent(model.Recovery, 2),
	}), w.If(model.Haircuts == credit.Printed, "model.printed"))
	formula(w, "model.vasicek_formula")
	if held {
		formula(w, "model.default_formula")
	}
	t := w.Table("model.pd_table").Texts("model.quantity")
	pd, haircuts := []string{"PD"}, []string{"Q"}
	for _, rating := range survey.Ratings[:slices.Index(survey.Ratings, credit.D)] {
		grade := credit.Grade{Rating: rating, Basis: credit.ByAgency}
		t.NumbersTitled(rating.String())
		pd, haircuts = append(pd, w.Number(100*model.Probability(grade), 3)),
			append(haircuts, w.Number(100*model.Haircut(grade), 3))
	}
	t.Row(pd...)
	t.Row(haircuts...)
	t.Done()
}

func caps(w *survey.Writer) doc.Text {
	key := wording.Key("model.caps")
	if !survey.Some(w.Analysis.CapRelief) {
		key = "model.caps_idle"
	}
	return w.If(capped(w), key, w.AmountArg(w.Analysis.CapRelief))
}

func capped(w *survey.Writer) bool {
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
func spreadTable(w *survey.Writer) {
	columns := []credit.Rating{credit.AAA, credit.AA, credit.A, credit.BBB, credit.BB, credit.B, credit.Unrated}
	t := w.Table("model.spread_table").Texts("model.segment").NumbersTitled("AAA", "AA", "A", "BBB",
		"BB").Numbers("model.b_and_worse", "credit.unrated")
	var note doc.Text
	used := survey.Tally(w.Result, func(p *stresstest.Part) (credit.Segment, bool) {
		return p.Security.Segment(), takesSpread(p)
	})
	for _, segment := range []credit.Segment{credit.Corporate, credit.Covered, credit.Sovereign, credit.Exempt} {
		if used[segment].Count == 0 {
			continue
		}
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
			row(label, func(c credit.Curve) string { return bandCell(w, c, from, len(starts) > 1) })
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

func bandCell(w *survey.Writer, c credit.Curve, from float64, withBase bool) string {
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
