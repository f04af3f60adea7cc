package outlook

import (
	"math"
	"testing"
)

func TestYieldsThatNeedNoSearch(t *testing.T) {
	for name, c := range map[string]struct {
		payments
		price, years, want float64
	}{
		"at par, the coupon":             {payments{3, 100}, 100, 17.25, 0.03},
		"the plain sum, 0":               {payments{3, 100}, 130, 10, 0},
		"a zero bond that doubles":       {payments{0, 100}, 50, 10, math.Pow(2, 0.1) - 1},
		"a zero bond above par":          {payments{0, 100}, 125, 1, -0.2},
		"a perpetual, coupon over price": {payments{4, 100}, 50, 7974, 0.08},
		"a price below all in the range": {payments{0, 100}, 1, 1, 10},
		"a price above all in the range": {payments{0, 100}, 300, 1, -0.5},
		"nothing is paid":                {payments{0, 0}, 100, 5, -0.5},
	} {
		if got := c.yield(c.price, c.years); !(math.Abs(got-c.want) < 1e-12) {
			t.Errorf("%s: got %v, want %v", name, got, c.want)
		}
	}
}

// The price comes from the formula, written out with math.Pow.
func TestAYieldGivesItsPriceBack(t *testing.T) {
	for _, coupon := range []float64{0, 0.01, 3, 40} {
		for _, years := range []float64{0.01, 0.5, 1, 7.3, 30, 100} {
			for _, want := range []float64{-0.45, -0.02, -1e-5, 1e-5, 0.035, 0.4, 9} {
				discount := math.Pow(1+want, -years)
				price := coupon*(1-discount)/want + 100*discount
				if got := (payments{coupon, 100}).yield(price, years); !(math.Abs(got-want) < 1e-9) {
					t.Errorf("coupon %v, %v years: got %v, want %v", coupon, years, got, want)
				}
			}
		}
	}
}
