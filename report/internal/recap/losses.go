package recap

import (
	"cmp"
	"slices"

	"anlagerisiko/internal/document/compose"
	"anlagerisiko/internal/document/doc"
	"anlagerisiko/internal/files/record"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/stresstest"
)

// LargestLosses names the asset classes that lose most in the base scenario, and how much of the equity risk is not
// that of shares. A result before release 3.0.0 gives no text.
func LargestLosses(b *compose.Builder, h *record.Head) doc.Text {
	const named = 3
	classes := slices.Clone(h.ByClass)
	slices.SortStableFunc(classes, func(x, y record.ClassLoss) int { return cmp.Compare(y.Loss, x.Loss) })
	var items, unlisted []string
	var equityRisk, ofUnlisted record.Euro
	for i, c := range classes {
		name := b.Text("class." + wording.Key(c.Class))
		if i < named && c.Loss > 0 {
			items = append(items, b.Text("caveat.item", args{"name": name}, money(b, "amount", c.Loss)))
		}
		if c.Class != stresstest.Derivatives {
			equityRisk += c.EquityLoss
		}
		if c.EquityLoss > 0 && (c.Class == stresstest.Participations || c.Class == stresstest.Alternatives) {
			unlisted, ofUnlisted = append(unlisted, name), ofUnlisted+c.EquityLoss
		}
	}
	key := wording.Key("test.largest_classes")
	if h.Scenarios.Base.Loss.Relief != 0 {
		key = "test.largest_classes_before_hedges"
	}
	text := b.If(len(items) > 0, key, args{"list": b.Join(items)})
	if ofUnlisted > 0 && equityRisk >= ofUnlisted {
		share := b.Percent(float64(ofUnlisted/equityRisk), 0)
		text = compose.Sentences(text, b.Rich("test.as_equity", args{"list": b.Join(unlisted), "share": share}))
	}
	return text
}
