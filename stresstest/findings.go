package stresstest

import "time"

// Theme is a matter that only the actuary can judge (sheet Feststellungen, Thema).
type Theme string

// The themes.
const (
	ParameterTheme  Theme = "parameters"            // Parameter
	PrudenceTheme   Theme = "prudence"              // Vorsichtsprinzip
	FundTheme       Theme = "funds"                 // Fonds
	CollateralTheme Theme = "collateral"            // Sicherheiten
	SpecialTheme    Theme = "special_circumstances" // Besondere Verhältnisse
	LiquidityTheme  Theme = "liquidity_management"  // Liquiditätssteuerung
	PreviousTheme   Theme = "previous_year"         // Vorjahr
	AssessmentTheme Theme = "assessment"            // Einschätzung
)

// LiquidityPlan is the company's plan for the twelve months after the Stichtag (sheet Liquidität).
type LiquidityPlan struct {
	Premiums        float64  // Beiträge
	Benefits        float64  // Leistungen, with costs and expected lapses
	Redemptions     float64  // Tilgungen of what is not sellable
	Commitments     float64  // Zusagen: Vorkäufe and capital calls that fall due
	SurrenderValues Optional // Rückkaufswerte of all contracts that can be surrendered
}

// Horizons gives the year end to which the test rolls forward, and the years until then from the Stichtag (τ) and
// from the Stand der Rückstellungen (θ).
func (c *Company) Horizons() (target time.Time, horizon, reserveHorizon float64) {
	target = c.nextYearEnd()
	return target, years(c.AsOf, target), years(c.ReservesAsOf, target)
}
