package outlook

import (
	"fmt"
	"math"
	"math/rand/v2"
	"strconv"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"
	"github.com/xuri/excelize/v2"

	"anlagerisiko/internal/files/record"
	st "anlagerisiko/stresstest"
	"anlagerisiko/stresstest/credit"
)

// The expected values are those that LibreOffice computed from the formulas in testdata/by-hand.xlsx.
func TestAgainstASpreadsheet(t *testing.T) {
	const million = 1e6
	paper := func(book, market, income, coupon float64, maturity int) st.Position {
		p := position(st.PromissoryNotes, book*million, market*million, income*million)
		p.Redemption, p.Coupon, p.Maturity = st.Some(600*million), st.Some(coupon), day(maturity, 12, 31)
		return p
	}
	got := projected(company(
		paper(600, 580, 12, 0.02, 2028), paper(300, 200, 6, 0, 2060),
		position(st.RealEstate, 80*million, 70*million, 4*million), position(st.Cash, 20*million, 20*million, 0),
	)).figures(planOf(60*million, 60*million, 60*million, 60*million))

	file, err := excelize.OpenFile("testdata/by-hand.xlsx", excelize.Options{RawCellValue: true})
	if err != nil {
		t.Fatal(err)
	}
	compare := func(sheet string, row int, values ...record.Euro) {
		for i, value := range values {
			cell := fmt.Sprintf("%c%d", 'A'+i, row)
			text, _ := file.GetCellValue(sheet, cell, excelize.Options{RawCellValue: true})
			want, err := strconv.ParseFloat(text, 64)
			if err != nil {
				t.Fatalf("%s!%s: %v", sheet, cell, err)
			}
			near(t, sheet+"!"+cell, value, want)
		}
	}
	for i, year := range got.Years {
		values := []record.Euro{record.Euro(year.Year), year.HiddenLosses, year.MarketValue, year.Income,
			year.Repayments}
		if i < 4 {
			values = append(values, *year.Outflow, *year.Cash)
		} else if year.Outflow != nil || year.Cash != nil {
			t.Errorf("%d has cash after the plan's end", year.Year)
		}
		compare("Years", i+2, values...)
	}
	compare("Answers", 2, record.Euro(*got.HalvedIn), record.Euro(got.Gap.FirstYear), record.Euro(got.Gap.WorstYear),
		got.Gap.Amount, got.Gap.RealisedLoss)
}

func heldFund() st.Position {
	fund := position(st.BondFund, 1000, 900, 20)
	fund.Accounting, fund.Hold = st.FixedAssets, st.Yes
	fund.Holdings = []st.Holding{{Security: loan(0, 2026).Security, Weight: 900, Redemption: st.Some(1000)}}
	return fund
}

// The expected values of this test and the next ones are worked out by hand.
func TestPaymentsFromTheEndOfSeptember(t *testing.T) {
	type years = [4]float64 // the first is a quarter
	pool := position(st.Mortgages, 800, 800, 40)
	pool.Duration = st.Some((1 - 1/1.03) / 0.03) // a term of one year, so repaid over two
	untilJune, distressed := loan(900, 0), loan(900, 2026)
	untilJune.Maturity, distressed.Standing = day(2027, 6, 30), rated(credit.CCC)
	earning := func(class st.Class) st.Position { return position(class, 800, 800, 40) }
	var none years
	for name, c := range map[string]struct {
		position                      st.Position
		income, repayments, purchases years
	}{
		"a loan until a year end": {loan(900, 2026), years{7.5, 30}, years{0, 1000}, none},
		"a loan until June":       {untilJune, years{7.5, 30, 15}, years{0, 0, 1000}, none},
		"a loan rated CCC":        {distressed, none, none, none},
		"a loan without a term":   {earning(st.PromissoryNotes), years{10, 40, 40, 40}, none, none},
		"Einlagen":                {earning(st.Deposits), none, years{800}, none},
		"a pool":                  {pool, years{10, 35, 15}, years{100, 400, 300}, none},
		"shares":                  {earning(st.Shares), years{10, 40, 40, 40}, none, none},
		"a fund":                  {heldFund(), years{5, 20, 20, 20}, none, none},
		"unit-linked assets":      {earning(st.UnitLinked), none, none, none},
		"a Vorkauf with its maturity": {
			forwardPurchase(day(2027, 12, 31), 2), years{0, 20, 20}, years{0, 0, 1000}, years{1000}},
		"a Vorkauf that ends with its duration": {
			forwardPurchase(day(2027, 12, 31), 2.25), years{0, 20, 20, 2.29}, years{0, 0, 0, 1000}, years{1000}},
		"a Vorkauf with its day of payment": {
			forwardPurchase(day(2026, 6, 30), 10), years{0, 0, 20, 20}, none, years{0, 1000}},
	} {
		book := company(c.position)
		book.Company.AsOf = day(2025, 9, 30)
		got := projected(book).figures(planOf(100, 100, 100, 100))
		for i, planned := range (years{25, 100, 100, 100}) {
			year := got.Years[i]
			what := fmt.Sprintf("%s, %d: ", name, year.Year)
			near(t, what+"income", year.Income, c.income[i])
			near(t, what+"repayments", year.Repayments, c.repayments[i])
			near(t, what+"outflow", *year.Outflow, planned+c.purchases[i])
		}
	}
}

