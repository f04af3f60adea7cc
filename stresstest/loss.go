package stresstest

import (
	"slices"

	"anlagerisiko/stresstest/credit"
)

// Loss is a fall in value by its cause. All are positive for a loss; Equity and Rate are net of derivatives.
type Loss struct {
	Equity   float64
	Property float64
	Rate     float64 // with the fall in bond prices of an own scenario
	Spread   float64
	Default  float64
	Currency float64 // own scenarios only
	Relief   float64 // from hedges; positive when they pay
}

// Cause is a cause of loss. Its text is its key in ergebnis.json and in the phrases.
type Cause string

// The causes.
const (
	EquityLoss   Cause = "equity"
	PropertyLoss Cause = "property"
	RateLoss     Cause = "rate"
	SpreadLoss   Cause = "spread"
	DefaultLoss  Cause = "default"
	CurrencyLoss Cause = "currency"
)

// causes and Loss.fields have the same order. A new cause enters both, and market if a hedge covers it.
var causes = [...]Cause{EquityLoss, PropertyLoss, RateLoss, SpreadLoss, DefaultLoss, CurrencyLoss}

func (l *Loss) fields() [len(causes)]*float64 {
	return [...]*float64{&l.Equity, &l.Property, &l.Rate, &l.Spread, &l.Default, &l.Currency}
}

// Causes lists the causes of loss in the note's three scenarios, in the order of the report.
// Own scenarios add CurrencyLoss.
func Causes() []Cause {
	return slices.DeleteFunc(slices.Clone(causes[:]), func(c Cause) bool { return c == CurrencyLoss })
}

// Of is the loss from one cause.
func (l Loss) Of(cause Cause) float64 { return *l.fields()[slices.Index(causes[:], cause)] }

// Total is the loss after hedges (Marktwertschwankungsreserve).
func (l Loss) Total() float64 { return l.market() + l.Default + l.Currency - l.Relief }

// market is what a hedge can protect against.
func (l Loss) market() float64 { return l.Equity + l.Property + l.Rate + l.Spread }

// Add adds another loss, cause by cause.
func (l *Loss) Add(other Loss) {
	amounts := other.fields()
	for i, field := range l.fields() {
		*field += *amounts[i]
	}
	l.Relief += other.Relief
}

// lossSum adds up the losses of many parts, before hedges.
type lossSum [len(causes)]sum

func (s *lossSum) add(l Loss) {
	for i, amount := range l.fields() {
		if *amount != 0 {
			s[i].add(*amount)
		}
	}
}

func (s *lossSum) value() (l Loss) {
	for i, field := range l.fields() {
		*field = s[i].value()
	}
	return l
}

// Loss is what the part loses in a crisis, before hedges (DAV 2012, 3.1). Only a derivative or a Vorkauf can
// lose more than it is worth. In the crisis of a ScenarioResult, the gain of a derivative is scaled down.
func (p *Part) Loss(c *Crisis) Loss {
	var l Loss
	value := p.RolledMarket()
	switch p.Risk {
	case EquityRisk:
		l.Equity = value * c.Equity
	case PropertyRisk:
		l.Property = value * c.Property
	case RateRisk:
		rate, spread := p.bondFalls(c, 0)
		l.Rate, l.Spread = value*rate, value*spread
		if p.Security.Class == Convertibles {
			l.Equity = value * min(p.Security.Delta.Or(1)*c.Equity, 1-rate-spread)
		}
		if c.Haircuts != nil {
			l.Default = min(p.defaultLoss(c), max(0, value-l.market()))
		}
	case DefaultRisk:
		l.Default = p.defaultLoss(c)
	case NoRisk:
		loss := p.DerivativeLoss(c)
		if p.isCurrencyForward() { // its exposure holds its own value, be it booked in one leg or two
			return Loss{Currency: loss}
		}
		if loss < 0 {
			loss *= c.GainScale(p)
		}
		var net Offsetting
		net.add(p.Security.Follows, loss)
		l.Equity, l.Rate = net.Equity, net.Rate
	case LeftOut:
	}
	if c.Currency != 0 && p.Security.Foreign() {
		l.Currency = (p.Counted() - l.Total()) * c.Currency
	}
	return l
}

// defaultLoss is what the default haircut takes of the claim, or the scenario's flat haircut if it has one.
func (p *Part) defaultLoss(c *Crisis) float64 {
	haircut := p.DefaultHaircut
	if c.Haircuts != nil {
		haircut = c.Haircuts.of(p.Grade.Rating)
	}
	return p.Claim() * haircut * (1 - p.Security.Secured())
}

func (h *FlatHaircuts) of(rating credit.Rating) float64 {
	switch {
	case rating == credit.Unrated:
		return h.Unrated
	case rating <= credit.BBB:
		return h.InvestmentGrade
	case rating <= credit.B:
		return h.Speculative
	}
	return h.Distressed
}

// bondFalls gives the shares of a bond's market value that rate and spread take. Collateral lowers the second.
func (p *Part) bondFalls(c *Crisis, secured float64) (rate, spread float64) {
	rate = min(1, p.Duration.Value*c.Rate+c.BondPrice)
	return rate, min(p.spreadFall(c)*(1-secured), 1-rate)
}

// spreadFall is the spread haircut in a crisis, after what memory takes off.
func (p *Part) spreadFall(c *Crisis) float64 {
	h := p.SpreadHaircut
	return remaining(h*c.Spread, c.Widening*p.SpreadDuration, h*c.SpreadFloor)
}

func (p *Part) isCurrencyForward() bool {
	return p.Security.Follows == CurrencyDerivative && p.Security.StressedDerivative()
}

// Stressed is T: the counted value less the loss in a crisis, before hedges.
func (p *Part) Stressed(c *Crisis) float64 { return p.Counted() - p.Loss(c).Total() }

const euro = "EUR"

// Foreign tells whether the security is in a currency other than the euro.
func (s *Security) Foreign() bool { return s.Currency != "" && s.Currency != euro }
