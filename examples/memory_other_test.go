//go:build !linux

package examples

import (
	"math"
	"testing"
)

// peakMemory runs the program. Its memory is measured on Linux only.
func peakMemory(tb testing.TB, args ...string) float64 {
	tb.Helper()
	anlagerisiko(tb, args...)
	return math.NaN()
}
