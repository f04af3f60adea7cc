// Package bond gives the duration that follows from a bond's terms, for a list that states none.
package bond

import (
	"math"
	"time"
)

// Terms describe a bond that is repaid at par in one sum. Price and Coupon are fractions of the nominal value.
type Terms struct {
	Price     float64 // clean
	Coupon    float64 // a year's
	Maturity  time.Time
	Frequency int // coupons a year; it divides 12
}

// Duration is the modified duration in years on a day. There is none for a paper that has matured,
// nor for a price or a coupon that no yield explains.
func (t Terms) Duration(day time.Time) (years float64, ok bool) {
	if !t.Maturity.After(day) || !(t.Price > 0 && t.Coupon >= 0) {
		return 0, false
	}
	payments, first := t.schedule(day)
	coupon := t.Coupon / float64(t.Frequency)
	dirty := t.Price + (1-first)*coupon

	// Newton's method on the logarithm of the present value, which is convex and falling in the logarithm of
	// 1 + yield, and so converges from any start. Its slope is the mean time.
	growth := 0.0
	for range 100 {
		var value, weighted float64
		discount, step := math.Exp(-growth*first), math.Exp(-growth)
		for i := range payments {
			payment := coupon
			if i == payments-1 {
				payment++
			}
			value, weighted = value+payment*discount, weighted+payment*discount*(first+float64(i))
			discount *= step
		}
		mean, miss := weighted/value, math.Log(value/dirty)
		if math.Abs(miss) < 1e-13 {
			years = mean * step / float64(t.Frequency)
			return years, years <= longest
		}
		growth += miss / mean
	}
	return 0, false
}

// longest is the highest duration that a workbook may state.
const longest = 100

// schedule gives the number of coupons after a day, and the part of its period that is left until the first.
func (t Terms) schedule(day time.Time) (payments int, first float64) {
	months := 12*(t.Maturity.Year()-day.Year()) + int(t.Maturity.Month()-day.Month())
	payments = max(1, months*t.Frequency/12)
	for t.couponDay(payments).After(day) {
		payments++
	}
	next := t.couponDay(payments - 1)
	return payments, next.Sub(day).Hours() / next.Sub(t.couponDay(payments)).Hours()
}

// couponDay lies some periods before maturity, on its day of the month or on the month's last.
func (t Terms) couponDay(periods int) time.Time {
	year, month, day := t.Maturity.Date()
	last := time.Date(year, month-time.Month(periods*12/t.Frequency)+1, 0, 0, 0, 0, 0, time.UTC)
	return last.AddDate(0, 0, min(0, day-last.Day()))
}

// Years is the time between two days by 30E/360.
func Years(from, to time.Time) float64 {
	days := func(t time.Time) int { return 360*t.Year() + 30*int(t.Month()) + min(t.Day(), 30) }
	return float64(days(to)-days(from)) / 360
}
