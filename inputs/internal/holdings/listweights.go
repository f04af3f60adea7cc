package holdings

import (
	"math"

	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/released/rule"
	"anlagerisiko/internal/workbook/layout"
	"anlagerisiko/stresstest"
)

// asFractions gives the sum of listed weights. A long list may be in per cent although no single weight shows it;
// then it is turned into fractions.
func (r *reader) asFractions(weights []stresstest.Optional) float64 {
	var sum, largest float64
	for _, w := range weights {
		sum, largest = sum+w.Value, max(largest, w.Value)
	}
	if !r.inPerCent(sum, largest) {
		return sum
	}
	for i := range weights {
		weights[i].Value /= 100
	}
	return sum / 100
}

// inPerCent tells from the sum of a list's weights, and from the largest, whether they are percentages.
func (r *reader) inPerCent(sum, largest float64) bool {
	const (
		mostLeverage = 2.5 // no fund, and no single part, is a larger fraction than this
		mostRepeats  = 30  // a list may hold its fund this often, once for each share class or day
	)
	if r.Method.Has(rule.OrdinaryFundLists) && largest <= mostLeverage {
		return sum > mostRepeats
	}
	return sum > mostLeverage
}

// roundingOf is how far the weights of so many rows may miss 100 %. Each may be off by half of its second decimal.
func roundingOf(rows int) float64 { return 0.02 + 0.00005*float64(rows) }

func doubtSum(f *fund, at diag.Place, sum float64) {
	if miss := math.Abs(sum - 1); miss > roundingOf(len(f.holdings)) {
		f.doubt(at, "weights_miss", miss, diag.Percent("sum", rounded(sum)))
	}
}

// scaleWeights is for a list that has only weights. Providers leave out cash and round, so a sum near 100 % passes.
func (r *reader) scaleWeights(f *fund, at diag.Place) {
	const near = 0.1
	sum, largest := f.sum(), 0.0
	for i := range f.holdings {
		largest = max(largest, f.holdings[i].Weight)
	}
	share := sum
	if r.inPerCent(sum, largest) {
		share /= 100
	}
	divisor := sum / share
	if math.Abs(share-1) <= near {
		doubtSum(f, at, share)
		divisor = sum
	}
	for i := 0; i < len(f.holdings) && sum > 0; i++ {
		f.holdings[i].Weight /= divisor
	}
}

// compareWeights is for a list with both weights and market values. The values count, since the weights are
// rounded, unless the two contradict each other: then the values are in each paper's own currency.
func (r *reader) compareWeights(f *fund, at diag.Place, weights []stresstest.Optional) {
	if sum := r.asFractions(weights); sum != 0 {
		doubtSum(f, at, sum)
	}
	var values, shares float64 // of the rows that can be compared
	both := func(i int) bool {
		return weights[i].Given && f.rows[i].valued && f.holdings[i].Class != stresstest.Derivatives
	}
	for i := range f.holdings {
		if both(i) {
			values, shares = values+f.holdings[i].Weight, shares+weights[i].Value
		}
	}
	perShare, excess := 1.0, 0.0 // the value of the whole fund, and by how much the rows disagree beyond their rounding
	if values > 0 && shares > 0 {
		perShare = values / shares
		half := stepOf(weights) / 2
		for i := range f.holdings {
			if both(i) {
				excess += max(0, math.Abs(f.holdings[i].Weight/perShare-weights[i].Value)-half)
			}
		}
	}
	contradict := excess > 0.02 && !f.faulty
	if contradict {
		r.reshaped = true
		r.Warn(at, "weights_count")
	}
	for i := range f.holdings {
		h, row := &f.holdings[i], &f.rows[i]
		switch weight := weights[i].Value * perShare; {
		case !weights[i].Given && !row.valued:
			row.record.Get(layout.HoldingValue).Require("advice_weight")
			f.faulty = true
		case !row.valued:
			h.Weight = weight
		case contradict && weights[i].Given && h.Weight != 0: // the row's other amounts are in its currency too
			h.Exposure, row.Nominal = h.Exposure*weight/h.Weight, row.Nominal*weight/h.Weight
			h.Weight = weight
		}
	}
}

// stepOf is the last decimal place that the weights use, from whole per cent down.
func stepOf(weights []stresstest.Optional) float64 {
	step := 0.01
	for _, w := range weights {
		for step > 1e-7 && math.Abs(math.Remainder(w.Value, step)) > 1e-9 {
			step /= 10
		}
	}
	return step
}
