package inputs

import (
	"fmt"
	"math"
	"slices"

	"anlagerisiko/inputs/internal/tomlfile"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/stresstest/alm"
)

func (r *almReader) readRules() {
	m, t := &r.model, r.root.table("asset_rule")
	limits := alm.CPPI{
		MinEquity: t.at("min_equity").Number("min_equity", 0, tomlfile.Share),
		MaxEquity: t.at("max_equity").Number("max_equity", 1, tomlfile.Share),
	}
	m.AssetRule, m.AssetParameters = readRule[alm.AssetRule](t, alm.FixedMix{}, limits)
	m.BonusRule, m.BonusParameters = readRule[alm.BonusRule](r.root.table("bonus_rule"), alm.Staircase{},
		alm.Corridor{})

	switch m.AssetRule.(type) {
	case alm.CPPI:
		t.required("min_equity")
		t.required("max_equity")
		if limits.MinEquity > limits.MaxEquity {
			t.fail("min_equity", diag.New("model_above",
				diag.Number("found", limits.MinEquity), diag.Text("key", "max_equity"),
				diag.Number("most", limits.MaxEquity)))
		}
	case alm.FixedMix:
		if slices.ContainsFunc(m.AssetParameters, func(share float64) bool { return share > limits.MaxEquity }) {
			r.log.Warn(t.place("max_equity"), "alm_above_max_equity", diag.Percent("limit", limits.MaxEquity))
		}
	}
}

// readRule picks one of the rules by its name, and reads the values of its parameter.
func readRule[Rule interface{ Kind() alm.RuleKind }](t layers, rules ...Rule) (rule Rule, parameters []float64) {
	names := make([]string, len(rules))
	for i, r := range rules {
		names[i] = r.Kind().Name
	}
	given := t.required("parameter")
	chosen := slices.Index(names, tomlfile.Choice(t.required("name"), "name", "", names))
	if chosen < 0 {
		return rule, nil
	}
	// A parameter that is inherited must have been meant for this rule.
	if level := t.level("parameter"); level >= 0 && level < t.level("name") {
		if meant := tomlfile.Choice(t[:level+1].at("name"), "name", names[chosen], names); meant != names[chosen] {
			t.fail("name", diag.New("alm_inherited_parameter", diag.Text("rule", names[chosen]),
				diag.Text("meant", meant)))
			return rule, nil
		}
	}
	kind := rules[chosen].Kind()
	allowed := tomlfile.Between(0, kind.Max)
	if kind.Percent {
		allowed = tomlfile.Fraction(0, kind.Max)
	}
	if !given.IsTable("parameter") {
		return rules[chosen], []float64{given.Number("parameter", 0, allowed)}
	}
	return rules[chosen], readRange(given.Table("parameter"), allowed)
}

// readRange gives from, from + step, … up to and including to.
func readRange(t *tomlfile.Table, allowed tomlfile.Range) []float64 {
	t.Require("from", "to", "step")
	from, to, step := t.Number("from", -1, allowed), t.Number("to", -1, allowed),
		t.Number("step", -1, allowed.AboveMin())
	if min(from, to, step) < 0 {
		return nil
	}
	const finest = 1e-6 // and the margin by which a last step may miss its end
	count := math.Floor((to-from)/step+finest) + 1
	switch {
	case to < from:
		t.Fail("to", diag.New("alm_range_reversed", diag.Number("found", to), diag.Number("from", from)))
	case count > almMostValues || step < finest:
		t.Fail("step", diag.New("alm_range_fine", diag.Text("found", fmt.Sprint(step)),
			diag.Count("most", almMostValues)))
	default:
		values := make([]float64, int(count))
		for k := range values {
			values[k] = math.Round((from+float64(k)*step)*1e12) / 1e12 // 0.07, and not 0.06999999999999999
		}
		return values
	}
	return nil
}
