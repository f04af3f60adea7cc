package compose

import (
	"math"
	"slices"

	"anlagerisiko/internal/files/record"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/report/internal/doc"
	"anlagerisiko/stresstest"
)

// The steps in which bearable shocks are shown.
const (
	EquityStep = 0.001
	RateStep   = 0.0001
)

// Down rounds a bearable shock down to a step, so that the figure shown is bearable too.
func Down(shock, step float64) float64 { return math.Floor(shock/step+1e-6) * step }

// limit writes a reverse shock for a table: the shock, or why there is none.
func (b *Builder) limit(shock *float64, without record.Euro, format func(float64) string) string {
	switch {
	case without < 0:
		return b.Text("figure.limit_passed")
	case shock == nil:
		return b.Text("figure.limit_none")
	}
	return format(*shock)
}

// Comparison writes the headline figures of several runs as rows, with a cell for each run.
// With change, a last cell gives the difference between the first and the last amount.
func (b *Builder) Comparison(t *Table, runs []*record.Head, change bool) {
	text := func(style doc.RowStyle, label wording.Key, cell func(*record.Head) string) {
		var cells []string
		for _, h := range runs {
			cells = append(cells, cell(h))
		}
		t.Line(style, label, cells...)
	}
	for _, f := range Figures {
		if f.Subhead != "" {
			t.Line(doc.Subhead, f.Subhead)
		}
		format := b.Amount
		if f.IsSurplus() {
			format = b.Surplus
		}
		text(f.Style, f.Label, func(h *record.Head) string { return format(float64(f.Value(h))) })
		if last := &t.Rows[len(t.Rows)-1]; change {
			last.Cells = append(last.Cells, b.Signed(float64(f.Value(runs[len(runs)-1])-f.Value(runs[0]))))
		}
	}
	t.Line(doc.Subhead, "figure.head_ratios")
	text(doc.Normal, "figure.cover_base", func(h *record.Head) string {
		return b.Cover(float64(h.Scenarios.Base.Available), float64(h.Scenarios.Base.Required))
	})
	text(doc.Normal, "figure.equity_limit", func(h *record.Head) string {
		return b.limit(h.Reverse.Equity, h.Reverse.WithoutEquity, func(x float64) string { return b.Percent(Down(x, EquityStep), 1) })
	})
	text(doc.Normal, "figure.rate_limit", func(h *record.Head) string {
		return b.limit(h.Reverse.Rate, h.Reverse.WithoutRate, func(x float64) string { return b.ShortPoints(Down(x, RateStep)) })
	})
	text(doc.Subtotal, "figure.verdict", func(h *record.Head) string { return b.Text("verdict_short." + wording.Key(h.Verdict)) })
}

// Figure is a headline amount of a run.
type Figure struct {
	Subhead wording.Key // opens a block before it
	Label   wording.Key
	Style   doc.RowStyle
	Value   func(*record.Head) record.Euro
}

// IsSurplus tells whether the figure is the surplus of the scenario that its label names.
func (f Figure) IsSurplus() bool { return slices.Contains(ScenarioKeys[:], f.Label) }

// Figures are the amounts by which runs are compared.
var Figures = []Figure{
	{"figure.head_base", "figure.own_funds", doc.Normal, func(h *record.Head) record.Euro { return h.RollForward.OwnFunds }},
	{"", "figure.net_reserves", doc.Normal, func(h *record.Head) record.Euro {
		return h.RollForward.ValuationReserves - h.RollForward.ReservePayout
	}},
	{"", "figure.available", doc.Subtotal, func(h *record.Head) record.Euro { return h.Scenarios.Base.Available }},
	{"", "loss.equity", doc.Normal, func(h *record.Head) record.Euro { return h.Scenarios.Base.Loss.Equity }},
	{"", "loss.property", doc.Normal, func(h *record.Head) record.Euro { return h.Scenarios.Base.Loss.Property }},
	{"", "loss.rate", doc.Normal, func(h *record.Head) record.Euro { return h.Scenarios.Base.Loss.Rate }},
	{"", "loss.spread", doc.Normal, func(h *record.Head) record.Euro { return h.Scenarios.Base.Loss.Spread }},
	{"", "loss.default", doc.Normal, func(h *record.Head) record.Euro { return h.Scenarios.Base.Loss.Default }},
	{"", "loss.relief", doc.Normal, func(h *record.Head) record.Euro { return 0 - h.Scenarios.Base.Loss.Relief }},
	{"", "figure.margin", doc.Normal, func(h *record.Head) record.Euro { return h.RollForward.SolvencyMargin }},
	{"", "figure.required", doc.Subtotal, func(h *record.Head) record.Euro { return h.Scenarios.Base.Required }},
	{"figure.head_surplus", "scenario.base", doc.Total, func(h *record.Head) record.Euro { return h.Scenarios.Base.Surplus }},
	{"", "scenario.memory", doc.Normal, func(h *record.Head) record.Euro { return h.Scenarios.Memory.Surplus }},
	{"", "scenario.minimal", doc.Normal, func(h *record.Head) record.Euro { return h.Scenarios.Minimal.Surplus }},
}

// Movement says how the base surplus changed along a bridge, and names the largest cause in each direction.
func (b *Builder) Movement(bridge *record.Bridge) doc.Text {
	change := float64(bridge.To - bridge.From)
	values := wording.Args{
		"date": b.Date(bridge.FromDate.Time()), "before": b.Standing(float64(bridge.From)), "amount": b.Money(math.Abs(change)),
	}
	key := wording.Key("previous.unchanged")
	if cents := stresstest.Cents(change); cents > 0 {
		key = "previous.better"
	} else if cents < 0 {
		key = "previous.worse"
	}
	var up, down record.Step
	for _, s := range bridge.Steps {
		if s.Amount > up.Amount {
			up = s
		} else if s.Amount < down.Amount {
			down = s
		}
	}
	cause := func(key, direction wording.Key, s record.Step) doc.Text {
		if s.Amount == 0 {
			return nil
		}
		return b.Rich(key, wording.Args{"cause": b.Text(direction + "." + wording.Key(s.Name)), "amount": b.Money(math.Abs(float64(s.Amount)))})
	}
	return Sentences(b.Rich(key, values), cause("previous.main_gain", "gain", up), cause("previous.main_burden", "burden", down))
}
