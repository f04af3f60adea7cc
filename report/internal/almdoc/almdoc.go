// Package almdoc presents the asset-liability projection: as a document, as JSON and for the terminal.
package almdoc

import (
	"math"
	"strconv"

	"anlagerisiko/internal/document/compose"
	"anlagerisiko/internal/document/doc"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/stresstest"
	"anlagerisiko/stresstest/alm"
)

// writer puts one result into words.
type writer struct {
	*compose.Builder
	result       *alm.Result
	model        *alm.Model
	own          *alm.Own // nil for the paper's company
	asset, bonus rule
}

// rule is a management rule with the values of its parameter. Its phrases are in the table alm_rule, under its name.
type rule struct {
	alm.RuleKind
	values []float64
}

func newWriter(b *compose.Builder, r *alm.Result) *writer {
	m := r.Model
	return &writer{b, r, m, m.Own, rule{m.AssetRule.Kind(), m.AssetParameters},
		rule{m.BonusRule.Kind(), m.BonusParameters}}
}

// Write adds all that follows the title.
func Write(b *compose.Builder, r *alm.Result) {
	w := newWriter(b, r)
	if w.own != nil {
		b.Section("alm.result", w.ownFinding)
		b.Section("alm_first.title", w.firstYearPart)
	} else {
		b.Section("alm.result", w.finding)
	}
	if len(r.Grid) > 1 {
		b.Section("alm.search", w.search)
	}
	b.Section("alm.course", w.course)
	b.Section("alm.assumptions", w.assumptions)
	b.Section("alm.limits", w.limits)
}

func (r rule) key(suffix string) wording.Key { return wording.Key("alm_rule." + r.Name + suffix) }

func (w *writer) value(r rule, x float64) string {
	if r.Percent {
		return w.rate(x)
	}
	return w.Short(x, 6)
}

// setting writes "k = 0,55 %".
func (w *writer) setting(r rule, x float64) string {
	return w.Text(r.key("_setting"), wording.Args{"value": w.value(r, x)})
}

// rate writes an input with all its digits.
func (w *writer) rate(x float64) string { return w.ShortPercent(x, 4) }

// pathDecimals is enough decimals of a percentage to show one path, so that a failure never rounds to none.
func (w *writer) pathDecimals() int { return max(2, len(strconv.Itoa(w.model.PathCount()-1))-2) }

func (w *writer) probability(p float64) string { return w.ShortPercent(p, w.pathDecimals()) }

func (w *writer) objective(x stresstest.Optional) string {
	if !x.Given {
		return "–"
	}
	return w.Number(x.Value, 4)
}

// facts are the placeholders that the findings share. They describe the pair that is projected.
func (w *writer) facts() wording.Args { return w.factsOf(&w.result.Projection.Pair) }

func (w *writer) factsOf(p *alm.Pair) wording.Args {
	return wording.Args{
		"below": w.probability(p.MarginProbability), "margin_limit": w.rate(w.model.Objective.MarginLimit.Value),
		"asset_rule": w.Text(w.asset.key("")), "asset": w.setting(w.asset, p.AssetParameter),
		"bonus_rule": w.Text(w.bonus.key("")), "bonus": w.setting(w.bonus, p.BonusParameter),
		"objective": w.objective(p.Objective), "probability": w.probability(p.InsolvencyProbability),
		"limit": w.rate(w.model.Objective.InsolvencyLimit), "pairs": w.Count(len(w.result.Grid)),
		"years": w.counted("alm.years", w.model.Years), "paths": w.counted("alm.paths", w.model.PathCount()),
	}
}

func (w *writer) counted(key wording.Key, n int) string {
	return w.Text(key, wording.Args{"count": w.Count(n)})
}

// verdict is the result in two sentences.
func (w *writer) verdict() doc.Callout {
	r, p := w.result, &w.result.Projection
	tone, key := doc.Bad, wording.Key("alm.none_admissible")
	switch single := len(r.Grid) == 1; {
	case single && p.Admissible:
		tone, key = doc.Good, "alm.admissible"
	case single:
		key = "alm.not_admissible"
	case r.Best != nil:
		tone, key = doc.Good, "alm.best"
	case p.Admissible:
		key = "alm.none_rated"
	}
	if p.InsolvencyProbability >= 0.5 { // however lax the limit is
		tone = doc.Bad
	}
	callout := doc.Callout{Tone: tone, Title: w.Text(key+"_title", w.facts()), Text: w.Rich(key, w.facts())}
	if w.own != nil {
		return w.ownVerdict(callout, key)
	}
	return callout
}

