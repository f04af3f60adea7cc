package section

import (
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/report/internal/doc"
	"anlagerisiko/stresstest"
)

// listed is the most rows that a table of single items shows; ergebnis.json and the audit workbook have all.
const listed = 40

func (w *writer) portfolio() {
	funds, holdings, positions := 0, 0, 0
	for i := range w.Result.Book.Positions {
		p := &w.Result.Book.Positions[i]
		if p.RiskOf(p.Class) == stresstest.LeftOut {
			continue
		}
		positions++
		if len(p.Holdings) > 0 {
			funds, holdings = funds+1, holdings+len(p.Holdings)
		}
	}
	var lookThrough, leftOut doc.Text
	if funds > 0 {
		lookThrough = w.Rich("portfolio.look_through", args{"count": w.Count(funds), "holdings": w.Count(holdings)})
	}
	if out := w.byRisk[stresstest.LeftOut]; out.count > 0 {
		leftOut = w.Rich("portfolio.left_out", args{"amount": w.Money(out.book)})
	}
	w.Paragraph(w.Rich("portfolio.size", w.dates(), args{
		"count": w.Count(positions), "book": w.Money(w.tested.book), "market": w.Money(w.tested.market),
	}), lookThrough, leftOut)
	w.byClass()
	w.Say("portfolio.treatment")
	w.byTreatment()

	var unvalued, derivatives doc.Text
	if w.unvalued > 0 {
		unvalued = w.Rich("caveat.unvalued", args{"amount": w.Money(w.unvalued)})
	}
	if t := w.sum(func(p *stresstest.Part) bool { return p.Security.Derivative && p.Risk != stresstest.LeftOut }); t.count > 0 {
		derivatives = w.Rich("portfolio.derivatives", args{"count": w.Count(t.count), "exposure": w.Money(t.exposure)})
	}
	w.Paragraph(w.notCounted(), unvalued, derivatives)
	w.heldFunds()
}

// notCounted names the reserves and hidden losses of the papers counted at book value, if they have any.
func (w *writer) notCounted() doc.Text {
	held, losses := w.byRisk[stresstest.DefaultRisk], w.hiddenLosses
	gains := held.market - held.book + losses
	amounts := args{"gains": w.Money(gains), "losses": w.Money(losses)}
	switch anyGains, anyLosses := stresstest.Cents(gains) > 0, stresstest.Cents(losses) > 0; {
	case anyGains && anyLosses:
		return w.Rich("portfolio.not_counted", amounts)
	case anyGains:
		return w.Rich("portfolio.gains_not_counted", amounts)
	case anyLosses:
		return w.Rich("portfolio.losses_not_counted", amounts)
	}
	return nil
}

func (w *writer) byClass() {
	type line struct {
		class      stresstest.Class
		accounting stresstest.Accounting
	}
	groups := tally(w.Result, func(p *stresstest.Part) (line, bool) {
		l := line{class: p.Position.Class}
		if l.class == stresstest.Bonds || l.class == stresstest.BondFund {
			l.accounting = p.Position.Accounting
		}
		return l, p.Risk != stresstest.LeftOut
	})
	t := w.Table("portfolio.by_class", w.dates()).Texts("column.class").
		Numbers("column.book", "column.market", "column.reserves", "column.market_share")
	row := func(style doc.RowStyle, label string, g total) {
		t.Styled(style, label, w.Amount(g.book), w.Amount(g.market), w.Amount(g.market-g.book), w.share(g.market, w.tested.market))
	}
	for _, class := range stresstest.Classes() {
		for _, accounting := range []stresstest.Accounting{"", stresstest.CurrentAssets, stresstest.FixedAssets, stresstest.NominalValue} {
			if g, ok := groups[line{class, accounting}]; ok {
				label := name(w, "class", class)
				if accounting != "" {
					label += ", " + name(w, "accounting", accounting)
				}
				row(doc.Normal, label, g)
			}
		}
	}
	row(doc.Total, w.Text("common.total"), w.tested)
	leftOut := tally(w.Result, func(p *stresstest.Part) (stresstest.Class, bool) {
		return p.Position.Class, p.Risk == stresstest.LeftOut
	})
	if len(leftOut) > 0 {
		t.Line(doc.Subhead, "portfolio.not_tested")
	}
	for _, class := range stresstest.Classes() {
		if g, ok := leftOut[class]; ok {
			t.Row(name(w, "class", class), w.Amount(g.book), w.Amount(g.market))
		}
	}
	var note doc.Text
	if missing := w.sum(func(p *stresstest.Part) bool { return p.Risk != stresstest.LeftOut && !p.Position.MarketValue.Given }); missing.count > 0 {
		note = w.Rich("portfolio.no_market_value", args{"amount": w.Money(missing.book)})
	}
	t.Done(w.Rich("portfolio.by_class_note"), note)
}

func (w *writer) byTreatment() {
	t := w.Table("portfolio.by_risk").Texts("column.risk").
		Numbers("column.book", "column.counted_reserves", "column.income", "column.counted")
	row := func(style doc.RowStyle, label wording.Key, g total) {
		t.Line(style, label, w.Amount(g.book), w.Amount(g.counted-g.income-g.book), w.Amount(g.income), w.Amount(g.counted))
	}
	for _, risk := range []stresstest.Risk{
		stresstest.EquityRisk, stresstest.PropertyRisk, stresstest.RateRisk, stresstest.DefaultRisk, stresstest.NoRisk,
	} {
		if g, ok := w.byRisk[risk]; ok {
			row(doc.Normal, "risk."+wording.Key(risk), g)
		}
	}
	row(doc.Total, "common.total", w.tested)
	t.Done()
}

func (w *writer) heldFunds() {
	funds := w.Analysis.HeldFunds
	if len(funds) == 0 {
		return
	}
	w.Say("portfolio.held_funds", args{"count": w.Count(len(funds))})
	t := w.Table("portfolio.held_table").Texts("column.fund").Numbers("column.book", "column.market", "column.advantage")
	for _, f := range funds[:min(listed, len(funds))] {
		advantage := w.Text("portfolio.held_unknown")
		if f.Advantage.Given {
			advantage = w.Signed(f.Advantage.Value)
		}
		t.Row(positionLabel(f.ID, f.Name), w.Amount(f.BookValue), w.Amount(f.MarketValue), advantage)
	}
	t.Done(w.Rich("portfolio.held_note"), w.unlisted(len(funds)))
}

// unlisted says how many of the items a table leaves out, if any.
func (w *writer) unlisted(items int) doc.Text {
	if items <= listed {
		return nil
	}
	return w.Rich("portfolio.unlisted", args{"count": w.Count(items - listed)})
}

func positionLabel(id, name string) string {
	if name == "" || name == id {
		return id
	}
	return name + " (" + id + ")"
}

// positionNames labels each ID by its first lot.
func (w *writer) positionNames() map[string]string {
	names := map[string]string{}
	for i := len(w.Result.Book.Positions) - 1; i >= 0; i-- {
		p := &w.Result.Book.Positions[i]
		names[p.ID] = positionLabel(p.ID, p.Name)
	}
	return names
}
