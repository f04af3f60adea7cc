package security

import (
	"cmp"
	"time"

	"anlagerisiko/inputs/internal/bond"
	"anlagerisiko/inputs/internal/table"
	"anlagerisiko/internal/released/rule"
	"anlagerisiko/internal/workbook/layout"
	"anlagerisiko/stresstest"
)

// Terms are what a row says of a bond beyond its values. A nominal value or a price of 0 is none.
type Terms struct {
	Nominal  float64 // only if it is in euros, and in the unit of the row's market value
	Price    float64 // as a fraction of the nominal value
	Clean    float64 // the price without accrued interest, where price includes it
	Coupon   stresstest.Optional
	Floating bool
}

// ReadTerms reads the terms of a paper. Any other security has none.
func ReadTerms(record table.Record, in *Shape, s *stresstest.Security) (t Terms) {
	if !IsPaper(s.Class) {
		return t
	}
	if s.Currency == "" || s.Currency == "EUR" {
		t.Nominal = record.Get(in.Nominal).Number().Value
		t.Nominal *= record.Get(layout.PoolFactor).Number().Or(1) * record.Get(layout.IndexFactor).Number().Or(1)
	}
	t.Price, t.Coupon = record.Get(layout.Price).Number().Value, record.Get(layout.Coupon).Number()
	t.Floating, _ = table.Choose(record.Get(layout.RateKind), layout.Floating)
	return t
}

var never = time.Date(9999, 12, 31, 0, 0, 0, 0, time.UTC)

func readMaturity(cell table.Value) time.Time {
	if cell.Empty() {
		return time.Time{}
	}
	if text := cell.Text(); text != "" && text[0] >= 'A' {
		if _, perpetual := layout.Perpetual.Find(text); perpetual {
			return never
		}
	}
	return cell.Date()
}

// plausible tells a bond's price from a number in another unit, such as a fraction or a count of pieces.
func plausible(price float64) bool { return price > 0.02 && price < 10 }

// Check drops a price or a nominal value that cannot be meant, since either would lift the income or the redemption
// value.
func (t *Terms) Check(record table.Record, in *Shape, value float64, name string) {
	if t.Price != 0 && !plausible(t.Price) {
		t.Price = 0
		record.Get(layout.Price).Note("price_implausible", name)
	}
	if t.Nominal != 0 && value > 0 && t.Price == 0 && !plausible(value/t.Nominal) {
		t.Nominal = 0
		record.Get(in.Nominal).Note("nominal_implausible", name)
	}
}

// MarketValue is the Zeitwert that the terms give.
func (t *Terms) MarketValue(s *stresstest.Security) stresstest.Optional {
	if t.Nominal <= 0 || !plausible(t.Price) {
		return stresstest.Optional{}
	}
	MarkDerived(s, layout.MarketValue)
	return stresstest.Some(t.Nominal * t.Price)
}

// Redemption is what is paid at maturity, or 0 if that is not known.
func (t *Terms) Redemption(value stresstest.Optional) float64 {
	if t.Price > 0 && value.Given {
		return value.Value / t.Price
	}
	return max(0, t.Nominal)
}

// DeriveDurations fills the durations that are missing. The market value may be 0 if it is not known.
func (r *Reader) DeriveDurations(record table.Record, s *stresstest.Security, t *Terms, value float64) {
	floater := (t.Floating || s.Floating) && r.Method.Has(rule.FloaterTerms)
	if floater && s.SpreadDuration.Value == 0 {
		s.Floating, s.SpreadDuration = true, stresstest.Optional{}
	}
	lacksSpread := (t.Floating || floater) && !s.SpreadDuration.Given
	perpetual := s.Class != stresstest.Convertibles && r.Book.CannotBeHeld(s) || s.Maturity.Equal(never)
	if s.Duration.Given && !lacksSpread || perpetual {
		return
	}
	paper := bond.Terms{Price: cmp.Or(t.Clean, t.Price), Coupon: t.Coupon.Value, Maturity: s.Maturity}
	if paper.Price == 0 && t.Nominal > 0 {
		paper.Price = value / t.Nominal
	}
	years, known := 0.0, false
	if t.Coupon.Given {
		frequency, _ := table.Choose(record.Get(layout.Frequency), layout.Frequencies)
		paper.Frequency = max(1, frequency)
		years, known = paper.Duration(r.AsOf)
	}
	if !known && floater && !s.Maturity.IsZero() {
		years = max(0, bond.Years(r.AsOf, s.Maturity))
	} else if !known {
		return
	}
	if lacksSpread {
		s.SpreadDuration = stresstest.Some(years)
		MarkDerived(s, layout.SpreadDuration)
	}
	if known && !s.Duration.Given {
		if t.Floating || floater {
			years = min(years, 1/float64(paper.Frequency))
		}
		s.Duration = stresstest.Some(years)
		MarkDerived(s, layout.Duration)
	}
}

// MarkDerived records that a value was computed from others.
func MarkDerived(s *stresstest.Security, field *layout.Field) {
	s.Supplied = append(s.Supplied, stresstest.Supply{Column: stresstest.Column(field.Name), Derived: true})
}

// readDerivative adds to what the CIC says. Method 1 never read a derivative's duration, so a bad one is only a
// warning.
func readDerivative(record table.Record, in *Shape, s *Row) {
	if risk, given := table.Choose(record.Get(layout.DerivativeRisk), layout.DerivativeRisks); given {
		s.Follows = risk
	}
	if option, given := table.Choose(record.Get(layout.Option), layout.Answers); given {
		s.Option = option == stresstest.Yes
	}
	exposure := record.Get(in.Exposure).Number()
	s.Exposure, s.HasExposure = exposure.Value, exposure.Given
	if cell := record.Get(in.Duration); s.Follows == stresstest.RateDerivative && !cell.Empty() && !in.Template {
		s.Duration = cell.As(layout.DerivativeDuration, "").Lenient().Number()
	}
}

// readDelta passes over the small excesses that providers' models give.
func readDelta(cell table.Value, s *stresstest.Security) {
	s.Delta = cell.Number()
	if s.Delta.Value < -0.05 || s.Delta.Value > 1.5 {
		cell.Note("delta_outside", cell.Text())
	}
	s.Delta.Value = min(1, max(0, s.Delta.Value))
}
