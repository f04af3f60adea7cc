package prudence

import (
	"sync"
	"testing"
	"time"

	"anlagerisiko/inputs"
	"anlagerisiko/internal/files/source"
	"anlagerisiko/internal/messages/diag"
	st "anlagerisiko/stresstest"
	"anlagerisiko/stresstest/credit"
)

var parameters = sync.OnceValue(func() st.Parameters {
	return inputs.ReadConfig(&source.Set{}, nil, &diag.Log{}).Parameters
})

// row is a position with what this section reads of it.
type row struct {
	st.Position
	stated
}

// examined takes a company at the end of 2025.
func examined(balance st.BalanceSheet, rows ...row) *review {
	asOf := time.Date(2025, 12, 31, 0, 0, 0, 0, time.UTC)
	book := &st.Book{
		Method:  st.LatestMethod,
		Company: st.Company{AsOf: asOf, ReservesAsOf: asOf, YearEndMonth: time.December, YearEndDay: 31},
		Balance: balance,
	}
	for _, r := range rows {
		book.Positions = append(book.Positions, r.Position)
	}
	return examine(st.Run(book, parameters()), func(i int) stated { return rows[i].stated })
}

type change func(*row)

// asset has a book value of 100.
func asset(class st.Class, market float64, changes ...change) row {
	r := row{Position: st.Position{
		ID: string(class), Security: st.Security{Class: class}, Accounting: st.FixedAssets,
		BookValue: 100, MarketValue: st.Some(market),
	}}
	for _, each := range changes {
		each(&r)
	}
	return r
}

// Notches, as credit.Standing counts them.
const (
	singleA      = 6
	aMinus       = 7
	tripleBPlus  = 8
	tripleBMinus = 10
	doubleBPlus  = 11
	doubleBMinus = 13
	tripleC      = 18
)

func standing(notch int) credit.Standing {
	return credit.Standing{Agencies: []credit.Rating{credit.AAA + credit.Rating((notch+1)/3)}, Notch: notch}
}

func rated(notch int) change  { return func(r *row) { r.Standing = standing(notch) } }
func bought(notch int) change { return func(r *row) { r.notchAtPurchase = notch } }
func secured(r *row)          { r.Collateral = st.Some(1) }
func current(r *row)          { r.Accounting = st.CurrentAssets }
func comparableOnly(r *row)   { r.Standing.Comparable = credit.A }
func held(r *row)             { r.Hold = st.Yes }
func forSale(r *row)          { r.Hold = st.No }
func free(r *row)             { r.free = true }

// redeemedAt gives a paper a coupon of 5 %, and the given income.
func redeemedAt(redemption, income float64) change {
	return func(r *row) { r.Redemption, r.Coupon, r.Income = st.Some(redemption), st.Some(0.05), st.Some(income) }
}

// fund is held. It has a bond that is worth 60, and shares that are worth 10.
func fund(notch int, redemption st.Optional) row {
	return asset(st.MixedFund, 70, held, func(r *row) {
		r.Holdings = []st.Holding{
			{Security: st.Security{Class: st.Bonds, Standing: standing(notch)}, Weight: 60, Redemption: redemption},
			{Security: st.Security{Class: st.Shares}, Weight: 10},
		}
	})
}

// The expected values follow by hand from the rules in docs/outlook-and-prudence.md.
func TestEachRule(t *testing.T) {
	paper := func(changes ...change) row { return asset(st.Bonds, 70, changes...) }
	for name, c := range map[string]struct {
		row  row
		want judgement
	}{
		"Umlaufvermögen":       {paper(rated(singleA), current), judgement{Due, currentAsset, 30}},
		"a fund that recovers": {fund(singleA, st.Some(90)), judgement{Temporary, rates, 30}},
		"a fund that does not": {fund(singleA, st.Some(85)), judgement{Indicated, aboveLastingValue, 5}},
		"a fund above par":     {fund(singleA, st.Some(50)), judgement{Indicated, aboveLastingValue, 30}},
		"a fund of weak bonds": {fund(doubleBPlus, st.Some(90)), judgement{Indicated, aboveLastingValue, 30}},
		"a fund without terms": {fund(singleA, st.Optional{}), judgement{Open, unknownRedemption, 30}},
		"a held Rentenfonds":   {asset(st.BondFund, 70, held), judgement{Open, unknownRedemption, 30}},
		"shares at 79":         {asset(st.Shares, 79), judgement{Indicated, deepFall, 21}},
		"shares at 80":         {asset(st.Shares, 80), judgement{Open, slightFall, 20}},

		"sound":                  {paper(rated(tripleBMinus)), judgement{Temporary, rates, 30}},
		"CCC, though secured":    {paper(rated(tripleC), secured), judgement{Indicated, distressed, 30}},
		"weak":                   {paper(rated(doubleBPlus)), judgement{Indicated, weak, 30}},
		"weak and secured":       {paper(rated(doubleBPlus), secured), judgement{Temporary, rates, 30}},
		"weak by one notch":      {paper(rated(doubleBPlus), bought(tripleBMinus)), judgement{Indicated, weak, 30}},
		"bought weak":            {paper(rated(doubleBPlus), bought(doubleBPlus)), judgement{Open, weakWhenBought, 30}},
		"bought weak, and worse": {paper(rated(doubleBMinus), bought(doubleBPlus)), judgement{Indicated, weak, 30}},
		"for sale":               {paper(rated(singleA), forSale), judgement{Open, notHeld, 30}},
		"down one notch":         {paper(rated(aMinus), bought(singleA)), judgement{Temporary, rates, 30}},
		"down two notches":       {paper(rated(tripleBPlus), bought(singleA)), judgement{Open, downgraded, 30}},
		"unrated":                {paper(), judgement{Open, unrated, 30}},
		"unrated mortgages":      {asset(st.Mortgages, 70), judgement{Temporary, rates, 30}},
		"policy loans":           {asset(st.PolicyLoans, 70), judgement{Temporary, rates, 30}},
		"comparable, at 70":      {paper(comparableOnly), judgement{Open, onlyComparable, 30}},
		"comparable, at 80":      {asset(st.Bonds, 80, comparableOnly), judgement{Temporary, rates, 20}},

		"a premium":              {paper(secured, redeemedAt(80, 3.5)), judgement{Open, premium, 20}},
		"a premium written off":  {paper(secured, redeemedAt(80, 3)), judgement{Temporary, rates, 30}},
		"a premium in the price": {paper(secured, redeemedAt(60, 3)), judgement{Open, premium, 30}},
		"no premium":             {paper(secured, redeemedAt(100, 5)), judgement{Temporary, rates, 30}},
	} {
		var got judgement
		for h := range examined(st.BalanceSheet{}, c.row).holdings {
			got = h.judge()
		}
		got.amount = st.Cents(got.amount)
		if got != c.want {
			t.Errorf("%s: got %v, want %v", name, got, c.want)
		}
	}
}

func TestWhatIsNotJudged(t *testing.T) {
	r := examined(st.BalanceSheet{}, asset(st.Cash, 70), asset(st.Derivatives, 70), asset(st.ForwardPurchases, 70),
		asset(st.UnitLinked, 70), asset(st.Shares, 100))
	for row := range r.sheet().Rows {
		t.Errorf("%s is judged", row[0].Text)
	}
}
