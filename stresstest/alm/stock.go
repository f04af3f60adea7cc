package alm

import (
	"time"

	"anlagerisiko/stresstest"
	"anlagerisiko/stresstest/credit"
	"anlagerisiko/stresstest/portfolio"
)

// Investment is a sum of positions at the Stichtag.
type Investment struct{ BookValue, MarketValue float64 }

func (a Investment) plus(b Investment) Investment {
	return Investment{a.BookValue + b.BookValue, a.MarketValue + b.MarketValue}
}

func (a Investment) reserveRatio() float64 {
	if a.BookValue <= 0 {
		return 0
	}
	return a.MarketValue/a.BookValue - 1
}

// Class is what a workbook holds in one of the model's classes.
type Class struct {
	Investment
	Income float64 // of a year, as the stress test counts it

	timed, weighted float64 // the market value that has a duration, and its product with that
	locked          float64 // the market value that has Veräußerbar nein
}

func (c *Class) add(part *stresstest.Part, duration stresstest.Optional) {
	c.Investment = c.plus(Investment{part.BookValue, part.MarketValue})
	c.Income += part.AnnualIncome
	if portfolio.Locked(part) {
		c.locked += part.MarketValue
	}
	if duration.Given && part.MarketValue > 0 {
		c.timed, c.weighted = c.timed+part.MarketValue, c.weighted+part.MarketValue*duration.Value
	}
}

// lockedShare is the share of the market value that can never be sold.
func (c *Class) lockedShare() float64 {
	if c.locked == 0 {
		return 0
	}
	return c.locked / max(c.locked, c.MarketValue)
}

// Duration is the mean of the durations that are known, by market value.
func (c *Class) Duration() stresstest.Optional {
	if c.timed == 0 {
		return stresstest.Optional{}
	}
	return stresstest.Some(c.weighted / c.timed)
}

// Stock is a workbook's investments after look-through, by the risk that the stress test gives them.
type Stock struct {
	Held     Class // fixed income at book value
	Forwards Class // Vorkäufe; they become held bonds
	Tradable Class // fixed income at market value, with convertibles
	Cash     Class // Kasse, the derivatives' own value, and short positions
	Equities Class // with participations and alternatives
	Property Class
	Overlay  portfolio.Overlay

	Commitments float64 // the nominal of the Vorkäufe
	// the book value of held funds that their bonds do not back; it is written off in the first year
	AbovePar float64

	// The book value of the held bonds that lack a figure.

	Undated  float64 // no Fälligkeit: the duration gives the term
	Termless float64 // no duration either: they run as long as a new bond
	Unvalued float64 // no Zeitwert: the book value stands in
}

// swap is a rate derivative: its exposure times its duration, and the years for which it runs.
type swap struct {
	exposure float64
	years    int
}

func (o *Own) take(part *stresstest.Part, defaults *credit.Vasicek) {
	s, none := &o.Stock, stresstest.Optional{}
	before := s.Overlay.Rate
	s.Overlay.Add(o.Book, part)
	if s.Overlay.Rate != before {
		years := longestTerm
		if !portfolio.Rolled(part) {
			years = o.yearsTo(part.Security.Maturity)
		}
		o.swaps = append(o.swaps, swap{float64(s.Overlay.Rate - before), years})
	}

	risk := part.Risk
	if risk.AtMarketValue() && min(part.BookValue, part.MarketValue) < 0 { // a short position cannot be carried at cost
		if risk == stresstest.EquityRisk {
			s.Overlay.Equity += portfolio.EUR(part.MarketValue)
		}
		risk = stresstest.NoRisk
	}
	switch risk {
	case stresstest.EquityRisk:
		s.Equities.add(part, none)
	case stresstest.PropertyRisk:
		s.Property.add(part, none)
	case stresstest.NoRisk:
		s.Cash.add(part, none)
	case stresstest.RateRisk:
		o.takeTradable(part, newBond(part, defaults))
	case stresstest.DefaultRisk:
		o.takeHeld(part, newBond(part, defaults))
	case stresstest.LeftOut:
	}
}

func newBond(part *stresstest.Part, defaults *credit.Vasicek) bond {
	return bond{
		book: part.BookValue, market: part.MarketValue, income: part.AnnualIncome, duration: part.Duration,
		defaultRate: defaults.Probability(part.Grade) * (1 - defaults.Recovery) * (1 - part.Security.Secured()),
	}
}

// takeTradable lets a bond at market value that is held directly repay its nominal if that is known and it is rated BBB
// or better. Any other repays at most its market value, so that it earns the workbook's income and no more.
func (o *Own) takeTradable(part *stresstest.Part, b bond) {
	b.face = b.market
	if nominal := part.Position.Nominal; nominal.Value > 0 && len(part.Position.Holdings) == 0 &&
		!o.Book.CannotBeHeld(part.Security) {
		b.face = nominal.Value
		if rating := part.Grade.Rating; rating == credit.Unrated || rating > credit.BBB {
			b.face = min(b.face, b.market)
		}
	}
	o.Stock.Tradable.add(part, b.duration)
	o.bonds = append(o.bonds, b)
}

func (o *Own) takeHeld(part *stresstest.Part, b bond) {
	s, security := &o.Stock, part.Security
	b.held = true
	if security.Class == stresstest.ForwardPurchases {
		b.face = part.Position.Nominal.Value
		s.Forwards.add(part, b.duration)
		s.Commitments += b.face
		o.forwards = append(o.forwards, b)
		return
	}
	b.face = part.CountedToday()
	s.AbovePar += part.Cut
	switch {
	case !security.Maturity.IsZero():
		b.term = o.yearsTo(security.Maturity)
	case security.Class == stresstest.Deposits && !security.Duration.Given:
		b.term = 1
	case b.duration.Given:
		s.Undated += b.book
	default:
		s.Termless += b.book
	}
	if !part.Position.MarketValue.Given && security.Class != stresstest.Deposits {
		s.Unvalued += b.book
	}
	s.Held.add(part, b.duration)
	o.bonds = append(o.bonds, b)
}

// yearsTo is the year of the projection in which a day falls; a day that has passed falls in the first.
func (o *Own) yearsTo(day time.Time) int {
	asOf := o.Book.Company.AsOf
	years := day.Year() - asOf.Year()
	if asOf.AddDate(years, 0, 0).Before(day) {
		years++
	}
	return min(max(1, years), longestTerm)
}
