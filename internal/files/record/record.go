// Package record is the format of ergebnis.json: what a run stores, and what later runs read back.
// Keys may be added to it. None may be renamed or change its meaning without a new Format and a migration.
package record

import (
	"encoding/json"
	"time"

	"anlagerisiko/internal/files/source"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/messages/locale"
	"anlagerisiko/stresstest"
	"anlagerisiko/stresstest/credit"
)

// The layout of a run folder.
const (
	Format      = 1
	FileName    = "ergebnis.json"
	InputFolder = "eingaben"
	Job         = "bericht" // the stem of the report's files and of their manifest
)

// Euro is an amount, rounded to cents.
type Euro float64

func euro(amount float64) Euro { return Euro(stresstest.Cents(amount)) }

// Day is a date, written as 2025-12-31.
type Day time.Time

// Time is the day at midnight UTC.
func (d Day) Time() time.Time { return time.Time(d) }

func (d Day) String() string { return d.Time().Format(time.DateOnly) }

// MarshalText writes the day.
func (d Day) MarshalText() ([]byte, error) { return []byte(d.String()), nil }

// UnmarshalText reads the day.
func (d *Day) UnmarshalText(text []byte) error {
	t, err := time.Parse(time.DateOnly, string(text))
	*d = Day(t)
	return err
}

// Head is all of ergebnis.json but the positions.
type Head struct {
	Format       int                    `json:"format"`
	Version      string                 `json:"program_version"`
	Method       stresstest.Method      `json:"method"`
	Language     locale.Language        `json:"language"`
	Company      string                 `json:"company"`
	CompanyKind  stresstest.CompanyKind `json:"company_kind"`
	AsOf         Day                    `json:"as_of"`
	TargetDate   Day                    `json:"target_date"`
	HorizonYears float64                `json:"horizon_years"`
	RollForward  RollForward            `json:"roll_forward"`
	Scenarios    Scenarios              `json:"scenarios"`
	Verdict      stresstest.Verdict     `json:"verdict"`
	Reverse      Reverse                `json:"reverse"`
	Bridge       *Bridge                `json:"bridge,omitempty"`

	OwnScenarios  []OwnScenario              `json:"own_scenarios"`
	Hedges        []Hedge                    `json:"hedges"`
	Measures      Measures                   `json:"measures"`
	Concentration Concentration              `json:"concentration"`
	Allocation    map[stresstest.Class]Euro  `json:"allocation"` // market values at the Stichtag, after look-through
	Ratings       map[credit.Rating]Euro     `json:"ratings"`    // the same, of the parts under default or spread risk
	Annexes       map[string]json.RawMessage `json:"annexes,omitempty"`

	Parameters        stresstest.Parameters `json:"parameters"`
	ChangedParameters []stresstest.Change   `json:"changed_parameters"` // against the built-in set
	Warnings          []Warning             `json:"warnings"`
	Inputs            []Input               `json:"inputs"`
}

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
	Effect      *Effect                `json:"effect"`
}

// Effect is a change in the surplus.
type Effect struct {
	Base   Euro `json:"base"`
	Memory Euro `json:"memory"`
}

// Remedy is the capital, or else the sale of shares, that closes a gap. The sale is nil if none is enough.
type Remedy struct {
	Capital    Euro  `json:"capital"`
	EquitySale *Euro `json:"equity_sale"`
}

// Concentration is the simulated default loss beside the formula's.
type Concentration struct {
	Formula   Euro `json:"formula"`
	Simulated Euro `json:"simulated"`
	Low       Euro `json:"low"`
	High      Euro `json:"high"`
	Debtors   int  `json:"debtors"`
}

// Warning is a warning in the language of the report.
type Warning struct {
	Place   diag.Place `json:"place"`
	Code    diag.Code  `json:"code"`
	Message string     `json:"message"`
	Touches *Euro      `json:"touches,omitempty"` // of a doubt
}

// Input is a file that was read. Its copy is eingaben/<name>.
type Input struct {
	Role      source.Role `json:"role"`
	Name      string      `json:"name"`
	From      string      `json:"named_in,omitempty"`
	Reference string      `json:"named_as,omitempty"`
	SHA256    string      `json:"sha256"`
}
