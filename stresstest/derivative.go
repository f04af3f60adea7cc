package stresstest

// DerivativeRisk is what a derivative's value follows (Risiko). It is empty where that is not known.
type DerivativeRisk string

// The risks of derivatives.
const (
	EquityDerivative   DerivativeRisk = "equity"   // Aktien
	RateDerivative     DerivativeRisk = "rate"     // Zins
	CurrencyDerivative DerivativeRisk = "currency" // Währung
	CreditDerivative   DerivativeRisk = "credit"   // Kredit
)

// StressedDerivative tells whether the security is a derivative that has a shock, and the data for it.
func (s *Security) StressedDerivative() bool {
	if s.Class != Derivatives || !s.HasExposure {
		return false
	}
	return s.Follows == EquityDerivative || s.Follows == CurrencyDerivative ||
		s.Follows == RateDerivative && s.Duration.Given
}

// Offsetting has an amount for each of the two risks on which the gains of derivatives only offset losses.
type Offsetting struct{ Equity, Rate float64 }

// Total adds the two.
func (o Offsetting) Total() float64 { return o.Equity + o.Rate }

func (o *Offsetting) add(risk DerivativeRisk, amount float64) {
	switch risk {
	case EquityDerivative:
		o.Equity += amount
	case RateDerivative:
		o.Rate += amount
	case CurrencyDerivative, CreditDerivative:
	}
}

// DerivativeLoss is what a derivative loses, or gains if the gain counts, before gains are scaled down.
// It is 0 for any other part.
func (p *Part) DerivativeLoss(c *Crisis) float64 {
	s := p.Security
	if p.Risk != NoRisk || !s.StressedDerivative() {
		return 0
	}
	var loss float64
	switch s.Follows {
	case EquityDerivative:
		loss = p.Exposure * c.Equity
	case RateDerivative:
		loss = p.Exposure * s.Duration.Value * c.Rate
	case CurrencyDerivative:
		if s.Currency != euro { // the euro leg of a forward does not move
			loss = p.Exposure * c.Currency
		}
	case CreditDerivative:
	}
	switch {
	case !p.GainCounts:
		return max(0, loss)
	case s.Option && p.MarketValue < 0: // it was written
		return max(p.MarketValue, loss)
	}
	return loss
}

// GainScale is the share of the part's gain that meets a loss on the same risk: in its fund, or for a position
// in the whole company. It is 1 in a crisis that no ScenarioResult holds.
func (c *Crisis) GainScale(p *Part) float64 {
	if c.limits == nil {
		return 1
	}
	scale, limited := c.limits.gains[gainPool(p)]
	switch {
	case limited && p.Security.Follows == EquityDerivative:
		return scale.Equity
	case limited && p.Security.Follows == RateDerivative:
		return scale.Rate
	}
	return 1
}

// wholeCompany is the pool of the derivatives that are positions.
const wholeCompany = -1

// gainPool names the parts whose losses a derivative's gain may offset: its fund's, by index, or all.
func gainPool(p *Part) int {
	if len(p.Position.Holdings) == 0 {
		return wholeCompany
	}
	return p.Index
}

// limitGains scales the gains of each fund's derivatives, and then those of the positions.
func (t *test) limitGains(c *Crisis) {
	for _, fund := range t.derivativeFunds {
		c.limitPool(fund[0].Index, fund)
	}
	if t.derivativePositions {
		c.limits.positionGains = c.limitPool(wholeCompany, t.parts)
	}
}

// limitPool sets the scale of one pool, and gives the pool's gains before it.
func (c *Crisis) limitPool(pool int, parts []Part) Offsetting {
	var gains Offsetting
	var equity, rate sum
	for i := range parts {
		p := &parts[i]
		if loss := p.DerivativeLoss(c); loss < 0 && gainPool(p) == pool {
			gains.add(p.Security.Follows, -loss)
			continue
		}
		loss := p.Loss(c)
		equity.add(loss.Equity)
		rate.add(loss.Rate)
	}
	c.limits.gains[pool] = Offsetting{
		Equity: fitting(gains.Equity, equity.value()),
		Rate:   fitting(gains.Rate, rate.value()),
	}
	return gains
}

// fitting is the share of a gain that a loss leaves room for.
func fitting(gain, loss float64) float64 {
	if gain <= max(0, loss) {
		return 1
	}
	return max(0, loss) / gain
}

// findDerivatives notes where the derivatives are, so that a book without any pays nothing for them.
func (t *test) findDerivatives() {
	for parts := range byPosition(t.parts) {
		found := len(t.derivatives)
		for i := range parts {
			if parts[i].Risk == NoRisk && parts[i].Security.StressedDerivative() {
				t.derivatives = append(t.derivatives, &parts[i])
			}
		}
		switch {
		case len(t.derivatives) == found:
		case gainPool(&parts[0]) == wholeCompany:
			t.derivativePositions = true
		default:
			t.derivativeFunds = append(t.derivativeFunds, parts)
		}
	}
}

// sumDerivatives enters the derivatives' share of the result.
func (t *test) sumDerivatives(r *ScenarioResult) {
	for _, p := range t.derivatives {
		loss, risk := p.DerivativeLoss(&r.Crisis), p.Security.Follows
		if loss < 0 {
			counted := loss * r.Crisis.GainScale(p)
			r.Gains.add(risk, -counted)
			r.UnusedGains.add(risk, counted-loss)
			loss = counted
		}
		r.Derivatives.add(risk, loss)
	}
}
