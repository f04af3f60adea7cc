package compose

import (
	"math"

	"anlagerisiko/internal/document/doc"
	"anlagerisiko/internal/files/record"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/stresstest"
)

// ScenarioKeys name base, memory and minimal.
var ScenarioKeys = [3]wording.Key{"scenario.base", "scenario.memory", "scenario.minimal"}

// Tone is the tone of a verdict.
func Tone(v stresstest.Verdict) doc.Tone {
	switch v {
	case stresstest.VerdictPassed:
		return doc.Good
	case stresstest.VerdictWithMemory:
		return doc.Caution
	case stresstest.VerdictFailed:
	}
	return doc.Bad
}

// Verdict is the headline of a run. It says so if the run had no solvency margin.
func (b *Builder) Verdict(h *record.Head) string {
	title := b.Text("verdict." + wording.Key(h.Verdict))
	if h.RollForward.SolvencyMargin == 0 {
		return b.Text("verdict.without_margin", wording.Args{"verdict": title})
	}
	return title
}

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

// Points writes a change of a rate in percentage points, for a sentence.
func (b *Builder) Points(x float64) string {
	return b.Text("unit.points", wording.Args{"count": b.Short(100*x, 2)})
}

// ShortPoints is Points for a table.
func (b *Builder) ShortPoints(x float64) string {
	return b.Text("unit.short_points", wording.Args{"count": b.Number(100*x, 2)})
}

// ParameterChanges writes a table of parameters that differ, by their keys in the config.
func (b *Builder) ParameterChanges(t *Table, changes []stresstest.Change) {
	for _, c := range changes {
		t.Row(c.Key, c.From, c.To)
	}
	t.Done(b.Rich("appendix.changes_note"))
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
