package stresstest

// Loss is a fall in value by its cause. All are positive for a loss; Rate is negative where durations are.
type Loss struct {
	Equity   float64
	Property float64
	Rate     float64 // with the fall in bond prices of an own scenario
	Spread   float64
	Default  float64
	Currency float64 // own scenarios only
	Relief   float64 // from hedges; positive when they pay
}

// Total is the loss after hedges (Marktwertschwankungsreserve).
func (l Loss) Total() float64 { return l.market() + l.Default + l.Currency - l.Relief }

// market is what a hedge can protect against.
func (l Loss) market() float64 { return l.Equity + l.Property + l.Rate + l.Spread }

// Add adds another loss, cause by cause.
func (l *Loss) Add(other Loss) {
	l.Equity += other.Equity
	l.Property += other.Property
	l.Rate += other.Rate
	l.Spread += other.Spread
	l.Default += other.Default
	l.Currency += other.Currency
	l.Relief += other.Relief
}

// lossSum adds up the losses of many parts.
type lossSum struct{ equity, property, rate, spread, credit, currency sum }

func (s *lossSum) add(l Loss) {
	s.equity.add(l.Equity)
	s.property.add(l.Property)
	s.rate.add(l.Rate)
	s.spread.add(l.Spread)
	s.credit.add(l.Default)
	s.currency.add(l.Currency)
}

func (s *lossSum) value() Loss {
	return Loss{
		Equity: s.equity.value(), Property: s.property.value(), Rate: s.rate.value(),
		Spread: s.spread.value(), Default: s.credit.value(), Currency: s.currency.value(),
	}
}

// Loss is what the part loses in a crisis, before hedges (DAV 2012, 3.1). It never loses more than it is worth.
func (p *Part) Loss(c *Crisis) Loss {
	var l Loss
	value := p.RolledMarket()
	switch p.Risk {
	case EquityRisk:
		l.Equity = value * c.Equity
	case PropertyRisk:
		l.Property = value * c.Property
	case RateRisk:
		h := p.SpreadHaircut
		rate := min(1, p.Security.Duration.Value*c.Rate+c.BondPrice)
		spread := remaining(h*c.Spread, c.Widening*p.SpreadDuration, h*c.SpreadFloor)
		l.Rate, l.Spread = value*rate, value*min(spread, 1-rate)
	case DefaultRisk:
		l.Default = p.RolledBook() * p.DefaultHaircut * (1 - p.Security.Secured())
	case NoRisk, LeftOut:
	}
	if c.Currency != 0 && p.Security.Foreign() {
		l.Currency = (p.Counted() - l.Total()) * c.Currency
	}
	return l
}

// Foreign tells whether the security is in a currency other than the euro.
func (s *Security) Foreign() bool { return s.Currency != "" && s.Currency != "EUR" }
