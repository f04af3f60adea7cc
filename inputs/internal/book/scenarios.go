package book

import (
	"slices"
	"strings"

	"anlagerisiko/inputs/internal/table"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/workbook/layout"
	"anlagerisiko/stresstest"
)

// mostScenarios is a limit since each is a run of its own and a row in the report.
const mostScenarios = 50

// readScenarios takes each scenario whole or not at all, since a missing shock would make it look harmless.
func (r *statementReader) readScenarios(list *table.List) {
	if list == nil || list.Faulty {
		return
	}
	// A column that cannot be read is emptied, with a warning, before the first record is given.
	filled := map[*layout.Field][]bool{}
	for _, field := range layout.ScenarioSheet.Fields {
		filled[field] = list.Filled(field)
	}
	for i, record := range slices.Collect(list.Records()) {
		complete := true
		number := func(field *layout.Field) stresstest.Optional {
			x := record.Get(field).Number()
			complete = complete && x.Given == filled[field][i]
			return x
		}
		cell := record.Get(layout.ScenarioName)
		s := readShocks(number)
		s.Name = table.Shorten(cell.Text())
		taken := func(other stresstest.Scenario) bool { return strings.EqualFold(other.Name, s.Name) }
		switch {
		case !cell.Require("advice_scenario_name"):
		case !complete || float64(s.Downgrade) != record.Get(layout.Downgrade).Number().Value:
			r.Warn(cell.Place(), "scenario_unreadable", table.NameArg(s.Name))
		case slices.ContainsFunc(r.Book.Scenarios, taken):
			r.Warn(cell.Place(), "scenario_twice", table.NameArg(s.Name))
		case len(r.Book.Scenarios) == mostScenarios:
			cell.Note("scenarios_many", s.Name, diag.Count("most", mostScenarios))
		default:
			if s.Spread > 0 && s.Spread < 0.1 {
				r.Warn(record.Get(layout.SpreadShock).Place(), "scenario_small_spread", diag.Number("value", s.Spread))
			}
			r.Book.Scenarios = append(r.Book.Scenarios, s)
		}
	}
}

func readShocks(number func(*layout.Field) stresstest.Optional) stresstest.Scenario {
	s := stresstest.Scenario{
		Shocks: stresstest.Shocks{
			Equity: number(layout.EquityShock).Value, Property: number(layout.PropertyShock).Value,
			Rate: number(layout.RateShock).Value, Spread: number(layout.SpreadShock).Value,
		},
		BondPrice: number(layout.BondPriceShock).Value, Currency: number(layout.CurrencyShock).Value,
		Downgrade: int(number(layout.Downgrade).Value),
	}
	good, speculative := number(layout.InvestmentGradeHaircut), number(layout.SpeculativeHaircut)
	distressed, unrated := number(layout.DistressedHaircut), number(layout.UnratedHaircut)
	if good.Given || speculative.Given || distressed.Given || unrated.Given {
		s.Haircuts = &stresstest.FlatHaircuts{
			InvestmentGrade: good.Value, Speculative: speculative.Value, Distressed: distressed.Value,
			Unrated: unrated.Value,
		}
	}
	return s
}
