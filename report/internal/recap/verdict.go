// Package recap words what a run's record holds: the verdict, the points of the first page, and the comparison with
// other runs. The report and the trend both use it, so they say the same.
package recap

import (
	"strings"
	"unicode/utf8"

	"anlagerisiko/internal/document/compose"
	"anlagerisiko/internal/document/doc"
	"anlagerisiko/internal/files/record"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/stresstest"
)

type args = wording.Args

// ScenarioKeys name base, memory and minimal.
var ScenarioKeys = [3]wording.Key{"scenario.base", "scenario.memory", "scenario.minimal"}

// Verdict is the headline of a run. It says so if the run had no solvency margin.
func Verdict(b *compose.Builder, h *record.Head) string {
	title := b.Text("verdict." + wording.Key(h.Verdict))
	if h.RollForward.SolvencyMargin == 0 {
		return b.Text("verdict.without_margin", wording.Args{"verdict": title})
	}
	return title
}

// Capital starts a term with a capital letter, for a table.
func Capital(term string) string {
	_, size := utf8.DecodeRuneInString(term)
	return strings.ToUpper(term[:size]) + term[size:]
}

func money(b *compose.Builder, name string, amount record.Euro) wording.Args {
	return wording.Args{name: b.Money(float64(amount))}
}

// underSolvencyII tells whether the test's margin and own funds are only notional for the company.
func underSolvencyII(h *record.Head) bool {
	return h.CompanyKind == stresstest.LifeInsurer && h.Supervision == stresstest.SolvencyII
}

// Lead writes the alarms, and then the verdict with the edition of the method.
func Lead(b *compose.Builder, h *record.Head, points []compose.Point, finding doc.Text) {
	alarmed := false
	for _, p := range points {
		if p.Group == compose.Alarms && len(p.Text) > 0 {
			b.Paragraph(p.Text)
			alarmed = true
		}
	}
	short := h.Verdict != stresstest.VerdictPassed || h.CoverToday != nil && h.CoverToday.OwnFunds < h.CoverToday.Margin
	b.Add(doc.Callout{
		Tone:  tone(h, alarmed),
		Title: b.Text("verdict.edition", args{"verdict": Verdict(b, h), "method": b.Count(int(h.Method))}),
		Text:  compose.Sentences(finding, b.If(short && underSolvencyII(h), "result.no_scr")),
	})
}

// tone shows a tick only for a test that is passed, without an alarm, and whose balance sheet closes by itself.
func tone(h *record.Head, alarmed bool) doc.Tone {
	closesByItself := h.ToClose == nil || h.ToClose.RfB == 0 && h.ToClose.Gap == 0
	switch {
	case h.Verdict == stresstest.VerdictFailed:
		return doc.Bad
	case h.Verdict == stresstest.VerdictPassed && !alarmed && closesByItself:
		return doc.Good
	}
	return doc.Caution
}

// marketLevels gives the adverse moves that the scenario with memory rests on, if it is what passes the test.
func marketLevels(b *compose.Builder, h *record.Head) doc.Text {
	if h.Verdict != stresstest.VerdictWithMemory {
		return nil
	}
	var moves []string
	for _, factor := range []stresstest.RiskFactor{
		stresstest.EquityFactor, stresstest.PropertyFactor, stresstest.RateFactor, stresstest.SpreadFactor,
	} {
		move := h.Market[factor]
		adverse := move.Current < move.Previous
		if isRate(factor) {
			adverse = move.Current > move.Previous
		}
		if !adverse {
			continue
		}
		moves = append(moves, b.Text("caveat.market_move", args{
			"name": FactorName(b, factor, move.Index),
			"from": MarketLevel(b, factor, move.Previous), "to": MarketLevel(b, factor, move.Current),
		}))
	}
	return b.If(len(moves) > 0, "caveat.market_levels", args{"list": b.Join(moves)})
}

func isRate(factor stresstest.RiskFactor) bool {
	return factor == stresstest.RateFactor || factor == stresstest.SpreadFactor
}

// FactorName names a risk factor, with its index if one is given.
func FactorName(b *compose.Builder, factor stresstest.RiskFactor, index string) string {
	name := b.Text("factor." + wording.Key(factor))
	if index == "" {
		return name
	}
	return name + " (" + index + ")"
}

// MarketLevel writes the level of an index, or a rate.
func MarketLevel(b *compose.Builder, factor stresstest.RiskFactor, level float64) string {
	if isRate(factor) {
		return b.Percent(level, 2)
	}
	return b.Short(level, 2)
}
