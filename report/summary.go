package report

import (
	"strings"
	"unicode"

	"anlagerisiko/internal/files/record"
	"anlagerisiko/internal/messages/locale"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/report/internal/terminal"
	"anlagerisiko/stresstest"
)

// Summary is the figures and the verdict for the terminal, in English. Scripts may read it.
func (r *Run) Summary() string { return r.SummaryIn(wording.For(locale.English)) }

// SummaryIn is Summary in the language of the wording.
func (r *Run) SummaryIn(words *wording.Wording) string {
	h, w := record.New(r.Result, r.Analysis), screen{words}
	table := [][]string{{w.Text("unit.eur"), w.Text("screen.base"), w.Text("screen.memory"), w.Text("screen.minimal")}}
	row := func(label wording.Key, cell func(record.Scenario) string) {
		s := h.Scenarios
		table = append(table, []string{w.Text("screen." + label), cell(s.Base), cell(s.Memory), cell(s.Minimal)})
	}
	row("loss", func(s record.Scenario) string { return w.cents(s.Loss.Total) })
	row("margin", func(record.Scenario) string { return w.cents(h.RollForward.SolvencyMargin) })
	row("required", func(s record.Scenario) string { return w.cents(s.Required) })
	row("available", func(s record.Scenario) string { return w.cents(s.Available) })
	row("surplus", func(s record.Scenario) string { return w.cents(s.Surplus) })
	row("outcome", func(s record.Scenario) string {
		if s.Outcome != stresstest.Passed && h.RollForward.SolvencyMargin == 0 {
			return w.Text("screen.failed") // without a margin there is no plan to name
		}
		return w.Text("screen." + wording.Key(s.Outcome))
	})
	title := w.Text("screen.title", wording.Args{"company": printable(h.Company), "date": w.day(h.AsOf),
		"target": w.day(h.TargetDate)})
	verdict := w.Text("screen.verdict_line", wording.Args{"verdict": w.verdict(h)})
	return title + "\n\n" + terminal.Table(table, 3) + "\n" + w.beside(h) + verdict + "\n"
}

// beside gives a line for each thing that the verdict hides. The verdict stays the last line.
func (w screen) beside(h *record.Head) string {
	var lines strings.Builder
	add := func(applies bool, key wording.Key, first, second record.Euro) {
		if applies {
			lines.WriteString(w.Text(key, wording.Args{"first": w.cents(first), "second": w.cents(second)}) + "\n")
		}
	}
	hidden, cover := h.HiddenLosses, h.CoverToday
	add(hidden.AtLeast, "screen.hidden_at_least", hidden.Today, hidden.Stressed)
	add(!hidden.AtLeast && max(hidden.Today, hidden.Stressed) > 0, "screen.hidden", hidden.Today, hidden.Stressed)
	add(cover.OwnFunds < cover.Margin, "screen.short", cover.OwnFunds, cover.Margin)
	add(h.Liquidity.PlanFails, "screen.plan_fails", 0, 0)
	return lines.String()
}

// Summary is a line for each run, for the terminal, in English.
func (t Trend) Summary() string { return t.SummaryIn(wording.For(locale.English)) }

// SummaryIn is Summary in the language of the wording.
func (t Trend) SummaryIn(words *wording.Wording) string {
	w := screen{words}
	table := [][]string{{w.Text("screen.surplus_in_eur"), w.Text("screen.base"), w.Text("screen.memory"),
		w.Text("screen.minimal"), w.Text("screen.verdict")}}
	for _, h := range t {
		s := h.Scenarios
		table = append(table, []string{w.day(h.AsOf), w.cents(s.Base.Surplus), w.cents(s.Memory.Surplus),
			w.cents(s.Minimal.Surplus), w.verdict(h)})
	}
	return printable(t[len(t)-1].Company) + "\n\n" + terminal.Table(table, 3)
}

// screen writes values for the terminal.
type screen struct{ *wording.Wording }

func (w screen) verdict(h *record.Head) string {
	verdict := w.Text("screen." + wording.Key(h.Verdict))
	if h.RollForward.SolvencyMargin == 0 {
		return w.Text("screen.without_margin", wording.Args{"verdict": verdict})
	}
	return verdict
}

// day is ISO 8601 in English, for scripts.
func (w screen) day(d record.Day) string {
	if w.Language == locale.English {
		return d.String()
	}
	return w.Date(d.Time())
}

func (w screen) cents(amount record.Euro) string {
	return strings.Replace(w.Number(float64(amount), 2), "−", "-", 1)
}

// printable keeps a user's text from steering the terminal.
func printable(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) {
			return ' '
		}
		return r
	}, text)
}
