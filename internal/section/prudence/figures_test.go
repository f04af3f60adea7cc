package prudence

import (
	"fmt"
	"math"
	"math/rand/v2"
	"strconv"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/xuri/excelize/v2"

	"anlagerisiko/internal/facts"
	"anlagerisiko/internal/files/record"
	"anlagerisiko/internal/messages/diag"
	st "anlagerisiko/stresstest"
)

// The expected values are those that LibreOffice computed from the formulas in testdata/by-hand.xlsx.
func TestAgainstASpreadsheet(t *testing.T) {
	const million = 1e6
	worth := func(book, market float64) change {
		return func(r *row) { r.BookValue, r.MarketValue = book*million, st.Some(market*million) }
	}
	terms := redeemedAt(600*million, 30*million)
	got := examined(
		st.BalanceSheet{Equity: 50 * million, FreeRfB: 40 * million, TiedRfB: 10 * million,
			ActuarialReserve: 900 * million},
		asset(st.RegisteredBonds, 0, worth(600, 580), secured, terms),
		asset(st.PromissoryNotes, 0, worth(300, 200), secured, terms),
		asset(st.RealEstate, 0, worth(80, 70)), asset(st.Cash, 0, worth(20, 20)),
	).figures(st.Optional{})

	file, err := excelize.OpenFile("testdata/by-hand.xlsx")
	if err != nil {
		t.Fatal(err)
	}
	for i, value := range []record.Euro{got.Gaps.Indicated, got.Gaps.Open, got.Gaps.Temporary,
		got.Cover.Minimum, got.Cover.BookValue, got.Cover.MarketValue, got.OwnFundsLeft} {
		cell := fmt.Sprintf("%c2", 'A'+i)
		text, _ := file.GetCellValue("Answers", cell, excelize.Options{RawCellValue: true})
		if want, err := strconv.ParseFloat(text, 64); err != nil || float64(value) != want {
			t.Errorf("%s: got %v, want %s", cell, value, text)
		}
	}
}

// The expected values are worked out by hand. Each position has a book value of 100.
func TestTheFiguresOfACompany(t *testing.T) {
	unvalued := asset(st.Mortgages, 0, func(r *row) { r.MarketValue = st.Optional{} })
	got := examined(st.BalanceSheet{Equity: 200},
		asset(st.Shares, 90, current), asset(st.RealEstate, 60), asset(st.Bonds, 75, rated(doubleBPlus)),
		asset(st.REIT, 95, free), unvalued, asset(st.ForwardPurchases, 70),
		fund(singleA, st.Some(85)), fund(singleA, st.Some(85)),
	).figures(st.Some(600))
	listed := func(class st.Class, market record.Euro, finding Finding, reason Reason, amount record.Euro) Position {
		return Position{ID: string(class), BookValue: 100, MarketValue: market, Finding: finding, Reason: reason,
			Amount: amount}
	}
	want := &Figures{
		Gaps:         Gaps{Due: 10, Indicated: 75, Open: 5, Temporary: 50},
		StillCounted: 25, OwnFundsLeft: 115, WithoutMarketValue: 100,
		HeldFunds: []HeldFund{{ID: "mixed_fund", BookValue: 200, MarketValue: 140,
			LastingValue: new(record.Euro(190))}},
		Largest: []Position{
			listed(st.Shares, 90, Due, currentAsset, 10),
			listed(st.RealEstate, 60, Indicated, deepFall, 40),
			listed(st.Bonds, 75, Indicated, weak, 25),
			listed(st.MixedFund, 70, Indicated, aboveLastingValue, 5),
			listed(st.MixedFund, 70, Indicated, aboveLastingValue, 5),
			listed(st.REIT, 95, Open, slightFall, 5),
		},
		Cover: Cover{Minimum: 600, BookValue: 560, MarketValue: 465, WrittenDown: 515, Free: 100},
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Error(diff)
	}
}

