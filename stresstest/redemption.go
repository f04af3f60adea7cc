package stresstest

import "anlagerisiko/stresstest/credit"

// statesRedemption tells whether the parts are those of a fund in which some held part has a redemption value.
func statesRedemption(parts []Part) bool {
	if len(parts[0].Position.Holdings) == 0 {
		return false
	}
	for i := range parts {
		if parts[i].Risk == DefaultRisk && parts[i].Face.Given {
			return heldWeight(parts) > 0
		}
	}
	return false
}

// limitToRedemption counts the held parts of a fund at no more than they will be redeemed at: waiting for
// maturity cannot win back more than that.
func limitToRedemption(parts []Part) {
	var book, redemption sum
	for i := range parts {
		if p := &parts[i]; p.Risk == DefaultRisk {
			p.Redemption = p.redeemedAt()
			book.add(p.CountedToday())
			redemption.add(p.Redemption)
		}
	}
	if book.value() <= max(0, redemption.value()) {
		return
	}
	for i := range parts {
		if p := &parts[i]; p.Risk == DefaultRisk {
			p.Cut += p.CountedToday() * (1 - redemption.value()/book.value())
		}
	}
}

// redeemedAt is what the part can be relied on to pay at maturity. Below BBB that is no more than its market value.
func (p *Part) redeemedAt() float64 {
	if !p.Face.Given {
		return p.MarketValue
	}
	if rating := p.Security.Standing.Grade().Rating; rating == credit.Unrated || rating > credit.BBB {
		return min(p.MarketValue, p.Face.Value)
	}
	return p.Face.Value
}
