package almdoc

import (
	"math"
	"slices"
	"strconv"

	"gonum.org/v1/gonum/floats"

	"anlagerisiko/internal/document/doc"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/stresstest/alm"
)

// item is a line of the accounts. Its name is its key in the JSON and in the table of phrases alm_item.
type item struct {
	name   string
	amount float64
	style  doc.RowStyle
}

// ownItems are those that the paper's company does not have.
var ownItems = []string{"held_bonds", "property", "derivatives", "interest_reserve", "defaults"}

func balanceSheet(a *alm.Accounts) []item {
	b := &a.BalanceSheet
	return []item{
		{"held_bonds", b.HeldBonds, doc.Normal},
		{"bonds", b.Bonds, doc.Normal},
		{"equities", b.Equities, doc.Normal},
		{"property", b.Property, doc.Normal},
		{"receivables", b.Receivables, doc.Normal},
		{"other", b.Other, doc.Normal},
		{"assets", b.Assets(), doc.Subtotal},
		{"capital", b.Capital, doc.Normal},
		{"profit", b.Profit, doc.Normal},
		{"actuarial_reserve", b.ActuarialReserve, doc.Normal},
		{"declared_bonus", b.DeclaredBonus, doc.Normal},
		{"terminal_bonus_fund", b.TerminalBonusFund, doc.Normal},
		{"free_rfb", b.FreeRfB, doc.Normal},
		{"accumulated_bonus", b.AccumulatedBonus, doc.Normal},
		{"liabilities", b.Liabilities(), doc.Subtotal},
		{"hidden_reserves", a.HiddenReserves, doc.Normal},
	}
}

func profitAndLoss(a *alm.Accounts) []item {
	p := &a.ProfitAndLoss
	return []item{
		{"premiums", p.Premiums, doc.Normal},
		{"premiums_from_rfb", p.PremiumsFromRfB, doc.Normal},
		{"coupons", p.Coupons, doc.Normal},
		{"write_ups", p.WriteUps, doc.Normal},
		{"disposal_gains", p.DisposalGains, doc.Normal},
		{"derivatives", p.Derivatives, doc.Normal},
		{"other_income", p.OtherIncome, doc.Normal},
		{"income", p.Income(), doc.Subtotal},
		{"benefits", p.Benefits, doc.Normal},
		{"reserve_change", p.ReserveChange, doc.Normal},
		{"interest_reserve", p.InterestReserve, doc.Normal},
		{"rfb_allocation", p.RfBAllocation, doc.Normal},
		{"acquisition_costs", p.Acquisition, doc.Normal},
		{"administration_costs", p.Administration, doc.Normal},
		{"defaults", p.Defaults, doc.Normal},
		{"write_downs", p.WriteDowns, doc.Normal},
		{"disposal_losses", p.DisposalLosses, doc.Normal},
		{"other_expenses", p.OtherExpenses, doc.Normal},
		{"expenses", p.Expenses(), doc.Subtotal},
		{"net_income", p.Income() - p.Expenses(), doc.Total},
	}
}

func (w *writer) course() {
	years, m := w.result.Projection.Years, w.model
	ratio := w.own == nil || m.AssetRule.Kind() != (alm.FixedMix{}).Kind() ||
		m.BonusRule.Kind() != (alm.Staircase{}).Kind()
	switch {
	case w.own == nil:
		w.Say("alm.course_intro", w.facts())
	case ratio:
		w.Paragraph(w.Rich("alm_own.course_intro", w.facts()), w.Rich("alm_own.reserve_ratio"))
	default: // no rule looks at the reserve ratio
		w.Say("alm_own.course_intro", w.facts())
	}
	if len(years) > 1 {
		w.fans(ratio)
	}
	t := w.Table("alm.balance_caption")
	t.Columns, t.Rows = w.balanceTable()
	if w.own != nil {
		t.Done(w.Rich("alm_own.balance_note"))
	} else {
		t.Done(w.Rich("alm.balance_note"))
	}
	if len(years) > 1 {
		t = w.Table("alm.income_caption")
		t.Columns, t.Rows = w.accounts(1, profitAndLoss)
		t.Done(w.Rich("alm.income_note"))
	}
}

