package main

import (
	"strings"
	"testing"

	"anlagerisiko/internal/dev/testfiles"
)

// False alarms teach people to stop reading. These two companies were invented without a fault.
func TestACleanCompanyRaisesNoWarning(t *testing.T) {
	for _, company := range []string{"leben", "kasse"} {
		e := expect(t, statusDone, "check", testfiles.Case("method-3/"+company+"/bilanz.xlsx"), "--full")
		if e.stderr != "" || strings.Contains(e.stdout, "NOT HELD") {
			t.Errorf("%s:\n%s%s", company, e.stderr, e.stdout)
		}
		mentions(t, e.stdout, "held           Each position is listed once",
			"not possible   The inputs follow on from the earlier run (there is no earlier run to compare with)",
			`2: if Produktart is "Hypothek"`, "Stammdaten!B6: Rechnungszins 2.")
	}
}

// The case's margin is 36 million.
func TestCheckComparesWithAnEarlierRun(t *testing.T) {
	earlier := reportOn(t, byHandWith(t, nil))
	e := expect(t, statusDone, "check", byHandWith(t, edits{"Stammdaten!B3": "31.12.2010", "Stammdaten!B6": "400"}),
		"--previous", earlier)
	mentions(t, e.stdout, "NOT HELD       The inputs follow on from the earlier run", "--previous")
	mentions(t, e.stderr, "Stammdaten!B6: Solvabilitätsspanne is 400,000,000.00 EUR")
}
