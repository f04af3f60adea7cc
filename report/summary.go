package report

import (
	"fmt"
	"strings"
	"unicode"

	"anlagerisiko/internal/files/record"
	"anlagerisiko/internal/messages/locale"
	"anlagerisiko/report/internal/terminal"
	"anlagerisiko/stresstest"
)

// Summary is the figures and the verdict for the terminal, in English.
func (r *Run) Summary() string {
	h := record.New(r.Result, r.Analysis)
	var out strings.Builder
	fmt.Fprintf(&out, "%s, %s, rolled forward to %s\n\n", printable(h.Company), h.AsOf, h.TargetDate)
	table := [][]string{{"EUR", "base", "memory", "minimal"}}
	row := func(label string, cell func(record.Scenario) string) {
		s := h.Scenarios
		table = append(table, []string{label, cell(s.Base), cell(s.Memory), cell(s.Minimal)})
	}
	row("loss after hedges", func(s record.Scenario) string { return cents(s.Loss.Total) })
	row("solvency margin", func(record.Scenario) string { return cents(h.RollForward.SolvencyMargin) })
	row("required (Soll)", func(s record.Scenario) string { return cents(s.Required) })
	row("available (Ist)", func(s record.Scenario) string { return cents(s.Available) })
	row("surplus", func(s record.Scenario) string { return cents(s.Surplus) })
	row("outcome", func(s record.Scenario) string {
		if s.Outcome != stresstest.Passed && h.RollForward.SolvencyMargin == 0 {
			return "failed" // without a margin there is no plan to name
		}
		return spaced(s.Outcome)
	})
	out.WriteString(terminal.Table(table, 3))
	fmt.Fprintf(&out, "\nVerdict: %s\n", verdict(h))
	return out.String()
}

func verdict(h *record.Head) string {
	if h.RollForward.SolvencyMargin == 0 {
		return spaced(h.Verdict) + " (without solvency margin)"
	}
	return spaced(h.Verdict)
}

func spaced[T ~string](key T) string { return strings.ReplaceAll(string(key), "_", " ") }

func cents(amount record.Euro) string {
	return strings.Replace(locale.English.Number(float64(amount), 2), "−", "-", 1)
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
