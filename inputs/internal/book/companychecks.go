package book

import (
	"math"
	"time"

	"anlagerisiko/inputs/internal/bond"
	"anlagerisiko/inputs/internal/table"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/released/rule"
	"anlagerisiko/internal/workbook/layout"
	"anlagerisiko/stresstest"
)

// usualShare bounds an amount by the balance sheet's total. Beyond the bounds its unit is probably wrong.
type usualShare struct {
	field                  *layout.Field
	value, lowest, highest float64
}

func warnOfUnusual(file *table.File, total float64, f entries, amounts ...usualShare) {
	for _, usual := range amounts {
		if share := math.Abs(usual.value) / total; total > 0 && share > 0 &&
			(share < usual.lowest || share > usual.highest) {
			file.Warn(f[usual.field].Value.Place(), "amount_unusual", diag.Text("name", usual.field.Name),
				diag.Amount("value", usual.value), diag.Percent("share", share))
		}
	}
}

func (r *companyReader) checkHybrid() {
	b := &r.Book.Balance
	if hybrid := b.ParticipationRights + b.SubordinatedDebt; r.Book.Company.PerpetualHybrid > hybrid+0.005 {
		r.company[layout.PerpetualHybrid].Value.Fail(diag.New("perpetual_above_hybrid", r.InUnit("hybrid", hybrid)))
	}
}

// checkInterestReserve passes over a Zinszusatzreserve that cannot be a part of the Deckungsrückstellung.
func (r *companyReader) checkInterestReserve() {
	c, reserve := &r.Book.Company, r.Book.Balance.ActuarialReserve
	if c.InterestReserve > reserve {
		r.Warn(r.company[layout.InterestReserve].Value.Place(), "interest_reserve_above_reserve",
			diag.Amount("amount", c.InterestReserve), diag.Amount("reserve", reserve))
		c.InterestReserve = 0
	}
}

// checkUnits finds amounts in Stammdaten that hint at a wrong unit.
func (r *companyReader) checkUnits() {
	f, c, total := r.company, &r.Book.Company, r.Book.Balance.Assets()
	if e := f[layout.Unit]; e != nil && r.Unit != "" && total != 0 && (total < 1e5 || total > 1e12) {
		r.Warn(e.Value.Place(), "unit_unusual", diag.Amount("total", total), diag.Text("unit", string(r.Unit)))
	}
	// By § 9 KapAusstV the margin is about 4 % of the reserves.
	margin := usualShare{layout.SolvencyMargin, c.SolvencyMargin, 0.002, 0.2}
	ownFunds := usualShare{layout.OwnFunds, max(0, c.OwnFunds.Value), 0.001, 0.5}
	result := usualShare{layout.ResultSinceBalance, c.ResultSinceBalance, 0, 0.1}
	if r.Method.Has(rule.InputChecks) { // they look at the side that flatters, and more closely
		if c.Kind != stresstest.Pensionsfonds {
			margin.lowest = 0
		}
		ownFunds.highest, result.value = math.Inf(1), min(0, result.value)
	}
	warnOfUnusual(r.File, total, f, margin, ownFunds,
		usualShare{layout.InterestReserveChange, math.Abs(c.InterestReserveChange), 0, 0.1},
		usualShare{layout.ParticipationDeduction, c.ParticipationDeduction, 0, 0.2},
		usualShare{layout.PlannedDividend, c.PlannedDividend, 0, 0.1},
		usualShare{layout.ReservePayout, c.ReservePayout.Value, 0, 0.1},
		result)
	// The statutory floors are a few million euros, whatever the company's size.
	if floor := c.MinimumCapital.Value; floor > 0 && (floor < 1e5 || floor > max(1e7, c.SolvencyMargin)) {
		r.Warn(f[layout.MinimumCapital].Value.Place(), "minimum_capital_unusual", diag.Amount("amount", floor))
	}
}