func randomRows(seed uint64) (rows []row) {
	random := rand.New(rand.NewPCG(seed, 0))
	classes := []st.Class{st.Bonds, st.PromissoryNotes, st.Mortgages, st.BondFund, st.Shares, st.RealEstate}
	for range 30 {
		r := asset(classes[random.IntN(len(classes))], 50+70*random.Float64())
		for _, each := range []change{
			current, secured, held, forSale, free, comparableOnly, rated(1 + random.IntN(18)),
			bought(1 + random.IntN(15)),
			redeemedAt(80+40*random.Float64(), 6*float64(random.IntN(2))),
		} {
			if random.IntN(3) == 0 {
				each(&r)
			}
		}
		rows = append(rows, r)
	}
	return append(rows, fund(singleA, st.Some(60+40*random.Float64())))
}

func TestTheFindingsAddUpToTheGaps(t *testing.T) {
	for seed := range uint64(100) {
		rows := randomRows(seed)
		var want float64
		for _, r := range rows {
			want += max(0, r.BookValue-r.MarketValue.Value)
		}
		got := examined(st.BalanceSheet{}, rows...).figures(st.Optional{}).Gaps
		if math.Abs(float64(got.total())-want) > 0.021 || min(got.Due, got.Indicated, got.Open, got.Temporary) < 0 {
			t.Errorf("seed %d: %+v do not divide %.2f", seed, got, want)
		}
	}
}

func TestSplittingAPositionChangesNothing(t *testing.T) {
	toAFewCents := cmp.Comparer(func(a, b record.Euro) bool { return math.Abs(float64(a-b)) < 0.05 })
	for seed := range uint64(100) {
		var lots []row
		for _, r := range randomRows(seed) {
			for _, share := range []float64{0.4, 0.6} {
				lot := r
				lot.BookValue *= share
				for _, amount := range []*st.Optional{&lot.MarketValue, &lot.Income, &lot.Redemption} {
					amount.Value *= share
				}
				lots = append(lots, lot)
			}
		}
		whole := examined(st.BalanceSheet{}, randomRows(seed)...).figures(st.Optional{})
		split := examined(st.BalanceSheet{}, lots...).figures(st.Optional{})
		whole.Largest, split.Largest = nil, nil
		if diff := cmp.Diff(whole, split, toAFewCents); diff != "" {
			t.Fatalf("seed %d: %s", seed, diff)
		}
	}
}

func TestLowerPricesAndRatingsNeverLookBetter(t *testing.T) {
	for seed := range uint64(100) {
		rows := randomRows(seed)
		before := examined(st.BalanceSheet{}, rows...).figures(st.Optional{})
		for i := range rows {
			r := &rows[i]
			if seed%2 == 0 {
				r.MarketValue.Value *= 0.9
			} else if r.Standing.Notch > 0 {
				r.Standing = standing(r.Standing.Notch + 1)
			}
		}
		after := examined(st.BalanceSheet{}, rows...).figures(st.Optional{})
		if after.OwnFundsLeft > before.OwnFundsLeft || after.Cover.WrittenDown > before.Cover.WrittenDown {
			t.Errorf("seed %d: from %+v to %+v", seed, before.Gaps, after.Gaps)
		}
	}
}

func TestDoubts(t *testing.T) {
	log := &diag.Log{}
	book := &st.Book{Balance: st.BalanceSheet{ActuarialReserve: 1000}}
	for _, amount := range []float64{0, 900, 899} {
		cell := facts.Cell{Value: facts.Value{Given: true, Number: amount}}
		if got := readMinimum(cell, book, log); got.Given != (amount > 0) {
			t.Errorf("a Mindestumfang of %v is read as %v", amount, got)
		}
	}
	examined(st.BalanceSheet{}, asset(st.Shares, 99, current), asset(st.Shares, 99.5, current), asset(st.Shares, 50)).
		doubtMissingWriteDowns(&facts.Facts{}, log)
	var got []string
	for _, warning := range log.Warnings {
		got = append(got, fmt.Sprint(warning.Code, " ", warning.Touches))
	}
	if diff := cmp.Diff([]string{"minimum_below_reserve 101", "write_down_missing 1"}, got); diff != "" {
		t.Error(diff)
	}
}
