package parameters

import (
	"maps"

	"anlagerisiko/inputs/internal/tomlfile"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/stresstest/credit"
)

func applyCredit(t *tomlfile.Table, m *credit.Vasicek, log *diag.Log) {
	m.Correlation = t.Number("correlation", m.Correlation, tomlfile.Share.BelowMax())
	// Below one half, the tail probability was typed for the confidence.
	m.Confidence = t.Number("confidence", m.Confidence, tomlfile.Fraction(0.5, 1).BelowMax())
	m.Recovery = t.Number("recovery", m.Recovery, tomlfile.Share)
	m.Haircuts = tomlfile.Choice(t, "haircuts", m.Haircuts, []credit.Haircuts{credit.Formula, credit.Printed})

	var names []string
	ratings := map[string]credit.Rating{}
	for r := credit.AAA; r <= credit.CCC; r++ {
		names, ratings[r.String()] = append(names, r.String()), r
	}
	m.Unrated = ratings[tomlfile.Choice(t, "unrated", m.Unrated.String(), names)]

	applyByRating(t.Table("pd"), m.PD, log)
	applyByRating(t.Table("printed"), m.Printed, log)
}

// applyByRating warns where a better class has the larger value, as when 0.24 is typed for 0.24 %.
func applyByRating(t *tomlfile.Table, values map[credit.Rating]float64, log *diag.Log) {
	for r := credit.AAA; r <= credit.CCC; r++ {
		values[r] = t.Number(r.String(), values[r], tomlfile.Share)
		if better := r - 1; r > credit.AAA && values[better] > values[r] {
			log.Warn(t.Place(""), "config_rating_order",
				diag.Text("better", better.String()), diag.Percent("better_value", values[better]),
				diag.Text("worse", r.String()), diag.Percent("worse_value", values[r]))
		}
	}
}

// warnOfUnusedCredit tells of a changed value that the chosen source of haircuts passes over.
func warnOfUnusedCredit(t *tomlfile.Table, m, builtin credit.Vasicek, log *diag.Log) {
	warn := func(changed bool, key string, code diag.Code) {
		if changed {
			log.Warn(t.Place(key), code)
		}
	}
	if m.Haircuts == credit.Formula {
		warn(!maps.Equal(m.Printed, builtin.Printed), "printed", "config_table_unused")
		return
	}
	warn(m.Correlation != builtin.Correlation, "correlation", "config_formula_unused")
	warn(m.Confidence != builtin.Confidence, "confidence", "config_formula_unused")
	warn(!maps.Equal(m.PD, builtin.PD), "pd", "config_formula_unused")
}
