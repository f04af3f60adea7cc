package signed

import (
	"cmp"

	"anlagerisiko/internal/document/compose"
	"anlagerisiko/internal/document/doc"
	"anlagerisiko/internal/files/record"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/report/internal/annex"
	"anlagerisiko/report/internal/findings"
	"anlagerisiko/report/internal/recap"
	"anlagerisiko/report/internal/survey"
	"anlagerisiko/stresstest"
)

// hiddenLosses says what the test leaves out, whether the papers can be held, and what can be raised at what loss.
func hiddenLosses(w *survey.Writer) {
	if w.HoldsPapers() {
		h := &w.Analysis.HiddenLosses
		growth := h.Stressed + w.Result.Base.UnusedGains.Total() - h.Today // Stressed is net of those gains
		w.Paragraph(
			w.Rich("hidden.intro", w.See(annex.HiddenLosses)),
			w.If(survey.Some(growth) && growth > 0, "hidden.growth", w.AmountArg(growth)),
			againstAllInvestments(w),
			w.If(h.WithoutMarketValue > 0, "hidden.no_market_value", w.AmountArg(h.WithoutMarketValue)),
			w.If(h.WithoutDuration > 0, "hidden.no_duration", w.AmountArg(h.WithoutDuration)),
		)
	} else {
		w.Say("hidden.none")
	}
	w.Paragraph(structured(w), heldFunds(w))
	findings.Write(w, stresstest.FundTheme)
	furtherSections(w, stresstest.LiquidityTheme)
	liquidity(w)
	findings.Write(w, stresstest.LiquidityTheme)
}

// againstAllInvestments says why the hidden losses outside the test differ from those in the table of investments.
func againstAllInvestments(w *survey.Writer) doc.Text {
	var reasons []string
	add := func(loss float64, key wording.Key) {
		if w.Visible(loss) {
			reasons = append(reasons, w.Text(key, args{"what": recap.Hidden(w.Builder, record.Euro(loss), false)}))
		}
	}
	forwards := w.Sum(func(p *stresstest.Part) bool { return p.Position.Class == stresstest.ForwardPurchases })
	add(-w.Roll.ValuationReserves, "hidden.because_counted")
	add(forwards.Book-forwards.Market, "hidden.because_forwards")
	onFirstPage := w.Record.HiddenLosses.Hidden != record.Hidden{}
	all := annex.Invested(w.Survey)
	net := recap.Hidden(w.Builder, record.Euro(stresstest.Cents(all.Book-all.Market)), false)
	return w.If(onFirstPage && len(reasons) > 0, "hidden.against_all", args{"all": net, "list": w.Join(reasons)})
}

// structured gives the hidden losses of structured products beside their loss in the test, which may be no more than
// the default haircut.
func structured(w *survey.Writer) doc.Text {
	s := w.Record.Structured
	if s == nil {
		return nil
	}
	hides := s.Hidden.Today != 0 || s.Hidden.Stressed != 0
	valued := wording.Key("credit.structured_unvalued")
	if s.WithStressValue != 0 && s.WithStressValue == s.BookValue {
		valued = "credit.structured_all_valued"
	} else if s.WithStressValue != 0 {
		valued = "credit.structured_valued"
	}
	return compose.Sentences(
		w.Rich("credit.structured", w.AmountArg(float64(s.BookValue)), args{"loss": w.Money(float64(s.Loss))}),
		w.If(hides, "credit.structured_hidden", args{
			"today":    recap.Hidden(w.Builder, s.Hidden.Today, false),
			"stressed": recap.Hidden(w.Builder, s.Hidden.Stressed, false),
		}),
		w.Rich(valued, w.AmountArg(float64(s.WithStressValue))),
	)
}

// heldFunds says how the funds' book value is divided, and what counting them at book value is worth.
func heldFunds(w *survey.Writer) doc.Text {
	funds := w.Analysis.HeldFunds
	if len(funds) == 0 {
		return nil
	}
	byWeight := 0
	for _, f := range funds {
		if !f.ShareStated && f.BookShare < 0.9995 { // else there is nothing to divide
			byWeight++
		}
	}
	which := w.Rich("hidden.funds", args{"count": w.Count(len(funds))})
	share := w.If(byWeight > 0, "hidden.shares_by_weight", args{"count": w.Count(byWeight)})
	if byWeight == len(funds) {
		share = w.Rich("hidden.all_by_weight")
	}
	if f := funds[0]; len(funds) == 1 {
		percent := args{"share": w.Percent(f.BookShare, 1)}
		which = w.Rich("hidden.fund", args{"name": cmp.Or(f.Name, f.ID)})
		share = compose.Sentences(
			w.If(f.ShareStated, "hidden.share_stated", percent), w.If(byWeight > 0, "hidden.share_by_weight", percent))
	}
	var effect doc.Text // the first page says it if the effect is unknown
	if advantage := w.Analysis.RestsOn.HeldFunds; advantage.Value > 0 {
		effect = w.Rich("hidden.fund_gains", w.AmountArg(advantage.Value))
	} else if advantage.Value < 0 {
		effect = w.Rich("hidden.fund_costs", w.AmountArg(-advantage.Value))
	}
	return compose.Sentences(which, share, effect)
}

// prudence leaves the evidence to the section on that theme. A method without it counts the positions that are far
// below their book value.
func prudence(w *survey.Writer) {
	defer findings.Write(w, stresstest.PrudenceTheme)
	if len(w.PartsOn(stresstest.PrudenceTheme)) > 0 {
		furtherSections(w, stresstest.PrudenceTheme)
		return
	}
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
		return w.Rich(key, args{"count": w.Count(n)}, w.AmountArg(book))
	}
	text := count("hidden.deep_today", func(d stresstest.DeepLoss) bool { return d.Today })
	if w.HoldsPapers() {
		stressed := count("hidden.deep_stressed", func(d stresstest.DeepLoss) bool { return d.WhenStressed })
		text = compose.Sentences(text, stressed)
	}
	if len(deep) > 0 {
		text = compose.Sentences(text, w.Rich("hidden.deep_listed", w.See(annex.FarBelowBook)))
	}
	w.Paragraph(text)
}
