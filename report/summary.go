package report

import (
	"fmt"
	"strings"
	"text/tabwriter"
	"unicode"

	"anlagerisiko/internal/locale"
	"anlagerisiko/internal/record"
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
	out.WriteString(columns(table))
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

// columns aligns the first column on the left and the others on the right.
func columns(rows [][]string) string {
	width := 0
	for _, row := range rows {
		width = max(width, len(row[0]))
	}
	var out strings.Builder
	table := tabwriter.NewWriter(&out, 0, 0, 0, ' ', tabwriter.AlignRight)
	for _, row := range rows {
		fmt.Fprintf(table, "%-*s\t   %s\t\n", width, row[0], strings.Join(row[1:], "\t   "))
	}
	_ = table.Flush() // a strings.Builder cannot fail
	return out.String()
}
