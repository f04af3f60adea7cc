package outlook

import (
	"math"
	"strings"
	"testing"

	"anlagerisiko/internal/document/part"
	"anlagerisiko/internal/facts"
	"anlagerisiko/internal/messages/diag"
	st "anlagerisiko/stresstest"
	"anlagerisiko/stresstest/credit"
)

// This does what the sheet's remark tells an auditor to do.
func TestTheHiddenLossesFollowFromTheSheet(t *testing.T) {
	const book, market, coupon, repayment, term, bookYield, marketYield, treatment = 1, 2, 3, 4, 5, 6, 7, 8
	company := randomCompany(1)
	company.Positions = append(company.Positions, position(st.PromissoryNotes, 1000, 800, 0),
		changed(loan(500, 2040), func(p *st.Position) { p.Standing = rated(credit.D) }))
	p := projected(company)
	for period, year := range p.figures(nil).Years {
		var hidden float64
		for row := range p.sheet().Rows {
			row = append(row, make([]part.Cell, treatment)...) // for the empty cells at its end
			number := func(column int) float64 { return row[column].Number.Value }
			left := number(term) - p.reader.end(period)
			worth := func(yield float64) float64 {
				discount := math.Pow(1+yield, -left)
				return number(coupon)*(1-discount)/yield + number(repayment)*discount
			}
			phrase := string(row[treatment].Phrase)
			switch {
			case strings.Contains(phrase, "at_market"):
			case strings.HasSuffix(phrase, "distressed") || !row[term].Number.Given:
				hidden += number(book) - number(market)
			case left > 1e-9:
				hidden += worth(number(bookYield)) - worth(number(marketYield))
			}
		}
		if !(math.Abs(hidden-float64(year.HiddenLosses)) < 0.1) {
			t.Errorf("%d: the sheet gives %.2f, and the report %.2f", year.Year, hidden, year.HiddenLosses)
		}
	}
}

func TestPapersWithoutATermAreOneDoubt(t *testing.T) {
	log := &diag.Log{}
	projected(company(position(st.PromissoryNotes, 100, 90, 1), position(st.Mortgages, 50, 50, 1), loan(900, 2030))).
		doubtMissingTerms(&facts.Facts{}, log)
	if len(log.Warnings) != 1 || !log.Warnings[0].Doubt || log.Warnings[0].Touches != 150 {
		t.Errorf("got %+v, want one doubt of 150", log.Warnings)
	}
}
