package stresstest

import "math"

// root finds the first x along the ascending stops at which a surplus is zero. Between two stops it uses
// the Illinois form of regula falsi, which needs few steps because a surplus is linear in pieces.
// (gonum has no root finder.)
func root(surplus func(float64) float64, stops ...float64) Optional {
	const precision = 1e-4 // EUR
	a, fa := stops[0], surplus(stops[0])
	if math.Abs(fa) <= precision {
		return Some(a)
	}
	for _, b := range stops[1:] {
		fb := surplus(b)
		if math.Abs(fb) > precision && (fa < 0) == (fb < 0) {
			a, fa = b, fb
			continue
		}
		for step := 0; step < 200 && math.Abs(fb) > precision && math.Abs(b-a) > 1e-15; step++ {
			x := b - fb*(b-a)/(fb-fa)
			fx := surplus(x)
			if (fx < 0) == (fb < 0) {
				fa /= 2
			} else {
				a, fa = b, fb
			}
			b, fb = x, fx
		}
		return Some(b)
	}
	return Optional{}
}
