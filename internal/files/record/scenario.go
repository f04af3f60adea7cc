package record

import "anlagerisiko/stresstest"

// RollForward is the balance sheet at the target date.
type RollForward struct {
	OpeningOwnFunds   Euro `json:"opening_own_funds"`
	Income            Euro `json:"income"`
	LiabilityGrowth   Euro `json:"liability_growth"`
	OwnFunds          Euro `json:"own_funds"`
	ValuationReserves Euro `json:"valuation_reserves"`
	ReservePayout     Euro `json:"reserve_payout"`
	SolvencyMargin    Euro `json:"solvency_margin"`
}

// ByScenario has a value for each scenario of the note.
type ByScenario[T any] struct {
	Base    T `json:"base"`
	Memory  T `json:"memory"`
	Minimal T `json:"minimal"`
}

// All lists base, memory and minimal, in that order.
func (s ByScenario[T]) All() [3]T { return [3]T{s.Base, s.Memory, s.Minimal} }

// Scenarios are the results of the three scenarios.
type Scenarios = ByScenario[Scenario]

// Scenario is Soll against Ist in one scenario.
type Scenario struct {
	Shocks            stresstest.Shocks  `json:"shocks"`
	Loss              Loss               `json:"loss"`
	Required          Euro               `json:"required"`
	Available         Euro               `json:"available"`
	Surplus           Euro               `json:"surplus"`
	WriteDowns        Euro               `json:"write_downs"`
	RemainingReserves Euro               `json:"remaining_reserves"`
	Outcome           stresstest.Outcome `json:"outcome"`
	Closing           *Euro              `json:"closing"`
	Derivatives       *Derivatives       `json:"derivatives"`
	UnusedRelief      Euro               `json:"unused_hedge_relief,omitempty"`
}

// Derivatives are the derivatives' net losses, a part of the losses on equity and rate.
type Derivatives struct {
	Equity      Euro `json:"equity"`
	Rate        Euro `json:"rate"`
	Gains       Euro `json:"gains"`        // in those two
	UnusedGains Euro `json:"unused_gains"` // that met no loss
}

// Loss is the loss by risk.
type Loss struct {
	Equity   Euro `json:"equity"`
	Property Euro `json:"property"`
	Rate     Euro `json:"rate"`
	Spread   Euro `json:"spread"`
	Default  Euro `json:"default"`
	Currency Euro `json:"currency,omitempty"`
	Relief   Euro `json:"hedge_relief"`
	Total    Euro `json:"total"`
}

// Of is the loss from one cause.
func (l Loss) Of(cause stresstest.Cause) Euro {
	return Euro(stresstest.Loss{
		Equity: float64(l.Equity), Property: float64(l.Property), Rate: float64(l.Rate),
		Spread: float64(l.Spread), Default: float64(l.Default), Currency: float64(l.Currency),
	}.Of(cause))
}

// Reverse holds the shocks at which the base surplus is zero; nil if there is none from 0 to 1.
type Reverse struct {
	Equity        *float64 `json:"equity"`
	Rate          *float64 `json:"rate"`
	WithoutEquity Euro     `json:"surplus_without_equity_fall"`
	WithoutRate   Euro     `json:"surplus_without_rate_rise"`
}

// OwnScenario is the result of one of the company's own scenarios.
type OwnScenario struct {
	Name      string             `json:"name"`
	Loss      Loss               `json:"loss"`
	Required  Euro               `json:"required"`
	Available Euro               `json:"available"`
	Surplus   Euro               `json:"surplus"`
	Outcome   stresstest.Outcome `json:"outcome"`

	Definition   *stresstest.Scenario `json:"definition"`    // its shocks, from the config or the sheet Szenarien
	HiddenLosses *Euro                `json:"hidden_losses"` // after it; nil before method 3
}

// Origin is the row that something was read from.
type Origin struct {
	File  string `json:"file,omitempty"`
	Sheet string `json:"sheet,omitempty"`
	Row   int    `json:"row"`
}

// Hedge is a hedge and what it pays.
type Hedge struct {
	Source   Origin                 `json:"source"`
	Position string                 `json:"position"`
	Kind     stresstest.HedgeKind   `json:"kind"`
	Status   stresstest.HedgeStatus `json:"status"`
	Share    float64                `json:"share"`
	Relief   ByScenario[Euro]       `json:"relief"`
	Covered  *Euro                  `json:"covered_value"` // before Share
}

// Measures are the measures, and what would close a gap.
type Measures struct {
	Each         []Measure `json:"each"`
	Together     *Effect   `json:"together"`
	BaseRemedy   *Remedy   `json:"to_close_base_gap"`
	MemoryRemedy *Remedy   `json:"to_close_memory_gap"`
}

// Measure is one measure; its effect is nil if it is not quantified.
type Measure struct {
	Source      Origin                 `json:"source"`
	Kind        stresstest.MeasureKind `json:"kind"`
	Description string                 `json:"description"`
	Done        bool                   `json:"done"`
	Status      MeasureStatus          `json:"status"` // empty before release 3.0.0
	Effect      *Effect                `json:"effect"`
}

// MeasureStatus is the Status of a measure.
type MeasureStatus string

// The statuses.
const (
	Planned MeasureStatus = "planned" // geplant
	Pledged MeasureStatus = "pledged" // zugesagt: binding but not called, and computed like a planned one
	Done    MeasureStatus = "done"    // umgesetzt: in the figures already
)

// Effect is a change in the surplus.
type Effect struct {
	Base   Euro `json:"base"`
	Memory Euro `json:"memory"`
}

// Remedy is the capital, or else the sale of shares, that closes a gap. The sale is nil if none is enough.
type Remedy struct {
	Capital    Euro  `json:"capital"`
	EquitySale *Euro `json:"equity_sale"`
	Shares     *Euro `json:"shares_held"`
}

// Concentration is the simulated default loss beside the formula's.
type Concentration struct {
	Formula   Euro  `json:"formula"`
	Simulated Euro  `json:"simulated"`
	Low       Euro  `json:"low"`
	High      Euro  `json:"high"`
	Debtors   int   `json:"debtors"`
	Pooled    *Euro `json:"pooled"`
	Unnamed   *Euro `json:"unnamed"`
}
