package outlook

import "anlagerisiko/stresstest"

// projection is the papers of a company, and the sums of their values and payments by period.
type projection struct {
	result  *stresstest.Result
	reader  paperReader
	papers  []paper // the held ones and the direct ones
	melting melting
	flows   flows
	cash    float64 // the positions of class Kasse at the Stichtag

	// These are of the positions that are no direct papers.
	otherIncome float64 // a year's
	atMarket    float64 // what could be sold without realising a hidden loss
}

func project(result *stresstest.Result) *projection {
	company := &result.Book.Company
	time := calendar{asOf: company.AsOf, first: result.Roll.Horizon}
	p := &projection{
		result:  result,
		reader:  paperReader{calendar: time, averageDuration: company.AverageDuration},
		papers:  make([]paper, 0, len(result.Parts)),
		melting: melting{calendar: time},
		flows:   flows{calendar: time},
	}
	for rest := result.Parts; len(rest) > 0; {
		position := rest[0].Position
		parts := rest[:max(1, len(position.Holdings))]
		rest = rest[len(parts):]
		switch {
		case position.Class.Nature().Risk == stresstest.LeftOut:
		case isDirectPaper(&parts[0]):
			p.addDirect(p.reader.paper(&parts[0]))
		default:
			p.otherIncome += position.AnnualIncome()
			p.addHeldParts(parts)
			p.atMarket += sellableAtMarket(parts)
		}
		if position.Class == stresstest.Cash {
			p.cash += position.MarketValue.Or(position.BookValue)
		}
	}
	p.flows.addIncome(p.otherIncome)
	return p
}

// isDirectPaper tells whether a paper pays to the company itself. Money inside a fund reaches the company only as the
// fund's distribution, since returning shares would realise the fund's hidden loss.
func isDirectPaper(part *stresstest.Part) bool {
	position := part.Position
	return part.Risk.BearsCredit() && len(position.Holdings) == 0 && position.Class != stresstest.BondFund
}

func (p *projection) addDirect(direct paper) {
	firstCoupon := 0
	if direct.isForwardPurchase() {
		paid := p.reader.periodOfPurchase(direct.part.Security)
		p.flows.addPurchase(paid, direct.repayment)
		firstCoupon = paid + 1
	}
	p.flows.addPaper(&direct, firstCoupon)
	p.add(direct)
}

func (p *projection) addHeldParts(parts []stresstest.Part) {
	for i := range parts {
		if parts[i].Risk == stresstest.DefaultRisk {
			p.add(p.reader.paper(&parts[i]))
		}
	}
}

func (p *projection) add(next paper) {
	if next.held() {
		p.melting.add(&next)
	}
	p.papers = append(p.papers, next)
}

// sellableAtMarket is the market value that a position brings if the test counts all of it at market value. A fund
// with held parts brings nothing, since its shares cannot be returned without them. Kasse is in the cash already.
func sellableAtMarket(parts []stresstest.Part) float64 {
	var value float64
	for i := range parts {
		part := &parts[i]
		if part.Risk == stresstest.DefaultRisk || part.Position.Class == stresstest.Cash {
			return 0
		}
		if part.Sellable() {
			value += part.MarketValue
		}
	}
	return max(0, value)
}

// sellableAfter is today's value of what is counted at market value, can be sold, and is not repaid by the end of
// a period.
func (p *projection) sellableAfter(period int) float64 {
	value := p.atMarket
	for i := range p.papers {
		each := &p.papers[i]
		repaid := each.basis != noTerm && p.reader.periodOf(each.term) <= period || each.isPool()
		if !each.held() && !repaid && each.part.Sellable() {
			value += each.market
		}
	}
	return value
}
