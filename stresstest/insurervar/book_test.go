package insurervar

import (
	"math"
	"slices"
	"testing"
	"time"

	"anlagerisiko/stresstest"
	"anlagerisiko/stresstest/portfolio"
)

func lifeInsurer() Model {
	position := func(id string, class stresstest.Class, book, market, income, duration float64) stresstest.Position {
		return stresstest.Position{
			ID: id, Security: stresstest.Security{Class: class, Duration: stresstest.Some(duration)},
			Accounting: stresstest.CurrentAssets,
			BookValue:  book, MarketValue: stresstest.Some(market), Income: stresstest.Some(income),
		}
	}
	fund := position("fund", stresstest.MixedFund, 100, 100, 0, 0)
	fund.Holdings = []stresstest.Holding{
		{Security: stresstest.Security{Class: stresstest.Shares}, Weight: 4},
		{Security: stresstest.Security{Class: stresstest.Bonds, Duration: stresstest.Some(5)}, Weight: 5},
		{Security: stresstest.Security{Class: stresstest.Cash}, Weight: 1},
	}
	asOf := time.Date(2025, 12, 30, 0, 0, 0, 0, time.UTC) // no time at all to the year end, by 30E/360
	return Model{
		Level: 0.01, CapitalShare: 1,
		Assets: []Asset{
			asset("Aktien", 0, 0.08, 0.2, portfolio.Equity), asset("Renten", 0, 0.03, 0.05, portfolio.Bonds),
			asset("Sicher", 0, 0, 0, portfolio.Held, portfolio.Cash),
		},
		Book: &stresstest.Book{
			Company: stresstest.Company{AsOf: asOf, ReservesAsOf: asOf, YearEndMonth: 12, YearEndDay: 31,
				GuaranteedRate: 0.02, DirectCredit: 0.005},
			Balance: stresstest.BalanceSheet{Equity: 30, FreeRfB: 20, ActuarialReserve: 800},
			Positions: []stresstest.Position{
				position("cheap", stresstest.Shares, 40, 100, 0, 0), position("dear", stresstest.Shares, 90, 100, 2, 0),
				fund,
				position("short", stresstest.Bonds, 100, 100, 3, 2), position("long", stresstest.Bonds, 100, 100, 3, 8),
				position("loan", stresstest.PromissoryNotes, 490, 400, 20, 9),
			},
		},
	}
}

// The expected values are worked out by hand. The bonds' mean duration is 5.
func TestWriteDownPotential(t *testing.T) {
	w := run(t, lifeInsurer()).WriteDowns
	equities := 100 * (z*0.2 - 0.08)
	want := map[string]float64{
		"cheap": 0, // its reserve of 60 bears the fall, and helps no other position
		"dear":  equities + 2 - 10,
		"fund":  z*math.Hypot(40*0.2, 50*0.05) - 40*0.08 - 50*0.03,
		"short": 100 * z * 0.05 * 2 / 5,
		"long":  100 * z * 0.05 * 8 / 5,
	}
	if len(w.Positions) != len(want) {
		t.Fatalf("got %+v", w.Positions)
	}
	total := 0.0
	for _, p := range w.Positions {
		near(t, p.ID, p.WriteDown, want[p.ID], 1e-11)
		total += want[p.ID]
	}
	near(t, "total", w.Total.WriteDown, total, 1e-11)
	near(t, "write-down of the shares", w.Classes[0].WriteDown, want["dear"], 1e-11)
	near(t, "fall of the shares", w.Classes[0].Fall, 2*equities+2, 1e-11)
}

// The expected values are worked out by hand: 240 in equities, 250 in bonds, and 500 that yield 20.
func TestAWorkbookGivesTheWholeCompany(t *testing.T) {
	r := run(t, lifeInsurer())
	near(t, "invested", r.Invested, 990, 1e-11)
	near(t, "capital", *r.Model.Capital, 50+70, 1e-11)
	near(t, "interest owed", r.VaR.Underwriting, 800*0.025, 1e-11)
	near(t, "total", r.VaR.Total, 20-240*0.08-250*0.03-20+z*math.Hypot(240*0.2, 250*0.05), 1e-11)

	withLines := lifeInsurer()
	withLines.Capital, withLines.Lines = small().Capital, small().Lines
	near(t, "invested by a model with lines", run(t, withLines).Invested, 370, 1e-11)
}

// ownCompany is the life insurer by method 2: 990 invested, of which a loan of 490 is worth 400.
func ownCompany() Model {
	m := lifeInsurer()
	m.Book.Method = stresstest.Method2
	return m
}

