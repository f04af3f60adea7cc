package portfolio

import "anlagerisiko/stresstest"

// Own is what a workbook holds beyond the amounts of its groups.
type Own struct {
	Held EUR `json:"held"` // the counted value of the fixed income at book value
	// its counted less its market value, with the Vorkäufe; below 0 for reserves
	HiddenLosses EUR `json:"hidden_losses"`
	Unvalued     EUR `json:"without_market_value"` // the part of Held that has no Zeitwert
	Commitments  EUR `json:"commitments"`          // the nominal of the Vorkäufe
	// SaleLoss is what selling a euro of Held realises, pro rata. A gain counts as 0.
	SaleLoss float64 `json:"sale_loss"`
	// BondDuration is the mean of the fixed income at market value, each with the longer of its two durations.
	BondDuration float64 `json:"bond_duration"`
	Overlay      Overlay `json:"overlay"` // empty under method 1
	// BoundsMoved tells that the model's bounds of the best mix had to give way to what is held.
	BoundsMoved bool `json:"bounds_moved"`
}

func ownOf(book *stresstest.Book, parts []stresstest.Part) Own {
	var o Own
	var heldMarket, bonds, timed float64
	for i := range parts {
		part := &parts[i]
		if !book.Method.First() {
			o.Overlay.Add(book, part)
		}
		if part.Risk == stresstest.RateRisk {
			bonds += part.MarketValue
			timed += part.MarketValue * max(part.Duration.Value, part.Security.SpreadDuration.Value)
		}
		if part.Risk != stresstest.DefaultRisk {
			continue
		}
		o.HiddenLosses += EUR(part.CountedToday() - part.MarketValue)
		if part.Security.Class == stresstest.ForwardPurchases {
			o.Commitments += EUR(part.Position.Nominal.Value)
			continue
		}
		o.Held, heldMarket = o.Held+EUR(part.CountedToday()), heldMarket+part.MarketValue
		if !part.Position.MarketValue.Given && part.Security.Class != stresstest.Deposits {
			o.Unvalued += EUR(part.BookValue)
		}
	}
	if o.Held > 0 {
		o.SaleLoss = max(0, 1-heldMarket/float64(o.Held))
	}
	if bonds > 0 {
		o.BondDuration = timed / bonds
	}
	return o
}

// Sale is what a mix sells of the fixed income at book value.
type Sale struct {
	BookValue    EUR `json:"book_value"`
	RealisedLoss EUR `json:"realised_loss"`
}
