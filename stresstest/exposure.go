package stresstest

import "math"

// Exposure is what follows one risk at the Stichtag, by market value.
type Exposure struct {
	Physical    float64
	Long, Short float64 // derivatives that lose, and that gain, in the note's direction; Short is negative
	Expiring    float64 // the part of Short that ends before the year end, so that its gain does not count
}

// Net is the sum of physical, long and short.
func (e Exposure) Net() float64 { return e.Physical + e.Long + e.Short }

func (e *Exposure) addDerivative(p *Part, amount float64) {
	e.Long += max(0, amount)
	e.Short += min(0, amount)
	if !p.GainCounts {
		e.Expiring += min(0, amount)
	}
}

// Exposures say what each shock reaches.
type Exposures struct {
	Assets float64 // the market value of all tested investments, of which the others are shares

	Equity   Exposure // with convertibles by their delta
	Property Exposure
	Rate     Exposure // fixed income at market value
	AtBook   float64  // the market value of fixed income at book value, which no shock of rate or spread reaches
	Promised float64  // the Nominal of Vorkäufe

	RatePoint  Exposure            // Rate, weighted by duration: the loss at a rise of one point
	Currency   Exposure            // all foreign currencies
	Currencies map[string]Exposure // by ISO code; a forward that names none is under ""

	// derivatives without a shock or the data for it; their own value stands in for an unknown exposure
	Unstressed      Exposure
	UnstressedCount int
}

func (t *test) exposures() Exposures {
	e := Exposures{Currencies: map[string]Exposure{}}
	for i := range t.parts {
		p := &t.parts[i]
		switch p.Risk {
		case LeftOut:
			continue
		case EquityRisk:
			e.Equity.Physical += p.MarketValue
		case PropertyRisk:
			e.Property.Physical += p.MarketValue
		case RateRisk:
			e.Rate.Physical += p.MarketValue
			e.RatePoint.Physical += p.MarketValue * p.Duration.Value * point
			if p.Security.Class == Convertibles {
				e.Equity.Physical += p.MarketValue * p.Security.Delta.Or(1)
			}
		case DefaultRisk:
			e.AtBook += p.MarketValue
			e.Promised += p.promised()
		case NoRisk:
			e.addDerivative(p)
		}
		e.Assets += p.MarketValue
		if p.Security.Foreign() && !p.isCurrencyForward() {
			e.inCurrency(p, func(c *Exposure) { c.Physical += p.MarketValue })
		}
	}
	return e
}

const point = 0.01

func (e *Exposures) addDerivative(p *Part) {
	s := p.Security
	switch {
	case s.Class != Derivatives && !s.Derivative:
	case !s.StressedDerivative():
		amount := p.Exposure
		if amount == 0 {
			amount = p.MarketValue
		}
		e.Unstressed.Long += max(0, amount)
		e.Unstressed.Short += min(0, amount)
		e.UnstressedCount++
	case s.Follows == EquityDerivative:
		e.Equity.addDerivative(p, p.Exposure)
	case s.Follows == RateDerivative: // a swap may carry its direction in the duration
		e.Rate.addDerivative(p, p.Exposure*math.Copysign(1, s.Duration.Value))
		e.RatePoint.addDerivative(p, p.Exposure*s.Duration.Value*point)
	case s.Currency != euro:
		e.inCurrency(p, func(c *Exposure) { c.addDerivative(p, p.Exposure) })
	}
}

// inCurrency changes the part's currency and the total alike.
func (e *Exposures) inCurrency(p *Part, change func(*Exposure)) {
	own := e.Currencies[p.Security.Currency]
	change(&own)
	change(&e.Currency)
	e.Currencies[p.Security.Currency] = own
}
