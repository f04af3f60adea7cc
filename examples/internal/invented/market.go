package invented

import (
	"time"

	"anlagerisiko/internal/workbook/layout"
)

// market is the invented capital market on one day.
type market struct {
	day              time.Time
	equity, property float64 // index levels
	rate, spread     float64 // ten years without risk, and on top of it for a company rated A
}

// quarter is an index into markets.
type quarter int

// The days of the story: shares fall by a quarter in spring 2025 and recover by December, while rates rise.
const (
	december2023 quarter = iota
	december2024
	march2025
	june2025
	september2025
	december2025
	march2026
)

var markets = [...]market{
	december2023:  {date(2023, 12, 31), 4520, 181.4, 0.0250, 0.0105},
	december2024:  {date(2024, 12, 31), 4900, 176.2, 0.0240, 0.0085},
	march2025:     {date(2025, 3, 31), 3724, 175.1, 0.0285, 0.0140},
	june2025:      {date(2025, 6, 30), 4385, 174.3, 0.0280, 0.0110},
	september2025: {date(2025, 9, 30), 4760, 174.6, 0.0295, 0.0090},
	december2025:  {date(2025, 12, 31), 5140, 175.3, 0.0315, 0.0080},
	march2026:     {date(2026, 3, 31), 4870, 175.9, 0.0335, 0.0095},
}

func date(year int, month time.Month, day int) time.Time {
	return time.Date(year, month, day, 0, 0, 0, 0, time.UTC)
}

func (q quarter) String() string { return markets[q].day.Format(time.DateOnly) }

// closed is the last year end up to and including the quarter.
func (q quarter) closed() quarter {
	if q >= december2025 {
		return december2025
	}
	return min(q, december2024)
}

// years is the time since December 2024.
func (q quarter) years() float64 { return float64(q-december2024) / 4 }

// equityGrowth and propertyGrowth are the levels relative to December 2024.
func (q quarter) equityGrowth() float64 { return markets[q].equity / markets[december2024].equity }

func (q quarter) propertyGrowth() float64 {
	return markets[q].property / markets[december2024].property
}

// bondGrowth is the price, relative to December 2024, of bonds with that duration and that multiple of the spread.
func (q quarter) bondGrowth(duration, spreads float64) float64 {
	now, then := markets[q], markets[december2024]
	return 1 - duration*(now.rate-then.rate+spreads*(now.spread-then.spread))
}

func (q quarter) marketRows() []layout.Row {
	now, then := markets[q], markets[(q-1).closed()]
	row := func(factor, index string, previous, current float64) layout.Row {
		return layout.Row{"Risikofaktor": factor, "Index": index, "Stand Vorjahr": previous, "Stand Stichtag": current}
	}
	return []layout.Row{
		row("Aktien", "Musterindex Aktien Europa", then.equity, now.equity),
		row("Zins", "Musterzins 10 Jahre", then.rate, now.rate),
		row("Immobilien", "Musterindex Immobilien", then.property, now.property),
		row("Spread", "Musterspread Unternehmen A", then.spread, now.spread),
	}
}
