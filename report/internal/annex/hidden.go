package annex

import (
	"slices"

	"anlagerisiko/internal/document/doc"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/internal/released/rule"
	"anlagerisiko/report/internal/survey"
	"anlagerisiko/stresstest"
)

func hiddenLosses(w *survey.Writer) {
	hiddenByClass(w)
	if len(w.Analysis.HeldFunds) > 0 {
		heldFunds(w)
	}
}

func hiddenByClass(w *survey.Writer) {
	h := &w.Analysis.HiddenLosses
	t := w.Table("hidden.table").Texts("column.class").Numbers("report_column.counted_today", "column.market",
		"report_column.duration", "report_column.hidden_today", "report_column.hidden_stressed")
	var counted, market float64
	for _, c := range h.ByClass {
		duration := "–"
		if c.Duration.Given {
			duration = w.Number(c.Duration.Value, 1)
		}
		t.Row(survey.Term(w, "class", c.Class), w.Amount(c.Counted), w.Amount(c.Market), duration, w.Amount(c.Today),
			w.Amount(c.Stressed))
		counted, market = counted+c.Counted, market+c.Market
	}
	if len(h.ByClass) > 1 {
		t.Line(doc.Total, "common.total", w.Amount(counted), w.Amount(market), "", w.Amount(h.Today),
			w.Amount(h.Stressed))
	}
	ownDuration := func(p *stresstest.Part) bool { // these take no Durchschnittsduration
		return w.Follows(rule.ConvexHiddenLosses) &&
			(p.Security.Class == stresstest.Deposits || p.Position.StressValue.Given)
	}
	averaged := w.Sum(func(p *stresstest.Part) bool {
		return p.Risk == stresstest.DefaultRisk && p.Duration.Given && !p.Security.Duration.Given && !ownDuration(p)
	})
	unused := w.Result.Base.UnusedGains.Total()
	t.Done(
		w.If(len(w.Analysis.HeldFunds) > 0, "hidden.fund_rows"),
		w.Rich("hidden.note", w.Dates()),
		w.If(survey.Some(unused), "hidden.net_of_gains", w.AmountArg(unused)),
		w.If(averaged.Count > 0, "hidden.average", w.AmountArg(averaged.Book),
			args{"duration": w.Short(w.Company.AverageDuration.Value, 2)}),
	)
}

func heldFunds(w *survey.Writer) {
	mixed := slices.ContainsFunc(w.Analysis.HiddenLosses.ByClass, func(c stresstest.HiddenClass) bool {
		return c.Class.Nature().Fund && c.Class != stresstest.BondFund && survey.Some(c.Counted)
	})
	w.Paragraph(
		w.Rich("hidden.funds_rule"), w.If(mixed, "hidden.mixed"),
		w.If(survey.Some(w.Roll.RedemptionCut), "hidden.capped", w.AmountArg(w.Roll.RedemptionCut)),
		w.If(survey.Some(w.Roll.Unbacked), "hidden.unbacked", w.AmountArg(w.Roll.Unbacked)),
	)
	unvalued := map[string]bool{}
	for i := range w.Result.Book.Positions {
		if p := &w.Result.Book.Positions[i]; !p.MarketValue.Given {
			unvalued[p.ID] = true
		}
	}
	funds := w.Analysis.HeldFunds
	t := w.Table("hidden.funds_table").Texts("column.fund").
		Numbers("column.book", "column.market", "report_column.book_share", "column.advantage")
	for _, f := range funds[:min(survey.Listed, len(funds))] {
		market, advantage := w.Text("hidden.unknown"), w.Text("hidden.unknown")
		if !unvalued[f.ID] {
			market = w.Amount(f.MarketValue)
		}
		if f.Advantage.Given {
			advantage = w.Signed(f.Advantage.Value)
		}
		share := wording.Key("previous.share_by_weight")
		if f.ShareStated {
			share = "previous.share_stated"
		}
		t.Row(survey.PositionLabel(f.ID, f.Name), w.Amount(f.BookValue), market,
			w.Text(share, args{"share": w.Percent(f.BookShare, 1)}), advantage)
	}
	t.Done(w.Rich("hidden.funds_note"), w.Unlisted(len(funds)))
}

// farBelowBook lists the positions far below their book value, for a method without the section on prudence.
func farBelowBook(w *survey.Writer) {
	deep := w.Analysis.HiddenLosses.Deep
	t := w.Table("hidden.deep_table").Texts("report_column.position").
		Numbers("column.book", "column.market", "report_column.gap_today", "report_column.gap_stressed")
	// The auditor asks for those of today, so they come first.
	today := func(d stresstest.DeepLoss) bool { return d.Today }
	later := func(d stresstest.DeepLoss) bool { return !d.Today }
	deep = append(slices.DeleteFunc(slices.Clone(deep), later), slices.DeleteFunc(slices.Clone(deep), today)...)
	for _, d := range deep[:min(survey.Listed, len(deep))] {
		p := &w.Result.Book.Positions[d.Index]
		t.Row(survey.PositionLabel(p.ID, p.Name), w.Amount(d.Book), w.Amount(d.Market),
			w.Share(d.Market-d.Book, d.Book), w.Share(d.Proceeds-d.RolledBook, d.RolledBook))
	}
	t.Done(w.Rich("hidden.threshold"), w.Unlisted(len(deep)))
}
