package section

import (
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/report/internal/doc"
	"anlagerisiko/stresstest"
)

var tierKeys = [...]wording.Key{
	stresstest.AtOnce: "liquidity.at_once", stresstest.WithinDays: "liquidity.days",
	stresstest.WithinMonths: "liquidity.months", stresstest.Illiquid: "liquidity.illiquid",
}

func (w *writer) liquidity() {
	l := w.Analysis.Liquidity
	var all stresstest.TierValue
	for _, tier := range l.Tiers {
		all = stresstest.TierValue{Book: all.Book + tier.Book, Market: all.Market + tier.Market, Stressed: all.Stressed + tier.Stressed}
	}
	quick := l.Tiers[stresstest.AtOnce].Stressed + l.Tiers[stresstest.WithinDays].Stressed
	w.Say("liquidity.text", args{"amount": w.Money(quick), "share": w.Percent(ratio(quick, all.Stressed), 1)})

	t := w.Table("liquidity.table", w.dates()).Texts("column.tier").
		Numbers("column.book", "column.market", "column.stressed", "column.share")
	row := func(style doc.RowStyle, label wording.Key, v stresstest.TierValue) {
		t.Line(style, label, w.Amount(v.Book), w.Amount(v.Market), w.Amount(v.Stressed), w.share(v.Stressed, all.Stressed))
	}
	for tier, v := range l.Tiers {
		row(doc.Normal, tierKeys[tier], v)
	}
	row(doc.Total, "common.total", all)
	var note doc.Text
	if l.WithoutDuration > 0 {
		note = w.Rich("liquidity.without_duration", args{"amount": w.Money(l.WithoutDuration)})
	}
	t.Done(w.Rich("liquidity.note"), note)
}
