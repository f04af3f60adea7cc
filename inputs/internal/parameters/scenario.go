package parameters

import (
	"math"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"anlagerisiko/inputs/internal/tomlfile"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/stresstest"
	"anlagerisiko/stresstest/credit"
)

const (
	largeRate     = 0.15 // above it, points were probably typed for a fraction
	smallSpread   = 0.1  // below it, a widening of spreads was probably typed for a multiple of the haircut
	mostSpread    = 10
	longestName   = 100
	mostScenarios = 50 // each is a run of its own and a row in the report
)

func readShocks(t *tomlfile.Table, before stresstest.Shocks, rate tomlfile.Range, log *diag.Log) stresstest.Shocks {
	s := stresstest.Shocks{
		Equity:   t.Number("equity", before.Equity, tomlfile.Share),
		Property: t.Number("property", before.Property, tomlfile.Share),
		Rate:     t.Number("rate", before.Rate, rate),
		Spread:   t.Number("spread", before.Spread, tomlfile.Between(0, mostSpread)),
	}
	if math.Abs(s.Rate) > largeRate {
		log.Warn(t.Place("rate"), "config_large_rate", diag.Number("points", 100*s.Rate))
	}
	if s.Spread > 0 && s.Spread < smallSpread {
		log.Warn(t.Place("spread"), "config_small_spread", diag.Number("value", s.Spread))
	}
	return s
}

func readScenarios(root *tomlfile.Table, log *diag.Log) []stresstest.Scenario {
	var scenarios []stresstest.Scenario
	taken := map[string]bool{}
	for _, t := range root.Tables("scenario") {
		scenarios = append(scenarios, stresstest.Scenario{
			Name:      readName(t, taken, log),
			Shocks:    readShocks(t, stresstest.Shocks{}, tomlfile.Fraction(-1, 1).AboveMin().BelowMax(), log),
			BondPrice: t.Number("bond_price", 0, tomlfile.Share),
			Currency:  t.Number("currency", 0, tomlfile.Share),
			Downgrade: t.Int("downgrade", 0, 0, int(credit.CCC-credit.AAA)),
			Haircuts:  readFlatHaircuts(t.Table("haircuts")),
		})
	}
	if len(scenarios) > mostScenarios {
		root.Fail("scenario", diag.New("config_many_scenarios", diag.Count("count", len(scenarios)),
			diag.Count("most", mostScenarios)))
	}
	return scenarios
}

// readFlatHaircuts gives nil if the table has none of the four. Otherwise one that is left out is 0.
func readFlatHaircuts(t *tomlfile.Table) *stresstest.FlatHaircuts {
	const absent = -1
	given := false
	read := func(key string) float64 {
		haircut := t.Number(key, absent, tomlfile.Share)
		given = given || haircut != absent
		return max(0, haircut)
	}
	haircuts := stresstest.FlatHaircuts{
		InvestmentGrade: read("bbb_and_better"), Speculative: read("bb_and_b"),
		Distressed: read("ccc_to_d"), Unrated: read("unrated"),
	}
	if !given {
		return nil
	}
	return &haircuts
}

func readName(t *tomlfile.Table, taken map[string]bool, log *diag.Log) string {
	failures := log.Failures()
	t.Require("name")
	typed := t.Text("name", "")
	name := strings.Join(strings.Fields(typed), " ")
	switch {
	case log.Failures() > failures:
	case name == "" || utf8.RuneCountInString(name) > longestName:
		t.Fail("name", diag.New("config_name_length", diag.Count("count", utf8.RuneCountInString(name)),
			diag.Count("most", longestName)))
	case strings.ContainsFunc(typed, unicode.IsControl):
		t.Fail("name", diag.New("config_name_control", diag.Text("found", strconv.Quote(typed))))
	case taken[strings.ToLower(name)]:
		t.Fail("name", diag.New("config_name_taken", diag.Text("found", name)))
	}
	taken[strings.ToLower(name)] = true
	return name
}