// checkInvestments holds the balance sheet against the positions, and then raises what depends on both.
func (r *companyReader) checkInvestments() {
	all, cash := r.bookValues()
	r.balance.Settle(all, all-cash)
	r.Book.Balance, r.Book.PrintedItems = r.balance.Sheet, r.balance.Items
	r.investmentsCell = r.balance.Investments.Place()
	r.checkHybrid()
	r.checkInterestReserve()
	r.checkUnits()
	stated := r.Book.Balance.Investments
	sum, agreement := table.Compare(stated, all, all-cash)
	amounts := []diag.Arg{r.InUnit("stated", stated), r.InUnit("sum", all), r.InUnit("without", all-cash)}
	refuse := func(code diag.Code) {
		var err error = diag.New(code, amounts...)
		if unit := r.company[layout.Unit]; unit != nil {
			err = table.UnitSlip(err, stated, sum, unit.Value.Place())
		}
		r.balance.Investments.Fail(err)
	}
	switch older := r.balanceDate().Before(r.AsOf); {
	case older && (sum > 2*stated || stated > 2*sum):
		refuse("investments_far_apart")
	case older && math.Abs(sum-stated) > 0.1*stated && !r.Method.Has(rule.InputChecks):
		r.Doubt(r.balance.Investments.Place(), "investments_moved", math.Abs(sum-stated), diag.Amount("stated", stated),
			diag.Amount("sum", sum))
	case older, agreement == table.Equal:
	case agreement == table.Close:
		r.Warn(r.balance.Investments.Place(), "investments_differ", diag.Amount("stated", stated),
			diag.Amount("sum", sum))
	case r.balanceLacksResult:
		refuse("investments_need_result")
	case cash != 0:
		refuse("investments_apart_cash")
	default:
		refuse("investments_apart")
	}
	if !r.Method.First() && !r.AsOf.IsZero() {
		r.checkDates(all)
		if !r.Method.Has(rule.InputChecks) {
			r.checkFloor()
		}
	}
}

// bookValues adds up all positions but the unit-linked ones, and the Kasse among them.
func (r *companyReader) bookValues() (all, cash float64) {
	for i := range r.Book.Positions {
		if p := &r.Book.Positions[i]; p.Class != stresstest.UnitLinked {
			all += p.BookValue
			if p.Class == stresstest.Cash {
				cash += p.BookValue
			}
		}
	}
	return all, cash
}

// checkDates warns where the dates of Stammdaten leave a stretch of time out of the roll-forward.
func (r *companyReader) checkDates(investments float64) {
	const fewDays = 27 // so that the last month end before the year end passes
	f, c := r.company, &r.Book.Company
	target, horizon, reserveHorizon := c.Horizons()
	if !c.AsOf.AddDate(0, 0, fewDays).Before(target) {
		r.Doubt(f[layout.AsOf].Value.Place(), "as_of_near_year_end", investments, diag.Date("date", c.AsOf),
			diag.Date("target", target))
	}
	switch day := r.balanceDate(); {
	case r.balanceLacksResult:
		r.Doubt(f[layout.BalanceAsOf].Value.Place(), "balance_date_unused", investments)
	case c.ReservesAsOf.After(day):
		r.noteYoungerReserves(day)
	}
	if c.BalanceAsOf.IsZero() && reserveHorizon > horizon {
		var income float64
		for i := range r.Book.Positions {
			if p := &r.Book.Positions[i]; p.Class != stresstest.UnitLinked {
				income += p.AnnualIncome() * (reserveHorizon - horizon)
			}
		}
		r.Warn(f[layout.ReservesAsOf].Value.Place(), "income_since_reserves", diag.Date("date", c.ReservesAsOf),
			diag.Amount("amount", math.Round(income)))
	}
}

// noteYoungerReserves is about the interest from the day of the balance sheet to that of the reserves, which the
// roll-forward leaves out.
func (r *companyReader) noteYoungerReserves(balanceDay time.Time) {
	c, b := &r.Book.Company, &r.Book.Balance
	at := r.company[layout.ReservesAsOf].Value.Place()
	dates := []diag.Arg{diag.Date("date", c.ReservesAsOf), diag.Date("balance", balanceDay)}
	if !r.Method.Has(rule.InputChecks) {
		r.Warn(at, "reserves_after_balance", dates...)
		return
	}
	earning := b.ActuarialReserve - c.InterestReserve + b.AccumulatedBonus
	interest := earning * (c.GuaranteedRate + c.DirectCredit) * bond.Years(balanceDay, c.ReservesAsOf)
	r.Doubt(at, "reserves_after_balance", interest, dates...)
}

// checkFloor warns where the statutory floor of § 18 KapAusstV may lie above a third of the margin.
func (r *companyReader) checkFloor() {
	const floor = 3e6
	c := &r.Book.Company
	_, _, reserveHorizon := c.Horizons()
	third := c.SolvencyMargin * (1 + (c.GuaranteedRate+c.DirectCredit)*reserveHorizon) / 3
	if c.Kind == stresstest.Pensionskasse && !c.MinimumCapital.Given && third < floor {
		r.Warn(r.Sheet(layout.CompanySheet.Name), "no_minimum_capital", diag.Amount("third", third))
	}
}