func TestOnlyANewDepthOfTheGapRealisesALoss(t *testing.T) {
	lasting := position(st.PromissoryNotes, 1000, 800, 0) // has no term, so a sale always loses 0.25 a euro
	atMarket := func(maturity int) st.Position {
		return changed(loan(70, maturity), func(p *st.Position) {
			p.Hold, p.Coupon, p.Redemption = st.No, st.Some(0), st.Some(70)
		})
	}
	// Neither of these two counts as sellable. They earn nothing, and both lose 0.25 a euro too.
	later, mixed := lasting, heldFund()
	later.Duration, later.Standing = st.Some(5), rated(credit.CCC)
	mixed.Income, mixed.BookShare, mixed.BookValue = st.Some(0), st.Some(1000.0/1100), 1100
	mixed.Holdings = []st.Holding{
		{Security: lasting.Security, Weight: 800}, {Security: st.Security{Class: st.Shares}, Weight: 100},
	}
	got := projected(company(lasting, position(st.Cash, 10, 10, 0), position(st.Shares, 5, 7, 0),
		position(st.RealEstate, 500, 500, 0), mixed, later, atMarket(2030), atMarket(2031),
	)).figures(planOf(10, 100, -60, 20, 130, -1)) // the cash is 0, −100, −40, −60, −120 and −49
	want := &Gap{FirstYear: 2027, WorstYear: 2030, Amount: 120, RealisedLoss: 30, SellableAtMarket: 77}
	if diff := cmp.Diff(want, got.Gap); diff != "" {
		t.Error(diff)
	}
	if got.HalvedIn != nil || *got.PlanEnds != 2031 {
		t.Errorf("halved in %v, and the plan ends in %d", got.HalvedIn, *got.PlanEnds)
	}
}

func TestASaleRealisesBetweenNothingAndItsProceeds(t *testing.T) {
	for market, want := range map[float64]float64{1200: 0, 100: 50, 0: 0} {
		got := projected(company(position(st.PromissoryNotes, 1000, market, 0))).figures(planOf(50))
		near(t, fmt.Sprint("the loss at a market value of ", market), got.Gap.RealisedLoss, want)
	}
}

func TestHalving(t *testing.T) {
	distressed := changed(loan(900, 2026), func(p *st.Position) { p.Standing = rated(credit.CCC) })
	got := projected(company(distressed, loan(900, 2026))).figures(nil)
	if got.HalvedIn == nil || *got.HalvedIn != 2026 || got.Years[29].HiddenLosses != 100 {
		t.Errorf("exactly half is left for good from 2026 on, but got %v and %v", got.HalvedIn, got.Years[29])
	}
	if want := (Papers{Total: 2000, Distressed: 1000}); got.Papers != want {
		t.Errorf("got %+v, want %+v", got.Papers, want)
	}
	if got := projected(company(loan(1000, 2030))).figures(nil); got.HalvedIn != nil {
		t.Errorf("no hidden loss is halved in %d", *got.HalvedIn)
	}
}

