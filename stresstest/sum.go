package stresstest

import "math"

// sum adds with Neumaier's compensation, so that the order of the rows does not move a cent.
type sum struct{ total, lost float64 }

func (s *sum) add(x float64) {
	next := s.total + x
	if math.Abs(s.total) >= math.Abs(x) {
		s.lost += (s.total - next) + x
	} else {
		s.lost += (x - next) + s.total
	}
	s.total = next
}

func (s *sum) value() float64 { return s.total + s.lost }

// Cents rounds an amount to whole cents, halves away from zero.
func Cents(eur float64) float64 {
	if cents := math.Round(eur * 100); cents != 0 {
		return cents / 100
	}
	return 0 // never −0
}
