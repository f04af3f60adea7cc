package almdoc

import (
	"slices"
	"strconv"

	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/report/internal/doc"
	"anlagerisiko/stresstest/alm"
)

// item is a line of the accounts. Its name is its key in the JSON and in the table of phrases alm_item.
type item struct {
	name   string
	amount float64
	style  doc.RowStyle
}

func balanceSheet(a *alm.Accounts) []item {
	b := &a.BalanceSheet
	return []item{
		{"equities", b.Equities, doc.Normal},
		{"bonds", b.Bonds, doc.Normal},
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
		{"other_income", p.OtherIncome, doc.Normal},
		{"income", p.Income(), doc.Subtotal},
		{"benefits", p.Benefits, doc.Normal},
		{"reserve_change", p.ReserveChange, doc.Normal},
		{"rfb_allocation", p.RfBAllocation, doc.Normal},
		{"acquisition_costs", p.Acquisition, doc.Normal},
		{"administration_costs", p.Administration, doc.Normal},
		{"write_downs", p.WriteDowns, doc.Normal},
		{"disposal_losses", p.DisposalLosses, doc.Normal},
		{"other_expenses", p.OtherExpenses, doc.Normal},
		{"expenses", p.Expenses(), doc.Subtotal},
		{"net_income", p.Income() - p.Expenses(), doc.Total},
	}
}

func (w *writer) course() {
	years := w.result.Projection.Years
	w.Say("alm.course_intro", w.facts())
	if len(years) > 1 {
		m := w.model
		w.fan("alm-reserves", "alm.reserves", 0, func(y *alm.ProjectedYear) alm.Fan { return y.ReserveRatio })
		w.fan("alm-total-rate", "alm.total_rate", 0, func(y *alm.ProjectedYear) alm.Fan { return y.TotalRate },
			doc.Mark{Label: w.Text("alm.guaranteed_rate"), Value: m.Contracts.GuaranteedRate})
		w.fan("alm-dividend", "alm.dividend", 1, func(y *alm.ProjectedYear) alm.Fan { return y.Dividend })
	}
	t := w.Table("alm.balance_caption")
	t.Columns, t.Rows = w.balanceTable()
	t.Done(w.Rich("alm.balance_note"))
	if len(years) > 1 {
		t = w.Table("alm.income_caption")
		t.Columns, t.Rows = w.accounts(1, profitAndLoss)
		t.Done(w.Rich("alm.income_note"))
	}
}

func (w *writer) fan(name string, title wording.Key, from int, of func(*alm.ProjectedYear) alm.Fan, marks ...doc.Mark) {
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
	w.Figure(name, title+"_caption", doc.Lines{
		X: axis, Y: w.PercentAxis(title), Series: []doc.Series{median}, Bands: []doc.Band{outer, inner}, YMarks: marks,
	})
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

// accounts lays out the items with a column for each year.
func (w *writer) accounts(from int, items func(*alm.Accounts) []item) ([]doc.Column, []doc.Row) {
	columns := []doc.Column{{}}
	var rows []doc.Row
	for _, it := range items(new(alm.Accounts)) {
		rows = append(rows, doc.Row{Style: it.style, Cells: []string{w.Text(wording.Key("alm_item." + it.name))}})
	}
	for _, t := range w.shownYears(from) {
		title := w.Text("alm.year_number", wording.Args{"year": strconv.Itoa(t)})
		if t == 0 {
			title = w.Text("alm.start")
		}
		columns = append(columns, doc.Column{Title: title, Numeric: true})
		for i, it := range items(&w.result.Projection.Years[t].Accounts) {
			rows[i].Cells = append(rows[i].Cells, w.Amount(it.amount))
		}
	}
	return columns, rows
}

func (w *writer) balanceTable() ([]doc.Column, []doc.Row) {
	columns, rows := w.accounts(0, func(a *alm.Accounts) []item {
		return slices.DeleteFunc(balanceSheet(a), func(it item) bool { return it.name == "other" && w.model.Opening.Other == 0 })
	})
	solvent := doc.Row{Cells: []string{w.Text("alm.solvent_paths")}}
	for _, t := range w.shownYears(0) {
		solvent.Cells = append(solvent.Cells, w.Count(w.result.Projection.Years[t].SolventPaths))
	}
	return columns, append(rows, solvent)
}
