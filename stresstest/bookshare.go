package stresstest

import "anlagerisiko/internal/released/rule"

// This file divides the book value of a held fund among its parts. By market weights, a crash of the fund's shares
// would move book value to its bonds, where the test takes it for a hidden loss. A stated share
// (Buchwertanteil Zinsträger) keeps the loss with the shares.

// fundValues are the market values of a fund's parts, by how they are counted.
type fundValues struct {
	held  float64 // fixed income at book value
	cash  float64 // K: Kasse, derivatives, borrowing, and what is left out, which must not take a loss out of the test
	other float64
}

func valuesOf(parts []Part) fundValues {
	var held, cash, other sum
	for i := range parts {
		switch p := &parts[i]; p.Risk {
		case DefaultRisk:
			held.add(p.MarketValue)
		case NoRisk, LeftOut:
			cash.add(p.MarketValue)
		case EquityRisk, PropertyRisk, RateRisk:
			other.add(p.MarketValue)
		}
	}
	return fundValues{held: held.value(), cash: cash.value(), other: other.value()}
}

// dividedByShare tells whether the parts of one position take their book values from a stated share.
func dividedByShare(parts []Part) bool {
	fund := parts[0].Position
	return fund.BookShare.Given && fund.isFund() && parts[0].method.Has(rule.StatedBookShare) &&
		valuesOf(parts).held > 0
}

// heldBook is the book value that the stated share gives the held parts: max(0, min(a·B, B − K)).
func (p *Position) heldBook(values fundValues) float64 {
	return max(0, min(p.BookShare.Value*p.BookValue, p.BookValue-values.cash))
}

// divideByShare gives cash its market value as book value, the held parts the stated share, and the other parts the
// rest. If those are worth nothing, nothing backs the rest: the held parts carry it, but do not count it.
func divideByShare(parts []Part) {
	fund, values := parts[0].Position, valuesOf(parts)
	held := fund.heldBook(values)
	rest := fund.BookValue - values.cash - held
	for i := range parts {
		switch p := &parts[i]; {
		case p.Risk == NoRisk, p.Risk == LeftOut:
			p.BookValue = p.MarketValue
		case p.Risk == DefaultRisk:
			weight := p.MarketValue / values.held
			if values.other <= 0 {
				p.unbacked = rest * weight
			}
			p.BookValue, p.Cut = held*weight+p.unbacked, p.unbacked
		case values.other > 0:
			p.BookValue = rest * p.MarketValue / values.other
		default:
			p.BookValue = 0
		}
	}
}

// relieveCash serves a fund without a stated share that is worth less than its book value. Cash has no hidden loss,
// so it hands its own to the held parts.
func relieveCash(parts []Part) {
	var moved sum
	for i := range parts {
		if p := &parts[i]; p.Risk == NoRisk {
			moved.add(p.BookValue - p.MarketValue)
			p.BookValue = p.MarketValue
		}
	}
	weight := heldWeight(parts)
	for i := range parts {
		if p := &parts[i]; p.Risk == DefaultRisk {
			p.BookValue += moved.value() * p.Weight / weight
		}
	}
}

// heldWeight is the share of a position's market value that is counted at book value.
func heldWeight(parts []Part) (weight float64) {
	for i := range parts {
		if parts[i].Risk == DefaultRisk {
			weight += parts[i].Weight
		}
	}
	return weight
}

// divideBookValue corrects the book values that the parts of one position have by their weights.
func divideBookValue(parts []Part) {
	fund, redeemed := parts[0].Position, statesRedemption(parts)
	switch {
	case dividedByShare(parts):
		divideByShare(parts)
	case redeemed && fund.value() < fund.BookValue:
		relieveCash(parts)
	}
	if redeemed {
		limitToRedemption(parts)
	}
}
