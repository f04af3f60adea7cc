package annex

import (
	"anlagerisiko/internal/document/doc"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/report/internal/survey"
	"anlagerisiko/stresstest"
	"anlagerisiko/stresstest/credit"
)

func creditRisk(w *survey.Writer) {
	held := w.ByRisk[stresstest.DefaultRisk]
	all := held.Plus(w.ByRisk[stresstest.RateRisk])
	groups := survey.Tally(w.Result, func(p *stresstest.Part) (grade, bool) {
		return grade{p.Grade.Rating, p.Grade.Basis, p.Risk}, p.Risk.BearsCredit()
	})
	promised := w.Analysis.Exposures.Promised
	w.Paragraph(
		w.Rich("credit.scope", w.AmountArg(all.Claim), args{"loss": w.Money(all.CreditLoss())}),
		w.If(promised > 0, "credit.forward", w.AmountArg(promised)),
		withoutRating(w, groups),
	)
	byRating(w, groups, all)
	debtorStructure(w, all)
	largeDebtors(w)
	largeStates(w)
	if w.Analysis.Concentration.Debtors > 0 {
		concentration(w)
	}
}

// grade is a rating class, where it comes from, and the risk under which it counts.
type grade struct {
	rating credit.Rating
	basis  credit.Basis
	risk   stresstest.Risk
}

// standIns are what takes the place of an agency's rating, in the order in which they are tried.
var standIns = []credit.Basis{credit.ByStep, credit.ByComparable, credit.ByCDS, credit.ByAssumption}

// grades gives every grade in a fixed order, so that sums do not depend on the order of a map.
func grades(yield func(grade) bool) {
	for _, rating := range survey.Ratings {
		for _, basis := range append([]credit.Basis{credit.ByAgency}, standIns...) {
			if !yield(grade{rating, basis, stresstest.DefaultRisk}) ||
				!yield(grade{rating, basis, stresstest.RateRisk}) {
				return
			}
		}
	}
}

func pick(groups map[grade]survey.Total, match func(grade) bool) (t survey.Total) {
	for g := range grades {
		if match(g) {
			t = t.Plus(groups[g])
		}
	}
	return t
}

// withoutRating says what stands in for an agency's rating, and for how much.
func withoutRating(w *survey.Writer, groups map[grade]survey.Total) doc.Text {
	var items []string
	for _, basis := range standIns {
		if g := pick(groups, func(g grade) bool { return g.basis == basis }); g.Count > 0 {
			label := w.Text("stand_in."+wording.Key(basis), args{"class": w.Result.Parameters.Credit.Unrated.String()})
			items = append(items, w.Text("caveat.item", args{"name": label}, w.AmountArg(g.Claim)))
		}
	}
	return w.If(len(items) > 0, "credit.stand_ins", w.List(items))
}

func byRating(w *survey.Writer, groups map[grade]survey.Total, all survey.Total) {
	t := w.Table("credit.table").Texts("column.rating").Numbers("column.share", "report_column.at_book",
		"column.secured",
		"column.haircut", "report_column.default_loss", "report_column.at_market", "report_column.spread_loss")
	row := func(style doc.RowStyle, label string, match func(grade) bool) {
		held := pick(groups, func(g grade) bool { return match(g) && g.risk == stresstest.DefaultRisk })
		traded := pick(groups, func(g grade) bool { return match(g) && g.risk == stresstest.RateRisk })
		if held.Count+traded.Count == 0 {
			return
		}
		haircut := "–"
		if open := held.Claim - held.Secured; survey.Some(open) {
			haircut = w.Percent(held.Loss.Default/open, 2)
		}
		t.Styled(style, label, w.Share(held.Claim+traded.Claim, all.Claim), w.Amount(held.Claim),
			w.Amount(held.Secured),
			haircut, w.Amount(held.Loss.Default), w.Amount(traded.Claim), w.Amount(traded.Loss.Spread))
	}
	for _, rating := range survey.Ratings {
		row(doc.Normal, w.Rating(rating), func(g grade) bool { return g.rating == rating && g.basis != credit.ByCDS })
	}
	row(doc.Normal, w.Text("credit.by_cds"), func(g grade) bool { return g.basis == credit.ByCDS })
	row(doc.Total, w.Text("common.total"), func(grade) bool { return true })
	t.DropEmptyColumns()
	t.Done(w.Rich("credit.note", w.Dates()), w.If(w.ByRisk[stresstest.DefaultRisk].Count > 0, "credit.haircut_note"))
}
