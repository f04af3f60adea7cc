package stresstest

import "anlagerisiko/stresstest/credit"

// limitToRedemption counts the held parts of a fund at no more than they will be redeemed at: waiting for
// maturity cannot win back more than that. The scale turns the unit of the holdings' weights into EUR.
func limitToRedemption(fund *Position, parts []Part, scale float64) {
	var weight float64
	stated := false
	for i := range parts {
		if parts[i].Risk == DefaultRisk {
			weight += parts[i].Weight
			stated = stated || fund.Holdings[i].Redemption.Given
		}
	}
	if !stated || weight <= 0 {
		return
	}
	var moved, book, redemption sum
	for i := range parts {
		if p := &parts[i]; p.Risk == NoRisk && fund.value() < fund.BookValue { // cash has no hidden loss
			moved.add(p.BookValue - p.MarketValue)
			p.BookValue = p.MarketValue
		}
	}
	for i := range parts {
		if p := &parts[i]; p.Risk == DefaultRisk {
			p.BookValue += moved.value() * p.Weight / weight
			p.Redemption = fund.Holdings[i].redeemedAt(p.MarketValue, scale)
			book.add(p.BookValue)
			redemption.add(p.Redemption)
		}
	}
	if book.value() <= max(0, redemption.value()) {
		return
	}
	for i := range parts {
		if p := &parts[i]; p.Risk == DefaultRisk {
			p.Cut = p.BookValue * (1 - redemption.value()/book.value())
		}
	}
}

// redeemedAt is what the holding can be relied on to pay at maturity. Below BBB that is no more than its market value.
func (h *Holding) redeemedAt(market, scale float64) float64 {
	if !h.Redemption.Given {
		return market
	}
	if rating := h.Standing.Grade().Rating; rating == credit.Unrated || rating > credit.BBB {
		return min(market, h.Redemption.Value*scale)
	}
	return h.Redemption.Value * scale
}
