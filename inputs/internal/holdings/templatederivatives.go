package holdings

import (
	"math"
	"strings"

	"anlagerisiko/inputs/internal/security"
	"anlagerisiko/inputs/internal/table"
	"anlagerisiko/internal/messages/diag"
	"anlagerisiko/internal/workbook/layout"
	"anlagerisiko/stresstest"
)

// longestDuration bounds that of a derivative. A larger figure is an amount per basis point.
const longestDuration = 40

// derivativeDuration is field 90 of a rate derivative, or else field 91, whatever their size.
func derivativeDuration(record table.Record) stresstest.Optional {
	for _, field := range durationFields[:2] {
		if duration, given := record.Get(field).Peek(); given {
			return stresstest.Some(duration)
		}
	}
	return stresstest.Optional{}
}

func isPut(record table.Record) bool { return strings.HasPrefix(cicOf(record), "C") }

func isSwaption(record table.Record) bool {
	code := cicOf(record)
	return code == "B6" || code == "C6"
}

// derivative is a row of a template that holds one.
type derivative struct {
	*stresstest.Holding
	row    *holdingRow
	fund   *fund
	share  float64 // of the fund, that its exposure makes as stated
	signed bool    // its exposure is negative as stated
}

// settleDerivatives turns what a template says of its derivatives into what the test takes: an exposure after delta,
// which loses with the market if it is positive. The fund's weights must be final.
func settleDerivatives(f *fund) {
	sum := f.sum()
	for i := range f.holdings {
		h, row := &f.holdings[i], &f.rows[i]
		if h.Class != stresstest.Derivatives {
			continue
		}
		rolling := codeIn(row.record, layout.HedgeRolling)
		h.NotRolled = rolling == "N" || rolling == "NO" || rolling == "EPM"
		if h.Exposure == 0 || sum <= 0 {
			continue
		}
		d := derivative{Holding: h, row: row, fund: f, signed: h.Exposure < 0}
		if !f.byShare {
			d.share = math.Abs(h.Exposure) / sum
		}
		// The standard signs a swaption as a call or a put on the rate, and the test as one on a bond.
		if isSwaption(row.record) {
			h.Exposure = -h.Exposure
		}
		if h.Follows == stresstest.RateDerivative {
			d.checkDuration()
		}
		if h.Option && h.StressedDerivative() {
			d.applyDelta()
		}
		if h.NotRolled && h.Maturity.IsZero() && d.gains() {
			d.doubt(layout.Maturity, "unrolled_without_end")
		}
	}
}

func (d *derivative) doubt(field *layout.Field, code diag.Code, args ...diag.Arg) {
	d.fund.flaws = append(d.fund.flaws, flaw{at: d.row.record.Get(field).Place(), code: code, share: d.share,
		args: args, name: security.NameOf(&d.Security)})
}

// gains tells whether the derivative gains when shares fall and rates rise.
func (d *derivative) gains() bool {
	return d.Follows == stresstest.EquityDerivative && d.Exposure < 0 ||
		d.Follows == stresstest.RateDerivative && d.Exposure*d.Duration.Value < 0
}

func (d *derivative) checkDuration() {
	switch duration := d.Duration.Value; {
	case math.Abs(duration) > longestDuration:
		d.Duration, d.row.unstressed = stresstest.Optional{}, true
		d.doubt(layout.ListedDuration, "duration_per_basis_point", diag.Number("duration", duration))
	case duration < 0 && (d.signed || d.Exposure < 0):
		d.doubt(layout.ListedDuration, "derivative_signed_twice")
	}
}

// applyDelta settles an option's exposure. The standard includes the delta in field 27, but says to apply it to field
// 28, and providers do either. Where the row does not show which, the reading with the larger loss counts.
func (d *derivative) applyDelta() {
	delta, known := deltaOf(d.row.record)
	// Providers round, and some take the price of another hour.
	near := func(x, target float64) bool { return math.Abs(x-target) <= 0.1*target }
	for _, ratio := range d.ratiosToUnderlying() {
		switch {
		case !known && ratio < 1 && !near(ratio, 1):
			return // only a delta can have made it smaller
		case known && near(ratio, delta) && math.Abs(ratio-delta) <= math.Abs(ratio-1):
			return
		case known && delta > 0 && near(ratio, 1):
			d.Exposure *= delta
			return
		}
	}
	switch {
	case !known && d.Exposure < 0:
		d.doubt(layout.Delta, "option_without_delta")
	case known && delta < 1:
		d.doubt(layout.ListedExposure, "option_delta_unclear")
		if d.Exposure < 0 {
			d.Exposure *= delta
		}
	}
}

// deltaOf is the size of field 93, from 0 to 1. A figure that is far above 1 is no delta.
func deltaOf(record table.Record) (delta float64, known bool) {
	stated := record.Get(layout.Delta).Number()
	size := math.Abs(stated.Value)
	return min(1, size), stated.Given && size <= 1.5
}

// ratiosToUnderlying sets an option's exposure beside the whole value of its underlying, the fields 18 × 20 × 72.
// That is in the option's own currency, so it takes field 28 if that can be converted, and then field 27.
func (d *derivative) ratiosToUnderlying() (ratios []float64) {
	record := d.row.record
	underlying := rare(record, layout.Quantity).Value * rare(record, layout.ContractSize).Value *
		rare(record, layout.UnderlyingPrice).Value
	for _, exposure := range []float64{d.Exposure * d.exchangeRate(), rare(record, layout.QuotedExposure).Value} {
		if exposure != 0 && underlying != 0 {
			ratios = append(ratios, math.Abs(exposure/underlying))
		}
	}
	return ratios
}

// exchangeRate is the price of the fund's currency in the row's own, or 0 if the row does not tell.
func (d *derivative) exchangeRate() float64 {
	if quoted := d.row.record.Get(layout.QuotedValue).Number().Value; quoted != 0 && d.Weight != 0 {
		return quoted / d.Weight
	}
	if d.Currency == "" || d.Currency == fundCurrency(d.row.record) {
		return 1
	}
	return 0
}

// fundCurrency is field 4. A template without it is taken to be in euros.
func fundCurrency(record table.Record) string {
	if code := codeIn(record, layout.FundCurrency); code != "" {
		return code
	}
	return "EUR"
}
