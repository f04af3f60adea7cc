package section

import (
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/report/internal/doc"
	"anlagerisiko/stresstest"
	"anlagerisiko/stresstest/credit"
)

func (w *writer) creditBearing() total {
	return w.sum(func(p *stresstest.Part) bool { return p.Risk.BearsCredit() })
}

func (w *writer) credit() {
	all := w.creditBearing()
	if all.count == 0 {
		w.Say("credit.none")
		return
	}
	good := w.sum(func(p *stresstest.Part) bool {
		return p.Risk.BearsCredit() && p.Grade.Rating >= credit.AAA && p.Grade.Rating <= credit.BBB
	})
	w.Say("credit.intro", args{
		"amount": w.Money(all.counted), "share": w.Percent(ratio(good.counted, all.counted), 1), "loss": w.Money(all.creditLoss()),
	})
	w.Section("credit.ratings", func() {
		w.defaultByRating()
		w.spreadByRating()
		w.withoutRating()
		w.Paragraph(w.collateral(), w.structured())
	})
	w.Section("debtors.title", func() { w.debtors(all) })
	if w.Analysis.Concentration.Debtors > 0 {
		w.Section("concentration.title", w.concentration)
	}
}

// ratings are the classes in the order of the tables.
var ratings = []credit.Rating{credit.AAA, credit.AA, credit.A, credit.BBB, credit.BB, credit.B, credit.CCC, credit.D, credit.Unrated}

func (w *writer) rating(r credit.Rating) string {
	if r == credit.Unrated {
		return w.Text("credit.unrated")
	}
	return r.String()
}

func (w *writer) defaultByRating() {
	all, ok := w.byRisk[stresstest.DefaultRisk]
	if !ok {
		return
	}
	type line struct {
		rating credit.Rating
		cds    bool
	}
	groups := tally(w.Result, func(p *stresstest.Part) (line, bool) {
		return line{p.Grade.Rating, p.Grade.Basis == credit.ByCDS}, p.Risk == stresstest.DefaultRisk
	})
	model := w.Result.Parameters.Credit
	t := w.Table("credit.default_table").Texts("column.rating").
		Numbers("column.rolled_book", "column.secured", "column.pd", "column.haircut", "column.loss")
	mean := func(style doc.RowStyle, label wording.Key, g total) {
		t.Line(style, label, w.Amount(g.counted), w.Amount(g.secured), "", w.Percent(ratio(g.loss.Default, g.counted-g.secured), 3), w.Amount(g.loss.Default))
	}
	for _, rating := range ratings {
		if g, ok := groups[line{rating, true}]; ok {
			mean(doc.Normal, "credit.by_cds", g)
		}
		if g, ok := groups[line{rating, false}]; ok {
			label := rating.String()
			if rating == credit.Unrated {
				label = w.Text("credit.assumed", args{"class": model.Unrated.String()})
			}
			t.Row(label, w.Amount(g.counted), w.Amount(g.secured),
				w.Percent(model.Probability(g.sample.Grade), 3), w.Percent(g.sample.DefaultHaircut, 3), w.Amount(g.loss.Default))
		}
	}
	mean(doc.Total, "common.total", all)
	t.Done(w.Rich("credit.default_note"))
}

func (w *writer) spreadByRating() {
	all, ok := w.byRisk[stresstest.RateRisk]
	if !ok {
		return
	}
	groups := tally(w.Result, func(p *stresstest.Part) (credit.Rating, bool) { return p.Grade.Rating, p.Risk == stresstest.RateRisk })
	exempt := tally(w.Result, func(p *stresstest.Part) (credit.Rating, bool) {
		return p.Grade.Rating, p.Risk == stresstest.RateRisk && p.SpreadHaircut == 0
	})
	t := w.Table("credit.spread_table").Texts("column.rating").
		Numbers("column.rolled_market", "column.exempt", "column.spread_duration", "column.haircut", "column.loss")
	row := func(style doc.RowStyle, label string, g, free total) {
		duration, haircut := "–", "–"
		if exposed := g.counted - free.counted; stresstest.Cents(exposed) > 0 {
			duration, haircut = w.Number((g.spread-free.spread)/exposed, 2), w.Percent(g.loss.Spread/exposed, 2)
		}
		t.Styled(style, label, w.Amount(g.counted), w.Amount(free.counted), duration, haircut, w.Amount(g.loss.Spread))
	}
	for _, rating := range ratings {
		if g, ok := groups[rating]; ok {
			row(doc.Normal, w.rating(rating), g, exempt[rating])
		}
	}
	row(doc.Total, w.Text("common.total"), all, w.sum(func(p *stresstest.Part) bool { return p.Risk == stresstest.RateRisk && p.SpreadHaircut == 0 }))
	t.Done(w.Rich("credit.spread_note"))
}

// withoutRating lists what stands in for a missing agency rating.
func (w *writer) withoutRating() {
	groups := tally(w.Result, func(p *stresstest.Part) (credit.Basis, bool) { return p.Grade.Basis, p.Risk.BearsCredit() })
	var items []doc.Text
	for _, basis := range []credit.Basis{credit.ByStep, credit.ByComparable, credit.ByCDS, credit.ByAssumption} {
		if g, ok := groups[basis]; ok {
			items = append(items, w.Rich("fallback."+wording.Key(basis), args{
				"amount": w.Money(g.counted), "class": w.Result.Parameters.Credit.Unrated.String(),
			}))
		}
	}
	if len(items) == 0 {
		w.Say("credit.all_rated")
		return
	}
	w.Say("credit.fallbacks")
	w.Bullets(items...)
}

func (w *writer) collateral() doc.Text {
	relief := 0.0
	for i := range w.Result.Parts {
		if p := &w.Result.Parts[i]; p.Risk == stresstest.DefaultRisk {
			relief += p.RolledBook() * p.DefaultHaircut * p.Security.Secured()
		}
	}
	secured := w.byRisk[stresstest.DefaultRisk].secured
	if secured == 0 {
		return w.Rich("credit.no_collateral")
	}
	return w.Rich("credit.collateral", args{"amount": w.Money(secured), "relief": w.Money(relief)})
}

func (w *writer) structured() doc.Text {
	t := w.sum(func(p *stresstest.Part) bool { return p.Security.Structured && p.Risk != stresstest.LeftOut })
	if t.count == 0 {
		return w.Rich("credit.no_structured")
	}
	return w.Rich("credit.structured", args{"amount": w.Money(t.counted), "loss": w.Money(t.loss.Total())})
}
