package stresstest

import "anlagerisiko/stresstest/credit"

// Parameters are all the values that a config can set for the test. The JSON keys follow the config's.
type Parameters struct {
	Set           string                              `json:"set"` // the built-in set that they start from
	Base          Shocks                              `json:"base"`
	Minimal       Shocks                              `json:"minimal"`
	Credit        credit.Vasicek                      `json:"credit"`
	Spread        credit.SpreadTables                 `json:"spread"`
	Gap           map[Underlying]map[Interval]float64 `json:"gap"` // gap risk of CPPI, as a fall
	Thresholds    Thresholds                          `json:"thresholds"`
	Concentration Simulation                          `json:"concentration"`
	Scenarios     []Scenario                          `json:"scenario,omitempty"`
}

// Shocks are the market moves of a crisis scenario (Krisenszenario; DAV 2012, 3.1).
type Shocks struct {
	Equity   float64 `json:"equity"`   // fall of market values
	Property float64 `json:"property"` // fall of market values
	Rate     float64 `json:"rate"`     // rise of interest rates; 0.02 is two points
	Spread   float64 `json:"spread"`   // multiple of the spread haircut
}

// Scenario is a crisis of the company's own design.
type Scenario struct {
	Name string `json:"name"`
	Shocks
	BondPrice float64 `json:"bond_price"` // fall of the bonds counted at market value, on top of the rate loss
	Currency  float64 `json:"currency"`   // fall of all foreign currencies against the euro
	Downgrade int     `json:"downgrade"`  // whole rating classes

	Haircuts *FlatHaircuts `json:"haircuts,omitempty"` // if given, they replace the default haircut
}

// FlatHaircuts are the shares of all fixed income that a scenario takes, at book or market value, less collateral.
type FlatHaircuts struct {
	InvestmentGrade float64 `json:"bbb_and_better"`
	Speculative     float64 `json:"bb_and_b"`
	Distressed      float64 `json:"ccc_to_d"`
	Unrated         float64 `json:"unrated"`
}

// Thresholds say from which share the report remarks on something. They change no figure.
type Thresholds struct {
	Sector      float64 `json:"sector"`       // largest sector, of the equity risk
	NonEuropean float64 `json:"non_european"` // countries outside Europe, of the equity risk
	Currency    float64 `json:"currency"`     // foreign currencies, of the equity and rate risk
	Material    float64 `json:"material"`     // what the first page mentions, of the investments
	Shift       float64 `json:"shift"`        // change in a class's or rating's share since the previous run
}

// Simulation sizes the simulation of name concentration.
type Simulation struct {
	Paths int    `json:"paths"`
	Seed  uint64 `json:"seed"`
}
