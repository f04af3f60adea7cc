package stresstest

import (
	"math"

	"anlagerisiko/internal/released/rule"
)

// Proceeds is M: what the part would sell for in a crisis. A paper at book value then takes rate and spread
// too, and a derivative brings all of its gain.
func (p *Part) Proceeds(c *Crisis) float64 {
	switch {
	case p.Risk != DefaultRisk:
		return p.Stressed(c) - min(0, p.DerivativeLoss(c))*(1-c.GainScale(p))
	case p.method.Has(rule.ConvexHiddenLosses):
		return p.repriced(c)
	}
	exposed, loss := p.RolledMarket()+p.promised(), p.defaultLoss(c)
	if p.Duration.Given {
		rate, spread := p.bondFalls(c, p.Security.Secured())
		loss = max(loss, exposed*(rate+spread))
	}
	return p.RolledMarket() - min(loss, max(0, exposed))
}

// repriced is M of a paper at book value: Z′ less the larger of its default loss and
//
//	X · (1 − e^(−D·rise) · (1 − min(1, h) · (1 − Besicherungsquote)))
//
// where X is Z′, with the Nominal of a Vorkauf. Duration times rise would overstate the loss of a long paper.
// An own scenario can add a fall in bond prices or currencies, and its fall in rates lifts X first.
func (p *Part) repriced(c *Crisis) float64 {
	exposed, loss := p.RolledMarket()+p.promised(), p.defaultLoss(c)
	var gain float64
	if duration := p.saleDuration(); duration.Given {
		byRate := math.Exp(-duration.Value * c.Rate)
		if c.Rate < 0 && byRate > 1 {
			gain, byRate = exposed*(byRate-1), 1
		}
		bySpread := 1 - min(1, p.spreadFall(c))*(1-p.Security.Secured())
		loss = max(loss, (exposed+gain)*(1-byRate*bySpread*(1-c.BondPrice)))
	}
	proceeds := p.RolledMarket() + gain - min(loss, max(0, exposed+gain))
	if p.Security.Foreign() {
		proceeds *= 1 - c.Currency
	}
	return proceeds
}

// saleDuration is D of a paper at book value: the duration that its Stresswert implies, or else its own.
func (p *Part) saleDuration() Optional {
	const stressValueRise = 0.02 // at which risk systems state it, whatever the scenario
	position := p.Position
	if !position.StressValue.Given || len(position.Holdings) > 0 || !p.method.Has(rule.ConvexHiddenLosses) {
		return p.Duration
	}
	stressed, today := position.StressValue.Value+p.promised(), p.MarketValue+p.promised()
	if stressed <= 0 || today <= 0 {
		return p.Duration
	}
	return Some(-math.Log(stressed/today) / stressValueRise)
}

// Valued tells whether a part at book value has the duration and the market value that Proceeds needs.
func (p *Part) Valued() bool { return p.saleDuration().Given && p.Position.MarketValue.Given }

// lacksDuration tells whether a part at book value escapes the rise in rates for want of data.
// Einlagen without a duration are taken to be due daily.
func (p *Part) lacksDuration() bool {
	return p.Risk == DefaultRisk && !p.saleDuration().Given && !p.dueDaily()
}

func (p *Part) dueDaily() bool {
	return p.Security.Class == Deposits && !p.Security.Duration.Given && p.method.Has(rule.ConvexHiddenLosses)
}
