package alm

import "anlagerisiko/stresstest"

// Own is the company of a workbook that is read by method 2 or later. The paper's company holds only equities and
// bonds at the lower of cost and market, and sells one endowment. This one also holds bonds at book value, property
// and derivatives, may bring its own projection of the liabilities, and has a Solvabilitätsspanne to cover.
// insurer.go has the steps of its year.
type Own struct {
	// The assumptions that only this company needs.

	Property  PropertyMarket
	HeldShare float64 // the part of each purchase of bonds that is held at book value
	Lapses    RateLapses

	// NewOwn takes the rest from the workbook.

	Book     *stresstest.Book
	Roll     stresstest.RollForward // the stress test's
	Stock    Stock
	OwnFunds float64 // Eigenmittel A at the Stichtag
	// Plan is the sheet Projektion from the first financial year end on, as far as it has a reserve and no gap.
	// It is empty if the sheet does not cover the first year; the endowment then stands in.
	Plan []stresstest.ProjectionYear

	bonds    []bond
	forwards []bond
	swaps    []swap
}

// PropertyMarket is the yearly change in the value of property, which is normal. Its income is the workbook's.
type PropertyMarket struct {
	Drift, Volatility float64
	Correlation       float64 // with equities
}

// RateLapses lets policyholders leave when the ten-year rate is high. A slope of 0 turns the rule off.
type RateLapses struct {
	Threshold float64 // by which that rate may exceed the total rate without an effect
	Slope     float64 // the extra share that lapses, per excess beyond the threshold
}

func (r RateLapses) share(tenYearRate, totalRate float64) float64 {
	const most = 0.9 // in one year, so that some contracts are left to bear the bonus
	return min(most, r.Slope*max(0, tenYearRate-totalRate-r.Threshold))
}

// NewOwn sorts a workbook into the model's classes. The parameters give the bonds' probabilities of default.
func NewOwn(book *stresstest.Book, parameters stresstest.Parameters) *Own {
	test := stresstest.Run(book, parameters)
	o := &Own{Book: book, Roll: test.Roll, OwnFunds: test.Covers().Today.OwnFunds}
	for i := range test.Parts {
		o.take(&test.Parts[i], &parameters.Credit)
	}
	o.HeldShare = 1
	if held, tradable := o.Stock.Held.BookValue, o.Stock.Tradable.BookValue; tradable > 0 {
		o.HeldShare = max(0, held) / (max(0, held) + tradable)
	}
	for _, row := range book.Projection {
		if row.Year == o.Roll.Target.Year()+len(o.Plan) && row.Reserve > 0 {
			o.Plan = append(o.Plan, row)
		}
	}
	if o.PlannedYears() < 1 {
		o.Plan = nil
	}
	return o
}

// elapsed is the part of the stress test's growth of the liabilities that lies before the Stichtag.
func (o *Own) elapsed() float64 {
	if o.Roll.ReserveHorizon <= 0 {
		return 0
	}
	return 1 - o.Roll.Horizon/o.Roll.ReserveHorizon
}

// interestReserve is the Zinszusatzreserve that the workbook states. It earns neither interest nor a bonus.
// The paper's company has none.
func (o *Own) interestReserve() float64 {
	if o == nil {
		return 0
	}
	return o.Book.Balance.ActuarialReserve - o.Roll.TariffReserve
}

// changed is what is left of a stated Zinszusatzreserve after a planned change. One that is not stated stays 0.
func (o *Own) changed(interestReserve, change float64) float64 {
	if o.interestReserve() == 0 {
		return 0
	}
	return max(0, interestReserve+change)
}

// accrued is what reserves of an earlier date have grown by up to the Stichtag, before any release.
func (o *Own) accrued() float64 { return o.Roll.Opening.Total + o.Roll.ResultSince - o.OwnFunds }

// Opening is the workbook's balance sheet at the Stichtag in the model's form. The planned dividend is its
// Bilanzgewinn. The free RfB takes the result since an earlier balance sheet. All that the model has no line for is
// netted in Other: unit-linked business, hybrid capital, other assets and liabilities.
func (o *Own) Opening(totalRate float64) Opening {
	b, c, s := &o.Book.Balance, &o.Book.Company, &o.Stock
	bonds := Investment{s.Tradable.BookValue + s.Cash.BookValue, s.Tradable.MarketValue + s.Cash.MarketValue}
	opening := Opening{
		BalanceSheet: BalanceSheet{
			Equities: s.Equities.BookValue, Bonds: bonds.BookValue, Property: s.Property.BookValue,
			HeldBonds: s.Held.BookValue + s.Forwards.BookValue,
			Capital:   b.Equity - c.PlannedDividend, Profit: c.PlannedDividend,
			ActuarialReserve: b.ActuarialReserve + o.accrued(),
			DeclaredBonus:    b.TiedRfB, TerminalBonusFund: b.TerminalBonusFund,
			FreeRfB: b.FreeRfB + o.Roll.ResultSince - o.accrued(), AccumulatedBonus: b.AccumulatedBonus,
		},
		EquityReserveRatio: s.Equities.reserveRatio(), BondReserveRatio: bonds.reserveRatio(), TotalRate: totalRate,
	}
	opening.Other = opening.Liabilities() - opening.Assets()
	return opening
}

// Surrenderable is the share of the contracts that can lapse: all, unless the sheet Liquidität gives less.
func (o *Own) Surrenderable() float64 {
	b := &o.Book.Balance
	if plan := o.Book.Liquidity; plan != nil && plan.SurrenderValues.Given {
		return min(1, plan.SurrenderValues.Value/(b.ActuarialReserve+b.AccumulatedBonus+b.TerminalBonusFund))
	}
	return 1
}

// HasMargin tells whether the workbook gives a Solvabilitätsspanne or its floor.
func (o *Own) HasMargin() bool { return o.margin(1) > 0 }

// margin is the Solvabilitätsspanne once the reserves have grown by a factor.
func (o *Own) margin(growth float64) float64 {
	return max(o.Book.Company.MinimumCapital.Value, o.Book.Company.SolvencyMargin*growth)
}

// FundedTotalRate is the total rate that the workbook provides for: the guaranteed rate, the direct credit, and what
// the gebundene RfB pays for in one year. The model must be the company's own.
func (m *Model) FundedTotalRate() (float64, error) {
	business, err := m.business()
	if err != nil {
		return 0, err
	}
	o := &m.Opening
	return m.Contracts.GuaranteedRate + m.Own.Book.Company.DirectCredit +
		o.DeclaredBonus/(business.firstBearer+o.AccumulatedBonus), nil
}
