package stresstest

import (
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"anlagerisiko/stresstest/credit"
)

// Change is a parameter that differs between two sets, by its key in the config. A value that one
// set lacks is empty. Values are written as in a config.
type Change struct {
	Key  string `json:"key"`
	From string `json:"from"`
	To   string `json:"to"`
}

// Changes lists what differs from an earlier set, sorted by key. The company's own scenarios are no part of it.
func (p *Parameters) Changes(earlier *Parameters) []Change {
	from, to := earlier.settings(), p.settings()
	keys := maps.Clone(from)
	maps.Copy(keys, to)
	var changes []Change
	for _, key := range slices.Sorted(maps.Keys(keys)) {
		if from[key] != to[key] {
			changes = append(changes, Change{Key: key, From: from[key], To: to[key]})
		}
	}
	return changes
}

func (p *Parameters) settings() map[string]string {
	s := map[string]string{
		"parameters":          p.Set,
		"credit.haircuts":     string(p.Credit.Haircuts),
		"credit.unrated":      p.Credit.Unrated.String(),
		"concentration.paths": strconv.Itoa(p.Concentration.Paths),
		"concentration.seed":  strconv.FormatUint(p.Concentration.Seed, 10),
	}
	numbers := map[string]float64{
		"credit.correlation": p.Credit.Correlation, "credit.confidence": p.Credit.Confidence,
		"credit.recovery":   p.Credit.Recovery,
		"thresholds.sector": p.Thresholds.Sector, "thresholds.non_european": p.Thresholds.NonEuropean,
		"thresholds.currency": p.Thresholds.Currency, "thresholds.material": p.Thresholds.Material,
		"thresholds.shift": p.Thresholds.Shift,
	}
	for name, shocks := range map[string]Shocks{"base": p.Base, "minimal": p.Minimal} {
		numbers[name+".equity"], numbers[name+".property"] = shocks.Equity, shocks.Property
		numbers[name+".rate"], numbers[name+".spread"] = shocks.Rate, shocks.Spread
	}
	byRating := map[string]map[credit.Rating]float64{"credit.pd.": p.Credit.PD, "credit.printed.": p.Credit.Printed}
	for name, table := range byRating {
		for rating, x := range table {
			numbers[name+rating.String()] = x
		}
	}
	for underlying, gaps := range p.Gap {
		for interval, x := range gaps {
			numbers[fmt.Sprintf("gap.%s.%s", underlying, interval)] = x
		}
	}
	for key, x := range numbers {
		s[key] = decimal(x)
	}
	for segment, curves := range p.Spread {
		for rating, curve := range curves {
			s[fmt.Sprintf("spread.%s.%s", segment, rating)] = describe(curve)
		}
	}
	return s
}

func decimal(x float64) string { return strconv.FormatFloat(x, 'f', -1, 64) }

func describe(c credit.Curve) string {
	var bands []string
	for _, b := range c.Bands {
		bands = append(bands, fmt.Sprintf("[%s, %s, %s]", decimal(b.From), decimal(b.Base), decimal(b.Slope)))
	}
	text := "bands = " + strings.Join(bands, ", ")
	if len(c.Bands) == 1 && c.Bands[0].Base == 0 {
		text = "factor = " + decimal(c.Bands[0].Slope)
	}
	if c.Cap > 0 {
		text += ", cap = " + decimal(c.Cap)
	}
	return text
}
