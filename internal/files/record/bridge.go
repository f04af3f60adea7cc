package record

import (
	"math"

	"anlagerisiko/stresstest"
)

// Bridge leads from an earlier base surplus to the present one. Its steps add up to the change, to the cent.
type Bridge struct {
	From     Euro   `json:"from"`
	To       Euro   `json:"to"`
	FromDate Day    `json:"from_date"`
	Steps    []Step `json:"steps"`

	// Where the methods differ, the steps mix the company's change with that of the rules.
	FromMethod    stresstest.Method `json:"from_method"`
	MethodChanged bool              `json:"method_changed"`

	// The earlier run's figures; nil if it has none.
	FromHiddenLosses  *Hidden  `json:"from_hidden_losses"`
	FromCover         *Cover   `json:"from_cover_today"`
	FromBearableLapse *float64 `json:"from_bearable_lapse"`

	FromCompany string        `json:"from_company"`
	BookShares  []ShareChange `json:"book_shares,omitempty"`
}

// ShareChange is a change in the share of a held fund's book value that belongs to its held parts.
// A rise moves book value to where the test sees no loss.
type ShareChange struct {
	ID         string  `json:"id"`
	From       float64 `json:"from"`
	To         float64 `json:"to"`
	FromStated bool    `json:"from_stated"`
	ToStated   bool    `json:"to_stated"`
}

// ShareChanges lists the funds of both runs whose share has moved, or is stated in only one of them.
func (h *Head) ShareChanges(earlier *Head) []ShareChange {
	const visible = 0.0005 // in a percentage with one decimal
	before := make(map[string]*HeldFund, len(earlier.HeldFunds))
	for i := range earlier.HeldFunds {
		before[earlier.HeldFunds[i].ID] = &earlier.HeldFunds[i]
	}
	var changes []ShareChange
	for _, fund := range h.HeldFunds {
		old := before[fund.ID]
		if old == nil {
			continue
		}
		if math.Abs(fund.Share()-old.Share()) >= visible || fund.ShareStated != old.ShareStated {
			changes = append(changes, ShareChange{
				ID: fund.ID, From: old.Share(), To: fund.Share(),
				FromStated: old.ShareStated, ToStated: fund.ShareStated,
			})
		}
	}
	return changes
}

// Cause names a step of the bridge.
type Cause string

// Step is what one cause adds to the surplus.
type Step struct {
	Name   Cause `json:"name"`
	Amount Euro  `json:"amount"`
}

// BridgeFrom compares the run with an earlier one.
func (h *Head) BridgeFrom(earlier *Head) *Bridge {
	b := &Bridge{
		From: earlier.Scenarios.Base.Surplus, To: h.Scenarios.Base.Surplus, Steps: h.contributions(),
		FromDate: earlier.AsOf, FromCompany: earlier.Company, FromCover: earlier.CoverToday,
		FromMethod: earlier.Method, MethodChanged: earlier.Method != h.Method, BookShares: h.ShareChanges(earlier),
	}
	if earlier.HiddenLosses != nil {
		b.FromHiddenLosses = &earlier.HiddenLosses.Hidden
	}
	if earlier.Liquidity != nil {
		b.FromBearableLapse = earlier.Liquidity.BearableLapse
	}
	rest := b.To - b.From
	for i, before := range earlier.contributions() {
		b.Steps[i].Amount = euro(float64(b.Steps[i].Amount - before.Amount))
		rest -= b.Steps[i].Amount
	}
	// Each stored amount is rounded on its own, which can leave a few cents. The largest step takes them.
	largest := &b.Steps[0]
	for i := range b.Steps {
		if s := &b.Steps[i]; max(s.Amount, -s.Amount) > max(largest.Amount, -largest.Amount) {
			largest = s
		}
	}
	largest.Amount = euro(float64(largest.Amount + rest))
	return b
}

// contributions splits the base surplus by cause.
func (h *Head) contributions() []Step {
	r, l := h.RollForward, h.Scenarios.Base.Loss
	steps := []Step{{"own_funds", r.OwnFunds}, {"valuation_reserves", r.ValuationReserves - r.ReservePayout}}
	for _, cause := range stresstest.Causes() {
		steps = append(steps, Step{Cause(cause), -l.Of(cause)})
	}
	return append(steps, Step{"hedge_relief", l.Relief}, Step{"solvency_margin", -r.SolvencyMargin})
}
