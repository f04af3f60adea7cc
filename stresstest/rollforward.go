package stresstest

import (
	"time"

	"anlagerisiko/internal/released/rule"
)

// RollForward is the balance sheet carried to the next financial year end (Fortschreibung; DAV 2012, 3.3).
type RollForward struct {
	Target         time.Time // the first financial year end after the Stichtag
	Horizon        float64   // τ, from the Stichtag to Target
	ReserveHorizon float64   // θ, from the date of the reserves to Target
	Opening        OwnFunds  // by the balance sheet
	ResultSince    float64   // the investment result from the balance sheet's date to the Stichtag

	Income          float64
	TariffReserve   float64 // the Deckungsrückstellung less the Zinszusatzreserve, which earns no interest
	ReserveInterest float64 // on TariffReserve
	BonusInterest   float64 // on the Ansammlungsguthaben
	RfBInterest     float64 // on the gebundene RfB, for half the time
	LiabilityGrowth float64 // the three, and the Zuführung Zinszusatzreserve

	OwnFunds float64 // Eigenmittel A at Target
	// Bewertungsreserven of the parts counted at market value, net of hidden losses, RedemptionCut and Unbacked
	ValuationReserves float64
	RedemptionCut     float64 // by how much their redemption values lower the held parts of funds
	Unbacked          float64 // the book value that a stated share leaves to other parts, in funds that have none
	ReservePayout     float64 // § 153 VVG
	SolvencyMargin    float64 // Solvabilitätsspanne at Target, at least the statutory floor
	MinimumCapital    float64 // a third of that, at least the statutory floor
	Borrowed          float64 // the hybrid capital in OwnFunds, which is a liability in the balance sheet
}

// Available is the Stress-Test-Ist.
func (r *RollForward) Available() float64 { return r.OwnFunds + r.ValuationReserves - r.ReservePayout }

// OwnFunds are the Eigenmittel A by the balance sheet.
type OwnFunds struct {
	Core   float64
	Hybrid float64 // the part of the hybrid capital that counts
	Total  float64 // their sum, or the amount that the workbook gives
}

// ownFunds applies the limits of § 214 Abs. 5 VAG to the hybrid capital.
func ownFunds(c *Company, b *BalanceSheet) OwnFunds {
	core := b.Equity + b.FreeRfB + b.TerminalBonusFund - b.Intangibles - c.ParticipationDeduction - c.PlannedDividend
	all := b.ParticipationRights + b.SubordinatedDebt
	perpetual := min(c.PerpetualHybrid, all)
	backing := max(0, core)
	dated := min(all-perpetual, c.SolvencyMargin/4, backing/3)
	hybrid := min(perpetual+dated, c.SolvencyMargin/2, backing)
	return OwnFunds{Core: core, Hybrid: hybrid, Total: c.OwnFunds.Or(core + hybrid)}
}

// rollForward also enters each part's income.
func rollForward(book *Book, parts []Part) RollForward {
	c, b := &book.Company, &book.Balance
	r := RollForward{Target: c.nextYearEnd(), Opening: ownFunds(c, b), ResultSince: c.ResultSinceBalance}
	r.Horizon, r.ReserveHorizon = years(c.AsOf, r.Target), years(c.ReservesAsOf, r.Target)

	var income, reserves, cut, unbacked sum
	for i := range parts {
		p := &parts[i]
		p.Income = p.AnnualIncome * r.Horizon
		income.add(p.Income)
		cut.add(p.Cut)
		unbacked.add(p.unbacked)
		if p.Risk.AtMarketValue() {
			reserves.add(p.MarketValue - p.BookValue)
		}
	}
	r.Income, r.ValuationReserves = income.value(), reserves.value()-cut.value()
	r.RedemptionCut, r.Unbacked = cut.value()-unbacked.value(), unbacked.value()

	growth := (c.GuaranteedRate + c.DirectCredit) * r.ReserveHorizon
	r.TariffReserve = b.ActuarialReserve
	if book.Method.Has(rule.InterestReserveEarnsNothing) {
		r.TariffReserve = max(0, b.ActuarialReserve-c.InterestReserve)
	}
	r.ReserveInterest = r.TariffReserve * growth
	r.BonusInterest = b.AccumulatedBonus * growth
	r.RfBInterest = b.TiedRfB * c.GuaranteedRate * r.ReserveHorizon / 2
	r.LiabilityGrowth = r.ReserveInterest + r.BonusInterest + r.RfBInterest + c.InterestReserveChange
	r.OwnFunds = r.Opening.Total + r.ResultSince + r.Income - r.LiabilityGrowth
	r.ReservePayout = c.reservePayout(r.Horizon, r.ValuationReserves)
	r.SolvencyMargin = max(c.SolvencyMargin*(1+growth), c.MinimumCapital.Value)
	r.MinimumCapital = max(r.SolvencyMargin/3, c.MinimumCapital.Value)
	r.Borrowed = r.Opening.Hybrid
	if c.OwnFunds.Given { // how much of it the company has counted is not known
		r.Borrowed = b.ParticipationRights + b.SubordinatedDebt
	}
	return r
}

// reservePayout is what leaving contracts take: half of their share of the valuation reserves (§ 153 Abs. 3 VVG).
func (c *Company) reservePayout(horizon, reserves float64) float64 {
	return c.ReservePayout.Or(c.ExitRate.Value * horizon * max(0, reserves) / 2)
}

func (c *Company) nextYearEnd() time.Time {
	for year := c.AsOf.Year(); ; year++ {
		end := time.Date(year, c.YearEndMonth, c.YearEndDay, 0, 0, 0, 0, time.UTC)
		if c.YearEndMonth == time.February && c.YearEndDay >= 28 {
			end = time.Date(year, time.March, 0, 0, 0, 0, 0, time.UTC)
		}
		if end.After(c.AsOf) {
			return end
		}
	}
}

// years counts by 30E/360, with every month end as day 30, so that quarters are exact.
func years(from, to time.Time) float64 {
	days := func(t time.Time) int {
		day := min(t.Day(), 30)
		if t.AddDate(0, 0, 1).Day() == 1 {
			day = 30
		}
		return 360*t.Year() + 30*int(t.Month()) + day
	}
	return float64(days(to)-days(from)) / 360
}
