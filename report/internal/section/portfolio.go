package section

import (
	"maps"
	"math"
	"slices"
	"strings"

	"anlagerisiko/internal/document/doc"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/stresstest"
)

func (w *writer) portfolio() {
	positions, funds := 0, 0
	for i := range w.Result.Book.Positions {
		if p := &w.Result.Book.Positions[i]; p.Class.Nature().Risk != stresstest.LeftOut {
			positions++
			funds += min(1, len(p.Holdings))
		}
	}
	byClass := tally(w.Result, func(p *stresstest.Part) (stresstest.Class, bool) { return p.Position.Class, true })
	var excluded []string
	for _, class := range []stresstest.Class{stresstest.UnitLinked, stresstest.CedantDeposits} {
		if byClass[class].count > 0 {
			excluded = append(excluded, w.Text("portfolio.excluded_"+wording.Key(class)))
		}
	}
	reserves := w.tested.market - w.tested.book
	net := args{"amount": w.Money(math.Abs(reserves)), "share": w.Percent(ratio(math.Abs(reserves), w.tested.book), 1)}
	w.Paragraph(
		w.Rich("portfolio.positions", args{"count": w.Count(positions)}),
		w.If(some(reserves) && reserves < 0, "portfolio.net_losses", net),
		w.If(some(reserves) && reserves > 0, "portfolio.net_gains", net),
		w.If(len(excluded) > 0, "portfolio.excluded", w.list(excluded)),
	)
	w.byLine(byClass)

	held, whole := w.byRisk[stresstest.DefaultRisk], w.sum(opaque)
	w.Paragraph(
		w.If(funds > 0, "portfolio.funds_split", args{"count": w.Count(funds)}),
		w.If(whole.count > 0, "portfolio.funds_whole", w.amount(whole.market)),
		w.If(held.count > 0, "portfolio.at_book", args{"share": w.Percent(ratio(held.book, w.tested.book), 1)}),
		w.If(held.count == 0, "portfolio.all_at_market"),
		w.derived(),
	)
	w.allocation()
}

// byLine shows the positions by the lines of Formblatt 1.
func (w *writer) byLine(byClass map[stresstest.Class]total) {
	t := w.Table("portfolio.by_class", w.dates()).Texts("report_column.line").Numbers("column.book", "column.market",
		"column.reserves")
	row := func(style doc.RowStyle, label string, g total) {
		t.Styled(style, label, w.Amount(g.book), w.Amount(g.market), w.Amount(g.market-g.book))
	}
	lines := func(tested bool) (all total) {
		for _, line := range stresstest.Lines() {
			var g total
			var classes []string
			for _, class := range stresstest.Classes() {
				if n := class.Nature(); n.Line == line && (n.Risk != stresstest.LeftOut) == tested &&
					byClass[class].count > 0 {
					g, classes = g.plus(byClass[class]), append(classes, name(w, "class", class))
				}
			}
			if !some(g.book) && !some(g.market) {
				continue
			}
			if !tested && all.count == 0 {
				t.Line(doc.Subhead, "portfolio.not_tested")
			}
			row(doc.Normal, w.Text("report_line."+wording.Key(line), w.list(classes)), g)
			all = all.plus(g)
		}
		return all
	}
	row(doc.Total, w.Text("common.total"), lines(true))
	lines(false)
	missing := w.sum(func(p *stresstest.Part) bool { return !p.Position.MarketValue.Given })
	t.Done(w.Rich("portfolio.lines_note"), w.If(missing.count > 0, "portfolio.no_market_value", w.amount(missing.book)))
}

// allocation shows the parts by their risk, and within that by class.
func (w *writer) allocation() {
	type kind struct {
		risk  stresstest.Risk
		class stresstest.Class
	}
	groups := tally(w.Result, func(p *stresstest.Part) (kind, bool) { return kind{p.Risk, p.Security.Class}, true })
	t := w.Table("portfolio.allocation").Texts("report_column.treatment").
		Numbers("column.market_share", "column.book", "column.counted_reserves", "column.counted")
	row := func(style doc.RowStyle, label string, g total) {
		t.Styled(style, label, w.share(g.market, w.tested.market), w.Amount(g.book),
			w.Amount(g.counted-g.income-g.book), w.Amount(g.counted))
	}
	for _, risk := range testedRisks {
		var classes, shares []string
		for _, class := range stresstest.Classes() {
			if g, ok := groups[kind{risk, class}]; ok {
				label := name(w, "class", class)
				classes, shares = append(classes, label),
					append(shares, label+"\u00a0"+w.Percent(ratio(g.market, w.tested.market), 1))
			}
		}
		if len(classes) > 1 {
			classes = shares
		}
		if g := w.byRisk[risk]; some(g.book) || some(g.counted) {
			row(doc.Normal, name(w, "treatment", risk)+":\n"+strings.Join(classes, "; "), g)
		}
	}
	row(doc.Total, w.Text("common.total"), w.tested)
	inFunds := w.sum(func(p *stresstest.Part) bool {
		return p.Risk == stresstest.LeftOut && p.Position.Class.Nature().Risk != stresstest.LeftOut
	})
	t.Done(w.Rich("portfolio.allocation_note", w.dates()),
		w.If(inFunds.count > 0, "portfolio.left_out_in_funds", w.amount(inFunds.book)))
}

// derived says for how much each value was computed from a security's terms.
func (w *writer) derived() doc.Text {
	amounts := map[stresstest.Column]float64{}
	for i := range w.Result.Parts {
		p := &w.Result.Parts[i]
		for _, supply := range p.Security.Supplied {
			if supply.Derived && p.Risk != stresstest.LeftOut {
				amounts[supply.Column] += p.BookValue
			}
		}
	}
	var items []string
	for _, column := range slices.Sorted(maps.Keys(amounts)) {
		items = append(items, w.Text("portfolio.derived_item", args{"column": string(column)},
			w.amount(amounts[column])))
	}
	return w.If(len(items) > 0, "portfolio.derived", w.list(items))
}

// listed is the most rows that a table of single items shows; ergebnis.json and the audit workbook have all.
const listed = 40

// unlisted says how many of the items a table leaves out, if any.
func (w *writer) unlisted(items int) doc.Text {
	return w.If(items > listed, "portfolio.unlisted", args{"count": w.Count(items - listed)})
}

func positionLabel(id, name string) string {
	if name == "" || name == id {
		return id
	}
	return name + " (" + id + ")"
}

// positionNames labels the IDs that hedges and measures name, each by its first lot.
func (w *writer) positionNames() map[string]string {
	book, names := w.Result.Book, map[string]string{}
	for i := range book.Hedges {
		names[book.Hedges[i].Position] = ""
	}
	for _, m := range book.Measures {
		names[m.Position], names[m.Target] = "", ""
	}
	for i := range book.Positions {
		if label, wanted := names[book.Positions[i].ID]; wanted && label == "" {
			names[book.Positions[i].ID] = positionLabel(book.Positions[i].ID, book.Positions[i].Name)
		}
	}
	return names
}