// fans draws the course. For the company's own it leaves out a figure that is the same on nearly all paths.
func (w *writer) fans(ratio bool) {
	draw := func(name string, title wording.Key, from int, of func(*alm.ProjectedYear) alm.Fan, marks ...doc.Mark) {
		chart := w.fan(w.PercentAxis(title), from, of)
		chart.YMarks = marks
		if w.own == nil || !floats.EqualApprox(chart.Bands[0].Low, chart.Bands[0].High, 1e-9) {
			w.Figure(name, title+"_caption", chart)
		}
	}
	if w.own != nil {
		w.ownFans()
	}
	if ratio {
		draw("alm-reserves", "alm.reserves", 0, func(y *alm.ProjectedYear) alm.Fan { return y.ReserveRatio })
	}
	draw("alm-total-rate", "alm.total_rate", 0, func(y *alm.ProjectedYear) alm.Fan { return y.TotalRate },
		doc.Mark{Label: w.Text("alm.guaranteed_rate"), Value: w.model.Contracts.GuaranteedRate})
	draw("alm-dividend", "alm.dividend", 1, func(y *alm.ProjectedYear) alm.Fan { return y.Dividend })
}

func (w *writer) fan(scale doc.Axis, from int, of func(*alm.ProjectedYear) alm.Fan) doc.Lines {
	outer, inner := doc.Band{Name: w.Text("alm.band_outer")}, doc.Band{Name: w.Text("alm.band_inner")}
	median := doc.Series{Name: w.Text("alm.median"), Points: true}
	axis := doc.Axis{Title: w.Text("alm.year")}
	for t := range w.result.Projection.Years[from:] {
		f := of(&w.result.Projection.Years[from+t])
		axis.Labels = append(axis.Labels, strconv.Itoa(from+t))
		median.X, median.Y = append(median.X, float64(t)), append(median.Y, f.Median)
		outer.Low, outer.High = append(outer.Low, f.P5), append(outer.High, f.P95)
		inner.Low, inner.High = append(inner.Low, f.P25), append(inner.High, f.P75)
	}
	outer.X, inner.X = median.X, median.X
	return doc.Lines{X: axis, Y: scale, Series: []doc.Series{median}, Bands: []doc.Band{outer, inner}}
}

// shownYears picks at most six years that fit across a page: the first, the last and some at even steps between.
func (w *writer) shownYears(from int) []int {
	last := len(w.result.Projection.Years) - 1
	step := max(1, (last+4)/5)
	years := []int{from}
	for t := step; t < last+step; t += step {
		if min(t, last) > from {
			years = append(years, min(t, last))
		}
	}
	return years
}

// yearColumns has a column for the labels, and one for each year that is shown.
func (w *writer) yearColumns(from int) []doc.Column {
	columns := []doc.Column{{Title: w.Text("report_column.item")}}
	for _, t := range w.shownYears(from) {
		title := w.Text("alm.year_number", wording.Args{"year": strconv.Itoa(t)})
		if t == 0 {
			title = w.Text("alm.start")
		}
		columns = append(columns, doc.Column{Title: title, Numeric: true})
	}
	return columns
}

// label is an item's phrase. Some mean less for the company's own, which has more of them.
func (w *writer) label(name string) string {
	if w.own != nil && slices.Contains([]string{"bonds", "equities", "hidden_reserves", "reserve_change",
		"administration_costs"}, name) {
		return w.Text("alm_own_item." + wording.Key(name))
	}
	return w.Text("alm_item." + wording.Key(name))
}

// accounts lays out the items that are not empty, with a column for each year.
func (w *writer) accounts(from int, items func(*alm.Accounts) []item) ([]doc.Column, []doc.Row) {
	var rows []doc.Row
	for i, it := range items(new(alm.Accounts)) {
		row, filled := doc.Row{Style: it.style, Cells: []string{w.label(it.name)}}, it.style != doc.Normal
		for _, t := range w.shownYears(from) {
			amount := items(&w.result.Projection.Years[t].Accounts)[i].amount
			row.Cells, filled = append(row.Cells, w.Amount(amount)), filled || math.Abs(amount) >= 0.005
		}
		if filled {
			rows = append(rows, row)
		}
	}
	return w.yearColumns(from), rows
}

func (w *writer) balanceTable() ([]doc.Column, []doc.Row) {
	columns, rows := w.accounts(0, balanceSheet)
	solvent := doc.Row{Cells: []string{w.Text("alm.solvent_paths")}}
	for _, t := range w.shownYears(0) {
		solvent.Cells = append(solvent.Cells, w.Count(w.result.Projection.Years[t].SolventPaths))
	}
	return columns, append(rows, solvent)
}
