package book

import (
	"cmp"
	"time"

	"anlagerisiko/inputs/internal/bond"
	"anlagerisiko/inputs/internal/table"
	"anlagerisiko/internal/workbook/layout"
	"anlagerisiko/stresstest"
)

// terms are what a row says of a bond beyond its values. A nominal value or a price of 0 is none.
type terms struct {
	nominal  float64 // only if it is in euros, and in the unit of the row's market value
	price    float64 // as a fraction of the nominal value
	clean    float64 // the price without accrued interest, where price includes it
	coupon   stresstest.Optional
	floating bool
}

func readTerms(record table.Record, in *shape, s *stresstest.Security) (t terms) {
	if !isPaper(s.Class) {
		return t
	}
	if s.Currency == "" || s.Currency == "EUR" {
		t.nominal = record.Get(in.nominal).Number().Value
	}
	t.price, t.coupon = record.Get(layout.Price).Number().Value, record.Get(layout.Coupon).Number()
	t.floating, _ = table.Choose(record.Get(layout.RateKind), layout.Floating)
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

// check drops a price or a nominal value that cannot be meant, since either would lift the income or the redemption
// value.
func (t *terms) check(record table.Record, in *shape, value float64, name string) {
	if t.price != 0 && !plausible(t.price) {
		t.price = 0
		record.Get(layout.Price).Note("price_implausible", name)
	}
	if t.nominal != 0 && value > 0 && t.price == 0 && !plausible(value/t.nominal) {
		t.nominal = 0
		record.Get(in.nominal).Note("nominal_implausible", name)
	}
}

// marketValue is the Zeitwert that the terms give.
func (t *terms) marketValue(s *stresstest.Security) stresstest.Optional {
	if t.nominal <= 0 || !plausible(t.price) {
		return stresstest.Optional{}
	}
	derived(s, layout.MarketValue)
	return stresstest.Some(t.nominal * t.price)
}

// redemption is what is paid at maturity, or 0 if that is not known.
func (t *terms) redemption(value stresstest.Optional) float64 {
	if t.price > 0 && value.Given {
		return value.Value / t.price
	}
	return max(0, t.nominal)
}

// deriveDurations fills the durations that are missing. The market value may be 0 if it is not known.
func (r *reader) deriveDurations(record table.Record, s *stresstest.Security, t *terms, value float64) {
	spread := t.floating && !s.SpreadDuration.Given
	perpetual := s.Class != stresstest.Convertibles && r.book.CannotBeHeld(s) || s.Maturity.Equal(never)
	if s.Duration.Given && !spread || !t.coupon.Given || perpetual {
		return
	}
	price := cmp.Or(t.clean, t.price)
	if price == 0 && t.nominal > 0 {
		price = value / t.nominal
	}
	frequency, _ := table.Choose(record.Get(layout.Frequency), layout.Frequencies)
	paper := bond.Terms{Price: price, Coupon: t.coupon.Value, Maturity: s.Maturity, Frequency: max(1, frequency)}
	years, ok := paper.Duration(r.AsOf)
	if !ok {
		return
	}
	if spread {
		s.SpreadDuration = stresstest.Some(years)
		derived(s, layout.SpreadDuration)
	}
	if t.floating {
		years = min(years, 1/float64(paper.Frequency))
	}
	if !s.Duration.Given {
		s.Duration = stresstest.Some(years)
		derived(s, layout.Duration)
	}
}

func derived(s *stresstest.Security, field *layout.Field) {
	s.Supplied = append(s.Supplied, stresstest.Supply{Column: stresstest.Column(field.Name), Derived: true})
}

// readDerivative adds to what the CIC says. Method 1 never read a derivative's duration, so a bad one is only a
// warning.
func readDerivative(record table.Record, in *shape, s *security) {
	if risk, given := table.Choose(record.Get(layout.DerivativeRisk), layout.DerivativeRisks); given {
		s.Follows = risk
	}
	if option, given := table.Choose(record.Get(layout.Option), layout.Answers); given {
		s.Option = option == stresstest.Yes
	}
	exposure := record.Get(in.exposure).Number()
	s.exposure, s.HasExposure = exposure.Value, exposure.Given
	if cell := record.Get(in.duration); s.Follows == stresstest.RateDerivative && !cell.Empty() {
		s.Duration = cell.As(layout.DerivativeDuration, "").Lenient().Number()
	}
}

// readDelta passes over the small excesses that providers' models give.
func readDelta(cell table.Value, s *stresstest.Security) {
	if s.Delta = cell.Number(); s.Delta.Value < -0.05 || s.Delta.Value > 1.5 {
		cell.Note("delta_outside", cell.Text())
	}
	s.Delta.Value = min(1, max(0, s.Delta.Value))
}
