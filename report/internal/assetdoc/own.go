package assetdoc

import (
	"math"
	"slices"

	"anlagerisiko/internal/document/compose"
	"anlagerisiko/internal/document/doc"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/stresstest/portfolio"
)

// HiddenLosses is the sentence beside a verdict on a workbook, which may be nil.
func HiddenLosses(b *compose.Builder, a *portfolio.Allocation) doc.Text {
	if a == nil {
		return nil
	}
	args := wording.Args{"amount": b.Money(float64(a.Own.HiddenLosses)), "unvalued": b.Money(float64(a.Own.Unvalued))}
	var losses, unknown doc.Text
	switch {
	case a.Own.HiddenLosses >= 0.005:
		losses = b.Rich("model_held.losses", args)
	case a.Own.Held > 0 && a.Own.Unvalued == 0:
		losses = b.Rich("model_held.no_losses")
	}
	if a.Own.Unvalued > 0 {
		unknown = b.Rich("model_held.unvalued", args)
	}
	return compose.Sentences(losses, unknown)
}

// Held says what the best mix does with the fixed income at book value of a workbook, which may be nil, and with
// what the workbook says cannot be sold.
func Held(b *compose.Builder, a *portfolio.Allocation, allowed bool, sale *portfolio.Sale) doc.Text {
	if a == nil {
		return nil
	}
	locked := b.If(a.Total.Locked > 0, "model_held.locked", wording.Args{"amount": b.Money(float64(a.Total.Locked))})
	return compose.Sentences(atBookValue(b, a, allowed, sale), locked)
}

func atBookValue(b *compose.Builder, a *portfolio.Allocation, allowed bool, sale *portfolio.Sale) doc.Text {
	if a.Own.Held <= 0 {
		return nil
	}
	args := wording.Args{"amount": b.Money(float64(a.Own.Held))}
	switch {
	case a.Book.Method.First():
		return b.Rich("model_held.method_1")
	case sale != nil && sale.RealisedLoss >= 0.005:
		return b.Rich("model_held.sold", wording.Args{"amount": b.Money(float64(sale.BookValue)),
			"loss": b.Money(float64(sale.RealisedLoss))})
	case sale != nil:
		return b.Rich("model_held.sold_without_loss", wording.Args{"amount": b.Money(float64(sale.BookValue))})
	case allowed:
		return b.Rich("model_held.not_sold", args)
	case a.Own.BoundsMoved:
		return compose.Sentences(b.Rich("model_held.kept", args), b.Rich("model_held.bounds_moved"))
	}
	return b.Rich("model_held.kept", args)
}

// Purchases says at what return the best mix buys more of a safe asset whose yield the workbook gives.
func Purchases(
	b *compose.Builder, a *portfolio.Allocation, assets []portfolio.Asset, best map[string]float64,
) doc.Text {
	for i := range assets {
		if asset := &assets[i]; a != nil && a.Yield(i, asset).Given && best[asset.Name] > asset.Weight+0.0005 {
			return b.Rich("model_held.purchases", wording.Args{"name": asset.Name, "yield": b.Percent(asset.Mean, 2)})
		}
	}
	return nil
}

// derived says how derivatives, convertibles, Vorkäufe and the bonds' duration enter a one-year model.
func derived(b *compose.Builder, a *portfolio.Allocation, assets []portfolio.Asset) {
	own := &a.Own
	var how doc.Text
	if own.Overlay.Equities() != 0 || own.Overlay.Rate != 0 {
		how = b.Rich("model_overlay.every_mix")
	}
	sentences := Overlay(b, own.Overlay, how)
	if own.Commitments > 0 {
		sentences = append(sentences, b.Rich("model_overlay.forwards",
			wording.Args{"amount": b.Money(float64(own.Commitments))}))
	}
	for _, asset := range assets {
		if asset.Duration > 0 && slices.Contains(asset.Covers, portfolio.Bonds) && own.BondDuration != 0 {
			sentences = append(sentences, b.Rich("model_overlay.duration",
				wording.Args{"name": asset.Name, "duration": b.Number(asset.Duration, 1)}))
		}
	}
	b.Paragraph(sentences...)
}

// Limits are the limits of a model that come from its workbook, which may be nil.
func Limits(b *compose.Builder, a *portfolio.Allocation) []doc.Text {
	var limits []doc.Text
	if a != nil && len(a.Book.Hedges) > 0 {
		limits = append(limits, b.Rich("model_assets.hedges"))
	}
	if a != nil && a.Book.Method.First() {
		limits = append(limits, b.Rich("model_overlay.method_1"))
	}
	return limits
}

// Overlay says what derivatives and convertibles count with, and then how the model moves them.
func Overlay(b *compose.Builder, o portfolio.Overlay, how ...doc.Text) []doc.Text {
	var sentences []doc.Text
	say := func(long, short wording.Key, amount portfolio.EUR) {
		if amount < 0 {
			long = short
		}
		if size := math.Abs(float64(amount)); size >= 0.005 {
			sentences = append(sentences, b.Rich(long, wording.Args{"amount": b.Money(size)}))
		}
	}
	say("model_overlay.equity_long", "model_overlay.equity_short", o.Equity)
	say("model_overlay.convertibles", "model_overlay.convertibles", o.Convertibles)
	say("model_overlay.rate_long", "model_overlay.rate_short", o.Rate/100)
	if o.Equity != 0 || o.Rate != 0 {
		sentences = append(sentences, b.Rich("model_overlay.linear"))
	}
	sentences = append(sentences, how...)
	if o.Ignored > 0 {
		sentences = append(sentences, b.Rich("model_overlay.ignored", wording.Args{"count": b.Count(o.Ignored)}))
	}
	return sentences
}
