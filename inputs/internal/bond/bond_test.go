package bond

import (
	"math"
	"testing"
	"time"
)

func day(text string) time.Time {
	t, err := time.Parse(time.DateOnly, text)
	if err != nil {
		panic(err)
	}
	return t
}

// Each value is worked out by hand, as its comment shows.
func TestDuration(t *testing.T) {
	for name, c := range map[string]struct {
		Terms
		day  string
		want float64
	}{
		// At par on a coupon date the yield is the coupon, and the duration the annuity (1 − (1 + y)^−n) / (y f).
		"at par":               {Terms{1, 0.05, day("2035-12-31"), 1}, "2025-12-31", (1 - math.Pow(1.05, -10)) / 0.05},
		"at par, twice a year": {Terms{1, 0.06, day("2030-12-31"), 2}, "2025-12-31", (1 - math.Pow(1.03, -10)) / 0.06},
		// 1 / 0.64 = 1.25², so two years over 1.25.
		"a zero coupon": {Terms{0.64, 0, day("2027-12-31"), 1}, "2025-12-31", 2 / 1.25},
		// 1 + y = 1 / 1.02.
		"a negative yield": {Terms{1.02, 0, day("2026-12-31"), 1}, "2025-12-31", 1.02},
		// The period runs from 28 August to 28 February, 184 days, of which 59 are left. The one payment of 1.02 costs
		// 1 + 0.02 · 125 / 184.
		"the end of February": {Terms{1, 0.04, day("2026-02-28"), 2}, "2025-12-31",
			59.0 / 184 / 2 / math.Pow(1.02/(1+0.02*125/184), 184.0/59)},
		// With no yield, 0.01 + 1.01 is the price with accrued interest; the payments are 59/181 and one more period
		// away.
		"the 31st in a short month": {Terms{1.02 - 0.01*122/181, 0.02, day("2026-08-31"), 2}, "2025-12-31",
			(59.0/181 + 1.01/1.02) / 2},
	} {
		if got, ok := c.Duration(day(c.day)); !ok || math.Abs(got-c.want) > 1e-9 {
			t.Errorf("%s: got %v, %v; want %v", name, got, ok, c.want)
		}
	}
}

func TestNoDuration(t *testing.T) {
	for name, terms := range map[string]Terms{
		"matured": {1, 0.03, day("2025-12-31"), 1}, "no date": {1, 0.03, time.Time{}, 1},
		"no price": {0, 0.03, day("2030-01-01"), 1},
	} {
		if got, ok := terms.Duration(day("2025-12-31")); ok {
			t.Errorf("%s: got %v", name, got)
		}
	}
}

// Where the payments add up to the price or more, the yield is not negative, and no duration exceeds the time to run.
func FuzzDuration(f *testing.F) {
	f.Add(0.985, 0.025, uint16(3000), uint8(1))
	f.Add(0.03, 0.0, uint16(1), uint8(3))
	f.Fuzz(func(t *testing.T, price, coupon float64, days uint16, kind uint8) {
		today := day("2025-12-31")
		terms := Terms{price, coupon, today.AddDate(0, 0, int(days)), []int{1, 2, 4, 12}[kind%4]}
		got, ok := terms.Duration(today)
		if ok && (!(got >= 0 && got <= longest) || price <= 1 && coupon <= 1 && got > float64(days)/365+0.02) {
			t.Errorf("%+v gives %v", terms, got)
		}
		if usual := price > 0.2 && price <= 1 && coupon >= 0 && coupon < 0.2 && days > 30 && days < 36000; usual &&
			!ok {
			t.Errorf("%+v gives none", terms)
		}
	})
}