// By hand: the boldest mix has all that is free in equities. Selling the loan gains 8 % less 4 % and realises 90 of
// 490.
func TestTheBestMixKeepsWhatIsHeld(t *testing.T) {
	m := ownCompany()
	m.Limit = new(EUR(1e6))
	r := run(t, m)
	near(t, "kept", r.Optimum.Weights["Sicher"], 490.0/990, 1e-12)
	near(t, "hidden losses", r.Allocation.Own.HiddenLosses, 90, 1e-12)

	m.SellHeld = true
	if o := run(t, m).Optimum; o.Sale != nil {
		t.Errorf("a sale that does not pay is made: %+v", o.Sale)
	}
	m.Book.Positions[5].MarketValue.Value = 480 // now it pays
	o := run(t, m).Optimum
	near(t, "sold", o.Sale.BookValue, 490, 1e-9)
	near(t, "realised", o.Sale.RealisedLoss, 10, 1e-9)
	near(t, "mean", o.Mean, 0.08-10.0/990, 1e-12)
	near(t, "VaR", o.VaR, 20+10+990*(z*0.2-0.08), 1e-9)

	m.SellHeld, m.Assets[2].MaxWeight, m.Assets[1].MinWeight = false, 0.3, 0.7
	r = run(t, m)
	near(t, "bonds where their bound gives way", r.Optimum.Weights["Renten"], 500.0/990,
		1e-12)
	if !r.Allocation.Own.BoundsMoved {
		t.Error("the bounds have moved without a word")
	}
	m.Book.Method, m.Assets[2].MaxWeight = stresstest.Method1, 1
	near(t, "kept by method 1", run(t, m).Optimum.Weights["Sicher"], 0, 0)
}

// By hand: a short future of 100 leaves 140 in equities, and 50 with a duration of 10 add 100 to the bonds, whose
// duration is 5. Both give up the lowest mean, 3 %.
func TestDerivativesCountWithTheirExposure(t *testing.T) {
	m := ownCompany()
	for risk, exposure := range map[stresstest.DerivativeRisk]float64{stresstest.EquityDerivative: -100,
		stresstest.RateDerivative: 50} {
		m.Book.Positions = append(m.Book.Positions,
			stresstest.Position{ID: string(risk), Exposure: exposure, Security: stresstest.Security{
				Class: stresstest.Derivatives, Derivative: true, Follows: risk, HasExposure: true,
				Duration: stresstest.Some(10),
			}})
	}
	r := run(t, m)
	near(t, "total", r.VaR.Total, 20-140*0.08-350*0.03-20+z*math.Hypot(140*0.2, 350*0.05), 1e-10)
	var sum EUR
	for _, s := range r.Segments {
		sum += s.Contribution
	}
	near(t, "sum of the segments", sum, float64(r.VaR.Total), 1e-10)
	future := slices.IndexFunc(r.WriteDowns.Positions, func(p PositionPotential) bool { return p.ID == "equity" })
	near(t, "the future alone", r.WriteDowns.Positions[future].WriteDown, 100*(z*0.2+0.05), 1e-10)

	m.Assets[1].Duration = 2.5 // so the workbook's bonds move twice as much
	near(t, "with a stated duration", run(t, m).VaR.Total, 20-140*0.08-350*0.03-20+z*math.Hypot(140*0.2, 350*0.1),
		1e-10)
}

// By hand: the company owes 2.5 % on 800 less a Zinszusatzreserve of 200, and so loses 5 less.
func TestTheInterestReserveIsOwedNoInterest(t *testing.T) {
	m := ownCompany()
	m.Book.Method = stresstest.Method3
	before := run(t, m).VaR.Total
	m.Book.Company.InterestReserve = 200
	near(t, "VaR", run(t, m).VaR.Total, float64(before)-5, 1e-10)
}

// Without a limit, the best mix would be all equities. It must keep the loan and one bond, and their weights.
func TestTheBestMixKeepsWhatCannotBeSold(t *testing.T) {
	m := ownCompany()
	m.Book.Method, m.Limit, m.SellHeld = stresstest.Method3, new(EUR(1e6)), true
	bond, loan := &m.Book.Positions[3], &m.Book.Positions[5]
	bond.Sellable, loan.Sellable, loan.MarketValue.Value = stresstest.No, stresstest.No, 480
	weights := run(t, m).Optimum.Weights
	near(t, "bonds", weights["Renten"], 100.0/990, 1e-12)
	near(t, "loan", weights["Sicher"], 490.0/990, 1e-12)
}
