package alm

import (
	"math"
	"slices"
)

// quantile interpolates between neighbours in rank, as Excel's QUANTIL.INKL does. It reorders the values.
// A grid needs a median for each pair, so it selects in linear time where gonum's would have to sort.
func quantile(values []float64, p float64) float64 {
	rank := p * float64(len(values)-1)
	k := int(rank)
	moveToRank(values, k)
	weight := rank - float64(k)
	if weight == 0 {
		return values[k]
	}
	return (1-weight)*values[k] + weight*slices.Min(values[k+1:])
}

// moveToRank puts at index k the value that sorting would, with no smaller one behind it (quickselect).
func moveToRank(values []float64, k int) {
	for len(values) > 16 {
		a, b, c := values[len(values)/4], values[len(values)/2], values[len(values)*3/4]
		pivot := max(min(a, b), min(max(a, b), c))
		split := moveBelow(values, pivot)
		if split == 0 { // the pivot is the least value, and many may equal it
			if split = moveBelow(values, math.Nextafter(pivot, math.Inf(1))); k < split || split == 0 {
				return
			}
		}
		if k < split {
			values = values[:split]
		} else {
			values, k = values[split:], k-split
		}
	}
	slices.Sort(values)
}

// moveBelow moves the values below the limit to the front and counts them. It swaps whether needed or not,
// because a branch on random values costs more than the swap.
func moveBelow(values []float64, limit float64) int {
	n := 0
	for i, x := range values {
		values[i], values[n] = values[n], x
		step := 0
		if x < limit {
			step = 1
		}
		n += step
	}
	return n
}
