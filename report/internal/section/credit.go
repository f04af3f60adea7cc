package section

import (
	"anlagerisiko/internal/document/doc"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/stresstest"
	"anlagerisiko/stresstest/credit"
)

func (w *writer) credit() {
	held := w.byRisk[stresstest.DefaultRisk]
	all := held.plus(w.byRisk[stresstest.RateRisk])
	if all.count == 0 {
		w.Say("credit.none")
		w.finding(stresstest.CollateralTheme)
		return
	}
	groups := tally(w.Result, func(p *stresstest.Part) (grade, bool) {
		return grade{p.Grade.Rating, p.Grade.Basis, p.Risk}, p.Risk.BearsCredit()
	})
	var good float64
	for g := range grades {
		if g.rating >= credit.AAA && g.rating <= credit.BBB {
			good += groups[g].claim
		}
	}
	promised := w.Analysis.Exposures.Promised
	structured := w.sum(func(p *stresstest.Part) bool { return p.Security.Structured && p.Risk != stresstest.LeftOut })
	w.Paragraph(
		w.Rich("credit.overview", w.amount(all.claim),
			args{"share": w.Percent(ratio(good, all.claim), 1), "loss": w.Money(all.creditLoss())}),
		w.If(promised > 0, "credit.forward", w.amount(promised)),
		w.standIns(groups, all),
		w.If(structured.count > 0, "credit.structured", w.amount(structured.counted),
			args{"loss": w.Money(structured.loss.Total())}),
	)
	w.byRating(groups, all)
	w.Paragraph(w.collateral(held))
	w.finding(stresstest.CollateralTheme)
	w.debtorStructure(all)
	w.largeDebtors()
}

// grade is a rating class, where it comes from, and the risk under which it counts.
type grade struct {
	rating credit.Rating
	basis  credit.Basis
	risk   stresstest.Risk
}

// ratings are the classes in the order of the tables.
var ratings = []credit.Rating{credit.AAA, credit.AA, credit.A, credit.BBB, credit.BB, credit.B, credit.CCC, credit.D,
	credit.Unrated}

// standIns are what takes the place of an agency's rating, in the order in which they are tried.
var standIns = []credit.Basis{credit.ByStep, credit.ByComparable, credit.ByCDS, credit.ByAssumption}

// grades gives every grade in a fixed order, so that sums do not depend on the order of a map.
func grades(yield func(grade) bool) {
	for _, rating := range ratings {
		for _, basis := range append([]credit.Basis{credit.ByAgency}, standIns...) {
			if !yield(grade{rating, basis, stresstest.DefaultRisk}) ||
				!yield(grade{rating, basis, stresstest.RateRisk}) {
				return
			}
		}
	}
}

func pick(groups map[grade]total, match func(grade) bool) (t total) {
	for g := range grades {
		if match(g) {
			t = t.plus(groups[g])
		}
	}
	return t
}

func (w *writer) rating(r credit.Rating) string {
	if r == credit.Unrated {
		return w.Text("credit.unrated")
	}
	return r.String()
}

// standIns says how much has no agency rating, and what stands in.
func (w *writer) standIns(groups map[grade]total, all total) doc.Text {
	var names, items []string
	var amount float64
	for _, basis := range standIns {
		if g := pick(groups, func(g grade) bool { return g.basis == basis }); g.count > 0 {
			label := w.Text("stand_in."+wording.Key(basis), args{"class": w.Result.Parameters.Credit.Unrated.String()})
			names, items = append(names, label),
				append(items, w.Text("caveat.item", args{"name": label}, w.amount(g.claim)))
			amount += g.claim
		}
	}
	switch len(items) {
	case 0:
		return w.Rich("credit.rated")
	case 1:
		items = names
	}
	return w.Rich("credit.not_rated", w.list(items), w.amount(amount),
		args{"share": w.Percent(ratio(amount, all.claim), 1)})
}

func (w *writer) byRating(groups map[grade]total, all total) {
	t := w.Table("credit.table").Texts("column.rating").Numbers("column.share", "report_column.at_book",
		"column.secured",
		"column.haircut", "report_column.default_loss", "report_column.at_market", "report_column.spread_loss")
	row := func(style doc.RowStyle, label string, match func(grade) bool) {
		held := pick(groups, func(g grade) bool { return match(g) && g.risk == stresstest.DefaultRisk })
		traded := pick(groups, func(g grade) bool { return match(g) && g.risk == stresstest.RateRisk })
		if held.count+traded.count == 0 {
			return
		}
		haircut := "–"
		if open := held.claim - held.secured; some(open) {
			haircut = w.Percent(held.loss.Default/open, 2)
		}
		t.Styled(style, label, w.share(held.claim+traded.claim, all.claim), w.Amount(held.claim),
			w.Amount(held.secured),
			haircut, w.Amount(held.loss.Default), w.Amount(traded.claim), w.Amount(traded.loss.Spread))
	}
	for _, rating := range ratings {
		row(doc.Normal, w.rating(rating), func(g grade) bool { return g.rating == rating && g.basis != credit.ByCDS })
	}
	row(doc.Normal, w.Text("credit.by_cds"), func(g grade) bool { return g.basis == credit.ByCDS })
	row(doc.Total, w.Text("common.total"), func(grade) bool { return true })
	t.DropEmptyColumns()
	t.Done(w.Rich("credit.note", w.dates()), w.If(w.byRisk[stresstest.DefaultRisk].count > 0, "credit.haircut_note"))
}

func (w *writer) collateral(held total) doc.Text {
	if !some(held.secured) {
		return nil
	}
	relief := 0.0
	for i := range w.Result.Parts {
		if p := &w.Result.Parts[i]; p.Risk == stresstest.DefaultRisk {
			relief += p.Claim() * p.DefaultHaircut * p.Security.Secured()
		}
	}
	return w.Rich("credit.secured", w.amount(held.secured), args{"relief": w.Money(relief)})
}
