package outlook

import (
	"anlagerisiko/internal/files/record"
	"anlagerisiko/stresstest"
)

// Figures are sections.outlook in ergebnis.json. The section prints no others.
type Figures struct {
	// HalvedIn is the first year at whose end at most half of today's hidden losses is left. It is nil if there is
	// no such year, or no loss today.
	HalvedIn *int   `json:"halved_in"`
	PlanEnds *int   `json:"plan_ends"` // the last year of the plan; nil without a plan
	Gap      *Gap   `json:"gap"`       // nil without a plan, or if the cash never falls below 0
	Today    Today  `json:"today"`
	Papers   Papers `json:"papers"`
	Years    []Year `json:"years"`
}

// Today is where the years start from, at the Stichtag.
type Today struct {
	HiddenLosses    record.Euro `json:"hidden_losses"`
	MarketValue     record.Euro `json:"market_value"`
	Cash            record.Euro `json:"cash"`
	InterestReserve record.Euro `json:"interest_reserve"`
	OtherIncome     record.Euro `json:"other_income"` // a year's, of all positions but the direct papers
}

// Papers is the counted value of the held and the direct papers, and how much of it rests on which data.
type Papers struct {
	Total         record.Euro `json:"total"`
	ByDuration    record.Euro `json:"term_by_duration"`
	WithoutTerm   record.Euro `json:"without_term"`
	WithoutCoupon record.Euro `json:"without_coupon"`
	Distressed    record.Euro `json:"rated_ccc_or_d"`
}

// Year has the values at the end of a financial year, and the payments in it.
type Year struct {
	Year         int         `json:"year"`
	HiddenLosses record.Euro `json:"hidden_losses"`
	MarketValue  record.Euro `json:"market_value"` // of the held papers
	Income       record.Euro `json:"income"`
	Repayments   record.Euro `json:"repayments"`

	// These are nil once the plan has ended.

	Outflow          *record.Euro `json:"outflow"`
	ForwardPurchases *record.Euro `json:"forward_purchases"` // a part of Outflow
	Cash             *record.Euro `json:"cash"`
	InterestReserve  *record.Euro `json:"interest_reserve"` // as planned; also nil where the plan names none
}

// Gap is cash below 0.
type Gap struct {
	FirstYear int         `json:"first_year"`
	WorstYear int         `json:"worst_year"`
	Amount    record.Euro `json:"amount"` // the deepest gap, above 0
	// RealisedLoss is what selling held papers across the board would realise.
	RealisedLoss record.Euro `json:"realised_loss"`
	// SellableAtMarket is what could be sold first, at today's market values.
	SellableAtMarket record.Euro `json:"sellable_at_market"`
}

// SparesHeldPapers tells whether what is counted at market value could fill the gap.
func (g *Gap) SparesHeldPapers() bool { return g.SellableAtMarket >= g.Amount }

func euro(amount float64) record.Euro { return record.Euro(stresstest.Cents(amount)) }

// figures takes the plan from the first period on, which may be empty.
func (p *projection) figures(plan []planYear) *Figures {
	f := &Figures{Years: make([]Year, periods)}
	f.Today, f.Papers = p.today()
	for period := range periods {
		year := Year{
			Year:         p.yearOf(period),
			HiddenLosses: euro(p.melting.hidden(period)),
			MarketValue:  euro(p.melting.market[period]),
			Income:       euro(p.flows.income[period]),
			Repayments:   euro(p.flows.repayments[period]),
		}
		if f.HalvedIn == nil && f.Today.HiddenLosses > 0 && year.HiddenLosses <= f.Today.HiddenLosses/2 {
			f.HalvedIn = new(year.Year)
		}
		f.Years[period] = year
	}
	p.pay(plan[:min(len(plan), periods)], f)
	return f
}

// yearOf names a period by the calendar year in which it ends.
func (p *projection) yearOf(period int) int { return p.result.Roll.Target.Year() + period }

func (p *projection) today() (Today, Papers) {
	var hidden, market, total, derived, withoutTerm, withoutCoupon, distressed float64
	for i := range p.papers {
		each := &p.papers[i]
		if each.held() {
			hidden += each.book - each.market
			market += each.market
		}
		total += each.book
		if each.basis == byDuration {
			derived += each.book
		}
		if each.basis == noTerm {
			withoutTerm += each.book
		}
		if !each.part.Security.Coupon.Given {
			withoutCoupon += each.book
		}
		if each.distressed() {
			distressed += each.book
		}
	}
	today := Today{
		HiddenLosses: euro(hidden), MarketValue: euro(market), Cash: euro(p.cash),
		InterestReserve: euro(p.result.Book.Company.InterestReserve), OtherIncome: euro(p.otherIncome),
	}
	return today, Papers{
		Total: euro(total), ByDuration: euro(derived), WithoutTerm: euro(withoutTerm),
		WithoutCoupon: euro(withoutCoupon), Distressed: euro(distressed),
	}
}

// pay follows the cash through the plan, and enters it and its gap in the figures. Cash earns and costs nothing.
func (p *projection) pay(plan []planYear, f *Figures) {
	cash := p.cash
	var deepest, realised float64
	for period, planned := range plan {
		year := &f.Years[period]
		outflow := planned.netOutflow*p.flows.length(period) + p.flows.purchases[period]
		cash += p.flows.income[period] + p.flows.repayments[period] - outflow
		year.Outflow, year.Cash = new(euro(outflow)), new(euro(cash))
		year.ForwardPurchases = new(euro(p.flows.purchases[period]))
		if planned.interestReserve.Given {
			year.InterestReserve = new(euro(planned.interestReserve.Value))
		}
		f.PlanEnds = new(year.Year)

		if euro(-cash) <= euro(deepest) {
			continue
		}
		realised += (-cash - deepest) * p.melting.lossPerEuro(period)
		deepest = -cash
		if f.Gap == nil {
			f.Gap = &Gap{FirstYear: year.Year}
		}
		f.Gap.WorstYear, f.Gap.Amount, f.Gap.RealisedLoss = year.Year, euro(deepest), euro(realised)
	}
	if f.Gap != nil {
		f.Gap.SellableAtMarket = euro(p.sellableAfter(f.Gap.WorstYear - p.yearOf(0)))
	}
}
