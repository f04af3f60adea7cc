// Package alm projects a German life insurer under management rules and searches for the rules' best parameters.
// It follows Horn and Zwiesler, "Simultane Optimierung von Managementregeln im Asset-Liability-Management
// deutscher Lebensversicherer" (2006), called "the paper" below.
//
// Amounts are in EUR, rates and shares are fractions a year, and all cash moves at the year end.
// company.go has the steps of one year; read it first.
package alm

import (
	"errors"

	"anlagerisiko/stresstest/internal/meter"
)

// Model is a company, its market, its goals and the rules to be tried.
type Model struct {
	Years int
	Paths int
	Seed  uint64
	// Scenarios are given paths of Years entries each, one path after the other. If nil, they are simulated.
	Scenarios []MarketYear

	Opening   Opening
	Market    Market
	Contracts Contracts
	Dividend  Dividend
	Objective Objective

	AssetRule       AssetRule
	AssetParameters []float64
	BonusRule       BonusRule
	BonusParameters []float64

	// Own, if given, is projected in place of the paper's company. Opening must be the one that it gives.
	Own *Own

	Sources Sources
}

// Sources tells the reader of a result where the model's figures came from. The projection does not use it.
type Sources struct {
	Mapping        *Mapping  // of the workbook that gave the opening balance by method 1; otherwise nil
	ScenarioFile   string    // empty if the paths are simulated
	MortalityTable string    // empty if Makeham's law is used
	Makeham        []float64 // a, b and c of q = a + b·c^age
}

// Opening is the company at the start (Ausgangsbilanz; the paper, Table 3).
type Opening struct {
	BalanceSheet
	EquityReserveRatio float64 // stille Reserven per book value; below 0 for hidden losses
	BondReserveRatio   float64 // likewise
	TotalRate          float64 // Gesamtverzinsung declared for the first year
}

// HiddenLosses (stille Lasten) is what the two asset classes are worth less than their book values. The paper's
// company knows none, and writes them down at the first year end.
func (o *Opening) HiddenLosses() float64 {
	return max(0, -o.Equities*o.EquityReserveRatio) + max(0, -o.Bonds*o.BondReserveRatio)
}

// Contracts is the portfolio: a cohort of one endowment (Kapitallebensversicherung) for each year of its term.
// The sum insured is whatever gives the opening actuarial reserve.
type Contracts struct {
	Count              float64   // in force at the start, new business included
	NewBusiness        float64   // Neugeschäft of the first year, in contracts
	NewBusinessGrowth  float64   // each year
	EntryAge           int       // Eintrittsalter
	Mortality          []float64 // first-order q for each year of the term, from EntryAge on
	MortalityRatio     float64   // actual deaths per first-order deaths
	GuaranteedRate     float64   // Rechnungszins, i
	TerminalBonusShare float64   // the part of each bonus that goes to the Schlussüberschuss
	LapseRate          float64   // Storno
	LapseFee           float64   // Stornoabschlag
	AcquisitionCost    float64   // α, of the sum of premiums
	CollectionCost     float64   // β, of each premium
	AdministrationCost float64   // γ, of the sum insured, each year
}

// Term is the Versicherungsdauer in years.
func (c *Contracts) Term() int { return len(c.Mortality) }

// Dividend is the owners' claim (the paper, 2.2).
type Dividend struct {
	Target            float64 // per capital; never exceeded
	Minimum           float64 // per capital; hidden reserves are realised to pay it
	PolicyholderQuota float64 // the least share of the investment result that is not paid out (ZR-Quote)
}

// The faults of a model whose figures are each plausible, and do not go together.
var (
	ErrCostsExceedPremium = errors.New("alm: no premium covers the costs")
	ErrIncomplete         = errors.New("alm: the model lacks a rule, a term, years or whole paths")
	ErrNoReserve          = errors.New("alm: in some year the contracts have no actuarial reserve")
	ErrNegativeCoupon     = errors.New("alm: the opening bonds would need a negative coupon")
)

// Check tells whether the model can be run; the range of each single figure is the caller's to check. It also gives
// the bonus that the opening total rate costs in the first year. The opening balance should hold about as much as
// declared bonus, since a difference falls to the first year's surplus.
func (m *Model) Check() (firstBonus float64, err error) {
	s, err := m.prepare()
	if err != nil {
		return 0, err
	}
	return (m.Opening.TotalRate - m.Contracts.GuaranteedRate) * (s.business.firstBearer + m.Opening.AccumulatedBonus),
		nil
}

// Pairs is the number of pairs of rule parameters.
func (m *Model) Pairs() int { return len(m.AssetParameters) * len(m.BonusParameters) }

// PathCount is the number of paths, given or to be simulated.
func (m *Model) PathCount() int {
	if m.Scenarios != nil {
		return len(m.Scenarios) / m.Years
	}
	return m.Paths
}

// study is a model with all that is the same on every path and for every pair of parameters.
type study struct {
	Model
	business      business
	curve         curve
	openingCoupon float64
	meter         *meter.Meter
}

func (m *Model) prepare() (*study, error) {
	planned := m.Own != nil && len(m.Own.Plan) > 0
	if m.AssetRule == nil || m.BonusRule == nil ||
		min(m.Years, m.Pairs(), m.Market.BondTerm) < 1 || m.Contracts.Term() < 1 && !planned ||
		m.PathCount() < 1 || len(m.Scenarios)%m.Years != 0 {
		return nil, ErrIncomplete
	}
	s := &study{Model: *m, curve: m.Market.curve()}
	var err error
	s.business, err = m.business()
	if err != nil {
		return nil, err
	}
	if m.Own != nil {
		return s, nil
	}
	s.openingCoupon = s.curve.ladderCoupon(m.Market.ShortRate, 1+m.Opening.BondReserveRatio)
	if s.openingCoupon < -1e-12 {
		return nil, ErrNegativeCoupon
	}
	return s, nil
}
