package recap

import (
	"math"
	"slices"

	"anlagerisiko/internal/document/compose"
	"anlagerisiko/internal/document/doc"
	"anlagerisiko/internal/files/record"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/stresstest"
)

// Figure is a headline amount of a run.
type Figure struct {
	Subhead wording.Key // opens a block before it
	Label   wording.Key
	Style   doc.RowStyle
	Value   func(*record.Head) record.Euro
}

// IsSurplus tells whether the figure is the surplus of the scenario that its label names.
func (f Figure) IsSurplus() bool { return slices.Contains(ScenarioKeys[:], f.Label) }

// Figures are the amounts by which runs are compared, and that every release stores.
var Figures = func() []Figure {
	figures := []Figure{
		{"figure.head_base", "figure.own_funds", doc.Normal,
			func(h *record.Head) record.Euro { return h.RollForward.OwnFunds }},
		{"", "figure.net_reserves", doc.Normal, func(h *record.Head) record.Euro {
			return h.RollForward.ValuationReserves - h.RollForward.ReservePayout
		}},
		{"", "figure.available", doc.Subtotal, func(h *record.Head) record.Euro { return h.Scenarios.Base.Available }},
	}
	for _, cause := range stresstest.Causes() {
		figures = append(figures, Figure{"", "loss." + wording.Key(cause), doc.Normal,
			func(h *record.Head) record.Euro { return h.Scenarios.Base.Loss.Of(cause) }})
	}
	return append(figures,
		Figure{"", "loss.relief", doc.Normal,
			func(h *record.Head) record.Euro { return 0 - h.Scenarios.Base.Loss.Relief }},
		Figure{"", "figure.margin", doc.Normal,
			func(h *record.Head) record.Euro { return h.RollForward.SolvencyMargin }},
		Figure{"", "figure.required", doc.Subtotal,
			func(h *record.Head) record.Euro { return h.Scenarios.Base.Required }},
		Figure{"figure.head_surplus", "scenario.base", doc.Total,
			func(h *record.Head) record.Euro { return h.Scenarios.Base.Surplus }},
		Figure{"", "scenario.memory", doc.Normal,
			func(h *record.Head) record.Euro { return h.Scenarios.Memory.Surplus }},
		Figure{"", "scenario.minimal", doc.Normal,
			func(h *record.Head) record.Euro { return h.Scenarios.Minimal.Surplus }},
	)
}()

// Gauge is a figure beside the test. Its value is NaN for a run that has none.
type Gauge struct {
	Label   wording.Key
	Ratio   bool // a fraction; else EUR
	Value   func(*record.Head) float64
	atLeast func(*record.Head) bool
}

// The gauges.
var (
	HiddenToday = Gauge{Label: "compared.hidden_today",
		Value:   where(func(h *record.Head) float64 { return float64(h.HiddenLosses.Today) }),
		atLeast: func(h *record.Head) bool { return h.HiddenLosses.WithoutMarketValue > 0 }}
	HiddenStressed = Gauge{Label: "compared.hidden_stressed",
		Value:   where(func(h *record.Head) float64 { return float64(h.HiddenLosses.Stressed) }),
		atLeast: func(h *record.Head) bool { return h.HiddenLosses.AtLeast }}
	OwnFundsToday = Gauge{Label: "trend.own_funds_today",
		Value: where(func(h *record.Head) float64 { return float64(h.CoverToday.OwnFunds) })}
	CoverToday = Gauge{Label: "compared.cover", Ratio: true,
		Value: where(func(h *record.Head) float64 { return orNaN(h.CoverToday.Ratio) })}
	FullCoverToday = Gauge{Label: "compared.full_cover", Ratio: true, Value: where(fullCover)}
	Capacity       = Gauge{Label: "compared.capacity",
		Value: where(func(h *record.Head) float64 { return float64(h.Liquidity.Capacity) })}
	BearableLapse = Gauge{Label: "compared.lapse", Ratio: true,
		Value: where(func(h *record.Head) float64 { return orNaN(h.Liquidity.BearableLapse) })}

	Gauges = []Gauge{HiddenToday, HiddenStressed, CoverToday, FullCoverToday, Capacity, BearableLapse}
)

// Gauged tells whether a result has the gauges. One of release 1.0.0 has none.
func Gauged(h *record.Head) bool {
	return h.HiddenLosses != nil && h.CoverToday != nil && h.Liquidity != nil
}

func where(value func(*record.Head) float64) func(*record.Head) float64 {
	return func(h *record.Head) float64 {
		if !Gauged(h) {
			return math.NaN()
		}
		return value(h)
	}
}

// fullCover is the cover at the Stichtag with the valuation reserves that the test counts. It moves with the markets,
// which the cover by own funds alone does not.
func fullCover(h *record.Head) float64 {
	if h.CoverToday.Margin == 0 {
		return math.NaN()
	}
	return float64((h.CoverToday.OwnFunds + h.RollForward.ValuationReserves) / h.CoverToday.Margin)
}

func orNaN(x *float64) float64 {
	if x == nil {
		return math.NaN()
	}
	return *x
}

// gauge writes a gauge for a table. A ratio is rounded down, so that it never looks better than it is.
func gauge(b *compose.Builder, g Gauge, h *record.Head) string {
	switch value := g.Value(h); {
	case !Gauged(h):
		return b.Text("compared.unknown")
	case math.IsNaN(value):
		return "–"
	case g.Label == CoverToday.Label:
		return b.Cover(float64(h.CoverToday.OwnFunds), float64(h.CoverToday.Margin))
	case g.Label == FullCoverToday.Label:
		return b.Cover(value*float64(h.CoverToday.Margin), float64(h.CoverToday.Margin))
	case g.Ratio:
		return b.Lapse(value)
	case g.atLeast != nil && g.atLeast(h):
		return b.Text("compared.at_least", wording.Args{"amount": b.Rounded(value)})
	default:
		return b.Amount(value)
	}
}
