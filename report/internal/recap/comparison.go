package recap

import (
	"math"
	"slices"
	"strconv"

	"anlagerisiko/internal/document/compose"
	"anlagerisiko/internal/document/doc"
	"anlagerisiko/internal/document/part"
	"anlagerisiko/internal/files/record"
	"anlagerisiko/internal/messages/wording"
)

// Run is a stored run with its further sections.
type Run struct {
	*record.Head
	Parts []part.Part
}

// limit writes a reverse shock for a table: the shock, or why there is none.
func limit(b *compose.Builder, shock *float64, without record.Euro, format func(float64) string) string {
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
func Comparison(b *compose.Builder, t *compose.Table, all []Run, change bool) doc.Text {
	runs := make([]*record.Head, len(all))
	for i, run := range all {
		runs[i] = run.Head
	}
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
		row(doc.Normal, g.Label, func(h *record.Head) string { return gauge(b, g, h) }, amount)
	}
	row(doc.Normal, "figure.equity_limit", func(h *record.Head) string {
		return limit(b, h.Reverse.Equity, h.Reverse.WithoutEquity, func(x float64) string {
			return b.Percent(compose.Down(x, compose.EquityStep), 1)
		})
	}, nil)
	row(doc.Normal, "compared.rate_limit", func(h *record.Head) string {
		return limit(b, h.Reverse.Rate, h.Reverse.WithoutRate, func(x float64) string {
			return b.ShortPoints(compose.Down(x, compose.RateStep))
		})
	}, nil)
	lacking := sectionRows(b, t, all)
	if slices.ContainsFunc(runs, func(h *record.Head) bool { return h.Method != runs[0].Method }) {
		row(doc.Normal, "compared.method", func(h *record.Head) string { return b.Count(int(h.Method)) }, nil)
	}
	row(doc.Subtotal, "figure.verdict", func(h *record.Head) string {
		return b.Text("verdict_short." + wording.Key(h.Verdict))
	}, nil)
	old := slices.ContainsFunc(runs, func(h *record.Head) bool { return !Gauged(h) })
	return compose.Sentences(b.Rich("compared.note"), b.If(old || lacking, "compared.unknown_note"))
}

// Lines gives the figures of the further sections that any of the runs has, without their values.
func Lines(runs []Run) []part.Line {
	var all []part.Line
	for _, run := range slices.Backward(runs) {
		for _, p := range run.Parts {
			for _, line := range p.Lines() {
				if !slices.ContainsFunc(all, func(l part.Line) bool { return l.Label == line.Label }) {
					all = append(all, part.Line{Label: line.Label, Unit: line.Unit})
				}
			}
		}
	}
	return all
}

// Line finds a figure of the run's further sections by its label.
func (r Run) Line(label wording.Key) (part.Line, bool) {
	for _, p := range r.Parts {
		for _, line := range p.Lines() {
			if line.Label == label {
				return line, true
			}
		}
	}
	return part.Line{}, false
}

// sectionRows writes the figures of the further sections, and tells whether some run lacks one.
func sectionRows(b *compose.Builder, t *compose.Table, runs []Run) (lacking bool) {
	for _, wanted := range Lines(runs) {
		var cells []string
		for _, run := range runs {
			line, found := run.Line(wanted.Label)
			cell := b.Text("compared.unknown")
			if found {
				cell = lineValue(b, line, b.Amount)
			}
			cells, lacking = append(cells, cell), lacking || !found
		}
		if slices.ContainsFunc(cells, func(c string) bool { return c != "–" }) {
			t.Line(doc.Normal, wanted.Label, cells...)
		}
	}
	return lacking
}

func lineValue(b *compose.Builder, line part.Line, amount func(float64) string) string {
	value := line.Value.Value
	switch {
	case !line.Value.Given && line.Otherwise != "":
		return b.Text(line.Otherwise)
	case !line.Value.Given:
		return "–"
	case line.Unit == part.Amount:
		return amount(value)
	case line.Unit == part.Fraction:
		return b.Percent(compose.Down(value, compose.EquityStep), 1)
	case line.Unit == part.Whole:
		return strconv.Itoa(int(value))
	}
	return b.Short(value, 2)
}