// randomCompany has papers that all end within the outlook, at any quarter's end.
func randomCompany(seed uint64) *st.Book {
	random := rand.New(rand.NewPCG(seed, 0))
	classes := []st.Class{st.PromissoryNotes, st.Mortgages, st.Deposits, st.Bonds, st.Shares, st.Cash}
	book := company(heldFund(), forwardPurchase(day(2027, 3, 31), 9))
	book.Company.AsOf = day(2026, time.Month(1+3*random.IntN(4)), 0)
	for range 20 {
		value := 1e6 * (1 + random.Float64())
		p := position(classes[random.IntN(len(classes))], value, value*(0.5+0.7*random.Float64()),
			value*0.05*random.Float64())
		p.Duration = st.Some(18 * random.Float64())
		if random.IntN(2) == 0 {
			p.Maturity = book.Company.AsOf.AddDate(0, 0, random.IntN(28*365))
		}
		p.Coupon = st.Optional{Value: 0.02 * float64(random.IntN(3)), Given: true}
		if random.IntN(3) == 0 {
			p.Coupon = st.Optional{}
		}
		if random.IntN(2) == 0 {
			p.Redemption = st.Some(value * (0.9 + 0.3*random.Float64()))
		}
		book.Positions = append(book.Positions, p)
	}
	return book
}

var steepPlan = planOf(3e6, 3e6, 3e6, 3e6, 3e6, 3e6, 3e6, 3e6)

func TestWithEveryTermKnownTheHiddenLossesEndAtZero(t *testing.T) {
	for seed := range uint64(50) {
		result := st.Run(randomCompany(seed), parameters())
		got := project(result).figures(nil)
		if last := got.Years[periods-1]; last.HiddenLosses != 0 || last.MarketValue != 0 {
			t.Errorf("seed %d: the last year has %+v", seed, last)
		}
		var today float64
		for i := range result.Parts {
			today += result.Parts[i].Hidden(&result.Base.Crisis).Today
		}
		near(t, "the start, against the stress test's hidden losses,", got.Today.HiddenLosses, today)
	}
}

func scaled(p st.Position, share float64) st.Position {
	p.BookValue *= share
	for _, amount := range []*st.Optional{&p.MarketValue, &p.Income, &p.Redemption, &p.Nominal} {
		amount.Value *= share
	}
	return p
}

func TestSplittingAPositionChangesNothing(t *testing.T) {
	toTheCent := cmp.Comparer(func(a, b record.Euro) bool { return math.Abs(float64(a-b)) < 0.011 })
	for seed := range uint64(50) {
		whole, split := randomCompany(seed), randomCompany(seed)
		split.Positions = nil
		for _, p := range whole.Positions {
			split.Positions = append(split.Positions, scaled(p, 0.3), scaled(p, 0.7))
		}
		want, got := projected(whole).figures(steepPlan), projected(split).figures(steepPlan)
		if diff := cmp.Diff(want, got, toTheCent); diff != "" {
			t.Fatalf("seed %d: %s", seed, diff)
		}
	}
}

func TestLowerPricesNeverLookBetter(t *testing.T) {
	for seed := range uint64(50) {
		book := randomCompany(seed)
		before := projected(book).figures(steepPlan)
		for i := range book.Positions {
			if p := &book.Positions[i]; p.Class != st.ForwardPurchases && len(p.Holdings) == 0 {
				p.MarketValue.Value *= 0.9
			}
		}
		after := projected(book).figures(steepPlan)
		for i := range periods {
			if after.Years[i].HiddenLosses < before.Years[i].HiddenLosses {
				t.Errorf("seed %d: the hidden losses fell in %d", seed, after.Years[i].Year)
			}
		}
		if was, is := before.Gap, after.Gap; is.Amount < was.Amount || is.RealisedLoss < was.RealisedLoss {
			t.Errorf("seed %d: the gap went from %+v to %+v", seed, was, is)
		}
	}
}
