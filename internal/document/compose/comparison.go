package compose

import (
	"math"
	"slices"

	"anlagerisiko/internal/document/doc"
	"anlagerisiko/internal/files/record"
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
	Capacity = Gauge{Label: "compared.capacity",
		Value: where(func(h *record.Head) float64 { return float64(h.Liquidity.Capacity) })}
	BearableLapse = Gauge{Label: "compared.lapse", Ratio: true,
		Value: where(func(h *record.Head) float64 { return orNaN(h.Liquidity.BearableLapse) })}

	Gauges = []Gauge{HiddenToday, HiddenStressed, CoverToday, Capacity, BearableLapse}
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

func orNaN(x *float64) float64 {
	if x == nil {
		return math.NaN()
	}
	return *x
}

// gauge writes a gauge for a table. A ratio is rounded down, so that it never looks better than it is.
func (b *Builder) gauge(g Gauge, h *record.Head) string {
	switch value := g.Value(h); {
	case !Gauged(h):
		return b.Text("compared.unknown")
	case math.IsNaN(value):
		return "–"
	case g.Label == CoverToday.Label:
		return b.Cover(float64(h.CoverToday.OwnFunds), float64(h.CoverToday.Margin))
	case g.Ratio:
		return b.Lapse(value)
	case g.atLeast != nil && g.atLeast(h):
		return b.Text("compared.at_least", wording.Args{"amount": b.Number(b.InUnit(value), b.Unit.decimals)})
	default:
		return b.Amount(value)
	}
}

// limit writes a reverse shock for a table: the shock, or why there is none.
func (b *Builder) limit(shock *float64, without record.Euro, format func(float64) string) string {
	switch {
	case without < 0:
		return b.Text("figure.limit_passed")
	case shock == nil:
		return b.Text("compared.no_limit")
	}
	return format(*shock)
}

// Comparison writes the headline figures of several runs as rows, with a cell for each run, and gives the
// table's note. With change, it is for two runs beside their bridge: a last cell gives the difference, and the
// lines of Ist and Soll are left to the bridge.
func (b *Builder) Comparison(t *Table, runs []*record.Head, change bool) doc.Text {
	row := func(style doc.RowStyle, label wording.Key, cell func(*record.Head) string,
		amount func(*record.Head) float64) {
		var cells []string
		for _, h := range runs {
			cells = append(cells, cell(h))
		}
		if change && amount != nil {
			if difference := amount(runs[len(runs)-1]) - amount(runs[0]); !math.IsNaN(difference) {
				cells = append(cells, b.Signed(difference))
			}
		}
		if slices.ContainsFunc(cells, func(c string) bool { return c != "–" }) {
			t.Line(style, label, cells...)
		}
	}
	for _, f := range Figures {
		if f.Subhead != "" {
			t.Line(doc.Subhead, f.Subhead)
		}
		format, style := b.Amount, f.Style
		switch {
		case f.IsSurplus():
			format = b.Surplus
		case change && style == doc.Normal:
			continue
		case change:
			style = doc.Normal
		}
		amount := func(h *record.Head) float64 { return float64(f.Value(h)) }
		row(style, f.Label, func(h *record.Head) string { return format(amount(h)) }, amount)
	}
	t.Line(doc.Subhead, "compared.head")
	for _, g := range Gauges {
		amount := g.Value
		if g.Ratio {
			amount = nil
		}
		row(doc.Normal, g.Label, func(h *record.Head) string { return b.gauge(g, h) }, amount)
	}
	row(doc.Normal, "figure.equity_limit", func(h *record.Head) string {
		return b.limit(h.Reverse.Equity, h.Reverse.WithoutEquity, func(x float64) string {
			return b.Percent(Down(x, EquityStep), 1)
		})
	}, nil)
	row(doc.Normal, "compared.rate_limit", func(h *record.Head) string {
		return b.limit(h.Reverse.Rate, h.Reverse.WithoutRate, func(x float64) string {
			return b.ShortPoints(Down(x, RateStep))
		})
	}, nil)
	if slices.ContainsFunc(runs, func(h *record.Head) bool { return h.Method != runs[0].Method }) {
		row(doc.Normal, "compared.method", func(h *record.Head) string { return b.Count(int(h.Method)) }, nil)
	}
	row(doc.Subtotal, "figure.verdict", func(h *record.Head) string {
		return b.Text("verdict_short." +
			wording.Key(h.Verdict))
	}, nil)
	old := slices.ContainsFunc(runs, func(h *record.Head) bool { return !Gauged(h) })
	return Sentences(b.Rich("compared.note"), b.If(old, "compared.unknown_note"))
}
