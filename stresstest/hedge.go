package stresstest

import (
	"time"

	"anlagerisiko/stresstest/credit"
)

// HedgeKind is the Art of a hedge.
type HedgeKind string

// The kinds of hedge.
const (
	Put           HedgeKind = "put"
	GuaranteeFund HedgeKind = "guarantee_fund" // Garantiefonds
	CPPI          HedgeKind = "cppi"
)

// Underlying is the Basiswert of a CPPI strategy.
type Underlying string

// The underlyings for which the note gives a gap risk.
const (
	DAX        Underlying = "dax"
	EuroStoxx  Underlying = "euro_stoxx"
	Pfandbrief Underlying = "pfandbrief"
)

// Interval is the Handelsintervall of a CPPI strategy.
type Interval string

// The trading intervals for which the note gives a gap risk.
const (
	Overnight  Interval = "overnight"
	TwoDays    Interval = "two_days"
	ThirtyDays Interval = "thirty_days"
)

// Hedge is one row of the sheet Absicherungen.
type Hedge struct {
	Origin          Origin
	Position        string // an ID; empty with AllShares
	AllShares       bool   // Position "Aktien": the shares and equity funds in every position
	Kind            HedgeKind
	Share           Optional  // Anteil; wins over Volume
	Volume          Optional  // Volumen, a market value at the Stichtag
	Level           float64   // Sicherungsniveau, relative to the value at the Stichtag
	Expiry          time.Time // Laufzeitende; zero if open-ended
	Counterparty    string    // Gegenpartei
	Standing        credit.Standing
	Planned         bool       // Status "geplant": it counts only as a measure
	Underlying      Underlying // CPPI only, as are the next three
	Interval        Interval
	RulesProven     bool    // Regeln nachgewiesen
	VolatilityRatio float64 // Volatilitätsverhältnis; 1 unless the workbook says otherwise
}
