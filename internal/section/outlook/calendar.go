package outlook

import (
	"math"
	"time"
)

// periods is the number of financial years that the outlook covers.
const periods = 30

// calendar divides the time after the Stichtag into periods, counted from 0. The first runs to the year end, and
// each other is a year. A time is in years since the Stichtag.
type calendar struct {
	asOf  time.Time
	first float64 // τ, the length of the first period
}

// sameTime is far less than a day. It keeps a rounding error from moving a payment at a year end into the next year.
const sameTime = 1e-9

func (c calendar) end(period int) float64 { return c.first + float64(period) }

func (c calendar) length(period int) float64 {
	if period == 0 {
		return c.first
	}
	return 1
}

// periodOf is the period in which a time lies. A year end belongs to the period that it ends.
func (c calendar) periodOf(time float64) int {
	return max(0, int(math.Ceil(time-c.first-sameTime)))
}

// within is how much of a period lies before a time, in years.
func (c calendar) within(period int, time float64) float64 {
	start := c.end(period) - c.length(period)
	return min(c.length(period), max(0, time-start))
}

// yearsTo counts from the Stichtag to a day by 30E/360, with every month end as day 30, as the roll-forward does.
func (c calendar) yearsTo(day time.Time) float64 {
	return float64(dayNumber(day)-dayNumber(c.asOf)) / 360
}

func dayNumber(t time.Time) int {
	year, month, day := t.Date()
	if day >= 28 && t.AddDate(0, 0, 1).Day() == 1 {
		day = 30
	}
	return 360*year + 30*int(month) + day
}
