package check

import (
	"testing"
	"time"

	"anlagerisiko/internal/facts"
	"anlagerisiko/internal/files/record"
	st "anlagerisiko/stresstest"
)

func (c *company) states(role st.SourceRole, where facts.Where, from, to time.Time) {
	c.Sources = append(c.Sources, st.Source{Role: role, File: "x.xlsx", Sheet: "Daten"})
	c.facts.Periods = append(c.facts.Periods,
		facts.Period{Table: "x.xlsx: Daten", Touches: 70 * million, Where: where, From: from, To: to})
}

// The Stichtag is 31 December 2025.
func TestDates(t *testing.T) {
	month := func(role st.SourceRole) func(*company, float64) {
		return func(c *company, x float64) {
			c.states(role, facts.InFileName, day(2025, time.Month(x), 1), day(2025, time.Month(x)+1, 0))
		}
	}
	tryThresholds(t, "dates",
		threshold{"other_period", 12, 11, 70, month(st.SupplementSource)},
		threshold{"other_period", 12, 13, 70, month(st.PositionSource)},
		threshold{"other_period", 11, 10, 70, month(st.HoldingSource)},
		threshold{"other_period", 1, 0, 70, func(c *company, x float64) {
			c.states(st.PositionSource, facts.InSheetName, day(2025, 12, int(x)), day(2025, 12, int(x)))
		}},
		threshold{"other_period", 2026, 2025, 70, func(c *company, x float64) { // the day of the export
			c.states(st.PositionSource, facts.InFileName, day(int(x), 1, 8), day(int(x), 1, 8))
		}},
		threshold{"other_period", 0, 1, 70, func(c *company, x float64) {
			c.states(st.PositionSource, facts.InTitle, day(2025, 1, 1), day(2025, 1, 1))
			c.states(st.PositionSource, []facts.Where{facts.InTitle, facts.InFileName}[int(x)], day(2025, 10, 1),
				day(2025, 12, 31))
		}})
}

func TestATableOfAnotherDayIsDoubtedOnce(t *testing.T) {
	c := newCompany()
	c.states(st.PositionSource, facts.InFileName, day(2025, 7, 1), day(2025, 9, 30))
	c.log.Doubt("x.xlsx: Daten!B2", "source_other_date", 70*million)
	if got := c.run().named("dates"); got.State != record.NotHeld || len(c.log.Warnings) != 1 {
		t.Errorf("got %+v and %+v", got, c.log.Warnings)
	}
}

func TestAFileWithoutADateIsNotChecked(t *testing.T) {
	c := newCompany()
	c.Sources = []st.Source{{File: "a.csv", Date: c.Company.AsOf}, {Sheet: "Eigene Angaben"}}
	if got := c.run().named("dates"); got.State != record.Held {
		t.Errorf("got %+v", got)
	}
	c.Sources = append(c.Sources, st.Source{File: "b.csv"})
	if got := c.run().named("dates"); got.Reason != "file_without_date" {
		t.Errorf("got %+v", got)
	}
}