// precision says how far the number of paths lets the reader trust the figures.
func (w *writer) precision() doc.Text {
	p, limit := &w.result.Projection, w.model.Objective.InsolvencyLimit
	var sentences []doc.Text
	if !p.Objective.Given {
		sentences = append(sentences, w.Rich("alm.no_objective"))
	}
	if !p.InsolvencyError.Given {
		return compose.Sentences(append(sentences, w.Rich("alm.few_paths", w.facts()))...)
	}
	if p.ObjectiveError.Given {
		sentences = append(sentences, w.Rich("alm.objective_error", w.facts(),
			wording.Args{"error": w.objective(p.ObjectiveError)}))
	}
	switch spread := p.InsolvencyError.Value; {
	case p.InsolvencyProbability == 0:
		// The upper 95 % bound after n trials without a failure: (1 − bound)ⁿ = 5 %.
		bound := 1 - math.Pow(0.05, 1/float64(w.model.PathCount()))
		sentences = append(sentences, w.Rich("alm.no_insolvency", wording.Args{"bound": w.probability(bound)}))
	case spread > 0:
		sentences = append(sentences, w.Rich("alm.insolvency_error",
			wording.Args{"error": w.Number(100*spread, w.pathDecimals())}))
		if math.Abs(p.InsolvencyProbability-limit) < 2*spread {
			sentences = append(sentences, w.Rich("alm.close_to_limit"))
		}
	}
	if limit, q := w.model.Objective.MarginLimit, p.MarginProbability; limit.Given &&
		math.Abs(q-limit.Value) < 2*math.Sqrt(q*(1-q)/float64(w.model.PathCount())) {
		sentences = append(sentences, w.Rich("alm_own.close_to_limit"))
	}
	return compose.Sentences(sentences...)
}

// outlook compares the last year with the start.
func (w *writer) outlook() doc.Text {
	years := w.result.Projection.Years
	first, last := &years[0], &years[len(years)-1]
	if len(years) <= w.model.Years {
		return w.Rich("alm.all_fail", wording.Args{"year": w.Count(len(years))})
	}
	return w.Rich("alm.outlook", wording.Args{
		"reserves_start": w.Percent(first.ReserveRatio.Median, 1),
		"reserves_end":   w.Percent(last.ReserveRatio.Median, 1),
		"rate_start":     w.Percent(first.TotalRate.Median, 2), "rate_end": w.Percent(last.TotalRate.Median, 2),
		"dividend": w.Percent(last.Dividend.Median, 1),
	})
}

// firstYear explains a breach of the limit that comes before the rules can do much about it.
func (w *writer) firstYear() doc.Text {
	years := w.result.Projection.Years
	if len(years) < 2 || w.model.Years < 2 {
		return nil
	}
	failed := float64(years[0].SolventPaths-years[1].SolventPaths) / float64(years[0].SolventPaths)
	if failed <= w.model.Objective.InsolvencyLimit {
		return nil
	}
	return w.Rich("alm.first_year", wording.Args{"share": w.probability(failed)})
}

func (w *writer) finding() {
	w.Add(w.verdict())
	if losses := w.model.Opening.HiddenLosses(); losses >= 0.005 {
		w.Say("alm.hidden_losses", wording.Args{"losses": w.Money(losses)})
	}
	w.Paragraph(w.Rich("alm.method", w.facts()), w.outlook())
	w.Paragraph(w.firstYear(), w.precision())
}

func (w *writer) marketLimit() wording.Key {
	if w.model.Scenarios != nil {
		return "alm_limit.scenarios"
	}
	return "alm_limit.market"
}

func (w *writer) limits() {
	keys := []wording.Key{"alm_limit.comparison", "alm_limit.contracts", "alm_limit.assets", w.marketLimit(),
		"alm_limit.law"}
	if w.own != nil {
		keys = w.ownLimits()
	} else if w.model.Sources.Mapping != nil {
		keys = append(keys, "alm_limit.book")
	}
	var items []doc.Text
	for _, key := range keys {
		items = append(items, w.Rich(key))
	}
	w.Bullets(items...)
}
