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

// Head is all of ergebnis.json but the positions. A figure that release 1.0.0 did not store is a pointer
// or a list, and nil in its results.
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

	CoverToday    *Cover        `json:"cover_today"`
	CoverYearEnd  *Cover        `json:"cover_year_end"`
	CoverStressed *Cover        `json:"cover_stressed"`
	ToClose       *ToClose      `json:"to_close_balance_sheet"`
	HiddenLosses  *HiddenLosses `json:"hidden_losses"`
	Liquidity     *Liquidity    `json:"liquidity"`
	RestsOn       *RestsOn      `json:"rests_on"`
	Caveats       []Caveat      `json:"caveats,omitempty"`

	BalanceSheet *BalanceSheet `json:"balance_sheet"`
	OwnFunds     *OwnFunds     `json:"own_funds"`
	Growth       *Growth       `json:"liability_growth"`
	Investments  *Investments  `json:"investments"`
	Exposures    *Exposures    `json:"exposures"`
	HeldFunds    []HeldFund    `json:"held_funds"`
	LargeDebtors []LargeDebtor `json:"large_debtors"`
	SurplusMap   *SurplusMap   `json:"surplus_map"`
	CapRelief    *Euro         `json:"spread_cap_relief"`

	// Releases before 3.0.0 stored none of these.

	Supervision   stresstest.Supervision               `json:"supervision,omitempty"` // Aufsicht
	SCRRatio      *float64                             `json:"scr_ratio,omitempty"`   // as the company states it
	CurrentIncome *CurrentIncome                       `json:"current_income"`
	ByClass       []ClassLoss                          `json:"loss_by_class"`
	Structured    *Structured                          `json:"structured_products"` // nil also if there are none
	LargeStates   []LargeState                         `json:"large_states"`
	Market        map[stresstest.RiskFactor]MarketMove `json:"market,omitempty"`
	PrintedItems  []PrintedItem                        `json:"printed_items,omitempty"`
	// the checksum of the actuary's Einschätzung, by which the next run sees that it was not renewed
	Assessment string `json:"assessment_sha256,omitempty"`

	OwnScenarios  []OwnScenario              `json:"own_scenarios"`
	Hedges        []Hedge                    `json:"hedges"`
	Measures      Measures                   `json:"measures"`
	Concentration Concentration              `json:"concentration"`
	Allocation    map[stresstest.Class]Euro  `json:"allocation"` // market values at the Stichtag, after look-through
	Ratings       map[credit.Rating]Euro     `json:"ratings"`    // the same, of the parts under default or spread risk
	Annexes       map[string]json.RawMessage `json:"annexes,omitempty"`
	Sections      map[string]json.RawMessage `json:"sections,omitempty"`
	Checks        []Check                    `json:"checks,omitempty"`
	Rules         []Rule                     `json:"rules,omitempty"`
	TypedFigures  []TypedFigure              `json:"typed_figures,omitempty"`

	Parameters        stresstest.Parameters `json:"parameters"`
	ChangedParameters []stresstest.Change   `json:"changed_parameters"` // against the built-in set
	Warnings          []Warning             `json:"warnings"`
	Inputs            []Input               `json:"inputs"`
	Sources           []Source              `json:"sources"`
}

// Caveat is something that the report's first page says beyond the other figures, so that a trend can repeat it.
type Caveat struct {
	Code   string `json:"code"`
	Amount Euro   `json:"amount"`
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
