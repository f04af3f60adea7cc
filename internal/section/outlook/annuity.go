package outlook

import "math"

// The range in which a yield is sought. A value that no yield in it explains takes the nearer end.
const lowestYield, highestYield = -0.5, 10.0

// payments are a yearly coupon and one repayment at the end, in EUR.
type payments struct{ coupon, repayment float64 }

// value is what the payments are worth with so many years left: C · (1 − vᵘ) / y + P · vᵘ, with v = 1 / (1 + y).
// The slope is its derivative by the yield.
func (p payments) value(yield, years float64) (value, slope float64) {
	exponent := -years * math.Log1p(yield)
	discount := math.Exp(exponent)
	discountSlope := -years * discount / (1 + yield)
	annuity, annuitySlope := years, -years*(years+1)/2 // the limits at a yield of 0
	if math.Abs(yield) > 1e-14 {
		annuity = -math.Expm1(exponent) / yield
	}
	if math.Abs(yield) > 1e-8 {
		annuitySlope = -(discountSlope + annuity) / yield
	}
	return p.coupon*annuity + p.repayment*discount, p.coupon*annuitySlope + p.repayment*discountSlope
}

// yield is the constant yield at which the payments are worth the price, which is above 0.
//
// It takes Newton's steps on the logarithm of the value, three or four for an ordinary paper. The value falls as the
// yield rises, so each step narrows a range around the answer; a step that would leave that range halves it instead.
func (p payments) yield(price, years float64) float64 {
	low, high := lowestYield, highestYield
	yield := (p.coupon + (p.repayment-price)/years) / (0.6*price + 0.4*p.repayment)
	for high-low > 1e-14 {
		if !(yield > low && yield < high) { // also if it is not a number
			yield = (low + high) / 2
		}
		value, slope := p.value(yield, years)
		if value <= price {
			high = yield
		} else {
			low = yield
		}
		step := -math.Log(value/price) * value / slope
		yield += step
		if math.Abs(step) < 1e-9 {
			return min(max(yield, lowestYield), highestYield)
		}
	}
	return low
}
