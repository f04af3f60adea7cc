package compose

import (
	"math"
	"strings"

	"anlagerisiko/internal/document/doc"
	"anlagerisiko/internal/messages/wording"
)

// Unit is the unit in which a document shows amounts.
type Unit struct {
	name     wording.Key
	euros    float64
	decimals int
}

// UnitFor picks the unit that suits a company with assets of that size in EUR.
func UnitFor(size float64) Unit {
	switch {
	case size >= 1e9:
		return Unit{"unit.million", 1e6, 1}
	case size >= 1e7:
		return Unit{"unit.thousand", 1e3, 0}
	}
	return Unit{"unit.eur", 1, 0}
}

// UnitName is the name of the document's unit.
func (b *Builder) UnitName() string { return b.Text(b.Unit.name) }

// Amount writes EUR in the document's unit, for a table. Less than half a cent is a dash.
func (b *Builder) Amount(eur float64) string {
	if math.Abs(eur) < 0.005 {
		return "–"
	}
	return b.Rounded(eur)
}

// Rounded is Amount, but it writes nothing as a zero.
func (b *Builder) Rounded(eur float64) string { return b.Number(b.InUnit(eur), b.Unit.decimals) }

// Visible tells whether an amount shows in the document's unit, and so is more than a rounding difference.
func (b *Builder) Visible(eur float64) bool { return strings.ContainsAny(b.Amount(eur), "123456789") }

// Signed is Amount with a plus sign for a gain.
func (b *Builder) Signed(eur float64) string {
	text := b.Amount(eur)
	if eur > 0 && b.Visible(eur) {
		return "+" + text
	}
	return text
}

// Money writes EUR with the unit, for a sentence. An amount too small for the unit is written in EUR.
func (b *Builder) Money(eur float64) string {
	value, unit := b.Number(eur/b.Unit.euros, b.Unit.decimals), b.UnitName()
	if strings.Trim(value, "0.,") == "" {
		value, unit = b.Short(eur, 2), b.Text("unit.eur")
		if math.Abs(eur) >= 100 {
			value = b.Number(eur, 0)
		} else if math.Abs(eur) >= 0.005 {
			value = b.Number(eur, 2)
		}
	}
	return b.Text("unit.money", wording.Args{"amount": value, "unit": unit})
}

// InUnit converts EUR to the document's unit, for a chart.
func (b *Builder) InUnit(eur float64) float64 { return eur / b.Unit.euros }

// Level is a waterfall's bar from zero, labelled like an amount in a table.
func (b *Builder) Level(label string, eur float64) doc.Step {
	return doc.Step{Label: label, Value: b.InUnit(eur), Level: true, Note: b.Amount(eur)}
}

// Change is a waterfall's step up or down.
func (b *Builder) Change(label string, eur float64) doc.Step {
	return doc.Step{Label: label, Value: b.InUnit(eur), Note: b.Signed(eur)}
}

// AmountAxis is the scale for values from InUnit.
func (b *Builder) AmountAxis() doc.Axis {
	return doc.Axis{Title: b.UnitName(), Format: func(x float64) string { return b.Short(x, b.Unit.decimals) }}
}

// PercentAxis is a scale for fractions.
func (b *Builder) PercentAxis(title wording.Key) doc.Axis {
	return doc.Axis{Title: b.Text(title), Format: func(x float64) string { return b.ShortPercent(x, 2) }}
}
