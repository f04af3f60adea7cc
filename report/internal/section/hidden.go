package section

import (
	"math"
	"slices"

	"anlagerisiko/internal/document/compose"
	"anlagerisiko/internal/document/doc"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/stresstest"
)

func (w *writer) hiddenLosses() {
	if w.byRisk[stresstest.DefaultRisk].count == 0 {
		w.Say("hidden.none")
	} else {
		w.Say("hidden.intro")
		w.hiddenByClass()
	}
	w.heldFunds()
	w.finding(stresstest.FundTheme)
	w.deepLosses()
}

func (w *writer) hiddenByClass() {
	h := &w.Analysis.HiddenLosses
	t := w.Table("hidden.table").Texts("column.class").Numbers("report_column.counted_today", "column.market",
		"report_column.duration", "report_column.hidden_today", "report_column.hidden_stressed")
	var counted, market float64
	for _, c := range h.ByClass {
		duration := "–"
		if c.Duration.Given {
			duration = w.Number(c.Duration.Value, 1)
		}
		t.Row(name(w, "class", c.Class), w.Amount(c.Counted), w.Amount(c.Market), duration, w.Amount(c.Today),
			w.Amount(c.Stressed))
		counted, market = counted+c.Counted, market+c.Market
	}
	if len(h.ByClass) > 1 {
		t.Line(doc.Total, "common.total", w.Amount(counted), w.Amount(market), "", w.Amount(h.Today),
			w.Amount(h.Stressed))
	}
	averaged := w.sum(func(p *stresstest.Part) bool {
		return p.Risk == stresstest.DefaultRisk && p.Duration.Given && !p.Security.Duration.Given
	})
	unused := w.Result.Base.UnusedGains.Total()
	t.Done(
		w.If(len(w.Analysis.HeldFunds) > 0, "hidden.fund_rows"),
		w.Rich("hidden.note", w.dates()),
		w.If(some(unused), "hidden.net_of_gains", w.amount(unused)),
		w.If(averaged.count > 0, "hidden.average", w.amount(averaged.book),
			args{"duration": w.Short(w.company.AverageDuration.Value, 2)}),
	)
	w.Paragraph(
		w.If(h.WithoutMarketValue > 0, "hidden.no_market_value", w.amount(h.WithoutMarketValue)),
		w.If(h.WithoutDuration > 0, "hidden.no_duration", w.amount(h.WithoutDuration)),
	)
}

func (w *writer) heldFunds() {
	funds := w.Analysis.HeldFunds
	if len(funds) == 0 {
		return
	}
	mixed := slices.ContainsFunc(w.Analysis.HiddenLosses.ByClass, func(c stresstest.HiddenClass) bool {
		return c.Class.Nature().Fund && c.Class != stresstest.BondFund && some(c.Counted)
	})
	rule := compose.Sentences(w.Rich("hidden.funds_rule"), w.If(mixed, "hidden.mixed"),
		w.If(some(w.roll.RedemptionCut), "hidden.capped", w.amount(w.roll.RedemptionCut)))
	if len(funds) == 1 {
		f, effect := funds[0], wording.Key("hidden.fund_gains")
		if !f.Advantage.Given {
			effect = "caveat.held_unknown"
		} else if f.Advantage.Value < 0 {
			effect = "hidden.fund_costs"
		}
		market := w.Money(f.MarketValue)
		if w.sum(func(p *stresstest.Part) bool {
			return p.Position.ID == f.ID &&
				!p.Position.MarketValue.Given
		}).count > 0 {
			market = w.Text("special.unknown")
		}
		w.Paragraph(w.Rich("hidden.fund", args{"name": positionLabel(f.ID, f.Name), "book": w.Money(f.BookValue),
			"market": market}),
			w.Rich(effect, w.amount(math.Abs(f.Advantage.Value))), rule)
		return
	}
	w.Paragraph(w.Rich("hidden.funds", args{"count": w.Count(len(funds))}), rule)
	t := w.Table("hidden.funds_table").Texts("column.fund").Numbers("column.book", "column.market", "column.advantage")
	for _, f := range funds[:min(listed, len(funds))] {
		advantage := w.Text("hidden.unknown")
		if f.Advantage.Given {
			advantage = w.Signed(f.Advantage.Value)
		}
		t.Row(positionLabel(f.ID, f.Name), w.Amount(f.BookValue), w.Amount(f.MarketValue), advantage)
	}
	t.Done(w.Rich("hidden.funds_note"), w.unlisted(len(funds)))
}

// deepLosses counts the positions far below their book value, and lists those with the largest losses.
func (w *writer) deepLosses() {
	deep := w.Analysis.HiddenLosses.Deep
	count := func(key wording.Key, match func(stresstest.DeepLoss) bool) doc.Text {
		n, book := 0, 0.0
		for _, d := range deep {
			if match(d) {
				n, book = n+1, book+d.Book
			}
		}
		if n == 0 {
			key += "_none"
		}
		return w.Rich(key, args{"count": w.Count(n)}, w.amount(book))
	}
	text := count("hidden.deep_today", func(d stresstest.DeepLoss) bool { return d.Today })
	if w.byRisk[stresstest.DefaultRisk].count > 0 {
		text = compose.Sentences(text, count("hidden.deep_stressed",
			func(d stresstest.DeepLoss) bool { return d.WhenStressed }))
	}
	w.Paragraph(text, w.Rich("hidden.threshold"))
	if len(deep) == 0 {
		return
	}
	w.deepTable("hidden.deep_table", deep, topCount)
}

// deepToday lists for the auditor the positions that are far below their book value today, unless the section
// had room for all of them.
func (w *writer) deepToday() {
	deep := w.Analysis.HiddenLosses.Deep
	today := func(d stresstest.DeepLoss) bool { return d.Today }
	if len(deep) > topCount+1 && slices.ContainsFunc(deep[topCount:], today) {
		w.Section("appendix.deep", func() {
			w.deepTable("appendix.deep_table",
				slices.DeleteFunc(slices.Clone(deep), func(d stresstest.DeepLoss) bool { return !today(d) }), listed)
		})
	}
}

// deepTable shows so many positions, and the others in one row.
func (w *writer) deepTable(caption wording.Key, deep []stresstest.DeepLoss, shown int) {
	t := w.Table(caption).Texts("report_column.position").
		Numbers("column.book", "column.market", "report_column.gap_today", "report_column.gap_stressed")
	row := func(label string, d stresstest.DeepLoss) {
		t.Row(label, w.Amount(d.Book), w.Amount(d.Market), w.share(d.Market-d.Book, d.Book),
			w.share(d.Proceeds-d.RolledBook, d.RolledBook))
	}
	var rest stresstest.DeepLoss
	for i, d := range deep {
		if p := &w.Result.Book.Positions[d.Index]; i < shown || len(deep) == shown+1 {
			row(positionLabel(p.ID, p.Name), d)
		} else {
			rest = stresstest.DeepLoss{
				Book: rest.Book + d.Book, Market: rest.Market + d.Market, RolledBook: rest.RolledBook + d.RolledBook,
				Proceeds: rest.Proceeds + d.Proceeds,
			}
		}
	}
	if rest.Book > 0 {
		row(w.Text("debtors.others", args{"count": w.Count(len(deep) - shown)}), rest)
	}
	t.Done(w.If(rest.Book > 0, "hidden.deep_rest"))
}
