package outlook

import (
	"math"
	"testing"
	"time"

	st "anlagerisiko/stresstest"
)

func forwardPurchase(date time.Time, duration float64) st.Position {
	p := position(st.ForwardPurchases, 0, -100, 0)
	p.Nominal, p.Coupon, p.Maturity, p.Duration = st.Some(1000), st.Some(0.02), date, st.Some(duration)
	return p
}

// The expected values are worked out by hand from the rules in docs/outlook-and-prudence.md.
func TestWhatAPaperPaysAndHowLong(t *testing.T) {
	const tenYearsDuration = 12.0666 // −ln 0.7 / ln 1.03
	plain := position(st.PromissoryNotes, 900, 800, 45)
	with := func(change func(*st.Position)) st.Position { return changed(plain, change) }
	withDuration := func(years float64) st.Position {
		return with(func(p *st.Position) { p.Duration = st.Some(years) })
	}
	for name, c := range map[string]struct {
		position                st.Position
		coupon, repayment, term float64
		basis                   termBasis
	}{
		"all terms": {loan(800, 2030), 30, 1000, 5, byDate},
		"none":      {plain, 45, 900, 0, noTerm},
		"overdue":   {loan(800, 2020), 30, 1000, 0, byDate},
		"the end of February is day 30": {
			with(func(p *st.Position) { p.Maturity = day(2026, 2, 28) }), 45, 900, 1.0 / 6, byDate},
		"negative income": {with(func(p *st.Position) { p.Income = st.Some(-5) }), 0, 900, 0, noTerm},
		"no Kupon, so at most the book value": {
			with(func(p *st.Position) { p.Redemption = st.Some(1000) }), 45, 900, 0, noTerm},
		"a Kupon without a redemption value": {
			with(func(p *st.Position) { p.Coupon = st.Some(0.01) }), 45, 900, 0, noTerm},
		"a zero bond accrues by its income": {
			with(func(p *st.Position) { p.Coupon, p.Duration = st.Some(0), st.Some(2) }), 0, 992.25, 2, byDuration},
		"the larger duration": {
			with(func(p *st.Position) { p.Duration, p.SpreadDuration = st.Some(0.5), st.Some(10) }),
			45, 900, tenYearsDuration, byDuration},
		"a duration of 30":            {withDuration(30), 45, 900, 100, byDuration},
		"a negative duration":         {withDuration(-3), 45, 900, 0, byDuration},
		"Einlagen":                    {with(func(p *st.Position) { p.Class = st.Deposits }), 45, 900, 0, onDemand},
		"a Vorkauf with its maturity": {forwardPurchase(day(2045, 12, 31), 10), 20, 1000, 20, byDate},
		"a Vorkauf with its day of payment": {
			forwardPurchase(day(2027, 6, 30), 10), 20, 1000, tenYearsDuration, byDuration},
		"a Vorkauf that ends with the year": {forwardPurchase(day(2026, 12, 31), 0), 20, 1000, 0, noTerm},
	} {
		got := projected(company(c.position)).papers[0]
		near(t, name+": the coupon", got.coupon, c.coupon)
		near(t, name+": the repayment", got.repayment, c.repayment)
		if math.Abs(got.term-c.term) > 1e-4 || got.basis != c.basis {
			t.Errorf("%s: the term is %v by %v, want %v by %v", name, got.term, got.basis, c.term, c.basis)
		}
	}
}

// A fund's book value is not written up paper by paper, so its bond needs no Kupon to be repaid in full.
func TestAFundsBondIsRepaidAtItsRedemptionValue(t *testing.T) {
	fund := heldFund()
	fund.BookValue, fund.Holdings[0].Coupon = 950, st.Optional{}
	near(t, "the repayment", projected(company(fund)).papers[0].repayment, 1000)
}

func TestAPaperWithoutValueKeepsItsHiddenLoss(t *testing.T) {
	near(t, "the hidden loss", projected(company(loan(0, 2027))).figures(nil).Years[5].HiddenLosses, 1000)
}

func TestTheAverageDurationServesLoansButNoDeposits(t *testing.T) {
	book := company(position(st.PromissoryNotes, 900, 800, 45), position(st.Deposits, 50, 50, 1))
	book.Company.AverageDuration = st.Some(30)
	if papers := projected(book).papers; papers[0].term != 100 || papers[1].term != 0 {
		t.Errorf("the terms are %v and %v, want 100 and 0", papers[0].term, papers[1].term)
	}
}
