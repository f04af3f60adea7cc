package outlook

import (
	"math"
	"sync"
	"testing"
	"time"

	"anlagerisiko/inputs"
	"anlagerisiko/internal/files/record"
	"anlagerisiko/internal/files/source"
	"anlagerisiko/internal/messages/diag"
	st "anlagerisiko/stresstest"
	"anlagerisiko/stresstest/credit"
)

var parameters = sync.OnceValue(func() st.Parameters {
	return inputs.ReadConfig(&source.Set{}, nil, &diag.Log{}).Parameters
})

func day(year int, month time.Month, day int) time.Time {
	return time.Date(year, month, day, 0, 0, 0, 0, time.UTC)
}

// company holds the positions at the end of 2025.
func company(positions ...st.Position) *st.Book {
	asOf := day(2025, 12, 31)
	return &st.Book{
		Method:    st.LatestMethod,
		Company:   st.Company{AsOf: asOf, ReservesAsOf: asOf, YearEndMonth: time.December, YearEndDay: 31},
		Balance:   st.BalanceSheet{Equity: 500},
		Positions: positions,
	}
}

func position(class st.Class, book, market, income float64) st.Position {
	return st.Position{
		ID: string(class), Security: st.Security{Class: class, Standing: rated(credit.AA)},
		BookValue: book, MarketValue: st.Some(market), Income: st.Some(income),
	}
}

func rated(rating credit.Rating) credit.Standing {
	return credit.Standing{Agencies: []credit.Rating{rating}}
}

// loan is a held paper of 1,000 at par that pays 3 % until the end of a year.
func loan(market float64, maturity int) st.Position {
	p := position(st.PromissoryNotes, 1000, market, 30)
	p.Coupon, p.Redemption, p.Maturity = st.Some(0.03), st.Some(1000), day(maturity, 12, 31)
	return p
}

func changed(p st.Position, change func(*st.Position)) st.Position {
	change(&p)
	return p
}

func planOf(outflows ...float64) []planYear {
	plan := make([]planYear, len(outflows))
	for i, outflow := range outflows {
		plan[i].netOutflow = outflow
	}
	return plan
}

func projected(book *st.Book) *projection { return project(st.Run(book, parameters())) }

func near[T float64 | record.Euro](t *testing.T, what string, got T, want float64) {
	t.Helper()
	if !(math.Abs(float64(got)-want) < 0.011) {
		t.Errorf("%s is %.4f, want %.4f", what, got, want)
	}
}
