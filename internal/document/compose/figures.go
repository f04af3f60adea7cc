package compose

import (
	"math"

	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/stresstest"
)

// The steps in which bearable shocks are shown.
const (
	EquityStep = 0.001
	RateStep   = 0.0001
)

// Down rounds a bearable shock down to a step, so that the figure shown is bearable too.
func Down(shock, step float64) float64 { return math.Floor(shock/step+1e-6) * step }

// Lapse writes a bearable lapse, rounded down so that the figure shown is bearable too.
func (b *Builder) Lapse(lapse float64) string { return b.Percent(Down(lapse, EquityStep), 1) }

// Cover writes funds over what they must cover. A shortfall never rounds up to 100 %.
func (b *Builder) Cover(available, required float64) string {
	if required <= 0 {
		return "–"
	}
	cover := available / required
	if stresstest.Cents(available-required) < 0 {
		cover = min(cover, 0.999)
	}
	return b.Percent(cover, 1)
}

// Standing writes "eine Überdeckung von …" or "eine Unterdeckung von …".
func (b *Builder) Standing(surplus float64) string {
	if surplus < 0 {
		return b.Text("figure.a_shortfall", wording.Args{"amount": b.Money(-surplus)})
	}
	return b.Text("figure.a_surplus", wording.Args{"amount": b.Money(surplus)})
}

// Surplus is Signed, but it always shows a figure and keeps its sign where it rounds to nothing:
// the sign is the verdict.
func (b *Builder) Surplus(eur float64) string {
	size := b.Number(math.Abs(b.InUnit(eur)), b.Unit.decimals)
	switch cents := stresstest.Cents(eur); {
	case cents < 0:
		return "−" + size
	case cents > 0:
		return "+" + size
	}
	return size
}

// Points writes a change of a rate in percentage points, for a sentence.
func (b *Builder) Points(x float64) string {
	return b.Text("unit.points", wording.Args{"count": b.Short(100*x, 2)})
}

// ShortPoints is Points for a table.
func (b *Builder) ShortPoints(x float64) string {
	return b.Text("unit.short_points", wording.Args{"count": b.Number(100*x, 2)})
}
