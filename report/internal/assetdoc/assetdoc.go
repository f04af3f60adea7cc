// Package assetdoc writes what the documents of shortfall and var share: correlations, bounds, and the
// way from the workbook to the model's assets.
package assetdoc

import (
	"slices"
	"strings"

	"anlagerisiko/internal/document/compose"
	"anlagerisiko/internal/document/doc"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/stresstest/portfolio"
)

// Correlations lists the pairs in a sentence. label gives a quantity's name for the reader.
func Correlations(b *compose.Builder, pairs portfolio.Correlations, label func(string) string) doc.Text {
	if len(pairs) == 0 {
		return b.Rich("model_assets.uncorrelated")
	}
	var items []string
	for _, p := range pairs {
		items = append(items, b.Text("model_assets.pair",
			wording.Args{"first": label(p.Between[0]), "second": label(p.Between[1]), "value": b.Short(p.Value, 4)}))
	}
	return b.Rich("model_assets.correlations", wording.Args{"list": strings.Join(items, "; ")})
}

// Mixes sets the present mix beside the best one, and leaves the table open for the figures of both.
func Mixes(
	b *compose.Builder, caption, title wording.Key, assets []portfolio.Asset, best map[string]float64,
) *compose.Table {
	t := b.Table(caption).Texts("report_column.item").Numbers("model_assets.present", title)
	bounded := slices.ContainsFunc(assets, func(a portfolio.Asset) bool { return a.Bounded() })
	if bounded {
		t.Numbers("model_assets.bounds")
	}
	for _, a := range assets {
		cells := []string{a.Name, b.Percent(a.Weight, 1), b.Percent(best[a.Name], 1)}
		if bounded {
			cells = append(cells, b.Text("model_assets.range",
				wording.Args{"min": b.ShortPercent(a.MinWeight, 1), "max": b.ShortPercent(a.MaxWeight, 1)}))
		}
		t.Row(cells...)
	}
	return t
}

// Allocation shows where each euro of the workbook has gone.
func Allocation(b *compose.Builder, a *portfolio.Allocation, assets []portfolio.Asset) {
	t := b.Table("model_assets.allocation").Texts("model_assets.group", "model_assets.modelled_as").
		Numbers("model_assets.book", "model_assets.counted")
	for _, s := range a.Stocks {
		t.Line(doc.Normal, "model_group."+wording.Key(s.Group), b.Join(s.Assets), b.Amount(float64(s.Book)),
			b.Amount(float64(s.Counted)))
	}
	t.Line(doc.Total, "common.total", "", b.Amount(float64(a.Total.Book)), b.Amount(float64(a.Total.Counted)))
	notes := []doc.Text{b.Rich("model_assets.allocation_note")}
	if slices.ContainsFunc(a.Stocks, func(s portfolio.Stock) bool { return len(s.Assets) > 1 }) {
		notes = append(notes, b.Rich("model_assets.shared"))
	}
	if a.LeftOut != 0 {
		notes = append(notes, b.Rich("model_assets.left_out", wording.Args{"amount": b.Money(float64(a.LeftOut))}))
	}
	t.Done(notes...)
	derived(b, a, assets)
}
