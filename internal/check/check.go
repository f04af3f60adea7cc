// Package check ties each amount that can improve the result to a second figure, or says that it could not.
// No check changes a figure or refuses a workbook: one that does not hold raises a doubt.
//
// A doubt carries the amount by which the slip could have moved the figures, since that decides whether it reaches
// the report's first page. Its phrases are "warning.<code>" for the user and "doubt.<code>" for the report's readers.
package check

import (
	"anlagerisiko/internal/facts"
	"anlagerisiko/internal/files/record"
	"anlagerisiko/internal/files/source"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/messages/wording"
	"anlagerisiko/internal/released/rule"
	"anlagerisiko/stresstest"
)

// check is one line of the list.
type check struct {
	name string // its title is the phrase "check_name.<name>"
	run  func(*subject, *findings) reason
	// The reader's own warnings on the same matter. They count against the check, which does not repeat them.
	alsoFailedBy []diag.Code
}

// reason says why a check was not possible, or not in full. Its phrase is "check_reason.<reason>".
type reason string

const possible reason = ""

// list is all checks, in the order in which they are shown. docs/checks.md has their thresholds.
var list = []check{
	{"each_position_once", eachPositionOnce, nil},
	{"positions_and_balance", positionsMatchBalance, nil},
	{"one_row_per_lot", oneRowPerLot, []diag.Code{rowsTwice}},
	{"dates", datesAgree, otherDateCodes},
	{"funds_own_file", fundsHaveTheirOwnFile, nil},
	{"funds_add_up", fundsAddUp, []diag.Code{"template_incomplete", "weights_miss"}},
	{"book_shares", bookSharesFit, nil},
	{"durations", durationsFitTerms, []diag.Code{durationsShort, "duration_zero"}},
	{"prices", pricesArePlausible, []diag.Code{"price_implausible", "nominal_implausible", "market_value_unusual"}},
	{"income", incomeIsPlausible, []diag.Code{incomeLow, incomeZero, "no_income", "income_unusual"}},
	{"derivatives_and_hedges", hedgesArePlausible, nil},
	{"left_out", leftOutIsInBalance, []diag.Code{"unit_linked_differ"}},
	{"guaranteed_rate", guaranteedRateIsPlausible, nil},
	{"solvency_margin", marginIsPlausible, nil},
	{"minimum_capital", minimumCapitalIsGiven, nil},
	{"own_funds", ownFundsFitBalance, nil},
	{"interest_reserve", interestReserveIsPlausible, nil},
	{"balance_shape", balanceHasItsShape, nil},
	{"parameters", baseIsNotBelowMinimal, nil},
	{"earlier_run", agreesWithEarlierRun, nil},
}

// Input is a workbook that was read without an error, and its test.
type Input struct {
	Result   *stresstest.Result // with its Book and its Parameters
	Facts    *facts.Facts
	Previous *record.Head  // nil without an earlier run
	Files    []source.File // all that were read
}

// Outcome is what a run shows and stores of its inputs. It is empty under a method without the checks.
type Outcome struct {
	Checks       []record.Check
	Rules        []record.Rule
	TypedFigures []record.TypedFigure
}

// Run goes through the list. The log holds the reader's warnings, and gets the doubts.
func Run(in Input, log *diag.Log) Outcome {
	if !in.Result.Book.Method.Has(rule.InputChecks) {
		return Outcome{}
	}
	s := newSubject(in, log.Warnings)
	o := Outcome{TypedFigures: typedFigures(s)}
	for _, c := range list {
		o.Checks = append(o.Checks, c.judge(s, log))
	}
	for _, r := range in.Facts.Rules {
		o.Rules = append(o.Rules, record.Rule{Place: r.Place, If: r.If, Is: r.Is, Sets: r.Sets, Rows: r.Rows,
			BookValue: euro(r.BookValue)})
	}
	return o
}

func (c check) judge(s *subject, log *diag.Log) record.Check {
	var found findings
	why := c.run(s, &found)
	warnings := found.warnings(s.decides)
	log.Warnings = append(log.Warnings, warnings...)
	s.hear(warnings)
	for _, code := range c.alsoFailedBy {
		warnings = append(warnings, s.said[code]...)
	}
	switch {
	case len(warnings) > 0:
		var touches float64
		for _, w := range warnings {
			touches += w.Touches
		}
		return record.Check{Name: c.name, State: record.NotHeld, Touches: euro(touches)}
	case why != possible:
		return record.Check{Name: c.name, State: record.NotPossible, Reason: string(why)}
	}
	return record.Check{Name: c.name, State: record.Held}
}

func euro(amount float64) record.Euro { return record.Euro(stresstest.Cents(amount)) }

// term is a phrase of the wording as a value in a sentence.
func term[T ~string](name, table string, key T) diag.Arg {
	return diag.Phrase(name, wording.Key(table+"."+string(key)))
}
